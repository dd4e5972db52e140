"""Which runs a check makes. Their costs decide how far it goes, so it goes equally far on every
computer, unless it runs out of time."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product
from math import inf
from random import Random
from typing import Any

from algorithms.language import LIMITS, Program
from algorithms.pram import Model

from .answers import ANSWERS, mistake
from .cases import Case
from .exercise import Exercise
from .inputs import INPUTS, Family
from .references import Reference
from .series import MOST_TIME, MOST_WORK, Series
from .shrinking import simpler
from .trials import Machine, Progress, Trial, attempt

SEED = 1
ALWAYS = 64  # every family grows to this size
ALLOWANCE = 4  # runs of the greatest cost, for all the tries at a smaller failing input
SLOW_TIME = 15_000  # rounds, after which a program that has too many is spared further small cases
MOST_SECONDS = 30  # for all runs

# On CRCW-arbitrary: the last writer wins, the first, or a random one.
WINNERS = (
    Machine(Model.CRCW_ARBITRARY),
    Machine(Model.CRCW_PRIORITY),
    Machine(Model.CRCW_ARBITRARY, 1),
    Machine(Model.CRCW_ARBITRARY, 2),
)

_FREE_LOOKS = replace(LIMITS, looks=LIMITS.rounds)


class Examination:
    """It keeps the smallest run that shows each kind of failure. After a conflict, or too many
    looks of the host, it goes on with a machine that admits them, so that the other checks are
    judged apart."""

    def __init__(self, exercise: Exercise, program: Program) -> None:
        self.exercise, self.program = exercise, program
        self.conflict: Trial | None = None
        self.wrong: Trial | None = None
        self.peeking: Trial | None = None  # past the limit on looks
        self.stopped: Trial | None = None  # by another limit
        self.series: list[Series] = []
        self.answered: set[Case] = set()
        self.seconds = 0.0
        answer = exercise.answer
        self._truth = ANSWERS[answer] if isinstance(answer, str) else Reference(answer)
        model = Model.named(exercise.model)
        self._machines = WINNERS if model is Model.CRCW_ARBITRARY else (Machine(model),)

    @property
    def is_out_of_time(self) -> bool:
        return self.seconds > MOST_SECONDS

    @property
    def largest_n(self) -> int:
        return max((case.n for case in self.answered), default=0)

    def run(self) -> Progress[None]:
        inputs = INPUTS[self.exercise.inputs]
        small = dict.fromkeys([*inputs.small(Random(SEED)), *self.exercise.cases])
        cases = sorted(small, key=lambda case: (case.n, case.m))
        yield from self._try_all(cases[:1], inf)  # so that an endless loop is run only once
        for name, family in inputs.families.items():
            for machine in self._machines[:2]:
                self.series.append((yield from self._climb(name, family, machine)))
        bound = self.exercise.rounds
        is_slow = bound and any(series.outgrows("rounds", bound) for series in self.series)
        yield from self._try_all(cases[1:], SLOW_TIME if is_slow else inf)
        if self.conflict:
            self.conflict = yield from self._shrunk(self.conflict, lambda t: t.has_conflict)
        if self.wrong:
            self.wrong = yield from self._shrunk(self.wrong, lambda t: t.is_wrong)

    def _try_all(self, cases: list[Case], time: float) -> Progress[None]:
        for case, machine in product(cases, self._machines):
            if time > 0 and self._may_try(case):
                time -= (yield from self._try(case, machine, f"Small inputs, n = {case.n}")).time

    def _climb(self, name: str, family: Family, machine: Machine) -> Progress[Series]:
        series, references = Series(name, []), Series(name, [])
        for k in range(2, family.largest.bit_length()):
            if 2**k > ALWAYS and (series.next_is_dear or references.next_is_dear):
                break
            case = family.make(2**k - family.short_by, Random(SEED + k))
            if not self._may_try(case):
                break
            trial = yield from self._try(case, machine, f"{name.capitalize()}, n = {case.n:,}")
            if trial.failure:
                break
            series.trials.append(trial)
            if isinstance(self._truth, Reference):
                references.trials.append((yield from self._truth.on(case)))
        return series

    def _may_try(self, case: Case) -> bool:
        return not self.is_out_of_time and not (
            self.stopped and case.size >= self.stopped.case.size
        )

    def _try(self, case: Case, machine: Machine, doing: str) -> Progress[Trial]:
        if not self.conflict or case.size < self.conflict.case.size:
            trial = yield from self._judged(case, machine, doing)
            self.conflict = trial if trial.has_conflict else self.conflict
        else:
            trial = self.conflict
        if trial.has_conflict:
            is_priority = Model.named(self.program.model) is Model.CRCW_PRIORITY
            trial = yield from self._judged(case, WINNERS[is_priority], doing)
        if trial.limit:
            self.stopped = trial
        elif trial.is_wrong:
            self.wrong = _smaller(self.wrong, trial)
        if not trial.failure:
            self.answered.add(case)
        return trial

    def _judged(self, case: Case, machine: Machine, doing: str) -> Progress[Trial]:
        trial = yield from attempt(self.program, case, machine, doing)
        self.seconds += trial.seconds
        if trial.limit == "looks" and machine.limits is LIMITS:
            self.peeking = _smaller(self.peeking, trial)
            return (yield from self._judged(case, machine._replace(limits=_FREE_LOOKS), doing))
        if not trial.failure:
            expected = yield from self._expected(case)
            trial.mistake = mistake(expected, trial.answer, self.exercise.labels)
            trial.expected = expected if trial.mistake else None
        return trial

    def _expected(self, case: Case) -> Progress[Any]:
        if isinstance(self._truth, Reference):
            return (yield from self._truth.on(case)).answer
        return self._truth.define(case)

    def _shrunk(self, failed: Trial, fails: Callable[[Trial], bool]) -> Progress[Trial]:
        time = work = 0
        candidates = simpler(failed.case, self.exercise.inputs)
        while time < ALLOWANCE * MOST_TIME and work < ALLOWANCE * MOST_WORK:
            if self.is_out_of_time or (case := next(candidates, None)) is None:
                break
            trial = yield from self._judged(case, failed.machine, "Looking for a smaller input")
            if trial.limit:
                break
            time, work = time + trial.time + 1, work + trial.work + case.size
            if fails(trial):
                failed, candidates = trial, simpler(case, self.exercise.inputs)
        return failed


def _smaller(kept: Trial | None, new: Trial) -> Trial:
    return kept if kept and kept.case.size <= new.case.size else new
