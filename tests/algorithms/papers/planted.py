"""Graphs with planted modules."""

from itertools import combinations

import networkx as nx

from tests.helpers import permutation_graph, shuffled


def numbered(graph, seed):
    return nx.convert_node_labels_to_integers(shuffled(graph, seed))


def random_order(n, dice):
    dag = nx.empty_graph(n, nx.DiGraph)
    dag.add_edges_from(pair for pair in combinations(range(n), 2) if dice.random() < 2.5 / n)
    return nx.transitive_closure_dag(dag).to_undirected()


def with_modules(dice):
    """Comparability graphs, put in place of vertices of one another."""

    def piece():
        n = dice.randint(2, 8)
        return dice.choice([random_order(n, dice), permutation_graph(n, dice.random())])

    graph = piece()
    for _ in range(dice.randint(1, 6)):
        v, n = dice.choice(list(graph)), len(graph)
        graph = nx.disjoint_union(graph, piece())
        graph.add_edges_from([(u, w) for u in graph[v] for w in range(n, len(graph))])
        graph.remove_node(v)
        graph = numbered(graph, dice.random())
    return graph
