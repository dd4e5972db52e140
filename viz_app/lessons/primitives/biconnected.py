"""Biconnected components: the spanning tree in G, and the auxiliary graph of its edges."""

from collections import Counter
from functools import cached_property
from itertools import pairwise
from math import cos, sin, tau
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import STRESSED, draw_example
from ...pictures.graph_view import EDGE, VERTEX, Drawing, EdgeStyle, plain_graph
from ...pictures.insets.picture import RESTING
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.shapes import Bar, bar_chart, caption
from ...scene.text import text_width
from ...scene.theme import series
from ...teaching.asking import edges, edges_of
from ...teaching.bounds import StandIn
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import agree, counted, subscript
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, outline_of, with_steps
from .components import HOOKED
from .forests import forest_view, name_edges, pointers_or_self
from .glossary import BLOCK, BRIDGE, CRCW, CUT_VERTEX, FOREST, PREORDER, WORK
from .trees import tidy

MOST_DRAWN = 24  # vertices, in the auxiliary graph
LONGEST_CYCLE = 7  # vertices, in the drawing of a rule
MOST_SEARCHED = 16  # vertices of a graph that is searched for such a cycle
OUTSIDE = Style("muted", width=1.6, dashed=True, meaning="edge outside the forest")
JOINED = Style("orange", width=2.4, meaning="on a common cycle")
CUT = Style("ink", 0.18, 3.4, meaning="cut vertex")
# How far the algorithm has got. The pictures show more with each of these.
SPANNED, NUMBERED, REACHED, LINKED, LABELLED = range(1, 6)
EXAMPLE = Panel(
    "Two blocks",
    "An example, not a part of G.",
    (
        *draw_example("u:60,70 v:60,210 w:190,140 x:360,140", full_size=True).things,
        *(
            Edge(f"x{u}", f"x{v}", Style("blue", width=3.4))
            for u, v in zip("uvw", "vwu", strict=True)
        ),
        Edge("xw", "xx", Style("orange", width=3.4), label="a bridge"),
        caption("rule", 215, 270, "Without the cut vertex w, they fall apart.", "ink", 15),
    ),
)


class BlocksStep(PrimitiveStep["BlocksLesson"]):
    goal: ClassVar[int]  # how far the algorithm has got at the step's end

    def view(self) -> View:
        frame = self.frame
        done = self.goal - (not frame.ends_step)
        if self.goal >= LINKED:
            side = self.lesson.auxiliary_graph(frame, done)
        elif done >= NUMBERED:
            parents = np.where(frame["parent"] == self.n, np.arange(self.n), frame["parent"])
            side = forest_view(self.G, "The rooted spanning forest", parents)
        else:
            trees = frame.get("tree")
            pointers = np.arange(self.n) if trees is None else pointers_or_self(trees)
            side = forest_view(self.G, "The pointers of Shiloach–Vishkin", pointers)
        return View(self.lesson.marked_graph(frame, done), side)


class FindForest(BlocksStep):
    path = ("biconnected", "forest")
    number = "1"
    title = "Find a spanning forest, by Shiloach–Vishkin"
    goal = SPANNED

    def narration(self) -> Story:
        used = int((self.frame["hooked_by"] != NONE).sum())
        text = (
            f"The edges that merged two trees make a spanning forest: {used} of "
            f"{self.G.m}. The others, dashed, are the outside edges."
        )
        return Story(text, ("hooked_by",))

    def reason(self) -> Reason:
        if not self.G.m:
            return Reason(
                "A block is a set of edges, so there is nothing to group.",
                "Every vertex has its own processor, and all start at once.",
            )
        return Reason(
            "Every cycle is made up of the cycles that single outside edges close with the forest. "
            "So any spanning forest will do, not only a depth-first one.",
            "All edges merge trees at once, with CRCW picking the winners, while jumps halve the "
            "heights: O(log n) rounds.",
        )


