"""The simplices of the least edges, and the drawings of them that several lemmas share."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import networkx as nx

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing
from ...pictures.graph_view import VERTEX, Drawing, EdgeStyle
from ...scene.model import Edge, Panel, Style, Thing
from .colours import colour_classes
from .small_drawings import cropped, spanned, without_legend
from .spans import SMALL, span_name

FILLED = Style("ink", 0.25, 2.4)
PASSED_OVER = Style("faint", width=1.3, dashed=True, meaning="edge that was not chosen")


@cached_until_changed
def chosen_view(G: DrawnGraph, colour: Values, directed: bool) -> Panel:
    classes = [c._replace(edges=c.edges[:1]) for c in colour_classes(G, colour)]
    forward = G.graph.tails < G.graph.heads
    drawing = class_drawing(G, classes, PASSED_OVER, forward if directed else None)
    return drawing.panel(
        "The least arcs" if directed else "The chosen edges", "The least of each colour."
    )


def simplices_ahead(G: DrawnGraph, classes: Sequence[EdgeClass]) -> list[list[int]]:
    """List the corners of each simplex, the largest first, before the run has found them."""
    chosen: nx.Graph[int] = nx.Graph([G.arcs[c.edges[0]] for c in classes])
    parts = nx.biconnected_component_edges(chosen)
    blocks = [sorted({v for edge in edges for v in edge}) for edges in parts]
    return sorted(blocks, key=lambda corners: (-len(corners), corners))


def colours_of(G: DrawnGraph, classes: Sequence[EdgeClass], simplex: list[int]) -> list[EdgeClass]:
    return [c for c in classes if {*G.arcs[c.edges[0]]} <= {*simplex}]


class Swap(NamedTuple):
    """A triangle x, y, z of least arcs, and a vertex w that can stand in for x."""

    x: int
    y: int
    z: int
    w: int
    part: frozenset[int]  # the supervertex of x
    colours: list[EdgeClass]


def find_swap(G: DrawnGraph, classes: Sequence[EdgeClass]) -> Swap | None:
    for corners in simplices_ahead(G, classes) if G.n <= SMALL else ():
        for x in corners if len(corners) > 2 else ():
            y, z = [v for v in corners if v != x][:2]
            colours = colours_of(G, classes, [x, y, z])
            part = frozenset.intersection(*(c.vertices for c in colours if x in c.vertices))
            if apart := [w for w in part - {x} if (x, w) not in G.arc]:
                return Swap(x, y, z, min(apart), part, colours)
    return None


def colour_style(
    G: DrawnGraph, classes: Sequence[EdgeClass], x: int, y: int, arrow: bool = False
) -> EdgeStyle:
    a = G.arc[min(x, y), max(x, y)]
    return EdgeStyle(Style(next(c.color for c in classes if a in c.edges), width=3.6), arrow)


def swap_drawing(G: DrawnGraph, swap: Swap, arcs: Collection[int], title: str) -> Panel:
    """Draw only the triangle's colours, in thin lines, with these arcs in bold."""
    drawing = Drawing(G, None, dict.fromkeys(swap.part, FILLED))
    for c in swap.colours:
        for a in c.edges:
            drawing.arcs[a] = EdgeStyle(
                Style(c.color, 0, 5.5 if a in arcs else 1, a not in arcs), False
            )
    return cropped(without_legend(drawing, title), {v for c in swap.colours for v in c.vertices})


def find_outsider(G: DrawnGraph, classes: Sequence[EdgeClass]) -> tuple[int, list[int]] | None:
    """Find a vertex that sees the span of a multiplex from outside. Return it with that span."""
    for corners in simplices_ahead(G, classes) if G.n <= SMALL else ():
        span = sorted({v for c in colours_of(G, classes, corners) for v in c.vertices})
        for x in range(G.n):
            if x not in span and (x, span[0]) in G.arc:
                return x, span
    return None


def fan(G: DrawnGraph, classes: Sequence[EdgeClass], x: int, span: Sequence[int]) -> list[Thing]:
    """Draw the edges from x, which is on top, to a row of vertices."""
    pitch = G.widest(28) + 30
    return [
        G.vertex(x, (pitch * (len(span) - 1) / 2, 0), VERTEX, 28),
        *(G.vertex(v, (pitch * k, 90), FILLED, 28) for k, v in enumerate(span)),
        *(Edge(f"v{x}", f"v{v}", colour_style(G, classes, x, v).style) for v in span),
    ]


def overlap_drawings(G: DrawnGraph, colour: Values) -> tuple[Panel, ...]:
    """Draw two spans that partly overlap and their union, or one span if no two overlap."""
    if G.n > SMALL:
        return ()
    classes = colour_classes(G, colour)
    colours = colours_of(G, classes, simplices_ahead(G, classes)[0])
    if len(colours) == 1:
        c = min(classes, key=lambda c: len(c.vertices))
        return (spanned(G, [c], f"Nothing to merge: {c.name} spans {span_name(G, c.vertices)}"),)
    one, other = colours[1:3]
    union = {v for c in colours for v in c.vertices}
    panels = (
        spanned(G, [one], f"{one.name}: {G.set_name(one.vertices)}"),
        spanned(G, [other], f"{other.name}: {G.set_name(other.vertices)}"),
        spanned(G, colours, f"Merged: {span_name(G, union)}"),
    )
    return tuple(cropped(panel, union) for panel in panels)
