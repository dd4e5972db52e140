"""The drawn lemmas of Anderson and Miller's list ranking, and its questions."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.splicing import State

from ...pictures.insets.picture import RESTING
from ...pictures.insets.pointers import POINTER
from ...pictures.insets.queues import (
    CROWN,
    CUT,
    GONE,
    HEAD,
    NEW_LINK,
    RANKED,
    RULER,
    TIE,
    WAY_BACK,
    style_of,
)
from ...pictures.insets.shrinking import Shrinking
from ...pictures.insets.tree import IDLE
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.question import Question
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.asking import Candidates
from ...teaching.lesson import Frame, Idea, Lesson, QuestionSpec
from .questions import which_number
from .rows import MOST_COLUMNS

MOST_QUEUES, MOST_BITS = 8, 6  # in a drawing


def run_of(frame: Frame) -> Shrinking:
    return Shrinking(frame.snapshot, frame.snapshot.stack[0])


def _row(
    title: str,
    names: Sequence[object],
    styles: Sequence[Style],
    *edges: Edge,
    below: Sequence[str] = (),
) -> Panel:
    """Items from left to right. Their ids are their places."""
    things: list[Thing] = [
        Node(str(k), 70 * k, 30, str(name), style, max(26, 9 * len(str(name)) + 8), 26, font=14)
        for k, (name, style) in enumerate(zip(names, styles, strict=True))
    ]
    things += (caption(f"below{k}", 70 * k, 58, text, "ink") for k, text in enumerate(below))
    return Panel(title, "", (*things, *edges))


def _arrow(a: int, b: int, style: Style = POINTER, label: object = "") -> Edge:
    return Edge(
        str(a), str(b), style._replace(meaning=""), True, str(label), bend=-30 * (b - a > 1)
    )


def splice() -> Idea:
    before = _arrow(0, 1, label=2), _arrow(1, 2, label=3)
    after = _arrow(0, 2, NEW_LINK, 5), _arrow(1, 2, GONE, 3)
    return Idea(
        "To splice x out, link past it and add the two lengths. The list gets shorter, yet no "
        "distance in it changes. And x keeps its own link, for the way back.",
        (
            _row("Before", "axb", (RESTING, HEAD, RESTING), *before),
            _row("After", "axb", (RESTING, GONE, RESTING), *after),
        ),
    )


def neighbours() -> Idea:
    broken = _arrow(0, 2, CUT), _arrow(1, 3, GONE)
    ruled = _arrow(0, 1), _arrow(1, 3, NEW_LINK)
    return Idea(
        "Two neighbours must not leave at once: each would hand its link to an item that is "
        "going too. So one of them becomes the ruler. It stays, and splices the other out.",
        (
            _row(
                "Both leave: a links to a lost item",
                "axyb",
                (RESTING, GONE, GONE, RESTING),
                *broken,
            ),
            _row("x rules, and takes y", "axyb", (RESTING, RULER, GONE, RESTING), *ruled),
        ),
    )


def codes(run: Shrinking) -> Idea:
    """The first cut of the round, with the two tosses that give its three codes."""
    chain = [int(run.prev[run.cuts[0]])]
    while len(chain) < 5 and run.link[chain[-1]] != NONE:
        chain.append(int(run.link[chain[-1]]))
    once, bits = run.tossed(chain[:4], 1), max(chain).bit_length()
    rows = {"item": chain, "one toss": [*once.values()], "code": [run.colour[v] for v in chain[:3]]}
    u = max(chain[:3], key=once.__getitem__)
    w, things = max(text_width(str(max(chain)), 13) + 10, 23), list[Thing]()
    for row, (name, values) in enumerate(rows.items()):
        things.append(caption(name, -62, 42 * row, name, font=12))
        for k, value in enumerate(values):
            id, style = f"{row}.{k}", style_of(run, value) if not row else RESTING
            style = Style("halo", 0.35, 2.4) if (row, chain[k]) == (1, u) else style
            shape: Literal["box", "round"] = "box" if row else "round"
            things.append(Node(id, 66 * k, 42 * row, str(value), style, w, 23, shape, 13))
            if row:
                above = range(k, min(k + 2, len(chain)))
                things += (Edge(f"{row - 1}.{j}", id, IDLE) for j in above)
            elif bits <= MOST_BITS:
                things.append(caption(f"bits{k}", 66 * k, -23, f"{value:0{bits}b}", font=12))
    things += [Edge("0.0", "0.1", CUT, True), Edge("0.1", "0.2", TIE, True)]
    k, b = divmod(once[u], 2)
    title = (
        f"{u} and {run.link[u]} first differ in bit {k}, where {u} has {b}: 2·{k} + {b} = {once[u]}"
    )
    return Idea(
        "A long chain would keep its ruler busy. So it is cut before each head whose code is below "
        "both its neighbours'. Small codes cannot rise or fall for long, so the pieces are short.",
        (Panel(title, "", tuple(things)),),
    )


def draining(heads: Sequence[Values]) -> Idea:
    """From the queues' heads before the first iteration, and after each of the first batch."""
    count, things = min(len(heads[0]), MOST_QUEUES), list[Thing]()
    things += (caption(f"P{q}", -34, 26 * q, f"P{q}", font=12) for q in range(count))
    for i, (old, new) in enumerate(pairwise(heads)):
        things.append(caption(f"iteration{i}", 34 * i, -24, str(i + 1), font=12))
        for q in (q for q in range(count) if old[q] != NONE):
            text, style = (CROWN, RULER) if old[q] == new[q] else ("↓", HEAD)
            style = style._replace(meaning="", width=1.2)
            things.append(Node(f"{i}.{q}", 34 * i, 26 * q, text, style, 28, 22, "box", 14))
    return Idea(
        "Without rulers, log n iterations would empty every queue. A ruler has few subjects, and "
        "is the furthest down of its group, so the long queues keep draining. Anderson and Miller "
        "show that O(log n) iterations leave O(n / log n) items.",
        (Panel(f"In each iteration a queue moves on ↓ or waits {CROWN}", "", tuple(things)),),
    )


