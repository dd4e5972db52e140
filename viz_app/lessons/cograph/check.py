"""The procedure Check, which turns the tree back into a matrix and compares that with G's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle
from ...pictures.insets.pointers import pointer
from ...pictures.matrices import matrix_view
from ...pictures.tree_view import Forest
from ...scene.model import Choice, Entry, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Line, Procedure
from ...teaching.step import FinalStep, Step, asks
from ...words import counted
from . import bounds
from .fragments import NODES
from .rebuild import draw_cotree
from .spines import MOST_IN_A_ROW, illustrated, spine_of

if TYPE_CHECKING:
    from .lesson import CographLesson


LEAF = Style("ink", 1, 2, meaning="the leaf that we follow")
PATH = Style("alert", width=4, meaning="its path to the root")
TAKES = Style("muted", width=1.4, dashed=True, meaning="takes its label from there")
GETS = tuple(
    node.style._replace(fill=0.15 + 0.35 * k, meaning=f"leaf that gets the label {k}")
    for k, node in enumerate(NODES)
)

AT_LEAF = EdgeStyle(Style("blue", width=3), arrow=False)


class CheckStep(Step["CographLesson"]):
    """A step of Check. The machine computes all rows at once; the pictures follow one leaf's."""

    def leaf_styles(self) -> dict[int, Style]:
        """Mark the leaf that we follow, and colour the others by the labels that they have got."""
        return {self.lesson.leaf: LEAF, **{j: GETS[x] for j, x in self.labels_arrived().items()}}

    def labels_arrived(self) -> dict[int, int]:
        """Find the leaves that a label from the marked path has reached, each with that label."""
        i, label = self.lesson.leaf, self.frame["label"]
        marked, source = self.frame["on_path"][i], self.frame["source"][i]
        return {j: label[source[j]] for j in range(self.G.n) if j != i and marked[source[j]]}

    def graph_drawing(self) -> Drawing:
        """Draw G with the edges of the leaf stressed, to compare them with the labels."""
        G, i = self.G, self.lesson.leaf
        drawing = Drawing(G, FAINT, vertices=self.leaf_styles())
        for j in np.flatnonzero(G.graph.adjacent[i]).tolist():
            drawing.arcs[G.arc[min(i, j), max(i, j)]] = AT_LEAF
        drawing.badges = {j: f"gets {label}" for j, label in self.labels_arrived().items()}
        return drawing

    def beside_graph(self, side: Panel, shows_primitive: bool = False) -> View:
        """Make the view of G, in which a click chooses the leaf, and of a second picture."""
        G, i, drawing = self.G, self.lesson.leaf, self.graph_drawing()
        picks = drawing.picks = {v: ("leaf", name) for v, name in enumerate(G.graph.names)}
        entries = tuple(Entry(G.labels[v], pick, v == i) for v, pick in picks.items())
        main = drawing.panel(note="All leaves do this at once. Click one to follow it.")
        return View(main, side, Choice("Leaf", entries), shows_primitive)

    def marked_tree(self, styles: Mapping[int, Style]) -> tuple[Panel, Forest]:
        """Draw the tree with as much of the leaf's path as is marked by now."""
        marked, parent = self.frame["on_path"][self.lesson.leaf], self.frame["parent"]
        path = {x: PATH for x in np.flatnonzero(marked).tolist() if marked[parent[x]]}
        return draw_cotree(self.G, self.frame, leaf_styles=styles, branches=path)

    def matrix_beside_graph(self) -> View:
        G, i, title = self.G, self.lesson.leaf, "The matrix that the tree gives"
        note = f"Row {G.labels[i]} holds the labels that the leaves got from its path."
        style = Style("blue", meaning="adjacent by the tree")
        return self.beside_graph(matrix_view(G, title, note, self.frame["rebuilt"], style))


