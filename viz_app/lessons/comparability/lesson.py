"""The lesson on comparability graphs."""

from dataclasses import replace
from typing import Any

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.certificates import order_view
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import class_drawing
from ...pictures.graph_view import plain_graph
from ...pictures.openings import the_rule
from ...scene.model import Panel, Verdict
from ...teaching.endings import forcing_ending
from ...teaching.lesson import (
    Approach,
    Chapter,
    Ending,
    Frame,
    Idea,
    Lesson,
    Reason,
    Story,
    View,
)
from ...teaching.preparation import Preparation
from . import bounds, ideas, outline, questions, reasons, terms
from .chapters import chapter_on, named_for
from .classes import COMPARABILITY
from .count_view import count_view, equals, product
from .multiplexes import multiplexes

YES = Verdict(True, "Yes: a comparability graph")
NO = Verdict(False, "No: not a comparability graph")


class ComparabilityLesson(Lesson):
    """Options: `multiplex`, the number of the one to show as supervertices; `why=comparability`, to
    end on the evidence for that class."""

    algorithm = "comparability"
    families = COMPARABILITY_GRAPHS
    classes = (COMPARABILITY,)
    problem = (
        "Direct the edges so that x→y→z always comes with x→z. Find one such orientation and "
        "count them all, or show that there is none."
    )
    rank = 2
    title = "Comparability"
    paper = outline.PAPER
    former_default = "kite"
    samples = ("two-hubs", "kite", "net", "triangle", "diamond", "triangle-and-edge")
    questions = questions.COMPARABILITY
    terms = terms.COMPARABILITY
    purposes = outline.PURPOSES
    outline = outline.COMPARABILITY

    def opening(self) -> tuple[View, str]:
        question = (
            "Can the edges of G be directed transitively, so that x→y→z always comes with x→z? "
            "If so, G is a comparability graph, and we also ask in how many ways."
        )
        return View(plain_graph(self.G), self._rule()), question

    def chapter(self, frame: Frame) -> Chapter:
        if frame.path == ("prepare",):
            return Preparation(self.G, self._rule())
        return chapter_on(self.G, frame.path, self.options)

    def _rule(self) -> Panel:
        return replace(the_rule(self.G), title="Two edges whose far ends are not adjacent", note="")

    def approach(self) -> Approach:
        return reasons.approach(bounds.SIMPLE)

    def reason(self, frame: Frame) -> Reason:
        return reasons.reason(self.G, frame)

    def idea(self, frame: Frame) -> Idea | None:
        return ideas.idea(self.G, frame)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        return named_for(self.G, frame)

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G = self.G
        if not result["member"]:
            cause = "An implication class is its own reverse"
            return forcing_ending(G, result["witness"]["arcs"], cause, NO, ("own_inverse", "class"))
        if G.m == 0:
            text = (
                "The largest degree is 0. G has one orientation, with no arcs, and that is "
                "transitive."
            )
            view = View(plain_graph(G), order_view(G, range(G.n), {}))
            return Ending(view, Story(text, ("degree",)), YES)

        found, sizes = multiplexes(G, frame["multiplex"]), frame["V"].tolist()
        count = result["orientation_count"]
        drawing = class_drawing(
            G, list(found.values()), oriented=frame["marked"], always_named=True
        )
        view = View(
            drawing.panel(note="One of the transitive orientations."),
            count_view(found, frame["N"].tolist(), sizes, count),
        )
        text = (
            "From its N colours, each multiplex finds the number V of its simplex's corners. So G "
            f"has {product(sizes)} {equals(count)} transitive orientations."
        )
        return Ending(view, Story(text, ("V", "N")), YES)
