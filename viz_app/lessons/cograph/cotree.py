"""The chapters on rebuilding the cotree and on checking it."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle
from ...pictures.insets.pointers import pointer
from ...pictures.matrices import matrix_view
from ...pictures.tree_view import Forest
from ...scene.model import Choice, Entry, Hint, Node, Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .fragments import (
    NODES,
    Fragment,
    absent_after,
    fragments_of,
    in_brief,
    joins_parent,
    live_graph,
)

RETURNED = Style("orange", 0.3, 2.6, meaning="just put back")
LEAF = Style("ink", 1, 2, meaning="the leaf that we follow")
PATH = Style("alert", width=4, meaning="its path to the root")
TAKES = Style("muted", width=1.4, dashed=True, meaning="takes its label from there")
GETS = tuple(
    node.style._replace(fill=0.15 + 0.35 * k, meaning=f"leaf that gets the label {k}")
    for k, node in enumerate(NODES)
)


def cotree(
    G: DrawnGraph,
    frame: Frame,
    absent: frozenset[int] = frozenset(),
    leaf_styles: Mapping[int, Style] = {},
    branches: Mapping[int, Style] = {},
    title: str = "The tree to be checked",
    parents: Values | None = None,
) -> tuple[Panel, Forest]:
    """The tree in memory, or that of earlier `parents`."""
    pointers = (frame["parent"] if parents is None else parents).tolist()
    parent = {node: above for node, above in enumerate(pointers) if above != NONE}
    labels = dict(enumerate(frame["label"].tolist()))
    leaves = [v for v in range(G.n) if v not in absent]
    forest, note = Forest(G, parent, leaves), "Two leaves are adjacent if they meet at a 1."
    inner = {node: NODES[labels[node]] for node in forest.depth if node >= G.n}
    for node in inner:  # a node is new with the vertex that brings it
        if leaf_styles.get(node - G.n) == RETURNED:
            inner[node] = inner[node]._replace(style=RETURNED)
    things, size = forest.draw(inner, leaf_styles, branches)
    return Panel(title, note, tuple(things), size), forest


def marked_path(frame: Frame, leaf: int) -> dict[int, Style]:
    marked, parent = frame["on_path"][leaf], frame["parent"]
    return {x: PATH for x in np.flatnonzero(marked).tolist() if marked[parent[x]]}


class RebuildChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, k = self.G, frame.iteration
        absent = absent_after(frame, k - frame.ends_step)
        styles = dict.fromkeys(absent_after(frame, k) - absent, RETURNED)
        fragments = fragments_of(G, frame, k) if frame.ends_step else ()
        main = live_graph(G, f"G, undoing stage {k}", absent, fragments, styles, frame["stands_in"])
        tree = cotree(G, frame, absent, styles, title="The cotree so far")[0]
        origins = {f"v{v}": Hint(origin=f"v{frame['stands_in'][v]}") for v in styles}
        things = (
            t._replace(hint=origins.get(t.id)) if isinstance(t, Node) else t for t in tree.things
        )
        return View(main, replace(tree, things=tuple(things)))

    def story(self, frame: Frame) -> Story:
        G, k = self.G, frame.iteration
        fragments = sorted(fragments_of(G, frame, k), key=lambda f: not f.is_line)

        def how(f: Fragment) -> str:
            u = G.labels[f.vertices[0]]
            if f.is_line:
                return f"{f.name(G)} grows up from the parent of leaf {u}"
            if joins_parent(frame, f):
                return f"{f.name(G)} hangs from the {f.label}-node above leaf {u}"
            return f"{f.name(G)} gets a new {f.label}-node"

        told = in_brief([how(f) for f in fragments], 160)
        return Story(f"Undoing stage {k}, on the right: {told}.", ("parent", "label"))


class CheckChapter:
    """All rows are computed at once. This follows the row of one leaf."""

    def __init__(self, G: DrawnGraph, leaf: int) -> None:
        self.G, self.leaf = G, leaf

    def view(self, frame: Frame) -> View:
        G, i, step = self.G, self.leaf, frame.path[1]
        picks = {v: ("leaf", name) for v, name in enumerate(G.graph.names)}
        choice = Choice(
            "Leaf", tuple(Entry(G.labels[v], pick, v == i) for v, pick in picks.items())
        )
        marked, source = frame["on_path"][i], frame["source"][i]
        arrived = [j for j in range(G.n) if step != "mark" and j != i and marked[source[j]]]
        styles = {i: LEAF, **{j: GETS[frame["label"][source[j]]] for j in arrived}}
        drawing = Drawing(G, EDGE if step == "mark" else FAINT, vertices=styles, picks=picks)
        for j in np.flatnonzero(G.graph.adjacent[i]).tolist() if step != "mark" else ():
            drawing.arcs[G.arc[min(i, j), max(i, j)]] = EdgeStyle(
                Style("blue", width=3), arrow=False
            )
        drawing.badges = {j: f"gets {frame['label'][source[j]]}" for j in arrived}
        main = drawing.panel(note="All leaves do this at once. Click one to follow it.")
        if step in ("matrix", "compare"):
            note, style = (
                f"Row {G.labels[i]} holds the labels that the leaves got from its path.",
                Style("blue", meaning="adjacent by the tree"),
            )
            return View(
                main,
                matrix_view(G, "The matrix that the tree gives", note, frame["rebuilt"], style),
                choice,
            )

        parent = frame["parent"]
        tree, forest = cotree(G, frame, leaf_styles=styles, branches=marked_path(frame, i))
        if step == "top-down" and G.n <= 8 and not frame.ends_step:
            far = (x for x in forest.depth if source[x] not in (x, parent[x]))
            jumps = (pointer(forest.id(x), forest.id(source[x]), TAKES, 18) for x in far)
            tree = replace(tree, things=(*tree.things, *jumps))
        return View(main, tree, choice, shows_primitive=True)

    def story(self, frame: Frame) -> Story:
        G, i, name = self.G, self.leaf, self.G.labels[self.leaf]
        if frame.path[1] == "mark":
            length = int(frame["on_path"][i].sum()) - 1
            return Story(
                "Every leaf marks its path to the root, on its own copy of the tree. We follow "
                f"leaf {name}, whose path has {counted(length, 'inner node')}.",
                ("on_path",),
            )
        if frame.path[1] == "top-down":
            ones = np.flatnonzero(frame["label"][frame["source"][i, : G.n]] == 1)
            return Story(
                "Every other leaf gets the label of the node where it meets the path of leaf "
                f"{name}. "
                + (
                    f"The label 1 reaches the {'leaf' if len(ones) == 1 else 'leaves'} "
                    f"{G.vertices(ones)}."
                    if len(ones)
                    else "The label 1 reaches no leaf."
                ),
                ("source",),
            )
        return Story(
            f"These labels become row {name} of an adjacency matrix. All rows together give a "
            f"graph with {counted(int(frame['rebuilt'].sum()) // 2, 'edge')}.",
            ("rebuilt", "adjacent"),
        )
