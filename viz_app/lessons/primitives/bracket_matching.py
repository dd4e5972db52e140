"""Bracket matching: arcs over the brackets, and what each segment leaves unmatched."""

from functools import cached_property
from typing import Any

import numpy as np

from algorithms.pram import NONE, ceil_log2
from algorithms.pram.memory import Values
from algorithms.primitives.bracket_matching import BLANK, CLOSE, OPEN

from ...pictures.examples import STRESSED
from ...pictures.graph_view import VERTEX
from ...pictures.insets.picture import WRITTEN
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.shapes import backdrop, caption
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, numbers, one_of, outline_of
from .glossary import EREW, SEGMENT, WORK
from .rows import MOST_COLUMNS, Columns, text_box
from .segments import SEGMENT_BOX, segment_tree

MATCHED = Style("green", 0.14, 1.5, meaning="matched earlier")
MEETS = WRITTEN._replace(meaning="matched in this merge")
STRAY = Style("alert", 0.14, 2.4, dashed=True, meaning="has no mate")
MOST_LEVELS = 5
ARRAYS = ("sign", "closers", "openers", "mate")


class StartSegments(PrimitiveStep["BracketsLesson"]):
    path = ("bracket-matching", "start")
    number = "1"
    title = "Each bracket is a segment"

    def narration(self) -> Story:
        return Story(
            "Each bracket is a segment of its own, and counts itself as one unmatched closer "
            "or opener.",
            ARRAYS,
        )

    def reason(self) -> Reason:
        return Reason(
            "What a segment leaves unmatched is always closers and then openers, since an "
            "opener before a closer would find a mate. So two counts describe it.",
            "Every bracket has its own processor, which looks at that bracket alone.",
        )


