"""Tree contraction: the tree that is left, beside the whole expression."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.standalone.arrays import NODE
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.insets.picture import RESTING, WRITTEN
from ...pictures.tree_view import BRANCH
from ...scene.layout import Tile
from ...scene.model import Edge, Node, Panel, Style, Thing, Verdict
from ...scene.shapes import Bar, bar_chart, caption
from ...scene.text import text_width
from ...teaching.lesson import Frame, Story, View
from ...teaching.outline import Line
from ...words import counted
from . import bounds
from .base import outline_of, step_of, written
from .charts import BAR, skyline
from .ideas import function_of, operation_of
from .reasons.trees import ContractionReasons
from .rows import FINAL
from .trees import tidy

MOST_LEAVES = 20
RAKED = Style("orange", 0.3, 2.4, meaning="raked in this step")
WAITS = Style("purple", 0.2, 2.2, meaning="chosen, but a right child: it waits")
GONE = Style("faint", width=1.2, dashed=True, meaning="raked earlier")
CARRIES = Style("blue", width=2.2, meaning="+b ≥a: the edge makes x into max(a, x + b)")
FOUND = WRITTEN._replace(meaning="value just found")
_ORDERED = (
    "The host puts the leaves in order, off the clock. The paper numbers them on the machine, by "
    "ranking an Euler tour."
)


def _label(a: int, b: int) -> str:
    """x ↦ max(a, x + b), written as the nodes are: +b ≥a."""
    return (f"{b:+}" * bool(b) + f" ≥{a}" * (a > NO_FLOOR // 2)).strip()


class ContractionLesson(ContractionReasons):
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
    outline = outline_of(
        "CONTRACT",
        "Evaluate a tree of sums, some with a floor",
        bounds.CONTRACTION,
        Line("1", "Repeat log n times, for every second leaf:"),
        Line("", "Rake it if it is a left child", (step, "rake", "left"), 1, _ORDERED),
        Line("", "Rake it if it is a right child", (step, "rake", "right"), 1, _ORDERED),
        Line("2", "For the iterations in reverse:"),
        Line("", "Undo the rakes: each parent gets its value", (step, "expand", "undo"), 1),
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
        """Of a leaf, or of a node that shows its value."""
        return max(
            26, *(text_width(str(value), 14) + 8 for value in self.lookahead.last.memory["value"])
        )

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

    def _chosen(self, frame: Frame) -> Values:
        """Every second leaf of those that this iteration found."""
        if step_of(frame) not in ("left", "right"):
            return frame["leaves"][:0]
        return frame["leaves"][2 ** (frame.iteration - 1) :: 2**frame.iteration]

    def _raked(self, frame: Frame) -> tuple[list[int], list[int]]:
        """The leaves that this step rakes, and their parents."""
        leaves = self._chosen(frame)
        leaves = leaves[frame["side"][leaves] == (step_of(frame) == "right")]
        return leaves.tolist(), frame["parent"][leaves].tolist()

    def view(self, frame: Frame) -> View:
        known = self.found_in <= frame.snapshot.round
        if self.n > MOST_LEAVES:
            return self._summary(frame, known)
        return View(self._rest(frame, known), self._whole(frame, known))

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

    def _whole(self, frame: Frame, known: Values) -> Panel:
        things: list[Thing] = []
        raked, alive = set[int]().union(*self._raked(frame)), self._alive(self._state(frame))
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
        """While the rakes are undone, the tree goes back through the states that it had."""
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

    def _rest(self, frame: Frame, known: Values) -> Panel:
        state, (leaves, parents) = self._state(frame), self._raked(frame)
        alive = self._alive(state)
        things: list[Thing] = []
        for x in alive:
            is_found = self.found_in[x] == frame.snapshot.round > 0
            style = RAKED if x in (*leaves, *parents) else FOUND if is_found else RESTING
            style = WAITS if x in self._chosen(frame) and x not in leaves else style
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
        """A rake takes two rounds, and one to undo."""
        return 2 * (len(self.states) - 1) // 3

    def story(self, frame: Frame) -> Story:
        side, value = step_of(frame), frame["value"]
        if side == "undo":
            found = np.flatnonzero(
                np.isin(self.found_in, (frame.snapshot.round - 1, frame.snapshot.round))
            )
            x = found[0]
            function = function_of(int(frame["kept_a"][x]), int(frame["kept_b"][x]))
            return Story(
                f"Undoing iteration {frame.iteration} brings back "
                f"{counted(len(found), 'parent')}. One had kept {function}, and its other child "
                f"is now known: x = {value[frame['heir'][x]]} gives {value[x]}.",
                ("value", "kept_a", "kept_b"),
            )
        (leaves, parents), arrays = self._raked(frame), ("value", "a", "b")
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

    def conclusion(self, frame: Frame, result: dict[str, Any]) -> tuple[Story, Verdict]:
        text = f"Every node has its value, and the root has {result['value']}."
        return Story(text, ("value",)), Verdict(True, f"Value: {result['value']}")
