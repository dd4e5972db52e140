"""The tree of G as the steps draw it, from the modular decomposition to the reduced tree."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, SERIES
from algorithms.path_cover.tree import EMPTY, N, P, S
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, Drawing
from ...pictures.tree_view import Forest, Inner
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...scene.shapes import message
from ...teaching.lesson import Frame
from ...words import shortened
from .names import function_name, node_name, node_word

NODE_STYLES = {
    P: Style("green", 0.2, 2, meaning="union: no edge between its children"),
    S: Style("blue", 0.2, 2, meaning="join: all edges between its children"),
    N: Style("purple", 0.2, 2, meaning="prime node, such as a spider"),
    EMPTY: Style("faint", width=1, dashed=True),
}
LEGS = Style("purple", 0.06, 1.2)
BLOCK = Style("muted", 0.14, 1.5, meaning="block")
LEFTIST = "The leftist tree"


def forest_of(G: DrawnGraph, children: Mapping[int, Sequence[int]]) -> Forest:
    """Lay out a tree that is given by the list of each node's children."""
    parent = {c: t for t, listed in children.items() for c in listed}
    leaves, pending = [], [next((t for t in children if t not in parent), 0)]
    while pending:
        t = pending.pop()
        pending += reversed(children.get(t, ()))
        leaves += [t] * (t not in children)
    return Forest(G, parent, leaves)


def inner_node(G: DrawnGraph, kind: Values, t: int, value: str = "") -> Inner:
    """Label and style the node t, with a value if one is given."""
    word = node_word(G, kind, t)
    label = f"{word}: {value}" if value and kind[t] != EMPTY else word
    label = f"{value} in legs" if word == "legs" and value.isdigit() else label
    return Inner(label, NODE_STYLES.get(int(kind[t]), LEGS), node_name(G, kind, t))


def decomposition_view(G: DrawnGraph, frame: Frame) -> Panel:
    """Draw the modular decomposition, with this lesson's words for its nodes."""
    if G.n == 1:
        return message("The tree of G", "A single leaf.")
    return _decomposition(G, frame["kind"], frame["father"])


@cached_until_changed
def _decomposition(G: DrawnGraph, kind: Values, father: Values) -> Panel:
    n, nodes = G.n, {PRIME: Inner("prime", NODE_STYLES[N]), SERIES: Inner("join", NODE_STYLES[S])}
    inner = {
        n + m: nodes.get(k, Inner("union", NODE_STYLES[P]))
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
    things, size = forest_of(G, lists).draw(
        {t: inner_node(G, kind, t) for t in range(G.n, len(kind))}
    )
    return Panel("The tree of G", "", tuple(things), size)


def as_main(panel: Panel) -> Panel:
    """Rename a tree's nodes for the main picture, so that G's vertices do not glide into it."""

    def apart(thing: Thing) -> Thing:
        if isinstance(thing, Edge):
            return thing._replace(source=f"old{thing.source}", target=f"old{thing.target}")
        return thing._replace(id=f"old{thing.id}") if isinstance(thing, Node) else thing

    return replace(panel, things=tuple(map(apart, panel.things)))


def root_of(frame: Frame) -> int:
    return int(np.setdiff1d(np.arange(len(frame["type"])), frame["child"])[0])


def leaves_under(G: DrawnGraph, child: Values, t: int) -> list[int]:
    """List the vertices under a node of the binary tree, from left to right."""
    found, pending = [], [int(t)]
    while pending:
        t = pending.pop()
        found += [t] * (t < G.n)
        pending += [c for c in child[t, ::-1].tolist() if c != NONE]
    return found


def blocks_of(frame: Frame) -> dict[int, int]:
    """Map each join and prime node of the reduced tree to its right child, which is its block."""
    owners = np.flatnonzero(frame["active"] & np.isin(frame["type"], (S, N)))
    return dict(zip(owners.tolist(), frame["child"][owners, 1].tolist(), strict=True))


def vertices_under(G: DrawnGraph, frame: Frame, t: int) -> list[int]:
    """List the vertices under a node from left to right, by their ranks in the reduced tree."""
    start = int(frame["rank"][t])
    under: list[int] = np.argsort(frame["rank"][: G.n])[start : start + frame["L"][t]].tolist()
    return under


def reduced_view(G: DrawnGraph, frame: Frame, as_rules: bool = False) -> Panel:
    forest, inner = reduced_tree(G, frame, as_rules)
    things, size = forest.draw(inner)
    note = "x is the left child's λ. A vertex has λ = 1, a missing head 0." * as_rules
    return Panel("The rules for λ" if as_rules else "The tree, with blocks", note, (*things,), size)


def rule_of(frame: Frame, t: int) -> str:
    """Write the rule of an inner node as a formula in x, the λ of its left child."""
    if frame["type"][t] == P:
        return "add"
    return function_name(int(frame["α"][t]), int(frame["λ"][frame["child"][t, 1]]))


def reduced_tree(G: DrawnGraph, frame: Frame, as_rules: bool) -> tuple[Forest, dict[int, Inner]]:
    """Lay out the reduced tree. Its nodes show their rules, or else their λ once they have it."""
    kind, paths = frame["type"], frame.get("λ")
    active = [t for t in np.flatnonzero(frame["active"]).tolist() if t >= G.n]
    lists = {t: frame["child"][t].tolist() for t in active if kind[t] != EMPTY}
    inner = {}
    for t in active:
        value = f"λ = {paths[t]}" if paths is not None and paths[t] else ""
        node = inner_node(G, kind, t, rule_of(frame, t) if as_rules and t in lists else value)
        inner[t] = node._replace(vertices=vertices_under(G, frame, t))
    for t in blocks_of(frame).values():
        vertices = vertices_under(G, frame, t)
        inner[t] = Inner(shortened(G.walk(vertices, ","), 9), BLOCK, "block", vertices=vertices)
    return forest_of(G, lists), inner


def blocks_on_graph(G: DrawnGraph, frame: Frame, drawing: Drawing | None = None) -> Panel:
    """Draw G with an outline around each block."""
    drawing = drawing or Drawing(G, EDGE)
    for block in blocks_of(frame).values():
        drawing.extra += outline(G, vertices_under(G, frame, block), BLOCK.color, BLOCK.meaning)
    return drawing.panel()
