"""Kirkpatrick and Przytycka's algorithm as a lesson: its outline, its options and its endings."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from algorithms.pram.memory import Values

from ...graphs.generators import COGRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...scene.model import Choice, Entry, Style, Verdict
from ...teaching.lesson import Approach, Ending, Frame, GraphClass, Lesson, Story, View
from ...teaching.outline import Outline
from ...words import counted
from . import bounds
from .bunches import FindSiblings
from .check import CHECK, CHECK_WITHOUT_LINES, CheckStep, CompareMatrices
from .live import EXAMPLE, INPUT
from .rebuild import REBUILD, draw_cotree
from .reduce import REDUCE, REDUCE_WITHOUT_LINES, KeepRepresentatives
from .terms import PURPOSES, TERMS

OUTLINE = Outline((INPUT, REDUCE, REBUILD, CHECK), bounds.WHOLE)
WITHOUT_LINES = Outline(
    (
        INPUT,
        REDUCE_WITHOUT_LINES,
        REBUILD._replace(bound=bounds.WITHOUT_LINES),
        CHECK_WITHOUT_LINES,
    ),
    bounds.WITHOUT_LINES,
).costing(bounds.BUNCHES_ONLY, bounds.BUNCHES_ONLY_PROCEDURES)

YES, NO = Verdict(True, "Yes: a cograph"), Verdict(False, "No: not a cograph")
P4 = Style("alert", width=4.5, meaning="a P4, which no cograph has")


class CographLesson(Lesson):
    """The option `bunches_only=1` skips the lines; `leaf` names the vertex that Check follows."""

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
    purposes = PURPOSES
    terms = TERMS
    outline = OUTLINE

    def set_up(self) -> None:
        options = self.options
        only = self.bunches_only = options.get("bunches_only", "0") not in ("", "0", "false")
        self.algorithm_options["bunches_only"] = only
        if only:
            self.outline = WITHOUT_LINES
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
        ours = self.outline.bound.ours
        assert ours
        pace = (
            "With this option a repeat may remove one vertex"
            if self.bunches_only
            else "Each repeat removes at least a tenth"
        )
        return Approach(
            "Merge two vertices with the same neighbours apart from each other, and repeat. But "
            "each merge may wait for the one before: n − 1 in a row, however many processors help.",
            "Spot many pieces of the unknown cotree in G, shrink all at once, and repeat; then put "
            f"them back. {pace} of a cograph: O({ours.rounds}) rounds in all.",
        )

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
        follows_leaf = isinstance(self.step_at(frame), CheckStep)
        return {"vertex": range(self.leaf, self.leaf + 1)} if follows_leaf else {}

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
            view = View(main, draw_cotree(G, frame, title="The cotree")[0], self.choice)
            return Ending(view, Story(text, ("rebuilt", "adjacent")), YES)

        p4 = [G.graph.vertex(name) for name in result["witness"]["vertices"]]
        drawing = Drawing(G, vertices=dict.fromkeys(p4, Style("alert", 0.15, 2.6)))
        drawing.mark_path(p4, EdgeStyle(P4, arrow=False))
        main = drawing.panel(note="The P4 is found only for us: no round counts it.")
        step = self.step_at(frame)
        assert isinstance(step, FindSiblings | KeepRepresentatives | CompareMatrices)
        why, side = step.rejection()
        text = f"{why} So G is not a cograph, as the P4 {G.walk(p4, '–')} confirms."
        return Ending(View(main, side), Story(text), NO)
