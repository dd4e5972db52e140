"""The rest of step 4, and step 5: link the path trees, repair them, and read off the paths."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from algorithms.path_cover.brackets import SQUARE_OPEN
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import Drawing, EdgeStyle
from ...scene.model import Edge, Panel, Style, Verdict
from ...scene.question import Question
from ...scene.theme import series
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Ending, Frame, Idea, Lesson, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import FinalStep, asks
from ...words import agree, counted, listing, there_are
from ..primitives.bounds import WYLLIE
from . import bounds
from .brackets import ILLEGAL, RECONSTRUCTED
from .forest import forest_view, inorder, matched_pairs, paths_of
from .matching import ForestStep, MergeSegments, SplitRows, StartSegments
from .names import item_name
from .small_covers import MOST_SKETCHED, in_rows
from .strip import brackets_of, strip_view

ROOT = Style("orange", 0.3, 3, meaning="root: its [ stays open")
EXCHANGED = Style("orange", 0.3, 3, meaning="just exchanged")
NO_EDGE = Style("alert", width=3, dashed=True, meaning="side by side in a path, but no edge")


class LinkChildren(ForestStep):
    path = ("path-cover", "4", "link")
    title = "Read off children and roots"

    def _roots(self) -> list[int]:
        frame = self.frame
        strip = frame["strip"]
        is_root = (strip % 4 == SQUARE_OPEN) & (frame["mate"][0, : len(strip)] == NONE)
        return [cell // 12 for cell in strip[is_root].tolist()]

    def forest_styles(self) -> dict[int, Style]:
        return self.styles() | dict.fromkeys(self._roots() if self.frame.ends_step else (), ROOT)

    def narration(self) -> Story:
        G, roots = self.G, self._roots()
        return Story(
            "Each vertex reads its children off its brackets' mates. A [ that stays open is a "
            f"root, so {there_are(len(roots), 'path tree')}, under {G.vertices(roots)}."
        )

    def reason(self) -> Reason:
        return Reason(
            "Each node outside the blocks leaves exactly λ of its [ open, one for each path. At "
            "the root, that is the fewest paths that G allows.",
            "Each bracket looks up its mate at once; prefix sums line the roots up in O(log n) "
            "rounds.",
        )


class RepairStep(ForestStep):
    """A step that marks the misplaced inserts, and the neighbours in a path that have no edge."""

    remark = RECONSTRUCTED

    @property
    def misplaced(self) -> list[int]:
        return [int(v) for v in self.frame["vertex_at"][self.frame["marks"][0, ::2]]]

    @cached_property
    def non_edges(self) -> list[tuple[int, int]]:
        paths = paths_of(self.G, self.frame["strip"].tolist())
        return [pair for path in paths for pair in pairwise(path) if pair not in self.G.arc]

    def _gaps(self) -> list[Edge]:
        return [Edge(f"v{u}", f"v{v}", NO_EDGE, bend=29) for u, v in self.non_edges]

    def styles(self) -> dict[int, Style]:
        return super().styles() | dict.fromkeys(self.misplaced, ILLEGAL)

    def main(self) -> Panel:
        drawing = self.drawing()
        drawing.extra += self._gaps()
        return drawing.panel()

    def forest(self) -> Panel:
        """Add the gaps unless the trees are too large to draw, and their order if it is short."""
        panel, trees = super().forest(), inorder(self.frame["strip"].tolist())
        if any(getattr(thing, "id", "") == "v0" for thing in panel.things):
            panel = replace(panel, things=(*panel.things, *self._gaps()))
        orders = (" ".join(item_name(self.G, x) for x, _ in tree) for tree in trees)
        note = f"In order: {'; '.join(orders)}"
        return replace(panel, note=note) if len(note) <= 55 else panel


class FindMisplaced(RepairStep):
    path = ("path-cover", "4", "repair", "find")
    title = "Find inserts beside a bridge"

    def narration(self) -> Story:
        G, illegal = self.G, self.misplaced
        if not illegal:
            return Story("No insert turns out to stand beside a bridge of its own block.")
        text = (
            f"The {agree(len(illegal), 'insert', 'inserts')} {G.vertices(illegal, 3)} "
            f"{agree(len(illegal), 'is', 'are')} misplaced, in a place beside a "
            "bridge of the same block."
        )
        if self.non_edges:
            text += f" The path would use {G.walk(self.non_edges[0], '–')}, which is no edge of G."
        return Story(text)

    def reason(self) -> Reason:
        return Reason(
            "A ) takes the nearest free place blindly. Its neighbours from the left side are "
            "adjacent to it, but a bridge of its own block need not be.",
            "Pointer jumping numbers an Euler tour, doubling its reach each round, so all inserts "
            "see their neighbours in O(log n) rounds.",
        )


class FindMisplacedOptimally(FindMisplaced):
    def reason(self) -> Reason:
        simple = super().reason()
        return simple._replace(
            fast="Visits are cut out of an Euler tour and put back numbered, so all inserts see "
            "their neighbours in O(log n) rounds and O(n) work."
        )


class ExchangeWithDummies(RepairStep):
    path = ("path-cover", "4", "repair", "exchange")
    title = "Exchange them with dummies"

    def _exchanges(self) -> list[tuple[int, int]]:
        pairs = zip(self.frame["vertex_at"].tolist(), self.frame["partner"].tolist(), strict=True)
        return [(t, self.G.n + cell) for t, cell in pairs if cell != NONE]

    def styles(self) -> dict[int, Style]:
        exchanges = self._exchanges() if self.frame.ends_step else []
        return super().styles() | {x: EXCHANGED for pair in exchanges for x in pair}

    def narration(self) -> Story:
        if not self.misplaced:
            return Story("No insert is misplaced, so there is nothing to exchange.")
        G = self.G
        swaps = listing((f"{G.labels[t]} with {item_name(G, z)}" for t, z in self._exchanges()), 3)
        return Story(
            "Each misplaced insert changes places with a dummy that is beside no bridge of its "
            f"block: {swaps}."
        )

    def reason(self) -> Reason:
        trees = int(np.count_nonzero(self.frame["previous_root"] >= 0)) + 1
        return Reason(
            "Only two places touch each bridge, and each bridge of a block with inserts brought "
            "two dummies. So for every misplaced insert, a dummy holds a safe place.",
            "Prefix sums pair the k-th misplaced insert with the k-th safe dummy, in all blocks at "
            "once.",
            f"All vertices lie in {counted(trees, 'path tree')}, with no insert misplaced.",
        )


PATH_TREES = Procedure(
    "4  Path trees",
    "Match the brackets",
    bounds.STEP,
    tuple(
        step.line()
        for step in (
            SplitRows,
            StartSegments,
            MergeSegments,
            LinkChildren,
            FindMisplaced,
            ExchangeWithDummies,
        )
    ),
)


class ReadPaths(ForestStep, FinalStep[Lesson]):
    path = ("path-cover", "5")
    title = "Number them along a tour"
    stand_in = WYLLIE

    def reason(self) -> Reason:
        return Reason(
            "Neighbours in this order are adjacent in G, so each tree is a path. There are λ "
            "trees, and the rules for λ show that no cover has fewer.",
            "Pointer jumping numbers one Euler tour of all the trees, doubling its reach each "
            "round: O(log n) rounds for any path.",
        )

    def idea(self) -> Idea:
        G, paths = self.G, paths_of(self.G, self.frame["strip"].tolist())
        return Idea(
            "Read a node's left subtree, then the node, then its right subtree, and skip the "
            "dummies. Hanging a child into a free place changes the order at that one spot alone.",
            (in_rows(G, "The trees, read off", paths),) * (G.n <= MOST_SKETCHED + 2),
        )

    @asks("neighbours")
    def neighbours(self) -> Question | None:
        """Ask about the middle vertex of the longest path."""
        G, frame, path = self.G, self.frame, self.frame["path"]
        longest = frame["order"][path == np.bincount(path).argmax()].tolist()
        if len(longest) < 4:
            return None
        k = len(longest) // 2
        name, candidates = (
            G.labels[longest[k]],
            vertex_choices(G, sorted({*range(G.n)} - {longest[k]})),
        )

        def why(v: int) -> str:
            if v not in longest:
                return f"{G.labels[v]} is in another tree."
            gap = longest.index(v) - k
            side = "left" if gap < 0 else "right"
            return f"{G.labels[v]} is {counted(abs(gap), 'place')} to the {side} of {name}."

        return Question(
            f"Which two vertices are next to {name} in its path?",
            "Read its tree from left to right, and skip the dummies.",
            candidates.labels,
            (candidates.answer([longest[k - 1], longest[k + 1]], why, why),),
            self.lesson.outline.find(ExchangeWithDummies.path),
        )


class ReadPathsOptimally(ReadPaths):
    def reason(self) -> Reason:
        simple = super().reason()
        return simple._replace(
            fast="One Euler tour of all the trees is numbered by cutting visits out and putting "
            "them back: O(log n) rounds, O(n) work."
        )


READ_PATHS = Procedure(
    "5  Paths", "Read each tree from left to right", bounds.STEP, (ReadPaths.line(),)
)


def cover_ending(G: DrawnGraph, frame: Frame, result: dict[str, Any]) -> Ending:
    """Make the last frame for a P4-tidy graph, in which each path has a colour."""
    paths = [[G.graph.vertex(name) for name in path] for path in result["paths"]]
    drawing = Drawing(G)
    for k, path in enumerate(paths):
        style = Style(series(k), 0.22, 2.4)
        drawing.vertices.update(dict.fromkeys(path, style))
        drawing.badges[path[0]] = f"path {k + 1}"
        line = Style(style.color, width=5, meaning="a colour for each path")
        for u, v in pairwise(path):
            drawing.arcs[G.arc[u, v]] = EdgeStyle(line, False, tip=f"in path {k + 1}")
    pairs = matched_pairs(frame)
    side = forest_view(G, frame["strip"].tolist(), pairs, drawing.vertices)
    strip = strip_view(G, brackets_of(G, frame), pairs, {}, is_split=True)
    view = View(drawing.panel(), side, strip=strip)
    walks = listing((G.walk(path, "–") for path in paths), 2, len(paths))
    text = (
        "From left to right and without the dummies, the trees read as "
        f"{counted(len(paths), 'path')}: {walks}. No cover of G has fewer."
    )
    return Ending(
        view,
        Story(text, ("order", "path")),
        Verdict(True, f"Covered by {counted(len(paths), 'path')}"),
    )
