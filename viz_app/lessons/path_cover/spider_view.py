"""The children of a prime node, drawn as a spider or in a ring, and small example spiders."""

from dataclasses import replace
from math import cos, pi, sin
from typing import NamedTuple

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME
from algorithms.path_cover.prime_nodes import IN_FIVE, IN_K, IN_S, IS_R
from algorithms.pram import NONE

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.examples import draw_example
from ...pictures.graph_view import EDGE, VERTEX, Drawing, EdgeStyle
from ...pictures.matrices import matrix_view
from ...scene.layout import Point
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.lesson import Frame, View
from ...words import shortened
from .names import KINDS, PARTS

ROLE_STYLES = {
    IN_S: Style("green", 0.2, 2.2, meaning="foot: adjacent to no other foot"),
    IN_K: Style("blue", 0.2, 2.2, meaning="body: all adjacent"),
    IS_R: Style("orange", 0.2, 2.2, meaning="head: adjacent to the body, to no foot"),
    IN_FIVE: Style("purple", 0.2, 2.2, meaning="one of five single vertices"),
    NONE: VERTEX,
}
MOST_CHILDREN = 17
THREE_LEGS = "p:70,0 q:140,38 r:210,0 x:0,45 y:140,100 z:280,45"  # the places of an example
DOUBLED_FOOT = "x:0,0 x′:0,80 p:60,40 q:120,40 y:180,40"


class Child(NamedTuple):
    """A child of a prime node, with the vertices under it."""

    node: int
    vertices: list[int]
    role: int


def shown_prime(frame: Frame, picked: int | None = None) -> int:
    """Return the multiplex of the prime node to draw: the one picked, or else the largest."""
    primes: list[int] = np.flatnonzero(frame["kind"] == PRIME).tolist()
    if picked is not None and picked in primes:
        return picked
    return max(primes, key=lambda m: frame["size"][m])


def children_of(G: DrawnGraph, frame: Frame, m: int) -> list[Child]:
    """List the children of the node of multiplex m, ordered by their vertices."""
    n, found = G.n, []
    for x in np.flatnonzero(frame["father"] == n + m).tolist():
        if x < n or frame["kind"][x - n] != MERGED:
            vertices = [x] if x < n else np.flatnonzero(frame["spans"][x - n]).tolist()
            found.append(Child(x, vertices, int(frame["role"][x])))
    return sorted(found, key=lambda child: child.vertices)


def roles_view(G: DrawnGraph, frame: Frame, m: int, line: Style = EDGE) -> View:
    """Colour a prime node's vertices by their roles, and draw the node alone beside G."""
    children, drawing = children_of(G, frame, m), Drawing(G)
    inside = {v for child in children for v in child.vertices}
    for a, (x, y) in enumerate(G.arcs):
        if x < y and x in inside and y in inside:
            drawing.arcs[a] = EdgeStyle(EDGE._replace(color="ink", width=2.6), arrow=False)
    for child in children:
        drawing.vertices.update(dict.fromkeys(child.vertices, ROLE_STYLES[child.role]))
    primes = np.flatnonzero(frame["kind"] == PRIME).tolist()
    entries = (Entry(str(k), ("prime", str(j + 1)), j == m) for k, j in enumerate(primes, 1))
    choice = Choice("Prime node", tuple(entries)) if len(primes) > 1 else None
    shape, mate = int(frame["shape"][G.n + m]), frame["other_end"].tolist()
    return View(drawing.panel(), spider_view(G, frame, children, mate, shape, line), choice)


def outlined_node(G: DrawnGraph, frame: Frame, m: int, styles: dict[int, Style]) -> Panel:
    """Draw G with an outline around the vertices of a prime node."""
    module = outline(G, np.flatnonzero(frame["spans"][m]), "purple", "the prime node")
    return Drawing(G, EDGE, vertices=styles, extra=module).panel()


def ring_view(G: DrawnGraph, frame: Frame, m: int, notes: dict[int, str]) -> Panel:
    """Draw a prime node's children in a ring, without their roles."""
    children = [child._replace(role=NONE) for child in children_of(G, frame, m)]
    return _quotient(G, frame, "The prime node alone", children, _ring(children), notes)


