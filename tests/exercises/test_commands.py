import csv
import json
import shlex
from pathlib import Path

import pytest

from tests.exercises.solutions import RIGHT, WRONG
from viz_app.exercises import exercises
from viz_app.exercises.marking import as_text

OR, OFF_BY_ONE = RIGHT["or"]["ones write"], WRONG["or"]["off by one"][0]


def test_check_exits_with_0_1_or_2(pramviz):
    for source, expected in [(OR, 0), (OFF_BY_ONE, 1)]:
        Path("mine.pram").write_text(source)
        status, out, _ = pramviz("check", "or", "mine.pram", "--json")
        data = json.loads(out)
        assert (status, data["passed"]) == (expected, not expected)
        assert [check["name"] for check in data["checks"]] == ["answers", "model", "rounds", "work"]
        assert [check["passed"] for check in data["checks"]] == [
            not expected,
            True,
            not expected,
            not expected,
        ]
    Path("mine.pram").write_text("import os")
    status, out, error = pramviz("check", "or", "mine.pram")
    assert (status, out) == (2, "") and "mine.pram, line 1" in error


def test_a_failure_comes_with_a_command_that_shows_it(pramviz):
    Path("my try.pram").write_text(pramviz("exercises", "broadcast", "--start")[1])
    status, out, _ = pramviz("check", "broadcast", "my try.pram")
    assert status == 1 and "FAIL  model" in out
    (command,) = (shlex.split(line) for line in out.splitlines() if "pramviz run" in line)
    assert pramviz(*command[1:])[0] == 3


def test_exercises_are_listed_and_printed_with_as_many_hints_as_asked(pramviz):
    assert [line.split()[0] for line in pramviz("exercises")[1].splitlines()] == list(exercises())
    listed = json.loads(pramviz("exercises", "--json")[1])["exercises"]
    assert [one["name"] for one in listed] == list(exercises())
    Path("own.toml").write_text(exercises()["sum"].text, "utf-8-sig")
    out = pramviz("exercises", "own.toml", "--hints", "1")[1]
    assert "EREW, O(log n) rounds, O(n) work." in out and "Hint 1" in out and "Hint 2" not in out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("check prefix-sum a.pram", "Did you mean 'prefix-sums'"),
        ("check . a.pram", "Cannot read"),
        ("check or a.pram", "Cannot read 'a.pram'"),
        ("exercises --start", "need an exercise"),
        ("mark or nowhere -o marks.csv", "no folder 'nowhere'"),
        ("mark or . -o marks.csv", "has no files"),
        ("mark or . -o marks.xlsx", "saved as .csv"),
    ],
)
def test_bad_words_are_refused(pramviz, words, cause):
    status, _, error = pramviz(*words.split())
    assert status == 2 and cause in error


