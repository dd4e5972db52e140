"""The lesson on comparability graphs."""

from typing import Any

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.certificates import order_view
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import class_drawing
from ...pictures.graph_view import plain_graph
from ...scene.model import Verdict
from ...teaching.endings import forcing_ending
from ...teaching.lesson import Approach, Ending, Frame, Lesson, Story, View
from . import outline, terms
from .axis_names import named_for
from .classes import COMPARABILITY
from .count_view import count_view, equals, product
from .multiplexes import multiplexes
from .programs import rule_picture

YES = Verdict(True, "Yes: a comparability graph")
NO = Verdict(False, "Not a comparability graph")


class ComparabilityLesson(Lesson):
    """The option `multiplex` gives the number of the multiplex to show as supervertices, and
    `why=comparability` ends the run on the evidence for that class."""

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
    terms = terms.COMPARABILITY
    purposes = outline.PURPOSES
    outline = outline.COMPARABILITY

    def opening(self) -> tuple[View, str]:
        question = (
            "Can the edges of G be directed transitively, so that x→y→z always comes with x→z? "
            "If so, G is a comparability graph, and we also ask in how many ways."
        )
        return View(plain_graph(self.G), rule_picture(self.G)), question

    def approach(self) -> Approach:
        return Approach(
            "Direct one edge, follow all that it forces, remove those edges, and repeat. Each turn "
            "works on what the last one left, so the turns cannot run at once.",
            "Find all groups of edges that force each other at once, and let one simple rule "
            f"direct every group. That takes {self.outline.bound.ours}, for largest degree δ.",
        )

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
