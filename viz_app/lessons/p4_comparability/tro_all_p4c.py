"""The procedure TRO_ALL_P4C, which inverts P4-components so that they make no cycle together."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import pairwise, permutations
from typing import ClassVar, NamedTuple

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass
from ...pictures.graph_view import EdgeStyle
from ...scene.model import Edge, Panel, Style
from ...scene.question import Question
from ...scene.theme import series
from ...teaching.asking import edges, edges_of
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Line, Procedure
from ...teaching.step import asks
from ...words import counted, listing
from ..primitives.bounds import BITONIC
from . import bounds
from .components import (
    CYCLE,
    Flips,
    P4Step,
    find_cycle,
    flip_choice,
    hangs_on,
    oriented_drawing,
    p4_components,
)
from .gallery import gallery
from .lemma_drawings import MOST_SEARCHED, draw_lemma, names_or_example

ALL = "TRO_ALL_P4C"
_KNOWN = "Every P4 alternates. There is a cycle only if a single component has one."


class InversionStep(P4Step):
    """A step of TRO_ALL_P4C, which shows the directed G beside its P4-components."""

    def beside_gallery(self, *sets: str, shows_picked: bool = False) -> View:
        """Make the view. In it, each component hangs on the earliest one in the arrays `sets`."""
        G, frame, flips = self.G, self.frame, self.lesson.flips
        label, oriented = frame["Ĉ"], frame["oriented"]
        earliest = np.hstack([frame[S] for S in sets]).min(axis=1).tolist() if sets else ()
        main = _graph(G, label, oriented, frame.before("oriented"), flips)
        side = gallery(G, label, oriented, tuple(earliest), shows_picked)
        return View(main, side, flip_choice(G, label, flips))


class SortComponents(InversionStep):
    path = (ALL, "1")
    number = "1"
    title = "Sort them by number of vertices"
    remark = (
        "The paper lets all edges mark their ends at once, which is a concurrent write; here one "
        "arc per vertex does it."
    )
    stand_in = BITONIC
    fast = (
        "Each component adds up its vertices in pairs; then the sizes are sorted by log n merges, "
        "each of log n rounds of swaps."
    )

    def view(self) -> View:
        return self.beside_gallery()

    def narration(self) -> Story:
        if not (components := self.components):
            return Story("G has no P4, so there is no component to sort or invert.")
        sizes = listing((f"{c.name} ({len(c.vertices)})" for c in components), 4)
        return Story(
            f"Sorted by number of vertices, the components are {sizes}. {self._cycle()}",
            ("member", "C"),
        )

    def _cycle(self) -> str:
        """Name a cycle that the components make as they start, or that a flip would make."""
        G, oriented, components = self.G, self.frame["oriented"], self.components
        if cycle := find_cycle(G, oriented):
            owners = sorted({int(self.frame["C"][G.arc[ends]]) for ends in pairwise(cycle)})
            names = listing(components[i].name for i in owners)
            if len(owners) == 1:
                return (
                    f"The cycle {G.walk(cycle)} lies within {names}, so no inversion can remove it."
                )
            return f"As they start, {names} together make the cycle {G.walk(cycle)}."
        for c in components[:8] if G.is_drawn else ():
            flipped = oriented.copy()
            flipped[[*c.edges, *(G.reverse[a] for a in c.edges)]] ^= True
            if cycle := find_cycle(G, flipped):
                return (
                    f"They start without a cycle, but the other twin of {c.name} would close "
                    f"{G.walk(cycle)}."
                )
        return "As they start, their arcs make no cycle."

    def reason(self) -> Reason:
        if not self.components:
            return Reason(
                "Only edges in P4s have a direction by now, so there is no cycle to remove.",
                "Each arc has a processor; the components are counted by adding in pairs.",
                _KNOWN,
            )
        return Reason(
            "Where one component has to adapt its direction to another, all must agree on "
            "who adapts. The paper's Lemma 2.5 needs it to be the later one in this order of size.",
            self.fast,
        )

    def idea(self) -> Idea:
        t = _triangle(self.G, self.frame) or _EXAMPLE
        (x, y, z), (first, second, third) = t.vertices, t.names
        start = f"With {listing(t.flipped)} flipped" if t.flipped else t.where
        return Idea(
            f"{'Suppose that the' if t is _EXAMPLE else 'The'} triangle {x}, {y}, {z} has its "
            "edges in three components. Each chose its direction alone, so they can close a cycle. "
            f"But {x} and {y} belong to {first}, and {z} does not. Once {second} and {third} both "
            f"point into {first}, no arc of the triangle leads back to {z}.",
            (
                t.drawn(f"{start}: the cycle {x}→{y}→{z}→{x}", _CYCLE),
                t.drawn(f"Both point into {first}: no cycle", _INWARDS),
            ),
        )


class ComparisonStep(InversionStep):
    """A part of step 2, in which each component compares itself with the earlier ones."""

    indent = 1

    def narration(self) -> Story:
        if len(self.components) > 1:
            return self.narration_of(self.components)
        return Story(
            f"C₁ is the only component, so step {self.number} has no earlier one to compare "
            "it with, and nothing changes.",
            ("member", "C"),
        )

    @abstractmethod
    def narration_of(self, components: tuple[EdgeClass, ...]) -> Story:
        """Say what the step has done with two or more components."""


class PickEdge(ComparisonStep):
    path = (ALL, "2.1")
    number = "2.1"
    title = "Pick one of its edges"
    stand_in = BITONIC
    fast = (
        "Picking takes one round; the rest sorts all arcs by component, for the tests: log n "
        "merges, each of log n rounds of swaps."
    )

    def view(self) -> View:
        return self.beside_gallery(shows_picked=self.frame.ends_step)

    def narration_of(self, components: tuple[EdgeClass, ...]) -> Story:
        picks = listing((f"{c.name} picks {self.G.edge_name(c.edges[0])}" for c in components), 4)
        return Story(
            "Each component will look for earlier ones that it hangs on, starting from "
            f"one of its edges: {picks}.",
            ("x", "y", "edges"),
        )

    def reason(self) -> Reason:
        return Reason(
            "A component that it hangs on holds one end of each of its edges, so of the picked "
            "edge too. Only components at those two ends need testing, not all pairs.",
            self.fast,
        )


class SearchAtEnd(ComparisonStep):
    """The search, at one end of the picked edge, for earlier components that one hangs on."""

    end: ClassVar[str]  # the array that holds this end of each picked edge
    which: ClassVar[str]  # the narration's word for this end

    def view(self) -> View:
        return self.beside_gallery(f"S{self.end}", shows_picked=True)

    def narration_of(self, components: tuple[EdgeClass, ...]) -> Story:
        G, frame, end, which = self.G, self.frame, self.end, self.which
        first = frame[f"S{end}"].min(axis=1)
        found = [i for i in range(len(components)) if first[i] != i]
        arrays = (f"S{end}", end, "member")
        if not found:
            return Story(
                f"Each component has tested the earlier ones at the {which} end of its picked "
                "edge, and hangs on none of them.",
                arrays,
            )
        c, earlier = components[found[0]], components[first[found[0]]]
        others = listing(components[i].name for i in found[1:])
        return Story(
            f"At {G.labels[frame[end][found[0]]]}, the {which} end of its picked edge, "
            f"{c.name} finds that it hangs on {earlier.name}: each of its edges has exactly one "
            f"end among {G.vertices(sorted(earlier.vertices), 7 if G.n <= 12 else 5)}."
            + (f" {others} found such a component too." if found[1:] else ""),
            arrays,
        )


class SearchAtFirstEnd(SearchAtEnd):
    path = (ALL, "2.2")
    number = "2.2"
    title = "At one end, find earlier components it hangs on"
    remark = (
        "The paper calls a component that hangs on another type (B), and one that "
        "reaches into it in any other way type (A); only type (B) is ever inverted. "
        "Earlier means earlier in the sorted list, even where the sizes are equal."
    )
    end, which = "x", "first"

    def reason(self) -> Reason:
        return Reason(
            "An edge's direction forces all others of a hanging component, so all point in "
            "or all point out. By the paper's Lemma 2.5, proved elsewhere, turning these removes "
            "shared cycles.",
            "Each edge and vertex z test the component that joins z to the picked end; "
            "failures add up in pairs, in log n rounds.",
        )


class SearchAtOtherEnd(SearchAtEnd):
    path = (ALL, "2.3")
    number = "2.3"
    title = "The same at the other end"
    end, which = "y", "other"

    def reason(self) -> Reason:
        return Reason(
            "The component that it hangs on holds just one end of the picked edge, and we cannot "
            "know which. After both ends, none has been missed.",
            "Again each edge and vertex z test the component that joins z to that end; failures "
            "add up in pairs, in log n rounds.",
        )


class InvertComponents(ComparisonStep):
    path = (ALL, "2.4")
    number = "2.4"
    title = "Point its edges into the earliest of these"

    def view(self) -> View:
        return self.beside_gallery("Sx", "Sy")

    def narration_of(self, components: tuple[EdgeClass, ...]) -> Story:
        return Story(self._inversions(), ("oriented", "î"))

    def _inversions(self) -> str:
        G, components, frame = self.G, self.components, self.frame
        before, after = frame.before("oriented"), frame["oriented"]
        hanging = [
            (c, components[h])
            for c, h in zip(components, frame["î"], strict=True)
            if components[h] != c
        ]
        turned = [(c, into) for c, into in hanging if before[c.edges[0]] != after[c.edges[0]]]
        if not hanging:
            return "No component hangs on an earlier one, so all keep their directions."
        kept = [pair for pair in hanging if pair not in turned]
        already = listing((f"{c.name} into {into.name}" for c, into in kept), 2)
        if not turned:
            return f"Nothing is inverted, since all point the right way already: {already}."
        did = listing((f"{c.name} into {into.name}" for c, into in turned), 2)
        text = f"Inversion points {did}: {G.arc_list(turned[0][0].arcs(G, after))}."
        if len(turned) > 1:
            text = f"{counted(len(turned), 'component')} are inverted, to point {did}."
        old, new = find_cycle(G, before), find_cycle(G, after)
        if old and not new:
            return f"{text} That removes the cycle {G.walk(old)}."
        return text + f" Pointing inwards already: {already}." * bool(kept)

    def reason(self) -> Reason:
        return Reason(
            "A cycle that leaves must come back, but edges that all point inwards lead one "
            "way only. By the paper's Lemma 2.5, a cycle now remains only if a single component "
            "has its own.",
            "Each component finds the earliest on its list by comparing in pairs, in log n rounds; "
            "then all arcs turn at once.",
            _KNOWN,
        )

    def idea(self) -> Idea | None:
        if not (t := _triangle(self.G, self.frame)):
            return None
        (x, y, z), (first, second, third) = t.vertices, t.names
        return Idea(
            f"Why the earliest? {third} hangs on both {first} and {second}. Pointing it into "
            f"{second} would give {y}→{z}, and close a cycle with {z}→{x}. Taking the earliest "
            "makes both point into the same one, without asking each other.",
            (
                t.drawn(f"{second} into {first}, {third} into {second}: a cycle", _CYCLE),
                t.drawn(f"Both into {first}: no cycle", _INWARDS),
            ),
        )

    @asks("inversion")
    def which_are_inverted(self) -> Question | None:
        frame = self.frame
        G, before, after = self.G, frame.before("oriented"), frame["oriented"]
        components, first = self.components, frame["î"].tolist()
        if first == list(range(len(first))):
            return None

        def why(a: int) -> str:
            i = int(frame["C"][a])
            if first[i] == i:
                return f"{components[i].name} hangs on no earlier component, so it stays."
            arc, way = (
                a if before[a] else G.reverse[a],
                "into" if before[a] == after[a] else "out of",
            )
            into = components[first[i]].name
            return (
                f"{components[i].name} hangs on {into}, and {G.arc_name(arc)} points {way} {into}."
            )

        directed = edges(G, np.flatnonzero(before).tolist())
        turned = edges_of(G, np.flatnonzero(before != after).tolist())
        return Question(
            "Which arcs will be inverted?",
            "A component that hangs on earlier ones must point into the first of them.",
            directed.labels,
            (directed.answer(turned, why, why),),
            self.lesson.outline.find(SearchAtOtherEnd.path),
            oriented_drawing(G, frame["Ĉ"], before).panel(note="Choose among the arcs."),
        )


TRO_ALL_P4C = Procedure(
    ALL,
    "Remove cycles that components make together",
    bounds.ALL,
    (
        SortComponents.line(),
        Line("2", "For all components at once:"),
        PickEdge.line(),
        SearchAtFirstEnd.line(),
        SearchAtOtherEnd.line(),
        InvertComponents.line(),
    ),
    "Make the groups agree",
)


@cached_until_changed
def _graph(G: DrawnGraph, label: Values, oriented: Values, before: Values, flips: Flips) -> Panel:
    drawing = oriented_drawing(G, label, oriented, flips)
    for a in np.flatnonzero(oriented & ~before).tolist():
        old = drawing.arcs[a]
        drawing.arcs[a] = old._replace(
            style=Style(old.style.color, width=5.5, meaning="just inverted")
        )
    if cycle := find_cycle(G, oriented):
        for ends in pairwise(cycle):
            old = drawing.arcs[G.arc[ends]]
            drawing.arcs[G.arc[ends]] = EdgeStyle(CYCLE, True, old.label, old.pick, old.tip)
        return drawing.panel(note=f"The cycle {G.walk(cycle)}, found off the clock.")
    return drawing.panel(note="Click an arc to flip how its component starts." * bool(drawing.arcs))


class Triangle(NamedTuple):
    """A triangle with its edges in three components, on which the lemmas are drawn. The arc x→y is
    in the earliest component, the edge zx in the next, and yz in the last."""

    vertices: Sequence[str]
    names: Sequence[str]
    colors: Sequence[str]
    where: str
    flipped: Sequence[str] = ()  # the components that do not point along x→y→z→x

    def drawn(self, title: str, edges: str) -> Panel:
        panel = draw_lemma(title, "0:0,0 1:170,0 2:85,95", edges, self.vertices)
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
                vertices, where = names_or_example(G, (x, y, z), "")
                return Triangle(vertices, names, colors, where, against)
    return None


_EXAMPLE = Triangle("xyz", "ABC", [series(k) for k in range(3)], "An example")
_CYCLE, _INWARDS = "0>1 2>0 1>2", "0>1 2>0 2>1"
