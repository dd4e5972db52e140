"""Algorithm 3 as the decomposition uses it: it finds nodes in G, and then in the complement."""

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing
from ...pictures.matrices import matrix_view
from ...scene.model import Grid, Panel, Style
from ...scene.shapes import letters
from ...scene.theme import SERIES
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step
from ...words import subscript
from . import bounds
from .blocks import BICONNECTED, BLOCK_STEPS, BRIDGES, THREE, BlockStep, FindBlocks
from .colours import colour_classes
from .multiplexes import FormMultiplexes, ListLeastEdges, MultiplexStep, entered
from .orientation import FindLeastArcs
from .simplices import colours_of, fan, find_outsider, overlap_drawings, simplices_ahead
from .spans import SMALL, module_view, multiplex_color, span_list, span_name


class FindLeastArcsInG(FindLeastArcs):
    path = (THREE, "first")
    remark = ""

    def reason(self) -> Reason:
        return Reason(
            "Each colour of such a triangle joins two supervertices completely, so its least arc "
            "joins their first vertices. The least arcs of colours that must be merged thus form "
            "a triangle too.",
            self.fast,
        )


class ListChosenEdges(ListLeastEdges):
    number, title = "", "List these chosen edges"

    def reason(self) -> Reason:
        return Reason(
            "The colours to be merged make up a multiplex. Their least edges meet in the first "
            "vertices of its supervertices and form a simplex there, so all other edges can be "
            "left aside.",
            self.fast,
        )


class SplitIntoBlocks(Step[Lesson]):
    """One line for all five steps of the search for blocks, whose pictures its rounds show."""

    path = BICONNECTED
    title = "Split them into blocks"
    remark = BRIDGES
    stand_in = bounds.BLOCKS
    fast = (
        "All chosen edges at once hook into a forest, by jumps that halve its paths; one sort, "
        "O(log² n), numbers it to test for cycles."
    )

    def _inner_step(self) -> BlockStep:
        path = self.frame.snapshot.path
        inner = path[path.index(THREE) :][: len(BICONNECTED) + 1]
        return next(step for step in BLOCK_STEPS if step.path == inner)(self.lesson, self.frame)

    def view(self) -> View:
        return self._inner_step().view()

    def narration(self) -> Story:
        return self._inner_step().narration()

    def reason(self) -> Reason:
        return FindBlocks(self.lesson, self.frame).reason()._replace(fast=self.fast)

    def idea(self) -> Idea | None:
        return FindBlocks(self.lesson, self.frame).idea()


class FormNodes(FormMultiplexes):
    def reason(self) -> Reason:
        return Reason(
            "An outsider that sees one of two overlapping modules sees a shared vertex, and so "
            "both: their union is a module. Merging has gone on until nothing partly overlaps it: "
            "it is a node.",
            self.fast,
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "If a module partly overlapped a span, one of its vertices would see the span from "
            "outside in two colours: one within that module, and one that leaves it. Its edges "
            "would close a triangle of three colours and join the block. So a finished block spans "
            "a node."
        )
        if G.n > SMALL:
            return Idea(lemma)
        classes, fans = colour_classes(G, self.frame["colour"]), []
        if len(corners := simplices_ahead(G, classes)[0]) > 2:
            (c,) = colours_of(G, classes, corners[:2])
            fans.append((corners[2], sorted(c.vertices), "Two colours: {} is no node"))
        if found := find_outsider(G, classes):
            fans.append((*found, "One colour: {} is a node"))
        drawings = (
            Panel(title.format(G.set_name(span)), "", tuple(fan(G, classes, x, span)))
            for x, span, title in fans
        )
        return Idea(lemma, tuple(drawings))


