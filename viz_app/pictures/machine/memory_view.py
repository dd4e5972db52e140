"""The memory panel: the arrays that a round touched, as many as there is room for."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array, Axis, Model
from algorithms.pram.memory import Contents

from ...scene.model import STRIP, Grid, Panel
from ...words import listing
from ..drawn_graph import DrawnGraph
from . import tables
from .activity import Activity
from .cells import PLUMBING, array_name
from .tables import Sheet, Table

_TITLES = ("Shared memory", "Memory of the RAM")
GAP = 22
ENLARGED = 1.3
NARROWEST = 250  # a wide table is left out rather than cut down further


def input_view(G: DrawnGraph, with_lists: bool, is_sequential: bool) -> Panel:
    """Show what the host has loaded, for round 0."""
    graph, V, A = G.graph, Axis("vertex", G.n), Axis("arc", 2 * G.m)
    loaded = [(Array("adjacent", (V, V), np.dtype(bool), "bit"), graph.adjacent)]
    for name, ends in (("tail", graph.tails), ("head", graph.heads)):
        loaded += [(Array(name, (A,), ends.dtype, "vertex"), ends)] if A.size and with_lists else []
    sheets = [Sheet(a, v, np.zeros(a.shape, np.uint8), (0,) * v.ndim) for a, v in loaded]
    grids, _ = _laid_out(_tables(G, sheets))
    lists = ", and the adjacency lists with two arcs for each edge" * with_lists
    note = f"The input: the adjacency matrix{lists}."
    return Panel(_TITLES[is_sequential], note, grids, _size(grids))


def loaded_view(G: DrawnGraph, memory: Contents) -> Panel:
    """Show an input of arrays over one axis, for round 0."""
    sheets = [Sheet(a, v, np.zeros(a.shape, np.uint8), (0,) * v.ndim) for a, v in memory.items()]
    table, zoom = Table(G, sheets), ENLARGED
    if table.height * zoom > STRIP[1] or table.width * zoom > STRIP[0]:
        zoom = 1
    size = (round(STRIP[0] / zoom), round(STRIP[1] / zoom))
    return Panel(
        _TITLES[0], "The input, before the first round.", (table.grid(0, 0, size[0]),), size
    )


def memory_view(G: DrawnGraph, activity: Activity, pinned: Sequence[str], example: bool) -> Panel:
    """Show the arrays that a round touched, with the `pinned` ones first.

    With `example`, the example processor's cells stand out.
    """
    snapshot = activity.snapshot
    by_name = {array.name: array for array in snapshot.after}
    written, read = activity.arrays("write"), activity.arrays("read")
    chief = [array for array in read if array.name not in PLUMBING]
    wanted, is_sequential = [by_name[name] for name in pinned], snapshot.model is Model.RAM
    wanted += [] if is_sequential else [*written, *(chief or read)]
    shown = [a for a in dict.fromkeys(wanted) if 0 not in a.shape]
    grids, left_out = _laid_out(_tables(G, [sheet_of(activity, a, example) for a in shown]))

    notes = []
    if unseen := [a.name for a in dict.fromkeys(written + read) if a in left_out or a not in shown]:
        notes.append(f"Also touched: {listing((array_name(G, name) for name in unseen), 2)}.")
    if len(ids := activity.replayed) < snapshot.processors:
        notes.append(f"The marks cover processors {ids[0]:,} to {ids[-1]:,} only.")
    return Panel(_TITLES[is_sequential], " ".join(notes), grids, _size(grids))


def conflict_view(G: DrawnGraph, attempt: Snapshot, array: Array, cell: int) -> Panel:
    shades = np.zeros(array.shape, np.uint8)
    shades.flat[cell] = tables.CLASHED
    grids, _ = _laid_out(
        _tables(G, [Sheet(array, attempt.before[array], shades, array.index_of(cell))])
    )
    return Panel(_TITLES[0], "As it was before the round.", grids, _size(grids))


def _size(grids: Sequence[Grid]) -> tuple[float, float]:
    """Return the panel's size, which enlarges the tables if they are few and small."""
    width, height = STRIP[0] / ENLARGED, STRIP[1] / ENLARGED
    fits = all(
        max(g.x + g.cell_w * len(g.columns), g.left + 8 * len(g.title)) <= width
        and g.y + g.cell_h * len(g.rows) < height
        for g in grids
    )
    return (round(width), round(height)) if fits else STRIP


