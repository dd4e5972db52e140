"""Open the input that a GRAPH argument names, on the command line or in a link."""

import sys
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

from algorithms import InputError
from algorithms.primitives.standalone.inputs import kind_of

from ..words import shortened, unreadable
from .document import Document
from .formats.refusals import format_advice
from .generators import from_word
from .graph6 import from_code
from .links import from_link, graph_named_by, is_link
from .reading import MAX_BYTES, read_bytes
from .samples import samples
from .values import RANDOM_KINDS, from_bare, from_file, from_items, from_seed


def open_in_page(word: str, kind: str = "graph") -> Document:
    """Open a sample, `g6:…`, `random:…`, `values:…` or a link's graph, but never a path.

    `kind` is the input that the algorithm takes. If it is an array, a bare `3,1,4` will do.
    """
    document = _self_contained(word) or from_bare(word, kind)
    if document is None:
        raise InputError(f"There is no sample named {shortened(word, 40)!r}.{_suggestion(word)}")
    return document


def open_anywhere(
    word: str, format: str | None = None, *, max_vertices: int | None = None, kind: str = "graph"
) -> Document:
    """Like `open_in_page`, but also open a URL of a run, a file, or standard input (`-`)."""
    if word == "-":
        return _read(sys.stdin.buffer.read(MAX_BYTES + 1), format, "", max_vertices, kind)
    if document := _self_contained(word) or open_pasted_link(word, kind):
        return document
    path = Path(word)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        if document := from_bare(word, kind):
            return document
        if isinstance(error, FileNotFoundError):
            message = f"There is no file or sample named {word!r}.{_suggestion(word)}"
            raise InputError(message) from None
        raise InputError(unreadable(word, error.strerror)) from None
    return replace(_read(data, format, path.name, max_vertices, kind), title=path.name)


def _read(
    data: bytes, format: str | None, name: str, max_vertices: int | None, kind: str
) -> Document:
    if not format and len(data) <= MAX_BYTES and (array := from_file(data, kind)):
        return array
    if not format and (linked := open_pasted_link(data, kind)):
        return linked
    document = read_bytes(data, format, name, max_vertices=max_vertices)
    advice = [format_advice(*document.other_formats)] if document.other_formats else []
    return replace(document, notes=(*document.notes, *advice))


def open_pasted_link(text: str | bytes, kind: str = "graph") -> Document | None:
    """Return the input of the run that a link opens, or None if the text is not one link."""
    if isinstance(text, bytes):
        text = text.replace(b"\0", b"").decode(errors="ignore").lstrip("\ufeff")  # also UTF-16
    word = graph_named_by(text) if len(text) <= MAX_BYTES else None
    return open_in_page(word, kind) if word else None


def _self_contained(word: str) -> Document | None:
    if kind_of(word):
        return from_items(word)
    if word.startswith("g6:"):
        return Document(from_code(word.removeprefix("g6:")), "graph6")
    if word.startswith("random:"):
        return from_seed(word) if word.split(":")[1] in RANDOM_KINDS else from_word(word)
    return from_link(word) if is_link(word) else samples().get(word)


def _suggestion(word: str) -> str:
    close = get_close_matches(word[:40].lower(), list(samples()), n=1)
    return f" Did you mean {close[0]!r}?" if close else ""
