"""The lesson on cographs."""

from .lesson import CographLesson

__all__ = ["CographLesson"]
