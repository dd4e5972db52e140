"""Draws a path of a cotree with its leaves, which is the picture of most lemmas in this lesson."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...pictures.graph_view import VERTEX
from ...pictures.tree_view import BRANCH
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.lesson import Idea
from .fragments import NODES

MORE = "…"  # the label of a leaf that stands for the rest of the tree
MOST_IN_A_ROW = 5  # the most leaves that a small drawing has room for


def illustrated(lemma: str, drawings: Sequence[Panel] = ()) -> Idea:
    """Make an idea whose drawings add nothing to the legend, since their captions explain them."""
    return Idea(lemma, tuple(map(_without_meanings, drawings)))


def _without_meanings(panel: Panel) -> Panel:
    plain = (
        t._replace(style=t.style._replace(meaning=""))
        for t in panel.things
        if isinstance(t, Node | Edge)
    )
    return replace(panel, things=tuple(plain))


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
    """Draw a path of a cotree that climbs to the right, with a leaf at each node and two at the
    lowest node, whose label is `lowest`. Leaves are listed and numbered from the bottom up."""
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
