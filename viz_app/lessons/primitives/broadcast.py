"""Broadcast by doubling: in each round, an empty cell looks twice as far to the left."""

from functools import cached_property
from typing import Any

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...scene.model import Verdict
from ...scene.question import Question
from ...scene.shapes import Bar, bar_chart
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, outline_of
from .doubling import doubling_rows
from .glossary import EREW, PROCESSOR, ROUND, WORK
from .rows import MOST_COLUMNS, texts_of


class CopyFromTheLeft(PrimitiveStep["BroadcastLesson"]):
    path = ("broadcast", "copy")
    title = "An empty A[j] copies A[j−d]"
    indent = 1
    stand_in = bounds.COPYING

    def narration(self) -> Story:
        d, filled = 2 ** (self.frame.iteration - 1), changed(self.frame, "A")
        if not filled:
            return Story(f"At distance {d:,} no empty cell finds a value.", ("A",))
        j = filled[-1]
        return Story(
            f"Looking {d:,} to the left fills {counted(len(filled), 'empty cell')}: A[{j}] copies "
            f"{self.frame['A'][j]} from A[{j - d}].",
            ("A",),
        )

    def reason(self) -> Reason:
        d = 2 ** (self.frame.iteration - 1)
        if self.frame.result:
            return Reason(
                f"Values have now travelled up to {counted(2 * d - 1, 'cell')}, and none has "
                f"further to go than {self.n - 1:,}. The price is work: every cell had a processor "
                "in every round.",
                "The distance doubled in each round, so twice as many cells would take just one "
                "round more: that is log n.",
            )
        if d == 1:
            return Reason(
                "This machine is EREW, so the empty cells cannot all read one value at once. Each "
                "looks at its own left neighbour, so no two copy the same cell.",
                "Every cell has its own processor, and all of them look left at the same time.",
            )
        return Reason(
            f"An empty cell had only empty cells closer than {d:,} on its left, so looking {d:,} "
            f"back skips no value. Now each value has travelled up to {2 * d - 1:,} cells.",
            f"Cells that got a value hand it on as well, so the distance could double to {d:,}.",
        )

    @asks("filled cells")
    def which_cells_fill(self) -> Question | None:
        frame = self.frame
        old, d, filled = frame.before("A"), 2 ** (frame.iteration - 1), changed(frame, "A")
        if d == 1 or not filled or len(old) > MOST_COLUMNS:
            return None
        empty = Candidates("i", {j: f"A[{j}]" for j in range(len(old)) if old[j] == NONE})
        answer = empty.answer(
            filled,
            lambda j: f"It looks at A[{j - d}], which has the value {old[j - d]}.",
            lambda j: (
                f"It looks at A[{j - d}], which is still empty."
                if j >= d
                else f"No cell lies {d} to its left."
            ),
        )
        rule = f"Each empty cell looks {d} to its left, and sees the array as it is now."
        return Question("Which cells get a value next?", rule, empty.labels, (answer,), None)


class BroadcastLesson(PrimitiveLesson):
    algorithm = step = "broadcast"
    title = "Broadcast"
    paper = "the folklore method of recursive doubling"
    problem = (
        "Hand each value on to all the empty cells that follow it. No two processors may read one "
        "cell at once, so the cells that already know must help."
    )
    samples = ("one-value", "three-segments")
    obvious = (
        "One processor carries the value along, one cell in each round. More seem no help: each "
        "cell waits for its neighbour, and no two may read the same cell at once."
    )
    plan = (
        "Give every cell a processor, and let the cells that have the value help to spread it. "
        "The distance doubles each time, so n cells take {rounds}."
    )
    terms = (PROCESSOR, ROUND, WORK, EREW)
    outline = outline_of(
        "BROADCAST",
        "Fill each empty cell from the nearest value to its left",
        bounds.BROADCAST,
        Line("1", "For d = 1, 2, 4, … below n:"),
        CopyFromTheLeft.line(),
    )

    @cached_property
    def after_rounds(self) -> list[Values]:
        """The array A at the start, and after each round."""
        return [np.array(self.input), *[s.memory["A"] for s in self.lookahead.rounds()]]

    def task(self) -> str:
        empty = counted(self.input.count(NONE), "empty cell")
        return f"Can {empty} all learn the nearest value to the left, faster than one by one?"

    def view(self, frame: Frame) -> View:
        done = frame.snapshot.round
        rows = [texts_of(cells[:MOST_COLUMNS]) for cells in self.after_rounds]
        main = doubling_rows(
            "A, round by round", self.n, rows, done, lambda k, j: rows[k][j] != rows[k - 1][j]
        )
        bars = [
            Bar(f"round {k}", int((cells != NONE).sum()), "orange" if k == done else "blue")
            for k, cells in enumerate(self.after_rounds[: done + 1])
        ]
        return View(
            main,
            bar_chart(
                "Cells that have a value", "", [*bars[-9:], Bar("all cells", self.n, "faint")]
            ),
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        left = result["cells"].count(None)
        text = (
            f"After {counted(frame.snapshot.round, 'round')} every cell has the nearest value to "
            f"its left{', if there is one' * bool(left)}. The form “paper” does this by a tree, "
            "with O(n) work."
        )
        return Story(text, ("A",)), Verdict(True, f"{self.n - left:,} of {self.n:,} cells filled")
