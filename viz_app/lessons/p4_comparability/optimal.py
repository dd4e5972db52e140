"""The form of the lesson with the primitives that the paper cites, and the steps that differ."""

from typing import Any, ClassVar

from ...teaching.isolated import DropIsolated, WithoutIsolated
from ...teaching.lesson import Reason
from ...teaching.outline import Outline
from ...teaching.step import Step
from ..primitives.bounds import BITONIC
from . import bounds
from .atro_p4g import DirectFreeEdges
from .auxiliary_graph import Hook
from .compute_p3s import SearchLevel1
from .lesson import LoadGraph, P4ComparabilityLesson
from .level_2_classes import SortStrings
from .tro_all_p4c import PickEdge, SortComponents


class LoadWithoutIsolated(DropIsolated, LoadGraph):
    """The first step, which here also drops the isolated vertices."""


class SearchLevel1WithoutIsolated(SearchLevel1):
    remark = (
        "Section 3.5 first splits G into its components. For the bound on the work it "
        "is enough to drop the isolated vertices."
    )


class SortStringsByCole(SortStrings):
    def reason(self) -> Reason:
        fast = (
            "All levels of Cole's merge tree work at once, in 3 log n stages, and a "
            "comparison of long strings takes log n rounds."
        )
        return super().reason()._replace(fast=fast)

    def idea(self) -> None:
        return None


class HookByTable(Hook):
    def later_reason(self) -> Reason:
        return Reason(
            "A whole group moves with its leader, so the unfinished groups at least halve again. "
            "These log n iterations, each of O(log n) rounds, give the run its log² n.",
            "Members may not all write to their leader, so they fill a table, a row for each "
            "group, and each round halves every row.",
        )


class SortComponentsByCole(SortComponents):
    fast = (
        "Each component adds up its vertices in pairs; Cole's sort, all its merges at "
        "once, orders the sizes in O(log n) rounds."
    )


class PickEdgeByCole(PickEdge):
    fast = (
        "Picking takes one round; the rest is Cole's sort of all arcs by component, for "
        "the tests, in O(log n) rounds."
    )


class DirectFreeEdgesOptimally(DirectFreeEdges):
    def reason(self) -> Reason:
        fast = (
            f"{self.processors} compare two counts each; the run's log² n comes from loops of "
            "log n turns, each of log n rounds."
        )
        return super().reason()._replace(fast=fast)


def _with_steps(outline: Outline, *steps: type[Step[Any]]) -> Outline:
    """Put each step in the place of the one that has its path."""
    for step in steps:
        outline = outline.with_line(step.path, step=step, text=step.title, remark=step.remark)
    return outline


class OptimalP4Lesson(WithoutIsolated, P4ComparabilityLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = _with_steps(
        P4ComparabilityLesson.outline.costing(bounds.OPTIMAL, bounds.OPTIMAL_PROCEDURES),
        LoadWithoutIsolated,
        SearchLevel1WithoutIsolated,
        SortStringsByCole,
        HookByTable,
        SortComponentsByCole,
        PickEdgeByCole,
        DirectFreeEdgesOptimally,
    ).standing_in({BITONIC: None, bounds.HOOKING: bounds.HOOKING_BY_TABLE})
