"""Every model is turned back into a graph, and compared."""

import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import algorithms
from algorithms.indexed_graph import IndexedGraph
from algorithms.partitioning.decomposition import Decomposition
from algorithms.partitioning.graph import load_graph
from algorithms.partitioning.partition import Partition
from algorithms.partitioning.rules import RULES
from algorithms.pram.ram import Ram
from tests.algorithms.papers.modules import check_tree, is_module, leaves, nodes_of
from tests.algorithms.papers.orders import (
    CHECKS,
    COUNTS,
    check_order,
)
from tests.helpers import atlas, drive, mixed_name, permutation_graph, shuffled
from tests.selection import slow_except
from viz_app.graphs.generators import FAMILIES, generate


def says_yes(name, graph, **options):
    result = algorithms.run(name, graph, **options).result
    is_yes = result.get("member", result.get("solved"))
    if is_yes or name == "vertex-partitioning":
        CHECKS[name](nx.relabel_nodes(graph, str), result)
    else:
        assert " failed: " in result["reason"]
    return is_yes


def small_graphs(n):
    return [shuffled(graph, seed, mixed_name) for seed, graph in enumerate(atlas(n))]


@pytest.mark.every(8)
@pytest.mark.parametrize("pivots", RULES)
@pytest.mark.parametrize("name", COUNTS)
def test_all_small_graphs(name, pivots, sweep, thorough):
    for n, count in enumerate(COUNTS[name], 1):
        graphs, is_whole = sweep(n)
        if n > 5 and pivots != "halving" and not thorough:
            graphs, is_whole = random.Random(name).sample(graphs, 20), False
        graphs = [shuffled(graph, seed, mixed_name) for seed, graph in enumerate(graphs)]
        found = [says_yes(name, graph, pivots=pivots) for graph in graphs]
        if is_whole:  # each yes is checked, so the right count leaves no wrong no
            assert sum(found) == count
        elif pivots != "halving":
            assert found == [says_yes(name, graph) for graph in graphs]


@pytest.mark.parametrize("pivots", slow_except(RULES, "halving"))
def test_every_comparability_graph_is_coloured_and_its_complement_covered(pivots, sweep):
    beyond = 0
    for seed, graph in enumerate(graph for n in range(1, 8) for graph in sweep(n)[0]):
        graph = shuffled(graph, seed, mixed_name)
        solved = (
            says_yes("clique-coloring", graph, pivots=pivots),
            says_yes("independent-set", nx.complement(graph), pivots=pivots),
        )
        if not all(solved):
            assert not says_yes("vertex-partitioning", graph)
        elif len(graph) == 6:
            beyond += not says_yes("vertex-partitioning", graph)
    assert beyond > 0  # the paper's point: a certificate can succeed on other graphs too
    assert not says_yes("clique-coloring", nx.cycle_graph(5), pivots=pivots)


@pytest.mark.every(4)
@pytest.mark.parametrize("seed", range(6))
def test_larger_members_of_each_class(seed):
    def of(family):
        return generate(family, 20 + 7 * seed, seed).graph

    for name in ("permutation", "circular-permutation", "independent-set"):
        assert says_yes(name, of("permutation")) and says_yes(name, of("cograph"))
    assert says_yes("interval", of("interval"))
    assert says_yes("cointerval", nx.complement(of("interval")))
    assert says_yes("chordal-comparability", nx.random_labeled_tree(30, seed=seed))
    assert says_yes("clique-coloring", of("comparability"))
    assert says_yes("circular-permutation", nx.cycle_graph(6))
    assert not says_yes("vertex-partitioning", of("p4-comparability"))


def test_the_complement_is_oriented_from_the_lists_of_g():
    for graph in small_graphs(6):
        result = algorithms.run("vertex-partitioning", graph, complement=True).result
        check_order(nx.complement(nx.relabel_nodes(graph, str)), result)
    work = [
        algorithms.run("vertex-partitioning", nx.path_graph(n), complement=True).cost.parts[1].work
        for n in (30, 120)
    ]
    assert work[1] < 6 * work[0]  # the complement has 16 times the edges


