"""What the lessons of the primitives share."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, ClassVar, TypeVar

import numpy as np

from algorithms import Snapshot
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.arrays import CELL, ITEM
from algorithms.running import checked_input

from ...pictures.insets import picture_of
from ...pictures.machine.memory_view import input_view, loaded_view
from ...scene.model import Panel, Verdict
from ...scene.question import Question
from ...teaching.asking import Candidates
from ...teaching.bounds import Bound
from ...teaching.lesson import Approach, Ending, Frame, Lesson, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...teaching.step import FinalStep, Step
from ...words import listing

L = TypeVar("L", bound="PrimitiveLesson", covariant=True)


def outline_of(name: str, purpose: str, bound: Bound, *lines: Line) -> Outline:
    return Outline((Procedure(name, purpose, bound, lines),), bound)


def with_steps(outline: Outline, *steps: type[Step[Any]]) -> Outline:
    """Put each of these steps in place of the outline's step with the same path."""
    for step in steps:
        outline = outline.with_line(
            step.path, step=step, stand_in=step.stand_in, remark=step.remark
        )
    return outline


def changed(frame: Frame, name: str) -> list[int]:
    """List the cells of an array to which this round gave a new value."""
    return np.flatnonzero(frame[name] != frame.before(name)).tolist()


def written(frame: Frame, name: str) -> Values:
    """List the cells of an array that this round wrote, changed or not."""
    accesses = frame.snapshot.replay(range(frame.snapshot.processors))
    cells = [a.cells for a in accesses if a.kind == "write" and a.array.name == name]
    return np.concatenate([np.zeros(0, int), *cells])


def numbers(values: Iterable[Any], most: int = 8) -> str:
    return listing(map(str, values), most)


def one_of(
    prompt: str,
    rule: str,
    options: Candidates,
    right: int,
    why: str,
    why_not: Callable[[int], str],
    after: int | None = None,
) -> Question:
    """Ask for one option. `why` explains the right one, and `why_not` faults any other."""
    answer = options.answer([right], lambda _: why, why_not)
    return Question(prompt, rule, options.labels, (answer,), after, is_single=True)


def which_number(
    prompt: str, rule: str, right: int, why: str, slips: Mapping[int, str], after: int | None = None
) -> Question:
    """Ask for a number. `slips` maps the results of likely mistakes to those mistakes."""
    options = Candidates("number", {int(k): str(k) for k in sorted({right, *slips})})
    return one_of(prompt, rule, options, right, why, lambda k: slips[k], after)


class PrimitiveLesson(Lesson):
    """The lesson of one primitive. Its round 0 is drawn from a frame without a path."""

    group = "Primitives"
    loaded: ClassVar[tuple[str, ...]] = ("A",)  # the arrays of the input, over one axis
    obvious: ClassVar[str]
    plan: ClassVar[str]  # may name our {bound}, or just its {rounds} if work is not yet explained

    def set_up(self) -> None:
        self.input = checked_input(self.algorithm, self.document.input, self.max_vertices)
        self.n = self.document.items.length if self.document.items else self.G.n
        for kind in (CELL, ITEM):
            self.G.namers[kind] = lambda i: (str(i), (f"i{i}",))

    @abstractmethod
    def task(self) -> str:
        """State the problem, as the narration of round 0."""

    @abstractmethod
    def view(self, frame: Frame) -> View:
        """Draw the pictures of round 0, and of the steps that have none of their own."""

    @abstractmethod
    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        """Give the narration and the verdict of the last round."""

    def opening(self) -> tuple[View, str]:
        first = self.lookahead.first
        frame = Frame(replace(first, round=0, after=first.before), (), ends_step=True)
        return self.view(frame)._replace(strip=self._input_view(frame.snapshot)), self.task()

    def approach(self) -> Approach:
        bound = self.outline.our_bound
        return Approach(self.obvious, self.plan.format(bound=bound, rounds=bound.split(",")[0]))

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        return Ending(self.step_at(frame).view(), *self.conclusion(frame, result))

    def inner_picture(self, frame: Frame) -> Panel | None:
        """Draw the picture that other algorithms' runs show while this primitive is at work."""
        picture = picture_of(self.G, frame.snapshot, {}) if frame.path else None
        return picture.panel if picture else None

    def _input_view(self, snapshot: Snapshot) -> Panel:
        loaded = {a: v for a, v in snapshot.after.items() if a.name in self.loaded and v.size}
        if not loaded:
            return input_view(self.G, with_lists=False, is_sequential=False)
        return loaded_view(self.G, loaded)


class PrimitiveStep(Step[L]):
    """A step of a primitive. Unless it draws its own pictures, it shows those of its lesson."""

    @property
    def n(self) -> int:
        """The number of items or vertices in the input."""
        return self.lesson.n

    def view(self) -> View:
        return self.lesson.view(self.frame)


class LastStep(PrimitiveStep[L], FinalStep[L]):
    """A step of a primitive that always ends the run, so the lesson's conclusion narrates it."""
