"""The two lessons on Morvan and Viennot's paper, which share the steps of Algorithms 1 and 3."""

from .decomposition_lesson import DecompositionLesson
from .lesson import ComparabilityLesson
from .optimal import OptimalComparabilityLesson, OptimalDecompositionLesson

__all__ = [
    "ComparabilityLesson",
    "DecompositionLesson",
    "OptimalComparabilityLesson",
    "OptimalDecompositionLesson",
]
