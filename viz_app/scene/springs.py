"""Laying out a graph that comes without positions."""

from collections.abc import Iterable
from functools import partial
from typing import TypeAlias

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from . import descent
from .layout import Point, Tile, shelve
from .model import CANVAS

Points: TypeAlias = NDArray[np.float64]

ANCHOR = 1e-3  # the stiffness of the spring to the origin


def arrange(graph: "nx.Graph[int]", cell: Point) -> Tile:
    """Lay out a graph whose vertices each need a `cell` of room, with its components packed."""
    parts = sorted(nx.connected_components(graph), key=lambda part: (-len(part), min(part)))
    return shelve([arrange_connected(graph.subgraph(part), cell) for part in parts], cell[1] / 3)


def arrange_connected(graph: "nx.Graph[int]", cell: Point) -> Tile:
    nodes = sorted(graph)
    if len(nodes) <= 2:
        return _tile(nodes, np.array([[1.3 * cell[0] * k, 0.0] for k in range(len(nodes))]), cell)
    is_long = len(nodes) > 6 or (1.3 * len(nodes) * cell[0] > CANVAS[0] and nx.is_tree(graph))
    if is_long and max(degree for _, degree in graph.degree) == 2:
        return _folded(graph, cell)
    if 4 < len(nodes) <= 16 and nx.density(graph) > 0.65:  # springs would put vertices on edges
        angles = 2 * np.pi * np.arange(len(nodes)) / len(nodes)
        points: Points = np.column_stack([np.sin(angles), -np.cos(angles)])
    else:
        points = _lying_down(_springs(graph, nodes))
    gaps = np.linalg.norm(points[:, None] - points, axis=2) + np.diag([np.inf] * len(nodes))
    points *= 1.3 * cell[0] / max(np.median(gaps.min(axis=1)), 1e-3)
    points[:, 1] *= cell[1] / cell[0]
    return _tile(nodes, separated(points, cell), cell)


