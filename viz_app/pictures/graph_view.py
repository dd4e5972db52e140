"""The picture of G, or its matrix when it is too large to draw."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations
from math import cos, sin, tau
from typing import NamedTuple

import numpy as np

from ..scene import shapes
from ..scene.badges import badges
from ..scene.layout import Point
from ..scene.model import CANVAS, Edge, Grid, Heading, Hint, Node, Panel, Pick, Style, Thing
from .drawn_graph import MOST_CLOSE, DrawnGraph, cached_per_graph, cached_until_changed
from .matrices import THUMBNAIL, beside_thumbnail, blocks_name, with_row_names

VERTEX = Style("ink", width=1.8)
EDGE = Style("muted", width=1.8)
FAINT = Style("faint", width=1.4)
GHOST = Style("faint", width=1, dashed=True, meaning="removed")
MOST_EDGE_LABELS = 16
MOST_BADGED = 20  # vertices


class EdgeStyle(NamedTuple):
    """How an edge is drawn. It is given for one of the two arcs, which an arrow follows."""

    style: Style
    arrow: bool = True
    label: str = ""
    pick: Pick | None = None
    tip: str = ""
    hint: Hint | None = None


@dataclass
class Drawing:
    """The styles and labels to put on G. Fill in the fields, and then call `panel`."""

    G: DrawnGraph
    plain: Style | None = FAINT  # the style of the edges that are not in `arcs`; None hides them
    vertices: dict[int, Style] = field(default_factory=dict)
    arcs: dict[int, EdgeStyle] = field(default_factory=dict)
    badges: dict[int, str] = field(default_factory=dict)
    picks: Mapping[int, Pick] = field(default_factory=dict)
    extra: list[Thing] = field(default_factory=list)
    absent: Collection[int] = frozenset()  # vertices shown as ghosts, without their edges
    hints: Mapping[int, Hint] = field(default_factory=dict)  # hints for the motion of vertices

    def mark_path(self, vertices: Sequence[int], edge_style: EdgeStyle) -> None:
        for k in range(len(vertices) - 1):
            self.mark_arc(self.G.arc[vertices[k], vertices[k + 1]], edge_style)

    def mark_arc(self, a: int, edge_style: EdgeStyle) -> None:
        """Give an arc its style, replacing whatever style either arc of its edge had."""
        self.arcs.pop(self.G.reverse[a], None)
        self.arcs[a] = edge_style

    def panel(self, title: str = "", note: str = "", explains_badges: bool = False) -> Panel:
        """Draw G, or its matrix if it is too large.

        A graph with many vertices gets no badges. Set `explains_badges` if the note should then be
        left out with them.
        """
        G, title = self.G, title or self.G.title
        if not G.is_drawn:
            return self._as_matrix(title)
        if explains_badges and self.badges and G.n > MOST_BADGED:
            note = ""
        size, nodes = (G.places.width, G.places.height), self._nodes()
        things = (*nodes, *self._edges(), *self.extra)
        if self.badges and G.n <= MOST_BADGED:
            texts = {f"v{v}": text for v, text in self.badges.items()}
            things += badges(texts, nodes, [t for t in things if isinstance(t, Edge)], size)
        return Panel(title, note, things, size, layout="G")

    def _nodes(self) -> list[Node]:
        return [self._node(v, self.G.places.at[v]) for v in range(self.G.n)]

    def _node(self, v: int, at: Point, h: float = 0) -> Node:
        style = self.vertices.get(v, GHOST if v in self.absent else VERTEX)
        return _vertex(self.G, v, at, style, h, self.picks.get(v), self.hints.get(v))

    def _edges(self) -> list[Edge]:
        m, labelled = self.G.m, self._labelled()
        thinner = 1.0 if m <= 30 else 0.7 if m <= 120 else 0.45
        return [edge for a in range(2 * m) if (edge := self._edge(a, thinner, a in labelled))]

    def _edge(self, a: int, thinner: float, is_labelled: bool) -> Edge | None:
        G = self.G
        (x, y), back, edge_style = G.arcs[a], G.reverse[a], self.arcs.get(a)
        if edge_style is None and self.plain and x < y and back not in self.arcs:
            edge_style = EdgeStyle(self.plain, arrow=False)
        if edge_style is None or x in self.absent or y in self.absent:
            return None
        return _line(G, a, edge_style, thinner, is_labelled, back in self.arcs)

    def _labelled(self) -> set[int]:
        """Choose the arcs that show their label.

        Each label stands where it has most room, and in a small picture wherever it has enough.
        """
        routes = self.G.routes

        def room(a: int) -> float:
            x, y = sorted(self.G.arcs[a])
            return routes.room[x, y] if routes else 0

        named = sorted((a for a, edge_style in self.arcs.items() if edge_style.label), key=room)
        best = {self.arcs[a].label: a for a in named}
        if len(best) > MOST_EDGE_LABELS:
            return set()
        return {
            *best.values(),
            *(a for a in named if room(a) > 16 and len(named) <= MOST_EDGE_LABELS),
        }

    def _as_matrix(self, title: str) -> Panel:
        """Draw G as a matrix, in which each block shows the boldest style among its arcs."""
        G = self.G
        used = sorted(
            {edge_style.style for edge_style in self.arcs.values()}, key=lambda m: (m.width, m)
        )[-24:]
        number = {style: k for k, style in enumerate(used, 2)}
        cells = (G.graph.adjacent & bool(self.plain)).astype(np.uint8)
        cells[list(self.absent)] = cells[:, list(self.absent)] = 0
        for a, edge_style in self.arcs.items():
            x, y = G.arcs[a]
            cells[x, y] = number.get(edge_style.style, 1)
            cells[y, x] = 0 if edge_style.arrow and G.reverse[a] not in self.arcs else cells[x, y]
        shades = shapes.in_blocks(cells).max(axis=2)
        solid = (m._replace(fill=0.85, width=0, dashed=False) for m in (self.plain or FAINT, *used))
        blocks, cell = (Heading(),) * len(shades), round((CANVAS[1] - 10) / len(shades), 2)
        left = (CANVAS[0] - CANVAS[1] + 10) / 2
        styles = (Style(width=0), *solid)
        grid = Grid(
            "", left, 0, left, 5, cell, cell, blocks, blocks, styles, shapes.letters(shades)
        )
        note = f"Too large to draw: {blocks_name(G.n)}, tails down."
        as_now = replace(self, vertices=dict(self.vertices), arcs=dict(self.arcs))
        return Panel(title, note, (grid,), close_up=as_now._close_up)

    def _close_up(self, whole: Panel, named: Sequence[int]) -> Panel:
        """Draw the named vertices in a ring, with all edges among them.

        The ends of the styled arcs, and all vertices that are left of G, are added if they fit.
        """
        G, w = self.G, self.G.widest(26)
        h, most = (26, MOST_CLOSE) if w <= 44 else (22, 6)
        shown = list(named[:most])
        left = [v for v in range(G.n) if v not in self.absent]
        for more in ([v for a in self.arcs for v in G.arcs[a]], left):
            shown = list(both) if len(both := dict.fromkeys([*shown, *more])) <= most else shown
        if len(shown) < 2:
            return with_row_names(whole, {v: G.labels[v] for v in shown}, G.n)
        slots = len(shown) + (len(shown) % 2) * (most == 6)  # wide ones must not meet at the foot
        middle = (THUMBNAIL + 14 + CANVAS[0]) / 2
        across, down = min(CANVAS[0] - middle - G.widest(h) / 2 - 4, 134), CANVAS[1] / 2 - 20
        things: list[Thing] = []
        for k, v in enumerate(shown):
            turn = tau * k / slots
            at = round(middle + across * sin(turn), 1), round(CANVAS[1] / 2 - down * cos(turn), 1)
            things.append(self._node(v, at, h)._replace(id=f"near{v}", hint=None))
        for a in (G.arc[ends] for ends in permutations(shown, 2) if ends in G.arc):
            if edge := self._edge(a, 1, False):
                x, y = G.arcs[a]
                things.append(
                    edge._replace(source=f"near{x}", target=f"near{y}", refs=(), hint=None)
                )
        return beside_thumbnail(whole, things, len(shown))


@cached_per_graph
def _vertex(
    G: DrawnGraph, v: int, at: Point, style: Style, h: float, pick: Pick | None, hint: Hint | None
) -> Node:
    return G.vertex(v, at, style, h)._replace(pick=pick, hint=hint)


@cached_per_graph
def _line(
    G: DrawnGraph, a: int, edge_style: EdgeStyle, thinner: float, is_labelled: bool, is_twin: bool
) -> Edge:
    """Draw one arc. If `is_twin`, the reverse arc is drawn too, so this one bends aside."""
    x, y = G.arcs[a]
    name = f"arc {G.arc_name(a)}" if edge_style.arrow else f"edge {G.edge_name(a)}"
    return Edge(
        f"v{x}",
        f"v{y}",
        edge_style.style._replace(width=round(edge_style.style.width * thinner, 1)),
        edge_style.arrow,
        edge_style.label * is_labelled,
        bend=G.bend(x, y) + 12 * is_twin,
        refs=(f"a{a}", f"a{G.reverse[a]}"),
        tip=", ".join(filter(None, [name, edge_style.tip])),
        pick=edge_style.pick,
        hint=edge_style.hint,
    )


@cached_until_changed
def plain_graph(G: DrawnGraph) -> Panel:
    return Drawing(G, EDGE).panel(note=G.document.size)


def without_arc_refs(panel: Panel) -> Panel:
    """Remove the refs of arcs, for G beside its complement, whose arcs have other numbers."""
    things = (t._replace(refs=()) if isinstance(t, Edge) else t for t in panel.things)
    return replace(panel, things=tuple(things))
