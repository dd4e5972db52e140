"""The requests behind opening, editing and saving a graph.

The editor's form of a graph is a drawing: `names`, `edges` as pairs of numbers, and `at`, a
position for each vertex.
"""

import re
from dataclasses import replace
from typing import Any

import networkx as nx

from algorithms import InputError

from .. import graphs
from ..graphs import Document
from ..graphs.ambiguity import Ambiguous
from ..graphs.document import checked_names, checked_point
from ..graphs.formats.own_list import is_own_list
from ..graphs.formats.refusals import quoted
from ..graphs.formats.source import Role
from ..graphs.writing import WRITERS, as_edge_list
from ..jobs.job import Job, Messages
from ..pictures.drawn_graph import DrawnGraph
from ..scene.placing import with_newcomers
from .lines import describe_lines
from .readings import Options, as_choice, reading_notes
from .request import Request, json_in


def read_job(request: Request) -> Job:
    """Read a file or a pasted text, and answer with the word that names its graph in a link."""
    return request.reading_job(_read, _options(request))


def lines_job(request: Request) -> Job:
    """Read the same, and answer with the role of each line and the graph or fault that results."""
    more = request.values.get("more", "")
    count = int(more) if re.fullmatch("[0-9]{1,9}", more) else 0
    return request.reading_job(describe_lines, _options(request), count)


def draw_job(request: Request) -> Job:
    """Answer with a graph's word, drawing and text, for the editor.

    The request has a link's `graph`, or a `drawing`, or a drawing and the `text` that replaces it.
    A drawing without positions gets a tidy layout. `reading` is the format of an ambiguous text.
    """
    return request.reading_job(_draw, request.max_vertices)


def items_job(request: Request) -> Job:
    """Answer with the text of the array that a word names, so that it can be edited."""
    return request.reading_job(_items)


def save_job(request: Request) -> Job:
    """Answer with a drawing as a file of the given `format`."""
    return request.reading_job(_save)


def _options(request: Request) -> Options:
    """Read the Open dialog's options. `roles` is a list such as `1:heading,9:skipped`."""
    format, name = request.values.get("format") or None, request.values.get("name", "")
    if format and format not in graphs.FORMATS:
        raise InputError("The server does not know this format. Reload the page.")
    pairs = (pair.partition(":") for pair in request.values.get("roles", "").split(",") if pair)
    try:
        roles = {int(number): Role(role) for number, _, role in pairs if int(number) > 0}
    except ValueError:
        raise InputError("The server does not know these roles. Reload the page.") from None
    return Options(format, name, roles, request.max_vertices)


def _read(body: bytes, options: Options) -> Messages:
    try:
        document = options.read(body)
    except Ambiguous as ambiguity:
        yield as_choice(ambiguity, options.max_vertices)
        return
    try:
        link = graphs.to_link(_laid_out(document, options.max_vertices))
    except InputError as error:
        raise InputError(f"Read as {document.summary}. {error}") from None
    yield {"graph": link, "notes": reading_notes(document)}


def _draw(body: bytes, max_vertices: int) -> Messages:
    asked, notes = json_in(body), ""
    if "graph" in asked:
        document = _laid_out(graphs.open_in_page(str(asked["graph"])), max_vertices)
    else:
        document = _from_drawing(asked.get("drawing"))
    if "text" in asked:
        try:
            typed = _typed(str(asked["text"]), document, max_vertices)
        except Ambiguous as ambiguity:
            chosen = [r.document for r in ambiguity.readings if r.format == asked.get("reading")]
            if not chosen:
                yield as_choice(ambiguity, max_vertices)
                return
            typed = chosen[0]
        notes = reading_notes(typed) if typed.graph else ""
        document = replace(typed, positions=document.positions)
    graph, at = document.graph, document.positions
    if len(graph) > max_vertices:
        _laid_out(document, max_vertices)
    if 2 * sum(v in at for v in graph) > len(graph):
        document = replace(document, positions=with_newcomers(graph, at))
    elif graph:
        document = _laid_out(replace(document, positions={}), max_vertices)
    # An empty graph has no text. The first line of our own list would switch all guessing off.
    link, text = (graphs.to_link(document), as_edge_list(document)) if graph else ("", "")
    yield {"graph": link, "drawing": _to_drawing(document), "text": text, "notes": notes}


def _typed(text: str, before: Document, max_vertices: int) -> Document:
    """Read the editor's text as Open would, and warn of a new name that looks like an edge."""
    if not text.strip():
        return Document(nx.Graph(), "drawing")
    typed = Options(None, "", {}, max_vertices).read(text.encode(errors="surrogatepass"))
    new = (v for v in typed.graph if v not in before.graph and re.search(r"[-–,;>]", v))
    if is_own_list(text) and (name := next(new, None)):
        note = f"{quoted(name)} is one name. Delete the first line to write edges in another way."
        return replace(typed, notes=(note,))
    return typed


def _items(body: bytes) -> Messages:
    if not (found := graphs.open_in_page(str(json_in(body).get("graph"))).items):
        raise InputError("This input is a graph, not an array.")
    yield {"text": found.text, "count": found.length}


def _save(body: bytes) -> Messages:
    asked = json_in(body)
    writer = WRITERS.get(str(asked.get("format")), WRITERS["json"])
    if not (document := _from_drawing(asked.get("drawing"))).graph:
        raise InputError("The canvas is empty, so there is nothing to save.")
    yield {"text": writer.write(document), "name": f"graph.{writer.suffix}"}


def _laid_out(document: Document, max_vertices: int) -> Document:
    """Add the positions at which the page draws the graph. Refuse a graph that cannot be run."""
    if document.items:
        raise InputError(f"This input is no graph: it has {document.size}.")
    at = DrawnGraph(document, max_vertices).places.at
    return replace(document, positions={v: at[k] for k, v in enumerate(document.graph)})


def _from_drawing(drawing: Any) -> Document:
    try:
        names = checked_names(drawing["names"])
        graph: nx.Graph[str] = nx.empty_graph(names)
        graph.add_edges_from((names[u], names[v]) for u, v in drawing["edges"])
        at = dict(zip(names, map(checked_point, drawing["at"]), strict=False))
    except (ValueError, TypeError, LookupError) as error:
        raise InputError(f"The server cannot use this drawing: {error}") from None
    if nx.number_of_selfloops(graph):
        raise InputError("The server cannot use this drawing: it has a loop.")
    return Document(graph, "drawing", positions=at)


def _to_drawing(document: Document) -> dict[str, Any]:
    number = {v: k for k, v in enumerate(document.graph)}
    return {
        "names": list(number),
        "edges": sorted(sorted([number[u], number[v]]) for u, v in document.graph.edges),
        "at": [[round(c) for c in document.positions[v]] for v in number],
    }
