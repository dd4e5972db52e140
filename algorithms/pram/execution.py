"""Run one round, check it against the model, and count its accesses."""

from collections.abc import Callable
from math import inf, prod

from .arbiters import (
    Arbiter,
    Clash,
    Common,
    Exclusive,
    Priority,
    SparseTally,
    Tally,
    Write,
    last_writes,
    random_priorities,
)
from .conflict import Conflict
from .memory import Array, Axis, Contents, Values
from .models import Model
from .processors import BATCH, Listing, Program, run_program
from .write_buffer import CopyBuffer, PatchBuffer

# An array is vast for a round if it has more cells than this, and this many for each processor.
# Then sorting the addresses that the round touches is quicker than a pass over the array.
VAST, VAST_EACH = 32_768, 64

_CONCURRENT: dict[Model, Callable[[int], Arbiter]] = {  # each takes the number of cells
    Model.CRCW_COMMON: Common,
    Model.CRCW_ARBITRARY: lambda _: Arbiter(),
    Model.CRCW_PRIORITY: Priority,
}


class Execution:
    """The bus of a real round. Writes are buffered, so a refused round changes nothing."""

    def __init__(
        self,
        number: int,
        model: Model,
        before: Contents,
        seed: int | None,
        vast: float,
        exact: bool,
    ) -> None:
        self.number = number
        self.before = before
        self.buffers: dict[
            Array, CopyBuffer | PatchBuffer
        ] = {}  # the rule for writing holds over the round
        self.reads = 0
        self.writes = 0
        self._model = model
        self._seed = seed if model is Model.CRCW_ARBITRARY else None
        # With a seed, random priorities take the place of the processors' numbers.
        self._exact_arbiter = _CONCURRENT.get(model, Exclusive) if self._seed is None else Priority
        self._vast = vast
        self._exact = exact
        self._readers: dict[int, Arbiter] = {}  # exclusive reading holds per instruction
        self._held: dict[Array, list[Write]] = {}  # the current batch's writes on CRCW-common

    def read(self, instruction: int, array: Array, count: int, listing: Listing) -> None:
        self.reads += count
        if self._model is not Model.EREW or not count:
            return
        if instruction not in self._readers:
            size = self.before[array].size
            self._readers[instruction] = SparseTally() if size > self._vast else self._arbiter(size)
        try:
            self._readers[instruction].admit(*listing())
        except Clash as clash:
            raise self._conflict("read", array, clash) from None

    def write(self, array: Array, ids: Values, cells: Values, values: Values) -> None:
        self.writes += len(ids)
        if self._model is Model.CRCW_COMMON:
            self._held.setdefault(array, []).append((ids, cells, values))
        else:
            self._buffer(array, ids, cells, values)

    def end_batch(self) -> None:
        """Judge the held writes. Only a processor's last write to a cell has to agree."""
        for array, writes in self._held.items():
            for write in last_writes(writes):
                self._buffer(array, *write)
        self._held.clear()

    def _buffer(self, array: Array, ids: Values, cells: Values, values: Values) -> None:
        if array not in self.buffers:
            old = self.before[array]
            self.buffers[array] = (
                PatchBuffer(old, self._exact_arbiter)
                if old.size > self._vast
                else CopyBuffer(old, self._arbiter(old.size))
            )
        if self._seed is not None:
            ids = random_priorities(f"{self._seed} {self.number} {array.name}", ids, cells)
        try:
            self.buffers[array].write(ids, cells, values)
        except Clash as clash:
            raise self._conflict("write", array, clash) from None

    def settle(self) -> bool:
        """Finish the buffers, and say whether the round has surely kept the rules."""
        return not any(reader.has_doubts() for reader in self._readers.values()) and all(
            buffer.settle() for buffer in self.buffers.values()
        )

    def _arbiter(self, size: int) -> Arbiter:
        is_quick = not self._exact and self._model in (Model.EREW, Model.CREW)
        return Tally(size) if is_quick else self._exact_arbiter(size)

    def _conflict(self, kind: str, array: Array, clash: Clash) -> Conflict:
        cell, a, b = map(int, clash.args)
        pair = (min(a, b), max(a, b))
        return Conflict(self._model, self.number, kind, array.name, array.index_of(cell), pair)


def execute(
    number: int,
    model: Model,
    before: Contents,
    axes: tuple[Axis, ...],
    program: Program,
    seed: int | None = None,
) -> Execution:
    """Run a round. If some cell was touched twice, run it again to see by whom."""
    count = prod(axis.size for axis in axes)
    vast = VAST + VAST_EACH * count
    # Only a round that breaks a rule reaches the last attempt, which names the processors.
    for limit, exact in ((vast, False), (vast, True), (inf, True)):
        execution = Execution(number, model, before, seed, limit, exact)
        for start in range(0, count, BATCH):
            run_program(program, range(start, min(start + BATCH, count)), axes, execution)
            execution.end_batch()
        if execution.settle():
            break
    return execution
