"""The implication classes and colour classes of Algorithm 1, which every later step draws."""

from itertools import combinations

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.arc_graph import ArcGraph, Phase, arc_graph_view
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing, edge_class, grouped_edges
from ...scene.model import Panel
from ...teaching.lesson import Frame
from ...words import counted


@cached_until_changed
def colour_classes(G: DrawnGraph, colour: Values) -> tuple[EdgeClass, ...]:
    groups = grouped_edges(G, colour).values()
    letter = "C" if G.name == "G" else "C′"
    return tuple(edge_class(G, letter, k, "colour class", edges) for k, edges in enumerate(groups))


@cached_until_changed
def coloured_graph(G: DrawnGraph, colour: Values) -> Panel:
    classes = colour_classes(G, colour)
    return class_drawing(G, classes).panel(note=f"{counted(len(classes), 'colour class')}.")


def forcing_view(G: DrawnGraph, frame: Frame, phase: Phase) -> Panel:
    classes = colour_classes(G, frame["colour"]) if phase in ("twins", "verdict") else ()
    graph = _forcing_graph(G, frame["forcing"])
    return arc_graph_view(G, graph, phase, frame["class"], classes, frame.get("marked"))


@cached_until_changed
def _forcing_graph(G: DrawnGraph, pairs: Values) -> ArcGraph:
    return ArcGraph(G, "Forcing graph", pairs)


def implication_ahead(G: DrawnGraph) -> Values:
    """Label each arc with the least arc of its implication class, before the run has found it."""
    forcing: nx.Graph[int] = nx.empty_graph(2 * G.m)
    for x, row in enumerate(G.graph.adjacent):
        for y, z in combinations(np.flatnonzero(row).tolist(), 2):
            if (y, z) not in G.arc:
                forcing.add_edge(G.arc[x, y], G.arc[x, z])
                forcing.add_edge(G.arc[y, x], G.arc[z, x])
    label = np.arange(2 * G.m)
    for part in nx.connected_components(forcing):
        label[list(part)] = min(part)
    return label


def colours_ahead(G: DrawnGraph) -> tuple[EdgeClass, ...]:
    """Find the colour classes of a small graph, before the run has found them."""
    label = implication_ahead(G)
    return colour_classes(G, np.minimum(label, label[G.reverse]))
