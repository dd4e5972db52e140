"""What a pivot does to the row of classes, with the pictures and questions that steps share."""

from itertools import combinations

import numpy as np

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import SUBJECT, edges, vertex_choices
from ...teaching.lesson import Frame
from ...words import counted
from .cast import Cast, joined
from .rows import CLASS, Box, Shelf, classes_of, shelves_view

PIVOT = Style("ink", 1, 2, meaning="the pivot")
STARTER = Style("ink", 1, 2, meaning="starts the pass")
NEIGHBOUR = Style("orange", 0.35, 2.4, meaning="its neighbour")
LAST = Style("orange", 0.35, 2.4, meaning="last: it starts pass 2")
SPLIT = Style("orange", 0.08, 2.2, meaning="class that splits")
PARTITION = ("row", "class", "size", "last_size")
# For a lemma's drawings: the places and arcs with y on either side of z, and the pivot x in front.
NEAR_AND_FAR = (
    ("x:20,60* y:110,60 z:200,60", "x»y y»z"),
    ("x:20,60* z:110,60 y:200,60", "z»y x»y/-42"),
)


class Pivoting:
    """The row of classes before and after a round that pivots, or that starts a pass."""

    def __init__(
        self, G: DrawnGraph, frame: Frame, is_start: bool = False, is_afresh: bool = False
    ) -> None:
        """`is_afresh` says that the round put all vertices into one class before it pivoted."""
        self.G, self.x, self.is_start = G, int(frame.about["vertex"]), is_start
        self.after = classes_of(frame["row"], frame["place"], frame["class"])
        self.before = classes_of(*map(frame.before, ("row", "place", "class")))
        if is_start or is_afresh:
            self.before = [sorted(v for members in self.after for v in members)]
        unchanged = {frozenset(members) for members in self.after}
        self.split = [members for members in self.before if frozenset(members) not in unchanged]
        sees = G.graph.adjacent[self.x] & (frame["place"] != NONE) & (not is_start)
        self.styles = dict.fromkeys(np.flatnonzero(sees).tolist(), NEIGHBOUR)
        self.styles[self.x] = STARTER if is_start else PIVOT

    @property
    def count(self) -> int:
        """The number of vertices in the row."""
        return sum(map(len, self.after))

    @property
    def is_discrete(self) -> bool:
        return len(self.after) == self.count

    def is_left_of(self, v: int) -> bool:
        return next(u for members in self.after for u in members if u in (self.x, v)) == self.x

    def forced(self, complement: bool) -> list[int] | None:
        """Find y and z in a class that the pivot x splits, so that just xy and yz get arcs."""
        matrix, x = joined(self.G, complement), self.x
        pairs = ((y, z) for c in self.split for y in c if matrix[x, y] for z in c if matrix[y, z])
        return next(([x, y, z] for y, z in pairs if not matrix[x, z]), None)

    def panel(
        self, title: str = "The row of classes", styles: dict[int, Style] | None = None
    ) -> Panel:
        torn = {v for members in self.split for v in members}
        shelves = [
            Shelf(
                heading, [Box(members, SPLIT if members[0] in torn else CLASS) for members in row]
            )
            for heading, row in (("before", self.before), ("after", self.after))
        ]
        note = f"{counted(len(self.after), 'class')}."
        return shelves_view(self.G, title, note, shelves, styles or self.styles)

    def describe(self) -> str:
        G, x = self.G, self.G.labels[self.x]
        if not self.split:
            return f"The pivot {x} splits nothing: it sees all or none of each other class."
        parts = (G.set_name(c) for c in self.after if c[0] in self.split[0])
        which = "a class" if len(self.split) == 1 else f"{len(self.split)} classes, one of them"
        return f"The pivot {x} splits {which} into {' and '.join(parts)}."

    def explain_forcing(self, triple: list[int], complement: bool) -> str:
        """Say why the side of a split is forced, given the result of `forced`."""
        have, forced, wrong = (
            ("{x}→{y}", "{z}→{y}", "{x}→{y}→{z}")
            if self.is_left_of(triple[1])
            else ("{y}→{x}", "{y}→{z}", "{z}→{y}→{x}")
        )
        return Cast(self.G, "xyz", triple).say(
            f"We have {have}, and {{x}}–{{z}} is {'an' if complement else 'no'} edge, so {wrong} "
            f"would lack its shortcut. That forces {forced}: {{y}} goes to the side away from "
            "{x}."
        )


