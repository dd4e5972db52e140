"""Nikolopoulos and Palios's algorithm as a lesson: its outline, its options and its endings."""

import re
from collections.abc import Mapping
from typing import Any

from algorithms import InputError
from algorithms.certificates.p4 import induced_p4

from ...graphs.generators import COMPARABILITY_GRAPHS
from ...pictures.graph_view import plain_graph
from ...pictures.openings import rule_view
from ...scene.model import Panel
from ...teaching.endings import forcing_ending
from ...teaching.lesson import Approach, Ending, Frame, GraphClass, Lesson, Reason, View
from ...teaching.outline import Outline
from ...teaching.preparation import Prepare
from ...words import counted, subscript
from . import bounds
from .atro_p4g import ATRO_P4G, member_ending
from .components import Flips
from .compute_p3s import COMPUTE_P3S
from .compute_tro_p4c import COMPUTE_TRO_P4C
from .cycle_ending import NO, cycle_ending
from .ddc_p4c import DDC_P4C, CycleTest
from .levels_tree import instructive_roots
from .root_step import RootStep
from .terms import PURPOSES, TERMS
from .tro_all_p4c import TRO_ALL_P4C


class LoadGraph(Prepare["P4ComparabilityLesson"]):
    def side_picture(self) -> Panel:
        return self.lesson.rule

    def reason(self) -> Reason:
        G = self.G
        if G.m == 0:
            return Reason(
                "Without edges there is no P4 and no cycle, so both rules hold.",
                "Each vertex has a processor; the degrees meet in pairs, so each round halves "
                "them.",
            )
        return Reason(
            "Directing an edge means choosing one of its two arcs, so most steps give each arc its "
            "own processors. The largest degree says how long a list of neighbours can be.",
            "Every arc has a processor, on a CREW machine; degrees meet in pairs, so each round "
            "halves them: log n rounds.",
            f"{G.title} has {counted(G.n, 'vertex')} and {counted(G.m, 'edge')} to direct.",
        )


class P4ComparabilityLesson(Lesson):
    """The option `root` names the vertex whose search is shown. `flip` lists components that start
    reversed, each by the vertex numbers of its first edge, as in "0-2,1-2"."""

    algorithm = "p4-comparability"
    families = ("p4-comparability", *COMPARABILITY_GRAPHS)
    classes = (GraphClass("P4-comparability", "An acyclic orientation is transitive on each P4"),)
    problem = (
        "Direct the edges without a cycle, so that no P4 has two arcs in a row. Find such an "
        "orientation, or show that there is none."
    )
    rank = 4
    title = "P4-comparability"
    paper = "Nikolopoulos and Palios, Parallel algorithms for P4-comparability graphs"
    samples = ("house-on-pyramid", "pyramid", "c5", "house", "co-c7", "co-p8", "co-p11", "karate")
    former_default = "pyramid"
    terms = TERMS
    purposes = PURPOSES
    outline = Outline(
        (LoadGraph.procedure(), COMPUTE_P3S, COMPUTE_TRO_P4C, TRO_ALL_P4C, DDC_P4C, ATRO_P4G),
        bounds.WHOLE,
    )

    def set_up(self) -> None:
        G, options = self.G, self.options
        G.namers["component"] = lambda i: (f"C{subscript(i + 1)}", ())
        roots = (G.graph.vertex(options["root"]),) * 2 if "root" in options else None
        self.root, self.class_root = roots or instructive_roots(G)
        self.flips = self._read_flips(options.get("flip", ""))
        self.algorithm_options["flip"] = [G.graph.named_arc(a) for a in self.flips]
        self.p4 = induced_p4(G.graph.adjacent)
        self.rule = rule_view(G, "P4", self.p4, "><>", forbidden=">><")

    def _read_flips(self, text: str) -> Flips:
        arcs = set()
        for word in filter(None, text.split(",")):
            match = re.fullmatch(r"([0-9]{1,6})-([0-9]{1,6})", word)
            x, y = sorted(map(int, match.groups())) if match else (0, 0)
            if (x, y) not in self.G.given_arcs:
                raise InputError(f"flip={word[:20]} names no edge of this graph.")
            arcs.add(self.G.given_arcs.index((x, y)))
        return frozenset(arcs)

    def opening(self) -> tuple[View, str]:
        question = (
            "Can the edges of G be directed without a cycle, so that along every P4 the arcs "
            "alternate, never two in a row? If so, G is a P4-comparability graph."
        )
        return View(plain_graph(self.G), self.rule), question

    def approach(self) -> Approach:
        cost = self.outline.bound.ours
        assert cost
        return Approach(
            "Direct one edge, follow what it forces through the P4s, then search for a cycle. Each "
            "arc waits for the one before it, so more processors do not help.",
            "Find all forcing at once, group the arcs that stand or fall together, and shorten "
            f"paths until any cycle shows. For n vertices that takes O({cost.rounds}) rounds.",
        )

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        if result["member"]:
            return member_ending(self.G, frame)
        witness, step = result["witness"], self.step_at(frame)
        if isinstance(step, CycleTest):
            return cycle_ending(self.G, frame, witness["vertices"], step)
        cause = "A component of Ĝ is its own twin"
        return forcing_ending(self.G, witness["arcs"], cause, NO, ("A", "Ĉ"), in_p4s=True)

    def focus(self, frame: Frame) -> Mapping[str, range]:
        if not isinstance(step := self.step_at(frame), RootStep):
            return {}
        root = step.root
        arcs = range(*frame["first"][root : root + 2].tolist())
        return {"vertex": range(root, root + 1), "arc": arcs, "position": arcs}
