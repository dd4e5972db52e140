"""The picture of the search's order with bars for its nested stretches, above rows of classes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ....pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ....pictures.graph_view import VERTEX
from ....scene import shapes
from ....scene.model import CANVAS, LEGIBLE, Edge, Grid, Heading, Node, Panel, Style, Thing
from ....scene.text import text_width
from ..arcs import Pair
from ..rows import CLASS, Box, Shelf, shelves_view

WIDTH, HEIGHT = CANVAS
MARGIN, BOW = 6, 44  # the room beside the row, and the height of the longest edge
MOST_LEVELS = 24  # if the bars have more levels, only some are drawn


class Stretch(NamedTuple):
    """A range of places in the order. If it has `pieces`, those are drawn side by side instead."""

    places: range
    style: Style
    names: tuple[str, ...] = ()  # the first that fits is written in it
    pieces: tuple["Stretch", ...] = ()


@dataclass
class Strip:
    """The parts of the picture, which `panel` draws. A very long order keeps only its bars."""

    G: DrawnGraph
    order: Sequence[Box]
    stretches: Sequence[Stretch]  # by their first places
    styles: Mapping[int, Style] = field(default_factory=dict)
    edges: Mapping[Pair, Style] = field(default_factory=dict)  # each from left to right
    shelves: Sequence[Shelf] = ()

    def __post_init__(self) -> None:
        n = self.G.n
        self.pitch = min((WIDTH - 2 * MARGIN) / n, self.G.widest(28) + 34)
        self.left = (WIDTH - n * self.pitch) / 2
        self.h = next((h for h in (28, 24, 19) if self.G.widest(h) + 9 <= self.pitch), 0)

    def panel(self, title: str, note: str = "") -> Panel:
        if not self.h:
            return self._overview(title)
        count = len(self.shelves)
        y = {0: 130, 1: 76}.get(count, 18)
        floor = HEIGHT - 4 - (100 if count == 1 else 66 * count)
        prefix = "s" if count else "v"
        things: list[Thing] = [*self._row(self.order, prefix, y), *self._bows(prefix)]
        things += self._bars(y + self.h / 2 + 8, floor)
        for k, shelf in enumerate(self.shelves):
            top, prefix = floor + 66 * k + 10 * (count == 1), "v" if k == count - 1 else f"s{k}."
            things.append(
                shapes.caption(f"{prefix}name", WIDTH / 2, top + 14, shelf.heading, "ink")
            )
            things += self._row(shelf.boxes, prefix, top + 44)
        return Panel(title, note, tuple(things))

    def _row(self, boxes: Sequence[Box], prefix: str, y: float) -> list[Node]:
        things, k = list[Node](), 0
        for box in boxes:
            nodes = [
                self.G.vertex(
                    v, (self._x(j + 0.5), y), self.styles.get(v, VERTEX), self.h, f"{prefix}{v}"
                )
                for j, v in enumerate(box.vertices, k)
            ]
            things += nodes
            if box.style:
                things.append(around := shapes.backdrop(f"{prefix}box{k}", nodes, box.style, 3.5))
                if box.name:
                    half = text_width(box.name, 13) / 2
                    x = min(max(around.x, half), WIDTH - half)
                    things.append(
                        shapes.caption(f"{prefix}note", x, y + 31, box.name, box.style.color)
                    )
            k += len(nodes)
        return things

    def _bows(self, prefix: str) -> list[Edge]:
        G, thinner = self.G, 1 if self.G.m <= 30 else 0.6
        place = {v: k for k, v in enumerate(v for box in self.order for v in box.vertices)}
        return [
            Edge(
                f"{prefix}{u}",
                f"{prefix}{v}",
                style._replace(width=round(style.width * thinner, 1)),
                bend=-round(18 + BOW * ((place[v] - place[u] - 1) / max(G.n - 2, 1)) ** 0.7),
                refs=(f"a{G.arc[u, v]}", f"a{G.arc[v, u]}"),
                tip=f"edge {G.edge_name(G.arc[u, v])}",
            )
            for (u, v), style in self.edges.items()
        ]

    def _bars(self, top: float, bottom: float) -> list[Node]:
        levels = depths([s.places for s in self.stretches])
        count = max(levels, default=0) + 1
        every = -(-count // MOST_LEVELS)
        step = min((bottom - top) / -(-count // every), 26)
        h, things = round(0.82 * step, 1), list[Node]()
        for whole, level in zip(self.stretches, levels, strict=True):
            if not whole.pieces and (level % every or len(whole.places) * self.pitch < 4):
                continue
            y = round(top + step * (level // every) + h / 2, 1)
            for k, (places, style, names, _) in enumerate(whole.pieces or [whole]):
                w = round(max(len(places) * self.pitch - min(4, self.pitch / 3), 1), 1)
                fitting = (s for s in names if h >= 13 and text_width(s, LEGIBLE + 1) + 4 <= w)
                x, id = self._x((places.start + places.stop) / 2), f"bar{whole.places.start}.{k}"
                things.append(Node(id, x, y, next(fitting, ""), style, w, h, "box", LEGIBLE + 1))
        return things

    def _x(self, place: float) -> float:
        return round(self.left + place * self.pitch, 1)

    def _overview(self, title: str) -> Panel:
        """Draw the bars, and below them the last row, on as many lines as it needs."""
        shelf = self.shelves[-1] if self.shelves else Shelf("the order of the search", self.order)
        things: list[Thing] = [shapes.caption("order", WIDTH / 2, 9, "along the search", "ink")]
        if self.G.n > MOST_LABELLED:
            things += self._bars(22, 220)
            if any(box.style for box in shelf.boxes):
                things.append(shapes.caption("row", WIDTH / 2, 244, shelf.heading, "ink"))
                things.append(self._stripes(shelf.boxes))
            return Panel(title, "Too many to name.", tuple(things))
        things += self._bars(22, 100)
        boxes = [box._replace(name="") for box in shelf.boxes]
        lines = shelves_view(self.G, "", "", [Shelf(shelf.heading, boxes)], self.styles)
        nodes = [t for t in lines.things if isinstance(t, Node)]
        top, bottom = min(t.y - t.h / 2 for t in nodes), max(t.y + t.h / 2 for t in nodes)
        zoom = max(lines.size[0] / WIDTH, (bottom - top + 4) / (HEIGHT - 112), 1)
        across, down = (WIDTH * zoom - lines.size[0]) / 2, 112 * zoom - top
        grown = (
            t._replace(**{name: round(getattr(t, name) * zoom, 1) for name in (*"xywh", "font")})
            for t in things
        )
        moved = (t._replace(x=round(t.x + across, 1), y=round(t.y + down, 1)) for t in nodes)
        return Panel(title, "", (*grown, *moved), (round(WIDTH * zoom), round(HEIGHT * zoom)))

    def _stripes(self, boxes: Sequence[Box]) -> Grid:
        """Draw a row as stripes, in which the unmarked classes alternate between two shades."""
        marked = list(dict.fromkeys(box.style for box in boxes if box.style not in (None, CLASS)))
        shades = [
            2 + marked.index(box.style) if box.style in marked else k % 2
            for k, box in enumerate(boxes)
            for _ in box.vertices
        ]
        plain = (CLASS._replace(fill=0.55, width=0), Style("muted", 0.2, 0))
        styles = (*plain, *(style._replace(fill=0.8, width=0) for style in marked if style))
        at, columns = (self.left, 258, self.left, 258), (Heading(),) * len(shades)
        letters = shapes.letters(np.array(shades))
        return Grid("", *at, self.pitch, 36, (Heading(),), columns, styles, letters)


def depths(stretches: Sequence[range]) -> list[int]:
    """Count for each stretch how many others contain it."""
    found, stops = [], list[int]()
    for places in stretches:
        while stops and stops[-1] <= places.start:
            stops.pop()
        found.append(len(stops))
        stops.append(places.stop)
    return found
