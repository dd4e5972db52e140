"""The bounds of the primitives, and those of them that stand in for better ones."""

from ...teaching.bounds import Bound, Cost, Published, StandIn, on_processors

_OPTIMAL, _DOUBLING = Cost("log n", "n"), Cost("log n", "n log n")
_SORTING, _TABLES = Cost("log² n", "n log² n"), Cost("log n", "n²")
TARJAN_VISHKIN = on_processors("Tarjan and Vishkin", "CRCW", "log n", "n + m")
OUR_BLOCKS = Cost("log² n", "n² + m log n")

BROADCAST = Bound(
    Published("Blelloch", "EREW", _OPTIMAL._replace(proviso="as Blelloch's segmented scan")),
    _DOUBLING,
)
TREE_BROADCAST = BROADCAST._replace(ours=_OPTIMAL)
SWEEPS = Bound(Published("Blelloch", "EREW", _OPTIMAL), _OPTIMAL)
MAXIMUM = Bound(on_processors("Shiloach and Vishkin", "CRCW", "1", "n²"), Cost("1", "n²"))
DOUBLING_SUMS = Bound(on_processors("Hillis and Steele", "", "log n", "n"), _DOUBLING)
RANKING = Bound(on_processors("Wyllie", "", "log n", "n"), _DOUBLING)
SPLICING = Bound(on_processors("Anderson and Miller", "EREW", "log n", "n / log n"), _OPTIMAL)
SORT = Bound(on_processors("Batcher", "", "log² n", "n"), _SORTING)
MERGE_SORT = Bound(on_processors("Cole", "CREW", "log n", "n"), _DOUBLING)
TOUR = Bound(on_processors("Tarjan and Vishkin", "EREW", "log n", "n", "given the lists"), _SORTING)
CONTRACTION = Bound(
    on_processors("Abrahamson, Dadoun, Kirkpatrick and Przytycka", "EREW", "log n", "n / log n"),
    _OPTIMAL._replace(proviso="given the order of the leaves"),
)
MATCHING = Bound(
    Published("Bar-On and Vishkin", "CREW", _OPTIMAL._replace(proviso="by Bar-On and Vishkin")),
    _DOUBLING,
)
BLOCK_MATCHING = MATCHING._replace(ours=_OPTIMAL)
HOOKING = Bound(
    on_processors("Hirschberg, Chandra and Sarwate", "CREW", "log² n", "n² / log n"),
    Cost("log³ n", "(nδ + n log² n) log n"),
)
SHILOACH_VISHKIN = Bound(
    on_processors("Shiloach and Vishkin", "CRCW", "log n", "n + m"), Cost("log n", "(n + m) log n")
)
BLOCKS = Bound(TARJAN_VISHKIN, OUR_BLOCKS)
OPTIMAL_TOUR, OPTIMAL_HOOKING = _DOUBLING, Cost("log² n", "(nδ + n√n) log n")

# In these four stand-ins, n is the number of items that the primitive is given.
BITONIC = StandIn("bitonic sort", _SORTING, "Cole's merge sort", Cost("log n", "n log n"))
WYLLIE = StandIn("Wyllie's list ranking", _DOUBLING, "Anderson and Miller's", _OPTIMAL)
COPYING = StandIn("a broadcast by doubling", _DOUBLING, "one by a tree", _OPTIMAL)
MERGING = StandIn("bracket matching by merging", _DOUBLING, "one by blocks", _OPTIMAL)

REACH = StandIn("minima in n × n tables", _TABLES, "Tarjan and Vishkin's", TARJAN_VISHKIN.cost)