@pytest.mark.slow
def test_marking_gives_a_row_for_each_file(pramviz):
    files = {
        "007.pram": OR.encode(),
        "0123": OR.encode(),
        "=1+1.pram": OFF_BY_ONE.encode(),
        "late/Łódź, 東.pram": OR.encode("utf-16"),
        "photo.jpg": bytes(range(256)),
        "vast.pram": OR.replace("array(1)", "array(10**12)").encode(),
        ".DS_Store": b"",
        "marks.csv": b"an earlier table",
    }
    Path("late").mkdir()
    for name, data in files.items():
        Path(name).write_bytes(data)
    status, out, _ = pramviz("mark", "or", ".", "-o", "marks.csv", "--workers", "2")
    assert status == 0 and "3 of 6 files passed" in out
    assert Path("marks.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.DictReader(Path("marks.csv").read_text("utf-8-sig").splitlines()))
    assert [(row["file"], row["result"], row["answers"], row["model"]) for row in rows] == [
        ("007.pram", "pass", "pass", "pass"),
        ("'0123", "pass", "pass", "pass"),
        ("'=1+1.pram", "fail", "fail", "pass"),
        ("late/Łódź, 東.pram", "pass", "pass", "pass"),
        ("photo.jpg", "unreadable", "", ""),
        ("vast.pram", "fail", "fail", "unjudged"),
    ]
    assert rows[2]["detail"] == "answers: On values:1: expected 1, got 0."
    assert list(rows[0]) == [
        "file",
        "result",
        "answers",
        "model",
        "rounds",
        "work",
        "detail",
        "largest_n",
    ]
    assert [row["largest_n"] for row in rows[2:]] == ["65536", "65536", "", "0"]
    assert rows[2]["rounds"] == rows[2]["work"] == "unjudged"


def test_the_table_is_saved_elsewhere_if_its_file_is_open_in_a_spreadsheet(pramviz, monkeypatch):
    def refused(self, target):
        raise PermissionError(13, "Permission denied")

    Path("class").mkdir()
    Path("class/ann.pram").write_text(OR)
    for name in ("marks.csv", "marks-2.csv"):
        Path(name).write_text("an earlier table")
    monkeypatch.setattr(Path, "replace", refused)  # as Windows does while Excel holds the file
    status, _, error = pramviz("mark", "or", "class", "-o", "marks.csv", "--workers", "1")
    assert status == 2 and "such as Excel? The whole table is in 'marks-3.csv'" in error
    assert Path("marks.csv").read_text() == Path("marks-2.csv").read_text() == "an earlier table"
    (row,) = csv.DictReader(Path("marks-3.csv").read_text("utf-8-sig").splitlines())
    assert (row["file"], row["result"], row["largest_n"]) == ("ann.pram", "pass", "65536")


@pytest.mark.slow
def test_check_and_mark_blame_the_exercise_for_a_failing_reference(pramviz):
    reference = 'reference = """takes("values")\nanswer(a[n])"""'
    Path("own.toml").write_text(exercises()["or"].text.replace('answer = "or"', reference))
    Path("ann.pram").write_text(OR)
    for words in ("check own.toml ann.pram", "mark own.toml . -o marks.csv --workers 1"):
        status, _, error = pramviz(*words.split())
        assert status == 2 and "The exercise is at fault" in error and "ann.pram" not in error
    assert '"error","","","","","The exercise is at fault' in Path("marks.csv").read_text()


def test_only_the_command_names_the_flag_that_replays_random_winners(pramviz):
    Path("own.toml").write_text(exercises()["or"].text.replace('"crcw-common"', '"crcw-arbitrary"'))
    source = OR.replace("i in parallel(n)", "j, i in parallel(3, n)").replace("] = 1", "] = j != 1")
    Path("ann.pram").write_text(source)
    out = pramviz("check", "own.toml", "ann.pram")[1]
    (command,) = (shlex.split(line) for line in out.splitlines() if "pramviz run" in line)
    assert out.count("--winner-seed") == 1 and "--winner-seed" in command
    assert json.loads(pramviz(*command[1:], "--json")[1])["result"] == {"answer": 0}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "cp1252"])
def test_files_from_a_word_processor_are_read_or_the_cause_is_named(pramviz, encoding):
    text = exercises()["or"].text
    Path("own.toml").write_bytes(text.replace(" ", "\xa0").replace("\n", "\r\n").encode(encoding))
    assert pramviz("exercises", "own.toml")[1] == pramviz("exercises", "or")[1]
    Path("ann.pram").write_bytes(OR.replace(" ", "\xa0").encode(encoding))
    assert json.loads(pramviz("run", "ann.pram", "0,1", "--json")[1])["result"] == {"answer": 1}
    for old, new, line in [
        ('"or"', "“or”", 3),
        ('"or"', '"or”', 3),
        ('"""\ninputs', "”””\ninputs", 8),
    ]:
        Path("own.toml").write_bytes(text.replace(old, new).encode(encoding))
        assert f"Line {line} of the exercise has a curly" in pramviz("exercises", "own.toml")[2]
    Path("ann.pram").write_bytes(OR.replace('"values"', "“values”").encode(encoding))
    assert "Type the plain sign" in pramviz("run", "ann.pram", "0,1")[2]


@pytest.mark.parametrize(
    "name", ["+1.pram", "-x.pram", "@a.pram", " =a.pram", "1e5", "MAR1", "1.5"]
)
def test_a_name_that_a_spreadsheet_would_compute_is_marked_as_text(name):
    assert as_text(name, is_name=True) == f"'{name}"


def test_a_name_stays_on_its_row():
    assert as_text("a\r\n=b.pram", is_name=True) == r"a\r\n=b.pram"
