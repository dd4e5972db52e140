"""One stage of the bitonic sorting network: the slots before and after it."""

from collections.abc import Mapping

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array
from algorithms.pram.memory import Values
from algorithms.pram.snapshot import Step

from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import counted, shortened
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .merging import merging_picture
from .picture import RESTING, WRITTEN, Picture

COMPARATOR = Style("blue", width=1.6, meaning="slots compared")
SWAP = Style("orange", width=2, meaning="item moves")
MOST_SLOTS = 18


def sorting_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    if "lists" in step.about:
        return merging_picture(G, snapshot, step, focus)
    keys: Array = step.about["keys"]
    order: Array = step.about["order"]
    segment = (focus.get("position") if step.about["segments"] else None) or range(len(order))
    stages = [s.about for s in snapshot.stack if s.name == "stage"]
    mask = stages[0]["mask"] if stages else 0
    after = snapshot.after[order]
    before = snapshot.before[order] if stages else after
    pairs = _pairs_in_view(segment, mask, before != after)
    slots = sorted({slot for pair in pairs for slot in pair})

    def text(item: int) -> str:
        key = snapshot.after[keys][item].reshape(-1)[:4].tolist()
        words = ", ".join(cells.label(G, keys.holds, word) for word in key)
        return shortened(f"{cells.label(G, order.holds, item)}:  {words}", 21)

    labels = {int(item): text(int(item)) for slot in slots for item in (before[slot], after[slot])}
    pitch = min((CANVAS[1] - 24) / len(slots), 40)
    h, font = min(pitch - 2, 24), 13 if pitch > 20 else 11
    w = min(max(text_width(label, font) for label in labels.values()) + 12, 150)
    left, right = 135.0, 345.0
    top = (CANVAS[1] + 20 - pitch * (len(slots) - 1)) / 2
    things: list[Thing] = [
        caption("before", left, top - h / 2 - 11, "item: key, before", font=12),
        caption("after", right, top - h / 2 - 11, "after", font=12),
    ]
    landed = {int(after[slot]): slot for slot in slots}
    for k, slot in enumerate(slots):
        y, moved = round(top + pitch * k, 1), before[slot] != after[slot]
        for side, x, item in (("b", left, int(before[slot])), ("a", right, int(after[slot]))):
            style = WRITTEN if side == "a" and (moved or not stages) else RESTING
            refs = cells.refs(G, order.holds, item)
            things.append(Node(f"{side}{slot}", x, y, labels[item], style, w, h, "box", font, refs))
        things.append(Node(f"p{slot}", left - w / 2 - 5, y, "", Style("blue", 1), 4, 4))
        for port, x in ((f"out{slot}", left + w / 2 + 2), (f"in{slot}", right - w / 2 - 2)):
            things.append(Node(port, x, y, "", Style(width=0), 1, 1))
        wire = SWAP if moved else Style("faint", width=1)
        things.append(Edge(f"out{slot}", f"in{landed[int(before[slot])]}", wire, arrow=bool(moved)))
    for i, j in pairs:
        if i != j:
            reach = slots.index(j) - slots.index(i)
            things.append(Edge(f"p{i}", f"p{j}", COMPARATOR, bend=min(7 + 2.4 * reach, 46)))

    swaps = int((before != after).sum()) // 2
    how = snapshot.purpose
    if stages and len(snapshot.axes) == 1:
        outcome = f"{counted(swaps, 'pair')} had to swap" if swaps else "none had to swap"
        how = (
            f"Stage {stages[0]['number']} of {stages[0]['of']}: fixed pairs are "
            f"compared, and {outcome}."
        )
    elif stages and "reduction" in snapshot.path:
        how = "The keys are long, so a tree finds the first place in which each pair differs."
    note = f"{len(slots)} of {len(order):,} slots." if len(slots) < len(order) else ""
    each = snapshot.processors // len(order)
    panel = Panel(f"Sorting by {cells.array_name(G, keys.name, True)}", note, tuple(things))
    return Picture(panel, keys.name, how, range(slots[0] * each, (slots[-1] + 1) * each))


def _pairs_in_view(segment: range, mask: int, moved: Values) -> list[tuple[int, int]]:
    """Choose as many comparators of a segment as fit, preferring those that swap.

    An idle slot is paired with itself.
    """
    i = np.arange(len(segment))
    j = np.where(i ^ mask < len(segment), i ^ mask, i)
    pairs = segment.start + np.column_stack([i, j])[i <= j]
    if len(segment) > MOST_SLOTS:
        low, high = pairs.T
        pairs = pairs[np.lexsort((low == high, ~moved[low]))[:7]]
    return [(low, high) for low, high in pairs.tolist()]
