"""Arithmetic that knows when it leaves 64 bits.

Every register has a bound on the magnitude of its values, which nearly always excludes overflow
without a look at them. A value that does overflow is only marked as spoilt, since each processor
computes both branches of a `select` and the operands of the accesses that `where` switches off.
The mark follows the value, and the error comes when a processor uses it.
"""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from .memory import Values

LARGEST = 2**63 - 1

Marks: TypeAlias = "Values | None"  # for each processor, 0 or the mark of the operation at fault
_GARBLED = 8  # added to a mark once even the low bits of the value may be wrong


class Operation(NamedTuple):
    name: str
    ufunc: np.ufunc
    bound: Callable[[int, int], int]  # on the result's magnitude, from those on the operands'
    estimate: Callable[[Any, Any], Any] | None = None  # in floating point, if it can overflow
    low_bits: tuple[bool, bool] = (False, False)  # for each operand: do only its low bits matter?


def _shifted(a: Any, by: Any) -> Any:
    return a * 2.0 ** np.clip(by, 0, 64)


ADD = Operation("an addition", np.add, int.__add__, np.add, (True, True))
SUBTRACT = Operation("a subtraction", np.subtract, int.__add__, np.subtract, (True, True))
MULTIPLY = Operation("a multiplication", np.multiply, int.__mul__, np.multiply, (True, True))
DIVIDE = Operation("a division", np.floor_divide, lambda a, _: a, np.divide)
REMAINDER = Operation("a remainder", np.remainder, lambda _, b: b)
LEFT = Operation(
    "a left shift", np.left_shift, lambda a, b: a << min(b, 64), _shifted, (True, False)
)
RIGHT = Operation("a right shift", np.right_shift, lambda a, _: a)

_AT_FAULT = (ADD, SUBTRACT, MULTIPLY, DIVIDE, LEFT)  # the marks 1 to 5


def culprit(mark: int) -> str:
    return _AT_FAULT[mark % _GARBLED - 1].name


def magnitude(values: Values) -> int:
    return max(int(values.max()), -int(values.min()))


def merged(*marks: Marks) -> Marks:
    """Return the marks of a value that depends on values with these marks."""
    given = [each for each in marks if each is not None]
    worst = reduce(np.maximum, given) if given else None
    return worst if worst is not None and worst.any() else None


def garbled(marks: Marks) -> Marks:
    return None if marks is None else np.where(marks, marks | _GARBLED, 0)


def cleared(marks: Marks, where: Values, of_high_bits: bool = False) -> Marks:
    """Clear the marks where the value does not matter, or where only its low bits do."""
    if marks is None:
        return None
    return np.where(where & (marks < _GARBLED) if of_high_bits else where, 0, marks)


def is_sound(marks: Marks) -> Any:
    return True if marks is None else marks == 0


def checked(
    operation: Operation, a: Values, b: Values, of_a: Marks, of_b: Marks
) -> tuple[Values, Marks]:
    """Return the result and its marks. This slow path is for values that may have overflowed."""
    if operation in (DIVIDE, REMAINDER):
        b = np.where(is_sound(of_b), b, 1)  # a spoilt divisor may have wrapped around to 0
    with np.errstate(over="ignore"):
        result = operation.ufunc(a, b, dtype=np.int64)
    if operation is MULTIPLY:
        a_is_0, b_is_0 = (a == 0) & is_sound(of_a), (b == 0) & is_sound(of_b)
        of_a, of_b = cleared(of_a, b_is_0), cleared(of_b, a_is_0)
    if operation is REMAINDER:
        of_a = cleared(of_a, np.bitwise_count(b) == 1, of_high_bits=True)
    pairs = zip((of_a, of_b), operation.low_bits, strict=True)
    inherited = merged(*(marks if low else garbled(marks) for marks, low in pairs))
    if operation.estimate is None:
        return result, inherited
    # Wrapping around moves a value by 2^64 or more, and rounding by far less.
    wrapped = abs(operation.estimate(a.astype(float), b.astype(float)) - result) > 2.0**63
    own = np.where(wrapped & is_sound(inherited), _AT_FAULT.index(operation) + 1, 0)
    return result, merged(inherited, own)
