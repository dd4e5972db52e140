"""A primitive works on all rows of a table at once, and its picture shows one of them."""

import re
from collections.abc import Mapping
from math import prod
from typing import NamedTuple

from algorithms import Snapshot
from algorithms.pram import Array
from algorithms.pram.memory import Values

from ..drawn_graph import DrawnGraph, cached_until_changed
from ..machine import cells


class Row(NamedTuple):
    number: int
    labels: tuple[str, ...]  # the labels of the row's index
    name: str  # the name of the table, and of the row if there are several
    others: str  # words on the other rows, to end a sentence about this one
    processors: range

    @classmethod
    def of(
        cls, G: DrawnGraph, snapshot: Snapshot, table: Array, blank: int, focus: Mapping[str, range]
    ) -> "Row":
        """Choose the row in focus that has the most cells that are not blank."""
        rows = prod(table.shape[:-1])
        among = focus.get(table.axes[0].kind) if len(table.axes) == 2 else None
        row = _fullest(G, snapshot.before[table], blank, among or range(rows))
        first_cell, per_row = table.index_of(row * table.shape[-1]), snapshot.processors // rows
        index = zip(table.axes[:-1], first_cell, strict=False)
        labels = tuple(cells.full_label(G, axis.kind, i) for axis, i in index)
        name = cells.array_name(G, table.name, True) + f", for {', '.join(labels)}" * bool(labels)
        if gathered := re.fullmatch(r"(any|total)\((.+)\)", table.name):
            name = f"{cells.array_name(G, gathered[2], True)}, all rows together"
        others = f", in all {rows:,} rows at once" * (rows > 1)
        return cls(row, labels, name, others, range(row * per_row, (row + 1) * per_row))


@cached_until_changed
def _fullest(G: DrawnGraph, table: Values, blank: int, among: range) -> int:
    candidates = table.reshape(-1, table.shape[-1])[among.start : among.stop][:512]
    return among.start + int((candidates != blank).sum(axis=1).argmax())
