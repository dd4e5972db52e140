"""A broadcast by a tree, with a colour for each value."""

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from algorithms import Snapshot
from algorithms.pram import NONE, Array
from algorithms.pram.memory import Contents, Values
from algorithms.pram.snapshot import Step

from ...scene.model import SHAFT, Edge, Hint, Node, Panel, Style
from ...scene.shapes import backdrop, caption
from ...scene.text import text_width
from ...scene.theme import series
from ...words import shortened
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .picture import WAITING, Picture
from .table_row import Row
from .tree import IDLE, TreeLayout

BELOW, BEFORE = "last value below a node", "last value before a node"
WIDEST_DISC = 28
EMPTY = "muted"  # the colour of a node without a value
COPIED = Style("ink", width=2, meaning="copied in this round")


def broadcast_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture | None:
    """Draw a round of a broadcast, or return None for one by doubling, which has no tree."""
    if "levels" not in step.about:
        return None
    table = step.about["table"]
    row = Row.of(G, snapshot, table, NONE, focus)
    sweep = Sweep(G, snapshot, step, row.number)
    how = f"Up the tree, level {sweep.height}: each node keeps the last value below it"
    if sweep.is_falling:
        how = "Down the tree, each node learns the last value before it"
    if not sweep.height:
        how = "At the leaves, each empty cell takes the last value before it"
    panel = sweep.panel(f"Broadcast: {row.name.replace(', for slot ', ', row ')}")
    return Picture(panel, table.name, f"{how}{row.others}.", row.processors)


