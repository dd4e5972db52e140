"""Decode a decomposition tree from parent pointers."""

from collections.abc import Sequence
from typing import Any

from .pram import NONE


def nested_tree(
    names: Sequence[str], parent: Sequence[int], types: Sequence[str]
) -> dict[str, Any]:
    """Node v is the leaf `names[v]`, and node n + k has `types[k]`.

    Children are listed by their first vertex. Nodes above no leaf are ignored.
    """
    made: dict[int, dict[str, Any]] = {}
    for v, name in enumerate(names):
        node, subtree = v, dict[str, Any](vertex=name)
        while (above := parent[node]) != NONE and above not in made:
            subtree = made[above] = {"type": types[above - len(names)], "children": [subtree]}
            node = above
        if above == NONE:
            root = subtree
        else:
            made[above]["children"].append(subtree)
    return root
