"""Pictures of vertices in rows and in boxes: the classes of a partition, and other lists."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from math import ceil, sqrt
from typing import NamedTuple

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ...pictures.graph_view import VERTEX
from ...scene import shapes
from ...scene.model import CANVAS, Grid, Heading, Node, Panel, Style, Thing

CLASS = Style("muted", 0.06, 1.4, meaning="class")
PAD, GAP = 5, 16


class Box(NamedTuple):
    vertices: Sequence[int]
    style: Style | None = CLASS
    name: str = ""  # written below it


class Shelf(NamedTuple):
    """A row of boxes under a heading, which wraps like a line of text."""

    heading: str
    boxes: Sequence[Box]


def classes_of(row: Values, place: Values, class_of: Values) -> list[list[int]]:
    vertices = row[: np.count_nonzero(place != NONE)].tolist()
    return [list(members) for _, members in groupby(vertices, class_of.__getitem__)]


def shelves_view(
    G: DrawnGraph, title: str, note: str, shelves: Sequence[Shelf], styles: Mapping[int, Style] = {}
) -> Panel:
    """Draw the shelves, or only the last if room is short. Only its vertices are animated."""
    count = sum(len(box.vertices) for box in shelves[-1].boxes)
    if count > MOST_LABELLED:
        return _as_stripes(title, shelves[-1].boxes)
    # A short row keeps one size, at which it fits even when every vertex has a box of its own.
    h = 30 if count <= 10 else 22
    least = (count * (G.widest(h) + 3 + GAP) + 4 * PAD) / CANVAS[0] if count <= 10 else 1
    for zoom in np.arange(min(max(least, 0.75), 1.3), 9, 0.1).tolist():
        size = (round(CANVAS[0] * zoom), round(CANVAS[1] * zoom))
        shown = shelves if count <= 16 else shelves[-1:]
        things, y = list[Thing](), 0.0
        for k, shelf in enumerate(shown):
            prefix = "v" if k == len(shown) - 1 else f"s{k}."
            nodes, y = _shelf(G, shelf, styles, prefix, h, y, size[0], count)
            things += nodes
        if y <= size[1]:
            break
    down = (size[1] - y) / 2
    moved = (t._replace(y=round(t.y + down, 1)) for t in things if isinstance(t, Node))
    return Panel(title, note, tuple(moved), size)


def _shelf(
    G: DrawnGraph,
    shelf: Shelf,
    styles: Mapping[int, Style],
    prefix: str,
    h: float,
    top: float,
    width: float,
    count: int,
) -> tuple[list[Node], float]:
    lines: list[list[tuple[int, Node]]] = [[]]  # each vertex with the number of its box
    x, has_names = 0.0, any(box.name for box in shelf.boxes)
    for k, box in enumerate(shelf.boxes):
        for v in box.vertices:
            node = G.vertex(v, (0, 0), styles.get(v, VERTEX), h, f"{prefix}{v}")
            if x + node.w > width - 4 * PAD and lines[-1]:
                lines.append([])
                x = 0
            lines[-1].append((k, node._replace(x=x + node.w / 2)))
            x += node.w + 3
        x += GAP
    things = [shapes.caption(f"{prefix}heading", width / 2, top + 16, shelf.heading, "ink", 14)]
    y = top + (36 if shelf.heading else 8) + h / 2
    for row, line in enumerate(filter(None, lines)):
        left = (width - line[-1][1].x - line[-1][1].w / 2) / 2
        for k, members in groupby(line, lambda item: item[0]):
            nodes = [node._replace(x=round(node.x + left, 1), y=y) for _, node in members]
            box, id = shelf.boxes[k], f"{prefix}box{k}.{row}"
            around = shapes.backdrop(id, nodes, box.style or CLASS, PAD)
            things += [*nodes, around] if box.style else nodes
            things.append(
                shapes.caption(f"{id}.name", around.x, y + h / 2 + 16, box.name, "accent")
            )
        y += h + 2 * PAD + (22 if has_names else 6)
    return [t for t in things if t.label or t.style.width], y - h / 2 + 14 * (count <= 16)


def _as_stripes(title: str, boxes: Sequence[Box]) -> Panel:
    shades = [1 + k % 2 for k, box in enumerate(boxes) for _ in box.vertices]
    side = ceil(sqrt(len(shades)))
    cell, blocks = round((CANVAS[1] - 10) / side, 2), (Heading(),) * side
    styles = (Style(width=0), Style("blue", 0.75, 0), Style("blue", 0.25, 0))
    letters = shapes.letters(np.pad(shades, (0, side * side - len(shades))))
    left = (CANVAS[0] - side * cell) / 2
    grid = Grid("", left, 0, left, 5, cell, cell, blocks, blocks, styles, letters)
    return Panel(title, "Too many to name: a cell a vertex, in stripes, read like text.", (grid,))
