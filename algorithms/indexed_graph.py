"""The input: a networkx graph checked, and its vertices numbered in the graph's own order."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx
import numpy as np

MAX_VERTICES = 256


class InputError(ValueError):
    """The input cannot be used. The message names the cause.

    The message is also shown in the page, where nobody can pass a flag. So advice that names a
    flag goes into `command_advice`, which only the command line prints after the message.
    """

    def __init__(self, *message: object, command_advice: str = "") -> None:
        super().__init__(*message)
        self.command_advice = command_advice


class IndexedGraph:
    """Vertex i is called `names[i]`. Arc a runs from `tails[a]` to `heads[a]`, in sorted order."""

    def __init__(self, given: object, max_vertices: int = MAX_VERTICES) -> None:
        graph = _checked(given, max_vertices)
        self.names = tuple(str(node) for node in graph)
        self.n = len(self.names)
        self.adjacent = nx.to_numpy_array(graph, weight=None).astype(bool)  # type: ignore[call-overload]
        self.tails, self.heads = np.nonzero(self.adjacent)

    def vertex(self, name: object) -> int:
        if str(name) not in self.names:
            raise InputError(f"The graph has no vertex {str(name)!r}.")
        return self.names.index(str(name))

    def arc(self, x: int, y: int) -> int:
        """The number of the arc x→y."""
        if not self.adjacent[x, y]:
            raise InputError(f"No edge joins {self.names[x]!r} and {self.names[y]!r}.")
        return int(self.adjacent[:x].sum() + self.adjacent[x, :y].sum())

    def named(self, vertices: Iterable[int]) -> list[str]:
        return [self.names[v] for v in vertices]

    def named_arc(self, a: int) -> list[str]:
        return [self.names[self.tails[a]], self.names[self.heads[a]]]


def _checked(graph: object, max_vertices: int) -> "nx.Graph[Any]":
    if not isinstance(graph, nx.Graph):
        raise InputError(f"Expected a networkx graph, not {type(graph).__name__}.")
    if graph.is_directed() or graph.is_multigraph():
        raise InputError("The graph must be simple and undirected: pass networkx.Graph(graph).")
    if len(graph) == 0:
        raise InputError("The graph has no vertices.")
    if len(graph) > max_vertices:
        raise InputError(
            f"The graph has {len(graph):,} vertices, and the limit is {max_vertices:,}.",
            command_advice="--max-vertices raises it.",
        )
    for node in nx.nodes_with_selfloops(graph):
        raise InputError(f"Vertex {str(node)!r} has a loop, and the graph must be simple.")
    name, times = Counter(map(str, graph)).most_common(1)[0]
    if times > 1:
        raise InputError(f"{times} vertices are all written {name!r}, and results name vertices.")
    return graph


def one_of(option: str, value: object, choices: Sequence[str]) -> str:
    """The checked value of an option. Without one, it is the first choice."""
    if value is None:
        return choices[0]
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{option} must be one of: {', '.join(choices)}; not {str(value)[:20]!r}.")
    return value
