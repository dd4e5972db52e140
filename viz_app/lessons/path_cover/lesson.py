"""The lesson on minimum path covers, with simple primitives and with the paper's."""

from dataclasses import replace
from typing import Any, ClassVar

from algorithms import Conflict, InputError

from ...graphs.generators import COGRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import draw_example
from ...pictures.graph_view import plain_graph
from ...scene.model import CANVAS, Edge, Panel, Style
from ...scene.scene import Scene
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.lesson import Approach, Ending, Frame, Lesson, View, number_option
from ..comparability import DecompositionLesson, OptimalDecompositionLesson
from .classes import CLASSES
from .decomposing import MODES, opened_outline, opened_terms, switch
from .names import named_for
from .outline import OPTIMAL_OUTLINE, OPTIMAL_PURPOSES, OUTLINE, PURPOSES
from .path_trees import cover_ending
from .prime_nodes import refusal
from .terms import OPTIMAL_TERMS, TERMS

_PLACES = "p:70,80 q:160,150 r:70,220 s:270,150 t:360,80 u:360,220"
EXAMPLE = Panel(
    "A path cover",
    "An example, not a part of G.",
    (
        *draw_example(_PLACES, "q-s", full_size=True).things,
        *(
            Edge(f"x{u}", f"x{v}", Style(series(k // 2), width=5))
            for k, (u, v) in enumerate(map(tuple, ("pq", "qr", "ts", "su")))
        ),
        caption("rule", CANVAS[0] / 2, 275, "Two paths cover this graph; one cannot.", "ink", 15),
    ),
)


class PathCoverLesson(Lesson):
    """Asdre, Nikolopoulos and Papadopoulos's algorithm, after the decomposition that it needs.

    The option `prime` is the number of the multiplex whose prime node is drawn.
    `decomposition=open` shows the decomposition step by step. `why=p4-sparse` or `why=p4-tidy`
    ends the lesson on the evidence for that class.
    """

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
    terms = TERMS
    purposes: ClassVar = {**DecompositionLesson.purposes, **PURPOSES}
    outline = OUTLINE
    decomposer: ClassVar = DecompositionLesson

    def set_up(self) -> None:
        mode = self.options.get("decomposition", "folded")
        if mode not in MODES:
            raise InputError(f"decomposition={mode[:20]} is neither folded nor open.")
        self.picked = number_option(self.options, "prime")
        options = {name: value for name, value in self.options.items() if name != "why"}
        self.decomposition = self.decomposer(self.document, options, self.max_vertices)
        self.decomposition.G = self.G
        self.is_open = mode == "open"
        if self.is_open:
            self.outline = opened_outline(self.outline, self.decomposition.outline)
            self.terms = opened_terms(self.terms, self.decomposition.terms)
            self.switch = switch(mode)

    @property
    def question_kinds(self) -> set[str]:
        inner = self.decomposition.question_kinds if self.is_open else set()
        return super().question_kinds | inner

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

    def graph_at(self, frame: Frame) -> DrawnGraph:
        return named_for(self.decomposition.graph_at(frame), frame)

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        return cover_ending(self.G, frame, result) if result["member"] else refusal(self.G, frame)

    def postprocess_scene(self, scene: Scene, about: Frame | Conflict | None) -> Scene:
        """Keep the control that folds the open decomposition, in place of that lesson's own."""
        is_inner = isinstance(about, Frame) and about.snapshot.part == self.decomposer.algorithm
        return replace(scene, choice=self.switch) if self.is_open and is_inner else scene


class OptimalPathCoverLesson(PathCoverLesson):
    """The form with the paper's primitives, which has other steps for spiders and matching."""

    setting: ClassVar = {"primitives": "paper"}
    outline = OPTIMAL_OUTLINE
    decomposer: ClassVar = OptimalDecompositionLesson
    purposes: ClassVar = {**PathCoverLesson.purposes, **OPTIMAL_PURPOSES}
    terms = OPTIMAL_TERMS
