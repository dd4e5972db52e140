"""A conflict as an error of the program, with its line."""

from ..pram import Conflict
from .errors import ProgramError
from .tracing import lines_of


class ConflictError(ProgramError):
    """A conflict as an error with a line number, for callers that report it and do not draw it."""


def as_error(conflict: Conflict) -> ConflictError:
    first, *others = lines_of(conflict) or (conflict.attempt.stack[-1].about["line"],)
    also = "".join(f" The other {conflict.kind} is in line {line}." for line in others[:1])
    error = ConflictError(f"{conflict}{also}", first)
    error.name = conflict.attempt.path[0]
    return error
