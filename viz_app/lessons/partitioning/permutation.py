"""The lesson on permutation graphs, and the crossing diagram."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any, ClassVar

from ...graphs.generators import PERMUTATION_GRAPHS
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX, Drawing
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.lesson import Ending, Frame, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...words import counted
from . import application_ideas, application_questions, application_reasons, bounds, outline, terms
from .arcs import FAULT
from .base import ApplicationLesson, as_example, example_stage
from .counters import with_edges_and
from .counts import count_story, count_view
from .hues import hue, in_hues
from .rows import Box, Shelf, shelves_view
from .witnesses import RecognitionLesson

CROSSING = Style("ink", 1, 1, meaning="a crossing: an edge")
MOST_CROSSINGS = 40  # that get a dot

TIED = Style("alert", 0.06, 1.6, dashed=True, meaning="a tie")


def diagram(
    G: DrawnGraph,
    top: Sequence[int],
    bottom: Sequence[int] | None,
    tie: Collection[int] = (),
    dots: bool = False,
) -> Panel:
    """Vertices of the same rank are stacked."""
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


def crossings(frame: Frame, lines: str) -> str:
    if not (count := frame.about["pairs"]):
        return f"G has no edge, and no two {lines} cross."
    return f"The {lines} have {counted(count, 'crossing')}, one for each edge of G, and no other."


class RanksChapter:
    """The counts and the two ranks, of G or of the switched graph."""

    def __init__(self, G: DrawnGraph, order: str = "order", refuted: str = "") -> None:
        """`refuted` is what a tie shows, if it is not that this graph is no permutation graph."""
        self.G, self.order = G, order
        self.refuted = refuted or f"{G.name} is no permutation graph"

    def view(self, frame: Frame) -> View:
        G, step = self.G, frame.path[-1]
        if step.endswith("count"):
            return count_view(G, frame, self.order)
        tie, own = frame.about["fault"] or (), frame["pred" if step == "top" else "succ"]
        drawing = Drawing(G, EDGE) if step == "top" else in_hues(G)
        drawing.vertices.update(dict.fromkeys(tie, FAULT))
        drawing.badges = {v: f"{own[v]}+{frame['co_pred'][v]}" for v in range(G.n)}
        bottom = None if step == "top" else frame["bottom"].tolist()
        side = (
            _ties(G, step, frame[step].tolist(), tie)
            if tie and (step == "top" or G.n > 12)
            else diagram(G, frame["top"].tolist(), bottom, tie)
        )
        return View(drawing.panel(note="Beside each vertex: its rank, as edges + non-edges."), side)

    def story(self, frame: Frame) -> Story:
        G, step = self.G, frame.path[-1]
        if step.endswith("count"):
            return count_story(G, frame)
        arrays = (step, "pred" if step == "top" else "succ", "co_pred")
        if tie := frame.about["fault"]:
            return Story(
                f"{G.vertices(tie)} both get the {step} rank {frame[step][tie[0]]}, so "
                f"{self.refuted}.",
                arrays,
            )
        row = G.walk(frame[f"{step}_row"], ", ")
        return Story(
            "Each vertex adds its predecessors along edges and along non-edges. That is its rank "
            f"on the top line: {row}."
            if step == "top"
            else "With the edges reversed, but not the non-edges, the same sum gives the bottom "
            f"line: {row}.",
            arrays,
        )


class PermutationLesson(RecognitionLesson):
    algorithm = "permutation"
    shapes = "segments"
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
    questions = (*ApplicationLesson.questions, application_questions.LEFT_OF)
    watch: ClassVar = {
        "prime-seven": "One tree gives two orders: for the edges, and for the non-edges.",
        "c6": "C6 is a comparability graph, but its complement is not. So two ranks collide.",
    }
    outline = Outline(
        (
            outline.DECOMPOSE,
            outline.orient(False),
            outline.orient(True),
            Procedure(
                "Diagram",
                "Place each vertex on both lines",
                bounds.VERIFIED,
                (
                    *outline.RANKS,
                    Line("", "Compare crossings and edges", ("verify",)),
                ),
            ),
        ),
        bounds.application(algorithm),
    )

    def own_reason(self, frame: Frame) -> Reason:
        return application_reasons.ranks(self.G, frame)

    def own_idea(self, frame: Frame) -> Idea:
        return application_ideas.ranks(self.G, frame["order"], frame["co_order"])

    def example(self) -> Panel:
        panel = diagram(example_stage("ab bc cd"), [1, 0, 3, 2], [0, 2, 1, 3], dots=True)
        return as_example(panel, "the path a–b–c–d")

    def view(self, frame: Frame) -> View:
        return RanksChapter(self.G).view(frame)

    def story(self, frame: Frame) -> Story:
        return RanksChapter(self.G).story(frame)

    def last_test(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G = self.G
        if not result["member"]:
            return Ending(
                self.view(frame), self.story(frame), Verdict(False, "No: not a permutation graph")
            )
        side = diagram(G, frame["top"].tolist(), frame["bottom"].tolist(), dots=True)
        view = View(
            in_hues(G).panel(note="Hover over a vertex or an edge to find it in the diagram."),
            with_edges_and("crossing", side, frame),
        )
        text = crossings(frame, "segments")
        return Ending(
            view, Story(text, ("top_row", "bottom_row")), Verdict(True, "Yes: a permutation graph")
        )
