"""What every machine keeps: the nested steps, the parts, and the cost of each round."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from types import MappingProxyType
from typing import Any

from .cost import Cost, Part
from .models import Model
from .snapshot import Snapshot, Step


class Clock:
    def __init__(self) -> None:
        self._stack: list[Step] = []
        self._serials = count()
        self._parts: list[tuple[str, Model, list[tuple[int, int]]]] = []
        self._rounds = 0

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
        return Cost(tuple(Part(name, model, *columns) for name, model, columns in ran))

    def _count(self, snapshot: Snapshot) -> Snapshot:
        self._rounds += 1
        self._parts[-1][2].append((snapshot.processors, snapshot.work))
        return snapshot
