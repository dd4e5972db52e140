"""Substep 2.2 of COMPUTE_P3s (items (iv) to (ix) of Section 3.1.1): the classes of level 2.

Each adjacency list is sorted whole instead of being cut down to level 2 first. A neighbour of the
root outside level 2 meets all of level 1, which no vertex of level 2 does, so it joins no class.
"""

from ..pram import NONE, Array, Axis, Pram, Processors, Rounds, select
from ..primitives.graph import SharedGraph
from ..primitives.library import sort
from ..primitives.pointer_jumping import jump_to_roots
from ..primitives.reduce import OR, reduce_rows

BITS = 8  # of a string, kept in one cell


def partition_level_2(pram: Pram, g: SharedGraph, level: Array) -> Rounds[Array]:
    """Return S, where S[v, x] = S[v, y] if x and y have the same neighbours on level 1 of v."""
    words = pram.scratch("words", (g.arcs, Axis("byte", -(-g.vertices.size // BITS))))
    order = pram.scratch("sorted", g.arcs.size, holds="arc")
    H = pram.scratch("H", g.arcs.size, holds="position")
    with pram.step("(v)"):
        yield from write_strings(pram, g, level, words)
    with pram.step("(vi)"):
        yield from sort(pram, words, into=order, segments=g.lists)
    with pram.step("(viii)"):
        yield from link_equal_strings(pram, g, words, order, H)
    with pram.step("(ix)"):
        return (yield from name_classes(pram, g, level, order, H))


def write_strings(pram: Pram, g: SharedGraph, level: Array, words: Array) -> Rounds[None]:
    N = pram.scratch("N", (g.arcs, g.vertices), holds="bit")

    def write_bit(p: Processors) -> None:
        """Under each root, bit y of x's string says whether y is on level 1 and adjacent to x."""
        a, y = p.index
        v, x = g.ends(p, a)
        p.write(N, (a, y), (p.read(level, (v, y)) == 1) & g.has_edge(p, x, y))

    def pack_bits(p: Processors) -> None:
        """Each processor packs up to eight bits of a string into one number."""
        a, w = p.index
        word = 0 * w
        for bit in range(min(BITS, g.vertices.size)):
            y = BITS * w + bit
            word = 2 * word + p.read(N, (a, y), where=y < g.vertices.size)
        p.write(words, (a, w), word)

    yield pram.round(N.axes, write_bit)
    yield pram.round(words.axes, pack_bits)


def link_equal_strings(
    pram: Pram, g: SharedGraph, words: Array, order: Array, H: Array
) -> Rounds[None]:
    differs = pram.scratch("differs", (*order.axes, words.axes[1]), holds="bit")
    opens = pram.scratch("opens", order.axes, holds="bit")

    def compare(p: Processors) -> None:
        """Each string is compared with the one before it, a processor for every eight bits."""
        slot, w = p.index
        follows = slot > p.read(g.first, p.read(g.tail, slot))
        mine = p.read(words, (p.read(order, slot), w))
        theirs = p.read(words, (p.read(order, slot - 1, where=follows), w), where=follows)
        p.write(differs, (slot, w), ~follows | (mine != theirs))

    def link(p: Processors) -> None:
        """A string that equals the one before it points there. Any other opens a class."""
        p.write(H, p.id, select(p.read(opens, p.id), p.id, p.id - 1))

    yield pram.round(differs.axes, compare)
    yield from reduce_rows(pram, differs, OR, into=opens)
    yield pram.round(H.axes, link)


def name_classes(pram: Pram, g: SharedGraph, level: Array, order: Array, H: Array) -> Rounds[Array]:
    """H consists of paths, so pointer jumping is enough to find its components."""
    S = pram.allocate("S", level.axes, NONE, holds="vertex")

    def name(p: Processors) -> None:
        """Each vertex of level 2 takes the vertex that opens its class as the name of the class."""
        v, x = g.ends(p, p.read(order, p.id))
        opener = p.read(g.head, p.read(order, p.read(H, p.id)))
        p.write(S, (v, x), opener, where=p.read(level, (v, x)) == 2)

    yield from jump_to_roots(pram, H, depth=g.max_degree - 1)
    yield pram.round(H.axes, name)
    return S
