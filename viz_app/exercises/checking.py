"""The four verdicts on a program, in words."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from algorithms.language import Program, ProgramError, lines_of
from algorithms.pram import Conflict, Model

from ..words import counted, listing
from .answers import wrong_cells
from .bounds import Bound, upper_part
from .examining import MOST_SECONDS, Examination
from .exercise import Exercise
from .series import Series
from .trials import Trial

NAMES = ("answers", "model", "rounds", "work")
MEASURED = "Growth is measured, not proved."
TINY = 8  # a run on so few items that meets a limit is endless, and not just slow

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
    """Texts of progress, and then the four checks. Without a theme they have no plots."""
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
        return _shown_by(found.wrong, "answers", found)
    if (trial := found.stopped) and (trial.case.n <= TINY or _spoiled(trial) == "answers"):
        return _shown_by(trial, "answers", found)
    if not found.answered:
        return _unjudged("answers", "Not measured: no run ended.")
    inputs = counted(len(found.answered), "input")
    return _passed("answers", f"Right on {inputs}, up to n = {found.largest_n:,}.")


def _model(found: Examination) -> Check:
    if found.conflict:
        return _shown_by(found.conflict, "model", found)
    if not found.answered:
        return _unjudged("model", "Not measured: no run ended.")
    return _passed("model", f"No conflict on {Model.named(found.exercise.model).value}.")


def _growth(found: Examination, name: str, bound: Bound | None, theme: str | None) -> Check:
    for series in found.series:
        if bound and series.outgrows(name, bound):
            return _outgrown(found, name, bound, series, theme)
    if found.stopped and _spoiled(found.stopped) == name:
        return _shown_by(found.stopped, name, found)
    if found.peeking and name == "rounds":
        return _shown_by(found.peeking, name, found)
    if found.is_out_of_time and name == "rounds":
        return Check(name, False, f"Too slow: the check met its time limit of {MOST_SECONDS} s.")
    if bound is None:
        return _passed(name, "This exercise sets no bound.")
    judged = [one.trials[-1].case.n for one in found.series if bound.can_judge(one.trials)]
    if not judged:
        return _unjudged(name, "Not measured: too few runs ended.")
    return _passed(name, f"Within O({bound.text}) up to n = {max(judged):,}. {MEASURED}")


def _outgrown(
    found: Examination, name: str, bound: Bound, series: Series, theme: str | None
) -> Check:
    (family, trials), points = series, series.points(name, bound)
    stride = (upper_part(points) - 1) // 2
    figures = listing(f"{p.counted:,} at n = {p.n:,}" for p in points[-1 - 2 * stride :: stride])
    last, plot = trials[-1], ""
    grow = "The rounds grow" if name == "rounds" else "The work grows"
    parts = [f"{grow} faster than O({bound.text}) on {family}{_winner(last, found)}: {figures}."]
    if name == "rounds" and last.looks:
        parts.append("Each look of the host at a cell counts as a round.")
    if name == "work":
        looks = ", and so does each look of the host" * bool(last.looks)
        parts.append(f"Every processor of a round counts, even an idle one{looks}.")
    if theme:
        from .plot import plotted  # it imports every lesson, which takes as long as a check

        plot = plotted(name, bound, family, points, found.exercise.takes, theme)
    return Check(name, False, " ".join([*parts, MEASURED]), plot=plot)


def _spoiled(stopped: Trial) -> str:
    """The check that its limit fails."""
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
