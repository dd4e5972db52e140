"""What all procedures share: the base of their steps, and the P4-components as the lesson names
them, colours them and offers to flip them."""

from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from algorithms.certificates.cycles import shortest_cycle
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass, class_drawing, edge_class, ends_of, grouped_edges
from ...pictures.graph_view import Drawing, EdgeStyle
from ...scene.model import Choice, Entry, Pick, Style
from ...teaching.step import Step
from ...words import counted

if TYPE_CHECKING:
    from .lesson import P4ComparabilityLesson


Flips: TypeAlias = frozenset[int]  # the first edges of the flipped components
UNDIRECTED = Style("faint", width=1.6, meaning="edge without a direction")
ARBITRARY = Style("muted", width=1.6, meaning="edge in no P4")
CYCLE = Style("alert", width=5, meaning="directed cycle")


class P4Step(Step["P4ComparabilityLesson"]):
    """A step of any of the paper's procedures."""

    @property
    def processors(self) -> str:
        """The most processors that a round of the step has used, as in "12 processors"."""
        return counted(self.frame.step.peak, "processor")

    @property
    def components(self) -> tuple[EdgeClass, ...]:
        """The P4-components. They are known from step 4 of COMPUTE_TRO_P4C on."""
        return p4_components(self.G, self.frame["Ĉ"])


@cached_until_changed
def p4_components(G: DrawnGraph, label: Values) -> tuple[EdgeClass, ...]:
    """Read the components from the labels of Ĝ, named as TRO_ALL_P4C will number them."""
    groups = grouped_edges(G, np.minimum(label, label[G.reverse])).values()
    found = sorted((g for g in groups if len(g) > 1), key=lambda g: len(ends_of(G, g)))
    return tuple(edge_class(G, "C", i, "P4-component", g) for i, g in enumerate(found))


def hangs_on(G: DrawnGraph, c: EdgeClass, other: EdgeClass) -> bool:
    """Tell whether c is of the paper's type (B) with respect to the other component."""
    return all(len(other.vertices & {*G.arcs[a]}) == 1 for a in c.edges)


def free_edges(G: DrawnGraph, directed: Values) -> list[int]:
    """List the edges that have no direction, each as its arc from the earlier vertex."""
    neither = np.flatnonzero(~directed & ~directed[G.reverse]).tolist()
    return [a for a in neither if a < G.reverse[a]]


def find_cycle(G: DrawnGraph, oriented: Values) -> list[int] | None:
    """Find a shortest directed cycle, and list it with its first vertex again at the end."""
    cycle = shortest_cycle(G.graph.tails[oriented], G.graph.heads[oriented])
    return cycle and [*cycle, cycle[0]]


def flip_of(G: DrawnGraph, flips: Flips, component: EdgeClass) -> Pick:
    toggled = sorted(flips ^ {component.edges[0]})
    return "flip", ",".join("{}-{}".format(*G.given_arcs[a]) for a in toggled)


@cached_until_changed
def flip_choice(G: DrawnGraph, label: Values, flips: Flips) -> Choice | None:
    components = p4_components(G, label)
    entries = (Entry(c.name, flip_of(G, flips, c), c.edges[0] in flips) for c in components)
    return Choice("Flip", tuple(entries)) if components else None


def oriented_drawing(
    G: DrawnGraph, label: Values, oriented: Values, flips: Flips | None = None
) -> Drawing:
    """Draw each component's arcs in its colour. With `flips`, a click on an arc flips it."""
    components = p4_components(G, label)
    drawing = class_drawing(G, components, UNDIRECTED, oriented)
    if flips is not None:
        for c in components:
            arcs, tip = c.arcs(G, oriented), f"in {c.name}: click to flip it"
            style = drawing.arcs[arcs[0]]._replace(pick=flip_of(G, flips, c), tip=tip)
            drawing.arcs.update(dict.fromkeys(arcs, style))
    for a in np.flatnonzero(oriented).tolist():
        drawing.arcs.setdefault(a, EdgeStyle(ARBITRARY))
    return drawing
