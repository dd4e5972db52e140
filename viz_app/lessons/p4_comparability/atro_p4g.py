"""The procedure ATRO_P4G, which directs the remaining edges, and the ending with a yes."""

from itertools import pairwise
from typing import TYPE_CHECKING

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.certificates import order_view
from ...pictures.detours import clear_bend
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import VERTEX, Drawing, EdgeStyle, plain_graph
from ...pictures.matrices import matrix_view
from ...scene.columns import untangled
from ...scene.model import CANVAS, Edge, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.routing import Routes
from ...scene.shapes import Bar, bar_chart, caption
from ...teaching.asking import SUBJECT, vertex_choices
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Line, Procedure
from ...teaching.step import FinalStep, asks
from ...words import counted
from . import bounds
from .components import P4Step
from .ddc_p4c import CheckQueue
from .lemma_drawings import draw_lemma, names_or_example
from .short_cuts import IN_E, arc_matrix, forced_drawing, path_behind

if TYPE_CHECKING:
    from .lesson import P4ComparabilityLesson


ATRO = "ATRO_P4G"
YES = Verdict(True, "Yes: P4-comparability")
SETTLED = Style("faint", meaning="directed earlier")
FREE = Style("ink", width=5, dashed=True, meaning="free edge, directed last")

KNOWN = IN_E._replace(color="faint", width=1.4)
ADDED = Style("blue", width=3, dashed=True, meaning="added by the closure")
BEHIND = Style("ink", width=3, meaning="the path that it stands for")


class FindAncestors(P4Step):
    path = (ATRO, "2")
    number = "2"
    title = "Find each vertex's ancestors"
    remark = "For a path u→v→w the printed text adds u→v; it has to be u→w."

    def view(self) -> View:
        return _closure_view(self.G, self.frame)

    def narration(self) -> Story:
        G, ancestor = self.G, self.frame["ancestor"]
        if not ancestor.any():
            text = "There are no fixed arcs, so no vertex has an ancestor."
            return Story(text, ("ancestor", "indegree"))
        E = arc_matrix(G, self.frame["E′"])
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

    def reason(self) -> Reason:
        return Reason(
            "No short cut is left to be directed, so no shortest path has three arcs. Every "
            "ancestor is thus at most two arcs away, and no long search is needed.",
            "Each arc and vertex has a processor that tries one two-arc path; sums in pairs take "
            "log n rounds.",
        )

    def idea(self) -> Idea:
        G = self.G
        E, ancestor = arc_matrix(G, self.frame["E′"]), self.frame["ancestor"]
        path = [int(ancestor.sum(axis=1).argmax())]
        while len(path) < 3 and E[:, path[0]].any():
            path.insert(0, int((E[:, path[0]] * (1 + ancestor.sum(axis=1))).argmax()))
        names, where = names_or_example(G, path if len(path) > 1 else None, "xyz")
        sets = [np.flatnonzero(ancestor[v]).tolist() for v in path]
        counts = [*map(len, sets)] if len(path) > 1 else [0, 1, 2]
        listed = [G.set_name(s) for s in sets] if len(path) > 1 else ["{}", "{x}", "{x, y}"]
        below = [
            caption(f"n{k}", 110 * k, 70, f"count {c}", "accent", 14) for k, c in enumerate(counts)
        ]
        if max(map(len, listed)) <= 14:
            below += [
                caption(f"s{k}", 110 * k, 10, text, "ink", 14) for k, text in enumerate(listed)
            ]
        places = " ".join(f"{k}:{110 * k},40" for k in range(len(names)))
        edges = " ".join(f"{k}>{k + 1}" for k in range(len(names) - 1))
        return Idea(
            f"Whatever reaches {names[-2]} also reaches {names[-1]}, and so does {names[-2]} "
            "itself. So the number of ancestors grows along every fixed arc. If all other edges "
            "also point from fewer ancestors to more, no path can return to its start.",
            (draw_lemma(f"{where}: the ancestors along a path", places, edges, names, *below),),
        )

    @asks("ancestors")
    def which_are_ancestors(self) -> Question | None:
        """Ask about a vertex with the most ancestors that are not its neighbours."""
        frame = self.frame
        G, ancestor = self.G, frame["ancestor"]
        E = arc_matrix(G, frame["E′"])
        z = int((ancestor.sum(axis=1) + G.n * (ancestor & ~E.T).sum(axis=1)).argmax())
        if not ancestor[z].any():
            return None

        def why(x: int) -> str:
            return (
                f"Fixed arcs lead along {G.walk((x, z) if E[x, z] else path_behind(E, x, z, 2))}."
            )

        def why_not(x: int) -> str:
            return f"No directed path leads from {G.labels[x]} to {G.labels[z]}."

        others = vertex_choices(G, (v for v in range(G.n) if v != z))
        arcs = dict.fromkeys(np.flatnonzero(frame["E′"]).tolist(), EdgeStyle(IN_E))
        return Question(
            f"Which vertices are ancestors of {G.labels[z]}?",
            "A directed path of fixed arcs leads from an ancestor to it. Two arcs are always "
            "enough.",
            others.labels,
            (others.answer(np.flatnonzero(ancestor[z]).tolist(), why, why_not),),
            self.lesson.outline.find(CheckQueue.path),
            Drawing(G, vertices={z: SUBJECT}, arcs=arcs).panel(note="Choose among the vertices."),
        )


