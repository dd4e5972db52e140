"""One round, checked and counted."""

from math import prod

import numpy as np

from .arbiters import Arbiter, Ascending, Clash, Common, Exclusive, OutOfOrder, Priority
from .errors import Conflict
from .memory import Array, Axis, Contents, Values
from .models import Model
from .processors import BATCH, Program, run_program


class Execution:
    """The bus of a real round. Writes go to copies, so a refused round changes nothing."""

    def __init__(self, number: int, model: Model, before: Contents, hopeful: bool) -> None:
        self.number = number
        self.before = before
        self.written: dict[Array, Values] = {}
        self.reads = 0
        self.writes = 0
        self._model = model
        self._hopeful = hopeful
        self._readers: dict[int, Arbiter] = {}  # exclusive reading holds per instruction
        self._writers: dict[Array, Arbiter] = {}  # the rule for writing holds over the round

    def read(
        self, instruction: int, array: Array, ids: Values, cells: Values, on: Values | None
    ) -> None:
        count = len(ids) if on is None else int(np.count_nonzero(on))
        self.reads += count
        if self._model is not Model.EREW or count == 0:
            return
        if instruction not in self._readers:
            self._readers[instruction] = self._arbiter(array)
        try:
            self._readers[instruction].admit(
                *((ids, cells) if on is None else (ids[on], cells[on]))
            )
        except Clash as clash:
            raise self._conflict("read", array, clash) from None

    def write(self, array: Array, ids: Values, cells: Values, values: Values) -> None:
        self.writes += len(ids)
        if array not in self.written:
            self.written[array] = self.before[array].flatten()
            self._writers[array] = self._arbiter(array)
        try:
            self._writers[array].write(self.written[array], ids, cells, values)
        except Clash as clash:
            raise self._conflict("write", array, clash) from None

    def _arbiter(self, array: Array) -> Arbiter:
        size = self.before[array].size
        if self._model is Model.CRCW_ARBITRARY:
            return Arbiter()
        if self._hopeful:
            return Ascending()
        if self._model is Model.CRCW_COMMON:
            return Common(size)
        return Priority(size) if self._model is Model.CRCW_PRIORITY else Exclusive(size)

    def _conflict(self, kind: str, array: Array, clash: Clash) -> Conflict:
        cell, a, b = map(int, clash.args)
        pair = (min(a, b), max(a, b))
        return Conflict(self._model, self.number, kind, array.name, array.index_of(cell), pair)


def execute(
    number: int, model: Model, before: Contents, axes: tuple[Axis, ...], program: Program
) -> Execution:
    """Run a round. A large one first hopes for ascending addresses, and starts over if not."""
    ids = range(prod(axis.size for axis in axes))

    def attempt(hopeful: bool) -> Execution:
        execution = Execution(number, model, before, hopeful)
        run_program(program, ids, axes, execution)
        return execution

    if len(ids) > BATCH:
        try:
            return attempt(hopeful=True)
        except OutOfOrder:
            pass
    return attempt(hopeful=False)
