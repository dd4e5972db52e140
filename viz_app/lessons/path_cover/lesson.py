"""Hands each round to its chapter, and makes the last frame."""

from itertools import pairwise
from typing import Any, ClassVar

import numpy as np

from algorithms import InputError

from ...graphs.generators import COGRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import Drawing, EdgeStyle, plain_graph
from ...pictures.openings import sketch
from ...scene.model import CANVAS, Edge, Panel, Style, Verdict
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.lesson import (
    Approach,
    Chapter,
    Ending,
    Frame,
    Idea,
    Lesson,
    QuestionSpec,
    Reason,
    Story,
    View,
    number_option,
)
from ...words import agree, counted, listing
from ..comparability import DecompositionLesson
from . import outline, questions
from .bracketing import BracketChapter
from .classes import CLASSES
from .counting import CountingChapter
from .decomposing import MODES, Folded, Opened, is_decomposing, switch
from .forest import forest_view
from .ideas import idea_for
from .matching import matched_pairs
from .names import named_for
from .reasons import reason_for
from .spiders import PrimeChapter, children_of, offender_view
from .terms import TERMS

EXAMPLE = Panel(
    "A path cover",
    "An example, not a part of G.",
    (
        *sketch(
            {
                "p": (70, 80),
                "q": (160, 150),
                "r": (70, 220),
                "s": (270, 150),
                "t": (360, 80),
                "u": (360, 220),
            },
            "q-s",
        ),
        *(
            Edge(f"x{u}", f"x{v}", Style(series(k // 2), width=5))
            for k, (u, v) in enumerate(map(tuple, ("pq", "qr", "ts", "su")))
        ),
        caption("rule", CANVAS[0] / 2, 275, "Two paths cover this graph; one cannot.", "ink", 15),
    ),
)


class PathCoverLesson(Lesson):
    """Options: `prime`, the number of the multiplex whose prime node is drawn;
    `decomposition=open`, for its steps one by one; `why=p4-sparse` or `why=p4-tidy`, to end on
    the evidence for that class."""

    algorithm = "path-cover"
    families = ("p4-sparse", "p4-tidy", *COGRAPHS)
    classes = CLASSES
    problem = (
        "Cover all vertices with as few disjoint paths as possible. That is hard in general, but "
        "on P4-tidy graphs it comes down to matching brackets."
    )
    rank = 5
    title = "Minimum path cover"
    paper = (
        "Asdre, Nikolopoulos and Papadopoulos, An optimal parallel solution for the path cover "
        "problem"
    )
    samples = (
        "bridge-and-spider",
        "spider-and-join",
        "needs-repair",
        "thin-spider",
        "thin-spider-r",
        "thick-spider",
        "thick-spider-r",
        "two-spiders",
        "doubled-leg",
        "p6",
    )
    former_default = "spider-and-join"
    questions: tuple[QuestionSpec, ...] = questions.KINDS
    terms = TERMS
    purposes: ClassVar = {**DecompositionLesson.purposes, **outline.PURPOSES}
    outline = outline.OUTLINE
    decomposer: ClassVar = DecompositionLesson

    def set_up(self) -> None:
        mode = self.options.get("decomposition", "folded")
        if mode not in MODES:
            raise InputError(f"decomposition={mode[:20]} is neither folded nor open.")
        self.picked = number_option(self.options, "prime")
        options = {name: value for name, value in self.options.items() if name != "why"}
        self.decomposition = self.decomposer(self.document, options, self.max_vertices)
        self.decomposition.G = self.G
        self.first: Folded | Opened = Folded(self.decomposition)
        if mode == "open":
            self.first = opened = Opened(self.decomposition)
            self.outline, self.switch = opened.outline(self.outline), switch(mode)
            self.terms = opened.terms(self.terms)
            self.questions = (*opened.questions(), *self.questions)

    def opening(self) -> tuple[View, str]:
        question = (
            "How few paths, with no vertex in common, can cover all vertices of G? That is hard "
            "in general, but not if G is built by unions, joins and a few special shapes."
        )
        return View(plain_graph(self.G), EXAMPLE), question

    def approach(self) -> Approach:
        return Approach(
            "One would cover the smallest parts of G first, and combine their paths part by part. "
            "But parts can nest about n deep, and each must wait for the one inside it.",
            "Count each part's paths first; then all vertices find their path neighbours at once, "
            f"by matching brackets. Given the parts and their shapes: "
            f"{self.outline.bound.ours_in_parts}.",
        )

    def chapter(self, frame: Frame) -> Chapter:
        if is_decomposing(frame):
            return self.first
        if frame.path[0] == outline.PRIMES:
            return PrimeChapter(self.G, self.picked)
        return CountingChapter(self.G) if frame.path[1] in "12" else BracketChapter(self.G)

    def reason(self, frame: Frame) -> Reason:
        return self.first.reason(frame) if is_decomposing(frame) else self.own_reason(frame)

    def own_reason(self, frame: Frame) -> Reason:
        """After the decomposition."""
        return reason_for(frame)

    def idea(self, frame: Frame) -> Idea | None:
        if is_decomposing(frame):
            return self.first.idea(frame)
        return idea_for(self.G, frame, self.picked)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        return named_for(self.decomposition.graph_at(frame), frame)

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G = self.G
        if not result["member"]:
            return self._refusal(frame)
        paths = [[G.graph.vertex(name) for name in path] for path in result["paths"]]
        drawing = Drawing(G)
        for k, path in enumerate(paths):
            style = Style(series(k), 0.22, 2.4)
            drawing.vertices.update(dict.fromkeys(path, style))
            drawing.badges[path[0]] = f"path {k + 1}"
            for u, v in pairwise(path):
                look = EdgeStyle(
                    Style(style.color, width=5, meaning="a colour for each path"),
                    False,
                    tip=f"in path {k + 1}",
                )
                drawing.arcs[G.arc[u, v]] = look
        side = forest_view(G, frame["strip"].tolist(), matched_pairs(frame), drawing.vertices)
        view = View(drawing.panel(), side, strip=BracketChapter(G).strip(frame, {}))
        walks = listing((G.walk(path, "–") for path in paths), 2, len(paths))
        text = (
            "From left to right and without the dummies, the trees read as "
            f"{counted(len(paths), 'path')}: {walks}. No cover of G has fewer."
        )
        return Ending(
            view,
            Story(text, ("order", "path")),
            Verdict(True, f"Covered by {counted(len(paths), 'path')}"),
        )

    def _refusal(self, frame: Frame) -> Ending:
        G, m = self.G, int(frame["offender"]) - self.G.n
        children = children_of(G, frame, m)
        large = [G.set_name(child.vertices) for child in children if len(child.vertices) > 1]
        why = (
            f"Its {len(children)} children are no spider, nor a path, cycle or house of five."
            if not large
            else f"Among its children {agree(len(large), 'is', 'are')} {listing(large, 1)}. Only a "
            "spider may have large ones: its head, and one pair in a leg. This "
            "node does not fit."
        )
        text = (
            f"The part {G.set_name(np.flatnonzero(frame['spans'][m]))} is a prime node. "
            f"{why} So G is not P4-tidy."
        )
        return Ending(
            offender_view(G, frame, m),
            Story(text, ("offends", "role")),
            Verdict(False, "No: not P4-tidy"),
        )
