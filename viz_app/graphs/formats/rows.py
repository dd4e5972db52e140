"""Rows of fields: what edge lists, adjacency lists and matrices have in common."""

from dataclasses import dataclass, field
from typing import NamedTuple

from .refusals import quoted


class Row(NamedTuple):
    line: int
    fields: list[str]
    blanks: int = 0  # empty cells that followed the last field
    directed: bool = False
    weighted: bool = False  # a weight has been taken off already
    unsplit: bool = False  # several words, but not the separator that the other rows use

    @property
    def place(self) -> str:
        return f"Line {self.line} ({quoted(' '.join(self.fields[:40]).strip())})"


@dataclass
class Table:
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    explicit: bool = False  # brackets or dashes mark the rows, so none holds counts
    headed: bool = False  # each row was written as `vertex: neighbours`
