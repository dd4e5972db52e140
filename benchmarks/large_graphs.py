"""Runs at the limit of 256 vertices, each in a process of its own to measure its memory."""

import resource
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import networkx as nx

import algorithms
from tests.helpers import permutation_graph, threshold_graph

from .figure import Figure

GRAPHS: dict[str, Callable[[], "nx.Graph[int]"]] = {
    "random permutation graph": lambda: permutation_graph(256, seed=1),
    "threshold graph": lambda: threshold_graph(256),
    "complement of a path": lambda: nx.complement(nx.path_graph(256)),
}


def measure() -> Iterator[Figure]:
    for algorithm in algorithms.names():
        for graph in GRAPHS:
            with ProcessPoolExecutor(1, get_context("spawn")) as pool:
                seconds, peak, detail = pool.submit(_run, algorithm, graph).result()
            yield Figure(f"{algorithm}: {graph}, n = 256", seconds, "s", 60, detail)
            yield Figure("    its peak memory", peak / 1e9, "GB", 1.5)


def _run(algorithm: str, name: str) -> tuple[float, int, str]:
    graph, start = GRAPHS[name](), time.perf_counter()
    cost = algorithms.run(algorithm, graph).cost
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    detail = f"{cost.rounds:,} rounds, work {cost.work:,}"
    return seconds, peak * (1 if sys.platform == "darwin" else 1024), detail
