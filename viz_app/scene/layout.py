"""Pack and fit finished layouts. No layout counts towards an algorithm's cost."""

from collections.abc import Mapping, Sequence
from math import sqrt
from typing import NamedTuple, TypeAlias

import numpy as np

from .model import CANVAS

Point: TypeAlias = tuple[float, float]


class Tile(NamedTuple):
    """Placed vertices, and the box from (0, 0) that holds them with their labels."""

    at: Mapping[int, Point]
    width: float
    height: float

    def moved(self, dx: float, dy: float) -> dict[int, Point]:
        return {v: (x + dx, y + dy) for v, (x, y) in self.at.items()}


def shelve(tiles: Sequence[Tile], gap: float) -> Tile:
    """Set tiles in centred rows, whose length is chosen so that the whole fills a canvas best."""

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
    return min(map(in_rows, sorted(limits)), key=zoom_out)


def zoom_out(tile: Tile) -> float:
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
    """Centre points and scale them to `size`. `stretch` limits the distortion."""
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
    zoom = max(zoom_out(needed), 1)
    return fitted(tile.at, (round(CANVAS[0] * zoom), round(CANVAS[1] * zoom)), margin, stretch)


def flowed(count: int, per_row: int, centre: Point, step: Point) -> list[Point]:
    """Return positions in centred rows, in reading order."""
    rows = -(-count // per_row)
    points = []
    for k in range(count):
        row, column = divmod(k, per_row)
        in_row = min(per_row, count - row * per_row)
        x = centre[0] + (column - (in_row - 1) / 2) * step[0]
        points.append((round(x, 1), round(centre[1] + (row - (rows - 1) / 2) * step[1], 1)))
    return points
