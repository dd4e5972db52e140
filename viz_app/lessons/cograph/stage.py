"""What the five steps of a stage of reduce share: their pictures of the live vertices."""

from typing import TYPE_CHECKING

import numpy as np

from ...pictures.graph_view import EDGE, Drawing
from ...pictures.matrices import matrix_view
from ...scene.model import Panel, Style
from ...teaching.lesson import View
from ...teaching.step import Step
from .fragments import Fragment, absent_after, fragments_of, fragments_view, live_graph, live_in
from .hidden_cotree import cotree_of, hidden_view

if TYPE_CHECKING:
    from .lesson import CographLesson


SIBLINGS = Style("blue", meaning="siblings")

FEWEST_LIVE = 4  # a question about fewer live vertices would be trivial


class StageStep(Step["CographLesson"]):
    """A step of reduce. The iteration of its frame is the number of the stage."""

    @property
    def fragments(self) -> tuple[Fragment, ...]:
        """The bunches and lines that this stage has found so far."""
        return fragments_of(self.G, self.frame, self.frame.iteration)

    @property
    def is_one_bunch(self) -> bool:
        """Whether all live vertices are siblings of each other."""
        return len(self.fragments[0].vertices) == len(live_in(self.frame))

    def view(self) -> View:
        return self.highlighting({})

    def highlighting(self, styles: dict[int, Style], side: Panel | None = None) -> View:
        """Draw G with some vertices in the given styles. Beside it stands `side`, or else the
        hidden cotree. If there is none to draw, the machine's findings stand there."""
        G, frame, k, fragments = self.G, self.frame, self.frame.iteration, self.fragments
        gone = absent_after(frame, k - 1)
        main = live_graph(G, f"G, stage {k}", gone, fragments, styles, frame["stands_in"])
        if side is None:
            if tree := cotree_of(G, live_in(frame)):
                side = hidden_view(G, tree, fragments, styles)
            else:
                side = fragments_view(G, fragments) if fragments else self.sibling_matrix()
        return View(main, side, self.lesson.choice)

    def sibling_matrix(self) -> Panel:
        frame = self.frame
        note, live = (
            "A 1 marks two live vertices that no third one tells apart.",
            frame[f"ACT{frame.iteration}"],
        )
        return matrix_view(self.G, "The sibling matrix", note, frame["siblings"], SIBLINGS, live)

    def question_pictures(self) -> tuple[Panel, Panel]:
        """Draw the live vertices and their adjacency matrix, without giving any answer away."""
        G, frame = self.G, self.frame
        drawing = Drawing(G, EDGE, absent=absent_after(frame, frame.iteration - 1))
        live, note = frame[f"ACT{frame.iteration}"], "Compare its rows."
        adjacent = G.graph.adjacent[np.ix_(live, live)]
        return (
            drawing.panel(f"G, stage {frame.iteration}", "Choose among the live vertices."),
            matrix_view(G, "Adjacency of the live vertices", note, adjacent, Style("blue"), live),
        )

    def tells_apart(self, u: int, v: int, w: int) -> str:
        """Say how the vertex u tells v from w."""
        seen, unseen = (v, w) if self.G.graph.adjacent[u, v] else (w, v)
        names = self.G.labels
        return f"{names[u]} is adjacent to {names[seen]} but not to {names[unseen]}"
