"""Broadcast and the simple prefix sums: each round reaches twice as far to the left."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.insets.picture import WRITTEN
from ...scene.model import Edge, Panel, Style, Thing, Verdict
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted, superscript
from . import bounds
from .base import changed, numbers, outline_of
from .charts import Span, coverage
from .reasons.sums import BroadcastReasons, DoublingSumsReasons
from .rows import FINAL, MOST_COLUMNS, Columns, heights, texts_of

MOST_ROWS = 6
NOW = Style("orange", width=2, meaning="read in this round")
TO_COME = Style("rule", 0.2, 0.5)
EARLIER = Style("faint", width=1.2)


def doubling_rows(
    title: str,
    n: int,
    rows: Sequence[Sequence[str]],
    done: int,
    takes: Callable[[int, int], bool],
    is_copied: bool = False,
) -> Panel:
    """Row k is the array after k doublings, in which cell j read to its left if `takes(k, j)`.

    `is_copied`: this round has written row 0.
    """
    columns = Columns(n, (text for row in rows for text in row), gutter=44)
    first = max(min(done + 1, len(rows)) - MOST_ROWS, 0)
    ys = heights(min(len(rows), MOST_ROWS))
    things: list[Thing] = [*columns.indices(ys[0] - 24)]
    for k, y in zip(range(first, done + 1), ys, strict=False):
        takers = [j for j in range(columns.count) if k and takes(k, j)]
        styles = dict.fromkeys(
            range(columns.count) if is_copied else takers if k == done else (), WRITTEN
        )
        things += columns.row(f"r{k}", y, rows[k], styles, _distance(k))
        for j in takers if k > first else ():
            source, look = f"r{k - 1}.{j - 2 ** (k - 1)}", NOW if k == done else EARLIER
            things.append(Edge(source, f"r{k}.{j}", look, arrow=True))
    for k, y in zip(range(done + 1, len(rows)), ys[done + 1 - first :], strict=False):
        things += columns.row(
            f"r{k}",
            y,
            [""] * columns.count,
            dict.fromkeys(range(columns.count), TO_COME),
            _distance(k),
        )
    return Panel(title, columns.note, tuple(things))


def _distance(k: int) -> str:
    return "start" if k == 0 else f"d={2 ** (k - 1)}" if k <= 7 else f"d=2{superscript(k - 1)}"


class BroadcastLesson(BroadcastReasons):
    algorithm = step = "broadcast"
    title = "Broadcast"
    paper = "the folklore method of recursive doubling"
    problem = (
        "Hand each value on to all the empty cells that follow it. No two processors may read one "
        "cell at once, so the cells that already know must help."
    )
    samples = ("one-value", "three-segments")
    outline = outline_of(
        "BROADCAST",
        "Fill each empty cell from the nearest value to its left",
        bounds.BROADCAST,
        Line("1", "For d = 1, 2, 4, … below n:"),
        Line("", "An empty A[j] copies A[j−d]", ("broadcast", "copy"), 1, stand_in=bounds.COPYING),
    )

    @cached_property
    def history(self) -> list[Values]:
        return [np.array(self.input), *[s.memory["A"] for s in self.lookahead.rounds()]]

    def task(self) -> str:
        empty = counted(self.input.count(NONE), "empty cell")
        return f"Can {empty} all learn the nearest value to the left, faster than one by one?"

    def view(self, frame: Frame) -> View:
        done = frame.snapshot.round
        rows = [texts_of(cells[:MOST_COLUMNS]) for cells in self.history]
        main = doubling_rows(
            "A, round by round", self.n, rows, done, lambda k, j: rows[k][j] != rows[k - 1][j]
        )
        bars = [
            Bar(f"round {k}", int((cells != NONE).sum()), "orange" if k == done else "blue")
            for k, cells in enumerate(self.history[: done + 1])
        ]
        return View(
            main,
            bar_chart(
                "Cells that have a value", "", [*bars[-9:], Bar("all cells", self.n, "faint")]
            ),
        )

    def story(self, frame: Frame) -> Story:
        d, filled = 2 ** (frame.iteration - 1), changed(frame, "A")
        if not filled:
            return Story(f"At distance {d:,} no empty cell finds a value.", ("A",))
        j = filled[-1]
        return Story(
            f"Looking {d:,} to the left fills {counted(len(filled), 'empty cell')}: A[{j}] copies "
            f"{frame['A'][j]} from A[{j - d}].",
            ("A",),
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        left = result["cells"].count(None)
        text = (
            f"After {counted(frame.snapshot.round, 'round')} every cell has the nearest value to "
            f"its left{', if there is one' * bool(left)}. The form “paper” does this by a tree, "
            "with O(n) work."
        )
        return Story(text, ("A",)), Verdict(True, f"{self.n - left:,} of {self.n:,} cells filled")


class SimplePrefixSumsLesson(DoublingSumsReasons):
    algorithm = "simple-prefix-sums"
    title = "Prefix sums by doubling"
    paper = "Hillis and Steele, Data parallel algorithms"
    problem = (
        "Give each cell the sum of all values up to its own. Doubling takes few rounds, but does "
        "a factor of log n more work than one processor would."
    )
    samples = ("digits-of-pi", "eleven-values", "countdown")
    outline = outline_of(
        "DOUBLING SUMS",
        "Give cell j the sum A[0] + … + A[j]",
        bounds.DOUBLING_SUMS,
        Line("1", "S[j] := A[j]", (algorithm, "start")),
        Line("2", "For d = 1, 2, 4, … below n:"),
        Line("", "For j ≥ d: S[j] += S[j−d]", (algorithm, "add"), 1),
    )

    @cached_property
    def rows(self) -> list[list[str]]:
        return [[str(x) for x in s.memory["S"][:MOST_COLUMNS]] for s in self.lookahead.rounds()]

    def task(self) -> str:
        return (
            f"Each of the {self.n:,} cells is to get the sum of A from the start up to itself. Can "
            "they find these without waiting for each other?"
        )

    def view(self, frame: Frame) -> View:
        done = max(frame.snapshot.round - 1, 0)
        sums = frame["S" if frame.path else "A"]
        main = doubling_rows(
            "S, round by round",
            self.n,
            self.rows,
            done,
            lambda k, j: j >= 2 ** (k - 1),
            frame.snapshot.round == 1,
        )

        def span(j: int) -> Span:
            return Span(range(max(j + 1 - 2**done, 0), j + 1), int(sums[j]))

        summed = FINAL._replace(meaning="cells summed")
        return View(
            main, coverage("What each cell of S has summed", frame["A"], self.n, span, summed)
        )

    def story(self, frame: Frame) -> Story:
        if not frame.iteration:
            return Story("The array of sums, S, starts as a copy of A.", ("A", "S"))
        d, j, old = 2 ** (frame.iteration - 1), self.n - 1, frame.before("S")
        return Story(
            f"Each cell adds the sum at distance {d:,} to its left: S[{j}] = {old[j]} + "
            f"{old[j - d]} = {frame['S'][j]}.",
            ("A", "S"),
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"The prefix sums are {numbers(result['inclusive'])}."
        return Story(text, ("A", "S")), Verdict(True, f"Total: {result['inclusive'][-1]}")
