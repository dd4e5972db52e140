"""The body of a `parallel` loop, as the function that the machine gives to its processors."""

import ast
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial, reduce
from operator import and_
from typing import NamedTuple

import numpy as np

from ..pram import Array, Conflict, MachineError, Processors, Register
from ..pram.errors import Overflow, Trap
from .arithmetic import Value, either
from .errors import Node, error_at, of_program, too_large
from .evaluation import Complaint, Evaluator, Index, Intercept
from .syntax import name_of, parts


class RoundCode:
    """One round. It keeps what the host knew then, so that it can be replayed at any time."""

    def __init__(
        self,
        program: str,
        loop: ast.For,
        shape: tuple[int, ...],
        numbers: Mapping[str, int],
        arrays: Mapping[str, Array],
        purpose: str,
    ) -> None:
        self.program, self.loop, self.shape = program, loop, shape
        self.numbers, self.arrays = numbers, dict(arrays)
        self.__doc__ = purpose
        self.watch: Callable[[], None] | None = None  # may stop the round between two statements
        self.intercept: Intercept | None = None

    def __call__(self, p: Processors) -> None:
        Batch(self, p).run()


class _Write(NamedTuple):
    cell: ast.Subscript
    array: Array
    at: Index
    value: Value
    where: Register | None


class Batch(Evaluator):
    """The interpreter of a round's body for one batch of processors."""

    place: Node  # the statement at hand, or the cell during an access

    def __init__(self, code: RoundCode, p: Processors) -> None:
        self._code, self._p = code, p
        self.arrays, self.intercept = code.arrays, code.intercept
        self._indices = [name_of(index) for index in parts(code.loop.target)]
        self._own: dict[str, Value] = dict(zip(self._indices, p.index, strict=True))
        self._unset: dict[str, Register] = {}  # by name, the processors that have not set it
        self._writes: list[_Write] = []

    def run(self) -> None:
        with of_program(self._code.program):
            try:
                self._block(self._code.loop.body)
                self._flush()
            except Overflow:
                raise too_large(self.place, "one that a processor uses here") from None

    def _block(self, body: list[ast.stmt]) -> Value:
        for node in body:
            self.place = node
            if self._code.watch:
                self._code.watch()
            if isinstance(node, ast.If):
                ways = partial(self._block, node.body), partial(self._block, node.orelse)
                self.branch(self.value(node.test), *ways)
            elif isinstance(node, ast.Assign | ast.AugAssign):
                self.assign(node)
        return 0

    def recall(self, name: ast.Name) -> Value:
        if name.id in self._own:
            if name.id in self._unset:
                self._refuse_unset(name, self._unset[name.id])
            return self._own[name.id]
        if name.id in self._code.numbers:
            return self._code.numbers[name.id]
        self._refuse_unset(name, 1)
        return 0

    def keep(self, name: str, value: Value) -> None:
        if self.active is None:
            self._unset.pop(name, None)
        elif name not in self._own:
            self._unset[name] = ~self.active
        else:
            value = either(self.active, value, self._own[name])
            if name in self._unset:
                self._unset[name] &= ~self.active
        self._own[name] = value

    def read(self, cell: ast.Subscript, array: Array, index: Index) -> Value:
        with self._access(cell, array, index, "reads"):
            return self._p.read(array, index, where=self.active)

    def write(self, cell: ast.Subscript, array: Array, index: Index, value: Value) -> None:
        self._writes.append(_Write(cell, array, index, value, self.active))

    def refuse(self, condition: Value, complaint: Complaint, *operands: Value) -> None:
        if isinstance(condition, int):
            if not condition:
                return
            condition = self._p.id >= 0
        try:
            self._p.trap(condition if self.active is None else self.active & condition, *operands)
        except Trap as trap:
            processor, *values = trap.args
            place = zip(self._indices, np.unravel_index(processor, self._code.shape), strict=True)
            who = "The processor with " + ", ".join(f"{name} = {i}" for name, i in place)
            raise complaint(who, *values) from None

    def _flush(self) -> None:
        """Issue the writes. If a processor writes a cell several times, only the last counts."""
        for k, (cell, array, index, value, where) in enumerate(self._writes):
            self.active = where
            for later in self._writes[k + 1 :]:
                if later.array is array:
                    same = [i is j or i == j for i, j in zip(index, later.at, strict=True)]
                    again = reduce(and_, same, self._among(later.where))
                    self.active = self._among(self.active) & ~again
            with self._access(cell, array, index, "writes"):
                self._p.write(array, index, value, where=self.active)

    def _among(self, where: Register | None) -> Register:
        return self._p.id >= 0 if where is None else where

    @contextmanager
    def _access(self, cell: ast.Subscript, array: Array, index: Index, verb: str) -> Iterator[None]:
        self.place = cell
        try:
            yield
        except (Conflict, Overflow):
            raise
        except MachineError:
            self.check_index(cell, array, index, verb)
            raise

    def _refuse_unset(self, name: ast.Name, lacks: Value) -> None:
        advice = f"has no value for `{name.id}` yet. Give it one above, outside any `if`."
        self.refuse(lacks, lambda who: error_at(name, f"{who} {advice}"))
