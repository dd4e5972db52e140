"""The blocks, and what a round did with them, as the memory has it."""

from functools import cached_property
from itertools import groupby

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....teaching.lesson import Frame
from ..arcs import Pair
from ..orienting import Pivoting
from ..rows import classes_of

PEELING = ("take", "restart", "near", "climb", "descend")


class Nest:
    """The blocks. Each goes by its first vertex, and all vertices by their numbers in G."""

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
        """The child of x's block that holds y; for x, x alone."""
        while y != x and self._above[y] != x:
            y = self._above[y]
        return [x] if y == x else self.block(y)

    @cached_property
    def owner(self) -> dict[Pair, int]:
        """The block that an edge belongs to. Its ends are in the order of the search."""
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


def largest_forest(nest: Nest, frame: Frame) -> int | None:
    return max(nest.firsts, key=lambda x: len(forest(frame, x)), default=None)


def tau(frame: Frame) -> list[int]:
    order: list[int] = frame["visited"][frame["tau"]].tolist()
    return order


def row_of(frame: Frame) -> list[list[int]]:
    return classes_of(frame["row"], frame["place"], frame["class"])


def row_with(frame: Frame, count: int) -> list[list[int]]:
    """The row as it was when it had so many classes. They are numbered as they are split off."""
    first = np.arange(int(frame["class"].max()) + 1)
    for c in range(count, len(first)):
        first[c] = first[frame["origin"][c]]
    groups = groupby(frame["row"].tolist(), first[frame["class"]].__getitem__)
    return [sorted(members, key=frame["number"].__getitem__) for _, members in groups]


def window(frame: Frame, v: int) -> list[int]:
    k = frame["number"][v]
    left = frame["sorted_head"][frame["window_from"][k] : frame["window_to"][k]]
    vertices: list[int] = frame["visited"][left].tolist()
    return vertices


class Turn:
    """A round within the block of x. Most have a pivot y."""

    def __init__(self, G: DrawnGraph, frame: Frame) -> None:
        self.G, self.frame, self.nest = G, frame, nest_of(G, frame)
        self.step, self.complement = frame.snapshot.path[-1], "complement" in frame.snapshot.path
        self.about = frame.snapshot.stack[-2].about
        self.x = self.nest.order[self.about["x"]]
        self.y: int = frame.about.get("vertex", NONE)
        self.block = self.nest.block(self.x)
        self.before = classes_of(*map(frame.before, ("row", "place", "class")))
        if self.step == "queue":  # it ends the step of the sweep, and shows all of that
            self.before = row_with(frame, self.about["peeled"])
        self.after = row_of(frame)
        self.own_before, self.own = (
            next(c for c in row if self.x in c) for row in (self.before, self.after)
        )
        self.left = sorted({*self.own_before} - {*self.own})
        self.inside = sorted({*self.own_before} & {*self.block[1:]})  # before the round

    @cached_property
    def pivoting(self) -> Pivoting:
        return Pivoting(self.G, self.frame)

    @property
    def is_whole(self) -> bool:
        """Whether it ends a step that is a whole block."""
        return self.frame.ends_step and self.frame.path[-1] == "block"

    @property
    def child(self) -> list[int]:
        return self.nest.part(self.x, self.y)

    @cached_property
    def paying(self) -> list[Pair]:
        """The edges that the pivot reads, or else those that the work is charged to."""
        nest, x, y, sees = self.nest, self.x, self.y, self.G.graph.adjacent
        if self.is_whole or self.step == "queue":
            return nest.edges(x)
        if self.step == "take":
            return list({v: (u, v) for u, v in reversed(nest.edges(x))}.values())
        if self.step == "near" and self.frame.about["is_due"]:
            among = {x, *self.inside}
        elif self.step == "near":
            among = {*self.inside} - {*nest.near(x)}
        elif self.step == "climb":
            among = {*self.block}
        elif self.step in ("descend", "sweep"):
            among = {*self.block} - {*nest.part(self.child[0] if self.step == "descend" else x, y)}
        else:
            among = set()
        return [(y, z) for z in self.block if z in among and sees[y, z]]

    def missed(self) -> tuple[int, bool]:
        """What has made a near vertex due: a vertex inside, and whether F leads to it."""
        linked = {v for pair in forest(self.frame, self.x) if self.y in pair for v in pair}
        if found := linked & {*self.inside}:
            return min(found), True
        return min({*self.left} & {*self.inside} - {*self.nest.near(self.x)}), False
