"""The lessons on cliques and colourings, and on independent sets and clique covers."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from algorithms.pram import NONE

from ...graphs.generators import COMPARABILITY_GRAPHS, PERMUTATION_GRAPHS
from ...pictures.bands import outline as band
from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ...pictures.graph_view import plain_graph
from ...scene import shapes
from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Panel, Style, Thing, Verdict
from ...scene.theme import series
from ...teaching.glossary import shared
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Line, Outline, Procedure
from ...words import counted
from . import application_ideas, application_questions, application_reasons, bounds, outline
from .arcs import FAULT, Pair, along, join, mark_fault, with_arcs
from .base import ApplicationLesson, as_example, example_stage
from .rows import Box, Shelf, shelves_view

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
    """A box for each level, the highest at the top."""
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


def _outline(complement: bool) -> Outline:
    noun = "group" if complement else "colour"
    search = "The search from the top group passes only neighbours, so it is as quick as in G."
    lines = (
        Line(
            "",
            f"Backwards: give each vertex a {noun} above its successors",
            ("level",),
            remark=search * complement,
        ),
        Line("", "Follow a longest path down", ("path",)),
        Line("", f"Test the path and the {noun}s", ("verify",)),
    )
    own = Procedure("Longest paths", "Find two matching answers", bounds.VERIFIED, lines)
    return Outline(
        (outline.DECOMPOSE, outline.orient(complement), own),
        bounds.application("independent-set" if complement else "clique-coloring"),
    )


class ColoringLesson(ApplicationLesson):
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
    questions = (*ApplicationLesson.questions, application_questions.LEVEL)
    watch: ClassVar = {
        "prime-seven": "A vertex's colour is the length of the longest path that starts in it.",
        "net": "No comparability graph, yet the certificate holds. So a solution proves nothing "
        "about the class.",
        "c5": "C5 needs three colours but has no triangle, so no such certificate exists.",
    }
    outline = _outline(complement=False)
    complement, noun = False, "colour"

    def own_reason(self, frame: Frame) -> Reason:
        return application_reasons.longest_paths(self.G, frame, self.complement)

    def own_idea(self, frame: Frame) -> Idea:
        return application_ideas.longest_paths(self.G, frame, self.complement)

    def example(self) -> Panel:
        G, level = example_stage("ab ac bc cd de"), [3, 2, 1, 2, 1]
        styles = {v: level_style(k, v < 3) for v, k in enumerate(level)}
        panel = levels_view(
            G, self.noun, level, styles, dict.fromkeys([(0, 1), (1, 2)], self._step)
        )
        return as_example(panel, "a longest path a→b→c")

    @property
    def _step(self) -> Style:
        return Style("ink", width=3.2, dashed=self.complement, meaning="step of a longest path")

    def view(self, frame: Frame) -> View:
        G, level, after = self.G, frame["level"].tolist(), frame["next"].tolist()
        is_filling, fault = frame.path == ("level",), frame.about.get("fault")
        path = [] if is_filling else np.flatnonzero(frame["on_path"]).tolist()
        starts = [frame.about["vertex"]] if is_filling else path
        steps = {(v, after[v]): self._step for v in starts if after[v] != NONE}
        styles = {v: level_style(k, v in path) for v, k in enumerate(level) if k}
        styles.update(dict.fromkeys(fault or (), FAULT))
        side = levels_view(G, self.noun, level, styles, steps)
        if is_filling and not G.is_drawn:
            return View(plain_graph(G), side)

        is_final = frame.path == ("verify",)
        position = frame["co_position" if self.complement else "position"]
        arcs = {} if is_final else {**along(G, position, self.complement), **steps}
        drawing = with_arcs(G, arcs, self.complement and not is_final)
        drawing.vertices, drawing.badges = styles, {v: str(k) for v, k in enumerate(level) if k}
        for k in range(1, max(level) + 1) if is_final and self.complement else ():
            drawing.extra += band(
                G, np.flatnonzero(frame["level"] == k).tolist(), series(k - 1), "a clique"
            )
        for pair in ((u, v) for u in path for v in path if is_final and u < v and (u, v) in G.arc):
            join(drawing, pair, Style("ink", width=4.4, meaning="edge within the path"))
        if fault:
            mark_fault(drawing, fault)
        return View(drawing.panel(note=f"Beside each vertex: its {self.noun}."), side)

    def story(self, frame: Frame) -> Story:
        G, level, arrays = self.G, frame["level"], ("level", "next")
        if frame.path == ("path",):
            return Story(
                f"From the highest {self.noun} down, the path {G.walk(self._path(frame))} "
                "takes one vertex of each.",
                (*arrays, "on_path"),
            )
        v, kin = frame.about["vertex"], "non-neighbour" if self.complement else "neighbour"
        name, u = G.labels[v], frame["next"][v]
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

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G, k = self.G, int(frame["level"].max())
        members = G.set_name(self._path(frame))
        if not result["solved"]:
            text, verdict = self.shortly(result["reason"]), "No: the certificate fails"
        elif self.complement:
            text = (
                f"{members} is an independent set of size {k}, and the groups cover G with "
                f"{counted(k, 'clique')}."
            )
            verdict = f"Solved: {k} independent, {counted(k, 'clique')}"
        else:
            text = f"{members} is a clique of size {k}, and G has {counted(k, 'colour')}."
            verdict = f"Solved: {counted(k, 'colour')}, a clique of {k}"
        return Ending(
            self.view(frame), Story(text, ("level", "on_path")), Verdict(result["solved"], verdict)
        )

    def _path(self, frame: Frame) -> list[int]:
        return sorted(np.flatnonzero(frame["on_path"]).tolist(), key=lambda v: -frame["level"][v])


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
    terms = (*ApplicationLesson.terms, *shared("independent set"))
    watch: ClassVar = {
        "timetable": "Find the most of these talks that one person can hear.",
        "c5": "C5 needs three cliques but has no three independent vertices.",
    }
    outline = _outline(complement=True)
    complement, noun = True, "group"
