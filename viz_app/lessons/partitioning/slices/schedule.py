"""The pass over the blocks: the order τ, the sweep of each block, and the final row."""

from functools import cached_property
from typing import Any

from ....pictures.graph_view import EDGE, Drawing
from ....scene.question import Question
from ....teaching.asking import edges
from ....teaching.lesson import Idea, Reason, Story, View
from ....teaching.outline import Procedure
from ....teaching.step import StepGroup, asks
from ....words import agree, counted, listing
from .. import bounds
from ..arcs import Pair, whole_order
from ..cast import Cast, joined, open_path
from ..partition import NEAR_AND_FAR, PIVOT
from ..rows import CLASS, Box, Shelf
from ..steps import OrientingStep, SummarizedGroup, orienting_procedure
from .blocks import SOURCE, BlockStep, PivotStep
from .peel import Climb, Descend, Restart, TakeBlock, TryNearVertex
from .reading import nest_of, row_with, tau
from .strip import Strip
from .styles import block_bars


class FindSources(OrientingStep):
    path = ("sources",)
    title = "Search the complement: τ"

    def view(self) -> View:
        G, frame = self.G, self.frame
        nest, order = nest_of(G, frame), tau(frame)
        styles, shelf = {order[-1]: SOURCE}, Shelf("the order τ", [Box(order, None)])
        side = Strip(G, [Box(nest.order, None)], block_bars(nest), styles, shelves=[shelf])
        return View(Drawing(G, EDGE, styles).panel(), side.panel("The blocks, and τ"))

    def narration(self) -> Story:
        found = (
            "To direct the non-edges, the search that we have serves as the order τ"
            if self.complement
            else "The search runs again, now pulling non-neighbours forward. That gives the order τ"
        )
        return Story(
            f"{found}: {self.G.walk(tau(self.frame), ', ')}. It will choose who goes first where "
            "nothing is forced. The row starts as one class.",
            ("tau", "by_tau"),
        )

    def reason(self) -> Reason:
        return Reason(
            "Some first direction must be chosen, and not every vertex may go in front. If the "
            f"{'non-' * self.complement}edges can be directed transitively, the last vertex of "
            "this search may.",
            "Each block is listed in the order τ, and each of its vertices but the first has an "
            "edge of that block to pay with: O(n + m)."
            if self.complement
            else "Pushing the neighbours back does the same, so it reads only the edges of G and "
            "never builds the complement: O(n + m).",
        )

    def idea(self) -> Idea:
        G, complement = self.G, self.complement
        edge, kin = ("non-edge", "non-neighbours") if complement else ("edge", "neighbours")
        everyone = range(G.n)
        cast = Cast(G, "xyz", open_path(joined(G, complement), everyone, everyone))
        wrong, right = NEAR_AND_FAR
        return Idea(
            cast.say(
                f"Arcs will point from left to right. {{x}}–{{y}} and {{y}}–{{z}} are {edge}s, but "
                f"{{x}}–{{z}} is not, so both arcs must enter {{y}} or both leave it. So a pivot "
                f"sends its {kin} away from itself. The blocks only say who pivots when."
            ),
            (
                cast.draw("{y} next to {x}: no shortcut", *wrong, "alert", complement),
                cast.draw("{y} away from {x}: no path", *right, dashed=complement),
            ),
        )


class ReuseSearch(FindSources):
    """To direct the non-edges, no second search is needed."""

    title = "Take the search as τ"


def _describe_split(step: BlockStep) -> str:
    kept = set(map(frozenset, step.after))
    if not (split := [c for c in step.before if frozenset(c) not in kept]):
        return "That splits no class."
    parts = listing((step.G.set_name(c) for c in step.after if c[0] in split[0]), 3)
    which = "a class" if len(split) == 1 else f"{len(split)} classes, one of them"
    return f"That splits {which} into {parts}."


