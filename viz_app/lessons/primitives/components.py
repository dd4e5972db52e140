"""Connected components without concurrent writes, and what Shiloach–Vishkin shares with them."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import INFINITY
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import STRESSED, draw_example
from ...pictures.graph_view import EDGE, VERTEX, Drawing, EdgeStyle, plain_graph
from ...pictures.insets import ArrayPurpose
from ...pictures.insets.pointers import POINTER
from ...pictures.tree_view import Forest
from ...scene.model import Edge, Hint, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import vertex_choices
from ...teaching.bounds import StandIn
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import agree, counted, listing
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, outline_of, with_steps
from .forests import forest_view, pointers_or_self, roots_of, tree_styles
from .glossary import CREW, HOOK, JUMPING, LABEL, STAR, WORK

BETWEEN = Style("muted", width=1.6, dashed=True, meaning="edge between two trees")
WITHIN = Style("muted", width=1.6)
HOOKED = Style("ink", width=3.4, meaning="edge of the spanning forest")
COMPONENT = Style("green", 0.06, 1.4, meaning="a component")
EXAMPLE = Panel(
    "Trees of pointers",
    "An example, not a part of G.",
    (
        *draw_example("a:100,50 b:100,125 c:55,200 d:145,200", full_size=True).things,
        *draw_example("a.:310,90 b.:240,180 c.:310,180 d.:380,180", full_size=True).things,
        *(Edge(f"x{u}", f"x{v}", POINTER, True) for u, v in zip("bcd", "abb", strict=True)),
        *(Edge(f"x{u}.", "xa.", POINTER, True) for u in "bcd"),
        caption("tree", 100, 255, "a tree with the root a", "ink", 15),
        caption("star", 310, 255, "after a jump: a star", "ink", 15),
    ),
)
MOST_DRAWN = 7  # vertices of a tree in an idea


def pointer_tree(
    G: DrawnGraph, title: str, pointers: Values, root: int, stressed: Collection[int] = ()
) -> tuple[Panel, int]:
    """Draw one tree of pointers with its root at the left. Return the drawing and its height."""
    members = [v for v, r in enumerate(roots_of(pointers)) if r == root]
    parent = {v: int(pointers[v]) for v in members if v != root}
    tree = Forest(G, parent, [v for v in members if v not in parent.values()])
    things: list[Thing] = [
        G.vertex(v, (70 * depth, 30 * tree.column[v]), VERTEX, 23)
        for v, depth in tree.depth.items()
    ]
    things += (
        Edge(f"v{v}", f"v{p}", STRESSED if v in stressed else EDGE, True) for v, p in parent.items()
    )
    return Panel(title, "", tuple(things)), max(tree.depth.values())


def largest_drawable(pointers: Values, among: Collection[int]) -> int | None:
    """Find the root of the largest tree that can be drawn and has one of these vertices."""
    roots = roots_of(pointers)
    sizes = Counter(roots)
    fit = (roots[v] for v in among if sizes[roots[v]] <= MOST_DRAWN)
    return max(fit, key=sizes.__getitem__, default=None)


class ComponentsLesson(PrimitiveLesson):
    """A lesson that finds components by merging trees of pointers."""

    samples = ("islands", "triangle-and-edge", "p6")
    watch: ClassVar = {
        "triangle-and-edge": "Two small components, which one hooking finishes.",
        "p6": "A path hooks into one deep tree, which the jumps must flatten.",
    }
    labels: ClassVar[str]  # the array of pointers

    @cached_property
    def steps_by_round(self) -> list[tuple[object, Values]]:
        """For each round, the serial number of its step and the pointers before the round."""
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
        """Return the pointers, and the vertices whose pointer this step has changed so far."""
        now = pointers_or_self(frame[self.labels])
        call = self.steps_by_round[max(frame.snapshot.round - 1, 0)][0]
        before = next(pointers for other, pointers in self.steps_by_round if other == call)
        return now, np.flatnonzero(now != before).tolist()

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        view, story, verdict, _ = super().ending(frame, result)
        pointers = self.pointers(frame)[0]
        boxes = dict.fromkeys(roots_of(pointers), COMPONENT)
        side = forest_view(self.G, view.side.title, pointers, (), boxes)
        return Ending(View(replace(view.main, note=f"{verdict.text}."), side), story, verdict)

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        found = result["components"]
        largest = self.G.set_name(map(self.G.graph.vertex, max(found, key=len)))
        text = (
            "No edge joins two trees, and every tree is a star. "
            f"{agree(len(found), 'The only', 'A largest')} component is {largest}."
        )
        return Story(text, (self.labels,)), Verdict(True, counted(len(found), "component"))

    def view(self, frame: Frame) -> View:
        return View(plain_graph(self.G), EXAMPLE)


class ComponentsStep(PrimitiveStep[ComponentsLesson]):
    """A step that shows G beside the trees of pointers."""

    def drawing(self) -> Drawing:
        G, pointers = self.G, self.lesson.pointers(self.frame)[0]
        drawing, roots = Drawing(G, WITHIN, tree_styles(pointers)), roots_of(pointers)
        drawing.hints = {v: Hint(source=f"v{root}") for v, root in enumerate(roots)}
        for a, (u, v) in enumerate(G.arcs):
            if u < v and roots[u] != roots[v]:
                drawing.arcs[a] = EdgeStyle(BETWEEN, arrow=False)
        return drawing

    def boxes(self) -> dict[int, Style]:
        """The styles of the boxes around the trees that the step singles out, by their roots."""
        return {}

    def view(self) -> View:
        pointers, new = self.lesson.pointers(self.frame)
        forest = forest_view(self.G, "The trees of pointers", pointers, new, self.boxes())
        drawing, trees = self.drawing(), f"{counted(self.trees(), 'tree')} so far."
        seen = "Beside each vertex: the least other label that it sees."
        note = seen if drawing.badges else trees
        return View(drawing.panel(note=note, explains_badges=True), forest)

    def trees(self) -> int:
        return len(set(roots_of(self.lesson.pointers(self.frame)[0])))

    def moves(self) -> str:
        """List the pointers that the step has changed, as in "3→0 and 4→1", if there are any."""
        pointers, new = self.lesson.pointers(self.frame)
        return listing((self.G.walk((v, pointers[v])) for v in new), 3) if new else ""

    def unfinished(self, pointers: Values) -> int:
        """Count the trees that have an edge to another."""
        roots = roots_of(pointers)
        return len({roots[u] for u, v in self.G.arcs if roots[u] != roots[v]})


class StartAlone(ComponentsStep):
    path: ClassVar[tuple[str, ...]] = ("components", "start")
    number = "1"
    title = "Each vertex is a tree"

    def narration(self) -> Story:
        text = "Every vertex points at itself, as the root of a tree of its own."
        return Story(text, ("label",))

    def reason(self) -> Reason:
        return Reason(
            "The rule to keep: the vertices of a tree are connected in the graph. At first each is "
            "alone, and is its own label.",
            "Every vertex has its own processor, and all start at once.",
        )


class LookAround(ComponentsStep):
    path = ("components", "look")
    title = "Each vertex finds the least other label next to it; stop if none does"
    indent = 1
    remark = "δ is the largest degree: the table of neighbours has nδ cells."
    iteration_rounds = "log² n"  # the order of the rounds that one iteration takes

    def drawing(self) -> Drawing:
        drawing = super().drawing()
        if self.frame.ends_step:
            offers = enumerate(self.frame["offer"].tolist())
            drawing.badges = {v: f"→{self.G.labels[w]}" for v, w in offers if w != INFINITY}
        return drawing

    def narration(self) -> Story:
        names = self.G.labels
        seers = np.flatnonzero(self.frame["offer"] != INFINITY)
        v = seers[-1]
        text = (
            f"{counted(len(seers), 'vertex')} have a neighbour in another tree. The least "
            f"label that {names[v]} sees is {names[self.frame['offer'][v]]}."
        )
        return Story(text, ("label", "offer"))

    def reason(self) -> Reason:
        if self.frame.result:
            return Reason(
                "A tree is connected, and now no edge leaves it. So it is a whole component.",
                "Each iteration at least halves the unfinished trees, so log n of them do, each of "
                f"O({self.iteration_rounds}) rounds.",
            )
        return Reason(
            "An edge between two labels shows two trees that belong together. All neighbours "
            "of a vertex read its label at once, which needs CREW."
            if self.frame.iteration == 1
            else "Every tree is a star, so an edge with two labels joins two trees. Here "
            f"{self.unfinished(self.frame['label']):,} trees have such an edge, and are "
            "unfinished.",
            "Each end of each edge has a processor, and a vertex's candidates halve in each "
            "round until the least is left.",
        )


class HookRoots(ComponentsStep):
    path = ("components", "hook")
    title = "Each root hooks onto the least label that its tree found"
    indent = 1
    remark = "The paper takes these minima from an n × n table, with no sort."
    stand_in: ClassVar[StandIn | None] = bounds.BITONIC
    minima_by = "a sort"  # what finds the least label for each tree

    def narration(self) -> Story:
        text = f"The roots hook: {self.moves()}. That leaves {counted(self.trees(), 'tree')}."
        return Story(text, ("label",))

    def reason(self) -> Reason:
        before, after = map(self.unfinished, (self.frame.before("label"), self.frame["label"]))
        return Reason(
            "Since all choose their least neighbour, the only cycles are two that choose each "
            "other. The lesser of them stays a root, so the pointers form trees."
            if self.frame.iteration == 1
            else "A tree's vertices may have seen different labels, and CREW forbids them to "
            f"write to its root at once. So {self.minima_by} finds the least for each tree.",
            "All trees with a neighbour merge at once, so these unfinished ones at least "
            f"halve: {before:,} to {after:,}.",
        )

    def idea(self) -> Idea | None:
        """Draw the choices of the first hooking, when every tree is one vertex."""
        frame = self.frame
        if frame.iteration != 1:
            return None
        lemma = (
            "If u chooses v and v chooses w, then w ≤ u, since v could have chosen u. Labels "
            "cannot fall for ever, so the choices end in a pair that choose each other. No tree "
            "with a neighbour stays alone."
        )
        pointers = frame["label"]
        if (root := largest_drawable(pointers, changed(frame, "label"))) is None:
            return Idea(lemma)
        mate = int(frame["offer"][root])
        after, _ = pointer_tree(
            self.G, f"{self.G.labels[root]} is the lesser, and stays a root", pointers, root
        )
        pair = [
            Edge(f"v{u}", f"v{v}", STRESSED, True, bend=12) for u, v in ((root, mate), (mate, root))
        ]
        rest = (t for t in after.things if not (isinstance(t, Edge) and t.source == f"v{mate}"))
        title = f"{self.G.vertices((root, mate))} choose each other"
        return Idea(lemma, (Panel(title, "", (*rest, *pair)), after))

    @asks("roots")
    def which_roots_stay(self) -> Question:
        names, old, new = self.G.labels, self.frame.before("label"), self.frame["label"]
        roots = vertex_choices(self.G, (v for v in range(len(old)) if old[v] == v))

        def why(v: int) -> str:
            if not (hooked := [w for w in roots.names if w != v == new[w]]):
                return "No edge leaves its tree."
            return f"It and {names[min(hooked)]} choose each other, and it is the lesser."

        answer = roots.answer(
            [v for v in roots.names if new[v] == v],
            why,
            lambda v: f"It hooks onto {names[new[v]]}.",
        )
        rule = (
            "Each root hooks onto the least label next to its tree. Of two that choose each other, "
            "the lesser stays."
        )
        prompt = "Which roots will still be roots after the hooking?"
        after = self.lesson.outline.find(LookAround.path)
        return Question(prompt, rule, roots.labels, (answer,), after)


class JumpToStars(ComponentsStep):
    path = ("components", "jump")
    title = "Jump until every tree is a star"
    indent = 1

    def view(self) -> View:
        return super().view()._replace(shows_primitive=True)

    def narration(self) -> Story:
        moves = self.moves()
        text = (
            f"Pointer jumping makes every tree a star: {moves}."
            if moves
            else "Every tree was a star already, so no pointer moves."
        )
        return Story(text, ("label",))

    def reason(self) -> Reason:
        return Reason(
            "The next look compares labels, so all vertices of a tree must have the same one. In a "
            "star they do: its root."
            if self.frame.iteration == 1
            else "When a root hooks, its vertices still point at it, and not at the new root. A "
            "jump stays within its tree, so it changes labels but not trees.",
            "All pointers jump at once, and each jump halves every path to a root, so log n jumps "
            "are enough.",
        )


class HookAndJumpLesson(ComponentsLesson):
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
    obvious = (
        "A search from one vertex finds its component. Even with a whole level at a time, it takes "
        "as many rounds as the furthest vertex is away, up to n."
    )
    plan = (
        "Grow trees of pointers everywhere, and merge each with a neighbour, so that their number "
        "halves: {bound}, for degrees up to δ."
    )
    terms = (WORK, LABEL, STAR, CREW, HOOK, JUMPING)
    outline = outline_of(
        "HOOK AND JUMP",
        "Label each vertex with the least of its component",
        bounds.HOOKING,
        StartAlone.line(),
        Line("2", "Repeat:"),
        LookAround.line(),
        HookRoots.line(),
        JumpToStars.line(),
    )


class LookAroundFaster(LookAround):
    iteration_rounds = "log n"


class HookRootsByTable(HookRoots):
    remark = "The paper takes these minima from an n × n table. Ours has √n columns."
    stand_in = None
    minima_by = "a table"


class OptimalHookingLesson(HookAndJumpLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = with_steps(
        HookAndJumpLesson.outline.costing(bounds.OPTIMAL_HOOKING),
        LookAroundFaster,
        HookRootsByTable,
    )
