"""Questions on finding bunches and lines, on putting them back, and on reading the tree."""

import numpy as np

from algorithms.pram import INFINITY

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing
from ...pictures.matrices import matrix_view
from ...scene.model import Panel, Style
from ...scene.question import Answer, Question
from ...teaching.asking import vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from .cotree import LEAF, cotree, marked_path
from .fragments import absent_after, fragments_of, joins_parent, live_graph

FEWEST_LIVE = 4
MOST_TO_FIND = 3  # of more contractible vertices, any one will do


def bunch(lesson: Lesson, frame: Frame) -> Question | None:
    G, names, k = lesson.G, lesson.G.labels, frame.iteration
    live, adjacent = frame[f"ACT{k}"].tolist(), G.graph.adjacent
    if len(live) < FEWEST_LIVE:
        return None
    candidates = vertices(G, live)

    def answer(members: tuple[int, ...]) -> Answer:
        def why(v: int) -> str:
            w = next(w for w in members if w != v)
            return (
                f"No third vertex tells {names[v]} from {names[w]}: both are in the bunch "
                f"{G.set_name(members)}."
            )

        def why_not(v: int) -> str:
            w = members[0]
            u = next(u for u in live if u not in (v, w) and adjacent[u, v] != adjacent[u, w])
            return f"{names[v]} is no sibling of {names[w]}: {_tells(G, u, v, w)}."

        return candidates.answer(members, why, why_not)

    return Question(
        f"Which vertices form a bunch in stage {k}? If there are several bunches, choose one.",
        "A bunch is a largest group of two or more siblings: no other live vertex is adjacent to "
        "one of them but not to another.",
        candidates.labels,
        tuple(answer(fragment.vertices) for fragment in fragments_of(G, frame, k)),
        lesson.outline.find(("reduce", "5") if k > 1 else ("start",)),
        *_live_graph(G, frame),
    )


def contractible(lesson: Lesson, frame: Frame) -> Question | None:
    G, names, k = lesson.G, lesson.G.labels, frame.iteration
    live = frame[f"ACT{k}"].tolist()
    sibling = {
        v: live[c] for v, c in zip(live, frame["least_sibling"], strict=True) if c != INFINITY
    }
    found = {v for v, c in zip(live, frame["leaf_above"], strict=True) if c != INFINITY}
    pairs = np.argwhere(frame["differences"] == 1).tolist()
    told = {live[frame["teller"][v, w]]: (live[v], live[w]) for v, w in reversed(pairs)}
    # On a graph that is no cograph, the machine may pass over some that the rule would admit.
    if len(live) < FEWEST_LIVE or len(sibling) == len(live) or found != told.keys() - sibling:
        return None

    def why(u: int) -> str:
        return (
            f"{names[u]} has no sibling, and it alone tells {G.vertices(told[u])} apart: "
            f"{_tells(G, u, *told[u])}."
        )

    def why_not(u: int) -> str:
        if u in sibling:
            return f"{names[u]} has a sibling, {names[sibling[u]]}."
        adjacent = G.graph.adjacent
        apart = [(v, w) for v in live for w in live if w != u and adjacent[u, v] > adjacent[u, w]]
        if not apart:
            return f"{names[u]} treats all other live vertices alike, so it tells no two apart."
        v, w = apart[0]
        x = next(x for x in live if x not in (u, v, w) and adjacent[x, v] != adjacent[x, w])
        return (
            f"{names[u]} is never alone in telling two vertices apart. It tells {names[v]} from "
            f"{names[w]}, say, but so does {names[x]}."
        )

    candidates, is_single = vertices(G, live), len(found) > MOST_TO_FIND
    whole = candidates.answer(found, why, why_not)
    each = tuple(whole._replace(right={ref: reason}) for ref, reason in whole.right.items())
    return Question(
        f"Find one vertex that is contractible in stage {k}."
        if is_single
        else f"Which vertices are contractible in stage {k}?",
        "Such a vertex has no sibling, and is the only live vertex that tells some two others "
        "apart.",
        candidates.labels,
        each if is_single else (whole,),
        lesson.outline.find(("reduce", "2")),
        *_live_graph(G, frame),
        is_single=is_single,
    )


