"""The lessons on interval graphs and their complements."""

from collections.abc import Collection, Iterable
from typing import ClassVar

import numpy as np

from algorithms.pram import NONE

from ...pictures.examples import as_example, example_graph
from ...pictures.graph_view import EDGE, Drawing
from ...scene.model import Panel
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from ...words import agree, counted
from . import bounds, terms
from .arcs import Pair, along, mark_fault, with_arcs
from .bars import bars
from .cast import Cast, arcs_along, first_pair
from .checking import cost_of_check, with_edges_and
from .counting import COST_BY_DEGREE, COST_OF_NON_EDGES, CountArcs
from .hues import in_hues
from .rows import Box, Shelf, shelves_view
from .steps import SequentialStep
from .witnesses import RecognitionLesson

MOST_TIES = 30  # with more edges, the last picture draws none between the intervals


class CountApart(CountArcs):
    """Count the arcs on the edges, whose ends must be apart in a cointerval graph."""

    def reason(self) -> Reason:
        return Reason(
            f"The ends of {'a non-edge' if self.complement else 'an edge'} must be apart, and its "
            "arc says which is first. So the counts say how many intervals lie wholly left of "
            "each, and wholly right.",
            COST_OF_NON_EDGES if self.complement else COST_BY_DEGREE,
        )

    def idea(self) -> Idea:
        G, frame, edges_meet = self.G, self.frame, self.complement
        position, lines = frame["co_position" if edges_meet else "position"], "x.1=x.2 y.1=y.2"
        apart, meeting = (
            Cast(G, "xy", first_pair(arcs_along(G, position, complement)))
            for complement in (edges_meet, not edges_meet)
        )
        return Idea(
            "Read an arc as “ends before the other starts”. Then the predecessors of a vertex are "
            "the intervals that have ended when it starts. Those are the first ones to end, so "
            "their number is all that we need.",
            (
                apart.draw(
                    "{x}→{y}: {x} ends before {y} starts",
                    "x.1:10,25 x.2:85,25 y.1:135,70 y.2:210,70",
                    lines,
                    "purple" if edges_meet else "blue",
                ),
                meeting.draw(
                    "no arc: {x} and {y} must meet",
                    "x.1:10,25 x.2:140,25 y.1:80,70 y.2:210,70",
                    lines,
                ),
            ),
        )


class CountApartInComplement(CountApart):
    path = ("co_count",)
    complement = True


class IntervalStep(SequentialStep):
    lesson: "IntervalLesson"

    @property
    def counts(self) -> tuple[str, str]:
        """The names of the arrays that count predecessors and successors."""
        return ("co_pred", "co_succ") if self.lesson.edges_meet else ("pred", "succ")

    def draw_bars(self, fault: Collection[int] = (), edges: Iterable[Pair] = ()) -> Panel:
        rows, low, high = (self.frame[name].tolist() for name in ("starts", "low", "high"))
        return bars(self.G, rows, low, high, fault, edges)


class SortEnds(IntervalStep):
    path = ("sort ends",)
    title = "Sort right ends by successors, left ends by predecessors"

    def view(self) -> View:
        G, (pred, succ) = self.G, (self.frame[name] for name in self.counts)
        shelves = [
            Shelf(heading, [Box([v], None, str(key[v])) for v in self.frame[name].tolist()])
            for heading, name, key in (
                ("right ends, by successors", "ends", succ),
                ("left ends, by predecessors", "starts", pred),
            )
        ]
        drawing = Drawing(G, EDGE, badges={v: f"{pred[v]}|{succ[v]}" for v in range(G.n)})
        return View(
            drawing.panel(
                note="Beside each vertex: predecessors | successors.", explains_badges=True
            ),
            shelves_view(G, "The ends, sorted", "", shelves),
        )

    def narration(self) -> Story:
        first = self.G.labels[self.frame["ends"][0]]
        return Story(
            f"The right ends are sorted, most successors first, so {first} ends first. The "
            "left ends are sorted too, fewest predecessors first.",
            (*self.counts, "ends", "starts"),
        )

    def reason(self) -> Reason:
        return Reason(
            "An interval that ends sooner has all the successors of one that ends later. One that "
            "starts later has all the predecessors of one that starts sooner.",
            "The counts are below n, so each vertex drops into the bin of its count: O(n).",
        )


