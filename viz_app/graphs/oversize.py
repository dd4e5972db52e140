"""Refuse a graph that is too large to run from the opening of its text, before the rest is read.

A format with a signature is read one way only, and its reader stops at the first vertex too many.
A typed text is judged as a whole, so its opening counts only if it is too large however the text
goes on. In doubt nothing is refused here, and the whole is read: a limit never picks a reading.
"""

import math
import re
from collections.abc import Callable, Iterator

from algorithms import InputError

from .ambiguity import Ambiguous
from .document import Document
from .formats.refusals import TooManyVertices, check_vertices
from .freeform.typed_source import TypedSource

Rows = list[list[str]]

# The readers of these formats stop at the limit. The others' texts look like typed text.
STOPPING = {"dimacs", "pace", "gml", "graphml", "gexf", "pajek", "dot", "mtx", "json"}
STOPPING |= {"graph6", "sparse6", "mermaid", "igraph"}
FIRST_OPENING = 16_000  # characters
_SLACK = 8  # extra vertices that an opening may have, such as a cut name or a heading
_MARK = re.compile(r'"(?:[^"\\\n]++|\\.)*+"|[][(){},;\n]')
_CLOSING = {"(": ")", "[": "]", "{": "}"}


def read_within(
    source: TypedSource, read: Callable[[TypedSource], Document], is_typed: bool
) -> Document:
    """Return `read(source)`, or raise TooManyVertices as soon as the graph proves too large.

    If no reading fitted the opening, that error is the cause of TooManyVertices.
    """
    if source.limit is None:
        return read(source)
    most = source.limit + _SLACK
    for text in _openings(source.raw):
        opening = TypedSource(text, most, source.chosen)
        exceeds, fault = None, None
        try:
            exceeds = _vertices(opening, read) > most
        except InputError as error:  # perhaps caused by the cut
            fault = error
        if _is_settled(opening, exceeds, most) if is_typed else exceeds:
            raise TooManyVertices(source.limit) from fault
    try:
        document = read(source)
    except Ambiguous as ambiguity:
        check_vertices(_fewest_vertices(ambiguity), source.limit)
        raise
    check_vertices(len(document.graph), source.limit)
    return document


def _fewest_vertices(ambiguity: Ambiguous) -> int:
    return min(len(reading.document.graph) for reading in ambiguity.readings)


def _openings(text: str) -> Iterator[str]:
    size = FIRST_OPENING
    while 2 * size < len(text):
        yield _closed(text[:size])
        size *= 4


def _closed(text: str) -> str:
    """Cut late in the text, between items as large as possible, and close the open brackets."""
    closers: list[str] = []
    best, end, closing = (len(text), True), text.rfind(" ") % len(text), ""
    for mark in _MARK.finditer(text):
        if mark[0] in _CLOSING:
            closers.append(_CLOSING[mark[0]])
        elif mark[0] in ")]}":
            del closers[-1:]
        elif mark[0] in ",;\n" and 2 * mark.start() > len(text):
            rank = len(closers), mark[0] != "\n"
            if rank[0] < best[0]:
                closing = "".join(reversed(closers))
            if rank <= best:
                best, end = rank, mark.start()
    return text[:end].rstrip(",\r") + closing if closing else text[:end]


def _vertices(opening: TypedSource, read: Callable[[TypedSource], Document]) -> float:
    """Return the smallest number of vertices that any reading of the opening has."""
    try:
        return len(read(opening).graph)
    except TooManyVertices:
        return math.inf
    except Ambiguous as ambiguity:
        return _fewest_vertices(ambiguity)


def _is_settled(opening: TypedSource, exceeds: bool | None, most: int) -> bool:
    """Whether the graph is too large however its text goes on after this opening.

    `exceeds` says whether the opening's own graph is too large, and is None if no reading fits it.
    """
    try:
        rows = [row.fields for row in opening.table.rows]
    except InputError:
        return bool(exceeds)
    if len(_listed_first(opening)) > most:
        return True
    if exceeds is False:
        return False
    if len(rows) <= most:  # these may be rows of a small matrix, or the vertices of TGF
        return any(len(row) > most for row in rows) if exceeds else _is_wide_matrix(rows, most)
    return exceeds or _has_many_names(rows, most)


def _listed_first(opening: TypedSource) -> set[str]:
    """Return the vertices of `V = {…}` or `Graph[{…}, …]`, whose edges may come much later."""
    rows = opening.table.rows
    is_call = len(rows) == 1 and re.search(r"\bGraph[\[(]", opening.raw[:200])
    return set(opening.table.declared.vertices or (rows[0].fields if is_call else ()))


def _has_many_names(rows: Rows, most: int) -> bool:
    """Whether there are too many names, even if the first column only numbers the rows."""
    first = {name for row in rows for name in row[:2]}
    later = {name for row in rows for name in row[:3][-2:]}
    return min(len(first), len(later)) > most


def _is_wide_matrix(rows: Rows, most: int) -> bool:
    """Whether the rows below the first two, which may be labels, are those of too wide a matrix."""
    packed = all(len(row) == 1 and not row[0].strip("01") for row in rows[2:])
    widths = [len(row[0] if packed else row) for row in rows[2:]]
    return len(widths) > 1 and min(widths) == max(widths) > most
