"""The two passes under `pivots=p4-tree`. The cycles are in `m1resolve`."""

from typing import Any, ClassVar

from algorithms.partitioning.p4_pivots.local_tree import S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED

from ....pictures.examples import draw_example
from ....scene.model import Panel, Style
from ....scene.question import Question
from ....teaching.lesson import Frame, Idea, Reason, Story
from ....teaching.outline import Line
from ....teaching.step import asks
from ....words import counted
from .. import bounds, orientation
from ..partition import directed_edges_question, split_question
from ..rows import CLASS
from ..steps import SequentialStep
from .m1resolve import Cycle, CycleInSecondPass
from .passes import ARRAYS, InSecondPass, SteeredStep
from .pictures import STATES, with_boxes


class StartSteeredPass(SteeredStep):
    usual: ClassVar[type[SequentialStep]]  # the same step under the default rule

    def row_before(self) -> list[list[int]]:
        return [sorted(v for members in self.after for v in members)]

    def pivots(self) -> list[int]:
        return []

    def reason(self) -> Reason:
        fast = "Setting up the row and the marks takes a few accesses for each node: O(n)."
        return self.usual(self.lesson, self.frame).reason()._replace(fast=fast)

    def idea(self) -> Idea | None:
        return self.usual(self.lesson, self.frame).idea()


class StartFirstSteeredPass(StartSteeredPass):
    usual = orientation.StartFirstPass
    path, number, title = usual.path, usual.number, usual.title

    def narration(self) -> Story:
        v = self.G.labels[self.x]
        return self.story(
            f"Pass 1 puts any vertex in front, here {v}, and leaves the rest in one box: a "
            f"class. The nodes above {v} now meet two classes: they are split. All but S nodes "
            "wait for a turn."
        )


class StartSecondSteeredPass(InSecondPass, StartSteeredPass):
    usual = orientation.StartSecondPass
    path, number, title = usual.path, usual.number, usual.title

    def narration(self) -> Story:
        v = self.G.labels[self.x]
        return self.story(
            f"Pass 2 starts afresh with {v} in front, which splits the nodes above it. From now "
            "on, two vertices get their arc when they part: from the earlier class to the later."
        )


class TrySplitter(SteeredStep):
    path = ("pass 1", "splitter")
    title = "Try the next splitter"
    remark = (
        "The paper reads one stretch of the splitter's list. That needs M2resolve, so "
        "we read all of it."
    )
    shows_fit, finish = True, ", and a splitter finishes"

    @property
    def _is_blocked(self) -> bool:
        """Whether the splitter shares a class with the node that it should split."""
        return any({self.x, *self.tree.members[self.node]} <= {*members} for members in self.before)

    def outlined(self) -> set[int]:
        return self.tree.members[self.node]

    def narration(self) -> Story:
        G = self.G
        w, y, z = (G.labels[v] for v in (self.x, *self.tree.told_apart(self.x, self.node)))
        text = (
            f"Next comes the node {G.set_name(self.tree.members[self.node])}, whose splitter {w} "
            f"sees {y} but not {z}."
        )
        if not self.split:
            outcome = "is in their class" if self._is_blocked else "finds the node split already"
            return self.story(f"{text} But {w} {outcome}, so nothing changes.")
        parts = " from ".join(G.set_name(c) for c in self.after if c[0] in self.split[0])
        if self._is_blocked:
            return self.story(
                f"{text} But {w} is in their class, so it parts only others: {parts}."
            )
        return self.story(f"{text} Its pivot parts {parts}.")

    def reason(self) -> Reason:
        edges = self.edges_read()
        return Reason(
            "A pivot skips its own class, since it has no side of it to stand on. Later pivots "
            "will split that class, so this costs only time."
            if self._is_blocked
            else "A class that fits the tree can still be a whole node, or several. A splitter "
            "breaks it up, and the nodes that it splits get their turn.",
            f"Each node gets one such pivot, which reads the splitter's {edges}.",
        )

    def idea(self) -> Idea | None:
        if not (self.is_first and self.left):
            return super().idea()
        if self.iteration > 1:
            return None

        def drawn(title: str, places: str, *classes: str) -> Panel:
            return with_boxes(
                draw_example(places, "w=y/-34"), title, *((ids, CLASS) for ids in classes)
            )

        return Idea(
            "When all classes fit, a splitter breaks up the next node, if it lies outside the "
            "class. McConnell and Spinrad ensure that by a step that they do not print. We finish "
            "such a class by slower pivots, and the answer is still right.",
            (
                drawn("w is outside: y and z part", "w:10,50* z:70,50 y:130,50", "w", "z", "y"),
                drawn("w is inside: nothing happens", "w:10,50* z:70,50 y:130,50", "wzy"),
            ),
        )

    @asks("split")
    def ask_split(self) -> Question | None:
        return split_question(self.G, self.frame, self.complement)


class TrySplitterInSecondPass(InSecondPass, TrySplitter):
    path = ("pass 2", "splitter")


