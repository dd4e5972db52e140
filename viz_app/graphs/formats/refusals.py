"""The limits, and the wording that the readers' refusals share."""

from algorithms import InputError

from ...words import counted, shortened

MAX_DEPTH = 100
MAX_DECLARED = 100_000  # vertices; a large file may declare one for every four of its characters
MAX_IMPLIED = 2_000_000  # edges that a compact notation stands for

Place = int | str  # a line's number, or words such as "Edge 3"


class TooManyVertices(InputError):
    """The graph is too large to run. This says nothing against the reading that found it."""

    def __init__(self, limit: int) -> None:
        super().__init__(limit, command_advice="--max-vertices raises it.")

    def __str__(self) -> str:
        return f"The graph has too many vertices to run: the limit is {self.args[0]:,}."


class OtherFormat(InputError):
    """An error that may go away if the user chooses one of `formats`."""

    def __init__(self, message: str, *formats: str) -> None:
        super().__init__(message, command_advice=format_advice(*formats))
        self.formats = formats


def check_vertices(found: int, limit: int | None) -> None:
    if limit is not None and found > limit:
        raise TooManyVertices(limit)


def quoted(text: str) -> str:
    return repr(shortened(text, 40))


def refusal(place: Place, fault: str) -> InputError:
    return InputError(f"Line {place} {fault}" if isinstance(place, int) else f"{place} {fault}")


def format_advice(*formats: str) -> str:
    """Word the choice of formats as flags. Only the command line prints this advice."""
    return "Use " + " or ".join(f"--format {name}" for name in formats) + " to choose."


def check_depth(depth: int, line: int) -> None:
    if depth > MAX_DEPTH:
        raise refusal(line, f"is nested deeper than the limit of {MAX_DEPTH}.")


def check_count(line: int, declared: int, found: int, noun: str) -> None:
    if found != declared:
        advice = "Is the file cut off?" if found < declared else "Correct that line."
        raise refusal(
            line, f"declares {counted(declared, noun)}, but there are {found:,}. {advice}"
        )


def check_version(version: str) -> None:
    """Refuse a file of pramviz's own unless its version is 1."""
    if version == "1":
        return
    if version.isdecimal() and version.strip("0"):
        raise InputError("This file comes from a newer pramviz. Upgrade to open it.")
    raise InputError(f"This file's version is {quoted(version)}, but should be 1.")
