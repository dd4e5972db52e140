"""DIMACS, with `p edge n m` and `e u v`, and PACE, whose edge lines have no letter."""

from algorithms import InputError

from ...words import counted
from .builder import Builder
from .numerals import is_whole, whole
from .refusals import check_count, quoted, refusal
from .source import Source

_NOT_GRAPHS = {"cnf", "wcnf", "sat", "hs", "htd"}
_ASIDES = {"n", "v", "d", "x"}  # weights, coordinates and parameters


def read_dimacs(source: Source) -> Builder:
    builder = Builder(source.limit)
    lines = [(k, line.lower().split()) for k, line in source.lines(("c", "C", "%", "#"))]
    start = next((i for i, (_, words) in enumerate(lines[:2]) if words[0] == "p"), None)
    if start is None:
        raise InputError("A DIMACS or PACE file starts with a line such as `p edge 5 4`.")
    if start:
        builder.notes.append(f"Line {lines[0][0]} was taken for a heading.")
    line, header = lines[start]
    n, m = _size(header, line)
    builder.numbered(n, line, len(source.text))
    edges = [_edge(words, k) for k, words in lines[start + 1 :] if words[0] not in _ASIDES]
    if asides := len(lines) - start - 1 - len(edges):
        builder.notes.append(f"Dropped {counted(asides, 'line')} of vertex data.")
    if any(u == 0 or v == 0 for _, u, v, _, _ in edges):
        builder.labels.clear()
        builder.numbered(n, line, len(source.text), first=0)
    if len(edges) < m:
        check_count(line, m, len(edges), "edge")
    for k, u, v, directed, weighted in edges:
        builder.edge(str(u), str(v), k, directed=directed, weighted=weighted)
    if m not in (len(edges), len(builder.edges)):
        builder.notes.append(f"Line {line} declares {counted(m, 'edge')}, but there are more.")
    return builder


def _size(header: list[str], line: int) -> tuple[int, int]:
    if len(header) < 4 or header[1] in _NOT_GRAPHS:
        raise refusal(line, f"({quoted(' '.join(header))}) is not a graph's `p edge n m`.")
    sizes = [whole(word, line) for word in header[2:5]]
    if header[1] == "ocr" and len(sizes) == 3:  # the two sides of a bipartite graph
        return sizes[0] + sizes[1], sizes[2]
    return sizes[0], sizes[1]


def _edge(words: list[str], line: int) -> tuple[int, int, int, bool, bool]:
    """Return an edge's line number, its ends, and whether it is directed and weighted."""
    ends = words[1:] if words[0] in ("e", "a") else words
    if len(ends) < 2 or not is_whole(ends[0]):
        raise refusal(line, f"({quoted(' '.join(words))}) is not an edge such as `e 1 2`.")
    return line, int(ends[0]), whole(ends[1], line), words[0] == "a", len(ends) > 2
