"""The limits on a program's size and on its run, and the budget that enforces the latter."""

from collections import Counter
from dataclasses import dataclass
from time import thread_time

from .errors import Node, limit_error

# Limits on the program's text.
MAX_CHARACTERS = 20_000
MAX_TOKENS = 400  # in a statement
MAX_BRACKETS = 12  # inside each other
MAX_DEPTH = 50  # blocks and operators inside each other
MAX_NAME = 60  # characters
MAX_NAMES = 100
MAX_AXES = 4


@dataclass(frozen=True)
class Limits:
    """The limits on a run. All but the time limit strike at the same place on every computer."""

    statements: int = 200_000  # statements that the host runs
    looks: int = 8  # reads of cells by the host between two rounds
    rounds: int = 10_000
    processors: int = 20_000_000  # in one round
    work: int = 100_000_000
    cells: int = 20_000_000  # at one time
    allocation: int = 100_000_000  # the cells of all arrays that were ever made
    answer: int = 1_000_000  # cells
    seconds: float = 10  # CPU time of the simulation


LIMITS = Limits()

_ENDLESS = " Does every loop end?"
_WORDS = {  # for a field of Limits: its name, and what follows its number
    "statements": ("host statements", "in a run." + _ENDLESS),
    "looks": (
        "looks",
        "at cells by the host between two rounds. Let processors combine the cells into one, and "
        "test that.",
    ),
    "rounds": ("rounds", "in a run." + _ENDLESS),
    "processors": ("processors", "in a round."),
    "work": ("work", "processors in all rounds together." + _ENDLESS),
    "cells": ("cells", "at one time."),
    "allocation": ("cells", "in all the arrays that a run makes." + _ENDLESS),
    "answer": ("cells", "in the answer."),
}


class Budget:
    """What a run has used so far."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._used: Counter[str] = Counter()
        self._seconds, self._since = 0.0, thread_time()

    def check(self, field: str, amount: int, node: Node) -> None:
        if amount > (most := getattr(self._limits, field)):
            name, words = _WORDS[field]
            raise limit_error(name, f"{most:,} {words}", node)

    def spend(self, field: str, amount: int, node: Node) -> None:
        self._used[field] += amount
        self.check(field, self._used[field], node)

    def renew(self, field: str) -> None:
        self._used[field] = 0

    def check_time(self, node: Node) -> None:
        if self._seconds + thread_time() - self._since > self._limits.seconds:
            raise limit_error("time", f"{self._limits.seconds:g} seconds of computing.", node)

    def pause(self) -> None:
        self._seconds += thread_time() - self._since

    def resume(self) -> None:
        self._since = thread_time()
