"""Detect a wrong reading by its names: text that was taken for a name but not meant as one.

One odd name is a name, and gets a note. The same oddity in several names shows a notation that the
reader does not know, and the reading is refused. A name in quotes is never suspect.
"""

import re
import unicodedata
from collections.abc import Callable, Iterator

from ..formats.builder import Builder
from ..formats.numerals import is_number
from ..formats.refusals import quoted, refusal
from ..formats.rows import Quoted, Table
from .connectors import CONNECTOR

_SYNTAX = re.compile(r"^(?:[][{}()=:;,|<>→–—…\\-]++|\.{2,}+|\[?\{\".*|<\?xml.*)$")
_ARROW = re.compile(rf"(?!\s?[-–—−~]\s)(?:{CONNECTOR})")
_SEVERAL = re.compile(r"^(?:\d++(?: \d++)++|\d++(?:,\d++){2,}+|[a-zA-Z](?: [a-zA-Z])++)$")
_PAIR = re.compile(r"(\w++)[^\w\s](\w++)|([^\W\d])([^\W\d])")
_PROSE = re.compile(r" [a-z]{2,}+[.?!]$| (?:is|are|has|have|connects?|it|you|my)\b")
_CALL = re.compile(r"^[a-z_][\w.]{2,}+\(.++(?<!\(\))$|^\w*?Graph\w*+\[.*\]$")

Test = Callable[[str], object]

_NEVER_NAMES: dict[str, Test] = {
    "Is this another format, or is some of it left out?": _SYNTAX.search,
    "It holds an arrow.": _ARROW.search,
    "It looks like several names.": _SEVERAL.search,
}
_ODD_NAMES: dict[str, Test] = {
    "Its brackets do not match.": lambda name: any(
        name.count(left) != name.count(right) for left, right in ("()", "[]", "{}")
    ),
    "It holds an =.": lambda name: "=" in name and "://" not in name,
    "It holds a backslash.": lambda name: "\\" in name,
    "It holds a stray quotation mark.": re.compile(r"^['‘]|\D\"$").search,
    "It ends in a separator.": re.compile(r"(?<!:)[,;:]$").search,
    "It looks like part of a sentence.": _PROSE.search,
    "It looks like part of a program.": _CALL.search,
}


def check_names(builder: Builder, table: Table) -> None:
    """Refuse the reading at the first name that refutes it, and add notes on doubtful ones."""
    for name, fault in (*_symbols(builder, table), *_hidden_edges(builder, table)):
        if not isinstance(name, Quoted):
            rows = (row for row in table.rows + table.chains if name in row.fields)
            line = next((row.line for row in rows), table.declared.line or 1)
            advice = "If it is one, put it in quotes."
            raise refusal(line, f"has {quoted(name)} where a name belongs. {fault} {advice}")
    seen: dict[str, str] = {}
    for name in builder.labels:
        folded = unicodedata.normalize("NFKC", name[:500]).casefold().strip(".")
        other = seen.setdefault(folded, name)
        if other != name and (name[1:] or table.headed) and len(name) < 500:
            builder.notes.append(f"{quoted(other)} and {quoted(name)} are different vertices.")
            return


def _symbols(builder: Builder, table: Table) -> Iterator[tuple[str, str]]:
    """Yield names with suspect symbols. Some oddities pass if the name starts and ends edges."""
    names = builder.labels
    odd = [name for name in names if not name.isalnum() and not isinstance(name, Quoted)]
    inner = _inner(builder) if odd else set()
    ends = {end for edge in builder.edges for end in edge} if odd else set()

    def holds_a_vertex(name: str) -> bool:
        """Whether the name contains another vertex's name, as `b(4)` does b, or `2.0` does 2."""
        words = re.findall(r"\w++", name)
        if is_number(name):
            return words[1:] == ["0"] and words[0] in names
        return (table.explicit or name not in ends) and any(word in names for word in words)

    for fault, test in _NEVER_NAMES.items():
        yield from ((name, fault) for name in filter(test, odd))
    held = "It holds the name of another vertex: write that alike on every line."
    for fault, test in {**_ODD_NAMES, held: holds_a_vertex}.items():
        marked = list(filter(test, odd))
        if not marked or not inner.isdisjoint(marked):
            continue
        is_weighted = fault is held and re.search(r"\W\d++$|[)\]]$", marked[0])
        if (marked[1:] and 4 * len(marked) >= len(names)) or is_weighted or len(names) < 3:
            yield marked[0], fault
        builder.notes.append(f"{quoted(marked[0])} was read as the name of one vertex.")


def _hidden_edges(builder: Builder, table: Table) -> Iterator[tuple[str, str]]:
    """Yield names that are really edges, as `ab` and `bc` are, or weights, as in `a -- 4 -- b`."""
    rows, names = table.rows, [name for name in builder.labels if not is_number(name)]
    if table.declared.vertices or table.headed or not names:
        return
    lines = {row.line for row in rows if any(map(is_number, row.fields))}
    if table.explicit and 2 * len(lines) == len(rows) > 3 and not is_number(rows[0].fields[0]):
        yield next(filter(is_number, builder.labels)), "If it is a weight, write `a -- b 4`."
    halves = [[*filter(None, m.groups())] for name in names if (m := _PAIR.fullmatch(name))]
    ends = sorted({half.lower() for pair in halves for half in pair})
    if len(halves) < len(names) or len(ends) == 2 * len(halves) or _inner(builder):
        return
    is_run = "".join(ends) in "abcdefghijklmnopqrstuvwxyz" and names[2:]
    if not builder.edges or (is_run and len(builder.edges) <= len(names)):
        yield names[0], f"If it is an edge, write `{' '.join(halves[0])[:40]}`."


def _inner(builder: Builder) -> set[str]:
    return {u for u, _ in builder.edges} & {v for _, v in builder.edges}
