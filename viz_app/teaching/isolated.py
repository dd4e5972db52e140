"""Support for the form of a lesson whose algorithm first drops the isolated vertices."""

from dataclasses import replace

import networkx as nx

from algorithms.primitives.graph import GIVEN

from ..pictures.drawn_graph import DrawnGraph
from ..pictures.graph_view import plain_graph
from ..pictures.machine.memory_view import input_view
from ..words import agree, counted
from .lesson import Lesson, Story, View
from .preparation import Prepare


class WithoutIsolated(Lesson):
    """A lesson that shows all of G in round 0, and then only the vertices that have an edge."""

    def set_up(self) -> None:
        whole = self.whole = self.G
        self.isolated = list(nx.isolates(self.document.graph)) if whole.m else []
        if self.isolated:
            graph = self.document.graph.copy()
            graph.remove_nodes_from(self.isolated)
            self.G = DrawnGraph(replace(self.document, graph=graph), self.max_vertices)
            self.G.meanings, self.G.given_arcs = whole.meanings, whole.arcs
            self.G.lacks_isolated = True
            gone = {("root", str(v)) for v in self.isolated}
            self.options = dict(pair for pair in self.options.items() if pair not in gone)
        self.G.namers[GIVEN] = lambda v: (whole.labels[v], ())
        super().set_up()

    def opening(self) -> tuple[View, str]:
        view, question = super().opening()  # type: ignore[safe-super]
        if self.isolated:
            given = input_view(self.whole, with_lists=True, is_sequential=False)
            view = view._replace(main=plain_graph(self.whole), strip=given)
        return view, question


class DropIsolated(Prepare[WithoutIsolated]):
    """The first step of such a lesson. List it as a base before the lesson's own `Prepare`."""

    title = "Drop isolated vertices; number the arcs; find the largest degree"

    def narration(self) -> Story:
        G, count = self.G, len(self.lesson.isolated)
        if not count:
            return super().narration()
        return Story(
            f"{counted(count, 'vertex')} {agree(count, 'has', 'have')} no edge to "
            f"direct. From now on, all steps are about the other {G.n:,} alone. These "
            f"have {counted(2 * G.m, 'arc')}, edges with a direction, and degrees up to "
            f"{self.frame['max_degree']}.",
            ("degree", "reverse"),
        )
