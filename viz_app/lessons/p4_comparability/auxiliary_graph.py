"""Steps 1 to 5 of COMPUTE_TRO_P4C, which build the graph Ĝ of the arcs and find its components."""

import numpy as np

from algorithms.certificates.p4 import p4_through
from algorithms.pram import INFINITY, NONE
from algorithms.pram.memory import Values

from ...pictures.arc_graph import ArcGraph, Phase, arc_graph_view
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...pictures.openings import rule_view
from ...scene.model import Panel
from ...scene.question import Question
from ...teaching.asking import edges_of, far_ends, graph_around, meet, other_edges
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .components import ARBITRARY, P4Step, p4_components
from .lemma_drawings import IN_A_ROW, draw_lemma, names_or_example, p4_at
from .levels_tree import P3

TRO = "COMPUTE_TRO_P4C"


class ArcGraphStep(P4Step):
    """A step of COMPUTE_TRO_P4C, which shows G beside the graph Ĝ of its arcs."""

    def draw_hat(
        self,
        phase: Phase,
        components: tuple[EdgeClass, ...] = (),
        selected: Values | None = None,
        offer: Values | None = None,
        before: Values | None = None,
    ) -> Panel:
        """Draw Ĝ with its current labels. The arguments are those of `arc_graph_view`."""
        G, frame = self.G, self.frame
        hat = _hat(G, frame["M"], frame["arc"])
        return arc_graph_view(G, hat, phase, frame["Ĉ"], components, selected, offer, before)


