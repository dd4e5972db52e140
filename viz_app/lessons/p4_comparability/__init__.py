"""The lesson on P4-comparability graphs. Each procedure of the paper has a chapter."""

from .lesson import P4ComparabilityLesson

__all__ = ["P4ComparabilityLesson"]