def sheet_of(
    activity: Activity, array: Array, example: bool, kinds: Sequence[str] = ("read", "write")
) -> Sheet:
    """Return the array as it is after the round, with these kinds of access marked."""
    values, before = activity.snapshot.after[array], activity.snapshot.before[array]
    shades = np.zeros(values.size, np.uint8)
    if array.holds == "bit":
        shades[values.reshape(-1)] = tables.SET
    accesses = [a for a in activity.accesses if a.array is array and a.kind in kinds]
    for access in sorted(accesses, key=lambda access: access.kind == "write"):
        if access.kind == "read":
            shades[access.cells] = tables.READ
        else:
            changed = before.take(access.cells) != values.take(access.cells)
            shades[access.cells] = np.where(changed, tables.CHANGED, tables.REWRITTEN)
    touches = () if activity.snapshot.model is Model.RAM else activity.touches
    own = [t for kind in kinds for t in touches if t.array is array and t.kind == kind]
    for touch in own if example else []:
        shades[touch.cell] = tables.EXAMPLE_READ if touch.kind == "read" else tables.EXAMPLE_WRITTEN
    cell = own[-1].cell if own else int(accesses[0].cells[0]) if accesses else int(values.argmax())
    return Sheet(array, values, shades.reshape(array.shape), array.index_of(cell))


def _tables(G: DrawnGraph, sheets: Sequence[Sheet]) -> list[Table]:
    """Make tables of the sheets. Vectors over the same axis share a table."""
    groups: dict[object, list[Sheet]] = defaultdict(list)
    for sheet in sheets:
        groups[sheet.array if len(sheet.array.axes) >= 2 else sheet.array.axes].append(sheet)
    return [Table(G, group[: tables.MOST_ROWS]) for group in groups.values()]


def _laid_out(all_tables: Sequence[Table]) -> tuple[tuple[Grid, ...], set[Array]]:
    """Stack low tables in columns, and share the width among the columns."""
    columns: list[list[Table]] = []
    left_out: set[Array] = set()

    def width(column: Sequence[Table], cap: float) -> float:
        return min(max(table.width for table in column), cap)

    def total(candidate: Sequence[Sequence[Table]], cap: float) -> float:
        return sum(width(column, cap) + GAP for column in candidate) - GAP

    for table in all_tables:
        roomy = (c for c in columns if sum(t.height + 6 for t in c) + table.height <= STRIP[1])
        has_room_beside = total([*columns, [table]], STRIP[0]) <= STRIP[0] / ENLARGED
        home = None if has_room_beside else next(roomy, None)
        trial = [[*c, table] if c is home else c for c in columns] + ([] if home else [[table]])
        if total(trial, NARROWEST) <= STRIP[0]:
            columns = trial
        else:
            left_out.update(sheet.array for sheet in table.sheets)

    # The first column has what the step is about, so it takes its width before the others share.
    widths = [width(c, STRIP[0] - GAP - total(columns[1:], NARROWEST)) for c in columns[:1]]
    rest = STRIP[0] - GAP - sum(widths)
    caps = range(int(rest), NARROWEST, -10)
    k = bisect_left(caps, True, key=lambda cap: total(columns[1:], cap) <= rest)
    cap = caps[k] if k < len(caps) else NARROWEST
    widths += [width(column, cap) for column in columns[1:]]
    grids, x = [], 0.0
    for column, room in zip(columns, widths, strict=True):
        y = 0.0
        for table in column:
            grids.append(table.grid(round(x, 1), y, room))
            y += table.height + 6
        x += room + GAP
    return tuple(grids), left_out
