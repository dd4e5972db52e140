"""A few vertices in the roles of a lemma, and small drawings of them."""

from collections.abc import Iterable, Sequence

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import STRESSED, draw_example
from ...scene.model import Edge, Node, Panel, Thing


class Cast:
    """Vertices of G in roles named by letters. If none were found, the letters are drawn."""

    def __init__(self, G: DrawnGraph, roles: str, found: Sequence[int] | None) -> None:
        self.G = G
        self.vertex = dict(zip(roles, found, strict=True)) if found else {}
        self.names = {r: G.labels[self.vertex[r]] if found else r for r in roles}

    def say(self, template: str) -> str:
        return template.format_map(self.names)

    def draw(
        self, title: str, places: str, edges: str, color: str = "green", dashed: bool = False
    ) -> Panel:
        """Draw `places` and `edges` as `draw_example` does, with the stressed parts in `color`."""
        things: list[Thing] = []
        for t in draw_example(places, edges).things:
            assert isinstance(t, Node | Edge)
            style = t.style._replace(color=color, width=3.2) if t.style == STRESSED else t.style
            if isinstance(t, Edge):
                things.append(t._replace(style=style._replace(dashed=dashed or style.dashed)))
            elif self.vertex:
                things.append(self.G.vertex(self.vertex[t.label], (t.x, t.y), style, 24, t.id))
            else:
                things.append(t._replace(style=style, w=24, h=24, font=13))
        return Panel("Example: " * (not self.vertex) + self.say(title), things=tuple(things))


def joined(G: DrawnGraph, complement: bool) -> Values:
    """Make the matrix of the pairs that get an arc."""
    matrix: Values = (G.graph.adjacent != complement) & ~np.eye(G.n, dtype=bool)
    return matrix


def first_pair(matrix: Values) -> list[int] | None:
    return [*divmod(int(matrix.argmax()), len(matrix))] if matrix.any() else None


def open_path(matrix: Values, among: Sequence[int], middles: Iterable[int]) -> list[int] | None:
    """Find a path x–y–z whose ends are not joined."""
    for y in middles:
        ends = [v for v in among if matrix[y, v]]
        if pair := first_pair(np.triu(~matrix[np.ix_(ends, ends)], 1)):
            return [ends[pair[0]], y, ends[pair[1]]]
    return None


def arcs_along(G: DrawnGraph, position: Values, complement: bool) -> Values:
    arcs: Values = joined(G, complement) & (position[:, None] < position)
    return arcs


def two_arcs(arcs: Values, shortcut: bool) -> list[int] | None:
    """Find a path x→y→z with the arc x→z, or without it."""
    pair = first_pair((arcs.astype(np.float32) @ arcs > 0) & (arcs == shortcut))
    return pair and [pair[0], int((arcs[pair[0]] & arcs[:, pair[1]]).argmax()), pair[1]]
