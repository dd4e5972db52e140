"""The chapter on Algorithm 4."""

from collections import Counter
from math import cos, pi, sin

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, TYPES
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing
from ...pictures.graph_view import EDGE, VERTEX, Drawing, plain_graph, without_arc_refs
from ...pictures.tree_view import KINDS, TITLE, Forest
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing, Verdict
from ...scene.shapes import backdrop, caption
from ...teaching.lesson import Ending, Frame, Story, View
from ...words import counted, listing, subscript
from .multiplexes import entered
from .spans import fitting, span_name

FOUND_IN = ("G alone", "the complement alone", "both")  # by the kind of node
MOST_IN_QUOTIENT = 12
INSET = 150  # the width of the quotient beside the tree
GAP = 12  # between the nodes of a level


class TreeChapter:
    def __init__(self, G: DrawnGraph, quotient: int | None) -> None:
        self.G, self.quotient = G, quotient

    def view(self, frame: Frame) -> View:
        G, M = self.G, frame["M"]
        if (frame["kind"] == NONE).any():
            other = _multiplexes(G.complement, M)
            return View(_multiplexes(G, M), without_arc_refs(other))
        tree = decomposition_view(G, frame["spans"], frame["kind"], frame["father"])
        return View(_multiplexes(G, M), tree)

    def story(self, frame: Frame) -> Story:
        G, kind, spans = self.G, frame["kind"], frame["spans"]

        def span(m: int) -> str:
            return span_name(G, np.flatnonzero(spans[m]).tolist())

        if frame.path[-1] == "spans":
            told = (f"M{subscript(m + 1)} spans {span(m)}" for m in range(len(spans)))
            return Story(
                f"Each multiplex lists its vertices: {fitting(told, 150, len(spans))}.",
                ("spans", "size"),
            )
        if frame.path[-1] == "kinds":
            told = (
                f"{G.set_name(np.flatnonzero(spans[m]))}, found in {FOUND_IN[k]}, is {TYPES[k]}"
                for k in range(MERGED)
                for m in np.flatnonzero(kind == k)[:1].tolist()
            )
            return Story(f"Each node gets its kind: {'; '.join(told)}.", ("kind", "size"))
        if frame.path[-1] == "leaves":
            return Story(self._leaves(frame), ("father", "kind"))
        inner = frame["father"][G.n :]
        below = np.flatnonzero((inner != NONE) & (kind != MERGED)).tolist()
        if not below:
            return Story("The only inner node has no other around it: it is the root.", ("father",))
        told = (f"{span(m)} from {span(inner[m] - G.n)}" for m in below)
        return Story(
            "Each node hangs from the smallest other node around it: "
            f"{fitting(told, 90, len(below)).replace('all vertices', 'the root')}.{_dropped(kind)}",
            ("father", "edge"),
        )

    @staticmethod
    def _leaves(frame: Frame) -> str:
        return (
            "Each vertex hangs from the smallest node around it. That completes the tree, with "
            f"{census(frame['kind'])}.{_dropped(frame['kind'])}"
        )

    def ending(self, frame: Frame) -> Ending:
        G = self.G
        if G.n == 1:
            things, size = Forest(G, {}, [0]).draw({})
            view = View(plain_graph(G), Panel(TITLE, "", tuple(things), size))
            text = "A single vertex has no multiplex, and is its own tree."
            return Ending(view, Story(text), Verdict(True, "The tree is one leaf"))

        kind, forest = frame["kind"], forest_of(G, frame["spans"], frame["kind"])
        primes = np.flatnonzero(kind == PRIME).tolist()
        root = next(iter(forest.depth)) - G.n
        shown = (
            self.quotient
            if self.quotient in primes
            else max(primes, key=lambda m: frame["size"][m], default=None)
        )
        entries = (
            Entry(f"M{subscript(m + 1)}", ("quotient", str(m + 1)), m == shown) for m in primes
        )
        drawing = Drawing(G, EDGE)
        for child in forest.children[G.n + (root if shown is None else shown)]:
            drawing.extra += outline(G, forest.below[child], "orange", "a child's module")
        view = View(
            drawing.panel(note="Hover over a node of the tree to outline its module."),
            decomposition_view(G, frame["spans"], kind, frame["father"], shown),
            Choice("Quotient", tuple(entries)) if len(primes) > 1 else None,
        )
        return Ending(
            view,
            Story(self._leaves(frame), ("father", "kind")),
            Verdict(True, f"Decomposed: the root is {TYPES[kind[root]]}"),
        )


