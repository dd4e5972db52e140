"""A lecturer's exercise, as docs/lecturers/teaching.md shows it."""

import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms import InputError
from tests.exercises.solutions import changed, failed, judged
from viz_app.exercises import ExerciseError, read_exercise
from viz_app.jobs.job import line_of

DOCS = Path(__file__).parents[2] / "docs" / "lecturers"
FILE = re.search(r"```toml\n(.*?)```", (DOCS / "teaching.md").read_text("utf-8"), re.S)[1]
SOLUTION = """takes("values")
for k in range(log2(n)):
    for i in parallel(n - 2**k):
        a[i] = min(a[i], a[i + 2**k])
answer(a)"""


@pytest.mark.slow
def test_a_sequential_reference_judges_the_answers():
    exercise = read_exercise(FILE)
    assert exercise.statement.endswith("\n\nEREW, O(log n) rounds, O(n log n) work.")
    assert failed(exercise, SOLUTION) == ""
    assert failed(exercise, changed(SOLUTION, "range(", "range(1, ")) == "answers"
    only_there = changed(SOLUTION, "min(a[i],", "min(a[i] - (a[i] == 4321),")
    assert judged(exercise, only_there)["answers"].input == "values:4321,5000"


def test_a_reference_that_fails_is_the_fault_of_the_exercise():
    exercise = read_exercise(changed(FILE, "range(n - 2,", "range(n - 1,"))
    with pytest.raises(
        ExerciseError, match=r"exercise is at fault.*values:0, in its own line 4"
    ) as error:
        judged(exercise, SOLUTION)
    assert line_of(error.value) is None


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("version = 1", "version = 2", "newer pramviz"),
        ("version = 1", "version = 0", "`version` must be 1"),
        ("version = 1", "version = true", "`version` must be a number"),
        ("version = 1", "", "starts with format"),
        ("version = 1", "version 1", "not TOML.*line 2"),
        ("version = 1", "version = " + "[" * 5000, "not TOML"),
        ("version = 1", "version = 1\n#" + "x" * 10**5, "at most 100,000"),
        ("rounds =", "round =", "no key `round`. Did you mean `rounds`"),
        ("title =", "#", "lacks `title`"),
        ('"suffix-minima"', '"../x"', "`name` is wrong"),
        ('"erew"', '"quantum"', "`model` is wrong.*crcw-common"),
        ('"numbers"', '"trees"', "`inputs` is wrong.*forest"),
        ('"numbers"', '"bits"', "`example` is wrong.*not zeros and ones"),
        ('"numbers"', '"forest"', "`example` is wrong.*not the parents"),
        ('"log n"', '"2**n"', "`rounds` is wrong.*no bound like"),
        ('"log n"', '"log m"', "no bound like"),
        ('"log n"', '"n + m"', "Only a graph"),
        ("hints = [", "hints = [1, ", "`hints` must be a list of texts"),
        ("cases = [", 'cases = ["/etc/passwd", ', "`cases` is wrong. There is no sample"),
        ("cases = [", 'cases = ["cells:1,_", ', "`cases` is wrong. No program takes"),
        ("version = 1", 'version = 1\nanswer = "sum"', "either `answer` or `reference`"),
        ('"algorithm=', '"javascript:', "`lesson` is wrong"),
        ("a[i] = a[i]\n", "import os\n", r"`start` is wrong. start\.pram, line 3"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_file_is_refused_with_its_cause(old, new, words):
    with pytest.raises(InputError, match=words):
        read_exercise(changed(FILE, old, new))


def test_a_named_answer_must_suit_the_inputs():
    named = re.sub(r'reference = """.*?"""', 'answer = "sorted"', FILE, flags=re.S)
    assert read_exercise(named).answer == "sorted"
    with pytest.raises(InputError, match=r"`answer` is wrong.*maximum"):
        read_exercise(changed(named, '"sorted"', '"ranks"'))


@given(st.text("nmd1²√log ()+/^2O", max_size=12), st.integers(0, len(FILE)), st.integers(0, 30))
def test_a_damaged_file_is_read_or_refused(text, at, length):
    for file in (FILE[:at] + text + FILE[at + length :], changed(FILE, '"log n"', f'"{text}"')):
        try:
            assert read_exercise(file).statement
        except InputError as error:
            assert "exercise" in str(error)
