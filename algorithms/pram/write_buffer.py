"""A round's writes to one array, which reach memory only once the model has admitted the round.

The buffer is a copy of the array, or a list of cells if the array is vast beside the number of
processors. A list changes the array in place, so the round's time follows its processors.
"""

from collections.abc import Callable

import numpy as np

from .arbiters import Arbiter, Clash, Write
from .memory import Values
from .versions import Version


class CopyBuffer:
    """The writes go to a copy of the array, which takes time for each of its cells."""

    def __init__(self, old: Values, arbiter: Arbiter) -> None:
        self._values, self._arbiter = old.copy(), arbiter

    def write(self, ids: Values, cells: Values, values: Values) -> None:
        self._arbiter.write(self._values.reshape(-1), ids, cells, values)

    def settle(self) -> bool:
        return not self._arbiter.has_doubts()

    def applied(self, old: Version) -> Version:
        return Version(self._values)


class PatchBuffer:
    """The writes are listed, and then judged in a small array of just the cells that they touch."""

    def __init__(self, old: Values, arbiter_for: Callable[[int], Arbiter]) -> None:
        self._old, self._arbiter_for = old, arbiter_for
        self._writes: list[Write] = []

    def write(self, ids: Values, cells: Values, values: Values) -> None:
        self._writes.append((ids, cells, values))

    def settle(self) -> bool:
        touched = np.concatenate([cells for _, cells, _ in self._writes])
        self._cells, places = np.unique(touched, return_inverse=True)
        self._values, start = self._old.take(self._cells), 0
        arbiter = self._arbiter_for(len(self._cells))
        try:
            for ids, _, values in self._writes:
                arbiter.write(self._values, ids, places[start : start + len(ids)], values)
                start += len(ids)
        except Clash:
            return False
        return True

    def applied(self, old: Version) -> Version:
        return old.patched(self._cells, self._values)
