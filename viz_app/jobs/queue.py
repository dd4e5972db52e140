"""The scheduler: it tracks the clients of each job, and decides whose turn it is.

Small jobs share their workers, in short turns, so that a newcomer starts at once. A large job has
a worker to itself, of another set, so that no small one waits for it.

Jobs that give way, which are the Checks, get a fifth of a shared worker's time while other jobs
want it, however many they are. If there are several workers for large jobs, they leave one free.
"""

import time
from dataclasses import dataclass, field, replace
from itertools import count
from threading import Condition

from cachetools import LRUCache

from algorithms import InputError

from .job import Job
from .reply import Reply
from .worker import Report

MOST_CLIENTS = 320  # clients that may wait at once; each holds a thread of the server
MOST_LARGE = 64  # large jobs in the queue
MOST_SHARING = 24  # small jobs that one worker has begun
MOST_ON_TRIAL = 4  # jobs on trial among those, so that other jobs always find a place
RIGHT_OF_WAY = 4  # seconds for the other jobs, after each second of those on trial
HEAD_START = 0.5  # seconds of priority for a job that has sent nothing yet
AGEING = 60  # after these seconds of waiting, a job counts as half its cost
AFFINITY_WAIT = 1  # seconds for which a job waits for the worker that knows its topic

FULL = "The server is too busy: its queue is full. Try again in a minute."
SLOW = "This takes long, so it waits among the large jobs"
STOPPED = "The server is shutting down."

_numbers = count()


@dataclass(eq=False)
class QueueEntry:
    job: Job
    key: bytes
    payload: bytes
    reply: Reply = field(default_factory=lambda: Reply("Waiting for other jobs"))
    number: int = field(default_factory=_numbers.__next__)
    arrived: float = field(default_factory=time.monotonic)
    left: float | None = None  # the time at which its last client left
    clients: int = 0
    spent: float = 0  # seconds that its turns have taken
    slot: "WorkerSlot | None" = None
    has_begun: bool = False  # whether that slot's worker has received it

    def rank(self, now: float) -> tuple[float, float]:
        """Return the sort key: the job that has had least time is first, then the cheapest."""
        served = self.spent + HEAD_START * bool(self.reply.size)
        return served, self.job.cost / (1 + (now - self.arrived) / AGEING)


@dataclass(eq=False)
class WorkerSlot:
    """A place for one worker process, with its jobs. It stays when the worker is replaced."""

    is_large: bool
    pid: int | None = None  # the worker's process id, once it is ready
    has_worker: bool = False  # true even while the worker is starting
    is_hogged: bool = False  # one job blocks the worker, so its other jobs have moved away
    owed: float = 0  # seconds that the other jobs get before the next turn of one on trial
    entries: list[QueueEntry] = field(default_factory=list)


