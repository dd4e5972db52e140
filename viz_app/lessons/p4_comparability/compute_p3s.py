"""The procedure COMPUTE_P3s, which finds the P3s that lie in P4s.

Its substep 2.2 is in `level_2_classes.py`.
"""

from collections.abc import Iterable
from typing import ClassVar

import numpy as np

from algorithms.certificates.p4 import p4_through
from algorithms.pram import NONE

from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...pictures.matrices import matrix_view
from ...scene.model import Node, Panel
from ...scene.question import Question
from ...scene.shapes import caption
from ...teaching.asking import SUBJECT, vertex_choices
from ...teaching.lesson import Idea, Reason, Story
from ...teaching.outline import Line, Procedure
from ...teaching.step import asks
from ...words import agree, counted, listing, there_are
from . import bounds
from .lemma_drawings import IN_A_ROW, draw_lemma, names_or_example, p4_at
from .level_2_classes import LinkEqualStrings, NameClasses, SortStrings, WriteStrings
from .levels_tree import LEVELS, P3, new_p3s
from .root_step import P3S, RootStep


class ClearTable(RootStep):
    path = (P3S, "1")
    number = "1"
    title = "Clear a table of P3s"
    depth = 0

    def side_picture(self) -> Panel:
        G, root, v = self.G, self.root, self.root_name
        around = np.flatnonzero(G.graph.adjacent[root])
        if not 1 < len(around) <= 16:
            return self.search_tree()
        cells = self.frame["M"][[G.arc[root, x] for x in around.tolist()]][:, around]
        note = f"Row x, column y: is x–{v}–y a P3 that lies in a P4?"
        return matrix_view(G, f"The table M of {v}", note, cells, P3, around)

    def narration(self) -> Story:
        return Story(
            f"{self.every_vertex} v gets a table M of zeros, with a cell for any two neighbours x "
            "and y. It will become 1 if x–v–y is a P3 that lies in a P4.",
            ("M",),
        )

    def reason(self) -> Reason:
        return Reason(
            "A P4 alternates exactly if neither of its two P3s has two arcs in a row. So we need "
            "only these P3s, and no list of all P4s, which could be far longer.",
            f"{self.processors}, one for each arc and vertex, clear a cell each.",
        )

    def idea(self) -> Idea:
        names, where = names_or_example(self.G, p4_at(self.G, self.root) or self.lesson.p4, "xvyw")
        a, b, c, d = names
        steps = (
            caption(f"k{k}", 70 * k, 68 if k % 2 else 12, f"{k} away", LEVELS[k].color)
            for k in (1, 2, 3)
        )
        return Idea(
            f"The complement turns the P4 {'–'.join(names)} into the path {b}–{d}–{a}–{c}. So "
            f"there, the whole P4 is within three steps of {b}: {d} is one away, {a} two, and {c} "
            "two or three. A search three levels deep from every vertex meets every P4.",
            (
                draw_lemma(
                    f"{where}: a P4, and its missing edges",
                    IN_A_ROW,
                    "0=1 1=2 2=3 0~2/-26 1~3/-26 0~3/34",
                    names,
                ),
                draw_lemma(
                    "Just the missing edges, laid straight",
                    IN_A_ROW,
                    "0~1 1~2 2~3",
                    [b, d, a, c],
                    *steps,
                ),
            ),
        )


class SearchLevel1(RootStep):
    path = (P3S, "2.1", "(i)")
    number = "2.1"
    title = "Search level 1"
    indent = 1
    remark = (
        "Section 3.5 first splits G into its components. We do not, so tables of n × n cells "
        "exceed the paper's work if most vertices are isolated."
    )
    depth = 1

    def narration(self) -> Story:
        return Story(
            f"{self.every_vertex} starts its own BFS in the complement; we follow the root "
            f"{self.root_name}. Level 1 holds its non-neighbours in {self.G.title}: "
            f"{self.G.vertices(self.levels[1], 6)}.",
            ("level",),
        )

    def reason(self) -> Reason:
        return Reason(
            f"We look for P4s whose second vertex is {self.root_name}. The last vertex of such a "
            f"P4 is not adjacent to {self.root_name}, so it is on level 1.",
            f"{self.processors}, one for each root and vertex, look up one edge each: all searches "
            "run together.",
        )


