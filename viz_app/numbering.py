"""Assign numbers to repeated items, so that each item is stored once."""

from collections.abc import Hashable, Iterable
from itertools import islice
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class Numbering(Generic[T]):
    def __init__(self) -> None:
        self.numbers: dict[T, int] = {}
        self._given = 0

    def __call__(self, item: T) -> int:
        return self.numbers.setdefault(item, len(self.numbers))

    def each(self, items: Iterable[T]) -> list[int]:
        numbers = self.numbers
        return [numbers.setdefault(item, len(numbers)) for item in items]

    def news(self) -> list[T]:
        """Return the items that were numbered since the last call."""
        count, self._given = len(self.numbers) - self._given, len(self.numbers)
        return list(islice(reversed(self.numbers), count))[::-1]