def spider_view(
    G: DrawnGraph, frame: Frame, children: list[Child], mate: list[int], shape: int, line: Style
) -> Panel:
    """Draw the head on top, the body below it, and each foot under its own body vertex.

    Children whose roles make no spider stand in a ring.
    """
    legs = [(s.node, mate[s.node]) for s in children if s.role == IN_S]
    ends = {x for leg in legs for x in leg}
    rest = [child for child in children if child.node not in ends]
    if not len(ends - {NONE}) == 2 * len(legs) > 2 or [c.role for c in rest] not in ([], [IS_R]):
        return _quotient(G, frame, "The prime node alone", children, _ring(children), {}, line)
    at, pitch = {child.node: (CANVAS[0] / 2, 35.0) for child in rest}, min(300 / len(legs), 110)
    for i, (s, k) in enumerate(legs):
        side = (i - (len(legs) - 1) / 2) * pitch
        at[k] = (CANVAS[0] / 2 + side, round(175 - 75 * (side / 130) ** 2) - 20 * (len(legs) == 2))
        at[s] = (round(CANVAS[0] / 2 + side * (2.2 if len(legs) == 2 else 1.2)), 275)
    inner = {x for leg in legs[1:-1] for x in leg}
    names = {c.node: PARTS[c.role] for c in children if c.node not in inner}
    return _quotient(G, frame, f"A {KINDS[shape]} spider", children, at, names, line)


def _ring(children: list[Child]) -> dict[int, Point]:
    turns = {child.node: 2 * pi * k / len(children) for k, child in enumerate(children)}
    return {
        x: (round(CANVAS[0] / 2 + 165 * sin(turn)), round(CANVAS[1] / 2 - 122 * cos(turn)))
        for x, turn in turns.items()
    }


def _quotient(
    G: DrawnGraph,
    frame: Frame,
    title: str,
    children: list[Child],
    at: dict[int, Point],
    notes: dict[int, str],
    line: Style = EDGE,
) -> Panel:
    if len(children) > MOST_CHILDREN:
        nodes = [child.node for child in children]
        whole = matrix_view(G, title, "", frame["sees"][np.ix_(nodes, nodes)], Style("blue"))
        return replace(whole, close_up=None)  # its rows are no vertices
    things: list[Thing] = []
    for child in children:
        (x, y), full, style = at[child.node], G.walk(child.vertices, ","), ROLE_STYLES[child.role]
        label, h = (shortened(full, 7), 32) if len(children) < 8 else (shortened(full, 3), 26)
        w, refs = max(text_width(label, 14) + 8, h), tuple(f"v{v}" for v in child.vertices)
        things.append(Node(f"q{child.node}", x, y, label, style, w, h, "round", 14, refs, full))
        if note := notes.get(child.node):
            half = text_width(note, 15) / 2
            beside = x + (w / 2 + half + 5) * (1 if x >= CANVAS[0] / 2 else -1)
            beside = round(min(max(beside, half), CANVAS[0] - half))
            text = caption(f"name{child.node}", beside, y - 14, note, style.color, 15)
            things.append(text._replace(follows=f"q{child.node}"))
    pairs = ((a.node, b.node) for a in children for b in children if a.node < b.node)
    things += [Edge(f"q{a}", f"q{b}", line) for a, b in pairs if frame["sees"][a, b]]
    return Panel(title, "Each child of the node is drawn as one vertex.", tuple(things))


def example(title: str, places: str, edges: str, is_spider: bool = True) -> Panel:
    """Draw a small example. In a spider, p, q and r are the body, and the rest are feet."""
    roles = dict.fromkeys("pqr", IN_K) | dict.fromkeys(("x", "y", "z", "x′"), IN_S)
    styles = {name: ROLE_STYLES[role]._replace(meaning="") for name, role in roles.items()}
    return draw_example(places, edges, styles if is_spider else None, title=title)


THIN_EXAMPLE = example("Example: a thin spider", THREE_LEGS, "p-q q-r p-r p-x q-y r-z")
THICK_EXAMPLE = example(
    "Example: a thick spider",
    "p:90,50 q:170,50 r:130,100 x:130,0 y:50,100 z:210,100",
    "p-q q-r p-r x-p x-q y-p y-r z-q z-r",
)
