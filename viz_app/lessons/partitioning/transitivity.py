"""The chapter on testing transitivity."""

from itertools import product

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import Edge, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import Ending, Frame, Story, View
from ...words import counted
from .arcs import FAULT, along, in_order, mark_fault, whole_order, with_arcs
from .counters import with_paths_and_triangles

MOST_IN_ORDER = 12
MIDDLE = Style("ink", 1, 2, meaning="the middle vertex y")
END = Style("green", 0.14, 2, meaning="arcs only in, or only out")


class TransitivityChapter:
    def __init__(self, G: DrawnGraph, complement: bool) -> None:
        self.G, self.complement = G, complement
        self.co = "co_" * complement

    def view(self, frame: Frame) -> View:
        view = self._arcs_view(frame)
        return view._replace(side=with_paths_and_triangles(view.side, frame))

    def _arcs_view(self, frame: Frame) -> View:
        G, fault, order = self.G, frame.about["fault"], frame[f"{self.co}order"]
        if not G.is_drawn and not fault:
            return View(*whole_order(G, order, self.complement))
        b = fault[1] if fault else frame.about["vertex"]
        arcs = along(G, frame[f"{self.co}position"], self.complement)
        shortcut = Style("green", width=3.2, dashed=self.complement, meaning="the shortcut x→z")
        if frame.ends_step and not fault:
            paths = self._paths(frame)
            arcs.update({pair: shortcut for pair in arcs if paths[pair]})
            drawing = with_arcs(G, arcs, self.complement)
            inner = {x for x, _ in arcs} & {z for _, z in arcs}
            drawing.vertices = {v: MIDDLE if v in inner else END for v in range(G.n) if arcs}
            side = (
                in_order(G, order, arcs, self.complement)
                if arcs
                else whole_order(G, order, self.complement)[1]
            )
            return View(drawing.panel(), side)
        earlier, later = (fault[:1], fault[2:]) if fault else self._around(frame)
        through = Style("orange", width=3.2, dashed=self.complement, meaning="arc into or out of y")
        if fault:
            through = through._replace(color="alert", width=4, meaning="breaks transitivity")
        else:
            arcs.update(dict.fromkeys(product(earlier, later), shortcut) if arcs else {})
        arcs.update(dict.fromkeys([*product(earlier, [b]), *product([b], later)], through))
        drawing = with_arcs(G, arcs, self.complement)
        drawing.vertices[b] = MIDDLE
        if fault:
            mark_fault(drawing, fault)
            drawing.vertices[b] = FAULT
        if fault and G.n > MOST_IN_ORDER:
            return View(drawing.panel(), self._triple(frame, through))
        return View(drawing.panel(), in_order(G, order, arcs, self.complement))

    def _triple(self, frame: Frame, style: Style) -> Panel:
        """The three vertices at fault, without the many others."""
        G, fault, things = self.G, frame.about["fault"], list[Thing]()
        for v, x in zip(fault, (70, 215, 360), strict=True):
            place = f"place {frame[f'{self.co}position'][v]}"
            things += [G.vertex(v, (x, 180), FAULT, 36), caption(f"place{v}", x, 214, place)]
        a, b, c = (f"v{v}" for v in fault)
        missing = Style("alert", width=2.4, dashed=True)
        things += [
            Edge(a, b, style, True),
            Edge(b, c, style, True),
            Edge(a, c, missing, True, "no such arc", -70),
        ]
        return Panel(
            "Two arcs without a shortcut", "Their places in the order, from 0.", tuple(things)
        )

    def story(self, frame: Frame) -> Story:
        G, arrays = self.G, (f"{self.co}order",)
        if fault := frame.about["fault"]:
            return Story(self.broken(fault) + ".", arrays)
        if frame.ends_step:
            return Story(f"{self.passed(frame)} So the orientation is transitive.", arrays)
        (earlier, later), b = self._around(frame), G.labels[frame.about["vertex"]]
        text = (
            f"Through {b} there are {len(earlier)} × {len(later)} paths of two arcs, and as many "
            "triangles have it in the middle."
            if earlier and later
            else f"No arc {'leaves' if earlier else 'enters'} {b}, so no path runs through it."
        )
        return Story(text, arrays)

    def passed(self, frame: Frame) -> str:
        if count := frame.about["paths"]:
            return (
                f"The arcs make {counted(count, 'path')} x→y→z and "
                f"{counted(frame.about['triangles'], 'triangle')}: no shortcut x→z is missing."
            )
        return "No vertex has an arc in and an arc out, so no path needs a shortcut."

    def _paths(self, frame: Frame) -> Values:
        """How many paths of two arcs lead from x to z. Off the clock."""
        position = frame[f"{self.co}position"]
        arcs = (self.G.graph.adjacent != self.complement) & (position[:, None] < position)
        paths: Values = (arcs.astype(np.float32) @ arcs).astype(np.int64)
        return paths

    def broken(self, fault: tuple[int, int, int]) -> str:
        G, (a, _, c) = self.G, fault
        return f"The order has {G.walk(fault)} but no arc {G.walk((a, c))}, so it is not transitive"

    def ending(self, frame: Frame, no: str) -> Ending:
        """For an application that ends in this test."""
        text = f"{self.broken(frame.about['fault'])}, and G is no comparability graph."
        return Ending(self.view(frame), Story(text, ("order",)), Verdict(False, no))

    def _around(self, frame: Frame) -> tuple[list[int], list[int]]:
        b, position = frame.about["vertex"], frame[f"{self.co}position"]
        joined = self.G.graph.adjacent[b] != self.complement
        earlier, later = (
            np.flatnonzero(joined & side)
            for side in (position < position[b], position > position[b])
        )
        return earlier.tolist(), later.tolist()
