"""Chains of arcs that force one another."""

import numpy as np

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
