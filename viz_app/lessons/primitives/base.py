"""What the lessons of the primitives share."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np

from algorithms import Snapshot
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.arrays import CELL, ITEM
from algorithms.running import checked_input

from ...pictures.insets import picture_of
from ...pictures.machine.memory_view import input_view, loaded_view
from ...scene.model import Panel, Verdict
from ...teaching.bounds import Bound
from ...teaching.lesson import Approach, Chapter, Ending, Frame, Lesson, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...words import listing


def outline_of(name: str, purpose: str, bound: Bound, *lines: Line) -> Outline:
    return Outline((Procedure(name, purpose, bound, lines),), bound)


def step_of(frame: Frame) -> str:
    """The last name in the path of the frame's line, and nothing for round 0."""
    return frame.path[-1] if frame.path else ""


def changed(frame: Frame, name: str) -> list[int]:
    """The cells of an array to which this round gave a new value."""
    return np.flatnonzero(frame[name] != frame.before(name)).tolist()


def written(frame: Frame, name: str) -> Values:
    """The cells of an array that this round wrote, changed or not."""
    accesses = frame.snapshot.replay(range(frame.snapshot.processors))
    cells = [a.cells for a in accesses if a.kind == "write" and a.array.name == name]
    return np.concatenate([np.zeros(0, int), *cells])


def numbers(values: Iterable[Any], most: int = 8) -> str:
    return listing(map(str, values), most)


class PrimitiveLesson(Lesson):
    """It has one chapter, itself. Round 0 is a frame without a path."""

    group = "Primitives"
    loaded: ClassVar[tuple[str, ...]] = ("A",)  # the arrays of the input, over one axis
    obvious: ClassVar[str]
    plan: ClassVar[str]  # with our {bound}, or just its {rounds} before work has been explained

    def set_up(self) -> None:
        self.input = checked_input(self.algorithm, self.document.input, self.max_vertices)
        self.n = self.document.items.length if self.document.items else self.G.n
        for kind in (CELL, ITEM):
            self.G.namers[kind] = lambda i: (str(i), (f"i{i}",))

    @abstractmethod
    def task(self) -> str:
        """The narration of round 0."""

    @abstractmethod
    def view(self, frame: Frame) -> View: ...

    @abstractmethod
    def story(self, frame: Frame) -> Story: ...

    @abstractmethod
    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]: ...

    def opening(self) -> tuple[View, str]:
        first = self.lookahead.first
        frame = Frame(replace(first, round=0, after=first.before), (), ends_step=True)
        return self.view(frame)._replace(strip=self._input_view(frame.snapshot)), self.task()

    def approach(self) -> Approach:
        bound = self.outline.our_bound
        return Approach(self.obvious, self.plan.format(bound=bound, rounds=bound.split(",")[0]))

    def chapter(self, frame: Frame) -> Chapter:
        return self

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        return Ending(self.view(frame), *self.conclusion(frame, result))

    def inner_picture(self, frame: Frame) -> Panel | None:
        """The one that other algorithms' runs show inside the primitive at work."""
        picture = picture_of(self.G, frame.snapshot, {}) if frame.path else None
        return picture.panel if picture else None

    def _input_view(self, snapshot: Snapshot) -> Panel:
        loaded = {a: v for a, v in snapshot.after.items() if a.name in self.loaded and v.size}
        if not loaded:
            return input_view(self.G, with_lists=False, is_sequential=False)
        return loaded_view(self.G, loaded)
