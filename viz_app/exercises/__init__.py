"""Exercises for PRAM programs: their files, and the four checks of a solution."""

from .checking import Check, checks
from .exercise import Exercise, ExerciseError, exercises, read_exercise

__all__ = ["Check", "Exercise", "ExerciseError", "checks", "exercises", "read_exercise"]