class SearchNextLevel(RootStep):
    """The search for level 2 or 3."""

    previous: ClassVar[type[RootStep]]  # the step that searches the level above

    def narration(self) -> Story:
        return Story(self._finding(), ("level",))

    def _finding(self) -> str:
        G, v, on, k = self.G, self.root_name, self.levels, self.depth
        if not on[k]:
            why = (
                f"every neighbour of {v} that is still unplaced is adjacent in G to all of level "
                f"{k - 1}"
            )
            if not on[k - 1] or sum(map(len, on)) == G.n:
                why = (
                    f"every vertex of {G.title} is on a level already"
                    if on[k - 1]
                    else f"level {k - 1} is empty too"
                )
            return (
                f"All roots have searched for level {k}. For the root {v} it is empty, since {why}."
            )
        x = on[k][0]
        y = next(y for y in on[k - 1] if not G.graph.adjacent[x, y])
        return (
            f"All roots have searched for level {k}. For the root {v} it holds "
            f"{G.vertices(on[k], 6)}. Vertex {G.labels[x]} is there because it is not "
            f"adjacent in G to {G.labels[y]} of level {k - 1}."
        )

    @asks("level")
    def which_are_on_the_level(self) -> Question | None:
        root, k = self.root, self.depth
        G, names, level = self.G, self.G.labels, self.frame["level"][root].tolist()
        placed = {v: j for v, j in enumerate(level) if j != NONE and j < k}
        above = [v for v, j in placed.items() if j == k - 1]
        if not above:
            return None

        def why(x: int) -> str:
            y = next(y for y in above if not G.graph.adjacent[x, y])
            return (
                f"{names[x]} is not adjacent in G to {names[y]} of level {k - 1}, so the "
                "complement joins the two."
            )

        def why_not(x: int) -> str:
            return (
                f"{names[x]} is adjacent in G to all of level {k - 1}, "
                f"{G.set_name(above)}, so the complement has no edge from there to it."
            )

        unplaced = vertex_choices(G, (v for v in range(G.n) if v not in placed))
        drawing = Drawing(G, EDGE, {v: LEVELS[j] for v, j in placed.items()})
        drawing.badges = {v: f"L{j}" if j else "root" for v, j in placed.items()}
        return Question(
            f"Which vertices are on level {k} under the root {names[root]}?",
            f"The search runs in the complement of {G.title}. Level {k - 1} is "
            f"{G.set_name(above)}.",
            unplaced.labels,
            (unplaced.answer([v for v, j in enumerate(level) if j == k], why, why_not),),
            self.lesson.outline.find(self.previous.path),
            drawing.panel(note="Choose among the vertices without a level."),
        )


class SearchLevel2(SearchNextLevel):
    path = (P3S, "2.1", "(ii)")
    title = "Search level 2"
    indent = 1
    depth, previous = 2, SearchLevel1

    def reason(self) -> Reason:
        return Reason(
            f"The first vertex of such a P4 is adjacent to {self.root_name} but not to the last "
            "vertex, which is on level 1. So the first vertex is always on level 2.",
            "Each vertex counts its neighbours on level 1 by adding in pairs, in log n rounds; too "
            "few means that it misses one.",
        )


class SearchLevel3(SearchNextLevel):
    path = (P3S, "2.1", "(iii)")
    title = "Search level 3"
    indent = 1
    depth, previous = 3, SearchLevel2

    def reason(self) -> Reason:
        return Reason(
            "The third vertex of such a P4 is not adjacent to the first, so it is on level 2 or 3. "
            "No deeper level is ever needed.",
            "All vertices count again, by adding in pairs, in log n rounds; a whole BFS could have "
            "n levels, but we stop at three.",
        )


class FindP3s(RootStep):
    """A step of substep 2.3, which enters P3s into the table M."""

    is_across: ClassVar[bool]  # whether the ends of its P3s lie on two levels

    def found_p3s(self) -> list[tuple[int, int]]:
        return new_p3s(self.G, self.root, self.frame["level"], self.frame["M"], self.is_across)

    @property
    def total(self) -> int:
        """The number of P3s that all roots have found so far."""
        return int(self.frame["M"].sum()) // 2

    def finds(self, ends: str, everyone: str) -> Story:
        """Name the root's new P3s, given where their ends lie and a sentence about all roots."""
        G, root, new = self.G, self.root, self.found_p3s()
        if not new:
            return Story(f"No P3 around {G.labels[root]} has its ends {ends}. {everyone}", ("M",))
        x, y = new[0]
        p4 = p4_through(G.graph.adjacent, x, root, y) or []
        names = listing((G.walk((x, root, y), "–") for x, y in new), 2, len(new))
        back = f"Back at the root {G.labels[root]}: " * (self.lesson.root != self.lesson.class_root)
        return Story(
            f"{back}{names} {agree(len(new), 'has its', 'have their')} ends {ends}, so "
            f"{agree(len(new), 'it lies in a P4:', 'each lies in a P4, the first in')} "
            f"{G.walk(p4, '–')}. {everyone}",
            ("M",),
        )

    def first_p4(self) -> list[int] | None:
        """Extend the root's first new P3 to a P4."""
        for x, y in self.found_p3s()[:1]:
            return p4_through(self.G.graph.adjacent, x, self.root, y)
        return None

    def extension_idea(self, fact: str, places: str, levels: Iterable[Node]) -> Idea:
        """Show why a P3 lies in a P4. In `fact`, {a} and {c} are ends; {d} extends it."""
        path = self.first_p4()
        names, where = names_or_example(self.G, path, "xvyw")
        a, b, c, d = names
        fact = fact.format(a=a, c=c, d=d)
        return Idea(
            f"{'In the' if path else 'Suppose that in a'} P3 {a}–{b}–{c}, {fact} On level 1, {d} "
            f"is not adjacent to the root {b}. So {'–'.join(names)} is a P4.",
            (
                draw_lemma(f"{where}: the missing edges", places, "1~3 3~0 0~2", names, *levels),
                draw_lemma("The edges that are there: a P4", IN_A_ROW, "0=1 1=2 2=3", names),
            ),
        )


