"""Reduction and the work-optimal prefix sums: sweeps of a balanced tree."""

from typing import Any, ClassVar

from algorithms.pram import Array
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.arrays import OPERATIONS

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.tree import HANDED_DOWN, waiting_tree
from ...scene.model import Choice, Entry, Style, Verdict
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, numbers, outline_of, step_of
from .charts import Span, coverage
from .reasons.sums import PrefixSumsReasons, ReductionReasons

COMBINED = Style("orange", 0.3, 1.5, meaning="cells below a node")


class SweepLesson(PrimitiveLesson):
    samples = ("digits-of-pi", "eleven-values", "countdown")

    def level(self, frame: Frame) -> tuple[int, Array, Values]:
        """The height of the nodes that this round wrote, their array, and its values."""
        about = frame.snapshot.stack[0].about
        if step_of(frame) == "down":
            height = len(about["offsets"]) - frame.iteration
            array = about["offsets"][height]
        else:
            height = frame.iteration if frame.path else 0
            array = about["levels"][height]
        return height, array, frame[array.name].reshape(-1)

    def span(self, frame: Frame, j: int) -> Span:
        height, _, values = self.level(frame)
        below = range(j << height, min((j + 1) << height, self.n))
        return Span(range(below.start) if step_of(frame) == "down" else below, int(values[j]))

    def view(self, frame: Frame) -> View:
        snapshot, (height, _, values) = frame.snapshot, self.level(frame)
        main = self.inner_picture(frame) or waiting_tree(self.G, snapshot, snapshot.stack[0])
        title, style = f"What the nodes of level {height} stand for", COMBINED
        if step_of(frame) == "down":
            title, style = f"What lies before each node of level {height}", HANDED_DOWN
        side = coverage(title, frame["A"], len(values), lambda j: self.span(frame, j), style)
        return View(main, side, shows_primitive=True)

    def story(self, frame: Frame) -> Story:
        height, array, values = self.level(frame)
        about = frame.snapshot.stack[0].about
        below, first = about["levels"][height - 1].name, self.span(frame, 0)
        who = ", one for each pair below. The first" if len(values) > 1 else ", which"
        return Story(
            f"Level {height} takes {counted(len(values), 'processor')}{who} combines "
            f"{numbers(frame[below][:2])} into {first.value}, the "
            f"{about['operation'].name} of {first.name}.",
            (below, array.name),
        )


class ReductionLesson(SweepLesson, ReductionReasons):
    algorithm = step = "reduction"
    title = "Reduction"
    paper = "the folklore method of the balanced binary tree"
    problem = (
        "Combine n values into their sum, minimum or maximum. The operation is associative, so "
        "the pairs of a balanced tree can be combined a level at a time."
    )
    purposes: ClassVar = {"A": ArrayPurpose("the values", "Combining the values")}
    outline = outline_of(
        "REDUCE",
        "Combine all values into one",
        bounds.SWEEPS,
        Line("1", "For each level, from the leaves up:"),
        Line("", "Each node combines its two children", ("reduction", "up"), 1),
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
        return Story(text, ("A", self.operation)), Verdict(
            True, f"{self.operation.title()}: {value}"
        )


class PrefixSumsLesson(SweepLesson, PrefixSumsReasons):
    algorithm = step = "prefix-sums"
    title = "Work-optimal prefix sums"
    paper = "Blelloch, Prefix sums and their applications"
    problem = (
        "Give each cell the sum of all values before it. A sweep up a balanced tree and a sweep "
        "down take about twice the rounds of doubling, but only linear work."
    )
    purposes: ClassVar = {"A": ArrayPurpose("the values", "Summing the prefixes")}
    outline = outline_of(
        "PREFIX SUMS",
        "Give cell j the sum A[0] + … + A[j−1]",
        bounds.SWEEPS,
        Line("1", "For each level, from the leaves up:"),
        Line("", "Each node adds its two children", ("prefix-sums", "up"), 1),
        Line("2", "For each level, from the root down:"),
        Line(
            "",
            "The left child gets what lies before its parent; the right child gets that plus the "
            "left child's sum",
            ("prefix-sums", "down"),
            1,
        ),
    )

    def task(self) -> str:
        return (
            f"Each of {counted(self.n, 'cell')} is to get the sum of all values before it, in few "
            "rounds and with only O(n) work."
        )

    def story(self, frame: Frame) -> Story:
        if step_of(frame) == "up":
            return super().story(frame)
        height, array, before = self.level(frame)
        sums = frame.snapshot.stack[0].about["levels"][height].name
        j = len(before) // 2 * 2 - 1  # the last right child
        return Story(
            f"Down to level {height}. A right child adds its left sibling's sum to what lies "
            f"before their parent: {before[j - 1]} + {frame[sums][j - 1]} = {before[j]}, the sum "
            f"of {self.span(frame, j).name}.",
            (sums, array.name),
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"The sums before the cells are {numbers(result['exclusive'])}."
        return Story(text, ("A", "before(A)", "total")), Verdict(True, f"Total: {result['total']}")
