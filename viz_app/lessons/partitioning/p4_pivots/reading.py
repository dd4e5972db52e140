"""A local tree, and what a step of a pass did, as the machine's memory has them."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np

from algorithms.partitioning.p4_pivots.local_tree import COTREE_NODES, LEAF, P4_NODE, S_NODE
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....teaching.lesson import Frame
from ..rows import classes_of

KIND_NAMES = ("join", "union", "P4", "S", "leaf")
_ARRAYS = ("local_parent", "local_kind", "x", "stands_for", "local_p4", "p4_parent")


class LocalTree:
    """While it grows, an open node has the kind NONE."""

    def __init__(self, G: DrawnGraph, node: int, arrays: Sequence[Values]) -> None:
        """`node` is any of its nodes."""
        self.G = G
        self.parent, self.kind, self.vertex, self.stands_for, self.p4, self.p4_parent = (
            values.tolist() for values in arrays
        )
        while self.parent[node] != NONE:
            node = self.parent[node]
        self.root = node
        self.children: dict[int, list[int]] = defaultdict(list)
        for t, above in enumerate(self.parent):
            self.children[above].append(t)

        self.below: dict[int, set[int]] = {}
        for t in reversed(self._preorder()):
            parts = (self.below[c] for c in self.children[t])
            self.below[t] = {self.vertex[t]} if self.kind[t] == LEAF else set().union(*parts)
            self.children[t].sort(key=self._rank)
        self.nodes = self._preorder()
        self.inner = [t for t in self.nodes if self.kind[t] != LEAF]
        self.p4_nodes = sorted(t for t in self.inner if self.kind[t] == P4_NODE)  # as found

    def _preorder(self) -> list[int]:
        found, pending = [], [self.root]
        while pending:
            found.append(t := pending.pop())
            pending += reversed(self.children[t])
        return found

    def _rank(self, t: int) -> int:
        """A to E stand in this order, and a P4 node before U."""
        above = self.parent[t]
        if self.kind[above] == P4_NODE:
            return next((k for k, v in enumerate(self.p4[above]) if v in self.below[t]), 4)
        return int(t != above + 1) if self.kind[above] == S_NODE else 0

    def name(self, t: int) -> str:
        return f"{KIND_NAMES[self.kind[t]]} node over {self.G.set_name(self.below[t])}"

    @cached_property
    def _leaf(self) -> dict[int, int]:
        leaves = (t for t in self.nodes if self.kind[t] == LEAF and self.stands_for[t] == NONE)
        return {self.vertex[t]: t for t in leaves}

    @cached_property
    def members(self) -> dict[int, set[int]]:
        """Of the nodes of the P4 tree, where a P4 node takes the place of its second leaf."""
        members = defaultdict(set)
        for v, t in self._leaf.items():
            while t != NONE:
                members[t].add(v)
                t = self.p4_parent[t]
        return members

    def fits(self, vertices: Collection[int]) -> bool:
        """Whether they are a node of the P4 tree, or a union of children of a cotree node."""
        wanted, covered = set(vertices), set[int]()
        t = self._leaf[min(wanted)]
        while not wanted <= self.members[t]:
            t = self.p4_parent[t]
        for v in wanted if self.kind[t] in COTREE_NODES else ():
            child = self._leaf[v]
            while v not in covered and self.p4_parent[child] != t:
                child = self.p4_parent[child]
            covered |= self.members[child]
        return wanted in (covered, self.members[t])

    def told_apart(self, w: int, u: int) -> tuple[int, int]:
        """A vertex of the node u that its splitter w sees, and one that it does not."""
        sees = self.G.graph.adjacent[w]
        inside = sorted(self.members[u])
        return next(v for v in inside if sees[v]), next(v for v in inside if not sees[v])


@cached_until_changed
def _tree(G: DrawnGraph, node: int, *arrays: Values) -> LocalTree:
    return LocalTree(G, node, arrays)


def tree_before(G: DrawnGraph, frame: Frame) -> LocalTree:
    """While it grows: as it was before this round split an open node."""
    return _tree(G, frame.about["node"], *map(frame.before, _ARRAYS))


def local_tree(G: DrawnGraph, frame: Frame) -> LocalTree:
    """The one that this round builds, or pivots by."""
    building = [step.about["first"] for step in frame.snapshot.stack if step.name == "local tree"]
    node = building[0] if building else int(frame["local_root"][frame.about["node"]])
    return _tree(G, node, *map(frame.__getitem__, _ARRAYS))


class Progress:
    """The row before and after a round. At the end of a step, it is about the whole step."""

    def __init__(self, G: DrawnGraph, frame: Frame) -> None:
        self.G, self.frame, own = G, frame, frame.snapshot.stack[-1]
        self.x, self.node = int(frame.about["vertex"]), frame.about.get("local", NONE)
        self.step = frame.path[-1] if frame.ends_step else own.name
        self.is_pass = self.step.startswith("pass")
        self.is_whole = frame.ends_step and self.step in ("cycle", "everyone")
        self.iteration: int = own.about.get("iteration", 0)

        self.after = classes_of(frame["row"], frame["place"], frame["class"])
        self.size = sum(map(len, self.after))
        if self.step == "start":
            self.before = [sorted(v for members in self.after for v in members)]
        elif self.is_pass or self.is_whole:
            self.before = self._merged(2 if self.is_pass else own.about["classes"])
        else:
            self.before = classes_of(*map(frame.before, ("row", "place", "class")))
        kept = {frozenset(members) for members in self.after}
        self.split = [members for members in self.before if frozenset(members) not in kept]
        self.left = [members for members in self.after if len(members) > 1]

    def _merged(self, count: int) -> list[list[int]]:
        """The row when it had this many classes."""
        origin, earlier = self.frame["origin"], defaultdict[int, list[int]](list)
        for members in self.after:
            c = self.frame["class"][members[0]]
            while c >= count:
                c = origin[c]
            earlier[c] += members
        return [sorted(members) for members in earlier.values()]

    @cached_property
    def tree(self) -> LocalTree:
        return local_tree(self.G, self.frame)

    @cached_property
    def pivots(self) -> list[int]:
        """In their order. Of a whole pass, its first vertex."""
        if self.is_pass:
            return self.after[0]
        if not self.is_whole or self.step == "everyone":
            return [] if self.is_whole else [self.x]
        tree, chosen = self.tree, self.frame["representative"]
        children = tree.children[self.node]
        if tree.kind[self.node] == P4_NODE:
            children = children[4:] + children[:4]
        cycle = chosen[children].tolist()
        return list(cycle[: cycle.index(self.x) + 1])

    @cached_property
    def misfits(self) -> list[list[int]]:
        return [members for members in self.left if not self.tree.fits(members)]

    @property
    def edges(self) -> int:
        """That the pivots have."""
        return int(np.count_nonzero(self.G.graph.adjacent[self.pivots]))
