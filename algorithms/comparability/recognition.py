"""Algorithm 1 (Section 4): the implication classes and the colour classes.

If ij and ik are edges but jk is not, a transitive orientation has both i→j and i→k or neither: the
two arcs force each other. An implication class is a component of this relation, and a colour class
is an implication class together with its inverse.
"""

from typing import NamedTuple

from ..pram import Array, Axis, Pram, Processors, Register, Rounds, maximum
from ..primitives.graph import SharedGraph
from ..primitives.pack import place_marked
from ..primitives.reduce import any_set
from ..primitives.shiloach_vishkin import shiloach_vishkin


class Classes(NamedTuple):
    """For each arc. A class is named by one of its arcs."""

    implication: Array
    colour: Array
    own_inverse: Array  # 1 if its reverse is in its implication class


def colour_classes(pram: Pram, g: SharedGraph) -> Rounds[Classes]:
    """O(log n) rounds on δm processors, where δ is the largest degree. Arbitrary CRCW."""
    implication = pram.allocate("class", g.arcs, holds="arc")
    colour = pram.allocate("colour", g.arcs, holds="arc")
    own_inverse = pram.allocate("own_inverse", g.arcs, holds="bit")

    def compare_with_reverse(p: Processors) -> None:
        """Each arc compares its class with its reverse's, and takes the greater as its colour."""
        mine, inverse = p.read(implication, p.id), p.read(implication, p.read(g.reverse, p.id))
        p.write(colour, p.id, maximum(mine, inverse))
        p.write(own_inverse, p.id, mine == inverse)

    with pram.step("1"):
        forcing = yield from direct_forcing(pram, g)
    with pram.step("2"):
        yield from shiloach_vishkin(pram, forcing, implication)
    with pram.step("3"):
        yield pram.round(g.arcs, compare_with_reverse)
    return Classes(implication, colour, own_inverse)


def is_comparability(pram: Pram, classes: Classes) -> Rounds[bool]:
    """The end of step 3: by Golumbic's theorem, it is if no class is its own inverse."""
    with pram.step("verdict"):
        return not (yield from any_set(pram, classes.own_inverse))


def direct_forcing(pram: Pram, g: SharedGraph) -> Rounds[Array]:
    """Return the pairs of arcs that force each other directly, each pair once."""
    forces = pram.scratch("forces", (g.arcs, Axis("neighbour number", g.max_degree)), holds="bit")

    def other_arc(p: Processors, ij: Register, s: Register) -> tuple[Register, Register]:
        """The s-th arc i→k that leaves i, and whether there is one after i→j."""
        i = p.read(g.tail, ij)
        ik = p.read(g.first, i) + s
        return ik, (ij < ik) & (ik < p.read(g.first, i + 1))

    def test(p: Processors) -> None:
        """Arc i→j tries a later neighbour k of i: with no edge j–k, it forces i→k."""
        ij, s = p.index
        ik, exists = other_arc(p, ij, s)
        j, k = (p.read(g.head, arc, where=exists) for arc in (ij, ik))
        p.write(forces, (ij, s), ~g.has_edge(p, j, k, where=exists), where=exists)

    def record(p: Processors) -> None:
        """Each such pair moves to its place in a list, followed by the pair of its reverses."""
        ij, s = p.index
        on = p.read(forces, p.index)
        ik = p.read(g.first, p.read(g.tail, ij, where=on), where=on) + s
        e = 2 * places.of(p, ij, s, where=on)
        for side, arc in enumerate((ij, ik)):
            p.write(forcing, (e, side), arc, where=on)
            p.write(forcing, (e + 1, side), p.read(g.reverse, arc, where=on), where=on)

    yield pram.round(forces.axes, test)
    places = yield from place_marked(pram, forces)
    forcing = pram.allocate(
        "forcing", (Axis("forcing pair", 2 * places.size), Axis("side", 2)), holds="arc"
    )
    yield pram.round(forces.axes, record)
    return forcing
