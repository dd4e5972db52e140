"""Tags and close-ups, which show the vertices that a step names in a picture too fine to read."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from ..scene.layout import Point
from ..scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from .drawn_graph import MOST_CLOSE, DrawnGraph
from .mentions import Mentions

READABLE = 10  # the smallest readable font, after the picture is scaled to a CANVAS
BLURRED = 7  # below this font no label can be read, so a window is better than the whole
TAG = Style("halo", 0.4, 1.8)  # unlike any vertex or edge
OVERVIEW = 64  # the height of the small whole picture above a window
_BARRED = 1e9  # the cost of covering a label
_REACH = 133  # a tag lies nearer than this to its node
_OFFSETS = np.array(
    [r * np.exp(1j * np.pi * k / 8) for r in range(24, _REACH, 12) for k in range(16)]
)


def is_too_fine(panel: Panel) -> bool:
    """Tell whether the panel has a vertex or an arc whose label cannot be read."""
    return bool(panel.close_up) or any(
        _font(panel, node) < READABLE for node in panel.nodes.values() if _is_named(node)
    )


def with_close_up(G: DrawnGraph, panel: Panel, named: Mentions, keeps_whole: bool) -> Panel:
    """Make the named vertices and arcs readable, by a close-up, a window or tags.

    With `keeps_whole`, the picture is not cut down to a window.
    """
    if panel.close_up:
        return panel.close_up(panel, named.vertices)
    nodes = panel.nodes
    found = [node for v in named.vertices if (node := _holder(nodes, f"v{v}"))]
    is_blurred = found and found[0].label and _font(panel, found[0]) < BLURRED
    if is_blurred and not (keeps_whole or panel.layout):
        return _window(panel, nodes, found)
    zoom, tags = _zoom(panel), list[tuple[Node, Node]]()
    for v in named.vertices:
        if node := nodes.get(f"v{v}"):
            tags.append((node, G.vertex(v, (0, 0), TAG, 22)._replace(shape="box", h=18)))
    for a in (G.arc[ends] for ends in named.arcs if ends in G.arc):
        chip = G.chip(a, (0, 0), TAG)
        if (node := nodes.get(chip.id)) and node.tip == chip.tip:  # and not the complement's
            tags.append((node, chip))
    wanted = [(node, tag) for node, tag in tags if _font(panel, node) < READABLE][:MOST_CLOSE]
    return replace(panel, things=(*panel.things, *_placed(wanted, [*nodes.values()], panel, zoom)))


def _zoom(panel: Panel) -> float:
    return min(CANVAS[0] / panel.size[0], CANVAS[1] / panel.size[1])


def _font(panel: Panel, node: Node) -> float:
    return node.font * _zoom(panel) * bool(node.label)


def _is_named(node: Node) -> bool:
    return node.id[:1] in "va" and node.id[1:].isdigit()


def _holder(nodes: Mapping[str, Node], ref: str) -> Node | None:
    """Find the vertex's own node, or else the smallest node that stands for it."""
    around = (node for node in nodes.values() if ref in node.lights)
    return nodes.get(ref) or min(around, key=lambda node: len(node.lights), default=None)


def _placed(
    tags: Sequence[tuple[Node, Node]], nodes: Sequence[Node], panel: Panel, zoom: float
) -> list[Thing]:
    """Place each tag near its node, with a line to it. A tag covers no label and few dots."""
    if not tags:
        return []
    spoken_of = {node.id for node, _ in tags}
    boxes = np.array(
        [
            (n.x, n.y, n.w, n.h, _BARRED if n.label or n.id in spoken_of else 60)
            for n in nodes
            if n.shape != "backdrop"
        ]
    )
    things: list[Thing] = []
    for node, tag in tags:
        w, h = tag.w / zoom, tag.h / zoom
        gaps = abs(boxes[:, :2] - (node.x, node.y)) - (boxes[:, 2:4] + (w, h)) / 2
        xs, ys, ws, hs, costs = boxes[np.hypot(*gaps.clip(0).T) < _REACH / zoom + 4].T
        x, y = node.x + _OFFSETS.real / zoom, node.y + _OFFSETS.imag / zoom
        covers = _meets(x, xs, (w + ws) / 2 + 2) & _meets(y, ys, (h + hs) / 2 + 2)
        cost = abs(_OFFSETS) + covers @ costs
        cost[(x < w / 2) | (x > panel.size[0] - w / 2)] = np.inf
        cost[(y < h / 2) | (y > panel.size[1] - h / 2)] = np.inf
        if cost[best := cost.argmin()] >= _BARRED:
            continue
        at = round(float(x[best]), 1), round(float(y[best]), 1)
        style = TAG._replace(width=round(TAG.width / zoom, 1))
        tag = tag._replace(id=f"tag-{node.id}", x=at[0], y=at[1], w=w, h=h, style=style)
        things += [
            tag._replace(font=tag.font / zoom, follows=node.id, pick=node.pick),
            Edge(tag.id, node.id, style._replace(width=round(1.5 * style.width, 1))),
        ]
        boxes = np.vstack([boxes, (*at, w, h, _BARRED)])
    return things


