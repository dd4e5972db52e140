"""One level of a cotree, or a P4 where there is none.

The paper cites the linear algorithm of Corneil, Perl and Stewart. These searches stand in for it,
at O(k²) for a level of k vertices.
"""

from collections.abc import Iterable, Iterator

from ..pram import NONE
from ..pram.ram import Ram
from .graph import Graph

P4 = tuple[int, int, int, int]


class Subgraph:
    """Some vertices in a row, which a search rearranges into components."""

    def __init__(self, ram: Ram, g: Graph) -> None:
        self.g = g
        self._members = ram.stack("members", g.n, "vertex")
        self.row = self._members.cells
        self._found_by = ram.cells("found_by", g.vertices, "vertex")

    def __len__(self) -> int:
        return len(self._members)

    def begin(self, vertices: Iterable[int]) -> None:
        self._members.clear()
        for v in vertices:
            self._members.push(v)

    def at(self, places: range) -> Iterator[int]:
        return map(self.row.__getitem__, places)

    def components(self, places: range, complement: bool) -> Iterator[range]:
        """Breadth-first search, with the row as its queue."""
        start = end = places.start
        for k in places:
            if k == end:
                start, end, self._found_by[self.row[k]] = k, k + 1, NONE
            found = self._gather(x := self.row[k], range(end, places.stop), not complement)
            for y in self.at(found):
                self._found_by[y] = x
            if (end := found.stop) == k + 1:
                yield range(start, end)

    def _gather(self, x: int, places: range, adjacent: bool) -> range:
        """Bring the neighbours of x, or its non-neighbours, to the front of these places."""
        row, end = self.row, places.start
        for k in places:
            if self.g.sees(x, y := row[k]) == adjacent:
                row[k], row[end] = row[end], y
                end += 1
        return range(places.start, end)

    def find_p4(self) -> P4:
        """For a subgraph that is connected, as is its complement. This is Seinsche's theorem."""
        sees, v = self.g.sees, self.row[0]
        near = self._gather(v, range(1, len(self)), adjacent=True)
        far = range(near.stop, len(self))
        if found := self._told_apart(far, by=near, complement=False):
            x, seen, unseen = found
            return v, x, seen, unseen
        if found := self._told_apart(near, by=far, complement=True):
            y, seen, unseen = found
            return y, seen, v, unseen
        # Otherwise two neighbours of v each see a far vertex that the other does not.
        b = max(self.at(near), key=lambda x: sum(sees(x, y) for y in self.at(far)))
        d = next(y for y in self.at(far) if not sees(b, y))
        c = next(x for x in self.at(near) if sees(x, d))
        return next(y for y in self.at(far) if sees(b, y) and not sees(c, y)), b, c, d

    def _told_apart(
        self, places: range, by: range, complement: bool
    ) -> tuple[int, int, int] | None:
        """A vertex of `by` that sees just one end of an edge, or a non-edge, within `places`."""
        for component in self.components(places, complement):
            for y in self.at(component[1:]):
                z = self._found_by[y]
                for x in self.at(by):
                    if (sees_y := self.g.sees(x, y)) != self.g.sees(x, z):
                        return (x, y, z) if sees_y else (x, z, y)
        return None
