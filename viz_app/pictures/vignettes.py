"""The small pictures of terms."""

import re
from collections.abc import Mapping

from ..scene.model import VIGNETTE, Edge, Node, Panel, Style, Thing
from .graph_view import EDGE, VERTEX

STRESSED = Style("orange", 0.25, 2.4)
_EDGES = {"-": EDGE, ">": EDGE, "=": STRESSED, "»": STRESSED, "~": EDGE._replace(dashed=True)}


def vignette(places: str, edges: str = "", styles: Mapping[str, Style] | None = None) -> Panel:
    """From words such as "a:20,32 b:70,32" and "a-b", within VIGNETTE.

    A node's label is its name up to a dot, and a * after its place stresses it. An edge is plain
    (-), an arc (>), stressed (=), a stressed arc (») or dashed (~); "a-c/20" bends it.
    """
    things: list[Thing] = []
    for name, x, y, star in re.findall(r"(\S+):(\d+),(\d+)(\*?)", places):
        style = (styles or {}).get(name, STRESSED if star else VERTEX)
        things.append(Node(name, int(x), int(y), name.split(".")[0], style, 19, 19, font=12))
    for u, sign, v, bend in re.findall(r"([^\s>=»~-]+)([>=»~-])([^\s/]+)/?(\S*)", edges):
        things.append(Edge(u, v, _EDGES[sign], sign in ">»", bend=int(bend or 0)))
    return Panel("", "", tuple(things), VIGNETTE)
