"""The answers that an exercise can name, each from its definition; and what is wrong with one."""

from collections import Counter
from collections.abc import Callable
from itertools import accumulate
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.standalone.inputs import chains

from .cases import Case

SHOWN = 12  # the most cells of an array that a message shows


class Named(NamedTuple):
    define: Callable[[Case], int | list[int]]
    inputs: tuple[str, ...]  # the kinds on which it is defined
    needs_log: bool = True  # without concurrent writes, its rounds must grow like log n


def _packed(case: Case) -> list[int]:
    return [x for x in case.items if x] + [0] * case.items.count(0)


def _ranks(case: Case) -> list[int]:
    rank = {item: k for chain in chains(case.items) for k, item in enumerate(reversed(chain))}
    return [rank[item] for item in range(case.n)]


def _roots(case: Case) -> list[int]:
    root = {v: v for v, parent in enumerate(case.items) if v == parent}
    for v in range(case.n):
        below = []
        while v not in root:
            below.append(v)
            v = case.items[v]
        root.update(dict.fromkeys(below, root[v]))
    return [root[v] for v in range(case.n)]


def levels(case: Case) -> list[int]:
    distance = nx.single_source_shortest_path_length(case.graph(), 0)
    return [distance.get(v, NONE) for v in range(case.n)]


def _components(case: Case) -> list[int]:
    parts = map(sorted, nx.connected_components(case.graph()))
    least = {v: part[0] for part in parts for v in part}
    return [least[v] for v in range(case.n)]


_VALUES = ("numbers", "bits", "sparse")
ANSWERS = {
    "or": Named(lambda case: int(any(case.items)), _VALUES),
    "broadcast": Named(lambda case: [case.items[0]] * case.n, _VALUES, False),
    "sum": Named(lambda case: sum(case.items), _VALUES),
    "prefix-sums": Named(lambda case: list(accumulate(case.items)), _VALUES),
    "maximum": Named(lambda case: max(case.items), _VALUES),
    "packing": Named(_packed, _VALUES),
    "sorted": Named(lambda case: sorted(case.items), _VALUES),
    "ranks": Named(_ranks, ("list",)),
    "roots": Named(_roots, ("forest",)),
    "degrees": Named(lambda case: [degree for _, degree in case.graph().degree], ("graph",), False),
    "levels": Named(levels, ("graph",)),
    "components": Named(_components, ("graph",)),
}


def mistake(expected: Any, got: Any, labels: bool = False) -> str:
    """Describe what is wrong, or return "". For `labels`, only which are equal matters.

    >>> mistake([1, 3], [0, 1])
    'expected [1, 3], got [0, 1]'
    >>> mistake([0, 0, 2], [7, 7, 4], labels=True)
    ''
    """
    if _shape(got) != _shape(expected):
        return f"expected {_shape(expected)}, got {_shape(got)}"
    if got == expected:
        return ""
    if labels and _shape(got).startswith("an array"):
        return _mislabelled(expected, got)
    if not isinstance(got, list) or len(got) <= SHOWN:
        return f"expected {expected}, got {got}"
    i = next(i for i, pair in enumerate(zip(expected, got, strict=True)) if pair[0] != pair[1])
    return f"expected {expected[i]} in cell {i}, got {got[i]}"


def wrong_cells(expected: Any, got: Any, labels: bool = False) -> list[int]:
    """List the indices of an answer's wrong cells, counting a table row by row.

    The list is empty if the answer is one number or has the wrong shape. A label is wrong if the
    cells that share it are not exactly those that should.

    >>> wrong_cells([1, 3, 6], [1, 3, 5]), wrong_cells([0, 0, 2], [7, 8, 9], labels=True)
    ([2], [0, 1])
    """
    if not isinstance(got, list) or _shape(got) != _shape(expected):
        return []
    pairs = list(zip(np.ravel(expected).tolist(), np.ravel(got).tolist(), strict=False))
    if not (labels and _shape(got).startswith("an array")):
        return [i for i, (right, given) in enumerate(pairs) if right != given]
    both, rights, givens = Counter(pairs), Counter(expected), Counter(got)
    return [i for i, (x, y) in enumerate(pairs) if not both[x, y] == rights[x] == givens[y]]


def _shape(answer: Any) -> str:
    if not isinstance(answer, list):
        return "one number"
    if answer and isinstance(answer[0], list):
        return f"a table of {len(answer):,} × {len(answer[0]):,}"
    return f"an array of length {len(answer):,}"


def _mislabelled(expected: list[int], got: list[int]) -> str:
    first_expected: dict[int, int] = {}
    first_got: dict[int, int] = {}
    whole = f", in {got}" * (len(got) <= SHOWN)
    for v, (right, label) in enumerate(zip(expected, got, strict=True)):
        if got[u := first_expected.setdefault(right, v)] != label:
            return f"expected equal labels for {u} and {v}, got {got[u]} and {label}{whole}"
        if expected[u := first_got.setdefault(label, v)] != right:
            return f"expected different labels for {u} and {v}, got {label} for both{whole}"
    return ""
