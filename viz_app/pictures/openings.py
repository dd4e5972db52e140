"""Pictures that state a problem, for round 0."""

from collections.abc import Sequence

import numpy as np

from ..scene.layout import flowed
from ..scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ..scene.shapes import caption
from .drawn_graph import DrawnGraph, cached_until_changed
from .graph_view import VERTEX


def rule_view(
    G: DrawnGraph, noun: str, path: Sequence[int] | None, allowed: str, forbidden: str
) -> Panel:
    """Show how a chordless path may be directed, on `path` if G has one.

    `allowed` and `forbidden` have one direction for each edge, such as "><>".
    """
    rows = [
        ("allowed", "green", allowed),
        ("allowed: the same, reversed", "green", allowed.translate(str.maketrans("<>", "><"))),
        ("not allowed: two arcs in a row", "alert", forbidden),
    ]
    count, things = len(allowed) + 1, list[Thing]()
    for r, (text, color, directions) in enumerate(rows):
        y = 65 + 95 * r
        things.append(caption(f"rule{r}", CANVAS[0] / 2, y - 34, text, color, 15))
        for k, at in enumerate(flowed(count, count, (CANVAS[0] / 2, y), (105, 0))):
            if path:
                node = G.vertex(path[k], at, VERTEX, 30, f"r{r}.{k}")
                things.append(node._replace(w=min(node.w, 80), font=15 if node.w <= 80 else 11))
            else:
                things.append(Node(f"r{r}.{k}", *at, "wxyz"[k - count], VERTEX))
        for k, direction in enumerate(directions):
            tail, head = [f"r{r}.{k}", f"r{r}.{k + 1}"][:: 1 if direction == ">" else -1]
            things.append(Edge(tail, head, Style(color, width=3), arrow=True))
    note = (
        f"Shown on the {noun} {G.walk(path, '–')} of {G.name.replace('The', 'the')}."
        if path
        else ""
    )
    return Panel(f"The rule for every {noun}", note, tuple(things))


@cached_until_changed
def the_rule(G: DrawnGraph) -> Panel:
    """Show the rule of a transitive orientation, on a P3 of G if it has one."""
    adjacent, p3 = G.graph.adjacent, None
    two_apart = (adjacent.astype(np.float32) @ adjacent > 0) & ~adjacent & ~np.eye(G.n, dtype=bool)
    for x, z in np.argwhere(two_apart)[:1].tolist():
        p3 = [x, int((adjacent[x] & adjacent[z]).argmax()), z]
    return rule_view(G, "P3", p3, allowed="><", forbidden=">>")
