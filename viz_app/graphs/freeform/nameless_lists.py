"""Lists of neighbours that do not name their own vertex: the k-th is that of vertex k."""

import re
from typing import NamedTuple

from algorithms import InputError

from ..formats.builder import Builder
from ..formats.numerals import NUMBER
from ..formats.refusals import check_count
from ..formats.rows import Row
from .counts import below_counts
from .list_layouts import Layout, Lists, symmetric_layout
from .typed_source import TypedSource

_WEIGHTED = re.compile(rf"\((\d++), {NUMBER}\)")


class Nameless(NamedTuple):
    source: TypedSource  # the text, with any counts set aside
    rows: list[Row]
    layout: Layout
    first: int  # the number of the first vertex
    is_symmetric: bool


def read_nameless_lists(source: TypedSource) -> Builder:
    if not source.table.rows:
        raise InputError("There is no graph here: write the neighbours of each vertex on a line.")
    source, rows, layout, first, _ = nameless_in(source)
    builder, declared = source.builder(), source.table.declared
    check_count(declared.line, declared.n or len(rows), len(rows), "list")
    builder.numbered(len(rows), rows[0].line, len(source.text), first)
    builder.notes.append(f"Took the lists for the neighbours of {first}, {first + 1}, …")
    builder.notes += filter(None, [layout.note])
    if first == 0 and not layout.lists[0]:
        builder.notes.append("The first list is empty. If it only fills place 0, remove it.")
    for u, row, names in zip(list(builder.labels), rows, layout.lists, strict=True):
        for v in names:
            builder.neighbour(u, v, row.line, weighted=layout.weighted)
    builder.directions = len(builder.one_way)
    return builder


def nameless_in(source: TypedSource) -> Nameless:
    """Choose the reading in which each edge is listed at both ends, or else the plainest one."""
    ways = [(source, source.table.rows)]
    below, _ = below_counts(source)
    declared = below.table.declared
    if rows := declared.n and _with_blank_lines(below.table.rows, declared.line, declared.n):
        ways.insert(0, (below, rows))
    for trimmed, rows in ways:
        lists, weighted = _lists(rows)
        for first in (0, 1):
            if layout := symmetric_layout([str(k + first) for k in range(len(rows))], lists):
                layout = layout._replace(weighted=weighted or layout.weighted)
                return Nameless(trimmed, rows, layout, first, True)
    trimmed, rows = ways[0]
    lists, weighted = _lists(rows)
    first = int(any(str(len(rows)) in names for names in lists))
    return Nameless(trimmed, rows, Layout(lists, weighted=weighted), first, False)


def _with_blank_lines(rows: list[Row], above: int, n: int) -> list[Row]:
    """Return exactly n rows, or none. A blank line is a vertex, unless there are n other lines."""
    if len(rows) == n:
        return rows
    if not rows or not len(rows) < n <= 2 * len(rows) or rows[-1].line > above + n:
        return []
    by_line = {row.line: row for row in rows}
    return [by_line.get(k, Row(k, [""])) for k in range(above + 1, above + 1 + n)]


def _lists(rows: list[Row]) -> tuple[Lists, bool]:
    """Return the lists of neighbours, and whether each item was written `(neighbour, weight)`."""
    lists = [row.fields if row.fields[0] else [] for row in rows]
    if any(lists) and all(_WEIGHTED.fullmatch(name) for names in lists for name in names):
        return [[name[1:].partition(",")[0] for name in names] for names in lists], True
    return lists, False
