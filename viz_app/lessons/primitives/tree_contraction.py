"""Tree contraction: the tree that is left, beside the whole expression."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.binary_tour import LEFT, RIGHT
from algorithms.primitives.standalone.arrays import NODE
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.examples import STRESSED
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.insets.picture import RESTING, WRITTEN
from ...pictures.tree_view import BRANCH
from ...scene.layout import Tile
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.shapes import Bar, bar_chart, caption
from ...scene.text import text_width
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .base import PrimitiveLesson, PrimitiveStep, changed, outline_of, which_number, written
from .charts import BAR, skyline
from .glossary import EREW, FLOOR, RAKE, WORK
from .rows import FINAL, text_box
from .trees import tidy

MOST_LEAVES = 20
MOST_LISTED = 16  # leaves; the picture of more leaves out what a question needs
RAKED = Style("orange", 0.3, 2.4, meaning="raked in this step")
WAITS = Style("purple", 0.2, 2.2, meaning="chosen, but a right child: it waits")
GONE = Style("faint", width=1.2, dashed=True, meaning="raked earlier")
CARRIES = Style("blue", width=2.2, meaning="+b ≥a: the edge makes x into max(a, x + b)")
FOUND = WRITTEN._replace(meaning="value just found")


def function_of(a: int, b: int) -> str:
    """Write the function x ↦ max(a, x + b) for a sentence."""
    shifted = f"x{b:+}".replace("-", "−") if b else "x"
    return f"max({a}, {shifted})" if a > NO_FLOOR // 2 else shifted


def operation_of(alpha: int) -> str:
    """Write the label of an inner node with the floor `alpha`."""
    return "+" if alpha == NO_FLOOR else f"+ ≥{alpha}"


def _label(a: int, b: int) -> str:
    """Write the function x ↦ max(a, x + b) for an edge, as the nodes are written: +b ≥a."""
    return (f"{b:+}" * bool(b) + f" ≥{a}" * (a > NO_FLOOR // 2)).strip()


class Rake(PrimitiveStep["ContractionLesson"]):
    """Rake the chosen leaves that are children on one side."""

    remark = (
        "The host puts the leaves in order, off the clock. The paper numbers them on the machine, "
        "by ranking an Euler tour."
    )
    side: ClassVar[int]  # as in the array "side"
    side_name: ClassVar[str]

    @property
    def chosen(self) -> Values:
        """Every second leaf of those that were left when this iteration began."""
        return self.frame["leaves"][2 ** (self.frame.iteration - 1) :: 2**self.frame.iteration]

    def raked(self) -> tuple[list[int], list[int]]:
        """The leaves that this step rakes, and their parents."""
        leaves = self.chosen[self.frame["side"][self.chosen] == self.side]
        return leaves.tolist(), self.frame["parent"][leaves].tolist()

    def view(self) -> View:
        leaves, parents = self.raked()
        waiting = {*self.chosen.tolist()} - {*leaves}
        return self.lesson.view(self.frame, {*leaves, *parents}, waiting)

    def narration(self) -> Story:
        frame = self.frame
        side, value = self.side_name, frame["value"]
        (leaves, parents), arrays = self.raked(), ("value", "a", "b")
        if not leaves:
            return Story(
                f"In iteration {frame.iteration}, none of the chosen leaves is a {side} child.",
                arrays,
            )
        heir = frame["heir"][parents[0]]
        function = function_of(int(frame["a"][heir]), int(frame["b"][heir]))
        return Story(
            f"Iteration {frame.iteration} rakes {counted(len(leaves), f'{side} leaf')}. The leaf "
            f"{value[leaves[0]]} goes with its parent, and its sibling moves up on an edge that "
            f"turns x into {function}.",
            arrays,
        )

    def idea(self) -> Idea | None:
        """Draw one rake of the first step that rakes anything, when no edge has a function yet."""
        frame = self.frame
        if frame.iteration != 1 or frame["side"][self.chosen].min() != self.side:
            return None
        (leaf, *_), (parent, *_) = self.raked()
        value, alpha = int(frame["value"][leaf]), int(frame["α"][parent])
        top = caption("top", 60, 0, "above")
        before: tuple[Thing, ...] = (
            top,
            text_box("parent", 60, 50, operation_of(alpha), STRESSED)._replace(shape="round"),
            text_box("leaf", 120 * self.side, 100, str(value), STRESSED),
            text_box("x", 120 * (1 - self.side), 100, "x"),
            *(Edge(end, "parent", EDGE) for end in ("top", "leaf", "x")),
        )
        carries = Edge("top", "x", Style("blue", width=3), label=function_of(alpha, value))
        return Idea(
            "A rake changes nothing above it. Whatever the sibling's value x turns out to be, the "
            "new edge hands up just what the parent would have.",
            (
                Panel("Before: x is the sibling's value", "", before),
                Panel(
                    "After: the edge does the sum", "", (top, text_box("x", 60, 100, "x"), carries)
                ),
            ),
        )

    def what_is_added(self) -> Question | None:
        frame = self.frame
        moved = changed(frame, "parent")
        if frame.iteration == 1 or not moved or len(frame["leaves"]) > MOST_LISTED:
            return None
        parents = {int(frame.before("parent")[x]): x for x in moved}
        leaf = next(x for x in self.chosen if frame["parent"][x] in parents)
        parent, value = int(frame["parent"][leaf]), int(frame["value"][leaf])
        old, sibling = frame.before("b"), parents[parent]
        handed, right = int(frame["kept_b"][parent] - old[sibling]), int(frame["b"][sibling])
        return which_number(
            f"The first leaf to be raked now is {value}. What will its sibling's new edge add to "
            "x?",
            "The leaf's value passes through its own edge. Add what the edges above the sibling "
            "and above the parent add.",
            right,
            f"The leaf hands up {handed}, and the two edges add {old[sibling]} and {old[parent]}.",
            {
                value: "That is the leaf alone.",
                handed: "That is only what the leaf hands up.",
                right - handed + value: "That skips the leaf's own edge.",
            },
        )


class RakeLeft(Rake):
    path = ("tree-contraction", "rake", "left")
    title = "Rake it if it is a left child"
    indent = 1
    side, side_name = LEFT, "left"

    def reason(self) -> Reason:
        k, (before, _) = self.frame.iteration, self.lesson.leaves_around(self.frame)
        why = (
            "A leaf's value is known, so its parent depends only on the other child, x. An "
            "edge can carry that function in place of both nodes."
            if k == 1
            else "Left and right children take turns, since a left and a right leaf can have "
            "adjacent parents. Raking both at once would hang a sibling on a node that is gone."
            if k == 2
            else "A rake keeps the other leaves in their order. So every second leaf is "
            "found from the first numbering, with no need to count again."
        )
        return Reason(
            why,
            f"Every second leaf has a processor, {self.frame.step.peak:,} of {before:,}, and a "
            "rake touches only the nodes next to it.",
        )

    def idea(self) -> Idea | None:
        """In iteration 2, draw the leaves at the start of each iteration."""
        if self.frame.iteration != 2:
            return super().idea()
        lemma = (
            "Leaves are chosen by their order from left to right, and not by their depth. A rake "
            "makes no new leaf, so each iteration halves the leaves, even in a tree that is one "
            "long path."
        )
        values, things = self.frame["value"][self.frame["leaves"]].tolist(), list[Thing]()
        if len(values) > 12:
            return Idea(lemma)
        pitch = max(40, *(text_width(str(value), 14) + 12 for value in values))
        for k in range((len(values) - 1).bit_length()):
            things += (
                text_box(
                    f"l{k}.{j}",
                    pitch * j,
                    36 * k,
                    str(values[j]),
                    STRESSED if j >> k & 1 else VERTEX,
                )
                for j in range(0, len(values), 2**k)
            )
        title = "A row for each iteration: shaded leaves are raked"
        return Idea(lemma, (Panel(title, "", tuple(things)),))

    @asks("left rake")
    def what_is_added(self) -> Question | None:
        return super().what_is_added()


class RakeRight(Rake):
    path = ("tree-contraction", "rake", "right")
    title = "Rake it if it is a right child"
    indent = 1
    side, side_name = RIGHT, "right"

    def reason(self) -> Reason:
        k, (before, after) = self.frame.iteration, self.lesson.leaves_around(self.frame)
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

    @asks("right rake")
    def what_is_added(self) -> Question | None:
        return super().what_is_added()


class UndoRakes(PrimitiveStep["ContractionLesson"]):
    path = ("tree-contraction", "expand", "undo")
    title = "Undo the rakes: each parent gets its value"
    indent = 1

    def narration(self) -> Story:
        frame = self.frame
        value = frame["value"]
        found = np.flatnonzero(
            np.isin(self.lesson.found_in, (frame.snapshot.round - 1, frame.snapshot.round))
        )
        x = found[0]
        function = function_of(int(frame["kept_a"][x]), int(frame["kept_b"][x]))
        return Story(
            f"Undoing iteration {frame.iteration} brings back "
            f"{counted(len(found), 'parent')}. One had kept {function}, and its other child "
            f"is now known: x = {value[frame['heir'][x]]} gives {value[x]}.",
            ("value", "kept_a", "kept_b"),
        )

    def reason(self) -> Reason:
        if self.frame.result:
            return Reason(
                "Every inner node was removed by one rake, and got its value when that was undone. "
                "The processors halve with the leaves, so the work is linear.",
                "The leaves halved in each iteration, whatever the tree's shape: log n iterations "
                "there, and log n back.",
            )
        before, after = self.lesson.leaves_around(self.frame)
        return Reason(
            "A removed parent needs only the value of the child that took its place. That "
            "child is a leaf or was removed later, so in reverse order it is known in time.",
            f"An iteration is undone all at once, and the leaves grow back from {after:,} to "
            f"{before:,}.",
        )


class ContractionLesson(PrimitiveLesson):
    algorithm = step = "tree-contraction"
    title = "Tree contraction"
    paper = (
        "Abrahamson, Dadoun, Kirkpatrick and Przytycka, A simple parallel tree contraction "
        "algorithm"
    )
    problem = (
        "Evaluate every node of an expression tree, in O(log n) rounds even if it is n deep. "
        "A rake removes a leaf and its parent, and leaves what they would have done on an edge."
    )
    samples = ("bushy-expression", "comb-expression")
    loaded = ("parent", "α", "value")
    obvious = (
        "Evaluate a node once both its children are known. A whole level can go at once, but a "
        "tree with n leaves can have n levels."
    )
    plan = (
        "Do not wait for both children: remove every second leaf with its parent, and note on an "
        "edge what they would have done. Then undo it all: {bound}."
    )
    terms = (WORK, FLOOR, RAKE, EREW)
    outline = outline_of(
        "CONTRACT",
        "Evaluate a tree of sums, some with a floor",
        bounds.CONTRACTION,
        Line("1", "Repeat log n times, for every second leaf:"),
        RakeLeft.line(),
        RakeRight.line(),
        Line("2", "For the iterations in reverse:"),
        UndoRakes.line(),
    )

    def set_up(self) -> None:
        super().set_up()
        self.G.namers[NODE] = lambda x: (str(x), (f"n{x}",))

    @cached_property
    def found_in(self) -> Values:
        """The round in which each node gets its value, and 0 for a leaf."""
        rounds = np.zeros(len(self.input.value), int)
        for snapshot in self.lookahead.rounds():
            rounds[written(Frame(snapshot, (), False), "value")] = snapshot.round
        return rounds

    @cached_property
    def width(self) -> float:
        """The width of a leaf, or of a node that shows its value."""
        values = self.lookahead.last.memory["value"]
        return max(26, *(text_width(str(value), 14) + 8 for value in values))

    @cached_property
    def places(self) -> Tile:
        parent = dict(enumerate(self.input.parent[:-1]))
        widest = max(text_width(self._operation(x), 12) + 6 for x in parent.values())
        return tidy(self.G, parent, self.input.leaves, (max(self.width + 4, widest * 0.7), 38))

    def _operation(self, x: int) -> str:
        return operation_of(self.input.alpha[x])

    def task(self) -> str:
        return (
            f"What is the value of each node of this tree with {counted(self.n, 'leaf')}? Each "
            "inner node adds its two children, and some have a floor."
        )

    def view(
        self, frame: Frame, raked: Collection[int] = (), waiting: Collection[int] = ()
    ) -> View:
        known = self.found_in <= frame.snapshot.round
        if self.n > MOST_LEAVES:
            return self._summary(frame, known)
        return View(self._rest(frame, known, raked, waiting), self._whole(frame, known, raked))

    def _summary(self, frame: Frame, known: Values) -> View:
        raked = int((frame["heir"] != NONE).sum())
        bars = [
            Bar("leaves left", self.n - raked),
            Bar("leaves raked", raked, "orange"),
            Bar("sums found", int(known.sum()) - self.n, "green"),
        ]
        main = bar_chart("The contraction so far", f"Too large to draw: {self.n:,} leaves.", bars)
        return View(
            main,
            skyline(
                "The nodes' values, in postorder",
                frame["value"],
                lambda x: FINAL if known[x] else BAR,
            ),
        )

    def _node(self, x: int, value: int | None, style: Style) -> Node:
        label, font = (self._operation(x), 12) if value is None else (str(value), 14)
        w = max(text_width(label, font) + 6, 26)
        node = Node(
            f"n{x}", *self.places.at[x], label, style, w, 26, "round", font, (f"n{x}",), f"node {x}"
        )
        return node._replace(shape="box") if self.input.child[x][0] == NONE else node

    def _panel(self, title: str, note: str, things: Iterable[Thing]) -> Panel:
        return Panel(title, note, tuple(things), (self.places.width, self.places.height))

    def _whole(self, frame: Frame, known: Values, raked: Collection[int]) -> Panel:
        things: list[Thing] = []
        alive = self._alive(self._state(frame))
        for x, parent in enumerate(self.input.parent):
            style = FOUND if self.found_in[x] == frame.snapshot.round else FINAL
            if not (known[x] and self.found_in[x]):
                style = RAKED if x in raked else GONE if x not in alive else RESTING
            things.append(self._node(x, int(frame["value"][x]) if known[x] else None, style))
            things += [Edge(f"n{parent}", f"n{x}", BRANCH)] * (parent != NONE)
        return self._panel(
            "The expression", "An inner node shows its value once that is known.", things
        )

    def _state(self, frame: Frame) -> dict[str, Values]:
        """Give the state to draw. While the rakes are undone, the earlier states return."""
        undone = frame.snapshot.round - self._last_rake
        return self.states[self._last_rake - 2 * undone if undone > 0 else frame.snapshot.round]

    def _alive(self, state: dict[str, Values]) -> list[int]:
        alive, pending = [], [self.input.leaves[0]]  # the first leaf is never raked
        while state["parent"][pending[0]] != NONE:
            pending = [int(state["parent"][pending[0]])]
        while pending:
            alive.append(pending.pop())
            pending += [c for c in state["child"][alive[-1]].tolist() if c != NONE]
        return alive

    def _rest(
        self, frame: Frame, known: Values, raked: Collection[int], waiting: Collection[int]
    ) -> Panel:
        state = self._state(frame)
        alive = self._alive(state)
        things: list[Thing] = []
        for x in alive:
            is_found = self.found_in[x] == frame.snapshot.round > 0
            style = RAKED if x in raked else FOUND if is_found else RESTING
            style = WAITS if x in waiting else style
            things.append(self._node(x, int(frame["value"][x]) if known[x] else None, style))
            text, above = _label(int(state["a"][x]), int(state["b"][x])), state["parent"][x]
            if above != NONE:
                things.append(Edge(f"n{above}", f"n{x}", CARRIES if text else BRANCH, label=text))
            elif text:
                top = caption("top", self.places.width / 2, 12, "the result", "ink")
                things += [top, Edge("top", f"n{x}", CARRIES, label=text)]
        return self._panel(
            "The tree that is left", f"{counted((len(alive) + 1) // 2, 'leaf')}.", things
        )

    @cached_property
    def states(self) -> list[dict[str, Values]]:
        """The links and the functions after each round, from round 0."""
        names, first = ("parent", "child", "a", "b"), Frame(self.lookahead.first, (), False)
        later = [{name: s.memory[name] for name in names} for s in self.lookahead.rounds()]
        return [{name: first.before(name) for name in names}, *later]

    @property
    def _last_rake(self) -> int:
        """The last round that rakes. An iteration takes twice as many rounds as its undoing."""
        return 2 * (len(self.states) - 1) // 3

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"Every node has its value, and the root has {result['value']}."
        return Story(text, ("value",)), Verdict(True, f"Value: {result['value']}")

    def leaves_around(self, frame: Frame) -> tuple[int, int]:
        """Count the leaves before and after the rakes of the frame's iteration."""
        before, after = (
            len(range(0, self.n, 2**k)) for k in (frame.iteration - 1, frame.iteration)
        )
        return before, after
