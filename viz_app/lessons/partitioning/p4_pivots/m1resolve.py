"""M1resolve: cycles of pivots at the split nodes make all classes fit the local tree."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

from algorithms.partitioning.p4_pivots.local_tree import LEAF, P4_NODE, S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED, SPLIT
from algorithms.partitioning.p4_tree import CYCLES
from algorithms.partitioning.tree import SERIES

from ....pictures.examples import draw_example
from ....pictures.graph_view import EDGE, Drawing
from ....scene import shapes
from ....scene.model import Node, Panel, Style
from ....scene.question import Question
from ....teaching.asking import vertex_choices
from ....teaching.bounds import StandIn
from ....teaching.lesson import Idea, Reason, Story
from ....teaching.step import asks
from .. import bounds
from ..cast import Cast
from ..partition import directed_edges_question
from ..rows import CLASS, Box, Shelf, classes_of
from .passes import InSecondPass, SteeredStep
from .pictures import (
    FITS,
    MISFIT,
    MOST_BESIDE,
    STATES,
    UNMARKED,
    above_rows,
    in_classes,
    with_boxes,
)


class Cycle(SteeredStep):
    """Each round is one pivot. A round that ends the step describes its whole cycle."""

    path = ("pass 1", "cycle")
    title = "Pivot at a split node"
    remark = (
        "This is the paper's M1resolve. A cycle that splits nothing is the last: the "
        "rest of the four would repeat it."
    )
    stand_in: ClassVar[StandIn | None] = bounds.RESOLVING
    shows_fit, finish = True, ""

    def row_before(self) -> list[list[int]]:
        if self.frame.ends_step:
            return self.row_with(self.block_facts["classes"])
        return super().row_before()

    def pivots(self) -> list[int]:
        if not self.frame.ends_step:
            return [self.x]
        tree, chosen = self.tree, self.frame["representative"]
        children = tree.children[self.node]
        if tree.kind[self.node] == P4_NODE:
            children = children[4:] + children[:4]
        cycle = chosen[children].tolist()
        return list(cycle[: cycle.index(self.x) + 1])

    def outlined(self) -> set[int]:
        return self.tree.below[self.node] if self.tree.kind[self.node] == P4_NODE else set()

    def side_panel(self, vertices: Mapping[int, Style]) -> Panel:
        panel = super().side_panel(vertices)
        if self.size > MOST_BESIDE:
            return panel
        caption = shapes.caption("cycle", 36, 14, f"cycle {self.iteration}", "orange", 15)
        return replace(panel, things=(*panel.things, caption))

    def narration(self) -> Story:
        if self.frame.ends_step:
            return self.story(self._describe_cycle())
        node = self.tree.name(self.node)
        return self.story(f"Cycle {self.iteration} at the {node}. {self.describe_pivot()}")

    def _describe_cycle(self) -> str:
        pivots = self.G.vertices(self.pivots(), 5)
        if self.iteration == 1:
            node = self.tree.name(self.node)
            text = f"At the split {node}, the children's representatives pivot, here {pivots}"
        else:
            text = f"Cycle {self.iteration} pivots on {pivots} again"
        if self.split:
            text += f": {len(self.before)} classes become {len(self.after)}."
        else:
            text += ". Nothing splits, so the node is done."
        if not self.left or (self.split and self.iteration < CYCLES[-1]):
            return text
        if not (misfits := [members for members in self.left if not self.tree.fits(members)]):
            return f"{text} Every class fits the tree."
        return text + f" {self.G.set_name(misfits[0])} does not fit yet." * (self.iteration > 1)

    def reason(self) -> Reason:
        edges = self.edges_read()
        return Reason(
            self._why(),
            f"This reads {edges}; a node gets one turn a pass, of at most four cycles.",
        )

    def _why(self) -> str:
        kind = self.tree.kind[self.node]
        if self.frame.ends_step and not self.split:
            return (
                "A further cycle would meet the same classes, and split nothing either. The node "
                "gets no second turn: later splits inside it are left to its children."
            )
        if self.iteration > 1:
            return (
                "A pivot skips its own class. The cycle before has changed the classes, so the "
                "same vertex may split more now."
            )
        if kind == P4_NODE:
            return (
                "Vertices under different children see the P4 differently, so its pivots part "
                "them. McConnell and Spinrad state, without proof, that four cycles do."
            )
        if all(self.tree.kind[c] == LEAF for c in self.tree.children[self.node]):
            return (
                "Each child is one vertex, and represents itself. It pivots with all its edges in "
                "G, so it can also split classes outside this node."
            )
        sees, own = ("all", "non-neighbours") if kind == SERIES else ("none", "neighbours")
        return (
            f"A representative sees {sees} of the other children's vertices. So it parts its {own} "
            "in its own child from those, unless they are in its class."
        )

    def idea(self) -> Idea | None:
        """Pass 1 has a lemma at its first cycle, and one at its first P4 node."""
        if not (self.is_first and self.left):
            return super().idea()
        tree, state = self.tree, self.frame["mark"]
        done = [t for t in tree.inner if state[t] == PROCESSED and tree.kind[t] != S_NODE]
        is_first = done == [self.node]
        if is_first and self.iteration == 1:
            return self._idea_of_fitting()
        is_first_p4 = [t for t in done if tree.kind[t] == P4_NODE] == [self.node]
        return self._idea_of_cycles() if is_first_p4 and self.iteration == 1 + is_first else None

    def _idea_of_fitting(self) -> Idea:
        return Idea(
            "A box in the row is a class: vertices that no pivot has parted. It fits the tree if "
            "it is a whole node, or some whole children of a union or join node. A dashed leaf "
            "counts as its P4 node. Pivots at split nodes make all classes fit.",
            (
                _one_node("a whole node fits", "P4", "wxyz", FITS),
                _one_node("part of a union fits", "union", "yz", FITS),
                _one_node("part of a P4 does not", "P4", "yz", MISFIT),
            ),
        )

    def _idea_of_cycles(self) -> Idea:
        cast = Cast(self.G, "abcd", self.tree.p4[self.node])

        def drawn(title: str, places: str, edges: str, *classes: str) -> Panel:
            panel = cast.draw(title, places, edges, "orange")
            return with_boxes(panel, panel.title, *((ids, CLASS) for ids in classes))

        return Idea(
            "In a cycle, each child's representative pivots once. One that leaves the class can "
            "split it further, so a split starts a chain. With so few representatives the chain is "
            "short, and the node needs no second turn.",
            (
                drawn(
                    "{a} frees {b}",
                    "a:10,20* b:70,20 c:130,20 d:175,20",
                    "a=b b-c c-d",
                    "a",
                    "b",
                    "cd",
                ),
                drawn(
                    "then {b} frees {c}",
                    "a:10,20 b:65,20* c:120,20 d:175,20",
                    "a-b b=c c-d",
                    *"abcd",
                ),
            ),
        )

    @asks("next node")
    def ask_next_node(self) -> Question | None:
        """It is asked only where one waiting node is the lowest, and is not the whole tree."""
        G, frame, tree, node = self.G, self.frame, self.tree, self.node
        state = frame.before("mark")
        waiting = {t for t in tree.inner if state[t] == SPLIT and tree.kind[t] != S_NODE}
        above, t = set(), node
        while t in tree.below:
            above.add(t)
            t = tree.parent[t]
        inside, everyone = tree.below[node], tree.below[tree.root]
        if (
            node not in waiting
            or waiting - above
            or inside == everyone
            or len(everyone) > MOST_BESIDE
        ):
            return None

        classes = classes_of(*map(frame.before, ("row", "place", "class")))
        styles, name = in_classes(classes, frame.before("class")), tree.name(node)
        done = {
            t: STATES[PROCESSED]
            for t in tree.inner
            if state[t] == PROCESSED and tree.kind[t] != S_NODE
        }
        candidates = vertex_choices(G, sorted(everyone))
        answer = candidates.answer(
            inside,
            lambda v: f"{G.labels[v]} is under the {name}, which meets several classes.",
            lambda v: f"{G.labels[v]} is not under the lowest node that waits, the {name}.",
        )
        return Question(
            "Which vertices are under the node whose representatives pivot next?",
            "A node is split if its leaves lie in several classes. Next comes the lowest split "
            "node that is not processed yet, as green ones are. S nodes get no turn.",
            candidates.labels,
            (answer,),
            None,
            Drawing(G, EDGE, styles).panel(),
            above_rows(tree, done, styles, [Shelf("now", list(map(Box, classes)))]),
        )

    @asks("directed edges")
    def ask_directed_edges(self) -> Question | None:
        if self.is_first or self.complement:
            return None
        return directed_edges_question(self.G, self.frame)


class CycleInSecondPass(InSecondPass, Cycle):
    path = ("pass 2", "cycle")


def _one_node(title: str, kind: str, ids: str, style: Style) -> Panel:
    tree = draw_example(".t:57,15 w:9,70 x:41,70 y:73,70 z:105,70", ".t-w .t-x .t-y .t-z")
    top, *rest = tree.things
    assert isinstance(top, Node)
    top = top._replace(label=kind, style=UNMARKED, w=46, shape="box")
    rest = [t._replace(label="", w=12, h=12) if isinstance(t, Node) else t for t in rest]
    return with_boxes(replace(tree, things=(top, *rest)), title, (ids, style))
