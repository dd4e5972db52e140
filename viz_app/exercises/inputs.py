"""The kinds of input that an exercise can ask for. Each has small cases, which look for wrong
answers, and families, which grow and are hard for some tempting solution."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, compress, pairwise, permutations, product
from random import Random
from typing import NamedTuple

import networkx as nx

from algorithms.pram import NONE
from algorithms.primitives.standalone.limits import MAX_ITEMS, MAX_NUMBER

from .cases import Case, values

SIZES = (4, 5, 6, 7, 8, 9, 11, 13, 16, 17, 24, 31, 33, 50, 100)  # of the seeded small cases


class Family(NamedTuple):
    make: Callable[[int, Random], Case]
    largest: int = MAX_ITEMS
    short_by: int = 0  # how far each size lies below a power of two
    share: float = 1  # each size as a fraction of a power of two

    def size(self, k: int) -> int:
        return round(self.share * (1 << k)) - self.short_by


def _uneven(make: Callable[[int, Random], Case]) -> Family:
    """Make a family whose sizes lie far from the powers of two."""
    return Family(make, 2**10, share=0.7)


class Inputs(NamedTuple):
    takes: str
    what: str
    small: Callable[[Random], Iterator[Case]]
    families: Mapping[str, Family]
    admits: Callable[[Case], bool] = lambda _: True


def _random(n: int, rng: Random) -> Case:
    return values(rng.choices(range(-99, 100), k=n))


def _numbers(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3):
        yield from map(values, product((0, 1, -1) if n < 3 else (1, 2), repeat=n))
    for n in (3, 4, 5, 6, 7):  # the largest at each place
        yield from (values([3 + 6 * (i == top) - i % 2 for i in range(n)]) for top in range(n))
    for n in SIZES:
        yield _random(n, rng)
    for n in (1, 5, 12):
        yield values([7] * n)
        yield values([-2 - i for i in range(n)])
        yield values([rng.choice((MAX_NUMBER, -MAX_NUMBER, 0)) for _ in range(n)])
        yield values([i - MAX_NUMBER for i in range(n)])


def _bits(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3, 4):
        yield from map(values, product((0, 1), repeat=n))
    for n in SIZES:
        places = range(-1, n) if n < 10 else (-1, 0, rng.randrange(n), n - 1)
        yield from (values([int(i == one) for i in range(n)]) for one in places)
        yield values(rng.choices((0, 1), k=n))


def _last_one(n: int, _: Random) -> Case:
    return values([0] * (n - 1) + [1])


def _scattered(n: int, rng: Random) -> Case:
    return values([x * (rng.random() < 0.5) for x in _random(n, rng).items])


def _sparse(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3, 4):
        for kept in product((0, 1), repeat=n):
            yield values([x * bit for x, bit in zip((5, -1, 3, 5), kept, strict=False)])
    for n in SIZES:
        yield _scattered(n, rng)
    for n in (7, 17):
        yield from (values([0] * n), values([4] * n), values([0] * (n - 1) + [MAX_NUMBER]))


def _list(order: Sequence[int]) -> Case:
    successor = dict(pairwise(order))
    return Case("list", len(order), tuple(successor.get(i, NONE) for i in range(len(order))))


def _shuffled(n: int, rng: Random) -> list[int]:
    return rng.sample(range(n), n)


def _shuffled_list(n: int, rng: Random) -> Case:
    return _list(_shuffled(n, rng))


def _lists(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3, 4):
        yield from map(_list, permutations(range(n)))
    for n in SIZES:
        yield _list(_shuffled(n, rng))
    for n in (6, 10, 17):
        yield from (_list(range(n)), _list(range(n)[::-1]))


def _forest(parents: Sequence[int], rng: Random) -> Case:
    """Return the forest with its nodes renumbered at random."""
    name = _shuffled(len(parents), rng)
    renamed = {name[v]: name[parent] for v, parent in enumerate(parents)}
    return values([renamed[v] for v in range(len(parents))])


def _deep(n: int, rng: Random) -> Case:
    return _forest([max(v - 1, 0) for v in range(n)], rng)


def _two_deep(n: int, rng: Random) -> Case:
    return _forest([v if v < 2 else v - 2 for v in range(n)], rng)


def _is_forest(case: Case) -> bool:
    arcs = nx.DiGraph((v, parent) for v, parent in enumerate(case.items) if v != parent)
    return all(0 <= v < case.n for v in case.items) and nx.is_directed_acyclic_graph(arcs)


def _forests(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3):
        yield from filter(_is_forest, map(values, product(range(n), repeat=n)))
    for n in SIZES:
        yield _deep(n, rng)
        yield _forest([rng.randint(max(v - 3, 0), v) for v in range(n)], rng)
    for n in (6, 10):
        yield from (values([n - 1] * n), values(list(range(n))))
        yield values([min(v + 1, n - 1) for v in range(n)])


def _graph(n: int, edges: Iterable[tuple[int, int]]) -> Case:
    return Case("graph", n, edges=tuple(sorted((min(edge), max(edge)) for edge in edges)))


def _winding(n: int, rng: Random) -> Case:
    """A path from vertex 0 through the others in any order."""
    return _graph(n, pairwise([0, *rng.sample(range(1, n), n - 1)]))


def _two_winding(n: int, rng: Random) -> Case:
    """Two paths, so that not all large graphs are connected."""
    order = [0, *rng.sample(range(1, n), n - 1)]
    return _graph(n, zip(order, order[2:], strict=False))


def _zigzag(n: int, _: Random) -> Case:
    """Every second vertex is less than its neighbours, and so on among those. Hooking under smaller
    neighbours then takes all of log n phases."""
    return _graph(n, pairwise(sorted(range(n), key=lambda v: f"{v:020b}"[::-1])))


def _star(n: int, centre: int) -> Case:
    return _graph(n, ((centre, v) for v in range(n) if v != centre))


def _graphs(rng: Random) -> Iterator[Case]:
    for n in (1, 2, 3):
        pairs = list(combinations(range(n), 2))
        yield from (_graph(n, compress(pairs, kept)) for kept in product((0, 1), repeat=len(pairs)))
    for n in (4, 6, 11):
        yield from (_graph(n, []), _graph(n, pairwise(_shuffled(n, rng))), _star(n, n // 2))
        yield _graph(n, pairwise([*_shuffled(n - 1, rng), n - 1]))
        yield _graph(n, pairwise([*range(n), 0]))
    for n, degree in ((5, 2), (6, 3), (7, 2), (9, 7), (10, 2), (13, 3), (17, 1), (24, 2), (33, 2)):
        yield _graph(n, (e for e in combinations(range(n), 2) if rng.random() * n < degree))
    for n in (7, 12, 20):  # trees, and then forests
        name = _shuffled(n, rng)
        edges = [(name[v], name[rng.randrange(max(v - 3, 0), v)]) for v in range(1, n)]
        yield from (_graph(n, edges), _graph(n, rng.sample(edges, n - 3)))


INPUTS = {
    "numbers": Inputs(
        "values",
        "whole numbers",
        _numbers,
        {
            "random values": Family(_random),
            "rising values": Family(lambda n, _: values([i - n // 2 for i in range(n)]), 2**14, 1),
            "falling values": Family(lambda n, _: values([n - i for i in range(n)]), 2**10),
            "equal values": Family(lambda n, _: values([5] * n), 2**10),
            "random values at uneven sizes": _uneven(_random),
        },
    ),
    "bits": Inputs(
        "values",
        "zeros and ones",
        _bits,
        {
            "zeros": Family(lambda n, _: values([0] * n)),
            "zeros and a last 1": Family(_last_one, short_by=1),
            "random bits": Family(lambda n, rng: values(rng.choices((0, 1), k=n))),
            "ones": Family(lambda n, _: values([1] * n)),
            "a last 1 at uneven sizes": _uneven(_last_one),
        },
        lambda case: set(case.items) <= {0, 1},
    ),
    "sparse": Inputs(
        "values",
        "whole numbers",
        _sparse,
        {
            "values among zeros": Family(_scattered),
            "zeros and then values": Family(
                lambda n, _: values([max(i - n // 2, 0) for i in range(n)]), 2**14, 1
            ),
            "values among zeros at uneven sizes": _uneven(_scattered),
        },
    ),
    "list": Inputs(
        "list",
        "one list",
        _lists,
        {
            "shuffled lists": Family(_shuffled_list),
            "lists in order": Family(lambda n, _: _list(range(n)), 2**14, 1),
            "shuffled lists at uneven sizes": _uneven(_shuffled_list),
        },
        lambda case: case.items.count(NONE) == 1,
    ),
    "forest": Inputs(
        "values",
        "the parents in a forest, where a root is its own",
        _forests,
        {
            "shuffled paths": Family(_deep),
            "binary trees": Family(
                lambda n, rng: _forest([v // 2 for v in range(n)], rng), 2**14, 1
            ),
            "two shuffled paths at uneven sizes": _uneven(_two_deep),
        },
        _is_forest,
    ),
    "graph": Inputs(
        "graph",
        "a graph",
        _graphs,
        {
            "paths": Family(lambda n, _: _graph(n, pairwise(range(n))), 2**10),
            "shuffled paths": Family(_winding, 2**10, 1),
            "paths numbered in zigzag": Family(_zigzag, 2**10),
            "stars around the last vertex": Family(lambda n, _: _star(n, n - 1), 2**10),
            "stars around vertex 0": Family(lambda n, _: _star(n, 0), 2**8),
            "complete graphs": Family(lambda n, _: _graph(n, combinations(range(n), 2)), 2**8),
            "two shuffled paths at uneven sizes": _uneven(_two_winding),
        },
    ),
}
