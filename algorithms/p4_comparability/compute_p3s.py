"""Procedure COMPUTE_P3s (Section 3.1): find the P3s that lie in P4s.

The complement of a P4 a-b-c-d is the P4 b-d-a-c. So in the BFS tree of the complement from b, the
vertex a is on level 2, and c is on level 3 or, unlike a towards level 1, on level 2.
A processor (v→x, y) works for the root v, so all n trees are searched at once.
"""

from ..pram import NONE, Array, Pram, Processors, Rounds, Snapshot, select
from ..primitives.graph import SharedGraph
from ..primitives.reduce import SUM, reduce_rows
from .level_2_classes import partition_level_2


def compute_p3s(pram: Pram, g: SharedGraph) -> Rounds[Array]:
    """Return M, where M[v→x, y] = 1 if x-v-y is a P3 that lies in a P4. CREW."""
    M = pram.allocate("M", (g.arcs, g.vertices), holds="bit")
    level = pram.allocate("level", (g.vertices, g.vertices), NONE, holds="level")
    with pram.step("COMPUTE_P3s"):
        with pram.step("1"):
            yield clear(pram, M)
        with pram.step("2.1"):
            with pram.step("(i)"):
                yield first_level(pram, g, level)
            with pram.step("(ii)"):
                yield from next_level(pram, g, level, 2)
            with pram.step("(iii)"):
                yield from next_level(pram, g, level, 3)
        with pram.step("2.2"):
            S = yield from partition_level_2(pram, g, level)
        with pram.step("2.3.1"):
            yield p3s_across_levels(pram, g, level, M)
        with pram.step("2.3.2"):
            yield p3s_within_level_2(pram, g, level, S, M)
    return M


def clear(pram: Pram, M: Array) -> Snapshot:
    def clear_cell(p: Processors) -> None:
        """Each processor clears one cell of M."""
        p.write(M, p.index, 0)

    return pram.round(M.axes, clear_cell)


def first_level(pram: Pram, g: SharedGraph, level: Array) -> Snapshot:
    def place(p: Processors) -> None:
        """For every root v at once: v is level 0, and its non-neighbours are level 1."""
        v, x = p.index
        p.write(level, (v, x), select(x == v, 0, 1), where=~g.has_edge(p, v, x))

    return pram.round(level.axes, place)


def next_level(pram: Pram, g: SharedGraph, level: Array, k: int) -> Rounds[None]:
    """Level k takes the unplaced vertices that miss, in G, some vertex of level k - 1."""
    above = pram.scratch("above", level.axes, holds="bit")
    size = pram.scratch("size", g.vertices)
    met = pram.scratch("met", (g.arcs, g.vertices), holds="bit")
    count = pram.scratch("count", g.arcs)

    def mark_above(p: Processors) -> None:
        """Every root marks the vertices of the level above, to count them."""
        p.write(above, p.index, p.read(level, p.index) == k - 1)

    def meet(p: Processors) -> None:
        """Processor (v→x, y) tests whether y is on the level above and adjacent to x in G."""
        a, y = p.index
        v, x = g.ends(p, a)
        p.write(met, (a, y), p.read(above, (v, y)) & g.has_edge(p, x, y))

    def place(p: Processors) -> None:
        """An unplaced vertex joins the new level if it misses a vertex of the level above."""
        v, x = g.ends(p, p.id)
        misses = p.read(count, p.id) < p.read(size, v)
        p.write(level, (v, x), k, where=misses & (p.read(level, (v, x)) == NONE))

    yield pram.round(above.axes, mark_above)
    yield from reduce_rows(pram, above, SUM, into=size)
    yield pram.round(met.axes, meet)
    yield from reduce_rows(pram, met, SUM, into=count)
    yield pram.round(g.arcs, place)


def p3s_across_levels(pram: Pram, g: SharedGraph, level: Array, M: Array) -> Snapshot:
    def record(p: Processors) -> None:
        """If x is on level 2, y on level 3 and xy is no edge of G, then x-v-y lies in a P4."""
        a, y = p.index
        v, x = g.ends(p, a)
        levels_fit = (p.read(level, (v, x)) == 2) & (p.read(level, (v, y)) == 3)
        found = levels_fit & ~g.has_edge(p, x, y)
        p.write(M, (a, y), 1, where=found)
        p.write(M, (p.read(g.arc, (v, y), where=found), x), 1, where=found)

    return pram.round(M.axes, record)


def p3s_within_level_2(pram: Pram, g: SharedGraph, level: Array, S: Array, M: Array) -> Snapshot:
    def record(p: Processors) -> None:
        """If x and y are in different classes of level 2 and xy is no edge of G, then x-v-y lies
        in a P4."""
        a, y = p.index
        v, x = g.ends(p, a)
        both = (p.read(level, (v, x)) == 2) & (p.read(level, (v, y)) == 2)
        apart = p.read(S, (v, x), where=both) != p.read(S, (v, y), where=both)
        p.write(M, (a, y), 1, where=both & apart & ~g.has_edge(p, x, y))

    return pram.round(M.axes, record)
