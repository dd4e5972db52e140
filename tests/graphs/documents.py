"""Graphs with any names, for the tests that write one and read it back."""

import networkx as nx
from hypothesis import strategies as st

from viz_app.graphs import Document

AWKWARD = ["constructor", "(1,2)", "<img src=x>", "λόγος", "W" * 200, "#", "a b", '"', "a-b", "7"]


@st.composite
def documents(draw, letters=st.characters(codec="utf-8")):  # noqa: B008
    name = st.sampled_from(AWKWARD) | st.text(letters, min_size=1)
    names = draw(st.lists(name, min_size=1, max_size=8, unique=True))
    graph = nx.gnp_random_graph(len(names), 0.4, draw(st.integers(0, 999)))
    at = {v: (40 * k, draw(st.integers(-99, 99))) for k, v in enumerate(names)}
    has_positions = len(names) > 1 and draw(st.booleans())
    graph = nx.relabel_nodes(graph, dict(enumerate(names)))
    return Document(graph, "test", positions=at if has_positions else {})


def same(one, other):
    edges = [set(map(frozenset, graph.edges)) for graph in (one, other)]
    return list(one) == list(other) and edges[0] == edges[1]
