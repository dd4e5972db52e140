"""Route edges around the vertices that they do not end in, and keep labels off other edges."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from .layout import Point

_BENDS = (0, 14, -14, 26, -26, 40, -40)
_ALONG = np.linspace(0, 1, 41)


class Routes:
    """For each edge: the least bend that clears the vertices, and the free room at its middle."""

    def __init__(
        self, at: Mapping[int, Point], edges: Sequence[tuple[int, int]], cell: Point, size: Point
    ) -> None:
        points, ends = np.array([at[v] for v in range(len(at))]), np.array(edges)
        curves = np.array([_curves(points[ends], bend) for bend in _BENDS])  # [bend, edge, step]
        depth = np.clip(0.56 - np.array([_apart(each, points, cell) for each in curves]), 0, None)
        depth[:, np.arange(len(ends))[:, None], ends] = 0
        outside = ((curves < 2) | (curves > np.subtract(size, 2))).any(axis=(2, 3))
        best = (depth.sum(axis=2) + outside + 0.03 * np.arange(len(_BENDS))[:, None]).argmin(axis=0)
        chosen = curves[best, np.arange(len(ends))]
        middles = chosen[:, len(_ALONG) // 2]
        room = _apart(chosen, middles, (1, 1)).T
        np.fill_diagonal(room, np.inf)
        self.bend = {edge: _BENDS[k] for edge, k in zip(edges, best, strict=True)}
        self.room: dict[tuple[int, int], float] = dict(
            zip(edges, room.min(axis=1).tolist(), strict=True)
        )


def _apart(
    curves: NDArray[np.float64], points: NDArray[np.float64], unit: Point
) -> NDArray[np.float64]:
    """Return the distance of each curve from each point."""
    dx, dy = ((curves[..., k, None] - points[:, k]) / unit[k] for k in range(2))
    distances: NDArray[np.float64] = np.sqrt((dx**2 + dy**2).min(axis=1))
    return distances


def _curves(ends: NDArray[np.float64], bend: float) -> NDArray[np.float64]:
    """Sample points along each edge, as `Edge.bend` curves it."""
    along = ends[:, 1] - ends[:, 0]
    right = along[:, ::-1] * (-1, 1) / np.linalg.norm(along, axis=1, keepdims=True)
    t = _ALONG[:, None]
    points: NDArray[np.float64] = (
        ends[:, :1] + t * along[:, None] + 4 * t * (1 - t) * bend * right[:, None]
    )
    return points
