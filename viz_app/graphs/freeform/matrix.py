"""Adjacency matrices, with labels above, at the left, both or neither."""

import re
from collections import Counter
from itertools import pairwise

from algorithms import InputError

from ...words import counted
from ..formats.builder import Builder
from ..formats.numerals import all_whole, is_count, is_number, number
from ..formats.refusals import check_count, quoted, refusal
from ..formats.rows import Declared, Row
from ..formats.source import Role
from .counts import below_counts
from .matrix_grid import Grid, could_be_entries, grid_of, of_width, traits, value_of
from .typed_source import TypedSource

_VAST = re.compile(r"9{3,}+|10{6,}+|1e\+?\d++|2147483647")
_LARGE = re.compile(r"99|10{2,}+|32767|65535")


def read_matrix(source: TypedSource) -> Builder:
    source, rows = _matrix_in(source)
    grid = grid_of(rows)
    if fault := _differing_labels(rows, grid):
        raise fault
    if grid is None:
        raise _not_square(rows)
    builder = source.builder()
    if blank := _no_edge_value(grid):
        builder.notes.append(f"Took {blank} for no edge.")
    keys = [str(i) for i in range(len(grid.rows))]
    labels = grid.down or grid.across
    for i, key in enumerate(keys):
        builder.describe(key, labels[i] if labels else "")
    columns = keys
    if grid.across and grid.across != labels:
        by_label = dict(zip(labels, keys, strict=True))
        columns = [by_label[label] for label in grid.across]
    for u, row in zip(keys, grid.rows, strict=True):
        for v, entry in zip(columns, row.fields, strict=True):
            if entry != blank and (value := value_of(entry, row.line)):
                builder.neighbour(u, v, row.line, weighted=value != 1)
    builder.directions = len(builder.one_way)
    _check_declared(builder, source.table.declared)
    return builder


def refuse_incidence(builder: Builder, rows: list[Row]) -> None:
    """Refuse a square that is not symmetric and has two ones in every column, or in every row."""
    n = len(builder.labels)
    square = [row.fields[-n:] for row in rows[-n:]]
    if not builder.directions or builder.weights or any(len(row) < n for row in square):
        return
    has_loop = any(row[k] == "1" for k, row in enumerate(square))
    sides = (square, list(zip(*square, strict=True)))
    if has_loop and any(all(line.count("1") == 2 for line in side) for side in sides):
        raise refusal(rows[0].line, "starts an incidence matrix, it seems. List the edges instead.")


def _check_declared(builder: Builder, declared: Declared) -> None:
    for n in (declared.n, declared.vertices and len(declared.vertices)):
        check_count(declared.line, n or len(builder.labels), len(builder.labels), "vertex")
    if declared.vertices and not any(builder.labels.values()):
        builder.labels = dict(zip(builder.labels, declared.vertices, strict=True))


def _no_edge_value(grid: Grid) -> str | None:
    """Return the −1 or huge number that means "no edge", if the matrix has no 0 or blank for it."""
    entries = Counter(
        e for i, row in enumerate(grid.rows) for e in row.fields[:i] + row.fields[i + 1 :]
    )
    if not all(is_number(e) and number(e, 0) for e in entries):
        return None
    diagonal = {row.fields[i] for i, row in enumerate(grid.rows)}
    odd = [e for e in entries if number(e, 0) < 0 or _VAST.fullmatch(e)]
    odd = odd or [e for e in entries if diagonal == {e} and number(e, 0) >= 99]
    if not odd and len(entries) > 2:  # a smaller one must recur, and be far above all the others
        *_, second, top = sorted(entries, key=lambda e: number(e, 0))
        is_far = number(top, 0) >= 4 * number(second, 0)
        odd = [top] if _LARGE.fullmatch(top) and entries[top] > 2 and is_far else []
    is_one = len(odd) == 1 < len(entries) and (number(odd[0], 0) == -1 or number(odd[0], 0) > 0)
    return odd[0] if is_one else None


def _matrix_in(source: TypedSource) -> tuple[TypedSource, list[Row]]:
    """Return the rows of the first matrix, with its heading if that labels the columns."""
    below, n = below_counts(source)
    if n and (rows := _first_block(below.table.rows)):
        grid = grid_of(rows)
        is_sized = n == len(grid.rows) if grid else n == len(rows[0].fields) > 2
        source = below if is_sized else source
    rows, heading = _first_block(source.table.rows), source.annotated.heading
    if rest := source.table.rows[len(rows) :]:
        source = source.with_roles({row.line: Role.SKIPPED for row in rest})
    if (
        heading
        and rows
        and len(rows) <= len(heading.fields) <= len(rows) + 1
        and heading.fields[1:]
    ):
        labelled = [heading, *rows]
        if grid_of(labelled) or _differing_labels(labelled, None):
            return source, labelled
    return source, rows


