"""The steps of Algorithm 2, which directs every edge as the least arc of its colour demands."""

from dataclasses import replace

import numpy as np

from ...pictures.edge_classes import class_drawing
from ...pictures.examples import draw_example
from ...pictures.graph_view import VERTEX
from ...scene.model import Edge, Panel, Thing
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ..primitives.bounds import BITONIC
from . import bounds
from .colours import colour_classes, coloured_graph, forcing_view
from .simplices import FILLED, chosen_view, colour_style, find_swap, swap_drawing
from .small_drawings import among
from .spans import fitting
from .terms import tinted

TWO = "Algorithm 2"


class FindLeastArcs(Step[Lesson]):
    path = (TWO, "first")
    number, title = "1", "Find each colour's least arc"
    remark = "It must be the least arc: any other could direct a triangle as a cycle."
    stand_in = BITONIC
    fast = (
        "A sort merges runs of 1, 2, 4, … arcs: log n merges, each of log n rounds that compare "
        "fixed pairs all at once, so O(log² n)."
    )
    arcs = "The arcs"

    def view(self) -> View:
        G, colour = self.G, self.frame["colour"]
        if not self.frame.ends_step:
            return View(coloured_graph(G, colour), forcing_view(G, self.frame, "twins"))
        return View(coloured_graph(G, colour), chosen_view(G, colour, directed=True))

    def narration(self) -> Story:
        least = (self.G.arc_name(c.edges[0]) for c in colour_classes(self.G, self.frame["colour"]))
        return Story(
            f"{self.arcs} are sorted by colour, and each colour picks its least arc: "
            f"{fitting(least, 80)}.",
            ("first_arc", "colour"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Careless choices could make a cycle of three colours. But each joins two "
            "supervertices completely, so its least arc joins their first vertices, earlier to "
            "later: that is never a cycle.",
            self.fast,
        )

    def idea(self) -> Idea:
        G = self.G
        swap = find_swap(G, colour_classes(G, self.frame["colour"]))
        x, y, z, w = (G.labels[v] for v in swap[:4]) if swap else "xyzw"
        lemma = (
            f"Take a triangle {x}, {y}, {z} of three colours. If {x}–{y} forces {w}–{y}, then {w} "
            f"sees {z} too, or {y}–{z} would get that colour as well. So {w} can stand in for {x}. "
            "Forcing only ever swaps corners like this, and so grows each into a supervertex."
        )
        title = f"{w} can stand in for {x}"
        if not swap:
            example = draw_example("x:10,50* y:90,10 z:90,90 w:170,50*", "x-y w-y x-z w-z y-z")
            return Idea(lemma, (replace(tinted(example, "00112"), title=f"An example: {title}"),))
        places = ((swap.x, 0, 50), (swap.y, 90, 0), (swap.z, 90, 100), (swap.w, 180, 50))
        things: list[Thing] = [
            G.vertex(v, (left, top), FILLED if v in swap.part else VERTEX, 28)
            for v, left, top in places
        ]
        pairs = [(swap.y, swap.z), *((u, v) for u in (swap.x, swap.w) for v in (swap.y, swap.z))]
        things += (
            Edge(f"v{u}", f"v{v}", colour_style(G, swap.colours, u, v).style) for u, v in pairs
        )
        least = [c.edges[0] for c in swap.colours]
        grown = swap_drawing(G, swap, least, f"Least arcs meet {G.set_name(swap.part)} at {x}")
        return Idea(lemma, (Panel(title, "", tuple(things)), grown))


class KeepForcedArcs(Step[Lesson]):
    path = (TWO, "2")
    number, title = "2", "Keep all that this arc forces"
    remark = (
        "Theorem 9 promises this for any graph, but it needs the yes of Algorithm 1. It also says "
        "EREW, where we stay on CRCW."
    )

    def view(self) -> View:
        G, colour = self.G, self.frame["colour"]
        note = "Whenever x→y→z, there is also x→z."
        oriented = class_drawing(G, colour_classes(G, colour), oriented=self.frame["marked"])
        return View(oriented.panel(note=note), forcing_view(G, self.frame, "twins"))

    def narration(self) -> Story:
        G, classes = self.G, colour_classes(self.G, self.frame["colour"])
        c = max(classes, key=lambda c: len(c.edges))
        rest = c.arcs(G, self.frame["marked"])[1:]
        text = (
            "Each least arc brings its implication class along: "
            f"{G.arc_name(c.edges[0])} forces {fitting(map(G.arc_name, rest), 60)}."
            if rest
            else "Each least arc is alone in its implication class, and is kept."
        )
        return Story(f"{text} Now every edge has a direction.", ("marked", "class"))

    def reason(self) -> Reason:
        return Reason(
            "Whole classes are kept, so x→y→z always has an edge x–z: without it, x→y would force "
            "z→y. That edge runs x→z, since no triangle is a cycle.",
            "Every arc has a processor, which only asks whether it has the label of its colour's "
            "least arc.",
            "G has this transitive orientation. It remains to count them all.",
        )

    def idea(self) -> Idea:
        G = self.G
        lemma = (
            "Could a triangle be a cycle? With three colours it copies their least arcs, as a swap "
            "of corners keeps directions. With fewer it has x→y→z of one class, and then x→z too: "
            "else forcing would keep x adjacent to both ends of every arc of the class, even x→y."
        )
        if not (swap := find_swap(G, colour_classes(G, self.frame["colour"]))):
            return Idea(lemma)
        p, q, r = corners = sorted(swap[:3])

        def triangle(title: str, vertices: list[int]) -> Panel:
            at = dict(zip(corners, vertices, strict=True))
            arcs = ((at[u], at[v]) for u, v in ((p, q), (q, r), (p, r)))
            looks = ((u, v, colour_style(G, swap.colours, u, v, True)) for u, v in arcs)
            return among(G, title.format(G.walk(vertices, ", ")), vertices, *looks)

        copy = [swap.w if v == swap.x else v for v in corners]
        return Idea(
            lemma, (triangle("Least arcs: the order {}", corners), triangle("{} copies it", copy))
        )

    @asks("orientation")
    def incoming_arcs(self) -> Question | None:
        """Ask about the vertex with the most arcs that come in from later vertices."""
        G, marked, first = self.G, self.frame["marked"], self.frame["first_arc"]
        backwards = [y for a, (x, y) in enumerate(G.arcs) if marked[a] and x > y]
        if not backwards:
            return None
        v = int(np.bincount(backwards).argmax())
        neighbours = np.flatnonzero(G.graph.adjacent[v]).tolist()

        def why(u: int) -> str:
            a = G.arc[u, v] if marked[G.arc[u, v]] else G.arc[v, u]
            if first[a] == a:
                return f"{G.arc_name(a)} is the least arc of its colour."
            return f"The least arc {G.arc_name(first[a])} forces {G.arc_name(a)}."

        around = vertex_choices(G, neighbours)
        return Question(
            f"From which neighbours will an arc point to {G.labels[v]}?",
            "Each colour follows its least arc. Edges that meet outside a triangle both point to "
            "their common end, or both away.",
            around.labels,
            (around.answer([u for u in neighbours if marked[G.arc[u, v]]], why, why),),
            self.lesson.outline.find(FindLeastArcs.path),
        )


ORIENTATION = Procedure(
    TWO,
    "Direct every edge transitively",
    bounds.TWO,
    (FindLeastArcs.line(), KeepForcedArcs.line()),
    "One orientation",
)
