"""Small labels beside nodes, each where it has most room."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from .layout import Point
from .model import Edge, Node
from .shapes import caption

_WAYS = np.array([(np.cos(a), np.sin(a)) for a in np.arange(16) * np.pi / 8])
_ALONG = np.linspace(0, 1, 41)[:, None, None]  # the points of an edge that a badge keeps away from
ENOUGH = 9  # of room: beyond it, a badge prefers to face away from the picture's middle


def badges(
    texts: Mapping[str, str], nodes: Sequence[Node], edges: Sequence[Edge], size: Point
) -> list[Node]:
    """`texts` is by the nodes' ids. A node inside a band has its badge outside that band."""
    by_id = {node.id: node for node in nodes}
    lines = _points([edge for edge in edges if not edge.depth], by_id)
    taken = [(x, y, 0.0, 0.0) for x, y in lines.tolist()]
    taken += [(n.x, n.y, 0.42 * n.w, 0.42 * n.h) for n in nodes]
    obstacles, found = np.array(taken), []
    for id, text in texts.items():
        node, badge = by_id[id], caption(f"badge-{id}", 0, 0, text, "accent")
        bands = (edge.mark.width for edge in edges if edge.depth and id in edge[:2])
        gap = 3 + max(max(bands, default=0) - node.h, 0) / 2
        half = np.array([badge.w, badge.h]) / 2
        rim = _WAYS * (node.h / 2 + gap) + np.sign(_WAYS.round(3)) * ((node.w - node.h) / 2, 0)
        spots = (node.x, node.y) + rim + np.clip(2 * _WAYS, -1, 1) * half
        apart = np.abs(spots[:, None] - obstacles[:, :2]) - obstacles[:, 2:] - half
        room = np.minimum(apart.max(axis=2).min(axis=1), ENOUGH)
        outside = np.maximum(np.maximum(half - spots, spots + half - size), 0).sum(axis=1)
        outward = _WAYS @ ((node.x, node.y) - np.array(size) / 2) / max(size)
        x, y = spots[(room + 4 * outward - 100 * outside).argmax()].round(1).tolist()
        found.append(badge._replace(x=x, y=y, follows=id))
        obstacles = np.vstack([obstacles, (x, y, *half)])
    return found


def _points(edges: Sequence[Edge], nodes: Mapping[str, Node]) -> NDArray[np.float64]:
    ends = np.array([(*nodes[e.source][1:3], *nodes[e.target][1:3]) for e in edges]).reshape(-1, 4)
    start, way = ends[:, :2], ends[:, 2:] - ends[:, :2]
    right = way[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*way.T), 1)[:, None]
    bow = right * np.array([edge.bend for edge in edges])[:, None]
    points: NDArray[np.float64] = start + _ALONG * way + 4 * _ALONG * (1 - _ALONG) * bow
    return points.reshape(-1, 2)
