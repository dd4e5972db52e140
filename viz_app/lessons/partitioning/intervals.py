"""The lessons on interval graphs and their complements."""

from typing import Any, ClassVar

from algorithms.pram import NONE

from ...pictures.graph_view import EDGE, Drawing
from ...scene.model import Panel, Verdict
from ...teaching.lesson import Ending, Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...words import agree, counted
from . import application_ideas, application_questions, application_reasons, bounds, outline, terms
from .arcs import mark_fault
from .bars import bars
from .base import ApplicationLesson, as_example, example_stage
from .counters import with_edges_and
from .counts import count_story, count_view
from .hues import in_hues
from .rows import Box, Shelf, shelves_view
from .witnesses import RecognitionLesson

MOST_TIES = 30


def _outline(edges_meet: bool) -> Outline:
    lines = (
        outline.COUNT._replace(path=("co_count" if edges_meet else "count",)),
        Line("", "Sort right ends by successors, left ends by predecessors", ("sort ends",)),
        Line("", "Merge: v starts once as many have ended as it has predecessors", ("merge",)),
        Line("", "Compare overlaps and edges", ("verify",)),
    )
    own = Procedure("Intervals", "Turn the arcs into intervals", bounds.VERIFIED, lines)
    return Outline(
        (outline.DECOMPOSE, outline.orient(edges_meet), own),
        bounds.application("interval" if edges_meet else "cointerval"),
    )


class IntervalLesson(RecognitionLesson):
    algorithm = "interval"
    shapes = "intervals"
    families: ClassVar[tuple[str, ...]] = ("interval", "threshold", "path")
    classes = (GraphClass("Interval", "The overlaps of intervals on a line"),)
    problem = (
        "Draw each vertex as an interval, so that just the neighbours overlap. An orientation of "
        "the complement says which comes first."
    )
    title = "Interval graphs"
    question = (
        "Can each vertex be an interval of a line, so that two intervals meet just if their "
        "vertices are adjacent?"
    )
    obvious = (
        "Try the orders of the 2n ends until just the neighbours overlap. There are exponentially "
        "many."
    )
    plan = "Direct the non-edges transitively, as “comes before”, and get the ends by counting."
    terms = (*terms.ORIENTING, terms.CHORDS[0], terms.HOLE, terms.TRIPLE, terms.FORCING_CHAIN)
    questions = (*ApplicationLesson.questions, application_questions.STARTING)
    watch: ClassVar = {
        "timetable": "Seven talks, joined where they clash. Watch their times come back.",
        "long-claw": "A tree whose three tips cannot all lie along one line.",
    }
    outline = _outline(edges_meet=True)
    edges_meet, noun = True, "an interval graph"

    def own_reason(self, frame: Frame) -> Reason:
        return application_reasons.intervals(self.G, frame, self.edges_meet)

    def own_idea(self, frame: Frame) -> Idea:
        return application_ideas.intervals(self.G, frame, self.edges_meet)

    def example(self) -> Panel:
        panel = bars(example_stage("ab bc cd"), range(4), [0, 1, 3, 5], [2, 4, 6, 7])
        return as_example(panel, "the path " + ("a–b–c–d" if self.edges_meet else "c–a–d–b"))

    def view(self, frame: Frame) -> View:
        G, step, (pred, succ) = self.G, frame.path[-1], map(frame.__getitem__, self._counts)
        if step.endswith("count"):
            return count_view(G, frame, "order")
        if step == "sort ends":
            shelves = [
                Shelf(heading, [Box([v], None, str(key[v])) for v in frame[name].tolist()])
                for heading, name, key in (
                    ("right ends, by successors", "ends", succ),
                    ("left ends, by predecessors", "starts", pred),
                )
            ]
            drawing = Drawing(G, EDGE, badges={v: f"{pred[v]}|{succ[v]}" for v in range(G.n)})
            return View(
                drawing.panel(note="Beside each vertex: predecessors | successors."),
                shelves_view(G, "The ends, sorted", "", shelves),
            )
        drawing, fault = in_hues(G), frame.about.get("fault") or ()
        if fault:
            mark_fault(drawing, fault)
        rows, low, high = (frame[name].tolist() for name in ("starts", "low", "high"))
        is_tied = step == "verify" and not fault and G.m <= MOST_TIES
        side = bars(G, rows, low, high, fault, [(u, v) for u, v in G.arcs if is_tied and u < v])
        if step == "verify":
            if not fault:
                side = with_edges_and("overlap" if self.edges_meet else "gap", side, frame)
            return View(drawing.panel(note="Hover over a vertex to find its interval."), side)
        drawing.badges = {v: str(pred[v]) for v in range(G.n)}
        return View(drawing.panel(note="Beside each vertex: its number of predecessors."), side)

    def story(self, frame: Frame) -> Story:
        G, step = self.G, frame.path[-1]
        if step.endswith("count"):
            return count_story(G, frame)
        if step == "sort ends":
            first = G.labels[frame["ends"][0]]
            return Story(
                f"The right ends are sorted, most successors first, so {first} ends first. The "
                "left ends are sorted too, fewest predecessors first.",
                (*self._counts, "ends", "starts"),
            )
        v, ended = G.labels[frame.about["vertex"]], int((frame.before("high") != NONE).sum())
        new = [u for u in frame["starts"].tolist() if frame["low"][u] != frame.before("low")[u]]
        so_far = (
            f"{counted(ended, 'interval')} {agree(ended, 'has', 'have')} ended"
            if ended
            else "No interval has ended yet"
        )
        needs = counted(ended, "predecessor") if ended else "no predecessor"
        starting = (
            f"So {G.vertices(new)}, with {needs}, can start."
            if new
            else f"None has just {needs}, so none starts."
        )
        return Story(
            f"{so_far}. {starting} Then {v} ends, as the next in the list.",
            ("low", "high", self._counts[0]),
        )

    def last_test(self, frame: Frame, result: dict[str, Any]) -> Ending:
        if result["member"]:
            text = (
                f"Two intervals {'meet' if self.edges_meet else 'are apart'} exactly where G has "
                "an edge."
            )
            verdict = Verdict(True, f"Yes: {self.noun}")
        else:
            text = self.shortly(result["reason"])
            verdict = Verdict(False, f"No: not {self.noun}")
        return Ending(self.view(frame), Story(text, ("low", "high")), verdict)

    @property
    def _counts(self) -> tuple[str, str]:
        return ("co_pred", "co_succ") if self.edges_meet else ("pred", "succ")


class CointervalLesson(IntervalLesson):
    algorithm = "cointerval"
    families = ("threshold", "half-graph")
    classes = (GraphClass("Cointerval", "The complement is an interval graph"),)
    problem = (
        "Draw each vertex as an interval, so that just the neighbours are apart. An orientation "
        "of the graph says which comes first."
    )
    title = "Cointerval graphs"
    question = (
        "Can each vertex be an interval of a line, so that two intervals are apart just if their "
        "vertices are adjacent?"
    )
    obvious = (
        "Write down the complement, and look for intervals that meet along its edges. But it can "
        "have about n²/2 edges, however few G has."
    )
    plan = "Direct G's own edges transitively, as “comes before”, and get the ends by counting."
    watch: ClassVar = {
        "house": "The complement of the house is a path, so its intervals form a chain.",
        "p6": "The edges 0–1 and 3–4 have no edge between them, which no intervals allow.",
    }
    outline = _outline(edges_meet=False)
    edges_meet, noun = False, "a cointerval graph"
