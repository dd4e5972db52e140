"""Why the shared steps are right, and what their work is charged to."""

import numpy as np

from algorithms.partitioning.tree import PRIME, SERIES

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Reason
from ...words import counted
from . import bounds
from .cast import Cast
from .orienting import Pivoting, ends_whole_pass

NO_ORIENTATION = (
    "If any orientation were transitive, the one along this order would be. So one missing "
    "shortcut rules out them all."
)


def decomposing(G: DrawnGraph, frame: Frame) -> Reason:
    primes = int(np.count_nonzero(frame["kind"] == PRIME))
    return Reason(
        "From outside, the vertices of a module look alike. So each node of the tree can put its "
        "children in order without looking inside them."
        if frame.ends_step
        else "A vertex that sees only part of a set proves it no module. What survives all such "
        "splits is one.",
        "Splitting sets is charged to the edges, and stacking them into a tree to pairs of "
        f"vertices: O({bounds.DECOMPOSING.our_cost.work}) in all.",
        f"Only a prime node is hard to order, and the tree of {G.name} has {primes or 'none'}.",
    )


def orienting(G: DrawnGraph, frame: Frame, complement: bool) -> Reason:
    step, edge = frame.snapshot.path[-1], "non-edge" if complement else "edge"
    if step == "leaves":
        order = G.walk(frame["co_order" if complement else "order"], ", ")
        return Reason(
            "Every module fills one stretch, so the choices at different nodes cannot clash. If "
            f"the {edge}s have any transitive orientation, this is one.",
            "Each vertex already knows where its stretch starts, and goes there: O(n).",
            f"If the {edge}s of {G.name} can be directed transitively, {order} does it.",
        )
    if step == "place":
        kind = frame["kind"][frame.about["node"]]
        return Reason(
            "Each child is a module or one vertex, so what is right for one of its vertices is "
            "right for all of them."
            if kind == PRIME
            else f"There are {edge}s between any two of these children, so in any order a path "
            "across three of them has its shortcut."
            if (kind == SERIES) != complement
            else f"No {edge} runs between these children, so their order directs nothing.",
            "A few accesses for each child, so O(n) over the whole tree.",
        )
    is_first = "pass 1" in frame.snapshot.path
    if step == "start":
        return Reason(
            f"A vertex can stand first only if all its {edge}s may point away from it. We know no "
            "such vertex yet, and pass 1 is there to find one."
            if is_first
            else _may_lead(G.labels[frame.about["vertex"]], edge),
            "Setting up the rows takes a few accesses for each node of the tree: O(n) in all.",
        )
    pivoting = Pivoting(G, frame)
    if ends_whole_pass(frame):
        return Reason(
            _may_lead(G.labels[pivoting.after[-1][0]], edge, " So it can lead pass 2.")
            if is_first
            else f"Once {G.labels[pivoting.after[0][0]]} is first, every split is forced: the "
            "other way round, an arc between the parts would make a path with no shortcut.",
            "A pivot pays for its own edges in the graph, and gets another turn only when its "
            f"class has halved: O({bounds.HALVING.our_cost.work}) in all.",
        )
    x = pivoting.x
    turns = counted(pivoting.count.bit_length() - 1, "turn")
    return Reason(
        _pivot(pivoting, is_first, complement),
        f"The pivot pays for its {counted(int(G.graph.adjacent[x].sum()), 'edge')}, "
        f"and returns only if its class halves: at most {turns} in this pass, or log n.",
    )


def _may_lead(name: str, edge: str, then: str = "") -> str:
    return (
        f"In a transitive orientation of this row, the {edge}s of {name} all point in or all out."
    ) + (then or " Reversing everything keeps it transitive, so we may choose out.")


def _pivot(pivoting: Pivoting, is_first: bool, complement: bool) -> str:
    G, x = pivoting.G, pivoting.G.labels[pivoting.x]
    edge, kin = ("non-edge", "non-neighbours") if complement else ("edge", "neighbours")
    if is_first and pivoting.is_discrete:
        return _may_lead(G.labels[pivoting.after[-1][0]], edge, " So it can lead pass 2.")
    if not pivoting.split:
        own = next(members for members in pivoting.after if pivoting.x in members)
        return (
            f"A pivot skips its own class, so it is tried whenever that has halved. The class of "
            f"{x} is down to {G.set_name(own)}."
        )
    if is_first:
        return (
            f"Only {kin} of {x} stay last. At each of them, a{'n' * (not complement)} {edge} to a "
            f"vertex that drops out must point like the one to {x}: both in, or both out."
            if pivoting.before[-1] in pivoting.split
            else "The last class is unchanged. But pivots come only from classes that have "
            "halved, so the other classes must shrink too."
        )
    if not (triple := pivoting.forced(complement)):
        return (
            f"No {edge} runs between the parts, so this split directs nothing and cannot be wrong. "
            "It makes the classes smaller."
        )
    return forcing(pivoting, triple, complement)


def forcing(pivoting: Pivoting, triple: list[int], complement: bool) -> str:
    have, forced, wrong = (
        ("{x}→{y}", "{z}→{y}", "{x}→{y}→{z}")
        if pivoting.is_left_of(triple[1])
        else ("{y}→{x}", "{y}→{z}", "{z}→{y}→{x}")
    )
    return Cast(pivoting.G, "xyz", triple).say(
        f"We have {have}, and {{x}}–{{z}} is {'an' if complement else 'no'} edge, so {wrong} would "
        f"lack its shortcut. That forces {forced}: {{y}} goes to the side away from {{x}}."
    )


def testing(G: DrawnGraph, frame: Frame, complement: bool) -> Reason:
    return Reason(
        NO_ORIENTATION
        if frame.about["fault"]
        else "Pivots give an order for any graph, and never look back at an arc. Only a test "
        "can tell that the order is transitive.",
        (
            "The paths are counted from degrees and from G's own triangles, never one by one"
            if complement
            else "To count triangles, each edge reads the shorter list of its two ends"
        )
        + f": O({bounds.TESTING.our_cost.work}), which the paper's bound leaves out.",
        ""
        if frame.about["fault"]
        else f"The order directs the {'non-' * complement}edges of {G.name} transitively.",
    )
