"""An input graph or array, with its title, its positions and the reader's notes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import networkx as nx

from algorithms.primitives.standalone.inputs import KINDS

from ..words import counted


class Items(NamedTuple):
    """An input array, kept as the text in which it was written."""

    kind: str
    text: str
    length: int


@dataclass(frozen=True)
class Document:
    graph: "nx.Graph[str]"
    format: str
    notes: tuple[str, ...] = ()  # what the reader dropped or assumed
    title: str = "Your graph"
    watch: str = ""  # what to watch for in a sample
    positions: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    items: Items | None = None  # for an array; the graph is then only a placeholder
    # The role of each line that was not read as part of the graph, by line number.
    roles: Mapping[int, str] = field(default_factory=dict)
    other_formats: tuple[str, ...] = ()  # other formats that a note suggests for this text

    @property
    def input(self) -> "nx.Graph[str] | str":
        """The value that is passed to an algorithm."""
        return f"{self.items.kind}:{self.items.text}" if self.items else self.graph

    @property
    def kind(self) -> str:
        """The kind of input: "tree", "graph", or the kind of the array."""
        if self.items:
            return self.items.kind
        return "tree" if self.graph.size() and nx.is_tree(self.graph) else "graph"

    @property
    def size(self) -> str:
        if self.items:
            return counted(self.items.length, KINDS[self.items.kind].item)
        return f"{counted(len(self.graph), 'vertex')}, {counted(self.graph.size(), 'edge')}"

    @property
    def summary(self) -> str:
        return f"{self.format}, {self.size}"


def checked_names(names: object) -> list[str]:
    """Validate vertex names that come from JSON, and raise ValueError if they are unusable."""
    if not isinstance(names, list) or not all(isinstance(name, str) and name for name in names):
        raise ValueError("Every vertex needs a name.")
    if len(set(names)) < len(names):
        raise ValueError("Two vertices have the same name.")
    "".join(names).encode()  # half of a surrogate pair is not text
    return names


def checked_point(point: tuple[float, float]) -> tuple[float, float]:
    """Validate a position that comes from JSON. A bad one raises ValueError or TypeError."""
    x, y = point
    if not (abs(x) < 10**6 and abs(y) < 10**6):
        raise ValueError("A position is out of range.")
    return float(x), float(y)
