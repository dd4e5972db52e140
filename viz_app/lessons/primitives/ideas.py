"""Drawn invariants of the brackets, the Euler tour and the tree contraction."""

import numpy as np

from algorithms.pram import NONE
from algorithms.primitives.bracket_matching import BLANK, OPEN
from algorithms.primitives.standalone.arrays import NODE
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.machine import cells
from ...pictures.vignettes import STRESSED
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...scene.theme import series
from ...teaching.lesson import Frame, Idea
from .base import changed

MOST_IN_A_ROW = 17


def function_of(a: int, b: int) -> str:
    """x ↦ max(a, x + b), in words."""
    shifted = f"x{b:+}".replace("-", "−") if b else "x"
    return f"max({a}, {shifted})" if a > NO_FLOOR // 2 else shifted


def operation_of(alpha: int) -> str:
    """The label of an inner node."""
    return "+" if alpha == NO_FLOOR else f"+ ≥{alpha}"


def _box(id: str, x: float, y: float, label: str, style: Style = VERTEX) -> Node:
    return Node(id, x, y, label, style, max(text_width(label, 14) + 8, 23), 23, "box", 14)


def border(frame: Frame) -> Idea | None:
    """The merge in which most pairs meet: the first that is long enough, and any of several."""
    width, mate, sign = 2**frame.iteration, frame["mate"], frame["sign"]
    met = np.array(changed(frame, "mate"), int)
    brackets = np.bincount(met // width, minlength=1)
    if brackets.max() < (2 if frame.iteration == 2 else 4):
        return None
    lemma = (
        "Leave out what each half has matched already. Then the left half ends in openers and the "
        "right half starts with closers. They pair off from the border outwards: first with "
        "first, second with second."
    )
    start = int(brackets.argmax()) * width
    is_left_over = (frame.before("mate") == NONE) & (sign != BLANK)
    shown = (start + np.flatnonzero(is_left_over[start : start + width])).tolist()
    if len(shown) > 10:
        return Idea(lemma)
    middle, things = start + width // 2, list[Thing]()
    for k, j in enumerate(shown):
        x, style = 40 * k + 60 * (j >= middle), VERTEX if mate[j] == NONE else STRESSED
        things += [
            _box(f"b{j}", x, 60, "(" if sign[j] == OPEN else ")", style),
            caption(f"at{j}", x, 84, str(j)),
        ]
        if j < mate[j]:
            rise = 6 + 14 * (shown.index(mate[j]) - k + 1) // 2
            things.append(Edge(f"b{j}", f"b{mate[j]}", STRESSED, bend=-rise - 8))
    x = 40 * sum(j < middle for j in shown) + 10
    things += [
        caption("border", x, 60, "border", font=12),
        Node("top", x, 10, "", Style(width=0), 1, 1),
    ]
    title = "What two halves had left over"
    return Idea(lemma, (Panel(title, "", tuple(things)),))


def _vertex(G: DrawnGraph, node: int, id: str, x: float, y: float, style: Style = VERTEX) -> Node:
    return G.vertex(int(cells.refs(G, NODE, node)[0][1:]), (x, y), style, 23, id)


def turning(G: DrawnGraph, frame: Frame) -> Idea:
    """The arcs into one vertex, each with its successor."""
    lemma = (
        "Come into a vertex along one edge, and leave along the next edge of its list; after the "
        "last, take the first. This rule needs only that one vertex, yet it makes a single walk "
        "around the whole tree."
    )
    tails, successor = frame["tails"], frame["successor"]
    degrees = np.bincount(tails)[:-1]  # the tour is cut at the root
    v = int(np.where(degrees <= 3, degrees, 0).argmax())
    if degrees[v] > 3:
        return Idea(lemma)
    leaving, drawings = np.flatnonzero(tails == v).tolist(), []
    places = dict(zip(leaving, ((70, 0), (0, 100), (140, 100)), strict=False))
    for k, a in enumerate(leaving):
        things: list[Thing] = [_vertex(G, v, "v", 70, 58)]
        for b, at in places.items():
            things.append(_vertex(G, tails[b ^ 1], f"w{b}", *at))
            things += [Edge("v", f"w{b}", EDGE)] * (b not in (a, successor[a ^ 1]))
        style, bend = Style(series(k), width=3), 10 * (len(leaving) == 1)
        things.append(Edge(f"w{a}", "v", style, True, bend=bend))
        things.append(Edge("v", f"w{successor[a ^ 1]}", style, True, bend=bend))
        came, goes = (cells.label(G, NODE, tails[b ^ 1]) for b in (a, successor[a ^ 1]))
        drawings.append(Panel(f"In from {came}, out to {goes}", "", tuple(things)))
    return Idea(lemma, tuple(drawings))


def stretch(G: DrawnGraph, frame: Frame) -> Idea:
    """The tour unrolled, with the largest subtree in it."""
    lemma = (
        "Unroll the tour, and every subtree is one unbroken stretch of it. So a question about a "
        "subtree becomes a question about a stretch of a list, however deep the tree is."
    )
    tails, to_go, v = frame["tails"], frame["to_go"], int(frame["size"].argmax())
    if len(tails) >= MOST_IN_A_ROW:
        return Idea(lemma)
    tour = np.argsort(-to_go).tolist()
    first = next(k for k, a in enumerate(tour) if tails[a ^ 1] == v)
    inside, depth = range(first, first + 2 * int(frame["size"][v])), 0
    things: list[Thing] = [_vertex(G, tails[tour[0]], "t0", 0, 0)]
    for k, a in enumerate(tour):
        depth += 1 if to_go[a] > to_go[a ^ 1] else -1
        style = STRESSED if k in inside[:-1] else VERTEX
        things.append(_vertex(G, tails[a ^ 1], f"t{k + 1}", 30 * (k + 1), 36 * depth, style))
        things.append(Edge(f"t{k}", f"t{k + 1}", STRESSED if k in inside else EDGE))
    title = f"The tour from left to right: {len(inside)} arcs for {cells.label(G, NODE, v)}"
    return Idea(lemma, (Panel(f"{title} and below", "", tuple(things)),))


def first_rake(frame: Frame) -> Idea | None:
    """In the first step that rakes anything, when no edge has a function yet."""
    chosen, side = frame["leaves"][1::2], int(frame.path[-1] == "right")
    if frame["side"][chosen].min() != side:
        return None
    leaf = chosen[frame["side"][chosen] == side][0]
    parent = frame["parent"][leaf]
    value, alpha = int(frame["value"][leaf]), int(frame["α"][parent])
    top = caption("top", 60, 0, "above")
    before: tuple[Thing, ...] = (
        top,
        _box("parent", 60, 50, operation_of(alpha), STRESSED)._replace(shape="round"),
        _box("leaf", 120 * side, 100, str(value), STRESSED),
        _box("x", 120 * (1 - side), 100, "x"),
        *(Edge(end, "parent", EDGE) for end in ("top", "leaf", "x")),
    )
    carries = Edge("top", "x", Style("blue", width=3), label=function_of(alpha, value))
    return Idea(
        "A rake changes nothing above it. Whatever the sibling's value x turns out to be, the new "
        "edge hands up just what the parent would have.",
        (
            Panel("Before: x is the sibling's value", "", before),
            Panel("After: the edge does the sum", "", (top, _box("x", 60, 100, "x"), carries)),
        ),
    )


def halving(frame: Frame) -> Idea:
    """The leaves at the start of each iteration."""
    lemma = (
        "Leaves are chosen by their order from left to right, and not by their depth. A rake makes "
        "no new leaf, so each iteration halves the leaves, even in a tree that is one long path."
    )
    values, things = frame["value"][frame["leaves"]].tolist(), list[Thing]()
    if len(values) > 12:
        return Idea(lemma)
    pitch = max(40, *(text_width(str(value), 14) + 12 for value in values))
    for k in range((len(values) - 1).bit_length()):
        things += (
            _box(f"l{k}.{j}", pitch * j, 36 * k, str(values[j]), STRESSED if j >> k & 1 else VERTEX)
            for j in range(0, len(values), 2**k)
        )
    title = "A row for each iteration: shaded leaves are raked"
    return Idea(lemma, (Panel(title, "", tuple(things)),))
