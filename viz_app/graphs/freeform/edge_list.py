"""Edge lists: two names to a line for an edge, one for a vertex by itself."""

import re

from algorithms import InputError

from ...words import counted
from ..formats.builder import Builder
from ..formats.declarations import apply_declared
from ..formats.numerals import all_whole, is_number
from ..formats.own_list import is_own_list, read_own_list
from ..formats.refusals import OtherFormat, check_count, refusal
from ..formats.rows import Row
from ..formats.source import Role
from .columns import counts_rows, edges_below, end_columns, has_index
from .counts import counts_above_edges
from .typed_source import TypedSource

# The comments with which the SNAP and KONECT collections describe a file.
_DIRECTED = re.compile(r"^(?:# *+directed graph|% *+asym\b)", re.IGNORECASE | re.MULTILINE)
_SIZE = re.compile(r"^# *+nodes: *+(\d{1,30}) ++edges: *+(\d{1,30})", re.IGNORECASE | re.MULTILINE)
_NAMES = re.compile(r"\w++(\s++|[,;] ?)\w++(?:(?:\1|\s++)\w++)++")


def read_edge_list(source: TypedSource) -> Builder:
    if is_own_list(source.kept):
        return read_own_list(source.kept, source.limit)
    counts = counts_above_edges(source)
    return _read(counts.applied_to(source) if counts and counts.is_certain else source)


def read_counted(source: TypedSource) -> Builder:
    if counts := counts_above_edges(source):
        if counts.is_short and counts.rest[1:]:  # a line unlike the others has ended the edges
            counts = counts._replace(rest=[])
        return _read(counts.applied_to(source))
    if source.annotated.declared.n is None:
        raise refusal(
            _some(source.table.rows)[0].place, "should be `n m`, and each later line an edge."
        )
    return _read(source)


def read_table(source: TypedSource) -> Builder:
    """Read edges that stand below a heading, or after the numbers of their rows, or both."""
    annotated = source.annotated
    if annotated.doubtful or not (annotated.heading or counts_rows(source.table.rows)):
        free = [number for number, _ in annotated.top(1) if number not in annotated.roles]
        source = source.with_roles(dict.fromkeys(free, Role.HEADING))
    heading = source.annotated.heading
    is_named = heading and (end_columns(heading.fields) or len(heading.fields) < 3)
    return _read(source, is_indexed(source) or (counts_rows(source.table.rows) and not is_named))


def is_indexed(source: TypedSource) -> bool:
    """Whether a heading shows that the first column only labels the rows."""
    heading = source.annotated.heading
    if heading is None or (source.table.explicit and not source.table.headed):
        return False
    is_indented = source.text.split("\n", heading.line)[heading.line - 1][:1].isspace()
    return has_index(heading, source.table.rows, is_indented)


def _read(source: TypedSource, is_numbered: bool = False) -> Builder:
    source = _without_vertex_line(source)
    builder, table = source.builder(), source.table
    rows, heading = table.rows, source.annotated.heading
    is_unchecked = table.nested or (len(rows) == 1 and not source.annotated.roles)
    if rows and is_unchecked and end_columns(rows[0].fields):
        heading, *rows = rows
        builder.notes.append(f"{heading.place} was taken for a heading.")
    elif table.explicit and not table.headed:
        heading = None
    if not (table.declared.vertices or table.declared.is_bare):
        rows = _some(rows)
    rows = edges_below(heading, rows, builder.notes, is_numbered)
    if table.declared.is_bare and all(all_whole(row.fields[:2]) for row in rows):
        rows = [_without_zeros(row) for row in rows]
    _fill(builder, rows, source)
    if builder.labels and all_whole(builder.labels):
        _apply_size_comment(builder, rows, source.text)
        builder.sort_by_number()
    apply_declared(builder, table.declared, len(source.text))
    return builder


