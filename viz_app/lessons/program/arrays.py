"""Pictures of any arrays: who read what, an array round by round, and its values alone."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import product

import numpy as np

from algorithms.pram import Array
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.insets.picture import READ, RESTING, WRITTEN
from ...pictures.machine import cells
from ...pictures.machine.conflicts import CELL
from ...pictures.machine.tables import CLASHED, TITLE, Sheet, Table
from ...scene.model import CANVAS, Edge, Grid, Heading, Node, Panel, Style, Thing
from ...scene.shapes import caption, letters, message
from ...scene.text import text_width
from ...words import listing, shortened
from ..primitives.rows import MOST_COLUMNS, Columns, heights
from .facts import Facts
from .rehearsal import Row, block_size

KEPT = Style("orange", 0, 1.5, meaning="written, no change")
FLOW = Style("muted", width=1.2, meaning="from a read to a write")
EXAMPLE = Style("blue", width=2.6, meaning="the example's read and write")
EXAMPLE_READ = Style("blue", 0.3, 2.6, meaning="read by the example")
ANSWER = Style("green", 0.2, 2, meaning="the answer")
MOST_READ, MOST_WRITTEN, MOST_ARROWS = 3, 2, 48  # two limits on rows, and one on all arrows
MOST_ROUNDS, MOST_LINES = 8, 5


def text_of(G: DrawnGraph, array: Array, value: int) -> str:
    """Write a value briefly enough for a box."""
    text = cells.label(G, array.holds, value)
    return f"≈{value:.1e}".replace("+", "") if array.holds == "number" and len(text) > 11 else text


class Boxes:
    """Rows of boxes, with one column for each of some places on an axis."""

    def __init__(
        self,
        G: DrawnGraph,
        kind: str,
        places: Sequence[int],
        texts: Iterable[str],
        names: list[str],
    ) -> None:
        """Take as many of the `places` as fit, from the first on."""
        self.G, self.kind = G, kind
        gutter = max(text_width(name, 12) for name in names) + 8
        labels = [cells.label(G, kind, j) for j in places]
        self.columns = Columns(len(places), [*texts, *labels], gutter)
        self.places = list(places[: self.columns.count])

    def indices(self, y: float) -> list[Node]:
        return [
            caption(f"index{j}", self.columns.x(k), y, cells.label(self.G, self.kind, j), font=11)
            for k, j in enumerate(self.places)
        ]

    def name(self, id: str, y: float, text: str) -> Node:
        columns = self.columns
        return caption(id, columns.x(-0.5) - columns.gutter / 2 - 2, y, text, font=12)

    def row(
        self, id: str, y: float, name: str, texts: Mapping[int, str], styles: Mapping[int, Style]
    ) -> list[Node]:
        """Draw a box with the id `id.j` for each place j that has a text."""
        columns, nodes = self.columns, [self.name(id, y, name)]
        for k, j in enumerate(self.places):
            if j in texts:
                node = Node(f"{id}.{j}", columns.x(k), y, texts[j], styles.get(j, RESTING))
                refs, font = cells.refs(self.G, self.kind, j), columns.font
                nodes.append(
                    node._replace(w=columns.w, h=font + 10, shape="box", font=font, refs=refs)
                )
        return nodes


def texts_at(G: DrawnGraph, array: Array, values: Values, places: Iterable[int]) -> dict[int, str]:
    return {j: text_of(G, array, int(values[j])) for j in places if j < len(values)}


def write_styles(facts: Facts, array: Array, places: Sequence[int]) -> dict[int, Style]:
    written = _touched(facts, "write", array, places)
    changed = np.intersect1d(facts.changed.get(array, []), places).astype(int).tolist()
    return dict.fromkeys(written, KEPT) | dict.fromkeys(changed, WRITTEN)


def _touched(facts: Facts, kind: str, array: Array, places: Sequence[int]) -> list[int]:
    accesses = (a for a in facts.activity.accesses if a.kind == kind and a.array is array)
    return [j for access in accesses for j in np.intersect1d(access.cells, places).tolist()]


def flow_view(G: DrawnGraph, facts: Facts) -> Panel | None:
    """Draw the arrays with one axis that the round read above those that it wrote."""
    snapshot, activity = facts.snapshot, facts.activity
    lower = [array for array in facts.written if len(array.axes) == 1][:MOST_WRITTEN]
    read = [array for array in activity.arrays("read") if len(array.axes) == 1]
    # Arrows join the two nearest rows, so that they cross no other. The last one read is most
    # often a value, and the earlier ones conditions and indices.
    upper = sorted(read, key=lambda array: array in lower[:1])[-MOST_READ:] or lower[::-1]
    if not upper:
        return None
    size, shown = max(map(len, upper + lower)), {*upper, *lower}
    wanted = [t.cell for t in activity.touches[::-1] if t.array in shown]
    places = _places(wanted or (facts.changed[lower[0]][:1].tolist() if lower else []), size)
    rows = [(f"old {a.name}", a, texts_at(G, a, snapshot.before[a], places)) for a in upper]
    rows += [(f"new {a.name}", a, texts_at(G, a, snapshot.after[a], places)) for a in lower]
    names = [shortened(name, 13) for name, _, _ in rows]
    texts = (text for _, _, row in rows for text in row.values())
    boxes = Boxes(G, (lower or upper)[0].axes[0].kind, places, texts, names)
    boxes.places.sort()

    gap, pitch = (120 if lower else 0), 34
    top = (CANVAS[1] - pitch * (len(rows) - 1 - bool(lower)) - gap) / 2 + 10
    things: list[Thing] = [*boxes.indices(top - 24)]
    for k, ((id, array, row), name) in enumerate(zip(rows, names, strict=True)):
        if k < len(upper):
            y, styles = top + pitch * k, dict.fromkeys(_touched(facts, "read", array, places), READ)
            own = (t.cell for t in activity.touches if t.kind == "read" and t.array is array)
            styles |= dict.fromkeys(own, EXAMPLE_READ)
        else:
            y, styles = top + pitch * (k - 1) + gap, write_styles(facts, array, places)
        things += boxes.row(id, y, name, row, styles)
    things += _arrows(facts, upper[-1], lower[0], boxes.places) if lower else []
    others = [a for a in dict.fromkeys(facts.written + activity.arrays("read")) if a not in shown]
    notes = [
        f"{len(boxes.places)} of {size:,} places." * (len(boxes.places) < size),
        f"Not shown: {listing((shortened(a.name, 12) for a in others), 1)}." * bool(others),
        f"Marks of {len(activity.replayed):,} processors." * (not facts.is_whole),
    ]
    title = f"Round {snapshot.round}: who read what"
    return Panel(title, " ".join(filter(None, notes)), tuple(things))


def _places(wanted: list[int], size: int) -> list[int]:
    """List the wanted places, and then those nearest to the first of them."""
    middle = wanted[0] if wanted else 0
    near = range(max(middle - MOST_COLUMNS, 0), min(middle + MOST_COLUMNS, size))
    return list(dict.fromkeys([*wanted, *sorted(near, key=lambda j: abs(j - middle))]))[
        :MOST_COLUMNS
    ]


def _arrows(facts: Facts, read: Array, written: Array, places: list[int]) -> list[Edge]:
    """Draw the example's arrows between two rows, and all other arrows if they are few."""
    touched = {
        "read": defaultdict[int, list[int]](list),
        "write": defaultdict[int, list[int]](list),
    }
    for kind, array, ids, where, _ in facts.activity.accesses:
        if array is (read if kind == "read" else written):
            seen = np.isin(where, places)
            for processor, cell in zip(ids[seen].tolist(), where[seen].tolist(), strict=True):
                touched[kind][processor].append(cell)

    def of(processor: int) -> Iterable[tuple[int, int]]:
        return product(touched["read"][processor], touched["write"][processor])

    styles = {ends: FLOW for processor in list(touched["write"]) for ends in of(processor)}
    styles = styles if len(styles) <= MOST_ARROWS else {}
    styles |= dict.fromkeys(of(facts.activity.example), EXAMPLE)
    return [
        Edge(f"old {read.name}.{i}", f"new {written.name}.{j}", style, arrow=True)
        for (i, j), style in styles.items()
    ]


