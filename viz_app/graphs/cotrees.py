"""Cotrees of any size, for an algorithm that may be given the tree in place of the graph."""

from collections.abc import Callable
from typing import Any, NamedTuple

Tree = dict[str, Any]
_KINDS = ("series", "parallel")


def balanced(n: int, first: int = 0, depth: int = 0) -> Tree:
    if n == 1:
        return {"vertex": str(first)}
    halves = balanced(n // 2, first, depth + 1), balanced(n - n // 2, first + n // 2, depth + 1)
    return {"type": _KINDS[depth % 2], "children": list(halves)}


def caterpillar(n: int) -> Tree:
    """Return the deepest possible cotree with n leaves."""
    tree: Tree = {"vertex": "0"}
    for v in range(1, n):
        tree = {"type": _KINDS[(n - 1 - v) % 2], "children": [tree, {"vertex": str(v)}]}
    return tree


class Shape(NamedTuple):
    title: str
    make: Callable[[int], Tree]


COTREES = {
    "balanced-cotree": Shape("Balanced cotree, given", balanced),
    "caterpillar-cotree": Shape("Caterpillar cotree, given", caterpillar),
}
