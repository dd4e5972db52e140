"""Outlines around sets of vertices.

A set gets a broad band along the shortest tree through its vertices. Unlike a hull, that takes in
few vertices that do not belong, and it follows the vertices when they are dragged.
"""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import distance_matrix

from ..scene.layout import Point
from ..scene.model import Edge, Mark
from .stage import Stage


def spine(stage: Stage, vertices: Iterable[int]) -> tuple[tuple[str, str], ...]:
    """The pairs of nodes of G along which the outline of these vertices runs."""
    members = sorted(vertices)
    if not stage.is_drawn or len(members) < 2:
        return ()
    return _shortest_tree(tuple(members), tuple(stage.places.at[v] for v in members))


@lru_cache(maxsize=512)
def _shortest_tree(members: tuple[int, ...], at: tuple[Point, ...]) -> tuple[tuple[str, str], ...]:
    points = np.array(at)
    pairs = zip(*minimum_spanning_tree(distance_matrix(points, points)).nonzero(), strict=True)
    return tuple((f"v{members[i]}", f"v{members[j]}") for i, j in pairs)


def outline(stage: Stage, vertices: Iterable[int], color: str, meaning: str) -> list[Edge]:
    width = stage.diameter * 1.35 + 3
    layers = [(-2, Mark(color, 1, width + 3)), (-1, Mark(color, 0.14, width, meaning=meaning))]
    return [
        Edge(*pair, mark, depth=depth) for pair in spine(stage, vertices) for depth, mark in layers
    ]