class MergeEnds(IntervalStep):
    path = ("merge",)
    title = "Merge: v starts once as many have ended as it has predecessors"

    def view(self) -> View:
        G, pred, drawing = self.G, self.frame[self.counts[0]], in_hues(self.G)
        drawing.badges = {v: str(pred[v]) for v in range(G.n)}
        return View(
            drawing.panel(
                note="Beside each vertex: its number of predecessors.", explains_badges=True
            ),
            self.draw_bars(),
        )

    def narration(self) -> Story:
        G, frame = self.G, self.frame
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
            ("low", "high", self.counts[0]),
        )

    def reason(self) -> Reason:
        G, frame = self.G, self.frame
        ended = [v for v in frame["ends"].tolist() if frame.before("high")[v] != NONE]
        new = G.vertices(np.flatnonzero(frame["low"] != frame.before("low")).tolist(), 2)
        if (frame["low"] == frame.before("low")).all():
            why = (
                f"An interval that started now would have {G.set_name(ended)} wholly to its left. "
                "That fits only a vertex with just so many predecessors."
            )
        elif ended:
            why = (
                "Among intervals, a vertex's predecessors are those that end first. So for "
                f"{new} they must be {G.set_name(ended)}, and the count alone tells when to start."
            )
        else:
            why = (
                f"Nothing may lie wholly left of {new}, so the start must come before the first "
                "end."
            )
        return Reason(why, "Both lists are read once from left to right: O(n) for the whole merge.")

    @asks("starting")
    def ask_starting(self) -> Question | None:
        G, frame, is_co = self.G, self.frame, self.lesson.edges_meet
        ended, pred = int((frame.before("high") != NONE).sum()), frame[self.counts[0]]
        candidates = vertex_choices(G, np.flatnonzero(frame.before("low") == NONE).tolist())
        new = [v for v in candidates.names if frame["low"][v] != NONE]
        if not ended or not new:
            return None

        def reason(v: int) -> str:
            return f"{G.labels[v]} has {counted(pred[v], 'predecessor')}."

        arcs = along(G, frame["co_position" if is_co else "position"], is_co)
        waiting = {pair: style for pair, style in arcs.items() if pair[1] in candidates.names}
        if not waiting:
            return None
        return Question(
            f"With {counted(ended, 'interval')} ended, which start before the next one ends?",
            "A vertex starts once as many intervals have ended as it has arcs coming in.",
            candidates.labels,
            (candidates.answer(new, reason, reason),),
            None,
            with_arcs(G, waiting, is_co).panel(note="The arcs into those that have not started."),
        )


class CheckOverlaps(IntervalStep):
    path = ("verify",)
    title = "Compare overlaps and edges"

    def view(self) -> View:
        G, drawing = self.G, in_hues(self.G)
        if fault := self.frame.about["fault"]:
            mark_fault(drawing, fault)
            side = self.draw_bars(fault)
        else:
            side = self.draw_bars(edges=[(u, v) for u, v in G.arcs if G.m <= MOST_TIES and u < v])
            side = with_edges_and("overlap" if self.lesson.edges_meet else "gap", side, self.frame)
        return View(drawing.panel(note="Hover over a vertex to find its interval."), side)

    def narration(self) -> Story:
        if self.frame.about["fault"]:
            return Story(self.explain_failure(), ("low", "high"))
        relation = "meet" if self.lesson.edges_meet else "are apart"
        return Story(f"Two intervals {relation} exactly where G has an edge.", ("low", "high"))

    def reason(self) -> Reason:
        edges_meet = self.lesson.edges_meet
        return Reason(
            "If any intervals fit G, these steps find some, whichever transitive orientation they "
            "get. So one failure means that none do."
            if self.frame.about["fault"]
            else "Anyone can check the intervals against G. They prove the answer, so the "
            "orientation never needed a test of its own.",
            cost_of_check(f"a sweep lists the pairs that {'meet' if edges_meet else 'are apart'}"),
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
    watch: ClassVar = {
        "timetable": "Seven talks, joined where they clash. Watch their times come back.",
        "long-claw": "A tree whose three tips cannot all lie along one line.",
    }
    edges_meet, noun = True, "an interval graph"

    @classmethod
    def make_outline(cls) -> Outline:
        count = CountApartInComplement if cls.edges_meet else CountApart
        lines = (count.line(), SortEnds.line(), MergeEnds.line(), CheckOverlaps.line())
        own = Procedure("Intervals", "Turn the arcs into intervals", bounds.VERIFIED, lines)
        procedures = (*cls.rule.preparing(), cls.rule.orienting(cls.edges_meet), own)
        return cls.rule.outline(procedures, bounds.application(cls.algorithm))

    def example(self) -> Panel:
        panel = bars(example_graph("a-b b-c c-d"), range(4), [0, 1, 3, 5], [2, 4, 6, 7])
        return as_example(panel, "the path " + ("a–b–c–d" if self.edges_meet else "c–a–d–b"))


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
    edges_meet, noun = False, "a cointerval graph"
