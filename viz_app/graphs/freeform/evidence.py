"""Rate the evidence that a typed text gives for each format.

Nearly anything passes for a list of edges, so that plain reading is always FAIR. Another reading
ties with it or outranks it only by something that would be a coincidence in a list of edges, such
as counts that match or lists that are symmetric. One that must skip lines ties with it at best.
"""

import re
from collections import Counter
from enum import IntEnum
from itertools import pairwise

from algorithms import InputError

from ..formats import tgf
from ..formats.builder import Builder
from ..formats.numerals import all_whole, is_count, is_number
from ..formats.rows import Row
from . import FORMATS
from .adjacency_list import adjacency_in, is_closed, is_from_networkx, is_multiline
from .columns import counts_rows, end_columns
from .counts import Counts, counts_above_edges
from .edge_list import is_indexed
from .matrix import is_matrix
from .nameless_lists import nameless_in
from .titles_and_totals import kind_of
from .typed_source import TypedSource


class Evidence(IntEnum):
    NONE = 0
    WEAK = 1  # used only if nothing better can be read; otherwise it gets a note
    FAIR = 2
    STRONG = 3  # from this level up, a reader's error is reported and no weaker format is tried
    SURE = 4


NONE, WEAK, FAIR, STRONG, SURE = Evidence


def for_edges(source: TypedSource, hint: str | None) -> Evidence:
    return FAIR


def for_counts(source: TypedSource, hint: str | None) -> Evidence:
    counts = counts_above_edges(source)
    if counts is None or counts.is_certain or not counts.edges:  # the edge list handles these
        return NONE
    if len(first := counts.edges[0].fields) > 3 or not all(map(is_number, first[2:])):
        return NONE
    if counts.is_exact:
        return _for_matching_counts(counts)
    if not counts.in_range:
        return NONE
    return _for_too_few_edges(counts) if counts.is_short else _for_further_lines(counts)


def _for_matching_counts(counts: Counts) -> Evidence:
    names, head, is_full = counts.names, counts.head[:2], len(counts.names) == counts.n
    if not (counts.in_range or is_full):
        return NONE
    if len(head) == len(counts.roles) == 1:  # the number may also be a vertex that has no edge
        if head[0] in names or (is_full and not counts.is_reversed):
            return STRONG
        return WEAK if counts.is_reversed and counts.m == 2 else FAIR
    if counts.is_misfit or counts.repeats_an_edge:
        return STRONG
    if not counts.in_range:  # the numbers of the vertices have gaps
        return STRONG if min(map(int, names)) > max(map(int, head)) > 3 else WEAK
    if not counts.is_reversed or counts.head[2:]:
        return FAIR if names.issuperset(head) else STRONG
    is_apart = head[1] not in names or len(counts.edges) > counts.n + 1
    return STRONG if head[0] not in names and (is_apart or counts.is_tidy) else WEAK


def _for_too_few_edges(counts: Counts) -> Evidence:
    """Rate counts above too few edges. If they would be a strange edge, the file is at fault."""
    n, m, found = counts.n, counts.m or 0, len(counts.edges)
    if counts.rest[1:] or m > n * (n - 1) // 2 + counts.is_misfit * m:
        return NONE
    if counts.is_misfit or n == m:
        return STRONG if counts.head[1:] or found > 1 else NONE
    if m > n + 3 and (2 * len(counts.names) > n or counts.is_tidy):
        return STRONG
    if len(counts.names) == n < m - 1 and (found >= n or counts.is_tidy):
        return STRONG
    if found != m - 1 or len(counts.names) < n - 1:
        return NONE
    return STRONG if found > 2 and counts.is_tidy else WEAK


