"""The balanced tree of a reduction or of prefix sums, over one row of the table."""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array
from algorithms.pram.memory import Values
from algorithms.pram.snapshot import Step

from ...scene.layout import Point
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import counted, shortened
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .picture import READ, RESTING, WAITING, WRITTEN, Picture
from .table_row import Row

HANDED_DOWN = Style("green", 0.14, 1.5, meaning="sum of all to the left")
IN_USE, IDLE = Style("orange", width=2), Style("faint", width=1.2)
_RESULTS = {"or": "Any", "sum": "Sum", "minimum": "Least", "maximum": "Greatest"}
_VERBS = {
    "or": "looks for a 1 in",
    "sum": "adds",
    "minimum": "keeps the lesser of",
    "maximum": "keeps the greater of",
}


def tree_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    levels: tuple[Array, ...] = step.about["levels"]
    offsets: tuple[Array, ...] = step.about.get("offsets", ())
    table, operation = levels[0], step.about["operation"]
    row = Row.of(G, snapshot, table, operation.identity, focus)

    # The one array that this round replaced tells how far the sweeps have come.
    written = next(a for a in (*levels, *offsets) if snapshot.after[a] is not snapshot.before[a])
    falling = written in offsets
    height = offsets.index(written) if falling else levels.index(written) - 1

    if falling:
        how = "Down the tree: each node tells its two children the sum of all cells to their left."
    else:
        how = (
            f"Up the tree, level {height + 1} of {len(levels) - 1}: each processor "
            f"{_VERBS.get(operation.name, 'combines')} two cells{row.others}."
        )
    things, note = _draw(G, snapshot, levels, offsets, row.number, height, falling)
    title = f"{'Prefix sums' if offsets else _RESULTS.get(operation.name, 'First')}: {row.name}"
    return Picture(Panel(title, note, things), table.name, how, row.processors)


def waiting_tree(G: DrawnGraph, snapshot: Snapshot, step: Step) -> Panel:
    """Draw the tree before the first round, when only the leaves have values."""
    things, note = _draw(G, snapshot, step.about["levels"], (), 0, -1, False)
    return Panel("A balanced tree over the cells", note, things)


def _draw(
    G: DrawnGraph,
    snapshot: Snapshot,
    levels: tuple[Array, ...],
    offsets: tuple[Array, ...],
    row: int,
    height: int,
    falling: bool,
) -> tuple[tuple[Thing, ...], str]:
    """Draw the tree for a round that works between the levels `height` and `height + 1`."""

    def values(array: Array) -> Values:
        width = array.shape[-1] if array is not levels[-1] else 1
        result: Values = snapshot.after[array].reshape(-1, width)[row]
        return result

    rows = {array: values(array) for array in (*levels, *offsets)}

    @cache
    def word(holds: str, value: int) -> str:
        return shortened(cells.label(G, holds, value), 12)

    def text(array: Array, j: int) -> str:
        return word(array.holds, rows[array].item(j))

    sample = {word(a.holds, value) for a in rows for value in rows[a][:18].tolist()}
    box = max(max(text_width(each, 13) for each in sample) + 6, 20)
    tree = TreeLayout([values(array) for array in levels], height, box)
    things: list[Thing] = []
    for (h, j), (x, y) in tree.at.items():
        is_known = falling or h <= height + 1
        active = {height: READ, height + 1: WRITTEN} if height >= 0 and not falling else {}
        style = active.get(h, RESTING) if is_known else WAITING
        label = text(levels[h], j) if is_known else ""
        refs = cells.refs(G, levels[0].axes[-1].kind, j) if h == 0 else ()
        things.append(Node(f"n{h}.{j}", x, y, label, style, box, 22, "box", 13, refs))
        if falling and height <= h < len(offsets):
            style = WRITTEN if h == height else HANDED_DOWN
            things.append(
                Node(f"o{h}.{j}", x, y + 20, text(offsets[h], j), style, box, 18, "box", 12)
            )
        if h == 0:
            name = cells.label(G, levels[0].axes[-1].kind, j)
            if text_width(name, 11) + 4 <= tree.pitch:
                things.append(caption(f"c{j}", x, y + (40 if offsets else 24), name, font=11))
        if h < tree.top:
            source, target = [f"n{h}.{j}", f"n{h + 1}.{j // 2}"][:: -1 if falling else 1]
            line = IN_USE if h == height else IDLE
            things.append(Edge(source, target, line, arrow=h == height))
    return tuple(things), tree.note


class TreeLayout:
    """Places for as much of a balanced tree as fits, including the level `height`.

    `levels` has the values of the nodes, and each node is `box` wide.
    """

    def __init__(self, levels: Sequence[Values], height: int, box: float) -> None:
        room = max(int((CANVAS[0] - 10) / (box + 3)), 2)
        bottom = min(max(height, 0), next(h for h, row in enumerate(levels) if len(row) <= room))
        width = len(levels[bottom])
        if width > room:  # show only a subtree, and choose one that is not blank
            span = 2 ** int(np.log2(room))
            start = int((levels[bottom] != levels[bottom][0]).argmax()) // span * span
            start = start if start + span <= width else start - span
            top, columns = bottom + int(np.log2(span)), range(start, start + span)
        else:
            top, columns = len(levels) - 1, range(width)

        pitch = min((CANVAS[0] - 10) / len(columns), max(70, box + 12))
        rise = min(230 / (top - bottom), 80)
        floor = (CANVAS[1] + rise * (top - bottom)) / 2 - 14
        xs = {
            j: CANVAS[0] / 2 + (k - (len(columns) - 1) / 2) * pitch for k, j in enumerate(columns)
        }
        self.top, self.pitch, self.at = top, pitch, dict[tuple[int, int], Point]()
        for h in range(bottom, top + 1):
            y = round(floor - rise * (h - bottom))
            self.at |= {(h, j): (round(x, 1), y) for j, x in xs.items()}
            xs = {j // 2: (x + xs.get(j + 1, x)) / 2 for j, x in xs.items() if j % 2 == 0}

        part, leaves = "Part of the" if width > room else "The", counted(len(levels[0]), "cell")
        self.note = f"{part} tree over {leaves}{f', from level {bottom}' * bool(bottom)}."
