"""A whole program as one word, which stands wherever an algorithm's name does.

Version 1 is `program1:` and then, in URL-safe base64, the zlib-compressed JSON `[name, source]`.
"""

import json
import re
from functools import lru_cache

from ..indexed_graph import InputError
from ..packing import TooLarge, packed, unpacked
from . import Program, parse

PREFIX, SUFFIX = "program1:", ".pram"
LONGEST_NAME = 60
MOST_BYTES = 1_000_000  # of unpacked JSON; `parse` has a far lower limit on the source


def is_program(word: str) -> bool:
    return bool(re.match(r"program\d+:", word))


def to_word(program: Program) -> str:
    return PREFIX + packed(json.dumps([program.name, program.source]).encode())


@lru_cache(maxsize=64)
def from_word(word: str) -> Program:
    name, source = name_and_source(word)
    return parse(source, name)


def name_and_source(word: str) -> tuple[str, str]:
    """Unpack a program's word without parsing the source, which may have errors."""
    if not word.startswith(PREFIX):
        raise InputError("This program's link comes from a newer pramviz. Upgrade to open it.")
    try:
        match json.loads(unpacked(word.removeprefix(PREFIX), MOST_BYTES)):
            case [str(name), str(source)]:
                source.encode()  # half of a surrogate pair is not text
            case _:
                raise ValueError
    except TooLarge:
        limit = f"{MOST_BYTES // 10**6} MB"
        raise InputError(
            f"This program's link unpacks to more than the limit of {limit}."
        ) from None
    except (ValueError, RecursionError):
        raise InputError("The program in this link is damaged. Was the link cut short?") from None
    return tidy_name(name), source


def tidy_name(name: str) -> str:
    """Shorten and clean a program's name, so that it fits a title on one line."""
    return "".join(c if c.isprintable() else "?" for c in name[:LONGEST_NAME]).strip() or "program"