def _for_further_lines(counts: Counts) -> Evidence:
    """Rate counts whose edges are followed by more lines, such as queries or further graphs."""
    last, is_full = counts.edges[-1], len(counts.names) == counts.n
    if counts.m is None:
        return FAIR if is_full else NONE
    if counts.is_misfit or counts.n == counts.m:
        return FAIR
    after, ends = counts.rest[0], counts.names.union(*(r.fields[:2] for r in counts.rest))
    is_parted = len(after.fields) != len(last.fields) or after.line > last.line + 1
    if is_parted and (is_full or after.fields == [str(len(counts.rest) - 1)]):
        return FAIR
    is_telling = counts.is_tidy and (counts.m >= max(3, counts.n - 1) or counts.repeats_an_edge)
    is_beyond = counts.m > counts.n + 1 and counts._replace(names=ends).in_range  # m is no vertex
    if is_beyond or (is_full and is_telling):
        return FAIR
    return WEAK if len(counts.rest) == 1 < len(counts.edges) else NONE


def for_table(source: TypedSource, hint: str | None) -> Evidence:
    """Rate a table. A column of row numbers could also be the first ends of a weighted tree."""
    table = source.table
    if source.annotated.heading:
        return STRONG if is_indexed(source) else NONE
    rows = table.rows
    if len(rows) < 2 or table.explicit or not counts_rows(rows) or is_closed(rows):
        return NONE
    if not _is_even(rows):
        return NONE
    if not any(is_number(name) for row in rows for name in row.fields[1:3]):
        return STRONG
    if any(row.fields[1] == row.fields[2] for row in rows):
        return NONE
    has_loop = any(row.fields[0] == row.fields[1] for row in rows)  # as weighted edges
    return FAIR if has_loop or not is_number(rows[0].fields[0]) else WEAK


def for_matrix(source: TypedSource, hint: str | None) -> Evidence:
    table, heading = source.table, source.annotated.heading
    if table.declared.has_edges or not table.rows or (heading and end_columns(heading.fields)):
        return NONE
    if is_matrix(source):
        small = _attempt("matrix", source) if len(table.rows[-1].fields) == 3 else None
        return FAIR if small and small.weights and small.directions else SURE
    corner, *labels = table.rows[0].fields
    return STRONG if not corner and any(row.fields[0] in labels for row in table.rows) else NONE


def for_adjacency(source: TypedSource, hint: str | None) -> Evidence:
    table, heading = source.table, source.annotated.heading
    if is_from_networkx(source) or is_multiline(source):
        return SURE
    if heading and end_columns(heading.fields) and (not table.headed or is_indexed(source)):
        return NONE
    if table.headed:
        return STRONG
    if not table.chains and all(len(row.fields) < 3 for row in table.rows):
        return NONE
    top = pairwise(table.rows[1:200])
    repeats = (a.fields[0] == b.fields[0] and a.line + 1 == b.line for a, b in top if a.fields[1:])
    if not table.chains and hint != "adjlist" and any(repeats):
        return NONE
    trimmed, rows, notes, is_confirmed = adjacency_in(source)
    if table.chains:
        return STRONG if is_confirmed else _for_linked_lists(rows, table.rows)
    if table.explicit:
        return STRONG if is_confirmed and not _is_even(table.rows) else NONE
    if all(len(row.fields) == 3 and is_number(row.fields[2]) for row in table.rows):
        return FAIR if is_confirmed and not notes else NONE  # or else weighted edges
    if is_confirmed or hint == "adjlist":
        return STRONG if is_confirmed else FAIR
    if trimmed is not source and _is_even(rows):
        return NONE  # counts above weighted edges
    return STRONG if is_closed(rows) else FAIR if _are_open_lists(rows, source) else NONE


def _are_open_lists(rows: list[Row], source: TypedSource) -> bool:
    """Whether these are lists in which some neighbours have no line of their own.

    Nothing may suggest that the further fields are weights, labels or parts of longer names.
    """
    uses = Counter(name for row in rows for name in row.fields)
    if (
        len(rows) < 2
        or len({row.fields[0] for row in rows}) < len(rows)
        or source.annotated.heading
    ):
        return False
    if len({*map(kind_of, uses)}) > 1 or any(len({*r.fields}) < len(r.fields) for r in rows):
        return False
    if _is_even(rows) and all(uses[row.fields[-1]] == 1 for row in rows):
        return False
    if all_whole(uses):
        heads = [int(row.fields[0]) for row in rows]
        return heads == sorted(heads) and max(map(int, uses)) <= len(uses)
    if "word" not in kind_of(rows[0].fields[0]) or re.search(
        "[,;|\t]", source.annotated.top(1)[0][1]
    ):
        return True
    wide = (row.fields for row in rows if len(row.fields) > 2)
    together = Counter(pair for fields in wide for pair in pairwise(fields))
    is_name = (uses[u] == uses[v] == times for (u, v), times in together.items())  # as "New York"
    return not any(is_name)


