"""The outlines of the lesson's two forms, and what the primitives' arrays are for."""

from typing import Any

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import Line, Outline, Procedure
from ...teaching.step import Step
from ..comparability.bounds import OPTIMAL_DECOMPOSITION
from ..primitives.bounds import COPYING, WYLLIE
from . import bounds
from .binary_tree import LEFTIST_TREE, CountVertices, CountVerticesOptimally
from .block_matching import DeliverMates, MergeCounts, ScanSegments
from .brackets import BRACKETS, SpreadBlocks, SpreadBlocksOptimally
from .decomposing import FOLDED
from .matching import MergeSegments, StartSegments
from .path_count import PATH_COUNT
from .path_trees import (
    PATH_TREES,
    READ_PATHS,
    FindMisplaced,
    FindMisplacedOptimally,
    ReadPaths,
    ReadPathsOptimally,
)
from .prime_nodes import PRIME_NODES
from .spiders import REPRESENTATIVE_GRAPHS, SPIDERS

OUTLINE = Outline(
    (FOLDED, PRIME_NODES, LEFTIST_TREE, PATH_COUNT, BRACKETS, PATH_TREES, READ_PATHS), bounds.WHOLE
)

# The steps that take the place of a simple one, with `primitives=paper`.
_OPTIMAL_STEPS: dict[type[Step[Any]] | None, tuple[type[Step[Any]], ...]] = {
    CountVertices: (CountVerticesOptimally,),
    SpreadBlocks: (SpreadBlocksOptimally,),
    StartSegments: (ScanSegments,),
    MergeSegments: (MergeCounts, DeliverMates),
    FindMisplaced: (FindMisplacedOptimally,),
    ReadPaths: (ReadPathsOptimally,),
}


def _optimal(procedure: Procedure) -> Procedure:
    lines: list[Line] = []
    for line in procedure.lines:
        lines += [step.line() for step in _OPTIMAL_STEPS.get(line.step, ())] or [line]
    return procedure._replace(
        lines=tuple(lines), bound=procedure.bound._replace(ours=bounds.OPTIMAL)
    )


OPTIMAL_OUTLINE = Outline(
    (
        FOLDED._replace(bound=FOLDED.bound._replace(ours=OPTIMAL_DECOMPOSITION)),
        REPRESENTATIVE_GRAPHS,
        *map(_optimal, (SPIDERS, LEFTIST_TREE, PATH_COUNT, BRACKETS, PATH_TREES, READ_PATHS)),
    ),
    bounds.OPTIMAL_WHOLE,
).standing_in(dict.fromkeys((WYLLIE, COPYING)))

PURPOSES = {
    "holds": ArrayPurpose("vertex under the node", "Each node finds its least vertex"),
    "has_child": ArrayPurpose("is a child", "Each node counts its children"),
    "sees": ArrayPurpose(
        "is adjacent", "Each child of a node counts the others that it is adjacent to"
    ),
    "precedes": ArrayPurpose(
        "comes earlier", "Each child of a node counts those that come before it"
    ),
    "needs": ArrayPurpose(
        "room needed", "Numbering the nodes and the cells of their lists, by prefix sums"
    ),
    "signs": ArrayPurpose("opens or closes", "Finding each bracket's mate"),
    "is_middle": ArrayPurpose("needs a new node", "Numbering the new nodes, by prefix sums"),
    "visit_before": ArrayPurpose("the visit before", "Each visit of the Euler tour finds its time"),
    "vertices": ArrayPurpose("is a vertex", "Counting the vertices along the tour, by prefix sums"),
    "depths": ArrayPurpose(
        "vertices and blocks passed",
        "Counting vertices, and blocks entered and left, by prefix sums along the tour",
    ),
    "leaf_marks": ArrayPurpose(
        "is a leaf", "Numbering the leaves that remain, by prefix sums on the tour"
    ),
    "least_class": ArrayPurpose("class needed", "Finding the widest class that any node calls for"),
    "is_bracket": ArrayPurpose("holds a bracket", "Numbering the brackets, by prefix sums"),
    "is_root": ArrayPurpose("is a root", "Numbering the roots, by prefix sums"),
    "marks": ArrayPurpose(
        "can be exchanged", "Numbering the misplaced inserts and the safe dummies, by prefix sums"
    ),
    "inorder": ArrayPurpose(
        "vertices and roots passed",
        "Counting vertices and roots from left to right, by prefix sums along the tour",
    ),
}
OPTIMAL_PURPOSES = {
    "child_count": ArrayPurpose(
        "its children", "Finding where each node's list starts, by prefix sums"
    ),
    "parent_shape_by_slot": ArrayPurpose(
        "shape and size", "Each node tells its children its shape and size"
    ),
    "parent_list_by_slot": ArrayPurpose(
        "where the list starts", "Each node tells its children where its list starts"
    ),
    "parent_new_list_by_slot": ArrayPurpose(
        "start of new list", "Each node tells its children where its new list starts"
    ),
    "tally": ArrayPurpose("has this role", "Adding up the roles along the lists, by prefix sums"),
    "offends": ArrayPurpose("fails the test", "Finding out whether any prime node fails"),
    "owner": ArrayPurpose("about the parent", "Each node tells its children about its list"),
    "block": ArrayPurpose(
        "about its block", "The first vertex of each block tells the others its numbers"
    ),
    "nearest": ArrayPurpose(
        "last vertex passed", "Each visit learns the nearest vertex on either side"
    ),
    "shift": ArrayPurpose(
        "offset to dummies", "Each block tells its inserts where its safe dummies start"
    ),
}
