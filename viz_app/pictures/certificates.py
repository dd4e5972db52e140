"""Pictures of certificates that several lessons end with."""

from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise
from math import ceil, hypot, sqrt

import numpy as np

from ..scene import shapes
from ..scene.layout import flowed
from ..scene.model import CANVAS, SHAFT, Edge, Panel, Style, Thing
from .drawn_graph import MOST_LABELLED, DrawnGraph
from .graph_view import EDGE, VERTEX, Drawing, EdgeStyle
from .matrices import heat_view

FORCED = Style("orange", width=3.6, meaning="arc of the chain, numbered")
CONTRADICTION = Style("alert", width=4.2, meaning="an arc and its reverse")
EARLIER = Style("ink", width=2.4, meaning="chosen or forced earlier")
CAUSE = Style("blue", width=4.2, meaning="the arc that forces")
EFFECT = Style("orange", width=4.2, meaning="the arc that follows")
MISSING = Style("faint", width=1.4, dashed=True, meaning="no edge")
MOST_LINKS = 24


def order_view(G: DrawnGraph, order: Sequence[int], arcs: Mapping[int, EdgeStyle]) -> Panel:
    """Draw the vertices from left to right, so that every arc is seen to point forward."""
    title, n = "The vertices in order", G.n
    rank = {v: k for k, v in enumerate(order)}
    if n > MOST_LABELLED or not G.is_drawn:
        matrix = np.zeros((n, n), dtype=bool)
        for x, y in (G.arcs[a] for a in arcs):
            matrix[rank[x], rank[y]] = True
        note = "Too large to draw: in the matrix, all arcs lie above the diagonal."
        return heat_view(G, title, note, matrix, Style("blue"), order)

    h = min(G.diameter, 28) if n <= 12 else 22 if n <= 28 else 9
    w = G.widest(h)
    # In a row if there is room, and otherwise down the diagonal.
    drop = (
        0.0
        if n * (w + 10) <= CANVAS[0]
        else max((CANVAS[1] - h - 30) / n, h + 1 if w > h else 0.62 * h)
    )
    size = (max(CANVAS[0], 0.86 * h * n + w + 16), max(CANVAS[1], drop * n + h + 30))
    pitch = min((size[0] - w - 16) / max(n - 1, 1), w + 60)
    things: list[Thing] = []
    for k, v in enumerate(order):
        at = (size[0] / 2 + (k - (n - 1) / 2) * pitch, size[1] / 2 + (k - (n - 1) / 2) * drop)
        things.append(G.vertex(v, (round(at[0], 1), round(at[1], 1)), VERTEX, h))
    for a, edge_style in arcs.items():
        x, y = G.arcs[a]
        span = rank[y] - rank[x]
        is_bent = span > 1 or hypot(pitch, drop) - w < SHAFT
        bend = (1 if rank[x] % 2 else -1) * (16 + (95 if drop else 120) * span / n) * is_bent
        style = edge_style.style._replace(width=2.2 if G.m <= 30 else 1)
        tip = f"arc {G.arc_name(a)}"
        things.append(Edge(f"v{x}", f"v{y}", style, True, "", round(bend), (f"a{a}",), tip))
    note = "Every arc points to the right, so there is no cycle." * bool(G.m)
    return Panel(title, note, tuple(things), (round(size[0]), round(size[1])))


def chain_on_graph(G: DrawnGraph, chain: Sequence[int], note: str = "") -> Panel:
    drawing = Drawing(G)
    for k, a in enumerate(chain, 1):
        style = CONTRADICTION if k in (1, len(chain)) else FORCED
        drawing.arcs[a] = EdgeStyle(style, label=f"#{k}")
    return drawing.panel(note=note or "The chain is found off the clock: no round counts it.")


