"""Small examples that are not part of the input, for terms, ideas and opening pictures.

An example is written as text. "a:20,32 b:70,32" places two nodes, and "a-b" joins them.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import networkx as nx

from ..graphs import Document
from ..scene.model import CANVAS, TERM_PICTURE, Edge, Grid, Node, Panel, Style, Thing
from .drawn_graph import DrawnGraph
from .graph_view import EDGE, VERTEX

STRESSED = Style("orange", 0.25, 2.4)
_EDGE_STYLES = {"-": EDGE, ">": EDGE, "=": STRESSED, "»": STRESSED, "~": EDGE._replace(dashed=True)}
_NODE = re.compile(r"(\S+):(\d+),(\d+)(\*?)")
_EDGE = re.compile(r"([^\s>=»~-]+)([>=»~-])([^\s/]+)/?(\S*)")


def draw_example(
    places: str,
    edges: str = "",
    styles: Mapping[str, Style] | None = None,
    *,
    title: str = "",
    full_size: bool = False,
) -> Panel:
    """Draw an example, by default small enough for the card of a term.

    A node's label is its name up to a dot. A * after its place stresses it, and `styles` gives it
    any other style by name. An edge is plain (-), an arc (>), stressed (=), a stressed arc (») or
    dashed (~), and "a-c/20" bends it.

    With `full_size`, the example is for one of the two main pictures. A node is then labelled with
    its first letter, and its id is "x" and its name, so that it cannot be taken for a vertex of G.
    """
    things: list[Thing] = []
    prefix = "x" if full_size else ""
    for name, x, y, star in _NODE.findall(places):
        style = (styles or {}).get(name, STRESSED if star else VERTEX)
        node = Node(prefix + name, int(x), int(y), name[0], style)
        small = node._replace(label=name.split(".")[0], w=19, h=19, font=12)
        things.append(node if full_size else small)
    for u, sign, v, bend in _EDGE.findall(edges):
        style = _EDGE_STYLES[sign]
        things.append(Edge(prefix + u, prefix + v, style, sign in ">»", bend=int(bend or 0)))
    return Panel(title, "", tuple(things), CANVAS if full_size else TERM_PICTURE)


@cache
def example_graph(edges: str) -> DrawnGraph:
    """Make the graph with these edges, so that a lesson can draw it as it draws its input."""
    pairs = [(u, v) for u, _, v, _ in _EDGE.findall(edges)]
    graph: nx.Graph[str] = nx.empty_graph(sorted({v for pair in pairs for v in pair}))
    graph.add_edges_from(pairs)
    return DrawnGraph(Document(graph, "example"), len(graph))


def as_example(panel: Panel, of: str) -> Panel:
    """Mark a picture of an `example_graph`. Its vertices are not G's, so they highlight nothing."""
    things = (t if isinstance(t, Grid) else t._replace(refs=(), tip="") for t in panel.things)
    return replace(panel, note=f"An example, for {of}.", things=tuple(things))
