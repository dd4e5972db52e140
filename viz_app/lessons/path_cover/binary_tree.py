"""Step 1: make the tree binary, count the vertices under each node, and make the tree leftist."""

import numpy as np

from algorithms.path_cover.tree import N, P, S
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import plain_graph
from ...pictures.tree_view import Inner
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from ...words import agree, counted
from ..primitives.bounds import WYLLIE
from . import bounds
from .names import node_word
from .small_covers import in_rows, least_cover, sides_of, threaded
from .trees import LEFTIST, NODE_STYLES, forest_of, inner_node, leaves_under, ordered_view

SWAPPED = Style("orange", width=3.2, meaning="children just swapped")
NEW = Style("orange", 0.2, 2.4, meaning="new node of a comb")


class Binarise(Step[Lesson]):
    path = ("path-cover", "1", "binarise")
    title = "Split nodes with many children"

    def view(self) -> View:
        if not self.frame.ends_step:
            return View(plain_graph(self.G), ordered_view(self.G, self.frame))
        return binary_view(self.G, self.frame, "The binary tree", None)

    def narration(self) -> Story:
        new = len(self.frame["type"]) - len(self.frame["node_kind"])
        return Story(
            "Each node with more than two children becomes a comb of nodes with two. That "
            f"takes {counted(new, 'new node')}. From here on, no two processors share a cell."
            if new
            else "No node has more than two children, so the tree stays as it is.",
            ("child",),
        )

    def reason(self) -> Reason:
        return Reason(
            "A union or join of many parts can be taken two at a time, with the same graph as the "
            "result. Then each kind of node needs just one rule.",
            "Each child makes its own node, numbered by prefix sums in O(log n) rounds, so no comb "
            "is built link by link.",
        )

    def idea(self) -> Idea:
        G, frame = self.G, self.frame
        kind, first, drawings = frame["node_kind"], frame["first_child"], list[Panel]()
        sizes = np.diff(first)
        for t in np.flatnonzero(np.isin(kind, (P, S)) & (sizes > 2) & (sizes <= 5))[:1].tolist():
            children, new = frame["children"][first[t] : first[t + 1]].tolist(), len(kind)
            links = [children[0], *range(new, new + len(children) - 2), t]
            comb = {links[k]: [links[k - 1], children[k]] for k in range(1, len(children))}
            inner = {c: Inner("…", Style("muted")) for c in children if c >= G.n}
            inner |= dict.fromkeys(comb, Inner(node_word(G, kind, t), NODE_STYLES[kind[t]]))
            for title, lists in ((f"{len(children)} children", {t: children}), ("As a comb", comb)):
                things, _ = forest_of(G, lists).draw(inner, room=(220, 130))
                drawings.append(Panel(title, "", tuple(things)))
        return Idea(
            "Uniting or joining parts two at a time gives the same graph. The tree may get deep, "
            "but no step will climb it level by level.",
            tuple(drawings),
        )


class CountVertices(Step[Lesson]):
    path = ("path-cover", "1", "count")
    title = "Count each node's vertices"
    stand_in = WYLLIE

    def view(self) -> View:
        L = self.frame["L"] if self.frame.ends_step else None
        return binary_view(self.G, self.frame, "The binary tree", L)

    def narration(self) -> Story:
        return Story(
            "Every node counts the vertices under it, by an Euler tour. The root has all of "
            f"G: {counted(self.G.n, 'vertex')}.",
            ("L",),
        )

    def reason(self) -> Reason:
        return Reason(
            "The next step must know each node's larger side. The vertices under a node are just "
            "those that the tour passes between its first and last visit there.",
            "Each visit of the tour has a processor; pointer jumping doubles its reach each round, "
            "so O(log n) rounds do, however deep the tree.",
        )


class CountVerticesOptimally(CountVertices):
    def reason(self) -> Reason:
        simple = super().reason()
        return simple._replace(
            fast="One processor per log n visits cuts them out of the tour, and puts them back "
            "with their times: O(log n) rounds, O(n) work."
        )