def _meets(
    places: NDArray[np.float64], middles: NDArray[np.float64], reaches: NDArray[np.float64]
) -> NDArray[np.bool_]:
    """Tell for each place and each box whether they overlap along one axis."""
    apart = places[:, None] - middles
    return np.abs(apart, out=apart) < reaches


def _window(panel: Panel, nodes: Mapping[str, Node], found: Sequence[Node]) -> Panel:
    """Show the part around the first of `found` at full size, with as many others as fit.

    Above it stands the whole picture, with that part framed.
    """
    size = (1.1 * CANVAS[0], 1.1 * CANVAS[1])
    w, h = min(size[0], panel.size[0]), min(size[1] - OVERVIEW - 12, panel.size[1])
    solid = [node for node in nodes.values() if node.shape != "backdrop"]

    corners = [
        (
            min(max(found[0].x - i * w / 8, 0), panel.size[0] - w),
            min(max(found[0].y - j * h / 8, 0), panel.size[1] - h),
        )
        for i in range(1, 8)
        for j in range(1, 8)
    ]
    holds = [_inside(corners, (w, h), among) for among in (found[:1], found, solid)]
    worths = np.column_stack([each.sum(axis=1) for each in holds]).tolist()
    left, top = corners[best := worths.index(max(worths))]
    dx, dy = (size[0] - w) / 2 - left, OVERVIEW + 12 - top
    kept = {
        n.id: n._replace(x=n.x + dx, y=n.y + dy, hint=None)
        for n in compress(solid, holds[-1][best])
    }
    things: list[Thing] = [*kept.values(), *_overview(panel, solid, (left, top, w, h), size[0])]
    for k, edge in enumerate(panel.edges):
        if edge.source in kept and edge.target in kept:
            things.append(edge._replace(hint=None))
        elif not edge.depth and (edge.source in kept or edge.target in kept):
            ends = [nodes[edge.source], nodes[edge.target]]
            near, far = ends if edge.source in kept else ends[::-1]
            ways = ((near.x - left, far.x - near.x, w), (near.y - top, far.y - near.y, h))
            share = min([1, *(((d > 0) * side - at) / d for at, d, side in ways if d)])
            x, y = near.x + share * (far.x - near.x), near.y + share * (far.y - near.y)
            stub = Node(f"cut{k}", x + dx, y + dy, style=Style(width=0), w=1, h=1)
            source, target = (end.id if end is near else stub.id for end in ends)
            things += [
                stub,
                Edge(source, target, Style("faint", width=edge.style.width, dashed=True)),
            ]
    return Panel(panel.title, panel.note or "A close-up of the framed part.", tuple(things), size)


def _inside(corners: Sequence[Point], size: Point, nodes: Sequence[Node]) -> NDArray[np.bool_]:
    """Tell for the window at each corner which of the nodes lie inside it."""
    (w, h), (left, top) = size, np.array(corners).T[..., None]
    xs, ys, ws, hs = np.array([(n.x, n.y, n.w, n.h) for n in nodes]).T
    across, down = 2 * abs(xs - (left + w / 2)) + ws, 2 * abs(ys - (top + h / 2)) + hs
    fits: NDArray[np.bool_] = (across <= w) & (down <= h)
    return fits


def _overview(
    panel: Panel, nodes: Sequence[Node], part: tuple[float, float, float, float], width: float
) -> list[Thing]:
    across, down = 0.6 * width / panel.size[0], OVERVIEW / panel.size[1]

    def shrunk(id: str, x: float, y: float, style: Style) -> Node:
        at = round(0.2 * width + x * across, 1), round(y * down + 2, 1)
        return Node(f"far-{id}", *at, "", style, 4, 4)

    left, top, w, h = part
    frame = shrunk("frame", left + w / 2, top + h / 2, Style("accent", 0.08, 1.5))
    ids = {node.id for node in nodes}
    links = {(t.source, t.target): t for t in panel.edges if not t.depth}
    return [
        frame._replace(w=w * across, h=h * down, shape="backdrop"),
        *(shrunk(n.id, n.x, n.y, Style(n.style.color, 1, 0)) for n in nodes),
        *(Edge(f"far-{s}", f"far-{t}", Style("faint", width=1)) for s, t in links if {s, t} <= ids),
    ]
