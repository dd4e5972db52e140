"""A first run of a program, without scenes.

It finds out how the program ends, so an endless one is known before any frame is sent. It also
keeps the first cells of each array, for the picture of that array round by round.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from algorithms import Conflict, Run, Snapshot
from algorithms.language import LimitError, ProgramError
from algorithms.pram import Array, Rounds

from ...teaching.lookahead import Lookahead
from ..primitives.rows import MOST_COLUMNS

SHOWN_IF_ENDLESS = 50  # rounds
MOST_BLOCKS = 64
_LIMITS_OF_A_RUN = ("host statements", "rounds", "processors", "work", "cells", "time")


class Row(NamedTuple):
    """The state of an array with one axis, after a round that wrote it."""

    round: int  # 0 for the state before the first round that wrote it
    head: list[int]  # its first cells
    changed: list[bool]  # for each block of cells, whether the round changed it


def block_size(array: Array) -> int:
    return -(-len(array) // MOST_BLOCKS)


def written_in(snapshot: Snapshot) -> list[Array]:
    return [a for a, values in snapshot.after.items() if values is not snapshot.before[a]]


class Rehearsal:
    """How a program's run ends, and the history of its arrays."""

    def __init__(self) -> None:
        self.rounds = 0  # this includes a last round that the model refuses
        self.result: dict[str, Any] | None = None
        self.error: ProgramError | None = None
        self.is_over = False
        self._rows: dict[str, list[Row]] = {}  # by the array's name
        self._starts: dict[str, list[tuple[int, Row]]] = {}  # the first state of each such array
        self._arrays: dict[str, Array] = {}

    def run(self, start: Callable[[], Rounds[Run]]) -> Iterator[int]:
        """Run the program, and yield the number of each round so that a job can pause."""
        lookahead = Lookahead(start, may_keep=False)
        yield from lookahead.visit(self._add)
        if isinstance(outcome := lookahead.outcome, Run):
            self.result = outcome.result
        elif isinstance(outcome, Conflict):
            self.rounds += 1
        else:
            self.error = outcome
        self.is_over = True

    @property
    def is_cut(self) -> bool:
        """Whether a limit on its length or size stopped the run, which may thus be endless."""
        return isinstance(self.error, LimitError) and self.error.limit in _LIMITS_OF_A_RUN

    @property
    def shown(self) -> int:
        """The number of rounds that get a frame."""
        return min(self.rounds, SHOWN_IF_ENDLESS) if self.is_cut else self.rounds

    def history(self, name: str, round: int) -> list[Row]:
        """Return the states, up to a round, of the last written array with this name, if any."""
        starts, rows = self._starts.get(name, []), self._rows.get(name, [])
        if not (k := bisect_right(starts, round, key=lambda start: start[0])):
            return []
        since, start = starts[k - 1]
        first, end = (bisect_right(rows, r, key=lambda row: row.round) for r in (since - 1, round))
        return [start, *rows[first:end]]

    def last_written(self, name: str, round: int) -> int:
        """Return the latest round up to this one that wrote an array of this name, or 0."""
        rows = self._rows.get(name, [])
        k = bisect_right(rows, round, key=lambda row: row.round)
        return rows[k - 1].round if k else 0

    def _add(self, snapshot: Snapshot) -> None:
        self.rounds = snapshot.round
        for array in (array for array in written_in(snapshot) if len(array.axes) == 1):
            old, new, name = snapshot.before[array], snapshot.after[array], array.name
            blocks = np.arange(0, len(array), block_size(array))
            if self._arrays.get(name) is not array:
                self._arrays[name] = array
                start = Row(0, old[:MOST_COLUMNS].tolist(), [False] * len(blocks))
                self._starts.setdefault(name, []).append((self.rounds, start))
            changed = np.logical_or.reduceat(old != new, blocks).tolist()
            row = Row(self.rounds, new[:MOST_COLUMNS].tolist(), changed)
            self._rows.setdefault(name, []).append(row)
