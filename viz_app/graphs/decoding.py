"""Decode the bytes of a file, and normalise the text."""

import codecs
import re
import unicodedata

from algorithms import InputError

from . import legacy_encodings

_MARKS = [
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_BINARY = "This is binary data, not text. Unpack it, or save the graph as CSV or GraphML."
_DECLARATION = re.compile(
    rb"""\s*+<\?xml[^>]{0,80}?encoding=["']((?:iso|windows|cp|latin|shift|euc|gb|big|koi|mac)[\w-]*)""",
    re.IGNORECASE,
)
_STRETCH = re.compile("(?s).{1,256}(?![^\x00-\x7f])|.{1,256}")
LINE_END = re.compile("\r{0,2}\n|\r")


def decode(data: bytes) -> tuple[str, tuple[str, ...]]:
    """Return the text, and a note if its encoding had to be guessed."""
    if re.match(rb"[^\x00\x1b]*+\x1b\$[B@]", data):  # ISO-2022-JP, which passes for ASCII
        raise InputError(legacy_encodings.OTHER_ENCODING)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    try:
        return data.decode(encoding or _unmarked_encoding(data)), ()
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(f"The file is marked as {encoding}, but is damaged.") from None
        if b"\0" in data:
            raise InputError(_BINARY) from None
        if declared := _as_declared(data):
            return declared, ()
        return legacy_encodings.as_western(data, error.start), (legacy_encodings.NOTE,)


def _unmarked_encoding(data: bytes) -> str:
    """Guess UTF-8 or UTF-16 without a byte order mark. In UTF-16, every other byte is zero."""
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 and 0 not in odd else "utf-8"


def _as_declared(data: bytes) -> str | None:
    """Decode with the encoding that the XML declaration names, or return None if that fails."""
    declared = _DECLARATION.match(data)
    try:
        return data.decode(declared[1].decode()) if declared else None
    except (LookupError, ValueError):
        return None


def check_text(text: str) -> str:
    text = text.rstrip("\x1a")  # the end-of-file mark of DOS
    if _NOT_TEXT.search(text):
        raise InputError(_BINARY)
    return text


def cleaned(text: str) -> str:
    """Normalise line ends and Unicode, so that names which look the same are equal."""
    text = check_text(text).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if text.isascii():
        return text
    # Normalise in chunks, because a long run of combining marks takes quadratic time.
    text = _STRETCH.sub(lambda run: unicodedata.normalize("NFC", run[0]), text)
    return (
        text.replace("\ufeff", "").replace("\u200b", "").replace("\xa0", " ").replace("\u202f", " ")
    )
