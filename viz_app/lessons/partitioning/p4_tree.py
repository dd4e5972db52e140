"""The lesson on Createtree, and on Proposition 4.2, by which pivots find the six sets of a P4."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations, pairwise
from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.p4_tree import SETS, E, U
from algorithms.partitioning.tree import PRIME
from algorithms.pram import NONE

from ...pictures.bands import outline as band
from ...pictures.examples import draw_example
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...pictures.tree_view import Inner
from ...scene.model import Node, Panel, Style, Verdict
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.theme import SERIES as SERIES_COLORS
from ...teaching.asking import SUBJECT, vertex_choices
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from ...words import counted, listing
from . import bounds, terms
from .arcs import join
from .base import SequentialLesson
from .cast import Cast
from .partition import Pivoting, split_question
from .rows import Box, Shelf, classes_of, shelves_view
from .steps import SequentialStep
from .tree import ELSEWHERE, tree_view

TITLE = "The P4 tree"
NODE_KINDS = (
    Inner("join", Style("blue", 0.2, 2, meaning="join: parts fully joined"), "degenerate node"),
    Inner("union", Style("green", 0.2, 2, meaning="union: parts not joined"), "degenerate node"),
    Inner("prime", Style("purple", 0.2, 2, meaning="prime: from a P4")),
)
P4 = Style("ink", width=4.6, meaning="the P4 a–b–c–d")
_M2 = "The paper steers its pivots by this tree and by M2resolve, which it omits."
_BY_PAIRS = "A set of k vertices costs O(k²), for its pairs, and there are O(n) sets: O(n³) in all."
_PATH = "a:10,20 b:55,20 c:100,20 d:145,20"


def set_style(k: int) -> Style:
    return Style((*SERIES_COLORS[:4], "brown", "muted")[k], 0.3, 2.4)


class TreeStep(SequentialStep):
    """A step of this lesson. Each draws G with the P4 at hand, if there is one."""

    @property
    def p4(self) -> Sequence[int]:
        p4: Sequence[int] = self.frame.about.get("p4", ())
        return p4

    @property
    def known(self) -> str:
        nodes = counted(len({*self.frame["parent"].tolist()}) - 1, "inner node")
        return f"The tree has {nodes}. Every module of G is a node, or a union of children of one."

    def tree(self) -> Panel:
        return tree_view(self.G, self.frame, TITLE, looks=NODE_KINDS)

    def sets(self) -> list[tuple[int, list[int]]]:
        """List those of the six sets that are not empty, each with its number."""
        sets = (np.flatnonzero(self.frame["set"] == k).tolist() for k in range(6))
        return [(k, members) for k, members in enumerate(sets) if members]

    def set_styles(self) -> dict[int, Style]:
        letters = enumerate(self.frame["set"].tolist())
        return {v: ELSEWHERE if k == NONE else set_style(k) for v, k in letters}

    def graph_by_sets(self) -> Panel:
        badges = {v: SETS[k] for v, k in enumerate(self.frame["set"].tolist()) if k != NONE}
        return self.with_p4(Drawing(self.G, EDGE, self.set_styles(), badges=badges))

    def with_p4(self, drawing: Drawing) -> Panel:
        for pair in pairwise(self.p4):
            join(drawing, pair, P4)
        return drawing.panel()

    def ending(self, verdict: Verdict) -> Ending:
        G, has_p4 = self.G, PRIME in self.frame["kind"]
        text = (
            "After four cycles, each class lies inside one set."
            if has_p4
            else "G has no P4, so components alone have split it."
        ) + " In the finished tree, every module is a node or a union of children of one."
        text += " But a node need not be a module." * has_p4
        main = self.view().main if has_p4 else Drawing(G, EDGE).panel()
        return Ending(View(main, self.tree()), Story(text, ("parent", "kind")), verdict)


class TakeSet(TreeStep):
    """One of the two steps with which Createtree begins on a set of vertices."""

    def parts(self) -> list[list[int]]:
        """Group the set's vertices by the child of the tree that they are in after the round."""
        frame = self.frame
        t, before, after = frame.about["node"], frame.before("parent"), frame["parent"]
        groups: dict[int, list[int]] = {}
        is_first = frame.snapshot.round == 1  # that round has also made the root
        for child in range(self.G.n) if is_first else np.flatnonzero(before == t).tolist():
            is_open = frame["kind"][after[child]] == NONE and after[child] != t
            groups.setdefault(after[child] if is_open else child, []).append(
                child if child < self.G.n else int(frame["x"][child])
            )
        return list(groups.values())

    def drawing(self) -> Drawing:
        outside = set(range(self.G.n)) - {v for part in self.parts() for v in part}
        badges = dict(zip(self.p4, "abcd", strict=False))
        return Drawing(self.G, EDGE, dict.fromkeys(outside, ELSEWHERE), badges=badges)

    def idea(self) -> Idea | None:
        if not self.frame.opens_phase:
            return None
        cast = Cast(self.G, "abcd", self.p4)
        return Idea(
            "A module is never cut across by splitting a set into its components, or into those of "
            "its complement. Where neither splits, there is a P4, and a module holds at most one "
            "of its vertices or all four.",
            (
                cast.draw(
                    "a module with {a} and {b} needs {c}, which sees just one",
                    "a:10,20* b:80,20* c:150,20 d:220,20",
                    "a-b b=c c-d",
                ),
                cast.draw(
                    "then it needs {d} too",
                    "a:10,20* b:80,20* c:150,20* d:220,20",
                    "a-b b-c c=d",
                ),
            ),
        )


