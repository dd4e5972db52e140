"""Arrays as tables that can be cut down to a window."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, repeat
from typing import NamedTuple

import numpy as np

from algorithms.pram import Array, Axis
from algorithms.pram.errors import cell_name
from algorithms.pram.memory import Values

from ...scene import shapes
from ...scene.model import STRIP, Grid, Heading, Style
from ...scene.text import text_width
from ...words import shortened
from ..drawn_graph import DrawnGraph, cached_until_changed
from . import cells

UNTOUCHED, READ, REWRITTEN, CHANGED, EXAMPLE_READ, EXAMPLE_WRITTEN, SET, CLASHED = range(8)
STYLES = (
    Style(width=0),
    Style("blue", 0.14, 0.8, dashed=True, meaning="cell read"),
    Style("orange", 0.05, 0.8, meaning="cell written"),
    Style("orange", 0.42, 0.8, meaning="cell changed"),
    Style("blue", 0.3, 2.4, dashed=True),
    Style("orange", 0.42, 2.4),
    Style("muted", 0.2, 0),
    Style("alert", 0.15, 3, meaning="the cell of the conflict"),
)
FONT, ROW, TITLE = 12, 18.0, 18.0
MOST_ROWS = 7


class Sheet(NamedTuple):
    """An array with its values, what happened to each cell, and the cell to keep in view."""

    array: Array
    values: Values
    shades: Values
    anchor: tuple[int, ...]


class Table:
    """One matrix, or several vectors over the same axis, a row each."""

    def __init__(self, G: DrawnGraph, sheets: Sequence[Sheet]) -> None:
        self.G, self.sheets = G, sheets
        array = sheets[0].array
        self.down: Axis | None = None
        self.name, self.is_turned = cells.array_name(G, array.name), False
        self._labels: dict[str, dict[int, str]] = {}  # by what a row holds
        if len(array.axes) < 2:
            self.across = array.axes[0] if array.axes else Axis("", 1)
            self.values = np.array([s.values.reshape(-1) for s in sheets], dtype=np.int64)
            self.shades = np.array([s.shades.reshape(-1) for s in sheets])
            self.anchor = (0, (*sheets[0].anchor, 0)[0])
        else:
            *layer, row, column = sheets[0].anchor  # of three axes, one layer is shown
            turn = -1 if array.shape[-2] > max(array.shape[-1], MOST_ROWS) else 1
            self.down, self.across = array.axes[-2:][::turn]
            planes = (np.transpose(v[tuple(layer)], (0, 1)[::turn]) for v in sheets[0][1:3])
            self.values, self.shades = planes
            self.anchor = (column, row) if turn < 0 else (row, column)
            corner = int(np.ravel_multi_index((*layer, 0, 0), array.shape))
            self.addressing = (corner, *(array.shape[-1], 1)[::turn])
            if layer:
                index = (*cells.index_labels(G, array.axes[:-2], layer), "·", "·")
                self.name = cell_name(self.name, index)
            self.is_turned = turn < 0
        # A lesson may rename its own kinds from round to round. The others keep their names.
        kind = self.across.kind
        self._columns = {} if kind in G.namers else _headings(G).setdefault(kind, {})
        self._measure()

    def _measure(self) -> None:
        count, is_square = len(self.values), self.down == self.across
        is_bits = self.sheets[0].array.holds == "bit" and self.shades[self.anchor] != CLASHED
        self.is_heat_map = is_square and count > 12 and is_bits
        self.header = 26.0 if self.across.kind == "arc" else 15.0 if self.across.kind else 0.0
        most = 12 if is_square and count <= 12 else MOST_ROWS
        self.rows = _window(count, most, self.anchor[0])
        self.cell_h = min(ROW, round((STRIP[1] - TITLE - self.header - 2) / len(self.rows), 1))
        self.headings = tuple(map(self._row_heading, self.rows))
        self.gutter = min(max(text_width(h.label, FONT) for h in self.headings) + 7, 160)
        near = _window(self.across.size, 48, self.anchor[1])
        words = set(chain.from_iterable(self._texts(r, near) for r in self.rows))
        words.update("\n".join([self._column_heading(c).label for c in near]).split("\n"))
        widest = 170 if self.G.is_literal else 84  # a number may have 19 digits
        self.cell_w = min(max(max(map(text_width, words, repeat(FONT))) + 7, 19), widest)

    @property
    def height(self) -> float:
        if self.is_heat_map:
            return STRIP[1]
        return TITLE + self.header + len(self.rows) * self.cell_h

    @cached_property
    def width(self) -> float:
        """The width of the table with every column shown."""
        if self.is_heat_map:
            return max(STRIP[1] - TITLE, title_width(self._heat_title))
        body = self.gutter + self.across.size * self.cell_w
        return max(body, title_width(self._title(range(self.across.size), STRIP[0])))

    def grid(self, left: float, top: float, width: float) -> Grid:
        if self.is_heat_map:
            color = "orange" if np.isin(self.shades, (REWRITTEN, CHANGED)).any() else "blue"
            corner, side = (left, top + TITLE), STRIP[1] - TITLE - 2
            return shapes.heat_map(self._heat_title, self.values, Style(color), corner, side)
        fits = max(int((width - self.gutter + 0.5) / self.cell_w), 1)
        columns = _window(self.across.size, fits, self.anchor[1])
        window = np.s_[self.rows.start : self.rows.stop, columns.start : columns.stop]
        return Grid(
            self._title(columns, width),
            left,
            top,
            left + self.gutter,
            top + TITLE + self.header,
            self.cell_w,
            self.cell_h,
            self.headings,
            tuple(map(self._column_heading, columns)),
            STYLES,
            shapes.letters(self.shades[window]),
            tuple(chain.from_iterable(self._texts(r, columns) for r in self.rows)),
            tuple(self._holds(r) in ("bit", "number") for r in self.rows),
            tuple(self._source(r, columns.start) for r in self.rows),
        )

    @property
    def _heat_title(self) -> str:
        return f"{shortened(self.name, 18)} (heat map)"

    def _source(self, row: int, column: int) -> tuple[str, int, int]:
        if self.down is None:
            return self.sheets[row].array.name, column, 1
        first, down, across = self.addressing
        return self.sheets[0].array.name, first + row * down + column * across, across

    def _title(self, columns: range, room: float) -> str:
        """Write the title, which also says how to read the columns if there is room."""
        cut = len(self.rows) < len(self.values) or len(columns) < self.across.size
        kind = cells.kind_name(self.across.kind)
        if self.down:
            name, how, part = self.name, f", a column per {kind}" * self.is_turned, " (in part)"
        else:
            name, how = f"per {kind}" * bool(kind), _HINTS.get(kind, "")
            part = f": {len(columns)} of {self.across.size:,}"
        name = "per component" if kind == "unsorted" and not self.down else name
        whole = name + how + part * cut
        shorter = (shortened(name, k) + part * cut for k in range(len(name), 0, -1))
        return next((t for t in chain([whole], shorter) if title_width(t) <= room), whole)

    def _texts(self, row: int, columns: range) -> Iterator[str]:
        holds, values = self._holds(row), self.values[row, columns.start : columns.stop].tolist()
        labels = self._labels.setdefault(holds, {})
        for value in set(values) - labels.keys():
            labels[value] = cells.label(self.G, holds, value)
        return map(labels.__getitem__, values)

    def _holds(self, row: int) -> str:
        return self.sheets[0 if self.down else row].array.holds

    def _row_heading(self, row: int) -> Heading:
        if self.down is None:
            return Heading(cells.array_name(self.G, self.sheets[row].array.name))
        return Heading(*cells.named(self.G, self.down.kind, row))

    def _column_heading(self, column: int) -> Heading:
        if column not in self._columns:
            self._columns[column] = self._named_column(column)
        return self._columns[column]

    def _named_column(self, column: int) -> Heading:
        kind = self.across.kind
        text, refs = cells.named(self.G, kind, column) if kind else ("", ())
        if kind == "arc":  # the tail above the head
            text = "\n".join(self.G.labels[v] for v in self.G.arcs[column])
        return Heading(text, refs)


_HINTS = {"unsorted": ", unsorted", "arc": " (tail above head)"}


@cached_until_changed
def _headings(G: DrawnGraph) -> dict[str, dict[int, Heading]]:
    """Return the graph's cache of column headings, by their kind."""
    return {}


def title_width(title: str) -> float:
    """Return the width of a table's title, which is set in bold."""
    return text_width(title, FONT) * 1.12


def _window(size: int, most: int, anchor: int) -> range:
    """Return the page of `most` items that holds the anchor.

    Pages keep the window from wandering.
    """
    start = max(min(anchor // most * most, size - most), 0)
    return range(start, min(start + most, size))
