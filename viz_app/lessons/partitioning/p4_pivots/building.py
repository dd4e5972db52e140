"""The chapter on building a local tree, with its representatives and splitters."""

from itertools import pairwise

from algorithms.partitioning.p4_pivots.local_tree import S_NODE
from algorithms.partitioning.tree import SERIES
from algorithms.pram import NONE

from ....pictures.bands import outline
from ....pictures.drawn_graph import DrawnGraph
from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import Style
from ....teaching.lesson import Frame, Reason, Story, View
from ....words import counted, listing
from ..arcs import join
from ..trees import ELSEWHERE
from .pictures import tree_panel
from .reading import local_tree, tree_before

P4 = Style("ink", width=4.6, meaning="a P4 that was chosen")
SPLITTER = Style("ink", 1, 2, meaning="the splitter")
CHOSEN = Style("ink", 1, 2, meaning="represents a node")
AT_HAND = Style("orange", 0.2, 2, meaning="the set at hand")
_HUES = ("purple", "sky", "olive")
_WHY = {
    "p4": "If neither a set nor its complement falls apart, it holds a P4. Those four vertices "
    "will sort the others.",
    "prime": "Vertices under different children of a P4 node see its P4 differently. So the tree "
    "records which few vertices can tell which sets apart.",
    "cotree": "The parts all treat each other alike, so no P4 is needed to sort them. Each part "
    "with several vertices is split in its turn.",
}