def _dropped(kind: Values) -> str:
    return " A prime node is found twice, and kept once." if MERGED in kind else ""


def census(kind: Values) -> str:
    times = Counter(kind.tolist())
    return listing(counted(times[k], f"{TYPES[k]} node") for k in range(MERGED) if times[k])


@cached_until_changed
def _multiplexes(G: DrawnGraph, M: Values) -> Panel:
    found = entered(G, M)
    drawing = class_drawing(G, list(found.values()), always_named=True)
    return drawing.panel(note=f"{counted(len(found), 'multiplex')}.")


@cached_until_changed
def forest_of(G: DrawnGraph, spans: Values, kind: Values) -> Forest:
    """The finished tree, worked out off the clock so that nodes can stand in place from the
    start."""
    parent: dict[int, int] = {}
    top = np.arange(G.n)  # of the subtree that each vertex is in so far
    for m in np.argsort(spans.sum(axis=1)).tolist():
        if kind[m] != MERGED:
            parent.update(dict.fromkeys(top[spans[m]].tolist(), G.n + m))
            top[spans[m]] = G.n + m
    return Forest(G, parent, range(G.n))


@cached_until_changed
def decomposition_view(
    G: DrawnGraph, spans: Values, kind: Values, father: Values, prime: int | None = None
) -> Panel:
    """A branch is drawn once the machine has found it."""
    forest, inner = forest_of(G, spans, kind), {}
    for m, k in enumerate(kind.tolist()):
        if k != MERGED:
            pick = ("quotient", str(m + 1)) if k == PRIME and prime not in (None, m) else None
            name = f" M{subscript(m + 1)}" * (k == PRIME and int((kind == PRIME).sum()) > 1)
            inner[G.n + m] = KINDS[k]._replace(
                label=KINDS[k].label + name, tip=f"{TYPES[k]} node M{subscript(m + 1)}", pick=pick
            )
    hidden = {node: None for node in forest.parent if father[node] != forest.parent[node]}
    children = [] if prime is None else forest.children[G.n + prime]
    if not 0 < len(children) <= MOST_IN_QUOTIENT:
        things, size = forest.draw(inner, branches=hidden, gap=GAP)
        note = f"The quotient has {len(children)} vertices: too many to draw." if children else ""
        return Panel(TITLE, note, tuple(things), size)
    things, (width, height) = forest.draw(inner, room=(CANVAS[0] - INSET, CANVAS[1]), gap=GAP)
    inset = max(INSET, 2.6 * G.widest(22) + 4 * len(children) + 60)
    things += _quotient(G, [forest.below[child] for child in children], width, inset, height / 2)
    owner = f"M{subscript((prime or 0) + 1)}" if (kind == PRIME).sum() > 1 else "The prime node"
    note = f"{owner}'s quotient: each child is named by its first vertex."
    return Panel(TITLE, note, tuple(things), (round(width + inset), height))


def _quotient(
    G: DrawnGraph, modules: list[list[int]], left: float, width: float, y: float
) -> list[Thing]:
    across = (width - G.widest(22)) / 2 - 14
    down, nodes = max(across, 7.5 * len(modules)), list[Node]()
    for k, module in enumerate(modules):
        angle = 2 * pi * k / len(modules)
        at = (round(left + width / 2 + across * sin(angle)), round(y + 10 - down * cos(angle)))
        style = VERTEX if len(module) == 1 else Style("orange", 0.14, 2, meaning="a child's module")
        node = G.vertex(module[0], at, style, 22, f"q{module[0]}")
        nodes.append(node._replace(refs=tuple(f"v{v}" for v in module), tip=G.set_name(module)))
    firsts = [module[0] for module in modules]
    edges = [
        Edge(f"q{x}", f"q{z}", EDGE) for x in firsts for z in firsts if x < z and (x, z) in G.arc
    ]
    name = caption("quotient", left + width / 2, round(y - down - 18), "quotient", "purple", 14)
    return [*nodes, *edges, name, backdrop("inset", [*nodes, name], Style("purple", 0.05, 1), 7)]
