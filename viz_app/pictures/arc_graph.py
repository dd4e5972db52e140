"""A graph with a vertex for each arc of G, in which arcs that force each other are joined."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Literal, TypeAlias

import networkx as nx

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ..scene import columns, layout, springs
from ..scene.model import CANVAS, LEGIBLE, SHAFT, Edge, Hint, Node, Panel, Style, Thing
from ..scene.routing import Routes
from ..scene.shapes import Bar, backdrop, bar_chart, message
from ..scene.theme import series
from ..words import counted
from .detours import clear_bend
from .drawn_graph import DrawnGraph, cached_until_changed
from .edge_classes import EdgeClass, ends_of

Phase: TypeAlias = Literal["vertices", "edges", "merging", "merged", "twins", "verdict"]

MOST_LABELLED, MOST_DRAWN, MOST_EDGES = 60, 240, 1500
MOST_TRIED = 15  # arcs of a component that are tried for a clear link to the reverse
SMALLEST = 1 / 1.5  # labels that would shrink below this share of their size become dots
ALONE = Style("muted", width=1.2)
LONE_LEADER = Style("muted", width=3, meaning="leader of its group")
FORCES = Style("muted", width=1.6, meaning="force each other")
OFFER = Style("ink", width=1.8, meaning="sees its least other label here")
POINTER = Style("ink", width=1.4, meaning="points at its label")
HOOKED = Style("ink", width=1.8, meaning="pointer that has just changed")
APART = Style("ink", width=1.8, dashed=True, meaning="reverses: not joined")
TWINS = Style("rule", 0.22, 1, meaning="a group and its reverse")
OWN_TWIN = Style("alert", 0.06, 1.6, dashed=True, meaning="a component that is its own reverse")
PASSED_OVER = Style("faint", width=1, dashed=True, meaning="not selected")


class ArcGraph:
    """The edges and the layout of the graph of arcs.

    Its components are computed here only for the layout, and no round counts that.
    """

    def __init__(self, G: DrawnGraph, name: str, pairs: Values, by_size: bool = False) -> None:
        """Lay out the graph whose edges are `pairs`.

        Merging groups get the colours that their classes will have. The classes are sorted by their
        first edges, or `by_size`, which leaves out the single edges.
        """
        self.G, self.name, self.pairs, self.by_size = G, name, pairs, by_size
        self.places: layout.Tile | None = None
        self.has_labels = False
        if 2 * G.m <= MOST_LABELLED:
            self.places = self._arrange((G.chip_width + 8, 32))
            if self.places.height > CANVAS[1]:  # closer rows keep the labels larger
                self.places = self._arrange((G.chip_width + 8, 26))
            self.has_labels = CANVAS[0] / self.places.width >= SMALLEST
        if not self.has_labels and 2 * G.m <= MOST_DRAWN and len(pairs) <= MOST_EDGES:
            self.places = self._arrange((13, 13))

    def _arrange(self, cell: layout.Point) -> layout.Tile:
        """Place each component beside its reverse, in the same shape."""
        graph: nx.Graph[int] = nx.empty_graph(2 * self.G.m)
        graph.add_edges_from(self.pairs.tolist())
        reverse, tiles = self.G.reverse, []
        for part in sorted(
            nx.connected_components(graph), key=lambda part: (-len(part), min(part))
        ):
            twin = {reverse[a] for a in part}
            if min(twin) < min(part):
                continue
            tile = _component(graph.subgraph(part), cell)
            if twin != part:
                both = [tile, tile._replace(at={reverse[a]: at for a, at in tile.at.items()})]
                gap = cell[1] / 2 if len(part) > 1 else 0
                ways = [layout.side_by_side(both, gap), layout.stacked(both, gap)]
                tile = ways[0] if ways[0].width <= CANVAS[0] else min(ways, key=layout.zoom_out)
            tiles.append(tile)
        margin = (cell[0] / 2 + 8, cell[1] / 2 + 14)
        return layout.on_canvas(layout.shelve(tiles, cell[1] / 2.5), margin, stretch=1.8)

    @cached_property
    def parts(self) -> list[tuple[int, set[int]]]:
        """The components, each with the rank of its class."""
        G = self.G
        graph: nx.Graph[int] = nx.Graph(self.pairs.tolist())
        graph.add_nodes_from(() if self.by_size else range(2 * G.m))
        parts = list(nx.connected_components(graph))
        keys = [
            (self.by_size * len(ends_of(G, part)), min(min(a, G.reverse[a]) for a in part))
            for part in parts
        ]
        ranked = sorted({*keys})
        return [(ranked.index(key), part) for key, part in zip(keys, parts, strict=True)]

    @property
    def is_crowded(self) -> bool:
        """Whether the labels would be too small to project, so that they must fill their boxes."""
        return self.places is not None and LEGIBLE * self.places.width > 13 * CANVAS[0]

    def node(self, a: int, at: layout.Point, style: Style) -> Node:
        chip = self.G.chip(a, at, style)
        chip = chip._replace(font=chip.font + self.is_crowded)
        dot = chip._replace(
            label="", w=10, h=10, shape="round", style=style._replace(fill=3 * style.fill)
        )
        return chip if self.has_labels else dot


@cached_until_changed
def arc_graph_view(
    G: DrawnGraph,
    graph: ArcGraph,
    phase: Phase,
    label: Values,
    classes: Sequence[EdgeClass] = (),
    selected: Values | None = None,
    offer: Values | None = None,
    before: Values | None = None,
) -> Panel:
    """Draw the graph of arcs in one phase of finding its components.

    `label` points each arc at its component, and `before` has the previous labels. `selected` has
    one bit for each arc.
    """
    title, places, labels = f"{graph.name}: a vertex for each arc", graph.places, label.tolist()
    if places is None:
        return _summary(G, title, phase, len(graph.pairs), labels)
    leaders = _leaders(labels) if phase == "merging" else labels
    styles = _styles(graph, phase, leaders, classes, selected)
    nodes = [
        graph.node(a, places.at[a], style)._replace(hint=Hint(source=f"a{leaders[a]}"))
        for a, style in enumerate(styles)
    ]
    things: list[Thing] = list(nodes)
    arrows = _arrows(graph, nodes, labels, offer, before) if phase == "merging" else {}
    size = places.width, places.height
    note = "Hover over an edge on the left to find its two arcs here."
    if offer is None and before is None:
        bends = {(a, b): clear_bend(nodes[a], nodes[b], nodes, size, 2, 26) for a, b in arrows}
        arrows = {ends: bend for ends, bend in bends.items() if bend is not None}
        if len(arrows) < len(bends):
            note = f"Not drawn, for lack of room: {counted(len(bends) - len(arrows), 'pointer')}."
    for a, b in graph.pairs.tolist() if phase != "vertices" else ():
        if (a, b) in arrows or (b, a) in arrows:
            continue
        joined = phase != "edges" and leaders[a] == leaders[b]
        style = FORCES._replace(color=styles[a].color) if joined else FORCES
        if not graph.has_labels or (arrows and joined):  # it must not drown the pointers
            style = style._replace(width=0.6)
        tip = f"{G.arc_name(a)} and {G.arc_name(b)} force each other"
        things.append(Edge(f"a{a}", f"a{b}", style, refs=(f"a{a}", f"a{b}"), tip=tip))
    style = OFFER if offer is not None else POINTER if before is None else HOOKED
    for (a, b), bend in arrows.items():
        hint = Hint(holder=f"a{a}") if offer is None else None
        things.append(Edge(f"a{a}", f"a{b}", style, True, bend=bend, hint=hint))
    if phase == "verdict":
        sign = "≠" * (graph.has_labels and not graph.is_crowded and G.chip_width < 50)
        for c in classes:
            if labels[c.edges[0]] != labels[G.reverse[c.edges[0]]]:
                things += _link(
                    [(nodes[a], nodes[G.reverse[a]]) for a in c.edges], nodes, size, sign
                )
    if phase in ("twins", "verdict"):
        pairs = defaultdict(list)
        for a, node in enumerate(nodes):
            pairs[min(labels[a], labels[G.reverse[a]])].append(node)
        for first, members in pairs.items():
            style = OWN_TWIN if labels[first] == labels[G.reverse[first]] else TWINS
            things.append(backdrop(f"pair{first}", members, style, 5 if graph.has_labels else 2))
    return Panel(title, note, tuple(things), size, layout=f"arcs of {G.name}")


def _component(graph: "nx.Graph[int]", cell: layout.Point) -> layout.Tile:
    """Lay out one component, in columns if it is a small tree of boxes.

    Boxes are wide, so springs would leave little to see of an edge that runs up or down.
    """
    if cell[0] > cell[1] and len(graph) > 1 and nx.is_tree(graph):
        tile = columns.winged(graph, cell, SHAFT + 4)
        if tile.width <= CANVAS[0] and tile.height <= CANVAS[1] / 2:
            return tile
    return springs.arrange_connected(graph, cell)


def _link(
    twins: list[tuple[Node, Node]], nodes: list[Node], size: layout.Point, sign: str
) -> list[Edge]:
    """Find the straightest link from an arc to its reverse that runs behind no box, if any."""
    links = [
        Edge(a.id, b.id, APART, label=sign * (abs(a.x - b.x) > a.w + 30), bend=bend)
        for a, b in twins[:MOST_TRIED]
        if (bend := clear_bend(a, b, nodes, size, 4, 14)) is not None
    ]
    return sorted(links, key=lambda link: abs(link.bend))[:1]


def _leaders(labels: list[int]) -> list[int]:
    """Find where each chain of pointers ends. No round counts this."""
    for _ in range(len(labels).bit_length()):
        labels = [a if a == NONE else labels[a] for a in labels]
    return labels


def _arrows(
    graph: ArcGraph,
    nodes: list[Node],
    labels: list[int],
    offer: Values | None,
    before: Values | None,
) -> dict[tuple[int, int], float]:
    """Return the arrows with their bends.

    With an `offer`, they lead to where the least label was seen. Otherwise they are the new
    pointers.
    """
    if not graph.has_labels or graph.places is None:
        return {}
    if offer is not None:
        seen = {a: b for a, b in [*graph.pairs, *graph.pairs[:, ::-1]] if labels[b] == offer[a]}
    else:
        old = [NONE] * len(labels) if before is None else before.tolist()
        seen = {a: b for a, b in enumerate(labels) if b not in (a, NONE, old[a])}
    ends = [(int(a), int(b)) for a, b in seen.items()]
    at, width, height = graph.places
    cell = (graph.G.chip_width + 8, 30)
    least_bad = Routes(at, ends, cell, (width, height)).bend if ends else {}
    clear = {(a, b): clear_bend(nodes[a], nodes[b], nodes, (width, height), 2, 42) for a, b in ends}
    return {pair: least_bad[pair] if bend is None else bend for pair, bend in clear.items()}


def _styles(
    graph: ArcGraph,
    phase: Phase,
    labels: list[int],
    classes: Sequence[EdgeClass],
    selected: Values | None,
) -> list[Style]:
    G = graph.G
    colors = {labels[a]: c.color for c in classes for a in (c.edges[0], G.reverse[c.edges[0]])}
    shared = {c for c, size in Counter(labels).items() if size > 1}
    if phase in ("merging", "merged"):  # the least leader has the colour that will stay
        colors = {
            c: series(k + j) for k, part in graph.parts for j, c in enumerate(sorted(part & shared))
        }

    def style(a: int) -> Style:
        color = colors.get(labels[a], "muted")
        if selected is not None:
            return Style(color, 0.3, 2, meaning="selected") if selected[a] else PASSED_OVER
        if labels[a] not in colors:
            return LONE_LEADER if phase == "merging" and labels[a] == a else ALONE
        if labels[a] == a:
            return Style(color, 0.3, 3, meaning="leader of its group")
        return Style(color, 0.14, 1.2, meaning="joined, one colour: one group" * (not classes))

    return [style(a) for a in range(len(labels))]


def _summary(G: DrawnGraph, title: str, phase: Phase, edges: int, labels: list[int]) -> Panel:
    if phase in ("vertices", "edges"):
        size = f"{counted(len(labels), 'vertex')}, {counted(edges * (phase == 'edges'), 'edge')}"
        return message(title, "Too large to draw:", size)
    sizes = Counter(labels).most_common()
    bars = [Bar(G.arc_name(c), count, series(k)) for k, (c, count) in enumerate(sizes[:10])]
    return bar_chart(
        title, f"Too large to draw: the commonest of {counted(len(sizes), 'label')}.", bars
    )
