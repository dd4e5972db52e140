"""Set aside the lines around a typed graph: titles, headings, counts and totals.

Each such line gets a role and is blanked, so that a reader sees only the lines that hold the graph,
under their own numbers. A guess and a user's choice take effect in the same way.
"""

import re
from dataclasses import dataclass, field

from ...words import counted
from ..formats.declarations import declare
from ..formats.fields import cells_of
from ..formats.refusals import refusal
from ..formats.rows import Declared, Lines, Row, filled
from ..formats.source import Role

_TAKEN = {
    Role.VERTICES: "taken for a list of vertices",
    Role.COUNTS: "taken for counts",
    Role.HEADING: "taken for a heading",
    Role.SKIPPED: "skipped",
}


@dataclass
class AnnotatedLines:
    lines: list[str]
    roles: dict[int, Role] = field(default_factory=dict)
    declared: Declared = field(default_factory=Declared)
    heading: Row | None = None  # the names of the columns
    underlined: int = 0  # the number of the first line that has a rule below it
    # The first and the last line, if they share no name with the rest but were left in the graph.
    outliers: Lines = field(default_factory=list)
    doubtful: int = 0  # the number of the first line, if it is as likely a heading as an edge
    _noted: dict[int, str] = field(default_factory=dict)

    def top(self, most: int) -> Lines:
        """Return the first lines that still belong to the graph."""
        return filled(self.lines, most)

    def blank(self, number: int, role: Role) -> None:
        """Take out a line whose meaning is too evident for a note, such as a rule."""
        self.roles[number], self.lines[number - 1] = role, ""

    def set_aside(self, number: int, role: Role, text: str | None = None) -> None:
        """Take out a line, record what it declares in this role, and remember it for the notes."""
        text = (self.lines[number - 1] if text is None else text).strip()
        self.blank(number, role)
        self._noted[number] = text
        if role is Role.HEADING:
            self.heading = Row(number, cells_of(text, number))
        elif role is Role.VERTICES:
            names = cells_of(re.sub(r"^[^:=]*+[:=]", "", text).strip(" #%[]{}"), number)
            declare(self.declared, [name for name in names if name], number)
            self.declared.is_partial = True
        elif role is Role.COUNTS:
            self._take_counts(number, text)

    def _take_counts(self, number: int, text: str) -> None:
        declared, numbers = self.declared, [*map(int, re.findall("[0-9]{1,30}", text)[:2])]
        if not numbers:
            raise refusal(number, "should give counts, but it holds no number.")
        if declared.n is None:
            declared.line, declared.n = number, numbers.pop(0)
        declared.m = numbers[0] if numbers else declared.m
        declared.is_bare = True

    def notes(self) -> list[str]:
        """Return notes that tell the user which lines were set aside, and which are doubtful."""
        skipped = sorted(number for number in self._noted if self.roles[number] is Role.SKIPPED)
        notes = [
            f"{Row(number, [self._noted[number]]).place} was {_TAKEN[self.roles[number]]}."
            for number in sorted(self._noted.keys() - skipped[2:])
        ]
        if more := skipped[2:]:
            notes.append(f"Skipped {counted(len(more), 'more line')}, from line {more[0]}.")
        for number, text in self.outliers:
            notes.append(
                f"{Row(number, [text]).place} was read as part of the graph. "
                "If it is a title, a heading or a total, put # before it."
            )
        return notes
