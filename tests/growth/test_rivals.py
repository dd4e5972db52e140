"""Simple against optimal: the ratios are the machine's counts over one bound."""

import csv
import re
from dataclasses import replace
from math import log2

import pytest

import algorithms
from algorithms.running import ALGORITHMS, SETTINGS
from viz_app import lessons
from viz_app.graphs.cotrees import COTREES, balanced
from viz_app.graphs.generators import generate
from viz_app.growth.comparison import comparison_of
from viz_app.growth.curves import plots
from viz_app.growth.figure import for_file
from viz_app.growth.interactive import results
from viz_app.growth.measuring import measuring
from viz_app.growth.plan import read_plan
from viz_app.growth.records import to_csv, to_dict
from viz_app.growth.study import Counts
from viz_app.growth.subjects import comparison_titles
from viz_app.growth.table import tables
from viz_app.lessons.settings import WORDINGS


def compared(name, sizes, family=None):
    *_, study = measuring(read_plan([name], family, sizes, compare=True))
    return study


@pytest.mark.every(5)
@pytest.mark.parametrize("name", comparison_titles())
def test_each_comparison_has_a_bound_and_a_default_plan(name):
    sizes = read_plan([name], compare=True).sizes
    comparison = comparison_of(compared(name, str(sizes[0])))
    assert sizes[-1] >= 16 * sizes[0] and len(comparison.series) >= 2
    assert all(
        comparison.over_bound(one, q)[0] for one in comparison.series for q in comparison.quantities
    )


def test_the_ratios_are_the_counts_of_each_setting_over_the_papers_bound():
    study = compared("path-cover", "8,32")
    comparison, rows = to_dict(study)["comparison"], csv.DictReader(to_csv(study).splitlines())
    for setting, rival in zip(SETTINGS["primitives"], comparison["rivals"], strict=True):
        assert rival["options"] == {"primitives": setting}
        for k, n in enumerate((8, 32)):
            cost, row = (
                algorithms.run("path-cover", balanced(n), primitives=setting).cost,
                next(rows),
            )
            assert rival["rounds_over_bound"][k] == pytest.approx(cost.rounds / log2(n), 1e-5)
            assert rival["work_over_bound"][k] == pytest.approx(cost.work / n, 1e-5)
            assert row["options"] == f"primitives={setting}"
            assert float(row["work_over_bound"]) == rival["work_over_bound"][k]


def test_a_pair_is_held_to_the_bound_of_the_optimal_one_in_either_order():
    *_, study = measuring(read_plan(["prefix-sums", "simple-prefix-sums"], sizes="16,64"))
    comparison = to_dict(study)["comparison"]
    assert comparison == to_dict(compared("prefix-sums", "16,64"))["comparison"]
    assert comparison["bound"]["work"] == "n"
    assert comparison["rivals"][0]["work_over_bound"] == [5, 7]  # 1 + log n rounds of n processors


@pytest.mark.parametrize(
    ("work", "size", "verdict"),
    [
        ((11, 10, 9), 16, "paper overtakes simple by n = 16"),
        ((9, 11, 9), 16, "paper overtakes simple by n = 16"),
        ((9, 9, 9), 4, "paper is ahead of simple from the start, n = 4"),
        ((11, 9, 10), None, "paper is ahead at n = 8, but does not stay so"),
        ((11, 10, 11), None, "paper does not overtake simple at these sizes"),
        ((11, 11, 0), None, "paper does not overtake simple at these sizes"),
        ((10, 10, 10), None, "paper and simple are equal at these sizes"),
    ],
)
def test_to_overtake_is_to_get_ahead_and_stay_there(tours, work, size, verdict):
    study = with_work(tours, (10, 10, 10), work)
    svg = for_file(study, "light").svg
    assert to_dict(study)["comparison"]["rivals"][1]["overtakes_at"]["work"] == size
    assert verdict in svg and svg.count('class="overtaking"') == 2 * ("overtakes" in verdict)
    traces = [trace for plot in results(study, "light")["plots"] for trace in plot["data"]]
    rings = [trace["x"] for trace in traces if trace["marker"]["symbol"] == "circle-open"]
    assert rings == [[size]] * 2 * ("overtakes" in verdict)


def with_work(study, *rivals):
    counts = [count for row in zip(*rivals, strict=True) for count in row]
    points = (
        replace(point, parts=(("euler-tour", Counts(1, count)),))
        for point, count in zip(study.points, counts, strict=True)
    )
    return replace(study, points=tuple(points))