class MakeLeftist(Step[Lesson]):
    path = ("path-cover", "1", "leftist")
    title = "Put the larger child on the left"

    @property
    def swapped(self) -> list[int]:
        """The nodes that have swapped their children."""
        is_swapped = (self.frame["child"] != self.frame.before("child")).any(axis=1)
        return [int(t) for t in np.flatnonzero(is_swapped)]

    def view(self) -> View:
        return binary_view(self.G, self.frame, LEFTIST, self.frame["L"])

    def narration(self) -> Story:
        G, kind, child, swapped = self.G, self.frame["type"], self.frame["child"], self.swapped
        if not swapped:
            return Story("No union or join has more vertices on its right: the tree is leftist.")
        t = max(swapped, key=lambda t: kind[t] == S)
        left, right = (G.set_name(leaves_under(G, child, c)) for c in child[t].tolist())
        return Story(
            f"{counted(len(swapped), 'node')} {agree(len(swapped), 'swaps its', 'swap their')} "
            f"children, which makes the tree leftist. A {node_word(G, kind, t)} now has "
            f"{left} on its left, and {right} on its right.",
            ("child", "L"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A join will put its right vertices, one by one, between its left ones, so it needs "
            "the larger side on the left. A spider is not swapped: its head stays on the left.",
            "Every node has a processor that compares two counts, and no swap changes another "
            "node's count.",
            "The tree is binary, and no join has its larger side on the right.",
        )

    def idea(self) -> Idea:
        G, frame = self.G, self.frame
        drawings, sides = [], sides_of(G, frame, S)
        for left, right in (sides[::-1], sides) if sides else ():
            paths, stranded = threaded(least_cover(G, left), right)
            outcome = f"no gap left for {G.vertices(stranded, 3)}" if stranded else "all fit"
            title = f"{len(right)} into {len(left)}: {outcome}"
            drawings.append(in_rows(G, title, paths, right, stranded))
        return Idea(
            "A join puts its right vertices (orange) between its left ones, and uses no edge among "
            "them, as there may be none. A row of k vertices has k + 1 gaps, so the larger side "
            "must be the row.",
            tuple(drawings),
        )

    @asks("swaps")
    def swaps(self) -> Question | None:
        G, frame, swapped = self.G, self.frame, self.swapped
        kind, before = frame["type"], frame.before("child")
        if not swapped:
            return None

        def why(t: int) -> str:
            left, right = frame["L"][before[t]].tolist()
            return f"It has {counted(left, 'vertex')} on its left, and {right} on its right."

        names = {
            t: f"{node_word(G, kind, t)} of {G.set_name(leaves_under(G, before, t))}"
            for t in np.flatnonzero(np.isin(kind, (P, S))).tolist()
        }
        candidates = Candidates("t", names)
        return Question(
            "Which nodes swap their children?",
            "A union or a join swaps them if its right child has more vertices than its left.",
            candidates.labels,
            (candidates.answer(swapped, why, why),),
            self.lesson.outline.find(CountVertices.path),
        )


LEFTIST_TREE = Procedure(
    "1  Leftist tree",
    "Put larger halves on the left",
    bounds.STEP,
    (Binarise.line(), CountVertices.line(), MakeLeftist.line()),
    "1  Binary tree",
)


def binary_view(G: DrawnGraph, frame: Frame, title: str, L: Values | None) -> View:
    """Draw G and the binary tree with the counts L, or if L is None, with its new nodes marked."""
    tree = _binary_tree(G, title, frame["type"], frame["child"], L, frame.before("child"))
    return View(plain_graph(G), tree)


@cached_until_changed
def _binary_tree(
    G: DrawnGraph, title: str, kind: Values, child: Values, L: Values | None, before: Values
) -> Panel:
    lists = {t: pair for t, pair in enumerate(child.tolist()) if pair[0] != NONE}
    inner = {
        t: inner_node(G, kind, t, "" if L is None else str(L[t])) for t in range(G.n, len(kind))
    }
    if L is None:
        new = (left for t, (left, _) in lists.items() if kind[left] == kind[t] != N)
        inner.update({t: inner[t]._replace(style=NEW) for t in new})
    swapped = (child != before).any(axis=1) & (before[:, 0] != NONE)
    branches = dict.fromkeys(child[swapped].ravel().tolist(), SWAPPED)
    things, size = forest_of(G, lists).draw(inner, branches=branches)
    note = "At each node: the number of vertices under it." * (L is not None)
    return Panel(title, note, tuple(things), size)
