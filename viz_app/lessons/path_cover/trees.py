"""The tree on its way from T(G) to the reduced leftist tree."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, SERIES
from algorithms.path_cover.tree import EMPTY, N, P, S
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.tree_view import Forest, Inner
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import message
from ...teaching.lesson import Frame
from ...words import shortened
from .names import function_name, node_name, node_word

MARKS = {
    P: Style("green", 0.2, 2, meaning="union: no edge between its children"),
    S: Style("blue", 0.2, 2, meaning="join: all edges between its children"),
    N: Style("purple", 0.2, 2, meaning="prime node, such as a spider"),
    EMPTY: Style("faint", width=1, dashed=True),
}
LEGS = Style("purple", 0.06, 1.2)
BLOCK = Style("muted", 0.14, 1.5, meaning="block")
LEFTIST = "The leftist tree"
CLASSES = ("cograph", "P4-sparse", "P4-tidy")
SWAPPED = Style("orange", width=3.2, meaning="children just swapped")
NEW = Style("orange", 0.2, 2.4, meaning="new node of a comb")


def forest_of(G: DrawnGraph, children: Mapping[int, Sequence[int]]) -> Forest:
    parent = {c: t for t, listed in children.items() for c in listed}
    leaves, pending = [], [next((t for t in children if t not in parent), 0)]
    while pending:
        t = pending.pop()
        pending += reversed(children.get(t, ()))
        leaves += [t] * (t not in children)
    return Forest(G, parent, leaves)


def _look(G: DrawnGraph, kind: Values, t: int, value: str = "") -> Inner:
    word = node_word(G, kind, t)
    label = f"{word}: {value}" if value and kind[t] != EMPTY else word
    label = f"{value} in legs" if word == "legs" and value.isdigit() else label
    return Inner(label, MARKS.get(int(kind[t]), LEGS), node_name(G, kind, t))


def first_view(G: DrawnGraph, frame: Frame) -> Panel:
    """The modular decomposition, in this lesson's words."""
    if G.n == 1:
        return message("The tree of G", "A single leaf.")
    return _first(G, frame["kind"], frame["father"])


@cached_until_changed
def _first(G: DrawnGraph, kind: Values, father: Values) -> Panel:
    n, looks = G.n, {PRIME: Inner("prime", MARKS[N]), SERIES: Inner("join", MARKS[S])}
    inner = {
        n + m: looks.get(k, Inner("union", MARKS[P]))
        for m, k in enumerate(kind.tolist())
        if k != MERGED
    }
    parent = {t: above for t, above in enumerate(father.tolist()) if above != NONE}
    things, size = Forest(G, parent, range(n)).draw(inner)
    return Panel("The tree of G", "Each node stands for the vertices under it.", (*things,), size)


def ordered_view(G: DrawnGraph, frame: Frame) -> Panel:
    return _ordered(G, frame["node_kind"], frame["first_child"], frame["children"])


@cached_until_changed
def _ordered(G: DrawnGraph, kind: Values, first: Values, child: Values) -> Panel:
    lists = {
        t: child[first[t] : first[t + 1]].tolist()
        for t in range(len(kind))
        if first[t] < first[t + 1]
    }
    things, size = forest_of(G, lists).draw({t: _look(G, kind, t) for t in range(G.n, len(kind))})
    return Panel("The tree of G", "", tuple(things), size)


@cached_until_changed
def binary_view(
    G: DrawnGraph, title: str, kind: Values, child: Values, L: Values | None, before: Values
) -> Panel:
    """Without L, the nodes that are new are marked."""
    lists = {t: pair for t, pair in enumerate(child.tolist()) if pair[0] != NONE}
    inner = {t: _look(G, kind, t, "" if L is None else str(L[t])) for t in range(G.n, len(kind))}
    if L is None:
        new = (left for t, (left, _) in lists.items() if kind[left] == kind[t] != N)
        inner.update({t: inner[t]._replace(style=NEW) for t in new})
    swapped = (child != before).any(axis=1) & (before[:, 0] != NONE)
    branches = dict.fromkeys(child[swapped].ravel().tolist(), SWAPPED)
    things, size = forest_of(G, lists).draw(inner, branches=branches)
    note = "At each node: the number of vertices under it." * (L is not None)
    return Panel(title, note, tuple(things), size)


