"""Layouts in columns, whose edges run sideways and so have room for an arrow."""

from collections.abc import Sequence
from itertools import product

import networkx as nx
import numpy as np

from .layout import Point, Tile


def winged(tree: "nx.Graph[int]", cell: Point, gap: float) -> Tile:
    """Lay out a tree with its centre in the middle, and its branches to the left and the right."""
    centre = min(nx.center(tree))
    below = nx.bfs_tree(tree, centre, sort_neighbors=sorted)

    def branch(v: int) -> tuple[dict[int, Point], int]:
        """Return the column and row of each vertex of a subtree, and how many rows it takes."""
        at, rows = fan(list(below[v]))
        return {v: (0, 0), **at}, max(rows, 1)

    def fan(children: Sequence[int]) -> tuple[dict[int, Point], int]:
        at, rows = dict[int, Point](), 0
        for part, height in map(branch, children):
            at |= {v: (x + 1, y + rows + height / 2) for v, (x, y) in part.items()}
            rows += height
        return {v: (x, y - rows / 2) for v, (x, y) in at.items()}, rows

    wings: list[list[int]] = [[], []]
    for v in sorted(below[centre], key=lambda v: -branch(v)[1]):
        min(wings, key=lambda wing: fan(wing)[1]).append(v)
    at: dict[int, Point] = {centre: (0, 0)}
    for side, wing in zip((1, -1), wings, strict=True):
        at |= {v: (side * x, y) for v, (x, y) in fan(wing)[0].items()}
    points = np.array(list(at.values())) * (cell[0] + gap, cell[1])
    points += np.array(cell) / 2 - points.min(axis=0)
    width, height = points.max(axis=0) + np.array(cell) / 2
    return Tile({v: (x, y) for v, (x, y) in zip(at, points.tolist(), strict=True)}, width, height)


def untangled(column: Sequence[int], edges: Sequence[tuple[int, int]], rows: int) -> list[int]:
    """Choose a row for each vertex, with few crossings and few edges through vertices.

    Each edge leads to a later column. One vertex at a time moves or swaps, while that helps.
    """
    x, (tails, heads) = np.array(column), np.array(edges, dtype=int).reshape(-1, 2).T
    share = (np.arange(x.max() + 1) - x[tails, None]) / (x[heads] - x[tails])[:, None]
    spans, passes = (share >= 0) & (share <= 1), ((share > 0) & (share < 1))[:, x]
    both = (spans[:, None] & spans)[..., 1:] & (spans[:, None] & spans)[..., :-1]

    def cost(y: list[int]) -> float:
        at = np.array(y)
        slope = at[heads] - at[tails]
        heights = at[tails, None] + share * slope[:, None]  # [edge, column]
        above = heights[:, None] - heights
        crossings = (both & (above[..., 1:] * above[..., :-1] < 0)).sum() / 2
        crossings += (both[..., 1:] & both[..., :-1] & (abs(above[..., 1:-1]) < 1e-9)).sum() / 2
        hits = (passes & (abs(heights[:, x] - at) < 0.7)).sum()
        spread = ((at - (rows - 1) / 2) ** 2).sum()
        return float(crossings + 2 * hits + (slope**2).sum() / rows**3 + spread / rows**5)

    def improved(y: list[int]) -> list[int]:
        least, before = cost(y), np.inf
        while least < before:
            before = least
            for v, row in product(range(len(y)), range(rows)):
                other = [y[v] if (x[u], y[u]) == (x[v], row) else y[u] for u in range(len(y))]
                other[v] = row
                if (now := cost(other)) < least:
                    y, least = other, now
        return y

    def start(seed: int) -> list[int]:
        random = np.random.default_rng(seed)
        free = [random.permutation(rows).tolist() for _ in range(x.max() + 1)]
        return [free[k].pop() for k in column]

    return min((improved(start(seed)) for seed in range(4 if len(edges) <= 20 else 1)), key=cost)
