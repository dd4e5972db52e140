"""The figures are the machine's, and the curves are the papers'."""

import re
from math import log2

import pytest

import algorithms
from algorithms.running import is_sequential
from viz_app.graphs.generators import generate
from viz_app.growth import measuring as measuring_module
from viz_app.growth.axis import ticks
from viz_app.growth.curves import plots
from viz_app.growth.figure import for_file
from viz_app.growth.inputs import Input, default_family
from viz_app.growth.measuring import measuring
from viz_app.growth.notes import notes
from viz_app.growth.plan import read_plan
from viz_app.growth.records import to_dict
from viz_app.growth.table import rows
from viz_app.lessons import LESSONS
from viz_app.teaching.bounds import UNKNOWN
from viz_app.teaching.outline import Outline

SUITABLE = {name: lesson.families for name, lesson in LESSONS.items() if lesson.families}


def measured(*names, family=None, sizes="6,12", seed="1"):
    *_, study = measuring(read_plan(names, family, sizes, seed))
    return study


@pytest.mark.every(4)
@pytest.mark.parametrize("name", algorithms.names())
def test_the_default_run_goes_to_its_end_and_has_the_parts_of_its_bound(name):
    [series] = measured(name, sizes="12").series
    [point] = series.points
    assert point.answer is not False and 0 < point.compared.work <= point.total.work
    assert series.is_sequential == is_sequential(name)
    assert set(series.bound.parts) <= {part for part, _ in point.parts}
    assert (series.bound.ours.rounds is None) == series.is_sequential


@pytest.mark.parametrize("name", SUITABLE)
def test_suitable_families_get_a_yes(name):
    for family in SUITABLE[name]:
        assert measured(name, family=family, sizes="11", seed="3").points[0].answer is True, family


def test_compared_algorithms_share_a_family_that_suits_them_all():
    assert default_family(["comparability", "vertex-partitioning"]) == "comparability"
    assert default_family(["modular-decomposition", "comparability", "cograph"]) == "cograph"
    assert default_family(list(SUITABLE)) == "threshold"


def test_counts_are_the_machines_and_the_bound_follows_each_graph():
    points = to_dict(measured("comparability", sizes="6,12,20", seed="5"))["series"][0]["points"]
    raw = []
    for point in points:
        graph = generate("comparability", point["n"], 5).graph
        cost = algorithms.run("comparability", graph).cost
        assert (point["rounds"], point["work"]) == (cost.rounds, cost.work)
        raw.append(max(d for _, d in graph.degree) * len(graph.edges) * log2(len(graph)))
    expected = [value * points[0]["work"] / raw[0] for value in raw]
    assert [point["bound_work"] for point in points] == pytest.approx(expected, abs=0.01)


def test_the_bound_meets_its_own_part_and_the_total_is_given_too():
    study = measured("path-cover", sizes="8")
    cost = algorithms.run("path-cover", generate("p4-sparse", 8).graph).cost
    drawn = {curve.kind: curve.data[0].value for curve in plots(study)[1].curves}
    own = cost.parts[-1].work
    assert drawn == pytest.approx({"measured": own, "bound": own, "total": cost.work})
    assert "list ranking, O(n log n) work, stands in for Anderson" in " ".join(notes(study))


@pytest.mark.parametrize(
    ("name", "published", "ours"),
    [
        ("biconnected-components", "log n", "log² n"),
        ("components", "log² n", "log³ n"),
        ("euler-tour", "log n", "log² n"),
    ],
)
def test_the_curve_is_the_published_bound_and_a_note_has_ours(name, published, ours):
    study = measured(name)
    [series] = to_dict(study)["series"]
    assert [c.label for c in plots(study)[0].curves if c.kind == "bound"] == [f"O({published})"]
    assert (series["bound"]["rounds"], series["our_bound"]["rounds"]) == (published, ours)
    assert f"Ours is O({ours}) rounds" in " ".join(notes(study))
    assert set(series["stand_ins"][0]) == {"ours", "our_bound", "cited", "cited_bound"}


def test_pivots_are_never_shown_as_time():
    both = measured("comparability", "vertex-partitioning")
    times = {c.series: c.data[0].value for c in plots(both)[0].curves if c.kind == "measured"}
    parallel, sequential = (series.points[0].compared for series in both.series)
    assert times == {0: parallel.rounds, 1: sequential.work}
    pivots, _ = plots(measured("vertex-partitioning"))
    assert "not a time" in pivots.title and "bound" not in {c.kind for c in pivots.curves}
    assert "rounds" not in rows(both.series[1])[0]


def test_a_no_is_marked_and_a_part_that_never_ran_is_not_drawn():
    study = measured("path-cover", family="path", sizes="4,8")
    spots = {c.kind: [(s.n, s.said_no) for s in c.data] for c in plots(study)[1].curves}
    assert spots["measured"] == [(4, False)] and spots["total"] == [(4, False), (8, True)]
    svg = for_file(study, "light").svg
    assert "answered “no” at n = 8." in svg and "hollow" in svg


def test_a_graph_without_edges_cannot_set_the_scale():
    study = measured("comparability", family="gnp", sizes="2,4", seed="0")
    empty, other = study.points
    assert empty.m == 0 < other.m
    assert study.series[0].scaled_bound("work") == [None, pytest.approx(other.total.work)]


def test_an_algorithm_without_a_bound_has_no_dashed_curve(monkeypatch):
    monkeypatch.setattr(LESSONS["cograph"], "outline", Outline((), UNKNOWN))
    study = measured("cograph")
    assert set(re.findall(r'polyline class="(\w+)"', for_file(study, "dark").svg)) == {"measured"}
    assert notes(study) == ["No bound is on record for cograph."]
    assert to_dict(study)["series"][0]["bound"] is None


def test_an_input_that_is_no_graph_has_no_edges_to_count(monkeypatch):
    def star(algorithm, family, n, seed):
        return Input(
            {"type": "series", "children": [{"vertex": f"v{k}"} for k in range(n)]}, "Tree"
        )

    monkeypatch.setattr(measuring_module, "make_input", star)
    study = measured("path-cover")
    assert rows(study.series[0])[0][:2] == ["n", "rounds"]
    assert "n, items" in for_file(study, "light").svg


@pytest.mark.parametrize("values", [[1], [2, 2], [99, 100], [1000], [3, 4e9], [0.3, 7]])
def test_ticks_enclose_the_values(values):
    marks = ticks(values)
    assert marks[0] < min(values) and max(values) < marks[-1] and 2 <= len(marks) <= 12
