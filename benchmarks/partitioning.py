"""The counted work of vertex partitioning, over its bound."""

from collections.abc import Iterator
from itertools import count, islice
from math import log2
from statistics import mean

import networkx as nx

import algorithms
from viz_app.graphs.generators import generate

from .figure import Figure


def measure() -> Iterator[Figure]:
    ratios = []
    for n in (32, 64, 128, 256):
        ratios.append(mean(map(_ratio, islice(_prime_permutation_graphs(n), 5))))
        yield Figure(f"vertex-partitioning: work over n + m log n, n = {n}", ratios[-1], "x")
    yield Figure("    the greatest of these over the first", max(ratios) / ratios[0], "x", 1.25)


def _prime_permutation_graphs(n: int) -> Iterator["nx.Graph[str]"]:
    for seed in count():
        graph = generate("permutation", n, seed).graph
        opened = {frozenset(graph[v]) for v in graph}
        closed = {frozenset([v, *graph[v]]) for v in graph}
        if len(closed) == len(opened) == n:  # most modules are twins, which are quick to rule out
            tree = algorithms.run("modular-decomposition", graph).result["tree"]
            if tree["type"] == "prime" and len(tree["children"]) == n:
                yield graph


def _ratio(graph: "nx.Graph[str]") -> float:
    parts = algorithms.run("vertex-partitioning", graph).cost.parts
    work = next(part.work for part in parts if part.name == "vertex-partitioning")
    return work / (len(graph) + graph.size() * log2(len(graph)))
