"""The chapter on steps 1 and 2: shaping the tree, and counting the paths."""

import numpy as np

from algorithms.path_cover.tree import N, P, S

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene.model import Panel
from ...teaching.lesson import Frame, Story, View
from ...words import agree, counted, listing
from .names import KINDS, block_name, node_word
from .raking import rake_story, rake_view
from .trees import (
    BLOCK,
    LEFTIST,
    binary_view,
    blocks_of,
    class_view,
    leaves_under,
    ordered_view,
    reduced_view,
    root_of,
    rule_of,
    vertices_under,
)

_CLASSES = (
    "The tree has only unions and joins, so G is a cograph.",
    "The tree has a spider, so G is no cograph. All its prime nodes are spiders with no doubled "
    "vertex, so G is P4-sparse.",
    "A prime node has a doubled vertex, or is no spider. So G is P4-tidy, but not P4-sparse.",
)


class CountingChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, step, done = self.G, frame.path[-1], frame.ends_step
        if step == "binarise" and not done:
            return View(plain_graph(G), ordered_view(G, frame))
        if step in ("binarise", "count", "leftist") or (step == "reduce" and not done):
            is_leftist = step in ("leftist", "reduce")
            L = frame["L"] if is_leftist or (step == "count" and done) else None
            title = LEFTIST if is_leftist else "The binary tree"
            tree = binary_view(G, title, frame["type"], frame["child"], L, frame.before("child"))
            return View(plain_graph(G), tree)
        if step == "rake":
            return rake_view(G, frame)
        if step == "class" and done:
            return View(blocks_on_graph(G, frame), class_view(G, frame))
        as_rules = step == "formula" and done
        return View(blocks_on_graph(G, frame), reduced_view(G, frame, as_rules))

    def story(self, frame: Frame) -> Story:
        match frame.path[-1]:
            case "binarise" | "count" | "leftist":
                return self._shaping(frame)
            case "reduce":
                return Story(self._blocks(frame), ("active", "rank"))
            case "class":
                return Story(_CLASSES[frame["graph_class"]], ("least_class",))
            case "formula":
                return Story(self._rules(frame), ("α",))
            case "rake":
                return Story(rake_story(self.G, frame), ("heir",))
        least = int(frame["λ"][root_of(frame)])
        return Story(
            "The rakes are undone, last first, and each node that comes back gets its λ. The root "
            f"has λ = {least}: G needs {counted(least, 'path')}."
        )

    def _set(self, frame: Frame, t: int) -> str:
        return self.G.set_name(leaves_under(self.G, frame["child"], t))

    def _shaping(self, frame: Frame) -> Story:
        kind, child = frame["type"], frame["child"]
        if frame.path[-1] == "binarise":
            new = len(kind) - len(frame["node_kind"])
            return Story(
                "Each node with more than two children becomes a comb of nodes with two. That "
                f"takes {counted(new, 'new node')}. From here on, no two processors share a cell."
                if new
                else "No node has more than two children, so the tree stays as it is.",
                ("child",),
            )
        if frame.path[-1] == "count":
            return Story(
                "Every node counts the vertices under it, by an Euler tour. The root has all of "
                f"G: {counted(self.G.n, 'vertex')}.",
                ("L",),
            )
        swapped = np.flatnonzero((child != frame.before("child")).any(axis=1)).tolist()
        if not swapped:
            return Story("No union or join has more vertices on its right: the tree is leftist.")
        t = max(swapped, key=lambda t: kind[t] == S)
        left, right = (self._set(frame, c) for c in child[t].tolist())
        return Story(
            f"{counted(len(swapped), 'node')} {agree(len(swapped), 'swaps its', 'swap their')} "
            f"children, which makes the tree leftist. A {node_word(self.G, kind, t)} now has "
            f"{left} on its left, and {right} on its right.",
            ("child", "L"),
        )

    def _blocks(self, frame: Frame) -> str:
        G, blocks = self.G, blocks_of(frame)
        if not blocks:
            return "There is no join or prime node, so nothing is flattened into a block."
        told = (
            f"{block_name(G, vertices_under(G, frame, c))} at a "
            + node_word(G, frame["type"], t)
            + " node" * (node_word(G, frame["type"], t) == "prime")
            for t, c in blocks.items()
        )
        return (
            "The right side of each join or prime node is flattened into a block: "
            f"{listing(told, 2, len(blocks))}."
        )

    def _owner(self, frame: Frame, t: int, block: int) -> str:
        word, size = node_word(self.G, frame["type"], t), int(frame["L"][block])
        if word == "spider":
            return f"A {KINDS[frame['type'][block]]} spider with {size // 2} legs"
        return f"A {'join' if word == 'join' else 'prime node'} with a block of {size}"

    def _rules(self, frame: Frame) -> str:
        kind, blocks = frame["type"], blocks_of(frame)
        told = ["A union adds."] * bool((kind[frame["active"] == 1] == P).any())
        for shape in (S, N):
            told += [
                f"{self._owner(frame, t, c)} turns x paths into {rule_of(frame, t)}."
                for t, c in blocks.items()
                if kind[t] == shape
            ][:1]
        return " ".join(["Each node gets a rule for λ.", *(told or ["A single vertex has λ = 1."])])


def blocks_on_graph(G: DrawnGraph, frame: Frame, drawing: Drawing | None = None) -> Panel:
    drawing = drawing or Drawing(G, EDGE)
    for block in blocks_of(frame).values():
        drawing.extra += outline(G, vertices_under(G, frame, block), BLOCK.color, BLOCK.meaning)
    return drawing.panel()
