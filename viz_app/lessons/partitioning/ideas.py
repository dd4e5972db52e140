"""The lemmas of the shared steps, drawn on a few vertices of G."""

import numpy as np

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import Panel
from ...teaching.lesson import Frame, Idea
from .cast import Cast, arcs_along, joined, open_path, two_arcs
from .orienting import Pivoting, ends_whole_pass
from .trees import forest_of

TRIANGLE = "x:20,80 y:110,15 z:200,80"


def decomposing(G: DrawnGraph, frame: Frame) -> Idea:
    everyone = range(G.n)
    apart = Cast(G, "yxz", open_path(joined(G, False), everyone, everyone))
    return Idea(
        "A vertex outside a module sees, or is adjacent to, all of it or none. So those edges can "
        "all point the same way. The module acts as one vertex, and its inside is a smaller "
        "problem.",
        (
            _module(G, frame, False),
            apart.draw(
                "{x}, {y} are no module: {z} sees one",
                "z:20,48 x:150,12* y:150,84*",
                "z-x x-y",
                "alert",
            ),
        ),
    )


def _module(G: DrawnGraph, frame: Frame, complement: bool) -> Panel:
    forest, matrix, found = forest_of(G, frame["parent"]), joined(G, complement), None
    for members in (forest.below[t] for t in reversed(forest.depth) if t >= G.n):
        if outside := [v for v in np.flatnonzero(matrix[members[0]]).tolist() if v not in members]:
            found = [*members[:2], outside[0]]
            break
    inside = " x-y" * bool(found and matrix[found[0], found[1]])
    return Cast(G, "xyz", found).draw(
        "{x}, {y} look alike to {z}",
        "z:20,48 x:150,12* y:150,84*",
        "z»x z»y" + inside,
        dashed=complement,
    )


def orienting(G: DrawnGraph, frame: Frame, complement: bool) -> Idea | None:
    path, edge = frame.snapshot.path, "non-edge" if complement else "edge"
    if path[-1] in ("place", "leaves"):
        lemma = (
            f"Give each child of a node one stretch of the order. Then all {edge}s between two "
            "children point the same way, so a path of two arcs can lack its shortcut only across "
            "three children of a prime node."
        )
        return Idea(lemma, (_module(G, frame, complement),)) if frame.opens_phase else None

    pivoting, matrix = Pivoting(G, frame, path[-1] == "start"), joined(G, complement)
    row = [v for members in pivoting.after for v in members]
    if "pass 1" in path and pivoting.is_discrete:
        return _last_vertex(G, row, complement)
    found: list[int] | None
    if pivoting.is_start or ends_whole_pass(frame):
        x = row[0]
        paths = ([x, y, z] for y in row if matrix[x, y] for z in row[1:] if matrix[y, z])
        found = next(triple for triple in paths if not matrix[x, triple[2]])
    else:
        found = pivoting.forced(complement) if "pass 2" in path else None
    if not found:
        return None
    is_mirrored = path[-1] == "pivot" and frame["place"][found[0]] > frame["place"][found[1]]
    return _sides(Cast(G, "xyz", found), complement, is_mirrored)


def _sides(cast: Cast, complement: bool, is_mirrored: bool) -> Idea:
    edge, kin = ("non-edge", "non-neighbours") if complement else ("edge", "neighbours")
    near, far = (
        (("z:20,60 y:110,60 x:200,60*", "z»y y»x"), ("y:20,60 z:110,60 x:200,60*", "y»z y»x/-42"))
        if is_mirrored
        else (
            ("x:20,60* y:110,60 z:200,60", "x»y y»z"),
            ("x:20,60* z:110,60 y:200,60", "z»y x»y/-42"),
        )
    )
    return Idea(
        cast.say(
            f"Arcs will point from left to right. {{x}}–{{y}} and {{y}}–{{z}} are {edge}s, but "
            "{x}–{z} is not, so both arcs must enter {y} or both leave it. That is why a pivot, "
            f"here {{x}}, sends its {kin} to the far side of their class."
        ),
        (
            cast.draw("{y} near {x}: a path with no shortcut", *near, "alert", complement),
            cast.draw("{y} far from {x}: no path at all", *far, dashed=complement),
        ),
    )


def _last_vertex(G: DrawnGraph, row: list[int], complement: bool) -> Idea:
    matrix, edge = joined(G, complement), "non-edge" if complement else "edge"
    ends = [v for v in row if matrix[row[-1], v]][:6]
    roles, across = "abcdef"[: len(ends)], "not " * (not complement) + "adjacent"
    places = " ".join(f"{r}:{152 + 44 * k - 22 * len(ends)},84" for k, r in enumerate(roles))
    star = Cast(G, "w" + roles, [row[-1], *ends])

    def all_of(title: str, arc: str) -> Panel:
        arcs = " ".join(map(arc.format, roles))
        return star.draw(title, f"w:130,12* {places}", arcs, dashed=complement)

    return Idea(
        f"Two {edge}s whose far ends are {across} must both enter their shared vertex, or both "
        f"leave. A pivot keeps just its {'non-' * complement}neighbours in the last class, so this "
        f"ties together all {edge}s of the vertex that ends up last.",
        (all_of("{w} is last: all out", "w»{}"), all_of("or else all in", "{}»w")),
    )


def testing(G: DrawnGraph, frame: Frame, complement: bool) -> Idea:
    arcs = arcs_along(G, frame["co_position" if complement else "position"], complement)
    good, bad = (Cast(G, "xyz", f) for f in (two_arcs(arcs, True), frame.about["fault"]))
    return Idea(
        "A triangle holds just one path of two arcs, and its third side is that path's shortcut. "
        "So count both at each middle vertex: no shortcut is missing just if the counts agree.",
        (
            good.draw(
                "{x}→{y}→{z}: a path, a triangle", TRIANGLE, "x>y y>z x»z", dashed=complement
            ),
            bad.draw("{x}→{y}→{z}: a path, no triangle", TRIANGLE, "x»y y»z", "alert", complement),
        ),
    )
