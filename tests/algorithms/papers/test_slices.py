"""The pivots that slices steer: the order, the facts that its proof needs, and its work."""

import random
from itertools import combinations

import networkx as nx
import pytest

from algorithms.indexed_graph import IndexedGraph
from algorithms.partitioning.graph import load_graph
from algorithms.partitioning.partition import Partition
from algorithms.partitioning.slices import prepare_slices, search, sources
from algorithms.partitioning.slices.forests import Forests
from algorithms.partitioning.slices.peel import Peel
from algorithms.partitioning.slices.row import Row
from algorithms.pram.ram import Ram
from tests.algorithms.papers.modules import is_module, is_transitive
from tests.algorithms.papers.planted import numbered, with_modules
from tests.helpers import permutation_graph, threshold_graph


def from_pairs(pairs):
    graph = nx.empty_graph(int(max(pairs)) + 1)
    graph.add_edges_from((int(u), int(v)) for u, v in pairs.split())
    return graph


def rounds(graph, *complements):
    ram = Ram()
    schedule = yield from prepare_slices(ram, load_graph(ram, IndexedGraph(graph, len(graph))))
    for complement in complements:
        yield from schedule.orient(complement)


def directs(graph, last, complement):
    place = last.memory["co_position" if complement else "position"].tolist()
    assert sorted(place) == list(graph)
    pairs = nx.non_edges(graph) if complement else graph.edges
    return is_transitive({tuple(sorted(pair, key=place.__getitem__)) for pair in pairs})


def is_comparability(graph):
    """Gallai: no arc forces its own reverse."""
    forcing = nx.Graph()
    for y in graph:
        for x, z in combinations(graph[y], 2):
            if not graph.has_edge(x, z):
                forcing.add_edges_from([((x, y), (z, y)), ((y, x), (y, z))])
    return not any(arc[::-1] in c for c in nx.connected_components(forcing) for arc in c)


def classes(row, class_of):
    found = {}
    for v in row.tolist():
        found.setdefault(class_of[v], []).append(v)
    return list(found.values())


@pytest.fixture
def audited(monkeypatch):
    """Orients G and its complement, and asserts the proof's facts at every pivot."""
    lists, pivot = [], Partition.pivot

    def recorded(self, x, near=False, among=None):
        if among is not None:
            lists.append((x, among := list(among)))
        pivot(self, x, near, among)

    monkeypatch.setattr(Partition, "pivot", recorded)

    def verdicts(graph):
        found, used, before = [], set(), []
        for s in rounds(graph, False, True):
            step, after = s.path[-1], classes(s.memory["row"], s.memory["class"])
            if "block" in s.path:
                x = s.memory["visited"][s.stack[1].about["x"]]
                own = next(c for c in before if x in c)
            if step == "restart":
                assert is_module(graph, set(own))
            if lists:
                y, among = lists.pop()
                assert len(set(among)) == len(among) and set(among) <= set(graph[y])
                for c in (set(c) for c in before if y not in c and set(c) & set(among)):
                    assert c & set(among) == c & set(graph[y])
                    assert step == "sweep" or c == set(own)
                if step == "near":
                    edges = {(y, z) for z in among}
                    assert s.about["is_first"] or (len(after) > len(before) and not edges & used)
                    used |= edges
            if step == "read":
                assert all(graph[u] == graph[v] for c in after for u, v in combinations(c, 2))
                found.append(directs(graph, s, "complement" in s.path))
                used.clear()
            before = after
        return found

    return verdicts


@pytest.mark.parametrize("n", range(1, 8))
def test_all_small_graphs_and_their_complements(n, sweep, audited, thorough):
    graphs, is_whole = sweep(n)
    for seed in range(2 if thorough and n < 7 else 1):
        found = [audited(numbered(graph, 9999 * seed + k)) for k, graph in enumerate(graphs)]
        assert found == [[is_comparability(g), is_comparability(nx.complement(g))] for g in graphs]
        if is_whole:  # OEIS A123416
            count = [1, 2, 4, 11, 33, 144, 824][n - 1]
            assert [*map(sum, zip(*found, strict=True))] == [count, count]


@pytest.mark.every(8)
@pytest.mark.parametrize("seed", range(40))
def test_random_graphs_with_planted_modules(seed, audited):
    graph = with_modules(random.Random(seed))
    assert audited(graph)[0] and audited(nx.complement(graph))[1]


