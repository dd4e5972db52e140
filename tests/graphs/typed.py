"""Ways in which people type a graph."""

import random

import networkx as nx

from tests.graphs.styles import EDGES, FROM_ZERO, NUMBERED, WHOLE

STYLES = EDGES | WHOLE | NUMBERED | FROM_ZERO
NAMES = {
    "from 0": [str(k) for k in range(12)],
    "from 1": [str(k) for k in range(1, 13)],
    "gaps": [str(k * k + 10) for k in range(12)],
    "letters": list("abcdefghijkl"),
    "capitals": list("ABCDEFGHIJKL"),
    "indexed": [f"v{k}" for k in range(1, 13)],
    "words": "Oslo Rome Łódź Bern Kyiv Lima Baku Doha Riga Graz Pisa Köln".split(),  # noqa: SIM905
    "Greek": list("αβγδεζηθικλμ"),
}


def random_graph(style, seed):
    """With two edges or more. The first vertex has one, to show where the numbers start."""
    chance = random.Random(f"{style} {seed}")
    kinds = list(NAMES)[: 1 if style in FROM_ZERO else 2 if style in NUMBERED else None]
    n = chance.randint(3, 12)
    graph = nx.gnp_random_graph(n, chance.choice([0.15, 0.3, 0.6, 0.9]), chance)
    graph.add_edges_from([(0, chance.randrange(2, n)), (1, chance.randrange(2, n))])
    graph = nx.relabel_nodes(graph, dict(enumerate(NAMES[chance.choice(kinds)])))
    for u, v in graph.edges:
        graph[u][v]["w"] = chance.randint(1, 9)
    order = list(graph.edges)
    if chance.random() < 0.5:
        order = [chance.sample(edge, 2) for edge in chance.sample(order, len(order))]
    graph.graph["order"] = order
    if style in EDGES:
        graph.remove_nodes_from(list(nx.isolates(graph)))
    return graph
