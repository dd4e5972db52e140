"""What `pivots=p4-tree` changes in a lesson."""

from typing import ClassVar

from ....pictures.drawn_graph import DrawnGraph
from ....pictures.examples import draw_example
from ....scene.scene import Term
from ....teaching.bounds import Bound
from ....teaching.glossary import shared
from ....teaching.lesson import Frame
from ....teaching.outline import Outline, Procedure
from ....words import subscript
from .. import bounds
from ..orientation import orient_by_passes
from ..rules import PivotRule
from .local_tree import LOCAL_TREE, LOCAL_TREE_BY_STEPS
from .loop import steered_passes
from .reading import KIND_NAMES

_TERMS = (
    Term(
        "local tree",
        "The record of splitting a graph by P4s. A union node has no edge between its children, "
        "and a join node all.",
    ),
    Term(
        "P4 tree",
        "The local tree, with each P4 node in the place of the dashed leaf that stands for it.",
    ),
    *shared("P4"),
    Term("representative", "The one vertex of a node that pivots for it."),
    Term(
        "splitter",
        "A vertex outside a node that sees some of its vertices, but not all.",
        picture=draw_example("w:30,32 y:130,12* z:130,52*", "w-y"),
    ),
    Term(
        "fit",
        "A class fits if it is a node of the P4 tree, or some children of a union or join node.",
        "fits?(?= the tree| yet)",
    ),
)


class P4TreeRule(PivotRule):
    name = "p4-tree"
    setting: ClassVar = {"pivots": name}
    watch: ClassVar = {
        "vertex-partitioning": {
            "two-twigs": "Watch nodes become split, and cycles of pivots make the classes fit the "
            "tree.",
            "p13": "In both passes a splitter shares the class that it should split, which "
            "survives.",
            "three-kinds": "Only the prime node gets a local tree. The other nodes take any order.",
            "net": "This is no comparability graph, yet the passes run as ever and give an order.",
        }
    }
    plans: ClassVar = {
        "vertex-partitioning": "Cut a row of the vertices ever finer, steered by a tree from "
        "McConnell and Spinrad's paper."
    }

    def preparing(self, by_pivot: bool = False) -> tuple[Procedure, ...]:
        return *super().preparing(), LOCAL_TREE_BY_STEPS if by_pivot else LOCAL_TREE

    def preparing_switched(self) -> tuple[Procedure, ...]:
        return *super().preparing_switched(), LOCAL_TREE.under("H", "Local tree of H")

    def orienting(self, complement: bool, by_pivot: bool = False) -> Procedure:
        passes = steered_passes(complement, by_pivot)
        return orient_by_passes(complement, passes, bounds.RESOLVING.our_cost)

    def outline(self, procedures: tuple[Procedure, ...], bound: Bound) -> Outline:
        whole, passes = bounds.FINDING_P4S.our_cost, bounds.RESOLVING.our_cost
        return Outline(procedures, bound._replace(ours=whole, ours_in_parts=passes))

    def terms(self, usual: tuple[Term, ...]) -> tuple[Term, ...]:
        return *usual, *_TERMS

    def name_values(self, G: DrawnGraph, frame: Frame) -> None:
        G.namers["local node"] = lambda t: (f"ℓ{subscript(t)}", (f"t{3 * G.n + t}",))
        G.namers["local_kind"] = lambda k: (KIND_NAMES[k], ())
        G.namers["mark"] = lambda k: (("unsplit", "split", "done")[k], ())
