"""The processors of a batch that make an access, and the layout of their values.

A batch is a line of processors, or whole rows of their grid. A register holds any array that NumPy
broadcasts to that shape. So what depends on the row alone, or on the column alone, is computed and
checked once for each row or column. Every processor's access still counts.
"""

from functools import cached_property

import numpy as np

from .memory import Values


class ActiveProcessors:
    """The processors that make an access. In this base class, they are the whole batch."""

    def __init__(self, ids: Values) -> None:
        self.ids = ids  # increasing, row by row
        self.line = ids if ids.ndim == 1 else ids.ravel()
        self.size = ids.size

    def where(self, condition: Values) -> "ActiveProcessors":
        """Return the processors of the batch for which the condition holds."""
        if self.ids.ndim == 2 and condition.shape == self.ids.shape[1:]:
            columns = condition.nonzero()[0]
            if len(columns) == len(condition):
                return self
            if len(columns) and columns[-1] - columns[0] == len(columns) - 1:
                return _Columns(self.ids, slice(columns[0], columns[-1] + 1))
        places = self.listed(condition).nonzero()[0]
        return self if len(places) == self.size else _Scattered(self.ids, places)

    def share(self, register: Values) -> Values:
        """Return the active processors' part of a register of the whole batch."""
        return register

    def register(self, values: Values, otherwise: np.generic) -> Values:
        """Invert `share`: the active processors get `values`, and the others `otherwise`."""
        return values

    def listed(self, values: Values) -> Values:
        """Flatten the values, with one for each active processor."""
        if values.size != self.size:
            values = np.full(self.ids.shape, values)
        return values if values.ndim == 1 else values.reshape(-1)


class _Columns(ActiveProcessors):
    """The processors in the same range of columns in each row."""

    def __init__(self, batch: Values, columns: slice) -> None:
        super().__init__(batch[:, columns])
        self._batch, self._columns = batch, columns

    def share(self, register: Values) -> Values:
        if register is self._batch:
            return self.ids
        return register if register.shape[-1:] in ((), (1,)) else register[..., self._columns]

    def register(self, values: Values, otherwise: np.generic) -> Values:
        register = np.full(self._batch.shape, otherwise, values.dtype)
        register[:, self._columns] = values
        return register


class _Scattered(ActiveProcessors):
    """Any other set of processors, given by their places in the batch."""

    def __init__(self, batch: Values, places: Values) -> None:
        super().__init__(batch.take(places))
        self._batch, self._places = batch, places
        self._read: list[tuple[Values, Values]] = []  # what it has read is often its next index

    def share(self, register: Values) -> Values:
        if register is self._batch:
            return self.ids
        for known, values in self._read:
            if register is known:
                return values
        if register.size == self._batch.size:
            return register.take(self._places) if register.ndim else register
        if register.size == 1:
            return register.reshape(())
        return register.take(self._rows if register.shape[-1] == 1 else self._columns)

    def register(self, values: Values, otherwise: np.generic) -> Values:
        if not self.size:
            return np.array([otherwise], values.dtype)
        register: Values = np.full(self._batch.size, otherwise, values.dtype)
        register[self._places] = values
        register = register.reshape(self._batch.shape)
        self._read.append((register, values))
        return register

    @cached_property
    def _rows(self) -> Values:
        rows: Values = self._places // self._batch.shape[1]
        return rows

    @cached_property
    def _columns(self) -> Values:
        columns: Values = self._places - self._rows * self._batch.shape[1]
        return columns
