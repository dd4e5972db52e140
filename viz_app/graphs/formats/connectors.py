"""Edges drawn with a dash or an arrow: `a-b`, `a -- b`, `a -> b -> c`, any number to a line."""

import re
from itertools import pairwise

from .fields import masked, split
from .numerals import is_number
from .rows import Row, Table

CONNECTOR = r"<-++>?|(?<!-)-++>|(?<!-)--++|[→↔]|(?<=\s)[-–—](?=\s)"
_CONNECTOR = re.compile(CONNECTOR)
_SURE = re.compile("->|--|[→↔]")
_SHORT = r"(?:[0-9]++|[^\W\d])\b"
_PAIRS = [
    re.compile(rf"(?:{_SHORT} ++{_SHORT} *+(?:[,;] *+|$))++"),
    re.compile(rf"(?:{_SHORT},{_SHORT}(?:[ ;]++|$))++"),
]
_DASH = re.compile("[-–—]")
_JOINED = re.compile(r"[\w'′]++(?:[-–—][\w'′]++)++")


def connected_table(
    lines: list[tuple[int, str]], sample: list[str], separator: str | None
) -> Table | None:
    """None if the text is not of this kind. With a separator, one dash is part of a name."""
    crowded = len(sample) == 1 or any(len(_CONNECTOR.findall(line)) > 2 for line in sample)
    pattern = _SURE if separator and not crowded else _CONNECTOR
    drawn = sum(bool(pattern.search(line)) for line in sample)
    several = sum(len(line.split()) > 1 or "," in line for line in sample)
    if drawn and 2 * drawn >= several + bool(separator):
        return Table(_without_weights([r for k, line in lines for r in _arrows(k, line)]), [], True)
    return _joined(lines) or _several_pairs(lines)


def _several_pairs(lines: list[tuple[int, str]]) -> Table | None:
    """`1 2, 2 3` or `a,b b,c`. Longer words would more likely be names with spaces or commas."""
    if all(len(re.findall(r"\w+", line)) < 3 for _, line in lines[:200]):
        return None
    if not any(all(pairs.fullmatch(line) for _, line in lines) for pairs in _PAIRS):
        return None
    rows = []
    for number, line in lines:
        names = iter(re.findall(_SHORT, line))
        rows += [Row(number, [u, v]) for u, v in zip(names, names, strict=True)]
    note = "Some lines were read as several edges. If a pair is one name, use quotes."
    return Table(rows, [note], explicit=True) if len(rows) > len(lines) else None


def _arrows(number: int, line: str) -> list[Row]:
    line = line.rstrip(",;")
    mask = masked(line)
    if not _CONNECTOR.search(mask):
        return [Row(number, split(line, number, None) or [""])]
    spans = [m.span() for m in re.finditer("[^,;]+", mask)]
    if not all(_CONNECTOR.search(mask, start, end) for start, end in spans):
        spans = [(0, len(line))]
    rows = []
    for start, end in spans:
        names = split(line[start:end], number, CONNECTOR)
        for ends, arrow in zip(pairwise(names), _CONNECTOR.findall(mask[start:end]), strict=False):
            rows.append(Row(number, list(ends), directed=(arrow[-1] in ">→") != ("<" in arrow)))
    return rows


def _without_weights(rows: list[Row]) -> list[Row]:
    """In `a -- b 3` the number is a weight; in `Room 1 -- Room 3` it is not."""
    edges = [row for row in rows if len(row.fields) == 2]
    if not all(_weightless(r.fields[1]) and not _weightless(r.fields[0]) for r in edges):
        return rows
    for row in edges:
        row.fields[1] = _weightless(row.fields[1])
    return [row._replace(weighted=len(row.fields) == 2) for row in rows]


def _weightless(name: str) -> str:
    """The name without its last word if that is a number, or else nothing."""
    rest, _, last = name.rpartition(" ")
    return rest.rstrip(" :,") if is_number(last) else ""


def _joined(lines: list[tuple[int, str]]) -> Table | None:
    rows: list[Row] = []
    twos: list[list[str]] = []  # lines that could also be an edge with hyphenated names
    for number, line in lines:
        words = re.split(r"[\s,;:]+", line.strip(",;"))
        weighted = len(words) == 2 and is_number(words[1])
        if all(map(_JOINED.fullmatch, words[:1] if weighted else words)):
            for word in words[:1] if weighted else words:
                pairs = pairwise(_DASH.split(word))
                rows += [Row(number, list(pair), weighted=weighted) for pair in pairs]
            twos += [words[:1] if weighted else words] * (len(words) == 2)
        elif len(words) == 1 and words[0].isalnum():
            rows.append(Row(number, words))
        elif number == lines[0][0] and len(lines) > 2 and not _DASH.search(line):
            rows.append(Row(number, [line], unsplit=True))
        else:
            return None
    if not any(len(row.fields) == 2 for row in rows):
        return None
    if len(twos) < len(lines):
        return Table(rows, explicit=True)
    if len({word for words in twos for word in words}) < sum(map(len, twos)):
        return None
    note = "Each dash was taken for an edge. If the dashes are part of names, use quotes."
    return Table(rows, [note], explicit=True)