class EnterEdges(MultiplexStep):
    path = (THREE, "enter")
    title = "Enter them in a table"
    remark = "Those of the complement are numbered after those of G, to keep them apart."
    fast = "Every arc has a processor, and writes a cell of its own."
    pair = "edge"

    def view(self) -> View:
        G, found = self.G, self.found
        drawing = class_drawing(G, list(found.values()), always_named=True)
        main = module_view(drawing, found[self.shown()])
        return View(main, _table(G, self.frame["M"]), self.choice())

    def narration(self) -> Story:
        G, m = self.G, self.found[self.shown()]
        return Story(
            f"Each {self.pair} of G enters its multiplex in a table. {G.edge_name(m.edges[0])} "
            f"enters {m.name}, which spans {span_name(G, m.vertices)}: the smallest node with both "
            "its ends.",
            ("M",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Forcing never leaves a module, and merging never leaves a node, as nothing partly "
            "overlaps one. So an edge's multiplex spans the smallest node with both its ends.",
            self.fast,
            f"Nodes so far: {self.nodes_from(self.G)}.",
        )

    def nodes_from(self, *graphs: DrawnGraph) -> str:
        """List the distinct sets that the entered multiplexes of these graphs span."""
        spans = (m.vertices for G in graphs for m in entered(G, self.frame["M"]).values())
        return span_list(self.lesson.G, dict.fromkeys(spans), 90)


@cached_until_changed
def _table(G: DrawnGraph, M: Values) -> Panel:
    title, entries = "The table: a multiplex for each pair", M.ravel().tolist()
    if G.n > SMALL:
        return matrix_view(G, title, "", (M != NONE) * 1, Style("ink", meaning="entered"))
    (grid,) = matrix_view(G, title, "", M, Style()).things
    assert isinstance(grid, Grid)
    styles = (Style(width=0), *(Style(multiplex_color(k), 0.3, 0) for k in range(len(SERIES))))
    grid = grid._replace(
        styles=styles,
        shades=letters(np.where(M == NONE, 0, 1 + M % len(SERIES))),
        texts=tuple(f"M{subscript(m + 1)}" * (m != NONE) for m in entries),
    )
    is_full = entries.count(NONE) == G.n
    return Panel(title, "The non-edges of G are still blank." * (not is_full), (grid,))


NODES_FROM_EDGES = Procedure(
    THREE,
    "Merge spans that partly overlap",
    bounds.THREE,
    (
        FindLeastArcsInG.line(),
        ListChosenEdges.line(),
        SplitIntoBlocks.line(),
        FormNodes.line(),
        EnterEdges.line(),
    ),
).under("G", f"{THREE} on G", "Nodes from edges")


# In the steps below, `self.G` is the complement and `self.lesson.G` is the input graph.


class FindLeastArcsInComplement(FindLeastArcsInG):
    fast = (
        "The sort makes log n merges of doubling runs, each of log n rounds of fixed comparisons; "
        "n² arcs only double each log: O(log² n)."
    )
    arcs = "The arcs of the complement"

    def reason(self) -> Reason:
        return Reason(
            "A colour between the children of a parallel node spans just two of them. So colours "
            "may need merging too, and the least arcs again show which.",
            self.fast,
        )

    def idea(self) -> Idea:
        lemma = (
            "In G, merging collected children that are all joined. Here it collects children with "
            "no edges between them: those of a parallel node. With just two children, one colour "
            "spans the node already."
        )
        return Idea(lemma, overlap_drawings(self.G, self.frame["colour"]))


class ListChosenNonEdges(ListChosenEdges):
    arcs = "The least arcs of the complement"

    def reason(self) -> Reason:
        return Reason(
            "As in G, the least edges of colours that must be merged form a triangle. So it is "
            "enough to search this short list for cycles; without one, nothing is merged.",
            self.fast,
        )

    def idea(self) -> None:
        """Show no lemma, since the same step on G has one."""


class SplitComplementIntoBlocks(SplitIntoBlocks):
    fast = (
        "All edges hook into a forest, pointer jumping numbers its tour, and each edge tests for a "
        "cycle by its ends' numbers: O(log² n)."
    )

    def reason(self) -> Reason:
        return Reason(
            "A block with a cycle has one vertex from each child of a parallel node, and its "
            "colours are merged. A lone edge is a colour that spans its node without help.",
            self.fast,
        )

    def idea(self) -> None:
        """Show no lemma, since the same step on G has one."""


class FormComplementNodes(FormMultiplexes):
    def reason(self) -> Reason:
        old = {m.vertices for m in entered(self.lesson.G, self.frame["M"]).values()}
        new = [m.vertices for m in self.found.values() if m.vertices not in old]
        listed = span_list(self.lesson.G, new, 50)
        here = listed if len(listed) <= 60 else f"{len(new):,} of them"
        return Reason(
            "These span the nodes that have a non-edge between two children. Those that G's edges "
            f"did not give are the parallel nodes; here: {here}.",
            self.fast,
        )


class EnterNonEdges(EnterEdges):
    pair = "non-edge"

    def reason(self) -> Reason:
        return Reason(
            "Two vertices are adjacent in G or in the complement, never in both. So the two "
            "searches fill the table without a clash, and no node is missed.",
            self.fast,
            f"All inner nodes: {self.nodes_from(self.lesson.G, self.G)}.",
        )


NODES_FROM_NON_EDGES = Procedure(
    THREE,
    "Find the missing nodes",
    bounds.CO_THREE,
    (
        FindLeastArcsInComplement.line(),
        ListChosenNonEdges.line(),
        SplitComplementIntoBlocks.line(),
        FormComplementNodes.line(),
        EnterNonEdges.line(),
    ),
).under("complement", f"{THREE}, complement", "Nodes from non-edges")