def _without_vertex_line(source: TypedSource) -> TypedSource:
    """Take a first line for the vertices if it is too long for an edge and holds every name."""
    annotated = source.annotated
    for number, line in annotated.top(1):
        if number in annotated.roles or annotated.heading or not _NAMES.fullmatch(line):
            break
        names = re.findall(r"\w++", line)
        known, rows = {*names}, (re.findall(r"\w++", text) for _, text in annotated.top(10**9)[1:])
        widths = (2,) if len(names) == 3 and is_number(names[2]) else (2, 3)
        are_edges = (
            len(row) in widths and known.issuperset(row[:2]) and all(map(is_number, row[2:]))
            for row in rows
        )
        if annotated.top(2)[1:] and len(known) == len(names) and all(are_edges):
            return source.with_roles({number: Role.VERTICES})
    return source


def _without_zeros(row: Row) -> Row:
    """Strip leading zeros, since below a line of counts `07` means vertex 7."""
    if row.fields[0][0] != "0" != row.fields[:2][-1][0]:
        return row
    return row._replace(fields=[*(str(int(name)) for name in row.fields[:2]), *row.fields[2:]])


def _some(rows: list[Row]) -> list[Row]:
    if not rows:
        raise InputError("There is no graph here: write one edge to a line, such as `a b`.")
    return rows


def _fill(builder: Builder, rows: list[Row], source: TypedSource) -> None:
    weighted, directed = _has_weights(rows), bool(_DIRECTED.search(source.text))
    is_bracketed = source.table.nested or (source.table.explicit and not source.table.headed)
    for row in rows:
        ends = row.fields[:2]
        if row.unsplit:
            raise refusal(row.place, "lacks the separator that the other lines use.")
        if len(row.fields) > 2 and not weighted:
            raise _too_wide(row, rows)
        if len(ends) < 2 and is_bracketed and not row.unmarked:
            raise refusal(row.line, "has brackets that do not hold a pair of names.")
        for name in ends:
            builder.mention(name, row.line)
        if len(ends) == 2:
            arrow, weight = directed or row.directed, weighted or row.weighted
            builder.edge(ends[0], ends[1], row.line, directed=arrow, weighted=weight)


def _too_wide(row: Row, rows: list[Row]) -> InputError:
    pair = next((other for other in rows if len(other.fields) == 2), None)
    if pair and all(len(r.fields) < 4 and all(map(is_number, r.fields[2:])) for r in rows):
        return OtherFormat(
            f"{row.place} has 3 fields, but line {pair.line} has 2: there are weights on some "
            "lines only. Give every edge a weight, or none. Or is it a list of neighbours?",
            "adjlist",
        )
    if advice := _advice_on_third(rows):
        return refusal(row.place, f"has 3 fields, but an edge has two. {advice}")
    return OtherFormat(
        f"{row.place} has {len(row.fields):,} fields, but an edge has two. Put names with spaces "
        "in quotes. Or is it a list of neighbours, or a matrix?",
        *("adjlist", "neighbours", "matrix"),
    )


def _advice_on_third(rows: list[Row]) -> str:
    """Return advice for three columns, if one of them is clearly not an end of an edge."""
    if len(rows) < 2 or any(len(row.fields) != 3 for row in rows):
        return ""
    first, middle, last = ({row.fields[k] for row in rows} for k in range(3))
    if not any(map(is_number, last)) and any(all(map(is_number, c)) for c in (first, middle)):
        return "If the number is a weight, write it last: `a b 4`."
    if middle.isdisjoint(first | last) and not first.isdisjoint(last):
        return "If the middle word describes the edge, take it out."
    return ""


def _has_weights(rows: list[Row]) -> bool:
    """Whether every edge is followed by numbers. If only some are, those may be neighbours."""
    edges = [row.fields for row in rows if len(row.fields) > 1]
    widths = set(map(len, edges))
    timed = widths == {4} and len({fields[0] for fields in edges}) < len(edges)
    return (widths == {3} or timed) and all(all(map(is_number, f[2:])) for f in edges)


def _apply_size_comment(builder: Builder, rows: list[Row], text: str) -> None:
    if not (size := _SIZE.search(text)):
        return
    n, m, line = int(size[1]), int(size[2]), text.count("\n", 0, size.start()) + 1
    if len(rows) < m:
        check_count(line, m, len(rows), "edge")
    first, missing = int("0" not in builder.labels), n - len(builder.labels)
    if missing > 0 and max(map(int, builder.labels)) < first + n:
        builder.numbered(n, line, len(text), first)
        builder.notes.append(f"Added {counted(missing, 'vertex')} that only line {line} declares.")
