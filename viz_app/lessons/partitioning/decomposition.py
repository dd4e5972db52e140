"""The modular decomposition, which comes before the two passes."""

import numpy as np

from algorithms.partitioning.tree import PRIME
from algorithms.pram import NONE

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...scene.model import Panel
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...words import listing
from . import bounds
from .cast import Cast, joined, open_path
from .rows import classes_of
from .steps import SequentialStep
from .tree import CHOSEN, ELSEWHERE, KIND_NAMES, forest_of, tree_view


class Decompose(SequentialStep):
    path = ("decompose",)
    title = "Build the tree of its modules"
    stand_in = bounds.DECOMPOSING

    def view(self) -> View:
        G, frame, classes = self.G, self.frame, self._classes()
        if frame.ends_step and G.is_drawn:
            drawing = Drawing(G, EDGE)
            for members in self._largest():
                drawing.extra += outline(G, members, "orange", "a module below the root")
            return View(drawing.panel(), tree_view(G, frame))
        if not G.is_drawn or not classes:
            return View(plain_graph(G), tree_view(G, frame))
        outside = np.flatnonzero(frame["place"] == NONE).tolist()
        drawing = Drawing(
            G, EDGE, {**dict.fromkeys(outside, ELSEWHERE), frame.about["vertex"]: CHOSEN}
        )
        for members in classes:
            drawing.extra += outline(G, members, "orange", "maximal module without it")
        return View(drawing.panel(), tree_view(G, frame))

    def narration(self) -> Story:
        G, classes, arrays = self.G, self._classes(), ("parent", "kind")
        if not classes:
            return Story("A single vertex is its own tree.", arrays)
        if self.frame.ends_step:
            return Story(self._finished(), arrays)
        v, modules = G.labels[self.frame.about["vertex"]], [c for c in classes if len(c) > 1]
        members = [u for c in classes for u in c]
        whole = G.name if len(members) == G.n else f"the module {G.set_name(members)}"
        text = f"We split {whole} into the largest modules that avoid {v}"
        text += (
            f": {listing(map(G.set_name, modules), 1)}, and single vertices for the rest."
            if modules
            else ", which are all single vertices."
        )
        return Story(f"{text} They hang from the ancestors of {v}.", arrays)

    def _finished(self) -> str:
        G, modules = self.G, self._largest()
        root = f"a {KIND_NAMES[self.frame['kind'][G.n]]} node"
        if not modules:
            return f"{G.name} is split into modules. Its tree is just {root} over single vertices."
        names = listing(map(G.set_name, modules), 2 if G.n <= 16 else 1)
        return (
            f"{G.name} is split into modules, and these again, which gives a tree. Its root is "
            f"{root}, with {names} among its children."
        )

    def reason(self) -> Reason:
        primes = int(np.count_nonzero(self.frame["kind"] == PRIME))
        return Reason(
            "From outside, the vertices of a module look alike. So each node of the tree can put "
            "its children in order without looking inside them."
            if self.frame.ends_step
            else "A vertex that sees only part of a set proves it no module. What survives all "
            "such splits is one.",
            "Splitting sets is charged to the edges, and stacking them into a tree to pairs of "
            f"vertices: O({bounds.DECOMPOSING.our_cost.work}) in all.",
            f"Only a prime node is hard to order, and the tree of {self.G.name} has "
            f"{primes or 'none'}.",
        )

    def idea(self) -> Idea:
        G, everyone = self.G, range(self.G.n)
        apart = Cast(G, "yxz", open_path(joined(G, False), everyone, everyone))
        return Idea(
            "A vertex outside a module sees, or is adjacent to, all of it or none. So those edges "
            "can all point the same way. The module acts as one vertex, and its inside is a "
            "smaller problem.",
            (
                draw_module(G, self.frame, False),
                apart.draw(
                    "{x}, {y} are no module: {z} sees one",
                    "z:20,48 x:150,12* y:150,84*",
                    "z-x x-y",
                    "alert",
                ),
            ),
        )

    def _largest(self) -> list[list[int]]:
        """List the root's children that are not single vertices."""
        forest, n = forest_of(self.G, self.frame["parent"]), self.G.n
        return [forest.below[t] for t in forest.children.get(n, ()) if t >= n]

    def _classes(self) -> list[list[int]]:
        return classes_of(self.frame["row"], self.frame["place"], self.frame["class"])


DECOMPOSE = Procedure(
    "Decompose", "Split the graph into smaller problems", bounds.DECOMPOSE, (Decompose.line(),)
)


def draw_module(G: DrawnGraph, frame: Frame, complement: bool) -> Panel:
    """Draw two vertices of a module, and a vertex outside it that is joined to both."""
    forest, matrix, found = forest_of(G, frame["parent"]), joined(G, complement), None
    for members in (forest.below[t] for t in reversed(forest.depth) if t >= G.n):
        if outside := [v for v in np.flatnonzero(matrix[members[0]]).tolist() if v not in members]:
            found = [*members[:2], outside[0]]
            break
    inside = " x-y" * bool(found and matrix[found[0], found[1]])
    return Cast(G, "xyz", found).draw(
        "{x}, {y} look alike to {z}",
        "z:20,48 x:150,12* y:150,84*",
        "z»x z»y" + inside,
        dashed=complement,
    )
