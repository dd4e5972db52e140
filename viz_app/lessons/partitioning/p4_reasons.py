"""The reasons and the lemmas of the P4 tree."""

from itertools import combinations

import numpy as np

from algorithms.partitioning.p4_tree import SETS

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Idea, Reason
from ...words import counted
from .cast import Cast
from .rows import classes_of

_BY_PAIRS = "A set of k vertices costs O(k²), for its pairs, and there are O(n) sets: O(n³) in all."
_PATH = "a:10,20 b:55,20 c:100,20 d:145,20"


def reason(G: DrawnGraph, frame: Frame) -> Reason:
    step, nodes = frame.path[0], counted(len({*frame["parent"].tolist()}) - 1, "inner node")
    known = f"The tree has {nodes}. Every module of G is a node, or a union of children of one."
    if step == "cotree":
        return Reason(
            "A module of this set lies inside one part or is made of whole parts. So this split "
            "loses none."
            if G.n > 1
            else "A single vertex has no module but itself.",
            _BY_PAIRS,
            known,
        )
    if step == "p4":
        return Reason(
            "A set that falls apart neither by its edges nor by its non-edges always holds a P4. "
            "That gives another way to split it.",
            _BY_PAIRS,
        )
    if step == "sets":
        return Reason(
            "The vertices of a module look alike from outside. So a module with at most one vertex "
            "of the P4 lies inside one set.",
            "Four looks for each vertex of the set, one at each vertex of the P4.",
        )
    if step == "prime":
        return Reason(
            "Each other vertex of A to E sees only part of the P4. So a module that holds the P4 "
            "holds all five sets, and one vertex can stand for them.",
            "The vertices are gone through once for each of the five sets: O(n).",
            known,
        )
    if step == "part":
        return Reason(
            "The paper's linear bound needs the row to catch up with this tree at little cost. "
            "This trial tests whether one split is enough of a start.",
            "Each vertex is put into the row, and its set is looked up again: O(n).",
        )
    return Reason(
        _cycle(frame),
        "At most 20 pivots in all, and each pays only for its own edges: O(n + m).",
    )


def _cycle(frame: Frame) -> str:
    classes = classes_of(frame["row"], frame["place"], frame["class"])
    if not frame.ends_step:
        return "The sets are defined by who sees the P4, so its vertices are the pivots to use."
    if any(len({*frame["set"][members]}) > 1 for members in classes):
        return (
            "The vertex that tells them apart was still in their class at its turn, and a pivot "
            "skips its own class. So the cycle is repeated."
        )
    if frame.result:
        return (
            "Each split of the tree kept a module inside one child, or made it of whole children. "
            "So the tree shows where any module can be, without finding one."
        )
    if frame.iteration == 1:
        return (
            "Vertices of different sets see the P4 differently. So one of its vertices parts them, "
            "as soon as it pivots from outside their class."
        )
    return (
        "Classes never merge, so none can mix sets again. The number of cycles is fixed at four, "
        "which the paper states, without proof, to be enough."
    )


def idea(G: DrawnGraph, frame: Frame) -> Idea | None:
    step = frame.path[0]
    if step == "sets":
        return _sets(G, frame)
    if step == "part":
        return _pivots(G, frame)
    if not frame.opens_phase:
        return None
    cast = Cast(G, "abcd", frame.about.get("p4"))
    return Idea(
        "A module is never cut across by splitting a set into its components, or into those of "
        "its complement. Where neither splits, there is a P4, and a module holds at most one of "
        "its vertices or all four.",
        (
            cast.draw(
                "a module with {a} and {b} needs {c}, which sees just one",
                "a:10,20* b:80,20* c:150,20 d:220,20",
                "a-b b=c c-d",
            ),
            cast.draw(
                "then it needs {d} too",
                "a:10,20* b:80,20* c:150,20* d:220,20",
                "a-b b-c c=d",
            ),
        ),
    )


def _sets(G: DrawnGraph, frame: Frame) -> Idea:
    p4, letter, drawings = frame.about["p4"], frame["set"], []
    others = [v for v in np.flatnonzero(letter >= 0).tolist() if v not in p4]
    for k, v in sorted({int(letter[v]): v for v in reversed(others)}.items())[:3]:
        seen = (r for r, x in zip("abcd", p4, strict=True) if G.graph.adjacent[v, x])
        role = (
            f"could replace {{{'abcd'[k]}}}"
            if k < 4
            else ("fits no role", "sees all or none")[k - 4]
        )
        drawings.append(
            Cast(G, "abcdv", [*p4, v]).draw(
                f"{SETS[k]}: {{v}} {role}",
                f"{_PATH} v:78,88*",
                " ".join(["a-b b-c c-d", *(f"v={r}" for r in seen)]),
            )
        )
    return Idea(
        "A, B, C and D hold the vertices that could replace the first, second, third and fourth "
        "of the P4. U holds those that see all four or none, and E the rest.",
        tuple(drawings),
    )


def _pivots(G: DrawnGraph, frame: Frame) -> Idea:
    sees, letter, p4 = G.graph.adjacent, frame["set"], frame.about["p4"]
    cast = next(
        Cast(G, "xyz", [x, y, z] if sees[x, y] else [x, z, y])
        for y, z in combinations(range(G.n), 2)
        for x in p4
        if letter[y] != letter[z] and x not in (y, z) and sees[x, y] != sees[x, z]
    )
    return Idea(
        "Vertices of different sets see the P4 differently, so a pivot on it parts them, unless "
        "the pivot is in their class. One split starts a chain of others; the paper states that "
        "four cycles finish it.",
        (
            cast.draw(
                "{y} and {z}, of different sets, in one class",
                "x:20,60 y:150,60* z:185,60*",
                "x-y",
                "orange",
            ),
            cast.draw(
                "the pivot {x} sees just {y}: they part", "x:20,60 z:110,60 y:200,60*", "x=y/-42"
            ),
        ),
    )
