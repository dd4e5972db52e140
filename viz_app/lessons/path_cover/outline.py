"""Asdre, Nikolopoulos and Papadopoulos's algorithm in our own words, after what it takes as
given."""

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import Line, Outline, Procedure
from ..comparability import outline as decomposition
from ..primitives.bounds import COPYING, MERGING, WYLLIE
from . import bounds

PRIMES = "prime-nodes"
ONE, TWO, THREE, FOUR, FIVE = (("path-cover", step) for step in "12345")
_CITED = (
    "The paper only cites these rules, after Nakano, Olariu and Zomaya; they are reconstructed "
    "here."
)
MATCHING = (*FOUR, "match", "bracket-matching")
_CONTRACTION = (*TWO, "λ", "tree-contraction")

FOLDED = Procedure(
    "Decomposition",
    "Find how G is built from its parts",
    bounds.DECOMPOSITION,
    (
        Line(
            "",
            "Build the tree of G",
            (decomposition.FOUR,),
            remark="The paper takes this tree, the modular decomposition, as given, so it is "
            "counted apart. Its P-, S- and N-nodes are our unions, joins and prime nodes.",
            also=(("G",), ("complement",)),
        ),
    ),
)

OUTLINE = Outline(
    (
        FOLDED,
        Procedure(
            "Prime nodes",
            "Find the shape of each prime node",
            bounds.PRIME_NODES,
            (
                Line(
                    "",
                    "Each child counts its neighbours",
                    (PRIMES, "quotients"),
                    stand_in=bounds.SPIDERS,
                ),
                Line(
                    "",
                    "Guess the feet, body and head",
                    (PRIMES, "legs"),
                    remark="The paper calls these S, K and R. Lemmas 2.2 and 2.5 find each "
                    "spider's type on EREW. We also find its legs and verify it, on CRCW.",
                ),
                Line("", "Test the guess, or else stop", (PRIMES, "verify")),
                Line("", "List children in order", (PRIMES, "order")),
            ),
            "Find the spiders",
        ),
        Procedure(
            "1  Leftist tree",
            "Put larger halves on the left",
            bounds.STEP,
            (
                Line("", "Split nodes with many children", (*ONE, "binarise")),
                Line("", "Count each node's vertices", (*ONE, "count"), stand_in=WYLLIE),
                Line("", "Put the larger child on the left", (*ONE, "leftist")),
            ),
            "1  Binary tree",
        ),
        Procedure(
            "2  Number of paths",
            "Count the paths of each node",
            bounds.STEP,
            (
                Line("", "Flatten right sides into blocks", (*TWO, "reduce"), stand_in=WYLLIE),
                Line("", "Name the class of G", (*TWO, "class")),
                Line(
                    "",
                    "Give each node its rule",
                    (*TWO, "λ", "formula"),
                    remark="In memory every rule is max(α, left + right), and a block's cell of "
                    "λ holds what it adds to the left side's paths, which may be negative.",
                ),
                Line("", "Rake every other leaf", (*_CONTRACTION, "rake")),
                Line("", "Put them back, with their values", (*_CONTRACTION, "expand")),
            ),
        ),
        Procedure(
            "3  Brackets",
            "Let each vertex ask for its neighbours",
            bounds.STEP,
            (
                Line("", "Tell each vertex its numbers", (*THREE, "blocks"), stand_in=COPYING),
                Line("", "A lone vertex starts a path", (*THREE, "brackets", "vertices")),
                Line(
                    "",
                    "Legs take in the head's paths",
                    (*THREE, "brackets", "N"),
                    remark="We lay spiders out more simply than Eqs. (8) to (14), and an odd leg "
                    "takes its path on the left.",
                ),
                Line(
                    "",
                    "A join's block links and fills paths",
                    (*THREE, "brackets", "S"),
                    remark=_CITED,
                ),
                Line("", "Close up the blank cells", (*THREE, "brackets", "pack")),
            ),
        ),
        Procedure(
            "4  Path trees",
            "Match the brackets",
            bounds.STEP,
            (
                Line("", "Part square from round", (*FOUR, "match", "split")),
                Line("", "Start with segments of one cell", (*MATCHING, "start")),
                Line("", "Merge them in twos, matching", (*MATCHING, "merge"), stand_in=MERGING),
                Line("", "Read off children and roots", (*FOUR, "link")),
                Line("", "Find inserts beside a bridge", (*FOUR, "repair", "find"), remark=_CITED),
                Line(
                    "", "Exchange them with dummies", (*FOUR, "repair", "exchange"), remark=_CITED
                ),
            ),
        ),
        Procedure(
            "5  Paths",
            "Read each tree from left to right",
            bounds.STEP,
            (Line("", "Number them along a tour", FIVE, stand_in=WYLLIE),),
        ),
    ),
    bounds.WHOLE,
)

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
