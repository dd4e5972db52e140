"""Registers: one private value for each processor, open to element-wise operations only."""

from collections.abc import Callable
from typing import Any, NoReturn, TypeAlias

import numpy as np

from . import overflow
from .errors import RegisterError
from .memory import Values
from .overflow import LARGEST, Marks, Operation, cleared, garbled, is_sound, magnitude, merged

MANY = 4096  # from this many processors on, extra NumPy calls pay if they are faster per value

Operand: TypeAlias = "Register | int"
Method: TypeAlias = Callable[["Register", Operand], "Register"]
Unwrapped: TypeAlias = tuple[Any, int, Marks]  # values, a bound on their magnitude, and overflows


def unwrap(operand: Operand, owner: object) -> Unwrapped:
    """Give the machine an operand's raw values. A register must belong to the batch `owner`."""
    if isinstance(operand, Register):
        if operand._owner is not owner:
            raise RegisterError("A register lives for one round. Keep its value in memory.")
        return operand._values, operand._bound, operand._marks
    if isinstance(operand, bool | np.bool_):
        return np.bool_(operand), 1, None
    if isinstance(operand, int | np.integer):
        if not -LARGEST - 1 <= (number := int(operand)) <= LARGEST:
            raise RegisterError("A register has 64 bits, and this constant needs more.")
        return np.int64(number), abs(number), None
    raise RegisterError(
        f"A register mixes only with registers and whole numbers, not {type(operand).__name__}. "
        "Load the data into memory and read it."
    )


def _arithmetic(operation: Operation, swapped: bool = False) -> Method:
    """An operator under which truth values count as 0 and 1."""
    ufunc, bound_of = operation.ufunc, operation.bound

    def method(self: "Register", other: Operand) -> "Register":
        mine, theirs = (self._values, self._bound, self._marks), unwrap(other, self._owner)
        (a, most_a, of_a), (b, most_b, of_b) = (theirs, mine) if swapped else (mine, theirs)
        if (bound := bound_of(most_a, most_b)) > LARGEST:
            bound = bound_of(magnitude(a), magnitude(b))
        if bound <= LARGEST and of_a is None and of_b is None:
            return Register(ufunc(a, b, dtype=np.int64), self._owner, bound)
        values, marks = overflow.checked(operation, a, b, of_a, of_b)
        return Register(values, self._owner, min(bound, LARGEST + 1), marks)

    return method


def _bitwise(ufunc: np.ufunc) -> Method:
    """An operator under which truth values stay truth values."""

    def method(self: "Register", other: Operand) -> "Register":
        a, most_a, of_a = self._values, self._bound, self._marks
        b, most_b, of_b = unwrap(other, self._owner)
        values = ufunc(a, b)
        bound = 1 if values.dtype == np.bool_ else 1 << max(most_a, most_b).bit_length()
        if of_a is None and of_b is None:
            return Register(values, self._owner, bound)
        marks = merged(_masked(ufunc, a, of_a, b, of_b), _masked(ufunc, b, of_b, a, of_a))
        return Register(values, self._owner, bound, marks)

    return method


def _masked(ufunc: np.ufunc, a: Values, of_a: Marks, b: Values, of_b: Marks) -> Marks:
    """The marks of a, where b does not hide what is wrong: `False & a`, `True | a`, `a & 255`."""
    if ufunc is np.bitwise_and:
        of_a = cleared(of_a, is_sound(of_b) & (b == 0))
        return cleared(of_a, is_sound(of_b) & (b > 0), of_high_bits=True)
    if ufunc is np.bitwise_or and a.dtype == np.bool_:
        return cleared(of_a, is_sound(of_b) & (b == 1))
    return of_a


def _comparison(ufunc: np.ufunc) -> Method:
    def method(self: "Register", other: Operand) -> "Register":
        b, _, of_b = unwrap(other, self._owner)
        if isinstance(b, np.int64):
            b = int(b)  # NumPy compares with this without widening our values
        return Register(ufunc(self._values, b), self._owner, 1, _judging(self._marks, of_b))

    return method


def _judging(of_a: Marks, of_b: Marks) -> Marks:
    """Return the marks of a result that depends on all the bits of two values."""
    return None if of_a is None and of_b is None else garbled(merged(of_a, of_b))


