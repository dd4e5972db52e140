"""Find the square of an adjacency matrix among rows, and the labels around it."""

import re
from typing import NamedTuple

from ..formats.numerals import is_count, is_number, number
from ..formats.rows import Row

_NO_EDGE = {
    *("0", "", "-", "–", "—", ".", "·", "inf", "Inf", "INF", "Infinity", "∞", "oo"),
    *("false", "False", "FALSE", "NA", "<NA>", "N/A", "NaN", "nan", "None", "null"),
    *("float(inf)", "math.inf", "np.inf", "np.nan", "INT_MAX", "Integer.MAX_VALUE"),
}
_UNNAMED_COLUMN = re.compile(r"(?:V|X|Var|col|Column) ?(?=\d)")
_EDGE = {"1", "x", "X", "true", "True", "TRUE"}


class Grid(NamedTuple):
    across: list[str]  # the labels above, if any
    down: list[str]  # the labels at the left, if any
    rows: list[Row]  # the entries alone


def value_of(entry: str, line: int) -> float:
    return 0 if entry in _NO_EDGE else 1 if entry in _EDGE else number(entry, line)


def grid_of(rows: list[Row]) -> Grid | None:
    """Find the square, and the labels above it and at its left."""
    n = len(rows)
    if not rows or n - 1 > max(len(rows[-1].fields) + rows[-1].blanks, len(rows[-1].fields[0])):
        return None
    if all(len(r.fields) == 1 and re.fullmatch("[01]+", r.fields[0]) for r in rows):
        rows = [Row(row.line, list(row.fields[0])) for row in rows]
    head, body = rows[0].fields, rows[1:]
    if n > 1 and len(head) in (n - 1, n) and (full := of_width(body, n)):
        across, down = head[1 - n :], [row.fields[0] for row in full]
        if len(head) < n or not is_number(head[0]):
            across, down = _reconciled(across, down, [row.fields[1:] for row in full])
        same = across == down or (len({*down}) == n - 1 and {*across} == {*down})
        # A symmetric matrix, too, has the same first row as first column.
        is_entry = is_number(head[0]) and any(map(is_number, across))
        if same and (len(head) < n or head[0] == "" or not (is_entry or could_be_entries(head))):
            return Grid(across, down, _unlabelled(full))
    are_labels = len(head) == n - 1 == len({*head}) and all(head) and not {*head} <= {"0", "1"}
    if are_labels and (full := of_width(body, n - 1)):
        return Grid(head, [], full)
    if (head[0] or could_be_entries(head)) and (full := of_width(rows, n)):
        return Grid([], [], full)
    left = {row.fields[0] for row in rows} - {""}
    if len(left) == n and not left <= {"0", "1"} and (full := of_width(rows, n + 1)):
        return Grid([], [row.fields[0] for row in full], _unlabelled(full))
    return None


def _reconciled(
    across: list[str], down: list[str], entries: list[list[str]]
) -> tuple[list[str], list[str]]:
    """Return the column and row labels, made equal if only R or pandas made them differ."""
    plain = [[re.sub(r"^x(?=\d)|\W", "", v.casefold()) for v in side] for side in (across, down)]
    if plain[0] == plain[1] and len({*plain[0]}) == len(across):
        return down, down
    hollow, binary, symmetric = traits(entries)
    if len(down) > 2 and sum(map(str.__ne__, across, down)) == 1:  # one difference is a typo
        return across, down
    if {*across} != {*down} and (
        hollow or (binary and symmetric) if len(down) > 2 else hollow and symmetric
    ):
        if is_count([_UNNAMED_COLUMN.sub("", label) for label in across]):
            return down, down
        if is_count(down) and (symmetric or len(down) > 3):
            return across, across
    return across, down


def could_be_entries(fields: list[str]) -> bool:
    return all(f in _NO_EDGE or is_number(f) for f in fields) or {*fields} <= _NO_EDGE | _EDGE


def of_width(rows: list[Row], width: int) -> list[Row]:
    """Restore the rows' empty last cells. Return no rows if some row has another width."""
    if all(len(row.fields) <= width <= len(row.fields) + row.blanks for row in rows):
        return [Row(row.line, row.fields + [""] * (width - len(row.fields))) for row in rows]
    return []


def _unlabelled(rows: list[Row]) -> list[Row]:
    return [Row(row.line, row.fields[1:]) for row in rows]


def traits(entries: list[list[str]]) -> tuple[bool, bool, bool]:
    """Whether the square is hollow, has only zeros and ones, and is symmetric.

    It is hollow if its whole diagonal says "no edge": by 0, by −1, or by a large number.
    """
    known = {e: value_of(e, 0) for e in set().union(*entries) if could_be_entries([e])}
    values = [[known.get(e) for e in fields] for fields in entries]
    if any(None in row for row in values):
        return False, False, False
    diagonal, top = {row[i] for i, row in enumerate(values)}, max(known.values())
    hollow = diagonal in ({0}, {-1}) or (diagonal == {top} and top >= 99)
    symmetric = values == [list(column) for column in zip(*values, strict=True)]
    return hollow, {*known.values()} <= {0, 1}, symmetric
