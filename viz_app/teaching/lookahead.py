"""Look ahead in a run, for a picture or a question that depends on later rounds."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice

from algorithms import Conflict, Run, Snapshot
from algorithms.language import ProgramError
from algorithms.pram import Rounds

# The snapshots of a run are kept only if it stays within these limits. A larger run is made again
# for each reader, to save memory.
KEPT_INPUT = 32, 256  # vertices of a graph, or items of an array
KEPT_ROUNDS, KEPT_WORK = 5000, 1_000_000


class Lookahead:
    """One run of an algorithm, which any number of readers can follow, each at its own pace.

    No round is computed before a reader asks for it. If `may_keep` is true, the readers of a small
    run share its snapshots, so the algorithm starts only once. A reader should store only what it
    needs of each snapshot, since the snapshots of a large run would take gigabytes.
    """

    def __init__(self, start: Callable[[], Rounds[Run]], may_keep: bool) -> None:
        self._start = start
        self._kept: list[Snapshot] | None = [] if may_keep else None
        self._work = 0  # of the kept rounds
        self._shared: Rounds[Run] | None = None  # the generator that gives the next round to keep
        # How the run ends. This is known once `visit`, or a reader of a kept run, has got there.
        self.outcome: Run | Conflict | ProgramError | None = None

    def rounds(self) -> Rounds[Run]:
        """Yield every round from the first, and end or fail as the algorithm does."""
        done = 0
        while (kept := self._kept) is not None:
            if done < len(kept):
                yield kept[done]
                done += 1
            elif isinstance(self.outcome, Run):
                return self.outcome
            elif self.outcome:
                raise self.outcome
            elif too_large := self._keep_next(kept):
                snapshot, rest = too_large
                del kept
                yield snapshot
                return (yield from rest)
        rest = self._start()
        for _ in islice(rest, done):
            pass
        return (yield from rest)

    def visit(self, see: Callable[[Snapshot], None]) -> Iterator[int]:
        """Show every round to `see`, and yield its number so that a job can pause.

        A conflict or a program's error is not raised, but becomes the `outcome`.
        """
        rounds = self.rounds()
        try:
            while True:
                see(snapshot := next(rounds))
                yield snapshot.round
        except StopIteration as end:
            self.outcome = end.value
        except (Conflict, ProgramError) as error:
            self.outcome = error.with_traceback(None)

    @property
    def first(self) -> Snapshot:
        """The first round. Asking for it computes no other."""
        return next(self.rounds())

    @cached_property
    def last(self) -> Snapshot:
        """The last round, for a layout that stands still while the run gets there."""
        for snapshot in self.rounds():
            last = snapshot
        return last

    @cached_property
    def works(self) -> list[int]:
        """The work of each round."""
        return [snapshot.work for snapshot in self.rounds()]

    def _keep_next(self, kept: list[Snapshot]) -> tuple[Snapshot, Rounds[Run]] | None:
        """Compute one more round, and keep it or the run's outcome.

        If the round makes the run too large, keep nothing from now on, and return the round with
        the rest of the run.
        """
        rest = self._shared or self._start()
        self._kept = self._shared = None  # so that an unforeseen error leaves no half of a run
        try:
            snapshot = next(rest)
        except StopIteration as end:
            self.outcome = end.value
        except (Conflict, ProgramError) as error:
            self.outcome = error
        else:
            self._work += snapshot.work
            if self._work > KEPT_WORK or len(kept) == KEPT_ROUNDS:
                return snapshot, rest
            kept.append(snapshot)
        self._kept, self._shared = kept, rest
        return None
