"""Which runs a check makes. Their costs decide how far it goes, so it goes equally far on every
computer, unless it runs out of time."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from math import inf
from random import Random
from typing import Any

from algorithms.language import LIMITS, Program
from algorithms.pram import Model

from .answers import ANSWERS, mistake
from .cases import Case
from .dials import Dial, dials_of
from .exercise import Exercise
from .inputs import INPUTS, Family
from .probing import Probe, StandIn
from .references import Reference
from .series import MOST_TIME, MOST_WORK, Series, is_required
from .shrinking import simpler
from .trials import Machine, Progress, Trial, attempt

SEED = 1
ALWAYS = 64  # every family grows to this size
ALLOWANCE = 4  # runs of the greatest cost, for all the tries at a smaller failing input
SLOW_TIME = 15_000  # rounds, after which a program that has too many is spared further small cases
MOST_SECONDS = 30  # for all runs
PROBING_SECONDS = 10  # more, so that a program that is slow through a fixed number is told why
LARGE = 8  # a fixed number from here on could hide growth
BARE_SIZE = 4096  # up to which a program is measured again without such numbers

# On CRCW-arbitrary: the last writer wins, the first, or a random one.
WINNERS = (
    Machine(Model.CRCW_ARBITRARY),
    Machine(Model.CRCW_PRIORITY),
    Machine(Model.CRCW_ARBITRARY, 1),
    Machine(Model.CRCW_ARBITRARY, 2),
)

_FREE_LOOKS = replace(LIMITS, looks=LIMITS.rounds)


class Examination:
    """Runs a program on many inputs, and keeps the smallest run for each kind of failure. After a
    conflict, or too many reads by the host, it continues on a machine that allows them, so that
    the other checks are judged independently."""

    def __init__(
        self, exercise: Exercise, program: Program, turned: tuple[tuple[Dial, int], ...] = ()
    ) -> None:
        self.exercise, self.program = exercise, program
        self.conflict: Trial | None = None
        self.wrong: Trial | None = None
        self.peeking: Trial | None = None  # past the limit on looks
        self.stopped: Trial | None = None  # by another limit
        self.series: list[Series] = []
        self.unpadded: list[Series] = []  # measured with needless large numbers turned down
        self.stand_in: StandIn | None = None
        self.answered: set[Case] = set()
        self.seconds = 0.0
        self._right: list[Trial] = []  # the right runs on the small inputs
        self._inputs, answer = INPUTS[exercise.inputs], exercise.answer
        self._truth = ANSWERS[answer] if isinstance(answer, str) else Reference(answer)
        model = Model.named(exercise.model)
        machines = WINNERS if model is Model.CRCW_ARBITRARY else (Machine(model),)
        self._machines = [machine._replace(turned=turned) for machine in machines]

    @property
    def is_out_of_time(self) -> bool:
        return self.seconds > MOST_SECONDS

    @property
    def largest_n(self) -> int:
        return max((case.n for case in self.answered), default=0)

    def outgrowing(self, quantity: str) -> Series | None:
        """Find a series in which the "rounds" or the "work" grow faster than their bound."""
        bound = getattr(self.exercise, quantity)
        return next(
            (one for one in self.series + self.unpadded if one.outgrows(quantity, bound)), None
        )

    def run(self) -> Progress[None]:
        small = dict.fromkeys([*self._inputs.small(Random(SEED)), *self.exercise.cases])
        cases = sorted(small, key=lambda case: (case.n, case.m))
        yield from self._try_all(cases[:1], inf)  # so that an endless loop is run only once
        yield from self._climb_all(inf)
        yield from self._try_all(cases[1:], SLOW_TIME if self.outgrowing("rounds") else inf)
        if not self.stopped:
            yield from self._turn_dials()
        if self.conflict:
            self.conflict = yield from self._shrunk(self.conflict, lambda t: t.has_conflict)
        if self.wrong:
            self.wrong = yield from self._shrunk(self.wrong, lambda t: t.is_wrong)

    @property
    def _has_failed(self) -> bool:
        return bool(self.wrong or self.outgrowing("rounds") or self.outgrowing("work"))

    def _try_all(self, cases: list[Case], time: float) -> Progress[None]:
        for case, machine in product(cases, self._machines):
            if time > 0 and self._may_try(case):
                trial = yield from self._try(case, machine, f"Small inputs, n = {case.n}")
                time -= trial.time
                self._right += [trial] * (not trial.failure and not trial.mistake)

    def _climb_all(self, largest: float) -> Progress[None]:
        for (name, family), machine in product(self._inputs.families.items(), self._machines[:2]):
            yield from self._climb(name, family, machine, largest)

    def _climb(self, name: str, family: Family, machine: Machine, largest: float) -> Progress[None]:
        """Run a family at doubling sizes. A program's own costs spare it a size only if it has
        failed already, or if the exercise's bounds allow such costs."""
        series, references = Series(name, []), Series(name, [])
        self.series.append(series)
        for k in range(2, int(min(family.largest, largest)).bit_length()):
            case = family.make(family.size(k), Random(SEED + k))
            is_spared = 2**k > ALWAYS and (
                references.next_is_too_costly
                or (
                    series.next_is_too_costly
                    and (not is_required(self.exercise, case) or self._has_failed)
                )
            )
            if is_spared or not self._may_try(case):
                break
            trial = yield from self._try(case, machine, f"{name.capitalize()}, n = {case.n:,}")
            if trial.failure:
                break
            series.trials.append(trial)
            if isinstance(self._truth, Reference):
                references.trials.append((yield from self._truth.on(case)))

    def _turn_dials(self) -> Progress[None]:
        """Look for a fixed number that stands in for a growing one. If there is none, measure the
        program again without the large numbers that it does not need, which could hide growth."""
        deadline = max(self.seconds + PROBING_SECONDS, MOST_SECONDS)
        run = partial(self._judged, doing="Trying smaller values for the fixed numbers")
        right = [one.right_part(self.wrong.case.n if self.wrong else inf) for one in self.series]
        probe, needless = Probe(right, self._right, run), []
        for group in dials_of(self.program, probe.seen):
            for dial in group:
                if self.seconds > deadline:
                    return
                if isinstance(need := (yield from probe.need(dial)), StandIn):
                    self.stand_in = need
                    return
                if need is not None:
                    if dial.kind == "number" and dial.value >= LARGE:
                        needless.append((dial, max(need, 2)))  # 0 could remove a needed step
                    if dial is group[0]:
                        break
        if needless and not self.wrong:
            bare = Examination(self.exercise, self.program, (*self._machines[0].turned, *needless))
            bare.seconds = self.seconds
            yield from bare._climb_all(BARE_SIZE)
            yield from bare._turn_dials()
            self.seconds, self.stand_in = bare.seconds, bare.stand_in
            self.unpadded = [series.right_part() for series in bare.series] + bare.unpadded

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
            tolerant = WINNERS[is_priority]._replace(turned=machine.turned)
            trial = yield from self._judged(case, tolerant, doing)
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
