"""Finding out whether a fixed number stands in for one that must grow with n.

It does if the least setting of its dial that keeps the answers right rises twice: from small
inputs to middling ones, and from those to the largest. An honest constant, such as the width of a
block, stops rising, or any setting will do for it.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from algorithms.pram import INFINITY

from .cases import Case
from .dials import Dial, Seen
from .series import Series
from .trials import Machine, Progress, Trial

SMALL, MIDDLING = 16, 256  # the sizes at which the least setting is found, if the runs go further
STEADY_FROM = 32  # a number is fixed if it is the same from this size on
SLACK = 4  # a turned program that takes so many times as much as before is stopped
WORD = 64  # no n has a larger logarithm


class StandIn(NamedTuple):
    """A fixed number that cannot be enough for every n, with the evidence."""

    dial: Dial
    settings: tuple[int, int]  # each is right at one of the sizes, and fails at the next
    sizes: tuple[int, int, int]


class Probe:
    """Runs a program again, with a dial turned down, on inputs where it was right."""

    def __init__(
        self,
        series: list[Series],
        others: list[Trial],
        run: Callable[[Case, Machine], Progress[Trial]],
    ) -> None:
        """All the given runs were right. `others` are those on inputs of no family."""
        self._rows = [one.trials for one in series if one.trials]
        self._others, self._run = others, run
        self._largest = max((row[-1].case.n for row in self._rows), default=0)
        self._middling = min(MIDDLING, max(self._largest // 4, 8))
        self._small = min(SMALL, max(self._middling // 4, 4))

    @property
    def seen(self) -> list[Seen]:
        """What the runs did from the size on at which a fixed number must be steady."""
        least = min(STEADY_FROM, self._largest // 2)
        trials = (trial for row in self._rows for trial in row if trial.case.n >= least)
        return [trial.seen for trial in trials] if self._largest > self._middling else []

    def need(self, dial: Dial) -> Progress[StandIn | int | None]:
        """Return the evidence against a dial, or a lower setting that is enough, or else None."""
        small, middling = self._last_up_to(self._small), self._last_up_to(self._middling)
        if (first := (yield from self._least(dial, 0, small))) is None:
            return None
        if not (yield from self._failure(dial, first, middling)):
            # A place that only larger inputs reach has not been tested, so it stays as it is.
            return first if any(t.seen.uses[p] for t in middling for p in dial.places) else None
        largest = [row[-1] for row in self._rows if row[-1].case.n > self._middling]
        others = [trial for trial in self._others if trial.case.n <= self._middling]
        second = first + 1
        # The few runs clear most dials. All runs tell growth from a need that depends on the
        # values, or on a remainder of n.
        for trials in (middling, others + middling):
            if (least := (yield from self._least(dial, second, trials))) is None:
                return None
            second = least
            if not (failed := (yield from self._failure(dial, second, largest))):
                return second
            sizes = (self._small, self._middling, failed.case.n)
        if (yield from self._is_never_reached(dial, second, middling)):
            return None
        return StandIn(dial, (first, second), sizes)

    def _last_up_to(self, n: int) -> list[Trial]:
        rows = ([trial for trial in row if trial.case.n <= n] for row in self._rows)
        return [row[-1] for row in rows if row]

    def _least(self, dial: Dial, start: int, trials: list[Trial]) -> Progress[int | None]:
        for setting in (setting for setting in dial.settings if setting >= start):
            if not (failed := (yield from self._failure(dial, setting, trials))):
                return setting
            trials = sorted(trials, key=lambda trial: trial is not failed)  # it may fail again
        return None

    def _failure(self, dial: Dial, setting: int, trials: list[Trial]) -> Progress[Trial | None]:
        """Return the first of the runs that goes wrong if it is repeated at this setting."""
        for trial in trials:
            again = yield from self._again(trial, dial, setting)
            if again.failure or again.mistake:
                return trial
        return None

    def _is_never_reached(self, dial: Dial, need: int, trials: list[Trial]) -> Progress[bool]:
        """Tell whether the dial only caps a loop that ends by `break`, and is enough for any n.
        That is so if it is INFINITY, or if it is at least 64 and the need is logarithmic."""
        if not (dial.is_cap and dial.value >= (WORD if need < WORD // 2 else INFINITY // 4)):
            return False
        for trial in trials:
            again = yield from self._again(trial, dial, dial.value - 1)
            if (again.time, again.work) != (trial.time, trial.work):
                return False
        return True

    def _again(self, trial: Trial, dial: Dial, setting: int) -> Progress[Trial]:
        machine, rounds = trial.machine, SLACK * trial.time + 100
        limits = replace(
            machine.limits,
            rounds=rounds,
            statements=50 * rounds,
            work=SLACK * trial.work + 1_000_000,
        )
        turned = (*machine.turned, (dial, setting))
        return (yield from self._run(trial.case, machine._replace(limits=limits, turned=turned)))
