"""The chapter on loading the graph, with which every lesson starts."""

from ..scene.model import Panel
from ..words import counted
from .graph_view import plain_graph
from .lesson import Frame, Story, View
from .stage import Stage


class Preparation:
    def __init__(self, stage: Stage, side: Panel) -> None:
        self.stage, self.side = stage, side

    def view(self, frame: Frame) -> View:
        return View(plain_graph(self.stage), self.side)

    def story(self, frame: Frame) -> Story:
        stage, v = self.stage, int(frame["degree"].argmax())
        return Story(
            f"An arc is an edge with a direction, so G has {counted(2 * stage.m, 'arc')}, and each "
            f"now knows its reverse. The largest degree is {frame['max_degree']}, "
            f"at vertex {stage.labels[v]}.",
            ("degree", "reverse"),
        )
