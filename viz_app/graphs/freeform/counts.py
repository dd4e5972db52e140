"""The numbers of vertices and edges above a graph, as programming contests write them.

A first line of numbers is usually an edge. So it is taken for counts only if they match what
follows, and without a question only if it would also be a strange edge.
"""

import re
from itertools import pairwise, takewhile
from typing import NamedTuple

from ..formats.numerals import all_whole
from ..formats.rows import Row
from ..formats.source import Role
from .columns import end_columns
from .typed_source import TypedSource

_NUMBERS = re.compile(r"(?:[0-9]{1,30}+(?:[\s,;]++|$)){1,4}")


class Counts(NamedTuple):
    """The first graph of a text, on the assumption that its first numbers are counts."""

    roles: dict[int, Role]  # the roles of the lines above its edges
    head: list[str]
    n: int
    m: int | None
    edges: list[Row]
    rest: list[Row]  # what follows the m edges, such as queries or further graphs
    names: set[str]  # the ends of the edges
    is_misfit: bool  # the counts are not written as the edges are
    is_reversed: bool = False  # the number of edges comes first, or stands alone

    @property
    def is_short(self) -> bool:
        return len(self.edges) < (self.m or 0)

    @property
    def is_exact(self) -> bool:
        """Whether all the edges are there, and no line must be skipped."""
        return not (self.is_short or self.rest or Role.SKIPPED in self.roles.values())

    @property
    def in_range(self) -> bool:
        """Whether the ends are numbers from 1 to n or from 0 to n − 1, or at most n other names."""
        if not all_whole(self.names):
            return len(self.names) <= self.n
        used = set(map(int, self.names))
        return max(used, default=0) < self.n + (0 not in used)

    @property
    def repeats_an_edge(self) -> bool:
        ends = {*self.head[:2]}
        return self.n == self.m or any({*row.fields[:2]} == ends for row in self.edges)

    @property
    def is_certain(self) -> bool:
        """Whether `n m` matches the numbered edges, and would be a strange edge among them."""
        if not (self.m and self.is_exact and self.in_range and all_whole(self.names)):
            return False
        is_new = not self.names.issuperset(self.head[:2])
        is_strange = self.is_misfit or is_new or self.repeats_an_edge
        return len(self.head) < 3 and is_strange and not self.is_reversed

    @property
    def is_tidy(self) -> bool:
        """Whether the numbered edges ascend, as when a person lists them for an example.

        If m is no vertex, that is a first sign of counts, and one edge may be out of place.
        """
        pairs = [(int(row.fields[0]), int(row.fields[1])) for row in self.edges]
        slack = not self.names.issuperset(self.head[:2]) and len(pairs) > 3
        falls = min(sum(a[k] > b[k] for a, b in pairwise(pairs)) for k in (0, 1))
        return sum(u > v for u, v in pairs) <= slack and falls <= (slack and len(pairs) > 4)

    def applied_to(self, source: TypedSource) -> TypedSource:
        last = self.edges[-1].line if self.edges else 0
        rest = {row.line: Role.SKIPPED for row in self.rest if row.line > last}
        return source.with_roles(self.roles | rest)


def leading_numbers(source: TypedSource) -> Row | None:
    """Return the graph's first line if it holds a few whole numbers and has no role yet."""
    annotated = source.annotated
    if annotated.declared.n is not None or annotated.declared.vertices is not None:
        return None
    for number, line in annotated.top(1):
        if _NUMBERS.fullmatch(line) and number not in annotated.roles:
            return Row(number, re.findall("[0-9]+", line))
    return None


def below_counts(source: TypedSource) -> tuple[TypedSource, int]:
    """Return the text below a first line `n` or `n m`, and n; or else the whole text and 0."""
    head = leading_numbers(source)
    if head is None or head.fields[2:]:
        return source, 0
    return source.with_roles({head.line: Role.COUNTS}), int(head.fields[0])


