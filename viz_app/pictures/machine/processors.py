"""A grid of all processors of a round, on the round's own axes, beside the step's rounds."""

from collections.abc import Sequence
from functools import lru_cache
from math import prod
from typing import TypeAlias

import numpy as np

from algorithms import Snapshot
from algorithms.pram.memory import Axis, Values
from algorithms.pram.snapshot import Access

from ...scene import shapes
from ...scene.model import STRIP, Grid, Heading, Panel, Style
from ...scene.text import text_width
from ...words import counted, shortened
from ..drawn_graph import DrawnGraph
from . import cells
from .activity import Activity

STYLES = (
    Style("faint", 0, 0.7, meaning="idle"),
    Style("blue", 0.3, 0.7, dashed=True, meaning="reads"),
    Style("orange", 0.3, 0.7, meaning="writes, no change"),
    Style("orange", 0.9, 0, meaning="changes a cell"),
)
_PLAIN = tuple(style._replace(fill=style.fill or 0.12, width=0) for style in STYLES)
_BARS = (Style(width=0), Style("accent", 0.35, 0), Style("accent", 0.9, 0))
MOST_ROWS, MOST_COLUMNS, MOST_BARS, BAR_LEVELS = 24, 150, 64, 30
MOST_OUTLINED = 256  # boxes; hundreds of dashed outlines are slow to paint
WIDTH, TITLE, FONT = 640.0, 20.0, 12

# An axis along a side: its number, and for each place its index there, and the label and refs.
_Part: TypeAlias = tuple[int, tuple[int, ...], tuple[tuple[str, tuple[str, ...]], ...]]


