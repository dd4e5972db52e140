"""Questions on Nikolopoulos and Palios's algorithm, at least one in each procedure."""

from functools import partial

import numpy as np

from algorithms.certificates.p4 import p4_through
from algorithms.pram import NONE

from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...pictures.openings import rule_view
from ...scene.model import Style
from ...scene.question import Question
from ...teaching.asking import (
    SUBJECT,
    edges,
    edges_of,
    far_ends,
    graph_around,
    meet,
    other_edges,
    vertices,
)
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from .components import free_edges, oriented_drawing, p4_components
from .levels_tree import LEVELS
from .outline import ALL, ATRO, DDC, P3S, TRO
from .short_cuts import IN_E, arc_matrix, path_behind

_STEPS = {1: "(i)", 2: "(ii)", 3: "(iii)"}  # that find each level
FREE = Style("orange", width=2.6, dashed=True)


def next_level(k: int, lesson: Lesson, frame: Frame) -> Question | None:
    root = lesson.focus(frame)["vertex"].start
    G, names, level = lesson.G, lesson.G.labels, frame["level"][root].tolist()
    placed = {v: j for v, j in enumerate(level) if j != NONE and j < k}
    above = [v for v, j in placed.items() if j == k - 1]
    if not above:
        return None

    def why(x: int) -> str:
        y = next(y for y in above if not G.graph.adjacent[x, y])
        return (
            f"{names[x]} is not adjacent in G to {names[y]} of level {k - 1}, so the complement "
            "joins the two."
        )

    def why_not(x: int) -> str:
        return (
            f"{names[x]} is adjacent in G to all of level {k - 1}, "
            f"{G.set_name(above)}, so the complement has no edge from there to it."
        )

    unplaced = vertices(G, (v for v in range(G.n) if v not in placed))
    drawing = Drawing(G, EDGE, {v: LEVELS[j] for v, j in placed.items()})
    drawing.badges = {v: f"L{j}" if j else "root" for v, j in placed.items()}
    return Question(
        f"Which vertices are on level {k} under the root {names[root]}?",
        f"The search runs in the complement of {G.title}. Level {k - 1} is {G.set_name(above)}.",
        unplaced.labels,
        (unplaced.answer([v for v, j in enumerate(level) if j == k], why, why_not),),
        lesson.outline.find((P3S, "2.1", _STEPS[k - 1])),
        drawing.panel(note="Choose among the vertices without a level."),
    )


