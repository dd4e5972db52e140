"""The runs of a lecturer's reference. They are kept, since every submission needs the same."""

from dataclasses import replace

from cachetools import LRUCache

from algorithms.language import LIMITS, Program, ProgramError
from algorithms.pram import Model

from .cases import Case
from .exercise import ExerciseError
from .trials import Machine, Progress, Trial, attempt

MOST_SECONDS = 60  # for its runs in one check
MOST_ITEMS = 2_000_000  # the total size of the inputs that are cached

# It may be plainly sequential, and it need not fit the exercise's model.
_MACHINE = Machine(
    Model.CRCW_PRIORITY,
    limits=replace(LIMITS, rounds=100_000, looks=100_000, statements=10**6, seconds=MOST_SECONDS),
)
_kept: LRUCache[tuple[str, Case], Trial] = LRUCache(MOST_ITEMS, lambda trial: trial.case.size)


class Reference:
    def __init__(self, program: Program) -> None:
        self._program, self._seconds = program, 0.0

    def on(self, case: Case) -> Progress[Trial]:
        key = (self._program.source, case)
        if (trial := _kept.get(key)) is None:
            trial = yield from attempt(self._program, case, _MACHINE, "Running the reference")
            if isinstance(error := trial.failure, ProgramError):
                place = f", in its own line {error.line}" * bool(error.line)
                raise _fault(f"fails on {case}{place}: {error.message}")
            _kept[key] = trial
            self._seconds += trial.seconds
        if self._seconds > MOST_SECONDS:
            raise _fault(f"passes its time limit of {MOST_SECONDS} s.")
        return trial


def _fault(what: str) -> ExerciseError:
    return ExerciseError(
        f"The exercise is at fault, and not the program that was checked. Its reference {what}"
    )
