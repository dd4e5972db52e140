"""The `p` that a round's function receives: many processors running in lockstep."""

from collections.abc import Callable
from functools import cached_property
from typing import Protocol, TypeAlias

import numpy as np

from .errors import MachineError, cell_name
from .memory import Array, Axis, Contents, Values, misfit
from .register import Operand, Register, unwrap

MAX_ACCESSES = 16  # keeps a round a constant amount of time
BATCH = 32_768  # processors simulated at once: their registers stay in the cache

Index: TypeAlias = "Operand | tuple[Operand, ...]"
Program: TypeAlias = Callable[["Processors"], None]


class Bus(Protocol):
    """Where the processors' accesses go. `on` marks the ones that take part; None is all."""

    number: int  # of the round
    before: Contents

    def read(
        self, instruction: int, array: Array, ids: Values, cells: Values, on: Values | None
    ) -> None: ...

    def write(self, array: Array, ids: Values, cells: Values, values: Values) -> None: ...


class Processors:
    """Write the code of one processor; every processor of the round runs it."""

    def __init__(self, ids: range, axes: tuple[Axis, ...], bus: Bus) -> None:
        self._ids = np.arange(ids.start, ids.stop, dtype=np.int64)
        self._own_cells = slice(ids.start, ids.stop)  # the quick way to the cells `p.id`
        self._axes = axes
        self._bus = bus
        self._accesses = 0
        self._owner = object()
        self.id = Register(self._ids, self._owner)

    @cached_property
    def index(self) -> tuple[Register, ...]:
        """The processor's place in the round's grid: `x, y = p.index` for a round on pairs."""
        rest, places = self.id, []
        for axis in self._axes[:0:-1]:
            quotient = rest // axis.size
            places.append(rest - quotient * axis.size)
            rest = quotient
        return (rest, *places[::-1]) if self._axes else ()

    def read(
        self, array: Array, at: Index = (), *, where: Register | None = None, otherwise: int = 0
    ) -> Register:
        """Read a cell as it was before the round. Where `where` is false, get `otherwise`."""
        on = self._start(array, where)
        memory = self._bus.before[array].reshape(-1)
        cells = self._cells(array, at, on)
        self._bus.read(self._accesses, array, self._ids, cells, on)
        if cells is self._ids:
            values = memory[self._own_cells]
        else:
            values = memory.take(cells) if memory.size else np.zeros(len(cells), array.dtype)
        if on is not None:
            values = np.where(on, values, array.dtype.type(otherwise))
        wide = values if array.dtype == np.bool_ else values.astype(np.int64, copy=False)
        return Register(wide, self._owner)

    def write(
        self, array: Array, at: Index, value: Operand, *, where: Register | None = None
    ) -> None:
        """Write a cell at the end of the round, unless `where` is false."""
        on = self._start(array, where)
        ids, cells, values = self._ids, self._cells(array, at, on), self._spread(value)
        if on is not None:
            ids, cells, values = ids[on], cells[on], values[on]
        if (wrong := misfit(values, array.dtype)) is not None:
            raise self._error(f"a cell of {array.name} ({array.dtype}) cannot hold {wrong}")
        if len(ids):
            self._bus.write(array, ids, cells, values.astype(array.dtype, copy=False))

    def _start(self, array: Array, where: Register | None) -> Values | None:
        """Admit one more access, and return which processors make it."""
        self._accesses += 1
        if self._accesses > MAX_ACCESSES:
            raise self._error(f"a processor may make at most {MAX_ACCESSES} reads and writes")
        if not isinstance(array, Array) or array not in self._bus.before:
            raise self._error(f"{getattr(array, 'name', 'that')} is not an array in shared memory")
        return None if where is None else self._spread(where).astype(np.bool_, copy=False)

    def _spread(self, operand: Operand) -> Values:
        values: Values = unwrap(operand, self._owner)
        return values if values.ndim else np.full(len(self._ids), values)

    def _cells(self, array: Array, at: Index, on: Values | None) -> Values:
        """Check each index against its axis and return addresses, 0 for those switched off."""
        at = at if isinstance(at, tuple) else (at,)
        if len(at) != len(array.axes):
            raise self._error(f"{array.name} takes {len(array.axes)} indices, not {len(at)}")
        index = [self._spread(i).astype(np.int64, copy=False) for i in at]
        cells = None
        for i, axis in zip(index, array.axes, strict=True):
            i = i if on is None else i * on
            greatest = i[-1] if i is self._ids else i.view(np.uint64).max()  # negative is huge
            if greatest >= axis.size:
                self._check_bounds(array, index, on, (i < 0) | (i >= axis.size))
            cells = i if cells is None else cells * axis.size + i
        return np.zeros_like(self._ids) if cells is None else cells

    def _check_bounds(
        self, array: Array, index: list[Values], on: Values | None, outside: Values
    ) -> None:
        for k in np.flatnonzero(outside if on is None else outside & on)[:1]:
            cell = cell_name(array.name, tuple(int(i[k]) for i in index))
            raise self._error(
                f"processor {self._ids[k]} reaches for {cell}, outside the shape {array.shape}"
            )

    def _error(self, what: str) -> MachineError:
        return MachineError(f"In round {self._bus.number}, {what}.")


def run_program(program: Program, ids: range, axes: tuple[Axis, ...], bus: Bus) -> None:
    """Run these processors, a batch at a time. Reads see old memory, so order cannot matter."""
    with np.errstate(divide="raise"):
        for start in range(0, len(ids), BATCH):
            try:
                program(Processors(ids[start : start + BATCH], axes, bus))
            except FloatingPointError:
                raise MachineError(f"In round {bus.number}, a processor divides by 0.") from None
