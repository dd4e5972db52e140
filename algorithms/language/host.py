"""The host: it runs the statements outside the rounds, and starts the rounds."""

import ast
from collections.abc import Iterator, Mapping
from math import prod
from typing import Any

import numpy as np

from ..pram import Array, Axis, Pram, Rounds
from .arithmetic import Value
from .errors import error_at
from .evaluation import Complaint, Evaluator, Index
from .inputs import TAKES, contents
from .kinds import Kinds
from .limits import Budget
from .outline import Round
from .rounds import RoundCode
from .syntax import CONSTANTS, arguments, cells_in, fill_of, is_call, name_of, step_name


class Host(Evaluator):
    def __init__(
        self, name: str, pram: Pram, rounds: Mapping[ast.For, Round], kinds: Kinds, budget: Budget
    ) -> None:
        self._name, self._pram, self._rounds = name, pram, rounds
        self._kinds, self._budget = kinds, budget
        self._given = dict(CONSTANTS)
        self._numbers: dict[str, int] = {}
        self.arrays = {}

    def load(self, takes: str, given: Any) -> None:
        numbers, arrays = contents(takes, given)
        self._given |= numbers
        for name, values in arrays.items():
            axes = map(Axis, TAKES[takes].arrays[name].axes, np.shape(values))
            self._allocate(name, tuple(axes), values)

    def block(self, body: list[ast.stmt]) -> Rounds[bool]:
        """Run the statements, and return whether they reached a `break`."""
        for node in body:
            self._budget.spend("statements", 1, node)
            self._budget.check_time(node)
            match node:
                case ast.Assign([ast.Name(name)], value) if is_call(value, "array"):
                    self._make(name, value)
                case ast.Assign() | ast.AugAssign():
                    self.assign(node)
                case ast.If(test, then, otherwise):
                    if (yield from self.block(then if self._number(test) else otherwise)):
                        return True
                case ast.With():
                    with self._pram.step(step_name(node)):
                        if (yield from self.block(node.body)):
                            return True
                case ast.For() if node in self._rounds:
                    yield from self._round(node)
                case ast.For() | ast.While():
                    for _ in self._turns(node):
                        if (yield from self.block(node.body)):
                            break
                case ast.Break():
                    return True
        return False

    def answer(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Subscript):
            return self._peek(node, *self.cell(node))
        array = self.array(node)
        self._budget.check("answer", _bulk(array.shape), node)
        return self._pram.decode(array).astype(np.int64).tolist()

    def recall(self, name: ast.Name) -> Value:
        if (number := self._numbers.get(name.id, self._given.get(name.id))) is None:
            raise error_at(name, f"`{name.id}` has no value yet. Give it one above.")
        return number

    def keep(self, name: str, value: Value) -> None:
        self._numbers[name] = int(value)

    def read(self, cell: ast.Subscript, array: Array, index: Index) -> Value:
        self._budget.spend("looks", 1, cell)
        return self._peek(cell, array, index)

    def write(self, cell: ast.Subscript, array: Array, index: Index, value: Value) -> None:
        raise AssertionError("The syntax check lets only processors write.")

    def refuse(self, condition: Value, complaint: Complaint, *operands: Value) -> None:
        if condition:
            raise complaint("The host", *operands)

    def _peek(self, cell: ast.Subscript, array: Array, index: Index) -> int:
        self.check_index(cell, array, index, "looks at")
        return self._pram.peek(array, *map(int, index))

    def _number(self, node: ast.expr) -> int:
        return int(self.value(node))

    def _turns(self, loop: ast.For | ast.While) -> Iterator[None]:
        if isinstance(loop, ast.While):
            while self._number(loop.test):
                yield
            return
        bounds = [self._number(bound) for bound in arguments(loop.iter)]
        if bounds[2:] == [0]:
            raise error_at(loop.iter, "The step of this `range` is 0, so it would never end.")
        is_steered = bool(cells_in(loop.iter))
        for turn, number in enumerate(range(*bounds)):
            if is_steered and turn:  # it reveals as much as `while k < a[0]` does
                self._budget.spend("looks", 1, loop.iter)
            self.keep(name_of(loop.target), number)
            yield

    def _axes(self, call: ast.expr) -> tuple[Axis, ...]:
        return tuple(Axis(self._kinds.axis(size), self._number(size)) for size in arguments(call))

    def _make(self, name: str, call: ast.Call) -> None:
        axes, fill = self._axes(call), fill_of(call)
        if (least := min(axis.size for axis in axes)) < 0:
            raise error_at(call, f"An array cannot have the size {least}.")
        if name in self.arrays:
            self._budget.spend("cells", -_bulk(self.arrays[name].shape), call)
            self._pram.free(self.arrays.pop(name))
        for limit in ("cells", "allocation"):
            self._budget.spend(limit, _bulk(tuple(axis.size for axis in axes)), call)
        self._allocate(name, axes, self._number(fill) if fill else 0)

    def _allocate(self, name: str, axes: tuple[Axis, ...], fill: Any) -> None:
        self.arrays[name] = self._pram.allocate(name, axes, fill, self._kinds.holds(name), np.int64)

    def _round(self, loop: ast.For) -> Rounds[None]:
        axes, budget, round = self._axes(loop.iter), self._budget, self._rounds[loop]
        if min(shape := tuple(axis.size for axis in axes)) <= 0:
            return
        budget.check("processors", prod(shape), loop)
        budget.spend("rounds", 1, loop)
        budget.spend("work", prod(shape), loop)
        budget.renew("looks")
        host = {name: value for name, value in self._numbers.items() if name not in round.own}
        code = RoundCode(self._name, loop, shape, self._given | host, self.arrays, round.comment)
        lines = {"line": round.line, "last_line": round.last_line}
        with self._pram.step(f"line {round.line}", **lines, names=round.indices, host=host):
            code.intercept = self.intercept
            code.watch = lambda: budget.check_time(loop)
            try:
                snapshot = self._pram.round(axes, code)
            finally:
                code.watch = code.intercept = None
            budget.pause()
            yield snapshot
            budget.resume()


def _bulk(shape: tuple[int, ...]) -> int:
    """The number of cells. An empty row counts as one, since it too takes room."""
    return prod(max(size, 1) for size in shape)
