"""Reduction: a sweep up a balanced tree. The work-optimal prefix sums begin with the same sweep."""

from typing import Any, ClassVar

from algorithms.pram import Array
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.arrays import OPERATIONS

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.tree import waiting_tree
from ...scene.model import Choice, Entry, Panel, Style, Verdict
from ...scene.question import Question
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, numbers, outline_of, which_number
from .charts import Span, coverage
from .glossary import EREW, PROCESSOR, ROUND, WORK

COMBINED = Style("orange", 0.3, 1.5, meaning="cells below a node")


class SweepLesson(PrimitiveLesson):
    """A lesson that begins with a sweep up a balanced tree."""

    samples = ("digits-of-pi", "eleven-values", "countdown")

    def level(self, frame: Frame) -> tuple[int, Array, Values]:
        """The height of the nodes that a round of the way up wrote, their array, and its values."""
        height = frame.iteration if frame.path else 0
        array = frame.snapshot.stack[0].about["levels"][height]
        return height, array, frame[array.name].reshape(-1)

    def span(self, frame: Frame, j: int) -> Span:
        """The cells below node j of that level, and the node's value."""
        height, _, values = self.level(frame)
        return Span(range(j << height, min((j + 1) << height, self.n)), int(values[j]))

    def tree(self, frame: Frame) -> Panel:
        snapshot = frame.snapshot
        return self.inner_picture(frame) or waiting_tree(self.G, snapshot, snapshot.stack[0])

    def view(self, frame: Frame) -> View:
        height, _, values = self.level(frame)
        title = f"What the nodes of level {height} stand for"
        side = coverage(title, frame["A"], len(values), lambda j: self.span(frame, j), COMBINED)
        return View(self.tree(frame), side, shows_primitive=True)


class SweepUp(PrimitiveStep[SweepLesson]):
    """One level of the way up."""

    def narration(self) -> Story:
        frame = self.frame
        height, array, values = self.lesson.level(frame)
        about = frame.snapshot.stack[0].about
        below, first = about["levels"][height - 1].name, self.lesson.span(frame, 0)
        who = ", one for each pair below. The first" if len(values) > 1 else ", which"
        return Story(
            f"Level {height} takes {counted(len(values), 'processor')}{who} combines "
            f"{numbers(frame[below][:2])} into {first.value}, the "
            f"{about['operation'].name} of {first.name}.",
            (below, array.name),
        )

    def climbing(self, first_why: str) -> Reason:
        """Explain a level. The lowest one is explained by `first_why`."""
        about, h = self.frame.snapshot.stack[0].about, self.frame.iteration
        left = f"{about['levels'][h - 1].shape[-1]:,} to {self.frame.step.peak:,}"
        why = (
            f"A node's children cover neighbouring stretches of up to {2 ** (h - 1):,} cells each. "
            f"So it holds the {about['operation'].name} of all the cells below it, at most "
            f"{2**h:,} of them."
        )
        if h == 1:
            why = f"{first_why} No two pairs share a cell, so EREW is enough."
        return Reason(
            why, f"A whole level is combined at once, which halves the number of values: {left}."
        )


class CombineChildren(SweepUp):
    path = ("reduction", "up")
    title = "Each node combines its two children"
    indent = 1

    def reason(self) -> Reason:
        if self.frame.result:
            return Reason(
                "Every cell lies below the root, and counts once. Each node above the cells took "
                "one processor for one round, so the work is about n, as for the loop.",
                "The levels halve in width, so twice as many values would take at most one "
                "round more: that is log n.",
            )
        name = self.frame.snapshot.stack[0].about["operation"].name
        return self.climbing(f"How the values are grouped does not change their {name}.")

    @asks("combined value")
    def which_value(self) -> Question | None:
        frame = self.frame
        about, h = frame.snapshot.stack[0].about, frame.iteration
        below, name = frame[about["levels"][h - 1].name].tolist(), about["operation"].name
        if h == 1:
            return None
        right = int(frame[about["levels"][h].name].reshape(-1)[0])
        slips = {sum(below[:2]): "That is the sum of its children."}
        slips |= dict.fromkeys(below[:4], "That is just one node of the level below.")
        return which_number(
            f"What will the first node of level {h} hold?",
            f"A node takes the {name} of its two children.",
            right,
            f"The {name} of {below[0]} and {below[1]} is {right}.",
            slips,
        )


class ReductionLesson(SweepLesson):
    algorithm = step = "reduction"
    title = "Reduction"
    paper = "the folklore method of the balanced binary tree"
    problem = (
        "Combine n values into their sum, minimum or maximum. The operation is associative, so "
        "the pairs of a balanced tree can be combined a level at a time."
    )
    purposes: ClassVar = {"A": ArrayPurpose("the values", "Combining the values")}
    obvious = (
        "One processor keeps a running result and takes in one value in each round. Each result "
        "needs the one before it, so a second processor would only wait."
    )
    plan = (
        "Combine the values in pairs, all pairs at once, and then the results in pairs. Their "
        "number halves each time, so n values take {rounds}."
    )
    terms = (PROCESSOR, ROUND, WORK, EREW)
    outline = outline_of(
        "REDUCE",
        "Combine all values into one",
        bounds.SWEEPS,
        Line("1", "For each level, from the leaves up:"),
        CombineChildren.line(),
    )

    def set_up(self) -> None:
        super().set_up()
        self.operation = self.algorithm_options["operation"] = self.options.get("operation", "sum")
        entries = (
            Entry(name[:3], ("operation", name), name == self.operation) for name in OPERATIONS
        )
        self.switch = Choice("", tuple(entries))

    def task(self) -> str:
        return (
            f"What is the {self.operation} of {counted(self.n, 'value')}, and how few rounds do "
            "many processors need for it?"
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        value = result[self.operation]
        text = (
            f"The root has the {self.operation}, {value}, after "
            f"{counted(frame.snapshot.round, 'round')}."
        )
        verdict = Verdict(True, f"{self.operation.title()}: {value}")
        return Story(text, ("A", self.operation)), verdict
