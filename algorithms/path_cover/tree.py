"""The form in which the algorithm takes the decomposition tree T(G)."""

from typing import NamedTuple

from ..pram import Array

KINDS = ("vertex", "P", "S", "N", "empty", "thin", "thick", "five")
VERTEX, P, S, N, EMPTY, THIN, THICK, FIVE = range(8)
NODE = "tree node"  # the kind of axis


class OrderedTree(NamedTuple):
    """Adjacency lists: the children of t are child[first[t]] .. child[first[t+1] - 1].

    Nodes 0..n-1 are the vertices. An N-node has two children: R, or an EMPTY leaf, and its body
    (the paper's dummy node). A THIN or THICK body lists a spider's legs as s1, k1, s2, k2, ...,
    where one of these may be a P- or S-node with two leaves. A FIVE lists a Hamilton path of P5,
    its complement or C5.
    """

    n: int
    kind: Array
    first: Array
    child: Array
