"""Questions on the P4 tree and on the applications' own steps."""

import numpy as np

from algorithms.partitioning.p4_tree import SETS
from algorithms.pram import NONE

from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...scene.question import Question
from ...teaching.asking import SUBJECT, Candidates, vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from ...words import counted
from .arcs import along, with_arcs
from .questions import split
from .rows import classes_of
from .switching import switched


def _one_set(lesson: Lesson, frame: Frame) -> Question | None:
    G, p4, letter = lesson.G, frame.about["p4"], frame["set"]
    others = [v for v in np.flatnonzero(letter != NONE).tolist() if v not in p4]
    if (k := min((int(letter[v]) for v in others), default=4)) >= 4:
        return None

    def reason(v: int) -> str:
        seen = G.vertices(x for x in p4 if G.graph.adjacent[v, x])
        return f"Of the P4, {G.labels[v]} sees {seen}. That puts it in {SETS[letter[v]]}."

    candidates, drawing = vertices(G, others), Drawing(G, EDGE)
    drawing.mark_path(p4, EdgeStyle(SUBJECT, arrow=False))
    return Question(
        f"Which vertices could replace {G.labels[p4[k]]} in the P4 {G.walk(p4, '–')}?",
        f"They join it in the set {SETS[k]}. Each must see the other three just as it does.",
        candidates.labels,
        (candidates.answer([v for v in others if letter[v] == k], reason, reason),),
        None,
        drawing.panel(note="Choose among the other vertices of this set."),
    )


def _left_of(lesson: Lesson, frame: Frame) -> Question | None:
    G, top = lesson.graph_at(frame), frame["top"]
    if frame.about["fault"] or not 4 <= G.n <= 12:
        return None
    v, order = int(frame["top_row"][G.n // 2]), "H_order" if G.name == "H" else "order"
    arcs = along(G, frame[order].argsort(), False) | along(G, frame["co_position"], True)
    drawing = with_arcs(G, {pair: style for pair, style in arcs.items() if v in pair})
    drawing.vertices[v] = SUBJECT

    def reason(u: int) -> str:
        arc = G.walk(sorted((u, v), key=top.__getitem__))
        return f"Their {'non-' * (not G.graph.adjacent[u, v])}edge is directed {arc}."

    candidates = vertices(G, (u for u in range(G.n) if u != v))
    return Question(
        f"Which vertices will stand left of {G.labels[v]} on the top line?",
        "On the top line every arc points right, whether it is on an edge or on a non-edge.",
        candidates.labels,
        (candidates.answer(np.flatnonzero(top < top[v]).tolist(), reason, reason),),
        None,
        drawing.panel(note="Dashed arcs are non-edges."),
    )


def _starting(lesson: Lesson, frame: Frame) -> Question | None:
    G, ended = lesson.G, int((frame.before("high") != NONE).sum())
    pred = frame["co_pred" if lesson.algorithm == "interval" else "pred"]
    candidates = vertices(G, np.flatnonzero(frame.before("low") == NONE).tolist())
    new = [v for v in candidates.names if frame["low"][v] != NONE]
    if not ended or not new:
        return None

    def reason(v: int) -> str:
        return f"{G.labels[v]} has {counted(pred[v], 'predecessor')}."

    is_co = lesson.algorithm == "interval"
    arcs = along(G, frame["co_position" if is_co else "position"], is_co)
    waiting = {pair: style for pair, style in arcs.items() if pair[1] in candidates.names}
    if not waiting:
        return None
    return Question(
        f"With {counted(ended, 'interval')} ended, which start before the next one ends?",
        "A vertex starts once as many intervals have ended as it has arcs coming in.",
        candidates.labels,
        (candidates.answer(new, reason, reason),),
        None,
        with_arcs(G, waiting, is_co).panel(note="The arcs into those that have not started."),
    )


def _switched(lesson: Lesson, frame: Frame) -> Question | None:
    G, v, moved = lesson.G, frame.about["vertex"], frame["turn"] != 0
    if not moved.any():
        return None
    u = int(moved.argmax())
    in_h = switched(G, frame).graph.adjacent[u]

    def reason(w: int) -> str:
        pair = f"The {'non-' * (not G.graph.adjacent[u, w])}edge {G.walk((u, w), '–')}"
        return f"{pair} {'stays, since both move' if moved[w] else 'flips, since just one moves'}."

    candidates = vertices(G, (w for w in range(G.n) if w != u))
    badges = dict.fromkeys(np.flatnonzero(moved).tolist(), "moves")
    return Question(
        f"The chords that cross {G.labels[v]} move. Which neighbours will {G.labels[u]} have in H?",
        "Between a moved vertex and an unmoved one, edge and non-edge swap. All else stays.",
        candidates.labels,
        (candidates.answer(np.flatnonzero(in_h).tolist(), reason, reason),),
        None,
        Drawing(G, EDGE, {u: SUBJECT}, badges=badges).panel(),
    )


def _front(lesson: Lesson, frame: Frame) -> Question | None:
    G, v = lesson.G, frame.about["vertex"]
    k = int(frame["place"][v]) + 1
    waiting = classes_of(frame["row"], frame["place"], frame["class"])[k:]
    if k == 1 or len(waiting) < 2:
        return None
    visited = frame["row"][:k].tolist()

    def reason(u: int) -> str:
        seen = G.vertices(x for x in visited if G.graph.adjacent[u, x])
        return f"Of the visited vertices, {G.labels[u]} sees {seen}."

    candidates = vertices(G, sorted(frame["row"][k:].tolist()))
    return Question(
        f"The search visits {G.labels[v]}. Which of the waiting vertices then form the first "
        "class?",
        "The classes keep their order. Within each, the pivot's neighbours split off to the front.",
        candidates.labels,
        (candidates.answer(waiting[0], reason, reason),),
        None,
    )


def _level(lesson: Lesson, frame: Frame) -> Question | None:
    G, v, level = lesson.G, frame.about["vertex"], frame["level"]
    if level[v] == 1:
        return None
    u = frame["next"][v]
    noun = "colour" if lesson.algorithm == "clique-coloring" else "group"
    why = f"The highest successor of {G.labels[v]} is {G.labels[u]}, with {noun} {level[u]}."

    def why_not(k: int) -> str:
        if k < level[v]:
            return f"That is not above {noun} {level[u]}, which the successor {G.labels[u]} has."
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


P4_TREE = (QuestionSpec("one set", ("sets",), _one_set), QuestionSpec("split", ("cycle",), split))
LEFT_OF = QuestionSpec("left of", ("top",), _left_of)
STARTING = QuestionSpec("starting", ("merge",), _starting)
SWITCHED = QuestionSpec("switched", ("switch",), _switched)
FRONT = QuestionSpec("front class", ("search",), _front)
LEVEL = QuestionSpec("longest path", ("level",), _level)
