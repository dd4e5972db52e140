"""The `p` that a round's function receives: many processors running in lockstep."""

from collections.abc import Callable
from functools import cached_property
from operator import is_
from typing import Protocol, TypeAlias

import numpy as np

from .active_processors import ActiveProcessors
from .errors import MachineError, Overflow, Trap, cell_name
from .memory import Array, Axis, Contents, Values, bound_of, fits, misfit
from .overflow import culprit
from .register import MANY, Operand, Register, select, unwrap

MAX_ACCESSES = 16  # keeps a round a constant amount of time
BATCH = 65_536  # processors simulated at once; it also decides which writer of a cell is the last
_KEPT = (np.dtype(np.int32), np.dtype(np.bool_))  # types that a read does not widen

Index: TypeAlias = "Operand | tuple[Operand, ...]"
Ids: TypeAlias = range | Values  # processor numbers, in increasing order
Program: TypeAlias = Callable[["Processors"], None]
Listing: TypeAlias = Callable[[], tuple[Values, Values]]  # the processors of an access, their cells


class Bus(Protocol):
    """The receiver of accesses. `cells is ids` holds if each processor uses its own cell."""

    number: int  # of the round
    before: Contents

    def read(self, instruction: int, array: Array, count: int, listing: Listing) -> None: ...

    def write(self, array: Array, ids: Values, cells: Values, values: Values) -> None: ...


