"""A worker's paused runs, from which the inspector takes its rounds.

Jobs on one `topic` go to the same worker if they can. So a step forward continues from the last
round, and a short step back computes nothing.
"""

import json
from collections import OrderedDict
from collections.abc import Generator, Mapping
from math import prod

from algorithms import InputError, Snapshot
from algorithms.running import ALGORITHMS

from ..jobs.job import Message
from ..lessons import Lesson
from ..teaching.rounds import attempted_rounds
from .runs import lesson_of

MOST_BACK = 512  # how many rounds up to the requested one are kept, for stepping back
MOST_RUNS = 32
# This limits all kept rounds, as if they shared no array. The newest round is always kept.
MOST_BYTES = 512_000_000


class Replay:
    """A paused run that continues from where the last request left it."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.round = 0
        self.size = 0
        self.kept: OrderedDict[int, tuple[Snapshot, int]] = OrderedDict()
        self._rounds = attempted_rounds(lesson)

    def advance(self, goal: int) -> None:
        if (snapshot := next(self._rounds, None)) is None:
            raise InputError(f"This run has no round {goal}.")
        self.round = snapshot.round
        if goal - self.round <= MOST_BACK:
            size = 10_000 + sum(prod(a.shape) * a.dtype.itemsize for a in snapshot.after)
            self.kept[self.round] = snapshot, size
            self.size += size
        while len(self.kept) > MOST_BACK or (self.size > MOST_BYTES and len(self.kept) > 1):
            self.size -= self.kept.popitem(last=False)[1][1]


_replays: OrderedDict[object, Replay] = OrderedDict()  # the most recently used is last


def up_to(
    query: Mapping[str, str], round: int, max_vertices: int
) -> Generator[Message, None, tuple[Lesson, Snapshot]]:
    """Replay a run up to a round. Several callers may share a replay, and any may be closed."""
    if round < 1:
        raise InputError(f"This run has no round {round}.")
    program = ALGORITHMS.get(query.get("algorithm", ""))  # a notebook may replace it
    key = json.dumps(query, sort_keys=True), max_vertices, program
    replay = _replays.get(key)
    try:
        while not replay or round not in replay.kept:
            if not replay or replay.round >= round:
                replay = _replays[key] = Replay(lesson_of(query, max_vertices))
            replay.advance(round)
            _make_room(key)
            yield {"progress": f"Round {replay.round:,}"}
    except Exception:
        _replays.pop(key, None)  # or the next request would get a different error
        raise
    _make_room(key)
    return replay.lesson, replay.kept[round][0]


def _make_room(latest: object) -> None:
    if latest in _replays:
        _replays.move_to_end(latest)
    while len(_replays) > MOST_RUNS or (
        len(_replays) > 1 and sum(replay.size for replay in _replays.values()) > MOST_BYTES
    ):
        _replays.popitem(last=False)
