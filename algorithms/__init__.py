"""Parallel graph algorithms that run, round by round, on a checked PRAM."""

from .indexed_graph import InputError
from .pram import Conflict, Snapshot
from .registering import register
from .running import Run, names, run, steps

__all__ = ["Conflict", "InputError", "Run", "Snapshot", "names", "register", "run", "steps"]
