"""The chapter on the multiplexes, their supervertices, and the number of orientations."""

from collections.abc import Sequence
from math import cos, pi, sin

import networkx as nx
import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing, edge_class, grouped_edges
from ...pictures.matrices import matrix_view
from ...scene.model import CANVAS, Choice, Edge, Entry, Grid, Node, Panel, Style, Thing
from ...scene.shapes import letters, message
from ...scene.text import text_width
from ...scene.theme import SERIES
from ...teaching.lesson import Frame, Story, View
from ...words import counted, shortened, subscript
from .blocks import blocks_view
from .forcing import colour_classes, coloured_graph
from .spans import SMALL, fitting, module_view, multiplex_color, span_name, telling

SUPERVERTEX = Style("muted", 0.14, 1.8, meaning="supervertex")
MOST_SUPERVERTICES = 10


class MultiplexChapter:
    def __init__(self, G: DrawnGraph, picked: int | None) -> None:
        self.G, self.picked = G, picked

    def view(self, frame: Frame) -> View:
        G, step, colour = self.G, frame.path[-1], frame["colour"]
        if step == "multiplexes" and not frame.ends_step:
            return View(coloured_graph(G, colour), blocks_view(G, frame["E"], frame["block"]))
        found = multiplexes(G, frame["multiplex"])
        if step == "multiplexes":
            all_of = list(found.values())
            drawing = class_drawing(G, all_of, always_named=True)
            side = module_view(drawing, telling(G, all_of), _title(G))
            return View(coloured_graph(G, colour), side)
        k = self._shown(frame)
        entries = (Entry(m.name, ("multiplex", str(j + 1)), j == k) for j, m in found.items())
        choice = Choice("Multiplex", tuple(entries)) if len(found) > 1 else None
        if step == "enter":
            drawing = class_drawing(G, list(found.values()), always_named=True)
            return View(module_view(drawing, found[k]), _table(G, frame["M"]), choice)
        return View(*_supervertex_views(G, found[k], colour), choice)

    def story(self, frame: Frame) -> Story:
        G, found = self.G, multiplexes(self.G, frame["multiplex"])
        if frame.path[-1] == "multiplexes":
            told = (
                f"{m.name} = {_sum(_classes_in(G, m, frame['colour']))} spans "
                f"{span_name(G, m.vertices)}"
                for m in found.values()
            )
            return Story(
                "The colours of each block become one multiplex: "
                f"{fitting(told, 130, len(found))}.",
                ("multiplex", "of_class"),
            )
        m = found[self._shown(frame)]
        if frame.path[-1] == "enter":
            return Story(
                f"Each {'edge' if frame.path[0] == 'G' else 'non-edge'} of G enters its multiplex "
                f"in a table. {G.edge_name(m.edges[0])} enters {m.name}, which spans "
                f"{span_name(G, m.vertices)}: the smallest node with both its ends.",
                ("M",),
            )
        count, parts = len(_classes_in(G, m, frame["colour"])), supervertices(G, m)
        start = f"Each multiplex counts its colours. {m.name} has N = {count:,}"
        if len(parts) == 1:
            return Story(f"{start}, which spans {span_name(G, m.vertices)}.", ("N",))
        return Story(
            f"{start}{', one for each pair of' if count > 1 else ', between'} its supervertices "
            f"{fitting(map(G.set_name, parts), 70)}.",
            ("N",),
        )

    def _shown(self, frame: Frame) -> int:
        """The user's pick if this graph has it, or else the smallest with most colour classes."""
        found, colours = multiplexes(self.G, frame["multiplex"]), np.bincount(frame["of_class"])
        best = max(found, key=lambda k: (colours[k], -len(found[k].vertices)))
        return self.picked if self.picked in found else best


def _title(G: DrawnGraph) -> str:
    return f"The multiplexes of {G.name.replace('The', 'the')}"


def _sum(classes: Sequence[EdgeClass]) -> str:
    names = [c.name for c in classes]
    return " + ".join(names if len(names) <= 6 else [names[0], "…", names[-1]])


@cached_until_changed
def entered(G: DrawnGraph, M: Values) -> dict[int, EdgeClass]:
    """The multiplexes of G or of its complement, read from the table."""
    return multiplexes(G, M[G.graph.tails, G.graph.heads])


