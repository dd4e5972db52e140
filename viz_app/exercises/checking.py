"""The four verdicts on a program, in words."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from algorithms.language import Program, ProgramError, lines_of
from algorithms.pram import Conflict, Model

from ..words import counted, listing
from .answers import ANSWERS, wrong_cells
from .bounds import Bound, upper_part
from .examining import MOST_SECONDS, Examination
from .exercise import Exercise
from .probing import STEADY_FROM, StandIn
from .series import Series
from .trials import Trial

NAMES = ("answers", "model", "rounds", "work")
MEASURED = "Growth is measured, not proved."
TINY = 8  # a run on so few items that meets a limit is endless, and not just slow
ADVICE = {
    "rounds": "Let the count depend on n, as in `range(log2(n))`, or loop until the work is done.",
    "work": "Let the size depend on n, as in `parallel(n)` or `array(n)`.",
}

_SPOILS = {"processors": "work", "cells": "work", "work": "work", "the size of numbers": "answers"}


Status = Literal["passed", "failed", "unjudged"]


class Check(NamedTuple):
    """One verdict. The fields from `input` to `wrong_cells` let a failing run be replayed."""

    name: str
    passed: bool  # true only if the status is "passed"
    detail: str
    input: str = ""  # the smallest failing input that was found, as a word
    model: str = ""  # the model on which that input fails
    round: int | None = None  # the round of a conflict
    plot: str = ""  # an SVG picture of counts that grow too fast
    status: Status = "failed"
    winner_seed: int | None = None
    expected: Any = None  # the right answer on that input
    wrong_cells: tuple[int, ...] = ()
    line: int | None = None  # the line of the program that the detail is about
    largest_n: int = 0  # the size of the largest input on which a run ended


def checks(
    exercise: Exercise, program: Program, theme: str | None = "light"
) -> Iterator[str | Check]:
    """Yield progress messages, and then the four checks. Without a theme they have no plots."""
    if program.takes != exercise.takes:
        takes = f'This exercise needs takes("{exercise.takes}"), not takes("{program.takes}").'
        yield Check(NAMES[0], False, takes)
        yield from (_unjudged(name, "Not measured: no run was made.") for name in NAMES[1:])
        return
    found = Examination(exercise, program)
    yield from found.run()
    answers = _answers(found)
    verdicts = [answers, _model(found)]
    for name, bound in (("rounds", exercise.rounds), ("work", exercise.work)):
        if answers.status == "failed":
            verdicts.append(_unjudged(name, "Not yet meaningful: the answers must be right first."))
        else:
            verdicts.append(_growth(found, name, bound, theme))
    yield from (verdict._replace(largest_n=found.largest_n) for verdict in verdicts)


def _passed(name: str, detail: str) -> Check:
    return Check(name, True, detail, status="passed")


def _unjudged(name: str, detail: str) -> Check:
    return Check(name, False, detail, status="unjudged")


def _answers(found: Examination) -> Check:
    if found.wrong:
        check = _shown_by(found.wrong, "answers", found)
        if found.stand_in and found.wrong.case.n > found.stand_in.sizes[1]:
            detail = f"{check.detail} {_explained(found.stand_in)}"
            return check._replace(detail=detail, line=found.stand_in.dial.line)
        return check
    if (trial := found.stopped) and (trial.case.n <= TINY or _check_failed_by(trial) == "answers"):
        return _shown_by(trial, "answers", found)
    right = f"Right on {counted(len(found.answered), 'input')}, up to n = {found.largest_n:,}."
    return _unless_cut_short(found, "answers", right)


def _model(found: Examination) -> Check:
    if found.conflict:
        return _shown_by(found.conflict, "model", found)
    model = Model.named(found.exercise.model).value
    return _unless_cut_short(found, "model", f"No conflict on {model}.")


def _growth(found: Examination, name: str, bound: Bound | None, theme: str | None) -> Check:
    if (stand_in := found.stand_in) and stand_in.dial.check == name:
        return Check(name, False, _explained(stand_in), line=stand_in.dial.line)
    if bound and (series := found.outgrowing(name)):
        return _outgrown(found, name, bound, series, theme)
    if found.stopped and _check_failed_by(found.stopped) == name:
        return _shown_by(found.stopped, name, found)
    if name == "rounds" and (check := _too_many_or_too_few(found)):
        return check
    if bound is None:
        return _passed(name, "This exercise sets no bound.")
    if stand_in or _level_rounds(found):
        return _unjudged(name, "Not yet meaningful: a fixed number hides the growth.")
    judged = [one.trials[-1].case.n for one in found.series if bound.can_judge(one.trials)]
    if not judged:
        return _unjudged(name, "Not measured: too few runs ended.")
    within = f"Within O({bound.text}) up to n = {max(judged):,}. {MEASURED}"
    return _unless_cut_short(found, name, within)


def _too_many_or_too_few(found: Examination) -> Check | None:
    """Find a failure of the rounds that does not depend on their bound."""
    if found.peeking:
        return _shown_by(found.peeking, "rounds", found)
    if not found.stand_in and (rounds := _level_rounds(found)):
        detail = (
            f"The program takes {counted(rounds, 'round')} whether n is {STEADY_FROM} or "
            f"{found.largest_n:,}. Without concurrent writes, no fixed number of rounds solves "
            f"this for every n. {ADVICE['rounds']}"
        )
        return Check("rounds", False, detail)
    if found.is_out_of_time and not found.stand_in:
        return Check(
            "rounds", False, f"Too slow: the check met its time limit of {MOST_SECONDS} s."
        )
    return None


def _level_rounds(found: Examination) -> int:
    """Return the number of rounds if it never changes, although a lower bound says that it must.
    Otherwise return 0. The bound is that of Cook, Dwork and Reischuk for CREW."""
    answer, model = found.exercise.answer, found.exercise.model
    must_grow = isinstance(answer, str) and ANSWERS[answer].needs_log and "crcw" not in model
    times = {t.time for one in found.series for t in one.trials if t.case.n >= STEADY_FROM}
    is_level = len(times) == 1 and found.largest_n >= STEADY_FROM**2
    return times.pop() if must_grow and is_level and not found.conflict else 0


def _unless_cut_short(found: Examination, name: str, detail: str) -> Check:
    """Pass a check that has found no fault, provided that all its runs were made."""
    if not found.answered:
        return _unjudged(name, "Not measured: no run ended.")
    if trial := found.stopped:
        cause = f"the run at n = {trial.case.n:,} met the limit on {trial.limit}"
    elif found.is_out_of_time:
        cause = "the check ran out of time"
    else:
        return _passed(name, detail)
    return _unjudged(
        name, f"Not measured in full: {cause}. The runs that ended show no fault here."
    )


def _explained(stand_in: StandIn) -> str:
    dial, (first, second), (small, middling, large) = stand_in
    if dial.kind != "number":
        what = f"The round in line {dial.line} is repeated {dial.value:,} times"
    elif dial.text == str(dial.value):
        what = f"Line {dial.line} uses {dial.text}"
    else:
        what = f"`{dial.text}` in line {dial.line} is {dial.value:,}"
    return (
        f"{what} for small and large inputs alike, but that number must grow with n. With "
        f"{first:,} in its place, the program is right at n = {small} and fails at "
        f"n = {middling}; with {second:,}, it is right there and fails at n = {large:,}. A larger "
        f"fixed number only moves the failure to a larger n. {ADVICE[dial.check]}"
    )


def _outgrown(
    found: Examination, name: str, bound: Bound, series: Series, theme: str | None
) -> Check:
    (family, trials), points = series, series.points(name, bound)
    stride = (upper_part(points) - 1) // 2
    figures = listing(f"{p.counted:,} at n = {p.n:,}" for p in points[-1 - 2 * stride :: stride])
    last, plot = trials[-1], ""
    grow = "The rounds grow" if name == "rounds" else "The work grows"
    parts = [f"{grow} faster than O({bound.text}) on {family}{_winner(last, found)}: {figures}."]
    if last.machine.turned:
        changes = listing(
            f"{to:,} for `{d.text}` in line {d.line}" for d, to in last.machine.turned
        )
        parts.append(f"This was measured with {changes}, since a large fixed number hides growth.")
    if name == "rounds" and last.looks:
        parts.append("Each look of the host at a cell counts as a round.")
    if name == "work":
        looks = ", and so does each look of the host" * bool(last.looks)
        parts.append(f"Every processor of a round counts, even an idle one{looks}.")
    if theme:
        from .plot import plotted  # it imports every lesson, which takes as long as a check

        plot = plotted(name, bound, family, points, found.exercise.takes, theme)
    return Check(name, False, " ".join([*parts, MEASURED]), plot=plot)


def _check_failed_by(stopped: Trial) -> str:
    """Return the name of the check that fails because a limit stopped this run."""
    return _SPOILS.get(stopped.limit, "rounds")


def _shown_by(trial: Trial, name: str, found: Examination) -> Check:
    what, round, line = trial.mistake + ".", None, None
    if isinstance(failure := trial.failure, Conflict):
        lines = lines_of(failure)
        what = f"line{'s' * (len(lines) > 1)} {listing(map(str, lines))}: {failure}"
        round, line = failure.round, min(lines, default=None)
    elif isinstance(failure, ProgramError):
        what, line = f"line {failure.line}: " * bool(failure.line) + failure.message, failure.line
    detail = f"On {trial.case}{_winner(trial, found)}: {what}"
    word, model = trial.case.word, trial.machine.model.value.lower()
    check = Check(name, False, detail, word, model, round, line=line)
    if word and trial.mistake:
        wrong = wrong_cells(trial.expected, trial.answer, found.exercise.labels)
        check = check._replace(expected=trial.expected, wrong_cells=tuple(wrong))
    return check._replace(winner_seed=trial.machine.winner_seed)


def _winner(trial: Trial, found: Examination) -> str:
    if trial.machine.winner_seed is not None:
        return f", if random writers win (seed {trial.machine.winner_seed})"
    is_arbitrary = Model.named(found.exercise.model) is Model.CRCW_ARBITRARY
    is_first = is_arbitrary and trial.machine.model is Model.CRCW_PRIORITY
    return ", if the first writer wins" * is_first
