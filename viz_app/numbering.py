"""Numbers for things that repeat, so that each is stored once."""

from collections.abc import Hashable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class Numbering(Generic[T]):
    def __init__(self) -> None:
        self.numbers: dict[T, int] = {}

    def __call__(self, item: T) -> int:
        return self.numbers.setdefault(item, len(self.numbers))

    def each(self, items: Iterable[T]) -> list[int]:
        numbers = self.numbers
        return [numbers.setdefault(item, len(numbers)) for item in items]
