"""Helpers for the small drawings that go with lemmas and questions."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import cos, pi, sin

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import EdgeClass, class_drawing
from ...pictures.graph_view import EDGE, VERTEX, Drawing, EdgeStyle
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...teaching.asking import SUBJECT

BOLD = Style("orange", width=3.6)


def without_legend(drawing: Drawing, title: str) -> Panel:
    """Make a panel whose styles stay out of the legend, since its caption explains them."""
    panel = drawing.panel(title)
    plain = (
        t._replace(style=t.style._replace(meaning="")) if isinstance(t, Node | Edge) else t
        for t in panel.things
    )
    things = (t._replace(label="", refs=()) if isinstance(t, Edge) else t for t in plain)
    return replace(panel, things=tuple(things))


def cropped(panel: Panel, vertices: Collection[int]) -> Panel:
    """Keep only these vertices of a drawing, and the edges between them."""
    ids = {f"v{v}" for v in vertices}

    def stays(thing: Thing) -> bool:
        if isinstance(thing, Edge):
            return {thing.source, thing.target} <= ids
        return isinstance(thing, Node) and thing.id in ids

    return replace(panel, things=tuple(filter(stays, panel.things)))


def ring(G: DrawnGraph, vertices: Sequence[int], left: float = 0, id: str = "v") -> list[Node]:
    """Place the vertices at the corners of a polygon, with the first on top."""
    angles = (2 * pi * k / len(vertices) for k in range(len(vertices)))
    return [
        G.vertex(v, (left + 75 * sin(angle), -60 * cos(angle)), VERTEX, 28, f"{id}{v}")
        for v, angle in zip(vertices, angles, strict=True)
    ]


def among(
    G: DrawnGraph, title: str, vertices: Sequence[int], *edges: tuple[int, int, EdgeStyle]
) -> Panel:
    """Draw a few vertices in a ring, with only the given edges."""
    lines = (Edge(f"v{x}", f"v{y}", look.style, look.arrow) for x, y, look in edges)
    return Panel(title, "", (*ring(G, vertices), *lines))


def spanned(G: DrawnGraph, classes: Sequence[EdgeClass], title: str) -> Panel:
    drawing = class_drawing(G, classes)
    style = Style(classes[0].color if len(classes) == 1 else "ink", 0.3, 2.4)
    drawing.vertices = {v: style for c in classes for v in c.vertices}
    return without_legend(drawing, title)


def highlighted(G: DrawnGraph, members: list[int]) -> Panel:
    return Drawing(G, EDGE, dict.fromkeys(members, SUBJECT)).panel()