def returning(lesson: Lesson, frame: Frame) -> Question | None:
    G, names, k = lesson.G, lesson.G.labels, frame.iteration
    absent, fragments = absent_after(frame, k), fragments_of(G, frame, k)
    if len(absent) == G.n - 1:  # the tree has no node yet
        return None
    piece = {v: f for f in fragments for v in f.vertices[1:]}

    def why(v: int) -> str:
        f = piece[v]
        if f.is_line:
            return f"{names[v]} is in {f.name(G)}, where each leaf brings a node of its own."
        label = frame["label"][frame.before("parent")[f.vertices[0]]]
        return (
            f"{names[v]} is in {f.name(G)}, and the parent of {names[f.vertices[0]]} is a "
            f"{label}-node: the labels {'agree' if label == f.label else 'differ'}."
        )

    candidates = vertices(G, sorted(piece))
    right = [v for v, f in piece.items() if joins_parent(frame, f)]
    return Question(
        f"Stage {k} is undone next. Which of the vertices that return need no new node?",
        "A bunch hangs from the parent of the vertex that stayed if their labels agree. Any other "
        "bunch, and any line, brings new nodes.",
        candidates.labels,
        (candidates.answer(right, why, why),),
        lesson.outline.find(("rebuild",)),
        live_graph(G, f"G, undoing stage {k}", absent_after(frame, k - 1), fragments, {}),
        cotree(G, frame, absent, title="The cotree so far", parents=frame.before("parent"))[0],
    )


def row(lesson: Lesson, frame: Frame) -> Question | None:
    G, names = lesson.G, lesson.G.labels
    (i,) = lesson.focus(frame)["vertex"]
    labels = frame["label"][frame["source"][i, : G.n]]

    def why(j: int) -> str:
        return f"The way up from {names[j]} first meets the marked path at a {labels[j]}-node."

    candidates = vertices(G, (j for j in range(G.n) if j != i))
    return Question(
        f"By the tree alone, which vertices are adjacent to {names[i]}?",
        "Go up from a leaf to the first node of the marked path. The leaf is adjacent to "
        f"{names[i]} if that is a 1-node.",
        candidates.labels,
        (candidates.answer(np.flatnonzero(labels == 1).tolist(), why, why),),
        lesson.outline.find(("check", "mark")),
        Drawing(G, None, {i: LEAF}).panel(note="Its edges are hidden."),
        cotree(G, frame, leaf_styles={i: LEAF}, branches=marked_path(frame, i))[0],
    )


def _tells(G: DrawnGraph, u: int, v: int, w: int) -> str:
    seen, unseen = (v, w) if G.graph.adjacent[u, v] else (w, v)
    names = G.labels
    return f"{names[u]} is adjacent to {names[seen]} but not to {names[unseen]}"


def _live_graph(G: DrawnGraph, frame: Frame) -> tuple[Panel, Panel]:
    drawing = Drawing(G, EDGE, absent=absent_after(frame, frame.iteration - 1))
    live, note = frame[f"ACT{frame.iteration}"], "Compare its rows."
    adjacent = G.graph.adjacent[np.ix_(live, live)]
    return (
        drawing.panel(f"G, stage {frame.iteration}", "Choose among the live vertices."),
        matrix_view(G, "Adjacency of the live vertices", note, adjacent, Style("blue"), live),
    )


KINDS = (
    QuestionSpec("bunch", ("reduce", "2"), bunch),
    QuestionSpec("contractible", ("reduce", "3"), contractible),
    QuestionSpec("returning", ("rebuild",), returning),
    QuestionSpec("row", ("check", "top-down"), row),
)