def _refused(what: str) -> Callable[..., NoReturn]:
    def method(*_: object, **__: object) -> NoReturn:
        raise RegisterError(
            f"A register cannot be {what}: each processor sees only its own value. "
            "Use select() or where= to branch, and shared memory to communicate."
        )

    return method


class Register:
    """What `p.id` and `p.read` return. Write `&`, `|` and `~` for and, or and not."""

    __slots__ = ("_bound", "_marks", "_owner", "_values")
    __array_ufunc__ = None  # makes NumPy hand `array + register` to us, and we refuse it

    def __init__(
        self, values: Values, owner: object, bound: int = LARGEST + 1, marks: Marks = None
    ) -> None:
        self._values = values
        self._owner = owner
        self._bound = bound
        self._marks = marks

    __add__ = __radd__ = _arithmetic(overflow.ADD)
    __mul__ = __rmul__ = _arithmetic(overflow.MULTIPLY)
    __sub__ = _arithmetic(overflow.SUBTRACT)
    __rsub__ = _arithmetic(overflow.SUBTRACT, swapped=True)
    __floordiv__ = _arithmetic(overflow.DIVIDE)
    __rfloordiv__ = _arithmetic(overflow.DIVIDE, swapped=True)
    __mod__ = _arithmetic(overflow.REMAINDER)
    __rmod__ = _arithmetic(overflow.REMAINDER, swapped=True)
    __lshift__ = _arithmetic(overflow.LEFT)
    __rlshift__ = _arithmetic(overflow.LEFT, swapped=True)
    __rshift__ = _arithmetic(overflow.RIGHT)
    __rrshift__ = _arithmetic(overflow.RIGHT, swapped=True)

    __and__ = __rand__ = _bitwise(np.bitwise_and)
    __or__ = __ror__ = _bitwise(np.bitwise_or)
    __xor__ = __rxor__ = _bitwise(np.bitwise_xor)
    __lt__ = _comparison(np.less)
    __le__ = _comparison(np.less_equal)
    __gt__ = _comparison(np.greater)
    __ge__ = _comparison(np.greater_equal)
    __eq__ = _comparison(np.equal)  # type: ignore[assignment]
    __ne__ = _comparison(np.not_equal)  # type: ignore[assignment]

    def __neg__(self) -> "Register":
        return 0 - self

    def __invert__(self) -> "Register":
        return Register(np.logical_not(self._values), self._owner, 1, garbled(self._marks))

    def __repr__(self) -> str:
        return "<register>"

    __bool__ = _refused("used in if, and, or, not or bool()")
    __getitem__ = __setitem__ = _refused("indexed")
    __iter__ = __len__ = __contains__ = _refused("iterated over")
    __int__ = __index__ = __float__ = _refused("turned into one number")
    __array__ = __array_function__ = tolist = _refused("handed to NumPy")
    sum = cumsum = min = max = any = all = _refused("summed or reduced")
    sort = argsort = _refused("sorted")


def _owner_of(*operands: Operand) -> object:
    for operand in operands:
        if isinstance(operand, Register):
            return operand._owner
    raise RegisterError("At least one operand must be a register.")


def select(condition: Register, then: Operand, otherwise: Operand) -> Register:
    """Each processor's own `then if condition else otherwise`."""
    owner = _owner_of(condition, then, otherwise)
    holds, _, marks = unwrap(condition, owner)
    (a, most_a, of_a), (b, most_b, of_b) = unwrap(then, owner), unwrap(otherwise, owner)
    if not (marks is None and of_a is None and of_b is None):
        marks = merged(garbled(marks), cleared(of_a, holds == 0), cleared(of_b, holds != 0))
    # np.where branches for each processor, which is slow when many of them go different ways.
    is_wide = holds.size >= MANY and holds.dtype == np.bool_
    values: Any = b ^ ((a ^ b) * holds) if is_wide else np.where(holds, a, b)
    return Register(values, owner, max(most_a, most_b), marks)


def _extreme(ufunc: np.ufunc, x: Operand, y: Operand) -> Register:
    owner = _owner_of(x, y)
    (a, most_a, of_a), (b, most_b, of_b) = unwrap(x, owner), unwrap(y, owner)
    return Register(ufunc(a, b), owner, max(most_a, most_b), _judging(of_a, of_b))


def minimum(a: Operand, b: Operand) -> Register:
    return _extreme(np.minimum, a, b)


def maximum(a: Operand, b: Operand) -> Register:
    return _extreme(np.maximum, a, b)
