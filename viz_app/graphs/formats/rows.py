"""Rows of fields: what edge lists, adjacency lists and matrices have in common."""

from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from .refusals import quoted

COMMENTS = ("#", "%", "//")
Lines = list[tuple[int, str]]  # pairs of a line's number and its text


class Quoted(str):
    """A name that stood in quotes, and so is a name whatever it looks like."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    fields: list[str]
    blanks: int = 0  # empty cells that followed the last field
    directed: bool = False
    weighted: bool = False  # a weight has been taken off already
    unsplit: bool = False  # it has several words, but not the other rows' separator
    unmarked: bool = False  # it lacks the colon or the dash that the other rows have

    @property
    def place(self) -> str:
        return f"Line {self.line} ({quoted(' '.join(self.fields[:40]).strip())})"


@dataclass
class Declared:
    """What a text states explicitly about its graph, as in `n = 4` or `V = {a, b}`."""

    line: int = 0
    n: int | None = None
    m: int | None = None
    vertices: dict[str, None] | None = None
    is_partial: bool = False  # the edges may name further vertices
    is_bare: bool = False  # n and m are bare numbers, so m may have come first
    has_edges: bool = False  # the text calls its rows edges
    has_lists: bool = False  # the text calls its rows adjacency lists or neighbours


@dataclass
class Table:
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    explicit: bool = False  # brackets or dashes mark the rows
    headed: bool = False  # each row was written as `vertex: neighbours`
    nested: bool = False  # a list of lists, which does not say what its rows are
    chains: list[Row] = field(default_factory=list)  # each line of `a -> b -> c` as one row
    declared: Declared = field(default_factory=Declared)


def filled(lines: list[str], most: int | None = None) -> Lines:
    """Return the lines that are neither blank nor comments, trimmed and numbered."""
    numbered = enumerate(map(str.strip, lines), 1)
    kept = ((k, line) for k, line in numbered if line.strip(",;") and not line.startswith(COMMENTS))
    return list(islice(kept, most))
