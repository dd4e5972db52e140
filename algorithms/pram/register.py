"""Registers: one private value for each processor, open to element-wise operations only."""

from collections.abc import Callable
from typing import Any, NoReturn, TypeAlias

import numpy as np

from .errors import RegisterError
from .memory import Values

Operand: TypeAlias = "Register | int"
Method: TypeAlias = Callable[["Register", Operand], "Register"]


def unwrap(operand: Operand, owner: object) -> Any:
    """The machine's own way to an operand's values, for the processors `owner` alone."""
    if isinstance(operand, Register):
        if operand._owner is not owner:
            raise RegisterError("A register lives for one round. Keep its value in memory.")
        return operand._values
    if isinstance(operand, bool | np.bool_):
        return np.bool_(operand)
    if isinstance(operand, int | np.integer):
        return np.int64(operand)
    raise RegisterError(
        f"A register mixes only with registers and whole numbers, not {type(operand).__name__}. "
        "Load the data into memory and read it."
    )


def _arithmetic(ufunc: np.ufunc, swapped: bool = False) -> Method:
    """An operator under which truth values count as 0 and 1."""

    def method(self: "Register", other: Operand) -> "Register":
        a, b = self._values, unwrap(other, self._owner)
        operands = (b, a) if swapped else (a, b)
        return Register(ufunc(*operands, dtype=np.int64), self._owner)

    return method


def _logic(ufunc: np.ufunc) -> Method:
    """An operator under which truth values stay truth values."""

    def method(self: "Register", other: Operand) -> "Register":
        return Register(ufunc(self._values, unwrap(other, self._owner)), self._owner)

    return method


def _refused(what: str) -> Callable[..., NoReturn]:
    def method(*_: object, **__: object) -> NoReturn:
        raise RegisterError(
            f"A register cannot be {what}: each processor sees only its own value. "
            "Use select() or where= to branch, and shared memory to communicate."
        )

    return method


class Register:
    """What `p.id` and `p.read` return. Write `&`, `|` and `~` for and, or and not."""

    __slots__ = ("_owner", "_values")
    __array_ufunc__ = None  # makes NumPy hand `array + register` to us, and we refuse it

    def __init__(self, values: Values, owner: object) -> None:
        self._values = values
        self._owner = owner

    __add__ = __radd__ = _arithmetic(np.add)
    __mul__ = __rmul__ = _arithmetic(np.multiply)
    __sub__ = _arithmetic(np.subtract)
    __rsub__ = _arithmetic(np.subtract, swapped=True)
    __floordiv__ = _arithmetic(np.floor_divide)
    __rfloordiv__ = _arithmetic(np.floor_divide, swapped=True)
    __mod__ = _arithmetic(np.remainder)
    __rmod__ = _arithmetic(np.remainder, swapped=True)
    __lshift__ = _arithmetic(np.left_shift)
    __rlshift__ = _arithmetic(np.left_shift, swapped=True)
    __rshift__ = _arithmetic(np.right_shift)
    __rrshift__ = _arithmetic(np.right_shift, swapped=True)

    __and__ = __rand__ = _logic(np.bitwise_and)
    __or__ = __ror__ = _logic(np.bitwise_or)
    __xor__ = __rxor__ = _logic(np.bitwise_xor)
    __lt__ = _logic(np.less)
    __le__ = _logic(np.less_equal)
    __gt__ = _logic(np.greater)
    __ge__ = _logic(np.greater_equal)
    __eq__ = _logic(np.equal)  # type: ignore[assignment]
    __ne__ = _logic(np.not_equal)  # type: ignore[assignment]

    def __neg__(self) -> "Register":
        return 0 - self

    def __invert__(self) -> "Register":
        return Register(np.logical_not(self._values), self._owner)

    def __repr__(self) -> str:
        return "<register>"

    __bool__ = _refused("used in if, and, or, not or bool()")
    __getitem__ = __setitem__ = _refused("indexed")
    __iter__ = __len__ = __contains__ = _refused("iterated over")
    __int__ = __index__ = __float__ = _refused("turned into one number")
    __array__ = __array_function__ = tolist = _refused("handed to NumPy")
    sum = cumsum = min = max = any = all = _refused("summed or reduced")
    sort = argsort = _refused("sorted")


def _apply(function: Callable[..., Values], *operands: Operand) -> Register:
    owner = next((x._owner for x in operands if isinstance(x, Register)), None)
    if owner is None:
        raise RegisterError("At least one operand must be a register.")
    return Register(function(*(unwrap(x, owner) for x in operands)), owner)


def select(condition: Register, then: Operand, otherwise: Operand) -> Register:
    """Each processor's own `then if condition else otherwise`."""
    return _apply(np.where, condition, then, otherwise)


def minimum(a: Operand, b: Operand) -> Register:
    return _apply(np.minimum, a, b)


def maximum(a: Operand, b: Operand) -> Register:
    return _apply(np.maximum, a, b)
