"""What holds for every frame of every lesson."""

import math
import re
from dataclasses import replace
from itertools import combinations, pairwise, takewhile

import networkx as nx
import pytest

import algorithms
from tests.algorithms.papers.covers import Trees, graph_of
from tests.helpers import (
    EVERY_FORM,
    ON_GRAPHS,
    PAPERS,
    WITH_FORMS,
    atlas,
    document,
    permutation_graph,
    shuffled,
    threshold_graph,
)
from viz_app.graphs import samples
from viz_app.lessons import LESSONS, scenes
from viz_app.pictures.machine.tables import title_width
from viz_app.scene.model import Edge, Grid, Node
from viz_app.scene.theme import COLORS

LONG = nx.relabel_nodes(nx.house_graph(), lambda v: f"a very long name, number {v}")
AWKWARD = {
    "one vertex": nx.empty_graph(1),
    "no edges": nx.empty_graph(5),
    "one edge": nx.path_graph(2),
    "complete": nx.complete_graph(13),
    "deep": threshold_graph(30),
    "star": nx.star_graph(24),
    "disconnected": nx.disjoint_union_all([nx.path_graph(4)] * 6 + [nx.empty_graph(2)]),
    "long names": LONG,
    "long odd cycle": nx.cycle_graph(31),
    "long strip": graph_of(Trees(3).nested_joins(2)),
    "dots": shuffled(nx.path_graph(70), 1),
    "too large to draw": permutation_graph(70, 1),
}


def check_panel(panel):
    nodes = [t for t in panel.things if isinstance(t, Node)]
    ids = {node.id for node in nodes}
    edges = [(t.source, t.target, t.bend, t.depth) for t in panel.things if isinstance(t, Edge)]
    assert panel.title and panel.things
    assert len(ids) == len(nodes) and len(set(edges)) == len(edges)
    assert all({u, v} <= ids and u != v for u, v, *_ in edges), panel.title
    width, height = panel.size
    for n in nodes:
        assert n.w / 2 - 3 <= n.x <= width - n.w / 2 + 3, (panel.title, n)
        assert n.h / 2 - 3 <= n.y <= height - n.h / 2 + 3, (panel.title, n)
    boxed = [n for n in nodes if n.label and n.style.width and n.shape != "backdrop"]
    for a, b in combinations(boxed, 2):
        overlap = min((a.w + b.w) / 2 - abs(a.x - b.x), (a.h + b.h) / 2 - abs(a.y - b.y))
        if a.shape == b.shape == "round" and (a.w, b.w) == (a.h, b.h):
            overlap = (a.h + b.h) / 2 - math.dist((a.x, a.y), (b.x, b.y))
        assert overlap < 1, (panel.title, a, b)
    for thing in panel.things:
        if isinstance(thing, Grid):
            assert len(thing.shades) == len(thing.rows) * len(thing.columns)
            assert len(thing.texts) in (0, len(thing.shades))
            assert thing.left + title_width(thing.title) <= width + 1, thing.title
            assert thing.x + thing.cell_w * len(thing.columns) <= width + 1
            assert thing.y + thing.cell_h * len(thing.rows) <= height + 1
        styles = thing.styles if isinstance(thing, Grid) else [thing.style]
        assert all(style.color in COLORS["dark"] for style in styles)


def all_panels(frame):
    linked = [panel for link in frame.links for panel in (link.main, link.side)]
    terms = [replace(term.picture, title=term.name) for term in frame.terms if term.picture]
    own = [*frame.panels, frame.processors, frame.idea, frame.inset]
    return filter(
        None, [*own, frame.present_layout.main, frame.present_layout.side, *linked, *terms]
    )


