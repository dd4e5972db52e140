"""Helpers for the small drawings beside a lemma."""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from algorithms.certificates.p4 import p4_through

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import draw_example
from ...scene.model import Edge, Node, Panel, Thing
from ...scene.text import text_width

MOST_SEARCHED = 16  # in a graph with more vertices, a lemma is drawn on an example
IN_A_ROW = "0:0,40 1:70,40 2:140,40 3:210,40"  # the places of four vertices


def draw_lemma(title: str, places: str, edges: str, names: Sequence[str], *extra: Thing) -> Panel:
    """Draw an example whose nodes 0, 1, ... get the given names."""

    def bold(thing: Thing) -> Thing:
        if isinstance(thing, Node):
            label = names[int(thing.id)]
            return thing._replace(label=label, w=_width(label), h=24, font=14)
        assert isinstance(thing, Edge)
        return thing._replace(style=thing.style._replace(width=1.4 * thing.style.width))

    return Panel(title, "", (*map(bold, draw_example(places, edges).things), *extra))


def _width(label: str) -> float:
    return max(24, text_width(label, 14) + 8)


def names_or_example(
    G: DrawnGraph, path: Sequence[int] | None, example: str
) -> tuple[list[str], str]:
    """Name the vertices of a path of G, or else of an example, and start a caption for them."""
    return ([G.labels[v] for v in path], "In G") if path else ([*example], "An example")


def p4_at(G: DrawnGraph, root: int) -> list[int] | None:
    """Find a P4 whose second vertex is the root, if G is small enough to search."""
    adjacent = G.graph.adjacent
    around = np.flatnonzero(adjacent[root]).tolist() if G.n <= MOST_SEARCHED else []
    found = (p4_through(adjacent, x, root, y) for x, y in permutations(around, 2))
    return next(filter(None, found), None)
