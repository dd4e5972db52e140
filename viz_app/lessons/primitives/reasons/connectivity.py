"""Components and blocks."""

from algorithms.pram.memory import Values

from ....teaching.lesson import Frame, Idea, Reason
from .. import graph_ideas, graph_questions
from ..base import PrimitiveLesson, changed, step_of
from ..forests import roots_of
from .terms import (
    BLOCK,
    BRIDGE,
    CRCW,
    CREW,
    CUT_VERTEX,
    FOREST,
    HOOK,
    JUMPING,
    LABEL,
    PREORDER,
    STAR,
    WORK,
)

_ALONE = Reason(
    "The rule to keep: the vertices of a tree are connected in the graph. At first each is alone, "
    "and is its own label.",
    "Every vertex has its own processor, and all start at once.",
)


class HookingReasons(PrimitiveLesson):
    obvious = (
        "A search from one vertex finds its component. Even with a whole level at a time, it takes "
        "as many rounds as the furthest vertex is away, up to n."
    )
    plan = (
        "Grow trees of pointers everywhere, and merge each with a neighbour, so that their number "
        "halves: {bound}, for degrees up to δ."
    )
    terms = (WORK, LABEL, STAR, CREW, HOOK, JUMPING)
    questions = (graph_questions.ROOTS,)
    minima_by, iteration_rounds = "a sort", "log² n"

    def _unfinished(self, pointers: Values) -> int:
        """The trees that have an edge to another."""
        roots = roots_of(pointers)
        return len({roots[u] for u, v in self.G.arcs if roots[u] != roots[v]})

    def reason(self, frame: Frame) -> Reason:
        step, is_first = step_of(frame), frame.iteration == 1
        if step == "start":
            return _ALONE
        if frame.result:
            return Reason(
                "A tree is connected, and now no edge leaves it. So it is a whole component.",
                "Each iteration at least halves the unfinished trees, so log n of them do, each of "
                f"O({self.iteration_rounds}) rounds.",
            )
        if step == "look":
            return Reason(
                "An edge between two labels shows two trees that belong together. All neighbours "
                "of a vertex read its label at once, which needs CREW."
                if is_first
                else "Every tree is a star, so an edge with two labels joins two trees. Here "
                f"{self._unfinished(frame['label']):,} trees have such an edge, and are "
                "unfinished.",
                "Each end of each edge has a processor, and a vertex's candidates halve in each "
                "round until the least is left.",
            )
        if step == "hook":
            before, after = map(self._unfinished, (frame.before("label"), frame["label"]))
            return Reason(
                "Since all choose their least neighbour, the only cycles are two that choose each "
                "other. The lesser of them stays a root, so the pointers form trees."
                if is_first
                else "A tree's vertices may have seen different labels, and CREW forbids them to "
                f"write to its root at once. So {self.minima_by} finds the least for each tree.",
                "All trees with a neighbour merge at once, so these unfinished ones at least "
                f"halve: {before:,} to {after:,}.",
            )
        return Reason(
            "The next look compares labels, so all vertices of a tree must have the same one. In a "
            "star they do: its root."
            if is_first
            else "When a root hooks, its vertices still point at it, and not at the new root. A "
            "jump stays within its tree, so it changes labels but not trees.",
            "All pointers jump at once, and each jump halves every path to a root, so log n jumps "
            "are enough.",
        )

    def idea(self, frame: Frame) -> Idea | None:
        is_first_hook = (step_of(frame), frame.iteration) == ("hook", 1)
        return graph_ideas.choices(self.G, frame) if is_first_hook else None


