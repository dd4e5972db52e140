"""The tree that grows from the top, and the chapter on the decomposition."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, Drawing, plain_graph
from ...pictures.tree_view import KINDS, TITLE, Forest, Inner
from ...scene.model import Panel, Style
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame, Story, View
from ...words import listing
from .rows import classes_of

KIND_NAMES = ("series", "parallel", "prime")
OPEN = Inner("?", Style("muted", width=1.6, dashed=True, meaning="open: still to be split"), "open")
CHOSEN = Style("ink", 1, 2, meaning="the chosen vertex")
ELSEWHERE = Style("faint", width=1.4, meaning="not in this set")


@cached_until_changed
def forest_of(G: DrawnGraph, parent: Values, leaves: tuple[int, ...] = ()) -> Forest:
    above = {t: p for t, p in enumerate(parent.tolist()) if p != NONE}
    return Forest(G, above, leaves or range(G.n))


def tree_view(
    G: DrawnGraph,
    frame: Frame,
    title: str = TITLE,
    leaves: tuple[int, ...] = (),
    current: int = NONE,
    looks: Sequence[Inner] = KINDS,
) -> Panel:
    if G.n > MOST_LABELLED:
        return _large_tree(G, frame["parent"], frame["kind"], title, looks)
    return _drawn(G, forest_of(G, frame["parent"], leaves), frame["kind"], title, current, looks)


def _drawn(
    G: DrawnGraph, forest: Forest, kind: Values, title: str, current: int, looks: Sequence[Inner]
) -> Panel:
    inner = {t: OPEN if kind[t] == NONE else looks[kind[t]] for t in forest.depth if t >= G.n}
    bold = Style("orange", width=3.4, meaning="children just lined up")
    things, size = forest.draw(
        inner, branches=dict.fromkeys(forest.children.get(current, ()), bold)
    )
    return Panel(title, "", tuple(things), size)


@cached_until_changed
def _large_tree(
    G: DrawnGraph, parent: Values, kind: Values, title: str, looks: Sequence[Inner]
) -> Panel:
    """Drawn once it is finished."""
    times = Counter(kind[np.unique(parent[parent != NONE])].tolist())
    if not times[NONE]:
        return _drawn(G, forest_of(G, parent), kind, title, NONE, looks)
    bars = [Bar(name, times[k]) for k, name in [*enumerate(KIND_NAMES), (NONE, "open")]]
    return bar_chart(title, "Its nodes so far, by kind.", bars)


class DecomposeChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, classes = self.G, self._classes(frame)
        if frame.ends_step and G.is_drawn:
            drawing = Drawing(G, EDGE)
            for members in self._largest(frame):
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

    def story(self, frame: Frame) -> Story:
        G, classes, arrays = self.G, self._classes(frame), ("parent", "kind")
        if not classes:
            return Story("A single vertex is its own tree.", arrays)
        if frame.ends_step:
            return Story(self._finished(frame), arrays)
        v, modules = G.labels[frame.about["vertex"]], [c for c in classes if len(c) > 1]
        members = [u for c in classes for u in c]
        whole = G.name if len(members) == G.n else f"the module {G.set_name(members)}"
        text = f"We split {whole} into the largest modules that avoid {v}"
        text += (
            f": {listing(map(G.set_name, modules), 1)}, and single vertices for the rest."
            if modules
            else ", which are all single vertices."
        )
        return Story(f"{text} They hang from the ancestors of {v}.", arrays)

    def _finished(self, frame: Frame) -> str:
        G, modules = self.G, self._largest(frame)
        root = f"a {KIND_NAMES[frame['kind'][G.n]]} node"
        if not modules:
            return f"{G.name} is split into modules. Its tree is just {root} over single vertices."
        names = listing(map(G.set_name, modules), 2 if G.n <= 16 else 1)
        return (
            f"{G.name} is split into modules, and these again, which gives a tree. Its root is "
            f"{root}, with {names} among its children."
        )

    def _largest(self, frame: Frame) -> list[list[int]]:
        """The root's children that are not single vertices."""
        forest, n = forest_of(self.G, frame["parent"]), self.G.n
        return [forest.below[t] for t in forest.children.get(n, ()) if t >= n]

    def _classes(self, frame: Frame) -> list[list[int]]:
        return classes_of(frame["row"], frame["place"], frame["class"])
