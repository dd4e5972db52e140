"""The steps of Algorithm 3, which finds the multiplexes and counts the transitive orientations."""

from collections.abc import Sequence
from itertools import permutations
from math import cos, factorial, pi, sin

import networkx as nx
import numpy as np

from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing, edge_class, grouped_edges
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import message
from ...scene.text import text_width
from ...teaching.asking import other_edges
from ...teaching.lesson import Idea, Lesson, Reason, Story, View, number_option
from ...teaching.outline import Line, Procedure
from ...teaching.step import FinalStep, Step, asks
from ...words import shortened
from ..primitives.bounds import BITONIC
from . import bounds
from .blocks import BLOCK_STEPS, THREE, blocks_view
from .colours import colour_classes, coloured_graph
from .simplices import chosen_view, find_swap, swap_drawing
from .small_drawings import without_legend
from .spans import SMALL, best_example, fitting, graph_name, module_view, multiplex_color, span_name

SUPERVERTEX = Style("muted", 0.14, 1.8, meaning="supervertex")
MOST_SUPERVERTICES = 10


class ListLeastEdges(Step[Lesson]):
    path = (THREE, "simplices")
    number, title = "1", "List each colour's least edge"
    fast = (
        "All least arcs mark themselves at once; sums over stretches that double each round give "
        "them their places in O(log n) rounds."
    )
    arcs = "The least arcs"

    def view(self) -> View:
        G, colour = self.G, self.frame["colour"]
        return View(coloured_graph(G, colour), chosen_view(G, colour, directed=False))

    def narration(self) -> Story:
        least = (self.G.edge_name(c.edges[0]) for c in colour_classes(self.G, self.frame["colour"]))
        return Story(
            f"{self.arcs} drop their directions and go into a list of chosen edges: "
            f"{fitting(least, 80)}.",
            ("E", "chosen"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The colours of one multiplex must avoid cycles together, so to count we must find "
            "them. Their least edges meet in the first vertices of its supervertices, and form a "
            "simplex there.",
            self.fast,
        )

    def idea(self) -> Idea | None:
        G = self.G
        lemma = (
            "Just any edge of each colour will not do: they may miss each other. But all least "
            "edges at a supervertex use its first vertex. So they shrink each multiplex to one "
            "simplex: for a single colour, to one edge."
        )
        classes = colour_classes(G, self.frame["colour"])
        if G.n > SMALL:
            return Idea(lemma)
        if not (swap := find_swap(G, classes)):
            chosen = class_drawing(G, [c._replace(edges=c.edges[:1]) for c in classes])
            return Idea(lemma, (without_legend(chosen, "The least edges"),))
        x, y, z, w = swap[:4]
        least, other = ([G.arc[min(e), max(e)] for e in ((x, y), (y, z), (v, z))] for v in (x, w))
        return Idea(
            lemma,
            (
                swap_drawing(G, swap, other, "Any edges: no triangle"),
                swap_drawing(G, swap, least, f"Least edges: the simplex {G.set_name(swap[:3])}"),
            ),
        )


class MultiplexStep(Step[Lesson]):
    """The base of the steps that show multiplexes."""

    @property
    def found(self) -> dict[int, EdgeClass]:
        """The multiplexes, by their numbers."""
        return multiplexes(self.G, self.frame["multiplex"])

    def shown(self) -> int:
        """Choose the user's multiplex if this graph has it, else the smallest with most colours."""
        found, colours = self.found, np.bincount(self.frame["of_class"])
        picked = number_option(self.lesson.options, "multiplex")
        best = max(found, key=lambda k: (colours[k], -len(found[k].vertices)))
        return picked if picked in found else best

    def choice(self) -> Choice | None:
        found, k = self.found, self.shown()
        entries = (Entry(m.name, ("multiplex", str(j + 1)), j == k) for j, m in found.items())
        return Choice("Multiplex", tuple(entries)) if len(found) > 1 else None

    def supervertex_view(self) -> View:
        m = self.found[self.shown()]
        return View(*_supervertex_views(self.G, m, self.frame["colour"]), self.choice())


class FormMultiplexes(MultiplexStep):
    path = (THREE, "multiplexes")
    title = "Each block gives a multiplex"
    fast = (
        "Sums over stretches that double number the blocks in O(log n) rounds; then all arcs at "
        "once look up the block of their colour."
    )

    def view(self) -> View:
        G, frame = self.G, self.frame
        main = coloured_graph(G, frame["colour"])
        if not frame.ends_step:
            return View(main, blocks_view(G, frame["E"], frame["block"]))
        found, title = (
            list(self.found.values()),
            f"The multiplexes of {graph_name(G)}",
        )
        drawing = class_drawing(G, found, always_named=True)
        return View(main, module_view(drawing, best_example(G, found), title))

    def narration(self) -> Story:
        G, found = self.G, self.found
        told = (
            f"{m.name} = {_sum(_classes_in(G, m, self.frame['colour']))} spans "
            f"{span_name(G, m.vertices)}"
            for m in found.values()
        )
        return Story(
            f"The colours of each block become one multiplex: {fitting(told, 130, len(found))}.",
            ("multiplex", "of_class"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A vertex that saw only some of a multiplex's vertices would be forced into it, so "
            "they are a module. That looks like one vertex from outside, so it can be directed "
            "freely.",
            self.fast,
        )

    @asks("multiplex")
    def edges_of_multiplex(self) -> Question | None:
        """Ask about a chosen edge of the multiplex with the most colours."""
        G, found = self.G, self.found
        m = found[int(np.bincount(self.frame["of_class"]).argmax())]
        if len(found) == 1 or len(m.edges) == 1:
            return None
        edge, classes = m.edges[0], colour_classes(G, self.frame["colour"])

        def why(a: int) -> str:
            c = next(c for c in classes if a in c.edges)
            return (
                f"{G.edge_name(a)} has the colour {c.name}, whose chosen edge "
                f"{G.edge_name(c.edges[0])} is in {'that' if a in m.edges else 'another'} block."
            )

        others, part = other_edges(G, edge), self.frame.path[:-2]
        return Question(
            f"Which other edges will be in the multiplex of {G.edge_name(edge)}?",
            "Find the block of that edge, and take every edge in one of the block's colours.",
            others.labels,
            (others.answer(m.edges, why, why),),
            self.lesson.outline.find((*part, THREE, "biconnected", "blocks")),
        )


class CountColours(MultiplexStep):
    path = (THREE, "classes")
    number, title = "2", "Count each one's colours N"
    stand_in = BITONIC
    fast = (
        "Sorted by multiplex, the colours form stretches of length N; log n merges of doubling "
        "runs, log n rounds each, are O(log² n)."
    )

    def view(self) -> View:
        return self.supervertex_view()

    def narration(self) -> Story:
        G, m = self.G, self.found[self.shown()]
        count, parts = len(_classes_in(G, m, self.frame["colour"])), supervertices(G, m)
        start = f"Each multiplex counts its colours. {m.name} has N = {count:,}"
        if len(parts) == 1:
            return Story(f"{start}, which spans {span_name(G, m.vertices)}.", ("N",))
        return Story(
            f"{start}{', one for each pair of' if count > 1 else ', between'} its supervertices "
            f"{fitting(map(G.set_name, parts), 70)}.",
            ("N",),
        )

    def reason(self) -> Reason:
        return Reason(
            "A multiplex is directed by directing its simplex, so only the simplex's size "
            "matters. The colours tell that size: there is one for each pair of corners.",
            self.fast,
        )


class CountCorners(FinalStep[Lesson], MultiplexStep):
    path = (THREE, "count")
    title = "N = V(V − 1)/2 gives V corners, in V! orders"
    remark = "The product outgrows any cell, so it is formed off the clock."
    stand_in = bounds.TRYING
    fast = (
        "A processor for each multiplex and each V tests if V corners make N pairs; the product is "
        "formed afterwards, off the clock."
    )

    def view(self) -> View:
        return self.supervertex_view()

    def reason(self) -> Reason:
        return Reason(
            "Directing a simplex transitively means putting its V corners in an order, in one of "
            "V! ways. The multiplexes choose independently, so their counts multiply.",
            self.fast,
        )

    def idea(self) -> Idea:
        lemma = (
            "Choose an order for the simplex of each multiplex, and let forcing direct the rest. "
            "Every combination is transitive, and every transitive orientation arises exactly once."
        )
        G, found, classes = self.G, self.found, colour_classes(self.G, self.frame["colour"])
        if len(found) > 3 or self.frame["V"].max() > 3 or G.widest(28) > 40:
            return Idea(lemma)
        drawings = []
        for m in found.values():
            corners = sorted(
                {v for c in classes if c.edges[0] in m.edges for v in G.arcs[c.edges[0]]}
            )
            orders = [G.walk(order) for order in permutations(corners)]
            w, style = (
                max(text_width(order, 14) for order in orders) + 14,
                Style(m.color, 0.14, 1.6),
            )
            boxes = (
                Node(f"o{k}", (w + 8) * (k // 3), 32 * (k % 3), order, style, w, 23, "box", 14)
                for k, order in enumerate(orders)
            )
            title = f"{m.name}: {len(corners)}! = {factorial(len(corners))} orders"
            drawings.append(Panel(title, "", tuple(boxes)))
        return Idea(lemma, tuple(drawings))


COUNTING = Procedure(
    THREE,
    "Find the independent choices",
    bounds.THREE,
    (
        ListLeastEdges.line(),
        Line("", "Split them into blocks:"),
        *(step.line() for step in BLOCK_STEPS),
        FormMultiplexes.line(),
        CountColours.line(),
        CountCorners.line(),
    ),
    "Counting them all",
)


def _sum(classes: Sequence[EdgeClass]) -> str:
    names = [c.name for c in classes]
    return " + ".join(names if len(names) <= 6 else [names[0], "…", names[-1]])


@cached_until_changed
def entered(G: DrawnGraph, M: Values) -> dict[int, EdgeClass]:
    """Read the multiplexes of G or of its complement from the table M."""
    return multiplexes(G, M[G.graph.tails, G.graph.heads])


@cached_until_changed
def multiplexes(G: DrawnGraph, of_arc: Values) -> dict[int, EdgeClass]:
    groups = sorted(grouped_edges(G, of_arc).items())
    return {
        k: edge_class(G, "M", k, "multiplex", edges)._replace(color=multiplex_color(k))
        for k, edges in groups
    }


def supervertices(G: DrawnGraph, m: EdgeClass) -> list[list[int]]:
    """Find the sets that a multiplex joins completely. A prime multiplex has a single set."""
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
