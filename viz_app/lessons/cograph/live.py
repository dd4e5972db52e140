"""The procedure Input, which makes every vertex live."""

from typing import TYPE_CHECKING

from ...pictures.examples import draw_example
from ...pictures.tree_view import BRANCH
from ...scene.model import Edge, Node, Panel, Style
from ...scene.shapes import caption
from ...teaching.lesson import Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import Step
from . import bounds
from .fragments import NODES, live_graph

if TYPE_CHECKING:
    from .lesson import CographLesson


LIVE = Style("orange", 0.2, 2.2, meaning="live")


EXAMPLE = Panel(
    "A graph and its cotree",
    "An example: the union of y and z, joined to x.",
    (
        *draw_example("x:90,70 y:40,210 z:140,210", "x-y x-z", full_size=True).things,
        *draw_example("x.:250,140 y.:310,210 z.:390,210", full_size=True).things,
        Node("one", 300, 70, "1", NODES[1].style, shape="box"),
        Node("zero", 350, 140, "0", NODES[0].style, shape="box"),
        *(
            Edge(u, v, BRANCH)
            for u, v in [("one", "xx."), ("one", "zero"), ("zero", "xy."), ("zero", "xz.")]
        ),
        caption(
            "rule", 215, 272, "Two leaves are adjacent if their paths up meet at a 1.", "ink", 14
        ),
    ),
)


class ListVertices(Step["CographLesson"]):
    path = ("start",)
    title = "None is removed yet"

    def view(self) -> View:
        live = dict.fromkeys(range(self.G.n), LIVE)
        return View(live_graph(self.G, "G", frozenset(), (), live), EXAMPLE, self.lesson.choice)

    def narration(self) -> Story:
        vertices = self.G.vertices(range(self.G.n), 7)
        return Story(f"At the start, every vertex is live: {vertices}.", ("ACT1",))

    def reason(self) -> Reason:
        return Reason(
            "Removing vertices from a cograph leaves a cograph. So we can shrink G stage by "
            "stage, and need only keep a list of the vertices that are left.",
            "Each vertex has a processor of its own, and all write at once.",
        )


INPUT = Procedure("Input", "List the vertices", bounds.INPUT, (ListVertices.line(),))
