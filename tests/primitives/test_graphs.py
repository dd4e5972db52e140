"""The primitives on graphs."""

import networkx as nx
import pytest

from algorithms.indexed_graph import IndexedGraph
from algorithms.pram import NONE, Pram, ceil_log2
from algorithms.primitives.components import connected_components
from algorithms.primitives.graph import load_graph
from tests.helpers import drive, shuffled

GRAPHS = [
    nx.empty_graph(1),
    nx.empty_graph(4),
    nx.path_graph(2),
    nx.path_graph(65),
    nx.star_graph(20),
    *(shuffled(nx.path_graph(100), seed) for seed in range(4)),
    *(nx.gnp_random_graph(40, 0.02 * (1 + seed % 4), seed) for seed in range(12)),
]


@pytest.mark.parametrize("graph", GRAPHS)
def test_components_get_their_least_vertex(graph):
    graph, pram = nx.convert_node_labels_to_integers(graph), Pram("crew")
    n, width = len(graph), max(d for _, d in graph.degree) + 1
    table = pram.load("table", [[*graph[v], *[NONE] * width][:width] for v in range(n)])
    label = pram.allocate("label", n)
    snapshots = list(connected_components(pram, table, label))
    assert pram.decode(label).tolist() == [
        min(nx.node_connected_component(graph, v)) for v in range(n)
    ]
    assert len({s.stack[1].serial for s in snapshots if s.path[1] == "hook"}) <= ceil_log2(n)


@pytest.mark.parametrize("graph", GRAPHS[:8])
def test_loading_links_the_matrix_and_the_lists(graph):
    pram, indexed = Pram("erew"), IndexedGraph(graph)
    g = drive(load_graph(pram, indexed))
    tail, head, arc, reverse = map(pram.decode, (g.tail, g.head, g.arc, g.reverse))
    assert g.max_degree == max(d for _, d in graph.degree)
    assert arc[tail, head].tolist() == list(range(2 * graph.size()))
    assert (tail[reverse] == head).all() and (head[reverse] == tail).all()
    assert ((arc != NONE) == indexed.adjacent).all()
