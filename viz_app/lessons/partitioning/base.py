"""The base class of the sequential lessons."""

from abc import abstractmethod
from typing import Any, ClassVar

from algorithms.partitioning.p4_tree import SETS

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import plain_graph
from ...scene.model import Panel, Verdict
from ...scene.scene import Term
from ...teaching.lesson import Approach, Ending, Frame, Lesson, View
from ...teaching.outline import Outline
from ...words import counted, subscript
from . import terms
from .rules import PivotRule
from .steps import SequentialStep
from .tree import KIND_NAMES


class SequentialLesson(Lesson):
    paper = "McConnell and Spinrad, Linear-time transitive orientation"
    group = "Sequential: vertex partitioning"
    rule: ClassVar[PivotRule] = PivotRule()
    terms: tuple[Term, ...] = terms.ORIENTING
    question: ClassVar[str]
    obvious: ClassVar[str]
    plan: ClassVar[str]  # one sentence; the bounds follow it

    def __init_subclass__(cls) -> None:
        """Apply the rule to the class attributes, which the menus read without an instance."""
        if not hasattr(cls, "algorithm"):
            return
        cls.setting, cls.outline = cls.rule.setting, cls.make_outline()
        cls.terms = cls.rule.terms(cls.terms)
        cls.plan = cls.rule.plans.get(cls.algorithm, cls.plan)
        cls.watch = cls.rule.watch.get(cls.algorithm, cls.watch)
        cls.samples = tuple(cls.watch)

    @classmethod
    @abstractmethod
    def make_outline(cls) -> Outline:
        """Put the procedures of `cls.rule` together with the lesson's own."""

    @abstractmethod
    def example(self) -> Panel:
        """Draw the picture beside the question."""

    @abstractmethod
    def verdict(self, frame: Frame, result: dict[str, Any]) -> Verdict:
        """State the answer of the run."""

    def opening(self) -> tuple[View, str]:
        size = f"G has n = {counted(self.G.n, 'vertex')} and m = {counted(self.G.m, 'edge')}."
        return View(plain_graph(self.G), self.example()), f"{size} {self.question}"

    def approach(self) -> Approach:
        ours, status = self.outline.our_bound, self.rule.status(self.outline)
        return Approach(self.obvious, f"{self.plan} Here {ours}; {status}.")

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        step = self.step_at(frame)
        assert isinstance(step, SequentialStep)
        return step.ending(self.verdict(frame, result))

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = self.G
        G.namers["kind"] = lambda k: (KIND_NAMES[k], ())
        G.namers["set"] = lambda k: (SETS[k], ())
        G.namers["node"] = lambda t: (
            (G.labels[t], (f"v{t}",)) if t < G.n else (f"t{subscript(t - G.n + 1)}", (f"t{t}",))
        )
        self.rule.name_values(G, frame)
        return G
