"""The lesson on chordal comparability graphs."""

from dataclasses import replace
from itertools import combinations
from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.rules import LINEAR

from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...pictures.openings import sketch
from ...scene.model import CANVAS, Edge, Panel, Style, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import Chapter, Ending, Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from . import application_ideas, application_questions, application_reasons, bounds, outline, terms
from .arcs import forward, in_order, join, mark_fault, whole_order
from .base import ApplicationLesson
from .orienting import NEIGHBOUR, Pivoting
from .transitivity import TransitivityChapter
from .triangles import TrianglesChapter
from .witnesses import RecognitionLesson

YES = "Yes: a chordal comparability graph"
NO = "No: not a chordal comparability graph"
VISITED = Style("blue", 0.2, 2, meaning="visited")
GOING = Style("ink", 1, 2, meaning="removed now")
TO_LATER = Style("orange", width=3, meaning="to a later neighbour")
CLIQUE = Style("green", width=3.4, meaning="edge among them")


_SEARCH = "Search: visit the next vertex, and pivot on it"
_CHORDALITY = Procedure(
    "Chordality",
    "Find an order of removal",
    bounds.CHORDALITY,
    (
        Line("", _SEARCH, ("search",), stand_in=bounds.LEXICOGRAPHIC),
        Line("", "Backwards: are each vertex's remaining neighbours a clique?", ("eliminate",)),
    ),
)
_TRIANGLES = Procedure(
    "Transitivity",
    "Test the order by counting",
    bounds.CHORDALITY,
    (outline.COUNT, Line("", "Are there as many triangles as paths x→y→z?", ("triangles",))),
)


def _outline(is_tested: bool) -> Outline:
    own = (outline.TRANSITIVITY, _CHORDALITY) if is_tested else (_CHORDALITY, _TRIANGLES)
    return Outline((outline.DECOMPOSE, outline.orient(False), *own), bounds.chordal(is_tested))


def _is_counting(frame: Frame) -> bool:
    return frame.path in (line.path for line in _TRIANGLES.lines)


