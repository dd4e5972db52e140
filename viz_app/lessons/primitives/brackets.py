"""Bracket matching: arcs over the brackets, and what each segment leaves unmatched."""

from functools import cached_property
from typing import Any

import numpy as np

from algorithms.pram import NONE, ceil_log2
from algorithms.pram.memory import Values
from algorithms.primitives.bracket_matching import OPEN

from ...pictures.insets.picture import WRITTEN
from ...scene.model import Edge, Panel, Style, Thing, Verdict
from ...scene.shapes import backdrop
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import changed, numbers, outline_of
from .reasons.orders import BracketsReasons
from .rows import MOST_COLUMNS, Columns
from .segments import SEGMENT, segment_tree

MATCHED = Style("green", 0.14, 1.5, meaning="matched earlier")
MEETS = WRITTEN._replace(meaning="matched in this merge")
STRAY = Style("alert", 0.14, 2.4, dashed=True, meaning="has no mate")
MOST_LEVELS = 5


class BracketsLesson(BracketsReasons):
    algorithm = step = "bracket-matching"
    title = "Bracket matching"
    paper = "the method of divide and conquer, on segments of doubling length"
    problem = (
        "Find the mate of every bracket, without the stack that one processor would use. What a "
        "segment leaves unmatched is always some closers and then some openers, so two counts "
        "describe it."
    )
    samples = ("nested-brackets", "stray-brackets")
    loaded = ("sign",)
    outline = outline_of(
        "MATCH",
        "Give each bracket its mate's position",
        bounds.MATCHING,
        Line("1", "Each bracket is a segment", (step, "start")),
        Line("2", "Repeat log n times:"),
        Line(
            "",
            "Neighbouring segments merge: the k-th last opener on the left meets the k-th closer "
            "on the right",
            (step, "merge"),
            1,
            stand_in=bounds.MERGING,
        ),
    )

    @cached_property
    def counts(self) -> list[tuple[Values, Values]]:
        """The unmatched closers and openers after each merge. A merge takes two rounds."""
        return [(s.memory["closers"], s.memory["openers"]) for s in self.lookahead.rounds()][::2]

    def task(self) -> str:
        return (
            f"Every opener “(” is to find the closer “)” that belongs to it, its mate. Can all "
            f"{self.n:,} brackets search at once?"
        )

    def view(self, frame: Frame) -> View:
        level = frame.iteration if frame.path else 0
        levels = MOST_LEVELS if self.n <= MOST_COLUMNS else 3
        return View(self._arcs(frame, level), segment_tree(self.counts, self.n, level, levels))

    def _arcs(self, frame: Frame, level: int) -> Panel:
        columns, mate = Columns(self.n, "(("), frame["mate"]
        shown, is_over = range(columns.count), frame.snapshot.round == 1 + 2 * ceil_log2(self.n)
        styles = {j: STRAY for j in shown if is_over and mate[j] == NONE}
        styles |= {
            j: MEETS if frame.before("mate")[j] == NONE else MATCHED
            for j in shown
            if mate[j] != NONE
        }
        letters = ["(" if self.input[j] == OPEN else ")" for j in shown]
        nodes = [
            node._replace(font=17, h=30, w=node.w - 5)
            for node in columns.row("b", 235, letters, styles)
        ]
        things: list[Thing] = [*nodes, *columns.indices(272)]
        for j in range(0, columns.count, 2**level) if frame.path else ():
            things.append(
                backdrop(
                    f"segment{j}", nodes[j : j + 2**level], SEGMENT, 2.5 if level else 2
                )._replace(h=48)
            )
        for j in (j for j in shown if j < mate[j] < columns.count):
            rise = round(20 + 0.42 * columns.pitch * int(mate[j] - j))
            things.append(Edge(f"b.{j}", f"b.{mate[j]}", styles[j]._replace(width=2), bend=-rise))
        return Panel("The brackets", columns.note, tuple(things))

    def story(self, frame: Frame) -> Story:
        arrays = ("sign", "closers", "openers", "mate")
        if not frame.iteration:
            return Story(
                "Each bracket is a segment of its own, and counts itself as one unmatched closer "
                "or opener.",
                arrays,
            )
        merged, met = f"Segments merge to length {2**frame.iteration:,}", changed(frame, "mate")
        if not met:
            return Story(
                f"{merged}, but no opener on a left side faces a closer on the right.", arrays
            )
        return Story(
            f"{merged}, which matches {counted(len(met) // 2, 'pair')}, such as {met[0]} with "
            f"{frame['mate'][met[0]]}.",
            arrays,
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        stray = np.flatnonzero(frame["mate"][: self.n] == NONE)
        text = (
            "One segment is left, and it leaves nothing unmatched: "
            f"{counted(self.n // 2, 'pair')} in all. The first bracket's mate is at "
            f"{result['mates'][0]}."
        )
        if not result["balanced"]:
            text = (
                f"One segment is left, and it leaves {counted(len(stray), 'bracket')} without a "
                f"mate, at {numbers(stray, 5)}."
            )
        text += " The form “paper” does this by blocks, with O(n) work."
        verdict = "Yes: balanced" if result["balanced"] else "No: not balanced"
        return Story(text, ("sign", "mate")), Verdict(result["balanced"], verdict)
