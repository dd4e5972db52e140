"""One plot as SVG: its grid, its curves, and a label at the end of each."""

from collections.abc import Iterator, Sequence

from ..export import fonts
from ..export.svg.pen import Box, Pen
from .axis import MOST_TICKS, Axis, even_ticks, short, ticks
from .curves import Curve, DataPoint, Plot
from .strokes import HUES, line, marker

TEXT, LINE_HEIGHT = 15, 19
TICK_HEIGHT = 22


def draw_plot(pen: Pen, plot: Plot, sizes: Sequence[int], unit: str, box: Box) -> Iterator[str]:
    widest = max((fonts.width(curve.label, TEXT) for curve in plot.curves), default=0)
    heading, depth = _heading(pen, plot, box)
    frame = box.inset(56, depth, max(widest, 80) + 40, 46)
    ticks_up = value_ticks(plot, frame.h)
    across = Axis(sizes[0], sizes[-1], frame.x + 14, frame.x + frame.w - 8)
    up = Axis(ticks_up[0], ticks_up[-1], frame.y + frame.h, frame.y)

    yield from heading
    for value in ticks_up:
        yield pen.rect(Box(frame.x, up.place(value) - 0.5, frame.w, 1), "rule")
        yield pen.text(short(value), frame.x - 7, up.place(value), TEXT, "muted", "end")
    for n in spaced(sizes, across):
        yield pen.rect(Box(across.place(n) - 0.5, frame.y, 1, frame.h + 5), "rule")
        yield pen.text(str(n), across.place(n), up.start + 16, TEXT, "muted", "middle")
    yield pen.text(
        axis_title(plot, unit), frame.x + frame.w / 2, up.start + 37, 14, "muted", "middle"
    )
    for curve in plot.curves:
        for datum in (datum for datum in curve.data[1:] if datum.n == curve.overtakes_at):
            yield from _overtaking(pen, curve.series, datum, across, up)
    for curve in plot.curves:
        yield from _curve(pen, curve, across, up)
    yield from _labels(pen, plot.curves, up, frame.x + frame.w + 14)


def _heading(pen: Pen, plot: Plot, box: Box) -> tuple[list[str], float]:
    """Draw the title with the remarks beside or below it, and return them with their height."""
    parts = [pen.text(plot.title, box.x, box.y + 12, 17, bold=True, room=box.w)]
    left, top = fonts.width(plot.title, 17, True) + 14, 13
    if any(left + fonts.width(remark, TEXT) > box.w for remark in plot.remarks):
        left, top = 0, top + LINE_HEIGHT
    for k, remark in enumerate(plot.remarks):
        y = box.y + top + k * LINE_HEIGHT
        parts.append(pen.text(remark, box.x + left, y, TEXT, room=box.w - left))
    return parts, top + 23 + LINE_HEIGHT * len(plot.remarks[1:])


def _overtaking(pen: Pen, series: int, datum: DataPoint, across: Axis, up: Axis) -> Iterator[str]:
    """Draw a ring around the point, and a line from it down to the axis."""
    x, y, color = across.place(datum.n), up.place(datum.value), pen.colors[HUES[series]]
    yield pen.rect(Box(x - 1, y, 2, up.start - y + 5), HUES[series])
    yield (
        f'<circle class="overtaking" cx="{x:.1f}" cy="{y:.1f}" r="13" '
        f'fill="{pen.colors["panel"]}" stroke="{color}" stroke-width="2.5"/>'
    )


def value_ticks(plot: Plot, height: float) -> list[float]:
    """Return round numbers that span the plot's values, as many as this height has room for."""
    values = [datum.value for curve in plot.curves for datum in curve.data]
    most = min(int(height / TICK_HEIGHT), MOST_TICKS)
    return even_ticks(values) if plot.from_zero else ticks(values, most)


def axis_title(plot: Plot, unit: str) -> str:
    return f"n, {unit} ({'' if plot.from_zero else 'both axes '}logarithmic)"


def spaced(sizes: Sequence[int], across: Axis) -> list[int]:
    """Return those sizes whose labels fit on the axis without overlapping."""
    kept = [sizes[0]]
    for n in sizes:
        if across.place(n) - across.place(kept[-1]) > fonts.width(str(n), TEXT) + 8:
            kept.append(n)
    return kept


def _curve(pen: Pen, curve: Curve, across: Axis, up: Axis) -> Iterator[str]:
    places = [(across.place(datum.n), up.place(datum.value)) for datum in curve.data]
    yield line(pen, HUES[curve.series], curve.kind, places)
    if curve.kind != "bound":
        scale = 1 if curve.kind == "measured" else 0.65
        for datum, (x, y) in zip(curve.data, places, strict=True):
            yield marker(pen, curve.series, x, y, datum.said_no, scale)


def label_heights(curves: list[Curve], up: Axis) -> Iterator[tuple[Curve, float]]:
    """Place each label at the height of its curve's end, or as near to it as the others allow."""
    ordered = sorted(curves, key=lambda curve: -curve.data[-1].value)
    heights = [up.place(curve.data[-1].value) for curve in ordered]
    for k in range(1, len(heights)):
        heights[k] = max(heights[k], heights[k - 1] + LINE_HEIGHT)
    for below, (curve, wanted) in enumerate(reversed(list(zip(ordered, heights, strict=True)))):
        yield curve, min(wanted, up.start - below * LINE_HEIGHT)


def _labels(pen: Pen, curves: list[Curve], up: Axis, x: float) -> Iterator[str]:
    is_shared = any(curve.series for curve in curves)
    for curve, y in label_heights(curves, up):
        if is_shared:
            yield marker(pen, curve.series, x + 4, y, scale=0.65)
        yield pen.text(
            curve.label, x + (14 if is_shared else -2), y, TEXT, bold=curve.kind == "measured"
        )
