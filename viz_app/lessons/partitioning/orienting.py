"""The chapter on the two passes, and on lining up the tree."""

from itertools import cycle

import numpy as np

from algorithms.partitioning.tree import PRIME
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import plain_graph
from ...scene.model import Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import counted, listing
from .arcs import Pair, along, whole_order, with_arcs
from .cast import joined
from .rows import CLASS, Box, Shelf, classes_of, shelves_view
from .trees import ELSEWHERE, KIND_NAMES, forest_of, tree_view

PIVOT = Style("ink", 1, 2, meaning="the pivot")
STARTER = Style("ink", 1, 2, meaning="starts the pass")
NEIGHBOUR = Style("orange", 0.35, 2.4, meaning="its neighbour")
LAST = Style("orange", 0.35, 2.4, meaning="last: it starts pass 2")
SPLIT = Style("orange", 0.08, 2.2, meaning="class that splits")
PARTITION = ("row", "class", "size", "last_size")


class Pivoting:
    """What a round did to the partition."""

    def __init__(
        self, G: DrawnGraph, frame: Frame, is_start: bool = False, is_afresh: bool = False
    ) -> None:
        """`is_afresh`: the round has put all vertices into one class before it pivoted."""
        self.G, self.x, self.is_start = G, int(frame.about["vertex"]), is_start
        self.after = classes_of(frame["row"], frame["place"], frame["class"])
        self.before = classes_of(*map(frame.before, ("row", "place", "class")))
        if is_start or is_afresh:
            self.before = [sorted(v for members in self.after for v in members)]
        unchanged = {frozenset(members) for members in self.after}
        self.split = [members for members in self.before if frozenset(members) not in unchanged]
        sees = G.graph.adjacent[self.x] & (frame["place"] != NONE) & (not is_start)
        self.styles = dict.fromkeys(np.flatnonzero(sees).tolist(), NEIGHBOUR)
        self.styles[self.x] = STARTER if is_start else PIVOT

    @property
    def count(self) -> int:
        """Of the vertices in the row."""
        return sum(map(len, self.after))

    @property
    def is_discrete(self) -> bool:
        return len(self.after) == self.count

    def is_left_of(self, v: int) -> bool:
        return next(u for members in self.after for u in members if u in (self.x, v)) == self.x

    def forced(self, complement: bool) -> list[int] | None:
        """The pivot x, and y and z of a class that it splits, with arcs on xy and yz alone."""
        matrix, x = joined(self.G, complement), self.x
        pairs = ((y, z) for c in self.split for y in c if matrix[x, y] for z in c if matrix[y, z])
        return next(([x, y, z] for y, z in pairs if not matrix[x, z]), None)

    def panel(
        self, title: str = "The row of classes", styles: dict[int, Style] | None = None
    ) -> Panel:
        torn = {v for members in self.split for v in members}
        shelves = [
            Shelf(
                heading, [Box(members, SPLIT if members[0] in torn else CLASS) for members in row]
            )
            for heading, row in (("before", self.before), ("after", self.after))
        ]
        note = f"{counted(len(self.after), 'class')}."
        return shelves_view(self.G, title, note, shelves, styles or self.styles)

    def told(self) -> str:
        G, x = self.G, self.G.labels[self.x]
        if not self.split:
            return f"The pivot {x} splits nothing: it sees all or none of each other class."
        parts = (G.set_name(c) for c in self.after if c[0] in self.split[0])
        which = "a class" if len(self.split) == 1 else f"{len(self.split)} classes, one of them"
        return f"The pivot {x} splits {which} into {' and '.join(parts)}."