def as_main(panel: Panel) -> Panel:
    """In the main picture, the vertices' own ids are kept for their places in G."""

    def apart(thing: Thing) -> Thing:
        if isinstance(thing, Edge):
            return thing._replace(source=f"old{thing.source}", target=f"old{thing.target}")
        return thing._replace(id=f"old{thing.id}") if isinstance(thing, Node) else thing

    return replace(panel, things=tuple(map(apart, panel.things)))


def root_of(frame: Frame) -> int:
    return int(np.setdiff1d(np.arange(len(frame["type"])), frame["child"])[0])


def leaves_under(G: DrawnGraph, child: Values, t: int) -> list[int]:
    """The vertices under a node of the binary tree, from left to right."""
    found, pending = [], [int(t)]
    while pending:
        t = pending.pop()
        found += [t] * (t < G.n)
        pending += [c for c in child[t, ::-1].tolist() if c != NONE]
    return found


def blocks_of(frame: Frame) -> dict[int, int]:
    """For each active S-node and N-node, its right child."""
    owners = np.flatnonzero(frame["active"] & np.isin(frame["type"], (S, N)))
    return dict(zip(owners.tolist(), frame["child"][owners, 1].tolist(), strict=True))


def vertices_under(G: DrawnGraph, frame: Frame, t: int) -> list[int]:
    """From left to right."""
    start = int(frame["rank"][t])
    under: list[int] = np.argsort(frame["rank"][: G.n])[start : start + frame["L"][t]].tolist()
    return under


def reduced_view(G: DrawnGraph, frame: Frame, as_rules: bool = False) -> Panel:
    forest, inner = reduced_tree(G, frame, as_rules)
    things, size = forest.draw(inner)
    note = "x is the left child's λ. A vertex has λ = 1, a missing head 0." * as_rules
    return Panel("The rules for λ" if as_rules else "The tree, with blocks", note, (*things,), size)


def class_view(G: DrawnGraph, frame: Frame) -> Panel:
    """Each prime node with the class that it calls for, and the root with the widest of those."""
    (forest, inner), needs = reduced_tree(G, frame, False), frame["least_class"]
    root = next(iter(forest.depth))
    for t, look in inner.items():
        if t == root or (needs[t] and look.style != BLOCK):
            name = CLASSES[frame["graph_class"] if t == root else needs[t]]
            inner[t] = look._replace(label=name)
    things, size = forest.draw(inner)
    return Panel(
        "The tree, with blocks",
        "Prime nodes name their class, and the root gets the widest.",
        tuple(things),
        size,
    )


def rule_of(frame: Frame, t: int) -> str:
    """Of an inner node, for the λ of its left child."""
    if frame["type"][t] == P:
        return "add"
    return function_name(int(frame["α"][t]), int(frame["λ"][frame["child"][t, 1]]))


def reduced_tree(G: DrawnGraph, frame: Frame, as_rules: bool) -> tuple[Forest, dict[int, Inner]]:
    """Its nodes show their rules, or else their λ once they have it."""
    kind, paths = frame["type"], frame.get("λ")
    active = [t for t in np.flatnonzero(frame["active"]).tolist() if t >= G.n]
    lists = {t: frame["child"][t].tolist() for t in active if kind[t] != EMPTY}
    inner = {}
    for t in active:
        value = f"λ = {paths[t]}" if paths is not None and paths[t] else ""
        look = _look(G, kind, t, rule_of(frame, t) if as_rules and t in lists else value)
        inner[t] = look._replace(vertices=vertices_under(G, frame, t))
    for t in blocks_of(frame).values():
        vertices = vertices_under(G, frame, t)
        inner[t] = Inner(shortened(G.walk(vertices, ","), 9), BLOCK, "block", vertices=vertices)
    return forest_of(G, lists), inner
