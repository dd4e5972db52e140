"""What predict mode asks about the primitives on trees and graphs."""

from algorithms.pram import NONE
from algorithms.primitives.standalone.graphs import TOUR_ARC

from ...pictures.machine import cells
from ...scene.question import Question
from ...teaching.asking import Candidates, edges, edges_of, vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from .base import changed
from .questions import one_of, which_number

MOST_LISTED = 16  # vertices or leaves; the pictures of more leave out what a question needs


def _next_arc(lesson: Lesson, frame: Frame) -> Question | None:
    G, tails, successor = lesson.G, frame["tails"].tolist(), frame["successor"]
    if G.n > MOST_LISTED:
        return None
    arcs = [int(cells.refs(G, TOUR_ARC, a)[0][1:]) for a in range(len(tails))]
    going_on = (a for a in range(len(tails)) if successor[a] != NONE)
    a = max(going_on, key=lambda a: tails.count(tails[a ^ 1]))
    leaving = [arcs[b] for b in frame["around"] if tails[b] == tails[a ^ 1]]
    back, onward = G.arc_name(arcs[a ^ 1]), G.arc_name(arcs[successor[a]])
    return one_of(
        f"Which arc will follow {G.arc_name(arcs[a])} in the tour?",
        "Find the reverse arc in its list, and take the next one; after the last, the first.",
        Candidates("a", {b: G.arc_name(b) for b in leaving}),
        arcs[successor[a]],
        f"The reverse is {back}, and going round its list, {onward} is next.",
        lambda b: (
            "That is the reverse arc itself. The tour takes the next one in the list."
            if b == arcs[a ^ 1]
            else f"It is not the next arc after the reverse, {back}, in the list."
        ),
    )


def _added(lesson: Lesson, frame: Frame) -> Question | None:
    moved = changed(frame, "parent")
    if frame.iteration == 1 or not moved or len(frame["leaves"]) > MOST_LISTED:
        return None
    parents = {int(frame.before("parent")[x]): x for x in moved}
    chosen = frame["leaves"][2 ** (frame.iteration - 1) :: 2**frame.iteration]
    leaf = next(x for x in chosen if frame["parent"][x] in parents)
    parent, value = int(frame["parent"][leaf]), int(frame["value"][leaf])
    old, sibling = frame.before("b"), parents[parent]
    handed, right = int(frame["kept_b"][parent] - old[sibling]), int(frame["b"][sibling])
    return which_number(
        f"The first leaf to be raked now is {value}. What will its sibling's new edge add to x?",
        "The leaf's value passes through its own edge. Add what the edges above the sibling and "
        "above the parent add.",
        right,
        f"The leaf hands up {handed}, and the two edges add {old[sibling]} and {old[parent]}.",
        {
            value: "That is the leaf alone.",
            handed: "That is only what the leaf hands up.",
            right - handed + value: "That skips the leaf's own edge.",
        },
    )


def _roots(lesson: Lesson, frame: Frame) -> Question:
    names, old, new = lesson.G.labels, frame.before("label"), frame["label"]
    roots = vertices(lesson.G, (v for v in range(len(old)) if old[v] == v))

    def why(v: int) -> str:
        if not (hooked := [w for w in roots.names if w != v == new[w]]):
            return "No edge leaves its tree."
        return f"It and {names[min(hooked)]} choose each other, and it is the lesser."

    answer = roots.answer(
        [v for v in roots.names if new[v] == v], why, lambda v: f"It hooks onto {names[new[v]]}."
    )
    rule = (
        "Each root hooks onto the least label next to its tree. Of two that choose each other, the "
        "lesser stays."
    )
    prompt = "Which roots will still be roots after the hooking?"
    return Question(
        prompt, rule, roots.labels, (answer,), lesson.outline.find(("components", "look"))
    )


def _jump(lesson: Lesson, frame: Frame) -> Question | None:
    if not (moved := changed(frame, "D")):
        return None
    G, v = lesson.G, moved[0]
    name, old, new = (G.labels[w] for w in (v, frame.before("D")[v], frame["D"][v]))
    return one_of(
        f"Where will {name} point after the next jump?",
        "Every pointer moves to its target's target, just once.",
        vertices(G, range(G.n)),
        int(frame["D"][v]),
        f"{name} points at {old}, and {old} points at {new}.",
        lambda w: (
            f"{name} points at {old} now, before the jump."
            if w == frame.before("D")[v]
            else f"{name} takes over the pointer of {old}, which does not lead there."
        ),
    )


def _unjoined(lesson: Lesson, frame: Frame) -> Question | None:
    G = lesson.G
    above = {v: G.arc[p, v] for v, p in enumerate(frame["parent"].tolist()) if p < G.n}
    joined = {v for ends in frame["joins"].tolist() if ends[0] != ends[1] for v in ends}
    if not (alone := edges_of(G, (a for v, a in above.items() if v not in joined))):
        return None
    options = edges(G, above.values())
    answer = options.answer(
        alone,
        lambda _: "No outside edge leaves the subtree below it, so it lies on no cycle.",
        lambda _: "An outside edge leaves the subtree below it, and closes a cycle through it.",
    )
    rule = "Tree edges are joined along the cycles that the dashed edges close."
    prompt = "Which tree edges will be joined to no other?"
    return Question(prompt, rule, options.labels, (answer,), None)


NEXT_ARC = QuestionSpec("next arc", ("thread",), _next_arc)
ADDED = tuple(QuestionSpec(f"{side} rake", (side,), _added) for side in ("left", "right"))
ROOTS = QuestionSpec("roots", ("hook",), _roots)
JUMP = QuestionSpec("jump", ("short-cut-again",), _jump)
UNJOINED = QuestionSpec("unjoined edges", ("join",), _unjoined)
