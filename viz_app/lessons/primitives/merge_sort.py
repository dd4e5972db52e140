"""Cole's merge sort: a wave of doubling lists climbs the tree, and one place is followed."""

import re
from collections.abc import Mapping
from typing import Any, ClassVar

from algorithms import InputError
from algorithms.pram import ceil_log2
from algorithms.primitives.merge_sort import PLACE
from algorithms.primitives.merge_tree import merge_stages

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import STRESSED
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.merge_state import OFFERS, Merging, Spot
from ...pictures.insets.merge_tree import (
    FROM_LEFT,
    FROM_RIGHT,
    IDLE,
    SAMPLE,
    SORTED,
    SPENT,
    key_text,
    merge_tree,
)
from ...scene.model import Choice, Edge, Entry, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.scene import Term
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted, listing, shortened
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, numbers, outline_of
from .charts import skyline
from .glossary import CREW, ROUND, WORK
from .splits import SplitView, signed, span_of

MOST_ENTRIES = 80  # places of a stage that a list offers
LINK = Style("orange", width=2)
TERMS = (
    Term("sample", "A value that a child offers its parent: every 4th, every 2nd, or each."),
    Term("split", "Of place k in a merged list: how many of the first k come from the left."),
)


def merging_of(frame: Frame, chosen: Spot | None = None) -> Merging:
    return Merging(frame.snapshot, frame.snapshot.stack[0], chosen=chosen)


def _row(
    G: DrawnGraph, merging: Merging, name: str, y: float, items: Mapping[int, tuple[int, Style]]
) -> list[Node]:
    """Draw a row of items, given by their columns from 1. Column k has the id `name.k`."""
    values = merging.snapshot.after[merging.keys]
    w = max(text_width(str(value), 13) for value in (values.min(), values.max(), "00"))
    w = round(1.2 * w + 4)
    nodes = [caption(name, -text_width(name, 12) / 2, y, name, font=12)]
    for k, (item, style) in items.items():
        text, style = key_text(G, merging, item), style._replace(meaning="")
        nodes.append(Node(f"{name}.{k}", round(1.2 * w) * k, y, text, style, w, 22, "box", 13))
    return nodes


class MakeLeaves(PrimitiveStep["MergeSortLesson"]):
    path = ("sort", "start")
    number = "1"
    title = "Make each value a leaf; pad with ∞ to a power of two"

    def narration(self) -> Story:
        more = 2 ** ceil_log2(self.n) - self.n
        padding = f" Padding with {more:,} × ∞ fills the tree." * bool(more)
        return Story(f"Each value is a leaf: a finished list of one.{padding}", ("A",))

    def reason(self) -> Reason:
        return Reason(
            "One value alone is sorted. With a power of two as the number of leaves, all "
            "lists of one height will have the same length.",
            "Every leaf has its own processor, and all start at once.",
        )

    def idea(self) -> Idea:
        """Show the length of the lists of each height, in the stages in which it works."""
        top = merging_of(self.frame).top
        lemma = (
            "A node does not wait for its children. It starts on a few samples, and doubles its "
            "list in every stage. So it finishes at most three stages after they do."
        )
        if not 2 <= top <= 5:
            return Idea(lemma)
        things: list[Thing] = [
            caption(f"h{h}", -26, -27 * h, f"height {h}", font=12) for h in range(1, top + 1)
        ]
        for k, stage in enumerate(merge_stages(top), 1):
            style = STRESSED if len(stage.heights) > 1 else VERTEX
            things.append(caption(f"t{k}", 27 * k, 0, str(k), font=12))
            things += (
                Node(f"c{k}.{h}", 27 * k, -27 * h, str(stage.length(h)), style, 23, 21, "box", 13)
                for h in stage.heights
            )
        things.append(caption("stage", -26, 0, "stage", font=12))
        return Idea(lemma, (Panel("The length of a list, stage by stage", "", tuple(things)),))


