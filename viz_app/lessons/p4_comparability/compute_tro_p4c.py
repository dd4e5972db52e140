"""The procedure COMPUTE_TRO_P4C, which finds the P4-components and directs each by itself.

Its steps 1 to 5 are in `auxiliary_graph.py`.
"""

from itertools import pairwise

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...scene.model import Panel
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Reason, Story, View
from ...teaching.outline import Procedure
from ...words import agree, counted, listing
from . import bounds
from .auxiliary_graph import (
    TRO,
    ArcGraphStep,
    Hook,
    JoinForcedArcs,
    JumpToLeaders,
    LookForGroups,
    MakeArcGraph,
    PairTwins,
    RejectOwnTwin,
    StartGroups,
    undirected_components,
)
from .components import Flips, find_cycle, flip_choice, free_edges, oriented_drawing, p4_components


class SelectionStep(ArcGraphStep):
    """A step from 6 on, which shows the selected twins and lets the user flip a component."""

    def main_picture(self) -> Panel:
        return _oriented_components(
            self.G, self.frame["Ĉ"], self.frame["oriented"], self.lesson.flips
        )

    def side_picture(self) -> Panel:
        selected = _selected(self.G, self.frame["Ĉ"], self.frame["selected"])
        return self.draw_hat("twins", self.components, selected)

    def view(self) -> View:
        choice = flip_choice(self.G, self.frame["Ĉ"], self.lesson.flips)
        return View(self.main_picture(), self.side_picture(), choice)


class SelectTwins(SelectionStep):
    path = (TRO, "6")
    number = "6"
    title = "Select one of each pair"

    def main_picture(self) -> Panel:
        return undirected_components(self.G, self.frame["Ĉ"])

    def narration(self) -> Story:
        G, label, components = self.G, self.frame["Ĉ"], self.components
        flipped = [c for c in components if c.edges[0] in self.lesson.flips]
        first = (flipped or components)[0].edges[0] if components else 0
        a, b = first, int(label[G.reverse[first]])
        if flipped:
            text = (
                f"Either twin would do. You flipped {listing(c.name for c in flipped)}, so the "
                f"component of {G.arc_name(b)} is selected in place of that of {G.arc_name(a)}."
            )
        else:
            text = (
                "Of each two twins, the one whose leader comes first is selected: the "
                f"component of {G.arc_name(a)} rather than that of {G.arc_name(b)}."
            )
        return Story(text, ("selected", "Ĉ"))

    def reason(self) -> Reason:
        return Reason(
            "Every edge has one arc in each of two twins, so exactly one twin must be taken. No P4 "
            "spans two P4-components, so the P4s alternate whichever twins we take.",
            f"{self.processors}, one for each arc: every leader compares its number with its "
            "twin's.",
        )


class DirectEdges(SelectionStep):
    path = (TRO, "7")
    number = "7"
    title = "Direct G by the selected arcs"

    def narration(self) -> Story:
        if not self.components:
            return Story(
                "Every edge takes the direction of its selected arc. With no P4 in G, all of "
                "them are arbitrary.",
                ("oriented",),
            )
        c = self.components[0]
        arcs = self.G.arc_list(c.arcs(self.G, self.frame["oriented"]))
        return Story(f"The selected arcs direct G: {c.name} gets {arcs}.", ("oriented",))

    def reason(self) -> Reason:
        return Reason(
            "With any arc, the selected twin holds all arcs that it forces. So every P4 "
            "alternates, though nothing has ruled out a directed cycle yet.",
            f"{self.processors}, one for each arc, read their leader's choice; no chain has to be "
            "followed.",
        )


class ReleaseTrivialEdges(SelectionStep):
    path = (TRO, "trivial")
    title = "Release the edges in no P4"
    remark = "The paper says this only in Section 4. Without it, even a triangle could be rejected."

    def side_picture(self) -> Panel:
        if not self.frame.ends_step:
            return super().side_picture()
        components = self.components
        trivial = Bar("in no P4", self.G.m - sum(len(c.edges) for c in components), "muted")
        bars = [trivial, *(Bar(c.name, len(c.edges), c.color) for c in components)]
        return bar_chart("The edges, by P4-component", "Only those in a P4 keep a direction.", bars)

    def narration(self) -> Story:
        return Story(self._outcome(), ("oriented", "first_edge"))

    def _outcome(self) -> str:
        G, oriented = self.G, self.frame["oriented"]
        if not (free := free_edges(G, oriented)):
            return f"All {G.m:,} edges lie in P4s, so each keeps its direction."
        names = listing(map(G.edge_name, free), 3, len(free))
        lose = agree(
            len(free), "lies in no P4, so it loses its", "lie in no P4, so they lose their"
        )
        cycle = find_cycle(G, self.frame.before("oriented")) if G.is_drawn else None
        if cycle and not all(oriented[G.arc[ends]] for ends in pairwise(cycle)):
            return f"{names} {lose} direction again. That breaks the cycle {G.walk(cycle)}."
        return f"{names} {lose} direction again."

    def reason(self) -> Reason:
        count = counted(len(self.components), "P4-component")
        return Reason(
            "No P4 cares about an edge that lies in none, so its direction was arbitrary. Keeping "
            "it could close a cycle that the other direction avoids.",
            "All arcs at once check their cells of the table M for a P3; the bits merge in pairs, "
            "in log n rounds.",
            f"G has {count}, and every P4 alternates. Cycles are not ruled out yet.",
        )


COMPUTE_TRO_P4C = Procedure(
    TRO,
    "Make every P4 alternate",
    bounds.TRO,
    (
        MakeArcGraph.line(),
        JoinForcedArcs.line(),
        StartGroups.line(),
        LookForGroups.line(),
        Hook.line(),
        JumpToLeaders.line(),
        PairTwins.line(),
        RejectOwnTwin.line(),
        SelectTwins.line(),
        DirectEdges.line(),
        ReleaseTrivialEdges.line(),
    ),
    "Group the forced arcs",
)


@cached_until_changed
def _selected(G: DrawnGraph, label: Values, selected: Values) -> Values:
    """Turn a bit for each leader into a bit for each arc."""
    bits: Values = selected[label]
    return bits


@cached_until_changed
def _oriented_components(G: DrawnGraph, label: Values, oriented: Values, flips: Flips) -> Panel:
    note = "Click an arc to flip its component." if p4_components(G, label) else ""
    return oriented_drawing(G, label, oriented, flips).panel(note=note)
