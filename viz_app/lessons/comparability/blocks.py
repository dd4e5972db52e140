"""The steps of Algorithm 3 that split the chosen edges into blocks, after Tarjan and Vishkin."""

from collections import defaultdict
from typing import ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import Drawing, EdgeStyle
from ...scene.model import Edge, Panel, Style, Thing
from ...scene.theme import series
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.step import Step
from ...words import counted, subscript, there_are
from ..primitives.bounds import BITONIC, REACH
from .colours import colour_classes, coloured_graph
from .simplices import colours_of, fan, find_outsider, simplices_ahead
from .small_drawings import ring
from .spans import fitting, multiplex_color

THREE = "Algorithm 3"
BICONNECTED = (THREE, "biconnected")
BRIDGES = "A bridge counts as a block. After Tarjan and Vishkin."

OUTSIDE = Style("muted", width=1.6, dashed=True, meaning="chosen edge outside the forest")
IN_FOREST = Style("ink", width=3, meaning="edge of the spanning forest")
JOINED = Style("orange", width=4.4, meaning="joined: they share a cycle")


class BlockStep(Step[Lesson]):
    """The five steps share one picture of the forest, to which each adds what it has found."""

    indent = 1
    earlier: ClassVar[int]  # how many of the five steps come before this one

    def view(self) -> View:
        return View(coloured_graph(self.G, self.frame["colour"]), self.side_picture())

    def side_picture(self) -> Panel:
        return self.forest(self.earlier + self.frame.ends_step)

    def forest(self, done: int, groups: Values | None = None) -> Panel:
        """Draw the forest after `done` steps. Each of the `groups` of vertices gets a colour."""
        G, frame = self.G, self.frame
        badges = _badges(G, done, frame["preorder"], frame["low"], frame["high"])
        parent = frame["parent"] if done >= 2 else None
        joins = frame["joins"] if done == 4 else None
        return _forest(G, frame["E"], frame["hooked_by"], parent, badges, joins, groups, done > 2)


