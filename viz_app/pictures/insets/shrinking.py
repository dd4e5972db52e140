"""What a round of Anderson and Miller's list ranking has done, read from its snapshot."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from algorithms import Snapshot
from algorithms.pram import NONE, Pram, Processors
from algorithms.pram.memory import Values
from algorithms.pram.snapshot import Step
from algorithms.primitives.coin_tossing import colours
from algorithms.primitives.splicing import State, queues_for

SHRINKING = ("start", "decide", "absorb", "leave")


class Splice(NamedTuple):
    """The removal of item x from between a, which may be NONE, and b."""

    a: int
    x: int
    b: int


class Shrinking:
    """The lists and the queues after one round. `step` is the `pram.step` of the ranking."""

    def __init__(self, snapshot: Snapshot, step: Step) -> None:
        self.snapshot, memory = snapshot, snapshot.memory
        inner = snapshot.stack[snapshot.stack.index(step) + 1]
        self.doing, self.iteration = inner.name, int(inner.about.get("iteration", 0))
        self.before = {array.name: values for array, values in snapshot.before.items()}
        rank = step.about["rank"]
        self.kind, self.n = rank.axes[0]
        self.B, self.Q = queues_for(self.n)
        self.rank, self.old_rank = snapshot.after[rank], snapshot.before[rank]
        self.link, self.prev, self.state = memory["link"], memory["prev"], memory["state"]
        self.alive, self.head = memory["alive"], memory["queue_head"]
        self.is_end: Values = self.state == State.END

    @cached_property
    def log(self) -> Values:
        """The log of splices, with a row for each round of the batch, including future rounds."""
        logs = [v for name, v in self.snapshot.memory.items() if name.startswith("spliced")]
        return np.concatenate(logs) if logs else np.full((2 * self.B, self.Q), NONE)

    @cached_property
    def left_at(self) -> Values:
        """For each item, its row of the log, or NONE."""
        rows: Values = np.full(self.n, NONE)
        taken = self.log != NONE
        rows[self.log[taken]] = taken.nonzero()[0]
        return rows

    @property
    def row(self) -> int | None:
        """The row of the log that this round wrote or undid."""
        if self.doing == "restore":
            return len(self.log) - self.iteration
        if self.doing in ("absorb", "leave"):
            return 2 * (self.iteration - 1) + (self.doing == "leave")
        return None

    @cached_property
    def moved(self) -> list[Splice]:
        """The items that left in this round, or came back."""
        row = self.log[self.row] if self.row is not None else self.log[0, :0]
        return [Splice(int(self.prev[x]), x, int(self.link[x])) for x in row[row != NONE].tolist()]

    @cached_property
    def is_out(self) -> Values:
        """For each item, whether it has been spliced out and is not yet back."""
        out: Values = self.left_at != NONE
        return out & (self.left_at < (self.row or 0)) if self.doing == "restore" else out

    @cached_property
    def is_final(self) -> Values:
        """For each item, whether it knows its rank. A jumping item does once it links to an end."""
        final: Values = ~self.is_out if self.doing == "restore" else self.link == NONE
        return final | self.is_end[self.link] if self.doing == "jump" else final

    @cached_property
    def jumped(self) -> list[int]:
        return np.flatnonzero(self.link != self.before["link"]).tolist() * (self.doing == "jump")

    def having(self, *states: State) -> list[int]:
        """List the items in the lists that have one of these states."""
        return np.flatnonzero(self.alive & np.isin(self.state, states)).tolist()

    def ruler_of(self, subject: int) -> int:
        kind = self.state[subject]
        towards = self.prev if kind == State.OF_LEFT else self.link
        while self.state[subject] == kind:
            subject = int(towards[subject])
        return subject

    @cached_property
    def deciding(self) -> set[int]:
        """The heads that have just taken a role."""
        were_active = np.flatnonzero(self.before["state"] == State.ACTIVE)
        return set(were_active.tolist() if self.doing == "decide" else ())

    def tossed(self, items: Sequence[int], tosses: int) -> dict[int, int]:
        """Compute the items' colours. No cell keeps them, so a scratch machine tosses again."""
        if not items:
            return {}
        pram = Pram()
        first, link = pram.load("first", items), pram.load("link", self.link)
        found = pram.allocate("colour", len(items))

        def toss(p: Processors) -> None:
            chain = [p.read(first, p.id)]
            for _ in range(tosses):
                chain.append(p.read(link, chain[-1], where=chain[-1] != NONE, otherwise=NONE))
            p.write(found, p.id, *colours(chain, tosses))

        pram.round(len(items), toss)
        return dict(zip(items, pram.decode(found).tolist(), strict=True))

    @cached_property
    def colour(self) -> dict[int, int]:
        """The colour of each deciding head."""
        return self.tossed(sorted(self.deciding), 2)

    @cached_property
    def cuts(self) -> list[int]:
        """The deciding heads whose colour is below those of two deciding neighbours."""
        trios = ((int(self.prev[v]), v, int(self.link[v])) for v in sorted(self.deciding))
        return [
            v
            for u, v, w in trios
            if {u, w} <= self.deciding and self.colour[v] < min(self.colour[u], self.colour[w])
        ]

    @cached_property
    def ties(self) -> set[int]:
        """The items that are tied to the next. After the deciding, only a subject's tie holds."""
        if self.doing == "decide":
            fresh = {v for v in self.deciding if self.link[v] in self.deciding}
            fresh -= {int(self.prev[v]) for v in self.cuts}
        else:
            fresh = set()
        bound = self.prev[self.having(State.OF_LEFT)].tolist() + self.having(State.OF_RIGHT)
        return fresh | set(bound)
