"""Pictures that state the problem of modular decomposition."""

from ...pictures.openings import sketch
from ...pictures.tree_view import KINDS
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption

_EXAMPLE = "An example, not a part of G."

MODULE = Panel(
    "A module",
    _EXAMPLE,
    (
        *sketch(
            {"u": (215, 80), "v": (215, 150), "w": (215, 220), "x": (70, 150), "y": (360, 150)},
            "u-v x-u x-v x-w",
        ),
        Node("module", 215, 150, "", Style("blue", 0.1, meaning="module"), 64, 196, "backdrop"),
        caption(
            "top", CANVAS[0] / 2, 28, "{u, v, w} looks like one vertex from outside", "ink", 15
        ),
        caption("all", 70, 190, "sees all of it"),
        caption("none", 360, 190, "sees none of it"),
    ),
)


def _kind(k: int, edges: str, *words: str) -> list[Thing]:
    """A node with four children."""
    x, color = 75 + 140 * k, KINDS[k].style.color
    child, line = Style(color, 0.2, 2), Style(color, width=3)
    corners = ((-36, 180), (-36, 105), (36, 105), (36, 180))
    return [
        caption(f"kind{k}", x, 50, KINDS[k].label, color, 19),
        *(Node(f"k{k}.{j}", x + dx, y, "", child, 34, 34) for j, (dx, y) in enumerate(corners)),
        *(Edge(f"k{k}.{i}", f"k{k}.{j}", line) for i, j in map(tuple, edges.split())),
        *(caption(f"w{k}.{j}", x, 232 + 20 * j, text, "ink", 14) for j, text in enumerate(words)),
    ]


THREE_KINDS = Panel(
    "The tree will have three kinds of node",
    "Each disc is a child: a smaller module, or one vertex.",
    (
        *_kind(0, "01 02 03 12 13 23", "all children", "are joined"),
        *_kind(1, "", "no two", "are joined"),
        *_kind(2, "01 12 23", "some are joined,", "some are not"),
    ),
)
