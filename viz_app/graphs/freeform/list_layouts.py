"""Separate neighbours from the rest of their list: an end mark, its length, or weights."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..formats.numerals import is_number

Lists = list[list[str]]

_ENDING = re.compile(r"0|-1|-9++|END|EOL|STOP|X|[*^!]")
NULLS = {"NULL", "null", "Null", "NIL", "nil", "None", "nullptr", "∅", "/", "//", "\\", "$", "."}


class Layout(NamedTuple):
    lists: Lists  # the neighbours alone
    note: str = ""
    weighted: bool = False


def layouts(lists: Lists) -> Iterator[Layout]:
    """Yield the lists as they stand, and then each other way in which all of them can be read."""
    yield Layout(lists)
    ends = {names[-1] if names else "" for names in lists}
    if len(ends) == 1 and _ENDING.fullmatch(end := ends.pop()):
        yield Layout(
            [names[:-1] for names in lists], f"Took the last {end} of each list for its end."
        )
    if all(names and names[0].strip("()[]") == str(len(names) - 1) for names in lists):
        yield Layout(
            [names[1:] for names in lists], "Took each list's first number for its length."
        )
    if all(len(names) % 2 == 0 and all(map(is_number, names[1::2])) for names in lists):
        note = "Took the number after each neighbour for a weight."
        yield Layout([names[::2] for names in lists], note, weighted=True)


def is_symmetric(heads: list[str], lists: Lists) -> bool:
    """Whether there are edges, and each is listed once at each of its two ends."""
    place = {head: k for k, head in enumerate(heads)}
    sets: dict[int, set[str]] = {}

    def neighbours(k: int) -> set[str]:
        return sets[k] if k in sets else sets.setdefault(k, {*lists[k]})

    return (
        len(place) == len(heads)
        and any(lists)
        and all(
            len(neighbours(k)) == len(lists[k])
            and all(v != u and v in place and u in neighbours(place[v]) for v in lists[k])
            for k, u in enumerate(heads)
        )
    )


def symmetric_layout(heads: list[str], lists: Lists) -> Layout | None:
    return next((way for way in layouts(lists) if is_symmetric(heads, way.lists)), None)
