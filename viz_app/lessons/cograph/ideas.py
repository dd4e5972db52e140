"""The lemmas, each drawn on a few vertices of G."""

from dataclasses import replace

import numpy as np

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.vignettes import STRESSED
from ...scene.model import Edge, Node, Panel, Thing
from ...teaching.lesson import Frame, Idea
from .foresight import GONE
from .fragments import STAYS, fragments_of, live_in, sibling_pairs, triples_of
from .sketches import MORE, leaf_at, pair_sums, spine_of
from .tree_ideas import checking, comparing, undoing


def idea(G: DrawnGraph, frame: Frame, leaf: int, bunches_only: bool) -> Idea | None:
    found = None
    match frame.path, frame.iteration:
        case ("reduce", "1"), 1:
            found = _siblings(G, frame)
        case ("reduce", "3"), 1:
            found = _contractible(G, frame)
        case ("reduce", "4"), 1:
            found = _line(G, frame)
        case ("reduce", "4"), 2:
            found = _why_lines()
        case ("reduce", "5"), 1:
            found = _why_lines() if bunches_only else _four_stay()
        case ("reduce", "5"), 2:
            found = _packing(G, frame)
        case ("rebuild",), _:
            found = undoing(G, frame)
        case ("check", "mark"), _:
            found = checking(G, frame, leaf)
        case ("check", "compare"), _:
            found = comparing(G, frame)
    return found and Idea(found.lemma, tuple(map(_without_meanings, found.drawings)))


def _without_meanings(panel: Panel) -> Panel:
    """The captions explain the marks, so the legend need not."""
    plain = (
        t._replace(style=t.style._replace(meaning=""))
        for t in panel.things
        if isinstance(t, Node | Edge)
    )
    return replace(panel, things=tuple(plain))


