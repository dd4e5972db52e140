"""Pointer jumping: the pointers before a round and after it."""

from collections.abc import Mapping

import numpy as np

from algorithms import Snapshot
from algorithms.pram import NONE, Array
from algorithms.pram.snapshot import Step

from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Hint, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import counted
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .picture import RESTING, Picture

ROOT = Style("ink", 0.12, 2.6, meaning="end of a chain")
POINTER = Style("muted", width=1.6, meaning="pointer")
JUMPED = Style("orange", width=2.4, meaning="pointer that jumped")


def pointer(holder: str, target: str, style: Style, bend: float = 0) -> Edge:
    """Make an arrow that slides when its target changes."""
    return Edge(holder, target, style, True, bend=bend, hint=Hint(holder=holder))


def pointer_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    parent: Array = step.about["parent"]
    kind, count = parent.axes[-1].kind, parent.shape[-1]
    row = focus.get(parent.axes[0].kind, range(1))[0] if len(parent.axes) == 2 else 0
    # The end of a list has no pointer, and is drawn like a root.
    rows = (memory[parent].reshape(-1, count)[row] for memory in (snapshot.before, snapshot.after))
    before, after = (np.where(pointers == NONE, np.arange(count), pointers) for pointers in rows)
    jumped = np.flatnonzero(before != after).tolist()
    linked = np.flatnonzero(before != np.arange(count)).tolist()

    w = max(max(text_width(cells.label(G, kind, v), 13) for v in range(count)[-300:]) + 10, 26)
    room, shown = int(CANVAS[0] / (w + 10)), set[int]()
    for v in [*jumped[:room], *linked[:room], *range(min(room, count))]:
        if len(group := shown | {v, int(before[v]), int(after[v])}) <= room:
            shown = group
    nodes = sorted(shown)

    things: list[Thing] = []
    for name, pointers, y in (("before", before, 105), ("after", after, 255)):
        things.append(caption(name, CANVAS[0] / 2, y + 30, name))
        places = flowed(len(nodes), room, (CANVAS[0] / 2, y), (w + 10, 0))
        for k, (v, at) in enumerate(zip(nodes, places, strict=True)):
            target, label = int(pointers[v]), cells.label(G, kind, v)
            style = ROOT if target == v else RESTING
            things.append(
                Node(f"{name}{v}", *at, label, style, w, 26, "round", 13, cells.refs(G, kind, v))
            )
            if target != v and target in shown:
                line = JUMPED if target != before[v] else POINTER
                reach = k - nodes.index(target)
                bend = float(np.sign(reach)) * min(22 + 6 * abs(reach), 80)
                things.append(pointer(f"{name}{v}", f"{name}{target}", line, bend))

    outcome = (
        f"Here that moves {counted(len(jumped), 'pointer')}."
        if jumped
        else "Here none has further to go."
    )
    if snapshot.path[-1] == "start":
        outcome = f"That makes {counted(len(jumped), 'pointer')}."
    note = f"{len(nodes)} of {count:,} nodes." if len(nodes) < count else ""
    subject = step.about.get("subject", parent).name
    panel = Panel(f"Pointer jumping: {cells.array_name(G, subject, True)}", note, tuple(things))
    example = row * count + (jumped or linked or [0])[0]
    return Picture(panel, subject, f"{snapshot.purpose} {outcome}", range(example, example + 1))
