"""Matrices over the vertices: tables while they are small, and then heat maps with close-ups."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from algorithms.pram.memory import Values

from ..scene import shapes
from ..scene.layout import Point
from ..scene.model import CANVAS, Grid, Heading, Panel, Style, Thing
from ..scene.text import text_width
from ..words import shortened
from .drawn_graph import MOST_CLOSE, DrawnGraph, cached_until_changed

THUMBNAIL = 116  # the side of a heat map beside its close-up


@cached_until_changed
def matrix_view(
    G: DrawnGraph,
    title: str,
    note: str,
    matrix: Values,
    style: Style,
    vertices: Values | None = None,
) -> Panel:
    """Draw a matrix over all vertices, or over those given, with `style` on each 1."""
    n = len(matrix)
    order = list(range(n)) if vertices is None else vertices.tolist()
    if n <= 16:
        return Panel(title, note, (_table(G, matrix, style, order, (0, CANVAS[0])),))
    if not (matrix == 1).any():
        return shapes.message(title, f"None of its {n} × {n} cells holds a 1.")
    return heat_view(G, title, f"A heat map of {blocks_name(n)}.", matrix, style, order)


def heat_view(
    G: DrawnGraph, title: str, note: str, matrix: Values, style: Style, order: Sequence[int]
) -> Panel:
    """Draw a matrix as a heat map. `order` has the vertex of each row."""
    side = CANVAS[1] - 10
    grid = shapes.heat_map("", matrix == 1, style, ((CANVAS[0] - side) / 2, 5), side)
    return Panel(title, note, (grid,), close_up=partial(_close_up, G, matrix, style, order))


def blocks_name(n: int) -> str:
    size = shapes.block_size(n)
    return "the matrix" if size == 1 else f"the matrix in {size}×{size} blocks"


def _table(G: DrawnGraph, matrix: Values, style: Style, order: Sequence[int], span: Point) -> Grid:
    n, room = len(matrix), span[1] - span[0]
    gutter = min(max(text_width(label, 12) for label in G.labels) + 8, 80)
    cell = min(38, (CANVAS[1] - 34) // n, (room - gutter) // n)
    x, y = span[0] + (room - n * cell + gutter) / 2, (CANVAS[1] - n * cell + 20) / 2
    names = tuple(Heading(G.labels[v], (f"v{v}",)) for v in order)
    texts = tuple(str(int(cell)) for cell in matrix.flat)
    styles, shades = (Style(width=0), style._replace(fill=0.3)), shapes.letters(matrix == 1)
    return Grid(
        "", x - gutter, 0, x, y, cell, cell, names, names, styles, shades, texts, (True,) * n
    )


def _close_up(
    G: DrawnGraph,
    matrix: Values,
    style: Style,
    order: Sequence[int],
    whole: Panel,
    named: Sequence[int],
) -> Panel:
    rows = sorted([order.index(v) for v in named if v in order][:MOST_CLOSE])
    if len(rows) < 2:
        return with_row_names(whole, {row: G.labels[order[row]] for row in rows}, len(order))
    span = (THUMBNAIL + 14, CANVAS[0])
    table = _table(G, matrix[np.ix_(rows, rows)], style, [order[row] for row in rows], span)
    return beside_thumbnail(whole, [table], len(rows))


def with_row_names(whole: Panel, names: dict[int, str], n: int) -> Panel:
    """Name some rows of a heat map of n rows. The rows must lie far enough apart."""
    grid, things = _grid(whole), list(whole.things)
    for row, name in names.items():
        text = f"{shortened(name, 4)} ▸"
        y = grid.y + (row // shapes.block_size(n) + 0.5) * grid.cell_h
        x = max(grid.x - text_width(text, 13) / 2 - 2, text_width(text, 13) / 2)
        things.append(shapes.caption(f"row{row}", x, y, text, "ink"))
    return replace(whole, things=tuple(things))


def beside_thumbnail(whole: Panel, close_up: Sequence[Thing], count: int) -> Panel:
    grid, top = _grid(whole), (CANVAS[1] - THUMBNAIL) / 2
    cell = THUMBNAIL / len(grid.rows)
    small = grid._replace(left=4, top=top, x=4, y=top, cell_w=cell, cell_h=cell)
    note = f"The whole matrix, and a close-up of {count} vertices."
    return Panel(whole.title, note, (small, *close_up))


def _grid(panel: Panel) -> Grid:
    return next(thing for thing in panel.things if isinstance(thing, Grid))
