"""Covers of small parts of G, found off the clock, and their drawings for the steps' ideas."""

from collections.abc import Collection, Sequence
from functools import cache
from itertools import pairwise

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX
from ...scene.model import Edge, Panel, Style, Thing
from ...teaching.lesson import Frame
from .trees import leaves_under

Paths = list[list[int]]

MOST_SKETCHED = 10  # the most vertices that such a drawing has
PATH, ADDED = Style("ink", width=3), Style("orange", 0.25, 3)
STRANDED = Style("alert", 0.2, 2.4, dashed=True)


def least_cover(G: DrawnGraph, vertices: Sequence[int]) -> Paths:
    """Find a minimum path cover of a few vertices, by trying all subsets."""

    @cache
    def best(last: int, rest: int) -> tuple[int, tuple[int, ...]]:
        """Return the fewest further paths for the set `rest`, and an order that gives them."""
        found: tuple[int, tuple[int, ...]] = (len(vertices) + 1 if rest else 0, ())
        for k, v in enumerate(vertices):
            if rest >> k & 1 and found[0]:
                more, order = best(v, rest ^ 1 << k)
                found = min(found, (more + ((last, v) not in G.arc), (v, *order)))
        return found

    paths: Paths = []
    for u, v in pairwise((-1, *best(-1, 2 ** len(vertices) - 1)[1])):
        paths += [[]] * ((u, v) not in G.arc)
        paths[-1].append(v)
    return paths


def threaded(paths: Paths, block: Sequence[int]) -> tuple[Paths, list[int]]:
    """Thread a join's block into paths, so that no two of its vertices stand side by side.

    Return the new paths, and the vertices that found no place.
    """
    rest, (first, *others) = list(block), [list(path) for path in paths]
    while rest and others:
        first += [rest.pop(0), *others.pop(0)]
    for k in reversed(range(len(first) + 1)):
        if rest and not {*first[max(k - 1, 0) : k + 1]} & {*block}:
            first.insert(k, rest.pop(0))
    return [first, *others], rest


def in_rows(
    G: DrawnGraph,
    title: str,
    paths: Paths,
    raised: Collection[int] = (),
    stranded: Collection[int] = (),
) -> Panel:
    """Draw paths from left to right. Raised vertices stand in a second row, above the gaps."""
    things: list[Thing] = []
    x, last = 0.0, -1
    for path in [*paths, *([v] for v in stranded)]:
        for v in path:
            x += 62 if v == path[0] else 48 if (v in raised) == (last in raised) else 26
            style = (
                STRANDED if v in stranded else ADDED._replace(width=2) if v in raised else VERTEX
            )
            things.append(G.vertex(v, (x, 20 if v in raised else 75), style, 28))
            last = v
        things += (
            Edge(f"v{u}", f"v{v}", ADDED if (u in raised) != (v in raised) else PATH)
            for u, v in pairwise(path)
        )
    return Panel(title, "", tuple(things))


def sides_of(
    G: DrawnGraph, frame: Frame, kind: int, most: int = MOST_SKETCHED
) -> tuple[list[int], list[int]] | None:
    """Find the largest node of a kind that can be drawn, and return its left and right vertices."""
    size = frame["L"] * (frame["type"] == kind) * (frame["L"] <= most)
    if (active := frame.get("active")) is not None:
        size = size * active
    if not size.any():
        return None
    left, right = frame["child"][size.argmax()].tolist()
    return leaves_under(G, frame["child"], left), leaves_under(G, frame["child"], right)
