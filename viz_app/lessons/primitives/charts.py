"""Pictures of a whole array that can be read at any length."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from algorithms.pram.memory import Values

from ...scene.model import CANVAS, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import counted
from .rows import heights

MOST_BARS = 64
MOST_SPANS = 9
BAR = Style("muted", 0.35, 1)


def spread(n: int, most: int) -> list[int]:
    """Choose at most `most` numbers below n, evenly spaced, with the first and the last."""
    return [int(i) for i in np.linspace(0, n - 1, min(n, most)).round()]


def skyline(
    title: str,
    values: Values,
    style: Callable[[int], Style] = lambda _: BAR,
    items: Values | None = None,
) -> Panel:
    """Draw a bar for each value. Bar j stands for `items[j]`, or by default for item j."""
    shown = spread(len(values), MOST_BARS)
    low, high = min(int(values.min()), 0), max(int(values.max()), 1)
    unit, pitch = (CANVAS[1] - 60) / (high - low), min((CANVAS[0] - 20) / len(shown), 48)
    has_room = max(text_width(str(values[j]), 12) for j in shown) + 2 < pitch
    zero, things = 30 + high * unit, list[Thing]()
    for k, j in enumerate(shown):
        x = round(CANVAS[0] / 2 + (k - (len(shown) - 1) / 2) * pitch, 1)
        end = zero - int(values[j]) * unit
        size = (round(0.76 * pitch, 1), round(max(abs(end - zero), 1), 1))
        item = j if items is None else items[j]
        at, tip = (x, round((zero + end) / 2, 1)), f"{values[j]}, at {j}"
        things.append(
            Node(f"bar{item}", *at, "", style(j), *size, "box", refs=(f"i{item}",), tip=tip)
        )
        if has_room:
            y = round(min(end, zero) - 11, 1)
            things.append(caption(f"value{item}", x, y, str(values[j]), "ink", 12))
    note = f"{len(shown)} of {len(values):,}, evenly spaced." if len(shown) < len(values) else ""
    return Panel(title, note, tuple(things))


class Span(NamedTuple):
    """A value, and the cells of A that it comes from."""

    cells: range
    value: int

    @property
    def name(self) -> str:
        first, last = self.cells.start, self.cells.stop - 1
        return (
            "no cells"
            if last < first
            else f"A[{first}]"
            if first == last
            else f"A[{first}..{last}]"
        )


def coverage(
    title: str, values: Values, count: int, span: Callable[[int], Span], style: Style
) -> Panel:
    """Draw the array A, and for each of `count` spans a bar under the cells that it covers."""
    spans, n = [span(k) for k in spread(count, MOST_SPANS)], len(values)
    texts = [f"{s.name}: {s.value}" for s in spans]
    left = max(110, *(text_width(text, 13) + 14 for text in texts))
    unit, things = (CANVAS[0] - left - 6) / n, list[Thing]()

    def box(id: str, cells: range, y: float, text: str, look: Style, h: float) -> Node:
        x, w = left + unit * (cells.start + cells.stop) / 2, max(unit * len(cells) - 2, 2)
        return Node(id, round(x, 1), y, text, look, round(w, 1), h, "box", 12)

    plain = Style("muted", width=1.2)
    if n <= 16 and max(text_width(str(value), 12) for value in values) + 2 < unit:
        for j, value in enumerate(values):
            things.append(
                box(f"a{j}", range(j, j + 1), 20, str(value), plain, 24)._replace(refs=(f"i{j}",))
            )
    else:
        things.append(box("all", range(n), 20, f"{n:,} cells", plain, 24))
    things.append(caption("name", left / 2, 20, "A", "ink", 15))
    ys: Sequence[float] = heights(len(spans), 54, min(54 + 40 * (len(spans) - 1), CANVAS[1] - 14))
    for k, (s, text, y) in enumerate(zip(spans, texts, ys, strict=True)):
        things.append(caption(f"text{k}", left / 2, y, text, "ink"))
        things.append(box(f"span{k}", s.cells, y, "", style, 16))
    note = f"{len(spans)} of {count:,}, evenly spaced." if len(spans) < count else ""
    return Panel(title, note, tuple(things))


def work_chart(runs: Mapping[str, Sequence[int]], done: int) -> Panel:
    """Draw a column for each round of each run, as high as its processors, so that the area is the
    work. The last run is the lesson's own, of which `done` rounds are over."""
    room, most = (CANVAS[1] - 10) / len(runs), max(map(max, runs.values()))
    pitch, things = min((CANVAS[0] - 20) / max(map(len, runs.values())), 48), list[Thing]()
    for k, (name, whole) in enumerate(runs.items()):
        floor, is_ours = round(room * (k + 1) - 26, 1), k == len(runs) - 1
        works = whole[:done] if is_ours else whole
        for t, work in enumerate(works):
            x, h = round(10 + pitch * (t + 0.5), 1), round(max(96 * work / most, 1), 1)
            style = BAR._replace(color="ink", fill=0.7) if is_ours and t == done - 1 else BAR
            size, tip = (round(0.9 * pitch, 1), h), counted(work, "processor")
            things.append(Node(f"run{k}.{t}", x, floor - h / 2, "", style, *size, "box", tip=tip))
            if text_width(str(most), 12) + 4 < pitch:
                things.append(caption(f"work{k}.{t}", x, floor - h - 9, str(work), font=12))
        text = f"{name}: {counted(len(works), 'round')}, {sum(works):,} work"
        things.append(Node(f"run{k}", 12, floor + 14, text, Style(width=0), 1, 14, "text", 14))
    return Panel("The processors of each round", "The area is the work.", tuple(things))
