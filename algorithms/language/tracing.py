"""From a round's accesses back to their places in the source."""

from contextlib import suppress

import numpy as np

from ..pram import Array, Conflict, Processors, Snapshot
from ..pram.memory import Values
from ..pram.processors import Ids, Listing, run_program
from ..pram.snapshot import Access, Recorder
from .errors import Node, ProgramError
from .rounds import Batch, RoundCode


class _Tracer(Recorder):
    batch: Batch
    places: list[Node]

    def read(self, instruction: int, array: Array, count: int, listing: Listing) -> None:
        super().read(instruction, array, count, listing)
        self.places += [self.batch.place] * bool(count)

    def write(self, array: Array, ids: Values, cells: Values, values: Values) -> None:
        super().write(array, ids, cells, values)
        self.places.append(self.batch.place)


def traced(snapshot: Snapshot, ids: Ids) -> list[tuple[Node, Access]]:
    """Pair each access of `snapshot.replay(ids)` with the `a[i]` that made it. A refused round may
    have a second fault, and is then listed up to that."""
    code, tracer = snapshot.program, _Tracer(snapshot.round, snapshot.before)
    assert isinstance(code, RoundCode)
    tracer.places = []

    def program(p: Processors) -> None:
        tracer.batch = Batch(code, p)
        tracer.batch.run()

    with suppress(ProgramError):
        run_program(program, ids, snapshot.axes, tracer)
    return list(zip(tracer.places, tracer.accesses, strict=True))


def lines_of(conflict: Conflict) -> tuple[int, ...]:
    """Return the line at which the two processors meet, or their two lines in order."""
    met: dict[Node, set[int]] = {}
    for place, access in traced(conflict.attempt, np.array(conflict.processors)):
        if (access.kind, access.array.name) == (conflict.kind, conflict.array):
            there = access.cells == np.ravel_multi_index(conflict.index, access.array.shape)
            met[place] = set(access.ids[there].tolist())
    together = [place for place, ids in met.items() if len(ids) == 2]
    places = together[:1] or [place for place, ids in met.items() if ids]
    return tuple(sorted({place.lineno for place in places}))
