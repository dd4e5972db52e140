"""The server's handle on a worker process."""

import os
import shutil
import signal
import sys
import tempfile
from contextlib import suppress
from multiprocessing import Pipe
from pathlib import Path

import psutil

from . import starting
from .worker import Report, Turn, work


class WorkerLost(Exception):
    """The worker has died or must be killed. The message is for the user."""


DIED = (
    "The process that computed this has died, perhaps for lack of memory. "
    "A new one takes its place, so you can try again."
)


class Worker:
    def __init__(self, is_low_priority: bool) -> None:
        Path(tempfile.gettempdir()).mkdir(0o700, parents=True, exist_ok=True)  # if it was deleted
        self._folder = tempfile.mkdtemp(prefix="pramviz-")  # a killed job cannot clean up
        try:
            self._pipe, theirs = Pipe()
            with theirs:
                arguments = theirs, self._folder, starting.PRELOAD, is_low_priority
                self._process = starting.started(work, *arguments)
        except BaseException:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise
        self.pid = self._process.pid or 0

    def has_folder(self) -> bool:
        """Whether its temporary folder is still there. Systems remove those that look unused."""
        return Path(self._folder).is_dir()

    def send(self, turn: Turn) -> None:
        try:
            self._pipe.send(turn)
        except OSError:
            raise WorkerLost(DIED) from None

    def receive(self, seconds: float) -> bytes | Report | None:
        try:
            if self._pipe.poll(seconds):
                answer: bytes | Report = self._pipe.recv()
                return answer
        except (EOFError, OSError):
            raise WorkerLost(DIED) from None
        if not self._process.is_alive():  # a process that it started may hold the pipe open
            raise WorkerLost(DIED)
        return None

    def memory(self) -> int:
        """Return the resident bytes of the worker and of the processes that it has started."""
        total = 0
        for process in self._family():
            with suppress(psutil.Error):
                total += process.memory_info().rss
        return total

    def kill(self) -> None:
        if sys.platform == "win32":
            for process in self._family():
                with suppress(psutil.Error):
                    process.kill()
        else:
            with suppress(OSError):  # it has no process group yet, or the group is gone
                os.killpg(self.pid, signal.SIGKILL)
        self._process.kill()
        self._process.join()
        self._pipe.close()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _family(self) -> list[psutil.Process]:
        try:
            process = psutil.Process(self.pid)
            return [process, *process.children(recursive=True)]
        except psutil.Error:
            return []
