"""The chapter on COMPUTE_TRO_P4C."""

from itertools import pairwise

import numpy as np

from algorithms.pram import INFINITY
from algorithms.pram.memory import Values

from ...pictures.arc_graph import ArcGraph, Phase, arc_graph_view
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import class_drawing
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle, plain_graph
from ...scene.model import Panel
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame, Story, View
from ...words import agree, counted, listing
from .components import (
    ARBITRARY,
    Flips,
    find_cycle,
    flip_choice,
    free_edges,
    oriented_drawing,
    p4_components,
)
from .levels_tree import P3

_PHASES: dict[str, Phase] = {
    "1": "vertices",
    "2": "edges",
    "3": "merging",
    "4": "twins",
    "5": "verdict",
}


class TwinsChapter:
    def __init__(self, G: DrawnGraph, flips: Flips) -> None:
        self.G, self.flips = G, flips

    def view(self, frame: Frame) -> View:
        G, step, label = self.G, frame.path[1], frame["Ĉ"]
        phase = _PHASES.get(step, "twins")
        side = arc_graph_view(
            G,
            _hat(G, frame["M"], frame["arc"]),
            phase,
            label,
            p4_components(G, label) if phase in ("twins", "verdict") else (),
            _selected(G, label, frame["selected"]) if step not in _PHASES else None,
            frame["offer"] if frame.path[-1] == "look" and frame.ends_step else None,
            frame.before("Ĉ") if frame.path[-1] == "hook" else None,
        )
        if step == "trivial" and frame.ends_step:
            side = _edge_counts(G, label)
        if step == "2" and frame["M"].any():
            drawing = Drawing(G, EDGE)
            drawing.mark_path(_first_p3(G, frame["M"]), EdgeStyle(P3, arrow=False))
            return View(
                drawing.panel(note="One of the P3s, each of which gives Ĝ two edges."), side
            )
        if step in ("1", "2", "3"):
            return View(plain_graph(G), side, shows_primitive=frame.path[-1] == "jump")
        if step in ("4", "5"):
            return View(_undirected_components(G, label), side)
        choice = flip_choice(G, label, self.flips)
        if step == "6":
            return View(_undirected_components(G, label), side, choice)
        return View(_oriented_components(G, label, frame["oriented"], self.flips), side, choice)

    def story(self, frame: Frame) -> Story:
        G, label = self.G, frame["Ĉ"]
        match frame.path[-1]:
            case "1":
                return Story(
                    f"A new graph Ĝ gets {counted(2 * G.m, 'vertex')}, one for each way to "
                    f"direct an edge of G: the edge {G.edge_name(0)} gives "
                    f"{G.arc_list([0, G.reverse[0]])}.",
                    ("Ĝ",),
                )
            case "2":
                return Story(self._edges(frame), ("Ĝ",))
            case "start":
                return Story(
                    f"The search for the components of Ĝ begins. Each of its {2 * G.m:,} "
                    "vertices is a group of its own, with itself as its leader and label.",
                    ("Ĉ",),
                )
            case "look" | "hook" | "jump":
                return Story(self._merging(frame), ("Ĉ", "offer"))
            case "4":
                return Story(self._twins(frame), ("Ĉ", "A"))
            case "5":
                return Story(
                    f"Ĝ has {len(set(label.tolist())):,} components, and none is its own twin: "
                    "no arc is connected to its reverse.",
                    ("A",),
                )
            case "6":
                return Story(self._selection(frame), ("selected", "Ĉ"))
            case "7":
                return Story(self._orientation(frame), ("oriented",))
        return Story(self._release(frame), ("oriented", "first_edge"))

    def _release(self, frame: Frame) -> str:
        G, oriented = self.G, frame["oriented"]
        if not (free := free_edges(G, oriented)):
            return f"All {G.m:,} edges lie in P4s, so each keeps its direction."
        names = listing(map(G.edge_name, free), 3, len(free))
        lose = agree(
            len(free), "lies in no P4, so it loses its", "lie in no P4, so they lose their"
        )
        cycle = find_cycle(G, frame.before("oriented")) if G.is_drawn else None
        if cycle and not all(oriented[G.arc[ends]] for ends in pairwise(cycle)):
            return f"{names} {lose} direction again. That breaks the cycle {G.walk(cycle)}."
        return f"{names} {lose} direction again."

    def _edges(self, frame: Frame) -> str:
        G, M = self.G, frame["M"]
        if not M.any():
            return "G has no P4, so no arc forces another and Ĝ gets no edges."
        x, y, z = _first_p3(G, M)
        return (
            f"The P3 {G.walk((x, y, z), '–')} lies in a P4, so "
            f"Ĝ joins {G.walk((x, y))} to "
            f"{G.walk((z, y))}, and {G.walk((y, x))} to {G.walk((y, z))}. All such "
            f"P3s give it {counted(int(M.sum()), 'edge')}."
        )

    def _merging(self, frame: Frame) -> str:
        G, label, offer = self.G, frame["Ĉ"], frame["offer"]
        roots = counted(int((label == np.arange(len(label))).sum()), "group")
        start = f"Iteration {frame.iteration}:"
        if frame.path[-1] == "jump":
            return (
                f"{start} after pointer jumping, every vertex of Ĝ points straight at the "
                f"leader of its group. That leaves {roots}."
            )
        if frame.path[-1] == "hook":
            moved = np.flatnonzero(label != frame.before("Ĉ"))
            a = int(moved[0])
            return (
                f"{start} each leader hooks onto the least label that its group saw, as "
                f"{G.arc_name(a)} onto {G.arc_name(label[a])}. Of two that choose each "
                f"other, the smaller stays a leader. {counted(len(moved), 'pointer')} changed."
            )
        seeing = np.flatnonzero(offer != INFINITY)
        if len(seeing) == 0:
            return (
                f"{start} no vertex of Ĝ sees a label other than its own, so the search ends with "
                f"{roots}."
            )
        a = int(seeing[0])
        return (
            f"{start} now {counted(len(seeing), 'vertex')} of Ĝ see a neighbour with another "
            f"label, and note the least such label. For {G.arc_name(a)} that is "
            f"{G.arc_name(offer[a])}."
        )

    def _twins(self, frame: Frame) -> str:
        G, label, conflicts = self.G, frame["Ĉ"], np.flatnonzero(frame["A"])
        rule = "Reversing all arcs of a component of Ĝ gives its twin."
        if len(conflicts):
            a = int(conflicts[0])
            return (
                f"{rule} The component of {G.arc_name(a)} is its own twin: it holds "
                f"{G.arc_name(G.reverse[a])} too."
            )
        components = p4_components(G, label)
        if not components:
            return f"{rule} Here every component is a single arc, and its twin is the reverse arc."
        c = components[0]
        return (
            f"{rule} The edges of two twins form a P4-component of G: "
            f"{c.name} has {c.edge_list(G)}."
        )

    def _selection(self, frame: Frame) -> str:
        G, label = self.G, frame["Ĉ"]
        components = p4_components(G, label)
        flipped = [c for c in components if c.edges[0] in self.flips]
        first = (flipped or components)[0].edges[0] if components else 0
        a, b = first, int(label[G.reverse[first]])
        if flipped:
            return (
                f"Either twin would do. You flipped {listing(c.name for c in flipped)}, so the "
                f"component of {G.arc_name(b)} is selected in place of that of "
                f"{G.arc_name(a)}."
            )
        return (
            "Of each two twins, the one whose leader comes first is selected: the "
            f"component of {G.arc_name(a)} rather than that of {G.arc_name(b)}."
        )

    def _orientation(self, frame: Frame) -> str:
        G, components = self.G, p4_components(self.G, frame["Ĉ"])
        if not components:
            return (
                "Every edge takes the direction of its selected arc. With no P4 in G, all of "
                "them are arbitrary."
            )
        c = components[0]
        return (
            f"The selected arcs direct G: {c.name} gets {G.arc_list(c.arcs(G, frame['oriented']))}."
        )