def p3s_at_root(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the neighbour of the root that ends most of them."""
    G, root, M = lesson.G, lesson.focus(frame)["vertex"].start, frame["M"]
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

    others = vertices(G, (y for y in around if y != x))
    drawing = Drawing(G, EDGE, {root: LEVELS[0]}, {G.arc[root, x]: EdgeStyle(SUBJECT, False)})
    return Question(
        f"Which vertices continue {names[x]}–{names[root]} to a P3 that lies in a P4?",
        "The two ends must not be adjacent, and must be in different classes or on levels 2 and 3.",
        others.labels,
        (others.answer(np.flatnonzero(M[G.arc[root, x]]).tolist(), why, why_not),),
        lesson.outline.find((P3S, "2.3.1")),
        drawing.panel(note=f"Choose among the other neighbours of {names[root]}."),
    )


def forced_in_p4s(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about an arc of greatest degree in Ĝ."""
    G, hat, adjacent = lesson.G, frame["Ĝ"], lesson.G.graph.adjacent
    arc = int((hat != NONE).sum(axis=1).argmax())
    forced = [b for b in hat[arc].tolist() if b != NONE]
    if not forced:
        return None

    def p3(a: int) -> list[int]:
        mine, other = {*G.arcs[arc]}, {*G.arcs[a]}
        return [*mine - other, *mine & other, *other - mine]

    def why(a: int) -> str:
        p4 = p4_through(adjacent, *p3(a)) or []
        return (
            f"The P4 {G.walk(p4, '–')} must alternate, so {G.arc_name(arc)} forces "
            f"{G.arc_name(a if a in forced else G.reverse[a])}."
        )

    def why_not(a: int) -> str:
        if not meet(G, arc, a):
            return f"{G.edge_name(a)} shares no end with {G.arc_name(arc)}."
        x, _, z = path = p3(a)
        if adjacent[x, z]:
            return f"{G.walk(path, '–')} is no P3: it has the chord {far_ends(G, arc, a)}."
        return f"{G.walk(path, '–')} is a P3, but no vertex extends it to a P4."

    others = other_edges(G, arc)
    return Question(
        f"Which edges get a direction directly from the arc {G.arc_name(arc)}?",
        "Ĝ joins two arcs if they force each other: their edges make a P3 that lies in a P4.",
        others.labels,
        (others.answer(edges_of(G, forced), why, why_not),),
        lesson.outline.find((TRO, "1")),
        graph_around(G, arc, arrow=True),
        rule_view(G, "P4", None, "><>", forbidden=">><"),  # a P4 of G could be the answer
    )


def inverted(lesson: Lesson, frame: Frame) -> Question | None:
    G, before, after = lesson.G, frame.before("oriented"), frame["oriented"]
    components, first = p4_components(G, frame["Ĉ"]), frame["î"].tolist()
    if first == list(range(len(first))):
        return None

    def why(a: int) -> str:
        i = int(frame["C"][a])
        if first[i] == i:
            return f"{components[i].name} hangs on no earlier component, so it stays."
        arc, way = (
            a if before[a] else G.reverse[a],
            "into" if before[a] == after[a] else "out of",
        )
        into = components[first[i]].name
        return f"{components[i].name} hangs on {into}, and {G.arc_name(arc)} points {way} {into}."

    directed = edges(G, np.flatnonzero(before).tolist())
    turned = edges_of(G, np.flatnonzero(before != after).tolist())
    return Question(
        "Which arcs will be inverted?",
        "A component that hangs on earlier ones must point into the first of them.",
        directed.labels,
        (directed.answer(turned, why, why),),
        lesson.outline.find((ALL, "2.3")),
        oriented_drawing(G, frame["Ĉ"], before).panel(note="Choose among the arcs."),
    )


def short_cuts(lesson: Lesson, frame: Frame) -> Question | None:
    """Q is emptied at the start of a pass, so after substep 2.4 it holds just the pass's arcs."""
    G, known, queued = lesson.G, frame["E′"], frame["Q"]
    E, R = arc_matrix(G, known), frame["R"]
    if not R.any():
        return None

    def why(a: int) -> str:
        x, z = G.arcs[a if queued[a] else G.reverse[a]]
        path = path_behind(E, x, z, 2 if R[x, z] else 3)
        return (
            f"{G.edge_name(a)} short-cuts the path {G.walk(path)}, so it becomes {G.walk((x, z))}."
        )

    def why_not(a: int) -> str:
        x, z = G.arcs[a]
        fact = f"No path of two or three arcs runs between {G.vertices((x, z))}"
        for y in np.flatnonzero(E[x] & E[z])[:1].tolist():
            return f"{fact}: {G.walk((x, y))} and {G.walk((z, y))} meet head to head."
        for y in np.flatnonzero(E[:, x] & E[:, z])[:1].tolist():
            return f"{fact}: {G.walk((y, x))} and {G.walk((y, z))} point apart."
        return f"{fact}, in either direction."

    free = edges(G, free_edges(G, known))
    drawing = Drawing(G, FREE, arcs=dict.fromkeys(np.flatnonzero(known).tolist(), EdgeStyle(IN_E)))
    return Question(
        f"Which edges does pass {frame.iteration} orient?",
        "An edge gets a direction if it short-cuts a directed path of two or three fixed arcs.",
        free.labels,
        (free.answer(edges_of(G, np.flatnonzero(queued).tolist()), why, why_not),),
        lesson.outline.find((DDC, "2.1")),
        drawing.panel(
            f"{G.title}, pass {frame.iteration}",
            "The arrows are fixed. Choose among the dashed edges.",
        ),
    )


def ancestors(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about a vertex with most ancestors that are not its neighbours."""
    G, ancestor = lesson.G, frame["ancestor"]
    E = arc_matrix(G, frame["E′"])
    z = int((ancestor.sum(axis=1) + G.n * (ancestor & ~E.T).sum(axis=1)).argmax())
    if not ancestor[z].any():
        return None

    def why(x: int) -> str:
        return f"Fixed arcs lead along {G.walk((x, z) if E[x, z] else path_behind(E, x, z, 2))}."

    def why_not(x: int) -> str:
        return f"No directed path leads from {G.labels[x]} to {G.labels[z]}."

    others = vertices(G, (v for v in range(G.n) if v != z))
    arcs = dict.fromkeys(np.flatnonzero(frame["E′"]).tolist(), EdgeStyle(IN_E))
    return Question(
        f"Which vertices are ancestors of {G.labels[z]}?",
        "A directed path of fixed arcs leads from an ancestor to it. Two arcs are always enough.",
        others.labels,
        (others.answer(np.flatnonzero(ancestor[z]).tolist(), why, why_not),),
        lesson.outline.find((DDC, "2")),
        Drawing(G, vertices={z: SUBJECT}, arcs=arcs).panel(note="Choose among the vertices."),
    )


KINDS = (
    *(QuestionSpec("level", (P3S, "2.1", _STEPS[k]), partial(next_level, k)) for k in (2, 3)),
    QuestionSpec("P3s", (P3S, "2.3.2"), p3s_at_root),
    QuestionSpec("P4 forcing", (TRO, "2"), forced_in_p4s),
    QuestionSpec("inversion", (ALL, "2.4"), inverted),
    QuestionSpec("short cuts", (DDC, "2.4"), short_cuts),
    QuestionSpec("ancestors", (ATRO, "2"), ancestors),
)
