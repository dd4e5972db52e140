"""What happens when processors meet at a cell: one arbiter for each rule.

An arbiter watches one array for one round, and finds meetings in linear time.
"""

from collections.abc import Iterator
from hashlib import blake2b
from typing import TypeAlias

import numpy as np

from .memory import Values

NOBODY = -1

Write: TypeAlias = tuple[Values, Values, Values]  # increasing processors, their cells and values


class Clash(Exception):
    """Two processors met. It carries (cell, processor, processor), and becomes a `Conflict`."""


class Arbiter:
    """CRCW-arbitrary without a seed: it admits every access, and the last writer wins."""

    def admit(self, ids: Values, cells: Values) -> None:
        """Raise if the rule forbids these processors to touch these cells."""

    def write(self, memory: Values, ids: Values, cells: Values, values: Values) -> None:
        self.admit(ids, cells)
        memory[_quickest(ids, cells)] = values

    def has_doubts(self) -> bool:
        """Whether the round may have broken the rule, so that an exact test must decide."""
        return False


class Tally(Arbiter):
    """The quick test of exclusive access: as many cells must be marked as accesses were made."""

    def __init__(self, size: int) -> None:
        self._marked = np.zeros(size, dtype=bool)
        self._accesses = 0

    def admit(self, ids: Values, cells: Values) -> None:
        self._marked[_quickest(ids, cells)] = True
        self._accesses += len(cells)

    def has_doubts(self) -> bool:
        return int(np.count_nonzero(self._marked)) != self._accesses


class SparseTally(Arbiter):
    """The same test as `Tally`, done by sorting, for a few readers of a vast array."""

    def __init__(self) -> None:
        self._cells: list[Values] = []

    def admit(self, ids: Values, cells: Values) -> None:
        self._cells.append(cells)

    def has_doubts(self) -> bool:
        cells = np.sort(np.concatenate(self._cells))
        return bool((cells[1:] == cells[:-1]).any())


class Exclusive(Arbiter):
    """The exact test, which names the processors: it scatters their numbers and reads them back."""

    def __init__(self, size: int) -> None:
        self._owner = np.full(size, NOBODY)

    def admit(self, ids: Values, cells: Values) -> None:
        earlier = self._owner[cells]
        _refuse((earlier != NOBODY) & (earlier != ids), cells, ids, earlier)
        self._owner[cells] = ids
        rival = self._owner[cells]
        _refuse(rival != ids, cells, ids, rival)


class Common(Arbiter):
    """Processors may share a cell if they write the same value. It must be given only the
    `last_writes`, so that it never meets a processor at one cell twice."""

    def __init__(self, size: int) -> None:
        self._writer = np.full(size, NOBODY)

    def write(self, memory: Values, ids: Values, cells: Values, values: Values) -> None:
        earlier = self._writer[cells]
        _refuse((earlier != NOBODY) & (memory[cells] != values), cells, ids, earlier)
        memory[cells] = values
        for k in np.flatnonzero(memory[cells] != values)[:1]:
            rival = np.argmax((cells == cells[k]) & (values != values[k]))
            raise Clash(cells[k], ids[k], ids[rival])
        self._writer[cells] = ids


class Priority(Arbiter):
    """The lowest-numbered writer of a cell wins."""

    def __init__(self, size: int) -> None:
        self._winner = np.full(size, np.iinfo(np.int64).max)

    def write(self, memory: Values, ids: Values, cells: Values, values: Values) -> None:
        np.minimum.at(self._winner, cells, ids)
        wins = self._winner[cells] == ids
        memory[cells[wins]] = values[wins]


def last_writes(writes: list[Write]) -> Iterator[Write]:
    """Leave out each write of a batch that the same processor overwrites later in the round."""
    for k, (ids, cells, values) in enumerate(writes):
        for later_ids, later_cells, _ in writes[k + 1 :]:
            places = later_ids.searchsorted(ids).clip(max=len(later_ids) - 1)
            stays = (later_ids[places] != ids) | (later_cells[places] != cells)
            ids, cells, values = ids[stays], cells[stays], values[stays]
        if len(ids):
            yield ids, cells, values


def random_priorities(draw: str, ids: Values, cells: Values) -> Values:
    """Give each write a pseudo-random priority. The least one at a cell wins.

    It depends on the draw, the cell and the processor alone, and not on the order in which they are
    simulated. Two processors at one cell never get the same priority.
    """
    salt = np.uint64(int.from_bytes(blake2b(draw.encode(errors="replace"), digest_size=8).digest()))
    at_cell = _scrambled(cells.astype(np.uint64) + salt)
    return _scrambled(at_cell + ids.astype(np.uint64)).view(np.int64)


def _scrambled(x: Values) -> Values:
    """A permutation of the 64-bit numbers: the last step of the generator SplitMix64."""
    x = (x ^ (x >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
    x = (x ^ (x >> 27)) * np.uint64(0x94D049BB133111EB)
    scrambled: Values = x ^ (x >> 31)
    return scrambled


def _quickest(ids: Values, cells: Values) -> Values | slice:
    """Return the cells as a slice if consecutive processors each use their own, which is faster."""
    is_stretch = cells is ids and ids[-1] - ids[0] == len(ids) - 1
    return slice(ids[0], ids[-1] + 1) if is_stretch else cells


def _refuse(clashes: Values, cells: Values, ids: Values, rivals: Values) -> None:
    if clashes.any():
        k = clashes.argmax()
        raise Clash(cells[k], ids[k], rivals[k])
