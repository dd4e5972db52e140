"""Read an algorithm's name or file, and check its options, which are spelt as in a link."""

from collections.abc import Mapping, Sequence
from inspect import signature
from pathlib import Path

from algorithms import InputError, names
from algorithms.indexed_graph import one_of
from algorithms.language import Program, parse
from algorithms.language.words import MOST_BYTES, SUFFIX, from_word, is_program, tidy_name, to_word
from algorithms.running import ALGORITHMS, SETTINGS, name_of, options_of

from .graphs.decoding import decode
from .words import listing, shortened, unreadable


def read_pairs(words: Sequence[str]) -> dict[str, str]:
    for word in (word for word in words if "=" not in word):
        found = shortened(word, 30)
        raise InputError(f"--set takes NAME=VALUE, such as primitives=paper, not {found!r}.")
    return dict(word.split("=", 1) for word in words)


def read_algorithm(name: str) -> str:
    """Encode a file `NAME.pram` as a program word, or return any other name unchanged. The page's
    requests must not use this, since they may not read files."""
    return to_word(open_program(name)) if name.lower().endswith(SUFFIX) else name


def open_program(name: str) -> Program:
    try:
        return parse(text_of(name), tidy_name(Path(name).stem))
    except OSError as error:
        raise InputError(unreadable(name, error.strerror)) from None


def text_of(name: str) -> str:
    """Read the file of a program or an exercise, in whichever encoding it was saved."""
    with Path(name).open("rb") as file:
        data = file.read(MOST_BYTES)  # far more than either may have
    try:
        return decode(data)[0]
    except InputError:  # The bad bytes may lie in a comment. If not, the parser names their line.
        return data.decode("utf-8-sig", "replace")


def require_algorithm(name: str) -> None:
    if is_program(name):
        from_word(name)
    elif name not in names():
        known = ", ".join(names())
        raise InputError(f"There is no algorithm {shortened(name, 30)!r}. Choose from: {known}.")


def checked_options(
    algorithms: Sequence[str], options: Mapping[str, str]
) -> dict[str, dict[str, str]]:
    """Return the options that each algorithm takes. Every option must suit at least one of them."""
    for algorithm in algorithms:
        require_algorithm(algorithm)
    known = dict.fromkeys(name for algorithm in algorithms for name in options_of(algorithm))
    for name in (name for name in options if name not in known):
        have = "has" if len(algorithms) == 1 else "have"
        choice = f"Choose from: {', '.join(known)}." if known else "There is none to set."
        who = listing(map(name_of, algorithms))
        raise InputError(f"{who} {have} no option {shortened(name, 30)!r}. {choice}")
    return {
        algorithm: {
            name: word
            for name in options_of(algorithm)
            if name in options and (word := _word(algorithm, name, options[name])) is not None
        }
        for algorithm in algorithms
    }


def _word(algorithm: str, name: str, word: str) -> str | None:
    """Check an option's value and return its spelling in a link, or None for a switch set off."""
    if name in SETTINGS:
        return one_of(name, word, SETTINGS[name])
    if signature(ALGORITHMS[algorithm]).parameters[name].default is False:
        return "1" if one_of(name, word, ("0", "1", "false", "true")) in ("1", "true") else None
    return word
