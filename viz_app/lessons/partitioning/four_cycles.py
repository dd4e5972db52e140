"""Proposition 4.2 in pictures and words: pivots find the six sets of a P4."""

from functools import cached_property

import algorithms
from algorithms.partitioning.p4_tree import E

from ...scene.model import Panel, Style
from ...teaching.lesson import Frame, Lesson
from ...words import counted
from .orienting import Pivoting
from .rows import Box, Shelf, classes_of, shelves_view


class FourCycles:
    def __init__(self, lesson: Lesson) -> None:
        self.lesson, self.G = lesson, lesson.G

    @cached_property
    def history(self) -> list[list[list[int]]]:
        """The classes at the start and after each cycle, from a rehearsal of the run."""
        lesson, last = self.lesson, {}
        for s in algorithms.steps(
            lesson.algorithm, lesson.document.input, max_vertices=lesson.max_vertices
        ):
            if s.path[0] in ("part", "cycle"):
                last[s.stack[0].serial] = [s.memory[name] for name in ("row", "place", "class")]
        return [classes_of(*arrays) for arrays in last.values()]

    def panel(self, frame: Frame, sets: dict[int, Style]) -> Panel:
        if frame.path == ("part",) or not frame.ends_step:
            pivoting = Pivoting(self.G, frame, frame.path == ("part",))
            return pivoting.panel(styles={**sets, pivoting.x: pivoting.styles[pivoting.x]})
        shelves = [
            Shelf(f"after cycle {k}" if k else "at the start", list(map(Box, classes)))
            for k, classes in enumerate(self.history[: frame.iteration + 1])
        ]
        return shelves_view(
            self.G, "The classes, cycle by cycle", "A colour for each set.", shelves, sets
        )

    def told(self, frame: Frame) -> str:
        G, pivoting = self.G, Pivoting(self.G, frame)
        if frame.path == ("part",):
            role = "a vertex of E" if frame["set"][pivoting.x] == E else "its first vertex"
            return (
                "Can pivots alone find the sets of the first P4, "
                f"{G.walk(frame.about['p4'], '–')}? All vertices start in one class, and only "
                f"{G.labels[pivoting.x]}, {role}, is split off."
            )
        if not frame.ends_step:
            return pivoting.told()
        mixed = [c for c in pivoting.after if len({*frame["set"][c]}) > 1]
        if len(self.history[frame.iteration - 1]) == len(pivoting.after):
            return f"Cycle {frame.iteration} of 4 finds nothing left to split."
        state = f"{G.set_name(mixed[0])} still mixes sets" if mixed else "each lies inside one set"
        return (
            f"After cycle {frame.iteration} of 4 there are "
            f"{counted(len(pivoting.after), 'class')}, and {state}."
        )
