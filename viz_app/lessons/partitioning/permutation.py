"""The lesson on permutation graphs, and the crossing diagram."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import ClassVar

import numpy as np

from ...graphs.generators import PERMUTATION_GRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import as_example, example_graph
from ...pictures.graph_view import EDGE, VERTEX, Drawing
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.asking import SUBJECT, vertex_choices
from ...teaching.lesson import Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from ...words import counted
from . import bounds, terms
from .arcs import FAULT, along, with_arcs
from .cast import Cast, arcs_along, first_pair
from .checking import cost_of_check, with_edges_and
from .counting import COST_BY_DEGREE, COST_OF_NON_EDGES, CountArcs, edge_order
from .hues import hue, in_hues
from .rows import Box, Shelf, shelves_view
from .steps import SequentialStep
from .witnesses import RecognitionLesson

CROSSING = Style("ink", 1, 1, meaning="a crossing: an edge")
MOST_CROSSINGS = 40  # with more, the crossings get no dots

TIED = Style("alert", 0.06, 1.6, dashed=True, meaning="a tie")


def diagram(
    G: DrawnGraph,
    top: Sequence[int],
    bottom: Sequence[int] | None,
    tie: Collection[int] = (),
    dots: bool = False,
) -> Panel:
    """Draw the segments between two lines. Vertices of the same rank are stacked."""
    h = 28 if G.n <= 12 else 22 if G.n <= 26 else 5
    pitch = G.widest(h) + 2
    pile = max(max(Counter(row).values()) for row in (top, bottom or top))
    zoom = max((G.n * pitch + 12) / CANVAS[0], (2 * pile * (h + 2) + 120) / CANVAS[1], 1)
    width, height = round(CANVAS[0] * zoom), round(CANVAS[1] * zoom)
    pitch, margin = min((width - 12) / G.n, pitch + 40), pile * (h + 2) + 12
    things: list[Thing] = []
    nodes: dict[str, Node] = {}
    for prefix, row, y, outward in (
        ("v", top, margin, -1),
        ("w", bottom or (), height - margin, 1),
    ):
        stacked = Counter[int]()
        # Uneven gaps on the top line keep three segments from meeting in a point.
        play = min(pitch - G.widest(h) - 2, 20) / 2 * (outward < 0)
        for v, k in enumerate(row):
            at = (
                round(width / 2 + (k - (G.n - 1) / 2) * pitch + play * (-1) ** k, 1),
                y + outward * stacked[k] * (h + 2),
            )
            style = FAULT if v in tie else hue(v) if bottom else VERTEX
            nodes[f"{prefix}{v}"] = G.vertex(v, at, style, h, f"{prefix}{v}")
            stacked[k] += 1
    if not bottom:
        things.append(
            caption(
                "later",
                width / 2,
                height - margin,
                "The bottom line has no ranks yet.",
                font=14 * zoom,
            )
        )
    for v in range(G.n if bottom else 0):
        line = Style(series(v), width=2.6 if G.n <= 26 else 1.2)
        things.append(Edge(f"v{v}", f"w{v}", line, refs=(f"v{v}",), tip=f"vertex {G.labels[v]}"))
    for a, (u, v) in enumerate(G.arcs if dots and G.m <= MOST_CROSSINGS else ()):
        if u < v:
            above, below = (nodes[f"{p}{u}"].x - nodes[f"{p}{v}"].x for p in "vw")
            share, start, end = above / (above - below), nodes[f"v{u}"], nodes[f"w{u}"]
            x, down = start.x + share * (end.x - start.x), start.y + share * (end.y - start.y)
            refs, tip = (f"a{a}", f"a{G.reverse[a]}"), f"edge {G.edge_name(a)}"
            lights = (f"v{u}", f"v{v}")
            things.append(
                Node(
                    f"x{a}",
                    round(x, 1),
                    round(down, 1),
                    "",
                    CROSSING,
                    7,
                    7,
                    refs=refs,
                    tip=tip,
                    lights=lights,
                )
            )
    return Panel("The crossing diagram", "", (*nodes.values(), *things), (width, height))


def _ties(G: DrawnGraph, line: str, rank: list[int], fault: Sequence[int]) -> Panel:
    by_rank = ((r, [v for v in range(G.n) if rank[v] == r]) for r in sorted(set(rank)))
    boxes = [Box(members, TIED if members[1:] else None, str(r)) for r, members in by_rank]
    note = "Below the vertices: their rank."
    return shelves_view(
        G, f"The {line} line", note, [Shelf("", boxes)], dict.fromkeys(fault, FAULT)
    )


def describe_crossings(frame: Frame, lines: str) -> str:
    if not (count := frame.about["pairs"]):
        return f"G has no edge, and no two {lines} cross."
    return f"The {lines} have {counted(count, 'crossing')}, one for each edge of G, and no other."


class CountEdges(CountArcs):
    def reason(self) -> Reason:
        return Reason(
            "A vertex's place on a line is the number of vertices to its left. So counting arcs "
            "will do, and nothing has to be sorted.",
            COST_BY_DEGREE,
        )

    def idea(self) -> Idea:
        G, order, co_order = self.G, edge_order(self.G, self.frame), self.frame["co_order"]
        edge, non_edge = (
            Cast(G, "xy", first_pair(arcs_along(G, row.argsort(), complement)))
            for row, complement in ((order, False), (co_order, True))
        )
        top, lines = "x.1:40,12 y.1:170,12", "x.1=x.2 y.1=y.2"
        return Idea(
            "Two segments cross just if they change sides between the lines. So on the top line "
            "let every arc point right. On the bottom line let the non-edges still point right, "
            "but the edges left.",
            (
                edge.draw("the edge {x}→{y} crosses", f"{top} y.2:40,88 x.2:170,88", lines, "blue"),
                non_edge.draw(
                    "the non-edge {x}→{y} does not", f"{top} x.2:40,88 y.2:170,88", lines, "purple"
                ),
            ),
        )


class CountNonEdges(CountArcs):
    path = ("co_count",)
    title = "Count them along the non-edges"
    complement = True

    def reason(self) -> Reason:
        return Reason(
            "Each earlier vertex is a neighbour or it is not. So the place in the order, less the "
            "earlier neighbours, counts the non-edges that come in.",
            COST_OF_NON_EDGES,
        )


class RankStep(SequentialStep):
    """A step that ranks the vertices of G, or of H, on one line. A tie ends the run."""

    rank_array: ClassVar[str]
    edge_count: ClassVar[str]  # the array that is added to the predecessors along non-edges
    fast = "One addition for each vertex, and one look at whether its place is taken: O(n)."

    @property
    def tie(self) -> Sequence[int]:
        return self.frame.about["fault"] or ()

    @property
    def arrays(self) -> tuple[str, ...]:
        return self.rank_array, self.edge_count, "co_pred"

    @property
    def may_blame_g(self) -> bool:
        """Whether a tie in H may be the fault of G's order, which a linear rule does not test."""
        return self.G.name == "H" and self.lesson.rule.is_linear

    def with_sums(self, drawing: Drawing) -> Panel:
        own, co_pred = self.frame[self.edge_count], self.frame["co_pred"]
        drawing.vertices.update(dict.fromkeys(self.tie, FAULT))
        drawing.badges = {v: f"{own[v]}+{co_pred[v]}" for v in range(self.G.n)}
        return drawing.panel(
            note="Beside each vertex: its rank, as edges + non-edges.", explains_badges=True
        )

    def tie_story(self) -> Story:
        G, line = self.G, self.rank_array
        refuted = (
            "G has no ring of chords" if self.may_blame_g else f"{G.name} is no permutation graph"
        )
        rank = self.frame[line][self.tie[0]]
        text = f"{G.vertices(self.tie)} both get the {line} rank {rank}, so {refuted}."
        return Story(text, self.arrays)

    def tie_reason(self) -> Reason:
        name = self.G.name
        if self.may_blame_g:
            return Reason(
                "If G had a ring, its order would be transitive, and H would have a diagram. Then "
                "both orientations of H would be transitive, and give no tie.",
                self.fast,
            )
        return Reason(
            "In a diagram of segments, left to right is transitive on edges and on non-edges, and "
            f"two such orientations give no tie. So {name} has no diagram"
            + ("." if name == "G" else ", and G no ring."),
            self.fast,
        )


