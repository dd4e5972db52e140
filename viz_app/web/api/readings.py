"""The readings of an ambiguous text, as small pictures to choose from."""

from dataclasses import replace

from ...export import fonts
from ...export.svg.pen import Box, Pen
from ...export.svg.pictures import draw_panel
from ...graphs.ambiguity import Ambiguous, Reading
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import plain_graph
from ...scene.model import Node, Panel
from ...words import listing

_BOX = Box(0, 0, 400, 280)
_MOST_ENLARGED = 10  # round vertices; more would touch


def as_choice(ambiguity: Ambiguous, max_vertices: int) -> dict[str, object]:
    """A refusal that the page can turn into a question."""
    readings = [_shown(reading, max_vertices) for reading in ambiguity.readings]
    return {"error": str(ambiguity), "readings": readings}


def _shown(reading: Reading, max_vertices: int) -> dict[str, object]:
    format, title, document = reading
    told = {"format": format, "title": title[:1].upper() + title[1:], "size": document.size}
    if len(document.graph) > max_vertices:
        return {**told, "size": f"{document.size}: too large to run", "edges": "", "pictures": {}}
    G = DrawnGraph(document, max_vertices)
    panel = plain_graph(G)
    if G.n <= _MOST_ENLARGED and G.widest(G.diameter) == G.diameter:
        panel = _enlarged(panel)
    edges = [G.edge_name(a) for a, (x, y) in enumerate(G.arcs) if x < y]
    return {
        **told,
        "edges": f"Edges: {listing(edges, 12)}." if edges else "No edges.",
        "pictures": {theme: _svg(panel, theme) for theme in ("light", "dark")},
    }


def _enlarged(panel: Panel) -> Panel:
    """So that the names can be read at half the usual size."""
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
