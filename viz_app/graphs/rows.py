"""Cut the lines of an edge list into fields."""

import csv
import re
from itertools import pairwise
from typing import NamedTuple

from algorithms import InputError

_COMMENT = re.compile(r"\s*(#|%|//|```)")
_REMARK = re.compile(r"""\s+#\s[^"']*$|\s+\{.*\}$""")  # also the attributes that networkx writes
_QUOTED = r""""(?:[^"]|"")*"|'[^']*'(?!\w)|“[^”]*”"""
_WORD = re.compile(rf"{_QUOTED}|\S+")
_JOINED = re.compile(r"\w+(?:[-–—]\w+)+")
_CONNECTOR = re.compile(r"\s*(?:<->|->|--|→)\s*|\s+[-–—]\s+")


class Row(NamedTuple):
    line: int
    fields: list[str]


def split_rows(lines: list[str]) -> list[Row]:
    """The whole text has one separator, so that names may contain the others."""
    numbered = [(k, _REMARK.sub("", line.strip())) for k, line in enumerate(lines, 1)]
    kept = [(k, line) for k, line in numbered if line.strip(",;\t ") and not _COMMENT.match(line)]
    if kept and re.fullmatch("sep=.?", kept[0][1], re.IGNORECASE):  # a hint that Excel reads
        del kept[0]
    if joined := _joined_pairs(kept):
        return joined
    bare = [re.sub(_QUOTED, "_", line).rstrip(",;") for _, line in kept[:200]]
    if any(_CONNECTOR.search(line) for line in bare) and not _separator(bare):
        return [Row(k, _unquoted(_CONNECTOR.split(line.rstrip(",;")))) for k, line in kept]
    separator = _separator(bare)
    return [Row(k, _fields(k, line, separator)) for k, line in kept]


def _separator(lines: list[str]) -> str | None:
    """The first separator that half of the lines with several fields have. None is spaces."""
    several = [line for line in lines if re.search(r"[\s;,|]", line)]
    has_spaced_names = any(re.search(r"\S +\S", line) for line in several if "\t" in line)
    for separator in "\t;,|" if has_spaced_names else ";,|":  # otherwise a tab is just a space
        if several and 2 * sum(separator in line for line in several) >= len(several):
            return separator
    return None


def _fields(number: int, line: str, separator: str | None) -> list[str]:
    if line.count('"') % 2:
        raise InputError(f"Line {number} has a quotation mark that is not closed.")
    if separator is None:
        return _unquoted(_WORD.findall(line.rstrip(",;")))
    if separator not in line and len(_WORD.findall(line)) > 1:
        return [line, "", ""]  # a title, or an edge with another separator: the caller decides
    try:
        fields = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"Line {number} cannot be split into fields: {error}.") from None
    while fields and not fields[-1].strip():
        fields.pop()
    return _unquoted(fields)


def _unquoted(fields: list[str]) -> list[str]:
    stripped = (field.strip() for field in fields)
    return [f[1:-1].replace('""', '"').strip() if re.fullmatch(_QUOTED, f) else f for f in stripped]


def _joined_pairs(lines: list[tuple[int, str]]) -> list[Row]:
    """Text made of words such as a-b or a-b-c, any number to a line, with lone vertices between
    them."""
    rows = []
    for number, line in lines:
        words = re.split(r"[\s,;]+", line.strip(",;"))
        for word in words:
            if _JOINED.fullmatch(word):
                rows += [Row(number, list(pair)) for pair in pairwise(re.split("[-–—]", word))]
            elif len(words) == 1 and word.isalnum():
                rows.append(Row(number, [word]))
            else:
                return []
    return rows
