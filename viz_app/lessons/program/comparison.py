"""A program's answer beside the one that its exercise expects, for the replay of a failed check."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from algorithms import InputError
from algorithms.pram.memory import Values

from ...scene.model import CANVAS, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import agree, counted
from ..primitives.rows import MOST_COLUMNS, Columns

RIGHT = Style("green", 0.2, 2, meaning="as expected")
WRONG = Style("alert", 0.15, 3, meaning="✗ wrong cell")
EXPECTED = Style("ink", width=1.2, dashed=True, meaning="what was expected")
MOST_LINES, LINE_HEIGHT = 3, 98


class Expected(NamedTuple):
    values: Values
    are_labels: bool  # if true, it only matters which cells are equal


def read_expected(options: Mapping[str, str]) -> Expected | None:
    """Read a link's `expected`, which is JSON, and its `labels`."""
    if not options.get("expected"):
        return None
    with suppress(ValueError, RecursionError):
        values = np.array(json.loads(options["expected"]))
        if values.dtype.kind == "i" or not values.size:
            return Expected(values, options.get("labels") == "1")
    raise InputError("The expected answer in this link is damaged. Was the link cut short?")


class Comparison:
    def __init__(self, answer: Values, expected: Expected) -> None:
        self.answer, self.expected = answer, expected.values
        self.has_right_shape = answer.shape == expected.values.shape
        # What was expected in each wrong cell, by the cell's place in the flattened answer.
        self.wrong: dict[int, str] = {}
        if self.has_right_shape:
            got, wanted = answer.ravel().tolist(), expected.values.ravel().tolist()
            has_labels = expected.are_labels and answer.ndim == 1
            self.wrong = (_wrong_labels if has_labels else _wrong_values)(got, wanted)

    @property
    def is_right(self) -> bool:
        return self.has_right_shape and not self.wrong

    def sentence(self) -> str:
        if self.is_right:
            return "It is right on this input."
        if not self.has_right_shape:
            return f"It should be {_shape_in_words(self.expected)}."
        cell, wanted = next(iter(self.wrong.items()))
        if not self.answer.ndim:
            return f"It should be {wanted}."
        others = len(self.wrong) - 1
        more = f", and {counted(others, 'other cell')} {agree(others, 'is', 'are')} wrong too"
        return f"Cell {self._index(cell)} should be {_in_words(wanted)}{more * bool(others)}."

    def panel(self, title: str) -> Panel:
        """Draw the cells from near the first wrong one, with the expected values under them."""
        got, (first, wanted) = self.answer.ravel(), min(self.wrong.items())
        nearby = range(max(first - MOST_COLUMNS * MOST_LINES, 0), got.size)
        nearby = nearby[: 2 * MOST_COLUMNS * MOST_LINES]
        texts = [t for j in nearby for t in (got[j], self.wrong.get(j, ""), f"✗ {self._index(j)}")]
        columns = Columns(min(got.size, 8), texts, text_width("expected", 12) + 8)
        each = columns.count
        start = 0 if first < each * MOST_LINES else first - first % each
        cells = range(start, got.size)[: each * MOST_LINES]
        things = list[Thing]()
        lines = [cells[k : k + each] for k in range(0, len(cells), each)]
        for k, line in enumerate(lines):
            y = CANVAS[1] / 2 - 8 + LINE_HEIGHT * (k - (len(lines) - 1) / 2)
            things += self._line(columns, line, y)
        notes = [
            f"{len(cells)} of its {got.size:,} cells." * (len(cells) < got.size),
            f"“{wanted}” means {_in_words(wanted)}." * (wanted != _in_words(wanted)),
        ]
        return Panel(title, " ".join(filter(None, notes)), tuple(things))

    def _line(self, columns: Columns, cells: range, y: float) -> list[Thing]:
        wrong = [k for k, j in enumerate(cells) if j in self.wrong]
        styles = {k: WRONG if k in wrong else RIGHT for k in range(len(cells))}
        got = self.answer.ravel()[cells].tolist()
        left = columns.x(-0.5) - columns.gutter / 2
        name, *boxes = columns.row(f"answer{cells[0]}", y, got, styles, "answer")
        boxes.append(name._replace(x=left))
        if wrong:
            wanted = [self.wrong.get(j, "") for j in cells]
            styles = dict.fromkeys(wrong, EXPECTED)
            name, *below = columns.row(f"expected{cells[0]}", y + 31, wanted, styles, "expected")
            boxes += [name._replace(x=left), *(below[k] for k in wrong)]
        labels = (f"{'✗' * (j in self.wrong)} {self._index(j)}".strip() for j in cells)
        indices = (
            caption(f"index{cells[k]}", columns.x(k), y - 23, label, font=11)
            for k, label in enumerate(labels)
        )
        return [*indices, *(box._replace(refs=()) for box in boxes)]

    def _index(self, cell: int) -> str:
        return ", ".join(map(str, np.unravel_index(cell, self.answer.shape)))


def _wrong_values(got: list[int], wanted: list[int]) -> dict[int, str]:
    return {j: str(right) for j, right in enumerate(wanted) if got[j] != right}


def _wrong_labels(got: list[int], wanted: list[int]) -> dict[int, str]:
    """Find the cells that differ from the first of their class, or equal one of another class."""
    first_wanted, first_got, wrong = dict[int, int](), dict[int, int](), dict[int, str]()
    for j, (label, right) in enumerate(zip(got, wanted, strict=True)):
        same, equal = first_wanted.setdefault(right, j), first_got.setdefault(label, j)
        if got[same] != label:
            wrong[j] = f"={same}"
        elif wanted[equal] != right:
            wrong[j] = f"≠{equal}"
    return wrong


def _in_words(wanted: str) -> str:
    return wanted.replace("=", "equal to cell ").replace("≠", "different from cell ")


def _shape_in_words(values: Values) -> str:
    if not values.ndim:
        return f"one number, {values}"
    return f"an array of size {' × '.join(map(str, values.shape))}"
