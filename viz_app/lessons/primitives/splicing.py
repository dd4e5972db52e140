"""Anderson and Miller's list ranking: the lesson, and the steps after the list has shrunk.

The steps that shrink the list are in `splicing_shrinking`.
"""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.splicing import queues_for
from algorithms.primitives.standalone.arrays import ITEM
from algorithms.primitives.standalone.inputs import chains

from ...pictures.examples import draw_example
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING, WAITING, WRITTEN
from ...pictures.insets.pointers import pointer
from ...pictures.insets.queues import (
    END,
    GONE,
    LINK,
    RANKED,
    WAY_BACK,
    Board,
    links_of,
    queues_panel,
    style_of,
)
from ...pictures.insets.shrinking import Shrinking
from ...scene.model import CANVAS, Hint, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.scene import Term
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, outline_of, which_number
from .charts import MOST_BARS, spread, work_chart
from .glossary import EREW, JUMPING, PREFIX_SUM, WORK
from .list_ranking import RankingLesson
from .rows import MOST_COLUMNS, Columns
from .splicing_shrinking import (
    AbsorbSubjects,
    CountSurvivors,
    DecideRoles,
    LeaveAlone,
    MakeQueues,
    SplicingStep,
    items_with_verb,
    list_row,
    row_arrow,
    run_of,
)

QUEUES, IN_ORDER = "The queues", "In the order of the list"
_TOP, _FLOOR = 92, CANVAS[1] - 16  # of the list, and of the items that left it first
BREAK_EVEN = 600  # items in a random list, from about which this takes less work than jumping
TERMS = (
    Term(
        "head",
        "The item of its queue that a processor is dealing with. It is free until it takes a role.",
    ),
    Term("rank", "An item's distance from the end. Until it is final, the length of its link."),
    Term(
        "splice",
        "To take an item out of the list, by linking past it.",
        "splic(?:e[sd]?|ing)",
        draw_example("a:35,48 x:95,48* b:155,48", "a»b/-30 x~b"),
    ),
    Term("tie", "A link between two heads that take their roles in the same round.", "tie[sd]?"),
    Term(
        "ruler",
        "A head that stays, to splice out its subjects: the heads that are tied to it, in a row.",
        "rulers?|subjects?",
    ),
    Term(
        "code",
        "A number below 12 that differs between neighbours, made by two tosses. Cole and Vishkin "
        "call it a colour.",
    ),
    Term("survivor", "An item that is still in its list, other than the end."),
)


class GatherSurvivors(SplicingStep):
    path = ("list-ranking", "gather")
    number = "4"
    title = "Give each survivor a processor"

    def achieved(self) -> str:
        survivors = np.flatnonzero(self.run.alive).tolist()
        return (
            "The queues are given up. "
            f"{items_with_verb(survivors, 'gets a processor', 'get a processor each')}, numbered "
            "by the prefix sums."
        )

    def reason(self) -> Reason:
        return Reason(
            "The survivors may crowd in a few queues. Numbering them shares them out "
            "evenly, and no two get the same number.",
            "The count has left each survivor its number, so all move at once.",
        )

    def idea(self) -> Idea:
        """Draw the work of jumping as an area: a column for each processor, a row for a round."""

        def area(title: str, columns: int, style: Style) -> Panel:
            cells = (
                Node(f"{j}.{k}", 13 * j, 13 * k, "", style if j < columns else GONE, 10, 10, "box")
                for j in range(16)
                for k in range(4)
            )
            return Panel(title, "", tuple(cells))

        return Idea(
            "Pointer jumping needs a processor for each item, in each of log n rounds. On the "
            "whole list that is n log n work. On O(n / log n) survivors it is only O(n).",
            (
                area("n items × log n rounds", 16, Style("orange", 0.5, 1)),
                area("n / log n items × log n rounds", 4, Style("blue", 0.5, 1)),
            ),
        )


