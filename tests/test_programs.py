"""`NAME.pram` in the commands, and its word."""

import base64
import csv
import gzip
import json
import re
import xml.etree.ElementTree as ET
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

import algorithms
from algorithms.language.words import from_word, to_word
from algorithms.packing import packed
from tests.programs import CLASH, ENDLESS, FAULTY, LEVELS, MARKUP, NAMED, RANKS, SUMS
from viz_app.cli.terminal import spinning
from viz_app.export import export

STORED = (
    "program1:eNpNTssKwjAQ_JUlXlpfiAcPgoJ_4N30sJpNDd1uJGl9_L1JiuAs7MDMMLsX1QY9bjZ2l7expJagdJlzI"
    "OveEMc-wvUDxo9XdtKuJ1fLgB3FSqsn8khRq1pL7w1xkijQqwjWB-jACQSUlir27baSut5rgYQZnIyB4U5wI2bYzuc"
    "dPBhvFGHwRWeyw3oK5yqXqx4YkDndkV9PhrPJPR5KyZ-cgRfXwGGiRSZYlVijBSW-KFSYXlXNFzS4ULo"
)


@pytest.fixture
def saved(tmp_path):
    def save(source, name="mine", encoding="utf-8"):
        (path := tmp_path / f"{name}.pram").write_text(source, encoding)
        return str(path)

    return save


def test_a_stored_word_of_version_1_still_runs():
    program = from_word(STORED)
    assert (program.name, program.source) == ("größe", SUMS)
    assert from_word(to_word(program)) == program
    finished = algorithms.run(STORED, [3, 1, 4])
    assert (finished.algorithm, finished.result) == ("größe.pram", {"answer": [3, 4, 8]})


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        (STORED[:-9], "damaged"),
        ("program1:é", "damaged"),
        ("program1:" + packed(b'["a", 1]'), "damaged"),
        ("program1:" + packed(b'"ab"'), "damaged"),
        ("program1:" + packed(b'["a", "\\ud800"]'), "damaged"),
        ("program1:" + packed(b"[" * 100_000), "damaged"),
        ("program1:" + packed(b" " * 2_000_000), "limit of 1 MB"),
        ("program1:" + packed(json.dumps(["a", "#" * 30_000]).encode()), "source size"),
        ("program2:" + STORED[9:], "newer pramviz"),
    ],
    ids=range(9),
)
def test_a_bad_word_is_refused(word, reason):
    with pytest.raises(algorithms.InputError, match=reason):
        algorithms.run(word, [1])


def test_a_words_name_fits_on_a_line():
    word = "program1:" + packed(json.dumps(["a\n\x1b\ud800" + "b" * 99, SUMS]).encode())
    assert from_word(word).name == "a???" + "b" * 56


def test_run(pramviz, saved):
    status, out, err = pramviz("run", saved(SUMS), "values:3,1,4", "--json")
    printed = json.loads(out)
    assert (status, err, printed["algorithm"]) == (0, "", "mine.pram")
    assert printed["result"] == {"answer": [3, 4, 8]}
    assert [printed["cost"][key] for key in ("model", "rounds", "work")] == ["EREW", 2, 6]
    assert "answer: 3, 0, 2, 1\n" in pramviz("run", saved(RANKS, "r", "utf-16"), "list:2,_,3,1")[1]
    assert "answer: 7\ncost: 0 rounds" in pramviz("run", saved(SUMS), "values:7")[1]


def test_a_conflict_names_its_line_its_cell_and_two_processors(pramviz, saved):
    status, out, err = pramviz("run", saved(CLASH), "values:3,1,4")
    assert (status, out) == (3, "")
    assert "mine.pram, line 8: EREW conflict in round 2: processors 0 and 1 both read a[0]" in err
    assert err.count("a[0]") == 1 and "stand for i = 0 and i = 1. EREW lets only one" in err
    assert pramviz("run", saved(CLASH), "values:3,1,4", "--model", "crew")[0] == 0
    status, _, err = pramviz("growth", saved(CLASH), "--sizes", "4,8")
    assert status == 3 and "line 8: EREW conflict" in err and "n = 4." in err


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (SUMS.replace("log2(n)", "log2(n"), r"mine\.pram, line \d"),
        (FAULTY, r"mine\.pram, line 4: The processor with i = \d+ reads"),
        (SUMS.replace("log2(n)", "9**9**9"), "limit on the size of numbers"),
        (SUMS.replace("answer(a)", "b = array(10**6, 10**6)\nanswer(a)"), "limit on cells"),
        pytest.param(ENDLESS, "limit on rounds", marks=pytest.mark.slow),
    ],
    ids=range(5),
)
def test_each_command_refuses_a_bad_program(pramviz, saved, tmp_path, source, reason):
    target = tmp_path / "out.json"
    for command, *rest in (
        ["run", "values:3,1"],
        ["export", "values:3,1", "-o", target],
        ["growth"],
    ):
        status, _, err = pramviz(command, saved(source), *map(str, rest))
        assert status == 2 and re.search(reason, err) and not target.exists(), err