class SplitIntoComponents(TakeSet):
    path = ("cotree",)
    title = "If it or its complement falls apart, split it so"
    stand_in = bounds.SEARCHING

    def view(self) -> View:
        drawing = self.drawing()
        for part in self.parts():
            drawing.extra += band(self.G, part, "orange", "a child")
        return View(drawing.panel(), self.tree())

    def narration(self) -> Story:
        G, parts = self.G, self.parts()
        is_join = G.graph.adjacent[parts[0][0], parts[1][0]]
        what, kind = ("The complement of this set", "join") if is_join else ("This set", "union")
        agents = [v for part in parts for v in part if self.frame["node_of"][v] != v]
        text = (
            f"{what} falls into {counted(len(parts), 'component')}: "
            f"{listing(map(G.set_name, parts), 2)}. They become children of a {kind} node."
        ) + "".join(f" Here {G.labels[v]} stands for a prime node." for v in agents[:1])
        return Story(text, ("parent", "kind"))

    def reason(self) -> Reason:
        return Reason(
            "A module of this set lies inside one part or is made of whole parts. So this split "
            "loses none."
            if self.G.n > 1
            else "A single vertex has no module but itself.",
            _BY_PAIRS,
            self.known,
        )


class FindP4(TakeSet):
    path = ("p4",)
    title = "Otherwise find a P4 a–b–c–d"

    def view(self) -> View:
        return View(self.with_p4(self.drawing()), self.tree())

    def narration(self) -> Story:
        p4 = self.G.walk(self.p4, "–")
        return Story(
            f"This set is connected, and so is its complement. A search finds the P4 {p4}.",
            ("members",),
        )

    def reason(self) -> Reason:
        return Reason(
            "A set that falls apart neither by its edges nor by its non-edges always holds a P4. "
            "That gives another way to split it.",
            _BY_PAIRS,
        )


