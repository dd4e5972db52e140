"""The Euler tour: the arcs around the tree, and the same arcs as a list."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.standalone.arrays import NODE
from algorithms.primitives.standalone.graphs import TOUR_ARC, root_last

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import STRESSED
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING
from ...pictures.machine import cells
from ...scene.layout import Tile, flowed
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.scene import Term
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.asking import Candidates
from ...teaching.bounds import StandIn
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import LastStep, PrimitiveLesson, PrimitiveStep, one_of, outline_of, with_steps
from .charts import skyline
from .glossary import ARC, CREW, JUMPING, PREFIX_SUM, PREORDER, WORK
from .trees import tidy

MOST_DRAWN = 16  # vertices whose arcs are drawn and listed one by one
ROOT = Style("ink", 0.14, 3, meaning="root")
ALONG = Style("blue", width=1.8, meaning="arc of the tour")
DOWN = Style("orange", 0.2, 2.2, meaning="arc that leads down")
UP = Style("blue", 0.08, 1.4, dashed=True, meaning="arc that leads up")
MOST_IN_A_ROW = 17  # vertices of the unrolled tour
# How far the algorithm has got. The pictures show more with each of these.
GIVEN, LISTED, THREADED, RANKED, COUNTED, NUMBERED = range(6)


def _vertex(G: DrawnGraph, node: int, id: str, x: float, y: float, style: Style = VERTEX) -> Node:
    return G.vertex(int(cells.refs(G, NODE, node)[0][1:]), (x, y), style, 23, id)


class TourStep(PrimitiveStep["TourLesson"]):
    goal: ClassVar[int]  # how far the algorithm has got at the step's end

    def view(self) -> View:
        return self.lesson.view(self.frame, self.goal)

    def arc_name(self, a: int) -> str:
        return self.G.arc_name(self.lesson.arcs[a])

    @property
    def root(self) -> str:
        return self.G.labels[self.lesson.vertex[-1]]


class SortArcs(TourStep):
    path = ("euler-tour", "lists")
    number = "1"
    title = "Sort the arcs into a list for each vertex"
    stand_in: ClassVar[StandIn | None] = bounds.BITONIC
    goal = LISTED

    def narration(self) -> Story:
        leaving = self.G.arc_list(
            self.lesson.arcs[a] for a in np.flatnonzero(self.frame["tails"] == self.n - 1)
        )
        return Story(
            "The sort brings together the arcs that leave each vertex. The list of "
            f"{self.root} has {leaving}.",
            ("around", "list_start"),
        )

    def reason(self) -> Reason:
        return Reason(
            "At each vertex, the tour must know which edge to leave by next. Any order of a "
            "vertex's arcs will do, as long as they stand together.",
            "A sorting network compares all arcs in pairs at once, in O(log² n) rounds; each later "
            "step needs only O(log n).",
        )


class ThreadTour(TourStep):
    path = ("euler-tour", "thread")
    number = "2"
    title = "After u→v comes the arc that follows v→u in v's list"
    goal = THREADED

    def narration(self) -> Story:
        a = int(np.flatnonzero(self.frame["successor"] != NONE)[0])
        text = (
            f"Each arc finds the next by itself: after {self.arc_name(a)} comes "
            f"{self.arc_name(self.frame['successor'][a])}. Together they make one walk around the "
            f"tree, which is cut at {self.root}."
        )
        return Story(text, ("successor",))

    def reason(self) -> Reason:
        return Reason(
            "A tree has no cycle, so a walk can leave a branch only by the edge that it came in "
            "by. Always taking the next edge, it therefore uses every arc exactly once.",
            "No arc waits for the walk to reach it: each looks into just one list, which CREW lets "
            "them share.",
        )

    def idea(self) -> Idea:
        """Draw the arcs into one vertex, each with its successor."""
        lemma = (
            "Come into a vertex along one edge, and leave along the next edge of its list; after "
            "the last, take the first. This rule needs only that one vertex, yet it makes a single "
            "walk around the whole tree."
        )
        tails, successor = self.frame["tails"], self.frame["successor"]
        degrees = np.bincount(tails)[:-1]  # the tour is cut at the root
        v = int(np.where(degrees <= 3, degrees, 0).argmax())
        if degrees[v] > 3:
            return Idea(lemma)
        leaving, drawings = np.flatnonzero(tails == v).tolist(), []
        places = dict(zip(leaving, ((70, 0), (0, 100), (140, 100)), strict=False))
        for k, a in enumerate(leaving):
            things: list[Thing] = [_vertex(self.G, v, "v", 70, 58)]
            for b, at in places.items():
                things.append(_vertex(self.G, tails[b ^ 1], f"w{b}", *at))
                things += [Edge("v", f"w{b}", EDGE)] * (b not in (a, successor[a ^ 1]))
            style, bend = Style(series(k), width=3), 10 * (len(leaving) == 1)
            things.append(Edge(f"w{a}", "v", style, True, bend=bend))
            things.append(Edge("v", f"w{successor[a ^ 1]}", style, True, bend=bend))
            came, goes = (cells.label(self.G, NODE, tails[b ^ 1]) for b in (a, successor[a ^ 1]))
            drawings.append(Panel(f"In from {came}, out to {goes}", "", tuple(things)))
        return Idea(lemma, tuple(drawings))

    @asks("next arc")
    def which_arc_follows(self) -> Question | None:
        G, tails, successor = self.G, self.frame["tails"].tolist(), self.frame["successor"]
        if G.n > MOST_DRAWN:
            return None
        arcs = [int(cells.refs(G, TOUR_ARC, a)[0][1:]) for a in range(len(tails))]
        going_on = (a for a in range(len(tails)) if successor[a] != NONE)
        a = max(going_on, key=lambda a: tails.count(tails[a ^ 1]))
        leaving = [arcs[b] for b in self.frame["around"] if tails[b] == tails[a ^ 1]]
        back, onward = G.arc_name(arcs[a ^ 1]), G.arc_name(arcs[successor[a]])
        return one_of(
            f"Which arc will follow {G.arc_name(arcs[a])} in the tour?",
            "Find the reverse arc in its list, and take the next one; after the last, the first.",
            Candidates("a", {b: G.arc_name(b) for b in leaving}),
            arcs[successor[a]],
            f"The reverse is {back}, and going round its list, {onward} is next.",
            lambda b: (
                "That is the reverse arc itself. The tour takes the next one in the list."
                if b == arcs[a ^ 1]
                else f"It is not the next arc after the reverse, {back}, in the list."
            ),
        )


class RankArcs(TourStep):
    path = ("euler-tour", "list-ranking")
    number = "3"
    title = "Count the arcs that follow each arc"
    goal = RANKED
    ranked_by = "Pointer jumping"

    def narration(self) -> Story:
        to_go, first = self.frame["to_go"], int(self.frame["to_go"].argmax())
        text = (
            f"{self.ranked_by} has told each arc how many follow it. The tour starts with "
            f"{self.arc_name(first)}, which has {to_go[first]} to go."
        )
        return Story(text, ("successor", "to_go"))

    def reason(self) -> Reason:
        return Reason(
            "So far an arc knew only the next one. With these counts, any two arcs can tell which "
            "comes first, as if a depth-first search had been run.",
            "All arcs jump at once and their links double in length, so it takes log n rounds at "
            "any depth of the tree.",
        )


class CountDescents(TourStep):
    path = ("euler-tour", "descents")
    number = "4"
    title = "An arc leads down if it comes before its reverse; count these along the tour"
    goal = COUNTED

    def narration(self) -> Story:
        first = int(self.frame["to_go"].argmax())
        text = (
            f"{self.arc_name(first)} comes before {self.arc_name(first ^ 1)}, so it leads down. "
            "Prefix sums count the arcs down before each arc."
        )
        return Story(text, ("descends", "descents"))

    def reason(self) -> Reason:
        return Reason(
            "The tour can come up an edge only after it has gone down. Each arc down reaches a new "
            "vertex, so counting them numbers the vertices below the root in preorder.",
            "Prefix sums count for all arcs at once, on a tree whose levels halve: about 2 log n "
            "rounds.",
        )


class NumberVertices(TourStep, LastStep["TourLesson"]):
    path = ("euler-tour", "number")
    number = "5"
    title = "Read off parent, preorder and size"
    goal = NUMBERED

    def reason(self) -> Reason:
        return Reason(
            "From the arc down to a vertex until the arc back, the tour covers just its subtree. "
            "Each vertex there accounts for two arcs, one down and one up.",
            "Each arc down needs only its own count and that of its reverse, so all finish at "
            "once.",
        )

    def idea(self) -> Idea:
        """Draw the tour unrolled, with the largest subtree in it."""
        G, frame = self.G, self.frame
        lemma = (
            "Unroll the tour, and every subtree is one unbroken stretch of it. So a question about "
            "a subtree becomes a question about a stretch of a list, however deep the tree is."
        )
        tails, to_go, v = frame["tails"], frame["to_go"], int(frame["size"].argmax())
        if len(tails) >= MOST_IN_A_ROW:
            return Idea(lemma)
        tour = np.argsort(-to_go).tolist()
        first = next(k for k, a in enumerate(tour) if tails[a ^ 1] == v)
        inside, depth = range(first, first + 2 * int(frame["size"][v])), 0
        things: list[Thing] = [_vertex(G, tails[tour[0]], "t0", 0, 0)]
        for k, a in enumerate(tour):
            depth += 1 if to_go[a] > to_go[a ^ 1] else -1
            style = STRESSED if k in inside[:-1] else VERTEX
            things.append(_vertex(G, tails[a ^ 1], f"t{k + 1}", 30 * (k + 1), 36 * depth, style))
            things.append(Edge(f"t{k}", f"t{k + 1}", STRESSED if k in inside else EDGE))
        title = f"The tour from left to right: {len(inside)} arcs for {cells.label(G, NODE, v)}"
        return Idea(lemma, (Panel(f"{title} and below", "", tuple(things)),))


class TourLesson(PrimitiveLesson):
    algorithm = step = "euler-tour"
    title = "Euler tour"
    paper = "Tarjan and Vishkin, An efficient parallel biconnectivity algorithm"
    problem = (
        "Root a tree that is given by its edges: find each vertex's parent, preorder number and "
        "subtree size. A walk around the tree is a linked list, and lists can be ranked in "
        "parallel."
    )
    samples = ("small-tree", "long-claw", "p6")
    watch: ClassVar = {
        "long-claw": "Three legs: the tour goes down and up each of them in turn.",
        "p6": "A path is as deep as a tree can be, and takes no more rounds for that.",
    }
    loaded = ("tails",)
    purposes: ClassVar = {
        "tails": ArrayPurpose(
            "the arc's tail", "Sorting the arcs by their tails, into adjacency lists"
        )
    }
    obvious = (
        "A depth-first search walks around the tree, one edge after another. Going down level by "
        "level is no cure, since a tree can be n levels deep."
    )
    plan = (
        "Let each arc find the next arc of that walk, all at once. The walk is then a linked list, "
        "which we can count along in parallel: {bound}."
    )
    terms: tuple[Term, ...] = (WORK, ARC, CREW, JUMPING, PREORDER, PREFIX_SUM)
    outline = outline_of(
        "EULER TOUR",
        "Root and number a tree",
        bounds.TOUR,
        SortArcs.line(),
        ThreadTour.line(),
        RankArcs.line(),
        CountDescents.line(),
        NumberVertices.line(),
    )

    def set_up(self) -> None:
        super().set_up()
        G, root = self.G, self.options.get("root")
        self.algorithm_options["root"] = root
        self.vertex = root_last(G.graph, root)
        G.namers[NODE] = lambda x: (G.labels[self.vertex[x]], (f"v{self.vertex[x]}",))
        G.namers[TOUR_ARC] = lambda a: (G.arc_name(self.arcs[a]), (f"a{self.arcs[a]}",))
        if self.n <= 10 and G.widest(20) <= 24:
            names = enumerate(G.graph.names)
            entries = (Entry(name, ("root", name), v == self.vertex[-1]) for v, name in names)
            self.switch = Choice("Root", tuple(entries))

    @cached_property
    def arcs(self) -> list[int]:
        """For each arc of the tour, its number in the drawn graph."""
        tails = [self.vertex[x] for x in self.lookahead.last.memory["tails"]]
        return [self.G.arc[u, tails[a ^ 1]] for a, u in enumerate(tails)]

    @cached_property
    def places(self) -> Tile:
        """The tree's layout. Children stand in the order in which the tour visits them."""
        parent = {
            self.vertex[x]: self.vertex[p]
            for x, p in enumerate(self.lookahead.last.memory["parent"])
        }
        order = [self.vertex[x] for x in np.argsort(self.lookahead.last.memory["preorder"])]
        h = self.G.diameter
        return tidy(
            self.G, parent, order, (self.G.widest(h) + 6, h + (34 if self.n <= MOST_DRAWN else 14))
        )

    def task(self) -> str:
        return (
            f"The machine has this tree's {counted(self.n - 1, 'edge')}, each as two arcs, and "
            f"the root {self.G.labels[self.vertex[-1]]}. Which end of each edge is the "
            "parent, and how large is each subtree?"
        )

    def _style(self, frame: Frame, done: int, a: int) -> Style:
        if done < COUNTED:
            return ALONG
        return DOWN if frame["to_go"][a] > frame["to_go"][a ^ 1] else UP

    def _tree(self, frame: Frame, done: int, is_ranking: bool) -> Panel:
        G, at, things = self.G, self.places.at, list[Thing]()
        for v, name in enumerate(G.graph.names):
            node = G.vertex(v, at[v], ROOT if v == self.vertex[-1] else VERTEX)
            things.append(node._replace(pick=("root", name)))
        is_toured = done >= THREADED and self.n <= MOST_DRAWN
        for a, arc in enumerate(self.arcs):
            (u, v), refs = G.arcs[arc], (f"a{arc}",)
            if is_toured:
                style, label = self._style(frame, done, a), str(frame["to_go"][a]) * is_ranking
                if done == NUMBERED:
                    label = str(frame["preorder"][frame["tails"][a ^ 1]]) if style == DOWN else ""
                things.append(Edge(f"v{u}", f"v{v}", style, True, label, 12, refs))
            elif u < v:
                things.append(Edge(f"v{u}", f"v{v}", EDGE, refs=(*refs, f"a{G.reverse[arc]}")))
        note = "Click a vertex to make it the root."
        if is_toured and is_ranking:
            note = (
                "On an arc down: the number of the vertex it reaches."
                if done == NUMBERED
                else "On each arc: how many it has counted after it."
            )
        return Panel("The tree", note, tuple(things), (self.places.width, self.places.height))

    def _list(self, frame: Frame, done: int) -> Panel:
        G, count = self.G, len(self.arcs)
        title, order = "The arcs, as given", np.arange(count)
        if done >= RANKED:
            title, order = "The arcs, along the tour", np.argsort(-frame["to_go"])
        elif done >= LISTED and (around := frame.get("around")) is not None:
            title, order = "The arcs, in a list for each vertex", around
        if done >= COUNTED and self.n > MOST_DRAWN:
            styles = [self._style(frame, done, a) for a in order.tolist()]
            return skyline(
                "The depth along the tour", np.cumsum([1 if m == DOWN else -1 for m in styles])
            )
        per_row = min(int(CANVAS[0] / (G.chip_width + 14)), 7)
        shown = order[: 5 * per_row].tolist()
        step = (min(CANVAS[0] / per_row, G.chip_width + 22), 58 if len(shown) > 3 * per_row else 76)
        things: list[Thing] = []
        for k, (x, y) in enumerate(
            flowed(len(shown), per_row, (CANVAS[0] / 2, CANVAS[1] / 2 - 8), step)
        ):
            a = shown[k]
            style = self._style(frame, done, a) if done >= COUNTED else RESTING
            if done in (LISTED, THREADED):
                style = Style(
                    series(frame["tails"][a]), 0.18, 1.6, meaning="a colour for each list"
                )
            things.append(G.chip(self.arcs[a], (x, y), style))
            if text := self._below(frame, done, a):
                things.append(caption(f"below{a}", x, y + 22, text, "accent", 12))
            if done >= RANKED and k % per_row:
                things.append(
                    Edge(f"a{self.arcs[shown[k - 1]]}", f"a{self.arcs[a]}", Style("muted"), True)
                )
        below = {
            THREADED: "the next arc",
            RANKED: "the arcs to go",
            COUNTED: "the arcs down before it",
            NUMBERED: "the size of the subtree",
        }
        note = f"Below an arc: {below[done]}. " if done in below else ""
        note += f"The first {len(shown)} of {count}." * (len(shown) < count)
        return Panel(title, note.strip(), tuple(things))

    def _below(self, frame: Frame, done: int, a: int) -> str:
        if done == THREADED:
            following = frame["successor"][a]
            return "end" if following == NONE else self.G.arc_name(self.arcs[following])
        if done == RANKED:
            return str(frame["to_go"][a])
        if done < COUNTED or self._style(frame, done, a) == UP:
            return ""
        if done == COUNTED:
            return str(frame["descents"][len(self.arcs) - 1 - frame["to_go"][a]])
        return str(frame["size"][frame["tails"][a ^ 1]])

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        labels, x = self.G.labels, int(frame["size"].argmax())
        v, size = labels[self.vertex[x]], int(frame["size"][x])
        text = (
            "Every vertex below the root has its parent, number and size. From the arc down to "
            f"{v} to the arc back, the tour has {2 * size} arcs, so the subtree of {v} has "
            f"{counted(size, 'vertex')}."
        )
        verdict = Verdict(True, f"Rooted at {labels[self.vertex[-1]]}")
        return Story(text, ("parent", "preorder", "size")), verdict

    def view(self, frame: Frame, goal: int = GIVEN) -> View:
        """Draw a round of a step that ends when the algorithm has got as far as `goal`."""
        done = goal - (not frame.ends_step)
        return View(self._tree(frame, done, is_ranking=goal >= RANKED), self._list(frame, done))


class SortArcsByCole(SortArcs):
    stand_in = None

    def reason(self) -> Reason:
        fast = (
            "In Cole's sort all levels of the merge tree work at once, so it takes O(log n) "
            "rounds, like each later step."
        )
        return super().reason()._replace(fast=fast)


class RankArcsBySplicing(RankArcs):
    ranked_by = "List ranking"

    def reason(self) -> Reason:
        fast = (
            "Many arcs at once are cut out of the tour, and later put back with their "
            "counts: O(log n) rounds and O(n) work."
        )
        return super().reason()._replace(fast=fast)


class OptimalTourLesson(TourLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = with_steps(
        TourLesson.outline.costing(bounds.OPTIMAL_TOUR), SortArcsByCole, RankArcsBySplicing
    )
    terms = tuple(term for term in TourLesson.terms if term != JUMPING)
