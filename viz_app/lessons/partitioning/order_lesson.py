"""The lesson on vertex partitioning itself."""

from dataclasses import replace
from typing import Any, ClassVar

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.openings import the_rule
from ...scene.model import Choice, Entry, Panel, Verdict
from ...teaching.lesson import Chapter, Ending, Frame, Story
from ...teaching.outline import Outline
from . import bounds, outline
from .base import SequentialLesson
from .transitivity import TransitivityChapter


def _outline(complement: bool) -> Outline:
    procedures = (
        outline.DECOMPOSE,
        outline.orient(complement, by_pivot=True),
        outline.FINAL_TEST,
    )
    return Outline(procedures, bounds.PARTITIONING)


class PartitioningLesson(SequentialLesson):
    """Option: `complement`, to orient the non-edges."""

    algorithm = "vertex-partitioning"
    families = COMPARABILITY_GRAPHS
    problem = (
        "Order the vertices so that directing each edge forward is transitive, if any "
        "orientation is. One processor does it by splitting classes with pivots."
    )
    title = "Vertex partitioning"
    outline = _outline(complement=False)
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

    def set_up(self) -> None:
        self.complement = bool(self.options.get("complement"))
        self.algorithm_options["complement"] = self.complement
        self.outline = _outline(self.complement)
        pick = ("complement", "" if self.complement else "1")
        self.switch = Choice("", (Entry("Complement", pick, self.complement),))

    def example(self) -> Panel:
        return replace(the_rule(self.G), title="Two edges with no third across", note="")

    def chapter(self, frame: Frame) -> Chapter:
        chapter = self.shared_chapter(frame)
        assert chapter
        return chapter

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        test = TransitivityChapter(self.G, self.complement)
        subject, order = "the complement" if self.complement else "G", frame[f"{test.co}order"]
        if result["member"]:
            text = (
                f"{test.passed(frame)} So the order "
                f"{self.G.walk(order, ', ')} directs {subject} transitively."
            )
        else:
            text = f"{test.broken(frame.about['fault'])}, and {subject} is no comparability graph."
        verdict = (
            "Yes: the order is transitive"
            if result["member"]
            else "No: the order is not transitive"
        )
        return Ending(
            test.view(frame), Story(text, (f"{test.co}order",)), Verdict(result["member"], verdict)
        )