class SortIntoSets(TreeStep):
    path = ("sets",)
    title = "Sort into A, B, C, D, E and U"

    def view(self) -> View:
        boxes = [
            Box(members, set_style(k)._replace(fill=0.06), SETS[k]) for k, members in self.sets()
        ]
        title, note = "The six sets", "Empty ones are left out."
        side = shelves_view(self.G, title, note, [Shelf("", boxes)], self.set_styles())
        return View(self.graph_by_sets(), side)

    def narration(self) -> Story:
        G, p4 = self.G, self.G.walk(self.p4, "–")
        names = listing(
            (f"{SETS[k]} = {G.set_name(members)}" for k, members in self.sets()),
            5 if G.n <= 16 else 1,
        )
        return Story(f"By how they see {p4}, the vertices fall into {names}.", ("set",))

    def reason(self) -> Reason:
        return Reason(
            "The vertices of a module look alike from outside. So a module with at most one vertex "
            "of the P4 lies inside one set.",
            "Four looks for each vertex of the set, one at each vertex of the P4.",
        )

    def idea(self) -> Idea:
        G, p4, letter, drawings = self.G, self.p4, self.frame["set"], []
        others = [v for v in np.flatnonzero(letter >= 0).tolist() if v not in p4]
        for k, v in sorted({int(letter[v]): v for v in reversed(others)}.items())[:3]:
            seen = (r for r, x in zip("abcd", p4, strict=True) if G.graph.adjacent[v, x])
            role = (
                f"could replace {{{'abcd'[k]}}}"
                if k < 4
                else ("fits no role", "sees all or none")[k - 4]
            )
            drawings.append(
                Cast(G, "abcdv", [*p4, v]).draw(
                    f"{SETS[k]}: {{v}} {role}",
                    f"{_PATH} v:78,88*",
                    " ".join(["a-b b-c c-d", *(f"v={r}" for r in seen)]),
                )
            )
        return Idea(
            "A, B, C and D hold the vertices that could replace the first, second, third and "
            "fourth of the P4. U holds those that see all four or none, and E the rest.",
            tuple(drawings),
        )

    @asks("one set")
    def ask_one_set(self) -> Question | None:
        G, p4, letter = self.G, self.p4, self.frame["set"]
        others = [v for v in np.flatnonzero(letter != NONE).tolist() if v not in p4]
        if (k := min((int(letter[v]) for v in others), default=4)) >= 4:
            return None

        def reason(v: int) -> str:
            seen = G.vertices(x for x in p4 if G.graph.adjacent[v, x])
            return f"Of the P4, {G.labels[v]} sees {seen}. That puts it in {SETS[letter[v]]}."

        candidates, drawing = vertex_choices(G, others), Drawing(G, EDGE)
        drawing.mark_path(p4, EdgeStyle(SUBJECT, arrow=False))
        return Question(
            f"Which vertices could replace {G.labels[p4[k]]} in the P4 {G.walk(p4, '–')}?",
            f"They join it in the set {SETS[k]}. Each must see the other three just as it does.",
            candidates.labels,
            (candidates.answer([v for v in others if letter[v] == k], reason, reason),),
            None,
            drawing.panel(note="Choose among the other vertices of this set."),
        )


