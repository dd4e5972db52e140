"""What one processor did in a round, and who touched one cell. Both come from replaying it."""

from typing import Any

import numpy as np

from algorithms import InputError, Snapshot
from algorithms.pram import Array
from algorithms.pram.processors import BATCH

from ..drawn_graph import DrawnGraph
from . import cells

MOST_LISTED = 40
MOST_NAMED = 600  # the most items of an axis that its menu names


def axes_of(G: DrawnGraph, snapshot: Snapshot) -> list[dict[str, Any]]:
    """Describe the round's axes, so that a processor can be chosen by what it stands for."""
    return [
        {
            "kind": cells.kind_name(axis.kind),
            "size": axis.size,
            "labels": [
                cells.label(G, axis.kind, k) for k in range(axis.size * (axis.size <= MOST_NAMED))
            ],
        }
        for axis in snapshot.axes
    ]


def processor_report(G: DrawnGraph, snapshot: Snapshot, processor: int) -> dict[str, Any]:
    if not 0 <= processor < snapshot.processors:
        raise InputError(f"This round has the processors 0 to {snapshot.processors - 1:,}.")
    accesses = snapshot.replay(range(processor, processor + 1))
    listed = [
        {
            "kind": access.kind,
            "name": cells.cell_label(G, access.array, int(cell)),
            "value": cells.label(G, access.array.holds, int(value)),
            "ask": {"array": access.array.name, "cell": int(cell)},
        }
        for access in accesses
        for cell, value in zip(access.cells[:MOST_LISTED], access.values, strict=False)
    ]
    return {
        "processor": processor,
        "name": cells.processor_name(G, snapshot.axes, processor),
        "refs": cells.processor_refs(G, snapshot.axes, processor),
        "accesses": listed[:MOST_LISTED],
        "count": sum(len(access.cells) for access in accesses),
    }


def cell_report(G: DrawnGraph, snapshot: Snapshot, name: str, cell: int) -> dict[str, Any]:
    array = _array(snapshot, name, cell)
    listed: list[dict[str, Any]] = []
    count = 0
    for start in range(0, snapshot.processors, BATCH):
        accesses = snapshot.replay(range(start, min(start + BATCH, snapshot.processors)))
        for access in (access for access in accesses if access.array is array):
            there = np.flatnonzero(access.cells == cell)
            count += len(there)
            listed += (
                {
                    "kind": access.kind,
                    "name": cells.processor_name(G, snapshot.axes, int(access.ids[k])),
                    "value": cells.label(G, array.holds, int(access.values[k])),
                    "ask": {"processor": int(access.ids[k])},
                }
                for k in there[: MOST_LISTED - len(listed)]
            )
    before, after = (
        cells.label(G, array.holds, int(m[array].take(cell)))
        for m in (snapshot.before, snapshot.after)
    )
    refs = (
        ref
        for axis, k in zip(array.axes, array.index_of(cell), strict=True)
        for ref in cells.refs(G, axis.kind, k)
    )
    name = cells.cell_label(G, array, cell)
    return {
        "name": name,
        "refs": list(refs),
        "before": before,
        "after": after,
        "accesses": listed,
        "count": count,
    }


def _array(snapshot: Snapshot, name: str, cell: int) -> Array:
    for array, values in snapshot.after.items():
        if array.name == name and 0 <= cell < values.size:
            return array
    raise InputError("Memory has no such cell in this round.")
