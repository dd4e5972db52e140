"""Steps 1 and 2 of reduce: siblings, and their bunches.

Two vertices are siblings if no third vertex tells them apart. By Lemma 1, these are the leaves
that share a parent. A bunch is a maximal set of siblings: a 1-bunch if adjacent, else a 0-bunch.
"""

from typing import NamedTuple

from ..pram import INFINITY, Array, Pram, Processors, Rounds
from ..primitives.reduce import MINIMUM, SUM, any_set, reduce_rows
from .fragments import Fragments
from .live import Live


class Columns(NamedTuple):
    """How the columns of the adjacency matrix compare, for each pair v, w."""

    differs: Array  # [v, w, u]: u is a third vertex, adjacent to just one of the two
    differences: Array  # [v, w]: the number of such u
    siblings: Array  # [v, w]: the paper's A

    @classmethod
    def scratch(cls, pram: Pram, live: Live) -> "Columns":
        t = live.axis
        return cls(
            pram.scratch("differs", (t, t, t), holds="bit"),
            pram.scratch("differences", (t, t)),
            pram.scratch("siblings", (t, t), holds="bit"),
        )


def compare_columns(pram: Pram, live: Live, columns: Columns) -> Rounds[None]:
    def compare(p: Processors) -> None:
        """Processor (v, w, u) tests whether the third vertex u is adjacent to just one of v and
        w."""
        v, w, u = p.index
        x, y, z = (p.read(live.ACT, column) for column in (v, w, u))
        unlike = p.read(live.matrix, (x, z)) ^ p.read(live.matrix, (y, z))
        p.write(columns.differs, p.index, unlike & (u != v) & (u != w))

    yield pram.round(columns.differs.axes, compare)
    yield from reduce_rows(pram, columns.differs, SUM, into=columns.differences)


def has_siblings(pram: Pram, columns: Columns) -> Rounds[bool]:
    def mark(p: Processors) -> None:
        """Two vertices that no third one tells apart are siblings."""
        v, w = p.index
        p.write(columns.siblings, (v, w), (v != w) & (p.read(columns.differences, (v, w)) == 0))

    yield pram.round(columns.siblings.axes, mark)
    return (yield from any_set(pram, columns.siblings))


def find_bunches(
    pram: Pram, live: Live, siblings: Array, least: Array, F: Fragments
) -> Rounds[None]:
    """Set `least` to each vertex's least sibling, or INFINITY, and build the bunches."""
    listed = pram.scratch("sibling", siblings.axes, INFINITY, holds=live.axis.kind)

    def list_sibling(p: Processors) -> None:
        """Each vertex lists its siblings, to find the least."""
        _, w = p.index
        p.write(listed, p.index, w, where=p.read(siblings, p.index))

    def hang(p: Processors) -> None:
        """A vertex with a smaller sibling leaves: the least of its bunch stands in for it. It hangs
        from a new node, labelled 1 if the siblings are adjacent and 0 if not."""
        u = p.read(least, p.id)
        leaves = u < p.id
        second = p.read(least, u, where=leaves)
        vertex, hub = p.read(live.ACT, p.id), F.n + p.read(live.ACT, second, where=leaves)
        stand_in = p.read(live.ACT, u, where=leaves)
        p.write(F.stage, vertex, live.stage, where=leaves)
        p.write(F.representative, vertex, stand_in, where=leaves)
        p.write(F.parent, vertex, hub, where=leaves)
        labels = leaves & (second == p.id)
        p.write(F.label, hub, p.read(live.matrix, (vertex, stand_in), where=labels), where=labels)

    yield pram.round(listed.axes, list_sibling)
    yield from reduce_rows(pram, listed, MINIMUM, into=least)
    yield pram.round(live.axis, hang)
