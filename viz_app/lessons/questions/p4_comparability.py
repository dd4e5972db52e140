"""Questions on Nikolopoulos and Palios's algorithm: the BFS levels, and a pass of DDC_P4C."""

from functools import partial

import numpy as np

from algorithms.pram import NONE

from ...scene.model import Mark
from ...scene.question import Question
from ..graph_view import EDGE, Drawing, Look
from ..lesson import Frame, Lesson
from ..p4_comparability import P4ComparabilityLesson
from ..p4_comparability.levels_tree import LEVELS
from ..p4_comparability.outline import DDC, P3S
from ..p4_comparability.short_cuts import IN_E, arc_matrix, path_behind
from .asking import Kind, edges, edges_of, vertices

_STEPS = {1: "(i)", 2: "(ii)", 3: "(iii)"}  # that find each level
FREE = Mark("orange", width=2.6, dashed=True)


def next_level(k: int, lesson: Lesson, frame: Frame) -> Question | None:
    assert isinstance(lesson, P4ComparabilityLesson)
    stage, names, level = lesson.stage, lesson.stage.labels, frame["level"][lesson.root].tolist()
    placed = {v: j for v, j in enumerate(level) if j != NONE and j < k}
    above = [v for v, j in placed.items() if j == k - 1]
    if not above:
        return None

    def why(x: int) -> str:
        y = next(y for y in above if not stage.graph.adjacent[x, y])
        return (
            f"{names[x]} is not adjacent in G to {names[y]} of level {k - 1}, so the complement "
            "joins the two."
        )

    def why_not(x: int) -> str:
        return (
            f"{names[x]} is adjacent in G to all of level {k - 1} ({stage.vertices(above)}), so "
            "the complement has no edge from there to it."
        )

    unplaced = vertices(stage, (v for v in range(stage.n) if v not in placed))
    drawing = Drawing(stage, EDGE, {v: LEVELS[j] for v, j in placed.items()})
    drawing.badges = {v: f"L{j}" if j else "root" for v, j in placed.items()}
    return Question(
        f"Which vertices are on level {k} under the root {names[lesson.root]}?",
        f"The search runs in the complement of G. Level {k - 1} holds {stage.vertices(above, 9)}.",
        unplaced.labels,
        (unplaced.answer([v for v, j in enumerate(level) if j == k], why, why_not),),
        lesson.outline.find((P3S, "2.1", _STEPS[k - 1])),
        drawing.panel(note="Choose among the vertices without a level."),
    )


def short_cuts(lesson: Lesson, frame: Frame) -> Question | None:
    """Q is emptied at the start of a pass, so after substep 2.4 it holds just the pass's arcs."""
    stage, known, queued = lesson.stage, frame["E′"], frame["Q"]
    E, R = arc_matrix(stage, known), frame["R"]
    if not R.any():
        return None

    def why(a: int) -> str:
        x, z = stage.arcs[a if queued[a] else stage.reverse[a]]
        path = path_behind(E, x, z, 2 if R[x, z] else 3)
        return (
            f"{stage.edge_name(a)} short-cuts the path {stage.walk(path)}, so it becomes "
            f"{stage.walk((x, z))}."
        )

    def why_not(a: int) -> str:
        x, z = stage.arcs[a]
        fact = f"No path of two or three arcs runs between {stage.vertices((x, z))}"
        for y in np.flatnonzero(E[x] & E[z])[:1].tolist():
            return f"{fact}: {stage.walk((x, y))} and {stage.walk((z, y))} meet head to head."
        for y in np.flatnonzero(E[:, x] & E[:, z])[:1].tolist():
            return f"{fact}: {stage.walk((y, x))} and {stage.walk((y, z))} point apart."
        return f"{fact}, in either direction."

    free = edges(stage, np.flatnonzero(~known & ~known[stage.reverse]).tolist())
    drawing = Drawing(stage, FREE, arcs=dict.fromkeys(np.flatnonzero(known).tolist(), Look(IN_E)))
    return Question(
        f"Which edges does pass {frame.iteration} orient?",
        "A free edge gets a direction if it short-cuts a directed path of two or three arcs of E′.",
        free.labels,
        (free.answer(edges_of(stage, np.flatnonzero(queued).tolist()), why, why_not),),
        lesson.outline.find((DDC, "2.3.1")),
        drawing.panel(
            f"G, pass {frame.iteration}", "Arrows are in E′. Choose among the dashed edges."
        ),
    )


KINDS = (
    *(Kind("level", (P3S, "2.1", _STEPS[k]), partial(next_level, k)) for k in (2, 3)),
    Kind("short cuts", (DDC, "2.4"), short_cuts),
)
