"""The chapter on ATRO_P4G."""

from itertools import pairwise

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.detours import clear_bend
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import VERTEX
from ...pictures.matrices import matrix_view
from ...scene.columns import untangled
from ...scene.model import CANVAS, Edge, Panel, Style, Thing
from ...scene.routing import Routes
from ...scene.shapes import Bar, bar_chart, caption
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .cycles import forced_drawing
from .short_cuts import IN_E, arc_matrix, path_behind

KNOWN = IN_E._replace(color="faint", width=1.4)
ADDED = Style("blue", width=3, dashed=True, meaning="added by the closure")
BEHIND = Style("ink", width=3, meaning="the path that it stands for")


class OrderingChapter:
    """Step 4 is the last round, so its frame is made in `endings`."""

    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, E = self.G, frame["E′"]
        degrees = frame["indegree"] if frame.path[1] == "3" and frame.ends_step else None
        main = _graph(G, frame["Ĉ"], frame["oriented"], E, degrees)
        if degrees is None:
            return View(main, _closure(G, E, frame["ancestor"]))
        return View(main, _by_indegree(G, E, degrees))

    def story(self, frame: Frame) -> Story:
        G, ancestor = self.G, frame["ancestor"]
        if not ancestor.any():
            return Story(
                "There are no fixed arcs, so no vertex has an ancestor."
                if frame.path[1] == "2"
                else f"All {G.n} vertices of {G.title} count 0 ancestors.",
                ("ancestor", "indegree"),
            )
        if frame.path[1] == "3":
            v = int(frame["indegree"].argmax())
            return Story(
                f"Each vertex counts its ancestors, its in-degree in the closure. The highest "
                f"count is {frame['indegree'][v]}, at {G.labels[v]}.",
                ("indegree", "ancestor"),
            )
        E = arc_matrix(G, frame["E′"])
        added = np.argwhere(ancestor.T & ~E).tolist()
        start = "Each vertex finds its ancestors, which gives the transitive closure."
        if not added:
            return Story(f"{start} Here it adds nothing to the fixed arcs.", ("ancestor",))
        x, z = added[0]
        return Story(
            f"{start} It adds {counted(len(added), 'arc')}: "
            f"{G.walk((x, z))}{', for one,' * (len(added) > 1)} stands for "
            f"{G.walk(path_behind(E, x, z, 2))}.",
            ("ancestor",),
        )


@cached_until_changed
def _graph(
    G: DrawnGraph, label: Values, oriented: Values, E: Values, degrees: Values | None
) -> Panel:
    drawing = forced_drawing(G, label, oriented, E)
    if degrees is None:
        return drawing.panel(note="The fixed arcs.")
    drawing.badges = {v: str(degree) for v, degree in enumerate(degrees.tolist())}
    return drawing.panel(note="Beside each vertex: its number of ancestors.")


@cached_until_changed
def _closure(G: DrawnGraph, E: Values, ancestor: Values) -> Panel:
    title = "The transitive closure of the fixed arcs"
    if ancestor.sum() > 60 or not G.is_drawn:
        note = "Row z, column x: does a path lead from x to z?"
        return matrix_view(G, title, note, ancestor, Style("blue", meaning="x is an ancestor of z"))
    known, places = arc_matrix(G, E), G.places
    nodes = [G.vertex(v, places.at[v], VERTEX) for v in range(G.n)]
    size, added = (places.width, places.height), np.argwhere(ancestor.T & ~known).tolist()
    path = path_behind(known, added[0][0], added[0][1], 2) if added else []
    things: list[Thing] = list(nodes)
    for x, z in np.argwhere(known).tolist() + added[:1]:
        style, bend = BEHIND if (x, z) in pairwise(path) else KNOWN, G.bend(x, z)
        if not known[x, z]:
            style, bend = ADDED, clear_bend(nodes[x], nodes[z], nodes, size, 6) or 0
        refs = (f"a{G.arc[x, z]}",) if (x, z) in G.arc else ()
        things.append(Edge(f"v{x}", f"v{z}", style, arrow=True, bend=bend, refs=refs))
    note = f"Only one of the {len(added)} added arcs is drawn." * (len(added) > 1)
    return Panel(title, note, tuple(things), size, layout="G")


def _by_indegree(G: DrawnGraph, E: Values, degrees: Values) -> Panel:
    title, values = "The vertices by number of ancestors", sorted(set(degrees.tolist()))
    columns = [np.flatnonzero(degrees == value).tolist() for value in values]
    if G.n > 20:
        bars = [
            Bar(counted(d, "ancestor"), len(column))
            for d, column in zip(values, columns, strict=True)
        ]
        return bar_chart(title, "How many vertices have each number.", bars)
    h = min(G.diameter, 28)
    width = max(CANVAS[0], len(columns) * (G.widest(h) + 14))
    height = max(CANVAS[1], max(map(len, columns)) * (h + 4) + 40)
    xs = [round(width * (k + 0.5) / len(columns), 1) for k in range(len(columns))]
    things: list[Thing] = [
        caption(f"in{value}", x, 14, str(value), "accent", 15)
        for value, x in zip(values, xs, strict=True)
    ]
    fixed = nx.DiGraph([G.arcs[a] for a in np.flatnonzero(E).tolist()])
    arcs = sorted(nx.transitive_reduction(fixed).edges)
    column, rows = [values.index(d) for d in degrees.tolist()], max(7, *map(len, columns))
    at = {
        v: (xs[column[v]], round(30 + (height - 36) * (row + 0.5) / rows, 1))
        for v, row in enumerate(untangled(column, arcs, rows))
    }
    style = IN_E._replace(width=1.8 if len(arcs) <= 30 else 0.9)
    cell = (G.widest(h) + 10, h + 10)
    bends = Routes(at, arcs, cell, (width, height)).bend if arcs else {}
    nodes = [G.vertex(v, at[v], VERTEX, h) for v in at]
    things += nodes
    for (tail, head), least_bad in bends.items():
        clear = clear_bend(nodes[tail], nodes[head], nodes, (width, height), 6)
        bend = least_bad if clear is None else clear
        refs = (f"a{G.arc[tail, head]}",)
        things.append(Edge(f"v{tail}", f"v{head}", style, arrow=True, bend=bend, refs=refs))
    note = "Fixed arcs point to the right." * bool(arcs)
    note += " Short cuts are not drawn." * (len(arcs) < len(fixed.edges))
    return Panel(title, note, tuple(things), (width, height))
