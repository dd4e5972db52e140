"""List ranking: the same pointers in the order of the list and in the order of memory."""

from collections.abc import Sequence
from functools import cached_property
from math import cos, sin, tau
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE, ceil_log2
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.inputs import chains

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING, WRITTEN
from ...pictures.insets.pointers import JUMPED, POINTER, pointer
from ...scene.model import CANVAS, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, one_of, outline_of
from .charts import BAR, skyline
from .glossary import EREW, JUMPING, RANK, ROUND, WORK
from .rows import FINAL, MOST_COLUMNS, Columns

DONE = FINAL._replace(meaning="knows its rank")


class LinkToNext(PrimitiveStep["RankingLesson"]):
    path = ("list-ranking", "start")
    number = "1"
    title = "Link to the next item; rank := 1, or 0 at the end"

    def narration(self) -> Story:
        return Story(
            "Each item links to the next one and starts with the rank 1. An end has no link, "
            "and the rank 0.",
            ("link", "rank"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The rule to keep: an item's rank counts the steps to the item that it links to. "
            "Once it has no link, its rank counts the steps to the end.",
            "Every item has its own processor, and needs only its own successor.",
        )


class JumpLinks(PrimitiveStep["RankingLesson"]):
    path = ("list-ranking", "jump")
    title = "Add the linked item's rank, and take over its link"
    indent = 1
    stand_in = bounds.WYLLIE

    def narration(self) -> Story:
        frame = self.frame
        arrays, done = ("link", "rank"), int(self.lesson.knows_rank(frame).sum())
        if not (grown := changed(frame, "rank")):
            return Story(
                "Every item has reached its end already. The rounds allow for one list of n items.",
                arrays,
            )
        old, i = frame.before("rank"), max(grown, key=lambda i: frame["rank"][i])
        ahead = frame.before("link")[i]
        return Story(
            f"Item {i} adds the rank of item {ahead}, {old[i]} + {old[ahead]} = "
            f"{frame['rank'][i]}, and takes over its link. Done so far: {done:,} of {self.n:,}.",
            arrays,
        )

    def reason(self) -> Reason:
        span = 2**self.frame.iteration
        if self.frame.result:
            return Reason(
                f"Each item has counted up to {span:,} steps, and none is more than "
                f"{self.n - 1:,} from its end. With n processors a round the work is n log n; "
                "switch from simple to paper for a way that needs only n.",
                "The links doubled in length in each round, so log n rounds reach the end of any "
                "list.",
            )
        why = (
            f"Two links of {span // 2:,} steps, end to end, make one of {span:,}. So each rank is "
            f"now {span:,}, or the true distance where the end is nearer."
        )
        if span == 2:
            why = (
                "The second link starts where the first ends, so their steps add up. No two items "
                "link to the same one, so EREW is enough."
            )
        return Reason(
            why,
            f"This is pointer jumping: all items jump at once, and links double to {span:,} steps.",
        )

    @asks("link")
    def which_link(self) -> Question | None:
        old, new = self.frame.before("link"), self.frame["link"]
        if len(new) > MOST_COLUMNS or (new == NONE).all():
            return None
        i = int((new != NONE).argmax())
        return one_of(
            f"Which item will item {i} link to after the next jump?",
            "An item takes over the link of the item that it links to.",
            Candidates("i", {j: str(j) for j in range(len(new)) if j != i}),
            int(new[i]),
            f"Item {i} links to {old[i]}, and that links to {new[i]}.",
            lambda j: (
                f"Item {i} links to {j} now, before the jump."
                if j == old[i]
                else f"Item {j} is not two links ahead of item {i}."
            ),
        )


class RankingLesson(PrimitiveLesson):
    algorithm = step = "list-ranking"
    title = "List ranking"
    paper = "Wyllie, The complexity of parallel computations"
    problem = (
        "Each item of a linked list knows only the next one, and must find its distance from the "
        "end. Pointer jumping doubles the reach of every link in each round."
    )
    samples = ("shuffled-list", "two-lists")
    loaded = ("next",)
    purposes: ClassVar = {"next": ArrayPurpose("next item", "Ranking the list")}
    obvious = (
        "One processor walks along the list and counts. Others cannot start in the middle, since "
        "the items lie scattered in memory and nobody knows where the middle is."
    )
    plan = (
        "Every item follows its link and takes over the link that it finds there, adding up the "
        "distances. Links double in length: {bound}."
    )
    terms = (ROUND, WORK, EREW, RANK, JUMPING)
    outline = outline_of(
        "RANK",
        "Find each item's distance from the end",
        bounds.RANKING,
        LinkToNext.line(),
        Line("2", "Repeat log n times, where there is a link:"),
        JumpLinks.line(),
    )

    @cached_property
    def order(self) -> list[int]:
        return [item for chain in sorted(chains(self.input), key=len) for item in chain]

    def task(self) -> str:
        return (
            f"Each of {counted(self.n, 'item')} knows only its successor. How far is each from the "
            "end of its list, without anyone walking along it?"
        )

    def view(self, frame: Frame) -> View:
        if self.n <= MOST_COLUMNS:
            side = self._in_memory(frame)
        else:
            done = self.knows_rank(frame)[self.order]
            ranks, items = frame["rank"][self.order], np.array(self.order)
            side = skyline("rank, along the list", ranks, lambda j: DONE if done[j] else BAR, items)
        return View(self._in_order(frame), side, shows_primitive=True)

    def knows_rank(self, frame: Frame) -> Values:
        """Tell which items know their rank: those whose link has run out, and at the end all."""
        is_over = frame.snapshot.round == 1 + ceil_log2(max(self.n - 1, 1))
        done: Values = ((frame["link"] == NONE) | is_over) & bool(frame.path)
        return done

    def _item(self, frame: Frame, i: int, x: float, y: float, w: float) -> Node:
        style = DONE if self.knows_rank(frame)[i] else RESTING
        return Node(f"item{i}", x, y, str(i), style, w, min(w, 30), "round", 13, (f"i{i}",))

    def _links(self, frame: Frame, items: Sequence[int]) -> list[tuple[int, int, Style]]:
        link = frame["link" if frame.path else "next"]
        style = JUMPED if frame.path and frame.iteration else POINTER
        return [(i, int(link[i]), style) for i in items if link[i] in items]

    def _in_order(self, frame: Frame) -> Panel:
        columns = Columns(self.n, [self.n - 1], gutter=40)
        items = self.order[-columns.count :]
        things: list[Thing] = [caption("items", 20, 170, "item", font=12)]
        things += [self._item(frame, i, columns.x(k), 170, columns.w) for k, i in enumerate(items)]
        for i, target, style in self._links(frame, items):
            reach = items.index(target) - items.index(i)
            things.append(pointer(f"item{i}", f"item{target}", style, -min(14 + 13 * reach, 120)))
        if frame.path:
            styles = {
                k: WRITTEN
                for k, i in enumerate(items)
                if frame["rank"][i] != frame.before("rank")[i]
            }
            name, *ranks = columns.row("rank", 215, frame["rank"][items].tolist(), styles, "rank")
            things += [
                name,
                *(node._replace(refs=(f"i{i}",)) for node, i in zip(ranks, items, strict=True)),
            ]
        note = (
            f"The last {len(items)} of {self.n:,}."
            if len(items) < self.n
            else "The machine does not know this order."
        )
        return Panel("In the order of the list", note, tuple(things))

    def _in_memory(self, frame: Frame) -> Panel:
        things: list[Thing] = []
        for i in range(self.n):
            angle = tau * i / self.n
            at = (
                round(CANVAS[0] / 2 + 170 * sin(angle), 1),
                round(CANVAS[1] / 2 - 132 * cos(angle), 1),
            )
            things.append(self._item(frame, i, *at, 30))
        things += [
            pointer(f"item{i}", f"item{j}", style)
            for i, j, style in self._links(frame, range(self.n))
        ]
        return Panel(
            "In the order of memory",
            "The same links, with the items clockwise by number.",
            tuple(things),
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        head = int(np.argmax(result["ranks"]))
        text = (
            f"Every item knows its distance from the end. Item {head} is "
            f"{counted(result['ranks'][head], 'step')} from item {result['ends'][head]}, and "
            f"found that in {counted(frame.snapshot.round, 'round')}."
        )
        verdict = Verdict(True, f"{counted(len(set(result['ends'])), 'list')} ranked")
        return Story(text, ("next", "rank", "end")), verdict
