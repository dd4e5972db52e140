"""The runs on one family at doubling sizes, and when to stop doubling."""

from itertools import takewhile
from math import inf
from typing import NamedTuple

from .answers import levels
from .bounds import Bound, Point, read_bound
from .cases import Case
from .exercise import Exercise
from .trials import Trial

MOST_TIME, MOST_WORK, MOST_CELLS = 1500, 6_000_000, 6_000_000  # the limits for one run
FLAT = 1.3  # a count that grows less in a doubling is no reason to stop, however large it is
ROUNDS_FACTOR, WORK_FACTOR = 3, 10  # a plain solution takes at most so many times the bounds


class Series(NamedTuple):
    family: str
    trials: list[Trial]

    def points(self, quantity: str, bound: Bound) -> list[Point]:
        return [
            _point(trial.case, bound, trial.time if quantity == "rounds" else trial.work)
            for trial in self.trials
        ]

    def outgrows(self, quantity: str, bound: Bound | None) -> bool:
        if bound is None or not bound.can_judge(self.trials):
            return False
        return bound.is_outgrown(self.points(quantity, bound))

    def right_part(self, below: float = inf) -> "Series":
        """Return the runs before the first wrong answer or conflict, and below a size."""
        first = self.trials[0].machine if self.trials else None
        right = takewhile(lambda t: not t.mistake and t.machine == first, self.trials)
        return Series(self.family, [trial for trial in right if trial.case.n < below])

    @property
    def next_is_too_costly(self) -> bool:
        """Whether the next run would cost too much, if the last doubling's growth goes on."""
        if len(self.trials) < 2:
            return False
        before, last = ((t.time, t.work, t.cells) for t in self.trials[-2:])
        rows = zip(before, last, (MOST_TIME, MOST_WORK, MOST_CELLS), strict=True)
        return any(
            (growth := now / max(earlier, 1)) >= FLAT and now * growth > most
            for earlier, now, most in rows
        )


def is_required(exercise: Exercise, case: Case) -> bool:
    """Tell whether a plain solution can afford this input. If so, no program is spared it."""
    is_easy = isinstance(exercise.answer, str) and case.takes != "graph"
    rounds = exercise.rounds or read_bound("n^2")
    work = exercise.work or read_bound("n^2" if is_easy else "n^3")
    return (
        ROUNDS_FACTOR * rounds.at(_point(case, rounds)) <= MOST_TIME
        and WORK_FACTOR * work.at(_point(case, work)) <= MOST_WORK
    )


def _point(case: Case, bound: Bound, counted: int = 0) -> Point:
    return Point(case.n, case.m, max(levels(case)) + 1 if "d" in bound.base else 1, counted)
