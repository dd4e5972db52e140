"""A decomposition tree from the caller: checked, and written as adjacency lists."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any

from ..indexed_graph import InputError
from ..pram import Axis, Pram
from .tree import EMPTY, FIVE, NODE, THICK, THIN, VERTEX, N, OrderedTree, P, S

MAX_LEAVES = 65_536
_SHAPES = {"thin": THIN, "thick": THICK, "p5": FIVE, "co-p5": FIVE, "c5": FIVE}


class GivenTree:
    """A tree as results give it, whose prime nodes also have a `shape` and ordered children.

    A spider lists s1, k1, s2, k2, ... and last R, if it has one; the others list a Hamilton path.
    """

    def __init__(self, tree: Mapping[str, Any]) -> None:
        self.names: list[str] = []
        self._kinds: list[int] = []
        self._children: list[list[int]] = []  # an inner node k is written ~k until n is known
        pending: list[tuple[Any, list[int]]] = [(tree, [])]
        while pending:  # no recursion, since a tree may be as deep as it is large
            node, siblings = pending.pop()
            pending += reversed(self._enter(node, siblings))
            if len(self.names) > MAX_LEAVES or len(self._kinds) > 2 * MAX_LEAVES:
                raise InputError(f"The tree is larger than the limit of {MAX_LEAVES:,} leaves.")
        name, times = Counter(self.names).most_common(1)[0]
        if times > 1:
            raise InputError(f"{times} leaves of the tree are all written {name!r}.")

    def load(self, pram: Pram) -> OrderedTree:
        n = len(self.names)
        children = [c if c >= 0 else n + ~c for listed in self._children for c in listed]
        return OrderedTree(
            n,
            pram.load(
                "node_kind",
                [VERTEX] * n + self._kinds,
                Axis(NODE, n + len(self._kinds)),
                "node kind",
            ),
            pram.load("first_child", [0] * n + [0, *accumulate(map(len, self._children))]),
            pram.load("children", children, holds=NODE),
        )

    def _inner(self, kind: int, siblings: list[int]) -> list[int]:
        siblings.append(~len(self._kinds))
        self._kinds.append(kind)
        self._children.append([])
        return self._children[-1]

    def _enter(self, node: Any, siblings: list[int]) -> list[tuple[Any, list[int]]]:
        """Add a node to its parent's list, and return its children with the lists for them."""
        if _is_leaf(node):
            siblings.append(len(self.names))
            self.names.append(str(node["vertex"]))
            return []
        if isinstance(node, _Body):
            body = self._inner(node.kind, siblings)
            return [(child, body) for child in node.children]
        kind, children = _parts(node)
        if kind != "prime":
            own = self._inner(S if kind == "series" else P, siblings)
            return [(child, own) for child in children]
        own, (body_node, R) = self._inner(N, siblings), _body(node.get("shape"), children)
        if not R:
            self._inner(EMPTY, own)
        return [(child, own) for child in (*R, body_node)]


class _Body:
    def __init__(self, kind: int, children: Sequence[Any]) -> None:
        self.kind, self.children = kind, children


def _is_leaf(node: Any) -> bool:
    return isinstance(node, Mapping) and "vertex" in node


def _parts(node: Any) -> tuple[str, Sequence[Any]]:
    if not isinstance(node, Mapping) or node.get("type") not in ("series", "parallel", "prime"):
        raise InputError('A node needs a "vertex", or a "type": "series", "parallel" or "prime".')
    if not isinstance(node.get("children"), list | tuple) or len(node["children"]) < 2:
        raise InputError(f'A {node["type"]} node needs a list of two or more "children".')
    return node["type"], node["children"]


def _body(shape: object, children: Sequence[Any]) -> tuple[_Body, Sequence[Any]]:
    """The body of a prime node, and its R as a list of one or none."""
    if not isinstance(shape, str) or shape not in _SHAPES:
        raise InputError(
            f'A prime node needs a "shape", one of {", ".join(_SHAPES)}. '
            "Pass the graph instead to have the shapes found."
        )
    if _SHAPES[shape] == FIVE:
        if len(children) != 5 or not all(map(_is_leaf, children)):
            raise InputError(f"A {shape} node has five children, all of them leaves.")
        return _Body(FIVE, children), []
    legs, least = len(children) // 2, 2 if shape == "thin" else 3
    if legs < least:
        raise InputError(f"A {shape} spider has at least {least} legs, each a pair of children.")
    doubled = [_parts(child)[1] for child in children[: 2 * legs] if not _is_leaf(child)]
    if len(doubled) > 1 or any(len(pair) != 2 or not all(map(_is_leaf, pair)) for pair in doubled):
        raise InputError("A spider's legs are leaves, but for at most one pair of twin leaves.")
    return _Body(_SHAPES[shape], children[: 2 * legs]), children[2 * legs :]
