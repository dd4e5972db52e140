"""Pictures of certificates that several lessons end with."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import ceil, sqrt

import numpy as np

from ..scene import shapes
from ..scene.model import CANVAS, Edge, Mark, Panel, Thing
from .graph_view import VERTEX, Drawing, Look
from .stage import MOST_LABELLED, Stage

FORCED = Mark("orange", width=3.6, meaning="arc of the chain, numbered")
CONTRADICTION = Mark("alert", width=4.2, meaning="an arc and its reverse")
MOST_LINKS = 24


def order_view(stage: Stage, order: Sequence[int], arcs: Mapping[int, Look]) -> Panel:
    """The vertices from left to right, so that every arc is seen to point forward."""
    title, n = "The vertices in order", stage.n
    rank = {v: k for k, v in enumerate(order)}
    if n > MOST_LABELLED or not stage.is_drawn:
        matrix = np.zeros((n, n), dtype=bool)
        for x, y in (stage.arcs[a] for a in arcs):
            matrix[rank[x], rank[y]] = True
        side = CANVAS[1] - 10
        grid = shapes.heat_map("", matrix, Mark("blue"), ((CANVAS[0] - side) / 2, 5), side)
        return Panel(
            title, "Too large to draw: in the matrix, all arcs lie above the diagonal.", (grid,)
        )

    h = min(stage.diameter, 28)
    w = stage.widest(h)
    lanes = 1 if n * (w + 10) <= CANVAS[0] else min(max(ceil(n * (w + 6) / (CANVAS[0] - w)), 3), 9)
    width = max(CANVAS[0], (w + 6) * n / lanes + w)
    pitch = min((width - w - 16) / max(n - 1, 1), w + 60)
    things: list[Thing] = []
    for k, v in enumerate(order):
        lane = CANVAS[1] * (0.5 if lanes == 1 else (k % lanes + 0.5) / lanes)
        at = (round(width / 2 + (k - (n - 1) / 2) * pitch, 1), round(lane, 1))
        things.append(stage.vertex(v, at, VERTEX, h))
    for a, look in arcs.items():
        x, y = stage.arcs[a]
        span = rank[y] - rank[x]
        side = 1 if rank[x] % 2 else -1  # half of the bows go below the line
        bend = (
            side * (14 + 120 * span / n)
            if lanes == 1 and span > 1
            else 10 * (span % lanes == 0 < span - 1)
        )
        mark = look.mark._replace(width=2.2 if stage.m <= 30 else 1)
        tip = f"arc {stage.arc_name(a)}"
        things.append(
            Edge(f"v{x}", f"v{y}", mark, True, bend=round(bend), refs=(f"a{a}",), tip=tip)
        )
    return Panel(
        title,
        "Every arc points to the right, so there is no cycle.",
        tuple(things),
        (width, CANVAS[1]),
    )


def chain_on_graph(stage: Stage, chain: Sequence[int]) -> Panel:
    drawing = Drawing(stage)
    for k, a in enumerate(chain, 1):
        mark = CONTRADICTION if k in (1, len(chain)) else FORCED
        drawing.arcs[a] = Look(mark, label=str(k))
    return drawing.panel(note="The chain was found off the clock.")


def chain_view(stage: Stage, chain: Sequence[int]) -> Panel:
    """The chain as a snake. Each link names the P3 through which one arc forces the next."""
    cut = len(chain) > MOST_LINKS
    shown = (
        [*range(MOST_LINKS - 4), *range(len(chain) - 4, len(chain))] if cut else range(len(chain))
    )
    columns = 2 if len(shown) <= 8 else ceil(sqrt(len(shown) / 2))
    rows = ceil(len(shown) / columns)
    width = max(CANVAS[0], columns * (2.4 * stage.chip_width + 50))
    height = max(CANVAS[1], rows * 56)
    things: list[Thing] = []
    for place, k in enumerate(shown):
        row, column = divmod(place, columns)
        column = columns - 1 - column if row % 2 else column
        at = (round(width * (column + 0.5) / columns, 1), round(height * (row + 0.5) / rows, 1))
        mark = CONTRADICTION if k in (0, len(chain) - 1) else FORCED
        node = stage.chip(chain[k], at, mark._replace(fill=0.14, width=2), f"link{k}")
        things.append(
            node._replace(label=f"{k + 1}.  {node.label}", w=node.w * 1.15 + 34, h=30, font=15)
        )
    for j, k in pairwise(shown):
        (x, y), (z, w) = stage.arcs[chain[j]], stage.arcs[chain[k]]
        via = "…" if k > j + 1 else stage.walk((y, x, w) if x == z else (x, y, z), "–")
        mark = Mark("muted", width=2, meaning="forces, through this P3")
        things.append(Edge(f"link{j}", f"link{k}", mark, arrow=True, label=via))
    note = f"{MOST_LINKS} of its {len(chain)} arcs." if cut else "Each arc forces the next."
    return Panel("The forcing chain", note, tuple(things), (width, height))
