"""Vertex partitioning and its applications. These algorithms are sequential, and run on a RAM.

R. M. McConnell and J. P. Spinrad, "Linear-time transitive orientation", SODA 1997. Start reading at
`partition`, then `orientation`.
"""

from .chordal import chordal_comparability
from .circular import circular_permutation
from .intervals import cointerval, interval
from .longest_paths import clique_coloring, independent_set
from .p4_tree import p4_tree
from .permutation import permutation
from .transitivity import vertex_partitioning

__all__ = [
    "chordal_comparability",
    "circular_permutation",
    "clique_coloring",
    "cointerval",
    "independent_set",
    "interval",
    "p4_tree",
    "permutation",
    "vertex_partitioning",
]
