"""Who waits for which job, and whose turn it is.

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

MOST_CLIENTS = 320  # that wait at once; each holds a thread of the server
MOST_LARGE = 64  # jobs
MOST_SHARING = 24  # small jobs that one worker has begun
MOST_ON_TRIAL = 4  # of those, so that the others always find a place
RIGHT_OF_WAY = 4  # seconds for the other jobs, after each second of those on trial
HEAD_START = 0.5  # seconds of turns, for a job that has shown nothing yet
AGEING = 60  # after these seconds of waiting, a job counts as half its cost
LOYALTY = 1  # seconds for which a job waits for the worker that knows its topic

FULL = "The server is too busy: its queue is full. Try again in a minute."
SLOW = "This takes long, so it waits among the large jobs"
STOPPED = "The server is shutting down."

_numbers = count()


@dataclass(eq=False)
class Ticket:
    job: Job
    key: bytes
    parcel: bytes
    reply: Reply = field(default_factory=lambda: Reply("Waiting for other jobs"))
    number: int = field(default_factory=_numbers.__next__)
    arrived: float = field(default_factory=time.monotonic)
    left: float | None = None  # when its last client did
    clients: int = 0
    spent: float = 0  # seconds, in its turns
    desk: "Desk | None" = None
    has_begun: bool = False  # at that desk

    def rank(self, now: float) -> tuple[float, float]:
        """The lowest goes first: whatever has had least time, and of new jobs the cheapest."""
        served = self.spent + HEAD_START * bool(self.reply.size)
        return served, self.job.cost / (1 + (now - self.arrived) / AGEING)


@dataclass(eq=False)
class Desk:
    """A place for a worker."""

    is_large: bool
    pid: int | None = None  # of its worker, once that is ready
    is_staffed: bool = False  # its worker may still be starting
    is_hogged: bool = False  # its other jobs have gone elsewhere, and it takes no more
    owed: float = 0  # seconds that the other jobs get before the next turn of one on trial
    tickets: list[Ticket] = field(default_factory=list)


class Queue:
    def __init__(self, workers: int) -> None:
        self.desks = [Desk(is_large) for is_large in (False, True) for _ in range(workers)]
        self.tickets: dict[bytes, Ticket] = {}  # that somebody waits for
        self.clients = 0
        self.is_closed = False
        self._homes: LRUCache[tuple[str, bool], Desk] = LRUCache(256)  # by topic and size
        self._changed = Condition()

    # For clients

    def join(self, job: Job, key: bytes, parcel: bytes) -> Ticket:
        with self._changed:
            if self.is_closed:
                raise InputError(STOPPED)
            is_new = key not in self.tickets
            large = sum(t.job.is_large and not t.job.gives_way for t in self.tickets.values())
            if self.clients >= MOST_CLIENTS or (is_new and job.is_large and large >= MOST_LARGE):
                raise InputError(FULL)
            if is_new:
                self.tickets[key] = Ticket(job, key, parcel)
                self._changed.notify_all()
            self.clients += 1
            self.tickets[key].clients += 1
            return self.tickets[key]

    def leave(self, ticket: Ticket) -> None:
        with self._changed:
            self.clients -= 1
            ticket.clients -= 1
            if not ticket.clients:
                ticket.left = time.monotonic()
                self._forget(ticket)

    def close(self) -> None:
        with self._changed:
            self.is_closed = True
            for ticket in list(self.tickets.values()):
                self.finish(ticket, Report("failed", STOPPED))
            self._changed.notify_all()

    # For desks

    def wait_until_needed(self, desk: Desk) -> bool:
        """Each set keeps one worker idle, as long as it has a desk for it. False once closed."""
        with self._changed:
            self._changed.wait_for(
                lambda: (
                    self.is_closed
                    or not any(peer.is_staffed and not peer.tickets for peer in self._peers(desk))
                )
            )
            desk.is_staffed = not self.is_closed
            return desk.is_staffed

    def next_turn(self, desk: Desk, patience: float) -> Ticket | None:
        with self._changed:
            if not (due := self._due(desk)) and not self.is_closed:
                self._changed.wait(patience)
                due = self._due(desk)
            if not due or self.is_closed:
                return None
            now, is_owed = time.monotonic(), desk.owed > 0
            ticket = min(
                due, key=lambda t: (t.left is None, t.job.is_on_trial == is_owed, t.rank(now))
            )
            if not ticket.desk:
                ticket.desk, ticket.reply.status = desk, "Working"
                desk.tickets.append(ticket)
                if ticket.job.topic:
                    self._homes[ticket.job.topic, desk.is_large] = desk
                self._changed.notify_all()
            return ticket

    def charge(self, desk: Desk, ticket: Ticket, seconds: float) -> None:
        """Record a turn that the job has had at this desk."""
        ticket.spent += seconds
        desk.owed = RIGHT_OF_WAY * seconds if ticket.job.is_on_trial else desk.owed - seconds

    def finish(self, ticket: Ticket, ending: Report) -> None:
        with self._changed:
            self._forget(ticket)
            if ticket.desk and ticket in ticket.desk.tickets:
                ticket.desk.tickets.remove(ticket)
        ticket.reply.end(ending)

    def hand_back(self, desk: Desk, but: Ticket | None = None) -> None:
        """Its jobs start again, at any desk."""
        with self._changed:
            for ticket in [ticket for ticket in desk.tickets if ticket is not but]:
                self._put_back(desk, ticket)

    def enlarge(self, desk: Desk, ticket: Ticket) -> None:
        """A job on trial has proved slow, and starts again among the large ones."""
        with self._changed:
            ticket.job = replace(ticket.job, cost=ticket.job.cost_if_slow)
            ticket.reply.status = SLOW
            self._put_back(desk, ticket)

    def vacate(self, desk: Desk) -> None:
        with self._changed:
            desk.pid, desk.is_staffed, desk.is_hogged = None, False, False
            self.hand_back(desk)

    def refuse_stranded(self, desk: Desk, reason: str) -> None:
        """End the jobs that wait for a set which has no worker."""
        with self._changed:
            if not any(peer.pid for peer in self._peers(desk)):
                for ticket in self._waiting(desk):
                    self.finish(ticket, Report("failed", reason))

    def _put_back(self, desk: Desk, ticket: Ticket) -> None:
        if ticket in desk.tickets:  # not if the queue has closed meanwhile
            desk.tickets.remove(ticket)
        ticket.desk, ticket.has_begun = None, False
        ticket.reply.start_again()
        self._changed.notify_all()

    def _due(self, desk: Desk) -> list[Ticket]:
        if desk.is_hogged or len(desk.tickets) >= (1 if desk.is_large else MOST_SHARING):
            return desk.tickets
        return desk.tickets + [t for t in self._waiting(desk) if self._may_take(desk, t)]

    def _may_take(self, desk: Desk, ticket: Ticket) -> bool:
        if ticket.job.is_on_trial and sum(t.job.is_on_trial for t in desk.tickets) >= MOST_ON_TRIAL:
            return False
        if ticket.job.gives_way and desk.is_large and self._is_last_for_others(desk):
            return False
        home = self._homes.get((ticket.job.topic, desk.is_large), desk)
        return home is desk or not home.pid or time.monotonic() - ticket.arrived > LOYALTY

    def _is_last_for_others(self, desk: Desk) -> bool:
        """Whether the set has further desks, and jobs that give way hold them all."""
        others = [peer for peer in self._peers(desk) if peer is not desk]
        return bool(others) and all(any(t.job.gives_way for t in peer.tickets) for peer in others)

    def _waiting(self, desk: Desk) -> list[Ticket]:
        return [t for t in self.tickets.values() if not t.desk and t.job.is_large == desk.is_large]

    def _peers(self, desk: Desk) -> list[Desk]:
        return [peer for peer in self.desks if peer.is_large == desk.is_large]

    def _forget(self, ticket: Ticket) -> None:
        if self.tickets.get(ticket.key) is ticket:
            del self.tickets[ticket.key]
