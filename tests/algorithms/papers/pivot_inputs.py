"""Random inputs for P4-comparability by pivots."""

import random
from collections import defaultdict

import networkx as nx

from algorithms.indexed_graph import IndexedGraph
from algorithms.partitioning.graph import load_graph
from algorithms.partitioning.p4_pivots import prepare_p4_trees
from algorithms.partitioning.p4_pivots.local_tree import COTREE_NODES, LEAF
from algorithms.partitioning.tree import PRIME
from algorithms.pram.ram import Ram
from tests.helpers import drive, shuffled


def numbered(graph, seed):
    return nx.convert_node_labels_to_integers(shuffled(graph, seed))


def prepared(graph):
    ram = Ram()
    return drive(prepare_p4_trees(ram, load_graph(ram, IndexedGraph(graph, len(graph)))))


class Trees:
    """Of a prime graph, as sets of vertices."""

    def __init__(self, graph):
        self.orienter, self.n = (orienter := prepared(graph)), len(graph)
        self.kind, self.vertex = orienter.local.kind.decode(), orienter.local.vertex.decode()
        self.local, self.local_children = self._sets(orienter.local.links.parent.decode())
        self.p4, self.p4_children = self._sets(orienter.p4.links.parent.decode())

    def _sets(self, parent):
        below, children = defaultdict(frozenset), defaultdict(list)
        for t, above in enumerate(parent):
            children[above].append(t)
            node = t if self.kind[t] == LEAF and above >= 0 else -1
            while node >= 0:
                below[node] |= {self.vertex[t]}
                node = parent[node]
        return dict(below), children

    def fits(self, members):
        return members in self.p4.values() or any(
            members == {v for c in self.p4_children[t] if self.p4[c] <= members for v in self.p4[c]}
            for t in self.p4
            if self.kind[t] in COTREE_NODES
        )

    def one_pass(self, v, complement=False):
        self.orienter._start(self.n, v)
        yield self.orienter.ram.round("")
        yield from self.orienter._refine(self.n, complement)

    def row(self, v, complement):
        drive(self.one_pass(v, complement))
        assert self.orienter.partition.is_discrete
        return list(self.orienter.partition.vertices())


def random_primes(make, count):
    """The prime quotients of random graphs."""
    for seed in range(count):
        orienter = prepared(graph := numbered(make(seed), seed))
        for t in (t for t, kind in enumerate(orienter.tree.kind.decode()) if kind == PRIME):
            yield numbered(graph.subgraph(list(orienter._quotient(t))), seed)


def any_graph(seed):
    dice = random.Random(seed)
    graph = nx.random_labeled_tree(n := dice.randint(8, 20), seed=seed)
    graph.add_edges_from(dice.sample(range(n), 2) for _ in range(dice.choice([0, 2, 5, 30])))
    return nx.complement(graph) if seed % 3 == 0 else graph
