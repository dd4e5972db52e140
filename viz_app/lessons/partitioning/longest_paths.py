"""The lessons on cliques and colourings, and on independent sets and clique covers."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE

from ...graphs.generators import COMPARABILITY_GRAPHS, PERMUTATION_GRAPHS
from ...pictures.bands import outline as band
from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ...pictures.examples import as_example, example_graph
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene import shapes
from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Panel, Style, Thing, Verdict
from ...scene.question import Question
from ...scene.theme import series
from ...teaching.asking import Candidates
from ...teaching.glossary import shared
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import asks
from ...words import counted
from . import bounds
from .arcs import FAULT, Pair, along, join, mark_fault, with_arcs
from .base import SequentialLesson
from .cast import Cast, arcs_along, two_arcs
from .checking import cost_of_check
from .rows import Box, Shelf, shelves_view
from .steps import SequentialStep
from .transitivity import TRIANGLE

MOST_ROWS = 9  # more levels are set like text
ON_PATH = "on the longest path"


def level_style(level: int, on_path: bool = False) -> Style:
    return Style(series(level - 1), 1 if on_path else 0.25, 2.4, meaning=ON_PATH * on_path)


def levels_view(
    G: DrawnGraph,
    noun: str,
    level: Sequence[int],
    styles: Mapping[int, Style],
    arcs: Mapping[Pair, Style],
) -> Panel:
    """Draw a box for each level, the highest at the top."""
    title, count = f"The {noun}s", max(level)
    members = [[v for v in range(G.n) if level[v] == k] for k in range(count, 0, -1)]
    if G.n > MOST_LABELLED:
        bars = [
            shapes.Bar(f"{noun} {k + 1}", len(row), series(k))
            for k, row in enumerate(members[::-1])
        ]
        return shapes.bar_chart(title, "Their sizes.", bars)
    if count > MOST_ROWS:
        boxes = [
            Box(row, Style(series(k), 0.06, 1.2), str(k + 1)) for k, row in enumerate(members[::-1])
        ]
        return shelves_view(G, title, "", [Shelf("", boxes)], styles)
    h = 36 if G.n <= 8 and count <= 5 and G.widest(36) == 36 else 28 if G.n <= 12 else 22
    step = (G.widest(h) + 8, h + 3)
    per_row = max(int((CANVAS[0] - 110) / step[0]), 4)
    rows = [-(-len(row) // per_row) for row in members]
    needed = sum(rows) * step[1] + 12 * count
    width, height = max(CANVAS[0], round(per_row * step[0] + 110)), max(CANVAS[1], needed + 4)
    gap = min((height - needed) / count, 34) + 12
    things: list[Thing] = []
    y = (height - sum(rows) * step[1] - gap * (count - 1)) / 2
    for k, row, lines in zip(range(count, 0, -1), members, rows, strict=True):
        middle, y = y + lines * step[1] / 2, y + lines * step[1] + gap
        places = flowed(len(row), per_row, (width / 2 + 42, middle), step)
        nodes = [G.vertex(v, at, styles[v], h) for v, at in zip(row, places, strict=True)]
        things += [*nodes, shapes.backdrop(f"level{k}", nodes, Style(series(k - 1), 0.06, 1.2), 4)]
        things.append(
            shapes.caption(f"name{k}", 44, round(middle, 1), f"{noun} {k}", series(k - 1), 14)
        )
    things += (Edge(f"v{u}", f"v{v}", style, arrow=True) for (u, v), style in arcs.items())
    return Panel(title, "", tuple(things), (width, height))


def _step_style(complement: bool) -> Style:
    return Style("ink", width=3.2, dashed=complement, meaning="step of a longest path")


class LevelStep(SequentialStep):
    """A level is a colour when the arcs lie on the edges, and a group when on the non-edges."""

    def __init__(self, lesson: "ColoringLesson", frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.complement, self.noun = lesson.complement, lesson.noun

    def longest_path(self) -> list[int]:
        level = self.frame["level"]
        return sorted(self.on_path(), key=lambda v: -level[v])

    def on_path(self) -> list[int]:
        on_path: list[int] = np.flatnonzero(self.frame["on_path"]).tolist()
        return on_path

    def styles(self, path: Sequence[int]) -> dict[int, Style]:
        levels = enumerate(self.frame["level"].tolist())
        styles = {v: level_style(k, v in path) for v, k in levels if k}
        return styles | dict.fromkeys(self.frame.about.get("fault") or (), FAULT)

    def steps_from(self, starts: Sequence[int]) -> dict[Pair, Style]:
        """Give the arc from each of these vertices to its highest successor."""
        after = self.frame["next"].tolist()
        return {(v, after[v]): _step_style(self.complement) for v in starts if after[v] != NONE}

    def with_all_arcs(self, steps: Mapping[Pair, Style]) -> Drawing:
        position = self.frame["co_position" if self.complement else "position"]
        arcs = {**along(self.G, position, self.complement), **steps}
        return with_arcs(self.G, arcs, self.complement)

    def levels(self, path: Sequence[int], steps: Mapping[Pair, Style]) -> Panel:
        level = self.frame["level"].tolist()
        return levels_view(self.G, self.noun, level, self.styles(path), steps)

    def with_levels(self, drawing: Drawing, path: Sequence[int]) -> Panel:
        drawing.vertices = self.styles(path) | drawing.vertices
        drawing.badges = {v: str(k) for v, k in enumerate(self.frame["level"].tolist()) if k}
        return drawing.panel(note=f"Beside each vertex: its {self.noun}.", explains_badges=True)


class AssignLevel(LevelStep):
    path = ("level",)
    title = "Backwards: give each vertex a colour above its successors"

    def view(self) -> View:
        steps = self.steps_from([self.frame.about["vertex"]])
        if not self.G.is_drawn:
            return View(plain_graph(self.G), self.levels((), steps))
        return View(self.with_levels(self.with_all_arcs(steps), ()), self.levels((), steps))

    def narration(self) -> Story:
        G, level, arrays = self.G, self.frame["level"], ("level", "next")
        v, kin = self.frame.about["vertex"], "non-neighbour" if self.complement else "neighbour"
        name, u = G.labels[v], self.frame["next"][v]
        if u == NONE:
            return Story(
                f"No {kin} of {name} comes later in the order, so it gets {self.noun} 1.",
                arrays,
            )
        return Story(
            f"Of the {kin}s of {name} that come later, {G.labels[u]} is highest, in "
            f"{self.noun} {level[u]}. So {name} gets {self.noun} {level[v]}.",
            arrays,
        )

    def reason(self) -> Reason:
        noun, complement = self.noun, self.complement
        v = self.frame.about["vertex"]
        name, level = self.G.labels[v], int(self.frame["level"][v])
        gain = "its group stays a clique" if complement else "no edge gets one colour at both ends"
        return Reason(
            f"The longest path from {name} has {counted(level, 'vertex')}. Going above all its "
            f"successors, {name} shares a {noun} with none of them, so {gain}."
            if level > 1
            else f"No arc leaves {name} or any other vertex of {noun} 1. So no arc joins two of "
            f"them, and {gain}.",
            "The search from the top group down skips only neighbours, so it is charged to real "
            "edges: O(n + m) in all."
            if complement
            else "Going backwards, all successors are done, so each vertex reads its edges once: "
            "O(n + m) in all.",
        )

    def idea(self) -> Idea | None:
        if not self.frame.opens_phase:
            return None
        G, frame, complement = self.G, self.frame, self.complement
        arcs = arcs_along(G, frame["co_position" if complement else "position"], complement)
        cast = Cast(G, "xyz", two_arcs(arcs, shortcut=True))
        classes, path = (
            ("equal numbers form a clique", "has no edge of G within it")
            if complement
            else ("the numbers are a colouring", "is a clique")
        )
        return Idea(
            "Number each vertex by the longest path that starts in it. Numbers fall along every "
            f"arc, so {classes}. If the arcs are transitive, a longest path {path}, and it has one "
            "vertex of each number.",
            (
                cast.draw(
                    "numbers fall from {x} to {y} to {z}",
                    "x:20,12 y:110,48 z:200,84",
                    "x»y y»z",
                    "purple" if complement else "blue",
                    complement,
                ),
                cast.draw(
                    "with {x}→{z}, "
                    + ("no two are adjacent" if complement else "they are a clique"),
                    TRIANGLE,
                    "x>y y>z x»z",
                    dashed=complement,
                ),
            ),
        )

    @asks("longest path")
    def ask_level(self) -> Question | None:
        G, frame, noun = self.G, self.frame, self.noun
        v, level = frame.about["vertex"], frame["level"]
        if level[v] == 1:
            return None
        u = frame["next"][v]
        why = f"The highest successor of {G.labels[v]} is {G.labels[u]}, with {noun} {level[u]}."

        def why_not(k: int) -> str:
            if k < level[v]:
                return (
                    f"That is not above {noun} {level[u]}, which the successor {G.labels[u]} has."
                )
            return f"That is too high: no successor of {G.labels[v]} has {noun} {k - 1}."

        candidates = Candidates("k", {k: str(k) for k in range(1, frame.before("level").max() + 2)})
        return Question(
            f"Which {noun} does {G.labels[v]} get?",
            "It goes one above the highest vertex that an arc from it leads to.",
            candidates.labels,
            (candidates.answer([level[v]], lambda _: why, why_not),),
            None,
            is_single=True,
        )


class AssignGroup(AssignLevel):
    title = "Backwards: give each vertex a group above its successors"
    remark = "The search from the top group passes only neighbours, so it is as quick as in G."


class FollowPath(LevelStep):
    path = ("path",)
    title = "Follow a longest path down"

    def view(self) -> View:
        path = self.on_path()
        steps = self.steps_from(path)
        return View(self.with_levels(self.with_all_arcs(steps), path), self.levels(path, steps))

    def narration(self) -> Story:
        return Story(
            f"From the highest {self.noun} down, the path {self.G.walk(self.longest_path())} "
            "takes one vertex of each.",
            ("level", "next", "on_path"),
        )

    def reason(self) -> Reason:
        noun, complement = self.noun, self.complement
        return Reason(
            "If the orientation is transitive, shortcuts join any two vertices of a path. So the "
            + ("path has no edge of G among its vertices." if complement else "path is a clique."),
            f"Each vertex has noted the successor that gave it its {noun}, so one read a {noun} "
            "will do.",
        )


class CheckColours(LevelStep):
    path = ("verify",)
    title = "Test the path and the colours"

    def view(self) -> View:
        G, level, path = self.G, self.frame["level"], self.on_path()
        drawing = Drawing(G, EDGE)
        for k in range(1, level.max() + 1) if self.complement else ():
            drawing.extra += band(G, np.flatnonzero(level == k).tolist(), series(k - 1), "a clique")
        for pair in ((u, v) for u in path for v in path if u < v and (u, v) in G.arc):
            join(drawing, pair, Style("ink", width=4.4, meaning="edge within the path"))
        if fault := self.frame.about["fault"]:
            mark_fault(drawing, fault)
        return View(self.with_levels(drawing, path), self.levels(path, self.steps_from(path)))

    def narration(self) -> Story:
        k, members = int(self.frame["level"].max()), self.G.set_name(self.longest_path())
        if self.frame.about["fault"]:
            text = self.explain_failure()
        elif self.complement:
            text = (
                f"{members} is an independent set of size {k}, and the groups cover G with "
                f"{counted(k, 'clique')}."
            )
        else:
            text = f"{members} is a clique of size {k}, and G has {counted(k, 'colour')}."
        return Story(text, ("level", "on_path"))

    def reason(self) -> Reason:
        complement = self.complement
        return Reason(
            "With a transitive orientation this test cannot fail, and the order gives one if there "
            "is any. So this method does not solve G."
            if self.frame.about["fault"]
            else "A clique holds at most one vertex of an independent set. So no such set is "
            "larger, and no fewer cliques cover G."
            if complement
            else "A clique needs a colour for each of its vertices. So no clique is larger, and no "
            "fewer colours will do.",
            cost_of_check(
                f"the pairs {'within a group' if complement else 'on the path'} are listed"
            ),
        )


class CheckGroups(CheckColours):
    title = "Test the path and the groups"


class ColoringLesson(SequentialLesson):
    algorithm = "clique-coloring"
    families = COMPARABILITY_GRAPHS
    problem = (
        "Find a largest clique and a colouring with the fewest colours. On a comparability "
        "graph, the longest paths give both."
    )
    title = "Clique and colouring"
    question = "How few colours keep neighbours apart, and how large is the largest clique?"
    obvious = (
        "Try all colourings, and all sets of vertices. That takes exponential time, and on graphs "
        "in general both problems are NP-hard."
    )
    plan = "If the edges can be directed transitively, the longest paths answer both questions."
    watch: ClassVar = {
        "prime-seven": "A vertex's colour is the length of the longest path that starts in it.",
        "net": "No comparability graph, yet the certificate holds. So a solution proves nothing "
        "about the class.",
        "c5": "C5 needs three colours but has no triangle, so no such certificate exists.",
    }
    complement, noun = False, "colour"

    @classmethod
    def make_outline(cls) -> Outline:
        assign, check = (
            (AssignGroup, CheckGroups) if cls.complement else (AssignLevel, CheckColours)
        )
        lines = (assign.line(), FollowPath.line(), check.line())
        own = Procedure("Longest paths", "Find two matching answers", bounds.VERIFIED, lines)
        procedures = (*cls.rule.preparing(), cls.rule.orienting(cls.complement), own)
        return cls.rule.outline(procedures, bounds.application(cls.algorithm))

    def example(self) -> Panel:
        G, level = example_graph("a-b a-c b-c c-d d-e"), [3, 2, 1, 2, 1]
        styles = {v: level_style(k, v < 3) for v, k in enumerate(level)}
        steps = dict.fromkeys([(0, 1), (1, 2)], _step_style(self.complement))
        return as_example(levels_view(G, self.noun, level, styles, steps), "a longest path a→b→c")

    def verdict(self, frame: Frame, result: dict[str, Any]) -> Verdict:
        k = int(frame["level"].max())
        if not result["solved"]:
            return Verdict(False, "No: the certificate fails")
        if self.complement:
            return Verdict(True, f"Solved: {k} independent, {counted(k, 'clique')}")
        return Verdict(True, f"Solved: {counted(k, 'colour')}, a clique of {k}")


class IndependentSetLesson(ColoringLesson):
    algorithm = "independent-set"
    families = (*PERMUTATION_GRAPHS, "interval")
    problem = (
        "Find a largest independent set and the fewest cliques that cover the graph. The longest "
        "paths of the complement give both."
    )
    title = "Independent set and clique cover"
    question = (
        "How many vertices can be chosen with no edge among them, and how few cliques cover G?"
    )
    obvious = (
        "Try all sets of vertices, and all ways to group them. That takes exponential time, and on "
        "graphs in general both problems are NP-hard."
    )
    plan = "If the non-edges can be directed transitively, their longest paths answer both."
    terms = (*SequentialLesson.terms, *shared("independent set"))
    watch: ClassVar = {
        "timetable": "Find the most of these talks that one person can hear.",
        "c5": "C5 needs three cliques but has no three independent vertices.",
    }
    complement, noun = True, "group"
