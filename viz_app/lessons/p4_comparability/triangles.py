"""The lemmas of TRO_ALL_P4C, on a triangle whose edges lie in three components."""

from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import Edge, Panel, Style
from ...scene.theme import series
from ...teaching.lesson import Frame, Idea
from ...words import listing
from .components import hangs_on, p4_components
from .sketches import MOST_SEARCHED, named, sketch


class Triangle(NamedTuple):
    """x→y is an arc of the earliest component; zx lies in the next, and yz in the last."""

    vertices: Sequence[str]
    names: Sequence[str]
    colors: Sequence[str]
    where: str
    flipped: Sequence[str] = ()  # the components that do not point along x→y→z→x

    def drawn(self, title: str, edges: str) -> Panel:
        panel = sketch(title, "0:0,0 1:170,0 2:85,95", edges, self.vertices)
        arcs = (t for t in panel.things if isinstance(t, Edge))
        colored = (
            arc._replace(style=Style(color, width=3.4), label=name)
            for arc, name, color in zip(arcs, self.names, self.colors, strict=True)
        )
        return Panel(title, "", (*panel.things[:3], *colored))


def _triangle(G: DrawnGraph, frame: Frame) -> Triangle | None:
    components = p4_components(G, frame["Ĉ"]) if G.n <= MOST_SEARCHED else ()
    owner = {b: i for i, c in enumerate(components) for a in c.edges for b in (a, G.reverse[a])}
    for x, y, z in permutations(range(G.n), 3) if len(components) > 2 else ():
        arcs = [G.arc.get(ends, -1) for ends in ((x, y), (z, x), (y, z))]
        i, j, k = (owner.get(a, -1) for a in arcs)
        if 0 <= i < j < k and frame["oriented"][arcs[0]]:
            three = components[i], components[j], components[k]
            if all(hangs_on(G, c, other) for c, other in permutations(three, 2)):
                names, colors = [c.name for c in three], [c.color for c in three]
                against = [c for c, a in zip(names, arcs, strict=True) if not frame["oriented"][a]]
                vertices, where = named(G, (x, y, z), "")
                return Triangle(vertices, names, colors, where, against)
    return None


_EXAMPLE = Triangle("xyz", "ABC", [series(k) for k in range(3)], "An example")
_CYCLE, _INWARDS = "0>1 2>0 1>2", "0>1 2>0 2>1"


def triangle_idea(G: DrawnGraph, frame: Frame) -> Idea:
    t = _triangle(G, frame) or _EXAMPLE
    (x, y, z), (first, second, third) = t.vertices, t.names
    start = f"With {listing(t.flipped)} flipped" if t.flipped else t.where
    return Idea(
        f"{'Suppose that the' if t is _EXAMPLE else 'The'} triangle {x}, {y}, {z} has its edges in "
        f"three components. Each chose its direction alone, so they can close a cycle. But {x} and "
        f"{y} belong to {first}, and {z} does not. Once {second} and {third} both point into "
        f"{first}, no arc of the triangle leads back to {z}.",
        (
            t.drawn(f"{start}: the cycle {x}→{y}→{z}→{x}", _CYCLE),
            t.drawn(f"Both point into {first}: no cycle", _INWARDS),
        ),
    )


def earliest_idea(G: DrawnGraph, frame: Frame) -> Idea | None:
    if not (t := _triangle(G, frame)):
        return None
    (x, y, z), (first, second, third) = t.vertices, t.names
    return Idea(
        f"Why the earliest? {third} hangs on both {first} and {second}. Pointing it into {second} "
        f"would give {y}→{z}, and close a cycle with {z}→{x}. Taking the earliest makes both point "
        "into the same one, without asking each other.",
        (
            t.drawn(f"{second} into {first}, {third} into {second}: a cycle", _CYCLE),
            t.drawn(f"Both into {first}: no cycle", _INWARDS),
        ),
    )