def _siblings(G: DrawnGraph, frame: Frame) -> Idea:
    names, adjacent, drawings = G.labels, G.graph.adjacent, []
    for v, w in sibling_pairs(frame)[-1:]:
        above = [z for z in range(G.n) if z not in (v, w) and adjacent[z, v] != adjacent[v, w]]
        title = f"Siblings: {names[v]} and {names[w]} share a parent"
        leaves = [names[x] for x in (v, w, *above[:1])]
        if above:
            title = f"One parent: {leaves[2]} meets {names[v]} and {names[w]} at the same node"
        drawings.append(spine_of(title, leaves, int(adjacent[v, w]), {2: STRESSED}))
    counts = frame["differences"]
    pairs = np.argwhere(counts == counts[counts > 0].min(initial=G.n))
    for v, w in pairs[len(pairs) // 2 :][:1].tolist():
        u = int(frame["differs"][v, w].argmax())
        v, w = (v, w) if adjacent[w, u] == adjacent[w, v] else (w, v)
        low, leaves = int(adjacent[u, v]), [names[x] for x in (v, u, w)]
        title = (
            f"Two parents: {names[u]} meets {names[v]} at a {low}, but {names[w]} at a {1 - low}"
        )
        if frame["siblings"][u, v]:
            drawings.append(spine_of(title, leaves, low, {1: STRESSED}))
        else:
            drawings.append(spine_of(title, [MORE, *leaves], 1 - low, {2: STRESSED}))
    return Idea(
        "Two leaves of one parent meet any third leaf at the same node, so it treats them alike. "
        "Two leaves of different parents have both a 0 and a 1 between them, and some third leaf "
        "tells them apart.",
        tuple(drawings),
    )


def _contractible(G: DrawnGraph, frame: Frame) -> Idea | None:
    if not (triples := triples_of(frame)):
        return None
    adjacent, (v, u, w) = G.graph.adjacent, next(iter(triples.values()))
    low, middle, high = (G.labels[x] for x in (v, u, w))
    places = {v: (0.0, 50.0), u: (100.0, 0.0), w: (200.0, 50.0)}
    common = np.flatnonzero(adjacent[v] & adjacent[w])[:1].tolist()
    places.update(dict.fromkeys(common, (100.0, 100.0)))
    things: list[Thing] = [
        leaf_at(f"l{x}", *at, G.labels[x], STRESSED if x == u else VERTEX)
        for x, at in places.items()
    ]
    things += (
        Edge(f"l{x}", f"l{y}", STRESSED if {x, y} in ({u, v}, {u, w}) else EDGE)
        for x in places
        for y in places
        if x < y and adjacent[x, y]
    )
    return Idea(
        f"Only {middle} tells {low} from {high}. With more nodes between them in a cotree, or more "
        f"hanging beside {middle}, a second leaf would do so too. So the three hang from three "
        "nodes in a row: a thin stretch.",
        (
            Panel(f"In G: only {middle} tells {low} from {high}", things=tuple(things)),
            spine_of(
                f"In a cotree: only {middle} between them",
                [MORE, low, middle, high],
                int(adjacent[v, w]),
                {2: STRESSED},
            ),
        ),
    )


def _line(G: DrawnGraph, frame: Frame) -> Idea | None:
    line = next((f for f in fragments_of(G, frame, 1) if f.is_line), None)
    if line is None:
        return None
    v, u, w = line.vertices[:3]
    adjacent = G.graph.adjacent
    if frame["differs"][v, w].nonzero()[0].tolist() != [u] or adjacent[w, v] != adjacent[w, u]:
        return None  # G has no cotree
    low, middle, high = (G.labels[x] for x in (v, u, w))
    alike = f"both {low} and {middle}" if line.label else f"neither {low} nor {middle}"
    title = "The line" if len(line.vertices) == 3 else "The lowest three of the line"
    return Idea(
        f"Which end is up? A higher leaf treats those below it alike. In G, {high} is adjacent to "
        f"{alike}, but {low} tells the other "
        f"two apart. So {high} is on top. And {low}–{middle} is {'no' if line.label else 'an'} "
        f"edge, so {middle} hangs from a {1 - line.label}, and {low} from a {line.label}.",
        (
            spine_of(
                title, [MORE, low, middle, high, MORE], line.label, {1: STAYS, 2: GONE, 3: GONE}
            ),
            spine_of(f"Without {middle} and {high}", [MORE, low, MORE], line.label, {1: STAYS}),
        ),
    )


def _why_lines() -> Idea:
    leaves, gone = "stuvwxyz", dict.fromkeys((1, 3, 4, 5, 6), GONE)
    return Idea(
        "Why look for lines at all? The thinnest cotree has just one bunch, at its very bottom. "
        "Bunches alone would peel it one leaf at a time, in n − 1 stages. A line takes out nearly "
        "all of its middle in one.",
        (spine_of("Example: the bunch loses 1 leaf, the line 4", leaves, 0, gone),),
    )


def _four_stay() -> Idea:
    notes = {0: "bottom", 2: "lowest", 5: "odd one", 6: "top"}
    styles = {k: STAYS if k in notes else GONE for k in range(7)}
    return Idea(
        "Cut a cotree into chains. Apart from its bottom and its top, a chain's leaves are "
        "contractible, and go in pairs. So however long it is, at most 4 stay: one at the bottom, "
        "the top one, the lowest of its line, and an odd one out.",
        (spine_of("An example of the worst case: 4 stay", "tuvwxyz", 0, styles, notes=notes),),
    )


def _packing(G: DrawnGraph, frame: Frame) -> Idea | None:
    live = live_in(frame)
    if len(live) > 8:
        return None
    names, flags = [G.labels[v] for v in live], [int(not frame["removed_in"][v]) for v in live]
    return Idea(
        "Each survivor writes a 1. Going up, neighbours are added, so each round has half as many "
        "sums. Going down, each sum learns how many 1s lie to its left. At a survivor, that is "
        "its place in the new list. These counts are called prefix sums.",
        (pair_sums("Counting the survivors in pairs", names, flags),),
    )
