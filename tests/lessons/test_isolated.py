"""The forms that set the isolated vertices aside."""

import re

import networkx as nx
import numpy as np
import pytest

import algorithms
from algorithms.pram import Pram
from tests.helpers import WITH_FORMS, document, g6
from tests.teaching.checks import check_run

OF_ALL_G = re.compile(
    r"spans all vertices(?! that have)|G has \d+ vert|non-neighbours in G:|complement of G\."
    r"|[Ee]very vertex (v gets|starts its own|is on a level)|All \d+ vertices count"
)


def with_loners(graph):
    return document(nx.disjoint_union(nx.empty_graph(3), graph))


def labels(panel):
    return {t.label for t in panel.things if getattr(t, "id", "").startswith("v")}


@pytest.mark.every(4)
@pytest.mark.parametrize("name", ["p4-comparability", "comparability"])
@pytest.mark.parametrize("graph", [nx.path_graph(4), nx.cycle_graph(5), nx.star_graph(3)])
def test_they_are_shown_at_first_and_then_said_to_leave(name, graph):
    frames = check_run(f"{name} primitives=paper", with_loners(graph), {"root": "0"})
    first = next(frame for frame in frames[1:] if frame.ends_step)
    assert labels(frames[0].main) - labels(first.main) == {"0", "1", "2"}
    assert first.narration.startswith("3 vertices have no edge")

    # Whatever is called G, or said of all vertices, must allow for those that have left.
    for frame in frames[1:]:
        assert frame.main.title.startswith("G without isolated vertices")
        rule = frame.question.rule if frame.question else ""
        text = f"{frame.narration} {frame.known} {rule}"
        assert not OF_ALL_G.search(text), text


def test_a_flip_means_the_same_in_both_forms():
    forms = [WITH_FORMS[f"p4-comparability{setting}"] for setting in ("", " primitives=paper")]
    lessons = [form(with_loners(g6("E}Y_")), {"flip": "3-5"}) for form in forms]
    assert [lesson.algorithm_options["flip"] for lesson in lessons] == [[["3", "5"]]] * 2


@pytest.mark.parametrize("seed", range(6))
def test_comparability_needs_no_large_array_cleared(monkeypatch, seed):
    """Its work would not cover n² cells, so every array that it could not clear starts as noise."""
    pieces = [nx.gnp_random_graph(5, 0.6, 10 * seed + k) for k in range(3)] + [nx.path_graph(200)]
    graph = nx.disjoint_union_all([*pieces, nx.cycle_graph(4 + seed % 2)])
    expected = algorithms.run("comparability", graph, primitives="paper")
    allocate, noisy, random = Pram.allocate, [], np.random.default_rng(seed)

    def allocate_without_clearing(pram, name, shape=(), *others, **named):
        array = allocate(pram, name, shape, *others, **named)
        if np.prod(array.shape) <= expected.cost.peak_processors * 8:
            return array
        noisy.append(name)
        pram.free(array)
        noise = random.integers(-9, 2 * graph.size() + 9, array.shape)
        return pram.load(name, noise % 2 if array.holds == "bit" else noise, shape, array.holds)

    monkeypatch.setattr(Pram, "allocate", allocate_without_clearing)
    assert algorithms.run("comparability", graph, primitives="paper").result == expected.result
    assert noisy == ["arc"]