class MergeSamples(PrimitiveStep["MergeSortLesson"]):
    path = ("sort", "stage")
    title = "Merge every 4th value of each child; once it has finished, every 2nd, then all"
    indent = 1
    remark = (
        "Cole guides each merge by cross ranks: for each value, how many of another list come "
        "before it. Here padding to a power of two makes the counts exact, so a place needs only "
        "one old split and two tests."
    )
    # The reason for a stage in which one height works, by the stage's number t in the algorithm.
    WHY: ClassVar = {
        3: "A node's list is its children's samples, in order. A place's split counts the left "
        "ones up to it, and so tells which sample it takes; a tie goes to the left.",
        5: "A few evenly spaced samples are a sketch of a sorted list. Merging the sketches is "
        "cheap, and shows roughly how the full lists will interleave.",
        6: "Each side offers twice the samples, so an old split about doubles, which leaves four "
        "candidates. Those that need more samples than a side has drop out.",
        7: "The split says which samples fill the first k places, so place k takes the later of "
        "the last two. Places may read one sample at once, but each writes its own cell "
        "(CREW).",
        8: "The left row rises and the right one falls, so the columns say ≤ up to the split and "
        "> after it. Two tests thus pick one of four candidates.",
        10: "The children's lists have just doubled, so every 4th value gives twice the samples. "
        "The old splits guide the merge as before.",
        11: "A finished child has no finer list to come, so it offers twice as many of its values. "
        "Its parent's list doubles just as before.",
    }

    def narration(self) -> Story:
        merging = merging_of(self.frame, self.lesson.chosen)
        return Story(f"{self._wave(merging)} {self._place(merging)}", ("A",), points_at_side=True)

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

    def reason(self) -> Reason:
        merging = merging_of(self.frame)
        stage, heights = merging.stage, merging.heights
        if len(heights) > 1:
            why = (
                f"Height {heights[1]} samples the old lists of height {heights[0]}, from before "
                "this stage. They were unfinished, but sorted, and that is enough for a sketch."
            )
            if stage.t % 2 == 0:
                why = (
                    "Every 4th value of a list that has doubled gives twice the samples, evenly "
                    "spread. So old splits guide a node even while its children are growing."
                )
            return Reason(
                why, "Each working height has only an eighth of the places of the one below."
            )
        fast = "Each place compares at most three pairs, however long its list."
        if stage.length(heights[0]) == 2:
            fast = "Every place of every new list has its own processor, and all merge at once."
        if stage.t == 3 * stage.top > 6:
            why = (
                "The samples are now all the values of two finished lists. So their merge is the "
                "whole input, in order."
            )
        else:
            why = self.WHY.get(stage.t) or self.WHY[11 if stage.t % 3 == 2 else 10]
        return Reason(why, fast)

    def idea(self) -> Idea | None:
        merging = merging_of(self.frame, self.lesson.chosen)
        if merging.stage.t == 8:
            return self._samples_double(merging)
        if merging.stage.t == min(11, 3 * merging.top) > 8:
            return self._four_splits(merging)
        return self._lists_double(merging_of(self.frame)) if merging.stage.t == 12 else None

    def _samples_double(self, merging: Merging) -> Idea:
        """Draw a stage in which the example's finished children offer every second item."""
        G = self.G
        height, node, *_ = merging.example
        drawings = []
        for side, (name, style) in enumerate((("left", FROM_LEFT), ("right", FROM_RIGHT))):
            items = list(enumerate(merging.lists(height - 1)[2 * node + side].tolist(), 1))
            things: list[Thing] = [*_row(G, merging, "list", 0, {k: (v, VERTEX) for k, v in items})]
            for row, y, step in (("old", -44, 4), ("new", 44, 2)):
                offered = {k: (item, style) for k, item in items[step - 1 :: step]}
                things += _row(G, merging, row, y, offered)
                things += (Edge(f"list.{k}", f"{row}.{k}", EDGE, arrow=True) for k in offered)
            drawings.append(Panel(f"Samples of the {name} child", "", tuple(things)))
        return Idea(
            "A child's new samples are twice as dense as its old ones: exactly 2j of them lie up "
            "to old sample j. Padding keeps this exact, since the length of every list is a power "
            "of 2.",
            tuple(drawings),
        )

    def _four_splits(self, merging: Merging) -> Idea:
        """Draw the samples that each side can give to the example's first k places."""
        G = self.G
        _, _, k, a, left, right = merging.example
        b, things = (k - 1) // 2 - a, list[Thing]()
        sides = (("left", left, a, FROM_LEFT), ("right", right, b, FROM_RIGHT))
        for side, (name, samples, share, own) in enumerate(sides):
            styles = (
                [own] * 2 * share + [own._replace(fill=0, dashed=True)] * 2 + [SPENT] * len(samples)
            )
            row = _row(
                G, merging, name, 58 * side, dict(enumerate(zip(samples, styles, strict=False), 1))
            )
            text, last = f"at most 2·{share} + 2 = {2 * share + 2}", row[-1]
            things += [
                *row,
                caption(f"most{side}", last.x + last.w / 2 + 78, last.y, text, own.color),
            ]
            things += (caption(f"{n.id}.old", n.x, n.y - 20, "old", font=12) for n in row[2::2])
        least = f"{k} − {2 * b + 2} = {signed(k - 2 * b - 2)}"
        return Idea(
            f"Why at most four? The new first {k} reach no further than the next old value. So a "
            "side gives at most twice its old share, and the 2 samples up to its next old one. "
            "What the right cannot give must come from the left.",
            (
                Panel(
                    f"The left gives at least {least}, and at most {2 * a + 2}", "", tuple(things)
                ),
            ),
        )

    def _lists_double(self, merging: Merging) -> Idea:
        """Draw a stage in which the example's children have finished, so its old items all stay."""
        height, node, *_ = merging.example
        old, new = (merging.lists(height, old)[node].tolist() for old in (True, False))
        old, new, things = old[:5], new[:12], list[Thing]()  # old place 5 moves to 12 at most
        for name, items, y, pitch in (("old", old, 0, 2), ("new", new, 60, 1)):
            marked = {pitch * r: (v, VERTEX if r % 4 else SAMPLE) for r, v in enumerate(items, 1)}
            row = _row(self.G, merging, name, y, marked)
            things += row
            things += (
                caption(f"{n.id}.j", n.x, y + (22 if y else -22), f"sample {j}", SAMPLE.color, 12)
                for j, n in enumerate(row[4::4], 1)
            )
        for r, item in enumerate(old, 1):
            ends = f"old.{2 * r}", f"new.{new.index(item) + 1}"
            things.append(Edge(*ends, IDLE if r % 4 else LINK, arrow=True))
        return Idea(
            "Old place r moves to a place from 2r to 2r + 2. A parent samples only every 4th "
            "value, so that slip never reaches a further sample. Its samples double exactly too, "
            "and errors do not add up.",
            (Panel("Up to old sample 1 lie exactly 2 new samples", "", tuple(things)),),
        )

    @asks("sampled values")
    def which_values(self) -> Question | None:
        merging = merging_of(self.frame)
        height = merging.heights[-1]
        left, right = merging.lists(height - 1, old=True)[:2].tolist()
        texts = {item: key_text(self.G, merging, item) for item in (*left, *right)}
        if merging.offered_to(height) < 4 or len({*texts.values()}) < len(texts):
            return None

        def place(item: int) -> str:
            k = (left if item in left else right).index(item) + 1
            return f"{texts[item]} is in place {k} of its list."

        options = Candidates("i", {item: text for item, text in texts.items() if item < merging.n})
        taken = merging.lists(height)[0].tolist()
        if max(taken) >= merging.n:
            return None
        who = "the root" if height == merging.top else f"the first node of height {height}"
        return Question(
            f"Which values will {who} hold after the next stage?",
            f"It merges {OFFERS[4]} value of its children's lists, as these are now.",
            options.labels,
            (options.answer(taken, place, place),),
            None,
        )