@pytest.mark.parametrize("family", FAMILIES)
def test_the_sequential_decomposition(family):
    for seed in range(12):
        graph, ram = generate(family, 4 + seed % 6, seed).graph, Ram()
        indexed = IndexedGraph(graph)
        drive((decomposition := Decomposition(ram, load_graph(ram, indexed))).run())
        check_tree(graph, decomposition.tree.decode(indexed.names, ("series", "parallel", "prime")))


def test_a_pivot_costs_its_degree_and_sends_neighbours_away():
    def pivot(n):
        ram = Ram()
        partition = Partition(ram, load_graph(ram, IndexedGraph(nx.path_graph(n))))
        partition.begin(range(n))
        partition.isolate(2)
        ram.round("")
        partition.pivot(2)
        return ram.round("")

    assert pivot(10).work == pivot(200).work
    assert {*pivot(10).memory["row"][-2:]} == {1, 3}


def test_no_vertex_pivots_more_than_log_n_times_in_a_pass():
    rounds = algorithms.steps("vertex-partitioning", permutation_graph(128, 3))
    pivots = [(s.stack[1].serial, s.about["vertex"]) for s in rounds if s.path[-1] == "pivot"]
    assert 1 < max(map(pivots.count, pivots)) <= 7


def test_every_module_is_in_the_p4_tree(sweep):
    for graph in (graph for n in range(1, 8) for graph in sweep(n)[0]):
        graph = shuffled(graph, graph.size(), str)
        tree = algorithms.run("p4-tree", graph).result["tree"]
        assert sorted(leaves(tree)) == sorted(graph)
        family = {frozenset([v]) for v in graph}
        for node in (node for node in nodes_of(tree) if "type" in node):
            parts = [frozenset(leaves(child)) for child in node["children"]]
            assert len(parts) in (range(2, 8) if node["type"] == "degenerate" else (4, 5))
            sizes = range(2, len(parts) + 1) if node["type"] == "degenerate" else [len(parts)]
            family |= {frozenset().union(*c) for k in sizes for c in combinations(parts, k)}
        subsets = (set(c) for k in range(1, len(graph) + 1) for c in combinations(graph, k))
        assert {frozenset(s) for s in subsets if is_module(graph, s)} <= family


@pytest.mark.parametrize("seed", range(20))
def test_four_cycles_keep_the_six_sets_apart(seed):
    graph = nx.gnp_random_graph(random.Random(seed).randint(9, 30), 0.15 + seed / 30, seed)
    *_, last = algorithms.steps("p4-tree", graph)
    a, b, c, d = (set(graph[v]) for v in last.about["p4"])
    assert nx.is_isomorphic(graph.subgraph(last.about["p4"]), nx.path_graph(4))
    sets = [b - c - d, a & c - d, b & d - a, c - b - a, a & b & c & d | {*graph} - a - b - c - d]
    sets.insert(4, {*graph}.difference(*sets))
    assert [set(np.flatnonzero(last.memory["set"] == k)) for k in range(6)] == sets
    classes = last.memory["class"]
    assert all(any({*np.flatnonzero(classes == k)} <= s for s in sets) for k in classes)


@pytest.mark.parametrize(("cycle", "is_enough"), [("abcde", False), ("eabcd", True)])
def test_the_cycle_must_start_with_e(cycle, is_enough):
    """On this path f is in E and u is in U, so they must part."""
    ram, graph = Ram(), IndexedGraph(nx.path_graph("ufabcde"))
    partition = Partition(ram, load_graph(ram, graph))
    partition.begin(range(7))
    partition.isolate(graph.vertex("e"))
    for name in 4 * cycle:
        partition.pivot(graph.vertex(name))
    assert (partition.class_of[0] != partition.class_of[1]) == is_enough
