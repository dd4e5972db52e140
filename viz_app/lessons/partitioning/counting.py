"""The step that counts predecessors and successors, with which several applications begin."""

from dataclasses import replace
from typing import ClassVar

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .arcs import along, whole_order, with_arcs
from .steps import SequentialStep

COST_BY_DEGREE = "Each vertex reads its own edges once: O(n + m)."
COST_OF_NON_EDGES = "Only real edges are read, though there may be far more non-edges: O(n + m)."


class CountArcs(SequentialStep):
    """Each application adds the reason why it needs these counts."""

    path: ClassVar[tuple[str, ...]] = ("count",)
    title = "Count predecessors and successors"
    complement: ClassVar[bool] = False  # whether the arcs lie on the non-edges

    def view(self) -> View:
        G, frame, complement = self.G, self.frame, self.complement
        co = "co_" * complement
        row = frame["co_order"] if complement else edge_order(G, frame)
        drawing = with_arcs(G, along(G, row.argsort(), complement), complement)
        drawing.badges = {v: f"{frame[co + 'pred'][v]}|{frame[co + 'succ'][v]}" for v in range(G.n)}
        side = whole_order(G, row, complement)[1]
        return View(
            drawing.panel(
                note="Beside each vertex: predecessors | successors.", explains_badges=True
            ),
            replace(side, note=""),
        )

    def narration(self) -> Story:
        arrays = tuple("co_" * self.complement + name for name in ("pred", "succ"))
        pred, succ = (self.frame[name] for name in arrays)
        v = int(((pred + 1) * (succ + 1)).argmax())
        how = f"Each vertex counts its arcs in and out, along the {'non-' * self.complement}edges"
        counts = f"{counted(pred[v], 'predecessor')} and {counted(succ[v], 'successor')}"
        return Story(f"{how}. Vertex {self.G.labels[v]} has {counts}.", arrays)


def edge_order(G: DrawnGraph, frame: Frame) -> Values:
    """Read the order that directs the edges of G, which may be the switched graph H."""
    return frame["H_order" if G.name == "H" else "order"]