class RankOnTop(RankStep):
    path = ("top",)
    title = "Top rank: add the two numbers of predecessors"
    rank_array, edge_count = "top", "pred"

    def view(self) -> View:
        G, top = self.G, self.frame["top"].tolist()
        side = _ties(G, "top", top, self.tie) if self.tie else diagram(G, top, None)
        return View(self.with_sums(Drawing(G, EDGE)), side)

    def narration(self) -> Story:
        if self.tie:
            return self.tie_story()
        row = self.G.walk(self.frame["top_row"], ", ")
        return Story(
            "Each vertex adds its predecessors along edges and along non-edges. That is its rank "
            f"on the top line: {row}.",
            self.arrays,
        )

    def reason(self) -> Reason:
        if self.tie:
            return self.tie_reason()
        return Reason(
            "Each pair is an edge or a non-edge, so it has exactly one arc. If both orientations "
            "are transitive, these arcs form no cycle, and line up all vertices.",
            self.fast,
        )

    @asks("left of")
    def ask_left_of(self) -> Question | None:
        G, frame, top = self.G, self.frame, self.frame["top"]
        if self.tie or not 4 <= G.n <= 12:
            return None
        v, position = int(frame["top_row"][G.n // 2]), edge_order(G, frame).argsort()
        arcs = along(G, position, False) | along(G, frame["co_position"], True)
        drawing = with_arcs(G, {pair: style for pair, style in arcs.items() if v in pair})
        drawing.vertices[v] = SUBJECT

        def reason(u: int) -> str:
            arc = G.walk(sorted((u, v), key=top.__getitem__))
            return f"Their {'non-' * (not G.graph.adjacent[u, v])}edge is directed {arc}."

        candidates = vertex_choices(G, (u for u in range(G.n) if u != v))
        return Question(
            f"Which vertices will stand left of {G.labels[v]} on the top line?",
            "On the top line every arc points right, whether it is on an edge or on a non-edge.",
            candidates.labels,
            (candidates.answer(np.flatnonzero(top < top[v]).tolist(), reason, reason),),
            None,
            drawing.panel(note="Dashed arcs are non-edges."),
        )


class RankOnBottom(RankStep):
    path = ("bottom",)
    title = "Bottom rank: the same, with the edges reversed"
    remark = "This is the paper's R′ read backwards, so that neighbours are those that cross."
    rank_array, edge_count = "bottom", "succ"

    def view(self) -> View:
        G, top, bottom = self.G, self.frame["top"].tolist(), self.frame["bottom"].tolist()
        if self.tie and G.n > 12:
            return View(self.with_sums(in_hues(G)), _ties(G, "bottom", bottom, self.tie))
        return View(self.with_sums(in_hues(G)), diagram(G, top, bottom, self.tie))

    def narration(self) -> Story:
        if self.tie:
            return self.tie_story()
        row = self.G.walk(self.frame["bottom_row"], ", ")
        return Story(
            "With the edges reversed, but not the non-edges, the same sum gives the bottom "
            f"line: {row}.",
            self.arrays,
        )

    def reason(self) -> Reason:
        if self.tie:
            return self.tie_reason()
        return Reason(
            "A transitive orientation stays so when reversed. Just the ends of an edge change "
            "sides between the lines, so just their segments cross.",
            self.fast,
            f"{self.G.name} is a permutation graph: its edges are the crossings of these segments.",
        )


class CheckCrossings(SequentialStep):
    """The last step. Two ranks without a tie always pass it."""

    path = ("verify",)
    title = "Compare crossings and edges"

    def view(self) -> View:
        G, frame = self.G, self.frame
        side = diagram(G, frame["top"].tolist(), frame["bottom"].tolist(), dots=True)
        return View(
            in_hues(G).panel(note="Hover over a vertex or an edge to find it in the diagram."),
            with_edges_and("crossing", side, frame),
        )

    def narration(self) -> Story:
        is_wrong = self.frame.about["fault"]
        text = self.explain_failure() if is_wrong else describe_crossings(self.frame, "segments")
        return Story(text, ("top_row", "bottom_row"))

    def reason(self) -> Reason:
        return Reason(
            "Anyone can check the diagram against G. It proves the answer, so the two "
            "orientations never needed a test of their own.",
            cost_of_check("sorting one line into the other lists the crossings"),
        )


RANKS = (CountEdges.line(), CountNonEdges.line(), RankOnTop.line(), RankOnBottom.line())


class PermutationLesson(RecognitionLesson):
    algorithm = "permutation"
    shapes, noun = "segments", "a permutation graph"
    families = PERMUTATION_GRAPHS
    classes = (GraphClass("Permutation", "The crossings of segments between two lines"),)
    problem = (
        "Draw each vertex as a segment between two lines, so that just the neighbours cross. "
        "Orientations of the graph and its complement give both ends."
    )
    title = "Permutation graphs"
    question = (
        "Can each vertex be a segment between two lines, so that two segments cross just if their "
        "vertices are adjacent?"
    )
    obvious = (
        "Try the orders of the vertices on both lines until the crossings fit. There are "
        "exponentially many."
    )
    plan = "Direct the edges transitively, then the non-edges, and read both lines off the arrows."
    terms = (*terms.ORIENTING, terms.RANK, terms.TRIPLE, terms.FORCING_CHAIN)
    watch: ClassVar = {
        "prime-seven": "One tree gives two orders: for the edges, and for the non-edges.",
        "c6": "C6 is a comparability graph, but its complement is not. So two ranks collide.",
    }

    @classmethod
    def make_outline(cls) -> Outline:
        rule, lines = cls.rule, (*RANKS, CheckCrossings.line())
        own = Procedure("Diagram", "Place each vertex on both lines", bounds.VERIFIED, lines)
        procedures = (*rule.preparing(), rule.orienting(False), rule.orienting(True), own)
        return rule.outline(procedures, bounds.application(cls.algorithm))

    def example(self) -> Panel:
        panel = diagram(example_graph("a-b b-c c-d"), [1, 0, 3, 2], [0, 2, 1, 3], dots=True)
        return as_example(panel, "the path a–b–c–d")
