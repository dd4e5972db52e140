"""The base of the steps of COMPUTE_P3s. All roots search at once; the pictures follow one."""

import numpy as np

from algorithms.pram.memory import Values

from ...scene.model import Panel
from ...teaching.lesson import View
from .components import P4Step
from .levels_tree import levels_on_graph, levels_tree, root_choice

P3S = "COMPUTE_P3s"


class RootStep(P4Step):
    """A step of COMPUTE_P3s, which shows G beside the search from one root."""

    depth = 4  # the deepest level that is complete when the step ends; 4 is after the search

    @property
    def root(self) -> int:
        return self.lesson.root

    @property
    def root_name(self) -> str:
        return self.G.labels[self.root]

    @property
    def levels(self) -> list[list[int]]:
        """The vertices on each of the levels 0 to 3 under the root."""
        return [np.flatnonzero(self.frame["level"][self.root] == k).tolist() for k in range(4)]

    @property
    def every_vertex(self) -> str:
        return "Every " + "remaining " * self.G.lacks_isolated + "vertex"

    def found_p3s(self) -> list[tuple[int, int]]:
        """List the ends of the P3s around the root that this step has found."""
        return []

    def search_tree(
        self, order: Values | None = None, links: Values | None = None, is_sorted: bool = False
    ) -> Panel:
        G, frame, p3s = self.G, self.frame, self.found_p3s()
        level, S = frame["level"], frame.get("S")
        strings = frame.get("words") if frame.ends_step else None
        searched = self.depth - (not frame.ends_step)
        return levels_tree(G, self.root, level, S, p3s, strings, order, links, is_sorted, searched)

    def side_picture(self) -> Panel:
        return self.search_tree()

    def view(self) -> View:
        main = levels_on_graph(self.G, self.root, self.frame["level"], self.found_p3s())
        return View(main, self.side_picture(), root_choice(self.G, self.root))