def processor_grid(G: DrawnGraph, activity: Activity) -> tuple[Grid, str]:
    """Draw the processors, with a note if one box stands for several.

    The shortest axis runs down, and the others run across.
    """
    snapshot = activity.snapshot
    sizes = [axis.size for axis in snapshot.axes]
    long = [k for k, size in enumerate(sizes) if size > 1]
    down = [min(long, key=sizes.__getitem__)] if len(long) > 1 else []
    across = [k for k in range(len(sizes)) if k not in down]
    counts = [prod(sizes[k] for k in side) for side in (down, across)]
    tall, wide = -(-counts[0] // MOST_ROWS), -(-counts[1] // MOST_COLUMNS)
    rows = _headings(G, snapshot, down, range(0, counts[0], tall))
    columns = _headings(G, snapshot, across, range(0, counts[1], wide))

    if len(activity.replayed) == snapshot.processors:
        states = _states(snapshot, activity.accesses, np.arange(snapshot.processors))
        states = states.reshape(sizes).transpose([*down, *across]).reshape(counts)
        for side, size in enumerate((tall, wide)):
            states = np.maximum.reduceat(states, np.arange(0, counts[side], size), axis=side)
        shown = "the busiest"
    else:
        firsts = np.add.outer([row.first for row in rows], [column.first for column in columns])
        ids = np.sort(firsts, axis=None)
        states, shown = (
            _states(snapshot, snapshot.replay(ids), ids)[ids.searchsorted(firsts)],
            "the first",
        )
    note = f"A box shows {shown} of up to {tall * wide:,} processors." * (tall * wide > 1)
    return _laid_out(rows, columns, shapes.letters(states), snapshot.round), note


def processors_view(
    snapshot: Snapshot, grid: Grid, note: str, works: Sequence[int], is_widest: bool
) -> Panel:
    """Show the grid beside a bar for each of the step's rounds so far, whose work is in `works`.

    The grid's round is the last of those, or the widest if `is_widest`.
    """
    which = f"Round {snapshot.round}" + ", the step's widest" * (is_widest and len(works) > 1)
    title = f"{which}: {counted(snapshot.processors, 'processor')}"
    title += f", one for each {each}" if (each := cells.each_processor(snapshot.axes)) else ""
    place = works.index(max(works)) if is_widest else len(works) - 1
    bars = (_bars(works, place),) if len(works) > 1 else ()
    things = (grid._replace(title=shortened(title, 88)), *bars)
    return Panel("Processors", note or snapshot.purpose, things, STRIP)


def _states(snapshot: Snapshot, accesses: Sequence[Access], ids: Values) -> Values:
    """Return the number of each processor's style."""
    states = np.zeros(len(ids), np.uint8)
    is_all = ids[-1] == len(ids) - 1
    for access in accesses:
        places, state = access.ids if is_all else ids.searchsorted(access.ids), 1
        if access.kind == "write":
            state = 2 + (snapshot.before[access.array].take(access.cells) != access.values)
        states[places] = np.maximum(states[places], state)
    return states


def _headings(
    G: DrawnGraph, snapshot: Snapshot, side: list[int], places: range
) -> tuple[Heading, ...]:
    """Make the headings of one side, along which the axes with these numbers are combined."""
    axes, parts = snapshot.axes, []
    for k in side:
        (kind, size), inner = axes[k], prod(axes[j].size for j in side if j > k)
        indices = tuple(place // inner % size for place in places)
        parts.append((k, indices, tuple(cells.named(G, kind, i) for i in indices)))
    return _strung(axes, tuple(parts), places)


@lru_cache(maxsize=128)
def _strung(axes: tuple[Axis, ...], parts: tuple[_Part, ...], places: range) -> tuple[Heading, ...]:
    strides = [prod(axis.size for axis in axes[k + 1 :]) for k in range(len(axes))]
    kinds, found = [cells.kind_name(axis.kind) for axis in axes], []
    for place in range(len(places)):
        labels, names, refs, first = list[str](), list[str](), tuple[str, ...](), 0
        for k, indices, named in parts:
            label, own = named[place]
            labels += [label] * (axes[k].size > 1)
            names.append(f"{kinds[k]} {label}")
            refs, first = own + refs, first + indices[place] * strides[k]
        label = "\n".join(labels) if places.step == 1 and len(labels) < 3 else ""
        found.append(Heading(label, refs, ", ".join(names), first))
    return tuple(found)


def _laid_out(
    rows: tuple[Heading, ...], columns: tuple[Heading, ...], shades: str, round_: int
) -> Grid:
    grid = _empty_grid(rows, columns)
    is_outlined = min(grid.cell_w, grid.cell_h) >= 6 and len(shades) <= MOST_OUTLINED
    return grid._replace(styles=STYLES if is_outlined else _PLAIN, shades=shades, round=round_)


@lru_cache(maxsize=128)
def _empty_grid(rows: tuple[Heading, ...], columns: tuple[Heading, ...]) -> Grid:
    """Lay out the grid, and keep the labels only where they have room."""

    def widest(headings: Sequence[Heading]) -> float:
        labels = {heading.label for heading in headings}
        return max(text_width(line, FONT) for label in labels for line in label.split("\n"))

    def unlabelled(headings: Sequence[Heading]) -> tuple[Heading, ...]:
        return tuple(h._replace(label="") if h.label else h for h in headings)

    h = min(round((STRIP[1] - TITLE - 30) / len(rows), 1), 30)
    rows = rows if h >= 10 else unlabelled(rows)
    gutter = min(widest(rows), 90) + 7
    w = min(round((WIDTH - gutter) / len(columns) - 0.05, 1), max(30, widest(columns) + 6))
    columns = columns if w >= 9 else unlabelled(columns)
    if widest(columns) > w and all(column.label.count("→") == 1 for column in columns):
        columns = tuple(c._replace(label=c.label.replace("→", "\n")) for c in columns)
    if widest(columns) > w - 4 and not any("\n" in column.label for column in columns):
        columns = tuple(c._replace(label=c.label.replace(" ", "\n", 1)) for c in columns)
    if widest(columns) > 1.15 * w or any(c.label.count("\n") > 1 for c in columns):
        columns = unlabelled(columns)
    return Grid("", 0, 0, gutter, TITLE + 27, w, h, rows, columns, (), "")


def _bars(works: Sequence[int], place: int) -> Grid:
    """Draw a bar for each round, so that halving is seen. The one at `place` stands out."""
    each, left = -(-len(works) // MOST_BARS), WIDTH + 26
    values = np.maximum.reduceat(np.array(works), np.arange(0, len(works), each))
    heights = np.ceil(BAR_LEVELS * values / values.max())
    shades = (np.arange(BAR_LEVELS, 0, -1)[:, None] <= heights).astype(np.uint8)
    shades[:, place // each] *= 2
    w = min(round((STRIP[0] - left) / len(values) - 0.05, 1), 34)
    labels = [str(value) for value in values.tolist()]
    fits = each == 1 and all(text_width(label, FONT) <= w - 2 for label in labels)
    columns = tuple(map(Heading, labels)) if fits else (Heading(),) * len(labels)
    title, rows = "Processors in each round", (Heading(),) * BAR_LEVELS
    return Grid(
        title, left, 0, left, TITLE + 27, w, 4, rows, columns, _BARS, shapes.letters(shades)
    )
