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

SMALL = 2.7  # seconds, as estimated


@dataclass(frozen=True)
class Job:
    """Equal calls must give equal messages, apart from mere progress: they are shared, kept, and
    repeated if another job ends their worker."""

    function: Callable[..., Messages]  # one that a worker can import
    arguments: tuple[Any, ...]  # plain data, which `repr` tells apart
    cost: float  # seconds, as estimated
    algorithms: tuple[str, ...] = ()  # that it runs; registered ones are sent along
    topic: str = ""  # the jobs on one topic prefer one worker, for what that remembers
    is_cached: bool = True  # in the cache
    hints: tuple[Any, ...] = ()  # further arguments; a reply made with any others will do too
    cost_if_slow: float = 0  # with which a small job starts again as a large one, if it proves slow

    @property
    def is_large(self) -> bool:
        return self.cost > SMALL

    @property
    def gives_way(self) -> bool:
        """Whether it is of the kind that begins on trial, as a Check does. A whole class may send
        those at once, and they must not hold up the jobs that draw its lessons."""
        return self.cost_if_slow > SMALL

    @property
    def is_on_trial(self) -> bool:
        return self.gives_way and not self.is_large


def as_line(message: Message) -> bytes:
    return json.dumps(message, separators=(",", ":"), check_circular=False).encode() + b"\n"


def lines_of(function: Callable[..., Messages], *arguments: Any) -> Lines:
    """Mere progress comes as its text."""
    for message in function(*arguments):
        if isinstance(message, bytes):
            yield message
        else:
            yield message["progress"] if message.keys() == {"progress"} else as_line(message)


def refusal(text: str, line: int | None) -> Message:
    return {"error": text} | ({"line": line} if line else {})


def line_of(error: Exception) -> int | None:
    """Of the user's program."""
    return error.line if isinstance(error, ProgramError) else None


def in_words(error: Exception) -> str:
    """For the user. A fault of ours goes to the log as well."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return "The server has not enough memory for this."
    logging.getLogger(__name__).error("A request failed", exc_info=error)
    return f"That failed with {type(error).__name__}. The server's log has more."