def _folded(graph: "nx.Graph[int]", cell: Point) -> Tile:
    """Lay out a long path as a snake and a long cycle as a flat ring, to save room."""
    ends = [v for v, degree in graph.degree if degree == 1]
    walk = list(nx.dfs_preorder_nodes(graph, min(ends or graph)))
    n, k = len(walk), np.arange(len(walk))
    if ends:
        per_row = max(
            int(CANVAS[0] / cell[0] / 1.3), round((1.6 * n * cell[1] / cell[0]) ** 0.5), 2
        )
        row, column = np.divmod(k, -(-n // -(-n // per_row)))
        column = np.where(row % 2, column.max() - column, column)
        return _tile(walk, np.column_stack([column * 1.3, row * 1.5]) * cell, cell)
    angles = 2 * np.pi * k / n
    ring = np.column_stack([np.sin(angles), -np.cos(angles)]) * n * (0.21, 0.16)
    return _tile(walk, separated(ring * cell, cell), cell)


def _springs(graph: "nx.Graph[int]", nodes: list[int]) -> Points:
    """Compute Kamada and Kawai's layout. It starts from classical scaling, so it does not fold."""
    distances = np.asarray(nx.floyd_warshall_numpy(graph, nodelist=nodes))
    centre = np.eye(len(nodes)) - 1 / len(nodes)
    values, vectors = np.linalg.eigh(-centre @ distances**2 @ centre / 2)
    start = vectors[:, -2:] * np.sqrt(np.abs(values[-2:]))
    start += np.random.default_rng(0).normal(0, 0.01, start.shape)  # twins start at one point
    stiffness = 1 / (distances + np.diag([np.inf] * len(nodes)))
    return descent.minimum(partial(_energy, stiffness), start.ravel()).reshape(-1, 2)


def _energy(stiffness: Points, coordinates: Points) -> tuple[float, Points]:
    """The energy of a spring between each two vertices, as long as their distance in the graph,
    and its gradient. A weak further spring holds the whole drawing to the origin."""
    points = coordinates.reshape(-1, 2)
    dx, dy = (axis - axis[:, None] for axis in points.T)
    lengths = np.sqrt(dx * dx + dy * dy + 1e-24)
    strain = lengths * stiffness - 1
    np.fill_diagonal(strain, 0)
    pull, drift = 2 * strain * stiffness / lengths, points.sum(axis=0)
    gradient = pull.sum(axis=1)[:, None] * points - pull @ points + ANCHOR * drift
    return float((strain * strain).sum() + ANCHOR * drift @ drift) / 2, gradient.ravel()


def _lying_down(points: Points) -> Points:
    """Turn the longest extent to the horizontal, with the first vertex towards the upper left."""
    points = points - points.mean(axis=0)
    points /= abs(points).max()
    turned: Points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    return turned * np.where(turned[0] > 1e-3, -1.0, 1.0)


def separated(points: Points, cell: Point) -> Points:
    """Push vertices apart until their cells no longer overlap."""
    scaled = points / cell + np.random.default_rng(0).normal(0, 1e-6, points.shape)
    for _ in range(200):
        dx, dy = (axis - axis[:, None] for axis in scaled.T)  # [from, to]
        distance = np.maximum(abs(dx), abs(dy)) + 2 * np.eye(len(points))
        if distance.min() > 0.98:
            break
        push = np.clip(1.02 - distance, 0, None) / distance
        scaled += 0.5 * np.column_stack([(dx * push).sum(axis=0), (dy * push).sum(axis=0)])
    return scaled * cell


def lengthened(tile: Tile, edges: Iterable[tuple[int, int]], cell: Point, gap: float) -> Tile:
    """Within the tile, push the ends of each edge apart until `gap` of it shows between them."""
    index = {v: k for k, v in enumerate(tile.at)}
    points = np.array(list(tile.at.values()))
    tails, heads = np.array([(index[u], index[v]) for u, v in edges]).T
    low, high = points.min(axis=0), points.max(axis=0)
    for _ in range(40):
        along = points[heads] - points[tails]
        length = np.linalg.norm(along, axis=1, keepdims=True) + 1e-9
        lack = (max(cell) + gap - length).clip(0)
        if lack.max() < 0.5:
            break
        np.add.at(points, heads, 0.4 * lack * along / length)
        np.subtract.at(points, tails, 0.4 * lack * along / length)
        points = separated(points.clip(low, high), cell)
    placed = points.round(1).tolist()
    return tile._replace(at={v: (x, y) for v, (x, y) in zip(index, placed, strict=True)})


def _tile(nodes: Iterable[int], points: Points, cell: Point) -> Tile:
    points = points - points.min(axis=0) + np.array(cell) / 2
    width, height = points.max(axis=0) + np.array(cell) / 2
    return Tile(
        {v: (x, y) for v, (x, y) in zip(nodes, points.tolist(), strict=True)}, width, height
    )


def _dot(a: Points, b: Points) -> Points:
    """Take dot products of plane vectors. This is far quicker than summing along an axis of two."""
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def off_the_edges(tile: Tile, edges: list[tuple[int, int]], cell: Point, margin: Point) -> Tile:
    """Nudge vertices away from edges that pass under them, which would look like their own."""
    points, (tails, heads) = np.array([tile.at[v] for v in sorted(tile.at)]), np.array(edges).T
    foreign = (np.arange(len(points))[:, None] != tails) & (
        np.arange(len(points))[:, None] != heads
    )
    points += np.random.default_rng(0).normal(0, 0.05, points.shape)
    best, least = points, np.inf
    for _ in range(60):
        along, offsets = points[heads] - points[tails], points[:, None] - points[tails]
        share = np.clip(_dot(offsets, along) / _dot(along, along), 0, 1)
        away = (offsets - share[..., None] * along) / cell
        distance = np.sqrt(_dot(away, away)) + 1e-9
        depth = np.clip(0.62 - distance, 0, None) * foreign
        if depth.sum() < least:
            best, least = points, depth.sum()
        if least < 0.01:
            break
        push = away * (depth / distance)[..., None] * cell
        moves = push.sum(axis=1)
        for ends, weight in ((tails, 1 - share), (heads, share)):
            np.subtract.at(moves, ends, (push * weight[..., None]).sum(axis=0))
        inside = np.clip(
            points + 0.4 * moves, margin, np.subtract((tile.width, tile.height), margin)
        )
        points = separated(inside, cell)
    return tile._replace(at={v: (x, y) for v, (x, y) in enumerate(best.round(1).tolist())})
