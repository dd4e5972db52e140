"""The two lessons with the primitives that the paper cites."""

from typing import ClassVar

from ...teaching.isolated import DropIsolated, WithoutIsolated
from ..primitives.bounds import BITONIC, REACH
from . import bounds, outline
from .blocks import FindReach, NumberForest
from .decomposition_lesson import DecompositionLesson
from .lesson import ComparabilityLesson
from .multiplexes import CountColours, CountCorners
from .multiplexes_for_modules import (
    FindLeastArcsInComplement,
    FindLeastArcsInG,
    SplitComplementIntoBlocks,
    SplitIntoBlocks,
)
from .orientation import FindLeastArcs
from .programs import PrepareArcs


class OptimalPrepareArcs(DropIsolated, PrepareArcs):
    """This form loads only the vertices that have an edge."""


class OptimalFindLeastArcs(FindLeastArcs):
    fast = (
        "In Cole's sort all levels of the merge tree work at once, each on samples from the level "
        "below: O(log n) rounds."
    )


class OptimalNumberForest(NumberForest):
    fast = (
        "Cole's sort by tails links the tour; many arcs at once are then cut out of it and put "
        "back with their places: O(log n) rounds."
    )


class OptimalFindReach(FindReach):
    fast = (
        "All edges at once settle the least and greatest numbers, a bit in each round; then "
        "windows double: O(log n) rounds."
    )


class OptimalCountColours(CountColours):
    fast = (
        "Sorted by multiplex, the colours form stretches of length N; with all its merges at once, "
        "Cole's sort takes O(log n) rounds."
    )


class OptimalCountCorners(CountCorners):
    fast = (
        "Each colour of a multiplex tests for another V if V corners make N pairs; the product is "
        "formed afterwards, off the clock."
    )


class OptimalComparabilityLesson(WithoutIsolated, ComparabilityLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = (
        outline.COMPARABILITY.costing(bounds.OPTIMAL, bounds.OPTIMAL_PROCEDURES)
        .with_line(PrepareArcs.path, step=OptimalPrepareArcs, text=OptimalPrepareArcs.title)
        .with_line(FindLeastArcs.path, step=OptimalFindLeastArcs)
        .with_line(NumberForest.path, step=OptimalNumberForest)
        .with_line(FindReach.path, step=OptimalFindReach)
        .with_line(CountColours.path, step=OptimalCountColours)
        .with_line(CountCorners.path, step=OptimalCountCorners)
        .standing_in(dict.fromkeys((BITONIC, REACH, bounds.TRYING)))
    )


class OptimalFindLeastArcsInG(FindLeastArcsInG):
    fast = OptimalFindLeastArcs.fast


class OptimalFindLeastArcsInComplement(FindLeastArcsInComplement):
    fast = OptimalFindLeastArcs.fast


class OptimalSplitIntoBlocks(SplitIntoBlocks):
    fast = (
        "All chosen edges at once hook into a forest, by jumps that halve its paths; its tour is "
        "numbered in O(log n) rounds too."
    )


class OptimalSplitComplementIntoBlocks(SplitComplementIntoBlocks):
    fast = OptimalSplitIntoBlocks.fast


class OptimalDecompositionLesson(DecompositionLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = (
        outline.DECOMPOSITION.costing(bounds.OPTIMAL_DECOMPOSITION, bounds.OPTIMAL_PROCEDURES)
        .with_line(("G", *FindLeastArcsInG.path), step=OptimalFindLeastArcsInG)
        .with_line(("G", *SplitIntoBlocks.path), step=OptimalSplitIntoBlocks)
        .with_line(("complement", *FindLeastArcsInG.path), step=OptimalFindLeastArcsInComplement)
        .with_line(("complement", *SplitIntoBlocks.path), step=OptimalSplitComplementIntoBlocks)
        .standing_in(dict.fromkeys((BITONIC, bounds.BLOCKS)))
    )
