"""Cut plain text into rows. The whole text has one separator, so names may contain the others."""

import re

from ...words import counted
from ..formats.fields import masked, split
from ..formats.numerals import is_number
from ..formats.rows import COMMENTS, Lines, Row, Table
from .connectors import connected_table
from .neighbour_lines import headed_table, lists_in_cells, plain_heads

_REMARK = re.compile(r"\s(?:#(?:\s(?!\s*+\d++\s*+(?:[,;|\t]|$))|$)|//\s)")
_ATTRIBUTES = re.compile(r"""[\s,;]\{(?:\}$|['"][^'"]*+['"]:)""")  # as networkx writes them
_DECIMAL_COMMA = re.compile(r"[^\s,;]++\s++[^\s,;]++\s++-?\d++,\d++")


def split_table(padded: list[str]) -> Table:
    lines = [(k, line) for k, line in enumerate(map(str.strip, padded), 1) if line.strip(",;\t ")]
    comments = [(k, line) for k, line in lines if line.startswith(COMMENTS)]
    kept = [(k, _without_remark(line)) for k, line in lines if not line.startswith(COMMENTS)]
    sample = [masked(_without_attributes(line)[:2000]) for _, line in kept[:200]]
    separator = _separator(sample)
    is_marked = not _has_dashes_as_cells(sample)
    if table := is_marked and (
        headed_table(kept, sample) or connected_table(kept, sample, separator)
    ):
        table.chains = plain_heads(table.chains)
        return table
    table = Table([_row(k, line, separator) for k, line in kept])
    if separator == "\t":  # trimming took the empty cells at the end of a row
        cells = (padded[row.line - 1].count("\t") + 1 - len(row.fields) for row in table.rows)
        table.rows = [row._replace(blanks=n) for row, n in zip(table.rows, cells, strict=True)]
    _restore_commented_edges(table, comments, separator)
    if separator and (remarks := len(set(kept) - set(lines))):
        table.notes.append(f"Dropped {counted(remarks, 'remark')} at the end of a line.")
    return (separator and lists_in_cells(table)) or table


def _has_dashes_as_cells(sample: list[str]) -> bool:
    """Whether the dashes are cells of a matrix: rows are equally long, and their dashes vary."""
    rows = [line.split() for line in sample[1:]]
    if len(rows) < 2 or len({*map(len, rows)}) > 1 or not all("-" in row for row in rows):
        return False
    return len({row.index("-") for row in rows}) > 1 and all(
        cell == "-" or is_number(cell) for row in rows for cell in row[1:]
    )


def _without_remark(line: str) -> str:
    remark = ("#" in line or "//" in line) and _REMARK.search(masked(line))
    return line[: remark.start()].rstrip() if remark else line


def _without_attributes(line: str) -> str:
    attributes = line.endswith("}") and _ATTRIBUTES.search(line)
    return line[: attributes.start()] if attributes else line


def _separator(sample: list[str]) -> str | None:
    """Return the first separator that half of the lines with several fields use; None is spaces."""
    several = [bare for line in sample if re.search(r"[\s;,|]", bare := line.rstrip(",;"))]
    if not several:
        return None
    if 2 * sum(bool(_DECIMAL_COMMA.fullmatch(line)) for line in several) > len(several):
        return None
    cells = any(re.search(r"\S ++\S|\t\t|[,;|]", line) for line in several if "\t" in line)
    for separator in "\t;,|" if cells else ";,|":  # otherwise a tab is just a space
        if 2 * sum(separator in line for line in several) >= len(several):
            return separator
    return None


def _row(number: int, whole: str, separator: str | None) -> Row:
    line = _without_attributes(whole)
    weighted = len(line) < len(whole) and "weight" in whole[len(line) :]
    if separator is None:
        fields = split(line.rstrip(",;"), number, None)
        if len(fields) > 2 and fields[2].startswith("#"):
            del fields[2:]
        return Row(number, fields or [""], weighted=weighted)
    fields = split(line, number, "[|]" if separator == "|" else separator)
    width = len(fields)
    while fields and not fields[-1]:
        fields.pop()
    unsplit = width == 1 and len(masked(line).split()) > 1
    return Row(number, fields or [""], width - len(fields), weighted=weighted, unsplit=unsplit)


def _restore_commented_edges(table: Table, comments: Lines, separator: str | None) -> None:
    """Read a comment such as `#1 b` as an edge after all, if `#1` is a vertex elsewhere."""
    doubtful = [
        _row(k, line, separator)
        for k, line in comments
        if line[1:2].isalnum() and '"' not in line and "“" not in line
    ]
    names = {name for row in table.rows for name in row.fields} if doubtful else set()
    if revived := [row for row in doubtful if row.fields[0] in names]:
        table.rows = sorted(table.rows + revived)
    for row in doubtful:
        if len(row.fields) == 2 and row.fields[0] not in names and row.fields[1] in names:
            table.notes.append(f"{row.place} was taken for a comment. If it is not, use quotes.")
            break
