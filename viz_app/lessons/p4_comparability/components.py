"""The P4-components as the lesson names, colours and offers to flip them."""

from collections import defaultdict
from typing import NamedTuple, TypeAlias

import numpy as np

from algorithms.pram.memory import Values

from ...scene.model import Choice, Entry, Mark, Pick
from ...scene.theme import series
from ...words import subscript
from ..graph_view import Drawing, Look
from ..stage import Stage, remembered

Flips: TypeAlias = frozenset[int]  # the first edges of the flipped components
UNDIRECTED = Mark("faint", width=1.6, meaning="edge without a direction")
ARBITRARY = Mark("muted", width=1.6, meaning="trivial edge: in no P4")
CYCLE = Mark("alert", width=5, meaning="directed cycle")


class Component(NamedTuple):
    name: str
    color: str
    edges: tuple[int, ...]  # each as its arc from the earlier vertex; the first edge comes first
    vertices: frozenset[int]

    @property
    def mark(self) -> Mark:
        return Mark(self.color, width=3.2, meaning="a colour for each P4-component")

    def arcs(self, stage: Stage, oriented: Values) -> list[int]:
        return [a if oriented[a] else stage.reverse[a] for a in self.edges]


@remembered
def p4_components(stage: Stage, label: Values) -> tuple[Component, ...]:
    """From the labels in Ĝ. They are named from the start as TRO_ALL_P4C will number them."""
    groups = defaultdict(list)
    for a, first in enumerate(np.minimum(label, label[stage.reverse]).tolist()):
        if a < stage.reverse[a]:
            groups[first].append(a)
    found = [
        (tuple(edges), frozenset(v for a in edges for v in stage.arcs[a]))
        for edges in groups.values()
        if len(edges) > 1
    ]
    found.sort(key=lambda component: (len(component[1]), component[0][0]))
    return tuple(Component(f"C{subscript(i + 1)}", series(i), *c) for i, c in enumerate(found))


def flip_of(stage: Stage, flips: Flips, component: Component) -> Pick:
    toggled = sorted(flips ^ {component.edges[0]})
    return "flip", ",".join("{}-{}".format(*stage.arcs[a]) for a in toggled)


@remembered
def flip_choice(stage: Stage, label: Values, flips: Flips) -> Choice | None:
    components = p4_components(stage, label)
    entries = (Entry(c.name, flip_of(stage, flips, c), c.edges[0] in flips) for c in components)
    return Choice("Flip", tuple(entries)) if components else None


def oriented_drawing(
    stage: Stage, label: Values, oriented: Values, flips: Flips | None = None
) -> Drawing:
    """G with each component's arcs in its colour. With `flips`, a click on an arc flips it."""
    drawing = Drawing(stage, UNDIRECTED)
    for a in np.flatnonzero(oriented).tolist():
        drawing.arcs[a] = Look(ARBITRARY)
    components = p4_components(stage, label)
    for c in components:
        pick = None if flips is None else flip_of(stage, flips, c)
        tip = f"in {c.name}" + (": click to flip it" if pick else "")
        look = Look(c.mark, True, c.name * (len(components) > 1), pick, tip)
        drawing.arcs.update(dict.fromkeys(c.arcs(stage, oriented), look))
    return drawing
