"""Matrix Market, by coordinates or as an array.

SciPy's reader would allocate the declared size, and it adds up repeated entries.
"""

from collections.abc import Iterator

from algorithms import InputError

from ...words import counted
from .builder import Builder
from .numerals import number, whole
from .refusals import check_count, refusal
from .source import Source

Lines = list[tuple[int, list[str]]]
Entry = tuple[int, int, int, list[str]]  # line, row, column, value


def read_matrix_market(source: Source) -> Builder:
    banner = next((s.lower() for _, s in source.lines() if "matrixmarket" in s.lower()), "")
    lines = [(k, line.split()) for k, line in source.lines(("%", "#"))]
    if not lines:
        raise InputError("The line that gives the matrix's size is missing. Is the file cut off?")
    (line, header), body = lines[0], lines[1:]
    dense, general = "array" in banner, "symmetric" not in banner and "hermitian" not in banner
    if len(header) != (2 if dense else 3):
        raise refusal(line, f"should give rows, columns{'' if dense else ' and entries'}.")
    n, columns, *count = (whole(word, line) for word in header)
    if n != columns:
        raise refusal(line, f"declares {n:,} rows and {columns:,} columns: it must be square.")
    builder = Builder(source.limit)
    builder.numbered(n, line, len(source.text))
    if dense:
        entries = _array(body, n, line, None if general else int("skew" in banner))
    else:
        check_count(line, count[0], len(body), "value")
        entries = _coordinates(body, 3 if banner and "pattern" not in banner else 2)
    add, zeros = builder.neighbour if general else builder.edge, 0
    for k, i, j, words in entries:
        values = [number(word, k) for word in words] or [1]
        if any(values):
            add(str(i), str(j), k, weighted=values != [1])
        else:
            zeros += not dense
    if zeros:
        builder.notes.append(f"Dropped {counted(zeros, 'stored zero')}.")
    builder.directions = len(builder.one_way)
    return builder


def _coordinates(body: Lines, width: int) -> Iterator[Entry]:
    for line, words in body:
        if len(words) < width:
            raise refusal(line, f"has fewer than {width} numbers. Is the file cut off?")
        yield line, whole(words[0], line), whole(words[1], line), words[2:]


def _array(body: Lines, n: int, line: int, below: int | None) -> Iterator[Entry]:
    """Yield entries column by column, starting `below` rows under the diagonal if that is given."""
    size = n * n if below is None else (n - below) * (n - below + 1) // 2
    check_count(line, size, len(body), "value")
    last = n + 1
    cells = ((i, j) for j in range(1, last) for i in range(1 if below is None else j + below, last))
    for (k, words), (i, j) in zip(body, cells, strict=True):
        yield k, i, j, words