class Queue:
    def __init__(self, workers: int) -> None:
        self.slots = [WorkerSlot(is_large) for is_large in (False, True) for _ in range(workers)]
        self.entries: dict[bytes, QueueEntry] = {}  # the jobs that have a client, by key
        self.clients = 0
        self.is_closed = False
        self._homes: LRUCache[tuple[str, bool], WorkerSlot] = LRUCache(256)  # by topic and size
        self._changed = Condition()

    # Methods that clients call

    def join(self, job: Job, key: bytes, payload: bytes) -> QueueEntry:
        with self._changed:
            if self.is_closed:
                raise InputError(STOPPED)
            is_new = key not in self.entries
            large = sum(t.job.is_large and not t.job.gives_way for t in self.entries.values())
            if self.clients >= MOST_CLIENTS or (is_new and job.is_large and large >= MOST_LARGE):
                raise InputError(FULL)
            if is_new:
                self.entries[key] = QueueEntry(job, key, payload)
                self._changed.notify_all()
            self.clients += 1
            self.entries[key].clients += 1
            return self.entries[key]

    def leave(self, entry: QueueEntry) -> None:
        with self._changed:
            self.clients -= 1
            entry.clients -= 1
            if not entry.clients:
                entry.left = time.monotonic()
                self._forget(entry)

    def close(self) -> None:
        with self._changed:
            self.is_closed = True
            for entry in list(self.entries.values()):
                self.finish(entry, Report("failed", STOPPED))
            self._changed.notify_all()

    # Methods that supervisors call

    def wait_until_needed(self, slot: WorkerSlot) -> bool:
        """Block until the slot's set has no idle worker. Return False if the queue has closed."""
        with self._changed:
            self._changed.wait_for(
                lambda: (
                    self.is_closed
                    or not any(peer.has_worker and not peer.entries for peer in self._peers(slot))
                )
            )
            slot.has_worker = not self.is_closed
            return slot.has_worker

    def next_turn(self, slot: WorkerSlot, patience: float) -> QueueEntry | None:
        with self._changed:
            if not (due := self._due(slot)) and not self.is_closed:
                self._changed.wait(patience)
                due = self._due(slot)
            if not due or self.is_closed:
                return None
            now, is_owed = time.monotonic(), slot.owed > 0
            entry = min(
                due, key=lambda t: (t.left is None, t.job.is_on_trial == is_owed, t.rank(now))
            )
            if not entry.slot:
                entry.slot, entry.reply.status = slot, "Working"
                slot.entries.append(entry)
                if entry.job.topic:
                    self._homes[entry.job.topic, slot.is_large] = slot
                self._changed.notify_all()
            return entry

    def charge(self, slot: WorkerSlot, entry: QueueEntry, seconds: float) -> None:
        """Record a turn that the job has had at this slot."""
        entry.spent += seconds
        slot.owed = RIGHT_OF_WAY * seconds if entry.job.is_on_trial else slot.owed - seconds

    def finish(self, entry: QueueEntry, ending: Report) -> None:
        with self._changed:
            self._forget(entry)
            if entry.slot and entry in entry.slot.entries:
                entry.slot.entries.remove(entry)
        entry.reply.end(ending)

    def hand_back(self, slot: WorkerSlot, but: QueueEntry | None = None) -> None:
        """Return the slot's jobs to the queue, so that they start again in any slot."""
        with self._changed:
            for entry in [entry for entry in slot.entries if entry is not but]:
                self._put_back(slot, entry)

    def enlarge(self, slot: WorkerSlot, entry: QueueEntry) -> None:
        """Restart a job among the large ones, because it has proved slow on trial."""
        with self._changed:
            entry.job = replace(entry.job, cost=entry.job.cost_if_slow)
            entry.reply.status = SLOW
            self._put_back(slot, entry)

    def vacate(self, slot: WorkerSlot) -> None:
        with self._changed:
            slot.pid, slot.has_worker, slot.is_hogged = None, False, False
            self.hand_back(slot)

    def refuse_stranded(self, slot: WorkerSlot, reason: str) -> None:
        """Fail the waiting jobs if this slot's set has no running worker."""
        with self._changed:
            if not any(peer.pid for peer in self._peers(slot)):
                for entry in self._waiting(slot):
                    self.finish(entry, Report("failed", reason))

    def _put_back(self, slot: WorkerSlot, entry: QueueEntry) -> None:
        if entry in slot.entries:  # not if the queue has closed meanwhile
            slot.entries.remove(entry)
        entry.slot, entry.has_begun = None, False
        entry.reply.start_again()
        self._changed.notify_all()

    def _due(self, slot: WorkerSlot) -> list[QueueEntry]:
        if slot.is_hogged or len(slot.entries) >= (1 if slot.is_large else MOST_SHARING):
            return slot.entries
        return slot.entries + [t for t in self._waiting(slot) if self._may_take(slot, t)]

    def _may_take(self, slot: WorkerSlot, entry: QueueEntry) -> bool:
        if entry.job.is_on_trial and sum(t.job.is_on_trial for t in slot.entries) >= MOST_ON_TRIAL:
            return False
        if entry.job.gives_way and slot.is_large and self._is_last_for_others(slot):
            return False
        home = self._homes.get((entry.job.topic, slot.is_large), slot)
        return home is slot or not home.pid or time.monotonic() - entry.arrived > AFFINITY_WAIT

    def _is_last_for_others(self, slot: WorkerSlot) -> bool:
        """Whether the set has further slots, and jobs that give way hold them all."""
        others = [peer for peer in self._peers(slot) if peer is not slot]
        return bool(others) and all(any(t.job.gives_way for t in peer.entries) for peer in others)

    def _waiting(self, slot: WorkerSlot) -> list[QueueEntry]:
        return [t for t in self.entries.values() if not t.slot and t.job.is_large == slot.is_large]

    def _peers(self, slot: WorkerSlot) -> list[WorkerSlot]:
        return [peer for peer in self.slots if peer.is_large == slot.is_large]

    def _forget(self, entry: QueueEntry) -> None:
        if self.entries.get(entry.key) is entry:
            del self.entries[entry.key]
