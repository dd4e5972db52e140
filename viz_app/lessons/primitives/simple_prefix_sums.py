"""Prefix sums by doubling: in each round, a cell adds the sum from twice as far to the left."""

from functools import cached_property
from typing import Any

from ...scene.model import Verdict
from ...scene.question import Question
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, numbers, outline_of, which_number
from .charts import Span, coverage
from .doubling import doubling_rows
from .glossary import EREW, PREFIX_SUM, ROUND, WORK
from .rows import FINAL, MOST_COLUMNS


class CopyValues(PrimitiveStep["SimplePrefixSumsLesson"]):
    path = ("simple-prefix-sums", "start")
    number = "1"
    title = "S[j] := A[j]"

    def narration(self) -> Story:
        return Story("The array of sums, S, starts as a copy of A.", ("A", "S"))

    def reason(self) -> Reason:
        return Reason(
            "The rule to keep: each cell of S holds the sum of a stretch of A that ends at it. "
            "A stretch that reaches back to the start is a prefix sum.",
            "Every cell has its own processor, and all copy at once.",
        )


class AddFromTheLeft(PrimitiveStep["SimplePrefixSumsLesson"]):
    path = ("simple-prefix-sums", "add")
    title = "For j ≥ d: S[j] += S[j−d]"
    indent = 1

    def narration(self) -> Story:
        d, j, old = 2 ** (self.frame.iteration - 1), self.n - 1, self.frame.before("S")
        return Story(
            f"Each cell adds the sum at distance {d:,} to its left: S[{j}] = {old[j]} + "
            f"{old[j - d]} = {self.frame['S'][j]}.",
            ("A", "S"),
        )

    def reason(self) -> Reason:
        d, j = 2 ** (self.frame.iteration - 1), self.n - 1
        if self.frame.result:
            return Reason(
                f"A stretch of {2 * d:,} reaches the start from each of the {self.n:,} cells. "
                "Every round had a processor for every cell, so the work is n log n, not the "
                "loop's n.",
                "The stretches doubled in each round, so log n rounds cover the whole array.",
            )
        why = (
            f"The stretch of S[{j - d}] ended just before that of S[{j}] began. So each cell now "
            f"holds the sum of the {2 * d:,} cells that end at it, or of all if there are fewer."
        )
        if d == 1:
            why = (
                "A round's reads come before its writes, so a cell adds its neighbour's old value, "
                "not the new sum. No two have the same left neighbour, so EREW is enough."
            )
        return Reason(
            why, f"All cells add at once, and the stretches double from {d:,} to {2 * d:,}."
        )

    @asks("summed value")
    def which_sum(self) -> Question | None:
        frame = self.frame
        old, new, d = frame.before("S"), frame["S"], 2 ** (frame.iteration - 1)
        j = min(len(old), MOST_COLUMNS) - 1
        if not 1 < d <= j:
            return None
        return which_number(
            f"What will S[{j}] hold next?",
            f"Each cell adds the one {d} to its left, as that is now.",
            int(new[j]),
            f"S[{j}] + S[{j - d}] = {old[j]} + {old[j - d]} = {new[j]}.",
            {
                old[j] + old[j - 1]: "That adds its neighbour, whose stretch overlaps its own.",
                old[j] + new[j - d]: f"That adds the new S[{j - d}], which is not yet written.",
                old[j] + frame["A"][j - d]: "That adds a cell of A, not of S.",
            },
        )


class SimplePrefixSumsLesson(PrimitiveLesson):
    algorithm = "simple-prefix-sums"
    title = "Prefix sums by doubling"
    paper = "Hillis and Steele, Data parallel algorithms"
    problem = (
        "Give each cell the sum of all values up to its own. Doubling takes few rounds, but does "
        "a factor of log n more work than one processor would."
    )
    samples = ("digits-of-pi", "eleven-values", "countdown")
    obvious = (
        "A loop adds each value to the sum so far. That is only n additions, but each needs the "
        "result of the one before it."
    )
    plan = (
        "Let every cell sum a stretch that ends at it. Two stretches end to end make one of twice "
        "the length: {bound}."
    )
    terms = (ROUND, WORK, EREW, PREFIX_SUM)
    outline = outline_of(
        "DOUBLING SUMS",
        "Give cell j the sum A[0] + … + A[j]",
        bounds.DOUBLING_SUMS,
        CopyValues.line(),
        Line("2", "For d = 1, 2, 4, … below n:"),
        AddFromTheLeft.line(),
    )

    @cached_property
    def rows(self) -> list[list[str]]:
        return [[str(x) for x in s.memory["S"][:MOST_COLUMNS]] for s in self.lookahead.rounds()]

    def task(self) -> str:
        return (
            f"Each of the {self.n:,} cells is to get the sum of A from the start up to itself. Can "
            "they find these without waiting for each other?"
        )

    def view(self, frame: Frame) -> View:
        done = max(frame.snapshot.round - 1, 0)
        sums = frame["S" if frame.path else "A"]
        main = doubling_rows(
            "S, round by round",
            self.n,
            self.rows,
            done,
            lambda k, j: j >= 2 ** (k - 1),
            frame.snapshot.round == 1,
        )

        def span(j: int) -> Span:
            return Span(range(max(j + 1 - 2**done, 0), j + 1), int(sums[j]))

        summed = FINAL._replace(meaning="cells summed")
        return View(
            main, coverage("What each cell of S has summed", frame["A"], self.n, span, summed)
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"The prefix sums are {numbers(result['inclusive'])}."
        return Story(text, ("A", "S")), Verdict(True, f"Total: {result['inclusive'][-1]}")
