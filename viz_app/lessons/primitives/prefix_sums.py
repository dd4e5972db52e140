"""The work-optimal prefix sums: a sweep up a balanced tree, and a sweep down."""

from typing import Any, ClassVar

from algorithms.pram import Array
from algorithms.pram.memory import Values

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.tree import HANDED_DOWN
from ...scene.model import Verdict
from ...scene.question import Question
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveStep, numbers, outline_of, which_number
from .charts import Span, coverage
from .glossary import EREW, PREFIX_SUM, ROUND, WORK
from .reduce import SweepLesson, SweepUp


class AddChildren(SweepUp):
    path = ("prefix-sums", "up")
    title = "Each node adds its two children"
    indent = 1

    def reason(self) -> Reason:
        return self.climbing("The way down will need the sum of every subtree.")


class HandDown(PrimitiveStep[SweepLesson]):
    path = ("prefix-sums", "down")
    title = (
        "The left child gets what lies before its parent; the right child gets that plus the left "
        "child's sum"
    )
    indent = 1

    def level(self) -> tuple[int, Array, Values]:
        """The height of the nodes that this round wrote, their array, and its values."""
        offsets = self.frame.snapshot.stack[0].about["offsets"]
        height = len(offsets) - self.frame.iteration
        return height, offsets[height], self.frame[offsets[height].name].reshape(-1)

    def span(self, j: int) -> Span:
        """The cells before node j of that level, and their sum."""
        height, _, values = self.level()
        return Span(range(j << height), int(values[j]))

    def view(self) -> View:
        height, _, values = self.level()
        title = f"What lies before each node of level {height}"
        side = coverage(title, self.frame["A"], len(values), self.span, HANDED_DOWN)
        return View(self.lesson.tree(self.frame), side, shows_primitive=True)

    def narration(self) -> Story:
        height, array, before = self.level()
        sums = self.frame.snapshot.stack[0].about["levels"][height].name
        j = len(before) // 2 * 2 - 1  # the last right child
        return Story(
            f"Down to level {height}. A right child adds its left sibling's sum to what lies "
            f"before their parent: {before[j - 1]} + {self.frame[sums][j - 1]} = {before[j]}, the "
            f"sum of {self.span(j).name}.",
            (sums, array.name),
        )

    def reason(self) -> Reason:
        if self.frame.result:
            return Reason(
                "A leaf is one cell, so what lies before it is its prefix sum. Each inner node "
                "acted once on the way up and once on the way down, so the work is about 2n.",
                "The tree has log n levels, and each took one round up and one round down.",
            )
        height, _, _ = self.level()
        why = (
            f"Each parent knew the sum of all cells left of its own. Its left child starts at the "
            f"same cell, and its right child {2**height:,} further on, just past its sibling."
        )
        if self.frame.iteration == 1:
            why = (
                "Nothing lies before the root, nor before its left child. Before its right child "
                "lie just the left child's cells, which the way up has summed."
            )
        return Reason(
            why, "All parents of a level hand down at once, so the informed nodes about double."
        )

    @asks("sum before")
    def which_sum(self) -> Question | None:
        about = self.frame.snapshot.stack[0].about
        height = len(about["offsets"]) - self.frame.iteration
        before, sums = (self.frame[about[name][height].name] for name in ("offsets", "levels"))
        j = len(before) // 2 * 2 - 1
        if j < 3:
            return None
        return which_number(
            f"What will be handed down to the last right child of level {height}?",
            "A node is told the sum of all cells to the left of its own.",
            int(before[j]),
            f"{before[j - 1]} lies before its parent, and its sibling holds {sums[j - 1]}.",
            {
                before[j - 1]: "That is what its sibling gets.",
                before[j - 1] + sums[j]: "That adds its own sum, not its sibling's.",
                before[j] + sums[j]: "That includes its own cells.",
            },
        )


class PrefixSumsLesson(SweepLesson):
    algorithm = step = "prefix-sums"
    title = "Work-optimal prefix sums"
    paper = "Blelloch, Prefix sums and their applications"
    problem = (
        "Give each cell the sum of all values before it. A sweep up a balanced tree and a sweep "
        "down take about twice the rounds of doubling, but only linear work."
    )
    purposes: ClassVar = {"A": ArrayPurpose("the values", "Summing the prefixes")}
    obvious = (
        "A loop needs only n additions, but each waits for the one before it. Doubling does not "
        "wait, but it keeps n processors busy in every round."
    )
    plan = (
        "Go up a balanced tree to sum each subtree. Then go down, and tell each node the sum of "
        "all cells to its left: {bound}."
    )
    terms = (ROUND, WORK, EREW, PREFIX_SUM)
    outline = outline_of(
        "PREFIX SUMS",
        "Give cell j the sum A[0] + … + A[j−1]",
        bounds.SWEEPS,
        Line("1", "For each level, from the leaves up:"),
        AddChildren.line(),
        Line("2", "For each level, from the root down:"),
        HandDown.line(),
    )

    def task(self) -> str:
        return (
            f"Each of {counted(self.n, 'cell')} is to get the sum of all values before it, in few "
            "rounds and with only O(n) work."
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"The sums before the cells are {numbers(result['exclusive'])}."
        return Story(text, ("A", "before(A)", "total")), Verdict(True, f"Total: {result['total']}")
