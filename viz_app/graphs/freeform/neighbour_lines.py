"""Read lines in which a mark separates a vertex from its neighbours: `a: b c`, `a -> b, c`."""

import re

from ..formats.fields import masked, split
from ..formats.numerals import all_whole
from ..formats.rows import Lines, Quoted, Row, Table
from .connectors import CONNECTOR
from .list_layouts import is_symmetric
from .weighted_neighbours import Parts, weighted_rows

_COLON = re.compile(r"[^:,;]++:(?:\s|$)")
_TIGHT_COLON = re.compile(r"([^:,;\s]++):([^:]*+)")
_WEIGHTED_EDGE = re.compile(rf"\w++ ?(?:{CONNECTOR}|[-–]) ?\w++ ?[:=] ?[\d.]++")
_FAN = r"(?<!<)(?:-++>|=>|→|--++|(?<=\s)[-–—](?=\s|$))"
_OTHER_MARKS = [re.compile(r"=(?!>)"), re.compile(r"\|")]
_LIST = "[,;\t]|-++>|→"
_NOBODY = re.compile(r"(?i)[-–—∅/]|\(\)|\(?(?:none|empty|no neighbou?rs|isolated)\)?")
_VERTEX = re.compile(r"(?i)^(?:vertex|node|neighbou?rs of) (?=.)")


def headed_table(lines: Lines, sample: list[str]) -> Table | None:
    """Read each line as a vertex and its neighbours. Return None for any other kind of text."""
    pieces = lines[0][1].strip(";").split(";") if len(lines) == 1 else []
    if pieces[1:] and all(piece.count(":") == 1 for piece in pieces):
        lines = [(lines[0][0], piece.strip()) for piece in pieces]
        sample = [masked(line) for _, line in lines[:200]]
    mark = _mark(sample)
    if mark is None:
        return _unmarked_table(lines, sample)
    parts, others, marker = Parts(), [], re.compile(mark)
    for number, line in lines:
        if found := marker.search(masked(line)):
            name = split(line[: found.start()], number, "\n")[0]
            parts.append((number, name, _trimmed(line[found.end() :])))
        else:
            others.append(Row(number, split(line, number, "\n"), unmarked=True))
    rows = plain_heads(weighted_rows(parts) or _rows(parts))
    spaced = any(" " in row.fields[0] for row in rows)
    others = [row._replace(unsplit=" " in row.fields[0] and not spaced) for row in others]
    return Table(sorted(rows + others, key=lambda row: row.line), explicit=True, headed=True)


def _trimmed(tail: str) -> str:
    tail = re.sub(r"^\s*+(?:->|→)", "", tail).strip(" \t,;")
    if tail[:1] + tail[-1:] in ("[]", "{}") and not re.match(r"[^][{}]*+[]}].", tail[1:]):
        tail = tail[1:-1].strip()
    return "" if _NOBODY.fullmatch(tail) else tail


def _rows(parts: Parts) -> list[Row]:
    heads = {head for _, head, _ in parts}
    listed = any(re.search("[,;]|->", masked(tail)) for _, _, tail in parts)
    rows = []
    for number, head, tail in parts:
        if tail[:1] + tail[-1:] == "()" and head[:1] != "(" and tail.count("(") == 1:
            tail = tail[1:-1]
        keeps_spaces = tail in heads or (listed and not heads.issuperset(tail.split()))
        neighbours = split(tail, number, _LIST if keeps_spaces else rf"{_LIST}|\s")
        if neighbours and neighbours[-1][-1:] == "." and neighbours[-1][:-1] in heads:
            neighbours[-1] = neighbours[-1][:-1]
        names = (v for v in neighbours if v and (v != "and" or v in heads))
        rows.append(Row(number, [head, *names]))
    return rows


def plain_heads(rows: list[Row]) -> list[Row]:
    """Shorten `Vertex 0`, `adj[0]` and `0 (degree 2)` to 0, if the lists call the vertex that."""
    heads = [row.fields[0] for row in rows]
    listed = {name for row in rows for name in row.fields[1:]}
    if not listed or not listed.isdisjoint(heads) or any(isinstance(h, Quoted) for h in heads):
        return rows
    tries = [[_VERTEX.sub("", head) for head in heads]]
    for word in (r"\w++", r"\d++"):
        tries += map(list, zip(*(re.findall(word, head)[:9] for head in heads), strict=False))
    names = max(tries, key=lambda names: len(listed.intersection(names)))
    is_shared = 2 * len(listed.intersection(names)) >= min(len(listed), len(rows))
    if not is_shared or any(v in row.fields[1:] for row, v in zip(rows, names, strict=True)):
        names = tries[0]
        if len({(name.isdecimal(), name.isalnum()) for name in [*names, *listed]}) > 1:
            return rows
    return [r._replace(fields=[v, *r.fields[1:]]) for r, v in zip(rows, names, strict=True)]


