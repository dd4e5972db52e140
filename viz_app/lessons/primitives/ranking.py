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
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import changed, outline_of, step_of
from .charts import BAR, skyline
from .reasons.orders import RankingReasons
from .rows import FINAL, MOST_COLUMNS, Columns

DONE = FINAL._replace(meaning="knows its rank")


class RankingLesson(RankingReasons):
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
    outline = outline_of(
        "RANK",
        "Find each item's distance from the end",
        bounds.RANKING,
        Line("1", "Link to the next item; rank := 1, or 0 at the end", (step, "start")),
        Line("2", "Repeat log n times, where there is a link:"),
        Line(
            "",
            "Add the linked item's rank, and take over its link",
            (step, "jump"),
            1,
            stand_in=bounds.WYLLIE,
        ),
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
            done = self._done(frame)[self.order]
            ranks, items = frame["rank"][self.order], np.array(self.order)
            side = skyline("rank, along the list", ranks, lambda j: DONE if done[j] else BAR, items)
        return View(self._in_order(frame), side, shows_primitive=True)

    def _done(self, frame: Frame) -> Values:
        """An item learns that its rank is final when its link runs out, or the rounds do."""
        is_over = frame.snapshot.round == 1 + ceil_log2(max(self.n - 1, 1))
        done: Values = ((frame["link"] == NONE) | is_over) & bool(frame.path)
        return done

    def _item(self, frame: Frame, i: int, x: float, y: float, w: float) -> Node:
        style = DONE if self._done(frame)[i] else RESTING
        return Node(f"item{i}", x, y, str(i), style, w, min(w, 30), "round", 13, (f"i{i}",))

    def _links(self, frame: Frame, items: Sequence[int]) -> list[tuple[int, int, Style]]:
        link = frame["link" if frame.path else "next"]
        style = JUMPED if step_of(frame) == "jump" else POINTER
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

    def story(self, frame: Frame) -> Story:
        arrays, done = ("link", "rank"), int(self._done(frame).sum())
        if step_of(frame) == "start":
            return Story(
                "Each item links to the next one and starts with the rank 1. An end has no link, "
                "and the rank 0.",
                arrays,
            )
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

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        head = int(np.argmax(result["ranks"]))
        text = (
            f"Every item knows its distance from the end. Item {head} is "
            f"{counted(result['ranks'][head], 'step')} from item {result['ends'][head]}, and "
            f"found that in {counted(frame.snapshot.round, 'round')}."
        )
        return Story(text, ("next", "rank", "end")), Verdict(
            True, f"{counted(len(set(result['ends'])), 'list')} ranked"
        )
