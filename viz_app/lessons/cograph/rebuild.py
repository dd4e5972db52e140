"""The procedure Rebuild, which undoes the stages, last first, and so grows the cotree."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.tree_view import Forest
from ...scene.model import Hint, Node, Panel, Style
from ...scene.question import Question
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step, asks
from . import bounds
from .fragments import (
    NODES,
    STAYS,
    Fragment,
    absent_after,
    fragments_of,
    joins_parent,
    live_graph,
    short_listing,
)
from .hidden_cotree import cotree_of
from .spines import MORE, MOST_IN_A_ROW, illustrated, spine_of

if TYPE_CHECKING:
    from .lesson import CographLesson


RETURNED = Style("orange", 0.3, 2.6, meaning="just put back")


class UndoStage(Step["CographLesson"]):
    path = ("rebuild",)
    title = "For each stage, last first: put back what it removed"
    remark = (
        "The paper splits a disconnected graph first. That is not needed: it gets a 0-node on top, "
        "over which the paper would draw a 1-node with one child."
    )

    def view(self) -> View:
        G, frame, k = self.G, self.frame, self.frame.iteration
        absent = absent_after(frame, k - frame.ends_step)
        styles = dict.fromkeys(absent_after(frame, k) - absent, RETURNED)
        fragments = fragments_of(G, frame, k) if frame.ends_step else ()
        main = live_graph(G, f"G, undoing stage {k}", absent, fragments, styles, frame["stands_in"])
        tree = draw_cotree(G, frame, absent, styles, title="The cotree so far")[0]
        origins = {f"v{v}": Hint(origin=f"v{frame['stands_in'][v]}") for v in styles}
        things = (
            t._replace(hint=origins.get(t.id)) if isinstance(t, Node) else t for t in tree.things
        )
        return View(main, replace(tree, things=tuple(things)))

    def narration(self) -> Story:
        G, frame, k = self.G, self.frame, self.frame.iteration
        fragments = sorted(fragments_of(G, frame, k), key=lambda f: not f.is_line)

        def how(f: Fragment) -> str:
            u = G.labels[f.vertices[0]]
            if f.is_line:
                return f"{f.name(G)} grows up from the parent of leaf {u}"
            if joins_parent(frame, f):
                return f"{f.name(G)} hangs from the {f.label}-node above leaf {u}"
            return f"{f.name(G)} gets a new {f.label}-node"

        told = short_listing([how(f) for f in fragments], 160)
        return Story(
            f"Undoing stage {k}, on the right: {told}.", ("parent", "label"), points_at_side=True
        )

    def reason(self) -> Reason:
        return Reason(
            self._why(),
            "All return in one round, as each knows its place; before it, each node's search "
            "for a claim halves n vertices a round: O(log n) rounds.",
            f"We have a tree on all {self.G.n} vertices. If G is a cograph, this is its cotree.",
        )

    def _why(self) -> str:
        frame = self.frame
        fragments = fragments_of(self.G, frame, frame.iteration)
        if frame.opens_phase:
            return (
                "The last vertex is its own cotree. Undoing a stage turns the cotree of the graph "
                "after it into that of the graph before it, so we go backwards until we reach G."
            )
        if any(f.is_line for f in fragments):
            return (
                "A line's order was noted, and its labels alternate, so each new node is "
                "determined. The leaves already in the tree still meet at the same labels."
            )
        if any(joins_parent(frame, f) for f in fragments):
            return (
                "A union inside a union is just one union, and so for joins. So a bunch needs a "
                "new node only if its label differs from that of the parent."
            )
        return (
            "A vertex that returns has the neighbours of its sibling that stayed. Beside that "
            "leaf, it meets every other leaf at the right label."
        )

    def idea(self) -> Idea | None:
        G, frame = self.G, self.frame
        k, removed_in, drawings = frame.iteration, frame["removed_in"], []
        line = next((f for f in fragments_of(G, frame, k) if f.is_line), None)
        if line and not frame.opens_phase:
            low, *rest = (G.labels[v] for v in line.vertices[:3])
            styles = {1: STAYS, 2: RETURNED, 3: RETURNED}
            return illustrated(
                f"This line claims the parent of leaf {low}. Each vertex that returns brings a "
                "node of its own, and noted its neighbour in the line when it left. So none waits "
                "for another, however long the line is.",
                (
                    spine_of("Before", [MORE, low, MORE], line.label, {1: STAYS}),
                    spine_of("After", [MORE, low, *rest, MORE], line.label, styles),
                ),
            )
        for j, title in ((k + 1, "Before"), (k, "After")):
            live = tuple(frame[f"ACT{j}"].tolist())
            if len(live) <= MOST_IN_A_ROW and (tree := cotree_of(G, live)):
                drawings.append(
                    tree.panel(title, {v: RETURNED for v in live if removed_in[v] == k})
                )
        if frame.opens_phase:
            return illustrated(
                "Each vertex that left noted which one stayed for it, and returns next to that "
                "one. A bunch gets a new node, unless the node above already has its label.",
                tuple(drawings),
            )
        lemma = (
            "Each bunch returns beside its own leaf, so all can return at once. The search for "
            "claims is only a guard for lines, but no node knows beforehand that none will come."
        )
        return illustrated(lemma, tuple(drawings)) if len(drawings) == 2 else None

    @asks("returning")
    def which_need_no_new_node(self) -> Question | None:
        frame = self.frame
        G, names, k = self.G, self.G.labels, frame.iteration
        absent, fragments = absent_after(frame, k), fragments_of(G, frame, k)
        if len(absent) == G.n - 1:  # the tree has no node yet
            return None
        piece = {v: f for f in fragments for v in f.vertices[1:]}

        def why(v: int) -> str:
            f = piece[v]
            if f.is_line:
                return f"{names[v]} is in {f.name(G)}, where each leaf brings a node of its own."
            label = frame["label"][frame.before("parent")[f.vertices[0]]]
            return (
                f"{names[v]} is in {f.name(G)}, and the parent of {names[f.vertices[0]]} is a "
                f"{label}-node: the labels {'agree' if label == f.label else 'differ'}."
            )

        candidates = vertex_choices(G, sorted(piece))
        right = [v for v, f in piece.items() if joins_parent(frame, f)]
        return Question(
            f"Stage {k} is undone next. Which of the vertices that return need no new node?",
            "A bunch hangs from the parent of the vertex that stayed if their labels agree. Any "
            "other bunch, and any line, brings new nodes.",
            candidates.labels,
            (candidates.answer(right, why, why),),
            self.lesson.outline.find(self.path),
            live_graph(G, f"G, undoing stage {k}", absent_after(frame, k - 1), fragments, {}),
            draw_cotree(
                G, frame, absent, title="The cotree so far", parents=frame.before("parent")
            )[0],
        )


REBUILD = Procedure(
    "Rebuild",
    "Undo the stages to get the cotree",
    bounds.REBUILD,
    (UndoStage.line(),),
    "Grow the tree",
)


def draw_cotree(
    G: DrawnGraph,
    frame: Frame,
    absent: frozenset[int] = frozenset(),
    leaf_styles: Mapping[int, Style] = {},
    branches: Mapping[int, Style] = {},
    title: str = "The tree to be checked",
    parents: Values | None = None,
) -> tuple[Panel, Forest]:
    """Draw the tree that is in memory, or the one that an earlier array `parents` gives."""
    pointers = (frame["parent"] if parents is None else parents).tolist()
    parent = {node: above for node, above in enumerate(pointers) if above != NONE}
    labels = dict(enumerate(frame["label"].tolist()))
    leaves = [v for v in range(G.n) if v not in absent]
    forest, note = Forest(G, parent, leaves), "Two leaves are adjacent if they meet at a 1."
    inner = {node: NODES[labels[node]] for node in forest.depth if node >= G.n}
    for node in inner:  # a node is new with the vertex that brings it
        if leaf_styles.get(node - G.n) == RETURNED:
            inner[node] = inner[node]._replace(style=RETURNED)
    things, size = forest.draw(inner, leaf_styles, branches)
    return Panel(title, note, tuple(things), size), forest