def _is_even(rows: list[Row]) -> bool:
    return len({len(row.fields) for row in rows}) == 1


def _for_linked_lists(lists: list[Row], edges: list[Row]) -> Evidence:
    """Rate reading `a -> b -> c` as the neighbours of a, and not as a path."""
    if len(lists) < 2 or not all(row.directed or row.unmarked for row in edges):
        return NONE
    heads = [row.fields[0] for row in lists]
    letters = "".join(heads).lower() in "abcdefghijklmnopqrstuvwxyz"[: len(heads)]
    is_chained = len(edges) > len(lists)
    if is_closed(lists) or (is_chained and (letters or is_count(heads))):
        return FAIR
    return WEAK if is_chained else NONE


def for_nameless_lists(source: TypedSource, hint: str | None) -> Evidence:
    table = source.table
    if not table.rows or table.declared.has_edges:
        return NONE
    if not table.nested and (table.explicit or not all_whole(table.rows[0].fields)):
        return NONE
    trimmed, rows, layout, _, is_symmetric = nameless_in(source)
    widths, counts = {len(row.fields) for row in rows}, trimmed.table.declared
    if table.declared.has_lists:
        return STRONG if is_symmetric else FAIR
    if not table.nested and all(len(row.fields) == 2 for row in table.rows):
        return NONE  # a few edges are often symmetric lists too
    if not is_symmetric:
        is_ragged = 1 in widths or max(widths) > 3 or layout.weighted
        return FAIR if table.nested and is_ragged and widths != {2} else NONE
    if counts.m is not None:
        return STRONG if 2 * counts.m == sum(map(len, layout.lists)) else NONE
    if len(widths) == 1 and not counts.is_bare and (layout.note or not table.nested):
        return STRONG if min(widths) > 2 and not layout.note else NONE
    is_repeated = len({frozenset(row.fields) for row in rows}) < len(rows)
    return (
        FAIR if widths == {2} and not (is_repeated or counts.is_bare or layout.weighted) else STRONG
    )


def for_metis(source: TypedSource, hint: str | None) -> Evidence:
    table = source.table
    head = table.rows[0].fields if table.rows and not table.explicit else []
    if not (2 <= len(head) <= 4 and all_whole(head) and int(head[0]) >= len(table.rows) - 1):
        return NONE
    if not (table.rows[1:] or hint == "metis") or not _attempt("metis", source):
        return NONE
    if hint == "metis":
        return SURE
    return FAIR if _is_even(table.rows[1:]) and _attempt("edgelist", source) else STRONG


def for_tgf(source: TypedSource, hint: str | None) -> Evidence:
    """Rate TGF, whose lone # could also be an empty comment in an edge list."""
    if hint != "tgf" and not re.search(r"(?m)^[ \t]*+#[ \t]*+$", source.text):
        return NONE
    lines, edges = tgf.sections(source)
    vertices = [line.split(maxsplit=1) for _, line in lines]
    keys = {words[0] for words in vertices}
    labels = {words[1] for words in vertices if words[1:] and words[1] != words[0]}
    numbered = bool(keys) and all_whole(keys) and not any(is_number(s.split()[0]) for s in labels)
    if edges is None:
        return SURE if hint == "tgf" and numbered else NONE
    if numbered and labels:
        return SURE
    if not _attempt("tgf", source):
        return NONE
    return SURE if edges and labels.isdisjoint(keys) else FAIR


def _attempt(format: str, source: TypedSource) -> Builder | None:
    try:
        return FORMATS[format].read(source)
    except InputError:
        return None
