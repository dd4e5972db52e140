"""One input of a program, as plain data."""

from typing import NamedTuple

import networkx as nx

from algorithms import InputError
from algorithms.indexed_graph import MAX_VERTICES, IndexedGraph
from algorithms.pram import NONE
from algorithms.primitives.standalone.inputs import GAP, read_items

from ..graphs import open_in_page
from ..words import counted, listing

LONGEST_WORD = 4096  # items


class Case(NamedTuple):
    takes: str
    n: int
    items: tuple[int, ...] = ()  # the values, or the successors
    edges: tuple[tuple[int, int], ...] = ()

    @property
    def m(self) -> int:
        return len(self.edges)

    @property
    def size(self) -> int:
        return self.n + self.m

    def graph(self) -> "nx.Graph[int]":
        graph: nx.Graph[int] = nx.empty_graph(self.n)
        graph.add_edges_from(self.edges)
        return graph

    def given(self) -> IndexedGraph | list[int]:
        """The input in the form that a program runs on."""
        return IndexedGraph(self.graph(), self.n) if self.takes == "graph" else list(self.items)

    @property
    def word(self) -> str:
        """The input as GRAPH in a command or a link, or "" if a link would not open it."""
        if self.n > (MAX_VERTICES if self.takes == "graph" else LONGEST_WORD):
            return ""
        if self.takes == "graph":
            return f"g6:{nx.to_graph6_bytes(self.graph(), header=False).decode().strip()}"
        gap = NONE if self.takes == "list" else None
        return f"{self.takes}:" + ",".join(GAP if x == gap else str(x) for x in self.items)

    def __str__(self) -> str:
        if self.takes != "graph":
            return self.word if self.n <= 20 else f"an input with n = {self.n:,}"
        edges = f"the edge{'s' * (self.m > 1)} {listing((f'{u}–{v}' for u, v in self.edges), 8)}"
        edges = edges if 0 < self.m <= 8 else counted(self.m, "edge")
        return f"a graph with {counted(self.n, 'vertex')} and {edges}"


def values(items: list[int] | tuple[int, ...]) -> Case:
    return Case("values", len(items), tuple(items))


def from_word(word: str) -> Case:
    document = open_in_page(word)
    if not document.items:
        graph = IndexedGraph(document.graph)
        arcs = zip(graph.tails.tolist(), graph.heads.tolist(), strict=True)
        return Case("graph", graph.n, edges=tuple((u, v) for u, v in arcs if u < v))
    kind, text, n = document.items
    items = read_items(kind, text)
    if kind not in ("values", "list") or not isinstance(items, list):
        raise InputError(f"No program takes an input of the kind {kind!r}.")
    return Case(kind, n, tuple(items))
