"""Order the children of each node of the tree, those of a prime node by two passes of pivots."""

from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from itertools import cycle
from typing import Any, ClassVar

import numpy as np

from algorithms.partitioning.tree import PRIME, SERIES
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import plain_graph
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.bounds import Cost
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Line, Procedure
from ...teaching.step import Step, asks
from ...words import counted, listing
from . import bounds
from .arcs import Pair, along, whole_order, with_arcs
from .cast import Cast, joined
from .decomposition import draw_module
from .partition import (
    LAST,
    NEAR_AND_FAR,
    PARTITION,
    STARTER,
    Pivoting,
    directed_edges_question,
    split_question,
)
from .rows import Box, Shelf, shelves_view
from .steps import OrientingStep, SequentialStep, SummarizedGroup, orienting_procedure
from .tree import ELSEWHERE, KIND_NAMES, forest_of, tree_view

Arcs = dict[Pair, Style]


class NodeStep(OrientingStep):
    """A step at one node of the tree. It shows the arcs that are settled so far."""

    is_first: ClassVar[bool] = False  # whether it belongs to pass 1

    def graph_panel(self, styles: Mapping[int, Style], earlier: Arcs | None) -> Panel:
        """Draw G, and stress the arcs that are not among the `earlier` ones, if those are given."""
        G, frame = self.G, self.frame
        if not G.is_drawn:
            return plain_graph(G)
        arcs = self.settled_arcs()
        for pair in () if earlier is None else arcs.keys() - earlier.keys():
            arcs[pair] = arcs[pair]._replace(color="orange", width=3.2, meaning="just directed")
        drawing, forest = with_arcs(G, arcs, self.complement), forest_of(G, frame["parent"])
        outside = set(range(G.n)) - set(forest.below[frame.about["node"]])
        drawing.vertices = {**dict.fromkeys(outside, ELSEWHERE), **styles}
        modules = (forest.below[c] for c in forest.children[frame.about["node"]] if c >= G.n)
        for members, color in zip(modules, cycle(("green", "sky", "olive"))):
            drawing.extra += outline(G, members, color, "a child's module")
        return drawing.panel(note=self.note)

    @property
    def note(self) -> str:
        return "Pass 1 only finds a vertex to start from." * self.is_first

    def settled_arcs(self) -> Arcs:
        """The arcs that are settled after this round. Pass 1 settles none."""
        return self.arcs_by(self.frame["offset"], None if self.is_first else self.frame.__getitem__)

    def arcs_by(self, offset: Values, array: Callable[[str], Values] | None) -> Arcs:
        """Direct the pairs by the nodes' offsets, and within this node by the row in `array`."""
        G, frame = self.G, self.frame
        if not G.is_drawn:
            return {}
        rank = _ranks(G, frame["parent"], offset) * (G.n + 1)
        if array:
            forest = forest_of(G, frame["parent"])
            for child in forest.children[frame.about["node"]]:
                rank[forest.below[child]] += array("start")[array("class")[frame["speaker"][child]]]
        return along(G, rank, self.complement)


class PassStep(NodeStep):
    """A round of one of the two passes."""

    indent = 1

    @cached_property
    def pivoting(self) -> Pivoting:
        return Pivoting(self.G, self.frame)

    @property
    def row(self) -> list[int]:
        return [v for members in self.pivoting.after for v in members]

    def row_view(self, earlier: Arcs | None = None) -> View:
        return View(self.graph_panel(self.pivoting.styles, earlier), self.pivoting.panel())

    def row_name(self) -> str:
        count = self.pivoting.count
        return "The vertices" if count == self.G.n else f"{count} vertices, one for each child,"

    def may_lead(self, v: int, then: str) -> str:
        return (
            f"In a transitive orientation of this row, the {self.edge}s of {self.G.labels[v]} all "
            f"point in or all out. {then}"
        )

    def idea_of_sides(self, triple: list[int] | None = None) -> Idea:
        """Show why a pivot's side is forced, on `triple` or on a path from the first vertex."""
        complement, row, place = self.complement, self.row, self.frame["place"]
        if not triple:
            matrix, x = joined(self.G, complement), row[0]
            paths = ([x, y, z] for y in row if matrix[x, y] for z in row[1:] if matrix[y, z])
            triple = next(path for path in paths if not matrix[x, path[2]])
        cast, is_mirrored = Cast(self.G, "xyz", triple), place[triple[0]] > place[triple[1]]
        edge, kin = ("non-edge", "non-neighbours") if complement else ("edge", "neighbours")
        near, far = NEAR_AND_FAR
        if is_mirrored:
            near = "z:20,60 y:110,60 x:200,60*", "z»y y»x"
            far = "y:20,60 z:110,60 x:200,60*", "y»z y»x/-42"
        return Idea(
            cast.say(
                f"Arcs will point from left to right. {{x}}–{{y}} and {{y}}–{{z}} are {edge}s, but "
                "{x}–{z} is not, so both arcs must enter {y} or both leave it. That is why a "
                f"pivot, here {{x}}, sends its {kin} to the far side of their class."
            ),
            (
                cast.draw("{y} near {x}: a path with no shortcut", *near, "alert", complement),
                cast.draw("{y} far from {x}: no path at all", *far, dashed=complement),
            ),
        )


