"""The picture of chords between two circles."""

from collections.abc import Callable, Sequence
from math import ceil, cos, hypot, pi, sin
from statistics import mean

from ...pictures.drawn_graph import DrawnGraph
from ...scene.layout import Point
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.theme import series
from .hues import hue

CIRCLE = Style("faint", width=1.6)


def rings(G: DrawnGraph, inner: Sequence[int], outer: Sequence[int]) -> Panel:
    """Draw chords that turn evenly outwards. The outer circle is turned to straighten them."""
    n, h = G.n, 24 if G.n <= 10 else 18 if G.n <= 30 else 5
    w = G.widest(h)
    zoom = max(n * (w + 3) * (1.1 if w == h else 1.5) / (2 * pi * 135), 1)
    width, height = round(CANVAS[0] * zoom + w), round(CANVAS[1] * zoom)
    small, large, twist = 42 * zoom, height / 2 - h / 2 - 4, mean(outer) - mean(inner)

    def polar(radius: float, slot: float) -> Point:
        return width / 2 + radius * sin(2 * pi * slot / n), height / 2 - radius * cos(
            2 * pi * slot / n
        )

    things: list[Thing] = []
    for name, radius in (("inner", small), ("outer", large)):
        things += _curve(name, lambda t, r=radius: polar(r, t * n), 12, CIRCLE)  # type: ignore[misc]
    for v in range(n):
        turn = outer[v] - twist - inner[v]

        def chord(t: float, v: int = v, turn: float = turn) -> Point:
            return polar(small + t * (large - small), inner[v] + t * turn)

        line = Style(series(v), width=2.6 if n <= 30 else 1.2)
        things += _curve(f"c{v}", chord, 2 + ceil(12 * abs(turn) / n), line, (f"v{v}",))
        (x, y), (x0, y0) = chord(1), chord(0)
        things.append(G.vertex(v, (round(x, 1), round(y, 1)), hue(v), h))
        things.append(
            G.vertex(v, (round(x0, 1), round(y0, 1)), Style(series(v), 1, 1), min(h, 8), f"w{v}")
        )
    return Panel("The chords", "", tuple(things), (width, height))


def _curve(
    name: str,
    point: Callable[[float], Point],
    pieces: int,
    style: Style,
    refs: tuple[str, ...] = (),
) -> list[Thing]:
    """Draw a curve as bent edges between invisible nodes."""
    at = [point(k / pieces) for k in range(pieces + 1)]
    things: list[Thing] = [
        Node(f"{name}.{k}", round(x, 1), round(y, 1), "", Style(width=0), 0.1, 0.1)
        for k, (x, y) in enumerate(at)
    ]
    for k in range(pieces):
        (x0, y0), (x, y), (x1, y1) = at[k], point((k + 0.5) / pieces), at[k + 1]
        bend = ((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) / hypot(x1 - x0, y1 - y0)
        things.append(Edge(f"{name}.{k}", f"{name}.{k + 1}", style, bend=round(bend, 1), refs=refs))
    return things
