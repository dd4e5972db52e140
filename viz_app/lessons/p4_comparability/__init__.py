"""The lesson on P4-comparability graphs. Each procedure of the paper has a file of its own."""

from .lesson import P4ComparabilityLesson
from .optimal import OptimalP4Lesson

__all__ = ["OptimalP4Lesson", "P4ComparabilityLesson"]
