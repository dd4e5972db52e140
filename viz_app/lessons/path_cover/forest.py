"""The path trees that the brackets describe, drawn so that each reads from left to right."""

from collections.abc import Mapping, Sequence

import numpy as np

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame
from .names import item_id, item_name
from .strip import FRESH, ROUND, SQUARE

DUMMY = Style("muted", width=1.2, dashed=True, meaning="dummy")
MOST_ITEMS = 120


def link_of(strip: Sequence[int], i: int, j: int) -> tuple[int, int, int]:
    """Return the parent, the side and the child that a pair of brackets stands for."""
    child, place = sorted((strip[i], strip[j]), key=lambda cell: cell // 4 % 3)
    return place // 12, place // 4 % 3 - 1, child // 12


def stack_match(strip: Sequence[int]) -> tuple[list[tuple[int, int]], list[int]]:
    """Match the brackets off the clock. Return the pairs of positions, and those of the roots."""
    stacks: tuple[list[int], list[int]] = ([], [])
    pairs = []
    for j, cell in enumerate(strip):
        if cell % 2 == 0:
            stacks[cell % 4 // 2].append(j)
        else:
            pairs.append((stacks[cell % 4 // 2].pop(), j))
    return pairs, stacks[0]


def inorder(strip: Sequence[int]) -> list[list[tuple[int, int]]]:
    """List each finished tree's items in order, with their depths.

    This is found off the clock, so that a node can be drawn in its place before it is linked.
    """
    pairs, roots = stack_match(strip)
    links = (link_of(strip, *pair) for pair in pairs)
    below = {(parent, side): child for parent, side, child in links}
    trees = []
    for root in roots:
        items, pending = [], [(strip[root] // 12, 0, False)]
        while pending:
            x, depth, is_due = pending.pop()
            if is_due:
                items.append((x, depth))
                continue
            right, left = (
                [(below[x, side], depth + 1, False)] if (x, side) in below else []
                for side in (1, 0)
            )
            pending += [*right, (x, depth, True), *left]
        trees.append(items)
    return trees


def paths_of(G: DrawnGraph, strip: Sequence[int]) -> list[list[int]]:
    """Read the finished trees as paths, without their dummies."""
    return [[x for x, _ in tree if x < G.n] for tree in inorder(strip)]


def matched_pairs(frame: Frame) -> dict[tuple[int, int], bool]:
    """Map each pair of positions that the machine has matched to whether this round did so."""
    mate, before = frame["mate"], frame.before("mate")
    places = np.argwhere(mate > np.arange(mate.shape[1])).tolist()
    return {(i, int(mate[row, i])): bool(before[row, i] == NONE) for row, i in places}


def forest_view(
    G: DrawnGraph,
    strip: Sequence[int],
    pairs: Mapping[tuple[int, int], bool],
    styles: Mapping[int, Style],
) -> Panel:
    """Draw all items in their final places, with an edge for each of the `pairs`."""
    title, trees = "The path trees", inorder(strip)
    count = sum(map(len, trees))
    if count > MOST_ITEMS:
        bars = [Bar(f"tree {k + 1}", len(tree)) for k, tree in enumerate(trees)]
        return bar_chart(
            title, f"Too large to draw: their sizes. Edges so far: {len(pairs):,}.", bars
        )
    levels = max(depth for tree in trees for _, depth in tree)
    h = 28 if count <= 12 and levels <= 7 else 22 if count <= 32 and levels <= 20 else 8
    w, columns = G.widest(h), count + 0.5 * (len(trees) - 1)
    width, height = (
        max(CANVAS[0], columns * 0.72 * (w + 2) + w),
        max(CANVAS[1], levels * (h + 2) + h + 10),
    )
    pitch, rise = (
        min((width - w - 10) / max(columns - 1, 1), w + 40),
        min((height - h - 10) / max(levels, 1), 64),
    )

    things: list[Thing] = []
    column = -(columns - 1) / 2
    for tree in trees:
        for x, depth in tree:
            at = (
                round(width / 2 + column * pitch, 1),
                round(height / 2 + (depth - levels / 2) * rise, 1),
            )
            if x < G.n:
                things.append(G.vertex(x, at, styles.get(x, VERTEX), h))
            else:
                name, ref = item_name(G, x), item_id(G, x)
                label, style, tip = name * (h > 14), styles.get(x, DUMMY), f"dummy {name}"
                things.append(Node(ref, *at, label, style, h, h, "box", 0.46 * h, (ref,), tip))
            column += 1
        column += 0.5
    for (i, j), is_new in pairs.items():
        parent, _, child = link_of(strip, i, j)
        style = ROUND if strip[i] % 4 >= 2 else SQUARE
        style = FRESH._replace(dashed=style.dashed) if is_new else style
        things.append(Edge(item_id(G, parent), item_id(G, child), style))
    return Panel(
        title, "Each tree is read from left to right.", tuple(things), (round(width), round(height))
    )
