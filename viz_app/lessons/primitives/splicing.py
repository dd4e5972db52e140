"""Anderson and Miller's list ranking: queues that drain, and the film run backwards."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.splicing import queues_for
from algorithms.primitives.standalone.arrays import ITEM
from algorithms.primitives.standalone.inputs import chains

from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING, WAITING, WRITTEN
from ...pictures.insets.pointers import pointer
from ...pictures.insets.queues import END, LINK, RANKED, Board, links_of, queues_panel, style_of
from ...pictures.insets.shrinking import Shrinking
from ...scene.model import CANVAS, Hint, Node, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import outline_of
from .charts import MOST_BARS, spread, work_chart
from .ranking import RankingLesson
from .reasons.splicing import SplicingReasons
from .rows import MOST_COLUMNS, Columns
from .splicing_ideas import run_of
from .splicing_stories import story_of

QUEUES, IN_ORDER = "The queues", "In the order of the list"
_TOP, _FLOOR = 92, CANVAS[1] - 16  # of the list, and of the items that left it first


def _level(run: Shrinking | None, v: int) -> float:
    if not run or not run.is_out[v]:
        return _TOP
    return round(_FLOOR - (_FLOOR - _TOP - 26) * int(run.left_at[v]) / len(run.log), 1)


class SplicingLesson(SplicingReasons):
    algorithm = step = "list-ranking"
    setting: ClassVar = {"primitives": "paper"}
    title = "List ranking with linear work"
    paper = "Anderson and Miller, Deterministic parallel list ranking"
    problem = (
        "Each item of a linked list must find its distance from the end, with no more work than a "
        "walk along it, up to a constant. Most items are spliced out, and put back once the rest "
        "are ranked."
    )
    samples = ("rulers-list", *RankingLesson.samples)
    loaded = ("next",)
    purposes: ClassVar = {"next": ArrayPurpose("next item", "Ranking the list")}
    outline = outline_of(
        "RANK",
        "Shrink the list, rank it, and grow it back",
        bounds.SPLICING,
        Line("1", "Link both ways; make queues of log n items", (step, "start")),
        Line("2", "Repeat log n times:"),
        Line("2a", "Each head becomes alone, ruler or subject", (step, "decide"), 1),
        Line("2b", "Each ruler splices out one subject", (step, "absorb"), 1),
        Line("2c", "A head that is alone splices itself out", (step, "leave"), 1),
        Line("3", "Count the survivors; if too many, go to 2", (step, "count")),
        Line("4", "Give each survivor a processor", (step, "gather")),
        Line("5", "Rank the survivors by pointer jumping", (step, "jump")),
        Line("6", "Undo the splices, last first, adding ranks", (step, "restore")),
    )

    @cached_property
    def order(self) -> list[int]:
        return [item for chain in sorted(chains(self.input), key=len) for item in chain]

    def task(self) -> str:
        _, Q = queues_for(self.n)
        return (
            f"How far is each of {counted(self.n, 'item')} from the end of its list? Most rounds "
            f"get only {counted(Q, 'processor')}, one for each column."
        )

    def view(self, frame: Frame) -> View:
        if not frame.path:
            return View(self._input_queues(), self._in_order(None), shows_primitive=True)
        run = run_of(frame)
        main = queues_panel(self.G, run, QUEUES)
        if frame.result:
            return View(main, work_chart(self.runs, frame.snapshot.round), shows_primitive=True)
        return View(main, self._in_order(run), shows_primitive=run.doing != "count")

    def _mark(self, run: Shrinking | None, v: int) -> Style:
        if run:
            return style_of(run, v)
        return END if self.input[v] == NONE else RESTING

    def _input_queues(self) -> Panel:
        board = Board(self.G, ITEM, self.n, queues_for(self.n)[0])
        things: list[Thing] = [board.item(v, self._mark(None, v)) for v in board.items]
        things += board.arrows({v: (self.input[v], LINK) for v in board.items})
        return Panel(QUEUES, board.note or "The items in the order of memory.", tuple(things))

    def _in_order(self, run: Shrinking | None) -> Panel:
        """An item that leaves drops to the level of its round, and rises when it comes back."""
        if self.n > MOST_COLUMNS:
            return self._in_outline(run)
        columns = Columns(self.n, [self.n - 1], gutter=32)
        w, font = round(min(0.8 * columns.pitch, 30), 1), 13 if columns.pitch > 30 else 11
        things: list[Thing] = [*self._ranks(run, columns)] if run else []
        link = run.link if run else self.input
        styles = links_of(run) if run else dict.fromkeys(self.order, LINK)
        for k, v in enumerate(self.order):
            at, style = (columns.x(k), _level(run, v)), self._mark(run, v)
            things.append(Node(f"item{v}", *at, str(v), style, w, w, "round", font, (f"i{v}",)))
            if run and run.is_out[v]:
                things.append(pointer(f"item{v}", f"item{link[v]}", LINK._replace(dashed=True)))
            elif v in styles and link[v] != NONE:
                rise = min(16 + columns.pitch * (self.order.index(link[v]) - k) / 4, 46)
                things.append(pointer(f"item{v}", f"item{link[v]}", styles[v], -round(rise, 1)))
        note = "The machine does not know this order."
        if run and run.is_out.any():
            note = "Below it lie the items that have left: the later, the higher."
        return Panel(IN_ORDER, note, tuple(things))

    def _in_outline(self, run: Shrinking | None) -> Panel:
        """The same for a long list, with a bar for an item."""
        items = [self.order[k] for k in spread(self.n, MOST_BARS)]
        pitch, bars = (CANVAS[0] - 12) / len(items), []
        for k, v in enumerate(items):
            at, style = (round(6 + pitch * (k + 0.5), 1), _level(run, v)), self._mark(run, v)
            style = style._replace(fill=max(2 * style.fill, 0.5), width=1, dashed=False)
            size = (round(0.7 * pitch, 1), 18)
            bars.append(Node(f"item{v}", *at, "", style, *size, "box", refs=(f"i{v}",), tip=str(v)))
        some = f"{len(items)} of {self.n:,} items. " * (len(items) < self.n)
        return Panel(IN_ORDER, f"{some}An item drops when it is spliced out.", tuple(bars))

    def _ranks(self, run: Shrinking, columns: Columns) -> list[Node]:
        row = [caption("rank", 16, 18, "rank", font=11)]
        for cell, v in zip(
            columns.row("rank", 18, run.rank[self.order].tolist()), self.order, strict=True
        ):
            style, hint = RESTING, None
            if run.rank[v] != run.old_rank[v] and run.doing != "start":
                style = WRITTEN
                hint = Hint(origin=f"rank.{self.order.index(run.before['link'][v])}")
            if run.is_final[v]:
                style = RANKED
            elif run.is_out[v]:
                style = WAITING
            row.append(cell._replace(style=style, refs=(f"i{v}",), hint=hint))
        return row

    def story(self, frame: Frame) -> Story:
        return Story(story_of(run_of(frame)), ("link", "rank"))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        first = int(np.argmax(result["ranks"]))
        text = (
            f"{story_of(run_of(frame))} Now every item knows its rank: item {first} is "
            f"{counted(result['ranks'][first], 'step')} from item {result['ends'][first]}."
        )
        ranked = f"{counted(len(set(result['ends'])), 'list')} ranked"
        return Story(text, ("next", "rank", "end")), Verdict(True, ranked)
