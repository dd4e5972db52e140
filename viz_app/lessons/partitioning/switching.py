"""The graph H, which is G switched at the neighbours of one vertex."""

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, without_arc_refs
from ...scene.model import Style
from ...teaching.lesson import Frame, View
from .tree import CHOSEN

CUT = Style("orange", 0.35, 2.4, meaning="its neighbour")


def switched(G: DrawnGraph, frame: Frame) -> DrawnGraph:
    """Read H from the machine's adjacency lists."""
    return _from_lists(G, frame["H_first"], frame["H_head"])


@cached_until_changed
def _from_lists(G: DrawnGraph, first: Values, head: Values) -> DrawnGraph:
    return as_h(G, np.repeat(np.arange(G.n), np.diff(first)), head)


def as_h(G: DrawnGraph, tails: Values, heads: Values) -> DrawnGraph:
    names = G.graph.names
    graph: nx.Graph[str] = nx.empty_graph(names)
    graph.add_edges_from((names[u], names[v]) for u, v in zip(tails, heads, strict=True))
    return G.with_edges_of(graph, "H")


def switch_view(g: DrawnGraph, h: DrawnGraph, v: int) -> View:
    """Draw G beside H, with the edges that switching at v removes and adds."""
    is_cut = g.graph.adjacent[v]
    styles = {**dict.fromkeys(np.flatnonzero(is_cut).tolist(), CUT), v: CHOSEN}
    panels = []
    for G, color, meaning in ((g, "alert", "edge that goes"), (h, "green", "edge that comes")):
        look = EdgeStyle(Style(color, width=3, dashed=G is g, meaning=meaning), arrow=False)
        flipped = {a: look for a, (x, y) in enumerate(G.arcs) if is_cut[x] and not is_cut[y]}
        panels.append(Drawing(G, EDGE, styles, flipped).panel())
    return View(panels[0], without_arc_refs(panels[1]))