def _first_block(rows: list[Row]) -> list[Row]:
    """Return the first of several squares with blank lines between, or else all the rows."""
    cuts = [k for k in range(1, len(rows)) if rows[k].line > rows[k - 1].line + 1]
    blocks = [rows[a:b] for a, b in pairwise([0, *cuts, len(rows)])] if cuts else []
    return blocks[0] if blocks and len(blocks[0]) > 2 and all(map(grid_of, blocks)) else rows


def is_matrix(source: TypedSource) -> bool:
    """Whether the rows are surely meant as a matrix, though perhaps a damaged one."""
    source, rows = _matrix_in(source)
    table = source.table
    grid = grid_of(rows)
    if not table.headed and _differing_labels(rows, grid):
        return True
    if grid is None:
        return not table.headed and _is_damaged(rows)
    n, entries = len(grid.rows), [row.fields for row in grid.rows]
    if not all(could_be_entries([entry]) for entry in set().union(*entries)):
        return False
    hollow, binary, symmetric = traits(entries)
    if grid.across and grid.down:  # a few numbered edges below numbered columns look the same
        return n > 3 or (n > 1 and (hollow or binary or not all_whole(grid.down)))
    if table.headed:  # lists of neighbours repeat nothing
        return bool(grid.down) and any(len({*fields}) < n for fields in entries) and n > 2
    if n < 3:
        return len(rows) == n == 2 and not grid.down and hollow and binary and symmetric
    return binary or hollow or (symmetric and n > 3)


def _differing_labels(rows: list[Row], grid: Grid | None) -> InputError | None:
    """Return an error if a square's column labels differ from its row labels, or else None."""
    n, head = len(rows) - 1, rows[0].fields if rows else []
    if (grid and grid.across) or n < 2 or len(head) not in (n, n + 1):
        return None
    is_numbered = len(head) == n > 2 and is_count(head)
    if (head[0] and could_be_entries(head) and not is_numbered) or not (
        full := of_width(rows[1:], n + 1)
    ):
        return None
    across, down = head[-n:], [row.fields[0] for row in full]
    entries = [row.fields[1:] for row in full]
    hollow, binary, symmetric = traits(entries)
    is_shared = not {*across}.isdisjoint(down) and not any(map(is_number, down))
    is_square = (hollow and symmetric) or (n > 2 + is_count(down) and (binary or hollow))
    if not (all(map(could_be_entries, entries)) if is_shared else is_square):
        return None
    if across == down:
        return None
    columns = [label for label in across if label not in down] or across
    lines = [label for label in down if label not in across] or down
    column, line = next(((c, r) for c, r in zip(columns, lines, strict=False) if c != r), ("", ""))
    return InputError(
        f"This matrix's column {quoted(column)} and row {quoted(line)} differ. "
        "It needs the same labels above as at the left."
    )


def _is_damaged(rows: list[Row]) -> bool:
    """Whether rows that make no square have too many zeros and ones to be edges."""
    bits = [r.fields for r in rows if len(r.fields) > 2 and {*r.fields[1:]} <= {"0", "1"}]
    bits = [fields for fields in bits if fields[3:] or fields[0] in "01"]
    if not bits or len(rows) < 2:
        return False
    if all({*row.fields} <= {"0", "1"} for row in rows):
        return True
    return len(bits) > 2 if len(bits[0]) == 3 else 2 * len(bits) >= len(rows)


def _not_square(rows: list[Row]) -> InputError:
    if rows[2:] and sorted(len(row.fields) for row in rows) == [*range(1, len(rows) + 1)]:
        return refusal(rows[0].line, "starts a triangle of a matrix. Give the whole square.")
    if len(rows) < 2:
        return InputError("There is no graph here: an adjacency matrix has a row for each vertex.")
    width = len(rows[1].fields)
    for row in rows[2:]:
        if len(row.fields) != width:
            return refusal(row.place, f"has {counted(len(row.fields), 'field')}, not {width:,}.")
    return InputError(
        f"This adjacency matrix has {counted(len(rows), 'line')} of {counted(width, 'field')}, "
        f"starting with {quoted(' '.join(rows[0].fields))}. It must be square, with the same "
        "labels above as at the left. Is the file cut off?"
    )
