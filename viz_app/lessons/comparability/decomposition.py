"""The steps of Algorithm 4, which nests the spans of the multiplexes into a tree."""

from collections import Counter
from itertools import combinations

import numpy as np

from algorithms.comparability.decomposition import MERGED, TYPES
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing
from ...pictures.graph_view import EdgeStyle, without_arc_refs
from ...pictures.tree_view import KINDS
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import Candidates
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import counted, listing, subscript
from . import bounds
from .multiplexes import entered
from .small_drawings import among, highlighted
from .spans import SMALL, WHOLE_SPAN, fitting, multiplex_color, span_name
from .tree import decomposition_view, forest_of

FOUR = "Algorithm 4"
FOUND_IN = ("G alone", "the complement alone", "both")  # by the kind of node


def _kind(k: int, edges: str, *words: str) -> list[Thing]:
    """Draw a node of kind k, with four children."""
    x, color = 75 + 140 * k, KINDS[k].style.color
    child, line = Style(color, 0.2, 2), Style(color, width=3)
    corners = ((-36, 180), (-36, 105), (36, 105), (36, 180))
    return [
        caption(f"kind{k}", x, 50, KINDS[k].label, color, 19),
        *(Node(f"k{k}.{j}", x + dx, y, "", child, 34, 34) for j, (dx, y) in enumerate(corners)),
        *(Edge(f"k{k}.{i}", f"k{k}.{j}", line) for i, j in map(tuple, edges.split())),
        *(caption(f"w{k}.{j}", x, 232 + 20 * j, text, "ink", 14) for j, text in enumerate(words)),
    ]


THREE_KINDS = Panel(
    "The tree will have three kinds of node",
    "Each disc is a child: a smaller module, or one vertex.",
    (
        *_kind(0, "01 02 03 12 13 23", "all children", "are joined"),
        *_kind(1, "", "no two", "are joined"),
        *_kind(2, "01 12 23", "some are joined,", "some are not"),
    ),
)


class TreeStep(Step[Lesson]):
    """These steps show the multiplexes of both graphs, and the tree once its nodes have kinds."""

    def view(self) -> View:
        G, M = self.G, self.frame["M"]
        if (self.frame["kind"] == NONE).any():
            other = _multiplexes(G.complement, M)
            return View(_multiplexes(G, M), without_arc_refs(other))
        tree = decomposition_view(G, self.frame["spans"], self.frame["kind"], self.frame["father"])
        return View(_multiplexes(G, M), tree)

    def span(self, m: int) -> str:
        return span_name(self.G, np.flatnonzero(self.frame["spans"][m]).tolist())


@cached_until_changed
def _multiplexes(G: DrawnGraph, M: Values) -> Panel:
    found = entered(G, M)
    drawing = class_drawing(G, list(found.values()), always_named=True)
    return drawing.panel(note=f"{counted(len(found), 'multiplex')}.")


class ListSpans(TreeStep):
    path = (FOUR, "1", "spans")
    number, title = "1", "What each multiplex spans"
    remark = (
        "The paper sorts n² triples here, and Theorem 15 says EREW. We fill a table of the same "
        "size, with no sort, on CRCW."
    )

    def narration(self) -> Story:
        count = len(self.frame["spans"])
        told = (f"M{subscript(m + 1)} spans {self.span(m)}" for m in range(count))
        text = f"Each multiplex lists its vertices: {fitting(told, 150, count)}."
        return Story(text, ("spans", "size"))

    def reason(self) -> Reason:
        return Reason(
            "Between the children of a node runs an edge or a non-edge, so some multiplex spans "
            "it. These sets are thus all the inner nodes, and only their nesting is left to find.",
            "Every cell of the table ticks its row's vertex for its multiplex at once; ticks are "
            "then added in pairs, which halves them each round.",
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "The spans of two multiplexes are equal, nested or apart. So they already are a tree, "
            "and each node can find its place in it alone, by comparing sizes."
        )
        spans = self.frame["spans"]
        if G.n > SMALL or len(spans) > 5:
            return Idea(lemma)
        rows, things = np.argsort(-self.frame["size"], kind="stable").tolist(), list[Thing]()
        columns, pitch = np.lexsort(spans[rows[::-1]]).tolist(), G.widest(23) + 8
        for r, m in enumerate(rows):
            color = multiplex_color(m)
            things.append(caption(f"m{m}", -pitch - 6, 28 * r, f"M{subscript(m + 1)}", color, 15))
            things += (
                G.vertex(v, (pitch * k, 28 * r), Style(color, 0.25, 1.8), 23, f"m{m}.{v}")
                for k, v in enumerate(columns)
                if spans[m, v]
            )
        return Idea(lemma, (Panel("The spans, largest first", "", tuple(things)),))


