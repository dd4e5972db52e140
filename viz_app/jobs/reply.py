"""The lines that a job has made so far. Each client reads them from the start, at its own pace.

So no worker waits for a slow client. Any line may be the answer, which must come last, so after a
line no status is sent until the job is known to go on, or for LONGEST_SILENCE seconds.
"""

import os
import weakref
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from threading import Condition

from .job import as_line, refusal
from .worker import Report

IN_MEMORY = 4_000_000  # bytes; a longer reply waits in a file
CHUNK = 2**18
LONGEST_SILENCE = 20  # seconds; proxies close a connection that is silent for a minute


class Reply:
    def __init__(self, status: str) -> None:
        self.status = status
        self.size = 0
        self.ending: Report | None = None
        self._file = SpooledTemporaryFile(IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close).atexit = False  # clients may still read
        self._written = 0  # less than the size while a job catches up with its first attempt
        self._may_be_whole = False  # its latest line may be the answer, which no status may follow
        self._changed = Condition()

    def add(self, line: bytes) -> bool:
        """Append a line. Return False if a restarted job differs from what it sent before."""
        with self._changed:
            start, self._written = self._written, self._written + len(line)
            if start < self.size:
                return self._read(start, len(line)) == line
            self._file.seek(0, os.SEEK_END)
            self.size += self._file.write(line)
            self._may_be_whole = True
            self._changed.notify_all()
            return True

    def goes_on(self) -> None:
        """Say that more is to come after the latest line, so the status may be sent again."""
        with self._changed:
            if self._may_be_whole:
                self._may_be_whole = False
                self._changed.notify_all()

    def start_again(self) -> None:
        self._written = 0
        self.goes_on()

    def end(self, ending: Report) -> None:
        with self._changed:
            self.ending = self.ending or ending
            self._changed.notify_all()

    def whole(self) -> bytes:
        with self._changed:
            return self._read(0, self.size)

    def follow(self, pulse: float) -> Iterator[bytes | str]:
        """Yield the reply in pieces, and the status between lines after `pulse` idle seconds."""
        position = 0
        while True:
            with self._changed:
                if position == self.size and not self.ending and self._may_be_whole:
                    self._changed.wait(LONGEST_SILENCE)
                if position == self.size and not self.ending:
                    self._changed.wait(pulse)
                piece, ending = self._read(position, CHUNK), self.ending
            if ending and not piece:
                break
            position += len(piece)
            yield piece or self.status
        if ending.state == "failed":
            yield as_line(refusal(ending.text, ending.line))

    def _read(self, start: int, count: int) -> bytes:
        self._file.seek(start)
        return self._file.read(min(count, self.size - start))
