"""The lesson on minimum path covers."""

from .lesson import PathCoverLesson

__all__ = ["PathCoverLesson"]
