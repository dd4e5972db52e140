"""Adjacency lists: a vertex and then its neighbours, with or without a colon between."""

import re
from typing import NamedTuple

from ...words import counted
from ..formats.builder import Builder
from ..formats.declarations import apply_declared
from ..formats.numerals import is_number, whole
from ..formats.refusals import check_count, quoted, refusal
from ..formats.rows import Quoted, Row
from ..formats.source import Role
from .counts import below_counts
from .list_layouts import NULLS, Layout, layouts, symmetric_layout
from .typed_source import TypedSource

# networkx can also write `vertex degree`, and below it each neighbour with its attributes.
_MULTILINE = re.compile(r"^[^\s#]++ \d++\s*+^\S++ \{['}]", re.MULTILINE)


class Adjacency(NamedTuple):
    source: TypedSource  # the text, with any counts and further graphs set aside
    rows: list[Row]  # a vertex and its neighbours, and nothing else
    notes: list[str]
    is_confirmed: bool = False  # each edge is listed at both ends, or each list ends in NULL


def is_from_networkx(source: TypedSource) -> bool:
    return bool(re.match(r"\s*+#[^\n]*+\n# GMT ", source.text))


def is_multiline(source: TypedSource) -> bool:
    if is_from_networkx(source) and all(row.fields[1:] == ["0"] for row in source.table.rows):
        return True
    return bool(_MULTILINE.search(source.text))


def is_closed(rows: list[Row]) -> bool:
    """Whether each vertex named has exactly one row, and no row names a vertex twice."""
    heads = {row.fields[0] for row in rows}
    return len(heads) == len(rows) and all(
        len(names := set(row.fields)) == len(row.fields) and names <= heads for row in rows
    )


def read_adjacency_list(source: TypedSource) -> Builder:
    trimmed, rows, notes, _ = adjacency_in(source)
    builder = trimmed.builder()
    builder.notes += notes
    for row in rows:
        if row.unsplit:
            raise refusal(row.place, "lacks the separator that the other lines use.")
        builder.mention(row.fields[0], row.line)
    if len(builder.labels) < len(rows) and not is_multiline(source):
        builder.notes.append("Some vertices have several lines, which were joined.")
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
    # A count that is a vertex too is also that vertex's first mention.
    declared = trimmed.table.declared
    above = [str(declared.n)] if declared.is_bare and declared.m is None else []
    order = [name for name in [*above, *builder.labels] if name in builder.labels]
    apply_declared(builder, declared, len(source.text))
    if declared.vertices is None and len({*order}) == len(builder.labels):
        builder.labels = dict.fromkeys(order, "")
    return builder


def adjacency_in(source: TypedSource) -> Adjacency:
    if is_multiline(source):
        return Adjacency(source, _gathered(source.table.rows), [])
    if is_from_networkx(source) or not source.table.rows:
        return Adjacency(source, source.table.rows, [])
    source = _first_graph(_without_counts(source))
    table = source.table
    rows = table.chains or table.rows
    notes = ["Took each line for a vertex and its neighbours, not for a path."] * bool(table.chains)
    heads = [row.fields[0] for row in rows]
    nulls = NULLS.difference(heads)
    ended = [r.fields[-1] in nulls and not isinstance(r.fields[-1], Quoted) for r in rows]
    lists = [row.fields[1 : -1 if end else None] for row, end in zip(rows, ended, strict=True)]
    symmetric = symmetric_layout(heads, lists)
    layout = symmetric or _one_way_layout(heads, lists)
    notes += ["Took a last NULL or the like for the end of its list."] * any(ended)
    notes += filter(None, [layout.note])
    rows = [
        row._replace(fields=[head, *names], weighted=row.weighted or layout.weighted)
        for row, head, names in zip(rows, heads, layout.lists, strict=True)
    ]
    return Adjacency(source, rows, notes, bool(symmetric) or all(ended))


def _one_way_layout(heads: list[str], lists: list[list[str]]) -> Layout:
    """Choose a layout for asymmetric lists. It drops only items that cannot be vertices."""
    plain, *others = layouts(lists)
    for layout in others:
        if not any(layout.lists) or len(heads) < 2:
            continue
        kept = {name for names in layout.lists for name in names}
        is_ending = "its end" in layout.note and lists[0][-1] not in {*heads, *kept}
        is_numbers = not any(map(is_number, [*heads, *kept])) and not kept.isdisjoint(heads)
        is_length = "its length" in layout.note and len({*map(len, lists)}) > 2 and kept <= {*heads}
        is_length &= any(len({*names} & {*heads}) < len(names) for names in lists[:200])
        if is_ending or is_numbers or is_length:
            return layout
    return plain


def _without_counts(source: TypedSource) -> TypedSource:
    """Set aside a first line `n` or `n m` if n lists follow, or at most n lists with separators."""
    below, n = below_counts(source)
    if not n or not (rows := below.table.chains or below.table.rows):
        return source
    if below.table.explicit:
        return below if n >= len({row.fields[0] for row in rows if not row.unmarked}) else source
    is_list = is_closed(source.table.rows) and not any(row.fields[0] == "0" for row in rows)
    return below if n == len(rows) and not is_list else source


def _first_graph(source: TypedSource) -> TypedSource:
    """Skip any further graph, which starts where a vertex of symmetric lists gets a second list."""
    rows, seen = source.table.chains or source.table.rows, dict[str, int]()
    heads = (None if row.unmarked else row.fields[0] for row in rows)
    again = next((k for k, v in enumerate(heads) if v and seen.setdefault(v, k) != k), 0)
    listed = {name for row in rows[:again] for name in row.fields[1:]}
    end = again
    while end and rows[end - 1].fields[0] not in listed and _is_caption(rows[end - 1]):
        end -= 1
    lists = [row.fields for row in rows[:end]]
    is_parted = end < again or rows[again].line > rows[again - 1].line + 1
    is_repeated = [names[0] for names in lists[:3]] == [r.fields[0] for r in rows[again:][:3]]
    if not (is_parted or (is_repeated and end > 2)) or rows[end].line == rows[end - 1].line:
        return source
    if not symmetric_layout([names[0] for names in lists], [names[1:] for names in lists]):
        return source
    return source.with_roles({row.line: Role.SKIPPED for row in rows[end:]})


def _is_caption(row: Row) -> bool:
    """Whether the row may be a count, a title or a property, and not an isolated vertex."""
    return row.unmarked or bool(re.match(r"[^\W\d]{3}.* ", " ".join(row.fields)))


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
