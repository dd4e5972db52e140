"""Shiloach and Vishkin's connected components, with concurrent writes."""

from algorithms.pram import NONE

from ...pictures.graph_view import Drawing, EdgeStyle
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Reason, Story
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import changed, one_of, outline_of
from .components import (
    HOOKED,
    ComponentsLesson,
    ComponentsStep,
    StartAlone,
    largest_drawable,
    pointer_tree,
)
from .forests import name_edges, roots_of
from .glossary import CRCW, HOOK, LABEL, STAR, WORK

STAR_BOX = Style("muted", 0.06, 1.2, meaning="a star: no pointer can jump")
STAGNANT = Style("purple", 0.06, 1.4, dashed=True, meaning="unchanged in this iteration")
OFFERED = Style("orange", width=3.4, meaning="offer that won")


class ForestStep(ComponentsStep):
    """A step that also shows the edges of the spanning forest."""

    lesson: "ShiloachVishkinLesson"

    def drawing(self) -> Drawing:
        drawing = super().drawing()
        for name, style in (("hooked_by", HOOKED), ("winner", OFFERED)):
            if (edges := self.frame.get(name)) is not None:
                drawing.arcs.update(
                    {self.lesson.arcs[e]: EdgeStyle(style, arrow=False) for e in edges if e != NONE}
                )
        return drawing

    @property
    def has_moved(self) -> bool:
        """Whether the step's last round has changed a pointer."""
        return bool(changed(self.frame, "D"))

    def narrated(self, text: str) -> Story:
        """Make a narration that begins with the number of the iteration, if there is one."""
        k = self.frame.iteration
        return Story(f"Iteration {k}. " * bool(k) + text, ("D", "hooked_by"))

    def trees_left(self) -> str:
        return f"That leaves {counted(self.trees(), 'tree')}."

    def finished(self) -> Reason:
        """Explain why the run may end."""
        return Reason(
            "A deep tree would have jumped, and a star with an edge to another tree would have "
            "merged. Neither is left, so each tree is a whole component.",
            "Every unfinished tree got flatter or merged in each iteration, so O(log n) "
            "iterations of six rounds do.",
        )


class StartTrees(ForestStep, StartAlone):
    path = ("shiloach-vishkin", "start")

    def narration(self) -> Story:
        return self.narrated(super().narration().narration)

    def reason(self) -> Reason:
        return self.finished() if self.frame.result else super().reason()


class JumpOnce(ForestStep):
    """Either of the two jumps of an iteration."""

    def boxes(self) -> dict[int, Style]:
        pointers, new = self.lesson.pointers(self.frame)
        return {} if new else dict.fromkeys(set(roots_of(pointers)), STAR_BOX)

    def narration(self) -> Story:
        if moves := self.moves():
            return self.narrated(
                f"Each pointer jumps once, which makes the trees flatter: {moves}."
            )
        return self.narrated("Every tree is a star, so the jump moves no pointer.")


class ShortCut(JumpOnce):
    path = ("shiloach-vishkin", "iteration", "short-cut")
    title = "Each pointer jumps to its target's target"
    indent = 1

    def reason(self) -> Reason:
        if self.has_moved:
            return Reason(
                "A pointer moves up within its own tree, so the trees keep their vertices. Flat "
                "trees are the goal: in a star, all vertices have the same label.",
                "All vertices jump at once and only once, which halves each tree's height, rounded "
                "up.",
            )
        return Reason(
            "Only a vertex that points straight at its root can offer it an edge. A jump that "
            "moves nothing tells each vertex that it does.",
            "All vertices try one jump at once; no iteration waits for deep trees to become flat.",
        )


class HookOntoSmaller(ForestStep):
    path = ("shiloach-vishkin", "iteration", "hook-smaller")
    title = "Roots hook onto a smaller label next to their tree"
    indent = 1

    def narration(self) -> Story:
        if not (moves := self.moves()):
            return self.narrated("No root is offered a smaller label, so none hooks.")
        left = self.trees_left()
        return self.narrated(
            f"Roots with an edge to a smaller label hook onto one: {moves}. {left}"
        )

    def reason(self) -> Reason:
        if self.has_moved:
            return Reason(
                "Roots take only smaller labels, so their hooks cannot close a cycle. Many edges "
                "may write to one root: CRCW lets one win, and any of them will do.",
                "All edges make their offers at once, and there is no minimum to find, so no sort.",
            )
        return Reason(
            "A root may only take a smaller label here. If it could take any, two trees might hook "
            "onto each other and close a cycle.",
            "Every edge has a processor, and all compare the labels of their ends at once.",
        )


