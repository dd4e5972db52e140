"""The steps and the words that `pivots=p4-tree` brings to the sequential lessons."""

from .rule import P4TreeRule

__all__ = ["P4TreeRule"]
