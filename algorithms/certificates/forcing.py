"""Chains of arcs that force one another."""

from typing import Any

import numpy as np

from ..indexed_graph import IndexedGraph
from ..pram import NONE
from ..pram.memory import Values


def forcing_chain(forces: Values, start: int, goal: int) -> list[int]:
    """A shortest chain from `start` to `goal`; row a of `forces` lists the arcs that a forces.

    The table can have millions of cells, so the breadth-first search takes a level at a time.
    """
    previous = np.full(len(forces), NONE)
    previous[start] = start
    frontier = np.array([start])
    while previous[goal] == NONE:
        reached = forces[frontier]
        rows, columns = np.nonzero((reached != NONE) & (previous[reached] == NONE))
        if len(rows) == 0:
            raise AssertionError(f"Arc {start} does not force arc {goal}.")
        arcs, first = np.unique(reached[rows, columns], return_index=True)
        previous[arcs] = frontier[rows[first]]
        frontier = arcs
    chain = [goal]
    while chain[-1] != start:
        chain.append(int(previous[chain[-1]]))
    return chain[::-1]


def direct_forcing(graph: IndexedGraph) -> Values:
    """The table for `forcing_chain` in which every P3 forces: x→y forces x→z or z→y, or neither."""
    x, y, adjacent = graph.tails, graph.heads, graph.adjacent
    arc = np.full(adjacent.shape, NONE, dtype=np.int32)
    arc[x, y] = np.arange(len(x))
    forces: Values = np.where(adjacent[x] == adjacent[y], NONE, np.maximum(arc[x], arc.T[y]))
    forces[np.arange(len(x)), x] = forces[np.arange(len(x)), y] = NONE
    return forces


def forcing_witness(graph: IndexedGraph, forces: Values, start: int) -> dict[str, Any]:
    """A shortest chain from an arc to its own reverse, as results give it."""
    goal = graph.arc(graph.heads[start], graph.tails[start])
    arcs = [graph.named_arc(a) for a in forcing_chain(forces, start, goal)]
    return {"kind": "forcing-chain", "arcs": arcs}
