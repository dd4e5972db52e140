"""Positions that come with a graph, and places for the vertices that have none."""

from collections.abc import Mapping

import networkx as nx
import numpy as np

from .layout import Point, Tile, fitted, on_canvas
from .model import CANVAS
from .springs import separated


def as_given(at: Mapping[int, Point], cell: Point, margin: Point) -> Tile:
    """Fit given positions to the canvas, keeping their shape.

    If vertices would overlap, zoom out first, and push them apart only if that is not enough.
    """
    crowding = (4 * len(at) * cell[0] * cell[1] / (CANVAS[0] * CANVAS[1])) ** 0.5
    for zoom in np.linspace(1, max(crowding, 1.4), 5).tolist():
        tile = fitted(at, (round(CANVAS[0] * zoom), round(CANVAS[1] * zoom)), margin, stretch=1.15)
        points = np.array(list(tile.at.values()))
        offsets = np.abs(points[:, None] - points) / cell
        is_round = cell[0] == cell[1]
        gaps = np.linalg.norm(offsets, axis=2) if is_round else offsets.max(axis=2)
        if (gaps + np.eye(len(at))).min() > 0.92:
            return tile
    # These separate vertices that coincide.
    nudges = np.random.default_rng(0).uniform(-0.5, 0.5, points.shape)
    apart = separated(points + nudges, cell).tolist()
    return on_canvas(Tile({v: (x, y) for v, (x, y) in zip(at, apart, strict=True)}, 0, 0), margin)


def with_newcomers(graph: "nx.Graph[str]", known: Mapping[str, Point]) -> dict[str, Point]:
    """Put each vertex without a position at a free spot near its neighbours."""
    at = {v: known[v] for v in graph if v in known}
    points = np.array(list(at.values()))
    low, high = points.min(axis=0) - 45, points.max(axis=0) + 45
    spots = low + (high - low) * np.indices((25, 25)).reshape(2, -1).T / 24
    for v in (v for v in graph if v not in at):
        points = np.array(list(at.values()))
        room = np.linalg.norm(spots[:, None] - points, axis=2).min(axis=1)
        near = np.mean([at[u] for u in graph[v] if u in at] or points, axis=0)
        x, y = spots[(np.minimum(room, 70) - 0.2 * np.linalg.norm(spots - near, axis=1)).argmax()]
        at[v] = (float(x), float(y))
    return at
