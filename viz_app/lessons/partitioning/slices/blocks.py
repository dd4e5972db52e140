"""The base classes of the steps within one block, which peel it and then sweep it."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from algorithms.pram import NONE

from ....pictures.graph_view import EDGE, FAINT, Drawing, plain_graph
from ....scene.model import Panel, Style
from ....teaching.lesson import Frame, Reason, Story, View
from ....words import counted
from ..arcs import Pair, along, join, with_arcs
from ..partition import NEIGHBOUR, PIVOT, Pivoting
from ..rows import CLASS, Box, Shelf, classes_of
from ..steps import OrientingStep
from .reading import nest_of, window
from .strip import Strip
from .styles import FIRST, LEAVES, PAYS, block_bars

TITLE = "The blocks, and the row"
SOURCE = Style("ink", 1, 2, meaning="last in τ")
PASSED = Style("ink", 0.12, 2.6, dashed=True, meaning="passed over")
OUTSIDE = Style("faint", width=1.4, meaning="outside the block")
UNREAD = EDGE._replace(meaning="belongs to this block")
HALF_READ = EDGE._replace(dashed=True, meaning="swept from one end")
DIRECTED = Style("orange", width=3.2, meaning="just directed")


class BlockStep(OrientingStep):
    """A round within the block whose first vertex is x. Most rounds have a pivot y."""

    indent = 1

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.nest = nest_of(self.G, frame)
        self.block_facts = frame.snapshot.stack[-2].about  # of the enclosing `ram.step("block")`
        self.x = self.nest.order[self.block_facts["x"]]
        self.y: int = frame.about.get("vertex", NONE)
        self.block = self.nest.block(self.x)
        self.names = self.G.labels[self.x], self.G.labels[self.y]
        self.before = self.row_before()
        self.after = classes_of(frame["row"], frame["place"], frame["class"])
        # The class of x, before and after the round.
        self.own_before, self.own = (
            next(c for c in row if self.x in c) for row in (self.before, self.after)
        )
        self.left = sorted({*self.own_before} - {*self.own})  # those that have just left it
        self.inside = sorted({*self.own_before} & {*self.block[1:]})  # the block's others in it

    def row_before(self) -> list[list[int]]:
        """The row that the picture and the words compare with the present one."""
        return classes_of(*map(self.frame.before, ("row", "place", "class")))

    @cached_property
    def paying(self) -> list[Pair]:
        """The edges that the pivot reads, or else those that the work is charged to."""
        return []

    @property
    def payment_style(self) -> Style:
        return PAYS

    def count_paying(self) -> str:
        """Count those edges in words. A graph that is too large to draw has no colours."""
        return counted(len(self.paying), "green edge" if self.G.is_drawn else "edge")

    def story(self, text: str) -> Story:
        return Story(text, ("row", "class"))

    def view(self) -> View:
        main = self.drawing().panel() if self.G.is_drawn else plain_graph(self.G)
        return View(main, self.strip().panel(TITLE))

    def styles(self) -> dict[int, Style]:
        return dict.fromkeys({*range(self.G.n)} - {*self.block}, OUTSIDE) | {self.x: FIRST}

    @cached_property
    def arcs(self) -> dict[Pair, Style]:
        """The arcs between the classes, with the new ones stressed."""
        earlier, arcs = self._arcs_of(self.before), self._arcs_of(self.after)
        for pair in arcs.keys() - earlier.keys():
            arcs[pair] = DIRECTED._replace(dashed=self.complement)
        return arcs

    def _arcs_of(self, row: list[list[int]]) -> dict[Pair, Style]:
        rank = self.frame["place"].copy()
        for k, members in enumerate(row):
            rank[members] = k
        return along(self.G, rank, self.complement)

    def drawing(self) -> Drawing:
        drawing = with_arcs(self.G, self.arcs, self.complement)
        drawing.vertices = self.styles()
        for u, v in self.paying:
            pair = (v, u) if (v, u) in self.arcs else (u, v)
            join(drawing, pair, self.payment_style, arrow=pair in self.arcs)
        return drawing

    def strip(self) -> Strip:
        picture = self.strip_with(
            [Shelf("the row of classes", self.boxes(self.after, self.before))]
        )
        picture.edges = self._strip_edges() if picture.h else {}
        return picture

    def strip_with(self, shelves: Sequence[Shelf], styles: dict[int, Style] | None = None) -> Strip:
        """Draw the blocks above some rows. A question passes `styles` that give nothing away."""
        order, bars = [Box(self.nest.order, None)], block_bars(self.nest, self.x)
        return Strip(self.G, order, bars, styles or self.styles(), shelves=shelves)

    def boxes(self, row: list[list[int]], before: list[list[int]]) -> list[Box]:
        """Box the classes. Within a class the order means nothing, so it is that of the search."""
        old, number = set(map(frozenset, before)), self.nest.number.__getitem__
        return [Box(sorted(c, key=number), CLASS if frozenset(c) in old else LEAVES) for c in row]

    def _strip_edges(self) -> dict[Pair, Style]:
        """Give a style to the edges that pay, and to those that are still in a window."""
        windows, edges = [window(self.frame, v) for v in range(self.G.n)], {}
        for (u, v), owner in self.nest.owner.items():
            ends = (u in windows[v]) + (v in windows[u])
            if (u, v) in self.paying or (v, u) in self.paying:
                edges[u, v] = self.payment_style._replace(width=3)
            elif ends:
                edges[u, v] = (
                    HALF_READ
                    if ends == 1
                    else UNREAD
                    if owner == self.x
                    else FAINT._replace(width=1.8)
                )
        return edges


class PivotStep(BlockStep):
    """A round in which y pivots with some of its edges."""

    @property
    def child(self) -> list[int]:
        """The largest smaller block that holds y."""
        return self.nest.part(self.x, self.y)

    def edges_to(self, among: set[int]) -> list[Pair]:
        sees = self.G.graph.adjacent[self.y]
        return [(self.y, z) for z in self.block if z in among and sees[z]]

    def styles(self) -> dict[int, Style]:
        reached = {z: NEIGHBOUR for _, z in self.paying}
        return super().styles() | reached | {self.x: FIRST} | {self.y: PIVOT}

    def forced_or(self, why: str, fast: str) -> Reason:
        """Make a reason. If the pivot has forced an arc, that is explained in place of `why`."""
        pivoting = Pivoting(self.G, self.frame)
        triple = pivoting.forced(self.complement)
        return Reason(pivoting.explain_forcing(triple, self.complement) if triple else why, fast)

    def strip_before_pivot(self, own: Style) -> Panel:
        """Draw the row for a question, with the class of x in the style `own`."""
        boxes = [Box(c, own if self.x in c else CLASS) for c in self.before]
        shelf = Shelf("the row before the pivot", boxes)
        return self.strip_with([shelf], {self.x: FIRST} | {self.y: PIVOT}).panel(TITLE)
