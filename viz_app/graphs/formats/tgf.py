"""The Trivial Graph Format: `id label` lines, a lone `#`, then `id id label` lines."""

import re

from algorithms import InputError

from .builder import Builder
from .fields import QUOTED
from .numerals import is_number
from .rows import Lines
from .source import Source


def sections(source: Source) -> tuple[Lines, Lines | None]:
    """Return the lines of vertices, and the lines of edges or None if there is no `#`."""
    vertices: Lines = []
    edges: Lines | None = None
    for number, line in source.lines():
        if line == "#" and vertices and edges is None:
            edges = []
        elif not line.startswith(("#", "%")):
            (vertices if edges is None else edges).append((number, line))
    return vertices, edges


def read_tgf(source: Source) -> Builder:
    vertices, edges = sections(source)
    if edges is None:
        raise InputError("The # that ends the vertices of TGF is missing. Is the file cut off?")
    builder = Builder()
    for number, line in vertices:
        key, label = [*line.split(maxsplit=1), ""][:2]
        builder.declare(key, number, label[1:-1].strip() if re.fullmatch(QUOTED, label) else label)
    for number, line in edges:
        u, v, label = [*line.split(maxsplit=2), "", ""][:3]
        builder.edge(u, v, number, weighted=is_number(label))
    return builder