class StartPass(PassStep):
    fast = "Setting up the rows takes a few accesses for each node of the tree: O(n) in all."

    @cached_property
    def pivoting(self) -> Pivoting:
        return Pivoting(self.G, self.frame, is_start=True)

    def view(self) -> View:
        return self.row_view(self.arcs_by(self.frame["offset"], None))

    def idea(self) -> Idea:
        return self.idea_of_sides()


class StartFirstPass(StartPass):
    path = ("pass 1", "start")
    number, title = "1", "Put any vertex in front"
    is_first = True

    def narration(self) -> Story:
        v = self.G.labels[self.pivoting.x]
        return Story(
            f"{self.row_name()} stand in a row. Pass 1 puts any of them in front, here {v}, "
            "and leaves the rest as one class for pivots to split.",
            PARTITION,
        )

    def reason(self) -> Reason:
        return Reason(
            f"A vertex can stand first only if all its {self.edge}s may point away from it. We "
            "know no such vertex yet, and pass 1 is there to find one.",
            self.fast,
        )


class PivotInFirstPass(PassStep):
    path = ("pass 1", "pivot")
    title = "Pivot until no class is left to split"
    stand_in = bounds.HALVING
    is_first = True

    def view(self) -> View:
        return self.row_view()

    def narration(self) -> Story:
        last = self.G.labels[self.row[-1]]
        return _pivot_story(self, f"That ends pass 1, with {last} last.")

    def reason(self) -> Reason:
        pivoting, x = self.pivoting, self.G.labels[self.pivoting.x]
        kin = "non-neighbours" if self.complement else "neighbours"
        if pivoting.is_discrete:
            why = self.may_lead(self.row[-1], "So it can lead pass 2.")
        elif not pivoting.split:
            why = _why_idle(pivoting)
        else:
            why = (
                f"Only {kin} of {x} stay last. At each of them, a{'n' * (not self.complement)} "
                f"{self.edge} to a vertex that drops out must point like the one to {x}: both in, "
                "or both out."
                if pivoting.before[-1] in pivoting.split
                else "The last class is unchanged. But pivots come only from classes that have "
                "halved, so the other classes must shrink too."
            )
        return Reason(why, _pivot_cost(pivoting))

    def idea(self) -> Idea | None:
        if not self.pivoting.is_discrete:
            return None
        G, row, complement, edge = self.G, self.row, self.complement, self.edge
        matrix = joined(G, complement)
        ends = [v for v in row if matrix[row[-1], v]][:6]
        roles, across = "abcdef"[: len(ends)], "not " * (not complement) + "adjacent"
        places = " ".join(f"{r}:{152 + 44 * k - 22 * len(ends)},84" for k, r in enumerate(roles))
        star = Cast(G, "w" + roles, [row[-1], *ends])

        def all_of(title: str, arc: str) -> Panel:
            arcs = " ".join(map(arc.format, roles))
            return star.draw(title, f"w:130,12* {places}", arcs, dashed=complement)

        return Idea(
            f"Two {edge}s whose far ends are {across} must both enter their shared vertex, or both "
            f"leave. A pivot keeps just its {'non-' * complement}neighbours in the last class, so "
            f"this ties together all {edge}s of the vertex that ends up last.",
            (all_of("{w} is last: all out", "w»{}"), all_of("or else all in", "{}»w")),
        )

    @asks("split")
    def ask_split(self) -> Question | None:
        return split_question(self.G, self.frame, self.complement)


class StartSecondPass(StartPass):
    path = ("pass 2", "start")
    number, title = "2", "Put the last vertex of pass 1 in front"

    def narration(self) -> Story:
        v = self.G.labels[self.pivoting.x]
        return Story(
            f"Pass 2 starts afresh with {v} in front. From now on, two vertices get their arc "
            "at the moment that they part: it points from the earlier class to the later.",
            PARTITION,
        )

    def reason(self) -> Reason:
        then = "Reversing everything keeps it transitive, so we may choose out."
        return Reason(self.may_lead(self.pivoting.x, then), self.fast)


