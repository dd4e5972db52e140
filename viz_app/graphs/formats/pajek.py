"""Pajek: `*Vertices`, then any number of sections of edges, arcs, lists or matrices.

networkx keeps only the first section of edges, and merges vertices that share a label.
"""

import re
from typing import NamedTuple

from algorithms import InputError

from .builder import Builder
from .numerals import is_number, number, point, whole
from .refusals import check_count, quoted, refusal
from .source import Source

_WORD = re.compile(r'"[^"]*+"(?!\S)|\S++')
_OTHER_DATA = {"partition", "vector", "permutation", "cluster", "hierarchy"}


class Section(NamedTuple):
    line: int
    name: str
    arguments: list[str]
    rows: list[tuple[int, list[str]]]


def read_pajek(source: Source) -> Builder:
    builder = Builder(source.limit)
    networks = _networks(source, builder)
    if not networks:
        raise InputError("A Pajek file starts with a line such as `*Vertices 5`.")
    builder.first_of(len(networks))
    vertices, *others = networks[0]
    n = whole("".join(vertices.arguments[:1]), vertices.line)
    first = 0 if vertices.rows and vertices.rows[0][1][0] == "0" else 1
    builder.numbered(n, vertices.line, len(source.text), first)
    _describe(builder, vertices)
    if not others:
        raise InputError("The *Edges or *Arcs section of Pajek is missing. Is the file cut off?")
    for section in others:
        if section.name == "matrix":
            _matrix(builder, section, vertices)
        else:
            _edges(builder, section)
    return builder


def _networks(source: Source, builder: Builder) -> list[list[Section]]:
    networks: list[list[Section]] = []
    section, aside = None, False
    for k, line in source.lines(("%", "#")):
        if not line.startswith("*"):
            if section:
                section.rows.append((k, _WORD.findall(line)))
            elif not builder.notes:
                builder.notes.append(f"Line {k} was taken for a heading.")
            continue
        name, *arguments = line[1:].lower().replace(":", " ").split() or [""]
        section = Section(k, name, arguments, [])
        if name == "network" or name in _OTHER_DATA:
            aside = name != "network"
        elif name == "vertices":
            networks += [] if aside else [[section]]
        elif networks and name in ("edges", "arcs", "edgeslist", "arcslist", "matrix"):
            networks[-1].append(section)
        else:
            raise refusal(k, f"({quoted(line)}) is not a section that Pajek has at this place.")
    return networks


def _describe(builder: Builder, vertices: Section) -> None:
    seen = set()
    for line, words in vertices.rows:
        key, rest = str(whole(words[0], line)), words[1:]
        if key not in builder.labels or key in seen:
            raise refusal(line, f"describes vertex {key}, which is out of range or repeated.")
        seen.add(key)
        end = 1
        if rest and rest[0].startswith('"'):
            if len(rest[0]) < 2 or not rest[0].endswith('"'):
                raise refusal(line, "has a quotation mark that is not closed.")
            rest[0] = rest[0][1:-1]
        elif not any(map(is_number, rest[1:])):
            end = len(rest)  # a label with spaces, but no quotes
        at = point(*rest[1:3]) if len(rest) > 2 else None
        builder.describe(key, " ".join(rest[:end]).strip(), at)


def _edges(builder: Builder, section: Section) -> None:
    directed, listed = section.name.startswith("arcs"), section.name.endswith("list")
    for line, words in section.rows:
        if words[0].endswith(":"):  # the number of a relation
            words = words[1:]
        if len(words) < (1 if listed else 2):
            raise refusal(line, "has an edge that lacks an end. Is the file cut off?")
        u, *ends = (str(whole(word, line)) for word in (words if listed else words[:2]))
        weighted = not listed and len(words) > 2 and is_number(words[2])
        for v in ends:
            builder.edge(u, v, line, directed=directed, weighted=weighted)


def _matrix(builder: Builder, section: Section, vertices: Section) -> None:
    """Read a matrix. In a two-mode network, rows and columns are different sets of vertices."""
    rows = columns = list(builder.labels)
    two_mode = len(vertices.arguments) > 1
    if two_mode:
        split = whole(vertices.arguments[1], vertices.line)
        rows, columns = rows[:split], columns[split:]
    entries = [(line, word) for line, words in section.rows for word in words]
    check_count(section.line, len(rows) * len(columns), len(entries), "value")
    add, before = builder.edge if two_mode else builder.neighbour, len(builder.one_way)
    for k, (line, word) in enumerate(entries):
        if value := number(word, line):
            add(rows[k // len(columns)], columns[k % len(columns)], line, weighted=value != 1)
    builder.directions += max(0, len(builder.one_way) - before)
