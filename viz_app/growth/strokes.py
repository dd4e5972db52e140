"""How curves look. A shape tells the algorithms apart, and a dash pattern the kinds of curve."""

from collections.abc import Sequence

from ..export.svg.pen import Pen
from .curves import CurveKind

HUES = ("blue", "orange", "green", "purple")
_SHAPES = (
    "m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0z",
    "m-5 -5h10v10h-10z",
    "m0 -6.5l6.2 11h-12.4z",
    "m0 -7l6 7l-6 7l-6 -7z",
)
_LINES: dict[CurveKind, str] = {
    "measured": 'stroke-width="3"',
    "total": 'stroke-width="2" stroke-dasharray="0.1 5" stroke-linecap="round"',
    "bound": 'stroke-width="2" stroke-dasharray="9 5"',
}


def line(pen: Pen, color: str, kind: CurveKind, places: Sequence[tuple[float, float]]) -> str:
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
    paint = f'fill="none" stroke="{pen.colors[color]}" stroke-linejoin="round" {_LINES[kind]}'
    return f'<polyline class="{kind}" points="{points}" {paint}/>'


def marker(
    pen: Pen, series: int, x: float, y: float, hollow: bool = False, scale: float = 1
) -> str:
    color = pen.colors[HUES[series]]
    paint = f'fill="{pen.colors["panel"] if hollow else color}" stroke="{color}" stroke-width="2"'
    place = f"translate({x:.1f} {y:.1f}) scale({scale:g})"
    return f'<path d="M0 0{_SHAPES[series]}" transform="{place}" {paint}/>'