def test_other_refusals_name_the_program_and_never_its_word(pramviz, saved):
    file = saved(SUMS)
    for words in (
        ("run", file, "house"),
        ("run", file, "values:1", "--set", "limits=1"),
        ("run", file.replace("mine", "no/mine"), "values:1"),
        ("export", file, "values:1,2", "-o", f"{file}.json", "--phase", "x"),
        ("growth", file, "--compare"),
        ("growth", file, "--family", "path"),
    ):
        status, _, err = pramviz(*words)
        assert status == 2 and ".pram" in err and "program1" not in err, err


def test_a_warning_goes_to_standard_error(pramviz, saved):
    source = 'takes("values")\nfor i in parallel(n):\n a[i] = 1\n a[i] += a[i]\nanswer(a)'
    status, out, err = pramviz("run", saved(source), "values:3", "--json")
    assert status == 0 and json.loads(out) and err.startswith("Warning: mine.pram, line ")


def test_growth_on_values_lists_and_graphs(pramviz, saved, tmp_path):
    files = saved(SUMS, "=sums"), saved(RANKS, "ranks"), saved(LEVELS, "levels")
    table = tmp_path / "growth.csv"
    words = ("--family", "path", "--sizes", "8,16", "--json", "-o", str(table))
    status, out, _ = pramviz("growth", *files, *words)
    series = json.loads(out)["series"]
    assert status == 0 and "program1" not in out and not any(one["bound"] for one in series)
    assert {one["algorithm"]: [p["rounds"] for p in one["points"]] for one in series} == {
        "=sums.pram": [3, 4],
        "ranks.pram": [4, 5],
        "levels.pram": [17, 33],
    }
    assert next(csv.DictReader(table.open()))["algorithm"] == "'=sums.pram"


def texts_of(svg):
    root = ET.fromstring(svg)
    assert {element.tag.split("}")[1] for element in root.iter()}.isdisjoint({"b", "script"})
    return " ".join(root.itertext())


def test_a_programs_text_stays_text(pramviz, saved, tmp_path):
    file = saved(NAMED, name := "<b>&é $x$")

    def written(suffix, *more, command=("export", file, "values:3,1")):
        path = tmp_path / f"out.{suffix}"
        assert pramviz(*command, "-o", str(path), *more)[0] == 0
        return path

    for layout in ("full", "present"):
        text = texts_of(written("svg", "--layout", layout).read_bytes())
        assert f"{name}.pram" in text and "</script><b>&amp;" in text and "größe" in text
    assert f"{name}.pram" in texts_of(written("svg", command=("growth", file)).read_bytes())
    trace = json.loads(written("json").read_text())
    assert trace["rounds"][1]["path"] == [name, MARKUP, "line 6"]
    assert (trace["algorithm"], trace["result"]) == (f"{name}.pram", {"answer": [3, 1]})
    page = written("html").read_text(encoding="utf-8")
    assert "<b>&" not in page and "program1:" not in page
    data = json.loads(gzip.decompress(base64.b64decode(re.search(r"H4sI[\w+/=]+", page)[0])))
    assert MARKUP in data["frames"][0]["narration"]
    assert not any("<b>" in piece or "</script" in piece for piece in data["pieces"])


@pytest.mark.slow
@pytest.mark.parametrize("layout", ["full", "present"])
@pytest.mark.parametrize("suffix", ["pdf", "pptx", "png", "zip", "gif", "mp4", "html", "json"])
def test_every_format(saved, tmp_path, suffix, layout):
    path, choices = tmp_path / f"out.{suffix}", {"size": "480x270", "layout": layout}
    assert export(saved(SUMS), [7], path, **choices) == 1
    count = export(saved(NAMED, "<b> $x$"), [3, 1], path, **choices)
    assert count == (1 if suffix == "png" else 2)
    if suffix == "pdf":
        reader = PdfReader(path)
        assert reader.metadata.title.startswith("<b> $x$.pram")
        assert "$y$" in reader.pages[0].extract_text()
    if suffix == "pptx":
        notes = ET.fromstring(ZipFile(path).read("ppt/notesSlides/notesSlide1.xml"))
        assert MARKUP in "".join(notes.itertext())


def test_the_spinner_shows_a_steps_name_as_it_is():
    with spinning() as status:
        status.update(MARKUP)
        assert str(status.status) == MARKUP


def test_a_program_with_no_round_is_warned_of_and_still_meets_the_limits(pramviz, saved):
    idle = saved('takes("values")\nanswer(a)')
    status, out, err = pramviz("run", idle, "values:3,1", "--json")
    assert status == 0 and '"answer": [3, 1]' in out and "line 2" in err and "no round" in err
    assert pramviz("export", idle, "values:3,1", "-o", f"{idle}.json")[0] == 0
    endless = saved('takes("values")\nwhile True:\n    pass\nanswer(a)')
    status, _, err = pramviz("run", endless, "values:3,1")
    assert status == 2 and "limit on host statements" in err
