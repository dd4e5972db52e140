"""Small labels beside nodes, each where it has most room."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from .layout import Point
from .model import Edge, Node
from .shapes import caption

_WAYS = np.array([(np.cos(a), np.sin(a)) for a in np.arange(16) * np.pi / 8])
_ALONG = np.linspace(0, 1, 41)[:, None, None]  # the points of an edge that a badge keeps away from
ENOUGH = 9  # with this much room, a badge prefers to face away from the picture's middle


def badges(
    texts: Mapping[str, str], nodes: Sequence[Node], edges: Sequence[Edge], size: Point
) -> tuple[Node, ...]:
    """Place a badge beside each node that has a text, given by its id.

    A node inside a band has its badge outside that band.
    """
    return _placed(tuple(texts.items()), tuple(nodes), tuple(edges), size)


@lru_cache(maxsize=16)  # a picture often stays the same for many rounds
def _placed(
    texts: tuple[tuple[str, str], ...],
    nodes: tuple[Node, ...],
    edges: tuple[Edge, ...],
    size: Point,
) -> tuple[Node, ...]:
    by_id = {node.id: node for node in nodes}
    lines = np.pad(_points([edge for edge in edges if not edge.depth], by_id), ((0, 0), (0, 2)))
    obstacles = np.vstack([lines, [(n.x, n.y, 0.42 * n.w, 0.42 * n.h) for n in nodes]])
    found = []
    for id, text in texts:
        node, badge = by_id[id], caption(f"badge-{id}", 0, 0, text, "accent")
        bands = (edge.style.width for edge in edges if edge.depth and id in edge[:2])
        gap = 3 + max(max(bands, default=0) - node.h, 0) / 2
        half = np.array([badge.w, badge.h]) / 2
        rim = _WAYS * (node.h / 2 + gap) + np.sign(_WAYS.round(3)) * ((node.w - node.h) / 2, 0)
        spots = (node.x, node.y) + rim + np.clip(2 * _WAYS, -1, 1) * half
        across, down = (
            np.abs(spots[:, k, None] - obstacles[:, k]) - obstacles[:, k + 2] - half[k]
            for k in (0, 1)
        )
        room = np.minimum(np.maximum(across, down).min(axis=1), ENOUGH)
        outside = np.maximum(np.maximum(half - spots, spots + half - size), 0).sum(axis=1)
        outward = _WAYS @ ((node.x, node.y) - np.array(size) / 2) / max(size)
        x, y = spots[(room + 4 * outward - 100 * outside).argmax()].round(1).tolist()
        found.append(badge._replace(x=x, y=y, follows=id))
        obstacles = np.vstack([obstacles, (x, y, *half)])
    return tuple(found)


def _points(edges: Sequence[Edge], nodes: Mapping[str, Node]) -> NDArray[np.float64]:
    ends = np.array([(*nodes[e.source][1:3], *nodes[e.target][1:3]) for e in edges]).reshape(-1, 4)
    start, way = ends[:, :2], ends[:, 2:] - ends[:, :2]
    right = way[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*way.T), 1)[:, None]
    bow = right * np.array([edge.bend for edge in edges])[:, None]
    points: NDArray[np.float64] = start + _ALONG * way + 4 * _ALONG * (1 - _ALONG) * bow
    return points.reshape(-1, 2)
