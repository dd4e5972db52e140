"""The title and the column names that may stand above an edge list."""

import re
from itertools import islice

from ...words import counted
from .numerals import all_whole, is_number
from .rows import Row

_SUFFIX = r"[ _]?(?:node|vertex)?[ _]?(?:id|name)?"
_FROM = re.compile(rf"(?:source|from|src|tail|start|origin|parent){_SUFFIX}", re.IGNORECASE)
_TO = re.compile(rf"(?:target|to|dst|dest|destination|head|end|child){_SUFFIX}", re.IGNORECASE)
_PAIRED = re.compile(r"([^\W\d_]{2,30}?)[ _]?(?:1,\1[ _]?2|a,\1[ _]?b)", re.IGNORECASE)
_TITLE = re.compile(r"\b(graph|network|edges|edge list)\b|:$", re.IGNORECASE)
_WEIGHT = re.compile("weight|value|cost|length|distance|w$", re.IGNORECASE)


def without_heading(rows: list[Row], notes: list[str]) -> list[Row]:
    """Skip up to three rows. Below column names, keep only the columns of an edge's ends."""
    for k, row in enumerate(rows[:3]):
        below = rows[k + 1 :]
        columns = _end_columns(row, below)
        if columns and all(_is_title(rows[i], rows[i + 1 :], sure=True) for i in range(k)):
            notes.extend(f"{r.place} was taken for a heading." for r in rows[: k + 1])
            return _two_columns(row, columns, below, notes)
    for _ in range(2):
        if len(rows) > 1 and _is_title(rows[0], rows[1:]):
            notes.append(f"{rows[0].place} was taken for a heading.")
            rows = rows[1:]
    ends = rows[0].fields[:2] if len(rows) > 2 else []
    is_wordy = len(ends) == 2 and all(re.search(r"[^\W\d]{3}", name) for name in ends)
    if is_wordy and not _recurs(ends, rows[1:]):
        notes.append(f"{rows[0].place} was read as an edge. If it is a heading, put # before it.")
    return rows


def _recurs(names: list[str], below: list[Row]) -> bool:
    wanted = set(names)
    return any(not wanted.isdisjoint(row.fields[:2]) for row in below)


def _end_columns(row: Row, below: list[Row]) -> tuple[int, int] | None:
    names = row.fields
    starts = [i for i, name in enumerate(names) if _FROM.fullmatch(name)]
    ends = [i for i, name in enumerate(names) if _TO.fullmatch(name)]
    paired = len(names) > 1 and _PAIRED.fullmatch(f"{names[0]},{names[1]}")
    if starts and ends:
        u, v = starts[0], ends[0]
    elif paired and below and not any(r.fields[0].startswith(paired[1]) for r in below):
        u, v = 0, 1
    elif len(names) == 3 and _WEIGHT.match(names[2]) and _has_weights(below):
        return 0, 1
    else:
        return None
    return None if _recurs([names[u], names[v]], below) else (u, v)


def _has_weights(rows: list[Row]) -> bool:
    return bool(rows) and all(len(r.fields) == 3 and is_number(r.fields[2]) for r in rows)


def _is_title(row: Row, below: list[Row], sure: bool = False) -> bool:
    """Words that no other row uses, in a row that is unlike the others."""
    if is_number(row.fields[0]) or not re.search(r"[^\W\d]", "".join(row.fields)):
        return False
    if _recurs(row.fields[:2], below):
        return False
    if sure or row.unsplit or (len(row.fields) > 1 and _TITLE.search(" ".join(row.fields))):
        return True
    if len(row.fields) > 2 and not is_number(row.fields[2]):
        return len(below) > 1 and (_has_weights(below) or all(len(r.fields) < 3 for r in below))
    wordy = not any(map(is_number, row.fields[:2]))
    return wordy and len(below) > 1 and all(all_whole(r.fields[:2]) for r in islice(below, 1, None))


def _two_columns(head: Row, ends: tuple[int, int], rows: list[Row], notes: list[str]) -> list[Row]:
    others = [i for i in range(len(head.fields)) if i not in ends]
    weight = next((i for i in others if _WEIGHT.match(head.fields[i])), None)
    if dropped := len(others) - (weight is not None):
        notes.append(f"Dropped {counted(dropped, 'other column')}.")
    kind = next((i for i in others if head.fields[i].lower() == "type"), None)
    kept = []
    for row in rows:
        if row.unsplit or len(row.fields) > len(head.fields):
            kept.append(row)
            continue
        cells = dict(enumerate(row.fields))
        u, v = (cells.get(i, "") for i in ends)
        weighted = weight is not None and bool(cells.get(weight))
        directed = row.directed or (kind is not None and cells.get(kind, "").lower() == "directed")
        kept.append(
            Row(row.line, [u, v] if v or weighted else [u], directed=directed, weighted=weighted)
        )
    return kept
