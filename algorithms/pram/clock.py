"""What every machine keeps: the nested steps, the parts, and the cost of each round."""

from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from itertools import count
from types import MappingProxyType
from typing import Any, TypeAlias, TypeVar

from .cost import Cost, Part
from .models import Model
from .snapshot import Snapshot, Step
from .traffic import Traffic

T = TypeVar("T")
Rounds: TypeAlias = Generator[Snapshot, None, T]  # yields its rounds, then returns a T


class Clock:
    def __init__(self) -> None:
        self._stack: list[Step] = []
        self._serials = count()
        self._parts: list[tuple[str, Model, list[tuple[int, int]]]] = []
        self._rounds = 0
        self._traffic = Traffic()
        self._host_cells = 0

    @contextmanager
    def step(self, name: str, **about: Any) -> Iterator[None]:
        """Name the rounds inside. Steps nest as calls do, and give each snapshot its path."""
        self._stack.append(Step(name, next(self._serials), MappingProxyType(about)))
        try:
            yield
        finally:
            self._stack.pop()

    def describe(self, **about: Any) -> None:
        """Say more about the current step, such as the scratch arrays that it has just made."""
        step = self._stack[-1]
        self._stack[-1] = replace(step, about=MappingProxyType({**step.about, **about}))

    def begin_part(self, name: str, model: Model) -> None:
        """Count the rounds from here on as those of the algorithm `name`, on its own model."""
        self._parts.append((name, model, []))

    @property
    def cost(self) -> Cost:
        ran = (
            (name, model, zip(*rounds, strict=True))
            for name, model, rounds in self._parts
            if rounds
        )
        return Cost(
            tuple(Part(name, model, *columns) for name, model, columns in ran), self._host_cells
        )

    def _passed(self) -> int:
        """Return the cells that the host has moved since the last round, apart from the input."""
        cells = self._traffic.close_gap()
        return cells if self._rounds else 0

    def _count(self, snapshot: Snapshot) -> Snapshot:
        self._rounds += 1
        self._host_cells += snapshot.host_cells
        self._parts[-1][2].append((snapshot.processors, snapshot.work))
        return snapshot


def for_a_viewer(machine: Clock, rounds: Rounds[T]) -> Rounds[T]:
    """Yield the same rounds, without counting what the consumer reads as the host's traffic."""
    with closing(rounds):
        while True:
            machine._traffic.is_paused = False
            try:
                snapshot = next(rounds)
            except StopIteration as end:
                result: T = end.value
                return result
            finally:
                machine._traffic.is_paused = True
            yield snapshot
