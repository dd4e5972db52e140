"""How much room text takes in DejaVu Sans, the font that we ship."""

import re
from collections.abc import Callable
from functools import lru_cache
from unicodedata import east_asian_width

_UNBROKEN = re.compile(r"O\(.*?\)|\{[^{}]{1,16}\}")


@lru_cache(maxsize=16_384)
def text_width(text: str, font: float) -> float:
    """Estimate the width of a text, erring slightly on the wide side."""
    return round(font * sum(map(_letter_width, text)), 1)


@lru_cache(maxsize=1024)
def _letter_width(letter: str) -> float:
    if letter in "\xa0 .,:;'|ijl·()[]/":
        return 0.36
    if letter in "mwMW…@%" or east_asian_width(letter) in "WF":
        return 1.0
    return 0.84 if letter in "→←∞#&<>" else 0.76 if letter.isupper() else 0.64


def lines_of(text: str, font: float, room: float) -> list[str]:
    """Break a text into lines at spaces, but not within a bound or a short set."""
    lines: list[str] = []
    for word in _UNBROKEN.sub(lambda whole: whole[0].replace(" ", "\xa0"), text).split(" "):
        if lines and text_width(f"{lines[-1]} {word}", font) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return list(filter(None, lines))


def balanced(lines_in: Callable[[float], list[str]], room: float) -> list[str]:
    """Break a text into as many lines as `room` needs, but all of about the same length."""
    lines = lines_in(room)
    narrower = (lines_in(room * share / 20) for share in range(10, 20) if len(lines) > 1)
    words = " ".join(lines).split()
    fitting = (each for each in narrower if len(each) == len(lines))
    return next((each for each in fitting if " ".join(each).split() == words), lines)
