"""The round that a model refuses: the cell, and the processors that clash at it."""

from typing import NamedTuple

import numpy as np

from algorithms import Conflict, Snapshot
from algorithms.language import ProgramError
from algorithms.language.tracing import traced
from algorithms.pram import Array, Model
from algorithms.pram.snapshot import Access

from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import listing, shortened
from ..drawn_graph import DrawnGraph
from . import cells
from .activity import MOST_REPLAYED

MOST_SHOWN = 6
CELL = Style("alert", 0.15, 3, meaning="the cell of the conflict")
PROCESSOR = Style("ink", 0.06, 1.8, meaning="processor")
_RULES = {
    ("read", Model.EREW): "EREW lets only one processor read a cell at a time.",
    ("write", Model.EREW): "EREW lets only one processor write a cell in a round.",
    ("write", Model.CREW): "CREW lets only one processor write a cell in a round.",
    ("write", Model.CRCW_COMMON): "The common rule needs all writers of a cell to agree.",
}


class Clash(NamedTuple):
    conflict: Conflict
    array: Array
    cell: int
    values: dict[int, int]  # what each processor reads or writes there; the named two come first

    def sentence(self, G: DrawnGraph) -> str:
        return f"{self.meeting(G)} {self.rule}"

    @property
    def rule(self) -> str:
        return _RULES[self.conflict.kind, self.conflict.model]

    def meeting(self, G: DrawnGraph) -> str:
        conflict = self.conflict
        first, second = (self._name(G, k) for k in conflict.processors)
        cell, verb = cells.cell_label(G, self.array, self.cell), f"both {conflict.kind}"
        if conflict.model is Model.CRCW_COMMON:
            verb = f"write {self._written(G)} to"
        return f"The processors for {first} and for {second} {verb} {cell}."

    def addition(self, G: DrawnGraph) -> str:
        """Say what the conflict's own message, with its bare numbers, leaves out."""
        conflict = self.conflict
        first, second = (self._name(G, k) for k in conflict.processors)
        cell = cells.cell_label(G, self.array, self.cell)
        parts = [f"The two processors stand for {first} and {second}"]
        if conflict.model is Model.CRCW_COMMON:
            parts.append(f"they write {self._written(G)}")
        if cell not in str(conflict):
            parts.append(f"the cell is {cell}")
        return f"{'; '.join(parts)}. {self.rule}"

    def refs(self, G: DrawnGraph) -> tuple[str, ...]:
        return tuple(
            ref
            for k in self.conflict.processors
            for ref in cells.processor_refs(G, self.conflict.attempt.axes, k)
        )

    def panel(self, G: DrawnGraph) -> Panel:
        kind, axes, shown = (
            self.conflict.kind,
            self.conflict.attempt.axes,
            sorted(list(self.values)[:MOST_SHOWN]),
        )
        names = [shortened(self._name(G, k).strip("()"), 26) for k in shown]
        w, cell = (
            max(text_width(name, 13) for name in names) + 14,
            shortened(cells.cell_label(G, self.array, self.cell), 24),
        )
        cell_w = text_width(cell, 15) + 20
        width = max(CANVAS[0], w + cell_w + 150)
        things: list[Thing] = [
            Node("cell", width - cell_w / 2 - 14, CANVAS[1] / 2, cell, CELL, cell_w, 40, "box")
        ]
        places = flowed(len(shown), 1, (w / 2 + 44, CANVAS[1] / 2), (0, min(280 / len(shown), 90)))
        for k, name, (x, y) in zip(shown, names, places, strict=True):
            refs = cells.processor_refs(G, axes, k)
            things.append(
                Node(f"p{k}", x, y, name, PROCESSOR, w, 28, "box", 13, refs, f"processor {k:,}")
            )
            things.append(caption(f"id{k}", 22, y, shortened(f"#{k}", 6), font=10))
            ends = ("cell", f"p{k}") if kind == "read" else (f"p{k}", "cell")
            value = cells.label(G, self.array.holds, self.values[k]) * (kind == "write")
            things.append(
                Edge(*ends, Style("alert", width=2.4, meaning=f"concurrent {kind}"), True, value)
            )
        note = f"{len(shown)} of at least {len(self.values):,} processors." * (
            len(self.values) > len(shown)
        )
        return Panel(f"A {kind} conflict", note, tuple(things), (round(width), CANVAS[1]))

    def _written(self, G: DrawnGraph) -> str:
        values = (self.values[k] for k in self.conflict.processors)
        return listing(cells.label(G, self.array.holds, value) for value in values)

    def _name(self, G: DrawnGraph, k: int) -> str:
        name = cells.processor_name(G, self.conflict.attempt.axes, k)
        return f"({name})" if "," in name else name


def _replayed(attempt: Snapshot, ids: range) -> list[Access]:
    """Replay a refused round. A program's round may have a second fault after the first."""
    try:
        return attempt.replay(ids)
    except ProgramError:
        return [access for _, access in traced(attempt, ids)]


def clash_of(conflict: Conflict) -> Clash:
    """Find all processors of a conflict.

    Reads clash only within one instruction, whereas writes clash throughout the round.
    """
    attempt: Snapshot = conflict.attempt
    array = next(a for a in attempt.before if a.name == conflict.array)
    cell = int(np.ravel_multi_index(conflict.index, array.shape)) if array.axes else 0
    first, second = conflict.processors
    start = max(min(first, second + 1 - MOST_REPLAYED), 0)
    stretches = [range(start, min(start + MOST_REPLAYED, attempt.processors))]
    if second not in stretches[0]:
        stretches = [range(first, first + 1), range(second, second + 1)]
    values = dict.fromkeys(conflict.processors, 0)
    for access in (access for ids in stretches for access in _replayed(attempt, ids)):
        if access.array is array and access.kind == conflict.kind:
            there = access.cells == cell
            found = dict(
                zip(access.ids[there].tolist(), map(int, access.values[there]), strict=True)
            )
            if access.kind == "write" or len(stretches) > 1 or {first, second} <= found.keys():
                values.update(found)
    return Clash(conflict, array, cell, values)
