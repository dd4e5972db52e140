"""Cole's merge sort: a wave of doubling lists climbs the tree, and one place is followed."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar

from algorithms import InputError
from algorithms.pram import ceil_log2
from algorithms.primitives.merge_sort import PLACE
from algorithms.primitives.merge_tree import merge_stages

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.merge_state import OFFERS, Merging, Spot
from ...pictures.insets.merge_tree import SORTED, key_text, merge_tree
from ...scene.model import Choice, Entry, Verdict
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted, listing, shortened
from . import bounds
from .base import numbers, outline_of, step_of
from .charts import skyline
from .merge_ideas import merging_of
from .reasons.merging import MergeSortReasons
from .splits import SplitView, span_of

MOST_ENTRIES = 80  # places of a stage that a list offers


class MergeSortLesson(MergeSortReasons):
    algorithm = "merge-sort"
    title = "Cole's merge sort"
    paper = "Cole, Parallel merge sort"
    problem = (
        "Sort n values in O(log n) rounds, with all heights of a merge tree at work together. Each "
        "merge of a few samples guides the next, of twice as many."
    )
    samples = ("sixteen-values", "sixty-four-values", "eleven-values")
    watch: ClassVar = {"eleven-values": "Five copies of ∞ pad the eleven values to sixteen."}
    purposes: ClassVar = {"A": ArrayPurpose("value", "Sorting")}
    outline = outline_of(
        "MERGE SORT",
        "Merge finer and finer samples, at several heights at once",
        bounds.MERGE_SORT,
        Line("1", "Make each value a leaf; pad with ∞ to a power of two", ("sort", "start")),
        Line("2", "In each stage, at every node whose children have samples:"),
        Line(
            "",
            "Merge every 4th value of each child; once it has finished, every 2nd, then all",
            ("sort", "stage"),
            1,
            remark="Cole guides each merge by cross ranks: for each value, how many of another "
            "list come before it. Here padding to a power of two makes the counts exact, so a "
            "place needs only one old split and two tests.",
        ),
        Line("3", "Copy out the root's list", ("sort", "finish")),
    )

    def set_up(self) -> None:
        super().set_up()
        if word := self.options.get("place"):
            if not re.fullmatch("[0-9]{1,6}(-[0-9]{1,6}){2}", word):
                raise InputError(
                    f"place={shortened(word, 20)} is not a height, a node and a place, as in 3-1-5."
                )
            height, node, k = map(int, word.split("-"))
            self.chosen = Spot(height, node - 1, k)

    def focus(self, frame: Frame) -> Mapping[str, range]:
        if not frame.path or not (merging := merging_of(frame, self.chosen)).heights:
            return {}
        return {PLACE: range(merging.example_number, merging.example_number + 1)}

    def task(self) -> str:
        return (
            f"Sort {counted(self.n, 'value')} up this tree. Each node is to hold the values below "
            "it, in order, so the root will hold the answer."
        )

    def view(self, frame: Frame) -> View:
        merging = merging_of(frame, self.chosen)
        main = merge_tree(self.G, merging, "The merge tree", follows=True)
        if merging.heights:
            side = SplitView(self.G, merging).panel()
        elif merging.is_over:
            order = frame["order"]
            side = skyline("The values, in order", frame["A"][order], lambda _: SORTED, order)
        else:
            side = skyline("The values" if frame.path else "The input", frame["A"])
        return View(main, side, self._places(merging), shows_primitive=True)

    def _places(self, merging: Merging) -> Choice | None:
        if not 0 < merging.stage.cells <= MOST_ENTRIES or merging.is_over:
            return None
        entries = (
            Entry(
                f"{key_text(self.G, merging, item)}, height {h}",
                ("place", Spot(h, node, k).word),
                (h, node, k) == merging.example[:3],
            )
            for h in merging.heights
            for node, items in enumerate(merging.lists(h).tolist())
            for k, item in enumerate(items, 1)
        )
        return Choice("Follow", tuple(entries))

    def story(self, frame: Frame) -> Story:
        if step_of(frame) == "start":
            more = 2 ** ceil_log2(self.n) - self.n
            padding = f" Padding with {more:,} × ∞ fills the tree." * bool(more)
            return Story(f"Each value is a leaf: a finished list of one.{padding}", ("A",))
        merging = merging_of(frame, self.chosen)
        return Story(f"{self._wave(merging)} {self._place(merging)}", ("A",))

    def _wave(self, merging: Merging) -> str:
        heights = merging.heights
        lengths = [f"{merging.stage.length(h):,}" for h in heights]
        if len(heights) > 1:
            return (
                f"Heights {listing(map(str, heights), 5)} merge at once, into lists of "
                f"{listing(lengths, 5)}."
            )
        step, who = merging.offered_to(heights[0]), f"Each node of height {heights[0]}"
        return (
            f"{'The root' if heights[0] == merging.top else who} merges {OFFERS[step]} of its "
            f"children's values into a list of {lengths[0]}."
        )

    def _place(self, merging: Merging) -> str:
        example, split = merging.example, merging.example_split
        tests = []
        for x in example.compared(split):
            left, right = (key_text(self.G, merging, item) for item in example.rivals(x) or ())
            tests.append(f"{left} {'≤' if x <= split else '>'} {right}")
        item = merging.lists(example.height)[example.node, example.k - 1]
        found = f"; as {listing(tests)}, it is {split:,}" if len(example.candidates) > 1 else ""
        return (
            f"The split of place {example.k:,}, on the right, must be "
            f"{span_of(example.candidates)}{found}. So that place takes "
            f"{key_text(self.G, merging, item)}."
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        stages = counted(len(merge_stages(ceil_log2(self.n))), "stage")
        text = f"After {stages} the root has the values in order: {numbers(result['sorted'])}."
        return Story(text, ("order", "A")), Verdict(True, f"{counted(self.n, 'value')} sorted")