class FindP3sAcrossLevels(FindP3s):
    path = (P3S, "2.3.1")
    number = "2.3.1"
    title = "P3s from level 2 to level 3"
    indent = 1
    is_across = True

    def narration(self) -> Story:
        so_far = f"All roots together have found {counted(self.total, 'P3')} so far."
        everyone = so_far if self.total else "No other root has one either."
        return self.finds("on levels 2 and 3", everyone)

    def reason(self) -> Reason:
        return Reason(
            "A vertex on level 3 is adjacent in G to all of level 1, while one on level 2 misses "
            "some vertex there. That vertex extends their P3 to a P4.",
            f"{self.processors}, one for each arc from a root to x and each vertex y, compare the "
            "levels of x and y.",
        )

    def idea(self) -> Idea:
        return self.extension_idea(
            "{a} is on level 2, so it misses some {d} of level 1, while {c}, on level 3, misses "
            "nothing there: it is adjacent to {d} in G.",
            "1:0,40 3:70,40 0:140,40 2:210,40",
            (_level_caption(k, 70 * k, 68 if k % 2 else 12) for k in (1, 2, 3)),
        )


class FindP3sBetweenClasses(FindP3s):
    path = (P3S, "2.3.2")
    number = "2.3.2"
    title = "P3s between classes"
    indent = 1
    is_across = False

    @property
    def root(self) -> int:
        return self.lesson.class_root

    def narration(self) -> Story:
        everyone = f"All roots together have found {counted(self.total, 'P3')}."
        return self.finds("in different classes of level 2", everyone)

    def reason(self) -> Reason:
        return Reason(
            "Ends in different classes disagree on a vertex of level 1, which extends their P3 to "
            "a P4. For ends in one class there is no such vertex.",
            f"{self.processors} compare two class names each; none has to search for the fourth "
            "vertex.",
            f"In all, {there_are(self.total, 'P3')} in P4s. They must not have two arcs in a row.",
        )

    def idea(self) -> Idea:
        return self.extension_idea(
            "the ends are in different classes, so some {d} of level 1 is adjacent in G to just "
            "one of them, here to {c}.",
            "1:0,45 3:90,45 0:180,12 2:180,78",
            (_level_caption(k, 90 * k, 104) for k in (1, 2)),
        )

    @asks("P3s")
    def which_continue_to_a_p3(self) -> Question | None:
        """Ask about the neighbour of the root that is an end of the most P3s."""
        G, root, M = self.G, self.root, self.frame["M"]
        adjacent, names = G.graph.adjacent, G.labels
        around = np.flatnonzero(adjacent[root]).tolist()
        x = max(around, key=lambda v: M[G.arc[root, v]].sum(), default=None)
        if x is None or not M[G.arc[root, x]].any():
            return None

        def why(y: int) -> str:
            return f"It lies in the P4 {G.walk(p4_through(adjacent, x, root, y) or [], '–')}."

        def why_not(y: int) -> str:
            if adjacent[x, y]:
                return f"{G.walk((x, root, y), '–')} is no P3: its ends are adjacent."
            return f"No vertex of level 1 is adjacent to just one of {G.vertices((x, y))}."

        others = vertex_choices(G, (y for y in around if y != x))
        drawing = Drawing(G, EDGE, {root: LEVELS[0]}, {G.arc[root, x]: EdgeStyle(SUBJECT, False)})
        return Question(
            f"Which vertices continue {names[x]}–{names[root]} to a P3 that lies in a P4?",
            "The two ends must not be adjacent, and must be in different classes or on levels 2 "
            "and 3.",
            others.labels,
            (others.answer(np.flatnonzero(M[G.arc[root, x]]).tolist(), why, why_not),),
            self.lesson.outline.find(FindP3sAcrossLevels.path),
            drawing.panel(note=f"Choose among the other neighbours of {names[root]}."),
        )


COMPUTE_P3S = Procedure(
    P3S,
    "Find the P3s that lie in P4s",
    bounds.P3S,
    (
        ClearTable.line(),
        Line("2", "From all roots, in the complement:"),
        SearchLevel1.line(),
        SearchLevel2.line(),
        SearchLevel3.line(),
        WriteStrings.line(),
        SortStrings.line(),
        LinkEqualStrings.line(),
        NameClasses.line(),
        FindP3sAcrossLevels.line(),
        FindP3sBetweenClasses.line(),
    ),
    "Find the forcing paths",
)


def _level_caption(k: int, x: int, y: int) -> Node:
    return caption(f"k{k}", x, y, f"level {k}", LEVELS[k].color)
