"""What the word EXERCISE means on the command line."""

from difflib import get_close_matches

from algorithms import InputError

from ..options import text_of
from ..words import shortened, unreadable
from .exercise import Exercise, exercises, read_exercise


def open_exercise(word: str) -> Exercise:
    """Open the built-in exercise of this name, or else the file."""
    if word in exercises():
        return exercises()[word]
    try:
        return read_exercise(text_of(word))
    except FileNotFoundError:
        close = get_close_matches(word[:40].lower(), list(exercises()), n=1)
        advice = f"Did you mean {close[0]!r}?" if close else "`pramviz exercises` lists ours."
        raise InputError(
            f"There is no exercise or file {shortened(word, 80)!r}. {advice}"
        ) from None
    except OSError as error:
        raise InputError(unreadable(word, error.strerror)) from None
