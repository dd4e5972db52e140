"""Minimum path covers of cographs, P4-sparse and P4-tidy graphs, by matching brackets.

K. Asdre, S. D. Nikolopoulos and Ch. Papadopoulos, "An optimal parallel solution for the path cover
problem on P4-sparse graphs". For S-nodes and the repair it cites Nakano, Olariu and Zomaya; those
rules are reconstructed here. Start at `cover.minimum_path_cover`.
"""

from .given_tree import GivenTree
from .programs import cover_given_tree, path_cover

__all__ = ["GivenTree", "cover_given_tree", "path_cover"]
