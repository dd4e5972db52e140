"""Connected components, without concurrent writes and with them."""

from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import INFINITY, NONE
from algorithms.pram.memory import Values

from ...pictures.graph_view import Drawing, EdgeStyle, plain_graph
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.pointers import POINTER
from ...pictures.openings import sketch
from ...scene.model import Edge, Hint, Panel, Style, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import Ending, Frame, Story, View
from ...teaching.outline import Line
from ...words import agree, counted, listing
from . import bounds
from .base import PrimitiveLesson, outline_of, step_of
from .forests import forest_view, name_edges, pointers_or_self, roots_of, tree_styles
from .reasons.connectivity import HookingReasons, ShiloachVishkinReasons

BETWEEN = Style("muted", width=1.6, dashed=True, meaning="edge between two trees")
WITHIN = Style("muted", width=1.6)
HOOKED = Style("ink", width=3.4, meaning="edge of the spanning forest")
COMPONENT = Style("green", 0.06, 1.4, meaning="a component")
STAR = Style("muted", 0.06, 1.2, meaning="a star: no pointer can jump")
STAGNANT = Style("purple", 0.06, 1.4, dashed=True, meaning="unchanged in this iteration")
OFFERED = Style("orange", width=3.4, meaning="offer that won")

EXAMPLE = Panel(
    "Trees of pointers",
    "An example, not a part of G.",
    (
        *sketch({"a": (100, 50), "b": (100, 125), "c": (55, 200), "d": (145, 200)}, ""),
        *sketch({"a.": (310, 90), "b.": (240, 180), "c.": (310, 180), "d.": (380, 180)}, ""),
        *(Edge(f"x{u}", f"x{v}", POINTER, True) for u, v in zip("bcd", "abb", strict=True)),
        *(Edge(f"x{u}.", "xa.", POINTER, True) for u in "bcd"),
        caption("tree", 100, 255, "a tree with the root a", "ink", 15),
        caption("star", 310, 255, "after a jump: a star", "ink", 15),
    ),
)


class ComponentsLesson(PrimitiveLesson):
    samples = ("islands", "triangle-and-edge", "p6")
    watch: ClassVar = {
        "triangle-and-edge": "Two small components, which one hooking finishes.",
        "p6": "A path hooks into one deep tree, which the jumps must flatten.",
    }
    labels: ClassVar[str]  # the array of pointers

    @cached_property
    def history(self) -> list[tuple[object, Values]]:
        """For each round, its innermost loop step and the pointers before it."""
        depth = max(len(line.path) for line in self.outline.lines)
        return [
            (s.stack[:depth][-1].serial, pointers_or_self(Frame(s, (), False).before(self.labels)))
            for s in self.lookahead.rounds()
        ]

    def task(self) -> str:
        return (
            "Which vertices are connected by paths? All those of one such component are to end up "
            "pointing at the same vertex."
        )

    def pointers(self, frame: Frame) -> tuple[Values, list[int]]:
        """The pointers, and the vertices whose pointer this step has changed so far."""
        now = pointers_or_self(frame[self.labels])
        call = self.history[max(frame.snapshot.round - 1, 0)][0]
        before = next(pointers for other, pointers in self.history if other == call)
        return now, np.flatnonzero(now != before).tolist()

    def drawing(self, frame: Frame) -> Drawing:
        G, pointers = self.G, self.pointers(frame)[0]
        drawing, roots = Drawing(G, WITHIN, tree_styles(pointers)), roots_of(pointers)
        drawing.hints = {v: Hint(source=f"v{root}") for v, root in enumerate(roots)}
        for a, (u, v) in enumerate(G.arcs):
            if u < v and roots[u] != roots[v]:
                drawing.arcs[a] = EdgeStyle(BETWEEN, arrow=False)
        return drawing

    def view(self, frame: Frame) -> View:
        title = "The trees of pointers"
        if not frame.path:
            return View(plain_graph(self.G), EXAMPLE)
        forest = forest_view(self.G, title, *self.pointers(frame), self.boxes(frame))
        drawing, trees = self.drawing(frame), f"{counted(self.trees(frame), 'tree')} so far."
        seen = "Beside each vertex: the least other label that it sees."
        main = drawing.panel(note=seen if drawing.badges else trees)
        return View(main, forest, shows_primitive=step_of(frame) == "jump")

    def boxes(self, frame: Frame) -> dict[int, Style]:
        """For the trees that a step singles out, by their roots."""
        return {}

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        view, story, verdict, _ = super().ending(frame, result)
        pointers = self.pointers(frame)[0]
        boxes = dict.fromkeys(roots_of(pointers), COMPONENT)
        side = forest_view(self.G, view.side.title, pointers, (), boxes)
        return Ending(View(replace(view.main, note=f"{verdict.text}."), side), story, verdict)

    def trees(self, frame: Frame) -> int:
        return len(set(roots_of(self.pointers(frame)[0])))

    def moves(self, frame: Frame) -> str:
        """Such as "3→0 and 4→1", or nothing."""
        pointers, new = self.pointers(frame)
        return listing((self.G.walk((v, pointers[v])) for v in new), 3) if new else ""

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        found = result["components"]
        largest = self.G.set_name(map(self.G.graph.vertex, max(found, key=len)))
        text = (
            "No edge joins two trees, and every tree is a star. "
            f"{agree(len(found), 'The only', 'A largest')} component is {largest}."
        )
        return Story(text, (self.labels,)), Verdict(True, counted(len(found), "component"))


