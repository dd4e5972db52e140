"""Bracket matching by blocks, on the depth profile: an opener climbs, and a closer descends.

Mates face each other at the same height. Hills within a block flatten as it matches them, and
bands join the slopes that meet in a merge.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise

import numpy as np

from algorithms import Snapshot
from algorithms.pram import NONE, Array
from algorithms.pram.memory import Contents, Values
from algorithms.pram.snapshot import Step
from algorithms.primitives.block_matching import Blocks
from algorithms.primitives.bracket_matching import BLANK, OPEN

from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ..drawn_graph import DrawnGraph
from .picture import WRITTEN, Picture
from .table_row import Row

MOST_CELLS, MOST_BLOCKS = 48, 8  # the most that are drawn one by one
MOST_POINTS, MOST_BANDS = 64, 24
LEFT, RIGHT, TOP, FLOOR, LETTERS = 8, CANVAS[0] - 8, 30, 238, 266

SLOPE = Style("ink", width=2.4)
FLAT = Style("green", width=2.4, meaning="matched within its block")
HILL = Style("green", width=1.2, dashed=True)
BORDER, INNER_BORDER = Style("faint", width=1.4), Style("rule", width=1, dashed=True)
SEAM = Style("ink", width=1.6, dashed=True, meaning="border of this merge")
STRAY = Style("alert", width=2.4, dashed=True, meaning="has no mate")
_HUES = ("blue", "purple", "olive", "sky", "brown")
_HOW = {
    "scan": "Each processor reads its next bracket, and matches what it can on its own stack",
    "merge": "Segments merge in pairs, and count the brackets that meet",
    "post": "Each processor posts one more of its leftover brackets, in the slot beside its mate's",
    "collect": "Each posted bracket reads its mate's position from the slot beside its own",
}


def hue(level: int) -> str:
    """Return the colour of the pairs that meet in this merge. Level 0 is within a block."""
    return _HUES[(level - 1) % len(_HUES)] if level else "green"


def profile_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture | None:
    """Draw a round of matching by blocks, or return None for the matching without blocks."""
    if "blocks" not in step.about:
        return None
    signs = step.about["blocks"].signs
    row = Row.of(G, snapshot, signs, BLANK, focus)
    profile = Profile(snapshot, step, row.number)
    glyphs = "[]" if "[]" in row.labels else "()"
    kind = {"[]": "square ", "()": "round "}[glyphs] * (glyphs in row.labels)
    panel = profile.panel(f"The depth of the {kind}brackets", glyphs)
    return Picture(panel, signs.name, f"{_HOW[profile.phase]}{row.others}.", row.processors)


class Profile:
    """One row of brackets after a round. Before the first round it has no `phase`."""

    def __init__(self, snapshot: Snapshot, step: Step, row: int = 0) -> None:
        self.snapshot, self.row = snapshot, row
        self.blocks: Blocks = step.about["blocks"]
        self.phase = snapshot.path[-1] if snapshot.round else ""
        self.turn: int = snapshot.stack[-1].about.get("iteration", 0) if snapshot.round else 0
        self.P, self.B = self.blocks.stack.shape[-2:]
        self.signs = self.values(self.blocks.signs)
        self.n, self.merges = len(self.signs), self.P.bit_length() - 1
        self.level = {"merge": self.turn, "post": self.merges, "collect": self.merges}.get(
            self.phase, 0
        )
        self.depth = np.concatenate([[0], np.cumsum(self.signs)])  # the depth before each cell

    def values(self, array: Array, memory: Contents | None = None) -> Values:
        """Return this row's part of one of the arrays."""
        own_axes = array.shape[len(self.blocks.grid) - 1 :]
        part: Values = (memory or self.snapshot.after)[array].reshape(-1, *own_axes)[self.row]
        return part

    @cached_property
    def is_local(self) -> Values:
        """For each cell, whether its own block has matched it."""
        mate = self.values(self.blocks.mate)
        local: Values = (mate != NONE) & (mate // self.B == np.arange(self.n) // self.B)
        return local

    @cached_property
    def taken(self) -> Values:
        """For each cell of each stack, whether a merge has taken its bracket."""
        stack, front = self.values(self.blocks.stack), self.values(self.blocks.front)
        heights = np.arange(self.B)
        taken: Values = (stack != NONE) & ((heights < front[:, :1]) | (heights >= front[:, 1:]))
        return taken

    @cached_property
    def pairs(self) -> Values:
        """A row for each pair, with its opener, its closer, and the level at which they met.

        The brackets that are taken at one height alternate between opener and closer.
        """
        cells = np.concatenate(
            [self.values(self.blocks.stack)[self.taken], np.flatnonzero(self.is_local)]
        )
        ends = cells[np.lexsort((cells, self.depth[cells] + self.depth[cells + 1]))].reshape(-1, 2)
        levels = np.frexp(ends[:, 0] // self.B ^ ends[:, 1] // self.B)[1]
        return np.column_stack([ends, levels])[np.argsort(ends[:, 0])]

    @cached_property
    def met(self) -> Values:
        """For each segment that the last merge made, the pairs that met at its middle."""
        openers = self.pairs[self.pairs[:, 2] == self.level, 0]
        return np.bincount(openers // self.B >> self.level, minlength=self.P >> self.level)

    @cached_property
    def ahead(self) -> dict[int, int]:
        """For each block whose unmatched brackets face a merge's border, how many lie ahead."""
        old, blocks = self.snapshot.before, np.arange(self.P)
        facing = (blocks, 1 - (blocks >> self.level - 1 & 1))
        spare = self.values(self.blocks.front, old)[facing] != self.values(self.blocks.valley)
        depth = self.values(self.blocks.depth, old)[facing]
        return dict(zip(blocks[spare].tolist(), depth[spare].tolist(), strict=True))

    @cached_property
    def busy(self) -> list[int]:
        """The cells that this round's processors read in a scan, or posted."""
        if self.phase == "post":
            height = self.turn - 1
            return list(self.values(self.blocks.stack)[self.taken[:, height], height].tolist())
        return list(range(self.turn - 1, self.n, self.B)) if self.phase == "scan" else []

    @cached_property
    def close_blocks(self) -> range:
        """The largest range of blocks that can be drawn cell by cell."""
        count = min(self.P, MOST_BLOCKS, 1 << (MOST_CELLS // self.B).bit_length() - 1)
        return self._fullest(np.flatnonzero(self.signs), count)

    @cached_property
    def window(self) -> range:
        """The blocks in the picture: all of them at first and last, and never half a merge."""
        if self.phase in ("", "collect"):
            return range(self.P)
        if self.phase != "merge":
            return self.close_blocks
        met = self.pairs[self.pairs[:, 2] == self.level, 0]
        return self._fullest(met, max(2**self.level, len(self.close_blocks)))

    def _fullest(self, cells: Values, count: int) -> range:
        start = int(np.bincount(cells // (count * self.B), minlength=1).argmax()) * count
        return range(start, start + count)

    @cached_property
    def cells(self) -> range:
        return range(self.window.start * self.B, min(self.window.stop * self.B, self.n))

    def panel(self, title: str, glyphs: str = "()") -> Panel:
        cells, is_close = self.cells, len(self.cells) <= MOST_CELLS
        things = [*self._borders(), *self._slopes(is_close), *self._bands(is_close)]
        things += self._letters(glyphs) if is_close else ()
        note = "An opener climbs and a closer descends, so mates are level."
        if len(cells) < self.n:
            note = f"Cells {cells.start:,} to {cells.stop - 1:,} of {self.n:,}."
        if not is_close:
            outline = "An outline, with some of the pairs." if self.level else "An outline."
            note = f"{note} {outline}" if len(cells) < self.n else outline
        return Panel(title, note, tuple(things))

    @cached_property
    def _scale(self) -> tuple[float, float, float]:
        """The width of a cell, the height of a level, and the y of depth 0."""
        depths = self.depth[self.cells.start : self.cells.stop + 1]
        low, high, pitch = int(depths.min()), int(depths.max()), (RIGHT - LEFT) / len(self.cells)
        unit = min((FLOOR - TOP) / max(high - low, 1), 40)
        return min(pitch, 48), unit, FLOOR + low * unit

    def _x(self, cell: float) -> float:
        middle = (self.cells.start + self.cells.stop) / 2
        return round(CANVAS[0] / 2 + (cell - middle) * self._scale[0], 1)

    def _point(self, id: str, cell: float, depth: float) -> Node:
        _, unit, zero = self._scale
        return _pin(id, self._x(cell), round(zero - depth * unit, 1))

    def _borders(self) -> Iterator[Thing]:
        """Draw the borders of the blocks or their segments, each with its position."""
        stride = max(len(self.window) // MOST_BLOCKS, 1)
        starts = [b for b in self.window[::stride] if b * self.B < self.n]
        is_crowded = text_width(str(self.cells.stop), 11) + 8 > stride * self.B * self._scale[0]
        for b in [*starts, self.window.stop]:
            x, style = (
                self._x(min(b * self.B, self.n)),
                INNER_BORDER if b % 2**self.level else BORDER,
            )
            if self.phase == "merge" and b % 2**self.level == 2 ** (self.level - 1):
                style = SEAM
            yield from (_pin(f"top{b}", x, 8), _pin(f"foot{b}", x, LETTERS + 16))
            yield Edge(f"top{b}", f"foot{b}", style)
            if b in starts[:: 1 + is_crowded]:
                label = caption(f"at{b}", x, LETTERS + 28, str(b * self.B), font=11)
                x = min(x + max(self._scale[0], label.w) / 2, CANVAS[0] - label.w / 2)
                yield label._replace(x=round(x, 1))

    def _slopes(self, is_close: bool) -> Iterator[Thing]:
        """Draw the profile. A flattened hill leaves its outline until the last round raises it."""
        is_flat = self.is_local & (self.phase != "collect")
        depth = np.concatenate([[0], np.cumsum(np.where(is_flat, 0, self.signs))])
        corners = np.arange(self.cells.start, self.cells.stop + 1)
        if not is_close:
            ends = self._shown_pairs[:, :2].ravel()
            corners = np.union1d(_some(corners, MOST_POINTS), [*ends, *ends + 1]).astype(int)
            corners = corners[(self.cells.start <= corners) & (corners <= self.cells.stop)]
        points = corners.tolist()
        yield from (self._point(f"p{i}", i, int(depth[i])) for i in points)
        is_raised = {i: is_close and depth[i] != self.depth[i] for i in points}
        yield from (self._point(f"h{i}", i, int(self.depth[i])) for i in points if is_raised[i])
        for i, j in pairwise(points):
            style = FLAT if is_close and self.is_local[i] else SLOPE
            style = STRAY if is_close and self._is_stray(i) else style
            yield Edge(f"p{i}", f"p{j}", style if is_close else SLOPE._replace(width=1.6))
            if is_raised[i] or is_raised[j]:
                yield Edge(f"{'ph'[bool(is_raised[i])]}{i}", f"{'ph'[bool(is_raised[j])]}{j}", HILL)

    def _is_stray(self, i: int) -> bool:
        is_over = self.phase == "collect" and self.signs[i] != BLANK
        return bool(is_over and self.values(self.blocks.mate)[i] == NONE)

    @cached_property
    def _shown_pairs(self) -> Values:
        """The pairs with a bracket in the picture; in an outline, some of the last three merges."""
        ends, levels = self.pairs[:, :2], self.pairs[:, 2]
        is_shown = ((self.cells.start <= ends) & (ends < self.cells.stop)).any(axis=1)
        if len(self.cells) <= MOST_CELLS:
            return np.asarray(self.pairs[is_shown & ((levels > 0) | (self.phase == "collect"))])
        last = range(max(self.level - 2, 1), self.level + 1)
        some = (_some(self.pairs[is_shown & (levels == k)], MOST_BANDS // 3) for k in last)
        return np.concatenate([self.pairs[:0], *some])

    def _bands(self, is_close: bool) -> Iterator[Thing]:
        width = round(min(max(0.4 * self._scale[1], 2.5), 12 if is_close else 6), 1)
        cap = min(width / 2 / self._scale[0], 0.4)  # a band's round end, in cells
        for opener, closer, level in self._shown_pairs.tolist():
            depth, is_old = self.depth[opener] + 0.5, self.phase == "merge" and level < self.level
            start = max(opener + 0.5 + cap, self.cells.start)
            end = min(closer + 0.5 - cap, self.cells.stop)
            meaning = (
                f"pair from merge {level}" if self.level <= 3 else "pair, coloured by its merge"
            )
            yield self._point(f"from{opener}", start, depth)
            yield self._point(f"to{opener}", end, depth)
            style = Style(hue(level), 0.25 if is_old else 0.5, width, meaning=meaning * bool(level))
            yield Edge(f"from{opener}", f"to{opener}", style, depth=-1)

    def _letters(self, glyphs: str) -> Iterator[Node]:
        levels = {i: level for *ends, level in self.pairs.tolist() for i in ends}
        busy, pitch = set(self.busy), self._scale[0]
        working = WRITTEN._replace(meaning=f"{'posted' if self.level else 'read'} in this round")
        for i in (i for i in self.cells if self.signs[i] != BLANK):
            color = hue(levels[i]) if i in levels else "alert" if self._is_stray(i) else "ink"
            style, w = working if i in busy else Style(color, width=0), round(min(pitch - 1, 24), 1)
            text, font = glyphs[int(self.signs[i] != OPEN)], 17 if pitch > 12 else 13
            at = (self._x(i + 0.5), LETTERS)
            yield Node(f"b{i}", *at, text, style, w, 26, "box", font, (f"i{i}",), f"at {i}")


def _pin(id: str, x: float, y: float) -> Node:
    """Make a node for the end of a line."""
    return Node(id, x, y, "", Style(width=0), 0.1, 0.1)


def _some(rows: Values, most: int) -> Values:
    """Pick at most `most` evenly spaced rows, including the first and the last."""
    return np.asarray(rows[np.linspace(0, len(rows) - 1, min(len(rows), most)).round().astype(int)])
