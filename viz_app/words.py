"""Small helpers for sentences."""

import re
from collections.abc import Iterable
from itertools import islice

_PLURALS = {
    "vertex": "vertices",
    "class": "classes",
    "pass": "passes",
    "access": "accesses",
    "child": "children",
    "simplex": "simplices",
    "leaf": "leaves",
}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def counted(n: int, noun: str) -> str:
    """Return a number with its noun, such as "1 edge", "1,200 edges" or "2 new vertices"."""
    *adjectives, last = noun.split()
    plural = _PLURALS.get(last, last + ("es" if last.endswith(("x", "ch")) else "s"))
    return " ".join([f"{n:,}", *adjectives, last if n == 1 else plural])


def listing(items: Iterable[str], most: int = 4, total: int | None = None) -> str:
    """Join items as "a, b and c" or "a, b and 7 more". With `total`, only the first are read."""
    words = list(items if total is None else islice(items, most + 1))
    total = len(words) if total is None else total
    if total > most + 1:
        words = [*words[:most], f"{total - most:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]])) or "none"


def agree(n: int, singular: str, plural: str) -> str:
    return singular if n == 1 else plural


def subscript(n: int) -> str:
    return str(n).translate(_SUBSCRIPTS)


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def unreadable(path: str, cause: str | None) -> str:
    """Say that a file cannot be read. A long path is cut at the start, to keep the file's name."""
    return f"Cannot read {path if len(path) <= 80 else '…' + path[-79:]!r}: {cause}."


def in_file_name(name: str) -> str:
    """Turn a name into one that is safe in a file's path and in an HTTP header."""
    return re.sub(r"[^\w-]+", "-", name.removesuffix(".pram"))[:40].strip("-") or "program"


def superscript(n: int) -> str:
    return str(n).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


def there_are(n: int, noun: str) -> str:
    return f"there {agree(n, 'is', 'are')} {counted(n, noun)}"


def printable(text: str) -> str:
    """Escape control characters, so that a user's text cannot steer the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
