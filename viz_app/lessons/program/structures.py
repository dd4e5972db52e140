"""Draw arrays on the input's own shape: pointers along a list, and values on a graph."""

from collections.abc import Sequence

import numpy as np

from algorithms.pram import NONE, Array
from algorithms.pram.memory import Contents, Values
from algorithms.primitives.standalone.arrays import ITEM

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...pictures.insets.picture import RESTING
from ...pictures.insets.pointers import POINTER, pointer
from ...scene.model import CANVAS, Node, Panel, Style, Thing
from ...teaching.default import CHANGED
from ...words import shortened
from ..primitives.rows import MOST_COLUMNS
from .arrays import Boxes, text_of, texts_at, write_styles
from .facts import Facts

MOVED = Style("orange", width=2.4, meaning="pointer that changed")
LOOP = Style("ink", 0.12, 2.6, meaning="points to itself")
CAUSE = Style("orange", width=3, meaning="its processor changed a cell")
NEW_ON_ARC = Style("orange", width=2.6, meaning="the arc's cell changed")
MOST_ROWS = 3


def over(kind: str, arrays: Sequence[Array]) -> list[Array]:
    """Select the arrays that have one cell for each thing of this kind."""
    return [array for array in arrays if [axis.kind for axis in array.axes] == [kind]]


def list_view(
    G: DrawnGraph,
    order: Sequence[int],
    memory: Contents,
    recent: Sequence[Array],
    facts: Facts | None,
) -> Panel:
    """Draw the items in the order of the input's list.

    Of the `recent` arrays, the first that holds items gives the arrows, and the next few stand
    below.
    """
    arrays = over(ITEM, recent)
    link = next((array for array in arrays if array.holds == ITEM), None)
    rows = sorted([a for a in arrays if a is not link][:MOST_ROWS], key=list(memory).index)
    items = list(order[-MOST_COLUMNS:])
    texts = {array: texts_at(G, array, memory[array], items) for array in rows}
    names = ["item", *(shortened(array.name, 9) for array in rows)]
    boxes = Boxes(G, ITEM, items[::-1], (t for row in texts.values() for t in row.values()), names)
    boxes.places.reverse()
    items, columns, y = boxes.places, boxes.columns, CANVAS[1] - 110 - 14 * len(rows)
    targets = {i: int(memory[link][i]) if link else NONE for i in items}
    moved = set(facts.changed[link].tolist()) if facts and link in facts.changed else set()

    things: list[Thing] = [boxes.name("items", y, names[0])]
    for k, (i, target) in enumerate(targets.items()):
        style, size = LOOP if target == i else RESTING, (columns.w, min(columns.w, 30))
        things.append(
            Node(f"item{i}", columns.x(k), y, str(i), style, *size, "round", 13, (f"i{i}",))
        )
        if target != i and target in targets:
            reach = items.index(target) - k
            bend = -float(np.sign(reach)) * min(14 + 13 * abs(reach), 120)
            things.append(
                pointer(f"item{i}", f"item{target}", MOVED if i in moved else POINTER, bend)
            )
    for k, (array, name) in enumerate(zip(rows, names[1:], strict=True)):
        styles = write_styles(facts, array, items) if facts else {}
        things += boxes.row(f"row {array.name}", y + 44 + 34 * k, name, texts[array], styles)
    notes = [
        _about_arrows(shortened(link.name, 14), memory[link]) if link else "",
        f"The last {len(items)} of {len(order):,}." * (len(items) < len(order)),
    ]
    return Panel("In the order of the list", " ".join(filter(None, notes)), tuple(things))


def _about_arrows(name: str, targets: Values) -> str:
    if (targets == NONE).all():
        return f"Every {name}[i] is NONE."
    return f"An arrow leads from i to {name}[i]."


def graph_view(G: DrawnGraph, facts: Facts, recent: Sequence[Array]) -> Panel:
    """Draw G, with the first of the `recent` vertex arrays beside the vertices."""
    after, drawing, notes = facts.snapshot.after, Drawing(G, EDGE), []
    for array in over("vertex", recent)[:1]:
        drawing.badges = texts_at(G, array, after[array], range(G.n))
        drawing.vertices = dict.fromkeys(np.asarray(facts.changed.get(array, [])).tolist(), CHANGED)
        notes.append(f"Beside each vertex: {shortened(array.name, 16)}.")
    for array in [a for a in over("arc", facts.written) if len(facts.changed[a])][:1]:
        for a in facts.changed[array].tolist():
            text = text_of(G, array, int(after[array][a]))
            drawing.arcs[a] = EdgeStyle(NEW_ON_ARC, label=text, tip=f"{array.name} = {text}")
        notes.append(f"On the arcs: {shortened(array.name, 16)}.")
    drawing.arcs = drawing.arcs or dict.fromkeys(_arcs_at_work(G, facts), EdgeStyle(CAUSE))
    return drawing.panel(note=" ".join(notes), explains_badges=True)


def _arcs_at_work(G: DrawnGraph, facts: Facts) -> list[int]:
    kinds = [axis.kind for axis in facts.snapshot.axes]
    if kinds == ["vertex", "vertex"]:
        pairs = (divmod(processor, G.n) for processor in facts.changers)
        return [G.arc[ends] for ends in pairs if ends in G.arc]
    return facts.changers if kinds == ["arc"] else []