class FindSpanningForest(BlockStep):
    path, earlier = (*BICONNECTED, "forest"), 0
    title = "A spanning forest"
    remark = BRIDGES

    def side_picture(self) -> Panel:
        return self.forest(int(self.frame.ends_step), self.frame.get("tree"))

    def narration(self) -> Story:
        G, E = self.G, self.frame["E"]
        tree = [G.walk(E[e], "–") for e in self.frame["hooked_by"] if e != NONE]
        return Story(
            "To tell the simplices apart, the chosen edges are split into blocks. That "
            f"starts with a spanning forest of them: {fitting(tree, 60)}.",
            ("hooked_by", "tree"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Blocks are held together by cycles. Each edge outside the forest closes exactly one "
            "cycle with it, and these few cycles are all that we need to look at.",
            "All chosen edges hook at once and each jump halves the paths, as before: O(log n) "
            "rounds, and those that hooked are the forest.",
        )


class NumberForest(BlockStep):
    path, earlier = (*BICONNECTED, "number"), 1
    title = "Number it by an Euler tour"
    stand_in = BITONIC
    fast = (
        "A sort by tails, O(log² n) rounds, puts each arc's successor beside its reverse; pointer "
        "jumping, doubling its reach, counts places."
    )

    def narration(self) -> Story:
        G, number = self.G, self.frame["preorder"]
        return Story(
            "Each tree of the forest gets a root. An Euler tour around it numbers the "
            "vertices as it first meets them: "
            f"{G.walk(np.argsort(number), ', ')}.",
            ("preorder", "parent", "subtree"),
        )

    def reason(self) -> Reason:
        return Reason(
            "In this order every subtree is a run of consecutive numbers. Whether an edge leaves "
            "a subtree is then a matter of comparing numbers.",
            self.fast,
        )


class FindReach(BlockStep):
    path, earlier = (*BICONNECTED, "reach"), 2
    title = "How far each subtree reaches"
    stand_in = REACH
    fast = (
        "All vertices at once take the least and greatest over windows of numbers, and each round "
        "doubles the windows: O(log n) rounds."
    )

    def narration(self) -> Story:
        number, low = self.frame["preorder"], self.frame["low"]
        v = int((number - low).argmax())
        example = (
            f"That of {self.G.labels[v]} starts at #{number[v]}, but reaches #{low[v]}."
            if low[v] < number[v]
            else "Here no subtree reaches out of itself."
        )
        return Story(
            "Each subtree finds the least and greatest number that it holds, or reaches by "
            f"an edge outside the forest. {example}",
            ("low", "high", "preorder"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A forest edge lies on a cycle exactly if another edge leaves the subtree below it. "
            "Such an edge shows as a number outside the subtree's own run.",
            self.fast,
        )


class JoinForestEdges(BlockStep):
    path, earlier = (*BICONNECTED, "join"), 3
    title = "Join forest edges on a cycle"

    def side_picture(self) -> Panel:
        # This step's one round shows its result, even where the outline has one line for all five.
        return self.forest(self.earlier + 1)

    def narration(self) -> Story:
        G, parent = self.G, self.frame["parent"]
        joined = [(v, w) for v, w in self.frame["joins"].tolist() if v != w]
        if not joined:
            return Story(
                "No two forest edges lie on a common cycle, so none are joined.", ("joins",)
            )
        v, w = joined[0]
        first, second = (G.walk((parent[u], u), "–") for u in (v, w))
        return Story(
            f"{self._cause(v, w)}. So the forest edges {first} and {second} are "
            f"joined; in all {there_are(len(joined), 'such join')}.",
            ("joins",),
        )

    def _cause(self, v: int, w: int) -> str:
        """Say why the forest edges above v and w are joined."""
        G, frame = self.G, self.frame
        if frame["parent"][w] != v:
            return f"The edge {G.walk((v, w), '–')} links two separate subtrees"
        first, low = frame["preorder"][v], frame["low"][w]
        return (
            f"The subtree of {G.labels[w]} reaches #{low if low < first else frame['high'][w]}, "
            f"outside the numbers {first}–{first + frame['subtree'][v] - 1} under its parent "
            f"{G.labels[v]}"
        )

    def reason(self) -> Reason:
        return Reason(
            "If a subtree reaches out of its parent's run, a cycle passes through both their "
            "forest edges; so too if an edge links two separate subtrees. Edges on one cycle are "
            "in one block.",
            "Every chosen edge has a processor, which only compares the numbers at its two ends.",
        )


class FindBlocks(BlockStep):
    path, earlier = (*BICONNECTED, "blocks"), 4
    title = "The joined edges are a block"
    remark = BRIDGES

    def side_picture(self) -> Panel:
        if self.frame.ends_step:
            return blocks_view(self.G, self.frame["E"], self.frame["block"])
        return self.forest(self.earlier, self.frame["block_of"])

    def narration(self) -> Story:
        G, E = self.G, self.frame["E"]
        blocks = sorted(_vertices_of_blocks(E, self.frame["block"]).values(), key=len, reverse=True)
        return Story(
            f"The chosen edges fall into {counted(len(blocks), 'block')}, on the vertices "
            f"{fitting(map(G.set_name, blocks), 80)}. "
            + ("Each is a simplex." if len(blocks[0]) > 2 else "There is no cycle among them."),
            ("block",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Within a simplex, any two edges lie on a cycle. Chosen edges enter a multiplex at "
            "one vertex only, so no cycle runs through two of them: each block is exactly one "
            "simplex.",
            "All joins hook at once and each jump halves the paths, so their components take "
            "O(log n) rounds.",
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "An outsider that sees into a multiplex sees all its vertices, or forcing would pull "
            "it in; and in one colour, or it would be a further corner. So only its edge to the "
            "first vertex can be least. No cycle goes in and out by one vertex."
        )
        classes = colour_classes(G, self.frame["colour"])
        if not (found := find_outsider(G, classes)):
            return Idea(lemma)
        x, span = found
        way_in = (
            t._replace(style=t.style._replace(width=1.4, dashed=True))
            if isinstance(t, Edge) and t.target != f"v{span[0]}"
            else t
            for t in fan(G, classes, x, span)
        )
        way = G.walk((x, span[0]), "–")
        title = f"From {G.labels[x]} into {G.set_name(span)}: at most {way}"
        apart: list[Thing] = []
        for k, corners in enumerate(simplices_ahead(G, classes)[:3]):
            apart += ring(G, corners, 190 * k, f"b{k}.")
            for c in colours_of(G, classes, corners):
                u, v = G.arcs[c.edges[0]]
                apart.append(Edge(f"b{k}.{u}", f"b{k}.{v}", Style(c.color, width=3.6)))
        pieces = Panel("So each simplex is a block", "", tuple(apart))
        return Idea(lemma, (Panel(title, "", tuple(way_in)), pieces))


BLOCK_STEPS = (FindSpanningForest, NumberForest, FindReach, JoinForestEdges, FindBlocks)


def _vertices_of_blocks(E: Values, block: Values) -> dict[int, set[int]]:
    found = defaultdict(set)
    for ends, b in zip(E.tolist(), block.tolist(), strict=True):
        found[b].update(ends)
    return found


@cached_until_changed
def _badges(
    G: DrawnGraph, done: int, preorder: Values, low: Values, high: Values
) -> dict[int, str]:
    if done == 2:
        return {v: f"#{k}" for v, k in enumerate(preorder.tolist())}
    return {v: f"#{preorder[v]}: {low[v]}–{high[v]}" for v in range(G.n if done > 2 else 0)}


@cached_until_changed
def _forest(
    G: DrawnGraph,
    E: Values,
    hooked_by: Values,
    parent: Values | None,
    badges: dict[int, str],
    joins: Values | None,
    label: Values | None,
    shows_reach: bool,
) -> Panel:
    drawing = Drawing(G, None, badges=badges)
    drawing.arcs = {G.arc[x, y]: EdgeStyle(OUTSIDE, arrow=False) for x, y in E.tolist()}
    for x, y in E[hooked_by[hooked_by != NONE]].tolist():
        ends = (y, x) if parent is not None and parent[x] == y else (x, y)
        drawing.mark_arc(G.arc[ends], EdgeStyle(IN_FOREST, arrow=parent is not None))
    if label is not None:
        values, counts = np.unique(label, return_counts=True)
        for k, shared in enumerate(values[counts > 1]):
            style = Style(series(k), 0.25, 2, meaning="a colour for each group of vertices")
            drawing.vertices.update(dict.fromkeys(np.flatnonzero(label == shared).tolist(), style))
    if joins is not None and parent is not None:
        for v in np.unique(joins[joins[:, 0] != joins[:, 1]]).tolist():
            drawing.mark_arc(G.arc[parent[v], v], EdgeStyle(JOINED))
    note = (
        "#own number: least–greatest number reached."
        if shows_reach
        else "Arrows lead from parent to child."
    )
    return drawing.panel("A forest of the chosen edges", note * (parent is not None))


@cached_until_changed
def blocks_view(G: DrawnGraph, E: Values, block: Values) -> Panel:
    drawing, order = Drawing(G, None), sorted(set(block.tolist()))
    for (x, y), b in zip(E.tolist(), block.tolist(), strict=True):
        k = order.index(b)
        style = Style(multiplex_color(k), width=3.2, meaning="a colour for each block")
        drawing.arcs[G.arc[x, y]] = EdgeStyle(
            style, False, f"B{subscript(k + 1)}" * (len(order) > 1)
        )
    return drawing.panel("The blocks of the chosen edges", "No single vertex disconnects a block.")
