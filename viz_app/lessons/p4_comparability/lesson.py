"""Reads the options, and hands each round to the chapter of its procedure."""

import re
from collections.abc import Mapping
from typing import Any

from algorithms import InputError
from algorithms.certificates.p4 import induced_p4

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.graph_view import plain_graph
from ...pictures.openings import rule_view
from ...teaching.lesson import (
    Approach,
    Chapter,
    Ending,
    Frame,
    GraphClass,
    Idea,
    Lesson,
    Reason,
    View,
)
from ...teaching.preparation import Preparation
from ...words import subscript
from . import bounds, endings, ideas, outline, questions, reasons
from .components import Flips
from .cycles import CycleChapter
from .inversion import InversionChapter
from .levels import LevelsChapter, telling_roots
from .ordering import OrderingChapter
from .terms import TERMS
from .twins import TwinsChapter


class P4ComparabilityLesson(Lesson):
    """Options: `root`, a vertex's name; `flip`, first edges as in "0-2,1-2", by vertex index."""

    algorithm = "p4-comparability"
    families = ("p4-comparability", *COMPARABILITY_GRAPHS)
    classes = (GraphClass("P4-comparability", "An acyclic orientation is transitive on each P4"),)
    problem = (
        "Direct the edges without a cycle, so that no P4 has two arcs in a row. Find such an "
        "orientation, or show that there is none."
    )
    rank = 4
    title = "P4-comparability"
    paper = "Nikolopoulos and Palios, Parallel algorithms for P4-comparability graphs"
    samples = ("house-on-pyramid", "pyramid", "c5", "house", "co-c7", "co-p8", "co-p11", "karate")
    former_default = "pyramid"
    terms = TERMS
    questions = questions.KINDS
    purposes = outline.PURPOSES
    outline = outline.OUTLINE

    def set_up(self) -> None:
        options = self.options
        G = self.G
        G.namers["component"] = lambda i: (f"C{subscript(i + 1)}", ())
        roots = (G.graph.vertex(options["root"]),) * 2 if "root" in options else None
        self.levels = LevelsChapter(G, *(roots or telling_roots(G)))
        flips = self._read_flips(options.get("flip", ""))
        self.algorithm_options["flip"] = [G.graph.named_arc(a) for a in flips]
        self.p4 = induced_p4(G.graph.adjacent)
        self.rule = rule_view(G, "P4", self.p4, "><>", forbidden=">><")
        self.chapters: dict[str, Chapter] = {
            "prepare": Preparation(G, self.rule),
            outline.P3S: self.levels,
            outline.TRO: TwinsChapter(G, flips),
            outline.ALL: InversionChapter(G, flips),
            outline.DDC: CycleChapter(G),
            outline.ATRO: OrderingChapter(G),
        }

    def _read_flips(self, text: str) -> Flips:
        arcs = set()
        for word in filter(None, text.split(",")):
            match = re.fullmatch(r"([0-9]{1,6})-([0-9]{1,6})", word)
            x, y = sorted(map(int, match.groups())) if match else (0, 0)
            if (x, y) not in self.G.given_arcs:
                raise InputError(f"flip={word[:20]} names no edge of this graph.")
            arcs.add(self.G.given_arcs.index((x, y)))
        return frozenset(arcs)

    def opening(self) -> tuple[View, str]:
        question = (
            "Can the edges of G be directed without a cycle, so that along every P4 the arcs "
            "alternate, never two in a row? If so, G is a P4-comparability graph."
        )
        return View(plain_graph(self.G), self.rule), question

    def approach(self) -> Approach:
        return reasons.approach(bounds.SIMPLE)

    def reason(self, frame: Frame) -> Reason:
        return reasons.reason(self.G, self.levels.root_of(frame), frame)

    def idea(self, frame: Frame) -> Idea | None:
        return ideas.idea(self.G, self.levels.root_of(frame), self.p4, frame)

    def chapter(self, frame: Frame) -> Chapter:
        return self.chapters[frame.path[0]]

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        if result["member"]:
            return endings.member(self.G, frame)
        witness = result["witness"]
        if witness["kind"] == "cycle":
            return endings.cycle(self.G, frame, witness["vertices"])
        return endings.conflict(self.G, witness["arcs"])

    def focus(self, frame: Frame) -> Mapping[str, range]:
        if frame.path[0] != outline.P3S:
            return {}
        root = self.levels.root_of(frame)
        arcs = range(*frame["first"][root : root + 2].tolist())
        return {"vertex": range(root, root + 1), "arc": arcs, "position": arcs}
