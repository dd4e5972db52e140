"""Looking ahead in a run starts the algorithm once, unless the run is too large to keep."""

import gc
import weakref

import pytest

import algorithms
from algorithms import Conflict
from viz_app.graphs import open_in_page
from viz_app.lessons import LESSONS
from viz_app.teaching import lookahead
from viz_app.teaching.director import scenes


@pytest.fixture
def starts(monkeypatch):
    """For each start of an algorithm, weak references to the snapshots that it has made."""
    found, steps = [], algorithms.steps

    def counted(*arguments, **options):
        found.append(made := [])
        rounds = steps(*arguments, **options)
        while True:
            try:
                snapshot = next(rounds)
            except StopIteration as end:
                return end.value
            made.append(weakref.ref(snapshot))
            yield snapshot

    monkeypatch.setattr(algorithms, "steps", counted)
    return found


def components(graph="islands", **options):
    return LESSONS["components"](open_in_page(graph), options)


def test_one_pass_over_a_small_lesson_starts_the_algorithm_once(starts):
    shown = list(scenes(components()))
    assert [len(made) for made in starts] == [len(shown) - 1]


def test_round_0_waits_for_one_round_only(starts):
    next(scenes(components()))
    assert [len(made) for made in starts] == [1]


@pytest.mark.parametrize("limit", ["KEPT_WORK", "KEPT_ROUNDS"])
def test_readers_of_a_run_that_outgrows_a_limit_get_every_round(starts, monkeypatch, limit):
    whole = components().lookahead.works
    monkeypatch.setattr(lookahead, limit, sum(whole[:3]) if limit == "KEPT_WORK" else 3)
    run = components().lookahead
    behind = run.rounds()
    early = [next(behind).work, next(behind).work]
    assert run.works == whole
    assert early + [snapshot.work for snapshot in behind] == whole
    gc.collect()
    assert len(starts) == 3
    assert not any(made() for made in starts[1])


def test_no_snapshot_of_a_large_input_is_kept(starts):
    run = components("karate").lookahead
    assert len(run.works) > 10
    gc.collect()
    assert not any(made() for made in starts[0])


def test_pictures_look_past_a_conflict_on_the_model_of_the_link():
    lesson, seen = components(model="erew"), []
    assert list(lesson.shown_run.visit(seen.append)) == [snapshot.round for snapshot in seen]
    assert isinstance(lesson.shown_run.outcome, Conflict)
    with pytest.raises(Conflict):
        list(lesson.shown_run.rounds())
    assert len(seen) < len(lesson.lookahead.works) == len(components().lookahead.works)