@pytest.mark.parametrize(
    ("work", "trend"),
    [
        ((40, 160, 480), ", paper up 200%"),
        ((40, 400, 80), ", paper down 50%"),
        ((40, 10, 160), ", paper the same"),
        ((0, 80, 0), ""),
    ],
)
def test_the_heading_over_a_ratio_says_what_each_curve_does(tours, work, trend):
    logs = 2, 3, 4  # of the sizes
    rivals = (
        [log * count for log, count in zip(logs, row, strict=True)]
        for row in ((40, 120, 320), work)
    )
    plot = plots(with_work(tours, *rivals))[-1]
    assert plot.title == "Work over n log n"
    assert plot.remarks == (f"first to last point: simple up 100%{trend}",)


@pytest.mark.parametrize(
    ("simple", "paper", "leader"),
    [
        ((5, 5, 5), (4, 6, 6), "simple is cheapest from n = 8; at 4 it is paper"),
        ((5, 5, 5), (6, 6, 5), "simple and paper are equally cheap at n = 16"),
        ((5, 5, 5), (6, 6, 0), "simple is cheapest at all these sizes"),
        ((5, 5, 0), (6, 6, 0), "no run reaches the compared part at n = 16"),
    ],
)
def test_a_run_that_counted_nothing_is_not_the_cheapest(tours, simple, paper, leader):
    assert comparison_of(with_work(tours, simple, paper)).leader("work") == leader


@pytest.fixture(scope="module")
def tours():
    return compared("euler-tour", "4,8,16")


def test_a_sequential_setting_of_three_values_needs_only_its_table_entries(monkeypatch):
    name, values = "vertex-partitioning", ("plain", "inverse", "again")
    program, lesson = ALGORITHMS[name], lessons.LESSONS[name]

    def with_rule(ram, graph, rule="plain"):
        return program(ram, graph, complement=rule == "inverse")

    forms = [type("Form", (lesson,), {}) for _ in values[1:]]
    for form, value in zip(forms, values[1:], strict=True):
        form.setting = {"rule": value}  # a new subclass first takes its setting from its pivot rule
    monkeypatch.setitem(ALGORITHMS, name, with_rule)
    monkeypatch.setitem(SETTINGS, "rule", values)
    monkeypatch.setitem(WORDINGS, "rule", WORDINGS["primitives"])
    monkeypatch.setattr(lessons, "FORMS", forms)
    study = compared(name, "6,12", "permutation")
    assert [plot.title for plot in plots(study)] == ["Work", "Work over n + m"]
    assert plots(study)[0].remarks[1] == "again and plain are equal at these sizes"
    [(_, (headings, _, last))] = tables(study)
    graph = generate("permutation", 12).graph
    for value in values:
        [own] = [p for p in algorithms.run(name, graph, rule=value).cost.parts if p.name == name]
        assert last[headings.index(f"{value} work")] == f"{own.work:,}"


@pytest.mark.parametrize(("family", "given"), [("path", "halving"), ("half-graph", "slices")])
def test_the_cheapest_rule_depends_on_whether_the_decomposition_counts(family, given):
    study = compared("vertex-partitioning", "32,64", family)
    assert [(plot.title, plot.remarks[0].split()[0]) for plot in plots(study)] == [
        ("Work over n + m, decomposition left out", given),
        ("Work over n + m, decomposition counted in", "slices"),
    ]
    data, graph = to_dict(study), generate(family, 64).graph
    for k, pivots in enumerate(SETTINGS["pivots"]):
        cost = algorithms.run("vertex-partitioning", graph, pivots=pivots).cost
        trees = sum(p.work for p in cost.parts if p.name in ("modular-decomposition", "p4-tree"))
        test, size = cost.parts[-1].work, 64 + graph.size()
        for comparison, work in (
            (data["comparison"], cost.work - test - trees),
            (data["comparison"]["in_full"], cost.work - test),
        ):
            assert comparison["rivals"][k]["work_over_bound"][1] == pytest.approx(work / size, 1e-5)
    assert f"n = 64 is {test:,} with halving, p4-tree and slices." in data["notes"][2]


def test_the_papers_processors_are_said_to_suffice_only_where_our_bounds_are_the_papers():
    forms = lessons.forms_of("path-cover")["primitives"]
    simple, paper = (form.outline.bound.on_paper_processors for form in forms.values())
    assert "n / log n processors suffice" in paper and "suffice" not in simple


@pytest.mark.parametrize("shape", COTREES)
def test_a_cotree_has_its_leaves(shape):
    paths = algorithms.run("path-cover", COTREES[shape].make(11)).result["paths"]
    assert sorted(int(v) for path in paths for v in path) == list(range(11))


def test_an_option_changes_the_run_and_our_bound():
    plan = read_plan(["cograph"], "threshold", "12", options={"bunches_only": "1"})
    *_, study = measuring(plan)
    [series] = to_dict(study)["series"]
    cost = algorithms.run("cograph", generate("threshold", 12).graph, bunches_only=True).cost
    assert (series["options"], series["points"][0]["work"]) == ({"bunches_only": "1"}, cost.work)
    assert re.match(r"n\b", series["our_bound"]["rounds"]) and to_dict(study)["comparison"] is None
