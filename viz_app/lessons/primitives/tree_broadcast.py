"""Broadcast with linear work: the colours of the values rise through a tree, and come down."""

from functools import cached_property
from typing import Any, ClassVar

from algorithms.pram import NONE

from ...pictures.insets import ArrayPurpose
from ...scene.model import Verdict
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import changed, outline_of
from .charts import work_chart
from .doubling import BroadcastLesson
from .reasons.tree_broadcast import TreeBroadcastReasons, said


class TreeBroadcastLesson(TreeBroadcastReasons):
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
    outline = outline_of(
        "BROADCAST",
        "Fill each empty cell from the nearest value to its left",
        bounds.TREE_BROADCAST,
        Line("1", "For each level, from the leaves up:"),
        Line("", "Each node keeps the last value below it", (step, "up"), 1),
        Line("2", "For each level, from the root down:"),
        Line("", "Each node learns the last value before it", (step, "down"), 1),
        Line("3", "Each empty cell takes the last value before it", (step, "fill")),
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

    def story(self, frame: Frame) -> Story:
        sweep = self.sweep(frame)
        h, j = sweep.height, sweep.example
        arrays = tuple(array.name for array in sweep.arrays[:-1][max(h - 1, 0) : h + 2])
        node, value = f"the node over {self.name(h, j)}", said(sweep.new[h][j])
        if sweep.is_falling:
            return Story(
                f"Down to level {h}: {node} gets {value}. {self.why_handed(sweep, j)}", arrays
            )
        return Story(f"Up to level {h}: {node} keeps {value}. {self.why_kept(sweep, j)}", arrays)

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
