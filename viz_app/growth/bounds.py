"""What each paper claims, and what runs here in place of the routines that it cites.

A bound on the work is the paper's time multiplied by its processors. docs/algorithms.md has the
same bounds, procedure by procedure.
"""

from typing import NamedTuple


class StandIn(NamedTuple):
    ours: str
    our_bound: str
    cited: str
    cited_bound: str


class Bound(NamedTuple):
    rounds: str | None  # a sequential algorithm has no bound on its rounds
    work: str
    stand_ins: tuple[StandIn, ...] = ()
    parts: tuple[str, ...] = ()  # of the run, which the bound is about; none stands for all
    source: str = "paper"


BITONIC_SORT = StandIn(
    "Bitonic sort",
    "O(log² n) rounds and O(n log² n) work",
    "Cole's merge sort",
    "O(log n) and O(n log n)",
)
HOOKING = StandIn(
    "Hooking and jumping", "O(log³ n) rounds", "the components of Chong, Han and Lam", "O(log n)"
)
BLOCKS = StandIn(
    "A search for blocks that sorts its Euler tour",
    "O(log² n) rounds",
    "Tarjan and Vishkin's",
    "O(log n)",
)
COMPOSING = StandIn("Pointer jumping in the check", "O(n² log n) work", "tree contraction", "O(n²)")
RANKING = StandIn("Wyllie's list ranking", "O(n log n) work", "optimal list ranking", "O(n)")
BROADCAST = StandIn("The segmented broadcast", "O(n log n) work", "an optimal one", "O(n)")
MATCHING = StandIn("The bracket matching", "O(n log n) work", "an optimal one", "O(n)")

HALVING = StandIn(
    "Pivoting when a class has halved", "O(n + m log n)", "pivoting by the P4 tree", "O(n + m)"
)
DECOMPOSING = StandIn(
    "A simple modular decomposition", "O(n² + m log n)", "the linear one", "O(n + m)"
)
SEARCHING = StandIn("Searching for components", "O(n³)", "the linear cotree algorithm", "O(n + m)")
ALL_PAIRS = StandIn("Comparing all pairs", "O(n²)", "a linear verification", "O(n + m)")
TESTING = StandIn("The test of transitivity", "O(n² + nm)", "a linear verification", "O(n + m)")
SWITCHING = StandIn("Switching on the matrix", "O(n²)", "the cited reduction", "O(n + m)")


def _by_partitioning(*parts: str, stand_ins: tuple[StandIn, ...] = ()) -> Bound:
    """The paper takes the decomposition as given, and never tests transitivity."""
    return Bound(None, "n + m", (HALVING, DECOMPOSING, *stand_ins), ("vertex-partitioning", *parts))


def _textbook(rounds: str, work: str, *stand_ins: StandIn) -> Bound:
    return Bound(rounds, work, stand_ins, source="textbook")


BOUNDS = {
    "p4-comparability": Bound("log² n", "nm log n", (BITONIC_SORT, HOOKING)),
    "comparability": Bound("log n", "δm log n", (BITONIC_SORT, BLOCKS)),
    "modular-decomposition": Bound("log n", "n³ log n", (BITONIC_SORT, BLOCKS)),
    "cograph": Bound("log² n", "n³", (COMPOSING,)),
    "path-cover": Bound("log n", "n", (RANKING, BROADCAST, MATCHING), ("path-cover",)),
    "vertex-partitioning": _by_partitioning(),
    "p4-tree": Bound(None, "n + m", (SEARCHING,), ("p4-tree",)),
    "permutation": _by_partitioning("permutation", stand_ins=(ALL_PAIRS,)),
    "interval": _by_partitioning("interval", stand_ins=(ALL_PAIRS,)),
    "cointerval": _by_partitioning("cointerval", stand_ins=(ALL_PAIRS,)),
    "circular-permutation": _by_partitioning(
        "switching", "circular-permutation", stand_ins=(SWITCHING, TESTING, ALL_PAIRS)
    ),
    "chordal-comparability": _by_partitioning("chordal-comparability", stand_ins=(TESTING,)),
    "clique-coloring": _by_partitioning("clique-coloring"),
    "independent-set": _by_partitioning("independent-set"),
    "broadcast": _textbook("log n", "n"),
    "reduction": _textbook("log n", "n"),
    "constant-maximum": _textbook("1", "n²"),
    "simple-prefix-sums": _textbook("log n", "n log n"),
    "prefix-sums": _textbook("log n", "n"),
    "packing": _textbook("log n", "n"),
    "list-ranking": _textbook("log n", "n log n", RANKING),
    "bitonic-sort": _textbook("log² n", "n log² n", BITONIC_SORT),
    "euler-tour": _textbook("log² n", "n log² n", BITONIC_SORT, RANKING),
    "tree-contraction": _textbook("log n", "n"),
    "bracket-matching": _textbook("log n", "n log n", MATCHING),
    "components": _textbook("log³ n", "(nδ + n log² n) log n", HOOKING),
    "shiloach-vishkin": _textbook("log n", "(n + m) log n"),
    "biconnected-components": _textbook("log² n", "n² + m log n", BLOCKS),
}
