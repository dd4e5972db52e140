"""Edge lists: two names to a line for an edge, one for a vertex by itself."""

import re
import unicodedata

import networkx as nx

from algorithms import InputError

from ..words import counted, shortened
from .document import Document
from .rows import Row, split_rows

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE)
_INTEGER = re.compile("[0-9]{1,12}")
_HEADING = re.compile(
    r"(source|target|from|to|src|dst|tail|head|start|end|node|vertex)[ _]?(node)?(id)?[ _]?[12ab]?",
    re.IGNORECASE,
)
_MOST_DECLARED = 100_000


def read_edge_list(lines: list[str]) -> Document:
    rows, notes = split_rows(lines), list[str]()
    _refuse_matrix(rows)
    rows = _without_heading(rows, notes)
    if not rows:
        raise InputError("There is no graph here: write one edge to a line, such as `a b`.")
    declared, rows = _without_counts(rows, notes)
    _check_fields(rows, notes)

    names = list(dict.fromkeys([*declared, *(name for row in rows for name in row.fields[:2])]))
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from(sorted(names, key=int) if _all_integers(names) else names)
    pairs = [(row.fields[0], row.fields[1]) for row in rows if len(row.fields) > 1]
    edges = [(u, v) for u, v in pairs if u != v]
    graph.add_edges_from(edges)
    if loops := len(pairs) - len(edges):
        notes.append(f"Dropped {counted(loops, 'loop')}.")
    if repeats := len(edges) - graph.size():
        notes.append(f"Dropped {counted(repeats, 'repeated or reversed edge')}.")
    return Document(graph, "edge list", (*notes, *_look_alikes(names)))


def _look_alikes(names: list[str]) -> list[str]:
    """Warn once of two names that may be one vertex typed in two ways."""
    seen: dict[str, str] = {}
    for name in names:
        other = seen.setdefault(unicodedata.normalize("NFKC", name).casefold().strip("."), name)
        if other != name and len(name) > 1:
            return [f"{shortened(other, 40)!r} and {shortened(name, 40)!r} are different vertices."]
    return []


def _all_integers(names: list[str]) -> bool:
    return all(_INTEGER.fullmatch(name) for name in names)


def _quote(row: Row) -> str:
    return f"Line {row.line} ({shortened(' '.join(row.fields).strip(), 40)!r})"


def _refuse_matrix(rows: list[Row]) -> None:
    if len(rows) > 2 and all(
        len(r.fields) == len(rows) and {*r.fields} <= {"0", "1"} for r in rows
    ):
        raise InputError("This looks like an adjacency matrix. Give an edge list or graph6.")


def _without_heading(rows: list[Row], notes: list[str]) -> list[Row]:
    """Skip up to a row of column names, or up to two rows of words above nothing but numbers."""
    skip = 0
    for k, row in enumerate(rows[:3], 1):
        ends = row.fields[:2]
        if len(ends) == 2 and all(map(_HEADING.fullmatch, ends)):
            skip = k
            break
        wordy = all(re.search(r"[^\W\d]", name) for name in ends if name)
        below = rows[k:]
        if wordy and k < 3 <= len(below) and all(_all_integers(r.fields[:2]) for r in below):
            skip = k
    notes.extend(f"{_quote(row)} was taken for a heading." for row in rows[:skip])
    return rows[skip:]


def _without_counts(rows: list[Row], notes: list[str]) -> tuple[list[str], list[Row]]:
    """Recognise a leading `n m`, on one line or two, and return the vertices that it declares."""
    lines = 2 if len(rows[0].fields) == 1 else 1
    counts, body = [f for row in rows[:lines] for f in row.fields], rows[lines:]
    if len(counts) != 2 or not _all_integers(counts) or not 0 < int(counts[1]) == len(body):
        return [], rows
    names = {name for row in body for name in row.fields[:2]}
    if not _all_integers(list(names)) or any(len(row.fields) < 2 for row in body):
        return [], rows
    n, low, high = int(counts[0]), min(map(int, names)), max(map(int, names))
    base = 0 if low == 0 else 1
    if high >= n + base:
        return [], rows
    if lines == 1 and set(counts) <= names and counts[0] != counts[1]:
        raise InputError(
            f"{_quote(rows[0])} could be an edge, or the numbers of vertices and edges. "
            "If it is an edge, move it further down; if not, put # before it."
        )
    if n > _MOST_DECLARED:
        raise InputError(f"{_quote(rows[0])} declares more than {_MOST_DECLARED:,} vertices.")
    notes.append(
        f"The leading {n} and {len(body)} were taken for the numbers of vertices and edges. "
        "If they are part of the graph, move them further down."
    )
    return [str(v) for v in range(base, n + base)], body


def _check_fields(rows: list[Row], notes: list[str]) -> None:
    """Only weights may follow an edge, and then on every line: anything else may be a neighbour."""
    edges = [row for row in rows if len(row.fields) > 1]
    for row in edges:
        if row.fields[1:] == ["", ""]:
            raise InputError(f"{_quote(row)} lacks the separator that the other lines use.")
        if "" in row.fields[:2]:
            raise InputError(f"{_quote(row)} has an empty name.")
    weighted = all(len(row.fields) == 3 and _NUMBER.fullmatch(row.fields[2]) for row in edges)
    if edges and weighted:
        notes.append(f"Dropped {counted(len(edges), 'weight')}, the third number of each line.")
        return
    for row in edges:
        if len(row.fields) > 2:
            raise InputError(
                f"{_quote(row)} has {len(row.fields)} fields, but an edge has two. "
                "Write one edge to a line, and put names with spaces in quotes."
            )
    if any(row.fields == [""] for row in rows):
        raise InputError("A vertex has an empty name.")
