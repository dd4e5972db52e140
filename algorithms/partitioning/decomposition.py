"""The modular decomposition (Section 2), by vertex partitioning.

The paper cites an O(n + m) algorithm. The stand-in, after Ehrenfeucht, Gabow, McConnell and
Sullivan, takes O(n² + m log n). It picks a vertex v, finds the maximal modules that avoid v, hangs
them from the chain of v's ancestors, and goes on inside each of them.
"""

from collections.abc import Iterator

from ..pram import NONE, Rounds
from ..pram.ram import Ram
from .graph import Graph
from .partition import Partition
from .smaller_half import SmallerHalf
from .tree import PARALLEL, PRIME, SERIES, GrowingTree


class Decomposition:
    def __init__(self, ram: Ram, g: Graph) -> None:
        self.ram, self.g = ram, g
        self.tree = GrowingTree(ram, g.n)
        self.partition = Partition(ram, g)
        self.rule = SmallerHalf(ram, self.partition)
        classes = self.partition.size.array.axes
        self._is_done = ram.cells("is_done", classes, "bit", 0)
        self._tried = ram.cells("tried", classes, fill=0)
        self._path, self._finished, self._level = (
            ram.stack(name, g.n, "class") for name in ("path", "finished", "level")
        )

    def run(self) -> Rounds[None]:
        tree, P = self.tree, self.partition
        if not tree.open:
            yield self.ram.round("A single vertex is its own tree.", node=NONE, vertex=0)
        while tree.open:
            P.begin(tree.children(t := tree.open.pop()))
            P.isolate(v := P.row[0])
            self._maximal_modules_without_v()
            self._hang_from_ancestors(v, t)
            yield self.ram.round("Split a module around one of its vertices.", node=t, vertex=v)

    def _maximal_modules_without_v(self) -> None:
        """When no class is due, the largest is a module, so one pivot speaks for all of it."""
        P, is_done = self.partition, self._is_done
        self.rule.begin()
        for c in range(P.length):
            is_done[c] = 0
        while True:
            for x in self.rule.pivots():
                P.pivot(x)
            rest = (c for c in range(P.count) if not is_done[c])
            largest = max(rest, key=P.size.__getitem__, default=NONE)
            if P.is_discrete or largest == NONE:
                return
            is_done[largest] = 1
            P.pivot(P.leader(largest))

    def _hang_from_ancestors(self, v: int, t: int) -> None:
        """A level of one class is a degenerate ancestor of v, and a larger level is a prime one."""
        tree, P, left = self.tree, self.partition, self.partition.count - 1
        for _ in self._levels(v):
            level, left = self._level, left - len(self._level)
            is_joined = self.g.sees(v, P.leader(level.cells[0]))
            t = tree.label(t, PRIME if len(level) > 1 else SERIES if is_joined else PARALLEL)
            for c in level:
                tree.hang(P.members(c), P.size[c], t)
            t = tree.new_node(t) if left else t
        tree.parent[v] = t

    def _levels(self, v: int) -> Iterator[None]:
        """Fill `_level` with each strong component of the forcing relation in turn, the outermost
        first. This is Kosaraju's pair of searches."""
        P, is_done, own = self.partition, self._is_done, self.partition.class_of[v]
        self._finishing_order(v)
        for c in range(P.count):
            is_done[c] = c == own
        while self._finished:
            if is_done[c := self._finished.pop()]:
                continue
            self._level.clear()
            is_done[c] = 1
            self._path.push(c)
            while self._path:
                self._level.push(d := self._path.pop())
                for e in range(P.count):
                    if not is_done[e] and self._forces(v, e, d):
                        is_done[e] = 1
                        self._path.push(e)
            yield

    def _finishing_order(self, v: int) -> None:
        P, is_done, tried, path = self.partition, self._is_done, self._tried, self._path
        for c in range(P.count):
            is_done[c], tried[c] = c == P.class_of[v], 0
        for root in (c for c in range(P.count) if not is_done[c]):
            is_done[root] = 1
            path.push(root)
            while path:
                c = path.pop()
                untried = (d for d in range(tried[c], P.count) if not is_done[d])
                d = next((d for d in untried if self._forces(v, c, d)), NONE)
                if d == NONE:
                    self._finished.push(c)
                else:
                    tried[c], is_done[d] = d, 1
                    path.push(c)
                    path.push(d)

    def _forces(self, v: int, c: int, d: int) -> bool:
        """A module that holds v and the class c must hold d, if d tells them apart."""
        y = self.partition.leader(d)
        return self.g.sees(y, v) != self.g.sees(y, self.partition.leader(c))
