"""Checks of the results of the partitioning algorithms against their definitions."""

from itertools import combinations

import networkx as nx
import numpy as np

from tests.algorithms.papers.modules import is_transitive


def check_order(graph, result):
    place = {v: k for k, v in enumerate(result["order"])}
    arcs = {tuple(sorted(edge, key=place.get)) for edge in graph.edges}
    assert sorted(place) == sorted(graph) and result["member"] == is_transitive(arcs)
    if not result["member"]:
        a, b, c = result["witness"]["vertices"]
        assert {(a, b), (b, c)} <= arcs and not graph.has_edge(a, c)


def check_pairs(graph, edges_between):
    for u, v in combinations(graph, 2):
        assert edges_between(u, v) == graph.has_edge(u, v)


def check_permutation(graph, result):
    top, bottom = (row.index for row in result["orders"])
    assert all(sorted(row) == sorted(graph) for row in result["orders"])
    check_pairs(graph, lambda u, v: (top(u) < top(v)) != (bottom(u) < bottom(v)))


def check_interval(graph, result):
    spans = {v: set(range(low, high + 1)) for v, (low, high) in result["intervals"].items()}
    assert all(spans[v] for v in graph)
    check_pairs(graph, lambda u, v: bool(spans[u] & spans[v]))


def check_chords(graph, result):
    n, chords = len(graph), result["chords"]
    for ends in zip(*chords.values(), strict=True):
        assert sorted(end % n for end in ends) == list(range(n))

    def crossings(u, v):
        inner, outer = np.subtract(chords[v], chords[u]) // n
        return abs(outer - inner)

    check_pairs(graph, crossings)


def check_chordal(graph, result):
    arcs, order = set(map(tuple, result["orientation"])), result["elimination_order"]
    assert is_transitive(arcs) and len(arcs) == graph.size() and sorted(order) == sorted(graph)
    assert all(graph.has_edge(*arc) for arc in arcs)
    for k, v in enumerate(order):
        assert all(graph.has_edge(*pair) for pair in combinations({*graph[v]} & {*order[k:]}, 2))


def check_colouring(graph, clique, classes):
    assert len(set(clique)) == len(classes)
    assert sorted(v for members in classes for v in members) == sorted(graph)
    assert all(graph.has_edge(*pair) for pair in combinations(clique, 2))
    assert not any(graph.subgraph(members).size() for members in classes)


CHECKS = {
    "vertex-partitioning": check_order,
    "permutation": check_permutation,
    "interval": check_interval,
    "cointerval": lambda graph, result: check_interval(nx.complement(graph), result),
    "circular-permutation": check_chords,
    "chordal-comparability": check_chordal,
    "clique-coloring": lambda g, r: check_colouring(g, r["clique"], r["color_classes"]),
    "independent-set": lambda g, r: check_colouring(
        nx.complement(g), r["independent_set"], r["cliques"]
    ),
}
COUNTS = {  # OEIS A123416, A123448 and A005975; the last two rows are computed
    "vertex-partitioning": [1, 2, 4, 11, 33, 144, 824],
    "permutation": [1, 2, 4, 11, 33, 142, 776],
    "interval": [1, 2, 4, 10, 27, 92, 369],
    "cointerval": [1, 2, 4, 10, 27, 92, 369],
    "chordal-comparability": [1, 2, 4, 10, 27, 92, 368],
    "circular-permutation": [1, 2, 4, 11, 33, 144, 815],
}
