"""Collect a simple undirected graph, and count what does not fit in one."""

import re
from collections import Counter

import networkx as nx

from algorithms import InputError

from ...words import counted
from ..document import Document
from .refusals import MAX_DECLARED, Place, check_vertices, quoted, refusal

Point = tuple[float, float]


class Builder:
    """A graph under construction. Vertices go by the file's keys, and get their names last."""

    def __init__(self, limit: int | None = None) -> None:
        self._limit = limit  # one vertex more than this raises TooManyVertices
        self.labels: dict[str, str] = {}  # by key, in order of declaration; "" for none
        self.positions: dict[str, Point] = {}
        self.groups: set[str] = set()  # keys of boxes drawn around other vertices
        self.edges: dict[tuple[str, str], None] = {}
        self.notes: list[str] = []
        self.roles: dict[int, str] = {}  # the roles of the lines that are not part of the graph
        self.weights = self.directions = self._loops = self._repeats = 0
        self.one_way: set[tuple[str, str]] = set()  # edges listed at one end only, so far

    def declare(self, key: str, place: Place, label: str = "", at: Point | None = None) -> None:
        if not key:
            raise refusal(place, "has a vertex with no name or id.")
        if key in self.labels:
            raise refusal(place, f"declares the vertex {quoted(key)} a second time.")
        self.describe(key, label, at)

    def describe(self, key: str, label: str = "", at: Point | None = None) -> None:
        self.labels[key] = label or self.labels.get(key, "")
        if at:
            self.positions[key] = at
        self._check_size()

    def mention(self, key: str, place: Place) -> None:
        """Add a vertex, unless it is known."""
        if key not in self.labels:
            if not key:
                raise refusal(place, "has an empty name.")
            self.labels[key] = ""
            self._check_size()

    def _check_size(self) -> None:
        """Enforce the limit. Groups do not count, so readers add a group before its members."""
        check_vertices(len(self.labels) - len(self.groups), self._limit)

    def numbered(self, n: int, line: Place, file_size: int, first: int = 1) -> None:
        """Add the vertices that a header declares, if the file is large enough to justify them."""
        check_vertices(n, self._limit)
        most = max(MAX_DECLARED, file_size // 4)
        if n > most:
            raise refusal(line, f"declares {n:,} vertices; the limit for this file is {most:,}.")
        self.labels.update(dict.fromkeys(map(str, range(first, first + n)), ""))

    def edge(
        self, u: str, v: str, place: Place, *, directed: bool = False, weighted: bool = False
    ) -> None:
        if u not in self.labels or v not in self.labels:
            if not (u and v):
                raise refusal(place, "has an edge that lacks an end.")
            stranger = quoted(v if u in self.labels else u)
            raise refusal(place, f"refers to {stranger}, which is not a declared vertex.")
        self.weights += weighted
        self.directions += directed
        if u == v:
            self._loops += 1
        elif (u, v) in self.edges or (v, u) in self.edges:
            self._repeats += 1
        else:
            self.edges[u, v] = None

    def neighbour(self, u: str, v: str, place: Place, *, weighted: bool = False) -> None:
        """Add an edge that the format lists at both ends, so the second listing is no repeat."""
        if (v, u) in self.one_way:
            self.one_way.remove((v, u))
            return
        self.edge(u, v, place, weighted=weighted)
        if u != v:
            self.one_way.add((u, v))

    @property
    def listed(self) -> int:
        """The number of edges that were written, including loops and repeats."""
        return len(self.edges) + self._loops + self._repeats

    def first_of(self, graphs: int) -> None:
        if graphs > 1:
            self.notes.append(f"Took the first of {graphs:,} graphs.")

    def sort_by_number(self) -> None:
        self.labels = {key: self.labels[key] for key in sorted(self.labels, key=int)}

    def document(self, format: str) -> Document:
        self._drop_groups()
        if not self.labels:
            raise InputError(f"There is no graph here: read as {format}, it has no vertices.")
        names = self._names()
        if re.search("[\ud800-\udfff]", "".join(names.values())):
            raise InputError("A name holds half of a Unicode surrogate pair, which is not text.")
        graph: nx.Graph[str] = nx.Graph()
        graph.add_nodes_from(names.values())
        graph.add_edges_from((names[u], names[v]) for u, v in self.edges)
        positions = {names[key]: at for key, at in self.positions.items() if key in names}
        if len(positions) < len(names) or len(set(positions.values())) == 1:
            positions = {}
        notes = (*self.notes, *self._dropped())
        return Document(graph, format, notes, positions=positions, roles=self.roles)

    def _drop_groups(self) -> None:
        if not self.groups:
            return
        boxes = (self.groups & self.labels.keys()) - {end for edge in self.edges for end in edge}
        for key in boxes:
            del self.labels[key]
        if boxes:
            self.notes.append(f"Dropped {counted(len(boxes), 'group')}, but not the members.")

    def _names(self) -> dict[str, str]:
        """Name each vertex by its label or else its key. A repeated label gets the key added."""
        names = {key: str(label or key) for key, label in self.labels.items()}
        missing = sum(not label for label in self.labels.values())
        if missing == len(names):
            return names
        if missing:
            self.notes.append(f"Used the id of {counted(missing, 'vertex')} with no label.")
        uses = Counter(names.values())
        clashing = [key for key, label in self.labels.items() if label and uses[label] > 1]
        for key in clashing:
            name = f"{names[key]} ({key})"
            while name in uses:
                name += "′"
            names[key], uses[name] = name, 1
        if clashing:
            self.notes.append(
                f"Added the id to {counted(len(clashing), 'repeated label')}, as in "
                f"{quoted(names[clashing[0]])}."
            )
        return names

    def _dropped(self) -> list[str]:
        counts = {
            "edge direction": self.directions,
            "loop": self._loops,
            "repeated or reversed edge": self._repeats,
            "weight": self.weights,
        }
        return [f"Dropped {counted(n, thing)}." for thing, n in counts.items() if n]
