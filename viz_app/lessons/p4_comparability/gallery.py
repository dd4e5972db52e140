"""Draws the P4-components side by side, each by itself."""

import networkx as nx

from algorithms.pram.memory import Values

from ...pictures.detours import clear_bend
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.edge_classes import EdgeClass
from ...pictures.graph_view import VERTEX
from ...scene import layout, springs
from ...scene.model import CANVAS, SHAFT, Edge, Panel, Style, Thing
from ...scene.shapes import Bar, backdrop, bar_chart, caption, message
from .components import p4_components

TITLE = "The P4-components, by number of vertices"
MOST = 4
ELSEWHERE = Style("faint", 0.5, 0.5)


@cached_until_changed
def gallery(
    G: DrawnGraph, label: Values, oriented: Values, earliest: tuple[int, ...], picked: bool
) -> Panel:
    components = p4_components(G, label)
    if not components:
        return message(TITLE, "There is none: G has no P4.")
    if not G.is_drawn:
        bars = [Bar(c.name, len(c.vertices), c.color) for c in components]
        return bar_chart(TITLE, "Too large to draw: their numbers of vertices.", bars)

    into = {i: j for i, j in enumerate(earliest) if i != j}
    wanted = dict.fromkeys([*(k for pair in into.items() for k in pair), *range(len(components))])
    shown = sorted(list(wanted)[:MOST])
    columns, rows = min(len(shown), 2), 1 + (len(shown) > 2)
    size = (CANVAS[0] / columns, CANVAS[1] / rows)
    centres = layout.flowed(len(shown), columns, (CANVAS[0] / 2, CANVAS[1] / 2), size)
    things: list[Thing] = []
    for i, centre in zip(shown, centres, strict=True):
        target = components[into[i]] if i in into else None
        things += _portrait(G, components[i], target, oriented, picked, centre, size)
    note = f"{len(shown)} of {len(components)}." if len(shown) < len(components) else ""
    return Panel(TITLE, note, tuple(things))


def _portrait(
    G: DrawnGraph,
    c: EdgeClass,
    target: EdgeClass | None,
    oriented: Values,
    picked: bool,
    centre: layout.Point,
    size: layout.Point,
) -> list[Thing]:
    """Draw one component. If its piece of G is small, dots mark the other vertices there."""
    piece = nx.node_connected_component(nx.Graph(G.arcs), min(c.vertices))
    vertices = sorted(piece if len(piece) <= 12 else c.vertices)
    crowded = len(vertices) * (G.widest(22) + 14) * 36 > size[0] * size[1] * 0.5
    h = 9 if crowded else 20 if size[0] < CANVAS[0] else 28
    places = {v: G.places.at[v] for v in vertices}
    tile = layout.fitted(places, (size[0], size[1] - 26), (G.widest(h) / 2 + 16, h / 2 + 5), 1.6)
    if not crowded:
        own_tile = tile._replace(at={v: tile.at[v] for v in sorted(c.vertices)})
        edges, cell = [G.arcs[a] for a in c.edges], (G.widest(h) + 2, h + 2)
        tile = tile._replace(at={**tile.at, **springs.lengthened(own_tile, edges, cell, SHAFT).at})
    at = tile.moved(centre[0] - size[0] / 2, centre[1] - size[1] / 2 + 22)
    text = f"{c.name} hangs on {target.name}" if target else f"{c.name}: {len(c.vertices)} vertices"
    heading = caption(c.name, centre[0], centre[1] - size[1] / 2 + 14, text, c.color, 14)

    nodes = []
    for v in vertices:
        style = VERTEX._replace(width=1.3) if v in c.vertices else ELSEWHERE
        if target and v in c.vertices & target.vertices:
            style = Style(target.color, 1, 1.3, meaning="vertex of the earlier component")
        nodes.append(G.vertex(v, at[v], style, h if v in c.vertices else 5, f"{c.name}.{v}"))
    frame = heading._replace(x=centre[0], y=centre[1], w=size[0] - 6, h=size[1] - 6)
    things: list[Thing] = [
        heading,
        *nodes,
        backdrop(f"{c.name}.box", [frame], Style("rule", width=1), 0),
    ]
    own = {v: node for v, node in zip(vertices, nodes, strict=True) if v in c.vertices}
    for k, a in enumerate(c.arcs(G, oriented)):
        style = c.style._replace(width=1 if crowded else 2.2)
        if picked and k == 0:
            style = Style("ink", width=4.5, meaning="the picked edge")
        x, y = G.arcs[a]
        refs, tip = (f"a{a}",), f"arc {G.arc_name(a)}"
        bend = 0 if crowded else clear_bend(own[x], own[y], [*own.values()], CANVAS, 3, 22)
        things.append(Edge(own[x].id, own[y].id, style, True, bend=bend or 0, refs=refs, tip=tip))
    return things
