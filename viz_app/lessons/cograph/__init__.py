"""The lesson on cographs. Start reading at `lesson.py`, which lists the procedures."""

from .lesson import CographLesson

__all__ = ["CographLesson"]
