"""The lesson on circular permutation graphs."""

from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.rules import LINEAR

from ...graphs.generators import PERMUTATION_GRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import Panel, Verdict
from ...teaching.lesson import Ending, Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from . import application_ideas, application_questions, application_reasons, bounds, outline, terms
from .arcs import mark_fault, whole_order
from .base import ApplicationLesson, as_example, example_stage
from .counters import with_edges_and
from .hues import in_hues
from .permutation import RanksChapter, crossings
from .rings import rings
from .switching import switch_view, switched
from .transitivity import TransitivityChapter
from .witnesses import RecognitionLesson

NO = "No: not a circular permutation graph"
_CITED = "The paper only cites this application, from Sritharan."


def _outline(is_tested: bool) -> Outline:
    switch = (
        Line("", "Move the chords that cross it: a graph H", ("switch",), remark=_CITED),
        Line("", "Direct H's edges by G's order", ("H", "sort turns")),
    )
    no_test = "The chords are the proof, so G's order needs no test of its own."
    close = (
        Line("", "Lead the moved chords back", ("wind",)),
        Line("", "Compare crossings and edges", ("verify",), remark=no_test * (not is_tested)),
    )
    ranks = Procedure("", "Place each vertex on two lines", bounds.RANKS, outline.RANKS)
    procedures = (
        outline.DECOMPOSE,
        outline.orient(False),
        *[outline.TRANSITIVITY] * is_tested,
        Procedure("Switch", "Cut the ring along one chord", bounds.RING, switch),
        outline.DECOMPOSE.under("H", "Decompose H"),
        outline.orient(True).under("H", "Orient H's complement"),
        ranks.under("H", "Diagram of H"),
        Procedure("Chords", "Close the ring again", bounds.RING, close),
    )
    return Outline(procedures, bounds.circular(is_tested))


class CircularLesson(RecognitionLesson):
    algorithm = "circular-permutation"
    shapes = "chords"
    families = PERMUTATION_GRAPHS
    classes = (GraphClass("Circular permutation", "The crossings of chords between two circles"),)
    problem = (
        "Draw each vertex as a chord between two circles, so that just the neighbours cross. "
        "Cutting the ring open leaves a permutation graph."
    )
    title = "Circular permutation graphs"
    question = (
        "Can each vertex be a chord between two circles, so that two chords cross just if their "
        "vertices are adjacent?"
    )
    obvious = (
        "Try the orders on both circles, and both ways round for each chord. There are "
        "exponentially many."
    )
    plan = "Direct the edges transitively, cut the ring open, solve it flat, and close it again."
    terms = (*terms.ORIENTING, terms.RANK, terms.RING_CHORD, terms.TRIPLE, terms.FORCING_CHAIN)
    questions = (
        *ApplicationLesson.questions,
        application_questions.SWITCHED,
        application_questions.LEFT_OF,
    )
    watch: ClassVar = {
        "c6": "Segments between two lines cannot give this cycle, but in a ring it can close up.",
        "long-claw": "A comparability graph, but H is no permutation graph.",
        "c5": "Switching turns C5 into a permutation graph, so a diagram of H is not enough.",
    }
    outline = _outline(is_tested=True)

    @classmethod
    def outline_for(cls, pivots: str) -> Outline:
        return _outline(is_tested=pivots not in LINEAR)

    def own_reason(self, frame: Frame) -> Reason:
        is_tested = self.pivots not in LINEAR
        if frame.path[0] == "H" and frame.path[-1] != "sort turns":
            return application_reasons.ranks(self.graph_at(frame), frame, is_tested)
        return application_reasons.ring(frame, is_tested)

    def own_idea(self, frame: Frame) -> Idea:
        if frame.path[0] == "H":
            return application_ideas.ranks(
                self.graph_at(frame), frame["H_order"], frame["co_order"]
            )
        draw = (
            application_ideas.switching if frame.path == ("switch",) else application_ideas.winding
        )
        return draw(self.G, self.pivots)

    def example(self) -> Panel:
        return as_example(
            rings(example_stage("ab bc cd"), [1, 0, 3, 2], [0, 2, 1, 3]), "the path a–b–c–d"
        )

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = super().graph_at(frame)
        return switched(G, frame) if frame.path[0] == "H" else G

    def view(self, frame: Frame) -> View:
        G, step = self.graph_at(frame), frame.path[-1]
        if step == "switch":
            return switch_view(self.G, switched(self.G, frame), frame.about["vertex"])
        if step == "sort turns":
            return View(*whole_order(G, frame["H_order"], False))
        if frame.path[0] == "H":
            return RanksChapter(G, "H_order").view(frame)
        drawing = in_hues(G)
        if step == "wind":
            drawing.badges = {
                v: f"{turn:+} turn" for v, turn in enumerate(frame["turn"].tolist()) if turn
            }
        side = rings(G, frame["inner"].tolist(), frame["outer"].tolist())
        if fault := frame.about.get("fault"):
            mark_fault(drawing, fault)
        elif step == "verify":
            side = with_edges_and("crossing", side, frame)
        return View(drawing.panel(note="Hover over a vertex to find its chord."), side)

    def story(self, frame: Frame) -> Story:
        G, step, turn = self.graph_at(frame), frame.path[-1], frame["turn"]
        cut = np.flatnonzero(turn).tolist()
        v = G.labels[int(self.G.graph.adjacent.sum(axis=1).argmin())]
        if step == "switch":
            text = (
                f"{v} has the fewest neighbours: {G.vertices(cut)}. Their chords move, so "
                "between them and all other vertices, edges and non-edges swap. That gives a "
                "graph H."
                if cut
                else f"{v} has no neighbour, so no chord has to move. The graph H is G itself."
            )
            return Story(text, ("turn", "H_first", "H_head"))
        if step == "sort turns":
            return Story(
                f"In G's order, the successors of {v} move to the front and its predecessors to "
                f"the back. That order directs H: {G.walk(frame['H_order'], ', ')}.",
                ("turn", "order", "H_order"),
            )
        if step == "wind":
            back = f" The moved chords, {G.vertices(cut)}, each go once round the ring again."
            return Story(
                "The two lines of H's diagram close into circles." + back * bool(cut),
                ("inner", "outer", "turn"),
            )
        refuted = "G has no ring of chords" * (self.pivots in LINEAR)
        return RanksChapter(G, "H_order", refuted).story(frame)

    def last_test(self, frame: Frame, result: dict[str, Any]) -> Ending:
        if frame.path == ("transitivity",):
            return TransitivityChapter(self.G, False).ending(frame, NO)
        if not result["member"] and frame.path == ("verify",):
            story = Story(self.shortly(result["reason"]), ("inner", "outer"))
            return Ending(self.view(frame), story, Verdict(False, NO))
        if not result["member"]:
            return Ending(self.view(frame), self.story(frame), Verdict(False, NO))
        text = crossings(frame, "chords")
        return Ending(
            self.view(frame),
            Story(text, ("inner", "outer")),
            Verdict(True, "Yes: a circular permutation graph"),
        )
