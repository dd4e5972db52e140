"""Bend a single edge around the nodes of a small picture, by their true outlines."""

from collections.abc import Sequence

import numpy as np

from ..scene.layout import Point
from ..scene.model import Node

_BENDS = np.array([0, *(side * bend for bend in range(6, 67, 4) for side in (-1, 1))])
_ALONG = np.linspace(0, 1, 41)[:, None]


def clear_bend(
    tail: Node, head: Node, nodes: Sequence[Node], size: Point, gap: float = 3, most: float = 66
) -> int | None:
    """Find the least bend up to `most` that stays in the picture and `gap` off other nodes."""
    others = [v for v in nodes if v.id not in (tail.id, head.id)]
    along = np.array([head.x - tail.x, head.y - tail.y])
    if not others or not along.any():
        return 0
    bends = _BENDS[abs(_BENDS) <= most]
    bulge = 4 * _ALONG * (1 - _ALONG) * along[::-1] * (-1, 1) / np.linalg.norm(along)
    curves = (tail.x, tail.y) + _ALONG * along + bends[:, None, None] * bulge  # [bend, step]
    radius = np.array([v.h / 2 * (v.shape == "round") for v in others])
    core = np.array([(v.w / 2, v.h / 2) for v in others]) - radius[:, None]
    beyond = (abs(curves[:, :, None] - [(v.x, v.y) for v in others]) - core).clip(0)
    is_off = (np.linalg.norm(beyond, axis=-1) >= radius + gap).all(axis=(1, 2))
    is_inside = ((curves > 2) & (curves < np.subtract(size, 2))).all(axis=(1, 2))
    return next(map(int, bends[is_off & is_inside]), None)
