"""The numbers of vertices and edges that may lead an edge list: `n m`, on one line or two."""

from typing import NamedTuple

from .numerals import all_whole
from .refusals import either, refusal
from .rows import Row


class Counts(NamedTuple):
    head: Row
    n: int
    m: int | None
    body: list[Row]
    used: set[int]

    @property
    def first(self) -> int:
        """Vertices are numbered from 1, unless there is a 0."""
        return 0 if 0 in self.used else 1


def leading_counts(rows: list[Row]) -> Counts | None:
    """The first rows as counts, if they are numbers and only pairs of numbers follow."""
    skip = 2 if len(rows) > 1 and len(rows[0].fields) == len(rows[1].fields) == 1 else 1
    numbers, body = [field for row in rows[:skip] for field in row.fields], rows[skip:]
    if len(numbers) not in (1, 2) or not all_whole(numbers):
        return None
    if body and len(body[-1].fields) == 1 and len(numbers) == 2 and int(numbers[1]) >= len(body):
        body = body[:-1]  # cut off in the middle of an edge
    if not all(len(row.fields) > 1 and all_whole(row.fields[:2]) for row in body):
        return None
    used = {int(name) for row in body for name in row.fields[:2]}
    return Counts(rows[0], int(numbers[0]), int(numbers[1]) if numbers[1:] else None, body, used)


def are_counts(counts: Counts, chosen: bool, notes: list[str]) -> bool:
    """Whether the first rows are counts, not part of the graph. Refuses if it cannot be told.

    `chosen` says that the user asked for a plain edge list, which settles any doubt.
    """
    head, n, m, body, used = counts
    if not body and m == 0 and not chosen:
        notes.append(f"{head.place} was read as an edge. If it gives counts: {either('counted')}")
    if not body or max(used) >= n + counts.first:
        return False
    is_pair = len(head.fields) == 2
    if m == len(body):
        ends = set(head.fields)
        if not is_pair or n == m or not {n, m} <= used:
            return True
        if any(set(row.fields[:2]) == ends for row in body) or len(body[0].fields) > 2:
            return True
        doubt = "could be an edge, or the numbers of vertices and edges"
    elif m is None:
        if counts.first == 1 and len(used | {n}) == n:
            return False  # the graph is the same either way
        doubt = "could be a vertex, or the number of vertices"
    elif not is_pair or n == m or len(body[0].fields) > 2 or _fits_only_as_counts(counts):
        doubt = f"could declare {m:,} edges, but there are {len(body):,}: the file may be cut off"
    else:
        if m > len(body) and m not in used and not chosen:
            notes.append(f"{head.place} was read as an edge: as counts, it does not fit the rest.")
        return False
    if chosen:
        return False
    raise refusal(head.place, f"{doubt}. {either('edgelist', 'counted')}")


def _fits_only_as_counts(counts: Counts) -> bool:
    """As an edge, the first row would be apart from the rest."""
    _, n, m, body, used = counts
    return m is not None and len(body) < m <= n * (n - 1) // 2 and used.isdisjoint({n, m})