@cached_until_changed
def multiplexes(G: DrawnGraph, of_arc: Values) -> dict[int, EdgeClass]:
    groups = sorted(grouped_edges(G, of_arc).items())
    return {
        k: edge_class(G, "M", k, "multiplex", edges)._replace(color=multiplex_color(k))
        for k, edges in groups
    }


@cached_until_changed
def _table(G: DrawnGraph, M: Values) -> Panel:
    title, entries = "The table: a multiplex for each pair", M.ravel().tolist()
    if G.n > SMALL:
        return matrix_view(G, title, "", (M != NONE) * 1, Style("ink", meaning="entered"))
    (grid,) = matrix_view(G, title, "", M, Style()).things
    assert isinstance(grid, Grid)
    styles = (Style(width=0), *(Style(multiplex_color(k), 0.3, 0) for k in range(len(SERIES))))
    grid = grid._replace(
        styles=styles,
        shades=letters(np.where(M == NONE, 0, 1 + M % len(SERIES))),
        texts=tuple(f"M{subscript(m + 1)}" * (m != NONE) for m in entries),
    )
    is_full = entries.count(NONE) == G.n
    return Panel(title, "The non-edges of G are still blank." * (not is_full), (grid,))


@cached_until_changed
def multiplex_graph(G: DrawnGraph, of_arc: Values) -> Panel:
    found = list(multiplexes(G, of_arc).values())
    return class_drawing(G, found, always_named=True).panel(
        _title(G), f"{counted(len(found), 'multiplex')}."
    )


def supervertices(G: DrawnGraph, m: EdgeClass) -> list[list[int]]:
    """The sets that the multiplex joins completely. One that is prime has a single set."""
    graph: nx.Graph[int] = nx.Graph([G.arcs[a] for a in m.edges])
    return sorted(map(sorted, nx.connected_components(nx.complement(graph))))


def _classes_in(G: DrawnGraph, m: EdgeClass, colour: Values) -> list[EdgeClass]:
    edges = set(m.edges)
    return [c for c in colour_classes(G, colour) if c.edges[0] in edges]


@cached_until_changed
def _supervertex_views(G: DrawnGraph, m: EdgeClass, colour: Values) -> tuple[Panel, Panel]:
    classes, parts = _classes_in(G, m, colour), supervertices(G, m)
    drawing = class_drawing(G, classes)
    if len(parts) == 1:
        note = "One colour class, which joins no two sets completely."
        alone = class_drawing(G, classes, None).panel(f"{m.name} by itself", note)
        return drawing.panel(note=f"The edges of {m.name}."), alone
    for part in parts:
        drawing.vertices.update(dict.fromkeys(part, SUPERVERTEX._replace(meaning="")))
        drawing.extra += outline(G, part, SUPERVERTEX.color, SUPERVERTEX.meaning)
    return drawing.panel(note=f"The colour classes of {m.name}."), _complete_graph(
        G, m, parts, classes
    )


def _complete_graph(
    G: DrawnGraph, m: EdgeClass, parts: Sequence[Sequence[int]], classes: Sequence[EdgeClass]
) -> Panel:
    title, k = f"{m.name} as a complete graph", len(parts)
    if k > MOST_SUPERVERTICES:
        return message(
            title, "Too large to draw:", f"{k} supervertices, {len(classes):,} colour classes"
        )
    things: list[Thing] = []
    for j, part in enumerate(parts):
        angle = 2 * pi * (j + 0.5 * (k == 2)) / k
        at = (
            round(CANVAS[0] / 2 + 140 * sin(angle)),
            round(CANVAS[1] / 2 + (25 if k == 3 else 0) - 125 * cos(angle)),
        )
        name = G.set_name(part)
        label, refs = shortened(name, 16 if k <= 5 else 7), tuple(f"v{v}" for v in part)
        w = min(text_width(label, 15) + 20, 146 if k <= 5 else 80)
        things.append(Node(f"s{j}", *at, label, SUPERVERTEX, w, 36, "box", 15, refs, name))
    home = {v: j for j, part in enumerate(parts) for v in part}
    for c in classes:
        i, j = (home[v] for v in G.arcs[c.edges[0]])
        refs = tuple(f"a{a}" for a in c.edges)
        things.append(
            Edge(f"s{i}", f"s{j}", c.style, label=c.name * (k <= 5), refs=refs, tip=c.name)
        )
    return Panel(title, "Each edge here stands for all edges between two sets.", tuple(things))
