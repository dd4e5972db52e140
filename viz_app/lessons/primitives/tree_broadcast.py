"""Broadcast with linear work: the colours of the values rise through a tree, and come down."""

from functools import cached_property
from typing import Any, ClassVar

from algorithms.pram import NONE

from ...pictures.examples import draw_example
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.broadcast_tree import Sweep
from ...scene.model import Node, Panel, Verdict
from ...scene.question import Question
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, changed, one_of, outline_of
from .broadcast import BroadcastLesson
from .charts import Span, work_chart
from .glossary import EREW, ROUND, WORK


def value_text(value: int) -> str:
    return "nothing" if value == NONE else str(value)


def _drawing(title: str, places: str, edges: str) -> Panel:
    """Draw an example like the tree: a name that ends in ".before" is a disc, any other a box."""
    things = (
        thing._replace(shape="box")
        if isinstance(thing, Node) and not thing.id.endswith(".before")
        else thing
        for thing in draw_example(places, edges).things
    )
    return Panel(title, "", tuple(things))


class SweepStep(PrimitiveStep["TreeBroadcastLesson"]):
    """One level of either sweep. Its words follow one node, the example."""

    @cached_property
    def sweep(self) -> Sweep:
        return self.lesson.sweep(self.frame)

    @property
    def node(self) -> str:
        """The example, named by the cells below it."""
        h, j = self.sweep.height, self.sweep.example
        return f"the node over {Span(range(j << h, min((j + 1) << h, self.n)), NONE).name}"

    @property
    def value(self) -> int:
        """The value that this round gives the example."""
        return int(self.sweep.new[self.sweep.height][self.sweep.example])

    @property
    def arrays(self) -> tuple[str, ...]:
        h = self.sweep.height
        return tuple(array.name for array in self.sweep.arrays[:-1][max(h - 1, 0) : h + 2])

    def which_value(self, verb: str, where: str, why: str) -> Question | None:
        values = sorted({NONE, *self.lesson.input})
        if len(values) > 8 or self.value == NONE:
            return None
        return one_of(
            f"What will {self.node} {verb}?",
            f"A node is to have the last value {where} it.",
            Candidates("value", {k: value_text(value) for k, value in enumerate(values)}),
            values.index(self.value),
            why,
            lambda k: (
                f"Some cell {where} the node has a value."
                if values[k] == NONE
                else f"That is not the last value {where} the node."
            ),
        )


class KeepLastValue(SweepStep):
    path = ("broadcast", "up")
    title = "Each node keeps the last value below it"
    indent = 1

    def narration(self) -> Story:
        kept = f"{self.node} keeps {value_text(self.value)}"
        return Story(f"Up to level {self.sweep.height}: {kept}. {self._why()}", self.arrays)

    def _why(self) -> str:
        sweep, j = self.sweep, self.sweep.example
        left, *right = map(int, sweep.old[sweep.height - 1][2 * j : 2 * j + 2])
        if not right:
            return "It has only one child."
        if right[0] != NONE:
            return (
                f"That is its right child's value{f', which comes after {left}' * (left != NONE)}."
            )
        return "Both its children are empty." if left == NONE else "Its right child is empty."

    def reason(self) -> Reason:
        why = (
            "A node's children cover neighbouring stretches, so the right one's value is the "
            f"later. Of up to {2**self.sweep.height:,} cells, only that one matters further on."
        )
        if self.sweep.height == 1:
            why = (
                "Cells further right can only need the last value of a pair, since it hides "
                "the one before. No two processors share a cell, as the EREW model demands."
            )
        return Reason(why, "A whole level works at once, and it is about half as wide as the last.")

    def idea(self) -> Idea | None:
        if self.frame.iteration != 1:
            return None
        return Idea(
            "The last value of two stretches is the right one's, unless that has none. So a node "
            "needs to look only at its two children, however many cells lie below it.",
            (
                _drawing("The right child wins", "b.2:45,0* a:10,60 b:80,60*", "a-b.2 b»b.2"),
                _drawing("unless it is empty", "a.2:45,0* a:10,60* ·:80,60", "a»a.2 ·-a.2"),
            ),
        )

    @asks("value below")
    def which_is_kept(self) -> Question | None:
        return self.which_value("keep", "below", self._why())


