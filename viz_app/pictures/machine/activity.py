"""What the processors of a round did, found by replaying them.

Of a very wide round, only a range of the processors is replayed.
"""

from collections.abc import Mapping
from functools import cached_property
from math import prod
from typing import NamedTuple

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array

from ...words import listing
from ..drawn_graph import DrawnGraph
from . import cells

MOST_REPLAYED = 32_768


class Touch(NamedTuple):
    """One access of one processor."""

    kind: str
    array: Array
    cell: int
    value: int


class Activity:
    """The accesses of a round, or of a stretch of its processors, and one processor as example."""

    def __init__(self, snapshot: Snapshot, preferred: range) -> None:
        self.snapshot = snapshot
        start = max(0, min(preferred.start, snapshot.processors - MOST_REPLAYED))
        self.replayed = range(start, min(start + MOST_REPLAYED, snapshot.processors))
        self.accesses = snapshot.replay(self.replayed)
        self.example = self._most_telling(preferred)

    @cached_property
    def touches(self) -> list[Touch]:
        """The accesses of the example processor."""
        return [
            Touch(access.kind, access.array, int(access.cells[k]), int(access.values[k]))
            for access in self.accesses
            for k in np.flatnonzero(access.ids == self.example)
        ]

    def arrays(self, kind: str) -> list[Array]:
        return list(dict.fromkeys(a.array for a in self.accesses if a.kind == kind))

    def _most_telling(self, preferred: range) -> int:
        """Choose as the example a busy preferred processor, if possible one that changed a cell."""
        start = self.replayed.start
        score = np.zeros(len(self.replayed))
        for access in self.accesses:
            score[access.ids - start] += 1 + 0.1 * (access.values > 0)
            if access.kind == "write":
                old = self.snapshot.before[access.array].take(access.cells)
                score[access.ids - start] += 20 + 100 * (old != access.values)
        score[max(preferred.start - start, 0) : preferred.stop - start] += 10_000
        return start + int(score.argmax())

    @cached_property
    def telling_touches(self) -> list[Touch]:
        """The example's accesses, without routine look-ups unless it read nothing else."""
        touches = list(dict.fromkeys(self.touches))
        chief = [t for t in touches if t.kind == "write" or t.array.name not in cells.PLUMBING]
        return chief if any(t.kind == "read" for t in chief) else touches

    def sentence(self, G: DrawnGraph) -> str:
        axes = self.snapshot.axes
        index = np.unravel_index(self.example, [axis.size for axis in axes])
        parts = cells.index_labels(G, axes, [int(i) for i in index])
        name = parts[0] if len(parts) == 1 else f"({', '.join(parts)})" if parts else "0"
        return f"For example, processor {name} {self.deeds(G)}."

    def deeds(self, G: DrawnGraph) -> str:
        def told(kind: str, sign: str) -> list[str]:
            return [
                f"{cells.cell_label(G, t.array, t.cell)} {sign} "
                + cells.label(G, t.array.holds, t.value)
                for t in self.telling_touches
                if t.kind == kind
            ]

        reads, writes = told("read", "="), told("write", ":=")
        did = [f"reads {listing(reads, 3)}"] if reads else []
        did.append(f"writes {listing(writes, 2)}" if writes else "writes nothing")
        return ", and ".join(did)

    def spotlight(self, G: DrawnGraph) -> tuple[str, ...]:
        """Return the refs of the vertices and arcs that the example's cells stand for."""
        found = (
            ref
            for t in self.telling_touches
            for axis, i in zip(t.array.axes, t.array.index_of(t.cell), strict=True)
            for ref in cells.refs(G, axis.kind, i)
        )
        return tuple(dict.fromkeys(found))


def processors_in_focus(snapshot: Snapshot, focus: Mapping[str, range]) -> range:
    """Return the processors whose first coordinate lies in the focus, or else all of them."""
    rows = focus.get(snapshot.axes[0].kind) if snapshot.axes else None
    if not rows:
        return range(snapshot.processors)
    each = prod(axis.size for axis in snapshot.axes[1:])
    return range(rows.start * each, rows.stop * each)
