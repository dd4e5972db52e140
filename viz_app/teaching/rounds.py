"""The rounds of a lesson's run, and their places in its outline."""

from collections.abc import Callable, Generator, Iterator

from algorithms import Conflict, Run, Snapshot
from algorithms.language import ProgramError
from algorithms.pram import Rounds

from ..scene.scene import StepCost
from .lesson import Frame, Lesson
from .outline import Outline

AttemptedRounds = Generator[Snapshot, None, Run | Conflict]
Outcome = Snapshot | Run | Conflict | ProgramError  # what follows a round


def attempted_rounds(lesson: Lesson) -> AttemptedRounds:
    """Start a lesson's run afresh, for a reader that needs no snapshot twice.

    On too weak a model, the last round is the one that the model refuses.
    """
    return _with_refused(lesson.steps)


def _with_refused(start: Callable[[], Rounds[Run]]) -> AttemptedRounds:
    try:
        return (yield from start())
    except Conflict as conflict:
        yield conflict.attempt
        return conflict


def frames(lesson: Lesson) -> Iterator[tuple[Frame, Outcome]]:
    """Yield each round of the lesson's run as a frame, with what follows it."""
    return _frames(lesson, _with_refused(lesson.shown_run.rounds))


def first_round_and_frames(lesson: Lesson) -> tuple[Snapshot, Iterator[tuple[Frame, Outcome]]]:
    """Return the first snapshot, which unlike a frame does not wait for round 2, and all frames."""
    rest = _with_refused(lesson.shown_run.rounds)
    first = next(rest)

    def whole() -> AttemptedRounds:
        yield first
        return (yield from rest)

    return first, _frames(lesson, whole())


def _frames(lesson: Lesson, rounds: AttemptedRounds) -> Iterator[tuple[Frame, Outcome]]:
    outline, phases, opened = lesson.outline, lesson.outline.phases, set[int]()
    works, widest = tuple[int, ...](), None
    for snapshot, following in with_next(rounds):
        works = (*works, snapshot.work)
        if widest is None or snapshot.processors > widest.processors:
            widest = snapshot
        line, ends_step = place_in_outline(outline, snapshot, following)
        phase = phases[line]
        onward = phases[outline.find(following.path)] if isinstance(following, Snapshot) else None
        frame = Frame(
            snapshot,
            outline.lines[line].own_part(snapshot.path),
            ends_step,
            step=StepCost(works, widest.processors),
            widest=widest,
            opens_phase=phase not in opened,
            closes_phase=onward != phase,
            result=following.result if isinstance(following, Run) else None,
            error=following if isinstance(following, ProgramError) else None,
        )
        yield frame, following
        if frame.ends_step:
            works, widest = (), None
            opened.add(phase)


def frame_of(lesson: Lesson, snapshot: Snapshot, following: Outcome | None) -> Frame:
    line, ends_step = place_in_outline(lesson.outline, snapshot, following)
    return Frame(snapshot, lesson.outline.lines[line].own_part(snapshot.path), ends_step)


def place_in_outline(outline: Outline, snapshot: Snapshot, following: object) -> tuple[int, bool]:
    """Find a round's line, and tell whether that line's step ends with the round."""
    line = outline.find(snapshot.path)
    if outline.lines[line].also:
        return line, not (isinstance(following, Snapshot) and outline.find(following.path) == line)
    call = snapshot.stack[len(outline.lines[line].path) - 1].serial
    return line, not (
        isinstance(following, Snapshot) and any(s.serial == call for s in following.stack)
    )


def with_next(rounds: AttemptedRounds) -> Iterator[tuple[Snapshot, Outcome]]:
    """Pair each snapshot with the next one, and the last snapshot with the run's outcome.

    If the outcome is a program's error, it is raised after that pair.
    """
    if (current := next(rounds, None)) is None:
        return
    while True:
        try:
            following = next(rounds)
        except StopIteration as end:
            yield current, end.value
            return
        except ProgramError as error:
            yield current, error
            raise
        yield current, following
        current = following
