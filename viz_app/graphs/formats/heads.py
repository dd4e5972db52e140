"""Rows in which a mark parts a vertex from its neighbours: `a: b c` or `a -> b, c`."""

import re

from .fields import masked, split
from .rows import Row, Table

_COLON = re.compile(r"[^:,;]++:(?:\s|$)")
_TIGHT_COLON = re.compile(r"([^:,;\s]++):([^:]*+)")
_ARROW = re.compile(r"([^,;>→]*+)(?:(?<=-)>|→)([^>→]*+)")
_LIST = "[,;\t]|->|→"


def headed_table(lines: list[tuple[int, str]], sample: list[str]) -> Table | None:
    """None if the text is not of this kind."""
    mark = ":" if _has_colons(sample) else "->|→" if _has_fans(sample) else None
    if mark is None:
        return None
    parts, marker = [], re.compile(mark)
    for number, line in lines:
        found = marker.search(masked(line))
        name, tail = (line[: found.start()], line[found.end() :]) if found else (line, "")
        tail = tail.strip(" \t,;")
        if tail[:1] + tail[-1:] in ("[]", "{}"):
            tail = tail[1:-1]
        parts.append((number, split(name, number, "\n")[0], tail, bool(found)))
    heads = {head for _, head, _, marked in parts if marked}
    spaced = any(" " in head for head in heads)
    listed = any(re.search("[,;]", masked(tail)) for _, _, tail, _ in parts)
    rows = []
    for number, head, tail, marked in parts:
        keeps_spaces = tail in heads or (listed and not heads.issuperset(tail.split()))
        neighbours = split(tail, number, _LIST if keeps_spaces else rf"{_LIST}|\s")
        unsplit = not marked and " " in head and not spaced
        rows.append(Row(number, [head, *filter(None, neighbours)], unsplit=unsplit))
    return Table(rows, explicit=True, headed=True)


def _has_colons(sample: list[str]) -> bool:
    """With no space after it, a colon may belong to a name such as `10:30`."""
    if 2 * sum(bool(_COLON.match(line)) for line in sample) > len(sample):
        return True
    halves = _halves(_TIGHT_COLON, sample)
    heads = {head for head, _ in halves}
    linked = any(heads.intersection(re.split(r"[\s,;]+", tail)) for _, tail in halves)
    return len(heads) == len(halves) and (linked or len(halves) == 1)


def _has_fans(sample: list[str]) -> bool:
    """Whether some arrow leads to several vertices or to none, which no edge does."""
    halves = _halves(_ARROW, sample)
    heads = {head.rstrip("- ") for head, _ in halves}
    tails = [tail.rstrip(",;").split() for _, tail in halves]
    if any(not words or "," in "".join(words) for words in tails):
        return True
    return len(set(map(len, tails))) > 1 and all(heads.issuperset(words) for words in tails)


def _halves(pattern: re.Pattern[str], sample: list[str]) -> list[tuple[str, str]]:
    """What precedes and follows the mark in each line, if every line has one."""
    halves = [(m[1], m[2]) for line in sample if (m := pattern.fullmatch(line))]
    return halves if len(halves) == len(sample) else []
