"""The lesson on Createtree and Proposition 4.2."""

from itertools import pairwise
from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.p4_tree import SETS, U
from algorithms.partitioning.tree import PRIME
from algorithms.pram import NONE

from ...pictures.bands import outline as band
from ...pictures.graph_view import EDGE, Drawing
from ...pictures.openings import sketch
from ...pictures.tree_view import Inner
from ...scene.model import Node, Panel, Style, Verdict
from ...scene.shapes import caption
from ...scene.theme import SERIES as SERIES_COLORS
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...words import counted, listing
from . import application_questions, bounds, p4_reasons, terms
from .arcs import join
from .base import ApplicationLesson
from .four_cycles import FourCycles
from .rows import Box, Shelf, shelves_view
from .trees import ELSEWHERE, tree_view

TITLE = "The P4 tree"
LOOKS = (
    Inner("join", Style("blue", 0.2, 2, meaning="join: parts fully joined"), "degenerate node"),
    Inner("union", Style("green", 0.2, 2, meaning="union: parts not joined"), "degenerate node"),
    Inner("prime", Style("purple", 0.2, 2, meaning="prime: from a P4")),
)
P4 = Style("ink", width=4.6, meaning="the P4 a–b–c–d")
_M2 = "The paper steers its pivots by this tree and by M2resolve, which it omits."


def set_style(k: int) -> Style:
    return Style((*SERIES_COLORS[:4], "brown", "muted")[k], 0.3, 2.4)


