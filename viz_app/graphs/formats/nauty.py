"""Files of graph6 or sparse6 codes, one graph to a line."""

import re

from algorithms import InputError

from ..graph6 import declared_size, from_code, is_graph6
from .builder import Builder
from .refusals import MAX_IMPLIED, check_vertices, quoted, refusal
from .source import Source

_BITS = {63 + value: f"{value:06b}" for value in range(64)}
_IN_QUOTES = re.compile(
    r"""(?:\w++ *+= *+)?(?:Graph\()?([br]?)['"‘“]((?:>>\w++<<)?:?[?-~]++)['"’”]\)?[,;]?"""
)


def unquoted(line: str) -> str:
    """Extract the code from `'Dhc'`, `b'Dhc\\n'` or `Graph("Dhc")`, as Python writes it."""
    if named := re.fullmatch(r"(?i)(?:g6|graph6): *+(\S++)", line):
        line = named[1]
    if line[:1] + line[-1:] == "``" and line[2:] and is_graph6(line[1:-1]):  # as in Markdown
        return line[1:-1]
    if not (found := _IN_QUOTES.fullmatch(line)):
        return line
    if found[1] == "r" or is_graph6(found[2]):
        return found[2]
    return re.sub(r"\\(\\)|\\n$", r"\1", found[2])


def codes(source: Source) -> list[tuple[int, str]]:
    lines = ((k, unquoted(line)) for k, line in source.lines(comments=("#", "%")))
    bare = ((k, line.removeprefix(">>graph6<<").removeprefix(">>sparse6<<")) for k, line in lines)
    return [(k, code) for k, code in bare if code]


def read_graph6(source: Source) -> Builder:
    builder, line, code = _first(source)
    if is_graph6(code) or re.match("~[?-~]{3}", code):
        check_vertices(declared_size(code)[0], source.limit)
    graph = from_code(code)
    builder.numbered(len(graph), line, len(code), first=0)
    for u, v in graph.edges:
        builder.edge(u, v, line)
    return builder


def read_sparse6(source: Source) -> Builder:
    """Decode sparse6. networkx would allocate the declared size and ignore a cut-off end."""
    builder, line, code = _first(source)
    if not re.fullmatch(":[?-~]+", code):
        raise refusal(line, f"({quoted(code)}) is not sparse6: a colon, then ? to ~ of ASCII.")
    n, start = declared_size(code[1:])
    builder.numbered(n, line, len(code), first=0)
    k = max(1, (n - 1).bit_length())
    if 6 * len(code) // (k + 1) > MAX_IMPLIED:
        raise refusal(line, f"stands for more than the limit of {MAX_IMPLIED:,} edges.")
    bits, names = code[1 + start :].translate(_BITS), list(builder.labels)
    v = at = 0
    while at + k < len(bits):
        v, x = v + int(bits[at]), int(bits[at + 1 : at + 1 + k], 2)
        if x >= n or v >= n:
            break
        if x > v:
            v = x
        else:
            builder.edge(names[x], names[v], line)
        at += 1 + k
    if len(code) <= start or "0" in bits[at + 1 :]:  # the padding is any number of ones
        raise refusal(line, "does not end as a sparse6 code does. Is it cut off?")
    return builder


def _first(source: Source) -> tuple[Builder, int, str]:
    found = codes(source)
    if not found:
        raise InputError("There is no graph here: the file holds no code.")
    builder = Builder(source.limit)
    builder.first_of(len(found))
    return builder, *found[0]