class MarkPath(CheckStep):
    path = ("check", "mark")
    title = "Mark the path to the root"
    indent = 1

    def graph_drawing(self) -> Drawing:
        return Drawing(self.G, EDGE, vertices={self.lesson.leaf: LEAF})

    def view(self) -> View:
        tree, _ = self.marked_tree({self.lesson.leaf: LEAF})
        return self.beside_graph(tree, shows_primitive=True)

    def narration(self) -> Story:
        i, name = self.lesson.leaf, self.G.labels[self.lesson.leaf]
        length = int(self.frame["on_path"][i].sum()) - 1
        return Story(
            "Every leaf marks its path to the root, on its own copy of the tree. We follow "
            f"leaf {name}, whose path has {counted(length, 'inner node')}.",
            ("on_path",),
        )

    def reason(self) -> Reason:
        return Reason(
            "The stages took it on trust that G has a cotree, so the tree is only a candidate. "
            "To test it, we compute the graph that it builds, and compare that with G.",
            "Every leaf has a processor at each node; by pointer jumping, the marked part of "
            "its path doubles each round: O(log n) rounds.",
        )

    def idea(self) -> Idea:
        G, frame, i = self.G, self.frame, self.lesson.leaf
        name, parent = G.labels[i], frame["parent"]
        lemma = (
            f"Every other leaf branches off the path from leaf {name} to the root. It is a "
            f"neighbour of {name} exactly if it does so at a 1. So one path gives one row of the "
            "matrix."
        )
        below, groups, node = draw_cotree(G, frame)[1].below, [name], i
        while parent[node] != NONE and len(groups) < MOST_IN_A_ROW:
            off = sorted({*below[parent[node]]} - {*below[node]})
            groups.append(G.walk(off, " ") if len(off) <= 3 else counted(len(off), "leaf"))
            node = parent[node]
        if node == i:
            return illustrated(lemma)
        title = f"The path of leaf {name}" + ", lower part" * bool(parent[node] != NONE)
        return illustrated(
            lemma, (spine_of(title, groups, int(frame["label"][parent[i]]), {0: LEAF}, PATH),)
        )