class PivotInSecondPass(PassStep):
    path = ("pass 2", "pivot")
    title = "Pivot in the same way"

    def view(self) -> View:
        return self.row_view(self.arcs_by(self.frame["offset"], self.frame.before))

    def narration(self) -> Story:
        return _pivot_story(self, "Every class is now one vertex, so pass 2 has its order.")

    def reason(self) -> Reason:
        pivoting = self.pivoting
        if not pivoting.split:
            why = _why_idle(pivoting)
        elif triple := pivoting.forced(self.complement):
            why = pivoting.explain_forcing(triple, self.complement)
        else:
            why = (
                f"No {self.edge} runs between the parts, so this split directs nothing and cannot "
                "be wrong. It makes the classes smaller."
            )
        return Reason(why, _pivot_cost(pivoting))

    def idea(self) -> Idea | None:
        triple = self.pivoting.forced(self.complement)
        return self.idea_of_sides(triple) if triple else None

    @asks("directed edges")
    def ask_directed_edges(self) -> Question | None:
        return None if self.complement else directed_edges_question(self.G, self.frame)


def _pivot_story(step: PassStep, at_end: str) -> Story:
    pivoting, side = step.pivoting, "nearer to" if step.complement else "farther from"
    if pivoting.is_discrete:
        return Story(f"{pivoting.describe()} {at_end}", PARTITION)
    sides = f" Its neighbours go to the side {side} it." * bool(pivoting.split)
    return Story(pivoting.describe() + sides, PARTITION)


def _why_idle(pivoting: Pivoting) -> str:
    """Say why a pivot was tried that has split nothing."""
    G, x = pivoting.G, pivoting.G.labels[pivoting.x]
    own = next(members for members in pivoting.after if pivoting.x in members)
    return (
        f"A pivot skips its own class, so it is tried whenever that has halved. The class of "
        f"{x} is down to {G.set_name(own)}."
    )


def _pivot_cost(pivoting: Pivoting) -> str:
    edges = counted(int(pivoting.G.graph.adjacent[pivoting.x].sum()), "edge")
    turns = counted(pivoting.count.bit_length() - 1, "turn")
    return (
        f"The pivot pays for its {edges}, and returns only if its class halves: at most {turns} in "
        "this pass, or log n."
    )


_PASS_COST = (
    "A pivot pays for its own edges in the graph, and gets another turn only when its "
    f"class has halved: O({bounds.HALVING.our_cost.work}) in all."
)


def _whole_pass_view(step: PassStep, name: str, styles: Mapping[int, Style]) -> View:
    row = step.row
    shelves = [
        Shelf(f"at the start of {name}", [Box(row[:1]), Box(sorted(row[1:]))]),
        Shelf("after its pivots", [Box([v]) for v in row]),
    ]
    side = shelves_view(step.G, "The row of classes", "", shelves, styles)
    return View(step.graph_panel(styles, None), side)


class SumUpFirstPass(PivotInFirstPass):
    """The last pivot of pass 1, in a lesson where the whole pass is one step."""

    def view(self) -> View:
        return _whole_pass_view(self, "pass 1", {self.row[0]: STARTER, self.row[-1]: LAST})

    def narration(self) -> Story:
        first, last = (self.G.labels[v] for v in (self.row[0], self.row[-1]))
        return Story(
            f"{self.row_name()} stand in a row, with {first} in front. Pivots split its "
            f"classes down to single vertices, and {last} ends up last.",
            PARTITION,
        )

    def reason(self) -> Reason:
        return super().reason()._replace(fast=_PASS_COST)


class SumUpSecondPass(PivotInSecondPass):
    """The last pivot of pass 2, in a lesson where the whole pass is one step."""

    def view(self) -> View:
        return _whole_pass_view(self, "pass 2", {self.row[0]: STARTER})

    def narration(self) -> Story:
        first = self.G.labels[self.row[0]]
        return Story(
            f"Pass 2 pivots again, from {first}. Two vertices get their arc when they part, from "
            f"the earlier class to the later, and the row ends as {self.G.walk(self.row, ', ')}.",
            PARTITION,
        )

    def reason(self) -> Reason:
        return Reason(
            f"Once {self.G.labels[self.row[0]]} is first, every split is forced: the "
            "other way round, an arc between the parts would make a path with no shortcut.",
            _PASS_COST,
        )

    def idea(self) -> Idea:
        return self.idea_of_sides()


class FirstPass(SummarizedGroup):
    path = ("pass 1",)
    number, title, indent = "1", "Split the row, from any vertex", 1
    stand_in = bounds.HALVING
    parts: ClassVar[tuple[type[Step[Any]], ...]] = (StartFirstPass, PivotInFirstPass)
    summary: ClassVar[type[SequentialStep]] = SumUpFirstPass


class SecondPass(SummarizedGroup):
    path = ("pass 2",)
    number, title, indent = "2", "Again, from the last vertex of pass 1", 1
    parts: ClassVar[tuple[type[Step[Any]], ...]] = (StartSecondPass, PivotInSecondPass)
    summary: ClassVar[type[SequentialStep]] = SumUpSecondPass