class P4TreeLesson(ApplicationLesson):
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
    questions = application_questions.P4_TREE
    watch: ClassVar = {
        "six-sets": "One P4 gives all six sets. At the end, a cheaper way finds them again.",
        "two-primes": "This graph takes more than one P4.",
        "one-line": "A cograph has no P4, so its P4 tree is its cotree.",
    }
    outline = Outline(
        (
            Procedure(
                "Createtree",
                "Split each set of vertices",
                bounds.CREATETREE,
                (
                    Line(
                        "",
                        "If it or its complement falls apart, split it so",
                        ("cotree",),
                        stand_in=bounds.SEARCHING,
                    ),
                    Line("", "Otherwise find a P4 a–b–c–d", ("p4",)),
                    Line("", "Sort into A, B, C, D, E and U", ("sets",)),
                    Line(
                        "",
                        "Hang A to E from a prime node; in U, a stands for it",
                        ("prime",),
                        remark=_M2,
                    ),
                ),
                "Build the tree",
            ),
            Procedure(
                "Proposition 4.2",
                "Find the six sets by pivots",
                bounds.FOUR_CYCLES,
                (
                    Line("", "Split one vertex off", ("part",), remark=_M2),
                    Line(
                        "",
                        "Four cycles: pivot on a vertex of E, then on the P4",
                        ("cycle",),
                        remark="The paper puts e last. If only e is split off at the start, that "
                        "can take five cycles.",
                    ),
                ),
                "Find the sets again",
            ),
        ),
        bounds.P4_TREE,
    )

    def set_up(self) -> None:
        self.cycles = FourCycles(self)

    def reason(self, frame: Frame) -> Reason:
        return p4_reasons.reason(self.G, frame)

    def idea(self, frame: Frame) -> Idea | None:
        return p4_reasons.idea(self.G, frame)

    def example(self) -> Panel:
        places = {name: (80.0 + 90 * k, 130.0) for k, name in enumerate("abcd")}
        boxes = (
            Node(f"set{k}", x, y - 14, "", set_style(k)._replace(fill=0.1), 66, 96, "backdrop")
            for k, (x, y) in enumerate(places.values())
        )
        names = (
            caption(f"name{k}", x, y - 42, SETS[k], set_style(k).color, 17)
            for k, (x, y) in enumerate(places.values())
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
            (*sketch(places, "a-b b-c c-d"), *boxes, *names, *lines),
        )

    def view(self, frame: Frame) -> View:
        G, step, p4 = self.G, frame.path[0], frame.about.get("p4", ())
        drawing, side = Drawing(G, EDGE), self._tree(frame)
        if step in ("cotree", "p4"):
            parts = self._parts(frame)
            members = {v for part in parts for v in part}
            drawing.vertices = dict.fromkeys(set(range(G.n)) - members, ELSEWHERE)
            drawing.badges = dict(zip(p4, "abcd", strict=False))
            for part in parts if step == "cotree" else ():
                drawing.extra += band(G, part, "orange", "a child")
        else:
            for v, k in enumerate(frame["set"].tolist()):
                drawing.vertices[v] = ELSEWHERE if k == NONE else set_style(k)
                drawing.badges.update({} if k == NONE else {v: SETS[k]})
        for pair in pairwise(p4):
            join(drawing, pair, P4)
        if step == "sets":
            boxes = [
                Box(members, set_style(k)._replace(fill=0.06), SETS[k])
                for k, members in self._sets(frame)
            ]
            side = shelves_view(
                G,
                "The six sets",
                "Empty ones are left out.",
                [Shelf("", boxes)],
                drawing.vertices,
            )
        if step in ("part", "cycle"):
            side = self.cycles.panel(frame, drawing.vertices)
        return View(drawing.panel(), side)

    def story(self, frame: Frame) -> Story:
        G, step, arrays = self.G, frame.path[0], ("parent", "kind")
        if step == "cotree":
            return Story(self._split(frame), arrays)
        p4 = G.walk(frame.about["p4"], "–")
        if step == "p4":
            return Story(
                f"This set is connected, and so is its complement. A search finds the P4 {p4}.",
                ("members",),
            )
        sets = self._sets(frame)
        if step == "sets":
            names = listing(
                (f"{SETS[k]} = {G.set_name(members)}" for k, members in sets),
                5 if G.n <= 16 else 1,
            )
            return Story(f"By how they see {p4}, the vertices fall into {names}.", ("set",))
        if step == "prime":
            a = G.labels[frame.about["p4"][0]]
            rest = (
                f"The splitting goes on with U and the vertex {a}, which stands for that node."
                if sets[-1][0] == U
                else "U is empty, so that node is the whole set."
            )
            return Story(
                f"{listing((SETS[k] for k, _ in sets if k != U), 5)} become the children of a "
                f"prime node. {rest}",
                (*arrays, "set"),
            )
        return Story(self.cycles.told(frame), ("row", "class", "set"))

    def _split(self, frame: Frame) -> str:
        G, parts = self.G, self._parts(frame)
        is_join = G.graph.adjacent[parts[0][0], parts[1][0]]
        what, kind = ("The complement of this set", "join") if is_join else ("This set", "union")
        agents = [v for part in parts for v in part if frame["node_of"][v] != v]
        return (
            f"{what} falls into {counted(len(parts), 'component')}: "
            f"{listing(map(G.set_name, parts), 2)}. They become children of a {kind} node."
        ) + "".join(f" Here {G.labels[v]} stands for a prime node." for v in agents[:1])

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G, has_p4 = self.G, PRIME in frame["kind"]
        text = (
            "After four cycles, each class lies inside one set."
            if has_p4
            else "G has no P4, so components alone have split it."
        ) + " In the finished tree, every module is a node or a union of children of one."
        text += " But a node need not be a module." * has_p4
        main = self.view(frame).main if has_p4 else Drawing(G, EDGE).panel()
        return Ending(
            View(main, self._tree(frame)),
            Story(text, ("parent", "kind")),
            Verdict(True, "The P4 tree is built"),
        )

    def _tree(self, frame: Frame) -> Panel:
        return tree_view(self.G, frame, TITLE, looks=LOOKS)

    def _sets(self, frame: Frame) -> list[tuple[int, list[int]]]:
        sets = (np.flatnonzero(frame["set"] == k).tolist() for k in range(6))
        return [(k, members) for k, members in enumerate(sets) if members]

    def _parts(self, frame: Frame) -> list[list[int]]:
        """The vertices of this call, by the child of the tree that they are in after the round."""
        t, before, after = frame.about["node"], frame.before("parent"), frame["parent"]
        groups: dict[int, list[int]] = {}
        is_first = frame.snapshot.round == 1  # and has made the root, too
        for child in range(self.G.n) if is_first else np.flatnonzero(before == t).tolist():
            is_open = frame["kind"][after[child]] == NONE and after[child] != t
            groups.setdefault(after[child] if is_open else child, []).append(
                child if child < self.G.n else int(frame["x"][child])
            )
        return list(groups.values())
