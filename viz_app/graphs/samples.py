"""The graphs and arrays in `sample_graphs/`."""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import networkx as nx

from ..resources import data_folder
from .document import Document
from .values import from_items


@cache
def samples() -> Mapping[str, Document]:
    """Return every sample, by the name of its file."""
    found = {}
    for path in sorted(data_folder("sample_graphs").glob("*.json")):
        stored = json.loads(path.read_text(encoding="utf-8"))
        if "input" in stored:
            words = {key: stored[key] for key in ("title", "watch")}
            found[path.stem] = replace(from_items(stored["input"]), format="sample", **words)
            continue
        graph: nx.Graph[str] = nx.Graph()
        graph.add_nodes_from(stored["positions"])
        graph.add_edges_from(edge.split("-") for edge in stored["edges"].split())
        found[path.stem] = Document(
            nx.freeze(graph),
            "sample",
            title=stored["title"],
            watch=stored["watch"],
            positions={name: (x, y) for name, (x, y) in stored["positions"].items()},
        )
    return found
