"""The machine as its host sees it."""

from collections.abc import Iterator
from contextlib import contextmanager
from math import prod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from .clock import Clock
from .conflict import Conflict
from .errors import MachineError, cell_name
from .execution import execute
from .memory import Array, Shape, Values, axes_of, filled
from .models import Model
from .processors import Program
from .snapshot import Snapshot
from .versions import Version


def ceil_log2(n: int) -> int:
    """Return the number of doublings that take 1 to n or beyond."""
    return max(n - 1, 0).bit_length()


class Pram(Clock):
    """Shared memory that only rounds can change.

    The host loads the input, allocates constant-filled arrays, peeks at single cells to steer its
    loops, and decodes the result. It computes nothing else, and the cost counts the cells that it
    reads or loads in mid-run.

    >>> pram = Pram("erew")
    >>> a = pram.load("a", [3, 1, 4])
    >>> snapshot = pram.round(3, lambda p: p.write(a, p.id, p.read(a, 2 - p.id)))
    >>> snapshot.memory["a"].tolist(), snapshot.processors
    ([4, 1, 3], 3)
    """

    def __init__(self, model: Model | str | None = None, *, winner_seed: int | None = None) -> None:
        """Make a machine. If no `model` is given for the whole run, each part uses its own.

        On CRCW-arbitrary the last writer of a cell wins, or with a `winner_seed` a random one.
        """
        super().__init__()
        if not isinstance(winner_seed, int | np.integer | None):
            raise ValueError(f"winner_seed must be a whole number, not {winner_seed!r}.")
        self._seed = None if winner_seed is None else int(winner_seed)
        self._forced = None if model is None else Model.named(model)
        self._contents: dict[Array, Version] = {}
        self._scratch: list[list[Array]] = []
        self._in_round = False
        self.primitives = "simple"  # or "paper": which the host calls, where there is a choice
        self.begin_part("program", Model.CREW)

    # Memory

    def load(
        self, name: str, values: ArrayLike, shape: Shape | None = None, holds: str = "number"
    ) -> Array:
        """Put input into memory."""
        data = np.asarray(values)
        if data.size and data.dtype.kind not in "biu":
            raise MachineError(f"Memory holds whole numbers, but {name} has {data.dtype}.")
        array = self._add(name, data.shape if shape is None else shape, data, holds, np.int32)
        self._traffic.count(data.size)
        return array

    def allocate(
        self,
        name: str,
        shape: Shape = (),
        fill: int = 0,
        holds: str = "number",
        dtype: DTypeLike = np.int32,
    ) -> Array:
        """Make a constant-filled array. With `holds="bit"` its cells are truth values."""
        array = self._add(name, shape, data := np.asarray(fill), holds, dtype)
        self._traffic.count(data.size if data.ndim else 0)  # a list for `fill` is a load
        return array

    def scratch(self, name: str, shape: Shape = (), fill: int = 0, holds: str = "number") -> Array:
        """Allocate an array that is freed when the current step ends."""
        if not self._scratch:
            raise MachineError(f"The scratch array {name} needs a step to live in.")
        array = self.allocate(name, shape, fill, holds)
        self._scratch[-1].append(array)
        return array

    def free(self, array: Array) -> None:
        """Give up an array that is not scratch, so that its name can be used again."""
        self._version(array)
        del self._contents[array]

    def peek(self, array: Array, *index: int) -> int:
        """Read one cell, to steer a loop or size an array."""
        values = self._version(array).live
        inside = zip(index, array.shape, strict=False)
        if len(index) != values.ndim or not all(0 <= i < size for i, size in inside):
            raise MachineError(f"{cell_name(array.name, index)} is not one cell of {array.shape}.")
        self._traffic.count(1)
        return int(values[index])

    def decode(self, array: Array) -> Values:
        """Take a whole array out, read-only, to report the result."""
        return self._traffic.hand_out(self._version(array))

    # Time

    def round(self, processors: Shape, program: Program) -> Snapshot:
        """Run `program` on every processor at once. Give axes to get a grid of processors."""
        self._host_only()
        axes, (part, model, _) = axes_of(processors), self._parts[-1]
        before = self._traffic.shown(self._contents)
        live = {array: version.live for array, version in self._contents.items()}
        number, count = self._rounds + 1, prod(axis.size for axis in axes)

        def snapshot(reads: int, writes: int, host_cells: int) -> Snapshot:
            counts, after = (count, reads, writes), self._traffic.shown(self._contents)
            place = (tuple(self._stack), axes)
            return Snapshot(
                number, part, model, *counts, *place, before, after, program, host_cells=host_cells
            )

        self._in_round = True
        try:
            done = execute(number, model, live, axes, program, self._seed)
        except Conflict as conflict:
            conflict.attempt, conflict.cost = snapshot(0, 0, 0), self.cost
            raise
        finally:
            self._in_round = False
        for array, buffer in done.buffers.items():
            self._contents[array] = buffer.applied(self._contents[array])
        return self._count(snapshot(done.reads, done.writes, self._passed()))

    @contextmanager
    def step(self, name: str, **about: Any) -> Iterator[None]:
        self._scratch.append([])
        try:
            with super().step(name, **about):
                yield
        finally:
            for array in self._scratch.pop():
                del self._contents[array]

    @contextmanager
    def workspace(self) -> Iterator[None]:
        """Free every array made inside, so that a procedure can run again under the same names."""
        kept = set(self._contents)
        try:
            yield
        finally:
            self._contents = {a: version for a, version in self._contents.items() if a in kept}

    def begin_part(self, name: str, model: Model) -> None:
        super().begin_part(name, self._forced or model)

    def _add(self, name: str, shape: Shape, data: Values, holds: str, dtype: DTypeLike) -> Array:
        self._host_only()
        if any(array.name == name for array in self._contents):
            raise MachineError(f"Memory already has an array named {name}.")
        array = Array(name, axes_of(shape), np.dtype(np.bool_ if holds == "bit" else dtype), holds)
        self._contents[array] = Version(filled(array, data))
        return array

    def _version(self, array: Array) -> Version:
        self._host_only()
        if array not in self._contents:
            raise MachineError(f"{array.name} is not an array in shared memory.")
        return self._contents[array]

    def _host_only(self) -> None:
        if self._in_round:
            raise MachineError("Only the host may do that. Inside a round, use p.read and p.write.")
