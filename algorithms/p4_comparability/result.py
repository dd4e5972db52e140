"""Decode the machine's memory into a result. The witnesses are found off the clock."""

from collections import defaultdict
from typing import Any

from ..certificates.cycles import shortest_cycle
from ..certificates.forcing import forcing_witness
from ..indexed_graph import IndexedGraph
from ..pram import NONE, Array, Pram
from ..pram.memory import Values
from .compute_tro_p4c import AuxiliaryGraph, P4Components


def nothing_to_orient() -> dict[str, Any]:
    return {"member": True, "orientation": [], "p4_components": []}


def member(
    pram: Pram, graph: IndexedGraph, components: P4Components, orientation: Array
) -> dict[str, Any]:
    arcs = [graph.named_arc(a) for a, bit in enumerate(pram.decode(orientation)) if bit]
    groups = _by_component(pram, components, graph.tails < graph.heads)
    edges = [[graph.named_arc(a) for a in group] for group in groups]
    return {"member": True, "orientation": arcs, "p4_components": edges}


def conflict(pram: Pram, graph: IndexedGraph, hat: AuxiliaryGraph) -> dict[str, Any]:
    start = int(pram.decode(hat.conflicts).argmax())
    return {"member": False, "witness": forcing_witness(graph, pram.decode(hat.neighbours), start)}


def cycle(pram: Pram, graph: IndexedGraph, components: P4Components) -> dict[str, Any]:
    """By Theorem 3.3, a cycle that DDC_P4C detects proves one within a single component."""
    for arcs in _by_component(pram, components, pram.decode(components.oriented)):
        if found := shortest_cycle(graph.tails[arcs], graph.heads[arcs]):
            vertices = [graph.names[v] for v in found]
            return {"member": False, "witness": {"kind": "cycle", "vertices": vertices}}
    raise AssertionError("The machine reported a cycle, but no P4-component has one.")


def _by_component(pram: Pram, components: P4Components, wanted: Values) -> list[list[int]]:
    groups = defaultdict(list)
    for a, first in enumerate(pram.decode(components.first_edge).tolist()):
        if first != NONE and wanted[a]:
            groups[first].append(a)
    return list(groups.values())
