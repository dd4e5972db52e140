"""Each primitive as a program of its own: load the input, call the primitive, decode the result."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...pram import Rounds
from . import arrays, graphs


class Primitive(NamedTuple):
    program: Callable[..., Rounds[dict[str, Any]]]
    kind: str  # of its input
    most_items: int | None = None  # its own limit, if that is lower than the limit on any array


PRIMITIVES = {
    "broadcast": Primitive(arrays.broadcast, "cells"),
    "reduction": Primitive(arrays.reduction, "values"),
    "constant-maximum": Primitive(arrays.maximum, "values", arrays.MAX_COMPARED),
    "simple-prefix-sums": Primitive(arrays.inclusive_sums, "values"),
    "prefix-sums": Primitive(arrays.exclusive_sums, "values"),
    "packing": Primitive(arrays.packing, "cells"),
    "list-ranking": Primitive(arrays.list_ranking, "list"),
    "bitonic-sort": Primitive(arrays.sorting, "values"),
    "merge-sort": Primitive(arrays.merge_sorting, "values"),
    "euler-tour": Primitive(graphs.rooting, "tree"),
    "tree-contraction": Primitive(arrays.contraction, "expression"),
    "bracket-matching": Primitive(arrays.bracket_matching, "brackets"),
    "components": Primitive(graphs.hook_and_jump, "graph"),
    "shiloach-vishkin": Primitive(graphs.hook_and_short_cut, "graph"),
    "biconnected-components": Primitive(graphs.blocks, "graph"),
}