class FindKinds(TreeStep):
    path = (FOUR, "1", "kinds")
    title = "Series, parallel or prime"
    remark = "A prime node's two multiplexes must be merged, or it would be its own father."

    def narration(self) -> Story:
        G, kind, spans = self.G, self.frame["kind"], self.frame["spans"]
        told = (
            f"{G.set_name(np.flatnonzero(spans[m]))}, found in {FOUND_IN[k]}, is {TYPES[k]}"
            for k in range(MERGED)
            for m in np.flatnonzero(kind == k)[:1].tolist()
        )
        return Story(f"Each node gets its kind: {'; '.join(told)}.", ("kind", "size"))

    def reason(self) -> Reason:
        return Reason(
            "Only edges between the children means a series node; only non-edges, a parallel "
            "node. A set found twice has both, and is one prime node.",
            "One processor for each pair of multiplexes: as spans nest, equal size and one shared "
            "vertex prove two equal.",
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "Take one vertex from each child of a node: its quotient. It has all edges, or none, "
            "or else some of each. The search in G finds the node if there is an edge, the search "
            "in the complement if one is missing."
        )
        forest, drawings = forest_of(G, self.frame["spans"], self.frame["kind"]), []
        for k in range(MERGED):
            for m in np.flatnonzero(self.frame["kind"] == k)[:1].tolist():
                firsts = [forest.below[child][0] for child in forest.children[G.n + m]]
                look = EdgeStyle(Style(KINDS[k].style.color, width=3), arrow=False)
                edges = ((x, y, look) for x, y in combinations(firsts, 2) if (x, y) in G.arc)
                if len(firsts) <= 8:
                    title = f"{TYPES[k]}: {span_name(G, forest.below[G.n + m])}"
                    drawings.append(among(G, title, firsts, *edges))
        return Idea(lemma, tuple(drawings))

    @asks("kind of node")
    def kind_of_node(self) -> Question | None:
        """Ask about the largest node below the root, if there is one."""
        G, kind, size = self.G, self.frame["kind"], self.frame["size"]
        m = max(np.flatnonzero(kind != MERGED).tolist(), key=lambda m: size[m] % G.n)
        members = np.flatnonzero(self.frame["spans"][m]).tolist()
        where = ("of G only", "of the complement only", "of G and one of the complement")

        def why(k: int) -> str:
            return f"A {TYPES[k]} node is spanned by a multiplex {where[k]}."

        kinds = Candidates("k", dict(enumerate(TYPES[:MERGED])))
        return Question(
            f"Which kind of node will {G.set_name(members)} be?",
            "Look between its children: only edges, only non-edges, or both?",
            kinds.labels,
            (kinds.answer([kind[m]], why, why),),
            self.lesson.outline.find(ListSpans.path),
            highlighted(G, members),
            THREE_KINDS,
            is_single=True,
        )


class HangNodes(TreeStep):
    path = (FOUR, "2", "nodes")
    number, title = "2", "Hang each node from the smallest one around it"

    def narration(self) -> Story:
        G, kind = self.G, self.frame["kind"]
        inner = self.frame["father"][G.n :]
        below = np.flatnonzero((inner != NONE) & (kind != MERGED)).tolist()
        if not below:
            return Story("The only inner node has no other around it: it is the root.", ("father",))
        told = (f"{self.span(m)} from {self.span(inner[m] - G.n)}" for m in below)
        return Story(
            "Each node hangs from the smallest other node around it: "
            f"{fitting(told, 90, len(below)).replace(WHOLE_SPAN, 'the root')}.{_dropped(kind)}",
            ("father", "edge"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Nodes are nested or apart, so those around a node form a chain up to the root. The "
            "smallest of them is the next one up.",
            "All pairs of nodes are tested at once, and each round halves a node's candidates: "
            "O(log n) rounds, however deep the tree is.",
        )


class HangVertices(TreeStep):
    path = (FOUR, "2", "leaves")
    title = "Hang each vertex likewise"

    def narration(self) -> Story:
        return Story(
            "Each vertex hangs from the smallest node around it. That completes the tree, with "
            f"{self._census()}.{_dropped(self.frame['kind'])}",
            ("father", "kind"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The nodes around a vertex form a chain too. No module partly overlaps a node, so "
            "every module is a node or a union of children of one: the tree holds them all.",
            "Every vertex tests every node at once, and each round halves its candidates: O(log "
            "n) rounds.",
            f"The tree has {self._census()}.",
        )

    def _census(self) -> str:
        times = Counter(self.frame["kind"].tolist())
        return listing(counted(times[k], f"{TYPES[k]} node") for k in range(MERGED) if times[k])


def _dropped(kind: Values) -> str:
    return " A prime node is found twice, and kept once." if MERGED in kind else ""


NESTING = Procedure(
    FOUR,
    "Nest the nodes",
    bounds.FOUR,
    (ListSpans.line(), FindKinds.line(), HangNodes.line(), HangVertices.line()),
    "The tree",
)