class SweepVertex(PivotStep):
    path = ("block", "sweep")

    @cached_property
    def paying(self) -> list[Pair]:
        return self.edges_to({*self.block} - {*self.child})

    def narration(self) -> Story:
        _, y = self.names
        ends = [z for _, z in self.paying]
        edges = agree(len(ends), "edge that belongs", "edges that belong")
        return Story(
            f"In the sweep, {y} pivots with its {edges} to this block: to "
            f"{self.G.vertices(ends)}. {_describe_split(self)}",
            ("window_from", "window_to"),
        )

    def reason(self) -> Reason:
        x, y = self.names
        return self.forced_or(
            f"Since the peel, {x} can pivot on all of its block. After that, no class holds both "
            "near and far vertices."
            if self.y == self.x
            else f"By now no class mixes {y} with the vertices that it reads. Any edges within a "
            "smaller block can wait for that block's turn.",
            f"{y} reads {self.count_paying()}; the sweeps read an edge once from each end, and "
            "then drop it: O(m) in all.",
        )

    @asks("swept edges")
    def ask_swept_edges(self) -> Question | None:
        G, y, names = self.G, self.y, self.G.labels
        candidates = edges(G, (a for a, (u, _) in enumerate(G.arcs) if u == y))
        read = {min(G.arc[u, v], G.arc[v, u]) for u, v in self.paying}
        if len(read) == len(candidates.names):
            return None

        def reason(a: int) -> str:
            u, v = sorted(G.arcs[a], key=self.nest.number.__getitem__)
            owner = self.nest.owner[u, v]
            when = "this one" if a in read else "a smaller one" if owner in self.block else "done"
            return f"{G.edge_name(a)} belongs to the block of {names[owner]}, which is {when}."

        return Question(
            f"The sweep of the block of {names[self.x]} comes to {names[y]}. Which edges does it "
            "read?",
            "A sweep reads the edges that belong to its block: no smaller block holds both their "
            "ends.",
            candidates.labels,
            (candidates.answer(read, reason, reason),),
            None,
            Drawing(G, EDGE, {y: PIVOT}).panel(note=f"Choose among the edges of {names[y]}."),
            self.strip_before_pivot(CLASS),
        )


class QueueChildren(BlockStep):
    """This round ends the step of the sweep, so it shows all that the sweep has done."""

    path = ("block", "queue")

    def row_before(self) -> list[list[int]]:
        return row_with(self.frame, self.block_facts["peeled"])

    @cached_property
    def paying(self) -> list[Pair]:
        return self.nest.edges(self.x)

    def narration(self) -> Story:
        x, _ = self.names
        G, nest, class_of = self.G, self.nest, self.frame["class"]
        split = _describe_split(self)
        text = f"Each vertex of the block of {x} pivots with that block's edges. {split}"
        blocks = [block for c in nest.children(self.x) if len(block := nest.block(c)) > 1]
        if not blocks:
            return self.story(text)
        blocks.sort(key=lambda block: len({*class_of[block].tolist()}) == 1)
        names = listing((G.labels[block[0]] for block in blocks), 3)
        join = agree(len(blocks), f"block of {names} joins", f"blocks of {names} join")
        return self.story(f"{text} The {join} the queue.")

    def reason(self) -> Reason:
        x, _ = self.names
        return Reason(
            f"Since the peel, {x} can part near from far, and the others carry that on. Any edges "
            "within a smaller block can wait for that block's turn.",
            f"The sweep reads {self.count_paying()} once from each end, and no other sweep does: "
            "O(m) in all.",
        )

    def idea(self) -> Idea | None:
        if self.x != self.nest.firsts[0]:
            return None
        example, places = Cast(self.G, "xyzw", None), "x:20,60 y:85,60 z:150,60 w:215,60"
        return Idea(
            "In a sweep, each vertex of the block pivots, but leaves out the edges within smaller "
            "blocks. The edges that it reads are then dropped. So all sweeps together read each "
            "edge twice.",
            (
                example.draw("for the block of {x}", places, "x=y x=z/-34 y-z z=w"),
                example.draw("left for the block of {y}", places, "y=z"),
            ),
        )