def check_run(name, source, options=None):
    lesson = WITH_FORMS[name](source, options or {})
    frames = list(scenes(lesson))
    snapshots = list(algorithms.steps(lesson.algorithm, source.input, **lesson.algorithm_options))
    assert [(f.round, f.path, *f.counters[1:4]) for f in frames[1:]] == [
        (s.round, s.path, s.processors, s.reads, s.writes) for s in snapshots
    ]
    assert frames[-1].counters.work == sum(s.work for s in snapshots)
    own = [s.work for s in takewhile(lambda s: s.part == snapshots[-1].part, snapshots[::-1])]
    assert (frames[-1].counters.part_rounds, frames[-1].counters.part_work) == (len(own), sum(own))
    assert frames[-1].counters.peak == max(s.processors for s in snapshots)
    assert [f.verdict is not None for f in frames] == [False] * len(snapshots) + [True]
    assert frames[-1].ends_step
    for panel in {id(p): p for frame in frames for p in all_panels(frame)}.values():
        check_panel(panel)
    for frame in frames:
        text = f"{frame.narration} {frame.detail}"
        assert frame.narration.endswith((".", "?")) and frame.detail.endswith(".")
        assert not re.search(r"\bNone\b(?! of| has)|np\.|True|False|  |\b1 (edges|arcs)", text), (
            text
        )
    return frames


def check_sample(name, sample):
    frames = check_run(name, samples()[sample])
    result = algorithms.run(WITH_FORMS[name].algorithm, samples()[sample].input).result
    is_yes = all(result.get(key, True) for key in ("member", "solved", "balanced"))
    assert frames[-1].verdict.yes == is_yes
    assert max(len(frame.narration) for frame in frames) <= 235  # two lines on the screen
    vertices = (t for f in frames for t in f.main.things if isinstance(t, Node))
    places = {(t.id, t.x, t.y) for t in vertices if re.fullmatch(r"v\d+", t.id)}
    assert len(places) == (0 if samples()[sample].items else len(samples()[sample].graph))
    return frames


def pictures(frame):
    """What is drawn, apart from the memory's tables and from what only hovering shows."""
    drawn = [*frame.main.things, *frame.side.things]
    drawn += [t for t in frame.memory.things if not isinstance(t, Grid)]
    return {t if isinstance(t, Grid) else t._replace(tip="", refs=()) for t in drawn}


LONGEST = [
    pytest.param(name, marks=pytest.mark.slow) for name in ("p4-comparability", "path-cover")
]


@pytest.mark.every(3)
@pytest.mark.parametrize(
    "name", [next((p for p in LONGEST if p.values == form.values), form) for form in EVERY_FORM]
)
def test_the_samples_reach_every_line_and_each_step_of_the_first_changes_a_picture(name):
    lesson = WITH_FORMS[name]
    steps = [[f for f in check_sample(name, sample) if f.ends_step] for sample in lesson.samples]
    reached = {f.line for frames in steps for f in frames}
    assert reached - {None} == {k for k, line in enumerate(lesson.outline.lines) if line.path}
    assert [b.round for a, b in pairwise(steps[0]) if pictures(a) == pictures(b)] == []


@pytest.mark.every(5)
@pytest.mark.parametrize("name", PAPERS)
def test_the_karate_club(name):
    assert check_sample(name, "karate")


@pytest.mark.every(3)
@pytest.mark.parametrize("name", ON_GRAPHS)
def test_awkward_graphs(name, thorough):
    """The papers' lessons take turns with all but the smallest."""
    for k, kind in enumerate(AWKWARD):
        is_turn = name in PAPERS and (k + PAPERS.index(name)) % 9 == 0
        if thorough or k < 3 or is_turn:
            assert check_run(name, document(AWKWARD[kind])), kind


@pytest.mark.parametrize("n", [10, 13, 19])
def test_each_exit_of_ddc_has_its_ending(n):
    frames = check_run("p4-comparability", document(nx.complement(nx.cycle_graph(n))))
    assert frames[-1].side.title.endswith({10: "2.3.1", 13: "2.5", 19: "2.2"}[n])


@pytest.mark.every(3)
@pytest.mark.parametrize("name", ON_GRAPHS)
def test_small_graphs(name, thorough):
    graphs = [
        graph
        for n, every in [(3, 1), (4, 2), (5, 7), (6, 52), (7, 521)]
        for graph in atlas(n)[::every]
    ]
    for seed, graph in enumerate(graphs[:: 1 if thorough else 4 if name in PAPERS else 9]):
        assert check_run(name, document(shuffled(graph, seed)))


def test_every_algorithm_has_a_lesson_with_samples():
    assert list(LESSONS) == algorithms.names()
    assert {name for lesson in WITH_FORMS.values() for name in lesson.samples} == set(samples())
    assert COLORS["light"].keys() == COLORS["dark"].keys()
