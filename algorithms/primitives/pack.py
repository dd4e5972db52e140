"""Packing: list the marked items without gaps."""

from ..pram import Array, Axis, Pram, Processors, Rounds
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
