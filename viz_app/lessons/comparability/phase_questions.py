"""A question for each phase before and after Algorithm 1."""

import numpy as np

from algorithms.comparability.decomposition import MERGED, TYPES

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene.model import Panel
from ...scene.question import Question
from ...teaching.asking import SUBJECT, Candidates, other_edges, vertices
from ...teaching.lesson import Frame, Lesson
from ...words import counted
from .examples import THREE_KINDS
from .forcing import colour_classes
from .multiplexes import multiplexes
from .outline import FOUR, THREE, TWO


def largest_degree(lesson: Lesson, frame: Frame) -> Question | None:
    G, degree = lesson.G, frame["degree"]
    largest = np.flatnonzero(degree == frame["max_degree"]).tolist()
    if len(largest) == G.n:
        return None

    def why(v: int) -> str:
        return f"{G.labels[v]} has {counted(degree[v], 'neighbour')}; the most is {degree.max()}."

    everyone = vertices(G, range(G.n))
    return Question(
        "Which vertices decide how many processors each arc will get?",
        "An arc is tried against every arc with the same tail, so the largest degree decides.",
        everyone.labels,
        (everyone.answer(largest, why, why),),
        None,
        plain_graph(G),
    )


def orientation(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the vertex with most arcs that come in from a later one."""
    G, marked, first = lesson.G, frame["marked"], frame["first_arc"]
    backwards = [y for a, (x, y) in enumerate(G.arcs) if marked[a] and x > y]
    if not backwards:
        return None
    v = int(np.bincount(backwards).argmax())
    neighbours = np.flatnonzero(G.graph.adjacent[v]).tolist()

    def why(u: int) -> str:
        a = G.arc[u, v] if marked[G.arc[u, v]] else G.arc[v, u]
        if first[a] == a:
            return f"{G.arc_name(a)} is the least arc of its colour."
        return f"The least arc {G.arc_name(first[a])} forces {G.arc_name(a)}."

    around = vertices(G, neighbours)
    return Question(
        f"From which neighbours will an arc point to {G.labels[v]}?",
        "Each colour follows its least arc. Edges that meet outside a triangle both point to "
        "their common end, or both away.",
        around.labels,
        (around.answer([u for u in neighbours if marked[G.arc[u, v]]], why, why),),
        lesson.outline.find((TWO, "first")),
    )


def multiplex(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about a chosen edge of the multiplex with most colours."""
    G = lesson.graph_at(frame)
    found = multiplexes(G, frame["multiplex"])
    m = found[int(np.bincount(frame["of_class"]).argmax())]
    if len(found) == 1 or len(m.edges) == 1:
        return None
    edge, classes = m.edges[0], colour_classes(G, frame["colour"])

    def why(a: int) -> str:
        c = next(c for c in classes if a in c.edges)
        return (
            f"{G.edge_name(a)} has the colour {c.name}, whose chosen edge "
            f"{G.edge_name(c.edges[0])} is in {'that' if a in m.edges else 'another'} block."
        )

    others, part = other_edges(G, edge), frame.path[:-2]
    return Question(
        f"Which other edges will be in the multiplex of {G.edge_name(edge)}?",
        "Find the block of that edge, and take every edge in one of the block's colours.",
        others.labels,
        (others.answer(m.edges, why, why),),
        lesson.outline.find((*part, THREE, "biconnected", "blocks")),
    )


def complement(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about a vertex that sees about half of the others."""
    G, opposite = lesson.G, frame["co_adjacent"]
    v = int(np.abs(2 * opposite.sum(axis=1) - G.n + 1).argmin())
    if G.m == 0 or not opposite[v].any():
        return None

    def why(u: int) -> str:
        edge = G.walk(sorted((u, v)), "–")
        return f"G lacks {edge}, so it appears." if opposite[v, u] else f"G has {edge}, so it goes."

    others = vertices(G, (u for u in range(G.n) if u != v))
    return Question(
        f"Which vertices will be neighbours of {G.labels[v]} in the complement?",
        "The complement has exactly the edges that G lacks.",
        others.labels,
        (others.answer(np.flatnonzero(opposite[v]).tolist(), why, why),),
        lesson.outline.find(("G", THREE, "enter")),
        _around(G, [v]),
    )


def kind_of_node(lesson: Lesson, frame: Frame) -> Question | None:
    """It is about the largest node below the root, if there is one."""
    G, kind, size = lesson.G, frame["kind"], frame["size"]
    m = max(np.flatnonzero(kind != MERGED).tolist(), key=lambda m: size[m] % G.n)
    members = np.flatnonzero(frame["spans"][m]).tolist()
    where = ("of G only", "of the complement only", "of G and one of the complement")

    def why(k: int) -> str:
        return f"A {TYPES[k]} node is spanned by a multiplex {where[k]}."

    kinds = Candidates("k", dict(enumerate(TYPES[:MERGED])))
    return Question(
        f"Which kind of node will {G.set_name(members)} be?",
        "Look between its children: only edges, only non-edges, or both?",
        kinds.labels,
        (kinds.answer([kind[m]], why, why),),
        lesson.outline.find((FOUR, "1", "spans")),
        _around(G, members),
        THREE_KINDS,
        is_single=True,
    )


def _around(G: DrawnGraph, members: list[int]) -> Panel:
    return Drawing(G, EDGE, dict.fromkeys(members, SUBJECT)).panel()
