"""Build the local tree of a prime node, with its representatives and splitters."""

from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from typing import Any

from algorithms.partitioning.p4_pivots.local_tree import S_NODE
from algorithms.partitioning.tree import SERIES
from algorithms.pram import NONE

from ....pictures.bands import outline
from ....pictures.examples import draw_example
from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import Panel, Style
from ....teaching.lesson import Frame, Idea, Reason, Story, View
from ....teaching.outline import Procedure
from ....teaching.step import StepGroup
from ....words import counted, listing
from .. import bounds
from ..arcs import join
from ..steps import SequentialStep, SummarizedGroup
from ..tree import ELSEWHERE
from .pictures import tree_panel
from .reading import LocalTree, read_local_tree, tree_before

P4 = Style("ink", width=4.6, meaning="a P4 that was chosen")
SPLITTER = Style("ink", 1, 2, meaning="the splitter")
CHOSEN = Style("ink", 1, 2, meaning="represents a node")
AT_HAND = Style("orange", 0.2, 2, meaning="the set at hand")
_HUES = ("purple", "sky", "olive")
_GROWING = ("local tree", "createtree")


class LocalTreeStep(SequentialStep):
    @cached_property
    def tree(self) -> LocalTree:
        return read_local_tree(self.G, self.frame)

    @property
    def known(self) -> str:
        nodes = counted(len(self.tree.inner), "inner node")
        return f"A tree with {nodes} will say which vertices pivot."

    def beside_tree(
        self, drawing: Drawing, nodes: Mapping[int, Style], suffixes: Mapping[int, str] = {}
    ) -> View:
        """Put G beside the tree, whose nodes get these styles and these suffixes to labels."""
        G, tree = self.G, self.tree
        side = tree_panel(tree, nodes, drawing.vertices, suffixes)
        drawing.vertices |= dict.fromkeys(set(range(G.n)) - tree.below[tree.root], ELSEWHERE)
        note = "One vertex for each child of a prime node." * (len(tree.below[tree.root]) < G.n)
        note = "Beside each vertex: its degree." if drawing.badges else note
        return View(drawing.panel(note=note, explains_badges=True), side)


class GrowTree(LocalTreeStep):
    """A step of Createtree, on the vertices that stand for the children of a prime node."""

    why = (
        "Vertices under different children of a P4 node see its P4 differently. So the tree "
        "records which few vertices can tell which sets apart."
    )

    def view(self) -> View:
        return self.beside_tree(*self.draw_p4s())

    def draw_p4s(self) -> tuple[Drawing, dict[int, Style]]:
        """Draw the P4s that have been chosen so far, and give the styles of their nodes."""
        G, tree, drawing, nodes = self.G, self.tree, Drawing(self.G, EDGE), {}
        tops = [p for p in tree.p4_nodes if tree.kind[tree.parent[p]] == S_NODE]
        for p, hue in zip(tops, _HUES, strict=False):
            nodes[p] = Style(hue, 0.2, 2)
            drawing.extra += outline(G, tree.below[p], hue, "")
        for p4 in (*(tree.p4[p] for p in tree.p4_nodes), self.frame.about.get("p4", ())):
            for pair in pairwise(p4):
                join(drawing, pair, P4)
        return drawing, nodes

    def story(self, text: str) -> Story:
        return Story(text, ("local_parent", "local_kind", "x"))

    def reason(self) -> Reason:
        return Reason(
            self.why,
            "Searching a set of k vertices costs O(k²), so O(n³) in all; O(n + m) is published.",
            self.known,
        )

    def idea(self) -> Idea | None:
        if not self.frame.opens_phase:
            return None

        def drawn(title: str, edges: str) -> Panel:
            places = "w:15,80 x:65,80 y:115,80 z:165,80 v:90,15*"
            return draw_example(places, f"w-x x-y y-z {edges}", title=title)

        return Idea(
            "A P4 is a path of four vertices, such as w–x–y–z, with no other edge among them. We "
            "sort the other vertices by which of the four they see, then sort each group by a P4 "
            "of its own. A tree records the groups.",
            (
                drawn("v sees a part: it goes with the P4", "v=y"),
                drawn("v sees none, or all: it stays apart", ""),
            ),
        )


