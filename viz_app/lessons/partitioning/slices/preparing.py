"""Prepare the schedule: search the graph, cut the slices down to blocks, and build the forests."""

from typing import Any

from algorithms.pram import NONE

from ....pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ....scene.model import Style
from ....scene.question import Question
from ....scene.theme import series
from ....teaching.asking import vertex_choices
from ....teaching.bounds import Bound
from ....teaching.lesson import Frame, Idea, Reason, Story, View
from ....teaching.outline import Procedure
from ....teaching.step import asks
from ....words import counted
from .. import bounds
from ..arcs import join
from ..cast import Cast
from ..partition import NEIGHBOUR, SPLIT, Pivoting
from ..rows import CLASS, Box
from ..steps import SequentialStep
from .reading import Nest, forest, nest_of
from .strip import Stretch, Strip, depths
from .styles import FIRST, FOREST, OTHER, block_bars

VISITING = Style("ink", 1, 2, meaning="visited now")
VISITED = Style("muted", 0.25, 1.8, meaning="visited")
SLICE = Style("blue", 0.2, 1.8)
NEAR = Style("sky", 0.25, 2.2, meaning="near: its neighbour")
MOST_NAMED = 4  # with more blocks, the legend names none


def slice_of(frame: Frame, v: int) -> list[int]:
    """Read the slice of v from the row, in which it keeps its places throughout the search."""
    k = frame["number"][v]
    members: list[int] = frame["row"][k : frame["slice_end"][k]].tolist()
    return members


class Visit(SequentialStep):
    """One visit of the lexicographic search. The last one sums the search up."""

    path = ("slices", "search", "visit")
    title = "Search, and note each slice"
    remark = (
        "Slices are from Corneil, Habib, Paul and Tedder, and the idea of a linear orientation "
        "from this search is Tedder's."
    )

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        G, self.v = self.G, int(frame.about["vertex"])
        self.k = int(frame["number"][self.v])
        self.is_last = self.k == G.n - 1
        self.pivoting = Pivoting(G, frame, is_afresh=self.k == 0)
        self.pulled = [u for u in frame["row"][self.k :].tolist() if G.graph.adjacent[self.v, u]]

    def view(self) -> View:
        G, visited = self.G, self.frame["visited"][: self.k + 1].tolist()
        styles = dict.fromkeys(visited, VISITED) | dict.fromkeys(self.pulled, NEIGHBOUR)
        styles = {} if self.is_last else styles | {self.v: VISITING}
        slices = [
            Stretch(
                range(k, stop),
                SLICE if k == self.k or self.is_last else OTHER,
                (f"slice of {G.labels[visited[k]]}", G.labels[visited[k]]),
            )
            for k, stop in enumerate(self.frame["slice_end"].tolist())
            if stop != NONE and stop > k + 1
        ]
        boxes = [Box(c, CLASS if k > self.k else None) for k, c in enumerate(self.pivoting.after)]
        drawing = Drawing(G, EDGE, styles)
        for u in self.pulled:
            join(drawing, (self.v, u), Style("orange", width=3))
        side = Strip(G, boxes, slices, styles).panel("The search, and its slices")
        return View(drawing.panel() if G.is_drawn else plain_graph(G), side)

    def narration(self) -> Story:
        G, v, members = self.G, self.G.labels[self.v], slice_of(self.frame, self.v)
        if self.is_last:
            text = (
                "A search has visited the vertices, and each has pulled its neighbours to the "
                f"front of their classes. The order is {G.walk(self.frame['visited'], ', ')}, and "
                "the slices are nested stretches of it."
            )
        else:
            taken = G.set_name(members) if len(members) > 1 else f"{v} alone"
            text = f"The search visits {v}. Its slice, the class that it comes from, is {taken}. "
            text += (
                f"In each class its neighbours go to the front: {G.vertices(self.pulled)}."
                if self.pulled
                else "It has no neighbour left to visit."
            )
        return Story(text, ("visited", "slice_end"))

    def reason(self) -> Reason:
        degree = counted(int(self.G.graph.adjacent[self.v].sum()), "edge")
        visit = f"This visit reads {degree} of {self.G.labels[self.v]}"
        return Reason(
            "Vertices share a class while they have the same visited neighbours. So no earlier "
            "vertex can tell two vertices of a slice apart.",
            f"{'A visit reads the edges of one vertex' if self.is_last else visit}, and no vertex "
            "is visited twice: O(n + m) in all.",
        )

    def idea(self) -> Idea | None:
        if not self.frame.opens_phase:
            return None
        example = Cast(self.G, "xyz", None)
        return Idea(
            "We cut a row of the vertices into boxes, or classes. A pivot is a vertex that splits "
            "them into its neighbours and the rest. First, a search finds sets that all earlier "
            "vertices treat alike: the edges within those can wait.",
            (
                example.draw(
                    "{x} treats {y}, {z} alike", "x:20,48 y:150,12* z:150,84*", "x-y x-z y=z"
                ),
                example.draw(
                    "{x} tells them apart", "x:20,48 y:150,12 z:150,84", "x=y y-z", "orange"
                ),
            ),
        )


