"""Outlines around sets of vertices.

A set gets a broad band along the shortest tree through its vertices. Unlike a hull, that takes in
few vertices that do not belong, and it follows the vertices when they are dragged.
"""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from ..scene.layout import Point
from ..scene.model import Edge, Node, Style, Thing
from .drawn_graph import DrawnGraph


def spine(G: DrawnGraph, vertices: Iterable[int]) -> tuple[tuple[str, str], ...]:
    """Return the pairs of nodes of G along which the outline of these vertices runs."""
    members = sorted(vertices)
    if not G.is_drawn or len(members) < 2:
        return ()
    return _shortest_tree(tuple(members), tuple(G.places.at[v] for v in members))


@lru_cache(maxsize=512)
def _shortest_tree(members: tuple[int, ...], at: tuple[Point, ...]) -> tuple[tuple[str, str], ...]:
    """Kruskal's algorithm. Of two equally long edges, it prefers that between earlier vertices."""
    points, (firsts, seconds) = np.array(at), np.triu_indices(len(at), 1)
    order = np.linalg.norm(points[firsts] - points[seconds], axis=1).argsort(kind="stable")
    part, pairs = list(range(len(at))), []
    for i, j in zip(firsts[order].tolist(), seconds[order].tolist(), strict=True):
        if part[i] != part[j]:
            part = [part[i] if each == part[j] else each for each in part]
            pairs.append((i, j))
            if len(pairs) == len(at) - 1:
                break
    return tuple((f"v{members[i]}", f"v{members[j]}") for i, j in sorted(pairs))


def outline(G: DrawnGraph, vertices: Iterable[int], color: str, meaning: str) -> list[Thing]:
    members, width = sorted(vertices), G.diameter * 1.35 + 3
    pairs, things = list(spine(G, members)), list[Thing]()
    for v in members if pairs else ():
        # A vertex with a long name is wider than the band, which gets a bar along it.
        (x, y), reach = (
            G.places.at[v],
            (G.vertex_width(v, G.diameter) - G.diameter) / 2,
        )
        if reach > 2:
            left, right = (f"{side}{v}.{members[0]}" for side in ("left", "right"))
            for id, at in ((left, x - reach), (right, x + reach)):
                things.append(Node(id, round(at, 1), y, "", Style(width=0), 1, 1, follows=f"v{v}"))
            pairs.append((left, right))
    layers = [(-2, Style(color, 1, width + 3)), (-1, Style(color, 0.14, width, meaning=meaning))]
    return things + [Edge(*pair, style, depth=depth) for pair in pairs for depth, style in layers]
