"""Packing: prefix sums tell each marked cell where to go."""

from typing import Any, ClassVar

import numpy as np

from ...pictures.insets import ArrayPurpose
from ...scene.model import Edge, Hint, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...teaching.lesson import Frame, Reason, Story, View
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, numbers, outline_of, which_number
from .charts import BAR, skyline
from .glossary import EREW, PREFIX_SUM, ROUND, WORK
from .rows import FINAL, MOST_COLUMNS, Columns, texts_of

MARKED = Style("blue", 0.2, 2, meaning="marked cell")
MOVE = Style("orange", width=2, meaning="goes to its place")


class MarkFullCells(PrimitiveStep["PackingLesson"]):
    path = ("mark",)
    number = "1"
    title = "Mark the full cells with 1"

    def narration(self) -> Story:
        full = np.flatnonzero(self.frame["marked"])
        return Story(
            f"The full cells, {len(full):,} of {self.n:,}, get the mark 1.", ("A", "marked")
        )

    def reason(self) -> Reason:
        return Reason(
            "With 1 for full and 0 for empty, counting the full cells becomes adding, "
            "which a tree does quickly.",
            "Every cell has its own processor, which looks at that cell alone.",
        )


class CountMarks(PrimitiveStep["PackingLesson"]):
    path = ("pack", "prefix-sums")
    number = "2"
    title = "A cell's place := the sum of the marks before it"

    def view(self) -> View:
        return self.lesson.view(self.frame, is_placed=self.frame.ends_step)

    def narration(self) -> Story:
        j = np.flatnonzero(self.frame["marked"])[-1]
        text = (
            f"The prefix sums count the marks before each cell. Cell {j} has "
            f"{self.frame['place'][j]} before it, so that is its place."
        )
        return Story(text, ("marked", "place"))

    def reason(self) -> Reason:
        return Reason(
            "The count grows by one just after each full cell, and nowhere else. So the "
            "full cells get the places 0, 1, 2, … in order, with no gap.",
            "The marks are summed up a tree and down again, and each level is half as wide "
            "as the one below: about 2 log n rounds.",
        )

    @asks("place")
    def which_place(self) -> Question | None:
        full = np.flatnonzero(self.frame["marked"][:MOST_COLUMNS]).tolist()
        if len(full) < 2:
            return None
        j = full[len(full) // 2]
        place = int(self.frame["place"][j])
        return which_number(
            f"Which place will the value {self.frame['A'][j]} in cell {j} get?",
            "Places count from 0, and the full cells keep their order.",
            place,
            f"The marks before cell {j} add up to {place}.",
            {
                j: "That is where it is now.",
                j - place: "That counts the empty cells before it.",
                place + 1: "That counts its own mark too.",
            },
            after=0,
        )


class WriteAtPlaces(PrimitiveStep["PackingLesson"]):
    path = ("pack",)
    number = "3"
    title = "Each marked cell writes its number at its place"

    def view(self) -> View:
        return self.lesson.view(self.frame, is_placed=True)

    def narration(self) -> Story:
        text = (
            "Each marked cell writes its own number at its place. The packed array lists the cells "
            f"{numbers(self.frame['packed'])}."
        )
        return Story(text, ("place", "packed"))

    def reason(self) -> Reason:
        return Reason(
            "No two full cells have the same place, so no two write to the same cell. "
            "EREW is enough.",
            "Each full cell knows its place already, so none waits for another.",
        )


class FetchValues(LastStep["PackingLesson"]):
    path = ("fetch",)
    number = "4"
    title = "Each place fetches that cell's value, into B"

    def view(self) -> View:
        return self.lesson.view(self.frame, is_placed=True, is_fetched=True)

    def reason(self) -> Reason:
        return Reason(
            "The places follow the old order, so the values do too. Later rounds need processors "
            "only for these, which is how packing saves work.",
            "Each place has a processor, and all fetch their values at once.",
        )


class PackingLesson(PrimitiveLesson):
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
    obvious = (
        "A loop copies each full cell to the next free place. Which place is free depends on all "
        "the cells before, so they seem to have to take turns."
    )
    plan = (
        "Count the full cells before every cell, with a tree. That count is the cell's new place, "
        "so then all can move at once: {bound}."
    )
    terms = (ROUND, WORK, EREW, PREFIX_SUM)
    outline = outline_of(
        "PACK",
        "List the full cells without gaps",
        bounds.SWEEPS,
        MarkFullCells.line(),
        CountMarks.line(),
        WriteAtPlaces.line(),
        FetchValues.line(),
    )

    def task(self) -> str:
        return (
            "The values are to move to the front, in order and without gaps. How can each know "
            "where to go?"
        )

    def view(self, frame: Frame, is_placed: bool = False, is_fetched: bool = False) -> View:
        title, bars = "Which cells are full: 1, or empty: 0", (frame["A"] >= 0).astype(int)
        if is_placed:
            title, bars = "place: the marks before each cell", frame["place"]
        side = skyline(title, bars, lambda j: MARKED if frame["marked"][j] else BAR)
        return View(self._rows(frame, is_placed, is_fetched), side)

    def _rows(self, frame: Frame, is_placed: bool, is_fetched: bool) -> Panel:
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
                ("B", dict.fromkeys(range(len(styles)), FINAL)) if is_fetched else ("packed", {})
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

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        packed = result["packed"]
        text = f"The values {numbers(packed)} now lie side by side, in their old order."
        verdict = Verdict(True, f"{counted(len(packed), 'value')} packed")
        if not packed:
            return Story("No cell is full, so nothing moves.", ("A",)), verdict
        return Story(text, ("A", "B")), verdict
