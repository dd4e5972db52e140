"""The lesson on circular permutation graphs."""

from dataclasses import replace
from typing import ClassVar

import numpy as np

import algorithms

from ...graphs.generators import PERMUTATION_GRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import as_example, example_graph
from ...pictures.graph_view import EDGE, Drawing
from ...pictures.ideas import MOST_THINGS
from ...scene.model import Panel
from ...scene.question import Question
from ...teaching.asking import SUBJECT, vertex_choices
from ...teaching.lesson import Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from . import bounds, terms
from .arcs import mark_fault, whole_order
from .checking import with_edges_and
from .hues import in_hues
from .permutation import RANKS, describe_crossings
from .rings import rings
from .steps import SequentialStep
from .switching import switch_view, switched
from .transitivity import TRANSITIVITY
from .witnesses import RecognitionLesson

MOST_CHORDS = 7  # in the small rings of a lemma


class RingStep(SequentialStep):
    """A step before or after the diagram of the switched graph H."""

    @property
    def moved(self) -> list[int]:
        """The vertices whose chords are led the other way round the ring."""
        moved: list[int] = np.flatnonzero(self.frame["turn"]).tolist()
        return moved

    @property
    def chosen_name(self) -> str:
        """The name of the vertex along whose chord the ring is cut."""
        return self.G.labels[int(self.lesson.G.graph.adjacent.sum(axis=1).argmin())]

    def ring(self) -> Panel:
        return rings(self.G, self.frame["inner"].tolist(), self.frame["outer"].tolist())

    def two_rings(self, of_g: str) -> tuple[Panel, ...]:
        """Draw the chords that the run will find for G and H, or else those of a small cycle."""
        G, pivots = self.G, self.lesson.rule.name

        def chords(source: DrawnGraph) -> list[list[int]]:
            result = algorithms.run(
                "circular-permutation", source.document.input, pivots=pivots
            ).result
            return list(result.get("chords", {}).values())

        def drawn(
            source: DrawnGraph, found: list[list[int]], first: str, prefix: str
        ) -> tuple[Panel, ...]:
            inner, outer = zip(*found, strict=True)
            free = source.labels[int(source.graph.adjacent.sum(axis=1).argmin())]
            pair = (first, outer), (f"H: nothing crosses {free}", [k % source.n for k in outer])
            return tuple(replace(rings(source, inner, ends), title=prefix + t) for t, ends in pair)

        if own := G.n <= MOST_CHORDS and chords(G):
            drawings = drawn(G, own, of_g, "")
            if all(len(drawing.things) <= MOST_THINGS for drawing in drawings):
                return drawings
        cycle = example_graph("a-b b-c c-d d-a")
        return tuple(
            as_example(d, "a cycle") for d in drawn(cycle, chords(cycle), "a ring", "Example: ")
        )


class Switch(RingStep):
    path = ("switch",)
    title = "Move the chords that cross it: a graph H"
    remark = "The paper only cites this application, from Sritharan."

    def view(self) -> View:
        return switch_view(self.G, switched(self.G, self.frame), self.frame.about["vertex"])

    def narration(self) -> Story:
        v, cut = self.chosen_name, self.moved
        text = (
            f"{v} has the fewest neighbours: {self.G.vertices(cut)}. Their chords move, so "
            "between them and all other vertices, edges and non-edges swap. That gives a "
            "graph H."
            if cut
            else f"{v} has no neighbour, so no chord has to move. The graph H is G itself."
        )
        return Story(text, ("turn", "H_first", "H_head"))

    def reason(self) -> Reason:
        return Reason(
            "A chord that is led the other way round crosses just those unmoved chords that it "
            "missed. Now none crosses the chosen one, so the ring can be cut there and laid flat.",
            "The least degree is at most 2m/n, so at most 2m pairs can swap: O(n + m).",
        )

    def idea(self) -> Idea:
        return Idea(
            "Pick a chord, and lead all that cross it the other way round the ring. Then nothing "
            "crosses it, and a cut along it leaves segments between two lines. Their graph H can "
            "be had from G alone.",
            self.two_rings("a look ahead: the chords of G"),
        )

    @asks("switched")
    def ask_neighbours_in_h(self) -> Question | None:
        frame = self.frame
        G, v, moved = self.G, frame.about["vertex"], frame["turn"] != 0
        if not moved.any():
            return None
        u = int(moved.argmax())
        in_h = switched(G, frame).graph.adjacent[u]

        def reason(w: int) -> str:
            pair = f"The {'non-' * (not G.graph.adjacent[u, w])}edge {G.walk((u, w), '–')}"
            return (
                f"{pair} {'stays, since both move' if moved[w] else 'flips, since just one moves'}."
            )

        candidates = vertex_choices(G, (w for w in range(G.n) if w != u))
        badges = dict.fromkeys(np.flatnonzero(moved).tolist(), "moves")
        return Question(
            f"The chords that cross {G.labels[v]} move. Which neighbours will {G.labels[u]} have "
            "in H?",
            "Between a moved vertex and an unmoved one, edge and non-edge swap. All else stays.",
            candidates.labels,
            (candidates.answer(np.flatnonzero(in_h).tolist(), reason, reason),),
            None,
            Drawing(G, EDGE, {u: SUBJECT}, badges=badges).panel(),
        )


