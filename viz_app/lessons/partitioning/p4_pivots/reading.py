"""Read a local tree from the machine's memory."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property

from algorithms.partitioning.p4_pivots.local_tree import COTREE_NODES, LEAF, P4_NODE, S_NODE
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.drawn_graph import DrawnGraph, cached_until_changed
from ....teaching.lesson import Frame

KIND_NAMES = ("join", "union", "P4", "S", "leaf")
_ARRAYS = ("local_parent", "local_kind", "x", "stands_for", "local_p4", "p4_parent")


class LocalTree:
    """One local tree. While it grows, an open node has the kind NONE."""

    def __init__(self, G: DrawnGraph, node: int, arrays: Sequence[Values]) -> None:
        """Read the tree that holds `node`."""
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
        self.p4_nodes = sorted(t for t in self.inner if self.kind[t] == P4_NODE)  # oldest first

    def _preorder(self) -> list[int]:
        found, pending = [], [self.root]
        while pending:
            found.append(t := pending.pop())
            pending += reversed(self.children[t])
        return found

    def _rank(self, t: int) -> int:
        """Give a child's place among its siblings: A to E in this order, and a P4 node before U."""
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
        """The vertices below each node of the P4 tree, where a P4 node replaces its dashed leaf."""
        members = defaultdict(set)
        for v, t in self._leaf.items():
            while t != NONE:
                members[t].add(v)
                t = self.p4_parent[t]
        return members

    def fits(self, vertices: Collection[int]) -> bool:
        """Whether the vertices form a node of the P4 tree, or some children of a cotree node."""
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
        """Find a vertex of the node u that its splitter w sees, and one that it does not."""
        sees = self.G.graph.adjacent[w]
        inside = sorted(self.members[u])
        return next(v for v in inside if sees[v]), next(v for v in inside if not sees[v])


@cached_until_changed
def _tree(G: DrawnGraph, node: int, *arrays: Values) -> LocalTree:
    return LocalTree(G, node, arrays)


def tree_before(G: DrawnGraph, frame: Frame) -> LocalTree:
    """Read a growing tree as it was before this round split an open node."""
    return _tree(G, frame.about["node"], *map(frame.before, _ARRAYS))


def read_local_tree(G: DrawnGraph, frame: Frame) -> LocalTree:
    """Read the tree that this round builds, or by which it pivots."""
    building = [step.about["first"] for step in frame.snapshot.stack if step.name == "local tree"]
    node = building[0] if building else int(frame["local_root"][frame.about["node"]])
    return _tree(G, node, *map(frame.__getitem__, _ARRAYS))
