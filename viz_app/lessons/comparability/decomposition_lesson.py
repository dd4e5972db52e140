"""The lesson on modular decomposition."""

from functools import partial
from typing import Any, ClassVar

from algorithms.comparability.decomposition import MERGED, TYPES

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import plain_graph, without_arc_refs
from ...teaching.lesson import (
    Approach,
    Chapter,
    Ending,
    Frame,
    Idea,
    Lesson,
    Reason,
    Story,
    View,
    number_option,
)
from ...teaching.preparation import Preparation
from ...words import counted, subscript
from . import bounds, module_ideas, module_reasons, outline, questions, terms
from .chapters import chapter_on, named_for
from .classes import PRIME
from .examples import MODULE, THREE_KINDS
from .tree import TreeChapter


class DecompositionLesson(Lesson):
    """Options: `multiplex` and `quotient`, the numbers of the multiplex and prime node to show;
    `why=prime`, to end on the evidence for that class."""

    algorithm = "modular-decomposition"
    classes = (PRIME,)
    problem = (
        "A module is a set of vertices that looks like one vertex from outside. Find the tree "
        "into which all modules nest."
    )
    rank = 3
    title = "Modular decomposition"
    paper = outline.PAPER
    former_default = "three-kinds"
    samples = ("nested-modules", "three-kinds", "kite", "two-primes")
    watch: ClassVar = {
        "three-kinds": "A smallest graph whose tree has all three kinds of node.",
        "kite": "The kite 3, 4, 5, 6 is a module: vertex 2 sees all of it, and 0 and 1 none.",
    }
    questions = questions.DECOMPOSITION
    terms = terms.DECOMPOSITION
    purposes = outline.PURPOSES
    outline = outline.DECOMPOSITION

    def opening(self) -> tuple[View, str]:
        question = (
            "Which sets of vertices are modules of G? There can be very many, but one tree holds "
            "them all: its nodes are the modules that no other partly overlaps. We want that tree."
        )
        return View(plain_graph(self.G), MODULE), question

    def chapter(self, frame: Frame) -> Chapter:
        if frame.path == ("G", "prepare"):
            return Preparation(self.G, THREE_KINDS)
        if frame.path == ("complement", "build"):
            return _Complement(self.G)
        if frame.path[0] == outline.FOUR:
            return self._tree()
        return chapter_on(self.graph_at(frame), frame.path, self.options)

    def approach(self) -> Approach:
        return module_reasons.approach(bounds.SIMPLE_DECOMPOSITION)

    def reason(self, frame: Frame) -> Reason:
        return module_reasons.reason(self.G, frame)

    def idea(self, frame: Frame) -> Idea | None:
        return module_ideas.idea(self.G, frame)

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = self.G.complement if frame.path[0] == "complement" else self.G
        n, labels = G.n, G.labels
        G.namers["kind"] = lambda k: (TYPES[k], ())
        G.namers["ends"] = lambda ab: (G.walk(divmod(ab, n), "–"), ())
        G.namers["node"] = lambda t: (
            (labels[t], (f"v{t}",)) if t < n else (f"M{subscript(t - n + 1)}", (f"t{t}",))
        )
        named_for(G, frame)
        if (kind := frame.get("kind")) is not None:
            G.namers["multiplex"] = lambda m: (
                ("({})" if kind[m] == MERGED else "{}").format(f"M{subscript(m + 1)}"),
                (),
            )
            G.namers["ancestor"] = partial(_ancestor, len(kind))
        return G

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        return self._tree().ending(frame)

    def _tree(self) -> TreeChapter:
        return TreeChapter(self.G, number_option(self.options, "quotient"))


def _ancestor(multiplexes: int, value: int) -> tuple[str, tuple[str, ...]]:
    """One cell holds a node's size and its number."""
    size, m = divmod(value, multiplexes)
    return f"M{subscript(m + 1)}, size {size}", ()


class _Complement:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        # The arcs in memory are now those of the complement.
        return View(
            without_arc_refs(plain_graph(self.G)),
            plain_graph(self.G.complement),
        )

    def story(self, frame: Frame) -> Story:
        m = self.G.complement.m
        then = "The same search now runs on it." if m else "So there is nothing to search."
        return Story(
            f"Edges and non-edges swap places. That gives the complement of G, with "
            f"{counted(m, 'edge')}. {then}",
            ("co_adjacent", "adjacent"),
        )
