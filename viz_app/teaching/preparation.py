"""The step that loads the graph, with which most lessons start."""

from abc import abstractmethod

import numpy as np

from ..pictures.drawn_graph import DrawnGraph
from ..pictures.graph_view import EDGE, Drawing, plain_graph
from ..scene.model import Panel, Style
from ..words import agree, counted
from .lesson import Frame, Story, View
from .outline import PREPARE, Procedure
from .step import L, Step

LARGEST = Style("blue", 0.2, 2.4, meaning="has the largest degree")


class Prepare(Step[L]):
    """The step that loads a graph. A lesson adds its second picture, its reason and its idea."""

    path = ("prepare",)
    title = "Number the arcs; find the largest degree"

    @classmethod
    def procedure(cls) -> Procedure:
        """Make the first procedure of an outline, which has only this step."""
        return PREPARE._replace(lines=(cls.line(),))

    @abstractmethod
    def side_picture(self) -> Panel:
        """Draw the picture beside G."""

    def view(self) -> View:
        return Preparation(self.G, self.side_picture()).view(self.frame)

    def narration(self) -> Story:
        return Preparation(self.G, self.side_picture()).story(self.frame)


class Preparation:
    def __init__(self, G: DrawnGraph, side: Panel) -> None:
        self.G, self.side = G, side

    def view(self, frame: Frame) -> View:
        if not (frame.ends_step and self.G.is_drawn):
            return View(plain_graph(self.G), self.side)
        degree = frame["degree"].tolist()
        largest = {v: LARGEST for v, d in enumerate(degree) if d == max(degree)}
        drawing = Drawing(self.G, EDGE, largest, badges=dict(enumerate(map(str, degree))))
        return View(
            drawing.panel(note="Beside each vertex: its degree.", explains_badges=True), self.side
        )

    def story(self, frame: Frame) -> Story:
        G, largest = self.G, np.flatnonzero(frame["degree"] == frame["max_degree"])
        return Story(
            f"An arc is an edge with a direction, so G has {counted(2 * G.m, 'arc')}, and each "
            f"now knows its reverse. The largest degree is {frame['max_degree']}, "
            f"at the {agree(len(largest), 'vertex', 'vertices')} {G.vertices(largest, 3)}.",
            ("degree", "reverse"),
        )
