"""The picture that states the problem."""

from itertools import islice

import numpy as np

from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Mark, Node, Panel, Thing
from ...scene.shapes import caption
from ..graph_view import VERTEX
from ..stage import Stage, remembered

_ROWS = (
    ("allowed", "green", (True, False, True)),
    ("allowed: the same, reversed", "green", (False, True, False)),
    ("not allowed: two arcs in a row", "alert", (True, True, False)),
)


@remembered
def the_rule(stage: Stage) -> Panel:
    """The two ways to direct a P4, shown on one of this graph's own if it has one."""
    p4 = some_p4(stage)
    things: list[Thing] = []
    for r, (text, color, forwards) in enumerate(_ROWS):
        y = 65 + 95 * r
        things.append(caption(f"rule{r}", CANVAS[0] / 2, y - 34, text, color, 15))
        for k, at in enumerate(flowed(4, 4, (CANVAS[0] / 2, y), (105, 0))):
            if p4:
                node = stage.vertex(p4[k], at, VERTEX, 30, f"r{r}.{k}")
                things.append(node._replace(w=min(node.w, 80), font=15 if node.w <= 80 else 11))
            else:
                things.append(Node(f"r{r}.{k}", *at, "abcd"[k], VERTEX))
        for k, forward in enumerate(forwards):
            ends = (f"r{r}.{k}", f"r{r}.{k + 1}")[:: 1 if forward else -1]
            things.append(Edge(ends[0], ends[1], Mark(color, width=3), arrow=True))
    note = f"Shown on the P4 {stage.walk(p4, '–')} of G." if p4 else ""
    return Panel("The rule for every P4", note, tuple(things))


def some_p4(stage: Stage) -> list[int] | None:
    """Off the clock, and so given up after a few hundred edges."""
    adjacent = stage.graph.adjacent
    closed = adjacent | np.eye(stage.n, dtype=bool)
    for b, c in islice(stage.arcs, 400):
        lefts, rights = (
            np.flatnonzero(closed[b] & ~closed[c]),
            np.flatnonzero(closed[c] & ~closed[b]),
        )
        for i, j in np.argwhere(~adjacent[np.ix_(lefts, rights)])[:1]:
            return [int(lefts[i]), b, c, int(rights[j])]
    return None