class HangPrimeNode(TreeStep):
    path = ("prime",)
    title = "Hang A to E from a prime node; in U, a stands for it"
    remark = _M2

    def view(self) -> View:
        return View(self.graph_by_sets(), self.tree())

    def narration(self) -> Story:
        a, sets = self.G.labels[self.p4[0]], self.sets()
        rest = (
            f"The splitting goes on with U and the vertex {a}, which stands for that node."
            if sets[-1][0] == U
            else "U is empty, so that node is the whole set."
        )
        return Story(
            f"{listing((SETS[k] for k, _ in sets if k != U), 5)} become the children of a "
            f"prime node. {rest}",
            ("parent", "kind", "set"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Each other vertex of A to E sees only part of the P4. So a module that holds the P4 "
            "holds all five sets, and one vertex can stand for them.",
            "The vertices are gone through once for each of the five sets: O(n).",
            self.known,
        )


class SplitOffVertex(TreeStep):
    path = ("part",)
    title = "Split one vertex off"
    remark = _M2

    def view(self) -> View:
        return _pivot_view(self, Pivoting(self.G, self.frame, is_start=True))

    def narration(self) -> Story:
        G, x = self.G, self.frame.about["vertex"]
        role = "a vertex of E" if self.frame["set"][x] == E else "its first vertex"
        return Story(
            "Can pivots alone find the sets of the first P4, "
            f"{G.walk(self.p4, '–')}? All vertices start in one class, and only "
            f"{G.labels[x]}, {role}, is split off.",
            ("row", "class", "set"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The paper's linear bound needs the row to catch up with this tree at little cost. "
            "This trial tests whether one split is enough of a start.",
            "Each vertex is put into the row, and its set is looked up again: O(n).",
        )

    def idea(self) -> Idea:
        G, sees, letter, p4 = self.G, self.G.graph.adjacent, self.frame["set"], self.p4
        cast = next(
            Cast(G, "xyz", [x, y, z] if sees[x, y] else [x, z, y])
            for y, z in combinations(range(G.n), 2)
            for x in p4
            if letter[y] != letter[z] and x not in (y, z) and sees[x, y] != sees[x, z]
        )
        return Idea(
            "Vertices of different sets see the P4 differently, so a pivot on it parts them, "
            "unless the pivot is in their class. One split starts a chain of others; the paper "
            "states that four cycles finish it.",
            (
                cast.draw(
                    "{y} and {z}, of different sets, in one class",
                    "x:20,60 y:150,60* z:185,60*",
                    "x-y",
                    "orange",
                ),
                cast.draw(
                    "the pivot {x} sees just {y}: they part",
                    "x:20,60 z:110,60 y:200,60*",
                    "x=y/-42",
                ),
            ),
        )


class PivotInCycles(TreeStep):
    """Each round is one pivot, and the last round of a cycle sums that cycle up."""

    lesson: "P4TreeLesson"
    path = ("cycle",)
    title = "Four cycles: pivot on a vertex of E, then on the P4"
    remark = (
        "The paper puts e last. If only e is split off at the start, that can take five cycles."
    )

    def view(self) -> View:
        if not self.frame.ends_step:
            return _pivot_view(self, Pivoting(self.G, self.frame))
        shelves = [
            Shelf(f"after cycle {k}" if k else "at the start", list(map(Box, classes)))
            for k, classes in enumerate(self.lesson.classes_by_cycle[: self.frame.iteration + 1])
        ]
        title, note = "The classes, cycle by cycle", "A colour for each set."
        side = shelves_view(self.G, title, note, shelves, self.set_styles())
        return View(self.graph_by_sets(), side)

    def narration(self) -> Story:
        pivoting, cycle = Pivoting(self.G, self.frame), self.frame.iteration
        if not self.frame.ends_step:
            text = pivoting.describe()
        elif len(self.lesson.classes_by_cycle[cycle - 1]) == len(pivoting.after):
            text = f"Cycle {cycle} of 4 finds nothing left to split."
        else:
            G, mixed, count = self.G, self._mixed(), counted(len(pivoting.after), "class")
            state = (
                f"{G.set_name(mixed[0])} still mixes sets" if mixed else "each lies inside one set"
            )
            text = f"After cycle {cycle} of 4 there are {count}, and {state}."
        return Story(text, ("row", "class", "set"))

    def reason(self) -> Reason:
        fast = "At most 20 pivots in all, and each pays only for its own edges: O(n + m)."
        return Reason(self._why(), fast)

    def _why(self) -> str:
        if not self.frame.ends_step:
            return "The sets are defined by who sees the P4, so its vertices are the pivots to use."
        if self._mixed():
            return (
                "The vertex that tells them apart was still in their class at its turn, and a "
                "pivot skips its own class. So the cycle is repeated."
            )
        if self.frame.result:
            return (
                "Each split of the tree kept a module inside one child, or made it of whole "
                "children. So the tree shows where any module can be, without finding one."
            )
        if self.frame.iteration == 1:
            return (
                "Vertices of different sets see the P4 differently. So one of its vertices parts "
                "them, as soon as it pivots from outside their class."
            )
        return (
            "Classes never merge, so none can mix sets again. The number of cycles is fixed at "
            "four, which the paper states, without proof, to be enough."
        )

    def _mixed(self) -> list[list[int]]:
        """List the classes that still hold vertices of several sets."""
        frame = self.frame
        classes = classes_of(frame["row"], frame["place"], frame["class"])
        return [members for members in classes if len({*frame["set"][members]}) > 1]

    @asks("split")
    def ask_split(self) -> Question | None:
        return split_question(self.G, self.frame, is_near=False)


def _pivot_view(step: TreeStep, pivoting: Pivoting) -> View:
    styles = {**step.set_styles(), pivoting.x: pivoting.styles[pivoting.x]}
    return View(step.graph_by_sets(), pivoting.panel(styles=styles))


CREATETREE = Procedure(
    "Createtree",
    "Split each set of vertices",
    bounds.CREATETREE,
    (SplitIntoComponents.line(), FindP4.line(), SortIntoSets.line(), HangPrimeNode.line()),
    "Build the tree",
)
FOUR_CYCLES = Procedure(
    "Proposition 4.2",
    "Find the six sets by pivots",
    bounds.FOUR_CYCLES,
    (SplitOffVertex.line(), PivotInCycles.line()),
    "Find the sets again",
)


class P4TreeLesson(SequentialLesson):
    algorithm = "p4-tree"
    problem = (
        "Build a tree in which every module is a node or a union of children. It is the first "
        "step of the paper's linear bound."
    )
    title = "The P4 tree"
    question = "Which tree has every module of G as a node, or as a union of children of a node?"
    obvious = (
        "Test every set of vertices for being a module. There are exponentially many sets, and "
        "there can be as many modules."
    )
    plan = "Split the vertices again and again, by how they see a P4, so that no module is cut."
    terms = terms.P4_TREE
    watch: ClassVar = {
        "six-sets": "One P4 gives all six sets. At the end, a cheaper way finds them again.",
        "two-primes": "This graph takes more than one P4.",
        "one-line": "A cograph has no P4, so its P4 tree is its cotree.",
    }

    @classmethod
    def make_outline(cls) -> Outline:
        return Outline((CREATETREE, FOUR_CYCLES), bounds.P4_TREE)

    @cached_property
    def classes_by_cycle(self) -> list[list[list[int]]]:
        """The classes at the start and after each cycle, found by running the algorithm ahead."""
        last = {}
        for s in self.lookahead.rounds():
            if s.path[0] in ("part", "cycle"):
                last[s.stack[0].serial] = [s.memory[name] for name in ("row", "place", "class")]
        return [classes_of(*arrays) for arrays in last.values()]

    def example(self) -> Panel:
        p4 = draw_example("a:80,130 b:170,130 c:260,130 d:350,130", "a-b b-c c-d", full_size=True)
        boxes = (
            Node(f"set{k}", node.x, 116, "", set_style(k)._replace(fill=0.1), 66, 96, "backdrop")
            for k, node in enumerate(p4.nodes.values())
        )
        names = (
            caption(f"name{k}", node.x, 88, SETS[k], set_style(k).color, 17)
            for k, node in enumerate(p4.nodes.values())
        )
        rules = (
            "A to D: could replace a, b, c or d in the P4",
            "U: sees all four, or none",
            "E: all the rest",
        )
        lines = (
            caption(f"rule{k}", 215, 205 + 26 * k, text, "ink", 15) for k, text in enumerate(rules)
        )
        return Panel(
            "The six sets",
            "Definition 4.2.",
            (*p4.things, *boxes, *names, *lines),
        )

    def verdict(self, frame: Frame, result: dict[str, Any]) -> Verdict:
        return Verdict(True, "The P4 tree is built")
