"""Adjacency lists: a vertex and then its neighbours, with or without a colon between."""

import re

from ...words import counted
from .builder import Builder
from .doubts import doubtful_names
from .numerals import all_whole, whole
from .refusals import check_count, quoted, refusal
from .rows import Row
from .source import Source

_TITLE = re.compile(r"\b(?:graph|adjacency)\b", re.IGNORECASE)
# networkx can also write `vertex degree`, and below it each neighbour with its attributes.
_MULTILINE = re.compile(r"^[^\s#]++ \d++\s*+^\S++ \{['}]", re.MULTILINE)


def is_from_networkx(source: Source) -> bool:
    return bool(re.match(r"\s*+#[^\n]*+\n# GMT ", source.text))


def is_multiline(source: Source) -> bool:
    if is_from_networkx(source) and all(row.fields[1:] == ["0"] for row in source.table.rows):
        return True
    return bool(_MULTILINE.search(source.text))


def is_closed(rows: list[Row]) -> bool:
    """Whether each vertex named has exactly one row, and no row names a vertex twice."""
    heads = {row.fields[0] for row in rows}
    return len(heads) == len(rows) and all(
        len(names := set(row.fields)) == len(row.fields) and names <= heads for row in rows
    )


def read_adjacency_list(source: Source) -> Builder:
    builder, rows = Builder(), source.table.rows
    builder.notes += source.table.notes
    if is_multiline(source):
        rows = _gathered(rows)
    elif len(rows) > 1 and _is_title(rows[0], rows[1:]):
        builder.notes.append(f"{rows[0].place} was taken for a heading.")
        rows = rows[1:]
    for row in rows:
        if row.unsplit:
            raise refusal(row.place, "lacks the separator that the other lines use.")
        builder.mention(row.fields[0], row.line)
    is_complete = is_from_networkx(source)
    for row in rows:
        for name in row.fields[1:]:
            if is_complete and name not in builder.labels:
                raise refusal(row.line, f"lists {quoted(name)}, which has no line. Is it cut off?")
            builder.mention(name, row.line)
            builder.neighbour(row.fields[0], name, row.line, weighted=row.weighted)
    if 0 < len(builder.one_way) < len(builder.edges):
        builder.notes.append(
            f"Kept {counted(len(builder.one_way), 'edge')} listed at one end only."
        )
    if not all_whole(builder.labels):
        builder.notes += doubtful_names(builder)
    return builder


def _is_title(row: Row, below: list[Row]) -> bool:
    if row.unsplit:
        return True
    words = set(row.fields)
    if any(not words.isdisjoint(other.fields) for other in below):
        return False
    return is_closed(below) if row.fields[1:] else bool(_TITLE.search(row.fields[0]))


def _gathered(rows: list[Row]) -> list[Row]:
    gathered, k = [], 0
    while k < len(rows):
        head = rows[k]
        degree = whole(head.fields[-1], head.line)
        below = rows[k + 1 : k + 1 + degree]
        check_count(head.line, degree, sum(len(row.fields) == 1 for row in below), "neighbour")
        gathered.append(Row(head.line, head.fields[:1]))
        gathered += [row._replace(fields=[head.fields[0], *row.fields]) for row in below]
        k += 1 + degree
    return gathered
