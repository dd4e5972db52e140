"""One run of a program on one input: what it answered, what it cost, and what went wrong."""

import ast
from collections import Counter
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, field
from math import prod
from time import thread_time
from typing import Any, NamedTuple, TypeAlias, TypeVar

from algorithms.language import LIMITS, LimitError, Limits, Program, ProgramError
from algorithms.pram import Array, Conflict, Model, Pram

from .cases import Case
from .dials import Dial, Seen

T = TypeVar("T")
Progress: TypeAlias = Generator[str, None, T]  # says what it is doing, then returns a T

PULSE = 0.02  # seconds between two texts of progress


class Machine(NamedTuple):
    model: Model
    winner_seed: int | None = None
    limits: Limits = LIMITS
    turned: tuple[tuple[Dial, int], ...] = ()  # the dials that are turned down, with their settings


@dataclass
class Trial:
    case: Case
    machine: Machine
    rounds: int = 0
    looks: int = 0  # the host's reads of single cells
    processors: int = 0  # summed over the rounds
    cells: int = 0
    seconds: float = 0
    answer: Any = None
    expected: Any = None  # kept only if the answer differs from it
    failure: Conflict | ProgramError | None = None
    mistake: str = ""  # what is wrong with the answer
    seen: Seen = field(default_factory=lambda: Seen({}, Counter()))

    def intercept(self, node: ast.expr, value: int) -> int:
        """Apply the dials to an expression's value, and record the result."""
        for dial, setting in self.machine.turned:
            value = dial.turned(setting, node, value, self.seen)
        values, uses = self.seen
        values[node] = value if values.get(node, value) == value else None
        uses[node] += 1
        return value

    @property
    def time(self) -> int:
        return self.rounds + self.looks

    @property
    def work(self) -> int:
        return self.processors + self.looks

    @property
    def has_conflict(self) -> bool:
        return isinstance(self.failure, Conflict)

    @property
    def limit(self) -> str:
        """The name of the limit that stopped the run."""
        return self.failure.limit if isinstance(self.failure, LimitError) else ""

    @property
    def is_wrong(self) -> bool:
        return bool(self.mistake) or (isinstance(self.failure, ProgramError) and not self.limit)


class _HostCountingPram(Pram):
    """A run's cost leaves out the host's looks before the first round and after the last. Here
    they count, or the host could solve an exercise with no round at all."""

    def __init__(self, trial: Trial) -> None:
        super().__init__(trial.machine.model, winner_seed=trial.machine.winner_seed)
        self._trial = trial

    def peek(self, array: Array, *index: int) -> int:
        self._trial.looks += 1
        return super().peek(array, *index)

    def allocate(self, *arguments: Any, **keywords: Any) -> Array:
        array = super().allocate(*arguments, **keywords)
        self._trial.cells += prod(array.shape)
        return array


def attempt(program: Program, case: Case, machine: Machine, doing: str) -> Progress[Trial]:
    trial = Trial(case, machine)
    yield doing
    started = thread_time()
    rounds = program.run(
        _HostCountingPram(trial), case.given(), machine.limits, intercept=trial.intercept
    )
    try:
        with closing(rounds):
            while True:
                trial.processors += next(rounds).processors
                trial.rounds += 1
                if thread_time() - started > PULSE:
                    trial.seconds += thread_time() - started
                    yield doing
                    started = thread_time()
    except StopIteration as end:
        trial.answer = end.value["answer"]
        trial.looks -= not isinstance(trial.answer, list)  # `answer(a[0])` steers nothing
    except (Conflict, ProgramError) as failure:
        trial.failure = failure.with_traceback(None)
    trial.seconds += thread_time() - started
    return trial
