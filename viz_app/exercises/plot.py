"""Counts that outgrow a bound, as SVG. They are shown as they were judged: over the bound's base,
against log n, so that log n is a straight line."""

from math import log2

from ..export import fonts
from ..export.svg.pen import Box, Pen, escaped
from ..growth.axis import figure
from ..growth.curves import Curve, DataPoint, Plot
from ..growth.plot import draw_plot
from .bounds import Bound, Point, upper_part

WIDTH, HEIGHT = 640, 300


def plotted(
    name: str, bound: Bound, family: str, points: list[Point], takes: str, theme: str
) -> str:
    points = points[-upper_part(points) :]
    values, sizes = bound.over_base(points), [point.n for point in points]
    # The bound leaves the first point at the same slope as the counts, and never rises above them.
    shape = [log2(n) ** bound.logs - log2(sizes[0]) ** bound.logs for n in sizes]
    slope = min(((v - values[0]) / s for v, s in zip(values, shape, strict=True) if s), default=0)
    allowed = [values[0] + max(slope, 0) * s for s in shape]
    spots = [
        [DataPoint(n, value, False) for n, value in zip(sizes, row, strict=True)]
        for row in (allowed, values)
    ]
    curves = [
        Curve(0, "bound", f"O({bound.text})", spots[0]),
        Curve(0, "measured", f"yours: {figure(values[-1])}", spots[1]),
    ]
    over = f" over {bound.base}" * (bound.base != "1")
    plot = Plot(f"{name.capitalize()}{over}, on {family}", curves, from_zero=True)
    pen, box = Pen(theme), Box(0, 0, WIDTH, HEIGHT)
    unit = "vertices" if takes == "graph" else "items"
    parts = [pen.rect(box, "panel"), *draw_plot(pen, plot, sizes, unit, box.inset(8, 6, 8, 4))]
    label = escaped(f"{plot.title}: faster than O({bound.text})")
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'font-family="{fonts.FAMILIES}" role="img" aria-label="{label}">{"".join(parts)}</svg>'
    )
