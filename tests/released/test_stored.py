"""What users stored with a release still opens, and means what it meant."""

import csv
import json
import shutil
import sys
from urllib.request import urlopen

import pytest

from tests.chromium import served
from tests.released.observing import given, numbering, opened, output, post, query_of
from tests.released.stored import assert_kept, each_entry, each_release, stored
from viz_app.graphs import open_anywhere


@each_entry("links", "address, frame")
def test_a_link_opens_its_frame_and_its_switches_work(release, address, frame):
    defaults = stored(release, "defaults")
    assert opened(address, defaults) == frame
    query = query_of(address, defaults)
    for switch in query.keys() - {"algorithm", "graph"}:
        without = {name: value for name, value in query.items() if name != switch}
        has_effect = post("run", query) != post("run", without)
        assert has_effect, switch


@each_release
def test_samples_and_seeds_keep_their_inputs(release):
    inputs = stored(release, "inputs")
    assert {word: given(word) for word in inputs} == inputs


@each_entry("rounds", "run, lines")
def test_each_round_keeps_its_step_and_its_processors(release, run, lines):
    algorithm, word, options = run.split(" ", 2)
    assert numbering(algorithm, word, json.loads(options)) == lines


@each_release
@pytest.mark.parametrize("suffix", ["json", "graphml", "txt", "g6"])
def test_a_saved_graph_is_read_back_whole(release, suffix):
    file, drawing = release / f"saved.{suffix}", stored(release, "drawing")
    if suffix == "g6":
        drawing["names"] = [str(v) for v in range(len(drawing["names"]))]
    link = post("read", file.read_bytes())["graph"]
    for document in map(open_anywhere, (str(file), link)):
        names = list(document.graph)
        edges = sorted(sorted(map(names.index, edge)) for edge in document.graph.edges)
        assert (names, edges) == (drawing["names"], drawing["edges"])
    at = [list(point) for point in open_anywhere(str(file)).positions.values()]
    assert at == (drawing["at"] if suffix in ("json", "graphml") else [])


@each_entry("printed", "command, printed")
def test_a_command_prints_what_it_printed(release, command, printed):
    assert_kept(printed, json.loads(output(command)))


@each_entry("programs", "command, printed")
def test_a_program_runs_and_is_judged_as_it_was(release, command, printed, monkeypatch):
    monkeypatch.chdir(release)
    assert_kept(printed, json.loads(output(command)))


def table(text):
    """The rows of a CSV file, with its numbers as numbers."""
    return [
        {
            name: json.loads(cell) if cell[:1].isdigit() else cell or None
            for name, cell in row.items()
        }
        for row in csv.DictReader(text.splitlines())
    ]


@each_entry("files", "name, command")
def test_a_file_is_written_as_it_was(release, name, command):
    read = table if name.endswith(".csv") else json.loads
    old, new = read((release / name).read_text(encoding="utf-8")), read(output(command))
    if name == "list.json":  # its lists may grow
        new |= {k: [x for x in old[k] if x in new[k]] for k in old if isinstance(old[k], list)}
    if name.endswith(".csv"):  # programs may take a column by its place
        assert list(new[0])[: len(old[0])] == list(old[0])
    assert_kept(old, new)


@each_release
def test_a_plugin_is_run_exported_and_served(release, tmp_path):
    plugin = shutil.copy(release / "plugin.txt", tmp_path / "distances.py")
    for name, command in stored(release, "plugin").items():
        assert_kept(json.loads((release / name).read_bytes()), json.loads(output(command, plugin)))
    with served([sys.executable, "-m", "viz_app", "--plugin", str(plugin)]) as (address, _):
        reply = urlopen(f"{address}_player/run", b"algorithm=distances&graph=house").read()
    frames = json.loads(reply.splitlines()[-1])["run"]["frames"]
    assert [(frame["path"], frame["counters"]["work"]) for frame in frames] == [
        (round["path"], round["work"]) for round in stored(release, "plugin-trace")["rounds"]
    ]
