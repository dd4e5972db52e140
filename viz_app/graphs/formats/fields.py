"""Cut one line into fields. Quotes and brackets keep a name together."""

import re
from functools import cache

from .refusals import refusal
from .rows import Quoted

QUOTED = r""""(?:[^"]|"")*+"|'[^']*+'|“[^“”]*+”|‘[^‘’]*+’"""
_BRACKETED = r"\([^()]*+\)|\{[^{}]*+\}|\[[^\[\]]*+\]"
_WRAPPED = re.compile(rf"(?<![^\s,;|:>-])(?:{QUOTED}|{_BRACKETED})(?![^\s,;|:<-])")
_QUOTED = re.compile(QUOTED)
_SPECIAL = re.compile(r"""["'“‘(\[{]""")


def masked(line: str) -> str:
    """Blot out the quoted and bracketed names, so that a search finds only what lies between."""
    return _WRAPPED.sub(lambda m: "_" * len(m[0]), line) if _SPECIAL.search(line) else line


def split(line: str, number: int, separator: str | None) -> list[str]:
    """Split a line at a pattern, or at spaces if that is None. Trim and unquote the fields."""
    if not _SPECIAL.search(line):
        if separator is None:
            return line.split()
        return [field.strip() for field in _compiled(separator).split(line)]
    mask = masked(line)
    cuts = [i for m in _compiled(separator or r"\s+").finditer(mask) for i in m.span()]
    bounds = iter([0, *cuts, len(line)])
    fields = [line[start:end].strip() for start, end in zip(bounds, bounds, strict=True)]
    return [_unquoted(field, number) for field in fields if field or separator]


def cells_of(line: str, number: int) -> list[str]:
    """Split a single line, such as a heading, at the separator that it seems to use."""
    mask = masked(line := line.strip("|│ ").rstrip(",;"))
    return split(line, number, next((f"[{mark}]" for mark in "\t;,|" if mark in mask), None)) or [
        ""
    ]


def rough_cells(line: str) -> list[str]:
    """Like `cells_of`, but drop double quotation marks, so that unclosed ones raise no error."""
    return cells_of(re.sub('["“”]', "", line[:2000]), 0)


@cache
def _compiled(separator: str) -> re.Pattern[str]:
    return re.compile(separator)


def _unquoted(field: str, number: int) -> str:
    if _QUOTED.fullmatch(field):
        return Quoted(field[1:-1].replace('""', '"').strip())
    if field.startswith(('"', "“")):
        raise refusal(number, "has a quotation mark that is not closed at the end of the name.")
    return field