class CutBlocks(SequentialStep):
    path = ("slices", "blocks")
    title = "Cut each slice down to a block"

    @property
    def nest(self) -> Nest:
        return nest_of(self.G, self.frame)

    def view(self) -> View:
        G, nest, bars = self.G, self.nest, block_bars(self.nest)
        is_few = len(bars) <= MOST_NAMED
        turns = range(len(bars)) if is_few else depths([bar.places for bar in bars])
        colors = dict(zip(nest.firsts, map(series, turns), strict=True))
        styles = {
            x: Style(color, width=2.6, meaning=f"belongs to the block of {G.labels[x]}" * is_few)
            for x, color in colors.items()
        }
        edges = {pair: styles[x] for pair, x in nest.owner.items()}
        bars = [
            bar._replace(style=Style(color, 0.2, 1.6))
            for bar, color in zip(bars, colors.values(), strict=True)
        ]
        arcs = {G.arc[pair]: EdgeStyle(style, arrow=False) for pair, style in edges.items()}
        side = Strip(G, [Box(nest.order, None)], bars, edges=edges).panel("The blocks")
        return View(Drawing(G, EDGE, arcs=arcs).panel(note="An edge has its block's colour."), side)

    def narration(self) -> Story:
        G, nest = self.G, self.nest
        text = "Each slice is cut down to what its first vertex can reach within it: its block. "
        cut = [x for x in nest.order if len(nest.block(x)) < len(slice_of(self.frame, x))]
        if cut:
            x = max(cut, key=lambda x: len(nest.block(x)))
            text += f"That of {G.labels[x]} is {G.set_name(nest.block(x))}. "
        text += "An edge belongs to the smallest block that holds both its ends."
        return Story(text, ("slice_end", "block_end"))

    def reason(self) -> Reason:
        return Reason(
            "Two blocks lie apart, or one within the other, so an edge belongs to just one. That "
            "will let us charge the pivots of each block to different edges.",
            "Sorting the lists reads each edge twice, and a block joins the next larger one only "
            "once: O(n + m).",
        )

    @asks("block")
    def ask_block(self) -> Question | None:
        G, frame, nest, names = self.G, self.frame, self.nest, self.G.labels
        cut = (x for x in nest.firsts if len(nest.block(x)) < len(slice_of(frame, x)))
        if (x := next(cut, None)) is None:
            return None
        members = slice_of(frame, x)
        candidates = vertex_choices(G, sorted(members[1:]))
        drawing = Drawing(G, EDGE, {**dict.fromkeys(members, SPLIT._replace(meaning="")), x: FIRST})
        answer = candidates.answer(
            nest.block(x),
            lambda v: f"A path within the slice leads from {names[x]} to {names[v]}.",
            lambda v: f"No path within the slice leads from {names[x]} to {names[v]}.",
        )
        return Question(
            f"The slice of {names[x]} is {G.set_name(members)}. Which other vertices are in its "
            "block?",
            "The block of a vertex is what it can reach without leaving its slice.",
            candidates.labels,
            (answer,),
            None,
            drawing.panel(note="Choose among the vertices of the slice."),
        )


class BuildForests(SequentialStep):
    """The pictures and the words are about the largest forest."""

    path = ("slices", "forests")
    title = "Build the forests F"

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.nest = nest_of(self.G, frame)
        self.x = max(self.nest.firsts, key=lambda x: len(forest(frame, x)), default=None)

    def view(self) -> View:
        G, nest, x = self.G, self.nest, self.x
        styles = {} if x is None else {**dict.fromkeys(nest.near(x), NEAR), x: FIRST}
        drawing = Drawing(G, EDGE, styles)
        for pair in () if x is None else forest(self.frame, x):
            join(drawing, pair, FOREST)
        side = Strip(G, [Box(nest.order, None)], block_bars(nest, x), styles)
        return View(drawing.panel(), side.panel("Near and far"))

    def narration(self) -> Story:
        G, x = self.G, self.x
        if x is None:
            text = f"{G.name} has no edge, so each block is one vertex, with no forest."
            return Story(text, ("block_end",))
        text = (
            f"In the block of {G.labels[x]}, its neighbours are the near vertices: "
            f"{G.vertices(self.nest.near(x))}. Any others are far. "
        )
        text += (
            "A forest F of non-edges links all near vertices that non-edges can link. Each block "
            "gets such a forest."
            if forest(self.frame, x)
            else "No block has a non-edge between two near vertices, so the forest F of such "
            "non-edges is empty in each."
        )
        return Story(text, ("block_end", "forest"))

    def reason(self) -> Reason:
        firsts = counted(len(self.nest.firsts), "block")
        return Reason(
            "Later, a near vertex can split the first vertex's class only if it misses someone in "
            "it. Looking along F finds such a near pair, without trying all pairs.",
            "A forest grows from that of the next block, and the edges to its near vertices and "
            "among them pay for it: O(n + m) in all.",
            f"{self.G.name} has {firsts} of two or more vertices.",
        )


def prepare_slices(by_pivot: bool) -> Procedure:
    """With `by_pivot` each visit is a step, and otherwise the whole search is one."""
    search = Visit.line() if by_pivot else Visit.line(path=Visit.path[:-1])
    lines = (search, CutBlocks.line(), BuildForests.line())
    bound = Bound(None, bounds.SCHEDULE.our_cost)
    return Procedure("Slices", "Cut the graph into nested blocks", bound, lines)
