"""The paper's own pivots: the order, the trees and marks by their definitions, and the gaps."""

import random
from functools import cache
from itertools import combinations, groupby, pairwise

import networkx as nx
import pytest

import algorithms
from algorithms.indexed_graph import IndexedGraph
from algorithms.partitioning.cotree import Subgraph
from algorithms.partitioning.graph import load_graph
from algorithms.partitioning.p4_pivots import loop, m1resolve
from algorithms.partitioning.p4_pivots.local_tree import COTREE_NODES, LEAF, P4_NODE, S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED, SPLIT, UNSPLIT
from algorithms.partitioning.tree import SERIES
from algorithms.pram.ram import Ram
from tests.algorithms.papers.modules import is_module, is_transitive
from tests.algorithms.papers.orders import CHECKS, COUNTS, check_order
from tests.algorithms.papers.pivot_inputs import Trees, any_graph, numbered, random_primes
from tests.helpers import drive, permutation_graph, shuffled


def classes_in(orienter):
    P = orienter.partition
    return [frozenset(P.members(c)) for c in range(P.count)]


def is_prime(graph):
    """Each pair grows into the smallest module around it."""
    for part in map(set, combinations(graph, 2)):
        while more := {v for v in {*graph} - part if 0 < len(part & {*graph[v]}) < len(part)}:
            part |= more
        if len(part) < len(graph):
            return False
    return len(graph) > 3


def sparse_permutation(seed):
    dice = random.Random(seed)
    at = [k + (12 - seed % 5) * dice.random() for k in range(18 + seed % 9)]
    return nx.Graph((i, j) for i, j in combinations(range(len(at)), 2) if at[i] > at[j])


@pytest.fixture
def primes(thorough):
    return some_primes(thorough)


@cache
def some_primes(thorough):
    small = [graph for graph in nx.graph_atlas_g()[:: 1 if thorough else 13] if is_prime(graph)]
    assert not thorough or len(small) == 1 + 4 + 26 + 260  # OEIS A079473
    return [
        *(numbered(graph, seed) for seed, graph in enumerate(small)),
        *random_primes(any_graph, 60 if thorough else 8),
    ]


@pytest.mark.parametrize("n", range(1, 8))
def test_the_complements_of_all_small_graphs(n, sweep, thorough):
    """test_partitioning has the graphs themselves, under every rule."""

    def is_oriented(graph, pivots):
        result = algorithms.run("vertex-partitioning", graph, pivots=pivots, complement=True).result
        check_order(nx.complement(graph), result)
        return result["member"]

    graphs, is_whole = sweep(n)
    if n > 5 and not thorough:
        graphs, is_whole = random.Random(n).sample(graphs, 20), False
    graphs = [shuffled(graph, seed, str) for seed, graph in enumerate(graphs)]
    found = [is_oriented(graph, "p4-tree") for graph in graphs]
    if is_whole:
        assert sum(found) == COUNTS["vertex-partitioning"][n - 1]
    else:
        assert found == [is_oriented(graph, "halving") for graph in graphs]


@pytest.mark.parametrize("name", list(CHECKS)[1:])
def test_each_application(name):
    for graph in (nx.path_graph(9), nx.complement(nx.path_graph(8)), sparse_permutation(1)):
        graph = shuffled(graph, 1, str)
        results = [algorithms.run(name, graph, pivots=p).result for p in ("p4-tree", "halving")]
        ours, plain = (result.get("member", result.get("solved")) for result in results)
        assert ours == plain
        if ours:
            CHECKS[name](graph, results[0])


@pytest.mark.parametrize("make", [sparse_permutation, lambda seed: permutation_graph(14, seed)])
def test_random_prime_graphs_from_every_start(make, thorough):
    graphs = list(random_primes(make, 10 if thorough else 2))
    for graph, complement in ((graph, c) for graph in graphs for c in (False, True)):
        trees, pairs = Trees(graph), list(nx.non_edges(graph) if complement else graph.edges)
        for last in {trees.row(v, complement)[-1] for v in graph}:
            row = trees.row(last, complement)
            assert is_transitive({tuple(sorted(pair, key=row.index)) for pair in pairs})
    assert max(map(len, graphs)) > 9


def test_the_local_tree_records_the_papers_createtree(primes):
    for graph in primes:
        trees = Trees(graph)
        local, sets = trees.orienter.local, trees.local
        for t in (t for t in sets if trees.kind[t] != LEAF):
            parts = {local.representative[c]: sets[c] for c in trees.local_children[t]}
            if trees.kind[t] in COTREE_NODES:
                inside = graph.subgraph(sets[t])
                apart = nx.complement(inside) if trees.kind[t] == SERIES else inside
                assert {*map(frozenset, nx.connected_components(apart))} == {*parts.values()}
                assert S_NODE not in (kinds := [trees.kind[c] for c in trees.local_children[t]])
                assert P4_NODE not in kinds
                assert all(
                    graph.degree[v] == min(dict(graph.degree(parts[v])).values()) for v in parts
                )
            elif trees.kind[t] == P4_NODE:
                p4, has_s = [*local.cycle(t)][-4:], trees.kind[t - 1] == S_NODE
                assert graph.subgraph(p4).size() == 3 and nx.is_path(graph, p4)
                call = sets[t - 1 if has_s else t]
                a, b, c, d = (call & {*graph[v]} for v in p4)
                assert [parts[v] for v in p4] == [b - c - d, a & c - d, b & d - a, c - b - a]
                u = a & b & c & d | call - a - b - c - d
                below = [sets[c] for c in trees.local_children[t - 1] if has_s and c != t]
                assert sets[t] == call - u and below == ([u | {p4[0]}] if u else [])


