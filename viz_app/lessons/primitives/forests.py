"""What the lessons on connectivity share: names for edges, and the forest of labels."""

from collections import Counter
from collections.abc import Collection, Mapping
from itertools import combinations
from math import cos, dist, sin, tau

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.graphs import EDGE, edge_list

from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ...pictures.insets.pointers import POINTER, pointer
from ...pictures.tree_view import Forest
from ...scene.layout import Tile, on_canvas, shelve
from ...scene.model import Panel, Style, Thing
from ...scene.shapes import Bar, backdrop, bar_chart
from ...scene.theme import SERIES, series

MOST_IN_A_ROW = 16  # leaves of one tree
NEW_POINTER = Style("orange", width=2.8, meaning="pointer that has just changed")


def name_edges(G: DrawnGraph) -> list[int]:
    """Let G name the edges by the machine's numbers, and return an arc for each edge."""
    arcs = [G.arc[u, v] for u, v in edge_list(G.graph).tolist()]
    G.namers[EDGE] = lambda e: (G.edge_name(arcs[e]), (f"a{arcs[e]}",))
    return arcs


def pointers_or_self(pointers: Values) -> Values:
    return np.where(pointers == NONE, np.arange(len(pointers)), pointers)


def roots_of(pointers: Values) -> list[int]:
    """Find the root of each vertex, for the pictures. This is no part of the measured run."""
    for _ in range(len(pointers).bit_length()):
        pointers = pointers[pointers]
    return [int(root) for root in pointers]


def tree_styles(pointers: Values) -> dict[int, Style]:
    """Give each tree a colour, and its root a heavy outline."""
    roots = roots_of(pointers)
    sizes = Counter(roots)
    color: dict[int, str] = {}
    for root in (r for r in sorted(sizes) if sizes[r] > 1):
        # A tree takes its root's colour if that is free, so it mostly keeps it as others merge.
        offers = [series(root + k) for k in range(len(SERIES))]
        color[root] = min(offers, key=[*color.values()].count)
    return {
        v: Style(
            color.get(root, "ink"),
            0.22 * (root in color),
            3.2 if v == root else 1.5,
            meaning="root of a tree" * (v == root),
        )
        for v, root in enumerate(roots)
    }


def forest_view(
    G: DrawnGraph,
    title: str,
    pointers: Values,
    new: Collection[int] = (),
    boxes: Mapping[int, Style] = {},
) -> Panel:
    """Draw the trees of `pointers`. `boxes` has styles for boxes around trees, by their roots."""
    roots = roots_of(pointers)
    if G.n > MOST_LABELLED:
        bars = [Bar(f"tree of {G.labels[r]}", size) for r, size in Counter(roots).most_common()]
        return bar_chart(title, "Too large to draw: the sizes of the trees.", bars)
    h = min(G.diameter, 28)
    w, parent = G.widest(h), {v: int(p) for v, p in enumerate(pointers) if p != v}
    tiles = []
    for root in sorted(set(roots)):
        tree = Forest(
            G, parent, [v for v, r in enumerate(roots) if r == root and v not in parent.values()]
        )
        tiles.append(
            _as_rings(tree, w) if len(tree.leaves) > MOST_IN_A_ROW else _as_rows(tree, w, h)
        )
    places, styles = on_canvas(shelve(tiles, 12), (w / 2 + 16, h / 2 + 16)), tree_styles(pointers)
    nodes = [G.vertex(v, places.at[v], styles[v], h) for v in range(G.n)]
    things: list[Thing] = [*nodes]
    for root, style in boxes.items():
        things.append(
            backdrop(f"tree{root}", (nodes[v] for v in range(G.n) if roots[v] == root), style, 6)
        )
    things += [
        pointer(f"v{v}", f"v{p}", NEW_POINTER if v in new else POINTER) for v, p in parent.items()
    ]
    return Panel(title, "", tuple(things), (places.width, places.height))


def _as_rows(tree: Forest, w: float, h: float) -> Tile:
    levels = max(tree.depth.values()) + 1
    rise = h + (22 if levels <= 5 else 15)
    at = {v: ((tree.column[v] + 0.5) * (w + 6), (d + 0.5) * rise) for v, d in tree.depth.items()}
    return Tile(at, len(tree.leaves) * (w + 6), levels * rise)


def _as_rings(tree: Forest, w: float) -> Tile:
    """Lay out a tree with its root in the middle, and its leaves all around the rim."""
    levels, step = max(tree.depth.values()), tau / len(tree.leaves)
    unit = {}
    for v, depth in tree.depth.items():
        r, angle = 1 if v in tree.leaves else depth / levels, step * tree.column[v]
        unit[v] = (r * sin(angle), -r * cos(angle))
    radius = (w + 4) / min(dist(a, b) for a, b in combinations(unit.values(), 2))
    middle = radius + w / 2 + 6
    at = {v: (middle + radius * x, middle + radius * y) for v, (x, y) in unit.items()}
    return Tile(at, 2 * middle, 2 * middle)
