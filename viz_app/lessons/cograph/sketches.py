"""The small drawings of the lemmas."""

from collections.abc import Mapping, Sequence

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.graph_view import VERTEX
from ...pictures.tree_view import BRANCH
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from .fragments import NODES

MORE = "…"


def leaf_at(id: str, x: float, y: float, label: str, style: Style) -> Node:
    if label == MORE:
        return Node(id, x, y, label, Style(width=0), 20, 20)
    return Node(id, x, y, label, style, max(30, text_width(label, 15) + 12))


def spine_of(
    title: str,
    leaves: Sequence[str],
    lowest: int,
    styles: Mapping[int, Style] = {},
    spine: Style = BRANCH,
    notes: Mapping[int, str] = {},
) -> Panel:
    """A path of a cotree with a leaf at each node, and two at the lowest, whose label is given.
    Leaves are listed and numbered from the bottom up, and the path climbs to the right."""
    pitch = max(70, *(text_width(label, 15) + 24 for label in leaves))
    rise = 60 / max(len(leaves) - 2, 2)
    things: list[Thing] = [leaf_at("l0", -0.8 * pitch, 55, leaves[0], styles.get(0, VERTEX))]
    for k, label in enumerate(leaves[1:], 1):
        node, x, y = NODES[(lowest + k - 1) % 2], pitch * (k - 1), -rise * (k - 1)
        things += [
            Node(f"n{k}", x, y, node.label, node.style, shape="box"),
            leaf_at(f"l{k}", x + 0.3 * pitch, y + 55, label, styles.get(k, VERTEX)),
            Edge(f"n{k}", f"l{k}", BRANCH),
            Edge(f"n{k}", f"n{k - 1}" if k > 1 else "l0", spine),
        ]
    at = {t.id: t for t in things if isinstance(t, Node)}
    for k, note in notes.items():
        leaf = at[f"l{k}"]
        things.append(
            caption(f"note{k}", leaf.x, leaf.y + 27, note, "accent", 14)._replace(follows=leaf.id)
        )
    return Panel(title, things=tuple(things))


def small_matrix(title: str, names: Sequence[str], matrix: Values) -> Panel:
    things: list[Thing] = []
    for k, name in enumerate(names):
        things += [
            caption(f"row{k}", -22, 17 * k, name, "ink", 11),
            caption(f"column{k}", 22 * k, -17, name, "ink", 11),
        ]
    for (i, j), bit in np.ndenumerate(matrix):
        style = Style("blue", 0.35, 1) if bit else Style("faint", 0, 0.7)
        things.append(
            Node(f"cell{i}.{j}", 22 * j, 17 * i, "1" * int(bit), style, 20, 15, "box", 11)
        )
    return Panel(title, things=tuple(things))


def pair_sums(title: str, names: Sequence[str], flags: Sequence[int]) -> Panel:
    """The flags, and above them the sums of two, of four, and so on."""
    things: list[Thing] = [
        caption(f"name{k}", 60 * k, 30, name, "ink", 15) for k, name in enumerate(names)
    ]
    for level in range((len(flags) - 1).bit_length() + 1):
        for k, start in enumerate(range(0, len(flags), 2**level)):
            part = flags[start : start + 2**level]
            x, style = 60 * start + 30 * (len(part) - 1), Style("ink" if level else "orange", 0.1)
            things.append(Node(f"s{level}.{k}", x, -45 * level, str(sum(part)), style, shape="box"))
            if len(part) < len(flags):
                things.append(Edge(f"s{level}.{k}", f"s{level + 1}.{k // 2}", BRANCH))
    return Panel(title, things=tuple(things))
