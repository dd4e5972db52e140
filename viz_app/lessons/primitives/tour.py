"""The Euler tour: the arcs around the tree, and the same arcs as a list."""

from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.standalone.arrays import NODE
from algorithms.primitives.standalone.graphs import TOUR_ARC, root_last

from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.picture import RESTING
from ...scene.layout import Tile, flowed
from ...scene.model import CANVAS, Choice, Edge, Entry, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...scene.theme import series
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import outline_of, step_of
from .charts import skyline
from .reasons.trees import TourReasons
from .trees import tidy

MOST_DRAWN = 16  # vertices whose arcs are drawn and listed one by one
ROOT = Style("ink", 0.14, 3, meaning="root")
ALONG = Style("blue", width=1.8, meaning="arc of the tour")
DOWN = Style("orange", 0.2, 2.2, meaning="arc that leads down")
UP = Style("blue", 0.08, 1.4, dashed=True, meaning="arc that leads up")
_STEPS = ("", "lists", "thread", "list-ranking", "descents", "number")
_, LISTED, THREADED, RANKED, COUNTED, NUMBERED = range(6)


class TourLesson(TourReasons):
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
    ranked_by = "Pointer jumping"
    purposes: ClassVar = {
        "tails": ArrayPurpose(
            "the arc's tail", "Sorting the arcs by their tails, into adjacency lists"
        )
    }
    outline = outline_of(
        "EULER TOUR",
        "Root and number a tree",
        bounds.TOUR,
        Line(
            "1",
            "Sort the arcs into a list for each vertex",
            (step, "lists"),
            stand_in=bounds.BITONIC,
        ),
        Line("2", "After u→v comes the arc that follows v→u in v's list", (step, "thread")),
        Line("3", "Count the arcs that follow each arc", (step, "list-ranking")),
        Line(
            "4",
            "An arc leads down if it comes before its reverse; count these along the tour",
            (step, "descents"),
        ),
        Line("5", "Read off parent, preorder and size", (step, "number")),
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
        """For each arc of the tour, its number on the stage."""
        tails = [self.vertex[x] for x in self.lookahead.last.memory["tails"]]
        return [self.G.arc[u, tails[a ^ 1]] for a, u in enumerate(tails)]

    @cached_property
    def places(self) -> Tile:
        """Children stand in the order of their visits, so that the tour goes around the tree."""
        parent = {
            self.vertex[x]: self.vertex[p]
            for x, p in enumerate(self.lookahead.last.memory["parent"])
        }
        order = [self.vertex[x] for x in np.argsort(self.lookahead.last.memory["preorder"])]
        h = self.G.diameter
        return tidy(
            self.G,
            parent,
            order,
            (self.G.widest(h) + 6, h + (34 if self.n <= MOST_DRAWN else 14)),
        )

    def task(self) -> str:
        return (
            f"The machine has this tree's {counted(self.n - 1, 'edge')}, each as two arcs, and "
            f"the root {self.G.labels[self.vertex[-1]]}. Which end of each edge is the "
            "parent, and how large is each subtree?"
        )

    def view(self, frame: Frame) -> View:
        done = _STEPS.index(step_of(frame)) - (not frame.ends_step)
        return View(self._tree(frame, done), self._list(frame, done))

    def _mark(self, frame: Frame, done: int, a: int) -> Style:
        if done < COUNTED:
            return ALONG
        return DOWN if frame["to_go"][a] > frame["to_go"][a ^ 1] else UP

    def _tree(self, frame: Frame, done: int) -> Panel:
        G, at, things = self.G, self.places.at, list[Thing]()
        for v, name in enumerate(G.graph.names):
            node = G.vertex(v, at[v], ROOT if v == self.vertex[-1] else VERTEX)
            things.append(node._replace(pick=("root", name)))
        is_toured = done >= THREADED and self.n <= MOST_DRAWN
        is_ranking = step_of(frame) == "list-ranking" or done >= RANKED
        for a, arc in enumerate(self.arcs):
            (u, v), refs = G.arcs[arc], (f"a{arc}",)
            if is_toured:
                style, label = self._mark(frame, done, a), str(frame["to_go"][a]) * is_ranking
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
            styles = [self._mark(frame, done, a) for a in order.tolist()]
            return skyline(
                "The depth along the tour", np.cumsum([1 if m == DOWN else -1 for m in styles])
            )
        per_row = min(int(CANVAS[0] / (G.chip_width + 14)), 7)
        shown = order[: 5 * per_row].tolist()
        step = (
            min(CANVAS[0] / per_row, G.chip_width + 22),
            58 if len(shown) > 3 * per_row else 76,
        )
        things: list[Thing] = []
        for k, (x, y) in enumerate(
            flowed(len(shown), per_row, (CANVAS[0] / 2, CANVAS[1] / 2 - 8), step)
        ):
            a = shown[k]
            style = self._mark(frame, done, a) if done >= COUNTED else RESTING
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
        if done < COUNTED or self._mark(frame, done, a) == UP:
            return ""
        if done == COUNTED:
            return str(frame["descents"][len(self.arcs) - 1 - frame["to_go"][a]])
        return str(frame["size"][frame["tails"][a ^ 1]])

    def story(self, frame: Frame) -> Story:
        def name(a: int) -> str:
            return self.G.arc_name(self.arcs[a])

        to_go, root = frame["to_go"], self.G.labels[self.vertex[-1]]
        first = int(to_go.argmax())
        match step_of(frame):
            case "lists":
                leaving = self.G.arc_list(
                    self.arcs[a] for a in np.flatnonzero(frame["tails"] == self.n - 1)
                )
                return Story(
                    "The sort brings together the arcs that leave each vertex. The list of "
                    f"{root} has {leaving}.",
                    ("around", "list_start"),
                )
            case "thread":
                a = int(np.flatnonzero(frame["successor"] != NONE)[0])
                text = (
                    f"Each arc finds the next by itself: after {name(a)} comes "
                    f"{name(frame['successor'][a])}. Together they make one walk around the tree, "
                    f"which is cut at {root}."
                )
                return Story(text, ("successor",))
            case "list-ranking":
                text = (
                    f"{self.ranked_by} has told each arc how many follow it. The tour starts with "
                    f"{name(first)}, which has {to_go[first]} to go."
                )
                return Story(text, ("successor", "to_go"))
        text = (
            f"{name(first)} comes before {name(first ^ 1)}, so it leads down. Prefix sums count "
            "the arcs down before each arc."
        )
        return Story(text, ("descends", "descents"))

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        labels, x = self.G.labels, int(frame["size"].argmax())
        v, size = labels[self.vertex[x]], int(frame["size"][x])
        text = (
            "Every vertex below the root has its parent, number and size. From the arc down to "
            f"{v} to the arc back, the tour has {2 * size} arcs, so the subtree of {v} has "
            f"{counted(size, 'vertex')}."
        )
        return Story(text, ("parent", "preorder", "size")), Verdict(
            True, f"Rooted at {labels[self.vertex[-1]]}"
        )