class RankSurvivors(SplicingStep):
    path = ("list-ranking", "jump")
    number = "5"
    title = "Rank the survivors by pointer jumping"

    def achieved(self) -> str:
        run = self.run
        if not run.jumped:
            return (
                "Every survivor has reached its end already. The rounds allow for one list of them."
            )
        adding = [x for x in run.jumped if not run.is_end[run.before["link"][x]]]
        if not adding:
            return (
                "Every survivor has its rank. Those that link to an end only note which one it is."
            )
        x = max(adding, key=lambda x: run.rank[x])
        ahead, done = run.before["link"][x], run.is_final[run.alive]
        return (
            f"Survivor {x} adds the rank of item {ahead}, {run.old_rank[x]} + "
            f"{run.old_rank[ahead]} = {run.rank[x]}, and takes over its link. Done so far: "
            f"{done.sum():,} of {len(done):,}."
        )

    def reason(self) -> Reason:
        return Reason(
            "Each link's length counts all the steps that it stands for. So adding "
            "lengths gives distances in the whole list, not in the short one.",
            "This is pointer jumping, but only the survivors have processors.",
        )


class UndoSplices(SplicingStep):
    path = ("list-ranking", "restore")
    number = "6"
    title = "Undo the splices, last first, adding ranks"
    lesson: "SplicingLesson"

    def achieved(self) -> str:
        run = self.run
        iteration, second = divmod(run.row or 0, 2)
        when = f"step 2{'c' if second else 'b'} of iteration {iteration + 1}"
        if not run.moved:
            return f"No item was spliced out in {when}, so none comes back."
        _, x, b = max(run.moved, key=lambda splice: run.rank[splice.x])
        back = items_with_verb([splice.x for splice in run.moved], "comes", "come")
        who = f"Item {x}" if len(run.moved) > 1 else "It"
        return (
            f"{back} back, from {when}. {who} links to {b}, so its rank is "
            f"{run.old_rank[x]} + {run.rank[b]} = {run.rank[x]}."
        )

    def reason(self) -> Reason:
        if self.frame.result:
            jumping, ours = map(sum, self.lesson.runs.values())
            return Reason(
                f"Here splicing took {ours:,} work and pointer jumping {jumping:,}. But an item's "
                "share stays bounded here and grows like log n there, so on random lists splicing "
                f"wins from about {BREAK_EVEN:,} items.",
                "The items that left together come back together.",
            )
        return Reason(
            "An item links to one that left later than itself, or never. In reverse order, that "
            "one has its rank already.",
            "Each processor has noted which item it took in that round, so none searches.",
        )

    def idea(self) -> Idea | None:
        if self.run.iteration != 1:
            return None
        before = list_row(
            "b is ranked", "xb", (GONE, RANKED), row_arrow(0, 1, label=3), below=("?", "rank 4")
        )
        ranks = ("rank 7", "rank 4")
        after = list_row(
            "So x is: 3 + 4", "xb", (RANKED, RANKED), row_arrow(0, 1, WAY_BACK, 3), below=ranks
        )
        return Idea(
            "Run the film backwards. When x left, the item b that it links to was still in the "
            "list. So b left later or never, and has its rank by the time that x comes back.",
            (before, after),
        )

    @asks("restored rank")
    def which_rank(self) -> Question | None:
        run = self.run
        splices = [s for s in run.moved if run.old_rank[s.x] > 1 and run.rank[s.b]]
        if run.n > MOST_COLUMNS or not splices:
            return None
        _, x, b = splices[0]
        own, ahead = int(run.old_rank[x]), int(run.rank[b])
        return which_number(
            f"Item {x} comes back next. Which rank will it get?",
            "It has kept its link, and that link's length as its rank so far.",
            int(run.rank[x]),
            f"It is {own} from item {b}, which is {ahead} from the end.",
            {
                ahead + 1: "Its link is longer than 1.",
                ahead: f"That is the rank of {b}.",
                own: f"That only reaches {b}.",
            },
        )