class CopyOutRoot(LastStep["MergeSortLesson"]):
    path = ("sort", "finish")
    number = "3"
    title = "Copy out the root's list"

    def reason(self) -> Reason:
        return Reason(
            "Any padding sorts last, and is left behind. Each of the log n heights added at "
            "most three stages of O(n) processors: O(log n) rounds, and O(n log n) work.",
            "Every value has its own processor for the copy.",
        )


class MergeSortLesson(PrimitiveLesson):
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
    obvious = (
        "Merge one height after another, and let each value find its place by binary search. That "
        "is log n rounds at each of log n heights."
    )
    plan = (
        "Merge a few samples first, and let each merge guide one of twice as many, so that "
        "heights overlap and nobody searches far: {rounds}."
    )
    terms = (ROUND, WORK, CREW, *TERMS)
    chosen: Spot | None = None  # the place to follow, in the stages that write it
    outline = outline_of(
        "MERGE SORT",
        "Merge finer and finer samples, at several heights at once",
        bounds.MERGE_SORT,
        MakeLeaves.line(),
        Line("2", "In each stage, at every node whose children have samples:"),
        MergeSamples.line(),
        CopyOutRoot.line(),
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

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        stages = counted(len(merge_stages(ceil_log2(self.n))), "stage")
        text = f"After {stages} the root has the values in order: {numbers(result['sorted'])}."
        return Story(text, ("order", "A")), Verdict(True, f"{counted(self.n, 'value')} sorted")
