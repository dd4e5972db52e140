"""Get a job's reply: from the cache, from an equal job that is running, or from a worker."""

import atexit
import gzip
import hashlib
import logging
import multiprocessing.util
import pickle
import time
from functools import cache
from threading import Lock, Thread

from cachetools import LRUCache

from algorithms.indexed_graph import MAX_VERTICES

from . import plugins
from .capacity import default_workers
from .job import Job, Lines, as_line, error_message, lines_of
from .queue import Queue, QueueEntry
from .supervising import Limits, Supervisor

CACHE_BYTES = 64_000_000  # compressed
PULSE = 0.2  # seconds between writes, since only a write shows that a client has left

log = logging.getLogger(__name__)


class Pool:
    """Up to `workers` processes for small jobs, and as many for large ones."""

    def __init__(self, workers: int | None = None, limits: Limits = Limits()) -> None:  # noqa: B008
        self.queue = Queue(workers or default_workers())
        self._limits = limits
        self._cache: LRUCache[bytes, bytes] = LRUCache(CACHE_BYTES, getsizeof=len)
        self._lock = Lock()
        self._threads: list[Thread] = []

    def start(self) -> None:
        """Start the supervisor threads, unless they run already. The first job calls this too."""
        with self._lock:
            if not self._threads:
                atexit.register(self.close)  # it runs before multiprocessing waits for the workers
                for slot in self.queue.slots:
                    supervisor = Supervisor(self.queue, slot, self._limits, self._keep)
                    self._threads.append(Thread(target=supervisor.run, daemon=True))
                    self._threads[-1].start()

    def close(self) -> None:
        atexit.unregister(self.close)
        self.queue.close()
        for thread in self._threads:
            thread.join()

    def known(self, job: Job) -> bytes | None:
        """Return the job's whole reply, compressed, if it is in the cache."""
        try:
            return self._known(_key(job, plugins.packed(job.algorithms))) if job.is_cached else None
        except plugins.NotTransferable:
            return None

    def reply(self, job: Job) -> Lines:
        """Yield the reply in pieces (bytes), with progress reports (text) between its lines.

        The last line may be an error. The job is cancelled once all its replies have been closed.
        """
        try:
            try:
                yield from self._from_a_worker(job)
            except plugins.NotTransferable as reason:
                log.warning("A job runs in the server's own process, without limits: %s", reason)
                yield from _in_this_thread(job)
        except Exception as error:
            yield as_line({"error": error_message(error)})

    def _from_a_worker(self, job: Job) -> Lines:
        if multiprocessing.current_process().daemon:
            raise plugins.NotTransferable("a daemon may start no process")
        packed = plugins.packed(job.algorithms)
        if known := self._known(key := _key(job, packed)):
            yield gzip.decompress(known)
            return
        self.start()
        payload = pickle.dumps((packed, job.function, job.arguments + job.hints))
        entry = self.queue.join(job, key, payload)
        try:
            yield from entry.reply.follow(PULSE)
        finally:
            self.queue.leave(entry)
        if entry.reply.ending and entry.reply.ending.state == "not transferable":
            raise plugins.NotTransferable(entry.reply.ending.text)

    def _known(self, key: bytes) -> bytes | None:
        with self._lock:
            return self._cache.get(key)

    def _keep(self, entry: QueueEntry) -> None:
        if (
            entry.job.is_cached
            and len(whole := gzip.compress(entry.reply.whole(), 2)) < CACHE_BYTES
        ):
            with self._lock:
                self._cache[entry.key] = whole


def shared_pool(max_vertices: int, workers: int | None = None) -> Pool:
    """Return the pool that the apps of this process share. Its limits grow with `max_vertices`."""
    return _shared(workers, max(1, max_vertices / MAX_VERTICES) ** 3)


@cache
def _shared(workers: int | None, scale: float) -> Pool:
    return Pool(workers, Limits(*(scale * limit for limit in Limits())))


def _key(job: Job, packed: tuple[bytes, ...]) -> bytes:
    return hashlib.sha256(repr((job.function, job.arguments, packed)).encode()).digest()


def _in_this_thread(job: Job) -> Lines:
    last = time.monotonic()
    for line in lines_of(job.function, *job.arguments, *job.hints):
        if isinstance(line, bytes) or time.monotonic() - last > PULSE:
            last = time.monotonic()
            yield line
