"""Bitonic sort: the whole network, with the values that have passed through it."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram.memory import Values
from algorithms.primitives.sort import stage_masks

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING, WRITTEN
from ...scene import shapes
from ...scene.model import CANVAS, Edge, Grid, Heading, Hint, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.text import text_width
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, numbers, outline_of
from .charts import BAR, MOST_BARS, skyline, spread
from .glossary import BITONIC, EREW, ROUND, RUN, SLOT, WORK
from .rows import MOST_COLUMNS, heights

MOST_WIRES = 16
KEPT = Style("blue", width=2, meaning="in order: stays")
SWAPPED = Style("orange", width=3, meaning="out of order: swaps")
OTHER = Style("muted", width=1.3, meaning="comparator of another stage")
SORTED_RUN = Style("blue", 0.3, 1.5, meaning="a sorted run of one value")
MOVED = WRITTEN._replace(meaning="value that moved")


class StartInOwnSlots(PrimitiveStep["SortLesson"]):
    path = ("sort", "start")
    number = "1"
    title = "Each value starts in its own slot"

    def narration(self) -> Story:
        return Story("Each value starts in its own slot, as a run of length 1.", ("order", "A"))

    def reason(self) -> Reason:
        return Reason(
            "The rule to keep: after each merge, the slots fall into sorted runs of twice the "
            "length. One value alone is sorted already.",
            "Every slot has its own processor, and all start at once.",
        )


class CompareAndSwap(PrimitiveStep["SortLesson"]):
    path = ("sort", "stage")
    title = "Compare the run's halves mirror-wise; then compare across each half, quarter, …"
    indent = 1
    stand_in = bounds.BITONIC

    def narration(self) -> Story:
        frame = self.frame
        done, arrays = frame.snapshot.round - 1, ("order", "A")
        mask, moved = self.lesson.masks[done - 1], changed(frame, "order")
        run = max(self.lesson.masks[:done]) + 1
        how = f"Slots {mask:,} apart are compared"
        if mask == run - 1 > 1:
            how = f"Runs of {run // 2:,} are compared mirror-wise, first slot with last"
        swaps = "no pair swaps"
        if moved:
            a, b = (frame["A"][frame.before("order")[slot]] for slot in (moved[0], moved[0] ^ mask))
            swaps = f"{a} and {b} swap" + f" ({len(moved) // 2:,} pairs do)" * (len(moved) > 2)
            swaps += ", since equal values keep their first order" * bool(a == b)
        outcome = f" Now every run of {run:,} is sorted." * (mask == 1)
        return Story(f"{how}: {swaps}.{outcome}", arrays)

    def reason(self) -> Reason:
        masks = self.lesson.masks[: self.frame.snapshot.round - 1]
        mask, run = masks[-1], max(masks) + 1
        if run == 2:
            return Reason(
                "A pair in order is a sorted run of 2. No slot is in two pairs, so EREW is enough.",
                "The pairs are fixed in advance, so all are compared at once.",
            )
        if mask == run - 1:
            return Reason(
                "One run rises and the mirrored one falls, so they cross at most once. That puts "
                "the least values into the first half, and leaves each half bitonic.",
                f"All pairs are compared at once, and the runs double to {run:,}, so there are "
                "log n merges.",
            )
        if mask > 1:
            return Reason(
                f"Each stretch of {2 * mask:,} was bitonic, so comparing its halves slot by slot "
                "puts its least values into the first. Both halves are bitonic again.",
                f"The distance halves with each stage, now to {mask:,}, so a merge has at most "
                "log n stages.",
            )
        return Reason(
            "The stages before left no value above one in a later pair of its run. So putting each "
            f"pair in order sorts the whole run of up to {run:,}.",
            "The runs doubled log n times, each time in at most log n stages: O(log² n) rounds."
            if self.frame.result
            else "The distance has halved down to 1, so this merge took only "
            f"{run.bit_length() - 1} stages.",
        )

    @asks("swaps")
    def which_pairs_swap(self) -> Question | None:
        frame = self.frame
        mask, values = frame.snapshot.stack[1].about["mask"], frame["A"][frame.before("order")]
        moved = changed(frame, "order")
        pairs = {i: i ^ mask for i in range(len(values)) if i < i ^ mask < len(values)}
        is_tied = any(values[i] == values[j] for i, j in pairs.items())
        if len(values) > MOST_COLUMNS or is_tied or not moved:
            return None
        names = {i: f"{values[i]} and {values[j]} (slots {i}, {j})" for i, j in pairs.items()}
        options = Candidates("pair", names)
        answer = options.answer(
            moved,
            lambda i: f"{values[i]} comes first, but is the greater.",
            lambda i: f"The lesser, {values[i]}, comes first already.",
        )
        rule = "Each comparator sends the lesser of its two values to the earlier slot."
        return Question(
            "Which pairs swap in the next stage?", rule, options.labels, (answer,), None
        )


class SortLesson(PrimitiveLesson):
    algorithm = "bitonic-sort"
    step = "sort"
    title = "Bitonic sort"
    paper = "Batcher, Sorting networks and their applications"
    problem = (
        "Sort n values by comparisons that are fixed in advance, whatever the values. Each stage "
        "compares disjoint pairs, so it is one round without any conflict."
    )
    samples = ("digits-of-pi", "eleven-values", "countdown")
    watch: ClassVar = {
        "digits-of-pi": "Eight values take three merges, of one, two and three stages."
    }
    purposes: ClassVar = {"A": ArrayPurpose("value", "Sorting")}
    obvious = (
        "Merge sort merges two sorted lists by taking the lesser front value again and again. "
        "Each comparison decides which comes next, so they cannot be made at once."
    )
    plan = (
        "Merge by comparisons that are fixed in advance, many at a time. There are log n merges of "
        "up to log n stages: {bound}."
    )
    terms = (ROUND, WORK, EREW, SLOT, RUN, BITONIC)
    outline = outline_of(
        "BITONIC SORT",
        "Merge sorted runs of doubling length",
        bounds.SORT,
        StartInOwnSlots.line(),
        Line("2", "For runs of 2, 4, 8, … slots:"),
        CompareAndSwap.line(),
    )

    @cached_property
    def masks(self) -> list[int]:
        return list(stage_masks(self.n))

    @cached_property
    def by_stage(self) -> list[Values]:
        """The values in the slots that are drawn, at the start and after each stage."""
        slots = spread(self.n, MOST_BARS)
        return [s.memory["A"][s.memory["order"][slots]] for s in self.lookahead.rounds()]

    def task(self) -> str:
        return (
            f"Sort {counted(self.n, 'value')} with this network. Each comparator takes two "
            "values, and sends the lesser one to the earlier place."
        )

    def view(self, frame: Frame) -> View:
        done = max(frame.snapshot.round - 1, 0)
        order = frame["order"] if frame.path else np.arange(self.n)
        moved = set(changed(frame, "order") if done else ())
        resting = SORTED_RUN if frame.snapshot.round == 1 else BAR
        side = skyline(
            "The values, slot by slot",
            frame["A"][order],
            lambda j: MOVED if j in moved else resting,
            order,
        )
        main = self._network(done) if self.n <= MOST_WIRES else self._heat_map(done)
        return View(main, side, shows_primitive=True)

    def _lanes(self, mask: int) -> list[tuple[int, int, int]]:
        """List the comparators of a stage, each with a lane in which it crosses no other."""
        half = 2 ** (mask.bit_length() - 1)
        return [(i, i ^ mask, i % half) for i in range(self.n) if i < i ^ mask < self.n]

    def _network(self, done: int) -> Panel:
        font = 13 if self.n <= 11 else 11
        w = max(text_width(str(value), font) for value in self.input) + 6
        ys = heights(self.n, 14, CANVAS[1] - 14)
        lanes = [2 ** (m.bit_length() - 1) for m in self.masks]
        boxes = (len(lanes) + 1) * w
        gap = min(max((CANVAS[0] - 8 - boxes) / max(sum(lanes) + len(lanes), 1), 5), 30)
        length = boxes + gap * (sum(lanes) + len(lanes))
        width = max(CANVAS[0], length + 8)
        x, things = (width - length) / 2, list[Thing]()
        for k in range(len(lanes) + 1):
            for i, y in enumerate(ys):
                node = Node(
                    f"s{k}.{i}", round(x + w / 2, 1), y, "", Style(width=0), 1, 1, "box", font
                )
                if k <= done:
                    value = self.by_stage[k][i]
                    style = MOVED if 0 < k == done and value != self.by_stage[k - 1][i] else RESTING
                    slot = i ^ self.masks[k - 1] if k and value != self.by_stage[k - 1][i] else i
                    hint = Hint(origin=f"s{k - 1}.{slot}")
                    node = node._replace(label=str(value), style=style, w=w, h=font + 6, hint=hint)
                things += [
                    node,
                    *[Edge(f"s{k - 1}.{i}", node.id, Style("faint", width=1))] * bool(k),
                ]
            if k < len(lanes):
                things += self._stage(k, k + 1 == done, x + w + gap, gap, ys)
                x += w + gap * (lanes[k] + 1)
        note = f"Stage {done} of {len(lanes)}." if done else "The values run from left to right."
        return Panel("The sorting network", note, tuple(things), (round(width), CANVAS[1]))

    def _stage(self, k: int, is_now: bool, x: float, gap: float, ys: list[float]) -> list[Thing]:
        things: list[Thing] = []
        for i, j, lane in self._lanes(self.masks[k]):
            swaps = self.by_stage[k][i] != self.by_stage[k + 1][i]
            style = OTHER if not is_now else SWAPPED if swaps else KEPT
            dot = Style(style.color, 1)
            things += [
                Node(f"c{k}.{e}", round(x + gap * lane, 1), ys[e], "", dot, 4, 4) for e in (i, j)
            ]
            things.append(Edge(f"c{k}.{i}", f"c{k}.{j}", style))
        return things

    def _heat_map(self, done: int) -> Panel:
        stages = spread(len(self.by_stage), 46)
        low, high = min(self.input), max(self.input)
        shades = np.array(
            [(1 + 8 * (self.by_stage[k] - low) // (high - low + 1)) * (k <= done) for k in stages]
        )
        styles = (Style(width=0), *(Style("blue", k / 8, 0) for k in range(1, 9)))
        rows, columns = ((Heading(),) * size for size in shades.shape)
        w, h = (CANVAS[0] - 10) / len(columns), (CANVAS[1] - 10) / len(rows)
        grid = Grid("", 5, 0, 5, 5, w, h, rows, columns, styles, shapes.letters(shades))
        note = f"Stages run down, and {len(columns)} slots across. Stronger colour is greater."
        return Panel(f"A heat map, to stage {done} of {len(self.masks)}", note, (grid,))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = (
            f"After {counted(len(self.masks), 'stage')} the values are in order: "
            f"{numbers(result['sorted'])}. The same comparators sort every input of this length. "
            "The next lesson, Cole's merge sort, needs only O(log n) rounds."
        )
        return Story(text, ("order", "A")), Verdict(True, f"{counted(self.n, 'value')} sorted")
