"""The chapter on steps 3 to 5: writing the brackets, matching them, and the repair."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from algorithms.path_cover.blocks import BASE, PATHS, SHAPE
from algorithms.path_cover.brackets import SQUARE_OPEN
from algorithms.path_cover.tree import KINDS, S
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing
from ...scene.model import Edge, Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import agree, counted, listing, there_are
from .counting import blocks_on_graph
from .forest import forest_view, inorder
from .matching import matched_pairs, merge_story, rows_view, seams_view
from .names import item_name, node_word
from .strip import Bracket, strip_view
from .trees import as_main, blocks_of, reduced_view
from .writing import writing_story, writing_view

BRIDGE = Style("purple", 0.22, 2.4, meaning="bridge")
INSERT = Style("olive", 0.22, 2.4, meaning="insert")
ILLEGAL = Style("alert", 0.25, 3, meaning="misplaced insert")
EXCHANGED = Style("orange", 0.3, 3, meaning="just exchanged")
NO_EDGE = Style("alert", width=3, dashed=True, meaning="side by side in a path, but no edge")
ROOT = Style("orange", 0.3, 3, meaning="root: its [ stays open")
_WORDS = {BRIDGE: "bridge", INSERT: "insert", ILLEGAL: "misplaced"}


class BracketChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, step, styles = self.G, frame.path[-1], self.styles(frame)
        drawing = Drawing(G, EDGE, vertices={v: style for v, style in styles.items() if v < G.n})
        drawing.badges = {
            v: _WORDS[style]
            for v, style in drawing.vertices.items()
            if style in _WORDS and G.n <= 10
        }
        if frame.path[1] == "3":
            main = blocks_on_graph(G, frame, drawing)
            side = writing_view(G, frame, styles) if frame.ends_step else None
            if side and step == "blocks":
                main = as_main(reduced_view(G, frame))
            side = side or reduced_view(G, frame)
            return View(main, side, strip=self.strip(frame, styles) if frame.ends_step else None)
        strip = frame["strip"].tolist()
        if step == "link" and frame.ends_step:
            styles |= dict.fromkeys(_roots(frame), ROOT)
        side = forest_view(G, strip, matched_pairs(frame), styles)
        close_up = None
        if step in ("split", "start", "merge"):
            side = replace(side, note="Each vertex waits where the matching will hang it.")
            close_up = (seams_view if step == "merge" else rows_view)(G, frame)
        if step in ("find", "exchange"):
            gaps = [Edge(f"v{u}", f"v{v}", NO_EDGE, bend=29) for u, v in self._non_edges(frame)]
            drawing.extra += gaps
            side = replace(side, note=self._reading(strip) or side.note)
            if any(getattr(thing, "id", "") == "v0" for thing in side.things):
                side = replace(side, things=(*side.things, *gaps))
        return View(
            close_up or drawing.panel(),
            side,
            strip=self.strip(frame, styles) if frame.ends_step else None,
        )

    def styles(self, frame: Frame) -> dict[int, Style]:
        """The roles of the vertices, from the round in which the S-nodes write."""
        step = frame.path[-1]
        if step in ("blocks", "vertices", "N"):
            return {}
        block, vertex = frame["block"], frame["vertex_at"]
        styles = {
            int(vertex[r]): BRIDGE if r < block[BASE, r] + block[PATHS, r] - 1 else INSERT
            for r in np.flatnonzero(block[SHAPE] == S)
        }
        if step in ("find", "exchange"):
            styles.update(dict.fromkeys(vertex[frame["marks"][0, ::2]].tolist(), ILLEGAL))
        if step == "exchange" and frame.ends_step:
            styles.update(
                dict.fromkeys((x for pair in self._exchanges(frame) for x in pair), EXCHANGED)
            )
        return styles

    def strip(self, frame: Frame, styles: dict[int, Style]) -> Panel | None:
        G, kind, step = self.G, frame["type"], frame.path[-1]
        if step == "blocks":
            return None
        places = (
            frame["origin"]
            if "strip" in frame.snapshot.memory
            else np.flatnonzero(frame["cells"] != NONE)
        )
        cells = frame["strip"] if "strip" in frame.snapshot.memory else frame["cells"][places]
        owners = {int(frame["rank"][block]): t for t, block in blocks_of(frame).items()}
        brackets = []
        for cell, base in zip(
            cells.tolist(), frame["block"][BASE, places // 9].tolist(), strict=True
        ):
            t = owners.get(base)
            lone = f"v{frame['vertex_at'][base]}"
            brackets.append(
                Bracket(cell, "vertex", lone, step == "vertices")
                if t is None
                else Bracket(cell, node_word(G, kind, t), f"t{t}", step == KINDS[kind[t]])
            )
        pairs, segment = self.progress(frame) if frame.path[1] != "3" else ({}, 0)
        colors = {x: style.color for x, style in styles.items()}
        return strip_view(
            G,
            brackets,
            pairs,
            colors,
            segment,
            frame.path[1] != "3",
        )

    def progress(self, frame: Frame) -> tuple[dict[tuple[int, int], bool], int]:
        """The pairs so far, and the cells of a segment while the matching has any."""
        return matched_pairs(frame), 2**frame.iteration * (frame.path[-1] in ("start", "merge"))

    def story(self, frame: Frame) -> Story:
        step = frame.path[-1]
        if frame.path[1] == "3":
            return Story(
                writing_story(self.G, frame), ("vertex_at", "block") if step == "blocks" else ()
            )
        return Story(
            self._repairing(frame) if step in ("find", "exchange") else self._matching(frame)
        )

    def _matching(self, frame: Frame) -> str:
        G, strip = self.G, frame["strip"].tolist()
        match frame.path[-1]:
            case "split":
                square = sum(cell % 4 < 2 for cell in strip)
                return (
                    f"The {counted(square, 'square bracket')} and the {len(strip) - square} round "
                    "ones go to two separate rows. Each leaves a blank in the other row."
                )
            case "start":
                return (
                    "Both rows are cut into segments of one cell, "
                    f"{frame['mate'].shape[1]:,} with the padding. "
                    "Nothing is matched yet, so every bracket is spare."
                )
            case "merge":
                return merge_story(G, frame)
        roots = _roots(frame)
        return (
            "Each vertex reads its children off its brackets' mates. A [ that stays open "
            "is a root, so "
            f"{there_are(len(roots), 'path tree')}, under {G.vertices(roots)}."
        )

    def _repairing(self, frame: Frame) -> str:
        G, illegal = self.G, frame["vertex_at"][frame["marks"][0, ::2]]
        if len(illegal) == 0 and frame.path[-1] == "find":
            return "No insert turns out to stand beside a bridge of its own block."
        if len(illegal) == 0:
            return "No insert is misplaced, so there is nothing to exchange."
        if frame.path[-1] == "find":
            gaps = [G.walk(pair, "–") for pair in self._non_edges(frame)[:1]]
            return (
                f"The {agree(len(illegal), 'insert', 'inserts')} {G.vertices(illegal, 3)} "
                f"{agree(len(illegal), 'is', 'are')} misplaced, in a place beside a "
                "bridge of the same block."
            ) + "".join(f" The path would use {gap}, which is no edge of G." for gap in gaps)
        swaps = listing(
            (f"{G.labels[t]} with {item_name(G, z)}" for t, z in self._exchanges(frame)), 3
        )
        return (
            "Each misplaced insert changes places with a dummy that is beside no bridge of its "
            f"block: {swaps}."
        )

    def _reading(self, strip: list[int]) -> str:
        """The trees in order, if that fits into a note."""
        trees = (" ".join(item_name(self.G, x) for x, _ in tree) for tree in inorder(strip))
        text = f"In order: {'; '.join(trees)}"
        return text * (len(text) <= 55)

    def _exchanges(self, frame: Frame) -> list[tuple[int, int]]:
        pairs = zip(frame["vertex_at"].tolist(), frame["partner"].tolist(), strict=True)
        return [(t, self.G.n + cell) for t, cell in pairs if cell != NONE]

    def _non_edges(self, frame: Frame) -> list[tuple[int, int]]:
        paths = ([x for x, _ in tree if x < self.G.n] for tree in inorder(frame["strip"].tolist()))
        return [pair for path in paths for pair in pairwise(path) if pair not in self.G.arc]


def _roots(frame: Frame) -> list[int]:
    strip = frame["strip"]
    is_root = (strip % 4 == SQUARE_OPEN) & (frame["mate"][0, : len(strip)] == NONE)
    return [cell // 12 for cell in strip[is_root].tolist()]
