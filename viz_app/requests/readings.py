"""Read a text for the page, and describe the result in words and small pictures."""

from dataclasses import replace
from typing import NamedTuple

from algorithms import InputError

from ..export import fonts
from ..export.svg.pen import Box, Pen
from ..export.svg.pictures import draw_panel
from ..graphs import FORMATS, Document, read_bytes
from ..graphs.ambiguity import Ambiguous, Reading
from ..graphs.formats.refusals import OtherFormat
from ..graphs.formats.source import Roles
from ..graphs.sources import open_pasted_link
from ..pictures.drawn_graph import DrawnGraph
from ..pictures.graph_view import plain_graph
from ..scene.model import Node, Panel
from ..words import listing

_BOX = Box(0, 0, 400, 280)
_MOST_ENLARGED = 10  # the most vertices that can be enlarged without touching


class Options(NamedTuple):
    """The Open dialog's options for reading a text."""

    format: str | None
    name: str  # the file's name
    roles: Roles
    max_vertices: int

    def read(self, data: bytes) -> Document:
        if not self.format and (linked := open_pasted_link(data)):
            return linked
        try:
            return read_bytes(
                data, self.format, self.name, max_vertices=self.max_vertices, roles=self.roles
            )
        except OtherFormat as error:
            raise InputError(f"{error} {_menu_advice(error.formats)}") from None


def reading_notes(document: Document) -> str:
    advice = [_menu_advice(document.other_formats)] if document.other_formats else []
    return " ".join([f"Read as {document.summary}.", *document.notes, *advice])


def _menu_advice(formats: tuple[str, ...]) -> str:
    titles = " or ".join(f"“{FORMATS[format].title}”" for format in formats)
    return f"If so, choose {titles} in the Format menu of Open."


def as_choice(ambiguity: Ambiguous, max_vertices: int) -> dict[str, object]:
    """Return an error message with the possible readings, so that the page can offer a choice."""
    readings = [_shown(reading, max_vertices) for reading in ambiguity.readings]
    return {"error": str(ambiguity), "readings": readings}


def _shown(reading: Reading, max_vertices: int) -> dict[str, object]:
    format, title, document = reading
    words = {"format": format, "title": title[:1].upper() + title[1:], "size": document.size}
    if len(document.graph) > max_vertices:
        return {**words, "size": f"{document.size}: too large to run", "edges": "", "pictures": {}}
    return {**words, **graph_preview(document, max_vertices)}


def graph_preview(document: Document, max_vertices: int) -> dict[str, object]:
    """Return the graph's picture in each theme, and its edges in words."""
    G = DrawnGraph(document, max_vertices)
    panel = plain_graph(G)
    if G.n <= _MOST_ENLARGED and G.widest(G.diameter) == G.diameter:
        panel = _enlarged(panel)
    edges = [G.edge_name(a) for a, (x, y) in enumerate(G.arcs) if x < y]
    return {
        "edges": f"Edges: {listing(edges, 12)}." if edges else "No edges.",
        "pictures": {theme: _svg(panel, theme) for theme in ("light", "dark")},
    }


def _enlarged(panel: Panel) -> Panel:
    """Enlarge the vertices, so that their names can be read at half the usual size."""
    things = (
        t._replace(w=1.4 * t.w, h=1.4 * t.h, font=1.5 * t.font) if isinstance(t, Node) else t
        for t in panel.things
    )
    return replace(panel, things=tuple(things))


def _svg(panel: Panel, theme: str) -> str:
    picture = "".join(draw_panel(Pen(theme), panel, _BOX))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_BOX.w} {_BOX.h}" '
        f'font-family="{fonts.FAMILIES}">{picture}</svg>'
    )