def split_question(G: DrawnGraph, frame: Frame, is_near: bool) -> Question | None:
    """Ask how the pivot splits a class. `is_near` says that its neighbours go to its side."""
    pivoting, names = Pivoting(G, frame), G.labels
    x, members = pivoting.x, max(pivoting.split, key=len, default=[])
    if len(members) < 3:
        return None
    _, right = (part for part in pivoting.after if part[0] in members)
    stands = "left" if frame["place"][x] < frame["place"][members[0]] else "right"

    def reason(v: int) -> str:
        sees = bool(G.graph.adjacent[x, v])
        return (
            f"{names[v]} is {'not ' * (not sees)}adjacent to {names[x]}, so it goes to the "
            f"{'near' if sees == is_near else 'far'} side. With the pivot on the {stands}, that is "
            f"the {'right' if v in right else 'left'} part."
        )

    candidates = vertex_choices(G, sorted(members))
    drawing = Drawing(G, EDGE, {**dict.fromkeys(members, SPLIT), x: PIVOT}, badges={x: "pivot"})
    return Question(
        f"The pivot {names[x]} splits the class {G.set_name(members)}. Which vertices form the "
        "right-hand part?",
        f"The pivot's neighbours go to the side {'nearer to' if is_near else 'farther from'} the "
        f"pivot{', since the complement is being oriented' * is_near}.",
        candidates.labels,
        (candidates.answer(right, reason, reason),),
        None,
        drawing.panel(note="Choose among the vertices of the class."),
        _row_before(pivoting, members),
    )


def directed_edges_question(G: DrawnGraph, frame: Frame) -> Question | None:
    """Ask which edges a pivot of the second pass directs."""
    pivoting, names, class_of = Pivoting(G, frame), G.labels, frame["class"]
    if not pivoting.split:
        return None
    x, sees = pivoting.x, G.graph.adjacent[pivoting.x]
    pairs = (pair for members in pivoting.before for pair in combinations(members, 2))
    inside = edges(G, (G.arc[pair] for pair in pairs if pair in G.arc))
    parted = [a for a in inside.names if len({class_of[v] for v in G.arcs[a]}) == 2]

    def why(a: int) -> str:
        unseen, seen = sorted(G.arcs[a], key=sees.__getitem__)
        arc = G.walk(sorted(G.arcs[a], key=frame["place"].__getitem__))
        return (
            f"{names[x]} is adjacent to {names[seen]} but not to {names[unseen]}, so the two part, "
            f"and their edge becomes {arc}."
        )

    def why_not(a: int) -> str:
        u, v = G.arcs[a]
        if class_of[u] == class_of[x]:
            return f"{G.edge_name(a)} lies in the pivot's own class, which it does not split."
        both = "both {} and {}" if sees[u] else "neither {} nor {}"
        return (
            f"{names[x]} is adjacent to {both.format(names[u], names[v])}, so the two stay in one "
            "class."
        )

    drawing = Drawing(G, FAINT, {x: PIVOT}, badges={x: "pivot"})
    drawing.arcs = dict.fromkeys(inside.names, EdgeStyle(SUBJECT._replace(width=3), arrow=False))
    return Question(
        f"The next pivot is {names[x]}. Which of the edges inside the classes does it direct?",
        "In pass 2, an edge gets its direction at the moment that its ends part into different "
        "classes.",
        inside.labels,
        (inside.answer(parted, why, why_not),),
        None,
        drawing.panel(note="Choose among the bold edges: each lies inside a class."),
        _row_before(pivoting, []),
    )


def _row_before(pivoting: Pivoting, marked: list[int]) -> Panel:
    boxes = [Box(members, SPLIT if members == marked else CLASS) for members in pivoting.before]
    title, note = "The row of classes", "The filled vertex is the pivot."
    shelf = Shelf("before the pivot", boxes)
    return shelves_view(pivoting.G, title, note, [shelf], {pivoting.x: PIVOT})
