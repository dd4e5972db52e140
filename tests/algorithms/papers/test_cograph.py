import random

import networkx as nx
import numpy as np
import pytest

import algorithms
from algorithms.cograph.check import cotree_gives
from algorithms.cograph.fragments import Fragments
from algorithms.indexed_graph import IndexedGraph
from algorithms.pram import Pram
from algorithms.primitives.graph import load_matrix
from tests.algorithms.papers.modules import check_p4, check_tree, random_tree, shape
from tests.helpers import drive, g6, mixed_name, shuffled, threshold_graph


def sizes(graph, **options):
    """The number of live vertices before each stage, and at the end."""
    *_, last = algorithms.steps("cograph", graph, **options)
    return [len(values) for name, values in last.memory.items() if name.startswith("ACT")]


@pytest.mark.parametrize(("n", "members"), list(enumerate([1, 2, 4, 10, 24, 66, 180], 1)))
def test_all_small_graphs(n, members, sweep):
    found, (graphs, is_whole) = 0, sweep(n)
    for seed, graph in enumerate(graphs):
        graph = shuffled(graph, seed, mixed_name)
        result = algorithms.run("cograph", graph).result
        found += result["member"]
        if result["member"]:
            check_tree(graph, result["tree"])
        else:
            check_p4(graph, result["witness"])
    if is_whole:
        assert found == members


@pytest.mark.every(4)
@pytest.mark.parametrize("seed", range(0, 40, 3))
def test_a_random_cotree_comes_back_and_a_changed_pair_is_judged_right(seed):
    tree, graph = random_tree(8 + seed, seed, primes=False)
    result = algorithms.run("cograph", graph, bunches_only=seed % 5 == 0).result
    assert shape(result["tree"]) == shape(tree)

    u, v = random.Random(seed).sample(list(graph), 2)
    (graph.remove_edge if graph.has_edge(u, v) else graph.add_edge)(u, v)
    result = algorithms.run("cograph", graph).result
    if result["member"]:
        assert result["tree"] == algorithms.run("modular-decomposition", graph).result["tree"]
    else:
        check_p4(graph, result["witness"])


@pytest.mark.parametrize("code", ["A_", "CV", "DOw", "E|J_", "D^G", "DE{", "ECvw"])
def test_cographs_that_the_printed_text_gets_wrong(code):
    for seed in range(6):
        graph = shuffled(g6(code), seed)
        check_tree(graph, algorithms.run("cograph", graph).result["tree"])


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("Ktil\\YljTYti", [12, 6, 3, 2, 1]),
        ("ECvw", [6, 3, 2, 1]),
        ("DCw", [5, 4]),
        ("ECRo", [6, 5, 4]),
    ],
)
def test_the_stages_of_the_teaching_examples(code, expected):
    assert sizes(g6(code)) == expected


def test_lines_make_the_stages_few():
    graph = threshold_graph(37)
    assert len(sizes(graph)) - 1 <= 5
    assert sizes(graph, bunches_only=True) == list(range(37, 0, -1))


def test_the_work_shrinks_with_the_graph():
    graph, peaks = threshold_graph(24), {}
    for s in algorithms.steps("cograph", graph):
        if s.path[0] == "reduce":
            stage = s.stack[1].about["iteration"]
            peaks[stage] = max(peaks.get(stage, 0), s.processors)
    assert list(peaks.values()) == [t**3 for t in sizes(graph)[:-1]]


@pytest.mark.parametrize(("edges", "fits"), [([(0, 2), (1, 2)], True), ([(0, 2)], False)])
def test_the_check_can_fail(edges, fits):
    """No graph is known to be caught by the check alone, so it is given the tree 1(0(0, 1), 2)."""
    pram, graph = Pram("crew"), nx.empty_graph(3)
    graph.add_edges_from(edges)
    adjacent = load_matrix(pram, IndexedGraph(graph))
    tree = Fragments.allocate(pram, adjacent.axes[0])._replace(
        parent=pram.load("p", np.array([4, 4, 5, -1, 5, -1])),
        label=pram.load("l", np.array([-1, -1, -1, -1, 0, 1])),
    )
    assert drive(cotree_gives(pram, tree, adjacent)) is fits
