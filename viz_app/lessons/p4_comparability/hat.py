"""The picture of Ĝ."""

from collections import Counter, defaultdict
from typing import Literal, TypeAlias

import networkx as nx
import numpy as np

from algorithms.pram import INFINITY, NONE
from algorithms.pram.memory import Values

from ...scene import layout, springs
from ...scene.model import CANVAS, Edge, Mark, Node, Panel, Thing
from ...scene.shapes import Bar, backdrop, bar_chart, message
from ...scene.theme import series
from ...words import counted
from ..stage import Stage, remembered
from .components import p4_components

Phase: TypeAlias = Literal["vertices", "edges", "merging", "twins", "selected"]

TITLE = "Ĝ: a vertex for each arc of G"
MOST_LABELLED, MOST_DRAWN, MOST_EDGES = 60, 240, 1500
ALONE = Mark("muted", width=1.2)
FORCES = Mark("muted", width=1.6, meaning="the two arcs force each other")
OFFER = Mark("orange", width=2, dashed=True, meaning="the least other label in sight")
POINTER = Mark("ink", width=1.6, dashed=True, meaning="label: points at this vertex")
TWINS = Mark("rule", 0.22, 1, meaning="a pair of twins")
OWN_TWIN = Mark("alert", 0.06, 1.6, dashed=True, meaning="its own twin")
PASSED_OVER = Mark("faint", width=1, dashed=True, meaning="not selected")


def _cell(stage: Stage) -> layout.Point:
    return (stage.chip_width + 8, 32) if 2 * stage.m <= MOST_LABELLED else (13, 13)


@remembered
def _places(stage: Stage, M: Values) -> layout.Tile | None:
    """Twins lie side by side, alike. Only for this, the components are found off the clock."""
    if 2 * stage.m > MOST_DRAWN or M.sum() > MOST_EDGES:
        return None
    hat: nx.Graph[int] = nx.empty_graph(2 * stage.m)
    for yx, z in np.argwhere(M).tolist():
        yz = stage.arc[stage.arcs[yx][0], z]
        hat.add_edges_from([(yx, yz), (stage.reverse[yx], stage.reverse[yz])])
    cell, tiles = _cell(stage), []
    for part in sorted(nx.connected_components(hat), key=lambda part: (-len(part), min(part))):
        twin = {stage.reverse[a] for a in part}
        if min(twin) < min(part):
            continue
        tile = springs.arrange_connected(hat.subgraph(part), cell)
        if twin != part:
            other = tile._replace(at={stage.reverse[a]: at for a, at in tile.at.items()})
            gap = cell[1] / 2 if len(part) > 1 else 0
            ways = [layout.side_by_side([tile, other], gap), layout.stacked([tile, other], gap)]
            tile = ways[0] if ways[0].width <= CANVAS[0] else min(ways, key=layout.zoom_out)
        tiles.append(tile)
    margin = (cell[0] / 2 + 8, cell[1] / 2 + 14)
    return layout.on_canvas(layout.shelve(tiles, cell[1] / 2.5), margin, stretch=1.8)


@remembered
def hat_view(
    stage: Stage,
    phase: Phase,
    M: Values,
    hat: Values,
    label: Values,
    selected: Values | None,
    offer: Values | None,
) -> Panel:
    places = _places(stage, M)
    if places is None:
        return _summary(stage, phase, hat, label)
    labels, marks = label.tolist(), _marks(stage, phase, label, selected)
    nodes = [_node(stage, a, places.at[a], marks[a]) for a in range(2 * stage.m)]
    things: list[Thing] = list(nodes)
    is_small = 2 * stage.m <= MOST_LABELLED
    for a, z in np.argwhere(hat != NONE).tolist():
        if a < (b := int(hat[a, z])):
            joined = phase != "edges" and labels[a] == labels[b]
            mark = FORCES._replace(color=marks[a].color) if joined else FORCES
            tip = f"{stage.arc_name(a)} and {stage.arc_name(b)} force each other"
            mark = mark if is_small else mark._replace(width=0.5)
            things.append(Edge(f"a{a}", f"a{b}", mark, refs=(f"a{a}", f"a{b}"), tip=tip))
    if phase == "merging" and is_small:
        targets, mark = (labels, POINTER) if offer is None else (offer.tolist(), OFFER)
        pointers = ((a, b) for a, b in enumerate(targets) if b not in (a, NONE, INFINITY))
        things += [Edge(f"a{a}", f"a{b}", mark, arrow=True, bend=22) for a, b in pointers]
    if phase in ("twins", "selected"):
        pairs = defaultdict(list)
        for a, node in enumerate(nodes):
            pairs[min(labels[a], labels[stage.reverse[a]])].append(node)
        for first, members in pairs.items():
            mark = OWN_TWIN if labels[first] == labels[stage.reverse[first]] else TWINS
            things.append(backdrop(f"pair{first}", members, mark, 6 if is_small else 2))
    note = "Hover over an edge of G to find its two arcs here."
    return Panel(TITLE, note, tuple(things), (places.width, places.height), layout="Ĝ")


def _node(stage: Stage, a: int, at: layout.Point, mark: Mark) -> Node:
    node = stage.chip(a, at, mark)
    if 2 * stage.m <= MOST_LABELLED:
        return node
    return node._replace(
        label="", w=10, h=10, shape="round", mark=mark._replace(fill=3 * mark.fill)
    )


def _marks(stage: Stage, phase: Phase, label: Values, selected: Values | None) -> list[Mark]:
    labels = label.tolist()
    sizes = Counter(labels)
    if phase in ("vertices", "edges"):
        return [ALONE] * len(labels)
    if phase == "merging":  # a colour for each label that is shared
        colors = {c: series(k) for k, c in enumerate(sorted(c for c in sizes if sizes[c] > 1))}
    else:  # a colour for each pair of twins
        colors = {
            labels[a]: c.color
            for c in p4_components(stage, label)
            for a in (c.edges[0], stage.reverse[c.edges[0]])
        }

    def mark(a: int) -> Mark:
        color = colors.get(labels[a], "muted")
        if selected is not None:
            return Mark(color, 0.3, 2, meaning="selected") if selected[labels[a]] else PASSED_OVER
        if labels[a] not in colors:
            return ALONE
        if labels[a] == a:
            return Mark(color, 0.3, 3, meaning="representative")
        return Mark(color, 0.14, 1.2, meaning="a colour for each label" * (phase == "merging"))

    return [mark(a) for a in range(len(labels))]


def _summary(stage: Stage, phase: Phase, hat: Values, label: Values) -> Panel:
    size = f"{counted(2 * stage.m, 'vertex')}, {counted(int((hat != NONE).sum()) // 2, 'edge')}"
    if phase in ("vertices", "edges"):
        return message(TITLE, "Ĝ is too large to draw.", size)
    sizes = Counter(label.tolist()).most_common()
    bars = [Bar(stage.arc_name(c), count, series(k)) for k, (c, count) in enumerate(sizes[:10])]
    return bar_chart(
        TITLE, f"Too large to draw: the commonest of {counted(len(sizes), 'label')}.", bars
    )
