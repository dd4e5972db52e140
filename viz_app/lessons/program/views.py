"""Choose the two pictures of a frame, by the kind of input and by what the round has touched."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from algorithms.language import Program
from algorithms.language.inputs import TAKES, contents
from algorithms.pram import Array, Axis
from algorithms.pram.memory import Contents, Values, axes_of
from algorithms.primitives.standalone.arrays import ITEM
from algorithms.primitives.standalone.inputs import chains

from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ...pictures.graph_view import MOST_BADGED, plain_graph
from ...pictures.insets.picture import RESTING
from ...pictures.machine.memory_view import loaded_view, sheet_of
from ...pictures.matrices import matrix_view
from ...scene.model import Panel, Style
from ...scene.shapes import message
from ...teaching.lesson import View
from ...words import shortened
from ..primitives.charts import skyline
from .arrays import flow_view, history_view, table_view, values_view
from .facts import Facts
from .rehearsal import Rehearsal
from .structures import graph_view, list_view, over


class Views:
    def __init__(self, program: Program, given: Any) -> None:
        self._program, self._given, self._takes = program, given, program.takes
        self.numbers, arrays = contents(program.takes, given)
        self.loaded: dict[Array, Values] = {}
        for name, (kinds, holds) in TAKES[program.takes].arrays.items():
            values = np.asarray(arrays[name])
            axes = tuple(map(Axis, kinds, values.shape))
            self.loaded[Array(name, axes, values.dtype, holds)] = values

    @cached_property
    def _order(self) -> list[int]:
        return [item for chain in sorted(chains(self._given), key=len) for item in chain]

    def opening(self, G: DrawnGraph) -> View:
        array, values = next(iter(self.loaded.items()))
        if self._takes == "graph":
            side = matrix_view(G, "adjacent", "1 for each edge.", values, Style("blue"))
            return View(plain_graph(G), side)
        if self._takes == "list":
            main = list_view(G, self._order, self.loaded, [array], None)
            side = values_view(G, "In the order of memory", array, values, RESTING)
        else:
            main = values_view(G, "The input", array, values, RESTING)
            side = skyline("The same values, as bars", values)
        return View(main, side, strip=loaded_view(G, self.loaded))

    def of_round(self, G: DrawnGraph, facts: Facts, rehearsal: Rehearsal) -> View:
        snapshot = facts.snapshot
        subject = next(iter([*facts.written, *facts.activity.arrays("read")]), None)
        if subject is None:
            side = message(f"Round {snapshot.round}", "It writes no cell.")
        elif subject in over("vertex", facts.written) and MOST_BADGED < G.n <= MOST_LABELLED:
            title = f"{shortened(subject.name, 20)} after round {snapshot.round}"
            changed = facts.changed[subject].tolist()
            side = values_view(G, title, subject, snapshot.after[subject], RESTING, None, changed)
        elif len(subject.axes) == 1 and subject in facts.changed:
            side = history_view(G, subject, rehearsal.history(subject.name, snapshot.round))
        else:
            title = f"{shortened(subject.name, 20)} after round {snapshot.round}"
            side = table_view(G, title, sheet_of(facts.activity, subject, example=True))
        if self._takes == "graph":
            return View(graph_view(G, facts, _recent(facts, rehearsal)), side)
        flow = None if subject and len(subject.axes) > 1 else flow_view(G, facts)
        if self._takes == "list":
            main = list_view(G, self._order, snapshot.after, _recent(facts, rehearsal), facts)
            return View(main, flow or side)
        return View(flow or _source_view(G, facts, subject), side)

    def answer(self, answer: Any, memory: Contents) -> tuple[Array, Values]:
        """Return the answer as an array with its values.

        The array in memory gives it the names of its axes, unless it has been replaced since.
        """
        values: Values = np.array(answer, np.int64)
        name, _, cell = self._program.answered.partition("[")
        for own in (array for array in memory if array.name == name):
            if values in memory[own] if cell else np.array_equal(values, memory[own]):
                return replace(own, axes=() if cell else own.axes), values
        return Array(name, axes_of(values.shape), values.dtype, "number"), values


def _source_view(G: DrawnGraph, facts: Facts, subject: Array | None) -> Panel:
    """Draw the first array that the round reads, or else its subject, as it was before."""
    snapshot = facts.snapshot
    array = next(iter(facts.activity.arrays("read")), subject or next(iter(snapshot.before)))
    title = f"{shortened(array.name, 20)} before round {snapshot.round}"
    if 0 in array.shape:
        return message(title, "It has no cells.")
    sheet = sheet_of(facts.activity, array, example=True, kinds=("read",))
    return table_view(G, title, sheet._replace(values=snapshot.before[array]))


def _recent(facts: Facts, rehearsal: Rehearsal) -> list[Array]:
    """List the arrays that rounds have written, the latest first.

    The input list's own pointers are added if none of those arrays holds pointers.
    """
    last = {a: rehearsal.last_written(a.name, facts.snapshot.round) for a in facts.snapshot.after}
    found = [*facts.written, *sorted(filter(last.get, last), key=lambda a: -last[a])]
    if not any(array.holds == ITEM for array in over(ITEM, found)):
        found += [array for array in last if array.name in TAKES["list"].arrays]
    return list(dict.fromkeys(found))
