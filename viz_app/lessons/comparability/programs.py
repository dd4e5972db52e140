"""The steps outside Algorithms 1 to 4: loading the graph, and building its complement."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, plain_graph, without_arc_refs
from ...pictures.openings import the_rule
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.preparation import Prepare
from ...teaching.step import Step, asks
from ...words import counted
from . import bounds
from .blocks import THREE
from .colours import colours_ahead
from .decomposition import THREE_KINDS
from .small_drawings import highlighted, without_legend
from .spans import SMALL


def rule_picture(G: DrawnGraph) -> Panel:
    return replace(the_rule(G), title="Two edges whose far ends are not adjacent", note="")


class PrepareArcs(Prepare[Lesson]):
    def side_picture(self) -> Panel:
        return rule_picture(self.G)

    def reason(self) -> Reason:
        G = self.G
        if G.m == 0:
            why = "Only arcs can force each other. With none, there is nothing to look for in G."
            return Reason(why, "The degrees meet in pairs, so each round halves the candidates.")
        degree = int(self.frame["max_degree"])
        return Reason(
            "Next, each arc is tried against every neighbour of the vertex that it leaves, all at "
            "once. The largest degree says how many processors an arc needs for that: "
            f"δ = {degree}.",
            "Every arc finds its reverse at once, and the degrees meet in pairs, so each round "
            "halves the candidates for the largest.",
            f"G has {2 * G.m:,} arcs, and at most {degree} out of any vertex.",
        )

    @asks("largest degree")
    def largest_degree(self) -> Question | None:
        G, degree = self.G, self.frame["degree"]
        largest = np.flatnonzero(degree == self.frame["max_degree"]).tolist()
        if len(largest) == G.n:
            return None

        def why(v: int) -> str:
            return (
                f"{G.labels[v]} has {counted(degree[v], 'neighbour')}; the most is {degree.max()}."
            )

        everyone = vertex_choices(G, range(G.n))
        return Question(
            "Which vertices decide how many processors each arc will get?",
            "An arc is tried against every arc with the same tail, so the largest degree decides.",
            everyone.labels,
            (everyone.answer(largest, why, why),),
            None,
            plain_graph(G),
        )


class PrepareDecomposition(PrepareArcs):
    def side_picture(self) -> Panel:
        return THREE_KINDS


class BuildComplement(Step[Lesson]):
    """In this step, `self.G` is already the complement and `self.lesson.G` is the input graph."""

    path = ("complement", "build")
    title = "Build its matrix and its lists"
    remark = "The paper takes the complement as given."

    def view(self) -> View:
        # The arcs in memory are now those of the complement.
        return View(without_arc_refs(plain_graph(self.lesson.G)), plain_graph(self.G))

    def narration(self) -> Story:
        m = self.G.m
        then = "The same search now runs on it." if m else "So there is nothing to search."
        return Story(
            f"Edges and non-edges swap places. That gives the complement of G, with "
            f"{counted(m, 'edge')}. {then}",
            ("co_adjacent", "adjacent"),
        )

    def reason(self) -> Reason:
        fast = (
            "One processor for each pair of vertices flips one bit; sums over stretches that "
            "double pack the new arcs in O(log n) rounds."
        )
        if self.G.n == 1:
            return Reason("A module of one vertex has nothing inside it to split.", fast)
        return Reason(
            "A node with no edge between its children has no multiplex in G, so it would be "
            "missed. In the complement its children are joined, and the modules are the same.",
            fast,
            f"The complement has {counted(self.G.m, 'edge')}, and the same modules as G.",
        )

    def idea(self) -> Idea | None:
        G = self.lesson.G
        if G.n == 1:
            return None
        lemma = (
            "The complement turns “sees all” into “sees none”, and the reverse, so every module "
            "stays a module. But where a node's children had no edges between them, they now have "
            "all."
        )
        if G.n > SMALL or G.complement.m == 0:
            return Idea(lemma)
        span = min((c.vertices for c in colours_ahead(G.complement)), key=len)
        name = G.set_name(span)
        return Idea(
            lemma,
            (
                _filled(G, span, f"The module {name} in G"),
                _filled(G.complement, span, "In the complement"),
            ),
        )

    @asks("complement")
    def neighbours_in_complement(self) -> Question | None:
        """Ask about a vertex that sees about half of the others."""
        G, opposite = self.lesson.G, self.frame["co_adjacent"]
        v = int(np.abs(2 * opposite.sum(axis=1) - G.n + 1).argmin())
        if G.m == 0 or not opposite[v].any():
            return None

        def why(u: int) -> str:
            edge = G.walk(sorted((u, v)), "–")
            return (
                f"G lacks {edge}, so it appears."
                if opposite[v, u]
                else f"G has {edge}, so it goes."
            )

        others = vertex_choices(G, (u for u in range(G.n) if u != v))
        return Question(
            f"Which vertices will be neighbours of {G.labels[v]} in the complement?",
            "The complement has exactly the edges that G lacks.",
            others.labels,
            (others.answer(np.flatnonzero(opposite[v]).tolist(), why, why),),
            self.lesson.outline.find(("G", THREE, "enter")),
            highlighted(G, [v]),
        )


def _filled(G: DrawnGraph, vertices: Collection[int], title: str) -> Panel:
    return without_legend(
        Drawing(G, EDGE, dict.fromkeys(vertices, Style("green", 0.35, 2.4))), title
    )


COMPLEMENT = Procedure(
    "Complement", "Swap edges and non-edges", bounds.COMPLEMENT, (BuildComplement.line(),)
)
