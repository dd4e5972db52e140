"""A job is a generator of messages, and its reply has a line of JSON for each."""

import json
import logging
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from typing import Any

from algorithms import InputError
from algorithms.language import ProgramError

Message = dict[str, Any]
Messages = Iterator[Message | bytes]  # bytes are a line that is ready to go

Lines = Generator[str | bytes, None, None]

SMALL = 2.7  # a job that is estimated to take more seconds than this is large


@dataclass(frozen=True)
class Job:
    """A call to run in a worker.

    Equal calls must yield equal messages, apart from progress, because replies are shared and
    cached. A job whose worker is lost also starts again, and what it has already sent is skipped.
    """

    function: Callable[..., Messages]  # a worker must be able to import it
    arguments: tuple[Any, ...]  # plain data, which `repr` tells apart
    cost: float  # seconds, as estimated
    algorithms: tuple[str, ...] = ()  # the algorithms that it runs; registered ones are sent along
    topic: str = ""  # jobs on one topic prefer one worker, which may have cached their data
    is_cached: bool = True  # whether the reply goes into the cache
    hints: tuple[Any, ...] = ()  # further arguments, which are not part of the cache's key
    cost_if_slow: float = 0  # a job of unknown cost starts small, on trial; if slow, it costs this

    @property
    def is_large(self) -> bool:
        return self.cost > SMALL

    @property
    def gives_way(self) -> bool:
        """Whether the job yields to others, as Checks do: a whole class may send those at once."""
        return self.cost_if_slow > SMALL

    @property
    def is_on_trial(self) -> bool:
        return self.gives_way and not self.is_large


def as_line(message: Message) -> bytes:
    return json.dumps(message, separators=(",", ":"), check_circular=False).encode() + b"\n"


def lines_of(function: Callable[..., Messages], *arguments: Any) -> Lines:
    """Yield the job's messages as lines of JSON (bytes), and its progress reports as text."""
    for message in function(*arguments):
        if isinstance(message, bytes):
            yield message
        else:
            yield message["progress"] if message.keys() == {"progress"} else as_line(message)


def refusal(text: str, line: int | None) -> Message:
    return {"error": text} | ({"line": line} if line else {})


def line_of(error: Exception) -> int | None:
    """Return the line of the user's program that the error is about, if there is one."""
    return error.line if isinstance(error, ProgramError) else None


def error_message(error: Exception) -> str:
    """Return the message that the user sees. An unexpected error is also logged."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "The server has not enough memory for this."
    logging.getLogger(__name__).error("A request failed", exc_info=error)
    return f"That failed with {type(error).__name__}. The server's log has more."
