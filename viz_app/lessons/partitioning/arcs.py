"""Pictures of the edges, or the non-edges, directed along an order."""

from collections.abc import Mapping, Sequence

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.certificates import order_view
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle, without_arc_refs
from ...scene.model import Edge, Panel, Style

Pair = tuple[int, int]

ARC = Style("blue", width=2.2, meaning="directed along the order")
CO_ARC = Style("purple", width=1.8, dashed=True, meaning="non-edge, directed along the order")
FAULT = Style("alert", 0.15, 3, meaning="fails the test")
MOST_NON_EDGES = 60  # more would hide G


def forward(G: DrawnGraph, rank: Values, complement: bool) -> list[Pair]:
    """List the edges, or the non-edges, from a lower rank to a higher one."""
    tails, heads = np.nonzero((G.graph.adjacent != complement) & (rank[:, None] < rank))
    return list(zip(tails.tolist(), heads.tolist(), strict=True))


def along(G: DrawnGraph, rank: Values, complement: bool) -> dict[Pair, Style]:
    """Give each forward arc its style, or give none if there are too many to draw."""
    if not G.is_drawn or (complement and G.n * (G.n - 1) // 2 - G.m > MOST_NON_EDGES):
        return {}
    return dict.fromkeys(forward(G, rank, complement), CO_ARC if complement else ARC)


def with_arcs(G: DrawnGraph, arcs: Mapping[Pair, Style], faint: bool = False) -> Drawing:
    """Draw G with an arrow on each pair, whether or not it is an edge."""
    drawing = Drawing(G, FAINT if faint else EDGE)
    for pair, style in arcs.items():
        join(drawing, pair, style, arrow=True)
    return drawing


def join(drawing: Drawing, pair: Pair, style: Style, arrow: bool = False) -> None:
    G = drawing.G
    if pair in G.arc:
        drawing.mark_arc(G.arc[pair], EdgeStyle(style, arrow))
    elif G.is_drawn:
        ends = {f"v{v}" for v in pair}
        kept = (
            t
            for t in drawing.extra
            if not (isinstance(t, Edge) and not t.depth and {*t[:2]} == ends)
        )
        bend = G.complement.bend(*pair) if G.n <= 20 else 0
        edge = Edge(f"v{pair[0]}", f"v{pair[1]}", style._replace(dashed=True), arrow, bend=bend)
        drawing.extra[:] = [*kept, edge]


def mark_fault(drawing: Drawing, vertices: Sequence[int]) -> None:
    """Mark vertices that fail a test, and the edge or non-edge between the first and the last."""
    drawing.vertices.update(dict.fromkeys(vertices, FAULT))
    if vertices[0] != vertices[-1]:
        pair = (vertices[0], vertices[-1])
        meaning = "the edge at fault" if pair in drawing.G.arc else "the missing edge"
        join(drawing, pair, Style("alert", width=3.4, meaning=meaning))


def in_order(G: DrawnGraph, order: Values, arcs: Mapping[Pair, Style], complement: bool) -> Panel:
    """Draw the vertices from left to right, with these arcs of G or of its complement."""
    source = G.complement if complement else G
    panel = order_view(
        source, order.tolist(), {source.arc[pair]: EdgeStyle(style) for pair, style in arcs.items()}
    )
    return without_arc_refs(panel) if complement else panel


@cached_until_changed
def whole_order(G: DrawnGraph, order: Values, complement: bool) -> tuple[Panel, Panel]:
    """Draw G with all arcs of a finished order, and draw that order."""
    rank = np.argsort(order)
    arcs = dict.fromkeys(forward(G, rank, complement), CO_ARC if complement else ARC)
    on_g = along(G, rank, True) if complement else arcs
    return with_arcs(G, on_g, complement).panel(), in_order(G, order, arcs, complement)
