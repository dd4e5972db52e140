"""Ask for the weakest model that runs a round. The round is run again on the weaker ones."""

import re
from collections.abc import Iterator
from functools import partial

import numpy as np

from algorithms import Conflict, Snapshot
from algorithms.pram import Model
from algorithms.pram.execution import execute
from algorithms.pram.snapshot import Access

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.machine import cells
from ...pictures.machine.conflicts import clash_of
from ...scene.model import STRIP, Node, Panel, Style
from ...scene.question import Question
from ...scene.text import text_width
from ...words import shortened
from .offer import Offer, one_of

KIND = "cost: model"
MODELS = ("EREW", "CREW", "CRCW")
MOST_ROWS, MOST_COLUMNS = 4, 16  # the table's processors and instructions
FONT, ROW = 15, 27
_CELLS = {"read": Style("blue", 0.12, 1, dashed=True), "write": Style("orange", 0.2, 1)}


def offers(snapshot: Snapshot) -> Iterator[Offer]:
    """Offer the question, unless the round is idle, or its description is missing or tells it."""
    purpose = snapshot.purpose
    if snapshot.processors < 2 or not snapshot.writes:
        return
    if not purpose or re.search("EREW|CREW|CRCW|oncurrent", purpose):
        return
    weaker = (m for m in (Model.EREW, Model.CREW) if m.strength < snapshot.model.strength)
    clashes = [clash for model in weaker if (clash := clash_on(model, snapshot))]
    ids = _examples(snapshot, clashes[-1].processors if clashes else ())
    accesses = [access for access in snapshot.replay(np.array(ids)) if len(access.ids)]
    if len(ids) > 1 and len(accesses) <= MOST_COLUMNS and any(a.kind == "write" for a in accesses):
        merit = len(clashes) + len(ids) / MOST_ROWS - len(accesses) / 8 - len(purpose) / 400
        merit -= any(clash.array in cells.PLUMBING for clash in clashes[-1:]) / 2
        yield Offer(KIND, len(clashes), merit, partial(_question, snapshot, clashes, ids, accesses))


def clash_on(model: Model, snapshot: Snapshot) -> Conflict | None:
    """Run the round again on another model, and return its conflict, if it has one."""
    try:
        execute(snapshot.round, model, snapshot.before, snapshot.axes, snapshot.program)
    except Conflict as conflict:
        conflict.attempt = snapshot
        return conflict.with_traceback(None)
    return None


def _examples(snapshot: Snapshot, clashing: tuple[int, ...]) -> list[int]:
    """Choose the processors that clash, and the busiest of the first processors."""
    busy = np.zeros(min(snapshot.processors, 256), int)
    for access in snapshot.replay(range(len(busy))):
        busy[access.ids] += 1
    busiest = [k for k in np.argsort(-busy, kind="stable").tolist() if busy[k]]
    return sorted(list(dict.fromkeys([*clashing, *busiest]))[:MOST_ROWS])


def _question(
    snapshot: Snapshot,
    clashes: list[Conflict],
    ids: list[int],
    accesses: list[Access],
    G: DrawnGraph,
) -> Question:
    right, refusals = MODELS[len(clashes)], [clash_of(clash).sentence(G) for clash in clashes]
    grounds = (
        "No two processors read a cell at the same moment, and no two write the same cell.",
        "No two write the same cell, so CREW is enough.",
        "So it takes CRCW.",
    )
    reasons = dict.fromkeys(MODELS, f"That runs it too, but so does {right}, which is weaker.")
    reasons.update(zip(MODELS, refusals, strict=False))
    reasons[right] = " ".join([*refusals[-1:], grounds[len(clashes)]])
    question = one_of(
        "Which is the weakest model that runs this round of the next step, on this input?",
        f"“{snapshot.purpose}” CREW lets processors read one cell at once, CRCW also write it.",
        right,
        reasons,
    )
    return question._replace(memory=_table(G, snapshot, ids, accesses))


def _table(G: DrawnGraph, snapshot: Snapshot, ids: list[int], accesses: list[Access]) -> Panel:
    """Draw a table with a row for each processor, and a column for each instruction."""
    names = {k: shortened(cells.processor_name(G, snapshot.axes, k), 36) for k in ids}
    columns = [("processor for", "", names, Style(width=0))]
    for kind, array, who, where, _ in accesses:
        indices = (cells.index_labels(G, array.axes, array.index_of(c)) for c in where.tolist())
        shown = (f"[{', '.join(index)}]" if index else "its one cell" for index in indices)
        name = shortened(cells.array_name(G, array.name), 24)
        columns.append(
            (f"{kind}s", name, dict(zip(who.tolist(), shown, strict=True)), _CELLS[kind])
        )
    widths = [
        max(text_width(text, FONT) for text in (verb, name, *texts.values())) + 18
        for verb, name, texts, _ in columns
    ]
    width = max(STRIP[0], sum(widths) + 10)
    left, things = (width - sum(widths)) / 2, []
    for j, (w, (verb, name, texts, style)) in enumerate(zip(widths, columns, strict=True)):
        boxes = [(14, 18, verb, Style("muted", width=0)), (34, 18, name, Style(width=0))]
        boxes += [(62 + ROW * ids.index(k), ROW - 4, text, style) for k, text in texts.items()]
        things += [
            Node(f"access {j} {y}", left + w / 2, y, text, look, w - 6, h, "box", FONT)
            for y, h, text, look in boxes
            if text
        ]
        left += w
    note, count = "A column is one moment.", f"{snapshot.processors:,} processors"
    if len(ids) < snapshot.processors:
        note += " If the round needs more than EREW, these show why."
    title = f"{len(ids)} of its {count}" if len(ids) < snapshot.processors else f"Its {count}"
    return Panel(title, note, tuple(things), (round(width), STRIP[1]))
