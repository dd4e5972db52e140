"""The example of docs/developers/python.md, without a change to our code."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import networkx as nx
import pytest

from tests.chromium import served
from viz_app.graphs import samples

EXAMPLE = Path(__file__).parent.parent / "docs" / "distances.py"


def program(plugin=EXAMPLE):
    return [sys.executable, "-m", "viz_app", "--plugin", str(plugin)]


def pramviz(*words, plugin=EXAMPLE):
    return subprocess.run([*program(plugin), *map(str, words)], capture_output=True, text=True)


def test_it_runs_and_needs_its_model():
    report = json.loads(pramviz("run", "distances", "karate", "--json").stdout)
    expected = nx.shortest_path_length(samples()["karate"].graph, "1")
    assert (report["result"]["distance"], report["cost"]["rounds"]) == (expected, 5)
    assert pramviz("run", "distances", "c6", "--model", "crew").returncode == 3


def test_it_is_exported_and_served(tmp_path):
    assert (
        pramviz(
            "export", "distances", "house", "-o", tmp_path / "a.svg", "--rounds", "2"
        ).returncode
        == 0
    )
    assert "Beside each vertex: distance." in (tmp_path / "a.svg").read_text(encoding="utf-8")
    with served(program()) as (address, _):
        assert b"Your own" in urlopen(f"{address}_dash-layout").read()
        reply = urlopen(f"{address}_player/run", b"algorithm=distances&graph=c6").read()
    run = json.loads(reply.splitlines()[-1])["run"]
    assert [line["text"] for line in run["outline"][0]["lines"]] == ["start", "widen"]
    assert [frame["counters"]["work"] for frame in run["frames"]] == [0, 1, 13, 25, 37, 49]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("p.write(distance, 0, 0)", "p.write(distance, 99, 0)", "mine.py, line 20: MachineError"),
        ('"distances"', '"cograph"', "already"),
        ("import count", "import", "mine.py: SyntaxError"),
    ],
)
def test_a_mistake_is_named_in_one_line(tmp_path, old, new, cause):
    (plugin := tmp_path / "mine.py").write_text(EXAMPLE.read_text().replace(old, new))
    done = pramviz("run", "distances", "house", plugin=plugin)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and cause in done.stderr
