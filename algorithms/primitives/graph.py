"""A graph in shared memory."""

from dataclasses import dataclass

import numpy as np

from ..indexed_graph import IndexedGraph
from ..pram import NONE, Array, Axis, Pram, Processors, Register, Rounds
from .pack import place_marked
from .prefix_sums import prefix_sums
from .reduce import MAXIMUM, reduce_rows
from .sort import Segments

GIVEN = "given vertex"  # a kind of axis: the vertices as the input numbers them


@dataclass(frozen=True)
class SharedGraph:
    """Each edge is two arcs. The arcs are numbered along the adjacency lists."""

    vertices: Axis
    arcs: Axis
    adjacent: Array | None  # [x, y]: 1 if xy is an edge
    tail: Array
    head: Array
    first: Array  # [x]: the first arc that leaves x; first[n] is the number of arcs
    arc: Array  # [x, y]: the number of the arc x→y. No algorithm relies on its other cells
    reverse: Array  # [x→y]: the number of y→x
    max_degree: int

    @property
    def lists(self) -> Segments:
        """The adjacency lists, as segments of the arcs."""
        return Segments(self.tail, self.first, self.max_degree)

    def ends(self, p: Processors, a: Register) -> tuple[Register, Register]:
        return p.read(self.tail, a), p.read(self.head, a)

    def has_edge(
        self, p: Processors, x: Register, y: Register, where: Register | None = None
    ) -> Register:
        """Without the matrix, this asks the table of arcs, which need not have been cleared:
        whatever number a cell holds, it counts only if that arc runs from x to y."""
        if self.adjacent is not None:
            return p.read(self.adjacent, (x, y), where=where)
        a = p.read(self.arc, (x, y), where=where)
        is_arc = (a >= 0) & (a < self.arcs.size) & (True if where is None else where)
        tail, head = (p.read(end, a, where=is_arc) for end in (self.tail, self.head))
        return is_arc & (tail == x) & (head == y)


def load_matrix(pram: Pram, graph: IndexedGraph) -> Array:
    V = Axis("vertex", graph.n)
    return pram.load("adjacent", graph.adjacent, (V, V), holds="bit")


def load_graph(
    pram: Pram, graph: IndexedGraph, adjacent: Array | None = None
) -> Rounds[SharedGraph]:
    """Load the adjacency lists, and the matrix unless it is given. O(log n) rounds, EREW."""
    A = Axis("arc", len(graph.tails))
    tail = pram.load("tail", graph.tails, A, holds="vertex")
    head = pram.load("head", graph.heads, A, holds="vertex")
    first = pram.load("first", np.searchsorted(graph.tails, range(graph.n + 1)))
    return (yield from _link(pram, adjacent or load_matrix(pram, graph), tail, head, first))


def load_without_isolated(
    pram: Pram, graph: IndexedGraph, with_matrix: bool
) -> Rounds[SharedGraph]:
    """Renumber the vertices that have an edge, of which there are at most 2m. The arcs keep their
    numbers, and no processor works for any other vertex. O(log m) rounds, O(m) work, CREW.

    The adjacency matrix of these vertices is optional, because it has to be cleared first.
    """
    A = Axis("arc", len(graph.tails))
    given_tail = pram.load("given_tail", graph.tails, A, holds=GIVEN)
    given_head = pram.load("given_head", graph.heads, A, holds=GIVEN)

    def mark(p: Processors) -> None:
        """The first arc of each adjacency list marks itself. An isolated vertex has none."""
        previous = p.read(given_tail, p.id - 1, where=p.id > 0, otherwise=NONE)
        p.write(opens, p.id, p.read(given_tail, p.id) != previous)

    def renumber(p: Processors) -> None:
        """Each marked arc gives its vertex a new number: the number of marks before it."""
        v, on = p.read(before, p.id), p.read(opens, p.id)
        p.write(number, p.read(given_tail, p.id), v, where=on)
        p.write(first, v, p.id, where=on)

    def rename(p: Processors) -> None:
        """Each arc takes the new numbers of its ends."""
        x, y = (p.read(number, p.read(end, p.id)) for end in (given_tail, given_head))
        p.write(tail, p.id, x)
        p.write(head, p.id, y)
        if adjacent is not None:
            p.write(adjacent, (x, y), 1)

    with pram.step("prepare"):
        opens, before = pram.scratch("opens_list", A, holds="bit"), pram.scratch("lists_before", A)
        count = pram.scratch("lists")
        yield pram.round(A, mark)
        yield from prefix_sums(pram, opens, before, count)
        V = Axis("vertex", pram.peek(count))
        number = pram.scratch("new_number", Axis(GIVEN, graph.n), NONE, holds="position")
        first = pram.allocate("first", V.size + 1, A.size)
        yield pram.round(A, renumber)
        tail, head = (pram.allocate(name, A, holds="vertex") for name in ("tail", "head"))
        adjacent = pram.allocate("adjacent", (V, V), holds="bit") if with_matrix else None
        yield pram.round(A, rename)
        return (yield from _link(pram, adjacent, tail, head, first))


