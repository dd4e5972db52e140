"""A colour for each vertex, which helps the eye to find its line. Labels tell the same."""

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing
from ...scene.model import Style
from ...scene.theme import series


def hue(v: int) -> Style:
    return Style(series(v), 0.2, 2)


def in_hues(G: DrawnGraph) -> Drawing:
    return Drawing(G, EDGE, {v: hue(v) for v in range(G.n)})
