"""METIS: `n m [fmt [ncon]]`, then a line of neighbours for each vertex, blank if it has none."""

import re

from algorithms import InputError

from .builder import Builder
from .numerals import whole
from .refusals import check_count, refusal
from .source import Source


def read_metis(source: Source) -> Builder:
    numbered = enumerate(source.text.removesuffix("\n").split("\n"), 1)
    lines = [(k, line) for k, line in numbered if not line.lstrip().startswith(("%", "#"))]
    start = next((i for i, (_, line) in enumerate(lines) if line.strip()), None)
    if start is None:
        raise InputError("There is no graph here: a METIS file starts with `n m`.")
    (line, header), body = lines[start], lines[start + 1 :]
    n, m, skip, step = _header(header.split(), line)
    builder = Builder()
    builder.numbered(n, line, len(source.text))
    rows = _vertex_rows(body, n, line)
    for u, (k, text) in zip(builder.labels, rows, strict=False):
        words = text.split()
        if len(words) < skip or (len(words) - skip) % step:
            raise refusal(k, f"lacks a weight that line {line} announces.")
        for word in words[skip::step]:
            builder.neighbour(u, str(whole(word, k)), k, weighted=step == 2)
    if builder.one_way:
        u, v = min(builder.one_way)
        raise refusal(rows[int(u) - 1][0], f"lists {v}, whose own line does not list {u}.")
    check_count(line, m, len(builder.edges), "edge")
    builder.weights += n * skip
    return builder


def _header(words: list[str], line: int) -> tuple[int, int, int, int]:
    """Return n, m, how many numbers precede a vertex's neighbours, and how many each one has."""
    code = words[2] if len(words) > 2 else "0"
    if not 2 <= len(words) <= 4 or not re.fullmatch("[01]{1,3}", code):
        raise refusal(line, "is not a METIS header, such as `7 11` or `7 11 011`.")
    sizes, vertex_weights, edge_weights = map(int, code.zfill(3))
    each = whole(words[3], line) if len(words) == 4 else 1
    n, m = whole(words[0], line), whole(words[1], line)
    return n, m, sizes + vertex_weights * each, 1 + edge_weights


def _vertex_rows(body: list[tuple[int, str]], n: int, line: int) -> list[tuple[int, str]]:
    """Return the n vertex lines. A blank line is a vertex, unless there are n other lines."""
    filled = [row for row in body if row[1].strip()]
    if len(filled) == n:
        return filled
    if len(body) < n or any(text.strip() for _, text in body[n:]):
        check_count(line, n, len(body), "vertex line")
    return body[:n]
