"""The sequential machine: one processor, whose every read and write is counted as it happens."""

import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from types import CodeType, MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .clock import Clock
from .errors import MachineError
from .memory import NONE, Array, Shape, Values, axes_of, filled, fits
from .models import Model
from .processors import Ids
from .snapshot import Access, Snapshot
from .traffic import Traffic
from .versions import Version

Log = tuple[str, Array, list[int]]  # "read" or "write", and the list that Cells kept


class Cells:
    """An array of a RAM. An array with two axes is indexed by one number, row by row."""

    __slots__ = ("_traffic", "_values", "array", "reads", "writes")

    def __init__(self, array: Array, values: Values, traffic: Traffic) -> None:
        self.array, self._traffic = array, traffic
        self._values: list[int] = values.reshape(-1).tolist()
        self.reads: list[int] = []  # of the current round: a cell, its value, a cell, …
        self.writes: list[int] = []

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, cell: int) -> int:
        if cell < 0:
            raise self._outside(cell)
        value = self._values[cell]
        self.reads += (cell, value)
        return value

    def __setitem__(self, cell: int, value: int) -> None:
        if cell < 0:
            raise self._outside(cell)
        self._values[cell] = value
        self.writes += (cell, value)

    def __iter__(self) -> Iterator[int]:
        return map(self.__getitem__, range(len(self)))

    def decode(self) -> list[int]:
        """Take the whole array out, to report the result. That is the host's, and not work."""
        self._traffic.count(len(self))
        return list(self._values)

    def applied(self, old: Version) -> Version:
        """Return the version of the array after this round's writes."""
        cells = list({*self.writes[::2]})
        values, dtype = [self._values[cell] for cell in cells], self.array.dtype
        for value in (min(values), max(values)):
            if not fits(value, dtype):
                raise MachineError(f"A cell of {self.array.name} ({dtype}) cannot hold {value}.")
        return old.patched(np.array(cells), np.array(values, dtype))

    def _outside(self, cell: int) -> MachineError:
        return MachineError(f"{self.array.name} has no cell {cell}.")


class Stack:
    """A list in counted cells. Its length is a register."""

    def __init__(self, cells: Cells) -> None:
        self.cells, self._length = cells, 0

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[int]:
        return map(self.cells.__getitem__, range(self._length))

    def push(self, value: int) -> None:
        self.cells[self._length] = value
        self._length += 1

    def pop(self) -> int:
        self._length -= 1
        return self.cells[self._length]

    def clear(self) -> None:
        self._length = 0


@dataclass(frozen=True, eq=False)
class RamSnapshot(Snapshot):
    """A round of a RAM: one step of the algorithm, such as a pivot, of any number of operations."""

    doing: str = field(repr=False)
    about: Mapping[str, Any] = field(repr=False)  # the registers that its picture needs
    logs: tuple[Log, ...] = field(repr=False)
    caller: CodeType = field(repr=False)  # the function that closed the round

    @property
    def work(self) -> int:
        return self.reads + self.writes

    @property
    def purpose(self) -> str:
        return self.doing

    def replay(self, ids: Ids) -> list[Access]:
        return [
            Access(kind, array, np.zeros(len(log) // 2, int), *np.array(log).reshape(-1, 2).T)
            for kind, array, log in self.logs
            if 0 in ids
        ]


class Ram(Clock):
    """The RAM. A program keeps a constant number of values in Python variables, its registers.
    All else lives in `Cells`. As on the PRAM, loading and allocating are the host's, and free.

    >>> ram = Ram()
    >>> a = ram.cells("a", 3, fill=[3, 1, 4])
    >>> a[0] = a[1] + a[2]
    >>> snapshot = ram.round("Add two cells.")
    >>> snapshot.memory["a"].tolist(), snapshot.processors, snapshot.work
    ([5, 1, 4], 1, 3)
    """

    def __init__(self) -> None:
        super().__init__()
        self._cells: dict[str, Cells] = {}
        self._contents: dict[Array, Version] = {}  # as they were when the round began
        self.begin_part("program")

    def begin_part(self, name: str, model: Model = Model.RAM) -> None:
        super().begin_part(name, model)

    def cells(
        self, name: str, shape: Shape, holds: str = "number", fill: ArrayLike = NONE
    ) -> Cells:
        """Make an array. It replaces an older one of that name, unless this round has used that."""
        if old := self._cells.get(name):
            if old.reads or old.writes:
                raise MachineError(f"{name} is replaced in a round that has used it.")
            del self._contents[old.array]
        array = Array(name, axes_of(shape), np.dtype(bool if holds == "bit" else np.int32), holds)
        self._contents[array] = Version(values := filled(array, fill))
        self._cells[name] = Cells(array, values, self._traffic)
        self._traffic.count(np.size(fill) if np.ndim(fill) else 0)
        return self._cells[name]

    def stack(self, name: str, size: int, holds: str = "number") -> Stack:
        return Stack(self.cells(name, size, holds))

    def round(self, doing: str, **about: Any) -> Snapshot:
        """Close the round that the operations since the last one make up."""
        before, logs = self._traffic.shown(self._contents), list[Log]()
        for cells in self._cells.values():
            array = cells.array
            if cells.reads:
                logs.append(("read", array, cells.reads))
                cells.reads = []
            if cells.writes:
                logs.append(("write", array, cells.writes))
                self._contents[array] = cells.applied(self._contents[array])
                cells.writes = []
        part, model, _ = self._parts[-1]
        snapshot = RamSnapshot(
            round=self._rounds + 1,
            part=part,
            model=model,
            processors=1,
            reads=sum(len(log) // 2 for kind, _, log in logs if kind == "read"),
            writes=sum(len(log) // 2 for kind, _, log in logs if kind == "write"),
            stack=tuple(self._stack),
            axes=(),
            before=before,
            after=self._traffic.shown(self._contents),
            program=lambda _: None,
            host_cells=self._passed(),
            doing=doing,
            about=MappingProxyType(about),
            logs=tuple(logs),
            caller=sys._getframe(1).f_code,
        )
        return self._count(snapshot)
