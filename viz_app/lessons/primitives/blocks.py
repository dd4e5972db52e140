"""Biconnected components: the spanning tree in G, and the auxiliary graph of its edges."""

from collections import Counter
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...pictures.insets.picture import RESTING
from ...pictures.openings import sketch
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.shapes import Bar, bar_chart, caption
from ...scene.text import text_width
from ...scene.theme import series
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import agree, counted, subscript
from . import bounds
from .base import outline_of, step_of
from .components import HOOKED
from .forests import forest_view, name_edges, pointers_or_self
from .reasons.connectivity import BlocksReasons
from .trees import tidy

MOST_DRAWN = 24  # vertices, in the auxiliary graph
OUTSIDE = Style("muted", width=1.6, dashed=True, meaning="edge outside the forest")
JOINED = Style("orange", width=2.4, meaning="on a common cycle")
CUT = Style("ink", 0.18, 3.4, meaning="cut vertex")
_STEPS = ("", "forest", "number", "reach", "join", "blocks")
_, SPANNED, NUMBERED, REACHED, LINKED, LABELLED = range(6)

EXAMPLE = Panel(
    "Two blocks",
    "An example, not a part of G.",
    (
        *sketch({"u": (60, 70), "v": (60, 210), "w": (190, 140), "x": (360, 140)}, ""),
        *(
            Edge(f"x{u}", f"x{v}", Style("blue", width=3.4))
            for u, v in zip("uvw", "vwu", strict=True)
        ),
        Edge("xw", "xx", Style("orange", width=3.4), label="a bridge"),
        caption("rule", 215, 270, "Without the cut vertex w, they fall apart.", "ink", 15),
    ),
)


class BlocksLesson(BlocksReasons):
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
    outline = outline_of(
        "BLOCKS",
        "Group the edges that share a cycle",
        bounds.BLOCKS,
        Line("1", "Find a spanning forest, by Shiloach–Vishkin", (step, "forest")),
        Line(
            "2", "Root and number it, by an Euler tour", (step, "number"), stand_in=bounds.BITONIC
        ),
        Line(
            "3",
            "low, high := the least and greatest number in or next to each subtree",
            (step, "reach"),
            stand_in=bounds.REACH,
        ),
        Line("4", "Join tree edges that lie on a common cycle", (step, "join")),
        Line("5", "The components of that graph are the blocks", (step, "blocks")),
    )

    def set_up(self) -> None:
        super().set_up()
        G, self.arcs = self.G, name_edges(self.G)
        G.namers["vertex or root"] = lambda v: (
            (G.labels[v], (f"v{v}",)) if v < self.n else ("top", ())
        )

    @cached_property
    def colors(self) -> dict[int, int]:
        return {
            block: k
            for k, block in enumerate(dict.fromkeys(self.lookahead.last.memory["block"].tolist()))
        }

    def task(self) -> str:
        return (
            "Which edges lie on a common cycle, and so in one block? And which vertices would cut "
            "the graph apart?"
        )

    def view(self, frame: Frame) -> View:
        if not frame.path:
            return View(plain_graph(self.G), EXAMPLE)
        done = _STEPS.index(step_of(frame)) - (not frame.ends_step)
        if done >= NUMBERED and step_of(frame) in ("join", "blocks"):
            side = self._auxiliary(frame, done)
        elif done >= NUMBERED:
            side = forest_view(self.G, "The rooted spanning forest", self._parents(frame))
        else:
            trees = frame.get("tree")
            pointers = np.arange(self.n) if trees is None else pointers_or_self(trees)
            side = forest_view(self.G, "The pointers of Shiloach–Vishkin", pointers)
        return View(self._graph(frame, done), side)

    def _parents(self, frame: Frame) -> Values:
        return np.where(frame["parent"] == self.n, np.arange(self.n), frame["parent"])

    def _cut_vertices(self, frame: Frame) -> list[int]:
        ends = {
            (int(v), b)
            for edge, b in zip(frame["edges"], frame["block"], strict=True)
            for v in edge
        }
        return sorted(v for v, blocks in Counter(v for v, _ in ends).items() if blocks > 1)

    def _graph(self, frame: Frame, done: int) -> Panel:
        drawing, note = (
            Drawing(self.G, OUTSIDE if done >= SPANNED else EDGE),
            self.document.size,
        )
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
            note = (
                "Beside a vertex: its preorder number"
                + " and [low, high]" * (done >= REACHED)
                + "."
            )
        return drawing.panel(note=note if self.n <= 20 else "")

    def _auxiliary(self, frame: Frame, done: int) -> Panel:
        """A node for each tree edge, where the forest has the edge's lower end."""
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
            things.append(
                Node(
                    f"t{v}",
                    *places.at[v],
                    names[v],
                    style,
                    w,
                    24,
                    "box",
                    13,
                    (f"a{G.arc[p, v]}", f"a{G.arc[v, p]}"),
                )
            )
        for v, u in sorted(joins):
            is_straight = u == parent[v] or v == parent[u]
            things.append(Edge(f"t{v}", f"t{u}", JOINED, bend=0 if is_straight else 24))
        return Panel(
            title, "Its components are the blocks.", tuple(things), (places.width, places.height)
        )

    def story(self, frame: Frame) -> Story:
        names = self.G.labels
        match step_of(frame):
            case "forest":
                used = int((frame["hooked_by"] != NONE).sum())
                text = (
                    f"The edges that merged two trees make a spanning forest: {used} of "
                    f"{self.G.m}. The others, dashed, are the outside edges."
                )
                return Story(text, ("hooked_by",))
            case "number":
                w = int((frame["subtree"] * (frame["parent"] < self.n)).argmax())
                first = frame["preorder"][w]
                text = (
                    "An Euler tour roots the forest and numbers the vertices in preorder. The "
                    f"subtree of {names[w]} has the numbers {first} to "
                    f"{first + frame['subtree'][w] - 1}."
                )
                return Story(text, ("parent", "preorder", "subtree"))
            case "reach":
                w = int((frame["high"] - frame["low"] - frame["subtree"]).argmax())
                text = (
                    f"Each subtree finds the least and greatest number in it or one outside edge "
                    f"away. For that of {names[w]}, they are {frame['low'][w]} and "
                    f"{frame['high'][w]}."
                )
                return Story(text, ("preorder", "low", "high"))
        joins = int((frame["joins"][:, 0] != frame["joins"][:, 1]).sum())
        text = (
            f"The tree edges become the nodes of a new graph, in which {counted(joins, 'join')} "
            f"{agree(joins, 'links', 'link')} those on a common cycle. A bridge stays alone."
        )
        return Story(text, ("joins",))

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
        story = (
            Story(text, ("block",))
            if blocks
            else Story("Without edges there are no blocks.", ("hooked_by",))
        )
        return story, Verdict(True, counted(len(blocks), "block"))
