"""The lemmas of the applications."""

from dataclasses import replace
from itertools import combinations

import numpy as np

import algorithms
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.ideas import MOST_THINGS
from ...scene.model import Panel
from ...teaching.lesson import Frame, Idea
from .base import as_example, example_stage
from .cast import Cast, arcs_along, first_pair, joined, open_path, two_arcs
from .ideas import TRIANGLE
from .rings import rings

MOST_CHORDS = 7  # in a small ring


def ranks(G: DrawnGraph, order: Values, co_order: Values) -> Idea:
    edge, non_edge = (
        Cast(G, "xy", first_pair(arcs_along(G, row.argsort(), complement)))
        for row, complement in ((order, False), (co_order, True))
    )
    top, lines = "x.1:40,12 y.1:170,12", "x.1=x.2 y.1=y.2"
    return Idea(
        "Two segments cross just if they change sides between the lines. So on the top line let "
        "every arc point right. On the bottom line let the non-edges still point right, but the "
        "edges left.",
        (
            edge.draw("the edge {x}→{y} crosses", f"{top} y.2:40,88 x.2:170,88", lines, "blue"),
            non_edge.draw(
                "the non-edge {x}→{y} does not", f"{top} x.2:40,88 y.2:170,88", lines, "purple"
            ),
        ),
    )


def intervals(G: DrawnGraph, frame: Frame, edges_meet: bool) -> Idea:
    position, lines = frame["co_position" if edges_meet else "position"], "x.1=x.2 y.1=y.2"
    apart, meeting = (
        Cast(G, "xy", first_pair(arcs_along(G, position, complement)))
        for complement in (edges_meet, not edges_meet)
    )
    return Idea(
        "Read an arc as “ends before the other starts”. Then the predecessors of a vertex are the "
        "intervals that have ended when it starts. Those are the first ones to end, so their "
        "number is all that we need.",
        (
            apart.draw(
                "{x}→{y}: {x} ends before {y} starts",
                "x.1:10,25 x.2:85,25 y.1:135,70 y.2:210,70",
                lines,
                "purple" if edges_meet else "blue",
            ),
            meeting.draw(
                "no arc: {x} and {y} must meet", "x.1:10,25 x.2:140,25 y.1:80,70 y.2:210,70", lines
            ),
        ),
    )


def switching(G: DrawnGraph, pivots: str) -> Idea:
    return Idea(
        "Pick a chord, and lead all that cross it the other way round the ring. Then nothing "
        "crosses it, and a cut along it leaves segments between two lines. Their graph H can be "
        "had from G alone.",
        _two_rings(G, pivots, "a look ahead: the chords of G"),
    )


def winding(G: DrawnGraph, pivots: str) -> Idea:
    return Idea(
        "Bend the two lines of H into circles: no crossing changes. Then move the outer end of "
        "each moved chord once round the ring. Against the unmoved chords, it swaps crossing and "
        "missing again.",
        _two_rings(G, pivots, "the chords of G")[::-1],
    )


def _two_rings(G: DrawnGraph, pivots: str, of_g: str) -> tuple[Panel, ...]:
    """Of G and of H. They look ahead, off the clock."""

    def chords(source: DrawnGraph) -> list[list[int]]:
        result = algorithms.run("circular-permutation", source.document.input, pivots=pivots).result
        return list(result.get("chords", {}).values())

    def drawn(
        source: DrawnGraph, found: list[list[int]], first: str, prefix: str
    ) -> tuple[Panel, ...]:
        inner, outer = zip(*found, strict=True)
        free = source.labels[int(source.graph.adjacent.sum(axis=1).argmin())]
        pair = (first, outer), (f"H: nothing crosses {free}", [k % source.n for k in outer])
        return tuple(replace(rings(source, inner, ends), title=prefix + t) for t, ends in pair)

    if own := G.n <= MOST_CHORDS and chords(G):
        drawings = drawn(G, own, of_g, "")
        if all(len(drawing.things) <= MOST_THINGS for drawing in drawings):
            return drawings
    cycle = example_stage("ab bc cd da")
    return tuple(
        as_example(d, "a cycle") for d in drawn(cycle, chords(cycle), "a ring", "Example: ")
    )


def chordality(G: DrawnGraph) -> Idea:
    matrix, found = joined(G, False), dict[bool, list[int]]()
    for x, z in combinations(range(G.n if G.n <= 16 else 0), 2):
        common = np.flatnonzero(matrix[x] & matrix[z]).tolist()
        if path := open_path(matrix, common, [x]):
            found.setdefault(bool(matrix[x, z]), [path[0], x, path[2], z])
    places, cycle = "w:20,48* x:110,10 y:200,48 z:110,86", "w-x x-y y-z z-w"
    return Idea(
        "Remove the vertices one by one, each when its remaining neighbours are a clique. That "
        "works just if every cycle of four or more has a chord, for the first vertex to leave a "
        "cycle has two neighbours on it.",
        (
            Cast(G, "wxyz", found.get(True)).draw(
                "to go first, {w} needs the chord {x}–{z}", places, f"{cycle} x=z"
            ),
            Cast(G, "wxyz", found.get(False)).draw("no chord, none can go", places, cycle, "alert"),
        ),
    )


def triangles(G: DrawnGraph, frame: Frame) -> Idea:
    arcs = arcs_along(G, frame["position"], False)
    good, bad = (Cast(G, "xyz", two_arcs(arcs, shortcut)) for shortcut in (True, False))
    return Idea(
        "A triangle holds just one path of two arcs, and its third side is that path's shortcut. "
        "So the order is transitive just if there are as many triangles as paths.",
        (
            good.draw("{x}→{y}→{z}: a path, a triangle", TRIANGLE, "x>y y>z x»z"),
            bad.draw("{x}→{y}→{z}: a path, no triangle", TRIANGLE, "x»y y»z", "alert"),
        ),
    )


def longest_paths(G: DrawnGraph, frame: Frame, complement: bool) -> Idea:
    arcs = arcs_along(G, frame["co_position" if complement else "position"], complement)
    cast = Cast(G, "xyz", two_arcs(arcs, shortcut=True))
    classes, path = (
        ("equal numbers form a clique", "has no edge of G within it")
        if complement
        else ("the numbers are a colouring", "is a clique")
    )
    return Idea(
        "Number each vertex by the longest path that starts in it. Numbers fall along every arc, "
        f"so {classes}. If the arcs are transitive, a longest path {path}, and it has one vertex "
        "of each number.",
        (
            cast.draw(
                "numbers fall from {x} to {y} to {z}",
                "x:20,12 y:110,48 z:200,84",
                "x»y y»z",
                "purple" if complement else "blue",
                complement,
            ),
            cast.draw(
                "with {x}→{z}, " + ("no two are adjacent" if complement else "they are a clique"),
                TRIANGLE,
                "x>y y>z x»z",
                dashed=complement,
            ),
        ),
    )