class ChordalLesson(RecognitionLesson):
    algorithm = "chordal-comparability"
    shapes = ""
    families = ("threshold", "path")
    classes = (
        GraphClass("Chordal comparability", "Comparability, with a chord in every long cycle"),
    )
    problem = (
        "Decide whether a graph has a transitive orientation and no long cycle without a chord. "
        "An order of elimination proves the second half."
    )
    title = "Chordal comparability graphs"
    question = (
        "Can its edges be directed transitively, and does every cycle of four or more vertices "
        "have a chord?"
    )
    obvious = (
        "Go through the cycles, and look for a chord in each. A graph can have exponentially many "
        "cycles."
    )
    plan = "Split a row of the vertices: first to direct the edges, and then to test all cycles."
    terms = (*terms.ORIENTING, *terms.CHORDS, terms.HOLE, terms.FORCING_CHAIN)
    questions = (*ApplicationLesson.questions, application_questions.FRONT)
    watch: ClassVar = {
        "timetable": "Watch one way of splitting a row answer both questions.",
        "house": "A comparability graph, but its square has no chord.",
        "net": "Chordal, but no comparability graph.",
    }
    outline = _outline(is_tested=True)

    @classmethod
    def outline_for(cls, pivots: str) -> Outline:
        return _outline(is_tested=pivots not in LINEAR)

    def chapter(self, frame: Frame) -> Chapter:
        return TrianglesChapter(self.G) if _is_counting(frame) else super().chapter(frame)

    def own_reason(self, frame: Frame) -> Reason:
        if _is_counting(frame):
            return application_reasons.triangles(frame)
        return application_reasons.chordality(self.G, frame)

    def own_idea(self, frame: Frame) -> Idea:
        if _is_counting(frame):
            return application_ideas.triangles(self.G, frame)
        return application_ideas.chordality(self.G)

    def example(self) -> Panel:
        things = (
            *sketch(
                {"a": (140, 70), "b": (290, 70), "c": (290, 220), "d": (140, 220)},
                "a-b b-c c-d d-a",
            ),
            Edge("xa", "xc", Style("green", width=4, meaning="chord")),
            caption(
                "rule",
                CANVAS[0] / 2,
                275,
                "The edge a–c is a chord of the cycle a–b–c–d.",
                "ink",
                14,
            ),
        )
        return Panel("A cycle with a chord", "An example, not a part of G.", things)

    def view(self, frame: Frame) -> View:
        G, v, place = self.G, frame.about["vertex"], frame["place"]
        if frame.path == ("search",):
            pivoting = Pivoting(G, frame, is_afresh=place[v] == 0)
            styles = {
                **pivoting.styles,
                **dict.fromkeys(frame["row"][: place[v]].tolist(), VISITED),
            }
            main = Drawing(G, EDGE, styles).panel() if G.is_drawn else plain_graph(G)
            return View(main, pivoting.panel("The row of the search", styles))
        later, fault = self._later(frame), frame.about["fault"]
        arcs = dict.fromkeys(((v, u) for u in later), TO_LATER)
        among = combinations(sorted(later, key=lambda u: -place[u]), 2) if G.is_drawn else ()
        arcs.update({pair: CLIQUE for pair in among if pair in G.arc})
        drawing = Drawing(
            G,
            EDGE,
            {**dict.fromkeys(later, NEIGHBOUR), v: GOING},
            absent=set(frame["row"][place[v] + 1 :].tolist()),
        )
        for pair, style in arcs.items():
            join(drawing, pair, style)
        if fault:
            mark_fault(drawing, fault[1:])
        side = in_order(G, frame["row"][::-1], arcs, False)
        return View(drawing.panel(), replace(side, title="The order of removal", note=""))

    def story(self, frame: Frame) -> Story:
        G = self.G
        if frame.path == ("search",):
            return Story(self._visit(frame), ("row", "class"))
        v, later = G.labels[frame.about["vertex"]], self._later(frame)
        if len(later) > 1:
            first = max(later, key=frame["place"].__getitem__)
            text = (
                f"Vertex {v} goes, and leaves its neighbours {G.vertices(later)}. Of these, "
                f"{G.labels[first]} will go next, and it sees "
                f"{G.vertices(u for u in later if u != first)}."
            ) + " Its own turn tests the rest." * (len(later) > 2)
        else:
            left = f"only its neighbour {G.vertices(later)}" if later else "no neighbour"
            text = f"Vertex {v} goes, and leaves {left}, so there is no pair to test."
        return Story(text, ("row", "place"))

    def _visit(self, frame: Frame) -> str:
        G, v, place = self.G, frame.about["vertex"], frame["place"]
        visits, ahead = (
            f"The search visits {G.labels[v]}.",
            Pivoting(G, frame).after[place[v] + 1 :],
        )
        if not ahead:
            return f"{visits} It is the last, and will be the first to be removed."
        moved = np.flatnonzero(G.graph.adjacent[v] & (place > place[v])).tolist()
        what = (
            f"Within each class, its neighbours come first: {G.vertices(moved)}."
            if moved
            else "It has no neighbour that is still to visit, so the row stays as it is."
        )
        return f"{visits} {what} Next is {G.labels[ahead[0][0]]}."

    def last_test(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G = self.G
        if not result["member"] and frame.path != ("eliminate",):
            return TransitivityChapter(G, False).ending(frame, NO)
        if frame.path == ("triangles",):
            counts = TrianglesChapter(G)
            return Ending(counts.view(frame), counts.story(frame), Verdict(True, YES))
        if not result["member"]:
            v, *pair = frame.about["fault"]
            text = (
                f"{G.vertices(pair)} are remaining neighbours of {G.labels[v]}, but are "
                "not adjacent."
            )
            return Ending(self.view(frame), Story(text, ("row",)), Verdict(False, NO))
        arcs = dict.fromkeys(forward(G, -frame["place"], False), TO_LATER._replace(width=2))
        side = replace(
            in_order(G, frame["row"][::-1], arcs, False), title="The order of removal", note=""
        )
        text = (
            f"In the order {G.walk(frame['row'][::-1], ', ')}, each vertex's later neighbours "
            "are a clique. The orientation on the left is transitive."
        )
        view = View(whole_order(G, frame["order"], False)[0], side)
        return Ending(view, Story(text, ("row", "order")), Verdict(True, YES))

    def _later(self, frame: Frame) -> list[int]:
        v, place = frame.about["vertex"], frame["place"]
        later: list[int] = np.flatnonzero(self.G.graph.adjacent[v] & (place < place[v])).tolist()
        return later
