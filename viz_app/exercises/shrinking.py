"""The inputs that are one step simpler than a given one, and still of its kind."""

from collections.abc import Iterator

from algorithms.pram import NONE

from .cases import Case

FEW = 32  # up to so many items or edges, each is tried


def simpler(case: Case, inputs: str) -> Iterator[Case]:
    """Yield simpler inputs, with the largest change first. Repeated shrinking always ends."""
    for dropped in _stretches(case.n):
        if len(dropped) < case.n:
            yield _without(case, dropped, inputs)
    for dropped in _stretches(case.m):
        yield case._replace(edges=case.edges[: dropped.start] + case.edges[dropped.stop :])
    if inputs in ("numbers", "bits", "sparse") and case.n <= FEW:
        for i, x in enumerate(case.items):
            for y in dict.fromkeys((0, 1, -1, 2, int(x / 10), int(x / 2))):
                if abs(y) < abs(x):
                    yield case._replace(items=(*case.items[:i], y, *case.items[i + 1 :]))


def _stretches(n: int) -> Iterator[range]:
    """Yield ranges to drop. For a large n, only the last of each length: a binary search."""
    for length in (2**k for k in reversed(range(n.bit_length()))):
        starts = range(n - length, -1, -length)
        yield from (range(start, start + length) for start in starts[: n if n <= FEW else 1])


def _without(case: Case, dropped: range, inputs: str) -> Case:
    kept = [*range(dropped.start), *range(dropped.stop, case.n)]
    new = {old: new for new, old in enumerate(kept)}
    if inputs == "graph":
        edges = tuple((new[u], new[v]) for u, v in case.edges if u in new and v in new)
        return Case(case.takes, len(kept), edges=edges)

    def pointer(item: int) -> int:
        """Return an item's new pointer, which skips the dropped items."""
        at = case.items[item]
        while at in dropped and case.items[at] != at:
            at = case.items[at]
        return new.get(at, NONE if inputs == "list" else new[item])

    item = pointer if inputs in ("list", "forest") else case.items.__getitem__
    return Case(case.takes, len(kept), tuple(map(item, kept)))
