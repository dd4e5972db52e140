"""Adjacency matrices, with labels above, at the left, both or neither."""

import re
from typing import NamedTuple

from algorithms import InputError

from ...words import counted
from .builder import Builder
from .numerals import is_number, number
from .refusals import quoted, refusal
from .rows import Row, Table
from .source import Source

_NO_EDGE = {"0", "", "-", ".", "inf", "Inf", "INF", "∞", "false", "False", "FALSE"}
_EDGE = {"1", "x", "X", "true", "True", "TRUE"}


class Grid(NamedTuple):
    title: Row | None
    across: list[str]  # the labels above, if any
    down: list[str]  # the labels at the left, if any
    rows: list[Row]  # the entries alone


def read_matrix(source: Source) -> Builder:
    grid = _grid(source.table.rows)
    if grid is None:
        raise _not_square(source.table.rows)
    builder = Builder()
    if grid.title:
        builder.notes.append(f"{grid.title.place} was taken for a heading.")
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
            if value := _value(entry, row.line):
                builder.neighbour(u, v, row.line, weighted=value != 1)
    builder.directions = len(builder.one_way)
    return builder


def is_matrix(table: Table) -> bool:
    """Whether the rows are surely meant as a matrix, though perhaps a damaged one."""
    rows, grid = table.rows, _grid(table.rows)
    if grid is None:
        return _is_damaged(rows)
    n, entries = len(grid.rows), [row.fields for row in grid.rows]
    if not all(e in _NO_EDGE or e in _EDGE or is_number(e) for e in set().union(*entries)):
        return False
    if grid.across and grid.down:
        return n > 1
    values = [[_value(e, 0) for e in fields] for fields in entries]
    hollow = not any(values[i][i] for i in range(n))
    binary = set().union(*values) <= {0, 1}
    symmetric = values == [list(column) for column in zip(*values, strict=True)]
    if n < 3:
        return len(rows) == n == 2 and not grid.down and hollow and binary and symmetric
    return binary or hollow or (symmetric and n > 3)


def _is_damaged(rows: list[Row]) -> bool:
    """Rows of zeros and ones that make no square, and are too wide or too alike for edges."""
    body = [row.fields for row in rows[1:]]
    complete = body[:-1] or body
    if not body or not all(len(fields) > 2 and {*fields[1:]} <= {"0", "1"} for fields in complete):
        return False
    return len(body[0]) > 3 or all({*row.fields} <= {"0", "1"} for row in rows)


def _value(entry: str, line: int) -> float:
    return 0 if entry in _NO_EDGE else 1 if entry in _EDGE else number(entry, line)


def _grid(rows: list[Row]) -> Grid | None:
    """Find the square, below at most one row that gives a title or the size."""
    if rows and (grid := _square(None, rows)):
        return grid
    if len(rows) < 2:
        return None
    grid = _square(rows[0], rows[1:])
    words = rows[0].fields
    if grid is None or {*words} == {str(len(grid.rows))}:
        return grid
    are_labels = not words[0] or is_number(words[0]) or len({*words} & {*grid.down}) > 1
    return None if are_labels else grid


def _square(title: Row | None, rows: list[Row]) -> Grid | None:
    n = len(rows)
    if n - 1 > max(len(rows[-1].fields) + rows[-1].blanks, len(rows[-1].fields[0])):
        return None
    if all(len(r.fields) == 1 and re.fullmatch("[01]+", r.fields[0]) for r in rows):
        rows = [Row(row.line, list(row.fields[0])) for row in rows]
    head, body = rows[0].fields, rows[1:]
    if n > 1 and len(head) in (n - 1, n) and (full := _of_width(body, n)):
        across, down = head[1 - n :], [row.fields[0] for row in full]
        if [label.casefold() for label in across] == [label.casefold() for label in down]:
            across = down if len({*across}) == len({*map(str.casefold, across)}) else across
        same = across == down or (len({*down}) == n - 1 and {*across} == {*down})
        # A symmetric matrix, too, has the same first row as first column.
        if same and (len(head) < n or head[0] == "" or not _could_be_entries(head)):
            return Grid(title, across, down, _unlabelled(full))
    are_labels = len(head) == n - 1 == len({*head}) and not {*head} <= {"0", "1"}
    if are_labels and (full := _of_width(body, n - 1)):
        return Grid(title, head, [], full)
    if (head[0] or _could_be_entries(head)) and (full := _of_width(rows, n)):
        return Grid(title, [], [], full)
    left = {row.fields[0] for row in rows} - {""}
    if len(left) == n and not left <= {"0", "1"} and (full := _of_width(rows, n + 1)):
        return Grid(title, [], [row.fields[0] for row in full], _unlabelled(full))
    return None


def _could_be_entries(fields: list[str]) -> bool:
    return all(f in _NO_EDGE or is_number(f) for f in fields) or {*fields} <= _NO_EDGE | _EDGE


def _of_width(rows: list[Row], width: int) -> list[Row]:
    """The rows with their empty last cells put back, or none if some row has another width."""
    if all(len(row.fields) <= width <= len(row.fields) + row.blanks for row in rows):
        return [Row(row.line, row.fields + [""] * (width - len(row.fields))) for row in rows]
    return []


def _unlabelled(rows: list[Row]) -> list[Row]:
    return [Row(row.line, row.fields[1:]) for row in rows]


def _not_square(rows: list[Row]) -> InputError:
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
