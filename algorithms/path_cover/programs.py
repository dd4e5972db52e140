"""The two ways in: from a graph, or from a tree that is given."""

from collections.abc import Sequence
from typing import Any

from ..comparability.programs import decompose
from ..indexed_graph import IndexedGraph
from ..pram import Model, Pram, Rounds
from ..primitives.graph import load_matrix
from .cover import CLASSES, minimum_path_cover
from .given_tree import GivenTree
from .ordering import ordered_tree
from .prime_nodes import recognise_prime_nodes
from .tree import OrderedTree


def path_cover(pram: Pram, graph: IndexedGraph) -> Rounds[dict[str, Any]]:
    """Cover a P4-tidy graph with the fewest disjoint paths, or say that it is not P4-tidy.

    Three parts are counted apart: the decomposition, reading its prime nodes off the graph, and the
    paper's algorithm.
    """
    adjacent = load_matrix(pram, graph)
    decomposition = yield from decompose(pram, graph, adjacent)
    if decomposition is None:
        return (yield from cover_given_tree(pram, GivenTree({"vertex": graph.names[0]})))

    pram.begin_part("prime-nodes", Model.CRCW_ARBITRARY)
    with pram.step("prime-nodes"):
        primes = yield from recognise_prime_nodes(pram, decomposition, adjacent)
        if primes.offender is not None:
            spanned = pram.decode(decomposition.nodes.spans)[primes.offender]
            vertices = [name for name, bit in zip(graph.names, spanned, strict=True) if bit]
            return {"member": False, "witness": {"kind": "prime-module", "vertices": vertices}}
        tree = yield from ordered_tree(pram, decomposition, primes)
    return (yield from _cover(pram, tree, graph.names))


def cover_given_tree(pram: Pram, given: GivenTree) -> Rounds[dict[str, Any]]:
    return (yield from _cover(pram, given.load(pram), given.names))


def _cover(pram: Pram, tree: OrderedTree, names: Sequence[str]) -> Rounds[dict[str, Any]]:
    pram.begin_part("path-cover", Model.EREW)
    cover = yield from minimum_path_cover(pram, tree)
    paths: dict[int, list[str]] = {}
    for v, path in zip(
        pram.decode(cover.order).tolist(), pram.decode(cover.path).tolist(), strict=True
    ):
        paths.setdefault(path, []).append(names[v])
    return {
        "member": True,
        "paths": list(paths.values()),
        "class": CLASSES[pram.peek(cover.graph_class)],
    }