class Sweep:
    """The tree of one row, in a round that writes the level `height` (0 before the first round)."""

    def __init__(self, G: DrawnGraph, snapshot: Snapshot, step: Step, row: int = 0) -> None:
        self.G = G
        self.arrays: tuple[Array, ...] = step.about["levels"]
        phase = snapshot.path[-1] if snapshot.round else ""
        k = snapshot.stack[-1].about.get("iteration", 0)
        self.height: int = {"up": k, "down": len(self.arrays) - 1 - k}.get(phase, 0)
        self.is_falling = phase in ("down", "fill")

        def levels(memory: Contents) -> list[Values]:
            widths = [*(array.shape[-1] for array in self.arrays[:-1]), 1]
            return [memory[a].reshape(-1, w)[row] for a, w in zip(self.arrays, widths, strict=True)]

        self.old, self.new = levels(snapshot.before), levels(snapshot.after)

    @cached_property
    def _colors(self) -> dict[int, str]:
        """The colour of each value, in the order of their first occurrences in the row."""
        values, first = np.unique(self.old[0][self.old[0] != NONE], return_index=True)
        return {value: series(k) for k, value in enumerate(values[np.argsort(first)].tolist())}

    def style(self, value: int, meaning: str = "", is_new: bool = False) -> Style:
        if value == NONE:
            return Style(EMPTY, width=2.4 if is_new else 1.2, meaning=meaning)
        return Style(self._colors[value], 0.3, 2.8 if is_new else 1.2, meaning=meaning)

    def source(self, j: int) -> tuple[int, int] | None:
        """Return the level and number of the node whose value node j of this level took."""
        h = self.height
        if self.new[h][j] == NONE or (not h and self.old[h][j] != NONE):
            return None
        if not self.is_falling:
            below = self.old[h - 1]
            return h - 1, 2 * j + int(2 * j + 1 < len(below) and below[2 * j + 1] != NONE)
        return (h, j - 1) if j % 2 and self.old[h][j - 1] != NONE else (h + 1, j // 2)

    @cached_property
    def example(self) -> int:
        """A visible node of this round's level that has the most values to choose from."""
        h = self.height

        def merit(j: int) -> tuple[int, int]:
            offers = {*self.old[h - 1][2 * j : 2 * j + 2]}
            if self.is_falling:
                offers = {self.old[h + 1][j // 2], *self.old[h][j - j % 2 : j]}
            return bool(self.source(j)) * len(offers - {NONE}), j % 2 * self.is_falling

        return max((j for level, j in self._tree.at if level == h), key=merit)

    def text(self, value: int) -> str:
        holds = self.arrays[0].holds
        return "·" if value == NONE else shortened(cells.label(self.G, holds, value), 12)

    def panel(self, title: str, with_example: bool = False) -> Panel:
        """Draw the tree, in which a box holds the last value below a node.

        On the way down, a disc with the last value before the node takes the place of the box. A
        left child's box first steps aside, since its sibling needs it.
        """
        tree, nodes, edges = self._tree, list[Node](), list[Edge]()
        copied = {(self.height, j): self.source(j) for h, j in tree.at if h == self.height}
        for h, j in tree.at:
            *others, node = self._nodes(h, j)
            if (source := copied.get((h, j))) and source in tree.at:
                origin = self._nodes(*source)[0 if source[0] == h > 0 else -1].id
                node = node._replace(hint=Hint(origin=origin))
                bend = 20 if h == source[0] == 0 else 0
                edges.append(Edge(origin, node.id, COPIED, arrow=True, bend=bend))
            nodes += [*others, node]
            parent = (h + 1, j // 2)
            if h < tree.top and source != parent and copied.get(parent) != (h, j):
                edges.append(Edge(node.id, self._nodes(*parent)[-1].id, IDLE))
        # The legend takes the first node of each shape.
        nodes.sort(key=lambda node: node.style.color != EMPTY)
        nodes += self._example_styles() if with_example and self.height else ()
        return Panel(title, tree.note, (*nodes, *edges))

    def _example_styles(self) -> Iterator[Node]:
        """Draw backdrops behind the example, and behind the leaves that its value comes from."""
        h, j = self.height, self.example
        bottom = min(self._tree.at)[0]
        first, stop = j << h - bottom, j + 1 << h - bottom
        stretch = range(first) if self.is_falling else range(first, stop)
        meaning = f"the example, and what lies {'before' if self.is_falling else 'under'} it"
        style = Style("halo", 0.35, 1, meaning=meaning)
        yield backdrop("example", self._nodes(h, j)[-1:], style, 4)
        if lowest := [self._nodes(bottom, k)[-1] for k in stretch if (bottom, k) in self._tree.at]:
            yield backdrop("stretch", lowest, style, 4)

    @cached_property
    def _width(self) -> float:
        """The width of a node."""
        longest = max(map(self.text, [NONE, *self._colors]), key=len)
        return max(text_width(longest, 13) + 8, 21)

    @cached_property
    def _tree(self) -> TreeLayout:
        return TreeLayout(self.old, self.height - 1, self._width)

    def _nodes(self, h: int, j: int) -> list[Node]:
        """Draw what stands at a node's place.

        The last item has the node's value after the round.
        """
        (x, y), w = self._tree.at[h, j], self._width
        old, new = int(self.old[h][j]), int(self.new[h][j])

        def box(value: int, style: Style) -> Node:
            return Node(f"n{h}.{j}", x, y, self.text(value), style, w, 21, "box", 13)

        def disc(is_new: bool) -> Node:
            """Draw the disc. A long label gets a dashed outline in place of a circle."""
            style = self.style(new, BEFORE, is_new)._replace(dashed=w > WIDEST_DISC)
            return box(new, style)._replace(
                id=f"o{h}.{j}", shape="round", h=21 if style.dashed else w
            )

        if h > self.height and self.is_falling:
            return [disc(is_new=False)]
        if h > self.height:
            return [box(new, WAITING)._replace(label="")]
        if h == 0:
            kind = self.arrays[0].axes[-1].kind
            leaf = box(new, self.style(new, is_new=new != old))
            index = caption(f"c{j}", x, y + 34, cells.label(self.G, kind, j), font=11)
            fits = index.w + 4 <= self._tree.pitch
            return [*[index] * fits, leaf._replace(refs=cells.refs(self.G, kind, j))]
        if h == self.height and self.is_falling:
            arrived, sibling = disc(is_new=True), self._tree.at.get((h, j + 1))
            if j % 2 or not sibling:
                return [arrived]
            kept = box(old, self.style(old, BELOW))
            if sibling[0] - x >= 2 * w + 4 + SHAFT:
                return [kept._replace(x=round(x + w + 4, 1)), arrived]
            return [kept._replace(y=y + 12), arrived._replace(y=round(y - arrived.h / 2 - 1, 1))]
        return [box(new, self.style(new, BELOW, h == self.height))]