def _mark(sample: list[str]) -> str | None:
    if sample and all(map(_WEIGHTED_EDGE.fullmatch, sample)):
        return None
    body = sample[1:] if len(sample) > 2 else sample
    if _has_colons(sample, body):
        return ":"
    if _has_fans(body if body and not re.search(_FAN, sample[0]) else sample):
        return _FAN
    for mark in _OTHER_MARKS:
        halves = [mark.split(line) for line in body]
        if len(halves) > 1 and all(len(half) == 2 for half in halves):
            words = [re.findall(r"\w++", tail) for _, tail in halves]
            heads = {word for head, _ in halves for word in re.findall(r"\w++", head)[-1:]}
            is_spaced = any(len(head.split()) > 1 for head, _ in halves)
            are_known = all(heads.issuperset(w) or all_whole(w) for w in words)
            if not is_spaced and are_known and max(map(len, words)) > 1:
                return mark.pattern
    return None


def _has_colons(sample: list[str], body: list[str]) -> bool:
    """Whether colons follow the vertices. One without a space may be in a name such as `10:30`."""
    if 2 * sum(bool(_COLON.match(line)) for line in sample) > len(sample):
        return True
    lines = sample if not sample or ":" in sample[0] else body
    halves = [(m[1], m[2]) for line in lines if (m := _TIGHT_COLON.fullmatch(line))]
    heads = {head for head, _ in halves}
    names = heads | {re.sub(r"^\D++", "", head) for head in heads}
    linked = any((names - {""}).intersection(re.split(r"[\s,;]+", tail)) for _, tail in halves)
    return len(heads) == len(lines) and (linked or len(lines) == 1)


def _has_fans(sample: list[str]) -> bool:
    """Whether some arrow leads to several vertices or to none, which no edge does."""
    halves = [re.split(_FAN, line) for line in sample]
    if not halves or any(len(half) != 2 or re.search("[,;]", half[0]) for half in halves):
        return False
    heads = {head.strip() for head, _ in halves}
    tails = [tail.rstrip(",;").split() for _, tail in halves]
    if any(not words or "," in "".join(words) for words in tails):
        return len(heads) == len(halves) or ">" in sample[0] or "→" in sample[0]
    is_ragged = len(heads) == len(halves) and len(set(map(len, tails))) > 1
    names = heads.union(*tails)
    is_short = all(map(str.isdecimal, names)) or all(len(v) == 1 and v.isalpha() for v in names)
    return is_ragged and (names == heads or (is_short and "--" not in sample[0]))


def _unmarked_table(lines: Lines, sample: list[str]) -> Table | None:
    """Read lines with only a space after the vertex, such as `a b,c` or `a b(4) c(2)`."""
    if not any(re.search(r"\s\S*?[,:=/_(\[]", line) for line in sample[:20]):
        return None
    halves = ((k, line.split(maxsplit=1)) for k, line in lines)
    parts = [(k, words[0], _trimmed("".join(words[1:]))) for k, words in halves]
    heads = {head for _, head, _ in parts}
    if len(heads) < max(2, len(parts)) or not all(re.fullmatch(r"[\w'.-]++", v) for v in heads):
        return None
    for rows in (weighted_rows(parts), _rows(parts)):
        listed = [name for row in rows or [] for name in row.fields[1:]]
        known = sum(name in heads for name in listed)
        if rows and rows[0].weighted and known and any(len(row.fields) > 2 for row in rows):
            known = len(listed)
        if (
            rows
            and listed
            and (2 * known > len(listed) if rows[0].weighted else known == len(listed))
        ):
            is_listed = rows[0].weighted or any("," in masked(tail) for _, _, tail in parts)
            return Table(rows, explicit=True, headed=True) if is_listed else None
    return None


def lists_in_cells(table: Table) -> Table | None:
    """Read two columns of which the second holds all the neighbours, or return None."""
    cells = ["".join(row.fields[1:2]) for row in table.rows]
    if any(row.fields[2:] for row in table.rows) or not any(re.search("[ ,;]", c) for c in cells):
        return None
    heads = [row.fields[0] for row in table.rows]
    known = {*heads}
    lists = [[c] if c in known else re.findall(r"[^][{}\s,;']++", c) for c in cells]
    is_closed = len(known) == len(heads) and all(map(known.issuperset, lists))
    if not is_closed or max(map(len, lists), default=0) < 2:
        return None
    is_quoted = any(isinstance(name, Quoted) for row in table.rows for name in row.fields)
    if is_quoted and not is_symmetric(heads, lists):
        return None
    rows = [Row(r.line, [r.fields[0], *names]) for r, names in zip(table.rows, lists, strict=True)]
    return Table(rows, table.notes, explicit=True, headed=True)
