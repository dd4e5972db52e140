"""What the small drawings of the lemmas are made with."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import cos, pi, sin

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX, Drawing, EdgeStyle
from ...scene.model import Edge, Node, Panel, Style, Thing

BOLD = Style("orange", width=3.6)


def unkeyed(drawing: Drawing, title: str) -> Panel:
    """The caption explains the marks, so they stay out of the legend."""
    panel = drawing.panel(title)
    plain = (
        t._replace(style=t.style._replace(meaning="")) if isinstance(t, Node | Edge) else t
        for t in panel.things
    )
    things = (t._replace(label="", refs=()) if isinstance(t, Edge) else t for t in plain)
    return replace(panel, things=tuple(things))


def cropped(panel: Panel, vertices: Collection[int]) -> Panel:
    """A drawing of G without the vertices that the lemma does not speak of."""
    ids = {f"v{v}" for v in vertices}

    def stays(thing: Thing) -> bool:
        if isinstance(thing, Edge):
            return {thing.source, thing.target} <= ids
        return isinstance(thing, Node) and thing.id in ids

    return replace(panel, things=tuple(filter(stays, panel.things)))


def ring(G: DrawnGraph, vertices: Sequence[int], left: float = 0, id: str = "v") -> list[Node]:
    """The corners of a polygon, the first on top."""
    angles = (2 * pi * k / len(vertices) for k in range(len(vertices)))
    return [
        G.vertex(v, (left + 75 * sin(angle), -60 * cos(angle)), VERTEX, 28, f"{id}{v}")
        for v, angle in zip(vertices, angles, strict=True)
    ]


def among(
    G: DrawnGraph, title: str, vertices: Sequence[int], *edges: tuple[int, int, EdgeStyle]
) -> Panel:
    """A few vertices by themselves."""
    lines = (Edge(f"v{x}", f"v{y}", look.style, look.arrow) for x, y, look in edges)
    return Panel(title, "", (*ring(G, vertices), *lines))
