"""The lesson on chordal comparability graphs."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations
from math import comb
from typing import ClassVar

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import draw_example
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene.model import CANVAS, Edge, Panel, Style, Verdict
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Ending, GraphClass, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from ...words import counted
from . import bounds, terms
from .arcs import Pair, along, forward, in_order, join, mark_fault, whole_order, with_arcs
from .cast import Cast, arcs_along, joined, open_path, two_arcs
from .checking import with_paths_and_triangles
from .counting import COST_BY_DEGREE, CountArcs
from .partition import NEIGHBOUR, Pivoting
from .rows import Box, Shelf, classes_of, shelves_view
from .steps import SequentialStep
from .transitivity import NO_ORIENTATION, TRANSITIVITY, TRIANGLE, CheckTransitivity, describe_counts
from .witnesses import RecognitionLesson

VISITED = Style("blue", 0.2, 2, meaning="visited")
GOING = Style("ink", 1, 2, meaning="removed now")
TO_LATER = Style("orange", width=3, meaning="to a later neighbour")
CLIQUE = Style("green", width=3.4, meaning="edge among them")
LEFT_CLIQUE = Style("green", 0.08, 1.6, meaning="the clique that it leaves")
MOST_CLIQUES = 4  # with more, the picture of the triangles shows only their numbers


def _left_by(G: DrawnGraph, place: Values, v: int) -> list[int]:
    """List the neighbours that remain when v is removed, which the search visited before v."""
    later: list[int] = np.flatnonzero(G.graph.adjacent[v] & (place < place[v])).tolist()
    return later


class Search(SequentialStep):
    """One visit of the lexicographic breadth-first search."""

    path = ("search",)
    title = "Search: visit the next vertex, and pivot on it"
    stand_in = bounds.LEXICOGRAPHIC

    def view(self) -> View:
        G, frame = self.G, self.frame
        v, place = frame.about["vertex"], frame["place"]
        pivoting = Pivoting(G, frame, is_afresh=place[v] == 0)
        styles = {
            **pivoting.styles,
            **dict.fromkeys(frame["row"][: place[v]].tolist(), VISITED),
        }
        main = Drawing(G, EDGE, styles).panel() if G.is_drawn else plain_graph(G)
        return View(main, pivoting.panel("The row of the search", styles))

    def narration(self) -> Story:
        G, v, place = self.G, self.frame.about["vertex"], self.frame["place"]
        visits, arrays = f"The search visits {G.labels[v]}.", ("row", "class")
        if not (ahead := Pivoting(G, self.frame).after[place[v] + 1 :]):
            return Story(f"{visits} It is the last, and will be the first to be removed.", arrays)
        moved = np.flatnonzero(G.graph.adjacent[v] & (place > place[v])).tolist()
        what = (
            f"Within each class, its neighbours come first: {G.vertices(moved)}."
            if moved
            else "It has no neighbour that is still to visit, so the row stays as it is."
        )
        return Story(f"{visits} {what} Next is {G.labels[ahead[0][0]]}.", arrays)

    def reason(self) -> Reason:
        G, v, place = self.G, self.frame.about["vertex"], self.frame["place"]
        name, earlier = G.labels[v], sorted(_left_by(G, place, v), key=place.__getitem__)
        return Reason(
            f"{name} got to the front by seeing {G.vertices(earlier, 3)}; the earliest visits "
            "count most. On a chordal graph, this rule makes each vertex's visited neighbours a "
            "clique."
            if earlier
            else "No waiting vertex has a visited neighbour, so any may come next. The visits, "
            "read backwards, will be the order in which vertices are removed.",
            "Each vertex is the pivot just once, and pays for its own edges: O(n + m) in all.",
        )

    def idea(self) -> Idea | None:
        if not self.frame.opens_phase:
            return None
        G = self.G
        matrix, found = joined(G, False), dict[bool, list[int]]()
        for x, z in combinations(range(G.n if G.n <= 16 else 0), 2):
            common = np.flatnonzero(matrix[x] & matrix[z]).tolist()
            if path := open_path(matrix, common, [x]):
                found.setdefault(bool(matrix[x, z]), [path[0], x, path[2], z])
        places, cycle = "w:20,48* x:110,10 y:200,48 z:110,86", "w-x x-y y-z z-w"
        return Idea(
            "Remove the vertices one by one, each when its remaining neighbours are a clique. That "
            "works just if every cycle of four or more has a chord, for the first vertex to leave "
            "a cycle has two neighbours on it.",
            (
                Cast(G, "wxyz", found.get(True)).draw(
                    "to go first, {w} needs the chord {x}–{z}", places, f"{cycle} x=z"
                ),
                Cast(G, "wxyz", found.get(False)).draw(
                    "no chord, none can go", places, cycle, "alert"
                ),
            ),
        )

    @asks("front class")
    def ask_front_class(self) -> Question | None:
        G, frame, v = self.G, self.frame, self.frame.about["vertex"]
        k = int(frame["place"][v]) + 1
        waiting = classes_of(frame["row"], frame["place"], frame["class"])[k:]
        if k == 1 or len(waiting) < 2:
            return None
        visited = frame["row"][:k].tolist()

        def reason(u: int) -> str:
            seen = G.vertices(x for x in visited if G.graph.adjacent[u, x])
            return f"Of the visited vertices, {G.labels[u]} sees {seen}."

        candidates = vertex_choices(G, sorted(frame["row"][k:].tolist()))
        return Question(
            f"The search visits {G.labels[v]}. Which of the waiting vertices then form the first "
            "class?",
            "The classes keep their order. Within each, the pivot's neighbours split off to the "
            "front.",
            candidates.labels,
            (candidates.answer(waiting[0], reason, reason),),
            None,
        )


class Eliminate(SequentialStep):
    path = ("eliminate",)
    title = "Backwards: are each vertex's remaining neighbours a clique?"

    def view(self) -> View:
        G, frame = self.G, self.frame
        v, place = frame.about["vertex"], frame["place"]
        later, fault = _left_by(G, place, v), frame.about["fault"]
        arcs = dict.fromkeys(((v, u) for u in later), TO_LATER)
        among = combinations(sorted(later, key=lambda u: -place[u]), 2) if G.is_drawn else ()
        arcs.update({pair: CLIQUE for pair in among if pair in G.arc})
        drawing = Drawing(
            G,
            EDGE,
            {**dict.fromkeys(later, NEIGHBOUR), v: GOING},
            absent=set(frame["row"][place[v] + 1 :].tolist()),
        )
        for pair, style in arcs.items():
            join(drawing, pair, style)
        if fault:
            mark_fault(drawing, fault[1:])
        return View(drawing.panel(), self._order_of_removal(arcs))

    def narration(self) -> Story:
        G, frame = self.G, self.frame
        later = _left_by(G, frame["place"], frame.about["vertex"])
        v = G.labels[frame.about["vertex"]]
        if len(later) > 1:
            first = max(later, key=frame["place"].__getitem__)
            text = (
                f"Vertex {v} goes, and leaves its neighbours {G.vertices(later)}. Of these, "
                f"{G.labels[first]} will go next, and it sees "
                f"{G.vertices(u for u in later if u != first)}."
            ) + " Its own turn tests the rest." * (len(later) > 2)
        else:
            left = f"only its neighbour {G.vertices(later)}" if later else "no neighbour"
            text = f"Vertex {v} goes, and leaves {left}, so there is no pair to test."
        return Story(text, ("row", "place"))

    def reason(self) -> Reason:
        G, v, place = self.G, self.frame.about["vertex"], self.frame["place"]
        name, earlier = G.labels[v], sorted(_left_by(G, place, v), key=place.__getitem__)
        if self.frame.about["fault"]:
            why = (
                "On a chordal graph, the search leaves each vertex a clique of remaining "
                "neighbours. So G has a cycle of four or more vertices with no chord."
            )
        elif place[v] == 0:
            why = (
                "On any cycle of four or more, some vertex goes first. Its two neighbours on the "
                "cycle remain, so they are adjacent: a chord."
            )
        elif len(earlier) > 1:
            why = (
                f"A remaining cycle through {name} uses two of {G.set_name(earlier)}. If these are "
                f"a clique, a longer cycle than a triangle has a chord, and {name} can go."
            )
        else:
            why = (
                f"A cycle through {name} needs two neighbours, so no remaining cycle is lost with "
                "it."
            )
        return Reason(
            why,
            "One neighbour is compared with the rest, not all pairs of them: O(n + m) in all.",
            "G is chordal: each vertex leaves a clique of neighbours." * (not self.frame.result),
        )

    def ending(self, verdict: Verdict) -> Ending:
        G, frame = self.G, self.frame
        if frame.about["fault"]:
            v, *pair = frame.about["fault"]
            text = (
                f"{G.vertices(pair)} are remaining neighbours of {G.labels[v]}, but are "
                "not adjacent."
            )
            return Ending(self.view(), Story(text, ("row",)), verdict)
        arcs = dict.fromkeys(forward(G, -frame["place"], False), TO_LATER._replace(width=2))
        text = (
            f"In the order {G.walk(frame['row'][::-1], ', ')}, each vertex's later neighbours "
            "are a clique. The orientation on the left is transitive."
        )
        view = View(whole_order(G, frame["order"], False)[0], self._order_of_removal(arcs))
        return Ending(view, Story(text, ("row", "order")), verdict)

    def _order_of_removal(self, arcs: Mapping[Pair, Style]) -> Panel:
        panel = in_order(self.G, self.frame["row"][::-1], arcs, False)
        return replace(panel, title="The order of removal", note="")


class CountPaths(CountArcs):
    def reason(self) -> Reason:
        return Reason(
            "Any arc into a vertex and any arc out of it make a path. So its two counts, "
            "multiplied, give the paths that have it in the middle.",
            COST_BY_DEGREE,
        )

    def idea(self) -> Idea:
        arcs = arcs_along(self.G, self.frame["position"], False)
        good, bad = (Cast(self.G, "xyz", two_arcs(arcs, shortcut)) for shortcut in (True, False))
        return Idea(
            "A triangle holds just one path of two arcs, and its third side is that path's "
            "shortcut. So the order is transitive just if there are as many triangles as paths.",
            (
                good.draw("{x}→{y}→{z}: a path, a triangle", TRIANGLE, "x>y y>z x»z"),
                bad.draw("{x}→{y}→{z}: a path, no triangle", TRIANGLE, "x»y y»z", "alert"),
            ),
        )


class CountTriangles(SequentialStep):
    """The test of transitivity on a graph that is known to be chordal. It ends the run."""

    path = ("triangles",)
    title = "Are there as many triangles as paths x→y→z?"

    def view(self) -> View:
        G, frame = self.G, self.frame
        drawing = with_arcs(G, along(G, frame["position"], False))
        drawing.badges = {v: f"{frame['pred'][v]}×{frame['succ'][v]}" for v in range(G.n)}
        return View(
            drawing.panel(
                note="Beside each vertex: the paths through it, as arcs in × arcs out.",
                explains_badges=True,
            ),
            with_paths_and_triangles(self._triangles(), frame),
        )

    def _triangles(self) -> Panel:
        """Draw the cliques that the vertices leave if they are few, or else just the counts."""
        G, place, title = self.G, self.frame["place"], "The triangles, by the first vertex to go"
        left = {v: int(self.frame["left"][v]) for v in self.frame["row"][::-1].tolist()}
        firsts = [v for v, k in left.items() if k > 1]
        if not 0 < len(firsts) <= MOST_CLIQUES:
            boxes = [Box([v], None, str(comb(k, 2))) for v, k in left.items()]
            note = "The order of removal, with each vertex's triangles."
            return shelves_view(G, title, note, [Shelf("", boxes)])
        shelves = [
            Shelf(
                f"{G.labels[v]} leaves {left[v]}: {counted(comb(left[v], 2), 'triangle')}",
                [Box([v], None, ""), Box(_left_by(G, place, v), LEFT_CLIQUE, "")],
            )
            for v in firsts
        ]
        return shelves_view(G, title, "No other vertex leaves two neighbours.", shelves)

    def narration(self) -> Story:
        passed = describe_counts(self.frame)
        return Story(f"{passed} So the orientation is transitive.", ("pred", "succ", "left"))

    def reason(self) -> Reason:
        return Reason(
            NO_ORIENTATION
            if self.frame.about["fault"]
            else "Any two neighbours that a vertex leaves are adjacent, so k of them give k(k − "
            "1)/2 triangles. Each triangle is counted once, at its first vertex to go.",
            "Nothing is listed, since both numbers follow from counting neighbours: O(n + m).",
        )

    def ending(self, verdict: Verdict) -> Ending:
        if self.frame.about["fault"]:
            return CheckTransitivity(self.lesson, self.frame).ending(verdict)
        return super().ending(verdict)


CHORDALITY = Procedure(
    "Chordality", "Find an order of removal", bounds.CHORDALITY, (Search.line(), Eliminate.line())
)
TRIANGLES = Procedure(
    "Transitivity",
    "Test the order by counting",
    bounds.CHORDALITY,
    (CountPaths.line(), CountTriangles.line()),
)


class ChordalLesson(RecognitionLesson):
    algorithm = "chordal-comparability"
    shapes, noun = "", "a chordal comparability graph"
    families = ("threshold", "path")
    classes = (
        GraphClass("Chordal comparability", "Comparability, with a chord in every long cycle"),
    )
    problem = (
        "Decide whether a graph has a transitive orientation and no long cycle without a chord. "
        "An order of elimination proves the second half."
    )
    title = "Chordal comparability graphs"
    question = (
        "Can its edges be directed transitively, and does every cycle of four or more vertices "
        "have a chord?"
    )
    obvious = (
        "Go through the cycles, and look for a chord in each. A graph can have exponentially many "
        "cycles."
    )
    plan = "Split a row of the vertices: first to direct the edges, and then to test all cycles."
    terms = (*terms.ORIENTING, *terms.CHORDS, terms.HOLE, terms.FORCING_CHAIN)
    watch: ClassVar = {
        "timetable": "Watch one way of splitting a row answer both questions.",
        "house": "A comparability graph, but its square has no chord.",
        "net": "Chordal, but no comparability graph.",
    }

    @classmethod
    def make_outline(cls) -> Outline:
        rule = cls.rule
        own = (CHORDALITY, TRIANGLES) if rule.is_linear else (TRANSITIVITY, CHORDALITY)
        procedures = (*rule.preparing(), rule.orienting(False), *own)
        return rule.outline(procedures, bounds.chordal(is_tested=not rule.is_linear))

    def example(self) -> Panel:
        things = (
            *draw_example(
                "a:140,70 b:290,70 c:290,220 d:140,220", "a-b b-c c-d d-a", full_size=True
            ).things,
            Edge("xa", "xc", Style("green", width=4, meaning="chord")),
            caption(
                "rule",
                CANVAS[0] / 2,
                275,
                "The edge a–c is a chord of the cycle a–b–c–d.",
                "ink",
                14,
            ),
        )
        return Panel("A cycle with a chord", "An example, not a part of G.", things)
