"""Read the blocks, the forests and the rows from the machine's memory."""

from functools import cached_property
from itertools import groupby

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....teaching.lesson import Frame
from ..arcs import Pair


class Nest:
    """The nested blocks. Each is named by its first vertex, and vertices are numbered as in G."""

    def __init__(self, G: DrawnGraph, order: Values, end: Values, above: Values) -> None:
        self.G = G
        self.order: list[int] = order.tolist()
        self.number = {v: k for k, v in enumerate(self.order)}
        self.end = dict(zip(self.order, end.tolist(), strict=True))
        self._above = {v: self.order[above[k]] for v, k in self.number.items() if above[k] != NONE}
        self.firsts = [v for v in self.order if len(self.block(v)) > 1]

    def block(self, x: int) -> list[int]:
        return self.order[self.number[x] : self.end[x]]

    def near(self, x: int) -> list[int]:
        return [v for v in self.block(x) if self.G.graph.adjacent[x, v]]

    def children(self, x: int) -> list[int]:
        return [v for v in self.block(x) if self._above.get(v) == x]

    def part(self, x: int, y: int) -> list[int]:
        """List the child of x's block that holds y. If y is x, that is x alone."""
        while y != x and self._above[y] != x:
            y = self._above[y]
        return [x] if y == x else self.block(y)

    @cached_property
    def owner(self) -> dict[Pair, int]:
        """The block that each edge belongs to. An edge's ends are in the order of the search."""
        found = {}
        for u, v in (arc for arc in self.G.arcs if self.number[arc[0]] < self.number[arc[1]]):
            x = u
            while self.end[x] <= self.number[v]:
                x = self._above[x]
            found[u, v] = x
        return found

    def edges(self, x: int) -> list[Pair]:
        return [pair for pair, owner in self.owner.items() if owner == x]


@cached_until_changed
def _nest(G: DrawnGraph, order: Values, end: Values, above: Values) -> Nest:
    return Nest(G, order, end, above)


def nest_of(G: DrawnGraph, frame: Frame) -> Nest:
    return _nest(G, frame["visited"], frame["block_end"], frame["block_above"])


def forest(frame: Frame, x: int) -> list[Pair]:
    k = frame["number"][x]
    ends = frame["visited"][frame["forest"][frame["forest_from"][k] : frame["forest_to"][k]]]
    return list(zip(ends[::2].tolist(), ends[1::2].tolist(), strict=True))


def tau(frame: Frame) -> list[int]:
    """Read the order τ, whose last vertex in a module may go in front."""
    order: list[int] = frame["visited"][frame["tau"]].tolist()
    return order


def row_with(frame: Frame, count: int) -> list[list[int]]:
    """Reconstruct the row when it had `count` classes, which are numbered as they split off."""
    first = np.arange(int(frame["class"].max()) + 1)
    for c in range(count, len(first)):
        first[c] = first[frame["origin"][c]]
    groups = groupby(frame["row"].tolist(), first[frame["class"]].__getitem__)
    return [sorted(members, key=frame["number"].__getitem__) for _, members in groups]


def window(frame: Frame, v: int) -> list[int]:
    """List the neighbours of v whose edges no sweep has read from v yet."""
    k = frame["number"][v]
    left = frame["sorted_head"][frame["window_from"][k] : frame["window_to"][k]]
    vertices: list[int] = frame["visited"][left].tolist()
    return vertices