class OrientChapter:
    def __init__(self, G: DrawnGraph, complement: bool) -> None:
        self.G, self.complement = G, complement

    def view(self, frame: Frame) -> View:
        G, step = self.G, frame.snapshot.path[-1]
        if step == "leaves":
            return View(*whole_order(G, self._order(frame), self.complement))
        styles: dict[int, Style] = {}
        if step == "place":
            rank = _ranks(G, frame["parent"], frame["offset"])
            leaves = tuple(np.argsort(rank, kind="stable").tolist())
            side = tree_view(G, frame, leaves=leaves, current=frame.about["node"])
        elif ends_whole_pass(frame):
            side, styles = self._whole_pass(frame)
        else:
            pivoting = Pivoting(G, frame, step == "start")
            side, styles = pivoting.panel(), pivoting.styles
        if not G.is_drawn:
            return View(plain_graph(G), side)

        arcs = self._arcs(frame, now=True)
        earlier = arcs if ends_whole_pass(frame) else self._arcs(frame, now=False)
        for pair in arcs.keys() - earlier.keys():
            arcs[pair] = arcs[pair]._replace(color="orange", width=3.2, meaning="just directed")
        drawing, forest = with_arcs(G, arcs, self.complement), forest_of(G, frame["parent"])
        outside = set(range(G.n)) - set(forest.below[frame.about["node"]])
        drawing.vertices = {**dict.fromkeys(outside, ELSEWHERE), **styles}
        modules = (forest.below[c] for c in forest.children[frame.about["node"]] if c >= G.n)
        for members, color in zip(modules, cycle(("green", "sky", "olive"))):
            drawing.extra += outline(G, members, color, "a child's module")
        is_first = "pass 1" in frame.snapshot.path
        return View(
            drawing.panel(note="Pass 1 only finds a vertex to start from." * is_first), side
        )

    def _whole_pass(self, frame: Frame) -> tuple[Panel, dict[int, Style]]:
        row = [v for (v,) in Pivoting(self.G, frame).after]
        styles = {row[0]: STARTER, **({row[-1]: LAST} if frame.path[-1] == "pass 1" else {})}
        shelves = [
            Shelf(f"at the start of {frame.path[-1]}", [Box(row[:1]), Box(sorted(row[1:]))]),
            Shelf("after its pivots", [Box([v]) for v in row]),
        ]
        return shelves_view(self.G, "The row of classes", "", shelves, styles), styles

    def _arcs(self, frame: Frame, now: bool) -> dict[Pair, Style]:
        """Those that are settled after the round, or before it. Pass 2 settles arcs between its
        classes, and the place step that follows it only writes them down."""
        G, path, t = self.G, frame.snapshot.path, frame.about["node"]
        array = frame.__getitem__ if now else frame.before
        offset = array("offset") if path[-1] == "place" else frame["offset"]
        rank = _ranks(G, frame["parent"], offset) * (G.n + 1)
        is_placed = path[-1] == "place" and frame["kind"][t] == PRIME
        if ("pass 2" in path and (now or path[-1] == "pivot")) or (is_placed and not now):
            forest = forest_of(G, frame["parent"])
            for child in forest.children[t]:
                rank[forest.below[child]] += array("start")[array("class")[frame["speaker"][child]]]
        return along(G, rank, self.complement)

    def story(self, frame: Frame) -> Story:
        G, path = self.G, frame.snapshot.path
        if path[-1] == "leaves":
            what = "non-edge" if self.complement else "edge"
            return Story(
                "The leaves, from left to right, give the order "
                f"{G.walk(self._order(frame), ', ')}. Each {what} points from its earlier end "
                "to its later one.",
                (f"{'co_' * self.complement}order",),
            )
        if path[-1] == "place":
            return Story(self._placed(frame), ("offset", "leaves"))
        pivoting = Pivoting(G, frame, path[-1] == "start")
        if ends_whole_pass(frame):
            return Story(self._passed(pivoting, "pass 1" in path), PARTITION)
        told = self._started if pivoting.is_start else self._pivoted
        return Story(told(pivoting, "pass 1" in path), PARTITION)

    def _started(self, pivoting: Pivoting, is_first: bool) -> str:
        v = self.G.labels[pivoting.x]
        if not is_first:
            return (
                f"Pass 2 starts afresh with {v} in front. From now on, two vertices get their arc "
                "at the moment that they part: it points from the earlier class to the later."
            )
        return (
            f"{self._row(pivoting)} stand in a row. Pass 1 puts any of them in front, here {v}, "
            "and leaves the rest as one class for pivots to split."
        )

    def _row(self, pivoting: Pivoting) -> str:
        is_whole = pivoting.count == self.G.n
        return f"{'The' if is_whole else pivoting.count} vertices" + ", one for each child," * (
            not is_whole
        )

    def _pivoted(self, pivoting: Pivoting, is_first: bool) -> str:
        text = pivoting.told()
        if pivoting.is_discrete:
            return text + (
                f" That ends pass 1, with {self.G.labels[pivoting.after[-1][0]]} last."
                if is_first
                else " Every class is now one vertex, so pass 2 has its order."
            )
        side = "nearer to" if self.complement else "farther from"
        return text + f" Its neighbours go to the side {side} it." * bool(pivoting.split)

    def _passed(self, pivoting: Pivoting, is_first: bool) -> str:
        row = [v for (v,) in pivoting.after]
        first, last = (self.G.labels[v] for v in (row[0], row[-1]))
        if is_first:
            return (
                f"{self._row(pivoting)} stand in a row, with {first} in front. Pivots split its "
                f"classes down to single vertices, and {last} ends up last."
            )
        return (
            f"Pass 2 pivots again, from {first}. Two vertices get their arc when they part, from "
            f"the earlier class to the later, and the row ends as {self.G.walk(row, ', ')}."
        )

    def _placed(self, frame: Frame) -> str:
        G, t = self.G, frame.about["node"]
        forest, kind = forest_of(G, frame["parent"]), int(frame["kind"][t])
        children = sorted(forest.children[t], key=frame["offset"].__getitem__)
        names = (G.labels[c] if c < G.n else G.set_name(forest.below[c]) for c in children)
        why = "take the order of pass 2" if kind == PRIME else "may take any order"
        return f"The children of this {KIND_NAMES[kind]} node {why}: {listing(names, 7)}."

    def _order(self, frame: Frame) -> Values:
        return frame["co_order" if self.complement else "order"]


def ends_whole_pass(frame: Frame) -> bool:
    """In a lesson that has one step for a pass, and not one for each pivot."""
    return frame.ends_step and frame.path[-1].startswith("pass")


@cached_until_changed
def _ranks(G: DrawnGraph, parent: Values, offset: Values) -> Values:
    """For each vertex, the offset of its lowest ancestor that has one."""
    rank = offset.copy()
    for t in [*range(G.n, len(parent)), *range(G.n)]:
        if rank[t] == NONE:
            rank[t] = 0 if parent[t] == NONE else rank[parent[t]]
    return rank[: G.n]
