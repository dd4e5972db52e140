"""The lessons that orient a graph, under the two further values of the option `pivots`."""

from .chordal import ChordalLesson
from .circular import CircularLesson
from .intervals import CointervalLesson, IntervalLesson
from .longest_paths import ColoringLesson, IndependentSetLesson
from .p4_pivots import P4TreeRule
from .permutation import PermutationLesson
from .slices import SlicesRule
from .vertex_partitioning import PartitioningLesson


class PartitioningByP4Tree(PartitioningLesson):
    rule = P4TreeRule()


class PermutationByP4Tree(PermutationLesson):
    rule = P4TreeRule()


class IntervalByP4Tree(IntervalLesson):
    rule = P4TreeRule()


class CointervalByP4Tree(CointervalLesson):
    rule = P4TreeRule()


class CircularByP4Tree(CircularLesson):
    rule = P4TreeRule()


class ChordalByP4Tree(ChordalLesson):
    rule = P4TreeRule()


class ColoringByP4Tree(ColoringLesson):
    rule = P4TreeRule()


class IndependentSetByP4Tree(IndependentSetLesson):
    rule = P4TreeRule()


class PartitioningBySlices(PartitioningLesson):
    rule = SlicesRule()


class PermutationBySlices(PermutationLesson):
    rule = SlicesRule()


class IntervalBySlices(IntervalLesson):
    rule = SlicesRule()


class CointervalBySlices(CointervalLesson):
    rule = SlicesRule()


class CircularBySlices(CircularLesson):
    rule = SlicesRule()


class ChordalBySlices(ChordalLesson):
    rule = SlicesRule()


class ColoringBySlices(ColoringLesson):
    rule = SlicesRule()


class IndependentSetBySlices(IndependentSetLesson):
    rule = SlicesRule()


SEQUENTIAL_FORMS = (
    PartitioningByP4Tree,
    PermutationByP4Tree,
    IntervalByP4Tree,
    CointervalByP4Tree,
    CircularByP4Tree,
    ChordalByP4Tree,
    ColoringByP4Tree,
    IndependentSetByP4Tree,
    PartitioningBySlices,
    PermutationBySlices,
    IntervalBySlices,
    CointervalBySlices,
    CircularBySlices,
    ChordalBySlices,
    ColoringBySlices,
    IndependentSetBySlices,
)
