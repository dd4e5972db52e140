"""A tidy layout for rooted forests whose nodes are all of one size."""

from collections.abc import Mapping, Sequence

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.tree_view import Forest
from ...scene.layout import Point, Tile
from ...scene.model import CANVAS


def tidy(G: DrawnGraph, parent: Mapping[int, int], order: Sequence[int], cell: Point) -> Tile:
    """Lay out a forest with a `cell` for each node. The leaves stand as they do in `order`."""
    inner = set(parent.values())
    forest = Forest(G, parent, [node for node in order if node not in inner])
    columns, levels = len(forest.leaves), max(forest.depth.values()) + 1
    width, height = max(CANVAS[0], columns * cell[0]), max(CANVAS[1], levels * cell[1])
    pitch = min(width / columns, cell[0] + 70)
    rise = min((height - cell[1]) / max(levels - 1, 1), 90)
    at = {
        node: (
            round(width / 2 + (forest.column[node] - (columns - 1) / 2) * pitch, 1),
            round(height / 2 + (depth - (levels - 1) / 2) * rise, 1),
        )
        for node, depth in forest.depth.items()
    }
    return Tile(at, round(width), round(height))
