"""What a check says, and what cannot fool it."""

from dataclasses import replace
from itertools import accumulate
from xml.etree import ElementTree

import pytest

from algorithms.language import parse
from algorithms.pram import Conflict, Pram
from tests.exercises.solutions import RIGHT, WRONG, busy, changed, failed, judged, with_line
from tests.helpers import drive
from viz_app.exercises import checks, examining, exercises
from viz_app.exercises.bounds import read_bound
from viz_app.exercises.cases import from_word

DOUBLING, SWEEPS = RIGHT["prefix-sums"]["doubling"], RIGHT["prefix-sums"]["two sweeps"]
OR = RIGHT["or"]["ones write"]


def test_a_wrong_answer_is_shrunk_and_says_expected_and_got():
    source = changed(RIGHT["sum"]["folding"], "+ a[i + half]", "+ min(a[i + half], 40)")
    check = judged("sum", source)["answers"]
    first, second = from_word(check.input).items
    assert first == 0 and 40 < second <= 81
    assert check.detail == f"On {check.input}: expected {second}, got 40."


def test_a_wrong_answer_can_be_replayed_and_leaves_the_growth_unjudged():
    found = judged("prefix-sums", changed(DOUBLING, ">=", ">"))
    assert [check.status for check in found.values()] == [
        "failed",
        "passed",
        "unjudged",
        "unjudged",
    ]
    assert not found["work"].passed and "Not yet meaningful" in found["work"].detail
    check = found["answers"]
    assert check.expected == list(accumulate(from_word(check.input).items))
    assert (check.wrong_cells, check.winner_seed, check.largest_n) == ((1,), None, 65536)


def test_a_conflict_comes_with_a_run_that_shows_it_whatever_the_program_declares():
    source = with_line(WRONG["prefix-sums"]["a concurrent read"][0], 'model("crew")')
    source = source.replace("spare = array(2)\n", "")
    found = judged("prefix-sums", source)
    check = found["model"]
    assert [name for name in found if not found[name].passed] == ["model"]
    assert (check.input, check.model) == ("values:0,0,0,0", "erew")
    with pytest.raises(Conflict) as conflict:
        drive(parse(source).run(Pram(check.model), from_word(check.input).given()))
    assert check.round == conflict.value.round
    assert f"line 6: {conflict.value}" in check.detail


def test_a_program_for_a_priority_machine_fails_the_model_alone():
    source = """takes("values")
model("crcw-priority")
found = array(1)
for i, j in parallel(2, n):
    if i == 1 or a[j] == 1:
        found[0] = 1 - i
answer(found[0])"""
    assert failed("or", source) == "model"


def test_giving_up_on_large_inputs_fails_at_the_very_size():
    assert failed("or", changed(OR, "parallel(n)", "parallel(min(n, 40000))")) == "answers"
    check = judged(
        "broadcast", changed(RIGHT["broadcast"]["doubling"], "log2(n)", "min(log2(n), 8)")
    )
    assert from_word(check["answers"].input).n == 257


@pytest.mark.every(5)
@pytest.mark.parametrize(
    ("source", "fails"),
    [
        (with_line(SWEEPS, busy(10, "5000")), ""),
        (with_line(SWEEPS, busy("9 * log2(n)")), ""),
        (with_line(SWEEPS, busy(20, "2**log2(n)")), ""),
        (with_line(SWEEPS, busy(100)), ""),
        (with_line(DOUBLING, busy(1, "40 * n")), "work"),
        (with_line(DOUBLING, busy(1, "10**5")), "work"),
        (with_line(SWEEPS, busy("50 + 5 * log2(n) + log2(n)**2 // 2")), "rounds"),
        (with_line(SWEEPS, busy("n - 2**(log2(n + 1) - 1)")), "rounds"),  # only off a power of two
    ],
    ids=range(8),
)
def test_growth_is_blind_to_constants_but_not_blinded_by_them(source, fails):
    assert failed("optimal-prefix-sums", source) == fails


@pytest.mark.slow
def test_the_families_tell_log_n_phases_of_one_jump_from_those_of_many():
    exercise = replace(exercises()["components"], rounds=read_bound("log n"))
    assert failed(exercise, RIGHT["components"]["one jump a phase"]) == ""
    assert failed(exercise, RIGHT["components"]["hook and jump"]) == "rounds"


def test_the_figures_are_those_of_a_run_although_the_answer_is_a_cell():
    source = 'takes("values")\nfor k in range(1, n):\n for i in parallel(1):\n  a[0] += a[k]\n'
    assert "127 at n = 128" in judged("sum", source + "answer(a[0])")["rounds"].detail


def test_too_many_looks_fail_the_rounds_alone():
    assert failed("or", with_line(OR, "for k in range(20):\n if a[0] == 5:\n  break")) == "rounds"


@pytest.mark.every(4)
@pytest.mark.parametrize(
    ("lines", "fails", "limit"),
    [
        ("if n > 100:\n b = array(10**6, 10**6)", "work", "cells"),
        ("if n > 1000:\n while True:\n  k = 1", "rounds", "host statements"),
        ("while True:\n for z in parallel(1):\n  pass", "answers", "rounds"),
        ("if n == 6:\n k = 9**9**n", "answers", "the size of numbers"),
    ],
)
def test_a_limit_fails_the_check_that_it_belongs_to(lines, fails, limit):
    found = judged("or", with_line(OR, lines))
    assert " ".join(name for name in found if found[name].status == "failed") == fails
    assert f"limit on {limit}" in found[fails.split()[0]].detail


def test_a_check_that_runs_out_of_time_fails(monkeypatch):
    monkeypatch.setattr(examining, "MOST_SECONDS", 0)
    assert "Too slow" in judged("or", OR)["rounds"].detail


def test_an_error_in_mid_run_is_a_wrong_answer_and_what_was_not_measured_does_not_pass():
    found = judged("or", changed(OR, "a[i]", "a[i + 1]"))
    assert found["answers"].detail.startswith("On values:0: line 4: ")
    assert not any(check.passed for check in found.values())
    assert [check.status for check in found.values()] == ["failed", *["unjudged"] * 3]


def test_the_wrong_input_or_shape_is_named():
    assert 'needs takes("list")' in judged("list-ranking", OR)["answers"].detail
    detail = judged("or", changed(OR, "answer(found[0])", "answer(found)"))["answers"].detail
    assert detail.endswith("expected one number, got an array of length 1.")


@pytest.mark.slow
def test_several_writers_get_to_win():
    exercise = replace(exercises()["or"], model="crcw-arbitrary")
    template = """takes("values")
found = array(1)
for i, j in parallel(3, n):
    if a[j] == 1:
        found[0] = {}
answer(found[0])"""
    for trusted, words in [
        ("i == 2", "the first writer"),
        ("i == 0", "values:1: "),
        ("i != 1", "random writers win (seed"),
    ]:
        assert words in judged(exercise, template.format(trusted))["answers"].detail


def test_growth_that_fails_has_a_plot_and_every_verdict_on_growth_says_that_it_is_measured():
    news = list(checks(exercises()["or"], parse(WRONG["or"]["a log factor"][0])))
    *progress, _, _, rounds, work = news
    assert all(isinstance(text, str) for text in progress) and len(progress) > 100
    assert "measured, not proved" in rounds.detail and "measured, not proved" in work.detail
    assert "Work over n, on zeros" in "".join(ElementTree.fromstring(work.plot).itertext())
    assert not rounds.plot
