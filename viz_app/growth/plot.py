"""One log-log plot as SVG: its grid, its curves, and a label at the end of each."""

from collections.abc import Iterator, Sequence

from ..export import fonts
from ..export.svg.pen import Box, Pen
from .axis import Axis, short, ticks
from .curves import Curve, Plot
from .strokes import HUES, line, marker

TEXT, LINE_HEIGHT = 15, 19


def draw_plot(pen: Pen, plot: Plot, sizes: Sequence[int], unit: str, box: Box) -> Iterator[str]:
    widest = max((fonts.width(curve.label, TEXT) for curve in plot.curves), default=0)
    frame = box.inset(56, 36, max(widest, 80) + 40, 46)
    marks = ticks(spot.value for curve in plot.curves for spot in curve.spots)
    across = Axis(sizes[0], sizes[-1], frame.x + 14, frame.x + frame.w - 8)
    up = Axis(marks[0], marks[-1], frame.y + frame.h, frame.y)

    yield pen.text(plot.title, box.x, box.y + 12, 17, bold=True, room=box.w)
    for value in marks:
        yield pen.rect(Box(frame.x, up.place(value) - 0.5, frame.w, 1), "rule")
        yield pen.text(short(value), frame.x - 7, up.place(value), TEXT, "muted", "end")
    for n in _spaced(sizes, across):
        yield pen.rect(Box(across.place(n) - 0.5, frame.y, 1, frame.h + 5), "rule")
        yield pen.text(str(n), across.place(n), up.start + 16, TEXT, "muted", "middle")
    name = f"n, {unit} (both axes logarithmic)"
    yield pen.text(name, frame.x + frame.w / 2, up.start + 37, 14, "muted", "middle")
    for curve in plot.curves:
        yield from _curve(pen, curve, across, up)
    yield from _labels(pen, plot.curves, up, frame.x + frame.w + 14)


def _spaced(sizes: Sequence[int], across: Axis) -> list[int]:
    """The sizes whose labels have room."""
    kept = [sizes[0]]
    for n in sizes:
        if across.place(n) - across.place(kept[-1]) > fonts.width(str(n), TEXT) + 8:
            kept.append(n)
    return kept


def _curve(pen: Pen, curve: Curve, across: Axis, up: Axis) -> Iterator[str]:
    places = [(across.place(spot.n), up.place(spot.value)) for spot in curve.spots]
    yield line(pen, HUES[curve.series], curve.kind, places)
    if curve.kind != "bound":
        scale = 1 if curve.kind == "measured" else 0.65
        for spot, (x, y) in zip(curve.spots, places, strict=True):
            yield marker(pen, curve.series, x, y, spot.said_no, scale)


def _labels(pen: Pen, curves: list[Curve], up: Axis, x: float) -> Iterator[str]:
    """Each at the height of its curve's end, or as near to it as the others allow."""
    is_shared = any(curve.series for curve in curves)
    ordered = sorted(curves, key=lambda curve: -curve.spots[-1].value)
    heights = [up.place(curve.spots[-1].value) for curve in ordered]
    for k in range(1, len(heights)):
        heights[k] = max(heights[k], heights[k - 1] + LINE_HEIGHT)
    for below, (curve, wanted) in enumerate(reversed(list(zip(ordered, heights, strict=True)))):
        y = min(wanted, up.start - below * LINE_HEIGHT)
        if is_shared:
            yield marker(pen, curve.series, x + 4, y, scale=0.65)
        yield pen.text(
            curve.label, x + (14 if is_shared else -2), y, TEXT, bold=curve.kind == "measured"
        )
