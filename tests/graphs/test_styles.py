"""A random graph, typed in any accepted style, comes back, or is among the readings offered."""

import random
import re

import networkx as nx
import pytest

from tests.graphs.graph_files import edges_of
from tests.graphs.styles import EDGES, FROM_ZERO, NUMBERED, WHOLE
from viz_app.graphs import read_text
from viz_app.graphs.ambiguity import Ambiguous

STYLES = EDGES | WHOLE | NUMBERED | FROM_ZERO
# As plain edges these need no line to be skipped, or their first line may be an edge.
MAY_ASK = ("a query", "queries", "cases", "three counts", "short heading")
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


def readings(text):
    try:
        return [read_text(text).graph]
    except Ambiguous as choice:
        return [reading.document.graph for reading in choice.readings]


def notes_on(text):
    try:
        return " ".join(read_text(text).notes)
    except Ambiguous:
        return ""


def read_as_counts(text):
    """Now and then a first edge is `n m` for the rest. Nothing tells it from counts."""
    first, *rest = (re.findall(r"\w+", line) for line in text.splitlines())
    if len(first) != 2 or not all(word.isdecimal() for row in (first, *rest) for word in row):
        return False
    return int(first[1]) == len(rest) and all(int(v) <= int(first[0]) for r in rest for v in r)


@pytest.mark.sweep
@pytest.mark.parametrize("style", STYLES)
def test_a_random_graph_comes_back(style, thorough):
    asked, seeds = 0, range(150 if thorough else 15)
    for seed in seeds:
        graph = random_graph(style, seed)
        found = readings(text := STYLES[style](graph))
        if style in EDGES and read_as_counts(text):
            continue
        if style == "a query" and "may also be meant as counts" in notes_on(text):
            continue  # it is a plain list of edges too, and the note says how to insist
        assert (set(graph), edges_of(graph)) in [(set(g), edges_of(g)) for g in found], text
        asked += len(found) > 1
    assert 4 * asked <= len(seeds) or style in MAY_ASK
