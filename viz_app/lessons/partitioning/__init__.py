"""The lessons on vertex partitioning and its applications."""

from .chordal import ChordalLesson
from .circular import CircularLesson
from .forms import SEQUENTIAL_FORMS
from .intervals import CointervalLesson, IntervalLesson
from .longest_paths import ColoringLesson, IndependentSetLesson
from .p4_tree import P4TreeLesson
from .permutation import PermutationLesson
from .vertex_partitioning import PartitioningLesson

SEQUENTIAL_LESSONS = (
    PartitioningLesson,
    P4TreeLesson,
    PermutationLesson,
    IntervalLesson,
    CointervalLesson,
    CircularLesson,
    ChordalLesson,
    ColoringLesson,
    IndependentSetLesson,
)

__all__ = ["SEQUENTIAL_FORMS", "SEQUENTIAL_LESSONS"]
