"""The operators, for plain numbers and registers alike. Their results equal Python's."""

import ast
import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from ..pram import Register, ceil_log2, maximum, minimum, select
from ..pram.overflow import LARGEST

Value: TypeAlias = int | Register  # the same for all processors, or each one's own
Binary: TypeAlias = Callable[[Any, Any], Value]


def _power(x: Value, y: Value) -> Value:
    """Return x**y. Past y = 64 only its parity matters: x is 0 or ±1, or the result overflows."""
    y = _least(y, 64 + (y & 1))
    if isinstance(x, int) and isinstance(y, int):
        return int(x**y)
    if isinstance(x, int):
        if x == 2:
            return 1 << y
        x += y & 0  # in a register, its squares may overflow where they are not needed
    result: Value = 1
    for bit in range(y.bit_length() if isinstance(y, int) else 7):
        x = x * x if bit else x
        result = either(y >> bit & 1, result * x, result)
    return result


def _shifted(x: Value, y: Value) -> Value:
    return x << _least(y, 64)


def _least(x: Value, y: Value) -> Value:
    return min(x, y) if isinstance(x, int) and isinstance(y, int) else minimum(x, y)


def _most(x: Value, y: Value) -> Value:
    return max(x, y) if isinstance(x, int) and isinstance(y, int) else maximum(x, y)


def log2(x: Value) -> Value:
    """Return the binary logarithm rounded up, and 0 for every x up to 1."""
    if isinstance(x, int):
        return ceil_log2(x)
    rest = maximum(x, 1) - 1
    bits: Value = 0
    for half in (32, 16, 8, 4, 2, 1):
        by = (rest >> half != 0) * half
        rest, bits = rest >> by, bits + by
    return bits + rest


def either(condition: Value, then: Value, otherwise: Value) -> Value:
    if isinstance(condition, int):
        return then if condition else otherwise
    return select(condition != 0, then, otherwise)


def fits(value: Value) -> bool:
    """Whether a number fits in 64 bits. A register passes, since it tracks its own overflows."""
    return not isinstance(value, int) or -LARGEST - 1 <= value <= LARGEST


class Operator(NamedTuple):
    apply: Binary
    is_undefined: Callable[[Any], Value] | None = None  # tests the right operand
    fault: str = ""  # the error's wording if it is undefined


_BY_ZERO = (lambda y: y == 0, "divides by {}")
_BACKWARDS = (lambda y: y < 0, "shifts by {} places")

OPERATORS: dict[type[ast.AST], Operator] = {
    ast.Add: Operator(operator.add),
    ast.Sub: Operator(operator.sub),
    ast.Mult: Operator(operator.mul),
    ast.FloorDiv: Operator(operator.floordiv, *_BY_ZERO),
    ast.Mod: Operator(operator.mod, *_BY_ZERO),
    ast.Pow: Operator(_power, lambda y: y < 0, "takes the negative exponent {}"),
    ast.LShift: Operator(_shifted, *_BACKWARDS),
    ast.RShift: Operator(operator.rshift, *_BACKWARDS),
    ast.BitAnd: Operator(operator.and_),
    ast.BitOr: Operator(operator.or_),
    ast.BitXor: Operator(operator.xor),
}
COMPARISONS: dict[type[ast.AST], Binary] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
SIGNS: dict[type[ast.AST], Callable[[Any], Value]] = {
    ast.UAdd: lambda x: x,
    ast.USub: lambda x: 0 - x,
    ast.Invert: lambda x: -1 - x,
    ast.Not: lambda x: x == 0,
}
EXTREMES: dict[str, Binary] = {"min": _least, "max": _most}
FUNCTIONS = ("log2", *EXTREMES)
