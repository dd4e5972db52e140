"""What a later step will find, worked out off the clock for the drawings of a small graph."""

from collections.abc import Sequence
from itertools import combinations

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import EdgeClass
from .forcing import colour_classes


def implication_ahead(G: DrawnGraph) -> Values:
    """For each arc, the least arc of its implication class."""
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
    label = implication_ahead(G)
    return colour_classes(G, np.minimum(label, label[G.reverse]))


def simplices_ahead(G: DrawnGraph, classes: Sequence[EdgeClass]) -> list[list[int]]:
    """The corners of each simplex of chosen edges, the largest simplex first."""
    chosen: nx.Graph[int] = nx.Graph([G.arcs[c.edges[0]] for c in classes])
    parts = nx.biconnected_component_edges(chosen)
    blocks = [sorted({v for edge in edges for v in edge}) for edges in parts]
    return sorted(blocks, key=lambda corners: (-len(corners), corners))


def colours_of(G: DrawnGraph, classes: Sequence[EdgeClass], simplex: list[int]) -> list[EdgeClass]:
    return [c for c in classes if {*G.arcs[c.edges[0]]} <= {*simplex}]
