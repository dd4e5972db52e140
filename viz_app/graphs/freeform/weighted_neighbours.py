"""Neighbours with weights: `b(4)`, `(b, 4)`, `b:4` or `b,4`, in one style throughout."""

import re

from ..formats.fields import QUOTED, split
from ..formats.numerals import NUMBER
from ..formats.rows import Quoted, Row

_NAME = rf"(?P<name>{QUOTED}|[^\s,;:=/()\[\]{{}}<>\"]++)"
_WORDS = rf"(?P<name>{QUOTED}|[^,;:=/()\[\]{{}}<>\"]++)"
_WEIGHT = rf"(?:[a-zA-Z]++ *+[:=]? *+)?{NUMBER}(?: ?[a-z]{{1,5}}+)?"
_BETWEEN = r"(?:[\s,;]|->|→)*+"
_STYLES = [
    re.compile(rf"{_WORDS} *+[(\[] *+{_WEIGHT} *+[)\]]{_BETWEEN}"),
    re.compile(rf"[(\[{{<] *+{_NAME}[ ,;:]++{_WEIGHT} *+[)\]}}>]{_BETWEEN}"),
    re.compile(rf"[(\[{{<] *+{NUMBER}[ ,;:]++{_NAME} *+[)\]}}>]{_BETWEEN}"),
    re.compile(rf"{_NAME} *+[:=/] *+{NUMBER}{_BETWEEN}"),
]
_COMMA = re.compile(rf"{_NAME},{NUMBER}(?:[\s;]++|$)")
_SPACE = re.compile(rf"{_NAME} ++{NUMBER}(?:[,;] *+|$)")

Parts = list[tuple[int, str, str]]  # each line's number, vertex, and the text of its neighbours


def weighted_rows(parts: Parts) -> list[Row] | None:
    """Return the rows if every neighbour has a weight, in the style that finds most vertices."""
    heads = {head for _, head, _ in parts}
    tails = [tail for _, _, tail in parts if tail]
    # `1: 2,3` has two neighbours, unless another line has several such pairs.
    has_pairs = any(len(tail.split()) > 1 for tail in tails) or not any(map(str.isdecimal, heads))
    found: list[list[Row]] = []
    has_commas = any(re.search(r"\d[,;] *+\S++ ", tail) for tail in tails)
    for style in _STYLES + [_COMMA] * has_pairs + [_SPACE] * has_commas:
        if tails and not style.match(parts[-1][1]):
            found += filter(None, [_in_style(parts, style, heads)])
    return min(found, key=lambda rows: _strangers(rows, heads), default=None)


def _in_style(parts: Parts, style: re.Pattern[str], heads: set[str]) -> list[Row] | None:
    rows = []
    for number, head, tail in parts:
        names, at = [head], 0
        while at < len(tail):
            if not (neighbour := style.match(tail, at)):
                return None
            names += split(neighbour["name"], number, "\n")
            at = neighbour.end()
            if " " in names[-1] and names[-1] not in heads and not isinstance(names[-1], Quoted):
                return None
        if len({*names[1:]}) < len(names) - 1 and heads.isdisjoint(names[1:]):
            return None  # as in `f(1) f(2)`
        rows.append(Row(number, names, weighted=True))
    return rows


def _strangers(rows: list[Row], heads: set[str]) -> int:
    return sum(name not in heads or name == r.fields[0] for r in rows for name in r.fields[1:])
