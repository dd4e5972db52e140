"""The steps and the words that `pivots=slices` brings to the sequential lessons."""

from .rule import SlicesRule

__all__ = ["SlicesRule"]