class MergeSegments(PrimitiveStep["BracketsLesson"]):
    path = ("bracket-matching", "merge")
    title = (
        "Neighbouring segments merge: the k-th last opener on the left meets the k-th closer on "
        "the right"
    )
    indent = 1
    stand_in = bounds.MERGING

    def narration(self) -> Story:
        frame = self.frame
        merged, met = f"Segments merge to length {2**frame.iteration:,}", changed(frame, "mate")
        if not met:
            return Story(
                f"{merged}, but no opener on a left side faces a closer on the right.", ARRAYS
            )
        return Story(
            f"{merged}, which matches {counted(len(met) // 2, 'pair')}, such as {met[0]} with "
            f"{frame['mate'][met[0]]}.",
            ARRAYS,
        )

    def reason(self) -> Reason:
        frame = self.frame
        fast = (
            "All borders are handled at once, and the segments double to "
            f"{2**frame.iteration:,}, so there are log n merges."
        )
        if frame.result and frame.result["balanced"]:
            why = (
                "The last segment is the whole string, and both its counts are 0. Each merge "
                "paired brackets from the border outwards, just as a stack would."
            )
        elif frame.result:
            closers, openers = (int(frame[name][0]) for name in ("closers", "openers"))
            why = (
                "The last segment is the whole string, so no mate can come from outside. It still "
                f"counts {counted(closers, 'closer')} and {counted(openers, 'opener')}."
            )
        elif frame.iteration == 1:
            why = (
                "A new pair must cross the border, so only an opener on the left and a closer on "
                "the right can meet. What is not matched is passed on."
            )
        elif frame.iteration == 2:
            why = (
                "Each leftover bracket knows its turn: how many of its kind are nearer to the "
                "border. Mates have the same turn, so they find each other without a search."
            )
        else:
            why = (
                "The two counts tell how many pairs meet: the fewer of left openers and right "
                "closers. Every bracket keeps its own copy of them, so EREW is enough."
            )
        return Reason(why, fast)

    def idea(self) -> Idea | None:
        """Draw the merge in which most pairs meet: any in iteration 2, and later one of several."""
        frame = self.frame
        if frame.iteration == 1:
            return None
        width, mate, sign = 2**frame.iteration, frame["mate"], frame["sign"]
        met = np.array(changed(frame, "mate"), int)
        brackets = np.bincount(met // width, minlength=1)
        if brackets.max() < (2 if frame.iteration == 2 else 4):
            return None
        lemma = (
            "Leave out what each half has matched already. Then the left half ends in openers and "
            "the right half starts with closers. They pair off from the border outwards: first "
            "with first, second with second."
        )
        start = int(brackets.argmax()) * width
        is_left_over = (frame.before("mate") == NONE) & (sign != BLANK)
        shown = (start + np.flatnonzero(is_left_over[start : start + width])).tolist()
        if len(shown) > 10:
            return Idea(lemma)
        middle, things = start + width // 2, list[Thing]()
        for k, j in enumerate(shown):
            x, style = 40 * k + 60 * (j >= middle), VERTEX if mate[j] == NONE else STRESSED
            things += [
                text_box(f"b{j}", x, 60, "(" if sign[j] == OPEN else ")", style),
                caption(f"at{j}", x, 84, str(j)),
            ]
            if j < mate[j]:
                rise = 6 + 14 * (shown.index(mate[j]) - k + 1) // 2
                things.append(Edge(f"b{j}", f"b{mate[j]}", STRESSED, bend=-rise - 8))
        x = 40 * sum(j < middle for j in shown) + 10
        things += [
            caption("border", x, 60, "border", font=12),
            Node("top", x, 10, "", Style(width=0), 1, 1),
        ]
        title = "What two halves had left over"
        return Idea(lemma, (Panel(title, "", tuple(things)),))

    @asks("mate")
    def which_mate(self) -> Question | None:
        frame = self.frame
        met, sign = changed(frame, "mate"), frame["sign"]
        if frame.iteration == 1 or not met or len(sign) > MOST_COLUMNS:
            return None
        j, mate = met[0], int(frame["mate"][met[0]])
        return one_of(
            f"Which closer will this merge give to the opener at {j}?",
            "Unmatched brackets pair off from the border of the two halves outwards.",
            Candidates("i", {k: str(k) for k in range(j, len(sign)) if sign[k] == CLOSE}),
            mate,
            f"The closer at {mate} is the first with everything between it and {j} matched.",
            lambda k: (
                f"The closer at {k} still has no mate after this merge."
                if frame["mate"][k] == NONE
                else f"The closer at {k} belongs to the opener at {frame['mate'][k]}."
            ),
        )


class BracketsLesson(PrimitiveLesson):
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
    obvious = (
        "One processor pushes each opener on a stack, and pops one for each closer. The top of the "
        "stack depends on everything before, so it goes one bracket at a time."
    )
    plan = (
        "Match within short segments, all at once. Then merge neighbours, and match only what "
        "they have left over: {bound}."
    )
    terms = (WORK, SEGMENT, EREW)
    outline = outline_of(
        "MATCH",
        "Give each bracket its mate's position",
        bounds.MATCHING,
        StartSegments.line(),
        Line("2", "Repeat log n times:"),
        MergeSegments.line(),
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
                    f"segment{j}", nodes[j : j + 2**level], SEGMENT_BOX, 2.5 if level else 2
                )._replace(h=48)
            )
        for j in (j for j in shown if j < mate[j] < columns.count):
            rise = round(20 + 0.42 * columns.pitch * int(mate[j] - j))
            things.append(Edge(f"b.{j}", f"b.{mate[j]}", styles[j]._replace(width=2), bend=-rise))
        return Panel("The brackets", columns.note, tuple(things))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        stray = np.flatnonzero(frame["mate"][: self.n] == NONE)
        text = (
            f"One segment is left, and it leaves nothing unmatched: {counted(self.n // 2, 'pair')} "
            f"in all. The first bracket's mate is at {result['mates'][0]}."
        )
        if not result["balanced"]:
            text = (
                f"One segment is left, and it leaves {counted(len(stray), 'bracket')} without a "
                f"mate, at {numbers(stray, 5)}."
            )
        text += " The form “paper” does this by blocks, with O(n) work."
        verdict = "Yes: balanced" if result["balanced"] else "No: not balanced"
        return Story(text, ("sign", "mate")), Verdict(result["balanced"], verdict)
