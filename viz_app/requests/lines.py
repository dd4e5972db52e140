"""The lines of a text with the role of each, which the Open dialog lets the user change."""

import re
from collections.abc import Mapping
from contextlib import suppress

from algorithms import InputError

from ..graphs import FORMATS
from ..graphs.ambiguity import Ambiguous
from ..graphs.decoding import cleaned, decode
from ..graphs.formats.rows import COMMENTS
from ..graphs.formats.source import Role
from ..graphs.freeform.typed_source import TypedSource
from ..graphs.links import is_run_link
from ..jobs.job import Messages
from ..words import shortened
from .readings import Options, graph_preview, reading_notes

_FIRST, _LAST, _MOST = 30, 10, 2000  # lines shown of a long text: first, last, most on request
_MOST_DRAWN = 60  # vertices; the preview of a larger graph would be a blot, and slow
_MOST_FRAMED = 200_000  # characters of a refused text, in which to look for titles and totals

# What a line of the graph is called in each format. In the others it is just part of the graph.
_DATA = {
    FORMATS[format].title: word
    for word, formats in {
        "edge": ("edgelist", "counted", "table"),
        "neighbours": ("adjlist", "neighbours"),
        "matrix row": ("matrix",),
    }.items()
    for format in formats
}


def describe_lines(body: bytes, options: Options, more: int) -> Messages:
    """Answer with each line's role and the result. A long text shows `more` further lines."""
    if is_run_link(body.decode(errors="replace")):
        yield {"lines": [], "result": "This is a pramviz link. Run opens it here."}
        return
    reply: dict[str, object] = {}
    document, fault = None, ""
    try:
        document = options.read(body)
        reply["result"] = reading_notes(document)
    except Ambiguous as ambiguity:
        document = ambiguity.readings[0].document
        reply["result"] = f"{ambiguity} Run will ask which you mean."
    except InputError as error:
        reply["fault"] = fault = str(error)
    if document and not document.items and len(document.graph) <= _MOST_DRAWN:
        with suppress(InputError):  # it may have too many vertices, if another reading has not
            reply |= graph_preview(document, options.max_vertices)
    source = TypedSource("")
    with suppress(InputError):  # binary data has no lines
        source = TypedSource(cleaned(decode(body)[0]), chosen=options.roles)
    roles = {**(document.roles if document else _guessed_roles(source)), **options.roles}
    named = re.search(r"\bLine (\d+) ", fault)
    lines = _lines(source, roles, int(named[1]) if named else 0, min(_FIRST + more, _MOST))
    data = _DATA.get(document.format, "graph") if document else "graph"
    yield {**reply, "lines": lines, "data": data, "hasMore": _FIRST + more < _MOST}


def _guessed_roles(source: TypedSource) -> Mapping[int, str]:
    """Guess the roles of the lines of a text that could not be read as a graph."""
    with suppress(InputError):
        if len(source.raw) < _MOST_FRAMED:
            return source.annotated.roles
    return {}


def _lines(source: TypedSource, roles: Mapping[int, str], faulty: int, first: int) -> list[object]:
    """List the first and last lines, and any faulty one. `hidden` counts those skipped above."""
    texts = [(k, line.strip()) for k, line in enumerate(source.raw.split("\n"), 1) if line.strip()]
    read = source.text.split("\n")  # without prompts and fences
    shown: list[object] = []
    hidden = 0
    for place, (number, text) in enumerate(texts):
        if first <= place < len(texts) - _LAST and number != faulty:
            hidden += 1
            continue
        is_read = any(line.strip() for line in read[number - 1 : number])
        role = "comment" if text.startswith(COMMENTS) else Role.DATA if is_read else Role.SKIPPED
        line = {"number": number, "text": shortened(text, 200), "role": roles.get(number, role)}
        shown.append({**line, "isFaulty": number == faulty, "hidden": hidden})
        hidden = 0
    return shown
