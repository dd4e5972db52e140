"""Find the columns of a table that hold the ends of its edges."""

import re

from ...words import counted
from ..formats.numerals import all_whole, is_count, is_number
from ..formats.rows import Quoted, Row

_SUFFIX = r"[ _]?(?:node|vertex)?[ _]?(?:id|name)?"
_FROM = re.compile(rf"(?:source|from|src|tail|start|origin|parent){_SUFFIX}", re.IGNORECASE)
_TO = re.compile(rf"(?:target|to|dst|dest|destination|head|end|child){_SUFFIX}", re.IGNORECASE)
_WEIGHT = re.compile("weight|value|cost|length|distance|w$", re.IGNORECASE)
_INDEX = re.compile(r"|#|id|no\.?|nr\.?|№|n|idx|index|row|edge[ _]?(?:id|no)?", re.IGNORECASE)
_MISSING = ("NA", "<NA>", "NaN", "None", "NULL")


def end_columns(names: list[str]) -> tuple[int, int] | None:
    """Return the columns of the two ends if the heading has usual names for them, or else None."""
    starts = [i for i, name in enumerate(names) if _FROM.fullmatch(name)]
    ends = [i for i, name in enumerate(names) if _TO.fullmatch(name)]
    if starts and ends:
        return starts[0], ends[0]
    if len(names) > 2 and {"u", "v"} <= {*names} and {*names}.isdisjoint("abct"):
        return names.index("u"), names.index("v")
    return (0, 1) if len(names) == 3 and names[0] and _WEIGHT.fullmatch(names[2]) else None


def counts_rows(rows: list[Row]) -> bool:
    """Whether a first column reads 1, 2, 3, … or e1, e2, e3, …, and two more follow it."""
    is_wide = all(len(row.fields) > 2 for row in rows)
    return bool(rows) and is_wide and is_count([row.fields[0].removeprefix("e") for row in rows])


def has_index(heading: Row, rows: list[Row], is_indented: bool) -> bool:
    """Whether the heading shows that the first column labels the rows, as in R and pandas."""
    names, index = heading.fields, [row.fields[0] for row in rows]
    if not rows or len({*index}) < len(index) or len(rows[0].fields) < 3:
        return False
    if all(len(row.fields) == len(names) + 1 for row in rows):
        return counts_rows(rows) or (is_indented and all_whole(index))
    return len(names) > 2 and bool(_INDEX.fullmatch(names[0])) and not end_columns(names)


def edges_below(
    heading: Row | None, rows: list[Row], notes: list[str], is_numbered: bool = False
) -> list[Row]:
    """Return the rows without row numbers, and cut down to the ends if the heading names them."""
    names = heading.fields if heading else []
    if is_numbered:
        notes.append("The first column was taken for the numbers of the rows.")
        rows = [row._replace(fields=row.fields[1:] or [""]) for row in rows]
        names = names[len(names) > len(rows[0].fields) :]
    ends = end_columns(names)
    if not ends and (len(names) < 2 or any(len(r.fields) + r.blanks != len(names) for r in rows)):
        return rows
    is_from_r = is_numbered or names[0] == ""
    return _two_columns(names, ends or (0, 1), rows, notes, is_from_r)


def _two_columns(
    names: list[str], ends: tuple[int, int], rows: list[Row], notes: list[str], is_from_r: bool
) -> list[Row]:
    others = [i for i in range(len(names)) if i not in ends]
    weight = next((i for i in others if _WEIGHT.match(names[i])), None)
    if dropped := len(others) - (weight is not None):
        notes.append(f"Dropped {counted(dropped, 'other column')}.")
    kind = next((i for i in others if names[i].lower() == "type"), None)
    missing = 0
    kept, starts = [], {row.fields[ends[0]] for row in rows if row.fields[ends[0] :]}
    for row in rows:
        if row.unsplit or len(row.fields) > len(names):
            kept.append(row)
            continue
        cells = dict(enumerate(row.fields))
        u, v = (cells.get(i, "") for i in ends)
        weighted = row.weighted or (weight is not None and bool(cells.get(weight)))
        is_unlike = v != "NA" or is_from_r or isinstance(u, Quoted) or is_number(u)
        if type(v) is str and v in _MISSING and v not in starts and is_unlike:
            v, weighted, missing = "", False, missing + 1
        directed = row.directed or (kind is not None and cells.get(kind, "").lower() == "directed")
        ends_given = [u, v] if v or weighted else [u]
        kept.append(row._replace(fields=ends_given, directed=directed, weighted=weighted))
    if missing:
        notes.append(f"Took {counted(missing, 'missing value')} for no edge. Quotes keep a name.")
    return kept