def history_view(G: DrawnGraph, array: Array, rows: Sequence[Row]) -> Panel:
    """Draw the array at first, and after each round that has written it.

    The rows come in pages, so that a new round moves none of them.
    """
    title, each = f"{shortened(array.name, 24)}, round by round", MOST_ROUNDS - 1
    shown = rows[(len(rows) - 2) // each * each :]
    names = [f"round {row.round}" if row.round else "at first" for row in shown]
    places = range(min(len(array), MOST_COLUMNS))
    texts = [texts_at(G, array, np.array(row.head), places) for row in shown]
    boxes = Boxes(G, array.axes[0].kind, places, (t for r in texts for t in r.values()), names)
    if 2 * len(boxes.places) < len(array) and len(array) > MOST_COLUMNS:
        return _changes(title, array, rows[1:][-24:])
    things = boxes.indices(14)
    for k, (row, name, own) in enumerate(zip(shown, names, texts, strict=True)):
        styles = {j: WRITTEN for j in boxes.places if row.changed[j]}
        things += boxes.row(f"past{row.round}", 40 + 35 * k, name, own, styles)
    count = len(boxes.places)
    return Panel(
        title, f"The first {count} of {len(array)} cells." * (count < len(array)), tuple(things)
    )


def _changes(title: str, array: Array, rows: Sequence[Row]) -> Panel:
    """Show where a long array has changed, without its values."""
    left, count, size = 74, len(rows[0].changed), block_size(array)
    w, h = round((CANVAS[0] - left - 6) / count - 0.05, 1), min(round(280 / len(rows), 1), 26)
    names = tuple(Heading(f"round {row.round}") for row in rows)
    styles = (Style("muted", 0.1, 0), WRITTEN._replace(fill=0.7, width=0))
    shades = letters(np.array([row.changed for row in rows]))
    grid = Grid("", 0, 0, left, 22, w, h, names, (Heading(),) * count, styles, shades)
    ends = [caption("first", left + 24, 11, "first cell", font=11)]
    ends.append(caption("last", left + w * count - 24, 11, "last cell", font=11))
    note = f"Where its {len(array):,} cells changed" + f", in blocks of {size:,}" * (size > 1)
    return Panel(title, f"{note}.", (grid, *ends))


def table_view(G: DrawnGraph, title: str, sheet: Sheet) -> Panel:
    """Draw a window on an array with any number of axes, as the memory panel does."""
    table = Table(G, [sheet])
    width = min(max(table.width, 220), max(CANVAS[0], table.gutter + table.cell_w))
    grid = table.grid(0, 0, width)
    height = max(table.height + TITLE, width * CANVAS[1] / CANVAS[0])
    body = grid.x + grid.cell_w * len(grid.columns)
    left = max(width - max(body, min(table.width, width)), 0) / 2
    grid = table.grid(round(left, 1), round((height - table.height) / 2, 1), width)
    return Panel(title, "", (grid,), (round(width + 4), round(height)))


def values_view(
    G: DrawnGraph,
    title: str,
    array: Array,
    values: Values,
    style: Style,
    clashed: int | None = None,
    changed: Collection[int] = (),
) -> Panel:
    """Draw the values of an array, or a single value. The cell of a conflict is kept in view."""
    if not values.size:
        return message(title, "It has no cells.")
    if values.ndim > 1:
        shades = np.zeros(values.shape, np.uint8)
        shades.flat[clashed or 0] = CLASHED * (clashed is not None)
        return table_view(G, title, Sheet(array, values, shades, array.index_of(clashed or 0)))
    if not values.ndim:
        text = cells.label(G, array.holds, int(values))
        at, w = (CANVAS[0] / 2, CANVAS[1] / 2), max(text_width(text, 28) + 24, 70)
        return Panel(title, "", (Node("value", *at, text, style, w, 56, "box", 28),))
    start = clashed if clashed and clashed >= 10 and len(values) > MOST_COLUMNS else 0
    kind, name = array.axes[0].kind, shortened(array.name, 10)
    texts = texts_at(G, array, values, range(start, start + MOST_LINES * MOST_COLUMNS))
    labels = [cells.label(G, kind, j) for j in texts]
    wanted = len(texts) if len(texts) <= 12 else 8 if len(texts) <= 32 else MOST_COLUMNS
    boxes = Boxes(G, kind, range(wanted), [*texts.values(), *labels], [name])
    each, things = boxes.columns.count, list[Thing]()
    places = list(texts)[: MOST_LINES * each]
    styles = {j: CELL if j == clashed else WRITTEN if j in changed else style for j in places}
    for k, y in enumerate(heights(-(-len(places) // each), 44)):
        boxes.places = places[k * each : k * each + each]
        things += [*boxes.indices(y - 22), *boxes.row(f"row{k}", y, name, texts, styles)]
    note = f"{len(places)} of its {len(values):,} cells." * (len(places) < len(values))
    return Panel(title, note, tuple(things))
