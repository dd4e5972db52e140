"""Helpers for writing the questions of Predict."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from ..pictures.drawn_graph import DrawnGraph
from ..pictures.graph_view import EDGE, Drawing, EdgeStyle
from ..scene.model import Panel, Style
from ..scene.question import Answer

MOST_CANDIDATES = 30
SUBJECT = Style("orange", 0.3, 4.5)  # marks what a question is about


class Candidates(NamedTuple):
    """Numbered things to choose from. A letter and a number make a ref, such as "v3"."""

    letter: str
    names: dict[int, str]

    @property
    def labels(self) -> dict[str, str]:
        return {f"{self.letter}{k}": name for k, name in self.names.items()}

    def answer(
        self, right: Collection[int], why: Callable[[int], str], why_not: Callable[[int], str]
    ) -> Answer:
        """Make an answer with a reason for each candidate.

        `right` must be read from the machine's memory. The two functions only explain it.
        """
        return Answer(
            {f"{self.letter}{k}": why(k) for k in self.names if k in right},
            {f"{self.letter}{k}": why_not(k) for k in self.names if k not in right},
        )


def vertex_choices(G: DrawnGraph, among: Iterable[int]) -> Candidates:
    return Candidates("v", {v: G.labels[v] for v in among})


def edges(G: DrawnGraph, arcs: Iterable[int]) -> Candidates:
    """Offer the edges of these arcs. An edge has the number of its arc from the earlier vertex."""
    return Candidates("a", {a: G.edge_name(a) for a in sorted(edges_of(G, arcs))})


def edges_of(G: DrawnGraph, arcs: Iterable[int]) -> set[int]:
    return {min(a, G.reverse[a]) for a in arcs}


def other_edges(G: DrawnGraph, a: int) -> Candidates:
    return edges(G, set(range(2 * G.m)) - {a, G.reverse[a]})


def graph_around(G: DrawnGraph, a: int, arrow: bool) -> Panel:
    """Draw G, and highlight the arc or edge that a question is about."""
    name = G.arc_name(a) if arrow else G.edge_name(a)
    drawing = Drawing(G, EDGE, arcs={a: EdgeStyle(SUBJECT, arrow, name)})
    return drawing.panel(note=f"Choose among the edges other than {name}.")


def meet(G: DrawnGraph, a: int, b: int) -> bool:
    """Tell whether two arcs share a vertex."""
    return bool({*G.arcs[a]} & {*G.arcs[b]})


def far_ends(G: DrawnGraph, a: int, b: int) -> str:
    """Name the two ends that two adjacent edges do not share."""
    return G.walk(sorted({*G.arcs[a]} ^ {*G.arcs[b]}), "–")
