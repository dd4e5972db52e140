"""GML: keys and values, where a value may be a list in square brackets.

networkx refuses what people save: missing or repeated labels, repeated edges, accented letters.
"""

import html
import re
from typing import NamedTuple

from algorithms import InputError

from .builder import Builder
from .numerals import point
from .refusals import check_depth
from .scanner import Scanner
from .source import Source

START = re.compile(
    r'(?:^|(?<="))[ \t]*+graph\s*+\[\s*+(?:#|\w++\s|(?!Range)\w++\[|\w*+\Z)',
    re.IGNORECASE | re.MULTILINE,
)
_TOKEN = re.compile(
    r"""(?:\s++|\#[^\n]*+)*+(?:
    (?P<string>"(?:[^"\\]++|\\"(?![\s\]]*+(?:\n|\]))(?![ ]\w+[ ]["\d\[])|\\)*+")
    | (?P<word>[^\s"\[\]]++) | (?P<mark>.) | (?P<end>\Z))""",
    re.VERBOSE,
)
_VERTICES = {"node": ("id",), "edge": ("source", "target")}
_ENTITY = re.compile(r"&#?\w{1,10};")


class Record(NamedTuple):
    line: int
    values: dict[str, str]
    lists: list[tuple[str, "Record"]]

    def all(self, key: str) -> list["Record"]:
        return [record for name, record in self.lists if name == key]


def read_gml(source: Source) -> Builder:
    start = START.search(source.text)
    scanner = Scanner(source.text, _TOKEN, start.start() if start else 0)
    graphs = _record(scanner, 0, Builder(source.limit) if source.limit else None).all("graph")
    if not graphs:
        raise InputError("There is no graph here: GML holds one in `graph [ … ]`.")
    builder, graph = Builder(), graphs[0]
    builder.first_of(len(graphs))
    for node in graph.all("node"):
        values = node.values
        drawn = next(iter(node.all("graphics")), node).values
        label = values.get("label") or values.get("name", "")
        key = values.get("id", label)
        builder.declare(key, node.line, label.strip(), point(drawn.get("x"), drawn.get("y")))
        if values.get("isgroup") == "1":
            builder.groups.add(key)
    directed = graph.values.get("directed", "0").lower() in ("1", "true")
    for line, values, _ in graph.all("edge"):
        u, v = values.get("source", ""), values.get("target", "")
        builder.edge(
            u, v, line, directed=directed, weighted="weight" in values or "value" in values
        )
    return builder


def _record(scanner: Scanner, depth: int, seen: Builder | None) -> Record:
    """Parse a list. `seen` counts the first graph's vertices, to stop early at the limit."""
    check_depth(depth, scanner.line)
    record = Record(scanner.line, {}, [])
    while not (scanner.skip("]") if depth else scanner.kind == "end"):
        if scanner.kind != "word" or not (scanner.token[0].isalpha() or scanner.token[0] == "_"):
            raise scanner.unexpected("a key or ']'" if depth else "a key")
        key, line = scanner.token.lower(), scanner.line
        scanner.take()
        if scanner.skip("["):
            is_graph = key == "graph" and depth == 0
            inner = _record(scanner, depth + 1, seen if is_graph else None)._replace(line=line)
            record.lists.append((key, inner))
            if is_graph:
                seen = None
            elif seen and depth == 1 and inner.values.get("isgroup") != "1":
                for vertex in filter(None, map(inner.values.get, _VERTICES.get(key, ()))):
                    seen.mention(vertex, line)
        elif scanner.token.startswith('"') and len(scanner.token) > 1:
            text = scanner.take()[1:-1].replace('\\"', '"')
            record.values[key] = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
        elif scanner.token in ("", "]", '"'):
            raise scanner.unexpected("a value")
        else:
            record.values[key] = scanner.take()
    return record
