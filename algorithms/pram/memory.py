"""Shared memory: named arrays whose axes say what their cells stand for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import MachineError

NONE = -1  # "no such vertex, arc, ..."
INFINITY = 2**31 - 1  # the largest value that a cell of the default width holds

Values: TypeAlias = NDArray[Any]


class Axis(NamedTuple):
    """A range 0..size-1 of things of one kind, such as the vertices or the arcs of a graph."""

    kind: str
    size: int


Shape: TypeAlias = int | Axis | Sequence[int | Axis]


def axes_of(shape: Shape) -> tuple[Axis, ...]:
    """Spell a shape out as axes. A bare number is an axis of plain positions."""
    parts = [shape] if isinstance(shape, int | Axis) else shape
    axes = tuple(part if isinstance(part, Axis) else Axis("position", part) for part in parts)
    if any(axis.size < 0 for axis in axes):
        raise ValueError(f"A size cannot be negative: {shape}.")
    return axes


@dataclass(frozen=True, eq=False)
class Array:
    """The handle of an array. It holds no values: those are reached through a round or `peek`."""

    name: str
    axes: tuple[Axis, ...]
    dtype: np.dtype[Any]
    holds: str  # "bit", "number", or the kind of the axis that its values point into

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return tuple(axis.size for axis in self.axes)

    def __len__(self) -> int:
        return self.axes[0].size

    def __bool__(self) -> bool:
        return True

    def index_of(self, cell: int) -> tuple[int, ...]:
        """Turn a cell's address, counted row by row, into its index."""
        return tuple(int(i) for i in np.unravel_index(cell, self.shape))


Contents: TypeAlias = Mapping[Array, Values]


def frozen(values: Values) -> Values:
    """Make `values` read-only, and return a view that nobody can make writable again."""
    values.flags.writeable = False
    return values.view()


@cache
def _range_of(dtype: np.dtype[Any]) -> tuple[int, int]:
    return (0, 1) if dtype == np.bool_ else (np.iinfo(dtype).min, np.iinfo(dtype).max)


@cache
def bound_of(dtype: np.dtype[Any]) -> int:
    """The greatest magnitude of a cell of this type."""
    return max(map(abs, _range_of(dtype)))


def fits(value: object, dtype: np.dtype[Any]) -> bool:
    """Whether a cell of this type can hold this one value."""
    low, high = _range_of(dtype)
    return isinstance(value, int | np.integer | np.bool_) and low <= int(value) <= high


def misfit(values: Values, dtype: np.dtype[Any]) -> int | None:
    """Return a value that a cell of this type cannot hold, if there is one."""
    if values.size == 0 or values.dtype == np.bool_ or values.dtype == dtype:
        return None
    low, high = _range_of(dtype)
    least, most = int(values.min()), int(values.max())
    return least if least < low else most if most > high else None


def filled(array: Array, fill: ArrayLike) -> Values:
    """Return the initial contents of an array. A value that its cells cannot hold is refused."""
    data = np.asarray(fill)
    if data.dtype.kind not in "biu":
        for value in data.ravel().tolist():
            if not (isinstance(value, int) or (isinstance(value, float) and value.is_integer())):
                raise MachineError(f"Memory holds whole numbers, but {array.name} has {value!r}.")
    if (wrong := misfit(data, array.dtype)) is not None:
        raise MachineError(f"A cell of {array.name} ({array.dtype}) cannot hold {wrong}.")
    cells = np.zeros(array.shape, array.dtype)  # the system maps its pages only on demand
    if data.ndim or data:
        np.copyto(cells, data, casting="unsafe")
    return cells
