"""The witnesses of the sequential recognitions, each checked from its definition."""

import random
from itertools import combinations

import networkx as nx
import pytest

import algorithms
from algorithms.certificates import obstructions
from algorithms.indexed_graph import IndexedGraph
from algorithms.partitioning.rules import RULES
from tests.algorithms.papers.witnesses import (
    CHAIN,
    HOLE,
    NET,
    RULES_OUT,
    TRIPLE,
    check_witness,
)
from tests.helpers import mixed_name, permutation_graph, shuffled


def searched(name, graph):
    listed = getattr(obstructions, name.upper().replace("-", "_"))
    return obstructions.small_witness(IndexedGraph(graph), listed)


def check_run(name, graph, **options):
    """A no has a witness, and for a yes the search finds none."""
    result = algorithms.run(name, graph, **options).result
    if result["member"]:
        assert "witness" not in result
        with pytest.raises(AssertionError, match="no witness"):
            searched(name, graph)
        return None
    assert result["reason"]
    check_witness(name, graph, result["witness"])
    return result["witness"]


@pytest.mark.parametrize("name", RULES_OUT)
def test_all_small_graphs(name, sweep, thorough):
    graphs = [graph for n in (4, 5, 6, 7) for graph in sweep(n)[0]][:: 1 if thorough else 2]
    found = [check_run(name, shuffled(g, seed, mixed_name)) for seed, g in enumerate(graphs)]
    kinds = {(w["kind"], w["of"], "switched_at" in w) for w in found if w}
    assert len(kinds) >= 2


@pytest.mark.parametrize("name", RULES_OUT)
def test_random_graphs_and_members_with_one_pair_flipped(name, thorough):
    found = []
    for seed in range(40 if thorough else 6):
        rng = random.Random(seed)
        n = rng.randint(8, 18)
        graph = (
            permutation_graph(n, seed) if seed % 2 else nx.gnp_random_graph(n, rng.random(), seed)
        )
        pair = rng.sample(range(n), 2)
        (graph.remove_edge if graph.has_edge(*pair) else graph.add_edge)(*pair)
        found.append(check_run(name, shuffled(graph, seed), pivots=[*RULES][seed % len(RULES)]))
    assert any(found)


def test_a_hole_is_a_shortest_one():
    lengths = set()
    for seed in range(60):
        graph = nx.gnm_random_graph(16, 17, seed)
        if holes := [len(cycle) for cycle in nx.chordless_cycles(graph) if len(cycle) > 3]:
            listed = [obstructions.Obstruction(HOLE)]
            witness = obstructions.small_witness(IndexedGraph(graph), listed)
            assert len(check_witness("interval", graph, witness)) == min(holes)
            lengths.add(min(holes))
    assert len(lengths) > 3


@pytest.mark.parametrize(
    ("name", "graph", "kind", "of"),
    [
        ("permutation", nx.cycle_graph(6), TRIPLE, "graph"),
        ("permutation", nx.complement(nx.cycle_graph(6)), CHAIN, "graph"),
        ("cointerval", nx.cycle_graph(5), CHAIN, "graph"),
        ("cointerval", nx.cycle_graph(31), HOLE, "complement"),
    ],
)
def test_the_graph_itself_is_preferred_unless_its_witness_is_far_larger(name, graph, kind, of):
    witness = check_run(name, graph)
    assert (witness["kind"], witness["of"]) == (kind, of)


@pytest.mark.parametrize("name", RULES_OUT)
def test_a_small_witness_is_found_beside_a_large_one(name):
    graph = nx.disjoint_union(nx.cycle_graph(41), NET)
    graph.add_edges_from((47, v) for v in range(47))  # so that distances do not tell them apart
    assert len(check_witness(name, graph, searched(name, graph))) <= 6


def thick_cycle(n, k):
    """Two neighbours on a cycle are cliques of k vertices."""
    graph = nx.cycle_graph(n - 2 * k + 2)
    sides = [[end, *((end, j) for j in range(1, k))] for end in (0, 1)]
    graph.add_edges_from(combinations(sides[0] + sides[1], 2))
    graph.add_edges_from([*((u, n - 2 * k + 1) for u in sides[0]), *((u, 2) for u in sides[1])])
    return graph


@pytest.mark.slow
@pytest.mark.parametrize("name", RULES_OUT)
def test_the_largest_graphs(name):
    for graph in nx.cycle_graph(255), nx.gnp_random_graph(256, 0.9, 1), thick_cycle(255, 64):
        assert check_witness(name, graph, searched(name, shuffled(graph, 1)))
