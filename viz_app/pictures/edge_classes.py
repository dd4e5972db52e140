"""Classes of the edges of G, each with a name and a colour."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from algorithms.pram.memory import Values

from ..scene.model import Hint, Style
from ..scene.theme import series
from ..words import listing, subscript
from .drawn_graph import DrawnGraph
from .graph_view import FAINT, Drawing, EdgeStyle


class EdgeClass(NamedTuple):
    name: str
    color: str
    noun: str
    edges: tuple[int, ...]  # each as its arc from the earlier vertex; the first edge comes first
    vertices: frozenset[int]

    @property
    def style(self) -> Style:
        return Style(self.color, width=3.2, meaning=f"a colour for each {self.noun}")

    def arcs(self, G: DrawnGraph, oriented: Values) -> list[int]:
        return [a if oriented[a] else G.reverse[a] for a in self.edges]

    def edge_list(self, G: DrawnGraph) -> str:
        return listing(map(G.edge_name, self.edges), 3, len(self.edges))


def grouped_edges(G: DrawnGraph, key: Values) -> dict[int, tuple[int, ...]]:
    """Group the edges by a key that both their arcs have, in the order of their first edges."""
    groups = defaultdict(list)
    for a, k in enumerate(key.tolist()):
        if a < G.reverse[a]:
            groups[k].append(a)
    return {k: tuple(edges) for k, edges in groups.items()}


def ends_of(G: DrawnGraph, edges: Iterable[int]) -> frozenset[int]:
    return frozenset(v for a in edges for v in G.arcs[a])


def edge_class(G: DrawnGraph, letter: str, k: int, noun: str, edges: tuple[int, ...]) -> EdgeClass:
    return EdgeClass(f"{letter}{subscript(k + 1)}", series(k), noun, edges, ends_of(G, edges))


def class_drawing(
    G: DrawnGraph,
    classes: Sequence[EdgeClass],
    plain: Style | None = FAINT,
    oriented: Values | None = None,
    always_named: bool = False,
) -> Drawing:
    """Draw G with each class in its colour, and with its name if there are several."""
    drawing = Drawing(G, plain)
    for c in classes:
        edge_style = EdgeStyle(
            c.style,
            oriented is not None,
            c.name * (always_named or len(classes) > 1),
            tip=f"in {c.name}",
            hint=Hint(source=f"v{G.arcs[c.edges[0]][0]}"),
        )
        drawing.arcs.update(
            dict.fromkeys(c.edges if oriented is None else c.arcs(G, oriented), edge_style)
        )
    return drawing