class Processors:
    """Write the code of one processor; every processor of the round runs it."""

    def __init__(self, ids: Ids, axes: tuple[Axis, ...], bus: Bus) -> None:
        self._shape = tuple(axis.size for axis in axes)
        self._stretch: slice | None = None  # the quick way to the cells `p.id`
        self._limits: tuple[int, int] | None = None  # the batch's own ids, if it is padded
        if not isinstance(ids, range):
            self._ids = ids
        elif len(axes) > 1 and (width := axes[-1].size) <= MANY <= len(ids):
            # The batch runs as whole rows, filled up with processors of the batches on either
            # side. Those compute along, but their accesses reach the bus with their own batch.
            start, stop = ids.start - ids.start % width, ids.stop + -ids.stop % width
            self._ids = np.arange(start, stop, dtype=np.int64).reshape(-1, width)
            self._stretch, self._limits = slice(start, stop), (ids.start, ids.stop)
        else:
            self._ids = np.arange(ids.start, ids.stop, dtype=np.int64)
            self._stretch = slice(ids.start, ids.stop)
        self._everyone = self._active = ActiveProcessors(self._ids)
        self._condition: Register | None = None
        self._bus = bus
        self._accesses = 0
        self._owner = object()
        self.id = Register(self._ids, self._owner, self._ids.item(-1))

    @cached_property
    def index(self) -> tuple[Register, ...]:
        """The processor's place in the round's grid: `x, y = p.index` for a round on pairs."""
        rest, places, sizes = self.id, [], self._shape[:0:-1]
        if self._ids.ndim == 2:
            width, sizes = sizes[0], sizes[1:]
            places.append(Register(np.arange(width, dtype=np.int64), self._owner, width))
            rest = Register(self._ids[:, :1] // width, self._owner, self._ids.item(-1))
        for size in sizes:
            quotient = rest // size
            places.append(rest - quotient * size)
            rest = quotient
        return (rest, *places[::-1]) if self._shape else ()

    def read(
        self, array: Array, at: Index = (), *, where: Register | None = None, otherwise: int = 0
    ) -> Register:
        """Read a cell as it was before the round. Where `where` is false, get `otherwise`."""
        if where is not None and not fits(otherwise, array.dtype):  # such as NONE, among bits
            return select(where, self.read(array, at, where=where), otherwise)
        active = self._start(array, where)
        index, memory = self._index(array, at, active), self._bus.before[array]
        if (values := self._window(memory, index)) is None:
            values = memory.take(_addresses(array, index))
        if active.size:
            own = self._own(active)
            count = own.stop - own.start
            self._bus.read(self._accesses, array, count, lambda: _listed(array, index, active, own))
        if array.dtype not in _KEPT:
            values = values.astype(np.int64, copy=False)
        if active is not self._everyone:
            values = active.register(values, array.dtype.type(otherwise))
        elif values.size == 1:
            values = values.reshape(1)
        return Register(values, self._owner, bound_of(array.dtype))

    def write(
        self, array: Array, at: Index, value: Operand, *, where: Register | None = None
    ) -> None:
        """Write a cell at the end of the round, unless `where` is false."""
        active = self._start(array, where)
        index, values = self._index(array, at, active), self._of(active, value)
        if active.size:
            if (wrong := misfit(values, array.dtype)) is not None:
                raise self._error(f"a cell of {array.name} ({array.dtype}) cannot hold {wrong}")
            own = self._own(active)
            if own.start < own.stop:
                values = active.listed(values.astype(array.dtype, copy=False))
                self._bus.write(array, *_listed(array, index, active, own), values[own])

    def trap(self, where: Register, *operands: Operand) -> None:
        """Refuse the round if `where` holds for some processor."""
        if (active := self._everyone.where(self._of(self._everyone, where))).size:
            values = (active.listed(self._of(active, operand)) for operand in (self.id, *operands))
            raise Trap(*(int(each[0]) for each in values))

    def _start(self, array: Array, where: Register | None) -> ActiveProcessors:
        """Admit one more access, and return which processors make it."""
        self._accesses += 1
        if self._accesses > MAX_ACCESSES:
            raise self._error(f"a processor may make at most {MAX_ACCESSES} reads and writes")
        if not isinstance(array, Array) or array not in self._bus.before:
            raise self._error(f"{getattr(array, 'name', 'that')} is not an array in shared memory")
        if where is None:
            return self._everyone
        if where is not self._condition:  # one condition often guards several accesses in a row
            self._active = self._everyone.where(self._of(self._everyone, where))
            self._condition = where
        return self._active

    def _own(self, active: ActiveProcessors) -> slice:
        """Return the slice of the active processors that leaves out those that only pad a row."""
        if self._limits is None:
            return slice(0, active.size)
        return slice(*active.line.searchsorted(self._limits).tolist())

    def _of(self, active: ActiveProcessors, operand: Operand) -> Values:
        """Return the operand's values at the active processors, and refuse any that overflowed."""
        values, _, marks = unwrap(operand, self._owner)
        if marks is not None:
            self._refuse_spoilt(active, active.listed(active.share(marks)))
        return active.share(values)

    def _refuse_spoilt(self, active: ActiveProcessors, marks: Values) -> None:
        for k in np.flatnonzero(marks)[:1]:
            what = culprit(int(marks[k]))
            raise self._error(f"processor {active.line[k]} overflows 64 bits in {what}", Overflow)

    def _index(self, array: Array, at: Index, active: ActiveProcessors) -> list[Values]:
        """Check each index against its axis. A single one in the result is the address itself."""
        at = at if isinstance(at, tuple) else (at,)
        if len(at) != len(array.axes):
            raise self._error(f"{array.name} takes {len(array.axes)} indices, not {len(at)}")
        if not active.size:
            for operand in at:
                unwrap(operand, self._owner)  # a bad operand is refused all the same
            return [active.ids]
        if self._is_own_place(array, at):
            return [active.ids]
        index = [self._of(active, i).astype(np.int64, copy=False) for i in at]
        for i, size in zip(index, array.shape, strict=True):
            if i is active.ids or i.size == 1:
                is_inside = 0 <= i.item(-1) < size
            else:
                is_inside = i.view(np.uint64).max() < size  # negative is huge
            if not is_inside:
                k = int(np.argmax(active.listed((i < 0) | (i >= size))))
                raise self._outside(array, index, active, k)
        return index

    def _is_own_place(self, array: Array, at: tuple[Operand, ...]) -> bool:
        """Whether the index is `p.index`, in an array with the shape of the processors' grid."""
        own = vars(self).get("index", ())
        return len(at) == len(own) > 1 and all(map(is_, at, own)) and array.shape == self._shape

    def _window(self, memory: Values, index: list[Values]) -> Values | None:
        """Read the cells as a view if they lie in even steps: at `p.id`, at `p.id` in one
        column, or in a table whose rows and columns follow those of the grid."""
        if self._ids.ndim == len(index) == 2 and index[0].shape[1:] == (1,) and index[1].ndim == 1:
            rows, columns = _as_slice(index[0][:, 0]), _as_slice(index[1])
            if rows and columns:
                return memory[rows, columns]
        if self._stretch is None or not index or index[0] is not self._ids:
            return None
        if len(index) == 1:
            return memory.reshape(-1)[self._stretch].reshape(self._ids.shape)
        if len(index) == 2 and index[1].size == 1:
            return memory[self._stretch, index[1].item()].reshape(self._ids.shape)
        return None

    def _outside(
        self, array: Array, index: list[Values], active: ActiveProcessors, k: int
    ) -> MachineError:
        cell = cell_name(array.name, tuple(int(active.listed(i)[k]) for i in index))
        return self._error(
            f"processor {active.line[k]} reaches for {cell}, outside the shape {array.shape}"
        )

    def _error(self, what: str, kind: type[MachineError] = MachineError) -> MachineError:
        return kind(f"In round {self._bus.number}, {what}.")


def _as_slice(index: Values) -> slice | None:
    """Return the indices as a slice if they rise in even steps, or else None."""
    if len(index) < 2 or (step := index[1] - index[0]) < 1 or (np.diff(index) != step).any():
        return None
    return slice(index[0], index[-1] + 1, step)


def _addresses(array: Array, index: list[Values]) -> Values:
    cells = index[0] if index else np.zeros((), np.int64)
    for axis in range(1, len(index)):
        cells = cells * array.shape[axis] + index[axis]
    return cells


def _listed(
    array: Array, index: list[Values], active: ActiveProcessors, own: slice
) -> tuple[Values, Values]:
    """Return the processors and their cells as the flat arrays that the bus takes."""
    ids, cells = active.line[own], _addresses(array, index)
    return ids, ids if cells is active.ids else active.listed(cells)[own]


def run_program(program: Program, ids: Ids, axes: tuple[Axis, ...], bus: Bus) -> None:
    """Run these processors, a batch at a time. Reads see old memory, so order cannot matter."""
    with np.errstate(divide="raise"):
        for start in range(0, len(ids), BATCH):
            try:
                program(Processors(ids[start : start + BATCH], axes, bus))
            except FloatingPointError:
                raise MachineError(f"In round {bus.number}, a processor divides by 0.") from None