class FindP4(GrowTree):
    path = (*_GROWING, "p4")
    title = "Find a P4"
    stand_in = bounds.FINDING_P4S
    why = (
        "If neither a set nor its complement falls apart, it holds a P4. Those four vertices "
        "will sort the others."
    )

    def view(self) -> View:
        drawing, nodes = self.draw_p4s()
        drawing.vertices = dict.fromkeys(self.tree.below[self.frame.about["node"]], AT_HAND)
        return self.beside_tree(drawing, nodes)

    def narration(self) -> Story:
        G, tree, p4 = self.G, self.tree, self.G.walk(self.frame.about["p4"], "–")
        return self.story(
            f"A search of the set {G.set_name(tree.below[self.frame.about['node']])} finds "
            f"{p4}. It is a P4: a path of four vertices, with no other edge among them."
        )


class SortByP4(GrowTree):
    path = (*_GROWING, "sets")

    def narration(self) -> Story:
        p4 = self.G.walk(self.frame.about["p4"], "–")
        return self.story(f"The set's vertices are sorted by how they see {p4}.")


class HangP4Node(GrowTree):
    path = (*_GROWING, "prime")

    def narration(self) -> Story:
        return self.describe_node(self.frame.about["prime"])

    def describe_node(self, p: int) -> Story:
        G, tree = self.G, self.tree
        a, p4 = G.labels[tree.p4[p][0]], G.walk(tree.p4[p], "–")
        rest = (
            f"An S node sets it beside the rest, where a dashed {a} stands for it."
            if tree.kind[tree.parent[p]] == S_NODE
            else "No vertex is left over."
        )
        return self.story(
            f"A P4 node takes {p4}, and whoever sees only a part of it, sorted by what they see. "
            f"{rest}"
        )


class SortAndHang(StepGroup[Any]):
    path = HangP4Node.path
    title = "Hang a P4 node"
    parts = (SortByP4, HangP4Node)


class SplitIntoComponents(GrowTree):
    path = (*_GROWING, "cotree")
    title = "Split a set that falls apart"
    why = (
        "The parts all treat each other alike, so no P4 is needed to sort them. Each part "
        "with several vertices is split in its turn."
    )

    def view(self) -> View:
        (drawing, nodes), (t, parts) = self.draw_p4s(), self._parts()
        nodes[t] = AT_HAND
        drawing.vertices = {v: AT_HAND for part in parts for v in part}
        return self.beside_tree(drawing, nodes)

    def narration(self) -> Story:
        tree, (t, sets) = self.tree, self._parts()
        parts = listing(map(self.G.set_name, sets), 4)
        if tree.kind[t] == SERIES:
            return self.story(f"All edges run between {parts}. Such parts hang from a join node.")
        return self.story(f"No edge runs between {parts}. Such parts hang from a union node.")

    def _parts(self) -> tuple[int, list[set[int]]]:
        """Find the set's node and its parts. The node may be an older one of the same kind."""
        tree, earlier, t = self.tree, tree_before(self.G, self.frame), self.frame.about["node"]
        node = t if t in tree.below else earlier.parent[t]
        children = map(tree.below.__getitem__, tree.children[node])
        return node, [part for part in children if part <= earlier.below[t]]


