"""A graph together with what we know about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import networkx as nx

from ..words import counted


@dataclass(frozen=True)
class Document:
    graph: "nx.Graph[str]"
    format: str
    notes: tuple[str, ...] = ()  # what the reader dropped or assumed
    title: str = "Your graph"
    watch: str = ""  # what a sample is good for
    positions: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    @property
    def size(self) -> str:
        return f"{counted(len(self.graph), 'vertex')}, {counted(self.graph.size(), 'edge')}"

    @property
    def summary(self) -> str:
        return f"{self.format}, {self.size}"
