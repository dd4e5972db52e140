"""Show an asteroidal triple, first as a whole and then path by path."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ....pictures.drawn_graph import DrawnGraph
from ....pictures.graph_view import Drawing, EdgeStyle
from ....scene.layout import flowed
from ....scene.model import CANVAS, Edge, Panel, Style, Thing
from ....scene.scene import Link
from ....scene.shapes import caption
from ....teaching.lesson import View
from ....words import agree
from .contradictions import AVOIDED, OF_TRIPLE, bar_between, segment_between
from .proof import OFF_THE_CLOCK, Proof

ON_PATH = Style("orange", 0.25, 2.4)
PATH = Style("orange", width=4, meaning="edge of a path")
NEIGHBOUR = Style("alert", 0.12, 2, dashed=True, meaning="its neighbour")

Paths = Sequence[Sequence[int]]


def triple_proof(G: DrawnGraph, paths: Paths, has_bars: bool) -> Proof:
    claim = (
        f"an asteroidal triple: any two of {G.vertices(path[0] for path in paths)} have a "
        "path that avoids the third's neighbours"
    )
    view = View(_on_graph(G, paths).panel(note=OFF_THE_CLOCK), _rows(G, paths))
    return Proof(view, claim, tuple(_turn(G, paths, k, has_bars) for k in range(3)))


def _turn(G: DrawnGraph, paths: Paths, k: int, has_bars: bool) -> Link:
    path, third = paths[k], paths[k - 1][0]
    drawing, name = _on_graph(G, [path]), G.labels[third]
    for v in _neighbours(G, third):
        drawing.vertices[v] = NEIGHBOUR
        drawing.mark_arc(G.arc[third, v], EdgeStyle(Style("alert", width=2), arrow=False))
    drawing.vertices[third] = AVOIDED
    text = (
        f"Could {name} lie in the middle? Then some {'interval' if has_bars else 'segment'} of the "
        f"path {G.walk(path, '–')} would {'meet' if has_bars else 'cross'} it. But {name} sees "
        "no vertex of that path."
    ) + " So none of the three can." * (k == 2)
    side = (bar_between if has_bars else segment_between)(G, path[0], third, path[-1])
    return Link(text, drawing.panel(note=f"Path {k + 1} of 3."), side)


def _neighbours(G: DrawnGraph, v: int) -> list[int]:
    neighbours: list[int] = np.flatnonzero(G.graph.adjacent[v]).tolist()
    return neighbours


def _on_graph(G: DrawnGraph, paths: Paths) -> Drawing:
    drawing = Drawing(G, vertices={v: ON_PATH for path in paths for v in path})
    for path in paths:
        drawing.mark_path(path, EdgeStyle(PATH, arrow=False))
        drawing.vertices |= dict.fromkeys((path[0], path[-1]), OF_TRIPLE)
    return drawing


def _rows(G: DrawnGraph, paths: Paths) -> Panel:
    """Draw each path in a row, under the names of what it avoids. A long path has a gap."""
    w = max(G.widest(30), 30)
    most, width = (7 if w <= 44 else 5), max(CANVAS[0], 5 * (w + 16))
    things: list[Thing] = []
    for r, path in enumerate(paths):
        y, third = 64 + 102 * r, paths[r - 1][0]
        near = _neighbours(G, third)
        seen = f"{agree(len(near), 'neighbour', 'neighbours')} {G.vertices(near, most - 4)}"
        text = f"avoids {G.labels[third]} and its {seen}"
        things.append(caption(f"avoids{r}", width / 2, y - 36, text, "ink", 15))
        shown = [*path] if len(path) <= most else [*path[: most // 2], None, *path[-(most // 2) :]]
        pitch = min((width - w - 16) / (len(shown) - 1), w + 70)
        for v, at in zip(shown, flowed(len(shown), most, (width / 2, y), (pitch, 0)), strict=True):
            style = OF_TRIPLE if v in (path[0], path[-1]) else ON_PATH
            things.append(
                caption(f"r{r}.None", *at, " … ", font=18)
                if v is None
                else G.vertex(v, at, style, 30, f"r{r}.{v}")
            )
        things += (Edge(f"r{r}.{u}", f"r{r}.{v}", PATH) for u, v in pairwise(shown))
    return Panel("The triple's three paths", "", tuple(things), (round(width), CANVAS[1]))