class Sweep(StepGroup[Any]):
    path = SweepVertex.path
    title, indent = "Sweep the block's edges", 1
    remark = (
        "Then the largest blocks within it join the queue. One that lies in a single class will "
        "restart, which is right only in a module, so those that meet two classes go first."
    )
    parts = (SweepVertex, QueueChildren)


class SumUpBlock(BlockStep):
    """The last round of a block, in a lesson where the whole block is one step."""

    def row_before(self) -> list[list[int]]:
        return row_with(self.frame, self.block_facts["classes"])

    def strip(self) -> Strip:
        rows = [self.before, row_with(self.frame, self.block_facts["peeled"]), self.after]
        headings = ("the row before", "after the peel", "after the sweep")
        shelves = [
            Shelf(heading, self.boxes(row, old))
            for heading, row, old in zip(headings, rows, [rows[0], *rows[:2]], strict=True)
        ]
        return self.strip_with(shelves)

    def narration(self) -> Story:
        G, (x, _), own = self.G, self.names, {*self.own_before}
        if own >= {*self.block}:
            y = G.labels[next(v for v in reversed(tau(self.frame)) if v in self.block)]
            peel = f"The peel puts {y} in front, as it is last in τ, and parts {x} from the rest."
        elif own & {*self.block[1:]}:
            peel = f"The peel parts {x} from the rest."
        else:
            peel = f"{x} is apart from the rest already, so there is nothing to peel."
        more = len(self.after) - self.block_facts["peeled"]
        sweep = f"splits off {counted(more, 'class')}" if more else "splits nothing"
        return self.story(
            f"The block of {x} is {G.set_name(self.block)}. {peel} The sweep {sweep}."
        )

    def reason(self) -> Reason:
        edges = counted(len(self.nest.edges(self.x)), "edge")
        return Reason(
            "A pivot directs only what earlier directions force. Where nothing is forced, the peel "
            "restarts: τ says who may go in front.",
            f"The sweep needs just the {edges} of this block, and all the "
            "peels together cost O(n + m).",
        )


_PEEL = (TakeBlock, Restart, TryNearVertex, Climb, Descend)


class PeelAndSweep(SummarizedGroup):
    path = ("block",)
    title = "Peel and sweep each block"
    remark, stand_in = TakeBlock.remark, TakeBlock.stand_in
    parts = (*_PEEL, SweepVertex)
    summary = SumUpBlock


class ReadRow(OrientingStep):
    path = ("read",)
    title = "Read the row"

    def view(self) -> View:
        return View(*whole_order(self.G, self.frame[self.order_array], self.complement))

    def narration(self) -> Story:
        order = self.G.walk(self.frame[self.order_array], ", ")
        return Story(
            f"The row, from left to right, is the order {order}. Each {self.edge} points from its "
            "earlier end to its later one.",
            (self.order_array,),
        )

    def reason(self) -> Reason:
        edges, order = f"{self.edge}s", self.G.walk(self.frame[self.order_array], ", ")
        return Reason(
            f"Each arc was forced, or was chosen within a module. So if the {edges} have any "
            "transitive orientation, this is one.",
            "No edge was charged more than a few times: O(n + m), by a schedule of our own that is "
            "tested and not refereed.",
            f"If the {edges} of {self.G.name} can be directed transitively, {order} does it.",
        )


def orient_by_blocks(complement: bool, by_pivot: bool) -> Procedure:
    """With `by_pivot` each pivot of the peel is a step, and otherwise each block is one."""
    blocks = [PeelAndSweep.line()]
    if by_pivot:
        blocks = [*(step.line() for step in _PEEL), Sweep.line(also=(QueueChildren.path,))]
    lines = ((ReuseSearch if complement else FindSources).line(), *blocks, ReadRow.line())
    return orienting_procedure(complement, lines, bounds.SCHEDULE.our_cost)
