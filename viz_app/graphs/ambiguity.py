"""The error for a text that can be read as several graphs, so that its writer must choose."""

from typing import NamedTuple

from algorithms import InputError

from .document import Document
from .formats.refusals import format_advice


class Reading(NamedTuple):
    format: str  # the key in FORMATS that forces this reading
    title: str  # a description for students that completes "This reads as"
    document: Document


class Ambiguous(InputError):
    """The text has several equally likely readings, which give different graphs."""

    def __init__(self, readings: tuple[Reading, ...]) -> None:
        super().__init__(readings, command_advice=format_advice(*(r.format for r in readings)))
        self.readings = readings

    def __str__(self) -> str:
        ways = " and as ".join(f"{r.title} ({r.document.size})" for r in self.readings)
        return f"This reads as {ways}."
