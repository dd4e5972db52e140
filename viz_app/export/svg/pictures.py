"""The nodes and edges of a panel, as the page's Cytoscape canvas draws them."""

import re
from collections.abc import Collection, Mapping
from math import hypot, sqrt

from ...scene.layout import Point
from ...scene.model import Edge, Grid, Node, Panel
from .. import fonts
from .grids import draw_grid
from .pen import Box, Pen

_INVITATION = re.compile(r"\b(Click|Hover|Drag) [^.]*\.")  # these work only in the page


def note_of(panel: Panel) -> str:
    return _INVITATION.sub("", panel.note).strip()


def draw_panel(pen: Pen, panel: Panel, box: Box, lit: Collection[str] = ()) -> list[str]:
    """Draw a panel's picture, centred in `box`. Things with a ref in `lit` get a halo."""
    nodes = {thing.id: thing for thing in panel.things if isinstance(thing, Node)}
    edges = sorted(
        (t for t in panel.things if isinstance(t, Edge)), key=lambda e: (e.depth, e.style.width)
    )
    curves = [(edge, _curve(edge, nodes)) for edge in edges]
    bounds = _bounds(panel, [node for node in nodes.values() if node.opacity])
    zoom = min(box.w / bounds.w, box.h / bounds.h)
    x, y = (
        box.x + (box.w - bounds.w * zoom) / 2 - bounds.x * zoom,
        box.y + (box.h - bounds.h * zoom) / 2 - bounds.y * zoom,
    )

    def is_lit(thing: Node | Edge) -> bool:
        return any(ref in lit for ref in thing.refs)

    return [
        f'<g transform="translate({x:.1f} {y:.1f}) scale({zoom:.4f})">',
        *(
            part
            for thing in panel.things
            if isinstance(thing, Grid)
            for part in draw_grid(pen, thing)
        ),
        *(_faded(edge, _band(pen, edge, nodes)) for edge in edges if edge.depth),
        *(
            _faded(node, _node(pen, node, False))
            for node in nodes.values()
            if node.shape == "backdrop"
        ),
        *(
            _faded(edge, _edge(pen, edge, curve, is_lit(edge)))
            for edge, curve in curves
            if not edge.depth
        ),
        *(_faded(edge, _edge_label(pen, edge, curve)) for edge, curve in curves if edge.label),
        *(
            _faded(node, _node(pen, node, is_lit(node)))
            for node in nodes.values()
            if node.shape != "backdrop"
        ),
        "</g>",
    ]


def _faded(thing: Node | Edge, drawn: str) -> str:
    if thing.opacity == 1:
        return drawn
    return f'<g opacity="{thing.opacity:.2f}">{drawn}</g>' * (thing.opacity > 0)


def _bounds(panel: Panel, nodes: Collection[Node]) -> Box:
    """Return the panel's box, extended to hold any node that the user has dragged out of it."""
    left, top = (
        min([0, *(n.x - n.w / 2 - 2 for n in nodes)]),
        min([0, *(n.y - n.h / 2 - 2 for n in nodes)]),
    )
    right = max([panel.size[0], *(n.x + n.w / 2 + 2 for n in nodes)])
    bottom = max([panel.size[1], *(n.y + n.h / 2 + 2 for n in nodes)])
    return Box(left, top, right - left, bottom - top)


def _is_circle(node: Node) -> bool:
    return node.shape == "round" and node.w == node.h


def _node(pen: Pen, node: Node, is_lit: bool) -> str:
    paint, box = (
        pen.paint(node.style),
        Box(node.x - node.w / 2, node.y - node.h / 2, node.w, node.h),
    )
    if node.shape == "text":
        return pen.text(node.label, node.x, node.y, node.font, paint.text)
    radius = (
        node.w / 2
        if _is_circle(node)
        else 0
        if min(node.w, node.h) < 18
        else min(8, node.h / 4, node.w / 4)
    )
    halo = pen.rect(box.inset(-6, -6, -6, -6), "halo", radius + 6, ' opacity="0.6"') * is_lit
    shape = pen.rect(box, paint.fill, radius, pen.stroke(node.style, "4 2")) * bool(
        node.style.width or node.style.fill
    )
    return (
        halo
        + shape
        + pen.text(node.label, node.x, node.y, node.font, paint.text, "middle", room=node.w + 2)
    )


def _curve(edge: Edge, nodes: Mapping[str, Node]) -> tuple[Point, Point, Point]:
    """Return an edge's start, control point and end. The ends lie on the nodes' outlines."""
    a, b = nodes[edge.source], nodes[edge.target]
    length = hypot(b.x - a.x, b.y - a.y) or 1
    aside = 2 * edge.bend / length
    control = ((a.x + b.x) / 2 - aside * (b.y - a.y), (a.y + b.y) / 2 + aside * (b.x - a.x))
    start, end = (
        _outline_towards(node, control if edge.bend else (other.x, other.y))
        for node, other in ((a, b), (b, a))
    )
    return start, control if edge.bend else ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), end


def _outline_towards(node: Node, goal: Point) -> Point:
    dx, dy = goal[0] - node.x, goal[1] - node.y
    w, h = (side + node.style.width or 1 for side in (node.w, node.h))  # a mere point has no size
    across, down = dx / w, dy / h
    reach = 2 * (hypot(across, down) if _is_circle(node) else max(abs(across), abs(down))) or 1
    return node.x + dx / reach, node.y + dy / reach


def _edge(pen: Pen, edge: Edge, curve: tuple[Point, Point, Point], is_lit: bool) -> str:
    (x0, y0), (cx, cy), (x, y) = curve
    head, width = "", edge.style.width
    if edge.arrow:
        size, length = 5 + 3.4 * sqrt(width), hypot(x - cx, y - cy) or 1
        dx, dy = size * (x - cx) / length, size * (y - cy) / length
        corners = [(x, y), (x - dx - dy / 2, y - dy + dx / 2), (x - dx + dy / 2, y - dy - dx / 2)]
        points = " ".join(f"{px:.1f},{py:.1f}" for px, py in corners)
        head = f'<polygon points="{points}" fill="{pen.colors[edge.style.color]}"/>'
        x, y = x - 0.9 * dx, y - 0.9 * dy
    path = f'<path d="M{x0:.1f} {y0:.1f}Q{cx:.1f} {cy:.1f} {x:.1f} {y:.1f}" fill="none"'
    halo = f'{path} stroke="{pen.colors["halo"]}" stroke-width="12" opacity="0.6"/>' * is_lit
    return f"{halo}{path}{pen.stroke(edge.style)}/>{head}"


def _edge_label(pen: Pen, edge: Edge, curve: tuple[Point, Point, Point]) -> str:
    x, y = ((start + 2 * control + end) / 4 for start, control, end in zip(*curve, strict=True))
    w = fonts.width(edge.label, 13) + 4
    return pen.rect(Box(x - w / 2, y - 8, w, 16), "panel", 3) + pen.text(
        edge.label, x, y, 13, anchor="middle"
    )


def _band(pen: Pen, edge: Edge, nodes: Mapping[str, Node]) -> str:
    a, b = nodes[edge.source], nodes[edge.target]
    look = f'stroke="{pen.paint(edge.style).fill}" stroke-width="{edge.style.width:g}"'
    return f'<path d="M{a.x:.1f} {a.y:.1f}L{b.x:.1f} {b.y:.1f}" {look} stroke-linecap="round"/>'
