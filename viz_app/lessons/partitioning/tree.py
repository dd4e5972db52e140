"""Pictures of a tree that grows from the top: the modular decomposition, or the P4 tree."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph, cached_until_changed
from ...pictures.tree_view import KINDS, TITLE, Forest, Inner
from ...scene.model import Panel, Style
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame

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
    """Draw a large tree once it is finished, and until then only count its nodes."""
    times = Counter(kind[np.unique(parent[parent != NONE])].tolist())
    if not times[NONE]:
        return _drawn(G, forest_of(G, parent), kind, title, NONE, looks)
    bars = [Bar(name, times[k]) for k, name in [*enumerate(KIND_NAMES), (NONE, "open")]]
    return bar_chart(title, "Its nodes so far, by kind.", bars)
