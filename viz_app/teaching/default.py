"""The lesson of an algorithm that a user has registered. It shows steps, arrays and counters."""

from inspect import getdoc
from typing import Any, ClassVar

from algorithms.pram import NONE, Array
from algorithms.running import ALGORITHMS

from ..pictures.graph_view import EDGE, Drawing, plain_graph
from ..pictures.machine import cells
from ..pictures.matrices import matrix_view
from ..scene.model import Panel, Style, Verdict
from ..scene.shapes import Bar, bar_chart, message
from ..words import counted, listing, shortened
from .bounds import UNKNOWN
from .lesson import Approach, Ending, Frame, Lesson, Reason, Story, View
from .outline import Line, Outline, Procedure
from .rounds import attempted_rounds
from .step import Step

CHANGED = Style("orange", 0.3, 2.6, meaning="its cell changed")


def _in_words(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_in_words(part)}" for key, part in value.items()) + "}"
    if isinstance(value, list | tuple):
        return f"({', '.join(map(_in_words, value))})"
    if value is None or isinstance(value, bool):
        return {None: "none", True: "yes", False: "no"}[value]
    return str(value)


def default_lesson(name: str) -> type[Lesson]:
    """Make the lesson of the registered algorithm with this name."""
    about = " ".join((getdoc(ALGORITHMS[name]) or "").split()) or "An algorithm of your own."

    class OwnLesson(DefaultLesson):
        algorithm = title = name
        problem = about

    return OwnLesson


class DefaultLesson(Lesson):
    group = "Your own"
    rank = 99
    paper = "your own code"
    samples: ClassVar[tuple[str, ...]] = ("house",)
    watch = {"house": "The pictures show the arrays that each round writes."}  # noqa: RUF012
    loads_lists = False
    outline = Outline((), UNKNOWN)

    def set_up(self) -> None:
        """Run the algorithm once to find its steps.

        The line for rounds outside any step comes last, since its path matches every round.
        """
        paths = sorted(
            dict.fromkeys(s.path[:2] for s in attempted_rounds(self)), key=len, reverse=True
        )
        lines = (
            Line("", path[1] if path[1:] else "Rounds outside a step", path, step=DefaultStep)
            for path in paths
        )
        self.outline = Outline(
            (Procedure(self.title, "Its steps", UNKNOWN, tuple(lines)),), UNKNOWN
        )

    def opening(self) -> tuple[View, str]:
        side = message("Arrays", "The arrays that a round writes", "will appear here.")
        return View(plain_graph(self.G), side), self.problem

    def approach(self) -> Approach:
        steps = [line.text for line in self.outline.lines if len(line.path) > 1]
        return Approach("", f"Its steps are {listing(steps, 6)}." * bool(steps))

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        entries = (f"{key} = {_in_words(value)}" for key, value in result.items())
        text = f"The result: {shortened(listing(entries, len(result)), 200)}."
        is_yes = bool(result.get("member", True))
        verdict = Verdict(is_yes, ("Yes" if is_yes else "No") if "member" in result else "Finished")
        step = DefaultStep(self, frame)
        return Ending(step.view(), Story(text, step.narration().arrays), verdict)


class DefaultStep(Step[Lesson]):
    """Any step of a registered algorithm. It shows the arrays that a round has written."""

    def view(self) -> View:
        """Show the first vertex array on G, and beside G an array that the round has written."""
        G, after = self.G, self.frame.snapshot.after
        written, drawing, note = self._written(), Drawing(G, EDGE), ""
        for array in [a for a in after if [axis.kind for axis in a.axes] == ["vertex"]][:1]:
            old, note = self.frame.snapshot.before[array], f"Beside each vertex: {array.name}."
            for v, value in enumerate(after[array].tolist()[: G.n]):
                drawing.badges[v] = cells.label(G, array.holds, value)
                drawing.vertices.update({v: CHANGED} if value != old[v] else {})
        shown = (panel for array in written if (panel := self._picture(array)))
        return View(
            drawing.panel(note=note, explains_badges=True), next(shown, None) or self._counters()
        )

    def narration(self) -> Story:
        snapshot, names = self.frame.snapshot, tuple(array.name for array in self._written())
        return Story(
            f"In “{self.frame.path[-1]}”, the last round has "
            f"{counted(snapshot.processors, 'processor')}, and writes "
            f"{listing(names) if names else 'nothing'}.",
            names,
        )

    def reason(self) -> Reason:
        """Use the `why=` and `fast=` that the algorithm gave to `pram.step`, if any."""
        frame = self.frame
        about, widest = frame.snapshot.stack[len(frame.path) - 1].about, frame.widest
        each = cells.each_processor(widest.axes) if widest else ""
        crew = f"One processor works for each {each}, {frame.step.peak:,} in all." * bool(each)
        return Reason(str(about.get("why", "")), str(about.get("fast", crew)))

    def _written(self) -> list[Array]:
        before = self.frame.snapshot.before
        return [
            array
            for array, values in self.frame.snapshot.after.items()
            if values is not before[array]
        ]

    def _picture(self, array: Array) -> Panel | None:
        G, values = self.G, self.frame[array.name]
        if array.holds == "bit" and array.shape == (G.n, G.n):
            return matrix_view(G, array.name, "", values, Style("blue"))
        if len(array.axes) != 1 or array.holds not in ("number", "bit"):
            return None
        bars = [
            Bar(cells.label(G, array.axes[0].kind, k), int(value))
            for k, value in enumerate(values.tolist())
            if NONE < value < 10**9
        ]
        return bar_chart(array.name, "", bars) if bars else None

    def _counters(self) -> Panel:
        counts = {
            name: getattr(self.frame.snapshot, name) for name in ("processors", "reads", "writes")
        }
        return bar_chart("This round", "", [Bar(*item) for item in counts.items()])
