"""Recognise and parse the numbers in a file."""

import math
import re
from collections.abc import Iterable, Sequence

from .refusals import quoted, refusal

NUMBER = r"[-+]?[0-9]++(?:\.[0-9]++)?(?:e[-+]?[0-9]++)?"  # for use inside other patterns
_NUMBER = re.compile(r"[-+−]?(?:[0-9]++[.,]?[0-9]*+|[.,][0-9]++)(?:[eE][-+]?[0-9]++)?")


def is_whole(word: str) -> bool:
    return word.isdecimal() and word.isascii() and len(word) <= 30


def all_whole(words: Iterable[str]) -> bool:
    return all(map(is_whole, words))


def is_count(words: Sequence[str]) -> bool:
    """Whether the words are 0, 1, 2, … or 1, 2, 3, …"""
    first = int(words[0] == "1") if words else 0
    return all(word == str(k) for k, word in enumerate(words, first))


def is_number(word: str) -> bool:
    return word.isdecimal() or bool(_NUMBER.fullmatch(word))


def whole(word: str, line: int) -> int:
    if not is_whole(word):
        raise refusal(line, f"has {quoted(word)} where a whole number belongs.")
    return int(word)


def number(word: str, line: int) -> float:
    if not is_number(word):
        raise refusal(line, f"has {quoted(word)} where a number belongs.")
    return float(word.replace(",", ".").replace("−", "-"))


def point(x: object, y: object, *, upwards: bool = False) -> tuple[float, float] | None:
    """Return a position whose y grows downwards, or None unless both are finite numbers."""
    try:
        across, down = float(str(x)), float(str(y))
    except ValueError:
        return None
    if not (math.isfinite(across) and math.isfinite(down)):
        return None
    return across, 0.0 - down if upwards else down