@pytest.mark.parametrize("seed", range(8))
def test_blocks_and_forests_by_their_definitions(seed):
    graph = nx.gnp_random_graph(14, 0.15 + seed / 10, seed)
    *_, last = rounds(graph)
    memory = {name: values.tolist() for name, values in last.memory.items()}
    graph = nx.relabel_nodes(graph, dict(enumerate(memory["number"])))
    for x in graph:
        labels = {y: [z in graph[y] for z in range(x)] for y in range(x, 14)}
        slice_ = [y for y in labels if labels[y] == max(labels.values())]
        assert slice_ == list(range(x, memory["slice_end"][x]))
        block = nx.node_connected_component(graph.subgraph(slice_), x)
        assert block == set(range(x, memory["block_end"][x]))
        apart = nx.complement(graph.subgraph(block & set(graph[x])))
        ends = memory["forest"][memory["forest_from"][x] : memory["forest_to"][x]]
        forest = apart.edge_subgraph(zip(ends[::2], ends[1::2], strict=True))
        assert len(ends) // 2 == len(apart) - nx.number_connected_components(apart)
        assert forest.size() == len(ends) // 2 and not nx.cycle_basis(forest)


def _never_first(self, y, is_first, pivot=Peel._near_pivot):
    return pivot(self, y, False)


TRAPS = {
    "τ": (sources.Sources, "last", lambda self, x, is_left: x, False, "03 04 13 24 34"),
    "F": (Forests, "neighbours", lambda self, y: (), False, "01 02 03 04 13 14 15 23 24 45"),
    "the first near vertex": (
        *(Peel, "_near_pivot", _never_first, True),
        "01 02 03 05 06 13 14 15 16 24 35 36 45 46 56",
    ),
    "split children first": (
        *(Row, "is_split", lambda self, block: True, True),
        "01 02 04 05 12 13 23 34 35 36 45 56",
    ),
}


@pytest.mark.parametrize("part", TRAPS)
def test_each_part_is_needed(part, monkeypatch):
    owner, name, without, complement, pairs = TRAPS[part]

    def succeeds(graph):
        return directs(graph, [*rounds(graph, complement)][-1], complement)

    with monkeypatch.context() as patch:
        patch.setattr(owner, name, without)
        numberings = (numbered(from_pairs(pairs), seed) for seed in range(300))
        spoiled = next(graph for graph in numberings if not succeeds(graph))
    assert succeeds(spoiled)


def test_a_worked_example(monkeypatch):
    """The ties of both searches are broken by hand."""
    graph, stops = from_pairs("01 02 12 13 14 15 26 45 56"), [7, 3, 3, 6, 6, 6, 7]
    monkeypatch.setattr(search, "visits", lambda P: enumerate(stops))
    monkeypatch.setattr(sources, "tau", lambda *_: [0, 3, 6, 4, 5, 2, 1])
    rows = {}
    for s in (s for s in rounds(graph, False) if "block" in s.path):
        found = classes(s.memory["row"], s.memory["class"])
        row = "|".join("".join(map(str, sorted(c))) for c in found)
        rows.setdefault(row, (s.path[-1], s.about.get("vertex")))
    assert s.memory["block_end"].tolist() == [7, 3, 3, 4, 6, 6, 7]
    assert list(rows.items()) == [
        ("0123456", ("take", None)),
        ("1|023456", ("restart", 1)),
        ("1|6|02345", ("near", 1)),
        ("1|6|034|25", ("descend", 6)),
        ("1|6|4|03|25", ("climb", 5)),
        ("1|6|4|0|3|25", ("near", 2)),
        ("1|6|4|0|3|5|2", ("sweep", 0)),
    ]


def half_graph(n):
    return nx.Graph((i, n + j) for j in range(n // 2) for i in range(j + 1))


def keys(n):
    """The key of a node of a binary tree sees the leaves under it, and the keys two or more levels
    below it."""
    leaves, graph = n // 3, nx.Graph()
    for node in range(1, 2 * leaves):
        above = [node >> k for k in range(node.bit_length())]
        graph.add_edges_from((node, key) for key in above[2:])
        graph.add_edges_from((-node, key) for key in above if node >= leaves)
    return graph


def sparse(n):
    """A permutation that moves nothing far."""
    dice = random.Random(1)
    at = [k + 8 * dice.random() for k in range(n)]
    graph = nx.empty_graph(n)
    graph.add_edges_from((i, j) for j in range(n) for i in range(max(j - 8, 0), j) if at[i] > at[j])
    return graph


FAMILIES = {  # with the smaller size
    "path": (nx.path_graph, 48),
    "keys": (keys, 48),
    "star": (nx.star_graph, 48),
    "sparse": (sparse, 48),
    "matching": (lambda n: nx.Graph((v, v + 1) for v in range(0, n, 2)), 48),
    "half graph": (half_graph, 24),
    "dense": (lambda n: permutation_graph(n, 1), 24),
    "threshold": (threshold_graph, 24),
    "clique": (nx.complete_graph, 24),
    "complement of a path": (lambda n: nx.complement(nx.path_graph(n)), 24),
}


def work_per_size(graph):
    work = sum(s.work for s in rounds(numbered(graph, 1), False, True))
    return work / (len(graph) + graph.size())


@pytest.mark.every(5)
@pytest.mark.parametrize("family", FAMILIES)
def test_the_work_is_linear(family):
    make, n = FAMILIES[family]
    assert work_per_size(make(8 * n)) < min(1.1 * work_per_size(make(n)), 250)
