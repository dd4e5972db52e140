"""Each slot has a thread that starts a worker, gives it turns, enforces limits and replaces it."""

import logging
import time
from collections.abc import Callable
from typing import NamedTuple

from .job import SMALL, error_message
from .process import DIED, Worker, WorkerLost
from .queue import STOPPED, Queue, QueueEntry, WorkerSlot
from .worker import Report, Turn

SHARED_TURN, LONE_TURN = 0.02, 0.1  # seconds; a turn goes on until the job's next message
TICK = 0.05  # seconds between two polls of a silent worker
WEIGH_EVERY = 0.5  # seconds between two measurements of a worker's memory
ASLEEP = 0.5  # any time beyond this between two polls is taken for the computer's sleep
LINGERING = 1  # if a job works this long after a line, that line was not its answer
RETRY = 1  # seconds to wait after a worker has failed to start
GRACE = 0.35  # seconds for a cancelled job to reach its next message before its worker is killed
HOGGING = 3  # a turn this long sends the worker's other jobs elsewhere
TRIAL, TRIAL_TURN = SMALL, 1  # seconds, in total or in one turn, that make a job on trial slow
REST, BLOATED = 120, 400_000_000  # a worker that is idle this long and this large is replaced

_ELSEWHERE = "Try a smaller input, or the command line, which has no such limit."

log = logging.getLogger(__name__)


class Limits(NamedTuple):
    seconds: float = 900  # the total time of a job's turns
    memory: float = 3e9  # the bytes that its worker may use


class _TooSlow(Exception):
    """A job on trial has overrun its turn, so its worker must be killed to free the slot."""


class _Stopwatch:
    """A stopwatch that leaves out the time for which the computer sleeps. It must be read often.

    The monotonic clock alone runs on during sleep on Windows, and in a paused virtual machine.
    """

    def __init__(self) -> None:
        self._seconds, self._last = 0.0, time.monotonic()

    def read(self) -> float:
        before, self._last = self._last, time.monotonic()
        self._seconds += min(self._last - before, ASLEEP)
        return self._seconds


class Supervisor:
    def __init__(
        self, queue: Queue, slot: WorkerSlot, limits: Limits, keep: Callable[[QueueEntry], None]
    ) -> None:
        self._queue, self._desk, self._limits, self._keep = queue, slot, limits, keep
        self._weighed = 0.0

    def run(self) -> None:
        while self._queue.wait_until_needed(self._desk):
            worker = None
            try:
                worker = Worker(is_low_priority=self._desk.is_large)
                while not worker.receive(TICK) and not self._queue.is_closed:
                    pass
                self._desk.pid = worker.pid
                self._run_turns(worker)
            except Exception as error:
                if not self._desk.pid and not self._queue.is_closed:
                    log.error("A worker did not start: %r", error)
                    reason = "The server cannot start a process to compute this. Its log has more."
                    self._queue.refuse_stranded(self._desk, reason)
                    time.sleep(RETRY)
            finally:
                if worker:
                    worker.kill()
                self._queue.vacate(self._desk)

    def _run_turns(self, worker: Worker) -> None:
        idle_since = time.monotonic()
        while not (self._queue.is_closed or (self._desk.is_hogged and not self._desk.entries)):
            entry = self._queue.next_turn(self._desk, patience=0.5)
            worker.receive(0)  # a death between two turns is no job's fault
            if not worker.has_folder():
                return  # its jobs start again with a new worker, which has a new folder
            if entry:
                self._give_turn(worker, entry)
                idle_since = time.monotonic()
            elif time.monotonic() - idle_since > REST:
                if worker.memory() > BLOATED:
                    return
                idle_since = time.monotonic()

    def _give_turn(self, worker: Worker, entry: QueueEntry) -> None:
        try:
            report = self._turn(worker, entry, is_last=entry.left is not None)
            if report.state == "paused" and entry.job.is_on_trial and entry.spent > TRIAL:
                self._turn(worker, entry, is_last=True)
                self._queue.enlarge(self._desk, entry)
                return
        except _TooSlow:
            self._queue.enlarge(self._desk, entry)
            raise
        except WorkerLost as reason:
            if entry.clients and not self._queue.is_closed:
                log.warning("Worker %d: %s", worker.pid, reason)
            self._queue.finish(entry, Report("failed", str(reason)))
            raise
        except Exception as error:  # such as a full disk
            self._queue.finish(entry, Report("failed", error_message(error)))
            raise
        if report.state == "paused":
            entry.reply.status = report.text or entry.reply.status
            if not report.may_be_whole:
                entry.reply.goes_on()
            return
        if report.state == "done" and entry.left is None:
            self._keep(entry)
        self._queue.finish(entry, report)

    def _turn(self, worker: Worker, entry: QueueEntry, is_last: bool) -> Report:
        watch, length = _Stopwatch(), LONE_TURN if self._desk.is_large else SHARED_TURN
        payload, entry.has_begun = b"" if entry.has_begun else entry.payload, True
        worker.send(Turn(entry.number, None if is_last else length, payload))
        heard = 0.0
        while not isinstance(answer := worker.receive(TICK), Report):
            if answer:
                if not entry.reply.add(answer):
                    raise WorkerLost(DIED)
                heard = watch.read()
            elif watch.read() - heard > LINGERING:
                entry.reply.goes_on()
            self._check(worker, entry, watch.read())
        self._queue.charge(self._desk, entry, watch.read())
        if answer.state == "paused":
            self._check(worker, entry, 0)
        return answer

    def _check(self, worker: Worker, entry: QueueEntry, turn: float) -> None:
        """Raise if the job has passed a limit, `turn` seconds into its turn."""
        now, (seconds, memory) = time.monotonic(), self._limits
        is_alone = len(self._desk.entries) == 1
        is_unwanted = entry.left is not None and min(now - entry.left, turn) > GRACE
        if self._queue.is_closed or (is_unwanted and is_alone):
            raise WorkerLost(STOPPED)  # no client is left to read this message
        if entry.spent + turn > seconds:
            raise WorkerLost(
                f"This passed the server's limit of {seconds / 60:g} minutes. {_ELSEWHERE}"
            )
        if now - self._weighed > WEIGH_EVERY:
            self._weighed = now
            if worker.memory() > memory:
                raise WorkerLost(
                    f"This passed the server's limit of {memory / 1e9:g} GB. {_ELSEWHERE}"
                )
        if turn > TRIAL_TURN and entry.job.is_on_trial:
            raise _TooSlow
        if turn > HOGGING and not is_alone:
            self._desk.is_hogged = True
            self._queue.hand_back(self._desk, but=entry)
