"""Why a broadcast by a tree is right and fast, and what predict mode asks about it."""

from algorithms.pram import NONE

from ....pictures.insets.broadcast_tree import Sweep
from ....pictures.vignettes import vignette
from ....scene.model import Node, Panel
from ....scene.question import Question
from ....teaching.asking import Candidates
from ....teaching.lesson import Frame, Idea, Lesson, QuestionSpec, Reason
from ..base import PrimitiveLesson
from ..charts import Span
from ..questions import one_of
from .terms import EREW, ROUND, WORK


def said(value: int) -> str:
    return "nothing" if value == NONE else str(value)


def _value(lesson: Lesson, frame: Frame) -> Question | None:
    assert isinstance(lesson, TreeBroadcastReasons)
    sweep = lesson.sweep(frame)
    h, j = sweep.height, sweep.example
    values = sorted({NONE, *lesson.input})
    if len(values) > 8 or sweep.new[h][j] == NONE:
        return None
    verb, where = ("be told", "before") if sweep.is_falling else ("keep", "below")
    return one_of(
        f"What will the node over {lesson.name(h, j)} {verb}?",
        f"A node is to have the last value {where} it.",
        Candidates("value", {k: said(value) for k, value in enumerate(values)}),
        values.index(sweep.new[h][j]),
        (lesson.why_handed if sweep.is_falling else lesson.why_kept)(sweep, j),
        lambda k: (
            f"Some cell {where} the node has a value."
            if values[k] == NONE
            else f"That is not the last value {where} the node."
        ),
    )


def _drawing(title: str, places: str, edges: str) -> Panel:
    """As in the tree: a disc for a name that ends in ".before", and else a box."""
    things = (
        thing._replace(shape="box")
        if isinstance(thing, Node) and not thing.id.endswith(".before")
        else thing
        for thing in vignette(places, edges).things
    )
    return Panel(title, "", tuple(things))


CLIMBING = Idea(
    "The last value of two stretches is the right one's, unless that has none. So a node needs to "
    "look only at its two children, however many cells lie below it.",
    (
        _drawing("The right child wins", "b.2:45,0* a:10,60 b:80,60*", "a-b.2 b»b.2"),
        _drawing("unless it is empty", "a.2:45,0* a:10,60* ·:80,60", "a»a.2 ·-a.2"),
    ),
)
FALLING = Idea(
    "Let x be the last value before a node. Its left child starts at the same cell, and gets x. "
    "Before its right child lie the left child's cells too, and a value there is nearer than x.",
    (
        _drawing(
            "The left child's box has a: that hides x",
            "x.before:60,0 x.l.before:0,70 a:25,70* a.before:120,70*",
            "x.before>x.l.before a»a.before x.before-a.before",
        ),
        _drawing(
            "Its box is empty: x passes",
            "x.before:60,0* x.l.before:0,70 ·:25,70 x.r.before:120,70*",
            "x.before>x.l.before x.before»x.r.before",
        ),
    ),
)


class TreeBroadcastReasons(PrimitiveLesson):
    obvious = (
        "One processor carries the value along in n rounds. Doubling, where each cell copies from "
        "1, 2, 4, … cells back, is fast but needs n processors in every round."
    )
    plan = (
        "Go up a balanced tree to find the last value below each node. Then go down, and tell each "
        "node the last value before it: {bound}."
    )
    terms = (ROUND, WORK, EREW)
    questions = (
        QuestionSpec("value below", ("up",), _value),
        QuestionSpec("value before", ("down",), _value),
    )

    def sweep(self, frame: Frame) -> Sweep:
        return Sweep(self.G, frame.snapshot, frame.snapshot.stack[0])

    def cells_below(self, h: int, j: int) -> range:
        return range(j << h, min((j + 1) << h, self.n))

    def name(self, h: int, j: int) -> str:
        return Span(self.cells_below(h, j), NONE).name

    def why_kept(self, sweep: Sweep, j: int) -> str:
        left, *right = map(int, sweep.old[sweep.height - 1][2 * j : 2 * j + 2])
        if not right:
            return "It has only one child."
        if right[0] != NONE:
            return (
                f"That is its right child's value{f', which comes after {left}' * (left != NONE)}."
            )
        return "Both its children are empty." if left == NONE else "Its right child is empty."

    def why_handed(self, sweep: Sweep, j: int) -> str:
        h = sweep.height
        if sweep.new[h][j] == NONE:
            return "No cell before it has a value."
        if sweep.source(j) == (h, j - 1):
            hidden = sweep.old[h + 1][j // 2]
            nearer = f", which hides the parent's {hidden}" * int(
                hidden not in (NONE, sweep.new[h][j])
            )
            return f"That is from its left sibling{nearer}."
        reason = "its left sibling is empty" if j % 2 else "both start at the same cell"
        return f"That comes from its parent, since {reason}."

    def reason(self, frame: Frame) -> Reason:
        sweep = self.sweep(frame)
        if frame.result:
            return Reason(
                "The last value before an empty cell is the nearest one to its left. Each level "
                "took at most a round up and one down: O(log n) rounds, and about 2n work.",
                "Each parent fills its own two cells, and all do so at once.",
            )
        if not sweep.is_falling:
            why = (
                "A node's children cover neighbouring stretches, so the right one's value is the "
                f"later. Of up to {2**sweep.height:,} cells, only that one matters further on."
            )
            if sweep.height == 1:
                why = (
                    "Cells further right can only need the last value of a pair, since it hides "
                    "the one before. No two processors share a cell, as the EREW model demands."
                )
            return Reason(
                why, "A whole level works at once, and it is about half as wide as the last."
            )
        why = (
            "Each parent knew the last value before its own cells. Only its left child's cells lie "
            "between that and its right child, and the way up has left their last value there."
        )
        if frame.iteration == 1:
            why = (
                "Nothing lies before the root, nor before its left child. Before its right child "
                "lie just the left child's cells, whose last value the way up has found."
            )
        return Reason(
            why, "All parents of a level hand down at once, and only they have processors."
        )

    def idea(self, frame: Frame) -> Idea | None:
        return {("up", 1): CLIMBING, ("down", 2): FALLING}.get((frame.path[-1], frame.iteration))
