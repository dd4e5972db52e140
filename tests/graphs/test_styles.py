"""A random graph, typed in any accepted style, comes back, or is among the readings offered."""

import re

import pytest

from tests.graphs.graph_files import edges_of
from tests.graphs.styles import EDGES
from tests.graphs.typed import STYLES, random_graph
from viz_app.graphs import read_text
from viz_app.graphs.ambiguity import Ambiguous

# As plain edges these need no line to be skipped, or their first line may be an edge.
MAY_ASK = ("a query", "queries", "cases", "three counts", "short heading")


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
        if style == "a query" and len(graph) - 1 == graph.size() == len(found[0]):
            continue  # with the query as an edge, `m n` counts the rest exactly
        assert (set(graph), edges_of(graph)) in [(set(g), edges_of(g)) for g in found], text
        asked += len(found) > 1
    assert 4 * asked <= len(seeds) or style in MAY_ASK
