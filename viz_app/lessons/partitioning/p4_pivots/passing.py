"""The chapter on a pass that the local tree steers."""

from algorithms.partitioning.p4_pivots.local_tree import LEAF, P4_NODE, S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED
from algorithms.partitioning.p4_tree import CYCLES
from algorithms.partitioning.tree import SERIES

from ....pictures.bands import outline
from ....pictures.drawn_graph import DrawnGraph
from ....pictures.graph_view import plain_graph
from ....teaching.lesson import Frame, Reason, Story, View
from ....words import counted
from .. import reasons
from ..arcs import with_arcs
from ..orienting import OrientChapter, Pivoting
from ..trees import ELSEWHERE, forest_of
from .outline import PASSES
from .pictures import in_classes, pass_panel
from .reading import Progress

_ARRAYS = ("row", "class", "mark")


class PassChapter(OrientChapter):
    def __init__(self, G: DrawnGraph, frame: Frame) -> None:
        super().__init__(G, "complement" in frame.snapshot.path)
        self.progress, self.is_first = Progress(G, frame), "pass 1" in frame.snapshot.path

    def view(self, frame: Frame) -> View:
        G, now = self.G, self.progress
        is_start = now.is_pass or now.step == "start"
        styles = in_classes(now.after, frame["class"], () if is_start else now.pivots)
        side = pass_panel(now, styles)
        if not G.is_drawn:
            return View(plain_graph(G), side)

        forest, arcs = forest_of(G, frame["parent"]), self._arcs(frame, now=True)
        earlier = {v: k for k, members in enumerate(now.before) for v in members}
        was_in = {
            v: (earlier[frame["speaker"][child]], child)
            for child in forest.children[frame.about["node"]]
            for v in forest.below[child]
        }
        for u, v in arcs if not (self.is_first or now.is_pass) else ():
            if u in was_in and v in was_in and was_in[u][0] == was_in[v][0]:
                arcs[u, v] = arcs[u, v]._replace(color="orange", width=3.2, meaning="just directed")
        drawing = with_arcs(G, arcs, self.complement)
        drawing.vertices = dict.fromkeys(set(range(G.n)) - earlier.keys(), ELSEWHERE) | styles
        if now.step == "splitter":
            drawing.extra += outline(G, now.tree.members[now.node], "orange", "")
        elif now.step == "cycle" and now.tree.kind[now.node] == P4_NODE:
            drawing.extra += outline(G, now.tree.below[now.node], "orange", "")
        note = "Pass 1 only finds a vertex to start from." * self.is_first
        return View(drawing.panel(note=note), side)

    def story(self, frame: Frame) -> Story:
        now = self.progress
        if now.is_pass:
            return Story(self._whole(frame), _ARRAYS)
        told = {
            "start": self._opened,
            "cycle": self._cycled,
            "splitter": self._tried,
            "everyone": self._swept,
            "pivot": self._halved,
        }[now.step](frame)
        if now.left:
            return Story(told, _ARRAYS)
        last = self.G.labels[now.after[-1][0]]
        end = f"That ends pass 1, with {last} last." if self.is_first else "That ends pass 2."
        return Story(f"{told} {end}", _ARRAYS)

    def _opened(self, frame: Frame) -> str:
        v = self.G.labels[self.progress.x]
        if self.is_first:
            return (
                f"Pass 1 puts any vertex in front, here {v}, and leaves the rest in one box: a "
                f"class. The nodes above {v} now meet two classes: they are split. All but S nodes "
                "wait for a turn."
            )
        return (
            f"Pass 2 starts afresh with {v} in front, which splits the nodes above it. From now "
            "on, two vertices get their arc when they part: from the earlier class to the later."
        )

    def _cycled(self, frame: Frame) -> str:
        G, now = self.G, self.progress
        if not now.is_whole:
            return f"Cycle {now.iteration} at the {now.tree.name(now.node)}. {self._told(frame)}"
        pivots = G.vertices(now.pivots, 5)
        if now.iteration == 1:
            node = now.tree.name(now.node)
            text = f"At the split {node}, the children's representatives pivot, here {pivots}"
        else:
            text = f"Cycle {now.iteration} pivots on {pivots} again"
        if now.split:
            text += f": {len(now.before)} classes become {len(now.after)}."
        else:
            text += ". Nothing splits, so the node is done."
        if not now.left or (now.split and now.iteration < CYCLES[-1]):
            return text
        if not now.misfits:
            return f"{text} Every class fits the tree."
        return text + f" {G.set_name(now.misfits[0])} does not fit yet." * (now.iteration > 1)

    def _tried(self, frame: Frame) -> str:
        G, now = self.G, self.progress
        w, y, z = (G.labels[v] for v in (now.x, *now.tree.told_apart(now.x, now.node)))
        text = (
            f"Next comes the node {G.set_name(now.tree.members[now.node])}, whose splitter {w} "
            f"sees {y} but not {z}."
        )
        if not now.split:
            outcome = "is in their class" if self._is_blocked else "finds the node split already"
            return f"{text} But {w} {outcome}, so nothing changes."
        parts = " from ".join(G.set_name(c) for c in now.after if c[0] in now.split[0])
        if self._is_blocked:
            return f"{text} But {w} is in their class, so it parts only others: {parts}."
        return f"{text} Its pivot parts {parts}."

    @property
    def _is_blocked(self) -> bool:
        now = self.progress
        return any({now.x, *now.tree.members[now.node]} <= {*members} for members in now.before)

    def _swept(self, frame: Frame) -> str:
        now = self.progress
        if not now.is_whole:
            return f"Each vertex pivots once. {self._told(frame)}"
        change = (
            f"{len(now.before)} classes become {len(now.after)}" if now.split else "none splits"
        )
        text = f"All nodes have had their turn. Now the vertices pivot, once each: {change}."
        if not now.left:
            return text
        survivor = self.G.set_name(sorted(now.left, key=len)[-1])
        return f"{text} The class {survivor} is still left."

    def _halved(self, frame: Frame) -> str:
        return f"To finish, the smaller half of each split pivots. {self._told(frame)}"

    def _told(self, frame: Frame) -> str:
        return Pivoting(self.G, frame).told()

    def _whole(self, frame: Frame) -> str:
        G, now, tree = self.G, self.progress, self.progress.tree
        row = [v for (v,) in now.after]
        nodes = sum(frame["mark"][t] == PROCESSED and tree.kind[t] != S_NODE for t in tree.inner)
        finish = {
            "cycle": "",
            "splitter": ", and a splitter finishes",
            "everyone": ", and then the vertices take turns",
            "pivot": ", and the smaller half finishes",
        }[frame.snapshot.path[-1]]
        text = (
            f"Pass {2 - self.is_first} puts {G.labels[row[0]]} in front. At "
            f"{counted(nodes, 'split node')} of the tree, the children's representatives "
            f"pivot{finish}. "
        )
        if self.is_first:
            return f"{text}The row ends with {G.labels[row[-1]]}."
        return f"{text}The arcs follow the row {G.walk(row, ', ')}."

    def reason(self, frame: Frame) -> Reason:
        now = self.progress
        if now.is_pass:
            return reasons.orienting(self.G, frame, self.complement)._replace(
                fast="McConnell and Spinrad leave one step unprinted, so the smaller half of each "
                f"split pivots for the rest: O({PASSES.work}), and no linear bound."
            )
        if now.step == "start":
            return reasons.orienting(self.G, frame, self.complement)._replace(
                fast="Setting up the row and the marks takes a few accesses for each node: O(n)."
            )
        edges = counted(now.edges, "edge")
        if now.step == "cycle":
            return Reason(
                self._why_cycle(),
                f"This reads {edges}; a node gets one turn a pass, of at most four cycles.",
            )
        if now.step == "splitter":
            return Reason(
                "A pivot skips its own class, since it has no side of it to stand on. Later pivots "
                "will split that class, so this costs only time."
                if self._is_blocked
                else "A class that fits the tree can still be a whole node, or several. A splitter "
                "breaks it up, and the nodes that it splits get their turn.",
                f"Each node gets one such pivot, which reads the splitter's {edges}.",
            )
        if now.step == "everyone":
            return Reason(
                "With the step that McConnell and Spinrad do not print, one pivot from each vertex "
                "would finish the pass. Without it, a class may be left.",
                "Each vertex reads its edges at most once: O(n + m).",
            )
        return Reason(
            "Each class that has halved pivots, which ends with single vertices in any prime "
            "graph. The side rule is the same, so the order stays right.",
            "A vertex returns only if its class halves, which costs a factor of log n: we claim "
            "no linear bound.",
        )

    def _why_cycle(self) -> str:
        now = self.progress
        kind = now.tree.kind[now.node]
        if now.is_whole and not now.split:
            return (
                "A further cycle would meet the same classes, and split nothing either. The node "
                "gets no second turn: later splits inside it are left to its children."
            )
        if now.iteration > 1:
            return (
                "A pivot skips its own class. The cycle before has changed the classes, so the "
                "same vertex may split more now."
            )
        if kind == P4_NODE:
            return (
                "Vertices under different children see the P4 differently, so its pivots part "
                "them. McConnell and Spinrad state, without proof, that four cycles do."
            )
        if all(now.tree.kind[c] == LEAF for c in now.tree.children[now.node]):
            return (
                "Each child is one vertex, and represents itself. It pivots with all its edges in "
                "G, so it can also split classes outside this node."
            )
        sees, own = ("all", "non-neighbours") if kind == SERIES else ("none", "neighbours")
        return (
            f"A representative sees {sees} of the other children's vertices. So it parts its {own} "
            "in its own child from those, unless they are in its class."
        )