def _first_p3(G: DrawnGraph, M: Values) -> tuple[int, int, int]:
    yx, z = divmod(int(M.argmax()), G.n)
    y, x = G.arcs[yx]
    return x, y, z


@cached_until_changed
def _undirected_components(G: DrawnGraph, label: Values) -> Panel:
    components = p4_components(G, label)
    note = f"{counted(len(components), 'P4-component')}, not counting edges in no P4."
    return class_drawing(G, components, ARBITRARY).panel(note=note)


def _edge_counts(G: DrawnGraph, label: Values) -> Panel:
    components = p4_components(G, label)
    trivial = Bar("in no P4", G.m - sum(len(c.edges) for c in components), "muted")
    bars = [trivial, *(Bar(c.name, len(c.edges), c.color) for c in components)]
    return bar_chart("The edges, by P4-component", "Only those in a P4 keep a direction.", bars)


@cached_until_changed
def _hat(G: DrawnGraph, M: Values, arc: Values) -> ArcGraph:
    yx, z = np.nonzero(M)
    pairs = np.column_stack([yx, arc[G.graph.tails[yx], z]])
    pairs = pairs[pairs[:, 0] < pairs[:, 1]]
    return ArcGraph(G, "Ĝ", np.vstack([pairs, np.array(G.reverse)[pairs]]), by_size=True)


@cached_until_changed
def _selected(G: DrawnGraph, label: Values, selected: Values) -> Values:
    """From a bit for each leader to a bit for each arc."""
    bits: Values = selected[label]
    return bits


@cached_until_changed
def _oriented_components(G: DrawnGraph, label: Values, oriented: Values, flips: Flips) -> Panel:
    note = "Click an arc to flip its component." if p4_components(G, label) else ""
    return oriented_drawing(G, label, oriented, flips).panel(note=note)