class HookStagnant(ForestStep):
    path = ("shiloach-vishkin", "iteration", "hook-stagnant")
    title = "Trees that have not changed hook onto any neighbour"
    indent = 1

    def boxes(self) -> dict[int, Style]:
        roots = set(roots_of(self.lesson.pointers(self.frame)[0]))
        return {r: STAGNANT for r in roots if self.frame["changed"][r] < self.frame.iteration}

    def narration(self) -> Story:
        if not (moves := self.moves()):
            return self.narrated(
                "No tree that is unchanged in this iteration has a neighbour to hook onto."
            )
        left = self.trees_left()
        return self.narrated(
            f"Trees that have not changed hook onto any neighbour: {moves}. {left}"
        )

    def reason(self) -> Reason:
        if self.has_moved:
            return Reason(
                "A star whose neighbours all hooked elsewhere would fall behind. Two unchanged "
                "trees are never neighbours, as the greater would have hooked, so this closes no "
                "cycle.",
                "Now every unfinished tree has got flatter or has merged in this iteration, which "
                "is why O(log n) of them do.",
            )
        return Reason(
            "An unchanged tree is a star. If no edge leaves it either, it is a whole component, "
            "and has nothing left to do.",
            "All edges check at once that no unfinished tree has sat this iteration out.",
        )


class ShortCutAgain(JumpOnce):
    path = ("shiloach-vishkin", "iteration", "short-cut-again")
    title = "Each pointer jumps once more"
    indent = 1

    def reason(self) -> Reason:
        if self.frame.result:
            return self.finished()
        if self.has_moved:
            return Reason(
                "Hooking stacks trees on top of each other. A jump shortens the paths again, and "
                "keeps every vertex in its tree.",
                "Hooks at most add the heights up, and one jump by all vertices halves each, "
                "rounded up.",
            )
        return Reason(
            "Hooking can make trees deeper, so a second jump follows it. This time all are flat "
            "already.",
            "Every vertex has a processor, and all try their jump at once.",
        )

    def idea(self) -> Idea | None:
        """In the first iteration, draw a tree before the jump and after it."""
        frame = self.frame
        if frame.iteration != 1:
            return None
        lemma = (
            "A jump takes at least a third off the height of any tree but a star. A star cannot "
            "shrink, so it is made to merge, which at most adds the heights up. So a component's "
            "total height keeps falling by a constant factor."
        )
        moved = changed(frame, "D")
        if (root := largest_drawable(frame["D"], moved)) is None:
            return Idea(lemma)
        drawings = []
        for when, pointers in (("Before", frame.before("D")), ("After", frame["D"])):
            panel, height = pointer_tree(self.G, "", pointers, root, moved)
            drawings.append(Panel(f"{when} the jump: height {height}", "", panel.things))
        return Idea(lemma, tuple(drawings))

    @asks("jump")
    def which_target(self) -> Question | None:
        frame = self.frame
        if not (moved := changed(frame, "D")):
            return None
        G, v = self.G, moved[0]
        name, old, new = (G.labels[w] for w in (v, frame.before("D")[v], frame["D"][v]))
        return one_of(
            f"Where will {name} point after the next jump?",
            "Every pointer moves to its target's target, just once.",
            vertex_choices(G, range(G.n)),
            int(frame["D"][v]),
            f"{name} points at {old}, and {old} points at {new}.",
            lambda w: (
                f"{name} points at {old} now, before the jump."
                if w == frame.before("D")[v]
                else f"{name} takes over the pointer of {old}, which does not lead there."
            ),
        )


class ShiloachVishkinLesson(ComponentsLesson):
    algorithm = step = "shiloach-vishkin"
    title = "Shiloach–Vishkin components"
    paper = "Shiloach and Vishkin, An O(log n) parallel connectivity algorithm"
    problem = (
        "Find the connected components and a spanning forest in O(log n) rounds. Many edges may "
        "write to one root and any of them may win, so an iteration needs no sort and no minimum."
    )
    labels = "D"
    loaded = ("edges",)
    obvious = (
        "A search takes as many rounds as the furthest vertex is away. Merging trees is faster, "
        "but sorting and flattening them fully costs O(log² n) rounds each time."
    )
    plan = (
        "Let any edge merge two trees of pointers, and flatten them only a little each time. An "
        "iteration then has six rounds: {bound}."
    )
    terms = (WORK, LABEL, STAR, CRCW, HOOK)
    outline = outline_of(
        "SHILOACH–VISHKIN",
        "Find the components, and a spanning forest",
        bounds.SHILOACH_VISHKIN,
        StartTrees.line(),
        Line("2", "Repeat until nothing changes:"),
        ShortCut.line(),
        HookOntoSmaller.line(),
        HookStagnant.line(),
        ShortCutAgain.line(),
    )

    def set_up(self) -> None:
        super().set_up()
        self.arcs = name_edges(self.G)