class MakeArcGraph(ArcGraphStep):
    path = (TRO, "1")
    number = "1"
    title = "Make a graph Ĝ of the arcs"

    def view(self) -> View:
        return View(plain_graph(self.G), self.draw_hat("vertices"))

    def narration(self) -> Story:
        G = self.G
        return Story(
            f"A new graph Ĝ gets {counted(2 * G.m, 'vertex')}, one for each way to direct an edge "
            f"of G: the edge {G.edge_name(0)} gives {G.arc_list([0, G.reverse[0]])}.",
            ("Ĝ",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Following forced arcs one by one is slow. In Ĝ it becomes a search for connected "
            "components, which many processors can do together.",
            f"{self.processors}, one for each arc and vertex, clear the lists of neighbours in Ĝ.",
        )

    def idea(self) -> Idea:
        names, where = names_or_example(
            self.G, p4_at(self.G, self.lesson.root) or self.lesson.p4, "xvyw"
        )
        a, b, c, d = names
        arcs = [f"{x}→{y}" for x, y in ((a, b), (c, b), (c, d), (b, a), (b, c), (d, c))]
        places = "0:0,10* 1:95,10* 2:190,10* 3:0,65 4:95,65 5:190,65"
        return Idea(
            f"In the P4 {'–'.join(names)}, choosing {arcs[0]} forces {arcs[1]}, which forces "
            f"{arcs[2]}. Make each arc a vertex of a second graph, and join arcs that force each "
            "other. A connected component there is all that follows from one choice.",
            (
                draw_lemma(f"{where}: one way to alternate", IN_A_ROW, "0»1 2»1 2»3", names),
                draw_lemma(
                    "As vertices: that way, and its reverse", places, "0=1 1=2 3-4 4-5", arcs
                ),
            ),
        )


class JoinForcedArcs(ArcGraphStep):
    path = (TRO, "2")
    number = "2"
    title = "Join arcs that force each other"

    def view(self) -> View:
        if not self.frame["M"].any():
            return View(plain_graph(self.G), self.draw_hat("edges"))
        drawing = Drawing(self.G, EDGE)
        drawing.mark_path(self._first_p3(), EdgeStyle(P3, arrow=False))
        main = drawing.panel(note="One of the P3s, each of which gives Ĝ two edges.")
        return View(main, self.draw_hat("edges"))

    def _first_p3(self) -> tuple[int, int, int]:
        yx, z = divmod(int(self.frame["M"].argmax()), self.G.n)
        y, x = self.G.arcs[yx]
        return x, y, z

    def narration(self) -> Story:
        G, M = self.G, self.frame["M"]
        if not M.any():
            return Story("G has no P4, so no arc forces another and Ĝ gets no edges.", ("Ĝ",))
        x, y, z = self._first_p3()
        return Story(
            f"The P3 {G.walk((x, y, z), '–')} lies in a P4, so Ĝ joins {G.walk((x, y))} to "
            f"{G.walk((z, y))}, and {G.walk((y, x))} to {G.walk((y, z))}. All such P3s give it "
            f"{counted(int(M.sum()), 'edge')}.",
            ("Ĝ",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Two edges in a row of a P4 must both point at their shared vertex, or both away. So "
            "choosing one arc fixes its whole component of Ĝ.",
            f"{self.processors}, one for each arc and vertex, add the edges for their own P3, if "
            "it is in M.",
        )

    @asks("P4 forcing")
    def which_edges_are_forced(self) -> Question | None:
        """Ask about an arc of greatest degree in Ĝ."""
        G, hat, adjacent = self.G, self.frame["Ĝ"], self.G.graph.adjacent
        arc = int((hat != NONE).sum(axis=1).argmax())
        forced = [b for b in hat[arc].tolist() if b != NONE]
        if not forced:
            return None

        def p3(a: int) -> list[int]:
            mine, other = {*G.arcs[arc]}, {*G.arcs[a]}
            return [*mine - other, *mine & other, *other - mine]

        def why(a: int) -> str:
            p4 = p4_through(adjacent, *p3(a)) or []
            return (
                f"The P4 {G.walk(p4, '–')} must alternate, so {G.arc_name(arc)} forces "
                f"{G.arc_name(a if a in forced else G.reverse[a])}."
            )

        def why_not(a: int) -> str:
            if not meet(G, arc, a):
                return f"{G.edge_name(a)} shares no end with {G.arc_name(arc)}."
            x, _, z = path = p3(a)
            if adjacent[x, z]:
                return f"{G.walk(path, '–')} is no P3: it has the chord {far_ends(G, arc, a)}."
            return f"{G.walk(path, '–')} is a P3, but no vertex extends it to a P4."

        others = other_edges(G, arc)
        return Question(
            f"Which edges get a direction directly from the arc {G.arc_name(arc)}?",
            "Ĝ joins two arcs if they force each other: their edges make a P3 that lies in a P4.",
            others.labels,
            (others.answer(edges_of(G, forced), why, why_not),),
            self.lesson.outline.find(MakeArcGraph.path),
            graph_around(G, arc, arrow=True),
            rule_view(G, "P4", None, "><>", forbidden=">><"),  # a P4 of G could be the answer
        )


class MergingStep(ArcGraphStep):
    """A part of step 3, which finds the components of Ĝ by merging groups of its vertices."""

    stand_in = bounds.HOOKING

    @property
    def groups(self) -> str:
        """The number of groups, as in "4 groups"."""
        label = self.frame["Ĉ"]
        return counted(int((label == np.arange(len(label))).sum()), "group")

    def in_iteration(self, text: str) -> Story:
        return Story(f"Iteration {self.frame.iteration}: {text}", ("Ĉ", "offer"))


class StartGroups(MergingStep):
    path = (TRO, "3", "components", "start")
    number = "3"
    title = "Start with lone arcs; repeat:"

    def view(self) -> View:
        return View(plain_graph(self.G), self.draw_hat("merging"))

    def narration(self) -> Story:
        return Story(
            f"The search for the components of Ĝ begins. Each of its {2 * self.G.m:,} "
            "vertices is a group of its own, with itself as its leader and label.",
            ("Ĉ",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Arcs in one component of Ĝ stand or fall together. Groups will merge along the edges "
            "of Ĝ until each component is one group with one label.",
            f"{self.processors}, one for each vertex of Ĝ, write their own label.",
        )


class LookForGroups(MergingStep):
    path = (TRO, "3", "components", "look")
    title = "Look for other groups"
    indent = 1

    def view(self) -> View:
        offer = self.frame["offer"] if self.frame.ends_step else None
        return View(plain_graph(self.G), self.draw_hat("merging", offer=offer))

    def narration(self) -> Story:
        G, offer = self.G, self.frame["offer"]
        seeing = np.flatnonzero(offer != INFINITY)
        if len(seeing) == 0:
            return self.in_iteration(
                "no vertex of Ĝ sees a label other than its own, so the search ends with "
                f"{self.groups}."
            )
        a = int(seeing[0])
        return self.in_iteration(
            f"now {counted(len(seeing), 'vertex')} of Ĝ see a neighbour with another label, and "
            f"note the least such label. For {G.arc_name(a)} that is {G.arc_name(offer[a])}."
        )

    def reason(self) -> Reason:
        why = (
            "An edge of Ĝ between two labels shows two groups that belong to one component. Taking "
            "the least label is a rule that needs no discussion between processors."
        )
        if (self.frame["offer"] == INFINITY).all():
            why = (
                "No edge of Ĝ joins two groups, and groups only ever merged along edges. So the "
                "groups are exactly the components of Ĝ."
            )
        elif self.frame.iteration > 1:
            why = (
                "A component may still be split into several groups, since each hooked onto just "
                "one neighbour. Any edge of Ĝ between two labels shows such a split."
            )
        return Reason(
            why,
            f"Up to {self.processors} look along all edges of Ĝ at once; the labels seen meet in "
            "pairs, in log n rounds.",
        )


class Hook(MergingStep):
    path = (TRO, "3", "components", "hook")
    title = "Merge with one of them"
    indent = 1

    def view(self) -> View:
        return View(plain_graph(self.G), self.draw_hat("merging", before=self.frame.before("Ĉ")))

    def narration(self) -> Story:
        G, label = self.G, self.frame["Ĉ"]
        moved = np.flatnonzero(label != self.frame.before("Ĉ"))
        a = int(moved[0])
        return self.in_iteration(
            "each leader hooks onto the least label that its group saw, as "
            f"{G.arc_name(a)} onto {G.arc_name(label[a])}. Of two that choose each "
            f"other, the smaller stays a leader. {counted(len(moved), 'pointer')} changed."
        )

    def reason(self) -> Reason:
        if self.frame.iteration > 1:
            return self.later_reason()
        return Reason(
            "Every group that has a neighbour merges with at least one other. So the number of "
            "unfinished groups at least halves, and about log n iterations are enough.",
            "Each group is still a single arc, so its leader already knows the least label: all "
            "hook at once, a processor each.",
        )

    def later_reason(self) -> Reason:
        """Give the reason from iteration 2 on, when a group can have several members."""
        return Reason(
            "A whole group moves with its leader, so the unfinished groups at least halve again. "
            "These log n iterations, each with a sort of log² n rounds, give the run its log³ n.",
            "Members may not all write to their leader, so the labels seen are sorted by group, "
            "least first: log n merges of log n rounds.",
        )


class JumpToLeaders(MergingStep):
    path = (TRO, "3", "components", "jump")
    title = "Point at the new leader"
    indent = 1

    def view(self) -> View:
        return View(plain_graph(self.G), self.draw_hat("merging"), shows_primitive=True)

    def narration(self) -> Story:
        return self.in_iteration(
            "after pointer jumping, every vertex of Ĝ points straight at the "
            f"leader of its group. That leaves {self.groups}."
        )

    def reason(self) -> Reason:
        return Reason(
            "Hooking can leave long chains of pointers. Only when all members point straight at "
            "their leader do equal labels mean the same group.",
            f"{self.processors}, one for each vertex of Ĝ, jump together; each round halves every "
            "chain: log n rounds.",
        )


class PairTwins(ArcGraphStep):
    path = (TRO, "4")
    number = "4"
    title = "Pair each group with its reverse"

    def view(self) -> View:
        main = undirected_components(self.G, self.frame["Ĉ"])
        return View(main, self.draw_hat("twins", self.components))

    def narration(self) -> Story:
        G, conflicts = self.G, np.flatnonzero(self.frame["A"])
        if len(conflicts):
            a = int(conflicts[0])
            fact = (
                f"The component of {G.arc_name(a)} is its own twin: it holds "
                f"{G.arc_name(G.reverse[a])} too."
            )
        elif self.components:
            c = self.components[0]
            fact = (
                f"The edges of two twins form a P4-component of G: {c.name} has {c.edge_list(G)}."
            )
        else:
            fact = "Here every component is a single arc, and its twin is the reverse arc."
        return Story(f"Reversing all arcs of a component of Ĝ gives its twin. {fact}", ("Ĉ", "A"))

    def reason(self) -> Reason:
        return Reason(
            "If one arc forces another, then its reverse forces the other's reverse. So the "
            "components of Ĝ mirror each other: twins are the two ways to direct the same edges.",
            f"{self.processors}, one for each arc: a leader finds its twin by reading the label of "
            "its own reverse.",
        )


class RejectOwnTwin(ArcGraphStep):
    path = (TRO, "5")
    number = "5"
    title = "Answer no if they are the same"

    def view(self) -> View:
        main = undirected_components(self.G, self.frame["Ĉ"])
        return View(main, self.draw_hat("verdict", self.components))

    def narration(self) -> Story:
        label = self.frame["Ĉ"]
        return Story(
            f"Ĝ has {len(set(label.tolist())):,} components, and none is its own twin: "
            "no arc is connected to its reverse.",
            ("A",),
        )

    def reason(self) -> Reason:
        why = (
            "A component that is its own twin would force an edge both ways, and the answer would "
            "be no. Without one, all P4s can alternate together."
        )
        if self.frame.result:
            why = (
                "Each link of the chain is forced by a P4, and holds just as well backwards. So "
                "either direction of the first edge forces the other, and some P4 must fail to "
                "alternate."
            )
        return Reason(
            why,
            f"The leaders' answers merge in pairs, on up to {self.processors}; each round halves "
            "them: log n rounds.",
        )


@cached_until_changed
def undirected_components(G: DrawnGraph, label: Values) -> Panel:
    components = p4_components(G, label)
    note = f"{counted(len(components), 'P4-component')}, not counting edges in no P4."
    return class_drawing(G, components, ARBITRARY).panel(note=note)


@cached_until_changed
def _hat(G: DrawnGraph, M: Values, arc: Values) -> ArcGraph:
    yx, z = np.nonzero(M)
    pairs = np.column_stack([yx, arc[G.graph.tails[yx], z]])
    pairs = pairs[pairs[:, 0] < pairs[:, 1]]
    return ArcGraph(G, "Ĝ", np.vstack([pairs, np.array(G.reverse)[pairs]]), by_size=True)
