"""What `pivots=slices` changes in a lesson."""

from typing import ClassVar

from algorithms.pram import NONE

from ....pictures.drawn_graph import DrawnGraph
from ....pictures.examples import draw_example
from ....scene.scene import Term
from ....teaching.bounds import Bound
from ....teaching.lesson import Frame
from ....teaching.outline import Outline, Procedure
from .. import bounds
from ..rules import PivotRule
from .preparing import prepare_slices
from .schedule import orient_by_blocks

_TERMS = (
    Term("slice", "The class from which the search takes a vertex, with that vertex."),
    Term(
        "block",
        "What a vertex x can reach without leaving its slice.",
        picture=draw_example("x:25,32* a:70,32* b:115,32* c:165,32", "x=a a=b"),
    ),
    Term(
        "near, far",
        "In the block of x, the neighbours of x are near, and the others far.",
        "(?:near|far) vert(?:ex|ices)",
    ),
    Term("τ", "The order of a search along the pairs that get no arc.", "order τ"),
    Term("peel", "Parts the first vertex of a block from the rest, by splitting its class alone."),
    Term("sweep", "Each vertex of a block pivots with its edges that belong to that block."),
)
_TERMS_OF_THE_TREE = ("prime", "series", "parallel")


class SlicesRule(PivotRule):
    name = "slices"
    setting: ClassVar = {"pivots": name}
    # The usual words of these lessons are about the tree or the two passes.
    watch: ClassVar = {
        "vertex-partitioning": {
            "three-blocks": "Watch the peel shrink one class, and the sweep use up the edges.",
            "three-kinds": "No tree of modules is built: the restarts find where there is a "
            "choice.",
            "net": "This is no comparability graph, yet the pass runs as ever and gives an order.",
        },
        "permutation": {
            "three-blocks": "The same blocks give two orders: for the edges, and for the "
            "non-edges.",
            "c6": "C6 is a comparability graph, but its complement is not, so a check must fail.",
        },
    }
    plans: ClassVar = {
        "vertex-partitioning": "Split a row of the vertices as a search directs, in O(n + m), and "
        "then test the order."
    }

    def preparing(self, by_pivot: bool = False) -> tuple[Procedure, ...]:
        return (prepare_slices(by_pivot),)

    def preparing_switched(self) -> tuple[Procedure, ...]:
        return (prepare_slices(by_pivot=False).under("H", "Slices of H"),)

    def orienting(self, complement: bool, by_pivot: bool = False) -> Procedure:
        return orient_by_blocks(complement, by_pivot)

    def outline(self, procedures: tuple[Procedure, ...], bound: Bound) -> Outline:
        linear = bounds.SCHEDULE.our_cost
        is_tested = any(p.bound == bounds.TRANSITIVITY for p in procedures)
        whole = bounds.TESTING.our_cost._replace(proviso="with the test") if is_tested else linear
        parts = ("slices", *bound.parts)
        return Outline(procedures, bound._replace(ours=whole, parts=parts, ours_in_parts=linear))

    def terms(self, usual: tuple[Term, ...]) -> tuple[Term, ...]:
        return *(term for term in usual if term.name not in _TERMS_OF_THE_TREE), *_TERMS

    def status(self, outline: Outline) -> str:
        return "the schedule is ours, tested and not refereed"

    def name_values(self, G: DrawnGraph, frame: Frame) -> None:
        """The arrays of the schedule hold each vertex as its number in the search."""
        order = frame["visited"]
        G.namers["visit"] = lambda k: (
            ("·", ()) if order[k] == NONE else (G.labels[order[k]], (f"v{order[k]}",))
        )
