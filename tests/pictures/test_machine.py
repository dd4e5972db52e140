"""Conflicts, and what the inspector reports."""

import pytest

import algorithms
from algorithms import InputError
from algorithms.pram import Pram
from tests.helpers import marked
from tests.sample_runs import sample_scenes
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.pictures.machine import inspection
from viz_app.scene.model import Grid
from viz_app.teaching.rounds import attempted_rounds, frame_of


def lesson_on_its_sample(name, **options):
    return LESSONS[name](samples()[LESSONS[name].samples[0]], options)


@pytest.mark.parametrize(
    ("name", "model"),
    [
        ("p4-comparability", "erew"),
        ("cograph", "erew"),
        ("comparability", "crcw-common"),
        ("path-cover", "crew"),
        ("constant-maximum", "crew"),
        ("components", "erew"),
        ("biconnected-components", "crew"),
    ],
)
def test_a_run_plays_up_to_its_first_conflict(name, model):
    lesson = lesson_on_its_sample(name, model=model)
    with pytest.raises(algorithms.Conflict) as caught:
        algorithms.run(name, lesson.document.input, model)
    *_, before, last = scenes(lesson)
    assert (last.round, last.counters.work) == (caught.value.round, caught.value.cost.work)
    assert before.verdict is None and last.verdict.is_conflict
    (cell,) = marked(last.side, "the cell")
    assert cell.startswith(f"{caught.value.array}[") and cell in last.narration
    assert {f"p{k}" for k in caught.value.processors} <= {
        getattr(t, "id", "") for t in last.side.things
    }


def test_an_unknown_model_is_refused():
    with pytest.raises(InputError, match="no model 'fast'"):
        lesson_on_its_sample("cograph", model="fast")


def test_the_reports_on_processors_and_on_cells_agree_with_the_counters():
    lesson = lesson_on_its_sample("cograph")
    for snapshot in list(attempted_rounds(lesson))[::16]:
        G = lesson.graph_at(frame_of(lesson, snapshot, None))
        reports = [inspection.processor_report(G, snapshot, k) for k in range(snapshot.processors)]
        assert sum(report["count"] for report in reports) == snapshot.reads + snapshot.writes
        busiest = max(reports, key=lambda report: report["count"])
        for access in busiest["accesses"]:
            cell = inspection.cell_report(G, snapshot, *access["ask"].values())
            touches = [
                a for report in reports for a in report["accesses"] if a["ask"] == access["ask"]
            ]
            assert (cell["name"], cell["count"]) == (access["name"], len(touches))
            assert access["value"] == cell["before" if access["kind"] == "read" else "after"]


def test_each_cell_of_a_table_knows_its_address():
    lesson, checked = lesson_on_its_sample("p4-comparability"), 0
    shown = sample_scenes(type(lesson))
    for scene, snapshot in list(zip(shown[1:], attempted_rounds(lesson), strict=True))[::5]:
        G = lesson.graph_at(frame_of(lesson, snapshot, None))
        for grid in (t for t in scene.memory.things if isinstance(t, Grid) and t.sources):
            array, first, stride = grid.sources[-1]
            report = inspection.cell_report(
                G, snapshot, array, first + (len(grid.columns) - 1) * stride
            )
            assert report["after"] == grid.texts[-1]
            checked += 1
    assert checked > 40


def test_brents_time_matches_a_schedule_worked_by_hand():
    """Rounds of 8, 4, 2 and 1 processors take 3 + 2 + 1 + 1 steps on three real ones."""
    pram = Pram()
    for count in (8, 4, 2, 1):
        pram.round(count, lambda p: None)
    assert [pram.cost.brent_time(p) for p in (1, 2, 3, 8, 99)] == [15, 8, 7, 4, 4]


def test_every_lesson_states_its_problem_in_two_sentences():
    for lesson in LESSONS.values():
        assert lesson.problem.count(". ") + lesson.problem.count("? ") == 1, lesson.algorithm


def test_the_inspector_agrees_with_a_seeded_winner():
    G, pram = lesson_on_its_sample("cograph").G, Pram("crcw-arbitrary", winner_seed=1)
    a, b = pram.allocate("a", 1), pram.allocate("b", 1)
    first = pram.round(9, lambda p: p.write(a, 0, 10 + p.id))
    second = pram.round(1, lambda p: p.write(b, 0, p.read(a, 0)))
    report, won = inspection.cell_report(G, first, "a", 0), str(pram.peek(b, 0))
    offered = [access["value"] for access in report["accesses"]]
    assert report["after"] == won and won in offered[:-1] and len(offered) == 9
    assert inspection.processor_report(G, second, 0)["accesses"][0]["value"] == won
