"""The lesson with the primitives that the paper cites."""

from typing import ClassVar

from ...teaching.isolated import PREPARING, WithoutIsolated
from ...teaching.lesson import Approach, Frame, Idea, Reason
from ..primitives.bounds import BITONIC
from . import bounds, reasons
from .lesson import P4ComparabilityLesson
from .outline import ALL, ATRO, OUTLINE, P3S, TRO

_FAST = {
    (P3S, "(vi)"): "All levels of Cole's merge tree work at once, in 3 log n stages, and a "
    "comparison of long strings takes log n rounds.",
    (ALL, "1"): "Each component adds up its vertices in pairs; Cole's sort, all its merges at "
    "once, orders the sizes in O(log n) rounds.",
    (ALL, "2.1"): "Picking takes one round; the rest is Cole's sort of all arcs by component, for "
    "the tests, in O(log n) rounds.",
    (ATRO, "4"): "{peak} compare two counts each; the run's log² n comes from loops of log n "
    "turns, each of log n rounds.",
}
_LATER_HOOK = Reason(
    "A whole group moves with its leader, so the unfinished groups at least halve again. These "
    "log n iterations, each of O(log n) rounds, give the run its log² n.",
    "Members may not all write to their leader, so they fill a table, a row for each group, and "
    "each round halves every row.",
)


class OptimalP4Lesson(WithoutIsolated, P4ComparabilityLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = (
        OUTLINE.costing(bounds.OPTIMAL, bounds.OPTIMAL_PROCEDURES)
        .standing_in({BITONIC: None, bounds.HOOKING: bounds.HOOKING_BY_TABLE})
        .with_line(("prepare",), **PREPARING)
        .with_line(
            (P3S, "2.1", "(i)"),
            remark="Section 3.5 first splits G into its components. For the bound on the work it "
            "is enough to drop the isolated vertices.",
        )
    )

    def approach(self) -> Approach:
        return reasons.approach(bounds.OPTIMAL)

    def reason(self, frame: Frame) -> Reason:
        usual, step = super().reason(frame), (frame.path[0], frame.path[-1])
        if step == (TRO, "hook") and frame.iteration > 1:
            return _LATER_HOOK
        if step in _FAST and not reasons.special_fast(self.G, frame):
            return usual._replace(fast=reasons.filled(_FAST[step], frame))
        return usual

    def idea(self, frame: Frame) -> Idea | None:
        return None if frame.path[-1] == "(vi)" else super().idea(frame)
