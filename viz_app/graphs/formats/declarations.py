"""Check a graph against the vertices and the counts that its text declares."""

import re
from string import ascii_lowercase, ascii_uppercase

from ...words import counted
from .builder import Builder
from .numerals import all_whole, is_whole
from .refusals import MAX_DECLARED, check_count, quoted, refusal
from .rows import Declared, Quoted

_NUMBERED = re.compile(r"(\D*+)(0|[1-9][0-9]{0,8})")
_ELLIPSES = ("...", "…", "..", r"\dots", r"\ldots")


def declare(declared: Declared, names: list[str], line: int) -> None:
    if not all(names):
        raise refusal(line, "has an empty name.")
    declared.line, declared.vertices = line, dict(declared.vertices or {})
    declared.vertices.update(dict.fromkeys(_spelt_out(names, line)))


def apply_declared(builder: Builder, declared: Declared, size: int) -> None:
    """Add the declared vertices and check the counts. `size` is the length of the text."""
    if declared.vertices is not None:
        names = dict.fromkeys(declared.vertices, "")
        for name in builder.labels:
            if name not in names and not declared.is_partial:
                raise refusal(declared.line, f"lists the vertices, but not {quoted(name)}.")
        builder.labels = names | builder.labels
    n, m = declared.n, declared.m
    sizes = (builder.listed, 2 * len(builder.edges), len(builder.edges))
    if declared.is_bare and n == builder.listed:  # the number of edges may come first, or alone
        is_swapped = m == len(builder.labels) if m is not None else not _fits(builder, n)
        n, m = (m, n) if is_swapped else (n, m)
    if m is not None and m not in sizes:
        check_count(declared.line, m, builder.listed, "edge")
    if n is not None:
        complete(builder, n, declared.line, size)


def _fits(builder: Builder, n: int) -> bool:
    """Whether the vertices can be some of n, which are numbered from 0 or 1 if they are numbers."""
    if not all_whole(builder.labels):
        return len(builder.labels) <= n
    return all(int(name) < n + ("0" not in builder.labels) for name in builder.labels)


def complete(builder: Builder, n: int, line: int, size: int) -> None:
    """Add the vertices that have no edge, up to n, if the other names show what to call them."""
    names = list(builder.labels)
    if len(names) == n:
        return
    first = int("0" not in names)
    if all_whole(names) and _fits(builder, n) and all(v == str(int(v)) for v in names):
        builder.labels.clear()
        builder.numbered(n, line, size, first)
        return
    series = _series(names, n) if len(names) < n <= MAX_DECLARED else []
    if not set(series).issuperset(names):
        advice = "Correct that line." if len(names) > n else "List every vertex, or correct it."
        raise refusal(
            line, f"declares {counted(n, 'vertex')}, but {len(names):,} are named. {advice}"
        )
    added = next(name for name in series if name not in builder.labels)
    builder.labels = dict.fromkeys(series, "")
    builder.notes.append(
        f"Added {counted(n - len(names), 'vertex')} that only line {line} declares, "
        f"starting with {quoted(added)}."
    )


def _series(names: list[str], n: int) -> list[str]:
    """Return n names in the style of the given ones: a, b, c, … or v1, v2, v3, …"""
    if found := _NUMBERED.fullmatch(names[0]):
        first = int(f"{found[1]}0" not in names)
        return [f"{found[1]}{k}" for k in range(first, first + n)]
    return list((ascii_lowercase if names[0].islower() else ascii_uppercase)[:n]) if n <= 26 else []


def _spelt_out(names: list[str], line: int) -> list[str]:
    """Expand a list with an ellipsis, such as `1, 2, …, 5`."""
    if len(names) == 1 and (span := re.fullmatch(r"(\w++) ?(\.\.\.?|…) ?(\w++)", names[0])):
        names = names if isinstance(names[0], Quoted) else list(span.groups())
    gaps = [k for k, name in enumerate(names) if name in _ELLIPSES and not isinstance(name, Quoted)]
    if not gaps:
        return names
    known = [name for name in names if name not in _ELLIPSES]
    last = _NUMBERED.fullmatch(names[-1])
    n = min(int(last[2]) + 1, MAX_DECLARED) if last and is_whole(last[2]) else 26
    series = _series(known, n) if known else []
    if names[0] in series and names[-1] in series:
        series = series[series.index(names[0]) : series.index(names[-1]) + 1]
        if gaps == [len(names) - 2] and series[: gaps[0]] == names[: gaps[0]]:
            return series
    raise refusal(line, "leaves out some vertices. Write them all.")
