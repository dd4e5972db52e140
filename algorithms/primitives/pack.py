"""Packing: list the marked items without gaps."""

from typing import NamedTuple

from ..pram import Array, Axis, Pram, Processors, Register, Rounds
from .prefix_sums import prefix_sums


def pack(pram: Pram, marked: Array, place: Array, name: str, kind: str) -> Rounds[Array]:
    """Return a new array of the marked items in order, and set `place` to where each went.

    The array is called `name`, and its axis `kind`. O(log n) rounds, O(n) work, EREW.
    """
    with pram.step("pack"):
        count = pram.scratch(f"count({marked.name})")
        yield from prefix_sums(pram, marked, place, count)
        packed = pram.allocate(name, Axis(kind, pram.peek(count)), holds=marked.axes[0].kind)

        def move(p: Processors) -> None:
            """Each marked item moves to its place: the number of marked items before it."""
            p.write(packed, p.read(place, p.id), p.id, where=p.read(marked, p.id))

        if len(packed):
            yield pram.round(marked.axes, move)
    return packed


class Places(NamedTuple):
    """Where the marked cells of a table go when it is packed row by row."""

    size: int
    row_start: Array
    within_row: Array

    def of(self, p: Processors, i: Register, j: Register, where: Register) -> Register:
        return p.read(self.row_start, i, where=where) + p.read(self.within_row, (i, j), where=where)


def place_marked(pram: Pram, marked: Array) -> Rounds[Places]:
    """Number the marked cells of a table, in scratch arrays. O(log n) rounds, O(n) work, EREW."""
    within_row = pram.scratch(f"before({marked.name})", marked.axes)
    per_row = pram.scratch(f"total({marked.name})", marked.axes[0])
    row_start = pram.scratch(f"start({marked.name})", marked.axes[0])
    count = pram.scratch(f"count({marked.name})")
    yield from prefix_sums(pram, marked, within_row, per_row)
    yield from prefix_sums(pram, per_row, row_start, count)
    return Places(pram.peek(count), row_start, within_row)
