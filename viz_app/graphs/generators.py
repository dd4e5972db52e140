"""Seeded families of graphs, for `random:FAMILY:N[:SEED]`.

Links name these graphs by their seed alone, so a family must keep giving the same graphs.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise, product
from random import Random
from typing import NamedTuple

import networkx as nx

from algorithms import InputError

from ..words import shortened
from .document import Document

Edges = Iterator[tuple[int, int]]
Vertices = Sequence[int]
Maker = Callable[[Vertices, Random], Edges]

MOST_VERTICES = 1024


def gnp(vertices: Vertices, rng: Random) -> Edges:
    return (pair for pair in combinations(vertices, 2) if rng.random() < 0.5)


def path(vertices: Vertices, rng: Random) -> Edges:
    return pairwise(vertices)


def cycle(vertices: Vertices, rng: Random) -> Edges:
    return pairwise([*vertices, vertices[0]])


def threshold(vertices: Vertices, rng: Random) -> Edges:
    """Join each new vertex to all earlier ones or to none. The last is joined to all."""
    for k, v in enumerate(vertices):
        if rng.random() < 0.5 or v == vertices[-1]:
            yield from product(vertices[:k], [v])


def spider(vertices: Vertices, legs: int, is_thick: bool) -> Edges:
    """Join a clique K to a stable set S by legs, and to the remaining vertices, the head R."""
    k, s, r = vertices[:legs], vertices[legs : 2 * legs], vertices[2 * legs :]
    yield from combinations(k, 2)
    yield from ((k[i], s[j]) for i, j in product(range(legs), repeat=2) if (i != j) == is_thick)
    yield from product(k, r)


def thin_spider(vertices: Vertices, rng: Random) -> Edges:
    return spider(vertices, len(vertices) // 2, is_thick=False)


def thick_spider(vertices: Vertices, rng: Random) -> Edges:
    return spider(vertices, len(vertices) // 2, is_thick=True)


def _union_or_join(vertices: Vertices, rng: Random, part: Maker, is_join: bool) -> Edges:
    if len(vertices) > 1:
        cut = rng.randrange(1, len(vertices))
        yield from part(vertices[:cut], rng)
        yield from part(vertices[cut:], rng)
        yield from product(vertices[:cut], vertices[cut:] if is_join else ())


def cograph(vertices: Vertices, rng: Random) -> Edges:
    return _union_or_join(vertices, rng, cograph, is_join=rng.random() < 0.5)


def p4_sparse(vertices: Vertices, rng: Random, part: Maker | None = None) -> Edges:
    """Build a union, a join or a spider from smaller graphs, which `part` makes."""
    if len(vertices) < 4 or rng.random() < 0.45:
        yield from _union_or_join(vertices, rng, part or p4_sparse, is_join=rng.random() < 0.4)
        return
    legs = rng.randint(2, min(len(vertices) // 2, 4))
    yield from spider(vertices, legs, is_thick=rng.random() < 0.5)
    yield from (part or p4_sparse)(vertices[2 * legs :], rng)


def p4_tidy(vertices: Vertices, rng: Random) -> Edges:
    """Extend `p4_sparse` by C5, P5, the house, and spiders with one twin in K or S."""
    if len(vertices) == 5 and rng.random() < 0.6:
        line = set(path(vertices, rng))
        house = (pair for pair in combinations(vertices, 2) if pair not in line)
        yield from rng.choice([cycle(vertices, rng), path(vertices, rng), house])
    elif len(vertices) >= 5 and rng.random() < 0.4:
        twin, *rest = vertices
        legs = rng.randint(2, min(len(rest) // 2, 4))
        edges, v = list(spider(rest, legs, rng.random() < 0.5)), rng.choice(rest[: 2 * legs])
        yield from edges
        yield from ((twin, y if x == v else x) for x, y in edges if v in (x, y))
        yield from [(twin, v)] * (rng.random() < 0.5)
        yield from p4_tidy(rest[2 * legs :], rng)
    else:
        yield from p4_sparse(vertices, rng, p4_tidy)


def permutation(vertices: Vertices, rng: Random) -> Edges:
    place = {v: rng.random() for v in vertices}
    return ((u, v) for u, v in combinations(vertices, 2) if place[u] > place[v])


def sparse_permutation(vertices: Vertices, rng: Random) -> Edges:
    """Use a permutation in which no vertex passes one that stands 12 or more places later."""
    place = {v: k + 12 * rng.random() for k, v in enumerate(vertices)}
    near = ((u, v) for k, u in enumerate(vertices) for v in vertices[k + 1 : k + 12])
    return ((u, v) for u, v in near if place[u] > place[v])


def half_graph(vertices: Vertices, rng: Random) -> Edges:
    """The vertices are a₁, b₁, a₂, b₂, …, and aᵢ is adjacent to bⱼ if i ≤ j."""
    return ((a, b) for k, a in enumerate(vertices) if k % 2 == 0 for b in vertices[k + 1 :: 2])


def keys(vertices: Vertices, rng: Random) -> Edges:
    """Each node of a complete binary tree has a key, and each leaf one more vertex. A key is joined
    to the leaf vertices under it, and to the keys two or more levels below it."""
    leaves = len(vertices) // 3 + 1  # which gives up to two leaf vertices too many
    key, spare = dict(enumerate(vertices[: 2 * leaves - 1], 1)), vertices[2 * leaves - 1 :]
    for node, v in key.items():
        yield from ((v, key[node >> up]) for up in range(2, node.bit_length()))
    for node, v in enumerate(spare, leaves):
        yield from ((v, key[node >> up]) for up in range(node.bit_length()))


def interval(vertices: Vertices, rng: Random) -> Edges:
    """The intervals start one after another, and each outlasts a few of the later starts."""
    for k, v in enumerate(vertices):
        yield from product([v], vertices[k + 1 : k + 2 + int(5 * rng.random() ** 3)])


def comparability(vertices: Vertices, rng: Random) -> Edges:
    """Return the transitive closure of a sparse acyclic graph."""
    below: dict[int, set[int]] = {}
    for v in vertices:
        covered = [u for u in below if rng.random() < min(3 / len(vertices), 0.45)]
        below[v] = set(covered).union(*(below[u] for u in covered))
        yield from product(below[v], [v])


def p4_comparability(vertices: Vertices, rng: Random) -> Edges:
    """Substitute comparability graphs into a thick spider.

    From 6 vertices on the result contains the pyramid, so it is not a comparability graph itself.
    """
    n = len(vertices)
    if n < 6:
        yield from comparability(vertices, rng)
        return
    legs = rng.randint(3, max(min(n // 3, 6), 3))
    count = min(2 * legs + 1, n)
    modules = [[v] for v in vertices[:count]]
    for v in vertices[count:]:
        modules[-1 if rng.random() < 0.6 else rng.randrange(count)].append(v)
    for i, j in spider(range(count), legs, is_thick=True):
        yield from product(modules[i], modules[j])
    for module in modules:
        yield from comparability(module, rng)


class Family(NamedTuple):
    title: str
    make: Maker
    fewest: int = 1
    is_random: bool = True


FAMILIES = {
    "gnp": Family("G(n, ½)", gnp),
    "path": Family("Path", path, is_random=False),
    "cycle": Family("Cycle", cycle, 3, is_random=False),
    "threshold": Family("Threshold graph", threshold),
    "cograph": Family("Cograph", lambda vs, rng: _union_or_join(vs, rng, cograph, is_join=True)),
    "p4-sparse": Family("P4-sparse graph", p4_sparse),
    "p4-tidy": Family("P4-tidy graph", p4_tidy),
    "thin-spider": Family("Thin spider", thin_spider, 4, is_random=False),
    "thick-spider": Family("Thick spider", thick_spider, 4, is_random=False),
    "permutation": Family("Permutation graph", permutation),
    "interval": Family("Interval graph", interval),
    "comparability": Family("Comparability graph", comparability),
    "p4-comparability": Family("P4-comparability graph", p4_comparability),
    "sparse-permutation": Family("Sparse permutation graph", sparse_permutation),
    "half-graph": Family("Half graph", half_graph),
    "keys": Family("Keys of a binary tree", keys),
}


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        known = ", ".join(FAMILIES)
        raise InputError(f"There is no family {shortened(name, 30)!r}. Choose from: {known}.")
    return FAMILIES[name]


def generate(name: str, n: int, seed: int = 1) -> Document:
    family, rng, order = family_named(name), Random(seed), list(range(min(n, MOST_VERTICES)))
    if not family.fewest <= n <= MOST_VERTICES:
        raise InputError(f"random:{name} takes {family.fewest} to {MOST_VERTICES:,} vertices.")
    if family.is_random:
        rng.shuffle(order)  # otherwise the numbering would give the structure away
    graph: nx.Graph[str] = nx.empty_graph(map(str, range(n)))
    edges = sorted((min(edge), max(edge)) for edge in family.make(order, rng))
    graph.add_edges_from((str(u), str(v)) for u, v in edges)
    return Document(graph, "generated", title=family.title + f", seed {seed}" * family.is_random)


def from_word(word: str) -> Document:
    if not (match := re.fullmatch(r"random:([^:]*):([0-9]{1,18})(?::([0-9]{1,18}))?", word)):
        raise InputError(
            f"{shortened(word, 40)!r} is not random:FAMILY:N or random:FAMILY:N:SEED, with whole "
            "numbers. An example is random:cograph:12:7."
        )
    return generate(match[1].lower(), int(match[2]), int(match[3] or 1))


# The families whose graphs all lie in a class.
COGRAPHS = ("cograph", "threshold")
PERMUTATION_GRAPHS = ("permutation", *COGRAPHS, "path", "sparse-permutation", "half-graph")
COMPARABILITY_GRAPHS: tuple[str, ...] = ("comparability", *PERMUTATION_GRAPHS, "keys")
