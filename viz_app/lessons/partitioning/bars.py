"""The picture of intervals as bars, one above the other."""

from collections.abc import Collection, Iterable, Sequence

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.theme import series
from .arcs import FAULT, Pair
from .hues import hue

TITLE = "The intervals"


def bars(
    G: DrawnGraph,
    rows: Sequence[int],
    low: Sequence[int],
    high: Sequence[int],
    fault: Collection[int] = (),
    edges: Iterable[Pair] = (),
) -> Panel:
    """Draw the intervals, and a tie for each of `edges`. An unfinished one runs up to now."""
    h = 24 if G.n <= 10 else 16 if G.n <= 34 else 4
    zoom = max(G.n * (h + 2) / (CANVAS[1] - 24), 1)
    width, height = round(CANVAS[0] * zoom), round(CANVAS[1] * zoom)
    gutter, pitch = G.widest(h) + 8, min((height - 24) / G.n, 44)
    unit, now = (width - gutter - 12) / (2 * G.n), max(*low, *high)
    top = (height - 14 - pitch * (G.n - 1)) / 2
    axis = Node(
        "axis",
        (gutter + width) / 2,
        top + pitch * (G.n - 0.5) + 6,
        "",
        Style("muted", 1, 0),
        width - gutter - 12,
        1.5,
        "box",
    )
    things: list[Thing] = [axis]
    for k, v in enumerate(rows):
        y, style = round(top + k * pitch, 1), FAULT if v in fault else hue(v)
        things.append(G.vertex(v, (gutter / 2, y), style, h))
        if low[v] == NONE:
            continue
        start, end = sorted((low[v], now + 0.5 if high[v] == NONE else high[v]))
        look = Style(series(v), 0.55, 1.4)
        if high[v] == NONE:
            look = Style("muted", 0.1, 1.4, dashed=True, meaning="started, not ended")
        x, w = gutter + 6 + unit * (start + end + 1) / 2, max(unit * (end - start), 2)
        tip = f"vertex {G.labels[v]}: from {low[v]}" + f" to {high[v]}" * (high[v] != NONE)
        things.append(
            Node(
                f"bar{v}",
                round(x, 1),
                y,
                "",
                style if v in fault else look,
                round(w, 1),
                0.7 * h,
                "box",
                refs=(f"v{v}",),
                tip=tip,
            )
        )
    row = {v: top + k * pitch for k, v in enumerate(rows)}
    ties = [sorted(edge, key=low.__getitem__) for edge in edges]
    for u, v in ties:
        # Ties that meet one interval stand side by side, just after its start.
        others = [x for x, y in ties if y == v]
        shared = low[v] + 0.9 * (others.index(u) + 1) / (len(others) + 1)
        meet = high[u] > low[v]
        for end, time in ((u, shared if meet else high[u]), (v, shared if meet else low[v])):
            at = (round(gutter + 6 + unit * (time + 0.5), 1), round(row[end], 1))
            things.append(Node(f"tie{u}.{v}.{end}", *at, "", Style("ink", 1, 0), 5, 5))
        look = Style(
            "ink",
            width=1.4,
            dashed=not meet,
            meaning=f"they {'meet' if meet else 'are apart'}: an edge",
        )
        refs = (f"a{G.arc[u, v]}", f"a{G.arc[v, u]}")
        things.append(Edge(f"tie{u}.{v}.{u}", f"tie{u}.{v}.{v}", look, refs=refs))
    return Panel(TITLE, "", tuple(things), (width, height))
