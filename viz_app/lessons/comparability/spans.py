"""The vertices that a set of edges spans: words for them, and how they are marked."""

from collections.abc import Collection, Iterable, Sequence
from itertools import islice

import numpy as np

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import EdgeClass
from ...pictures.graph_view import Drawing
from ...scene.model import Panel, Style
from ...scene.theme import series
from ...words import listing

SMALL = 12  # vertices; a larger graph gets no remarks beside them, and no drawing of an idea
WHOLE_SPAN = "all vertices"


def multiplex_color(k: int) -> str:
    """Choose the colour of multiplex k and of its block.

    The first few differ from those of the first colour classes and of the kinds of node.
    """
    return series((4, 5, 6, 1, 2, 3, 0)[k % 7])


def fitting(items: Iterable[str], room: int, total: int | None = None) -> str:
    """List as many items as fit in `room` characters, and count the others.

    If their `total` is given, only the first items are read.
    """
    words = list(items if total is None else islice(items, room // 8))
    total = total or len(words)
    longest = min(len(words) - (total > len(words)), room // 3)
    lists = (listing(words, most, total) for most in range(longest, 1, -1))
    return next((text for text in lists if len(text) <= room), listing(words, 1, total))


def graph_name(G: DrawnGraph) -> str:
    """Name the input graph or its complement, in the middle of a sentence."""
    return "G" if G.name == "G" else "the complement"


def span_name(G: DrawnGraph, vertices: Collection[int]) -> str:
    if len(vertices) < G.n:
        return G.set_name(vertices)
    return WHOLE_SPAN + " that have an edge" * G.lacks_isolated


def span_list(G: DrawnGraph, spans: Iterable[Collection[int]], room: int) -> str:
    """List the spans that fit in `room` characters, with the whole graph last."""
    ordered = sorted(spans, key=lambda span: len(span) == G.n)
    return fitting((G.set_name(s) if len(s) < G.n else "all of G" for s in ordered), room)


def best_example(G: DrawnGraph, classes: Sequence[EdgeClass]) -> EdgeClass:
    """Choose the class with the largest span that leaves a vertex outside, if any does."""
    return max(classes, key=lambda c: len(c.vertices) % G.n)


def splitter(G: DrawnGraph, vertices: Collection[int]) -> tuple[int, int, int] | None:
    """Find an outside vertex, a member that it sees and one that it misses. A module has none."""
    members = sorted(vertices)
    rows = G.graph.adjacent[:, members]
    splits = rows.any(axis=1) & ~rows.all(axis=1)
    splits[members] = False
    for x in np.flatnonzero(splits)[:1].tolist():
        return x, members[rows[x].argmax()], members[rows[x].argmin()]
    return None


def module_view(drawing: Drawing, c: EdgeClass, title: str = "") -> Panel:
    """Fill the span of c, and say beside each other vertex how much of it that one sees."""
    G = drawing.G
    style = Style(c.color, 0.3, 2.4, meaning=f"the module that {c.name} spans")
    drawing.vertices.update(dict.fromkeys(c.vertices, style))
    sees = G.graph.adjacent[min(c.vertices)]
    outside = (v for v in range(G.n) if v not in c.vertices and G.n <= SMALL)
    drawing.badges.update({v: "all" if sees[v] else "none" for v in outside})
    note = "Beside each other vertex: how much of the module it sees."
    if G.name != "G":
        note = "Beside each other vertex: how much it sees in the complement."
    return drawing.panel(title, note * bool(drawing.badges))
