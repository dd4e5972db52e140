"""What `takes` gives a program."""

from typing import Any, NamedTuple

from numpy.typing import ArrayLike

from ..indexed_graph import IndexedGraph
from ..primitives.standalone.arrays import CELL, ITEM


class Given(NamedTuple):
    axes: tuple[str, ...]  # the kind of each axis
    holds: str


class Takes(NamedTuple):
    kind: str  # the kind of thing that n counts
    numbers: tuple[str, ...]
    arrays: dict[str, Given]


_END = Given(("arc",), "vertex")
TAKES = {
    "values": Takes(CELL, ("n",), {"a": Given((CELL,), "number")}),
    "list": Takes(ITEM, ("n",), {"successor": Given((ITEM,), ITEM)}),
    "graph": Takes(
        "vertex",
        ("n", "m"),
        {"adjacent": Given(("vertex", "vertex"), "bit"), "tail": _END, "head": _END},
    ),
}


def contents(takes: str, given: Any) -> tuple[dict[str, int], dict[str, ArrayLike]]:
    """Return the values of the numbers and of the arrays that this input gives a program."""
    if isinstance(given, IndexedGraph):
        arrays = (given.adjacent, given.tails, given.heads)
        numbers = {"n": given.n, "m": len(given.tails) // 2}
        return numbers, dict(zip(TAKES[takes].arrays, arrays, strict=True))
    return {"n": len(given)}, dict.fromkeys(TAKES[takes].arrays, given)
