"""The lemmas of Algorithms 1 to 3, drawn on the graph at hand."""

from dataclasses import replace
from itertools import permutations
from math import factorial

import numpy as np

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import Drawing, EdgeStyle
from ...pictures.vignettes import vignette
from ...scene.model import Node, Panel, Style
from ...scene.text import text_width
from ...teaching.lesson import Frame, Idea
from .ahead import implication_ahead
from .forcing import colour_classes, first_pair, pair_names
from .multiplexes import multiplexes
from .simplex_ideas import block_idea, copy_idea, least_idea, swap_idea
from .sketches import BOLD, among, unkeyed
from .spans import SMALL

MISSING = Style("alert", width=2.2, dashed=True)
WRONG = EdgeStyle(Style("alert", width=3.6))


def idea(G: DrawnGraph, frame: Frame) -> Idea | None:
    draw = {
        "1": _forcing,
        "verdict": _odd_cycle,
        "first": swap_idea,
        "2": copy_idea,
        "simplices": least_idea,
        "blocks": block_idea,
        "count": _orders,
    }.get(frame.path[-1])
    return draw(G, frame) if draw else None


def _forcing(G: DrawnGraph, frame: Frame) -> Idea:
    u, v, w = pair_names(G, frame["forcing"])
    lemma = (
        f"Without an edge {v}–{w}, the path {v}→{u}→{w} is not transitive, nor is its reverse. So "
        f"both edges point away from {u}, or both towards it. This spreads from edge to edge."
    )
    if not len(frame["forcing"]):
        example = vignette("y:20,90 x:80,10 z:140,90", "x»y x»z")
        return Idea(lemma, (replace(example, title="An example: G has no such pair"),))
    x, y, z = first_pair(G, frame["forcing"])
    title = f"{G.walk((y, x, z))} would need {G.walk((y, z))}"
    path = ((y, x, WRONG), (x, z, WRONG), (y, z, EdgeStyle(MISSING)))
    wrong = among(G, title, (x, z, y), *path)
    if G.n > SMALL:
        return Idea(lemma, (wrong,))
    label = implication_ahead(G)
    forced = np.flatnonzero(label == label[G.arc[x, y]]).tolist()
    spread = Drawing(G, arcs=dict.fromkeys(forced, EdgeStyle(BOLD)))
    return Idea(lemma, (wrong, unkeyed(spread, f"All that {G.walk((x, y))} will force")))


def _odd_cycle(G: DrawnGraph, frame: Frame) -> Idea | None:
    lemma = (
        "Around a cycle without chords, forcing makes the directions alternate. With four edges "
        "that works out. With five, v→w comes back as w→v: the class is its own reverse, and no "
        "choice can help."
    )
    even = vignette("v:20,10 w:120,10 x:120,90 y:20,90", "v»w x»w x»y v»y")
    odd = vignette("v:35,10 w:125,10 x:150,65 y:80,100 z:10,65", "v»w/-9 x»w x»y z»y z»v w>v/-9")
    titles = ("An example that passes", "An example that fails")
    drawings = (replace(d, title=t) for d, t in zip((even, odd), titles, strict=True))
    return None if frame.result else Idea(lemma, tuple(drawings))


def _orders(G: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Choose an order for the simplex of each multiplex, and let forcing direct the rest. Every "
        "combination is transitive, and every transitive orientation arises exactly once."
    )
    found, classes = multiplexes(G, frame["multiplex"]), colour_classes(G, frame["colour"])
    if len(found) > 3 or frame["V"].max() > 3 or G.widest(28) > 40:
        return Idea(lemma)
    drawings = []
    for m in found.values():
        corners = sorted({v for c in classes if c.edges[0] in m.edges for v in G.arcs[c.edges[0]]})
        orders = [G.walk(order) for order in permutations(corners)]
        w, style = max(text_width(order, 14) for order in orders) + 14, Style(m.color, 0.14, 1.6)
        boxes = (
            Node(f"o{k}", (w + 8) * (k // 3), 32 * (k % 3), order, style, w, 23, "box", 14)
            for k, order in enumerate(orders)
        )
        title = f"{m.name}: {len(corners)}! = {factorial(len(corners))} orders"
        drawings.append(Panel(title, "", tuple(boxes)))
    return Idea(lemma, tuple(drawings))