def complement(pram: Pram, adjacent: Array) -> Rounds[SharedGraph]:
    """Build the complement's matrix and lists on the machine. O(log n) rounds, O(n²) work, CREW."""
    opposite = pram.allocate("co_adjacent", adjacent.axes, holds="bit")
    n = len(adjacent)

    def invert(p: Processors) -> None:
        """Two vertices are adjacent in the complement if they are not in G."""
        x, y = p.index
        p.write(opposite, (x, y), (x != y) & ~p.read(adjacent, (x, y)))

    def list_arc(p: Processors) -> None:
        """Each arc of the complement moves to its place in the adjacency lists."""
        x, y = p.index
        is_arc = p.read(opposite, (x, y))
        a = places.of(p, x, y, where=is_arc)
        p.write(tail, a, x, where=is_arc)
        p.write(head, a, y, where=is_arc)
        p.write(first, x, p.read(places.row_start, x, where=y == 0), where=y == 0)

    with pram.step("build"):
        yield pram.round(adjacent.axes, invert)
        places = yield from place_marked(pram, opposite)
        A = Axis("arc", places.size)
        tail, head = (pram.allocate(name, A, holds="vertex") for name in ("tail", "head"))
        first = pram.allocate("first", n + 1, A.size)
        yield pram.round(adjacent.axes, list_arc)
        return (yield from _link(pram, opposite, tail, head, first))


def _link(
    pram: Pram, adjacent: Array | None, tail: Array, head: Array, first: Array
) -> Rounds[SharedGraph]:
    V, A = Axis("vertex", len(first) - 1), tail.axes[0]
    arc = pram.allocate("arc", (V, V), NONE, holds="arc")
    reverse = pram.allocate("reverse", A, NONE, holds="arc")
    degree, max_degree = pram.allocate("degree", V), pram.allocate("max_degree")

    def enter_arc(p: Processors) -> None:
        """Each arc x→y enters itself in a table, so that any processor can find it from x and y."""
        p.write(arc, (p.read(tail, p.id), p.read(head, p.id)), p.id)

    def find_reverse(p: Processors) -> None:
        """Each arc x→y looks up its reverse y→x."""
        p.write(reverse, p.id, p.read(arc, (p.read(head, p.id), p.read(tail, p.id))))

    def measure(p: Processors) -> None:
        """Each vertex takes its degree from the length of its adjacency list."""
        p.write(degree, p.id, p.read(first, p.id + 1) - p.read(first, p.id))

    with pram.step("prepare"):
        if A.size:
            yield pram.round(A, enter_arc)
            yield pram.round(A, find_reverse)
        yield pram.round(V, measure)
        yield from reduce_rows(pram, degree, MAXIMUM, into=max_degree)
    return SharedGraph(V, A, adjacent, tail, head, first, arc, reverse, pram.peek(max_degree))
