"""The maximum in two rounds: the table of all comparisons."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram.memory import Values

from ...scene import shapes
from ...scene.model import CANVAS, Grid, Heading, Panel, Style, Verdict
from ...scene.question import Question
from ...scene.text import text_width
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, numbers, outline_of, which_number
from .charts import BAR, skyline
from .glossary import CRCW, PROCESSOR, ROUND, WORK

MOST_TABULATED = 16
WRITES = Style("orange", 0.3, 0.8, meaning="marks its row as beaten")
BEATEN = Style("faint", 0.2, 1, dashed=True, meaning="beaten")
UNBEATEN = Style("green", 0.3, 1.5, meaning="never beaten")


class CompareAllPairs(PrimitiveStep["MaximumLesson"]):
    path = ("constant-maximum", "compare")
    number = "1"
    title = "For all pairs (i, j): if A[i] < A[j], mark i as beaten"

    def narration(self) -> Story:
        per_row = self.lesson.writers.sum(axis=1)
        i = int(per_row.argmax())
        if not per_row[i]:
            return Story("No value is less than another, so nobody writes.", ("A", "beaten"))
        return Story(
            f"All pairs are compared. The value {self.lesson.input[i]} loses to "
            f"{int(per_row[i]):,} of the others, so that many processors in its row mark it as "
            "beaten.",
            ("A", "beaten"),
        )

    def reason(self) -> Reason:
        return Reason(
            "One greater value is enough to rule a value out. Many in a row may write one mark, "
            "which needs CRCW; all write 1, so it does not matter who wins.",
            "No comparison waits for another, so a processor for each pair makes them all at once.",
        )

    @asks("writers")
    def how_many_write(self) -> Question:
        values, snapshot = self.frame["A"], self.frame.snapshot
        writes = (a for a in snapshot.replay(range(len(values))) if a.kind == "write")
        count, first = sum(len(access.cells) for access in writes), values[0]
        return which_number(
            f"How many processors will mark the first value, {first}, as beaten?",
            "A processor of its row writes if the other value is greater.",
            count,
            f"The number of values above {first} is {count}.",
            {
                1: "The writers do not know of each other.",
                int((values < first).sum()): "That counts the lesser values.",
                len(values): "Not the whole row writes.",
            },
        )


class AnnounceMaximum(LastStep["MaximumLesson"]):
    path = ("constant-maximum", "announce")
    number = "2"
    title = "For all i: if i is not beaten, write A[i] as the maximum"

    def reason(self) -> Reason:
        return Reason(
            "Only a greatest value is never beaten, and if there are several, they write the "
            "same number. The price of two rounds is n² work, where a tree needs about n.",
            "Nothing has to halve: each value checks only its own mark, so any n takes two "
            "rounds in all.",
        )


class MaximumLesson(PrimitiveLesson):
    algorithm = "constant-maximum"
    title = "Maximum in constant time"
    paper = (
        "Shiloach and Vishkin, Finding the maximum, merging, and sorting in a parallel "
        "computation model"
    )
    problem = (
        "Find the greatest of n values in two rounds, however large n is. It takes n² processors, "
        "and a machine on which many may write the same value to one cell."
    )
    samples = ("digits-of-pi", "eleven-values", "countdown")
    watch: ClassVar = {
        "digits-of-pi": "Each row is one value. Look for the row in which nobody writes."
    }
    obvious = (
        "One processor keeps the greatest value so far, which takes n rounds. A tree of pairs is "
        "faster, but each level still waits for the one below it."
    )
    plan = (
        "Compare every value with every other at once, on n² processors, and mark each loser. A "
        "value without a mark is the maximum: {rounds}, not even log n."
    )
    terms = (PROCESSOR, ROUND, WORK, CRCW)
    outline = outline_of(
        "MAXIMUM",
        "Compare all pairs at once",
        bounds.MAXIMUM,
        CompareAllPairs.line(),
        AnnounceMaximum.line(),
    )

    @cached_property
    def writers(self) -> Values:
        """Which processors of the first round wrote."""
        first, wrote = self.lookahead.first, np.zeros(self.n**2, bool)
        for access in first.replay(range(first.processors)):
            wrote[access.ids] |= access.kind == "write"
        return wrote.reshape(self.n, self.n)

    def task(self) -> str:
        return (
            f"Which is the greatest of {counted(self.n, 'value')}? With enough processors, two "
            "rounds will do, however many values there are."
        )

    def view(self, frame: Frame) -> View:
        def style(i: int) -> Style:
            return BAR if not frame.path else BEATEN if frame["beaten"][i] else UNBEATEN

        return View(self._table(frame), skyline("The values", frame["A"], style))

    def _table(self, frame: Frame) -> Panel:
        n = self.n
        title = "Processor (i, j) asks: is A[i] < A[j]?"
        wrote = self.writers & bool(frame.path)
        widest = max(text_width(str(value), 12) for value in self.input) + 4
        h = min(34, (CANVAS[1] - 26) // n)
        w = max(h, widest)
        if n > MOST_TABULATED or (n + 1) * w > CANVAS[0] - 10:
            side = CANVAS[1] - 10
            heat = shapes.heat_map("", wrote, WRITES, ((CANVAS[0] - side) / 2, 5), side)
            return Panel(
                title, f"A heat map of {n * n:,} processors, with i down the side.", (heat,)
            )
        shades = wrote.astype(np.uint8)
        if frame.snapshot.round == 2:
            shades[~frame["beaten"]] = 2
        heads = tuple(Heading(str(value), (f"i{i}",)) for i, value in enumerate(self.input))
        x, y = (CANVAS[0] - n * w + widest) / 2, (CANVAS[1] - n * h + 20) / 2
        styles = (Style(width=0), WRITES, UNBEATEN._replace(width=0.8))
        texts = tuple("<" if bit else "" for bit in wrote.flat)
        box, letters = (x - widest - 4, 0, x, y, w, h), shapes.letters(shades)
        grid = Grid("", *box, heads, heads, styles, letters, texts, (False,) * n)
        return Panel(title, "A[i] is down the side, and A[j] along the top.", (grid,))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = (
            f"Nothing has beaten {result['maximum']}, in cell {numbers(result['positions'], 3)}, "
            "so it is the maximum."
        )
        verdict = Verdict(True, f"Maximum: {result['maximum']}")
        return Story(text, ("A", "beaten", "maximum")), verdict