class NumberForest(BlocksStep):
    path = ("biconnected", "number")
    number = "2"
    title = "Root and number it, by an Euler tour"
    stand_in: ClassVar[StandIn | None] = bounds.BITONIC
    goal = NUMBERED

    def narration(self) -> Story:
        frame = self.frame
        w = int((frame["subtree"] * (frame["parent"] < self.n)).argmax())
        first = frame["preorder"][w]
        text = (
            "An Euler tour roots the forest and numbers the vertices in preorder. The subtree of "
            f"{self.G.labels[w]} has the numbers {first} to {first + frame['subtree'][w] - 1}."
        )
        return Story(text, ("parent", "preorder", "subtree"))

    def reason(self) -> Reason:
        return Reason(
            "A walk around a tree finishes a subtree before it leaves it, so a subtree is a range "
            "of numbers. Two comparisons then tell whether a vertex lies in it.",
            "After one sort of O(log² n) rounds, all arcs of the walk are counted at once, by "
            "links that double.",
        )


class FindReach(BlocksStep):
    path = ("biconnected", "reach")
    number = "3"
    title = "low, high := the least and greatest number in or next to each subtree"
    stand_in: ClassVar[StandIn | None] = bounds.REACH
    goal = REACHED

    def narration(self) -> Story:
        frame = self.frame
        w = int((frame["high"] - frame["low"] - frame["subtree"]).argmax())
        text = (
            "Each subtree finds the least and greatest number in it or one outside edge away. For "
            f"that of {self.G.labels[w]}, they are {frame['low'][w]} and {frame['high'][w]}."
        )
        return Story(text, ("preorder", "low", "high"))

    def reason(self) -> Reason:
        return Reason(
            "A cycle through a tree edge must leave the subtree below it by an outside edge. A "
            "subtree is a range, so the least and greatest number reached show if one does.",
            "All subtrees take these from windows of numbers that double in each round: O(log n) "
            "rounds.",
        )


_SQUARE = "w:95,0 x:15,55 y:175,55 z:95,110"
_RULES = {
    1: draw_example(_SQUARE, "w-x x=z w=y y~z", title="Rule 1, in an example"),
    2: draw_example(_SQUARE, "w-x x=z z=y y~w", title="Rule 2, in an example"),
}


def _cycle(
    G: DrawnGraph, title: str, left: list[int], right: list[int], joined: list[int]
) -> Panel:
    """Draw two paths up to the same vertex, and the outside edge between their lower ends."""
    ring = [*left[::-1], *right[:-1]]
    things: list[Thing] = []
    for k, v in enumerate(ring):
        angle = tau * k / len(ring)
        things.append(G.vertex(v, (-80 * sin(angle), -55 * cos(angle)), VERTEX, 23))
    for path in (left, right):
        things += (
            Edge(f"v{v}", f"v{p}", STRESSED._replace(width=5) if v in joined else EDGE)
            for v, p in pairwise(path)
        )
    things.append(Edge(f"v{left[0]}", f"v{right[0]}", EDGE._replace(dashed=True)))
    return Panel(title, "", tuple(things))


class JoinTreeEdges(BlocksStep):
    path = ("biconnected", "join")
    number = "4"
    title = "Join tree edges that lie on a common cycle"
    goal = LINKED

    def narration(self) -> Story:
        joins = int((self.frame["joins"][:, 0] != self.frame["joins"][:, 1]).sum())
        text = (
            f"The tree edges become the nodes of a new graph, in which {counted(joins, 'join')} "
            f"{agree(joins, 'links', 'link')} those on a common cycle. A bridge stays alone."
        )
        return Story(text, ("joins",))

    def reason(self) -> Reason:
        return Reason(
            "An outside edge closes a cycle with the tree path between its ends. The two rules "
            "chain up all tree edges of that path, and join none that share no cycle.",
            "Each edge has a processor that only compares a few numbers, so nobody walks along a "
            "cycle.",
        )

    def idea(self) -> Idea:
        """Draw a cycle for each of the two rules, from G if it has a short one."""
        G = self.G
        lemma = (
            "Rule 1: a dashed edge between two branches joins the tree edges above its two ends. "
            "Rule 2: a tree edge joins the next one up if a dashed edge leads from below both to a "
            "vertex that is not below the upper one."
        )
        parent, found = self.frame["parent"].tolist(), dict[int, Panel]()

        def upwards(v: int) -> list[int]:
            return [v, *upwards(parent[v])] if v < G.n else []

        def above(v: int) -> str:
            return G.walk((parent[v], v), "–")

        for u, v in G.arcs if G.n <= MOST_SEARCHED else ():
            left, right = upwards(u), upwards(v)
            shared = len({*left} & {*right}) - 1
            left, right = left[: len(left) - shared], right[: len(right) - shared]
            if not 3 <= len(left) + len(right) - 1 <= LONGEST_CYCLE:
                continue
            for rule, other, holds in (
                (1, v, min(len(left), len(right)) > 1),
                (2, parent[u], len(left) > 2),
            ):
                if holds and rule not in found:
                    title = f"Rule {rule} joins {above(u)} and {above(other)}"
                    found[rule] = _cycle(G, title, left, right, [u, other])
        return Idea(lemma, tuple(found.get(rule, example) for rule, example in _RULES.items()))

    @asks("unjoined edges")
    def which_stay_alone(self) -> Question | None:
        G = self.G
        above = {v: G.arc[p, v] for v, p in enumerate(self.frame["parent"].tolist()) if p < G.n}
        joined = {v for ends in self.frame["joins"].tolist() if ends[0] != ends[1] for v in ends}
        if not (alone := edges_of(G, (a for v, a in above.items() if v not in joined))):
            return None
        options = edges(G, above.values())
        answer = options.answer(
            alone,
            lambda _: "No outside edge leaves the subtree below it, so it lies on no cycle.",
            lambda _: "An outside edge leaves the subtree below it, and closes a cycle through it.",
        )
        rule = "Tree edges are joined along the cycles that the dashed edges close."
        prompt = "Which tree edges will be joined to no other?"
        return Question(prompt, rule, options.labels, (answer,), None)