def counts_above_edges(source: TypedSource) -> Counts | None:
    """Read the first numbers as counts in the best way, whether or not they match the edges."""
    head, heading = leading_numbers(source), source.annotated.heading
    if head is None or (heading and (heading.line > head.line or _names_ends(heading))):
        return None
    table = source.with_roles({head.line: Role.COUNTS}).table
    if table.headed:
        return None
    marks = [{*re.findall(r"[^\w\s]", line)} for _, line in source.annotated.top(2)]
    counts = _first_graph(head, table.rows, is_marked=marks[0] != marks[-1])
    if head.fields[1:] or (counts.in_range and not counts.is_short) or not counts.edges:
        return counts
    # A number by itself may also give the number of graphs that follow.
    second, cases = table.rows[0], head.fields[0]
    if all_whole(second.fields) and len(second.fields) < 5:
        first = _first_graph(second, table.rows[1:], is_marked=False)
        is_vertex = any(cases in row.fields for row in table.rows)
        is_likely = (is_vertex or _has_next_graph(first)) if first.rest else cases == "1"
        if first.edges and first.in_range and not first.is_short and is_likely:
            role = Role.SKIPPED if first.rest else Role.HEADING
            return first._replace(roles={head.line: role, **first.roles}, is_misfit=True)
    return counts


def _names_ends(heading: Row) -> bool:
    """Whether a heading names the ends of edges, so that the row below it is an edge."""
    return bool(end_columns(heading.fields)) or heading.fields[:2] in (["u", "v"], ["i", "j"])


def _has_next_graph(counts: Counts) -> bool:
    """Whether the lines after the edges begin with counts that match their own edges."""
    head, *rows = counts.rest
    if len(head.fields) != 2 or not all_whole(head.fields):
        return False
    following = _first_graph(head, rows, is_marked=False)
    return len(following.edges) > 1 and following.in_range and not following.is_short


def _first_graph(head: Row, rows: list[Row], is_marked: bool) -> Counts:
    roles = {head.line: Role.COUNTS}
    n, m = int(head.fields[0]), int(head.fields[1]) if head.fields[1:] else None
    if rows[1:] and 2 < n == len(rows[0].fields) != len(rows[1].fields):
        # This row has one word for each vertex: its name, or some value.
        is_named = all({*row.fields[:2]} <= {*rows[0].fields} for row in rows[1:][:m])
        roles[rows[0].line], rows = Role.VERTICES if is_named else Role.SKIPPED, rows[1:]
    alone = list(takewhile(lambda row: len(row.fields) == 1, rows))
    rows = rows[len(alone) :]
    if alone and all_whole(alone[-1].fields) and (m is None or len(alone) == 1):
        # A lone number is the number of edges, or else a vertex to start from.
        roles[alone[-1].line] = Role.COUNTS if m is None else Role.SKIPPED
        m = int(alone[-1].fields[0]) if m is None else m
    run = list(takewhile(lambda row: len(row.fields) == len(rows[0].fields), rows))
    arcs = {(*row.fields[:2],) for row in run} if len(run) == 2 * (m or 0) else set()
    is_both_ways = len(arcs) == len(run) and all(arc[::-1] in arcs for arc in arcs)
    edges = run if is_both_ways else run[:m]
    names = {name for row in edges for name in row.fields[:2]}
    is_misfit = is_marked or not all_whole(names) or len(roles) > 1
    is_misfit |= bool(edges) and len(head.fields) != len(edges[0].fields)
    counts = Counts(roles, head.fields, n, m, edges, rows[len(edges) :], names, is_misfit)
    names = {name for row in run for name in row.fields[:2]}
    if (counts.is_exact and counts.in_range) or not 1 < n == len(run) == len(rows):
        return counts
    if m in (None, len(names)):
        return counts._replace(n=len(names), m=n, edges=run, rest=[], names=names, is_reversed=True)
    return counts
