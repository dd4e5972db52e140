"""Which vertices to pivot on. The rule stands in for M2resolve, which the paper omits.

A class pivots once it has at most half the size that it had when its vertices last did. So each
vertex pivots O(log n) times, and a refinement takes O(n + m log n), where the paper has O(n + m).
"""

from collections.abc import Iterator

from ..pram.ram import Ram
from .partition import Partition


class SmallerHalf:
    def __init__(self, ram: Ram, partition: Partition) -> None:
        self.partition, classes = partition, partition.size.array.axes
        self._last_size = ram.cells("last_size", classes, fill=0)
        self._is_due = ram.cells("is_due", classes, "bit", 0)
        self._due = ram.stack("due", partition.g.n, "class")
        self._known = 0  # classes

    def begin(self) -> None:
        """For a partition that has just begun."""
        self._last_size[0], self._is_due[0], self._known = self.partition.length, 0, 1
        self._due.clear()

    def pivots(self) -> Iterator[int]:
        """The vertices on which the caller must pivot, until no class is due.

        Then the largest class is a module: it is too large to have shared a class with any other
        vertex when that last pivoted. In a prime graph, all classes are therefore single vertices.
        """
        P = self.partition
        while not P.is_discrete and self._take_in_splits():
            c = self._due.pop()
            self._last_size[c], self._is_due[c] = P.size[c], 0
            for x in P.members(c):
                if not P.is_discrete:
                    yield x

    def _take_in_splits(self) -> bool:
        """Return whether any class is due."""
        P = self.partition
        for new in range(self._known, P.count):
            old = P.origin[new]
            self._last_size[new], self._is_due[new] = self._last_size[old], 0
            for c in (old, new):
                if 2 * P.size[c] <= self._last_size[c] and not self._is_due[c]:
                    self._is_due[c] = 1
                    self._due.push(c)
        self._known = P.count
        return len(self._due) > 0