def test_each_node_below_the_root_has_a_splitter(primes):
    for graph in primes:
        trees = Trees(graph)
        for u, members in trees.p4.items():
            if 1 < len(members) < len(graph):
                w = trees.orienter.p4.splitter[u]
                assert w not in members and not is_module(graph.subgraph({w, *members}), members)


def misfits(graphs):
    """The classes that do not fit the P4 tree after M1resolve. Between its calls, any vertex is
    split off. On the way, the marks are held to their definition."""
    for graph in graphs:
        trees, dice = Trees(graph), random.Random(graph.size())
        orienter = trees.orienter
        for v in dice.sample(list(graph), 4):
            orienter._start(trees.n, v)
            processed = []
            while not orienter.partition.is_discrete:
                for s in loop.m1resolve(orienter.ram, orienter.marks, False, trees.n):
                    processed.append(
                        (s.about["local"], s.stack[-1].about["iteration"], s.about["vertex"])
                    )
                classes, state = classes_in(orienter), orienter.marks.state.decode()
                for t, members in trees.local.items():
                    assert (state[t] == UNSPLIT) == any(members <= c for c in classes)
                yield from (c for c in classes if not trees.fits(c))
                orienter.partition.isolate(dice.choice(sorted(max(classes, key=len))))
            assert len(processed) == len(set(processed))


def test_every_class_fits_the_tree_after_m1resolve(primes):
    assert list(misfits(primes)) == []


def test_a_p4_node_starts_with_its_representatives_apart_and_ends_with_its_children_apart(primes):
    """Proposition 4.2, in the order in which M1resolve takes the nodes."""
    for graph in primes[::2]:
        trees = Trees(graph)
        for v in list(graph)[:2]:
            rounds = list(trees.one_pass(v))
            cycles = [s for s in rounds if s.path == ("cycle",)]
            for t, own in groupby(cycles, lambda s: s.about["local"]):
                if trees.kind[t] == P4_NODE:
                    own = list(own)
                    before = next(c for array, c in own[0].before.items() if array.name == "class")
                    assert len({*before[list(trees.orienter.local.cycle(t))]}) > 1
                    after = own[-1].memory["class"]
                    parts = [{*after[list(trees.local[c])]} for c in trees.local_children[t]]
                    assert not any(a & b for a, b in combinations(parts, 2))


def test_children_must_come_before_parents(primes, monkeypatch):
    def from_the_top(ram, marks, near, node):
        marks.take_in_splits()
        local = marks.trees
        root = next(t for t in marks.split if local.links.parent[t] < 0)
        while waiting := [t for t in local.links.preorder(root) if marks.state[t] == SPLIT]:
            marks.state[t := waiting[0]] = PROCESSED
            if local.kind[t] != S_NODE:
                yield from m1resolve._process(ram, marks, t, near, node)

    monkeypatch.setattr(loop, "m1resolve", from_the_top)
    assert any(misfits(primes))


def nested_p4s(k):
    """Each path b–c–d has its b joined to all older ones and to 0, on which k² leaves hang."""
    graph = nx.empty_graph(1)
    for b in range(1, 3 * k, 3):
        graph.add_edges_from([*((v, b) for v in range(b)), *pairwise(range(b, b + 3))])
    graph.add_edges_from((0, 3 * k + 1 + leaf) for leaf in range(k * k))
    return graph


def degree_sum(graph):
    """Of the representatives, over n + m."""
    ram = Ram()
    local = loop.LocalTrees(ram, load_graph(ram, IndexedGraph(graph, len(graph))))
    root = drive(local.build(graph))
    chosen = (local.representative[t] for t in local.links.preorder(root) if t != root)
    return sum(graph.degree[v] for v in chosen) / (len(graph) + graph.size())


def test_the_degrees_of_the_representatives_can_sum_to_more_than_n_plus_m(monkeypatch):
    """The paper says that they do not, and leaves the choice of the P4s open."""

    def newest(part, usual=Subgraph.find_p4):
        inside = {*part.at(range(len(part)))}
        paths = [b for b in inside if b % 3 == 1 and part.g.degree(b) > 1 and {0, b + 2} <= inside]
        return (0, b := max(paths), b + 1, b + 2) if paths else usual(part)

    assert degree_sum(nx.path_graph(60)) < 1.1 * degree_sum(nx.path_graph(15))
    monkeypatch.setattr(Subgraph, "find_p4", newest)
    small, medium, large = (degree_sum(nested_p4s(k)) for k in (3, 6, 12))
    assert large - medium > 1.5 * (medium - small) > 0.5  # a logarithm would rise evenly


def test_m1_cannot_stand_in_for_m2_on_the_path_of_13():
    trees = Trees(nx.path_graph(13))
    (root,) = (t for t, members in trees.p4.items() if len(members) == 13)
    parts = sorted(trees.p4_children[root], key=lambda t: min(trees.p4[t]))
    assert trees.kind[root] in COTREE_NODES
    assert [trees.p4[t] for t in parts] == [{*range(5)}, {*range(5, 10)}, {10, 11, 12}]
    assert [trees.orienter.p4.splitter[t] for t in parts[:2]] == [5, 4]
    steps = [(s.path[-1:], classes_in(trees.orienter)) for s in trees.one_pass(12)]
    survivors = [classes for step, classes in steps if step == ("everyone",)]
    assert len(survivors) == 13 and max(survivors[-1], key=len) == {*range(9)}
    assert steps[-1][0] == ("pivot",) and len(steps[-1][1]) == 13