class PlaceChildren(NodeStep):
    path = ("place",)
    title = "Line up each node's children"

    def settled_arcs(self) -> Arcs:
        return self.arcs_by(self.frame["offset"], None)

    def view(self) -> View:
        G, frame = self.G, self.frame
        rank = _ranks(G, frame["parent"], frame["offset"])
        leaves = tuple(np.argsort(rank, kind="stable").tolist())
        side = tree_view(G, frame, leaves=leaves, current=frame.about["node"])
        # At a prime node, pass 2 has settled the arcs already, and this step only writes them down.
        is_prime = frame["kind"][frame.about["node"]] == PRIME
        earlier = self.arcs_by(frame.before("offset"), frame.before if is_prime else None)
        return View(self.graph_panel({}, earlier), side)

    def narration(self) -> Story:
        G, frame, t = self.G, self.frame, self.frame.about["node"]
        forest, kind = forest_of(G, frame["parent"]), int(frame["kind"][t])
        children = sorted(forest.children[t], key=frame["offset"].__getitem__)
        names = (G.labels[c] if c < G.n else G.set_name(forest.below[c]) for c in children)
        why = "take the order of pass 2" if kind == PRIME else "may take any order"
        text = f"The children of this {KIND_NAMES[kind]} node {why}: {listing(names, 7)}."
        return Story(text, ("offset", "leaves"))

    def reason(self) -> Reason:
        edge = self.edge
        kind = self.frame["kind"][self.frame.about["node"]]
        return Reason(
            "Each child is a module or one vertex, so what is right for one of its vertices is "
            "right for all of them."
            if kind == PRIME
            else f"There are {edge}s between any two of these children, so in any order a path "
            "across three of them has its shortcut."
            if (kind == SERIES) != self.complement
            else f"No {edge} runs between these children, so their order directs nothing.",
            "A few accesses for each child, so O(n) over the whole tree.",
        )

    def idea(self) -> Idea | None:
        return _idea_of_stretches(self)


class ReadLeaves(OrientingStep):
    path = ("leaves",)
    title = "Read the leaves in order"

    def view(self) -> View:
        return View(*whole_order(self.G, self.frame[self.order_array], self.complement))

    def narration(self) -> Story:
        order = self.G.walk(self.frame[self.order_array], ", ")
        return Story(
            f"The leaves, from left to right, give the order {order}. Each {self.edge} points from "
            "its earlier end to its later one.",
            (self.order_array,),
        )

    def reason(self) -> Reason:
        order, edge = self.G.walk(self.frame[self.order_array], ", "), self.edge
        return Reason(
            "Every module fills one stretch, so the choices at different nodes cannot clash. If "
            f"the {edge}s have any transitive orientation, this is one.",
            "Each vertex already knows where its stretch starts, and goes there: O(n).",
            f"If the {edge}s of {self.G.name} can be directed transitively, {order} does it.",
        )

    def idea(self) -> Idea | None:
        return _idea_of_stretches(self)


def _idea_of_stretches(step: OrientingStep) -> Idea | None:
    """Give the phase its lemma, if it does not open with a pass."""
    if not step.frame.opens_phase:
        return None
    return Idea(
        f"Give each child of a node one stretch of the order. Then all {step.edge}s between two "
        "children point the same way, so a path of two arcs can lack its shortcut only across "
        "three children of a prime node.",
        (draw_module(step.G, step.frame, step.complement),),
    )


def remark_on_sides(complement: bool) -> str:
    return (
        "Neighbours go to the near side, and nothing else changes. The complement is never built."
        if complement
        else "Neighbours go to the far side, as in the paper's Figure 2. Its text swaps the sides."
    )


def halving_passes(complement: bool, by_pivot: bool) -> tuple[Line, ...]:
    """List the lines of the two passes. With `by_pivot` each pivot is a step, or else each pass."""
    sides = remark_on_sides(complement)
    if not by_pivot:
        return FirstPass.line(), SecondPass.line(remark=sides)
    first = StartFirstPass.line(), PivotInFirstPass.line()
    return *first, StartSecondPass.line(), PivotInSecondPass.line(remark=sides)


def orient_by_passes(complement: bool, passes: Iterable[Line], cost: Cost) -> Procedure:
    heading = Line("", "For a prime node, on one vertex of each child:")
    lines = (heading, *passes, PlaceChildren.line(), ReadLeaves.line())
    return orienting_procedure(complement, lines, cost)


@cached_until_changed
def _ranks(G: DrawnGraph, parent: Values, offset: Values) -> Values:
    """Give each vertex the offset of its lowest ancestor that has one."""
    rank = offset.copy()
    for t in [*range(G.n, len(parent)), *range(G.n)]:
        if rank[t] == NONE:
            rank[t] = 0 if parent[t] == NONE else rank[parent[t]]
    return rank[: G.n]