class LearnValueBefore(SweepStep):
    path = ("broadcast", "down")
    title = "Each node learns the last value before it"
    indent = 1

    def narration(self) -> Story:
        given = f"{self.node} gets {value_text(self.value)}"
        return Story(f"Down to level {self.sweep.height}: {given}. {self._why()}", self.arrays)

    def _why(self) -> str:
        sweep, j = self.sweep, self.sweep.example
        h = sweep.height
        if sweep.new[h][j] == NONE:
            return "No cell before it has a value."
        if sweep.source(j) == (h, j - 1):
            hidden = sweep.old[h + 1][j // 2]
            nearer = f", which hides the parent's {hidden}" * int(
                hidden not in (NONE, sweep.new[h][j])
            )
            return f"That is from its left sibling{nearer}."
        reason = "its left sibling is empty" if j % 2 else "both start at the same cell"
        return f"That comes from its parent, since {reason}."

    def reason(self) -> Reason:
        why = (
            "Each parent knew the last value before its own cells. Only its left child's cells lie "
            "between that and its right child, and the way up has left their last value there."
        )
        if self.frame.iteration == 1:
            why = (
                "Nothing lies before the root, nor before its left child. Before its right child "
                "lie just the left child's cells, whose last value the way up has found."
            )
        return Reason(
            why, "All parents of a level hand down at once, and only they have processors."
        )

    def idea(self) -> Idea | None:
        if self.frame.iteration != 2:
            return None
        return Idea(
            "Let x be the last value before a node. Its left child starts at the same cell, and "
            "gets x. Before its right child lie the left child's cells too, and a value there is "
            "nearer than x.",
            (
                _drawing(
                    "The left child's box has a: that hides x",
                    "x.before:60,0 x.l.before:0,70 a:25,70* a.before:120,70*",
                    "x.before>x.l.before a»a.before x.before-a.before",
                ),
                _drawing(
                    "Its box is empty: x passes",
                    "x.before:60,0* x.l.before:0,70 ·:25,70 x.r.before:120,70*",
                    "x.before>x.l.before x.before»x.r.before",
                ),
            ),
        )

    @asks("value before")
    def which_is_told(self) -> Question | None:
        return self.which_value("be told", "before", self._why())


class FillEmptyCells(LastStep["TreeBroadcastLesson"]):
    path = ("broadcast", "fill")
    number = "3"
    title = "Each empty cell takes the last value before it"

    def reason(self) -> Reason:
        return Reason(
            "The last value before an empty cell is the nearest one to its left. Each level "
            "took at most a round up and one down: O(log n) rounds, and about 2n work.",
            "Each parent fills its own two cells, and all do so at once.",
        )


class TreeBroadcastLesson(PrimitiveLesson):
    algorithm = step = "broadcast"
    setting: ClassVar = {"primitives": "paper"}
    title = "Broadcast by a tree"
    paper = "Ladner and Fischer, Parallel prefix computation"
    problem = (
        "Hand each value on to all the empty cells that follow it. A sweep up a balanced tree and "
        "a sweep down take about twice the rounds of doubling, but only linear work."
    )
    samples = BroadcastLesson.samples[::-1]
    watch: ClassVar = {"one-value": "One cell knows the value. It rises, and comes down to all."}
    purposes: ClassVar = {"A": ArrayPurpose("last value", "Filling the empty cells")}
    obvious = (
        "One processor carries the value along in n rounds. Doubling, where each cell copies from "
        "1, 2, 4, … cells back, is fast but needs n processors in every round."
    )
    plan = (
        "Go up a balanced tree to find the last value below each node. Then go down, and tell each "
        "node the last value before it: {bound}."
    )
    terms = (ROUND, WORK, EREW)
    outline = outline_of(
        "BROADCAST",
        "Fill each empty cell from the nearest value to its left",
        bounds.TREE_BROADCAST,
        Line("1", "For each level, from the leaves up:"),
        KeepLastValue.line(),
        Line("2", "For each level, from the root down:"),
        LearnValueBefore.line(),
        FillEmptyCells.line(),
    )

    def task(self) -> str:
        empty = counted(self.input.count(NONE), "empty cell")
        return (
            f"Can {empty} learn the nearest value to the left in few rounds, with only O(n) work?"
        )

    @cached_property
    def runs(self) -> dict[str, list[int]]:
        return {
            "By doubling": self.lookahead_with(primitives="simple").works,
            "By a tree": self.lookahead.works,
        }

    def view(self, frame: Frame) -> View:
        main = self.sweep(frame).panel("A balanced tree over the cells", with_example=True)
        return View(main, work_chart(self.runs, frame.snapshot.round), shows_primitive=True)

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        sweep, filled, left = self.sweep(frame), changed(frame, "A"), result["cells"].count(None)
        text = "No empty cell has a value anywhere before it." if left else "No cell was empty."
        if filled:
            j = sweep.example if sweep.example in filled else filled[-1]
            giver = "its left neighbour" if sweep.source(j) == (0, j - 1) else "its parent"
            text = (
                f"The last round fills {counted(len(filled), 'empty cell')}: A[{j}] takes "
                f"{frame['A'][j]} from {giver}. A cell that had a value keeps it."
            )
        return Story(text, ("A",)), Verdict(True, f"{self.n - left:,} of {self.n:,} cells filled")

    def sweep(self, frame: Frame) -> Sweep:
        return Sweep(self.G, frame.snapshot, frame.snapshot.stack[0])
