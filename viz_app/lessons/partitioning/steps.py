"""The base classes of the steps in the sequential lessons."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, ClassVar

from ...scene.model import Verdict
from ...teaching.bounds import Cost
from ...teaching.lesson import Ending, Frame
from ...teaching.outline import Line, Procedure
from ...teaching.step import Step, StepGroup
from . import bounds

if TYPE_CHECKING:
    from .base import SequentialLesson


class SequentialStep(Step["SequentialLesson"]):
    def ending(self, verdict: Verdict) -> Ending:
        """Make the last frame of a run that ends in this step."""
        return Ending(self.view(), self.narration(), verdict)

    def explain_failure(self) -> str:
        """Give the result's own reason for a "no", with names shortened as in the pictures."""
        assert self.frame.result is not None
        reason: str = self.frame.result["reason"]
        pairs = zip(self.G.graph.names, self.G.labels, strict=True)
        for name, label in sorted(pairs, key=lambda pair: -len(pair[0])):
            reason = reason.replace(f" {name} ", f" {label} ")
        return reason


class OrientingStep(SequentialStep):
    """A step that serves to direct either the edges or the non-edges."""

    @property
    def complement(self) -> bool:
        """Whether this call of the procedure directs the non-edges."""
        return "complement" in self.frame.snapshot.path

    @property
    def edge(self) -> str:
        """The word for a pair that gets an arc."""
        return "non-edge" if self.complement else "edge"

    @property
    def order_array(self) -> str:
        return "co_order" if self.complement else "order"


class SummarizedGroup(StepGroup["SequentialLesson"]):
    """A line that covers the rounds of several steps, and whose last round sums them all up."""

    summary: ClassVar[type[SequentialStep]]

    @classmethod
    def at(cls, lesson: Any, frame: Frame) -> Step[Any]:
        return cls.summary(lesson, frame) if frame.ends_step else cls.part_at(lesson, frame)

    @classmethod
    def part_at(cls, lesson: Any, frame: Frame) -> Step[Any]:
        """Make the step that describes a round by itself, even if it is the last."""
        return super().at(lesson, frame)


def orienting_procedure(complement: bool, lines: Iterable[Line], cost: Cost) -> Procedure:
    """Make the procedure that orients G or its complement from the lines of a pivot rule."""
    top = "complement" if complement else "G"
    return Procedure(
        "Orient the complement" if complement else "Orient G",
        f"Find an order for the {'non-' * complement}edges",
        bounds.ORIENT._replace(ours=cost),
        tuple(
            line._replace(
                path=line.path and (top, *line.path), also=tuple((top, *path) for path in line.also)
            )
            for line in lines
        ),
    )
