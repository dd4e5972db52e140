"""A graph with the labels, sizes and places that lessons use to draw it and to speak of it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, wraps
from math import ceil
from typing import Any, Concatenate, ParamSpec, TypeVar

import networkx as nx
import numpy as np

from algorithms.indexed_graph import IndexedGraph

from ..graphs import Document
from ..scene import layout, placing, springs
from ..scene.model import Node, Style
from ..scene.routing import Routes
from ..scene.text import text_width
from ..words import listing, shortened
from .mentions import codes

P = ParamSpec("P")
T = TypeVar("T")

MOST_LABELLED = 64  # vertices; more are drawn as dots
MOST_CLOSE = 10  # vertices in a close-up, or with a tag
MOST_ROUTED = 100  # edges; more are all straight
MOST_DRAWN = 700  # edges; more are drawn as a matrix
MOST_DENSE = 300  # edges; the lower limit for a graph with more than six edges per vertex


def cached_per_graph(
    make: Callable[Concatenate["DrawnGraph", P], T],
) -> Callable[Concatenate["DrawnGraph", P], T]:
    """Make a small part of many pictures, such as an edge, once per graph and set of arguments."""

    @wraps(make)
    def wrapper(G: "DrawnGraph", /, *args: P.args, **kwargs: P.kwargs) -> T:
        parts, key = G.parts[make], (*args, *kwargs.items()) if kwargs else args
        part: T | None = parts.get(key)
        if part is None:
            part = make(G, *args, **kwargs)
            if codes.get() is None:
                parts[key] = part
        return part

    return wrapper


class DrawnGraph:
    """An indexed graph with its labels and its layout. A variable of this type is called G.

    Vertices are numbered from 0 to n - 1, and arcs from 0 to 2m - 1. `arcs[a]` has the ends of arc
    a, `arc[x, y]` is the number of the arc from x to y, and `reverse[a]` is the opposite arc. Texts
    must take the names of vertices from `labels`, or from the methods that use it.
    """

    def __init__(self, document: Document, max_vertices: int, name: str = "G") -> None:
        self.document = document
        self.name = name
        self.lacks_isolated = False  # the graph of that name has isolated vertices besides these
        self.graph = IndexedGraph(document.graph, max_vertices)
        self.n = self.graph.n
        self.m = len(self.graph.tails) // 2
        self._labels = _distinct_labels(self.graph.names)
        self._coded: tuple[object, list[str]] = None, []
        self.arcs: list[tuple[int, int]] = list(
            zip(self.graph.tails.tolist(), self.graph.heads.tolist(), strict=True)
        )
        self.given_arcs = self.arcs  # the arcs, with their ends numbered as in a link
        self.arc = {ends: a for a, ends in enumerate(self.arcs)}
        self.reverse = [self.arc[y, x] for x, y in self.arcs]
        self.is_drawn = self.m <= min(MOST_DRAWN, max(MOST_DENSE, 6 * self.n)) and self.n <= 400
        # For each further kind of axis, a function from a number to its label and its refs.
        self.namers: dict[str, Callable[[int], tuple[str, tuple[str, ...]]]] = {}
        self.meanings: Mapping[str, str] = {}  # what each array means, in a few words
        self.indices: tuple[str, ...] = ()  # a program's names for a processor's coordinates
        self.is_literal = False  # a cell may hold any number, as a program's may
        self.memo: dict[object, tuple[tuple[Any, ...], Any]] = {}  # for `cached_until_changed`
        self.parts = defaultdict[object, dict[object, Any]](dict)  # for `cached_per_graph`

    @cached_property
    def complement(self) -> "DrawnGraph":
        name = "The complement" + f" of {self.name}" * (self.name != "G")
        return self.with_edges_of(nx.complement(self.document.graph), name)

    def with_edges_of(self, graph: "nx.Graph[Any]", name: str) -> "DrawnGraph":
        """Make a graph with the same vertices in the same places, but with other edges."""
        other = DrawnGraph(replace(self.document, graph=graph), self.n, name)
        other.namers, other.meanings = self.namers, self.meanings
        if self.is_drawn:
            other.places = self.places
        return other

    # Words

    @property
    def title(self) -> str:
        """The name for a picture of these vertices, and for a sentence about all of them."""
        return self.name + " without isolated vertices" * self.lacks_isolated

    @property
    def labels(self) -> list[str]:
        if (coded := codes.get()) is None:
            return self._labels
        if self._coded[0] is not coded:
            self._coded = coded, [coded.get(label, label) for label in self._labels]
        return self._coded[1]

    def set_name(self, vertices: Iterable[int]) -> str:
        return f"{{{self.walk(sorted(vertices), ', ')}}}"

    def vertices(self, vertices: Iterable[int], most: int = 5) -> str:
        """Make a phrase such as "a, b and c", naming up to `most`. No vertices give "none"."""
        return listing((self.labels[v] for v in vertices), most)

    def walk(self, vertices: Iterable[int], sign: str = "→") -> str:
        labels = [self.labels[v] for v in vertices]
        return sign.join(labels if len(labels) <= 9 else [*labels[:5], "…", *labels[-2:]])

    def arc_name(self, a: int) -> str:
        return self.walk(self.arcs[a])

    def edge_name(self, a: int) -> str:
        return self.walk(sorted(self.arcs[a]), "–")

    def arc_list(self, arcs: Iterable[int], most: int = 3) -> str:
        chosen = list(arcs)
        return listing(map(self.arc_name, chosen), most, len(chosen))

    # Shapes

    @property
    def diameter(self) -> float:
        """The diameter of a vertex in the picture of G."""
        return 34 if self.n <= 12 else 28 if self.n <= 20 else 22 if self.n <= MOST_LABELLED else 9

    def vertex_width(self, v: int, h: float) -> float:
        return h if h < 14 else _pill(h, text_width(self.labels[v], _font(h)))

    @cached_per_graph
    def widest(self, h: float) -> float:
        return max(self.vertex_width(v, h) for v in range(self.n))

    def vertex(self, v: int, at: layout.Point, style: Style, h: float = 0, id: str = "") -> Node:
        """Make a node for the vertex v, of height h, for any picture. A small one has no label."""
        h = h or self.diameter
        label, w, font, refs, tip = self._lettering(v, h)
        return Node(id or refs[0], *at, label, style, w, h, "round", font, refs, tip)

    @cached_per_graph
    def _lettering(self, v: int, h: float) -> tuple[str, float, float, tuple[str], str]:
        label, w = self.labels[v] if h >= 14 else "", self.vertex_width(v, h)
        return label, w, _font(h), (f"v{v}",), f"vertex {shortened(self.graph.names[v], 200)}"

    def chip(self, a: int, at: layout.Point, style: Style, id: str = "") -> Node:
        """Make a box that stands for the arc a."""
        name = self.arc_name(a)
        w = text_width(name, 13) + 10
        return Node(id or f"a{a}", *at, name, style, w, 22, "box", 13, (f"a{a}",), f"arc {name}")

    @cached_property
    def chip_width(self) -> float:
        return max((text_width(self.arc_name(a), 13) for a in range(2 * self.m)), default=0) + 10

    @cached_property
    def places(self) -> layout.Tile:
        """The positions of the vertices, which stay the same throughout a run."""
        w, h = self.widest(self.diameter), self.diameter
        margin, cell = (w / 2 + 16, h / 2 + 14), (w + 4, h + 4)
        if positions := self.document.positions:
            given = {v: positions[name] for v, name in enumerate(self.graph.names)}
            return placing.as_given(given, cell, margin)
        if not self.is_drawn:  # only the editor asks, and springs would take long
            grid = layout.flowed(self.n, ceil(1.2 * self.n**0.5), (0, 0), cell)
            return layout.on_canvas(layout.Tile(dict(enumerate(grid)), 0, 0), margin)
        graph: nx.Graph[int] = nx.empty_graph(self.n)
        graph.add_edges_from(self.arcs)
        tile = layout.on_canvas(springs.arrange(graph, cell), margin, stretch=1.3 * w / h)
        is_sparse = 0 < self.m <= min(3 * self.n, 150)
        return springs.off_the_edges(tile, list(graph.edges), cell, margin) if is_sparse else tile

    def bend(self, x: int, y: int) -> float:
        """Return the bend of the edge xy in the picture of G, seen from x towards y."""
        bend = self.routes.bend.get((min(x, y), max(x, y)), 0) if self.routes else 0
        return bend if x < y else -bend

    @cached_property
    def routes(self) -> Routes | None:
        """The routes of the edges (x, y) with x < y, or None if there are too many to route."""
        if not 0 < self.m <= MOST_ROUTED:
            return None
        places, cell = self.places, (self.widest(self.diameter) + 4, self.diameter + 4)
        edges = [(x, y) for x, y in self.arcs if x < y]
        return Routes(places.at, edges, cell, (places.width, places.height))


def _font(h: float) -> float:
    return round(h * 0.36 + 4.4)


def _pill(h: float, text: float) -> float:
    """Return the width of a vertex, which is a circle if its text fits into one."""
    return h if text <= 0.8 * h else text + h / 3


def _distinct_labels(names: tuple[str, ...]) -> list[str]:
    short = [shortened(name, 10) for name in names]
    times = Counter(short)
    return [s if times[s] == 1 else f"{shortened(s, 6)}#{v + 1}" for v, s in enumerate(short)]


def cached_until_changed(
    draw: Callable[Concatenate[DrawnGraph, P], T],
) -> Callable[Concatenate[DrawnGraph, P], T]:
    """Draw again only when an argument has changed.

    Snapshots share their unchanged arrays, so for an array it is enough to ask if it is the same.
    """

    def same(a: object, b: object) -> bool:
        return a is b or not (isinstance(a, np.ndarray) or isinstance(b, np.ndarray) or a != b)

    @wraps(draw)
    def wrapper(G: DrawnGraph, /, *args: P.args, **kwargs: P.kwargs) -> T:
        key = (*args, *kwargs, *kwargs.values())
        last = G.memo.get(draw)
        if last is None or len(last[0]) != len(key) or not all(map(same, last[0], key)):
            last = key, draw(G, *args, **kwargs)
            if codes.get() is None:
                G.memo[draw] = last
        result: T = last[1]
        return result

    return wrapper
