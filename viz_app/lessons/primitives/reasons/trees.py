"""Numbering a tree and evaluating one, however deep it is."""

from ....scene.scene import Term
from ....teaching.lesson import Frame, Idea, Reason
from .. import graph_questions, ideas
from ..base import PrimitiveLesson, step_of
from .terms import ARC, CREW, EREW, FLOOR, JUMPING, PREFIX_SUM, PREORDER, RAKE, WORK

_TOUR = {
    "lists": Reason(
        "At each vertex, the tour must know which edge to leave by next. Any order of a vertex's "
        "arcs will do, as long as they stand together.",
        "A sorting network compares all arcs in pairs at once, in O(log² n) rounds; each later "
        "step needs only O(log n).",
    ),
    "thread": Reason(
        "A tree has no cycle, so a walk can leave a branch only by the edge that it came in by. "
        "Always taking the next edge, it therefore uses every arc exactly once.",
        "No arc waits for the walk to reach it: each looks into just one list, which CREW lets "
        "them share.",
    ),
    "list-ranking": Reason(
        "So far an arc knew only the next one. With these counts, any two arcs can tell which "
        "comes first, as if a depth-first search had been run.",
        "All arcs jump at once and their links double in length, so it takes log n rounds at any "
        "depth of the tree.",
    ),
    "descents": Reason(
        "The tour can come up an edge only after it has gone down. Each arc down reaches a new "
        "vertex, so counting them numbers the vertices below the root in preorder.",
        "Prefix sums count for all arcs at once, on a tree whose levels halve: about 2 log n "
        "rounds.",
    ),
    "number": Reason(
        "From the arc down to a vertex until the arc back, the tour covers just its subtree. Each "
        "vertex there accounts for two arcs, one down and one up.",
        "Each arc down needs only its own count and that of its reverse, so all finish at once.",
    ),
}


class TourReasons(PrimitiveLesson):
    obvious = (
        "A depth-first search walks around the tree, one edge after another. Going down level by "
        "level is no cure, since a tree can be n levels deep."
    )
    plan = (
        "Let each arc find the next arc of that walk, all at once. The walk is then a linked list, "
        "which we can count along in parallel: {bound}."
    )
    terms: tuple[Term, ...] = (WORK, ARC, CREW, JUMPING, PREORDER, PREFIX_SUM)
    questions = (graph_questions.NEXT_ARC,)

    def reason(self, frame: Frame) -> Reason:
        return _TOUR[step_of(frame)]

    def idea(self, frame: Frame) -> Idea | None:
        draw = {"thread": ideas.turning, "number": ideas.stretch}.get(step_of(frame))
        return draw(self.G, frame) if draw else None


class ContractionReasons(PrimitiveLesson):
    obvious = (
        "Evaluate a node once both its children are known. A whole level can go at once, but a "
        "tree with n leaves can have n levels."
    )
    plan = (
        "Do not wait for both children: remove every second leaf with its parent, and note on an "
        "edge what they would have done. Then undo it all: {bound}."
    )
    terms = (WORK, FLOOR, RAKE, EREW)
    questions = graph_questions.ADDED

    def reason(self, frame: Frame) -> Reason:
        k, step = frame.iteration, step_of(frame)
        before, after = (len(range(0, self.n, 2**j)) for j in (k - 1, k))
        if frame.result:
            return Reason(
                "Every inner node was removed by one rake, and got its value when that was undone. "
                "The processors halve with the leaves, so the work is linear.",
                "The leaves halved in each iteration, whatever the tree's shape: log n iterations "
                "there, and log n back.",
            )
        if step == "undo":
            return Reason(
                "A removed parent needs only the value of the child that took its place. That "
                "child is a leaf or was removed later, so in reverse order it is known in time.",
                f"An iteration is undone all at once, and the leaves grow back from {after:,} to "
                f"{before:,}.",
            )
        if step == "left":
            why = (
                "A leaf's value is known, so its parent depends only on the other child, x. An "
                "edge can carry that function in place of both nodes."
                if k == 1
                else "Left and right children take turns, since a left and a right leaf can have "
                "adjacent parents. Raking both at once would hang a sibling on a node that is "
                "gone."
                if k == 2
                else "A rake keeps the other leaves in their order. So every second leaf is "
                "found from the first numbering, with no need to count again."
            )
            return Reason(
                why,
                f"Every second leaf has a processor, {frame.step.peak:,} of {before:,}, and a rake "
                "touches only the nodes next to it.",
            )
        why = (
            "An unchosen leaf lies between any two chosen ones, so those on one side never have "
            "the same or adjacent parents. No rakes clash, and EREW is enough."
            if k == 1
            else "One function max(a, x + b) applied after another is again of that form. So an "
            "edge holds just two numbers, however many nodes it stands for."
        )
        return Reason(
            why,
            f"Every second leaf is now gone: {after:,} of {before:,} left, so log n iterations "
            "leave just one.",
        )

    def idea(self, frame: Frame) -> Idea | None:
        if frame.iteration == 1 and step_of(frame) != "undo":
            return ideas.first_rake(frame)
        return ideas.halving(frame) if (frame.iteration, step_of(frame)) == (2, "left") else None
