"""What is wrong with a program, in words about that program."""

import ast
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ..indexed_graph import InputError


class ProgramError(InputError):
    """An error in a program. `line` and `column` count from 1, and are None if it has no place."""

    def __init__(self, message: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        self.column = column
        self.name = "program"

    def __str__(self) -> str:
        place = "" if self.line is None else f", line {self.line}"
        return f"{self.name}.pram{place}: {self.message}"


class LimitError(ProgramError):
    """The program is too large, or runs too long."""

    limit: str  # the name of the limit, as the message gives it


Node = ast.expr | ast.stmt


def error_at(node: Node, message: str) -> ProgramError:
    return ProgramError(message, node.lineno, node.col_offset + 1)


def limit_error(limit: str, detail: str, at: Node | int | None = None) -> LimitError:
    """The error for a program that passes a limit, at a node or a line."""
    place = (at.lineno, at.col_offset + 1) if isinstance(at, Node) else (at, None)
    error = LimitError(f"This passes the limit on {limit}: {detail}", *place)
    error.limit = limit
    return error


def too_large(at: Node | int, what: str = "this one") -> LimitError:
    return limit_error("the size of numbers", f"a number has 64 bits, and {what} needs more.", at)


@contextmanager
def of_program(name: str) -> Iterator[None]:
    """Attribute any `ProgramError` raised inside to the program NAME.pram."""
    try:
        yield
    except ProgramError as error:
        error.name = name
        raise


def quoted(node: ast.AST) -> str:
    """A piece of the program, short enough for a message."""
    text = re.sub(r"\s+", " ", ast.unparse(node))
    return text if len(text) <= 50 else text[:49] + "…"
