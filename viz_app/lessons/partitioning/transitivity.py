"""The test of transitivity, which counts the paths of two arcs and the triangles."""

from itertools import product
from typing import Any, ClassVar

import numpy as np

from algorithms.pram.memory import Values

from ...scene.model import Edge, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...teaching.bounds import StandIn
from ...teaching.lesson import Ending, Frame, Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...words import counted
from . import bounds
from .arcs import FAULT, along, in_order, mark_fault, whole_order, with_arcs
from .cast import Cast, arcs_along, two_arcs
from .checking import with_paths_and_triangles
from .steps import SequentialStep

MOST_IN_ORDER = 12
MIDDLE = Style("ink", 1, 2, meaning="the middle vertex y")
END = Style("green", 0.14, 2, meaning="arcs only in, or only out")
TRIANGLE = "x:20,80 y:110,15 z:200,80"  # the places of three vertices in a lemma's drawing
NO_ORIENTATION = (
    "If any orientation were transitive, the one along this order would be. So one missing "
    "shortcut rules out them all."
)


class CheckTransitivity(SequentialStep):
    """The test as a step of an application, whose cited algorithm needs no such test."""

    path = ("transitivity",)
    title = "Count: does every x→y→z close to a triangle?"
    stand_in: ClassVar[StandIn | None] = bounds.TESTING

    def __init__(self, lesson: Any, frame: Frame) -> None:
        super().__init__(lesson, frame)
        self.complement = bool(lesson.algorithm_options.get("complement"))
        self.co = "co_" * self.complement  # the prefix of the arrays of the order

    def view(self) -> View:
        view = self._arcs_view()
        return view._replace(side=with_paths_and_triangles(view.side, self.frame))

    def _arcs_view(self) -> View:
        frame = self.frame
        G, fault, order = self.G, frame.about["fault"], frame[f"{self.co}order"]
        if not G.is_drawn and not fault:
            return View(*whole_order(G, order, self.complement))
        b = fault[1] if fault else frame.about["vertex"]
        arcs = along(G, frame[f"{self.co}position"], self.complement)
        shortcut = Style("green", width=3.2, dashed=self.complement, meaning="the shortcut x→z")
        if frame.ends_step and not fault:
            paths = self._paths()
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
        earlier, later = (fault[:1], fault[2:]) if fault else self._around()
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
            return View(drawing.panel(), self._triple(through))
        return View(drawing.panel(), in_order(G, order, arcs, self.complement))

    def _triple(self, style: Style) -> Panel:
        """Draw the three vertices at fault, without the many others."""
        G, fault, things = self.G, self.frame.about["fault"], list[Thing]()
        for v, x in zip(fault, (70, 215, 360), strict=True):
            place = f"place {self.frame[f'{self.co}position'][v]}"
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

    def narration(self) -> Story:
        G, arrays = self.G, (f"{self.co}order",)
        if self.frame.about["fault"]:
            return Story(self.describe_fault() + ".", arrays)
        if self.frame.ends_step:
            return Story(f"{describe_counts(self.frame)} So the orientation is transitive.", arrays)
        (earlier, later), b = self._around(), G.labels[self.frame.about["vertex"]]
        text = (
            f"Through {b} there are {len(earlier)} × {len(later)} paths of two arcs, and as many "
            "triangles have it in the middle."
            if earlier and later
            else f"No arc {'leaves' if earlier else 'enters'} {b}, so no path runs through it."
        )
        return Story(text, arrays)

    def reason(self) -> Reason:
        return Reason(
            NO_ORIENTATION
            if self.frame.about["fault"]
            else "Pivots give an order for any graph, and never look back at an arc. Only a test "
            "can tell that the order is transitive.",
            (
                "The paths are counted from degrees and from G's own triangles, never one by one"
                if self.complement
                else "To count triangles, each edge reads the shorter list of its two ends"
            )
            + f": O({bounds.TESTING.our_cost.work}), which the paper's bound leaves out.",
            ""
            if self.frame.about["fault"]
            else f"The order directs the {'non-' * self.complement}edges of {self.G.name} "
            "transitively.",
        )

    def idea(self) -> Idea:
        G, frame, complement = self.G, self.frame, self.complement
        arcs = arcs_along(G, frame["co_position" if complement else "position"], complement)
        good, bad = (Cast(G, "xyz", f) for f in (two_arcs(arcs, True), frame.about["fault"]))
        return Idea(
            "A triangle holds just one path of two arcs, and its third side is that path's "
            "shortcut. So count both at each middle vertex: no shortcut is missing just if the "
            "counts agree.",
            (
                good.draw(
                    "{x}→{y}→{z}: a path, a triangle", TRIANGLE, "x>y y>z x»z", dashed=complement
                ),
                bad.draw(
                    "{x}→{y}→{z}: a path, no triangle", TRIANGLE, "x»y y»z", "alert", complement
                ),
            ),
        )

    def ending(self, verdict: Verdict) -> Ending:
        subject = "the complement" if self.complement else "G"
        text = f"{self.describe_fault()}, and {subject} is no comparability graph."
        return Ending(self.view(), Story(text, (f"{self.co}order",)), verdict)

    def describe_fault(self) -> str:
        G, (a, b, c) = self.G, self.frame.about["fault"]
        path = G.walk((a, b, c))
        return f"The order has {path} but no arc {G.walk((a, c))}, so it is not transitive"

    def _paths(self) -> Values:
        """Count the paths of two arcs from each x to each z. This serves only the picture."""
        position = self.frame[f"{self.co}position"]
        arcs = (self.G.graph.adjacent != self.complement) & (position[:, None] < position)
        paths: Values = (arcs.astype(np.float32) @ arcs).astype(np.int64)
        return paths

    def _around(self) -> tuple[list[int], list[int]]:
        """List the predecessors and the successors of this round's vertex."""
        b, position = self.frame.about["vertex"], self.frame[f"{self.co}position"]
        joined = self.G.graph.adjacent[b] != self.complement
        earlier, later = (
            np.flatnonzero(joined & side)
            for side in (position < position[b], position > position[b])
        )
        return earlier.tolist(), later.tolist()


TRANSITIVITY = Procedure(
    "Transitivity", "Test the order", bounds.TRANSITIVITY, (CheckTransitivity.line(),)
)


def describe_counts(frame: Frame) -> str:
    """Report the numbers of paths and of triangles, which have turned out equal."""
    if count := frame.about["paths"]:
        return (
            f"The arcs make {counted(count, 'path')} x→y→z and "
            f"{counted(frame.about['triangles'], 'triangle')}: no shortcut x→z is missing."
        )
    return "No vertex has an arc in and an arc out, so no path needs a shortcut."