class TreeChapter:
    def __init__(self, G: DrawnGraph, frame: Frame) -> None:
        self.G, self.tree = G, local_tree(G, frame)
        self.step = frame.path[-1] if frame.ends_step else frame.snapshot.path[-1]
        self.lower = self.tree.inner[1:]
        self.splitter = {t: int(w) for t in self.lower if (w := frame["splitter"][t]) != NONE}
        # The node that serves as the example of a splitter.
        self.example = min(self.splitter, key=lambda t: len(self.tree.members[t]), default=NONE)

    def view(self, frame: Frame) -> View:
        G, tree = self.G, self.tree
        drawing, nodes, suffixes = Drawing(G, EDGE), {}, {}
        if self.step == "representatives":
            chosen = {t: int(frame["representative"][t]) for t in self.lower}
            suffixes = {t: f": {G.labels[v]}" for t, v in chosen.items()}
            drawing.vertices = dict.fromkeys(chosen.values(), CHOSEN)
            drawing.badges = {v: str(G.graph.adjacent[v].sum()) for v in tree.below[tree.root]}
        elif self.step == "splitters":
            suffixes = {t: f"←{G.labels[w]}" for t, w in self.splitter.items()}
            if self.splitter:
                nodes[self.example] = Style("orange", 0.2, 2)
                drawing.vertices[self.splitter[self.example]] = SPLITTER
                drawing.extra += outline(G, tree.members[self.example], "orange", "")
        else:
            tops = [p for p in tree.p4_nodes if tree.kind[tree.parent[p]] == S_NODE]
            for p, hue in zip(tops, _HUES, strict=False):
                nodes[p] = Style(hue, 0.2, 2)
                drawing.extra += outline(G, tree.below[p], hue, "")
            for p4 in (*(tree.p4[p] for p in tree.p4_nodes), frame.about.get("p4", ())):
                for pair in pairwise(p4):
                    join(drawing, pair, P4)
            if self.step == "p4":
                drawing.vertices = dict.fromkeys(tree.below[frame.about["node"]], AT_HAND)
            elif self.step == "cotree":
                t, parts = self._parts(frame)
                nodes[t] = AT_HAND
                drawing.vertices = {v: AT_HAND for part in parts for v in part}
        side = tree_panel(tree, nodes, drawing.vertices, suffixes)
        drawing.vertices |= dict.fromkeys(set(range(G.n)) - tree.below[tree.root], ELSEWHERE)
        note = "One vertex for each child of a prime node." * (len(tree.below[tree.root]) < G.n)
        note = "Beside each vertex: its degree." if drawing.badges else note
        return View(drawing.panel(note=note), side)

    def story(self, frame: Frame) -> Story:
        if self.step == "representatives":
            return Story(self._represented(frame), ("representative",))
        if self.step == "splitters":
            return Story(self._splitters(), ("splitter",))
        return Story(self._grown(frame), ("local_parent", "local_kind", "x"))

    def _grown(self, frame: Frame) -> str:
        G, tree = self.G, self.tree
        p4 = G.walk(frame.about.get("p4", ()), "–")
        if self.step == "p4":
            return (
                f"A search of the set {G.set_name(tree.below[frame.about['node']])} finds "
                f"{p4}. It is a P4: a path of four vertices, with no other edge among them."
            )
        if self.step == "sets":
            return f"The set's vertices are sorted by how they see {p4}."
        if self.step == "prime":
            return self._hung(frame.about["prime"])
        if self.step == "cotree":
            return self._fallen(frame)
        return self._hung(tree.p4_nodes[0])

    def _parts(self, frame: Frame) -> tuple[int, list[set[int]]]:
        """Of a set that fell apart, and their node. That may be an older one of the same kind."""
        tree, earlier, t = self.tree, tree_before(self.G, frame), frame.about["node"]
        node = t if t in tree.below else earlier.parent[t]
        children = map(tree.below.__getitem__, tree.children[node])
        return node, [part for part in children if part <= earlier.below[t]]

    def _fallen(self, frame: Frame) -> str:
        tree, (t, sets) = self.tree, self._parts(frame)
        parts = listing(map(self.G.set_name, sets), 4)
        if tree.kind[t] == SERIES:
            return f"All edges run between {parts}. Such parts hang from a join node."
        return f"No edge runs between {parts}. Such parts hang from a union node."

    def _hung(self, p: int) -> str:
        G, tree = self.G, self.tree
        a, p4 = G.labels[tree.p4[p][0]], G.walk(tree.p4[p], "–")
        rest = (
            f"An S node sets it beside the rest, where a dashed {a} stands for it."
            if tree.kind[tree.parent[p]] == S_NODE
            else "No vertex is left over."
        )
        return (
            f"A P4 node takes {p4}, and whoever sees only a part of it, sorted by what they see. "
            f"{rest}"
        )

    def _represented(self, frame: Frame) -> str:
        rule = (
            "Each node gets one of its vertices as its representative: under a P4 node the one of "
            "the P4, and else one of least degree."
        )
        if not self.lower:
            return f"{rule} Here each is a single vertex, and represents itself."
        t = min(self.lower, key=lambda t: len(self.tree.below[t]))
        return f"{rule} The {self.tree.name(t)} gets {self.G.labels[frame['representative'][t]]}."

    def _splitters(self) -> str:
        if not self.splitter:
            return "Nodes below the root would get a splitter now, but all are single vertices."
        G, u, x = self.G, self.example, self.splitter[self.example]
        w, y, z = (G.labels[v] for v in (x, *self.tree.told_apart(x, u)))
        return (
            f"The splitter of {G.set_name(self.tree.members[u])} is {w}: it lies outside, and "
            f"sees {y} but not {z}. Each node gets one, except S nodes and the node that stands "
            "for all vertices."
        )

    def reason(self, frame: Frame) -> Reason:
        tree = self.tree
        known = (
            f"A tree with {counted(len(tree.inner), 'inner node')} will say which vertices pivot."
        )
        if self.step == "representatives":
            return Reason(
                "These will be the pivots: vertices that part their neighbours from the others. A "
                "pivot reads its edges, so a low degree is cheap.",
                "Each node compares what its children have chosen: O(n) in all.",
            )
        if self.step == "splitters":
            return Reason(
                "Below a prime node, no such set is a module, so some vertex sees just a part of "
                "it. That one can break it up if nothing else does.",
                "A search tries each vertex on each node, in O(n³); O(n + m) is published.",
                known,
            )
        return Reason(
            _WHY.get(self.step, _WHY["prime"]),
            "Searching a set of k vertices costs O(k²), so O(n³) in all; O(n + m) is published.",
            known,
        )
