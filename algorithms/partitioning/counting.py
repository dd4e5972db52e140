"""Predecessors and successors (Proposition 1.1), and sorting by such small numbers."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..pram import Rounds
from ..pram.ram import Cells, Ram
from .graph import Graph
from .orientation import Order


class Counts(NamedTuple):
    pred: Cells
    succ: Cells


def count_arcs(ram: Ram, g: Graph, order: Order, complement: bool = False) -> Rounds[Counts]:
    """O(n + m), for the complement too: there, the earlier vertices that are not neighbours
    count."""
    co = "co_" * complement
    pred, succ = (ram.cells(co + name, g.vertices, fill=0) for name in ("pred", "succ"))
    with ram.step(f"{co}count"):
        for v in range(g.n):
            k = order.position[v]
            before = sum(order.position[u] < k for u in g.neighbours(v))
            after = g.degree(v) - before
            pred[v], succ[v] = (k - before, g.n - 1 - k - after) if complement else (before, after)
        yield ram.round("Count the arcs into and out of each vertex.")
    return Counts(pred, succ)


def counting_sort(
    ram: Ram, name: str, vertices: Callable[[], Iterable[int]], n: int, key: Callable[[int], int]
) -> Cells:
    """The n vertices by rising key, in O(n). Keys lie from 0 to n + 1, and ties keep their
    order."""
    ordered, start = ram.cells(name, n, "vertex"), ram.cells(f"{name}_start", n + 3, fill=0)
    for v in vertices():
        start[key(v) + 1] += 1
    for k in range(1, n + 3):
        start[k] += start[k - 1]
    for v in vertices():
        ordered[start[k := key(v)]] = v
        start[k] += 1
    return ordered
