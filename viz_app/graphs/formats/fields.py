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
    """The line with its quoted and bracketed names blotted out, to search what lies between."""
    return _WRAPPED.sub(lambda m: "_" * len(m[0]), line) if _SPECIAL.search(line) else line


def split(line: str, number: int, separator: str | None) -> list[str]:
    """The fields between matches of a pattern, trimmed and unquoted. None is any run of spaces."""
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
    """The fields of a line that stands by itself, such as a heading."""
    mask = masked(line := line.strip("|│ ").rstrip(",;"))
    return split(line, number, next((f"[{mark}]" for mark in "\t;,|" if mark in mask), None)) or [
        ""
    ]


def rough_cells(line: str) -> list[str]:
    """The same for any line, since quotation marks are dropped and need not be closed."""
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
