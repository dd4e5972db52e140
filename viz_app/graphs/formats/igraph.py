"""What igraph prints in R and Python: a summary, and then `1--2 2--3` or lists of neighbours."""

import re

from .builder import Builder
from .declarations import complete
from .refusals import check_count, quoted, refusal
from .source import Source

START = re.compile(
    r"^[ \t]*+(?:IGRAPH |\+ \d++/\d++ edges?\b|\[1\] ++[^\s-].{0,99}?-[->] *+\S)", re.MULTILINE
)
_SUMMARY = re.compile(r"IGRAPH (?P<id>\w{7} )?[UD][-N][-W][-B] (?P<n>\d{1,9}) (?P<m>\d{1,9})\b")
_EDGES = re.compile(r"\+ (?:(?P<m>\d{1,9})/\d++ )?edges?\b")
_INDEX = re.compile(r"\[\d++\]")
_ARROW = re.compile("-[->]")
_LIST = re.compile(r"(?:^|(?<=\s))(\S++) -[->](?= |$)")


def read_igraph(source: Source) -> Builder:
    builder, lines = Builder(source.limit), list(source.lines())
    summary = _SUMMARY.match(lines[0][1]) if lines else None
    caption = next((k for k, (_, line) in enumerate(lines) if _EDGES.match(line)), None)
    body = lines[caption + 1 :] if caption is not None else [] if summary else lines
    is_from_r = bool(summary and summary["id"]) or any(_INDEX.match(line) for _, line in body[:1])
    for number, line in body:
        if line.startswith("+"):
            raise refusal(number, "says that edges are left out. Print them with `print_all(g)`.")
        if is_from_r or not _LIST.search(line):
            _pairs(builder, _INDEX.sub("", line, 1), number)
        else:
            _lists(builder, line, number)
    if summary:
        _apply_summary(builder, summary, lines[0][0], len(source.text), int(is_from_r))
    if all(name.isdecimal() and len(name) < 10 for name in builder.labels):
        builder.sort_by_number()
    return builder


def _pairs(builder: Builder, text: str, line: int) -> None:
    """Read edges such as `a--b b--c`: between two arrows, one edge ends and the next starts."""
    first, *others = (part.strip(" \t,") for part in _ARROW.split(text))
    names = [first]
    for part in others[:-1]:
        cuts = (re.split(gap, part) for gap in (", ", r"\s{2,}+", r"\s"))
        names += next((ends for ends in cuts if len(ends) == 2), [])
    if not others or len(names) != 2 * len(others) - 1:
        raise refusal(line, f"({quoted(text.strip())}) is not a row of edges such as `a--b b--c`.")
    names = [name.strip('"') for name in [*names, others[-1]]]
    for u, v in zip(names[::2], names[1::2], strict=True):
        builder.mention(u, line)
        builder.mention(v, line)
        builder.edge(u, v, line, directed="->" in text)


def _lists(builder: Builder, text: str, line: int) -> None:
    """Read lists such as `0 -- 1 2`, perhaps in several columns. Commas separate names."""
    heads = list(_LIST.finditer(text))
    ends = [head.start() for head in heads[1:]]
    for head, end in zip(heads, [*ends, len(text)], strict=True):
        u = text[: head.end(1)].strip() if head is heads[0] else head[1]
        tail = text[head.end() : end].strip()
        builder.mention(u, line)
        for v in tail.split() if re.fullmatch(r"[\d ]*+", tail) else tail.split(", "):
            builder.mention(v, line)
            builder.neighbour(u, v, line)


def _apply_summary(
    builder: Builder, summary: re.Match[str], line: int, size: int, first: int
) -> None:
    n, m = int(summary["n"]), int(summary["m"])
    if builder.listed < m:
        check_count(line, m, builder.listed, "edge")
    if summary[0].split()[-3][1] == "-":  # the vertices have no names
        builder.numbered(n, line, size, first)
    complete(builder, n, line, size)
