"""Read a graph from a file's bytes or from pasted text.

`signatures.py` recognises the standard formats, and `freeform/` guesses at any other text.
`foreign.py`, `other_text.py` and `legacy_encodings.py` name the cause of a refusal. No message
names a flag: `OtherFormat` and `Document.other_formats` carry the formats to suggest, which the
command line words as `--format` and the page as its Format menu.
"""

import re
from dataclasses import replace
from pathlib import PurePath

from algorithms import InputError

from .ambiguity import Ambiguous
from .decoding import check_text, decode
from .document import Document
from .foreign import as_foreign, refuse_binary, refuse_foreign
from .formats.own_list import is_own_list
from .formats.refusals import TooManyVertices, quoted
from .formats.source import Role, Roles
from .freeform import FORMATS
from .freeform.detect_format import detect_format, read_as
from .freeform.typed_source import TypedSource
from .legacy_encodings import check_western
from .other_text import as_other_text
from .oversize import STOPPING, read_within
from .signatures import as_codes, by_signature

__all__ = ["FORMATS", "MAX_BYTES", "TOO_LARGE", "read_bytes", "read_text"]

MAX_BYTES = 5_000_000
TOO_LARGE = f"The input is larger than the limit of {MAX_BYTES // 10**6} MB."
_TOP = 50_000  # the number of characters that are searched for the cause of a refusal


def read_bytes(
    data: bytes,
    format: str | None = None,
    name: str = "",
    *,
    max_vertices: int | None = None,
    roles: Roles | None = None,
) -> Document:
    if len(data) > MAX_BYTES:
        raise InputError(TOO_LARGE)
    refuse_binary(data)
    text, notes = decode(data)
    try:
        document = read_text(text, format, name, max_vertices=max_vertices, roles=roles)
    except Ambiguous as choice:
        for reading in choice.readings if notes else ():
            check_western(reading.document.graph)
        raise
    except InputError:
        if notes:  # garbled names may be the cause; comments may be in any encoding
            check_western(re.findall(r"(?m)^[ \t]*+(?![#%]|//|c ).+", check_text(text[:_TOP])))
        raise
    if notes:
        check_western(document.graph)
    return replace(document, notes=notes + document.notes)


def read_text(
    text: str,
    format: str | None = None,
    name: str = "",
    *,
    max_vertices: int | None = None,
    roles: Roles | None = None,
) -> Document:
    """Read a graph in `format`, a key of FORMATS, or else in the format that is detected.

    A graph with more than `max_vertices` is refused, if possible without reading all of it.
    `roles` says what some lines are, by their numbers, and no guess overrules it.

    >>> read_text("graph { a -- b -- c }").summary
    'DOT, 3 vertices, 2 edges'
    """
    if len(text) > MAX_BYTES:
        raise InputError(TOO_LARGE)
    if format and format not in FORMATS:
        raise InputError(f"There is no format {quoted(format)}. Choose from: {', '.join(FORMATS)}.")
    source = TypedSource(text.lstrip("\ufeff"), max_vertices, roles or {})
    is_own = is_own_list(source.kept)
    sure = format or ("edgelist" if is_own else by_signature(source))
    top = "" if format or is_own else source.text[:_TOP]
    refuse_foreign(top, name, is_signed=bool(sure))
    try:
        is_typed = sure not in STOPPING and not is_own
        return read_within(source, lambda part: _read_whole(part, sure, name), is_typed)
    except Ambiguous:
        raise
    except InputError as error:
        # The words of a long text that no reading fits are counted as if they were vertices.
        is_counted = isinstance(error, TooManyVertices)
        if sure or (is_counted and error.__cause__ is None):
            raise
        fault = "" if is_counted else str(error)
        raise as_foreign(top, name) or as_other_text(top, fault) or error from None


def _read_whole(source: TypedSource, format: str | None, name: str) -> Document:
    if format:
        return read_as(format, source)
    suffix = PurePath(name).suffix.lower()
    hint = next((key for key, known in FORMATS.items() if suffix in known.suffixes), None)
    if codes := as_codes(source, hint):
        return read_as(codes, source)
    if titled := _below_title(source, hint):
        return titled
    if hint is None or hint == "edgelist":
        return detect_format(source, hint).document
    return _read_despite_suffix(source, hint)


def _below_title(source: TypedSource, hint: str | None) -> Document | None:
    """Read JSON, XML or graph6 that is recognisable only once a title above it is set aside."""
    try:
        annotated = source.annotated
    except InputError:
        return None
    if not 0 < len(annotated.roles) < 5 or {*annotated.roles.values()} - {
        Role.SKIPPED,
        Role.HEADING,
    }:
        return None
    rest = replace(source, chosen=annotated.roles)
    if not (format := by_signature(rest) or as_codes(rest, hint)):
        return None
    document = read_as(format, rest)
    return replace(document, notes=(*annotated.notes(), *document.notes), roles=annotated.roles)


def _read_despite_suffix(source: TypedSource, hint: str) -> Document:
    """Detect the format, and add a note if it is an edge list but the suffix names another."""
    try:
        reading = detect_format(source, hint)
    except Ambiguous:
        raise
    except InputError as error:
        try:
            read_as(hint, source)
        except InputError as other:
            if not str(error).startswith(str(other)):
                raise InputError(f"As {FORMATS[hint].title}: {other} Otherwise: {error}") from None
        raise
    document = reading.document
    if reading.format != "edgelist":
        return document
    note = f"The file reads as an edge list, but by its name it may be {FORMATS[hint].title}."
    return replace(document, notes=(*document.notes, note), other_formats=(hint,))
