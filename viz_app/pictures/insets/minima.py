"""The table that finds a minimum per label: a row for each label, and a column for each block."""

from collections.abc import Mapping

import numpy as np

from algorithms import Snapshot
from algorithms.pram import INFINITY, Array
from algorithms.pram.snapshot import Step

from ...scene.model import CANVAS, Node, Panel, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import counted, shortened
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .picture import READ, RESTING, WAITING, WRITTEN, Picture

MOST_ROWS, MARGIN = 6, 64
RIVALS = READ._replace(meaning="offers that meet in one block")


def minima_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    value: Array = step.about["value"]
    width, phase = step.about["width"], snapshot.path[snapshot.path.index(step.name) + 1]
    labels, values = snapshot.after[step.about["label"]], snapshot.after[value]
    items = np.flatnonzero(values != INFINITY)
    is_done = snapshot.after[step.about["into"]] is not snapshot.before[step.about["into"]]

    def word(number: int) -> str:
        return shortened(cells.label(G, value.holds, int(number)), 9)

    # Show the groups with the most offers, and the blocks in which they have any.
    groups, sizes = np.unique(labels[items], return_counts=True)
    rows = sorted(groups[np.argsort(-sizes, kind="stable")[:MOST_ROWS]].tolist())
    items = items[np.isin(labels[items], rows)]
    offers: dict[tuple[int, int], list[int]] = {}
    for i in items.tolist():
        offers.setdefault((int(labels[i]), i // width), []).append(int(values[i]))
    texts = {cell: _offered([*map(word, own)]) for cell, own in offers.items()}
    w = max(58, *(text_width(text, 13) + 12 for text in texts.values()))
    room = max(int((CANVAS[0] - 2 * MARGIN - 24) / (w + 4)), 1)
    columns = sorted({block for _, block in offers})[:room]

    left, top = MARGIN + w / 2 + 4, 44
    first, last = left - w / 2 - MARGIN / 2, left + (w + 4) * (len(columns) - 0.5) + MARGIN / 2 + 6
    things: list[Thing] = [
        caption("group", first, top - 30, "leader", font=12),
        caption("least", last, top - 30, "least", font=12),
    ]
    for k, block in enumerate(columns):
        name = f"block {block + 1}"
        things.append(caption(f"b{block}", left + (w + 4) * k, top - 30, name, font=12))
    for r, group in enumerate(rows):
        y = top + 40 * r
        things.append(caption(f"g{group}", first, y, word(group), "ink"))
        for k, block in enumerate(columns):
            own, text, style = offers.get((group, block)), "", WAITING
            if own and phase == "compare":
                text, style = texts[group, block], RIVALS if len(own) > 1 else RESTING
            elif own:
                text, style = word(min(own)), WRITTEN if phase == "enter" else READ
            at = left + (w + 4) * k, y
            things.append(Node(f"t{group}.{block}", *at, text, style, w, 28, "box", 13))
        least = word(snapshot.after[step.about["into"]][group]) if is_done else ""
        style = WRITTEN if is_done else WAITING
        things.append(Node(f"m{group}", last, y, least, style, MARGIN - 6, 28, "box", 13))

    how = {
        "compare": f"Within each block of {counted(width, 'member')}, the offers to one leader "
        "are compared, all pairs at once.",
        "enter": "Each winner writes its offer in the table. No two have the same row and column.",
        "rows": "Each row of the table halves, keeping the lesser of every two cells.",
    }[phase]
    note = (
        f"{len(rows)} of {len(labels):,} rows, {len(columns)} of {-(-len(labels) // width)} blocks."
    )
    size = round(last + MARGIN / 2 + 4), top + 40 * len(rows)
    panel = Panel("The least offer to each leader", note, tuple(things), size)
    return Picture(panel, "least_in_block", how, range(snapshot.processors))


def _offered(words: list[str]) -> str:
    return ", ".join(words) if len(words) <= 2 else f"{len(words)} offers"