def chain_view(G: DrawnGraph, chain: Sequence[int]) -> Panel:
    """Draw a chain in winding rows. Each link names the P3 through which an arc forces the next."""
    cut = len(chain) > MOST_LINKS
    shown = (
        [*range(MOST_LINKS - 4), *range(len(chain) - 4, len(chain))] if cut else range(len(chain))
    )
    columns = 2 if len(shown) <= 8 else ceil(sqrt(len(shown) / 2))
    rows = ceil(len(shown) / columns)
    width = max(CANVAS[0], columns * (2.4 * G.chip_width + 50))
    height = max(CANVAS[1], rows * 56)
    things: list[Thing] = []
    for place, k in enumerate(shown):
        row, column = divmod(place, columns)
        column = columns - 1 - column if row % 2 else column
        at = (round(width * (column + 0.5) / columns, 1), round(height * (row + 0.5) / rows, 1))
        style = CONTRADICTION if k in (0, len(chain) - 1) else FORCED
        node = G.chip(chain[k], at, style._replace(fill=0.14, width=2), f"link{k}")
        things.append(
            node._replace(
                label=f"#{k + 1}  {node.label}",
                w=node.w * 1.15 + 40,
                h=30,
                font=15,
            )
        )
    for j, k in pairwise(shown):
        (x, y), (z, w) = G.arcs[chain[j]], G.arcs[chain[k]]
        via = "…" if k > j + 1 else G.walk((y, x, w) if x == z else (x, y, z), "–")
        style = Style("muted", width=2, meaning="forces, through this P3")
        things.append(Edge(f"link{j}", f"link{k}", style, arrow=True, label=via))
    note = f"{MOST_LINKS} of its {len(chain)} arcs." if cut else "Each arc forces the next."
    return Panel("The forcing chain", note, tuple(things), (width, height))


def link_on_graph(
    G: DrawnGraph, earlier: Mapping[int, Style], path: Sequence[int], cause: int, effect: int
) -> Drawing:
    """Draw one forcing within its P3 or P4, among the arcs that came before it."""
    drawing = Drawing(G, vertices=dict.fromkeys(path, Style("blue", 0.14, 2.4)))
    drawing.arcs = {a: EdgeStyle(style) for a, style in earlier.items()}
    drawing.arcs |= {cause: EdgeStyle(CAUSE), effect: EdgeStyle(EFFECT)}
    return drawing


def link_view(G: DrawnGraph, path: Sequence[int], cause: int, effect: int) -> Panel:
    """Draw the P3 or P4 twice: as it has to be directed, and with the forced arc reversed."""
    rows = [
        (f"{G.arc_name(cause)} forces {G.arc_name(effect)}", "green", effect, EFFECT),
        (
            "the other way: two arcs in a row",
            "alert",
            G.reverse[effect],
            Style("alert", width=3),
        ),
    ]
    width, things = max(CANVAS[0], len(path) * (G.widest(30) + 45)), list[Thing]()
    for r, (text, color, arc, style) in enumerate(rows):
        y, styles = 105 + 150 * r, {cause: CAUSE, arc: style}
        things.append(shapes.caption(f"row{r}", width / 2, y - (48 if r else 80), text, color, 15))
        places = flowed(len(path), len(path), (width / 2, y), (width / len(path), 0))
        things += (
            G.vertex(v, at, VERTEX, 30, f"r{r}.{v}") for v, at in zip(path, places, strict=True)
        )
        for (i, u), (j, v) in combinations(enumerate(path), 2):
            if j == i + 1:
                a = G.arc[v, u] if G.arc[v, u] in styles else G.arc[u, v]
                ends = (f"r{r}.{end}" for end in G.arcs[a])
                things.append(
                    Edge(next(ends), next(ends), styles.get(a, EDGE), a in styles, refs=(f"a{a}",))
                )
            elif not r:
                things.append(Edge(f"r0.{u}", f"r0.{v}", MISSING, bend=-40 if j == i + 2 else 48))
    title = f"The P{len(path)} {G.walk(path, '–')}"
    return Panel(title, "", tuple(things), (width, CANVAS[1]))
