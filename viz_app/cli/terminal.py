"""Output for terminals of any encoding. Characters that a terminal lacks are spelt in ASCII."""

import codecs
import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_ASCII = "pramviz_ascii"  # click takes a stream named "ascii" for a mistake, and writes UTF-8 to it
_SIGNS = {
    **{"→": "->", "←": "<-", "↔": "<->", "↦": "|->", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~"},
    **{"×": "x", "·": "*", "∞": "inf", "∅": "{}", "∪": "U", "Ĝ": "G^", "Ĉ": "C^", "ß": "ss"},
    **{"›": ">", "‹": "<", "»": ">>", "«": "<<", "λ": "lambda", "Λ": "Lambda"},
    **dict.fromkeys("–—−", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”", '"'),
    "⁄": "/",
}
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def adapt_streams() -> None:
    codecs.register_error(_ASCII, _replace)
    codecs.register(_find_codec)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            is_ascii = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding=_ASCII if is_ascii else None, errors=_ASCII)


def _find_codec(name: str) -> codecs.CodecInfo | None:
    if name != _ASCII:
        return None
    plain = codecs.lookup("ascii")
    return codecs.CodecInfo(
        plain.encode, plain.decode, incrementalencoder=plain.incrementalencoder, name=name
    )


def _replace(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return in_ascii(error.object[error.start : error.end]), error.end


def in_ascii(text: str) -> str:
    """Transliterate a text into ASCII.

    >>> in_ascii("Ĝ: Łódź→α₁ ≤ n¹⁰, ก東")
    'G^: Lodz->alpha1 <= n^10, <ko kai><U+6771>'
    """
    return "".join(map(_spelt, _RAISED.sub(r"^\g<0>", text)))


def _spelt(letter: str) -> str:
    if letter.isascii() or letter in _SIGNS:
        return _SIGNS.get(letter, letter)
    if (parts := unicodedata.normalize("NFKD", letter)) != letter:
        return "".join(map(_spelt, parts))
    name = unicodedata.name(letter, "")
    if name.startswith("COMBINING"):
        return ""
    if known := re.fullmatch(r"(?:LATIN|GREEK) \w+ (?:LETTER|LIGATURE) (\w+)(?: WITH .*)?", name):
        return known[1].capitalize() if letter.isupper() else known[1].lower()
    if not name or name.startswith("CJK"):
        return f"<U+{ord(letter):04X}>"
    return f"<{re.sub('.* (LETTER|CHARACTER) ', '', name).lower()}>"


@contextmanager
def spinning() -> Iterator[Any]:
    """Show a spinner on standard error if that is a terminal. Its text is never read as markup."""
    from rich.console import Console
    from rich.status import Status
    from rich.text import Text

    class Plain(Status):
        def update(self, status: Any = None, **more: Any) -> None:
            super().update(Text(status), **more)  # or brackets would be read as markup

    console = Console(stderr=True)
    spinner = "line" if console.options.ascii_only else "dots"
    with Plain("Starting", console=console, spinner=spinner) as status:
        yield status
