"""The one place that chooses between a simple primitive and the optimal one that the papers cite.

A procedure asks for "sort" or "rank", and the run's option `primitives` decides which it gets.
"""

from typing import TypeVar

from ..indexed_graph import IndexedGraph
from ..pram import Array, Pram, Rounds, ceil_log2
from .block_matching import match_by_blocks
from .bracket_matching import match_brackets
from .broadcast import fill_forward
from .extremes import NumberedEdges, extremes_by_bits, extremes_by_tables
from .graph import SharedGraph, load_graph, load_without_isolated
from .list_ranking import rank_lists
from .merge_sort import merge_sort
from .minimum_per_label import minimum_per_label
from .minimum_table import minimum_by_table
from .sort import Segments, bitonic_sort
from .splicing import rank_by_splicing
from .tree_broadcast import fill_by_tree

T = TypeVar("T")


def either(pram: Pram, simple: T, paper: T) -> T:
    return paper if pram.primitives == "paper" else simple


def sort(pram: Pram, keys: Array, into: Array, segments: Segments | None = None) -> Rounds[None]:
    """List the items in `into` by increasing key, and by number where keys are equal.

    Cole's sort reads concurrently, so a part that runs on EREW must not ask for a sort.
    """
    if pram.primitives == "paper":
        return merge_sort(pram, keys, into, segments)
    return bitonic_sort(pram, keys, into, segments)


def rank(pram: Pram, successor: Array, into: Array, end: Array) -> Rounds[None]:
    """For lists that end in NONE, find each item's `end`, and its distance from there."""
    if pram.primitives == "paper":
        return rank_by_splicing(pram, successor, into, end)
    return rank_lists(pram, successor, into, end)


def match(pram: Pram, signs: Array, mate: Array) -> Rounds[None]:
    """In each row of brackets, set `mate` for every bracket that has one."""
    if pram.primitives == "paper":
        return match_by_blocks(pram, signs, mate)
    return match_brackets(pram, signs, mate)


def row_for_matching(pram: Pram, n: int) -> int:
    """How long a row of n brackets has to be for `match`. The cells after them stay blank."""
    return n if pram.primitives == "paper" else 1 << ceil_log2(n)


def broadcast(pram: Pram, table: Array) -> Rounds[None]:
    """Give each cell that holds NONE the nearest value before it in its row."""
    if pram.primitives == "paper":
        return fill_by_tree(pram, table)
    return fill_forward(pram, table)


def least_per_label(pram: Pram, label: Array, value: Array, into: Array) -> Rounds[None]:
    """Set into[c], which is INFINITY at first, to the least value of an item with label c."""
    return either(pram, minimum_per_label, minimum_by_table)(pram, label, value, into)


def extremes(pram: Pram, edges: NumberedEdges) -> Rounds[tuple[Array, Array]]:
    """For each vertex number, the least and the greatest number across these edges."""
    return either(pram, extremes_by_tables, extremes_by_bits)(pram, edges)


def load(pram: Pram, graph: IndexedGraph, with_matrix: bool = True) -> Rounds[SharedGraph]:
    """Load a graph for an algorithm that is about its arcs alone. One whose published
    work does not cover clearing n² cells goes without the matrix, under the paper's primitives."""
    if len(graph.tails) and pram.primitives == "paper":
        return load_without_isolated(pram, graph, with_matrix)
    return load_graph(pram, graph)
