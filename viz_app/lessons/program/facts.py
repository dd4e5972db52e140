"""What one round did, for its words and its pictures."""

from functools import cached_property

import numpy as np

from algorithms import Snapshot
from algorithms.pram import Array, Model
from algorithms.pram.memory import Values

from ...pictures.machine.activity import Activity
from ...pictures.machine.conflicts import Clash, clash_of
from ...teaching.costs.model import clash_on
from .rehearsal import written_in


class Facts:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.activity = Activity(snapshot, range(snapshot.processors))
        self.is_whole = len(self.activity.replayed) == snapshot.processors
        # For each array that the round wrote, the cells that have a new value.
        self.changed: dict[Array, Values] = {
            array: np.flatnonzero(snapshot.before[array] != snapshot.after[array])
            for array in written_in(snapshot)
        }

    @cached_property
    def written(self) -> list[Array]:
        """The written arrays, in the order in which to show them.

        Arrays of several cells come first, then those that changed, then those that were read.
        """
        read = self.activity.arrays("read")

        def rank(array: Array) -> tuple[bool, ...]:
            return max(array.shape) == 1, not len(self.changed[array]), array not in read

        return sorted(self.changed, key=rank)

    @cached_property
    def changers(self) -> list[int]:
        """The replayed processors whose write gave a cell its new value."""
        found = set[int]()
        for kind, array, ids, cells, values in self.activity.accesses:
            if kind == "write":
                old, new = (
                    m[array].take(cells) for m in (self.snapshot.before, self.snapshot.after)
                )
                found.update(ids[(old != new) & (new == values)].tolist())
        return sorted(found)

    @cached_property
    def clash(self) -> Clash | None:
        """The conflict on the stronger of EREW and CREW that refuses the round, if either does.

        It is found by running the round again on each model that is weaker than its own.
        """
        own = self.snapshot.model.strength
        weaker = (model for model in (Model.CREW, Model.EREW) if model.strength < own)
        conflicts = (clash_on(model, self.snapshot) for model in weaker)
        return next((clash_of(conflict) for conflict in conflicts if conflict), None)

    @cached_property
    def idle(self) -> int:
        """How many of the replayed processors touch no cell."""
        is_idle = np.ones(len(self.activity.replayed), bool)
        for access in self.activity.accesses:
            is_idle[access.ids] = False
        return int(is_idle.sum())