# By step, and by whether it changed a pointer.
_SHILOACH_VISHKIN = {
    ("short-cut", True): Reason(
        "A pointer moves up within its own tree, so the trees keep their vertices. Flat trees are "
        "the goal: in a star, all vertices have the same label.",
        "All vertices jump at once and only once, which halves each tree's height, rounded up.",
    ),
    ("short-cut", False): Reason(
        "Only a vertex that points straight at its root can offer it an edge. A jump that moves "
        "nothing tells each vertex that it does.",
        "All vertices try one jump at once; no iteration waits for deep trees to become flat.",
    ),
    ("hook-smaller", True): Reason(
        "Roots take only smaller labels, so their hooks cannot close a cycle. Many edges may write "
        "to one root: CRCW lets one win, and any of them will do.",
        "All edges make their offers at once, and there is no minimum to find, so no sort.",
    ),
    ("hook-smaller", False): Reason(
        "A root may only take a smaller label here. If it could take any, two trees might hook "
        "onto each other and close a cycle.",
        "Every edge has a processor, and all compare the labels of their ends at once.",
    ),
    ("hook-stagnant", True): Reason(
        "A star whose neighbours all hooked elsewhere would fall behind. Two unchanged trees are "
        "never neighbours, as the greater would have hooked, so this closes no cycle.",
        "Now every unfinished tree has got flatter or has merged in this iteration, which is why "
        "O(log n) of them do.",
    ),
    ("hook-stagnant", False): Reason(
        "An unchanged tree is a star. If no edge leaves it either, it is a whole component, and "
        "has nothing left to do.",
        "All edges check at once that no unfinished tree has sat this iteration out.",
    ),
    ("short-cut-again", True): Reason(
        "Hooking stacks trees on top of each other. A jump shortens the paths again, and keeps "
        "every vertex in its tree.",
        "Hooks at most add the heights up, and one jump by all vertices halves each, rounded up.",
    ),
    ("short-cut-again", False): Reason(
        "Hooking can make trees deeper, so a second jump follows it. This time all are flat "
        "already.",
        "Every vertex has a processor, and all try their jump at once.",
    ),
}


class ShiloachVishkinReasons(PrimitiveLesson):
    obvious = (
        "A search takes as many rounds as the furthest vertex is away. Merging trees is faster, "
        "but sorting and flattening them fully costs O(log² n) rounds each time."
    )
    plan = (
        "Let any edge merge two trees of pointers, and flatten them only a little each time. An "
        "iteration then has six rounds: {bound}."
    )
    terms = (WORK, LABEL, STAR, CRCW, HOOK)
    questions = (graph_questions.JUMP,)

    def reason(self, frame: Frame) -> Reason:
        if frame.result:
            return Reason(
                "A deep tree would have jumped, and a star with an edge to another tree would have "
                "merged. Neither is left, so each tree is a whole component.",
                "Every unfinished tree got flatter or merged in each iteration, so O(log n) "
                "iterations of six rounds do.",
            )
        if step_of(frame) == "start":
            return _ALONE
        return _SHILOACH_VISHKIN[step_of(frame), bool(changed(frame, "D"))]

    def idea(self, frame: Frame) -> Idea | None:
        if frame.iteration == 1 and step_of(frame) == "short-cut-again":
            return graph_ideas.flattening(self.G, frame)
        return None


_BLOCKS = {
    "forest": Reason(
        "Every cycle is made up of the cycles that single outside edges close with the forest. So "
        "any spanning forest will do, not only a depth-first one.",
        "All edges merge trees at once, with CRCW picking the winners, while jumps halve the "
        "heights: O(log n) rounds.",
    ),
    "number": Reason(
        "A walk around a tree finishes a subtree before it leaves it, so a subtree is a range of "
        "numbers. Two comparisons then tell whether a vertex lies in it.",
        "After one sort of O(log² n) rounds, all arcs of the walk are counted at once, by links "
        "that double.",
    ),
    "reach": Reason(
        "A cycle through a tree edge must leave the subtree below it by an outside edge. A subtree "
        "is a range, so the least and greatest number reached show if one does.",
        "All subtrees take these from windows of numbers that double in each round: O(log n) "
        "rounds.",
    ),
    "join": Reason(
        "An outside edge closes a cycle with the tree path between its ends. The two rules chain "
        "up all tree edges of that path, and join none that share no cycle.",
        "Each edge has a processor that only compares a few numbers, so nobody walks along a "
        "cycle.",
    ),
    "blocks": Reason(
        "If two edges each share a cycle with a third, they share one with each other. So a chain "
        "of joins stays in one block, and an outside edge goes with the cycle it closes.",
        "This is the merging of trees again, now with the joins as edges, all at once: O(log n) "
        "rounds.",
    ),
}


class BlocksReasons(PrimitiveLesson):
    obvious = (
        "A depth-first search notes how far back up each subtree reaches. But it visits one vertex "
        "after another, and where it goes next depends on all that it has visited."
    )
    plan = (
        "Take any tree that spans the graph, and join its edges where they share a cycle. The "
        "groups that this makes are the blocks: {bound}."
    )
    terms = (WORK, BLOCK, FOREST, CRCW, PREORDER, BRIDGE, CUT_VERTEX)
    questions = (graph_questions.UNJOINED,)

    def reason(self, frame: Frame) -> Reason:
        if not self.G.m:
            return Reason("A block is a set of edges, so there is nothing to group.", _ALONE.fast)
        return _BLOCKS[step_of(frame)]

    def idea(self, frame: Frame) -> Idea | None:
        return graph_ideas.joining(self.G, frame) if step_of(frame) == "join" else None
