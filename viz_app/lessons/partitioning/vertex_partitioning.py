"""The lesson on vertex partitioning itself."""

from dataclasses import replace
from typing import Any, ClassVar

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.openings import the_rule
from ...scene.model import Choice, Entry, Panel, Verdict
from ...teaching.lesson import Ending, Frame, Story
from ...teaching.outline import Outline
from . import bounds
from .base import SequentialLesson
from .transitivity import TRANSITIVITY, CheckTransitivity, describe_counts


class CheckFinalOrder(CheckTransitivity):
    stand_in = None
    remark = "No linear test is known. That is why the paper relies on certificates."

    def ending(self, verdict: Verdict) -> Ending:
        if self.frame.about["fault"]:
            return super().ending(verdict)
        subject, array = "the complement" if self.complement else "G", f"{self.co}order"
        text = (
            f"{describe_counts(self.frame)} So the order {self.G.walk(self.frame[array], ', ')} "
            f"directs {subject} transitively."
        )
        return Ending(self.view(), Story(text, (array,)), verdict)


class PartitioningLesson(SequentialLesson):
    """With the option `complement`, the lesson orients the non-edges."""

    algorithm = "vertex-partitioning"
    families = COMPARABILITY_GRAPHS
    problem = (
        "Order the vertices so that directing each edge forward is transitive, if any "
        "orientation is. One processor does it by splitting classes with pivots."
    )
    title = "Vertex partitioning"
    question = (
        "In which order must the vertices stand, so that directing each edge from left to right "
        "is transitive?"
    )
    obvious = (
        "Direct one edge, and follow up all that it forces. That compares each edge with every "
        "edge that it touches: up to about nm steps."
    )
    plan = (
        f"Split a row of the vertices ever finer, in O({bounds.DECOMPOSING.our_cost.work}), and "
        "then test the order."
    )
    watch: ClassVar = {
        "prime-seven": "Watch the row split, and in the second pass the edges get their arrows.",
        "three-kinds": "Only the prime node needs pivots. The other nodes take any order.",
        "net": "This is no comparability graph, yet the passes run as ever and give an order.",
    }

    @classmethod
    def make_outline(cls, complement: bool = False) -> Outline:
        procedures = (
            *cls.rule.preparing(by_pivot=True),
            cls.rule.orienting(complement, by_pivot=True),
            TRANSITIVITY._replace(lines=(CheckFinalOrder.line(),)),
        )
        return cls.rule.outline(procedures, bounds.PARTITIONING)

    def set_up(self) -> None:
        complement = bool(self.options.get("complement"))
        self.algorithm_options["complement"] = complement
        self.outline = self.make_outline(complement)
        pick = ("complement", "" if complement else "1")
        self.switch = Choice("", (Entry("Complement", pick, complement),))

    def example(self) -> Panel:
        return replace(the_rule(self.G), title="Two edges with no third across", note="")

    def verdict(self, frame: Frame, result: dict[str, Any]) -> Verdict:
        if result["member"]:
            return Verdict(True, "Yes: the order is transitive")
        return Verdict(False, "No: the order is not transitive")
