"""The chapter on TRO_ALL_P4C."""

from itertools import pairwise

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EdgeStyle
from ...scene.model import Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import counted, listing
from .components import CYCLE, Flips, find_cycle, flip_choice, oriented_drawing, p4_components
from .gallery import gallery


class InversionChapter:
    def __init__(self, G: DrawnGraph, flips: Flips) -> None:
        self.G, self.flips = G, flips

    def view(self, frame: Frame) -> View:
        G, label, oriented = self.G, frame["Ĉ"], frame["oriented"]
        picked = frame.path[1] in ("2.2", "2.3") or (frame.path[1] == "2.1" and frame.ends_step)
        main = _graph(G, label, oriented, frame.before("oriented"), self.flips)
        side = gallery(G, label, oriented, _first_of_s(frame), picked)
        return View(main, side, flip_choice(G, label, self.flips))

    def story(self, frame: Frame) -> Story:
        G, components = self.G, p4_components(self.G, frame["Ĉ"])
        if not components:
            return Story("G has no P4, so there is no component to sort or invert.")
        if len(components) == 1 and frame.path[1] != "1":
            return Story(
                f"C₁ is the only component, so step {frame.path[1]} has no earlier one to compare "
                "it with, and nothing changes.",
                ("member", "C"),
            )
        match frame.path[1]:
            case "1":
                sizes = listing((f"{c.name} ({len(c.vertices)})" for c in components), 4)
                return Story(
                    f"Sorted by number of vertices, the components are {sizes}. "
                    f"{self._cycle(frame)}",
                    ("member", "C"),
                )
            case "2.1":
                picks = listing(
                    (f"{c.name} picks {G.edge_name(c.edges[0])}" for c in components), 4
                )
                return Story(
                    f"Each component will look for earlier ones that it hangs on, starting from "
                    f"one of its edges: {picks}.",
                    ("x", "y", "edges"),
                )
            case "2.2":
                return Story(self._tests(frame, "x"), ("Sx", "x", "member"))
            case "2.3":
                return Story(self._tests(frame, "y"), ("Sy", "y", "member"))
        return Story(self._inversions(frame), ("oriented", "î"))

    def _cycle(self, frame: Frame) -> str:
        G, oriented = self.G, frame["oriented"]
        components = p4_components(G, frame["Ĉ"])
        if cycle := find_cycle(G, oriented):
            owners = sorted({int(frame["C"][G.arc[ends]]) for ends in pairwise(cycle)})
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

    def _tests(self, frame: Frame, end: str) -> str:
        G, components = self.G, p4_components(self.G, frame["Ĉ"])
        first = frame[f"S{end}"].min(axis=1)
        found = [i for i in range(len(components)) if first[i] != i]
        which = "first" if end == "x" else "other"
        if not found:
            return (
                f"Each component has tested the earlier ones at the {which} end of its picked "
                "edge, and hangs on none of them."
            )
        c, earlier = components[found[0]], components[first[found[0]]]
        others = listing(components[i].name for i in found[1:])
        return (
            f"At {G.labels[frame[end][found[0]]]}, the {which} end of its picked edge, "
            f"{c.name} finds that it hangs on {earlier.name}: each of its edges has exactly one "
            f"end among {G.vertices(sorted(earlier.vertices), 7 if G.n <= 12 else 5)}."
            + (f" {others} found such a component too." if found[1:] else "")
        )

    def _inversions(self, frame: Frame) -> str:
        G, components = self.G, p4_components(self.G, frame["Ĉ"])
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


def _first_of_s(frame: Frame) -> tuple[int, ...]:
    """For each component, the first of those that this substep deals with in its set S."""
    halves = {"2.2": ["Sx"], "2.3": ["Sy"], "2.4": ["Sx", "Sy"]}.get(frame.path[1])
    return tuple(np.hstack([frame[S] for S in halves]).min(axis=1).tolist()) if halves else ()


@cached_until_changed
def _graph(G: DrawnGraph, label: Values, oriented: Values, before: Values, flips: Flips) -> Panel:
    drawing = oriented_drawing(G, label, oriented, flips)
    for a in np.flatnonzero(oriented & ~before).tolist():
        look = drawing.arcs[a]
        drawing.arcs[a] = look._replace(
            style=Style(look.style.color, width=5.5, meaning="just inverted")
        )
    if cycle := find_cycle(G, oriented):
        for ends in pairwise(cycle):
            look = drawing.arcs[G.arc[ends]]
            drawing.arcs[G.arc[ends]] = EdgeStyle(CYCLE, True, look.label, look.pick, look.tip)
        return drawing.panel(note=f"The cycle {G.walk(cycle)}, found off the clock.")
    return drawing.panel(note="Click an arc to flip how its component starts." * bool(drawing.arcs))
