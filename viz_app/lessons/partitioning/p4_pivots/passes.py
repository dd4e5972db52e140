"""The base class of the steps of a pass that the local tree steers."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.p4_pivots.local_tree import S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED
from algorithms.pram import NONE

from ....pictures.bands import outline
from ....pictures.drawn_graph import MOST_LABELLED
from ....pictures.graph_view import plain_graph
from ....scene.model import Panel, Style
from ....teaching.bounds import StandIn
from ....teaching.lesson import Frame, Idea, Story, View
from ....words import counted
from ..arcs import with_arcs
from ..orientation import NodeStep, PivotInFirstPass
from ..partition import SPLIT as TORN
from ..partition import Pivoting
from ..rows import CLASS, Box, Shelf, classes_of, shelves_view
from ..tree import ELSEWHERE, forest_of
from .pictures import CURRENT, FITS, MISFIT, MOST_BESIDE, STATES, above_rows, in_classes
from .reading import LocalTree, read_local_tree

ARRAYS = ("row", "class", "mark")


class SteeredStep(NodeStep):
    """A step of pass 1, or of pass 2 if it is also an `InSecondPass`."""

    indent = 1
    is_first = True
    has_marks = True  # after the loop, the machine keeps no marks, and the picture shows none
    shows_fit = False  # whether the row shows which classes fit the tree
    finish: ClassVar[str]  # for the summary of a pass that ends in this step

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.x, self.node = int(frame.about["vertex"]), frame.about.get("local", NONE)
        self.block_facts = frame.snapshot.stack[-1].about  # of the innermost `ram.step`
        self.iteration: int = self.block_facts.get("iteration", 0)
        self.after = classes_of(frame["row"], frame["place"], frame["class"])
        self.size = sum(map(len, self.after))
        self.before = self.row_before()
        kept = {frozenset(members) for members in self.after}
        self.split = [members for members in self.before if frozenset(members) not in kept]
        self.left = [members for members in self.after if len(members) > 1]

    def row_before(self) -> list[list[int]]:
        """The row that the picture and the words compare with the present one."""
        return classes_of(*map(self.frame.before, ("row", "place", "class")))

    def row_with(self, count: int) -> list[list[int]]:
        """Reconstruct the row as it was when it had this many classes."""
        origin, earlier = self.frame["origin"], defaultdict[int, list[int]](list)
        for members in self.after:
            c = self.frame["class"][members[0]]
            while c >= count:
                c = origin[c]
            earlier[c] += members
        return [sorted(members) for members in earlier.values()]

    @cached_property
    def tree(self) -> LocalTree:
        return read_local_tree(self.G, self.frame)

    def pivots(self) -> list[int]:
        """List the pivots that the picture fills in and that the cost is about, in their order."""
        return [self.x]

    def edges_read(self) -> str:
        return counted(int(np.count_nonzero(self.G.graph.adjacent[self.pivots()])), "edge")

    def story(self, text: str) -> Story:
        """Make a narration of `text`, and say so if the pass has ended."""
        if self.left:
            return Story(text, ARRAYS)
        last = self.G.labels[self.after[-1][0]]
        end = f"That ends pass 1, with {last} last." if self.is_first else "That ends pass 2."
        return Story(f"{text} {end}", ARRAYS)

    def describe_pivot(self) -> str:
        return Pivoting(self.G, self.frame).describe()

    def idea(self) -> Idea | None:
        """The lemma on the last vertex is shown by whichever step ends pass 1."""
        return PivotInFirstPass(self.lesson, self.frame).idea() if self.is_first else None

    def view(self) -> View:
        G, frame = self.G, self.frame
        styles = in_classes(self.after, frame["class"], self.pivots())
        side = self.side_panel(styles)
        if not G.is_drawn:
            return View(plain_graph(G), side)

        forest, arcs = forest_of(G, frame["parent"]), self.settled_arcs()
        earlier = {v: k for k, members in enumerate(self.before) for v in members}
        was_in = {
            v: (earlier[frame["speaker"][child]], child)
            for child in forest.children[frame.about["node"]]
            for v in forest.below[child]
        }
        for u, v in arcs if self.stresses_new_arcs() else ():
            if u in was_in and v in was_in and was_in[u][0] == was_in[v][0]:
                arcs[u, v] = arcs[u, v]._replace(color="orange", width=3.2, meaning="just directed")
        drawing = with_arcs(G, arcs, self.complement)
        drawing.vertices = dict.fromkeys(set(range(G.n)) - earlier.keys(), ELSEWHERE) | styles
        if members := self.outlined():
            drawing.extra += outline(G, members, "orange", "")
        return View(drawing.panel(note=self.note), side)

    def stresses_new_arcs(self) -> bool:
        return not self.is_first

    def outlined(self) -> set[int]:
        """The vertices that get a band around them in G."""
        return set()

    def node_styles(self) -> dict[int, Style]:
        state = self.frame["mark"]
        with_turn = (t for t in self.tree.inner if self.tree.kind[t] != S_NODE)
        nodes = {t: STATES[state[t]] for t in with_turn if self.has_marks or state[t] == PROCESSED}
        return nodes | {self.node: CURRENT}

    def side_panel(self, vertices: Mapping[int, Style]) -> Panel:
        """Draw the row before and after, below the tree if there is room for it."""
        is_judged = self.shows_fit and self.size <= MOST_LABELLED

        def box(members: list[int]) -> Box:
            if is_judged and len(members) > 1:
                return Box(sorted(members), FITS if self.tree.fits(members) else MISFIT)
            return Box(
                sorted(members), TORN if members in self.split and not self.has_marks else CLASS
            )

        shelves = [
            Shelf("before", [*map(box, self.before)]),
            Shelf("after", [*map(box, self.after)]),
        ]
        if self.size > MOST_BESIDE:
            note = f"{len(self.after):,} classes."
            return shelves_view(self.G, "The row of classes", note, shelves, vertices)
        return above_rows(self.tree, self.node_styles(), vertices, shelves)


class InSecondPass(SteeredStep):
    """A base class for the lines of pass 2, which do not repeat the notes of pass 1."""

    is_first = False
    remark = ""
    stand_in: ClassVar[StandIn | None] = None
