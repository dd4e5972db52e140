"""Expressions and assignments, which the host and the processors evaluate in the same way."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import partial, reduce

from ..pram import Array, Register, select
from ..pram.errors import cell_name
from .arithmetic import COMPARISONS, EXTREMES, OPERATORS, SIGNS, Value, either, fits, log2
from .errors import Node, ProgramError, error_at, quoted, too_large
from .syntax import name_of, parts

Index = tuple[Value, ...]
Complaint = Callable[..., ProgramError]  # takes the culprit's name and its operands
Intercept = Callable[[ast.expr, int], int]  # sees an expression's value, and may give another


class Evaluator(ABC):
    arrays: dict[str, Array]
    active: Register | None = None  # the processors in the current branch; None means all
    intercept: Intercept | None = None  # only for values that are the same for all processors

    @abstractmethod
    def recall(self, name: ast.Name) -> Value: ...

    @abstractmethod
    def keep(self, name: str, value: Value) -> None: ...

    @abstractmethod
    def read(self, cell: ast.Subscript, array: Array, index: Index) -> Value: ...

    @abstractmethod
    def write(self, cell: ast.Subscript, array: Array, index: Index, value: Value) -> None: ...

    @abstractmethod
    def refuse(self, condition: Value, complaint: Complaint, *operands: Value) -> None:
        """Raise the complaint if the condition holds for the host or for any active processor."""

    def value(self, node: ast.expr) -> Value:
        value = self._computed(node)
        return self.intercept(node, value) if self.intercept and isinstance(value, int) else value

    def _computed(self, node: ast.expr) -> Value:
        match node:
            case ast.Name():
                return self.recall(node)
            case ast.Constant(int(number)):
                return int(number)
            case ast.BinOp(left, operator, right):
                return self._operation(node, operator, self.value(left), self.value(right))
            case ast.Subscript():
                return self.read(node, *self.cell(node))
            case ast.Compare():
                return self._chain(node)
            case ast.UnaryOp(sign, operand):
                return self._fitted(node, SIGNS[type(sign)](self.value(operand)))
            case ast.BoolOp(ast.And(), [first, *others]):
                return reduce(self._and, others, self.value(first))
            case ast.BoolOp(ast.Or(), [first, *others]):
                return reduce(self._or, others, self.value(first))
            case ast.IfExp(test, body, orelse):
                ways = partial(self.value, body), partial(self.value, orelse)
                return self.branch(self.value(test), *ways)
            case ast.Call(ast.Name("log2"), [only]):
                return log2(self.value(only))
        assert isinstance(node, ast.Call)
        return reduce(EXTREMES[name_of(node.func)], map(self.value, node.args))

    def assign(self, node: ast.Assign | ast.AugAssign) -> None:
        if isinstance(node, ast.Assign):
            values = [self.value(part) for part in parts(node.value)]
            for targets in node.targets:
                for target, value in zip(parts(targets), values, strict=True):
                    if isinstance(target, ast.Subscript):
                        self.write(target, *self.cell(target), value)
                    else:
                        self.keep(name_of(target), value)
        elif isinstance(node.target, ast.Subscript):
            cell = (node.target, *self.cell(node.target))
            old = self.read(*cell)
            self.write(*cell, self._operation(node, node.op, old, self.value(node.value)))
        else:
            old = self.value(node.target)
            new = self._operation(node, node.op, old, self.value(node.value))
            self.keep(name_of(node.target), new)

    def branch(
        self, condition: Value, then: Callable[[], Value], otherwise: Callable[[], Value]
    ) -> Value:
        """Evaluate a conditional. Processors take both branches in turn, with the others idle."""
        if isinstance(condition, int):
            return then() if condition else otherwise()
        holds, outer = condition != 0, self.active
        self.active = holds if outer is None else outer & holds
        first = then()
        self.active = ~holds if outer is None else outer & ~holds
        second = otherwise()
        self.active = outer
        return first if first is second else select(holds, first, second)

    def array(self, node: ast.expr) -> Array:
        if (name := name_of(node)) not in self.arrays:
            raise error_at(node, f"`{name}` is not made yet. Put `{name} = array(...)` above.")
        return self.arrays[name]

    def cell(self, node: ast.Subscript) -> tuple[Array, Index]:
        return self.array(node), tuple(self.value(part) for part in parts(node.slice))

    def check_index(self, node: ast.Subscript, array: Array, index: Index, verb: str) -> None:
        def complaint(who: str, *at: int) -> ProgramError:
            advice = "Negative indices, NONE among them, do not wrap around. " * (min(at) < 0)
            return error_at(
                node,
                f"{who} {verb} {cell_name(array.name, at)}, but {_extent(array)}. "
                f"{advice}Guard `{quoted(node)}` with an `if`.",
            )

        for i, size in zip(index, array.shape, strict=True):
            self.refuse((i < 0) | (i >= size), complaint, *index)

    def _and(self, left: Value, right: ast.expr) -> Value:
        return self.branch(left, lambda: self.value(right), lambda: left)

    def _or(self, left: Value, right: ast.expr) -> Value:
        return self.branch(left, lambda: left, lambda: self.value(right))

    def _chain(self, node: ast.Compare) -> Value:
        operands = [self.value(node.left)]

        def link(comparison: ast.cmpop, right: ast.expr) -> Value:
            operands.append(self.value(right))
            return self._fitted(node, COMPARISONS[type(comparison)](*operands[-2:]))

        holds: Value = 1
        for pair in zip(node.ops, node.comparators, strict=True):
            holds = self.branch(holds, partial(link, *pair), lambda: 0)
        return holds

    def _operation(self, node: Node, operator: ast.operator, x: Value, y: Value) -> Value:
        apply, is_undefined, fault = OPERATORS[type(operator)]
        if is_undefined and (wrong := is_undefined(y)) is not False:

            def complaint(who: str, operand: int) -> ProgramError:
                return error_at(node, f"{who} {fault.format(operand)} in `{quoted(node)}`.")

            self.refuse(wrong, complaint, y)
            y = either(wrong, 1, y)  # a safe operand for idle processors
        return self._fitted(node, apply(x, y))

    def _fitted(self, node: Node, value: Value) -> Value:
        if fits(value):
            return int(value) if isinstance(value, bool) else value
        self.refuse(1, lambda _: too_large(node, f"`{quoted(node)}`"))
        return 0


def _extent(array: Array) -> str:
    if not all(array.shape):
        return f"{array.name} has no cells"
    corners = (0,) * len(array.shape), tuple(size - 1 for size in array.shape)
    first, last = (cell_name(array.name, corner) for corner in corners)
    return f"its only cell is {first}" if first == last else f"the cells are {first} to {last}"
