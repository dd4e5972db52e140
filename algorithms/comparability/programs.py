"""The two uses of Algorithms 1 to 4 (Section 8)."""

from math import factorial, prod
from typing import Any

from ..certificates.forcing import direct_forcing, forcing_witness
from ..indexed_graph import IndexedGraph
from ..pram import NONE, Array, Model, Pram, Rounds
from ..primitives.graph import SharedGraph, complement, load_graph, load_matrix
from ..primitives.library import load
from ..trees import nested_tree
from .decomposition import TYPES, Decomposition, decomposition_tree, enter_multiplexes
from .multiplexes import count_supervertices, maximal_multiplexes
from .orientation import first_arcs, transitive_orientation
from .recognition import colour_classes, is_comparability


def comparability(pram: Pram, graph: IndexedGraph) -> Rounds[dict[str, Any]]:
    """Decide whether `graph` has a transitive orientation; if so, find one and count them all.

    With the paper's primitives: O(log n) rounds, O(δm log n) work, arbitrary CRCW.
    """
    pram.begin_part("comparability", Model.CRCW_ARBITRARY)
    g = yield from load(pram, graph, with_matrix=False)
    if g.max_degree == 0:
        return {"member": True, "orientation_count": 1, "orientation": []}

    with pram.step("Algorithm 1"):
        classes = yield from colour_classes(pram, g)
        if not (yield from is_comparability(pram, classes)):
            start = int(pram.decode(classes.own_inverse).argmax())
            witness = forcing_witness(graph, direct_forcing(graph), start)
            return {"member": False, "orientation_count": 0, "witness": witness}
    with pram.step("Algorithm 2"):
        first = yield from first_arcs(pram, g, classes)
        marked = yield from transitive_orientation(pram, classes, first)
    with pram.step("Algorithm 3"):
        multiplexes = yield from maximal_multiplexes(pram, g, first)
        V = yield from count_supervertices(pram, g, multiplexes)

    # The product can have hundreds of digits, which no cell holds, so it is formed off the clock.
    count = prod(map(factorial, pram.decode(V).tolist()))
    arcs = [graph.named_arc(a) for a, bit in enumerate(pram.decode(marked)) if bit]
    return {"member": True, "orientation_count": count, "orientation": arcs}


def modular_decomposition(pram: Pram, graph: IndexedGraph) -> Rounds[dict[str, Any]]:
    """Find the canonical decomposition tree of any graph.

    With the paper's primitives: O(log n) rounds, O(n³ log n) work, arbitrary CRCW.
    """
    tree = yield from decompose(pram, graph, load_matrix(pram, graph))
    if tree is None:
        return {"tree": {"vertex": graph.names[0]}}
    types = [TYPES[k] for k in pram.decode(tree.nodes.kind)]
    return {"tree": nested_tree(graph.names, pram.decode(tree.father).tolist(), types)}


def decompose(pram: Pram, graph: IndexedGraph, adjacent: Array) -> Rounds[Decomposition | None]:
    """Leave the tree in memory, for the algorithms that build on it. One vertex needs none."""
    pram.begin_part("modular-decomposition", Model.CRCW_ARBITRARY)
    M = pram.allocate("M", adjacent.axes, NONE, holds="multiplex")
    with pram.step("G"), pram.workspace():
        g = yield from load_graph(pram, graph, adjacent)
        of_g = yield from _multiplexes_into(pram, g, M, numbered_from=0)
    with pram.step("complement"), pram.workspace():
        g = yield from complement(pram, adjacent)
        of_complement = yield from _multiplexes_into(pram, g, M, numbered_from=of_g)
    if graph.n == 1:
        return None
    with pram.step("Algorithm 4"):
        return (yield from decomposition_tree(pram, M, of_g, of_complement))


def _multiplexes_into(pram: Pram, g: SharedGraph, M: Array, numbered_from: int) -> Rounds[int]:
    """Enter the maximal multiplex of each edge of g in M, and return how many there are."""
    if g.max_degree == 0:
        return 0
    with pram.step("Algorithm 1"):
        classes = yield from colour_classes(pram, g)
    with pram.step("Algorithm 3"):
        first = yield from first_arcs(pram, g, classes)
        multiplexes = yield from maximal_multiplexes(pram, g, first, numbered_from)
        with pram.step("enter"):
            yield enter_multiplexes(pram, g, multiplexes, M)
    return multiplexes.axis.size
