"""Chordless paths on four vertices."""

import numpy as np

from ..pram.memory import Values


def induced_p4(adjacent: Values) -> list[int] | None:
    """Some P4 a-b-c-d of the graph, or None if it is a cograph."""
    closed = adjacent | np.eye(len(adjacent), dtype=bool)
    apart = (~closed).astype(np.float32)
    for b in range(len(adjacent)):
        middles = np.flatnonzero(adjacent[b])
        lefts, rights = closed[b] & ~closed[middles], closed[middles] & ~closed[b]
        for k, d in np.argwhere(rights & (lefts @ apart > 0))[:1].tolist():
            return [int((lefts[k] & ~closed[d]).argmax()), b, int(middles[k]), d]
    return None