class LabelBlocks(BlocksStep, LastStep["BlocksLesson"]):
    path = ("biconnected", "blocks")
    number = "5"
    title = "The components of that graph are the blocks"
    goal = LABELLED

    def reason(self) -> Reason:
        return Reason(
            "If two edges each share a cycle with a third, they share one with each other. So a "
            "chain of joins stays in one block, and an outside edge goes with the cycle it closes.",
            "This is the merging of trees again, now with the joins as edges, all at once: O(log "
            "n) rounds.",
        )


class BlocksLesson(PrimitiveLesson):
    algorithm = "biconnected-components"
    step = "biconnected"
    title = "Biconnected components"
    paper = "Tarjan and Vishkin, An efficient parallel biconnectivity algorithm"
    problem = (
        "Split the edges into blocks, in which any two lie on a common cycle. Any spanning tree "
        "will do in place of a depth-first one, and the blocks are the components of a graph on "
        "its edges."
    )
    samples = ("four-blocks", "net")
    watch: ClassVar = {"net": "A triangle with three tails: each tail is a bridge."}
    loaded = ("edges",)
    obvious = (
        "A depth-first search notes how far back up each subtree reaches. But it visits one vertex "
        "after another, and where it goes next depends on all that it has visited."
    )
    plan = (
        "Take any tree that spans the graph, and join its edges where they share a cycle. The "
        "groups that this makes are the blocks: {bound}."
    )
    terms = (WORK, BLOCK, FOREST, CRCW, PREORDER, BRIDGE, CUT_VERTEX)
    outline = outline_of(
        "BLOCKS",
        "Group the edges that share a cycle",
        bounds.BLOCKS,
        FindForest.line(),
        NumberForest.line(),
        FindReach.line(),
        JoinTreeEdges.line(),
        LabelBlocks.line(),
    )

    def set_up(self) -> None:
        super().set_up()
        G, self.arcs = self.G, name_edges(self.G)
        G.namers["vertex or root"] = lambda v: (
            (G.labels[v], (f"v{v}",)) if v < self.n else ("top", ())
        )

    @cached_property
    def colors(self) -> dict[int, int]:
        blocks = dict.fromkeys(self.lookahead.last.memory["block"].tolist())
        return {block: k for k, block in enumerate(blocks)}

    def task(self) -> str:
        return (
            "Which edges lie on a common cycle, and so in one block? And which vertices would cut "
            "the graph apart?"
        )

    def view(self, frame: Frame) -> View:
        return View(plain_graph(self.G), EXAMPLE)

    def _cut_vertices(self, frame: Frame) -> list[int]:
        ends = {
            (int(v), b)
            for edge, b in zip(frame["edges"], frame["block"], strict=True)
            for v in edge
        }
        return sorted(v for v, blocks in Counter(v for v, _ in ends).items() if blocks > 1)

    def marked_graph(self, frame: Frame, done: int) -> Panel:
        drawing, note = (Drawing(self.G, OUTSIDE if done >= SPANNED else EDGE), self.document.size)
        if done == LABELLED:
            for a, block in zip(self.arcs, frame["block"].tolist(), strict=True):
                k = self.colors[block]
                drawing.arcs[a] = EdgeStyle(
                    Style(series(k), width=3.4), arrow=False, label=f"B{subscript(k + 1)}"
                )
            drawing.vertices = dict.fromkeys(self._cut_vertices(frame), CUT)
            return drawing.panel(note="Each block has a colour and a name.")
        drawing.arcs = {
            self.arcs[e]: EdgeStyle(HOOKED, arrow=False) for e in frame["hooked_by"] if e != NONE
        }
        if done >= NUMBERED:
            reach = [
                f" [{low}, {high}]" * (done >= REACHED)
                for low, high in zip(frame["low"], frame["high"], strict=True)
            ]
            drawing.badges = {
                v: f"{number}{reach[v]}" for v, number in enumerate(frame["preorder"])
            }
            also = " and [low, high]" * (done >= REACHED)
            note = f"Beside a vertex: its preorder number{also}."
        return drawing.panel(note=note if self.n <= 20 else "")

    def auxiliary_graph(self, frame: Frame, done: int) -> Panel:
        """Draw a node for each tree edge, where the forest has the edge's lower end."""
        G, title = self.G, "The new graph, of the tree edges"
        parent = {v: int(p) for v, p in enumerate(frame["parent"]) if p < self.n}
        joins = {(min(v, w), max(v, w)) for v, w in frame["joins"].tolist() if v != w}
        if self.n > MOST_DRAWN:
            bars = [Bar("tree edges", len(parent)), Bar("joins", len(joins), "orange")]
            bars += [Bar("blocks", len(self.colors), "green")] * (done == LABELLED)
            return bar_chart(title, "Too large to draw.", bars)
        names = {v: G.walk((p, v), "–") for v, p in parent.items()}
        w = max(text_width(name, 13) for name in names.values()) + 10
        above = {v: p for v, p in parent.items() if p in parent}
        places = tidy(G, above, sorted(parent, key=lambda v: frame["preorder"][v]), (w + 8, 36))
        things: list[Thing] = []
        for v, p in parent.items():
            style = (
                Style(series(self.colors[frame["block_of"][v]]), 0.22, 2)
                if done == LABELLED
                else RESTING
            )
            refs = (f"a{G.arc[p, v]}", f"a{G.arc[v, p]}")
            things.append(Node(f"t{v}", *places.at[v], names[v], style, w, 24, "box", 13, refs))
        for v, u in sorted(joins):
            is_straight = u == parent[v] or v == parent[u]
            things.append(Edge(f"t{v}", f"t{u}", JOINED, bend=0 if is_straight else 24))
        return Panel(
            title, "Its components are the blocks.", tuple(things), (places.width, places.height)
        )

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        blocks, cuts = result["blocks"], self._cut_vertices(frame)
        bridges = sum(len(block) == 1 for block in blocks)
        meet = (
            f"They meet at the cut {agree(len(cuts), 'vertex', 'vertices')} "
            f"{self.G.vertices(cuts)}."
            if cuts
            else "No vertex lies in two of them."
        )
        text = (
            f"The components of the new graph give {counted(len(blocks), 'block')}, with "
            f"{counted(bridges, 'bridge')} among them. {meet}"
        )
        verdict = Verdict(True, counted(len(blocks), "block"))
        if not blocks:
            return Story("Without edges there are no blocks.", ("hooked_by",)), verdict
        return Story(text, ("block",)), verdict


class NumberForestFaster(NumberForest):
    stand_in = None

    def reason(self) -> Reason:
        fast = (
            "Cole's sort links the walk, and many arcs at once are cut out of it and put back "
            "with their places: O(log n) rounds."
        )
        return super().reason()._replace(fast=fast)


class FindReachByBits(FindReach):
    stand_in = None

    def reason(self) -> Reason:
        fast = (
            "All outside edges at once settle these numbers, a bit in each round; then windows "
            "double: O(log n) rounds."
        )
        return super().reason()._replace(fast=fast)


class OptimalBlocksLesson(BlocksLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = with_steps(
        BlocksLesson.outline.costing(bounds.TARJAN_VISHKIN.cost),
        NumberForestFaster,
        FindReachByBits,
    )
