"""Layouts. They are sequential and off the clock."""

from collections.abc import Iterable, Mapping, Sequence
from math import sqrt
from typing import Any, NamedTuple, TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from .model import CANVAS

Point: TypeAlias = tuple[float, float]
Points: TypeAlias = NDArray[np.float64]


class Tile(NamedTuple):
    """Placed vertices, and the box from (0, 0) that holds them with their labels."""

    at: Mapping[int, Point]
    width: float
    height: float

    def moved(self, dx: float, dy: float) -> dict[int, Point]:
        return {v: (x + dx, y + dy) for v, (x, y) in self.at.items()}


def arrange(graph: "nx.Graph[int]", cell: Point) -> Tile:
    """Lay out a graph whose vertices each need a `cell` of room, with its components packed."""
    parts = sorted(nx.connected_components(graph), key=lambda part: (-len(part), min(part)))
    return shelve([arrange_connected(graph.subgraph(part), cell) for part in parts], cell[1] / 3)


def arrange_connected(graph: "nx.Graph[int]", cell: Point) -> Tile:
    nodes = sorted(graph)
    if len(nodes) <= 2:
        return _tile(nodes, np.array([[1.3 * cell[0] * k, 0.0] for k in range(len(nodes))]), cell)
    if 4 < len(nodes) <= 16 and nx.density(graph) > 0.65:  # springs would put vertices on edges
        points = np.array(list(nx.circular_layout(nodes).values()), dtype=float)
    else:
        points = _lying_down(_springs(graph, nodes))
    gaps = np.linalg.norm(points[:, None] - points, axis=2) + np.diag([np.inf] * len(nodes))
    points *= 1.3 * cell[0] / max(np.median(gaps.min(axis=1)), 1e-3)
    points[:, 1] *= sqrt(cell[1] / cell[0])
    return _tile(nodes, separated(points, cell), cell)


def _springs(graph: "nx.Graph[int]", nodes: list[int]) -> Points:
    """Kamada and Kawai's layout, started from classical scaling so that it does not fold."""
    distances = np.asarray(nx.floyd_warshall_numpy(graph, nodelist=nodes))
    centre = np.eye(len(nodes)) - 1 / len(nodes)
    values, vectors = np.linalg.eigh(-centre @ distances**2 @ centre / 2)
    start = vectors[:, -2:] * np.sqrt(np.abs(values[-2:]))
    start += np.random.default_rng(0).normal(0, 0.01, start.shape)  # twins start at one point
    at: Any = nx.kamada_kawai_layout(graph, pos=dict(zip(nodes, start, strict=True)))
    return np.array([at[v] for v in nodes])


def _lying_down(points: Points) -> Points:
    """Turn the longest extent to the horizontal, with the first vertex towards the upper left."""
    points = points - points.mean(axis=0)
    turned: Points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    return turned * np.where(turned[0] > 1e-3, -1.0, 1.0)


def separated(points: Points, cell: Point) -> Points:
    """Push vertices apart until their cells no longer overlap."""
    scaled = points / cell + np.random.default_rng(0).normal(0, 1e-6, points.shape)
    for _ in range(200):
        offsets = scaled[:, None] - scaled
        distance = np.abs(offsets).max(axis=2) + 2 * np.eye(len(points))
        if distance.min() > 0.98:
            break
        push = np.clip(1.02 - distance, 0, None) / distance
        scaled += 0.5 * (offsets * push[..., None]).sum(axis=1)
    return scaled * cell


def _tile(nodes: Iterable[int], points: Points, cell: Point) -> Tile:
    points = points - points.min(axis=0) + np.array(cell) / 2
    width, height = points.max(axis=0) + np.array(cell) / 2
    return Tile(
        {v: (x, y) for v, (x, y) in zip(nodes, points.tolist(), strict=True)}, width, height
    )


def shelve(tiles: Sequence[Tile], gap: float) -> Tile:
    """Set tiles in centred rows, as long as lets the whole fill a canvas best."""

    def in_rows(limit: float) -> Tile:
        rows: list[list[Tile]] = [[]]
        used = 0.0
        for tile in tiles:
            if rows[-1] and used + tile.width > limit:
                rows.append([])
                used = 0
            rows[-1].append(tile)
            used += tile.width + gap
        return stacked([side_by_side(row, gap) for row in rows], gap)

    widest, area = max(t.width for t in tiles), sum(t.width * t.height for t in tiles)
    limits = {max(widest, sqrt(area) * factor) for factor in (0.8, 1, 1.2, 1.4, 1.7, 2, 2.5)}
    return min(map(in_rows, sorted(limits)), key=_zoom_out)


def _zoom_out(tile: Tile) -> float:
    return max(tile.width / CANVAS[0], tile.height / CANVAS[1])


def side_by_side(tiles: Sequence[Tile], gap: float) -> Tile:
    at, x, height = {}, 0.0, max(tile.height for tile in tiles)
    for tile in tiles:
        at.update(tile.moved(x, (height - tile.height) / 2))
        x += tile.width + gap
    return Tile(at, x - gap, height)


def stacked(tiles: Sequence[Tile], gap: float) -> Tile:
    return transposed(side_by_side([transposed(tile) for tile in tiles], gap))


def transposed(tile: Tile) -> Tile:
    return Tile({v: (y, x) for v, (x, y) in tile.at.items()}, tile.height, tile.width)


def fitted(at: Mapping[int, Point], size: Point, margin: Point, stretch: float = 1.3) -> Tile:
    """Centre and scale points to fill `size`, one axis at most `stretch` times more than the other."""
    points = np.array(list(at.values()), dtype=float)
    low, high = points.min(axis=0), points.max(axis=0)
    scale = (np.array(size) - 2 * np.array(margin)) / np.maximum(high - low, 1e-9)
    points = (points - (low + high) / 2) * np.minimum(scale, stretch * scale.min())
    placed = (points + np.array(size) / 2).round(1).tolist()
    return Tile({v: (x, y) for v, (x, y) in zip(at, placed, strict=True)}, *size)


def on_canvas(tile: Tile, margin: Point, stretch: float = 1.3) -> Tile:
    """Spread a small tile over the canvas; for a large one, make the canvas larger."""
    xs, ys = zip(*tile.at.values(), strict=True)
    needed = Tile({}, max(xs) - min(xs) + 2 * margin[0], max(ys) - min(ys) + 2 * margin[1])
    zoom = max(_zoom_out(needed), 1)
    return fitted(tile.at, (round(CANVAS[0] * zoom), round(CANVAS[1] * zoom)), margin, stretch)


def flowed(count: int, per_row: int, centre: Point, step: Point) -> list[Point]:
    """Positions in centred rows, read like text."""
    rows = -(-count // per_row)
    points = []
    for k in range(count):
        row, column = divmod(k, per_row)
        in_row = min(per_row, count - row * per_row)
        x = centre[0] + (column - (in_row - 1) / 2) * step[0]
        points.append((round(x, 1), round(centre[1] + (row - (rows - 1) / 2) * step[1], 1)))
    return points
