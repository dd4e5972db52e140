"""What the sequential lessons share."""

from abc import abstractmethod
from dataclasses import replace
from functools import cache
from typing import ClassVar

import networkx as nx

from algorithms.partitioning.p4_tree import SETS

from ...graphs import Document
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import plain_graph
from ...scene.model import Grid, Panel
from ...scene.scene import Term
from ...teaching.lesson import (
    Approach,
    Chapter,
    Frame,
    Idea,
    Lesson,
    QuestionSpec,
    Reason,
    Story,
    View,
)
from ...teaching.outline import Outline
from ...words import counted, subscript
from . import ideas, outline, questions, reasons, terms
from .orienting import OrientChapter
from .transitivity import TransitivityChapter
from .trees import KIND_NAMES, DecomposeChapter


class SequentialLesson(Lesson):
    paper = outline.PAPER
    group = "Sequential: vertex partitioning"
    questions: tuple[QuestionSpec, ...] = questions.KINDS
    terms: tuple[Term, ...] = terms.ORIENTING
    question: ClassVar[str]
    obvious: ClassVar[str]
    plan: ClassVar[str]  # one sentence; the bounds follow it

    def __init_subclass__(cls) -> None:
        cls.samples = tuple(cls.watch)

    @classmethod
    def outline_for(cls, pivots: str) -> Outline:
        """With the steps that the application itself takes beside this rule."""
        return cls.outline

    @property
    def pivots(self) -> str:
        return self.setting.get("pivots", "halving")

    @abstractmethod
    def example(self) -> Panel:
        """The picture beside the question."""

    def opening(self) -> tuple[View, str]:
        size = f"G has n = {counted(self.G.n, 'vertex')} and m = {counted(self.G.m, 'edge')}."
        return View(plain_graph(self.G), self.example()), f"{size} {self.question}"

    def approach(self) -> Approach:
        ours, paper = self.outline.our_bound, self.outline.paper_bound
        return Approach(self.obvious, f"{self.plan} Here {ours}; published: {paper}.")

    def reason(self, frame: Frame) -> Reason:
        match self.shared_chapter(frame):
            case DecomposeChapter(G=G):
                return reasons.decomposing(G, frame)
            case OrientChapter(G=G, complement=complement):
                return reasons.orienting(G, frame, complement)
            case TransitivityChapter(G=G, complement=complement):
                return reasons.testing(G, frame, complement)
        return self.own_reason(frame)

    def idea(self, frame: Frame) -> Idea | None:
        match self.shared_chapter(frame):
            case DecomposeChapter(G=G):
                return ideas.decomposing(G, frame)
            case OrientChapter(G=G, complement=complement):
                return ideas.orienting(G, frame, complement)
            case TransitivityChapter(G=G, complement=complement):
                return ideas.testing(G, frame, complement)
        return self.own_idea(frame) if frame.opens_phase else None

    def own_reason(self, frame: Frame) -> Reason:
        """For a step that is not shared."""
        raise NotImplementedError

    def own_idea(self, frame: Frame) -> Idea:
        """For the opening of a phase that is not shared."""
        raise NotImplementedError

    def shared_chapter(self, frame: Frame) -> Chapter | None:
        G, path = self.graph_at(frame), frame.snapshot.path
        if "decompose" in path:
            return DecomposeChapter(G)
        if "G" in path or "complement" in path:
            return OrientChapter(G, complement="complement" in path)
        if "transitivity" in path:
            return TransitivityChapter(G, bool(self.algorithm_options.get("complement")))
        return None

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = self.G
        G.namers["kind"] = lambda k: (KIND_NAMES[k], ())
        G.namers["set"] = lambda k: (SETS[k], ())
        G.namers["node"] = lambda t: (
            (G.labels[t], (f"v{t}",)) if t < G.n else (f"t{subscript(t - G.n + 1)}", (f"t{t}",))
        )
        return G


class ApplicationLesson(SequentialLesson):
    """It is the chapter on the steps that it does not share with the others."""

    @abstractmethod
    def view(self, frame: Frame) -> View: ...

    @abstractmethod
    def story(self, frame: Frame) -> Story: ...

    def chapter(self, frame: Frame) -> Chapter:
        return self.shared_chapter(frame) or self

    def shortly(self, reason: str) -> str:
        """A result's reason, with long names cut down as they are in the pictures."""
        pairs = zip(self.G.graph.names, self.G.labels, strict=True)
        for name, label in sorted(pairs, key=lambda pair: -len(pair[0])):
            reason = reason.replace(f" {name} ", f" {label} ")
        return reason


@cache
def example_stage(edges: str) -> DrawnGraph:
    """A small graph from words such as "ab bc"."""
    graph: nx.Graph[str] = nx.empty_graph(sorted({*edges} - {" "}))
    graph.add_edges_from((u, v) for u, v in map(tuple, edges.split()))
    return DrawnGraph(Document(graph, "example"), len(graph))


def as_example(panel: Panel, of: str) -> Panel:
    """Its vertices are not those of G, so they light nothing up."""
    things = (t if isinstance(t, Grid) else t._replace(refs=(), tip="") for t in panel.things)
    return replace(panel, note=f"An example, for {of}.", things=tuple(things))
