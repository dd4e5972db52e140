"""What holds for every frame of every lesson."""

from itertools import pairwise

import networkx as nx
import pytest

import algorithms
from tests.helpers import (
    EVERY_FORM,
    ON_GRAPHS,
    PAPERS,
    WITH_FORMS,
    atlas,
    document,
    shuffled,
)
from tests.teaching.checks import AWKWARD, check_run, check_sample
from viz_app.graphs import samples
from viz_app.lessons import LESSONS
from viz_app.scene.model import Grid
from viz_app.scene.theme import COLORS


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