class CountAncestors(P4Step):
    path = (ATRO, "3")
    number = "3"
    title = "Count them"

    def view(self) -> View:
        G, frame = self.G, self.frame
        if not frame.ends_step:
            return _closure_view(G, frame)
        E, degrees = frame["E′"], frame["indegree"]
        return View(
            _graph(G, frame["Ĉ"], frame["oriented"], E, degrees), _by_indegree(G, E, degrees)
        )

    def narration(self) -> Story:
        G, frame = self.G, self.frame
        if not frame["ancestor"].any():
            text = f"All {G.n} vertices of {G.title} count 0 ancestors."
            return Story(text, ("ancestor", "indegree"))
        v = int(frame["indegree"].argmax())
        return Story(
            "Each vertex counts its ancestors, its in-degree in the closure. The highest "
            f"count is {frame['indegree'][v]}, at {G.labels[v]}.",
            ("indegree", "ancestor"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Along an arc x→y, y inherits all ancestors of x and gains x itself. So the count "
            "grows along every fixed arc, and sorting by it puts them all forward.",
            f"All vertices count at once, with up to {self.processors}; adding in pairs halves "
            "each list: log n rounds.",
        )


class DirectFreeEdges(P4Step, FinalStep["P4ComparabilityLesson"]):
    """The last round of a run that answers yes. `member_ending` describes its result."""

    path = (ATRO, "4")
    number = "4"
    title = "Point other edges from fewer ancestors to more"

    def view(self) -> View:
        return _closure_view(self.G, self.frame)

    def reason(self) -> Reason:
        return Reason(
            "All arcs follow one order, by number of ancestors, so there is no cycle. No arc of a "
            "P4 has changed, so every P4 still alternates.",
            f"{self.processors} compare two counts each; the run's log³ n comes from sorting, as "
            "in the log n iterations on Ĝ.",
        )


ATRO_P4G = Procedure(
    ATRO,
    "Direct any edges left, without a cycle",
    bounds.ATRO,
    (
        Line("1", "Run the earlier phases"),
        FindAncestors.line(),
        CountAncestors.line(),
        DirectFreeEdges.line(),
    ),
    "Order the vertices",
)


def member_ending(G: DrawnGraph, frame: Frame) -> Ending:
    if G.m == 0:
        view = View(plain_graph(G), order_view(G, range(G.n), {}))
        text = (
            "The largest degree is 0. With no edge to direct, G is a P4-comparability graph, and "
            "any order will do."
        )
        return Ending(view, Story(text, ("degree",)), YES)
    degrees = frame["indegree"].tolist()
    order = sorted(range(G.n), key=degrees.__getitem__)
    free = np.flatnonzero(frame["orientation"] & ~frame["E′"]).tolist()
    drawing = forced_drawing(G, frame["Ĉ"], frame["oriented"], frame["E′"])
    drawing.arcs.update(dict.fromkeys(free, EdgeStyle(FREE)))
    drawing.badges = {v: str(degree) for v, degree in enumerate(degrees)}
    styles = dict.fromkeys(drawing.arcs, EdgeStyle(SETTLED)) if free else dict(drawing.arcs)
    styles.update(dict.fromkeys(free, EdgeStyle(FREE._replace(dashed=False))))
    view = View(
        drawing.panel(note="Beside each vertex: its number of ancestors.", explains_badges=True),
        order_view(G, order, styles),
    )
    last = (
        "Free edges point from fewer ancestors to more, or in a tie at the later vertex: "
        f"{G.arc_list(free, 2)}."
        if free
        else "No edge was left free."
    )
    text = (
        f"{last} Now every arc points forward in one order, and every P4 alternates: G is a "
        "P4-comparability graph."
    )
    return Ending(view, Story(text, ("orientation", "indegree")), YES)


def _closure_view(G: DrawnGraph, frame: Frame) -> View:
    main = _graph(G, frame["Ĉ"], frame["oriented"], frame["E′"], None)
    return View(main, _closure(G, frame["E′"], frame["ancestor"]))


@cached_until_changed
def _graph(
    G: DrawnGraph, label: Values, oriented: Values, E: Values, degrees: Values | None
) -> Panel:
    drawing = forced_drawing(G, label, oriented, E)
    if degrees is None:
        return drawing.panel(note="The fixed arcs.")
    drawing.badges = {v: str(degree) for v, degree in enumerate(degrees.tolist())}
    return drawing.panel(note="Beside each vertex: its number of ancestors.", explains_badges=True)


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
