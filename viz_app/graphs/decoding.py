"""From the bytes of a file to clean text."""

import codecs
import re
import unicodedata

from algorithms import InputError

_MARKS = [
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")


def decode(data: bytes) -> tuple[str, tuple[str, ...]]:
    """Return the text, and a note if its encoding had to be guessed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    try:
        return data.decode(encoding or _unmarked_encoding(data)), ()
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"The file is marked as {encoding}, but is damaged.") from None
        if not data.decode(errors="ignore").isascii():
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(f"Line {line} is not UTF-8, unlike other lines. Retype it.") from None
    note = "The file is not UTF-8, so it was read as Windows-1252: check the accented names."
    return data.decode("cp1252", errors="replace"), (note,)


def _unmarked_encoding(data: bytes) -> str:
    """UTF-16 without its mark shows itself by a zero in every other byte."""
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 and 0 not in odd else "utf-8"


def clean_lines(text: str) -> list[str]:
    """Split at any kind of line end, and make names that look the same equal."""
    text = text.rstrip("\x1a")  # the end-of-file mark of DOS
    if _NOT_TEXT.search(text):
        raise InputError("This is binary data, not an edge list or graph6.")
    text = re.sub("[\ufeff\u200b]", "", unicodedata.normalize("NFC", text))
    return re.split("\r*\n|\r", re.sub("[\xa0\u202f]", " ", text))
