"""The step that loads the graph, with which most lessons start."""

from abc import abstractmethod

import numpy as np

from ..pictures.graph_view import EDGE, Drawing, plain_graph
from ..scene.model import Panel, Style
from ..words import agree, counted
from .bounds import Bound, Cost
from .lesson import Story, View
from .outline import Procedure
from .step import L, Step

LARGEST = Style("blue", 0.2, 2.4, meaning="has the largest degree")


class Prepare(Step[L]):
    """The step that loads a graph. A lesson adds its second picture, its reason and its idea."""

    path = ("prepare",)
    title = "Number the arcs; find the largest degree"

    @classmethod
    def procedure(cls) -> Procedure:
        """Make the first procedure of an outline, which has only this step."""
        bound = Bound(None, Cost("log n", "n + m"))
        return Procedure("Input", "Index the arcs of the adjacency lists", bound, (cls.line(),))

    @abstractmethod
    def side_picture(self) -> Panel:
        """Draw the picture beside G."""

    def view(self) -> View:
        G, frame = self.G, self.frame
        if not (frame.ends_step and G.is_drawn):
            return View(plain_graph(G), self.side_picture())
        degree = frame["degree"].tolist()
        largest = {v: LARGEST for v, d in enumerate(degree) if d == max(degree)}
        drawing = Drawing(G, EDGE, largest, badges=dict(enumerate(map(str, degree))))
        main = drawing.panel(note="Beside each vertex: its degree.", explains_badges=True)
        return View(main, self.side_picture())

    def narration(self) -> Story:
        G, frame = self.G, self.frame
        largest = np.flatnonzero(frame["degree"] == frame["max_degree"])
        return Story(
            f"An arc is an edge with a direction, so G has {counted(2 * G.m, 'arc')}, and each "
            f"now knows its reverse. The largest degree is {frame['max_degree']}, "
            f"at the {agree(len(largest), 'vertex', 'vertices')} {G.vertices(largest, 3)}.",
            ("degree", "reverse"),
        )
