import csv
import json
import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image

import algorithms
from viz_app.graphs.generators import generate

SMALL = ("cograph", "--sizes", "8,4")


@pytest.fixture
def growth(pramviz, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    return lambda *words: pramviz("growth", *words)


def test_the_table_has_the_measured_counts_and_names_the_stand_in(growth):
    status, out, err = growth(*SMALL, "--family", "threshold", "--seed", "7")
    cost = algorithms.run("cograph", generate("threshold", 8, 7).graph).cost
    headings, _, last = (line.split() for line in out.splitlines()[1:4])
    row = dict(zip(headings, last, strict=True))
    assert (status, err) == (0, "")
    assert (row["n"], row["rounds"], row["work"]) == ("8", str(cost.rounds), f"{cost.work:,}")
    assert "O(n² log n) work, stands in for tree contraction, O(n²)" in out


def test_the_command_line_starts_without_the_lessons():
    code = "import sys, viz_app.cli; sys.exit('viz_app.lessons' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_json_and_csv_agree(growth, tmp_path):
    data = json.loads(growth("interval", *SMALL, "--json", "-o", "g.csv")[1])
    assert (data["format"], data["version"], data["sizes"]) == ("pramviz-growth", 1, [4, 8])
    rows = csv.DictReader((tmp_path / "g.csv").read_text().splitlines())
    assert [(row["algorithm"], int(row["work"])) for row in rows] == [
        (series["algorithm"], point["work"])
        for series in data["series"]
        for point in series["points"]
    ]
    growth("interval", *SMALL, "-o", "g.json")
    assert json.loads((tmp_path / "g.json").read_text()) == data


def test_a_setting_goes_to_the_algorithms_that_have_it(growth):
    words = "comparability", "permutation", "--sizes", "6", "--set", "primitives=paper", "--json"
    first, second = json.loads(growth(*words)[1])["series"]
    cost = algorithms.run(
        "comparability", generate("permutation", 6).graph, primitives="paper"
    ).cost
    assert (first["options"], second["options"]) == ({"primitives": "paper"}, {})
    assert (first["points"][0]["work"], first["our_bound"]["rounds"]) == (cost.work, "log n")


def test_rivals_share_a_table(growth):
    status, out, _ = growth("comparability", "--compare", "--sizes", "4,8")
    graph = generate("path", 8).graph
    costs = [algorithms.run("comparability", graph, primitives=p).cost for p in ("simple", "paper")]
    counts = [f"{getattr(cost, name):,}" for name in ("rounds", "work") for cost in costs]
    assert status == 0 and out.splitlines()[3].split()[3::2] == counts
    assert "In rounds, paper does not overtake simple at these sizes." in out


def test_pictures(growth, tmp_path):
    for name in ("g.svg", "g.PNG", "g.pdf"):
        assert growth(*SMALL, "-o", name, "--theme", "dark")[0] == 0
    words = " ".join(ElementTree.parse(tmp_path / "g.svg").getroot().itertext())
    assert "O(log² n)" in words and "scaled to meet the first" in words and "@font-face" in words
    with Image.open(tmp_path / "g.PNG") as picture:
        colors = {color for _, color in picture.convert("RGB").getcolors(2**20)}
        assert picture.size == (1920, 1080) and {(23, 30, 41), (90, 169, 240)} <= colors
    assert (tmp_path / "g.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        ("quicksort", "no algorithm 'quicksort'"),
        ("cograph --family trees", "no family 'trees'"),
        ("cograph --sizes 8,x", "whole numbers"),
        ("cograph --sizes ,", "whole numbers"),
        ("cograph --sizes 1,8", "start at 2"),
        ("cograph --sizes 3 --family thin-spider", "start at 4"),
        ("cograph --sizes 8,257", "limit of 256. --max-vertices"),
        ("cograph --sizes 2000 --max-vertices 5000", "limit of 1,024"),
        ("cograph --sizes " + ",".join(map(str, range(2, 15))), "at most 12 sizes"),
        ("cograph interval cointerval permutation p4-tree", "1 to 4 algorithms"),
        ("cograph --seed -1", "seed is a whole number"),
        ("comparability --set primitives=best", "one of: simple, paper"),
        ("interval permutation --set primitives=paper", "have no option 'primitives'"),
        ("packing --compare", "one way only. --compare takes: p4-comparability"),
        (
            "comparability --compare --set primitives=paper",
            "runs every value of primitives. With --compare",
        ),
        ("comparability cograph --compare", "takes one algorithm"),
        ("cograph --family balanced-cotree", "cannot be given a cotree"),
        ("packing --sizes 20000", "limit of 16,384"),
        ("cograph -o g.gif", "not as '.gif'"),
        ("cograph -o g", "without a suffix"),
        ("cograph -o missing/g.csv", "no folder"),
    ],
)
def test_bad_input_is_refused_before_any_run(growth, monkeypatch, tmp_path, words, reason):
    monkeypatch.setattr(algorithms, "steps", lambda *_, **__: pytest.fail("A run was started."))
    status, out, err = growth(*words.split())
    assert (status, out, err.count("\n")) == (2, "", 1) and reason in err
    assert list(tmp_path.iterdir()) == []


def test_an_interruption_keeps_the_printed_rows_and_the_old_file(growth, monkeypatch, tmp_path):
    steps = algorithms.steps

    def interrupted(name, graph, **options):
        if len(graph) == 8:
            raise KeyboardInterrupt
        return steps(name, graph, **options)

    monkeypatch.setattr(algorithms, "steps", interrupted)
    (tmp_path / "g.csv").write_text("old")
    status, out, _ = growth(*SMALL, "-o", "g.csv")
    assert status == 130 and re.findall(r"^ +(\d+) ", out, re.MULTILINE) == ["4"]
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