class PassLabelsDown(CheckStep):
    path = ("check", "top-down")
    title = "Pass its labels down"
    indent = 1
    stand_in = bounds.COMPOSING

    def view(self) -> View:
        parent, source = self.frame["parent"], self.frame["source"][self.lesson.leaf]
        tree, forest = self.marked_tree(self.leaf_styles())
        if self.G.n <= 8 and not self.frame.ends_step:
            far = (x for x in forest.depth if source[x] not in (x, parent[x]))
            jumps = (pointer(forest.id(x), forest.id(source[x]), TAKES, 18) for x in far)
            tree = replace(tree, things=(*tree.things, *jumps))
        return self.beside_graph(tree, shows_primitive=True)

    def narration(self) -> Story:
        G, i, name = self.G, self.lesson.leaf, self.G.labels[self.lesson.leaf]
        ones = np.flatnonzero(self.frame["label"][self.frame["source"][i, : G.n]] == 1)
        return Story(
            f"Every other leaf gets the label of the node where it meets the path of leaf {name}. "
            + (
                f"The label 1 reaches the {'leaf' if len(ones) == 1 else 'leaves'} "
                f"{G.vertices(ones)}."
                if len(ones)
                else "The label 1 reaches no leaf."
            ),
            ("source",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Going up from a leaf, the first marked node is where it meets the marked leaf. "
            "That node is the union or join that decides whether the two are adjacent.",
            "For all paths at once, every node looks upwards by pointer jumping, which doubles "
            "its reach each round: O(log n) rounds.",
        )

    @asks("row")
    def which_are_adjacent(self) -> Question | None:
        G, names, i = self.G, self.G.labels, self.lesson.leaf
        labels = self.frame["label"][self.frame["source"][i, : G.n]]

        def why(j: int) -> str:
            return f"The way up from {names[j]} first meets the marked path at a {labels[j]}-node."

        candidates = vertex_choices(G, (j for j in range(G.n) if j != i))
        return Question(
            f"By the tree alone, which vertices are adjacent to {names[i]}?",
            "Go up from a leaf to the first node of the marked path. The leaf is adjacent to "
            f"{names[i]} if that is a 1-node.",
            candidates.labels,
            (candidates.answer(np.flatnonzero(labels == 1).tolist(), why, why),),
            self.lesson.outline.find(MarkPath.path),
            Drawing(G, None, {i: LEAF}).panel(note="Its edges are hidden."),
            self.marked_tree({i: LEAF})[0],
        )


class ReadMatrix(CheckStep):
    path = ("check", "matrix")
    title = "Read off a row of a matrix"
    indent = 1

    def view(self) -> View:
        return self.matrix_beside_graph()

    def narration(self) -> Story:
        name = self.G.labels[self.lesson.leaf]
        return Story(
            f"These labels become row {name} of an adjacency matrix. All rows together give a "
            f"graph with {counted(int(self.frame['rebuilt'].sum()) // 2, 'edge')}.",
            ("rebuilt", "adjacent"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A cotree and a graph cannot be compared directly, but two matrices can. This one "
            "comes from the tree alone, so a wrong tree would show in it.",
            f"One processor for each cell, {self.frame.step.peak:,} in all, and each copies a "
            "single label.",
        )


class CompareMatrices(CheckStep, FinalStep["CographLesson"]):
    path = ("check", "compare")
    title = "Compare the tree's edges with G's"
    remark = (
        "The paper proves its lemmas for cographs only, so its yes rests on "
        "this check (Section 5). We know of no graph that gets this far and fails it."
    )
    why_yes = (
        "The tree builds exactly G, which proves the yes whatever the stages assumed. The run "
        "is O(log n) stages down, as many back, and one check, each of O(log n) rounds."
    )

    def view(self) -> View:
        return self.matrix_beside_graph()

    def reason(self) -> Reason:
        frame = self.frame
        why_no = (
            "On a cograph the stages give the right tree. Unions and joins can never build a P4."
        )
        return Reason(
            self.why_yes if frame.result and frame.result["member"] else why_no,
            f"One processor compares each cell, {frame.step.peak:,} in all; combining their "
            "answers two by two halves them each round: O(log n) rounds.",
        )

    def idea(self) -> Idea | None:
        G, frame = self.G, self.frame
        if G.n > 9 or max(map(len, G.labels)) > 2:
            return None
        wrong = int((frame["rebuilt"] != frame["adjacent"]).sum())
        return illustrated(
            "Two graphs on the same vertices are equal exactly if their matrices are. Here they "
            f"differ in {counted(wrong, 'cell') if wrong else 'no cell'}.",
            (
                _small_matrix("From the tree", G.labels, frame["rebuilt"]),
                _small_matrix("From G", G.labels, frame["adjacent"]),
            ),
        )

    def rejection(self) -> tuple[str, Panel]:
        """Say why the run ends here with a no, and draw the evidence."""
        return "The tree is not that of G.", self.view().side


class CompareWithoutLines(CompareMatrices):
    """The last step under the option `bunches_only`."""

    why_yes = (
        "The tree builds exactly G, which proves the yes. The published bound needs lines: "
        "bunches alone take up to n − 1 stages of O(log n) rounds, and as many back."
    )


CHECK = Procedure(
    "Check",
    "Make sure that the tree builds G",
    bounds.CHECK,
    (
        Line("", "For all leaves at once:"),
        MarkPath.line(),
        PassLabelsDown.line(),
        ReadMatrix.line(),
        CompareMatrices.line(),
    ),
)
CHECK_WITHOUT_LINES = CHECK._replace(lines=(*CHECK.lines[:-1], CompareWithoutLines.line()))


def _small_matrix(title: str, names: Sequence[str], matrix: Values) -> Panel:
    things: list[Thing] = []
    for k, name in enumerate(names):
        things += [
            caption(f"row{k}", -22, 17 * k, name, "ink", 11),
            caption(f"column{k}", 22 * k, -17, name, "ink", 11),
        ]
    for (i, j), bit in np.ndenumerate(matrix):
        style = Style("blue", 0.35, 1) if bit else Style("faint", 0, 0.7)
        things.append(
            Node(f"cell{i}.{j}", 22 * j, 17 * i, "1" * int(bit), style, 20, 15, "box", 11)
        )
    return Panel(title, things=tuple(things))
