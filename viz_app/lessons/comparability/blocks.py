"""The chapter on the biconnected components of the chosen edges."""

from collections import defaultdict

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import Drawing, EdgeStyle
from ...scene.model import Panel, Style
from ...scene.theme import series
from ...teaching.lesson import Frame, Story, View
from ...words import counted, subscript, there_are
from .forcing import coloured_graph
from .spans import fitting, multiplex_color

OUTSIDE = Style("muted", width=1.6, dashed=True, meaning="chosen edge outside the forest")
IN_FOREST = Style("ink", width=3, meaning="edge of the spanning forest")
JOINED = Style("orange", width=4.4, meaning="joined: they share a cycle")


class BlocksChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, E, step = self.G, frame["E"], _step(frame)
        done = ["forest", "number", "reach", "join", "blocks"].index(step) + _ends(frame)
        main = coloured_graph(G, frame["colour"])
        if done == 5:
            return View(main, blocks_view(G, E, frame["block"]))
        numbers = (frame["preorder"], frame["low"], frame["high"])
        side = _forest(
            G,
            E,
            frame["hooked_by"],
            frame["parent"] if done >= 2 else None,
            _badges(G, done, *numbers),
            frame["joins"] if done == 4 else None,
            {"forest": frame.get("tree"), "blocks": frame["block_of"]}.get(step),
        )
        return View(main, side)

    def story(self, frame: Frame) -> Story:
        G, E, parent, number = self.G, frame["E"], frame["parent"], frame["preorder"]
        match _step(frame):
            case "forest":
                tree = [G.walk(E[e], "–") for e in frame["hooked_by"] if e != NONE]
                return Story(
                    "To tell the simplices apart, the chosen edges are split into blocks. That "
                    f"starts with a spanning forest of them: {fitting(tree, 60)}.",
                    ("hooked_by", "tree"),
                )
            case "number":
                return Story(
                    "Each tree of the forest gets a root. An Euler tour around it numbers the "
                    "vertices as it first meets them: "
                    f"{G.walk(np.argsort(number), ', ')}.",
                    ("preorder", "parent", "subtree"),
                )
            case "reach":
                v = int((number - frame["low"]).argmax())
                example = (
                    f"That of {G.labels[v]} starts at #{number[v]}, but reaches #{frame['low'][v]}."
                    if frame["low"][v] < number[v]
                    else "Here no subtree reaches out of itself."
                )
                return Story(
                    "Each subtree finds the least and greatest number that it holds, or reaches by "
                    f"an edge outside the forest. {example}",
                    ("low", "high", "preorder"),
                )
            case "join":
                joined = [(v, w) for v, w in frame["joins"].tolist() if v != w]
                if not joined:
                    return Story(
                        "No two forest edges lie on a common cycle, so none are joined.", ("joins",)
                    )
                v, w = joined[0]
                first, second = (G.walk((parent[u], u), "–") for u in (v, w))
                return Story(
                    f"{_cause(G, frame, v, w)}. So the forest edges {first} and {second} are "
                    f"joined; in all {there_are(len(joined), 'such join')}.",
                    ("joins",),
                )
        blocks = sorted(_vertices_of_blocks(E, frame["block"]).values(), key=len, reverse=True)
        return Story(
            f"The chosen edges fall into {counted(len(blocks), 'block')}, on the vertices "
            f"{fitting(map(G.set_name, blocks), 80)}. "
            + ("Each is a simplex." if len(blocks[0]) > 2 else "There is no cycle among them."),
            ("block",),
        )


def _cause(G: DrawnGraph, frame: Frame, v: int, w: int) -> str:
    """Of the join between the forest edges above v and w."""
    if frame["parent"][w] != v:
        return f"The edge {G.walk((v, w), '–')} links two separate subtrees"
    first, low = frame["preorder"][v], frame["low"][w]
    return (
        f"The subtree of {G.labels[w]} reaches #{low if low < first else frame['high'][w]}, "
        f"outside the numbers {first}–{first + frame['subtree'][v] - 1} under its parent "
        f"{G.labels[v]}"
    )


def _step(frame: Frame) -> str:
    path = frame.snapshot.path
    return path[path.index("biconnected") + 1]


def _ends(frame: Frame) -> bool:
    """Whether the inner step is over, as far as an outline with one line for them all can tell."""
    return frame.ends_step or _step(frame) == "join"


def _vertices_of_blocks(E: Values, block: Values) -> dict[int, set[int]]:
    found = defaultdict(set)
    for ends, b in zip(E.tolist(), block.tolist(), strict=True):
        found[b].update(ends)
    return found


@cached_until_changed
def _badges(
    G: DrawnGraph, done: int, preorder: Values, low: Values, high: Values
) -> dict[int, str]:
    if done == 2:
        return {v: f"#{k}" for v, k in enumerate(preorder.tolist())}
    return {v: f"#{preorder[v]}: {low[v]}–{high[v]}" for v in range(G.n if done > 2 else 0)}


@cached_until_changed
def _forest(
    G: DrawnGraph,
    E: Values,
    hooked_by: Values,
    parent: Values | None,
    badges: dict[int, str],
    joins: Values | None,
    label: Values | None,
) -> Panel:
    drawing = Drawing(G, None, badges=badges)
    drawing.arcs = {G.arc[x, y]: EdgeStyle(OUTSIDE, arrow=False) for x, y in E.tolist()}
    for x, y in E[hooked_by[hooked_by != NONE]].tolist():
        ends = (y, x) if parent is not None and parent[x] == y else (x, y)
        drawing.mark_arc(G.arc[ends], EdgeStyle(IN_FOREST, arrow=parent is not None))
    if label is not None:
        values, counts = np.unique(label, return_counts=True)
        for k, shared in enumerate(values[counts > 1]):
            style = Style(series(k), 0.25, 2, meaning="a colour for each group of vertices")
            drawing.vertices.update(dict.fromkeys(np.flatnonzero(label == shared).tolist(), style))
    if joins is not None and parent is not None:
        for v in np.unique(joins[joins[:, 0] != joins[:, 1]]).tolist():
            drawing.mark_arc(G.arc[parent[v], v], EdgeStyle(JOINED))
    note = (
        "#own number: least–greatest number reached."
        if ":" in badges.get(0, "")
        else "Arrows lead from parent to child."
    )
    return drawing.panel("A forest of the chosen edges", note * (parent is not None))


@cached_until_changed
def blocks_view(G: DrawnGraph, E: Values, block: Values) -> Panel:
    drawing, order = Drawing(G, None), sorted(set(block.tolist()))
    for (x, y), b in zip(E.tolist(), block.tolist(), strict=True):
        k = order.index(b)
        style = Style(multiplex_color(k), width=3.2, meaning="a colour for each block")
        drawing.arcs[G.arc[x, y]] = EdgeStyle(
            style, False, f"B{subscript(k + 1)}" * (len(order) > 1)
        )
    return drawing.panel("The blocks of the chosen edges", "No single vertex disconnects a block.")