def few() -> Idea:
    """The work of jumping as an area: a column for each processor, and a row for each round."""

    def area(title: str, columns: int, style: Style) -> Panel:
        cells = (
            Node(f"{j}.{k}", 13 * j, 13 * k, "", style if j < columns else GONE, 10, 10, "box")
            for j in range(16)
            for k in range(4)
        )
        return Panel(title, "", tuple(cells))

    return Idea(
        "Pointer jumping needs a processor for each item, in each of log n rounds. On the whole "
        "list that is n log n work. On O(n / log n) survivors it is only O(n).",
        (
            area("n items × log n rounds", 16, Style("orange", 0.5, 1)),
            area("n / log n items × log n rounds", 4, Style("blue", 0.5, 1)),
        ),
    )


def backwards() -> Idea:
    before = _row("b is ranked", "xb", (GONE, RANKED), _arrow(0, 1, label=3), below=("?", "rank 4"))
    ranks = ("rank 7", "rank 4")
    after = _row("So x is: 3 + 4", "xb", (RANKED, RANKED), _arrow(0, 1, WAY_BACK, 3), below=ranks)
    return Idea(
        "Run the film backwards. When x left, the item b that it links to was still in the list. "
        "So b left later or never, and has its rank by the time that x comes back.",
        (before, after),
    )


def _who_is_alone(lesson: Lesson, frame: Frame) -> Question | None:
    run = run_of(frame)
    alone = run.having(State.ALONE)
    if run.n > MOST_COLUMNS or run.cuts or not 0 < len(alone) < len(run.deciding):
        return None

    def tied(v: int) -> str:
        other = run.link[v] if v in run.ties else run.prev[v]
        return f"Its neighbour in the list, {other}, is a head too, so the two are tied."

    heads = Candidates("i", {v: str(v) for v in sorted(run.deciding)})
    answer = heads.answer(alone, lambda v: f"Neither neighbour of {v} is a blue head.", tied)
    rule = "A blue head is alone unless another is just before or after it in the list."
    return Question("Which heads will be alone?", rule, heads.labels, (answer,), None)


def _new_length(lesson: Lesson, frame: Frame) -> Question | None:
    run = run_of(frame)
    splices = [s for s in run.moved if s.a != NONE and run.rank[s.x] > 1]
    if run.n > MOST_COLUMNS or not splices:
        return None
    a, x, b = splices[0]
    own, passed = int(run.old_rank[a]), int(run.rank[x])
    return which_number(
        f"Item {x} is about to be spliced out. What will the rank of item {a} be then?",
        "Until it is final, an item's rank is the length of its link.",
        int(run.rank[a]),
        f"Item {a} is {own} from {x}, which is {passed} from {b}.",
        {
            own + 1: f"The link of {x} is longer than 1.",
            own: "Its link gets longer.",
            own + passed + int(run.rank[b]): f"The new link ends at {b}.",
        },
    )


def _final_rank(lesson: Lesson, frame: Frame) -> Question | None:
    run = run_of(frame)
    splices = [s for s in run.moved if run.old_rank[s.x] > 1 and run.rank[s.b]]
    if run.n > MOST_COLUMNS or not splices:
        return None
    _, x, b = splices[0]
    own, ahead = int(run.old_rank[x]), int(run.rank[b])
    return which_number(
        f"Item {x} comes back next. Which rank will it get?",
        "It has kept its link, and that link's length as its rank so far.",
        int(run.rank[x]),
        f"It is {own} from item {b}, which is {ahead} from the end.",
        {
            ahead + 1: "Its link is longer than 1.",
            ahead: f"That is the rank of {b}.",
            own: f"That only reaches {b}.",
        },
    )


QUESTIONS = (
    QuestionSpec("heads alone", ("decide",), _who_is_alone),
    QuestionSpec("length of a link", ("leave",), _new_length),
    QuestionSpec("restored rank", ("restore",), _final_rank),
)
