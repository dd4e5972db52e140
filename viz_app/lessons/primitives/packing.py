"""Packing: prefix sums tell each marked cell where to go."""

from typing import Any, ClassVar

import numpy as np

from ...pictures.insets import ArrayPurpose
from ...scene.model import Edge, Hint, Panel, Style, Thing, Verdict
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import numbers, outline_of, step_of
from .charts import BAR, skyline
from .reasons.orders import PackingReasons
from .rows import FINAL, MOST_COLUMNS, Columns, texts_of

MARKED = Style("blue", 0.2, 2, meaning="marked cell")
MOVE = Style("orange", width=2, meaning="goes to its place")


class PackingLesson(PackingReasons):
    algorithm = "packing"
    step = "pack"
    title = "Packing"
    paper = "Blelloch, Prefix sums and their applications"
    problem = (
        "Move the full cells of an array to the front, in order and without gaps. An item's new "
        "place is the number of full cells before it, which is a prefix sum."
    )
    samples = ("scattered", "three-segments")
    purposes: ClassVar = {
        "marked": ArrayPurpose("is marked", "Counting the marks before each cell")
    }
    watch: ClassVar = {"three-segments": "Three values far apart, which end up side by side."}
    outline = outline_of(
        "PACK",
        "List the full cells without gaps",
        bounds.SWEEPS,
        Line("1", "Mark the full cells with 1", ("mark",)),
        Line("2", "A cell's place := the sum of the marks before it", ("pack", "prefix-sums")),
        Line("3", "Each marked cell writes its number at its place", ("pack",)),
        Line("4", "Each place fetches that cell's value, into B", ("fetch",)),
    )

    def task(self) -> str:
        return (
            "The values are to move to the front, in order and without gaps. How can each know "
            "where to go?"
        )

    def view(self, frame: Frame) -> View:
        is_placed = step_of(frame) in ("pack", "fetch") or (
            step_of(frame) == "prefix-sums" and frame.ends_step
        )
        if is_placed:
            side = skyline(
                "place: the marks before each cell",
                frame["place"],
                lambda j: MARKED if frame["marked"][j] else BAR,
            )
        else:
            side = skyline(
                "Which cells are full: 1, or empty: 0",
                (frame["A"] >= 0).astype(int),
                lambda j: MARKED if frame["marked"][j] else BAR,
            )
        return View(self._rows(frame, is_placed), side)

    def _rows(self, frame: Frame, is_placed: bool) -> Panel:
        columns = Columns(
            self.n, [*self.input[:MOST_COLUMNS], min(self.n, MOST_COLUMNS)], gutter=52
        )
        shown = slice(columns.count)
        styles = dict.fromkeys(np.flatnonzero(frame["marked"][shown]).tolist(), MARKED)
        things: list[Thing] = [
            *columns.indices(16),
            *columns.row("A", 40, texts_of(frame["A"][shown]), styles, "A"),
        ]
        if frame.path:
            things += columns.row(
                "marked", 96, frame["marked"][shown].astype(int).tolist(), styles, "marked"
            )
        if is_placed:
            things += columns.row("place", 152, frame["place"][shown].tolist(), styles, "place")
        if (packed := frame.get("packed")) is not None:
            name, finals = (
                ("B", dict.fromkeys(range(len(styles)), FINAL))
                if step_of(frame) == "fetch"
                else ("packed", {})
            )
            slots = columns.row("to", 272, frame[name][: len(styles)].tolist(), finals, name)
            origin = "A.{}" if finals else "place.{}"
            things += [
                slots[0],
                *(
                    slot._replace(refs=(f"i{j}",), hint=Hint(origin=origin.format(j)))
                    for slot, j in zip(slots[1:], packed, strict=False)
                ),
            ]
            things += [
                Edge(f"place.{j}", f"to.{frame['place'][j]}", MOVE, arrow=True) for j in styles
            ]
        return Panel("From the marks to the places", columns.note, tuple(things))

    def story(self, frame: Frame) -> Story:
        full = np.flatnonzero(frame["marked"])
        if step_of(frame) == "mark":
            return Story(
                f"The full cells, {len(full):,} of {self.n:,}, get the mark 1.", ("A", "marked")
            )
        j = full[-1]
        if step_of(frame) == "prefix-sums":
            text = (
                f"The prefix sums count the marks before each cell. Cell {j} has "
                f"{frame['place'][j]} before it, so that is its place."
            )
            return Story(text, ("marked", "place"))
        text = (
            "Each marked cell writes its own number at its place. The packed array lists the cells "
            f"{numbers(frame['packed'])}."
        )
        return Story(text, ("place", "packed"))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        packed = result["packed"]
        text = f"The values {numbers(packed)} now lie side by side, in their old order."
        story = (
            Story(text, ("A", "B"))
            if packed
            else Story("No cell is full, so nothing moves.", ("A",))
        )
        return story, Verdict(True, f"{counted(len(packed), 'value')} packed")
