"""Reads the options, and hands each round to its chapter."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from algorithms.pram.memory import Values

from ...graphs.generators import COGRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...pictures.openings import sketch
from ...pictures.tree_view import BRANCH
from ...scene.model import Choice, Edge, Entry, Node, Panel, Style, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import (
    Approach,
    Chapter,
    Ending,
    Frame,
    GraphClass,
    Idea,
    Lesson,
    Reason,
    Story,
    View,
)
from ...words import counted
from . import ideas, outline, questions, reasons
from .cotree import CheckChapter, RebuildChapter, cotree
from .fragments import NODES, live_graph
from .reducing import ReduceChapter, sibling_matrix
from .terms import TERMS

YES, NO = Verdict(True, "Yes: a cograph"), Verdict(False, "No: not a cograph")
LIVE = Style("orange", 0.2, 2.2, meaning="live")
P4 = Style("alert", width=4.5, meaning="a P4, which no cograph has")

EXAMPLE = Panel(
    "A graph and its cotree",
    "An example: the union of y and z, joined to x.",
    (
        *sketch({"x": (90, 70), "y": (40, 210), "z": (140, 210)}, "x-y x-z"),
        *sketch({"x.": (250, 140), "y.": (310, 210), "z.": (390, 210)}, ""),
        Node("one", 300, 70, "1", NODES[1].style, shape="box"),
        Node("zero", 350, 140, "0", NODES[0].style, shape="box"),
        *(
            Edge(u, v, BRANCH)
            for u, v in [("one", "xx."), ("one", "zero"), ("zero", "xy."), ("zero", "xz.")]
        ),
        caption(
            "rule", 215, 272, "Two leaves are adjacent if their paths up meet at a 1.", "ink", 14
        ),
    ),
)


class CographLesson(Lesson):
    """Options: `bunches_only=1`; `leaf`, the name of the vertex whose row the check follows."""

    algorithm = "cograph"
    families = COGRAPHS
    classes = (GraphClass("Cograph", "No four vertices make a P4"),)
    problem = (
        "A cograph is built from single vertices by unions and joins. Find the tree of these "
        "operations, or a P4 that rules it out."
    )
    rank = 1
    title = "Cographs"
    paper = "Kirkpatrick and Przytycka, Parallel recognition of complement reducible graphs"
    former_default = "one-line"
    samples = (
        "tips-and-chain",
        "one-line",
        "threshold",
        "bunches-and-lines",
        "fork",
        "three-kinds",
    )
    loads_lists = False
    questions = questions.KINDS
    purposes = outline.PURPOSES
    terms = TERMS
    outline = outline.OUTLINE

    def set_up(self) -> None:
        options = self.options
        only = self.bunches_only = options.get("bunches_only", "0") not in ("", "0", "false")
        self.algorithm_options["bunches_only"] = only
        if only:
            self.outline = outline.WITHOUT_LINES
        self.choice = Choice(
            "", (Entry("Bunches only", ("bunches_only", "" if only else "1"), only),)
        )
        self.leaf = self.G.graph.vertex(options["leaf"]) if "leaf" in options else self.G.n // 2

    def opening(self) -> tuple[View, str]:
        question = (
            "Can G be built from its n single vertices by unions, which put graphs side by side, "
            "and joins, which also add all edges between them? If so, G is a cograph: find its "
            "cotree."
        )
        return View(plain_graph(self.G), EXAMPLE, self.choice), question

    def approach(self) -> Approach:
        return reasons.approach(self.outline, self.bunches_only)

    def reason(self, frame: Frame) -> Reason:
        return reasons.reason(self.G, frame, self.bunches_only)

    def idea(self, frame: Frame) -> Idea | None:
        return ideas.idea(self.G, frame, self.leaf, self.bunches_only)

    def chapter(self, frame: Frame) -> Chapter:
        match frame.path[0]:
            case "start":
                return _Start(self.G, self.choice)
            case "reduce":
                return ReduceChapter(self.G, self.choice, self.bunches_only)
            case "rebuild":
                return RebuildChapter(self.G)
        return CheckChapter(self.G, self.leaf)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G, n = self.G, self.G.n

        def column(ACT: Values, k: int) -> tuple[str, tuple[str, ...]]:
            return G.labels[ACT[k]], (f"v{ACT[k]}",)

        for name, values in frame.snapshot.memory.items():
            if name.startswith("ACT"):
                G.namers[f"live {name[3:]}"] = partial(column, values)
        # Each vertex has an inner node to spare. If that is used, it lies over the vertex.
        G.namers["node"] = lambda t: (
            "over " * (t >= n) + G.labels[t % n],
            (f"{'vt'[t >= n]}{t}",),
        )
        return G

    def focus(self, frame: Frame) -> Mapping[str, range]:
        return {"vertex": range(self.leaf, self.leaf + 1)} if frame.path[0] == "check" else {}

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G = self.G
        if result["member"]:
            main = Drawing(G, EDGE).panel(
                note="Hover over a node of the cotree to outline its leaves."
            )
            text = (
                "This tree gives exactly the edges of G, so G is a cograph and this is its cotree. "
                "Its unions and joins never make a P4. "
                f"Shrinking G took {counted(int(frame['removed_in'].max()), 'stage')}."
            )
            view = View(main, cotree(G, frame, title="The cotree")[0], self.choice)
            return Ending(view, Story(text, ("rebuilt", "adjacent")), YES)

        p4 = [G.graph.vertex(name) for name in result["witness"]["vertices"]]
        drawing = Drawing(G, vertices=dict.fromkeys(p4, Style("alert", 0.15, 2.6)))
        drawing.mark_path(p4, EdgeStyle(P4, arrow=False))
        main = drawing.panel(note="The P4 is found only for us: no round counts it.")
        if frame.path == ("reduce", "1"):
            left = counted(len(frame["siblings"]), "live vertex")
            why = f"Stage {frame.iteration}: no two of the {left} are siblings."
            side = sibling_matrix(G, frame)
        else:
            why = (
                "The tree is not that of G."
                if frame.path[0] == "check"
                else "G shrinks too slowly."
            )
            side = self.chapter(frame).view(frame).side
        text = f"{why} So G is not a cograph, as the P4 {G.walk(p4, '–')} confirms."
        return Ending(View(main, side), Story(text), NO)


class _Start:
    def __init__(self, G: DrawnGraph, choice: Choice) -> None:
        self.G, self.choice = G, choice

    def view(self, frame: Frame) -> View:
        live = dict.fromkeys(range(self.G.n), LIVE)
        return View(live_graph(self.G, "G", frozenset(), (), live), EXAMPLE, self.choice)

    def story(self, frame: Frame) -> Story:
        vertices = self.G.vertices(range(self.G.n), 7)
        return Story(f"At the start, every vertex is live: {vertices}.", ("ACT1",))
