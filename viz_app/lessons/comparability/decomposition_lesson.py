"""The lesson on modular decomposition."""

from functools import partial
from typing import Any, ClassVar

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, TYPES

from ...pictures import bands
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import draw_example
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...pictures.tree_view import TITLE, Forest
from ...scene.model import CANVAS, Choice, Entry, Node, Panel, Style, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import Approach, Ending, Frame, Lesson, Story, View, number_option
from ...words import subscript
from . import outline, terms
from .axis_names import named_for
from .classes import PRIME_GRAPHS
from .decomposition import HangVertices
from .tree import decomposition_view, forest_of

MODULE = Panel(
    "A module",
    "An example, not a part of G.",
    (
        *draw_example(
            "u:215,80 v:215,150 w:215,220 x:70,150 y:360,150", "u-v x-u x-v x-w", full_size=True
        ).things,
        Node("module", 215, 150, "", Style("blue", 0.1, meaning="module"), 64, 196, "backdrop"),
        caption(
            "top", CANVAS[0] / 2, 28, "{u, v, w} looks like one vertex from outside", "ink", 15
        ),
        caption("all", 70, 190, "sees all of it"),
        caption("none", 360, 190, "sees none of it"),
    ),
)


class DecompositionLesson(Lesson):
    """The options `multiplex` and `quotient` give the numbers of the multiplex and the prime node
    to show, and `why=prime` ends the run on the evidence for that class."""

    algorithm = "modular-decomposition"
    classes = (PRIME_GRAPHS,)
    problem = (
        "A module is a set of vertices that looks like one vertex from outside. Find the tree "
        "into which all modules nest."
    )
    rank = 3
    title = "Modular decomposition"
    paper = outline.PAPER
    former_default = "three-kinds"
    samples = ("nested-modules", "three-kinds", "kite", "two-primes")
    watch: ClassVar = {
        "three-kinds": "A smallest graph whose tree has all three kinds of node.",
        "kite": "The kite 3, 4, 5, 6 is a module: vertex 2 sees all of it, and 0 and 1 none.",
    }
    terms = terms.DECOMPOSITION
    purposes = outline.PURPOSES
    outline = outline.DECOMPOSITION

    def opening(self) -> tuple[View, str]:
        question = (
            "Which sets of vertices are modules of G? There can be very many, but one tree holds "
            "them all: its nodes are the modules that no other partly overlaps. We want that tree."
        )
        return View(plain_graph(self.G), MODULE), question

    def approach(self) -> Approach:
        return Approach(
            "Split G into its largest modules, then split each of those, and so on. Each level "
            "waits for the one above it, and the tree can be nearly n levels deep.",
            "Find all nodes at once, by grouping first the edges and then the non-edges; each "
            f"group gives one node. That takes {self.outline.bound.ours}.",
        )

    def graph_at(self, frame: Frame) -> DrawnGraph:
        G = self.G.complement if frame.path[0] == "complement" else self.G
        n, labels = G.n, G.labels
        G.namers["kind"] = lambda k: (TYPES[k], ())
        G.namers["ends"] = lambda ab: (G.walk(divmod(ab, n), "–"), ())
        G.namers["node"] = lambda t: (
            (labels[t], (f"v{t}",)) if t < n else (f"M{subscript(t - n + 1)}", (f"t{t}",))
        )
        named_for(G, frame)
        if (kind := frame.get("kind")) is not None:
            G.namers["multiplex"] = lambda m: (
                ("({})" if kind[m] == MERGED else "{}").format(f"M{subscript(m + 1)}"),
                (),
            )
            G.namers["ancestor"] = partial(_ancestor, len(kind))
        return G

    def ending(self, frame: Frame, result: dict[str, Any]) -> Ending:
        G, picked = self.G, number_option(self.options, "quotient")
        if G.n == 1:
            things, size = Forest(G, {}, [0]).draw({})
            view = View(plain_graph(G), Panel(TITLE, "", tuple(things), size))
            text = "A single vertex has no multiplex, and is its own tree."
            return Ending(view, Story(text), Verdict(True, "The tree is one leaf"))

        kind, forest = frame["kind"], forest_of(G, frame["spans"], frame["kind"])
        primes = np.flatnonzero(kind == PRIME).tolist()
        root = next(iter(forest.depth)) - G.n
        shown = (
            picked
            if picked in primes
            else max(primes, key=lambda m: frame["size"][m], default=None)
        )
        entries = (
            Entry(f"M{subscript(m + 1)}", ("quotient", str(m + 1)), m == shown) for m in primes
        )
        drawing = Drawing(G, EDGE)
        for child in forest.children[G.n + (root if shown is None else shown)]:
            drawing.extra += bands.outline(G, forest.below[child], "orange", "a child's module")
        view = View(
            drawing.panel(note="Hover over a node of the tree to outline its module."),
            decomposition_view(G, frame["spans"], kind, frame["father"], shown),
            Choice("Quotient", tuple(entries)) if len(primes) > 1 else None,
        )
        return Ending(
            view,
            HangVertices(self, frame).narration(),
            Verdict(True, f"Decomposed: the root is {TYPES[kind[root]]}"),
        )


def _ancestor(multiplexes: int, value: int) -> tuple[str, tuple[str, ...]]:
    """Name the node in a cell that holds both its size and its number."""
    size, m = divmod(value, multiplexes)
    return f"M{subscript(m + 1)}, size {size}", ()
