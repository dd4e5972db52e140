"""The lesson on minimum path covers."""

from .lesson import OptimalPathCoverLesson, PathCoverLesson

__all__ = ["OptimalPathCoverLesson", "PathCoverLesson"]