class PivotOnEveryVertex(SteeredStep):
    """Each round is one pivot. A round that ends the step describes all of them."""

    path = ("pass 1", "everyone")
    title = "Pivot on every vertex"
    has_marks, finish = False, ", and then the vertices take turns"

    def row_before(self) -> list[list[int]]:
        if self.frame.ends_step:
            return self.row_with(self.block_facts["classes"])
        return super().row_before()

    def pivots(self) -> list[int]:
        return [] if self.frame.ends_step else [self.x]

    def narration(self) -> Story:
        if not self.frame.ends_step:
            return self.story(f"Each vertex pivots once. {self.describe_pivot()}")
        change = (
            f"{len(self.before)} classes become {len(self.after)}" if self.split else "none splits"
        )
        text = f"All nodes have had their turn. Now the vertices pivot, once each: {change}."
        if self.left:
            text += f" The class {self.G.set_name(sorted(self.left, key=len)[-1])} is still left."
        return self.story(text)

    def reason(self) -> Reason:
        return Reason(
            "With the step that McConnell and Spinrad do not print, one pivot from each vertex "
            "would finish the pass. Without it, a class may be left.",
            "Each vertex reads its edges at most once: O(n + m).",
        )


class PivotOnEveryVertexInSecondPass(InSecondPass, PivotOnEveryVertex):
    path = ("pass 2", "everyone")


class FinishByHalving(SteeredStep):
    path = ("pass 1", "pivot")
    title = "Finish by the smaller half"
    remark = "With M2resolve, no class would be left for this."
    has_marks, finish = False, ", and the smaller half finishes"

    def narration(self) -> Story:
        text = f"To finish, the smaller half of each split pivots. {self.describe_pivot()}"
        return self.story(text)

    def reason(self) -> Reason:
        return Reason(
            "Each class that has halved pivots, which ends with single vertices in any prime "
            "graph. The side rule is the same, so the order stays right.",
            "A vertex returns only if its class halves, which costs a factor of log n: we claim "
            "no linear bound.",
        )

    @asks("split")
    def ask_split(self) -> Question | None:
        return split_question(self.G, self.frame, self.complement) if self.is_first else None


class FinishByHalvingInSecondPass(InSecondPass, FinishByHalving):
    path = ("pass 2", "pivot")

    def idea(self) -> Idea | None:
        return orientation.PivotInSecondPass(self.lesson, self.frame).idea()

    @asks("directed edges")
    def ask_directed_edges(self) -> Question | None:
        return None if self.complement else directed_edges_question(self.G, self.frame)


class SumUpFirstSteeredPass(SteeredStep):
    """The last round of a pass, in a lesson where the whole pass is one step."""

    usual: ClassVar[type[SequentialStep]] = orientation.SumUpFirstPass

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        last = (FirstSteeredPass if self.is_first else SecondSteeredPass).part_at(lesson, frame)
        assert isinstance(last, SteeredStep)
        self.last, self.has_marks = last, last.has_marks

    def row_before(self) -> list[list[int]]:
        return self.row_with(2)

    def pivots(self) -> list[int]:
        return []

    def stresses_new_arcs(self) -> bool:
        return False

    def node_styles(self) -> dict[int, Style]:
        state, tree = self.frame["mark"], self.tree
        done = (t for t in tree.inner if state[t] == PROCESSED and tree.kind[t] != S_NODE)
        return dict.fromkeys(done, STATES[PROCESSED])

    def narration(self) -> Story:
        G, row, nodes = self.G, [v for (v,) in self.after], len(self.node_styles())
        text = (
            f"Pass {2 - self.is_first} puts {G.labels[row[0]]} in front. At "
            f"{counted(nodes, 'split node')} of the tree, the children's representatives "
            f"pivot{self.last.finish}. "
        )
        if self.is_first:
            return Story(f"{text}The row ends with {G.labels[row[-1]]}.", ARRAYS)
        return Story(f"{text}The arcs follow the row {G.walk(row, ', ')}.", ARRAYS)

    def reason(self) -> Reason:
        return Reason(
            self.usual(self.lesson, self.frame).reason().why,
            "McConnell and Spinrad leave one step unprinted, so the smaller half of each "
            f"split pivots for the rest: O({bounds.RESOLVING.our_cost.work}), and no linear bound.",
        )

    def idea(self) -> Idea | None:
        return self.usual(self.lesson, self.frame).idea()

    @asks("next node")
    def ask_next_node(self) -> Question | None:
        return self._ask_last("next node")

    @asks("split")
    def ask_split(self) -> Question | None:
        return self._ask_last("split")

    @asks("directed edges")
    def ask_directed_edges(self) -> Question | None:
        return self._ask_last("directed edges")

    def _ask_last(self, kind: str) -> Question | None:
        """Ask the question of this kind that the last round has by itself, if it has one."""
        method = self.last.question_methods().get(kind)
        return getattr(self.last, method)() if method else None


class SumUpSecondSteeredPass(InSecondPass, SumUpFirstSteeredPass):
    usual = orientation.SumUpSecondPass


class FirstSteeredPass(orientation.FirstPass):
    stand_in = bounds.RESOLVING
    parts = (StartFirstSteeredPass, Cycle, TrySplitter, PivotOnEveryVertex, FinishByHalving)
    summary = SumUpFirstSteeredPass


class SecondSteeredPass(orientation.SecondPass):
    parts = (
        StartSecondSteeredPass,
        CycleInSecondPass,
        TrySplitterInSecondPass,
        PivotOnEveryVertexInSecondPass,
        FinishByHalvingInSecondPass,
    )
    summary = SumUpSecondSteeredPass


def steered_passes(complement: bool, by_pivot: bool) -> tuple[Line, ...]:
    """List the lines of the two passes. With `by_pivot` each of their parts has a line."""
    sides = orientation.remark_on_sides(complement)
    if not by_pivot:
        return FirstSteeredPass.line(), SecondSteeredPass.line(remark=sides)
    first, (start, *rest) = FirstSteeredPass.parts, SecondSteeredPass.parts
    return *(s.line() for s in first), start.line(remark=sides), *(s.line() for s in rest)
