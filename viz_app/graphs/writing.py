"""Saving a graph, in forms that read back as the same graph."""

import io
import json
import re
from collections.abc import Callable
from typing import NamedTuple

import networkx as nx

from algorithms import InputError

from ..words import shortened
from .document import Document
from .graph6 import to_code

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def as_json(document: Document) -> str:
    """Write node-link JSON, as networkx and D3 read it."""
    graph = document.graph
    nodes = [{"id": v, **_coordinates(document, v)} for v in graph]
    edges = [{"source": u, "target": v} for u, v in graph.edges]
    head = {"format": "pramviz-graph", "version": 1, "directed": False, "multigraph": False}
    return json.dumps({**head, "nodes": nodes, "edges": edges}, ensure_ascii=False, indent=1) + "\n"


def as_graphml(document: Document) -> str:
    for name in filter(_NOT_XML.search, document.graph):
        raise InputError(f"XML cannot hold the name {shortened(name, 40)!r}. Save as JSON.")
    ids = {v: f"n{k}" for k, v in enumerate(document.graph)}
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from((ids[v], {"label": v, **_coordinates(document, v)}) for v in ids)
    graph.add_edges_from((ids[u], ids[v]) for u, v in document.graph.edges)
    nx.write_graphml_xml(graph, file := io.BytesIO())
    return file.getvalue().decode().replace("\r", "&#13;")


def _coordinates(document: Document, v: str) -> dict[str, float]:
    return dict(zip("xy", map(float, document.positions.get(v, ())), strict=False))


def as_edge_list(document: Document) -> str:
    """Write the edges, and first the vertices if their order would be lost: it breaks ties."""
    names, number = list(document.graph), {v: k for k, v in enumerate(document.graph)}
    pairs = sorted(sorted([number[u], number[v]], reverse=True) for u, v in document.graph.edges)
    lines = [f"{_word(names[j])} {_word(names[k])}" for k, j in pairs]
    if list(dict.fromkeys(k for pair in pairs for k in reversed(pair))) != list(number.values()):
        lines = ["# vertices", *map(_word, names), "# edges", *lines]
    return "".join(f"{line}\n" for line in ["# pramviz edge list, version 1", *lines])


def _word(name: str) -> str:
    if name.isprintable() and not re.search(r"""^#|[\s"']""", name):
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())


class Writer(NamedTuple):
    title: str
    suffix: str
    keeps: str  # what the user is told before choosing it
    write: Callable[[Document], str]


WRITERS = {
    "json": Writer("JSON", "json", "Keeps everything: names, positions and order.", as_json),
    "graphml": Writer("GraphML", "graphml", "Keeps everything, for Gephi or yEd.", as_graphml),
    "edgelist": Writer(
        "Edge list",
        "txt",
        "Drops the positions. An isolated vertex gets a line, which other programs may skip.",
        as_edge_list,
    ),
    "graph6": Writer(
        "graph6",
        "g6",
        "Drops the names and the positions: the vertices become 0, 1, 2, …",
        lambda document: to_code(document.graph) + "\n",
    ),
}