class SortByTurns(RingStep):
    path = ("H", "sort turns")
    title = "Direct H's edges by G's order"

    def view(self) -> View:
        return View(*whole_order(self.G, self.frame["H_order"], False))

    def narration(self) -> Story:
        v = self.chosen_name
        return Story(
            f"In G's order, the successors of {v} move to the front and its predecessors to "
            f"the back. That order directs H: {self.G.walk(self.frame['H_order'], ', ')}.",
            ("turn", "order", "H_order"),
        )

    def reason(self) -> Reason:
        is_tested = not self.lesson.rule.is_linear
        return Reason(
            "A moved chord leaves at one end of the order and comes back at the other. If G's "
            "order is transitive, so is this one for H, and it takes no pivots.",
            "Each vertex drops into one of three bins: first, middle or last, in O(n).",
            f"G has a ring of chords {'just' if is_tested else 'only'} if H has segments between "
            "two lines. H's edges are directed already.",
        )


class Wind(RingStep):
    path = ("wind",)
    title = "Lead the moved chords back"

    def view(self) -> View:
        drawing = in_hues(self.G)
        drawing.badges = {v: f"{self.frame['turn'][v]:+} turn" for v in self.moved}
        return View(drawing.panel(note="Hover over a vertex to find its chord."), self.ring())

    def narration(self) -> Story:
        cut = self.moved
        back = f" The moved chords, {self.G.vertices(cut)}, each go once round the ring again."
        return Story(
            "The two lines of H's diagram close into circles." + back * bool(cut),
            ("inner", "outer", "turn"),
        )

    def reason(self) -> Reason:
        is_tested = not self.lesson.rule.is_linear
        return Reason(
            "Leading a chord the other way round a second time undoes the change. So the crossings "
            "of H turn back into those of G"
            + ("." if is_tested else ", if its order was transitive, as the check will tell."),
            "One addition for each vertex: O(n).",
        )

    def idea(self) -> Idea:
        return Idea(
            "Bend the two lines of H into circles: no crossing changes. Then move the outer end of "
            "each moved chord once round the ring. Against the unmoved chords, it swaps crossing "
            "and missing again.",
            self.two_rings("the chords of G")[::-1],
        )


class CheckChords(RingStep):
    path = ("verify",)
    title = "Compare crossings and edges"

    def view(self) -> View:
        drawing, side = in_hues(self.G), self.ring()
        if fault := self.frame.about["fault"]:
            mark_fault(drawing, fault)
        else:
            side = with_edges_and("crossing", side, self.frame)
        return View(drawing.panel(note="Hover over a vertex to find its chord."), side)

    def narration(self) -> Story:
        is_wrong = self.frame.about["fault"]
        text = self.explain_failure() if is_wrong else describe_crossings(self.frame, "chords")
        return Story(text, ("inner", "outer"))

    def reason(self) -> Reason:
        return Reason(
            "If any ring fits G, its order is transitive, and these steps find one. So one wrong "
            "pair means that none does."
            if self.frame.about["fault"]
            else "Anyone can count the crossings and compare them with G. So the picture proves "
            "the answer, however it was found.",
            "Sorting lists the crossings of the unmoved chords, up to the first that is no edge, "
            "and at most 2m pairs have a moved one: O(n + m).",
        )


class CircularLesson(RecognitionLesson):
    algorithm = "circular-permutation"
    shapes, noun = "chords", "a circular permutation graph"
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
    watch: ClassVar = {
        "c6": "Segments between two lines cannot give this cycle, but in a ring it can close up.",
        "long-claw": "A comparability graph, but H is no permutation graph.",
        "c5": "Switching turns C5 into a permutation graph, so a diagram of H is not enough.",
    }

    @classmethod
    def make_outline(cls) -> Outline:
        rule, switch = cls.rule, (Switch.line(), SortByTurns.line())
        no_test = "The chords are the proof, so G's order needs no test of its own."
        close = (Wind.line(), CheckChords.line(remark=no_test * rule.is_linear))
        ranks = Procedure("", "Place each vertex on two lines", bounds.RANKS, RANKS)
        procedures = (
            *rule.preparing(),
            rule.orienting(False),
            *[TRANSITIVITY] * (not rule.is_linear),
            Procedure("Switch", "Cut the ring along one chord", bounds.RING, switch),
            *rule.preparing_switched(),
            rule.orienting(True).under("H", "Orient H's complement"),
            ranks.under("H", "Diagram of H"),
            Procedure("Chords", "Close the ring again", bounds.RING, close),
        )
        return rule.outline(procedures, bounds.circular(is_tested=not rule.is_linear))

    def example(self) -> Panel:
        return as_example(
            rings(example_graph("a-b b-c c-d"), [1, 0, 3, 2], [0, 2, 1, 3]), "the path a–b–c–d"
        )

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = super().graph_at(frame)
        if frame.path[0] == "H":
            G = switched(G, frame)
            self.rule.name_values(G, frame)
        return G