class HookAndJumpLesson(ComponentsLesson, HookingReasons):
    algorithm = step = "components"
    title = "Components by hooking"
    paper = "Hirschberg, Chandra and Sarwate, Computing connected components on parallel computers"
    problem = (
        "Give all vertices of a connected component the same label, without concurrent writes. "
        "Every unfinished tree hooks onto a neighbour, so each iteration at least halves them."
    )
    labels = "label"
    loaded = ("neighbours",)
    purposes: ClassVar = {"label": ArrayPurpose("label", "Making every tree a star")}
    outline = outline_of(
        "HOOK AND JUMP",
        "Label each vertex with the least of its component",
        bounds.HOOKING,
        Line("1", "Each vertex is a tree", (step, "start")),
        Line("2", "Repeat:"),
        Line(
            "",
            "Each vertex finds the least other label next to it; stop if none does",
            (step, "look"),
            1,
            "δ is the largest degree: the table of neighbours has nδ cells.",
        ),
        Line(
            "",
            "Each root hooks onto the least label that its tree found",
            (step, "hook"),
            1,
            "The paper takes these minima from an n × n table, with no sort.",
            bounds.BITONIC,
        ),
        Line("", "Jump until every tree is a star", (step, "jump"), 1),
    )

    def drawing(self, frame: Frame) -> Drawing:
        drawing = super().drawing(frame)
        if step_of(frame) == "look" and frame.ends_step:
            offers = enumerate(frame["offer"].tolist())
            drawing.badges = {v: f"→{self.G.labels[w]}" for v, w in offers if w != INFINITY}
        return drawing

    def story(self, frame: Frame) -> Story:
        names, moves = self.G.labels, self.moves(frame)
        match step_of(frame):
            case "start":
                text = "Every vertex points at itself, as the root of a tree of its own."
            case "look":
                seers = np.flatnonzero(frame["offer"] != INFINITY)
                v = seers[-1]
                text = (
                    f"{counted(len(seers), 'vertex')} have a neighbour in another tree. The least "
                    f"label that {names[v]} sees is {names[frame['offer'][v]]}."
                )
                return Story(text, ("label", "offer"))
            case "hook":
                text = f"The roots hook: {moves}. That leaves {counted(self.trees(frame), 'tree')}."
            case _:
                text = (
                    f"Pointer jumping makes every tree a star: {moves}."
                    if moves
                    else "Every tree was a star already, so no pointer moves."
                )
        return Story(text, ("label",))


class ShiloachVishkinLesson(ComponentsLesson, ShiloachVishkinReasons):
    algorithm = step = "shiloach-vishkin"
    title = "Shiloach–Vishkin components"
    paper = "Shiloach and Vishkin, An O(log n) parallel connectivity algorithm"
    problem = (
        "Find the connected components and a spanning forest in O(log n) rounds. Many edges may "
        "write to one root and any of them may win, so an iteration needs no sort and no minimum."
    )
    labels = "D"
    loaded = ("edges",)
    outline = outline_of(
        "SHILOACH–VISHKIN",
        "Find the components, and a spanning forest",
        bounds.SHILOACH_VISHKIN,
        Line("1", "Each vertex is a tree", (step, "start")),
        Line("2", "Repeat until nothing changes:"),
        Line("", "Each pointer jumps to its target's target", (step, "iteration", "short-cut"), 1),
        Line(
            "",
            "Roots hook onto a smaller label next to their tree",
            (step, "iteration", "hook-smaller"),
            1,
        ),
        Line(
            "",
            "Trees that have not changed hook onto any neighbour",
            (step, "iteration", "hook-stagnant"),
            1,
        ),
        Line("", "Each pointer jumps once more", (step, "iteration", "short-cut-again"), 1),
    )

    def set_up(self) -> None:
        super().set_up()
        self.arcs = name_edges(self.G)

    def drawing(self, frame: Frame) -> Drawing:
        drawing = super().drawing(frame)
        for name, style in (("hooked_by", HOOKED), ("winner", OFFERED)):
            if (edges := frame.get(name)) is not None:
                drawing.arcs.update(
                    {self.arcs[e]: EdgeStyle(style, arrow=False) for e in edges if e != NONE}
                )
        return drawing

    def boxes(self, frame: Frame) -> dict[int, Style]:
        (pointers, new), step = self.pointers(frame), step_of(frame)
        roots = set(roots_of(pointers))
        if step == "hook-stagnant":
            return {r: STAGNANT for r in roots if frame["changed"][r] < frame.iteration}
        return dict.fromkeys(roots, STAR) if step.startswith("short-cut") and not new else {}

    def story(self, frame: Frame) -> Story:
        moves, left = self.moves(frame), f"That leaves {counted(self.trees(frame), 'tree')}."
        match step_of(frame), bool(moves):
            case "start", _:
                text = "Every vertex points at itself, as the root of a tree of its own."
            case "hook-smaller", True:
                text = f"Roots with an edge to a smaller label hook onto one: {moves}. {left}"
            case "hook-smaller", False:
                text = "No root is offered a smaller label, so none hooks."
            case "hook-stagnant", True:
                text = f"Trees that have not changed hook onto any neighbour: {moves}. {left}"
            case "hook-stagnant", False:
                text = "No tree that is unchanged in this iteration has a neighbour to hook onto."
            case _, True:
                text = f"Each pointer jumps once, which makes the trees flatter: {moves}."
            case _:
                text = "Every tree is a star, so the jump moves no pointer."
        return Story(
            f"Iteration {frame.iteration}. " * bool(frame.iteration) + text, ("D", "hooked_by")
        )