class ChooseRepresentatives(LocalTreeStep):
    path = ("local tree", "representatives")
    title = "Give each node a representative"
    remark = (
        "The paper says that their degrees sum to O(n + m). That depends on which P4s are "
        "chosen, and we do not claim it."
    )

    def view(self) -> View:
        G, tree, drawing = self.G, self.tree, Drawing(self.G, EDGE)
        chosen = {t: int(self.frame["representative"][t]) for t in tree.inner[1:]}
        suffixes = {t: f": {G.labels[v]}" for t, v in chosen.items()}
        drawing.vertices = dict.fromkeys(chosen.values(), CHOSEN)
        drawing.badges = {v: str(G.graph.adjacent[v].sum()) for v in tree.below[tree.root]}
        return self.beside_tree(drawing, {}, suffixes)

    def narration(self) -> Story:
        rule = (
            "Each node gets one of its vertices as its representative: under a P4 node the one of "
            "the P4, and else one of least degree."
        )
        if lower := self.tree.inner[1:]:
            t = min(lower, key=lambda t: len(self.tree.below[t]))
            case = f"The {self.tree.name(t)} gets {self.G.labels[self.frame['representative'][t]]}."
        else:
            case = "Here each is a single vertex, and represents itself."
        return Story(f"{rule} {case}", ("representative",))

    def reason(self) -> Reason:
        return Reason(
            "These will be the pivots: vertices that part their neighbours from the others. A "
            "pivot reads its edges, so a low degree is cheap.",
            "Each node compares what its children have chosen: O(n) in all.",
        )


class FindSplitters(LocalTreeStep):
    path = ("local tree", "splitters")
    title = "Find the splitters"

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.splitter = {
            t: int(w) for t in self.tree.inner[1:] if (w := frame["splitter"][t]) != NONE
        }
        # The smallest node serves as the example of a splitter.
        self.example = min(self.splitter, key=lambda t: len(self.tree.members[t]), default=NONE)

    def view(self) -> View:
        G, tree, drawing, nodes = self.G, self.tree, Drawing(self.G, EDGE), {}
        suffixes = {t: f"←{G.labels[w]}" for t, w in self.splitter.items()}
        if self.splitter:
            nodes[self.example] = Style("orange", 0.2, 2)
            drawing.vertices[self.splitter[self.example]] = SPLITTER
            drawing.extra += outline(G, tree.members[self.example], "orange", "")
        return self.beside_tree(drawing, nodes, suffixes)

    def narration(self) -> Story:
        if not self.splitter:
            text = "Nodes below the root would get a splitter now, but all are single vertices."
            return Story(text, ("splitter",))
        G, u, x = self.G, self.example, self.splitter[self.example]
        w, y, z = (G.labels[v] for v in (x, *self.tree.told_apart(x, u)))
        return Story(
            f"The splitter of {G.set_name(self.tree.members[u])} is {w}: it lies outside, and "
            f"sees {y} but not {z}. Each node gets one, except S nodes and the node that stands "
            "for all vertices.",
            ("splitter",),
        )

    def reason(self) -> Reason:
        return Reason(
            "Below a prime node, no such set is a module, so some vertex sees just a part of "
            "it. That one can break it up if nothing else does.",
            "A search tries each vertex on each node, in O(n³); O(n + m) is published.",
            self.known,
        )


class SumUpTree(HangP4Node):
    """The last round of a local tree that is built in one step. It describes the first P4 node."""

    def narration(self) -> Story:
        return self.describe_node(self.tree.p4_nodes[0])


class BuildTree(SummarizedGroup):
    path = ("local tree",)
    title = "Build it for each prime node"
    stand_in = bounds.FINDING_P4S
    parts = (FindP4, SortByP4, HangP4Node, SplitIntoComponents, ChooseRepresentatives)
    summary = SumUpTree


LOCAL_TREE = Procedure(
    "Local tree", "Build a tree that will steer the cuts", bounds.CREATETREE, (BuildTree.line(),)
)
LOCAL_TREE_BY_STEPS = LOCAL_TREE._replace(
    lines=(
        FindP4.line(),
        SortAndHang.line(also=(SortByP4.path,)),
        SplitIntoComponents.line(),
        ChooseRepresentatives.line(),
        FindSplitters.line(),
    )
)