def _level(run: Shrinking | None, v: int) -> float:
    if not run or not run.is_out[v]:
        return _TOP
    return round(_FLOOR - (_FLOOR - _TOP - 26) * int(run.left_at[v]) / len(run.log), 1)


class SplicingLesson(PrimitiveLesson):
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
    obvious = (
        "Pointer jumping doubles the reach of all n links in each of log n rounds. That is n log n "
        "work, where a walk along the list needs only n."
    )
    plan = (
        "Take items out until about n / log n are left, solve that short list, and put the others "
        "back in reverse order: {bound}."
    )
    terms = (WORK, EREW, PREFIX_SUM, JUMPING, *TERMS)
    outline = outline_of(
        "RANK",
        "Shrink the list, rank it, and grow it back",
        bounds.SPLICING,
        MakeQueues.line(),
        Line("2", "Repeat log n times:"),
        DecideRoles.line(),
        AbsorbSubjects.line(),
        LeaveAlone.line(),
        CountSurvivors.line(),
        GatherSurvivors.line(),
        RankSurvivors.line(),
        UndoSplices.line(),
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
        return View(main, self._in_order(run), shows_primitive=True)

    def _style(self, run: Shrinking | None, v: int) -> Style:
        if run:
            return style_of(run, v)
        return END if self.input[v] == NONE else RESTING

    def _input_queues(self) -> Panel:
        board = Board(self.G, ITEM, self.n, queues_for(self.n)[0])
        things: list[Thing] = [board.item(v, self._style(None, v)) for v in board.items]
        things += board.arrows({v: (self.input[v], LINK) for v in board.items})
        return Panel(QUEUES, board.note or "The items in the order of memory.", tuple(things))

    def _in_order(self, run: Shrinking | None) -> Panel:
        """Draw the list. A spliced item drops to the level of its round until it comes back."""
        if self.n > MOST_COLUMNS:
            return self._in_outline(run)
        columns = Columns(self.n, [self.n - 1], gutter=32)
        w, font = round(min(0.8 * columns.pitch, 30), 1), 13 if columns.pitch > 30 else 11
        things: list[Thing] = [*self._ranks(run, columns)] if run else []
        link = run.link if run else self.input
        styles = links_of(run) if run else dict.fromkeys(self.order, LINK)
        for k, v in enumerate(self.order):
            at, style = (columns.x(k), _level(run, v)), self._style(run, v)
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
        """Draw a long list in the same way, with a bar for each item."""
        items = [self.order[k] for k in spread(self.n, MOST_BARS)]
        pitch, bars = (CANVAS[0] - 12) / len(items), []
        for k, v in enumerate(items):
            at, style = (round(6 + pitch * (k + 0.5), 1), _level(run, v)), self._style(run, v)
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
            if run.rank[v] != run.old_rank[v] and run.snapshot.round > 1:
                style = WRITTEN
                hint = Hint(origin=f"rank.{self.order.index(run.before['link'][v])}")
            if run.is_final[v]:
                style = RANKED
            elif run.is_out[v]:
                style = WAITING
            row.append(cell._replace(style=style, refs=(f"i{v}",), hint=hint))
        return row

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        first, last = int(np.argmax(result["ranks"])), self.step_at(frame).narration().narration
        text = (
            f"{last} Now every item knows its rank: item {first} is "
            f"{counted(result['ranks'][first], 'step')} from item {result['ends'][first]}."
        )
        ranked = f"{counted(len(set(result['ends'])), 'list')} ranked"
        return Story(text, ("next", "rank", "end")), Verdict(True, ranked)

    @cached_property
    def runs(self) -> dict[str, list[int]]:
        return {
            "By pointer jumping": self.lookahead_with(primitives="simple").works,
            "By splicing": self.lookahead.works,
        }
