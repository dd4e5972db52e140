"""The chapter on recognising the prime nodes."""

from dataclasses import replace
from math import cos, pi, sin
from typing import NamedTuple

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME
from algorithms.path_cover.prime_nodes import IN_FIVE, IN_K, IN_S, IS_R
from algorithms.path_cover.tree import FIVE
from algorithms.pram import NONE

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX, Drawing, EdgeStyle, plain_graph
from ...pictures.matrices import matrix_view
from ...scene.layout import Point
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...teaching.lesson import Frame, Story, View
from ...words import listing, shortened
from .names import KINDS, PARTS
from .trees import first_view, ordered_view

MARKS = {
    IN_S: Style("green", 0.2, 2.2, meaning="foot: adjacent to no other foot"),
    IN_K: Style("blue", 0.2, 2.2, meaning="body: all adjacent"),
    IS_R: Style("orange", 0.2, 2.2, meaning="head: adjacent to the body, to no foot"),
    IN_FIVE: Style("purple", 0.2, 2.2, meaning="one of five single vertices"),
    NONE: VERTEX,
}
CONFIRMED = Style("green", width=3.4, meaning="tested: these edges, and no others")
MOST_CHILDREN = 17


class Child(NamedTuple):
    node: int
    vertices: list[int]
    role: int


class PrimeChapter:
    def __init__(self, G: DrawnGraph, picked: int | None) -> None:
        self.G, self.picked = G, picked

    def view(self, frame: Frame) -> View:
        G, step, m = self.G, frame.path[1], shown_prime(frame, self.picked)
        if step == "order" and frame.ends_step:
            return View(plain_graph(G), ordered_view(G, frame))
        if m is None or (step == "quotients" and not frame.ends_step):
            return View(plain_graph(G), first_view(G, frame))
        if step == "quotients":
            module = outline(G, np.flatnonzero(frame["spans"][m]), "purple", "the prime node")
            return View(Drawing(G, EDGE, extra=module).panel(), _counts_view(G, frame, m))
        children = children_of(G, frame, m)
        drawing = Drawing(G)
        inside = {v for child in children for v in child.vertices}
        for a, (x, y) in enumerate(G.arcs):
            if x < y and x in inside and y in inside:
                drawing.arcs[a] = EdgeStyle(EDGE._replace(color="ink", width=2.6), arrow=False)
        for child in children:
            drawing.vertices.update(dict.fromkeys(child.vertices, MARKS[child.role]))
        primes = np.flatnonzero(frame["kind"] == PRIME).tolist()
        entries = (Entry(str(k), ("prime", str(j + 1)), j == m) for k, j in enumerate(primes, 1))
        choice = Choice("Prime node", tuple(entries)) if len(primes) > 1 else None
        return View(drawing.panel(), prime_view(G, frame, m), choice)

    def story(self, frame: Frame) -> Story:
        G, step, m = self.G, frame.path[1], shown_prime(frame, self.picked)
        primes = int((frame["kind"] == PRIME).sum())
        if step == "order":
            then = " A prime node gets two: any head on the left, and all else on the right."
            return Story(
                "Every node lists its children in order." + then * bool(primes),
                ("children", "node_kind"),
            )
        if m is None:
            told = {
                "quotients": "The tree has no prime node, so G is a cograph.",
                "legs": "With no prime node, there is no spider whose legs could be paired.",
                "verify": "No prime node fails the test, since there is none. So G is P4-tidy.",
            }
            return Story(told[step], ("kind",))
        children = children_of(G, frame, m)
        if step == "quotients":
            degrees = (str(frame["quotient_degree"][child.node]) for child in children)
            module = G.set_name(np.flatnonzero(frame["spans"][m]))
            return Story(
                f"Is the prime node {module} a spider? Each of its children counts the others "
                f"that it is adjacent to: {listing(degrees, 8)}.",
                ("quotient_degree", "child_count"),
            )
        if step == "verify":
            return Story(
                "Every pair of children of a prime node is tested against the guess, and none "
                "fails. So G is P4-tidy, and the algorithm applies.",
                ("offends", "role"),
            )
        return Story(self._guess(frame, m, children), ("role", "other_end", "shape"))

    def _guess(self, frame: Frame, m: int, children: list[Child]) -> str:
        G, shape = self.G, frame["shape"][self.G.n + m]

        def part(role: int) -> str:
            """A child with several vertices keeps its own braces."""
            members = [child.vertices for child in children if child.role == role]
            if all(len(member) == 1 for member in members):
                return G.set_name(member[0] for member in members)
            names = [
                G.set_name(member) if len(member) > 1 else G.vertices(member) for member in members
            ]
            return (
                names[0]
                if role == IS_R
                else f"{{{', '.join(names[:5])}{', …' * (len(names) > 5)}}}"
            )

        if shape == FIVE:
            return (
                f"The five children {part(IN_FIVE)} have the counts of a path, a cycle or a house. "
                "Those are allowed too, if each child is a single vertex."
            )
        roles = [child.role for child in children]
        legs, heads = roles.count(IN_S), roles.count(IS_R)
        if legs < 2 or roles.count(IN_K) != legs or heads > 1 or 2 * legs + heads != len(roles):
            return (
                "These counts fit no spider, whose children pair off into two or more legs, with "
                "at most one child left over."
            )
        head = f"the head {part(IS_R)}" if heads else "no head"
        return (
            f"By its children's degrees it can only be a {KINDS[shape]} spider with "
            f"{legs} legs: the feet "
            f"{part(IN_S)}, the body {part(IN_K)} and {head}."
        )


def shown_prime(frame: Frame, picked: int | None = None) -> int | None:
    """The multiplex of the prime node that is drawn: the one picked, or else the largest."""
    primes = np.flatnonzero(frame["kind"] == PRIME).tolist()
    largest = max(primes, key=lambda m: frame["size"][m], default=None)
    return picked if picked in primes else largest


def children_of(G: DrawnGraph, frame: Frame, m: int) -> list[Child]:
    n, found = G.n, []
    for x in np.flatnonzero(frame["father"] == n + m).tolist():
        if x < n or frame["kind"][x - n] != MERGED:
            vertices = [x] if x < n else np.flatnonzero(frame["spans"][x - n]).tolist()
            found.append(Child(x, vertices, int(frame["role"][x])))
    return sorted(found, key=lambda child: child.vertices)


def offender_view(G: DrawnGraph, frame: Frame, m: int) -> View:
    drawing = Drawing(G, EDGE)
    vertices = np.flatnonzero(frame["spans"][m]).tolist()
    drawing.extra += outline(G, vertices, "alert", "the offending prime node")
    return View(drawing.panel(), prime_view(G, frame, m, as_guessed=False))


def _counts_view(G: DrawnGraph, frame: Frame, m: int) -> Panel:
    children = [child._replace(role=NONE) for child in children_of(G, frame, m)]
    counts = {child.node: str(frame["quotient_degree"][child.node]) for child in children}
    return _quotient(G, frame, "The prime node alone", children, _ring(children), counts)


def prime_view(G: DrawnGraph, frame: Frame, m: int, as_guessed: bool = True) -> Panel:
    children = [c if as_guessed else c._replace(role=NONE) for c in children_of(G, frame, m)]
    line = CONFIRMED if as_guessed and frame.path[1] == "verify" and frame.ends_step else EDGE
    shape = int(frame["shape"][G.n + m])
    return spider_view(G, frame, children, frame["other_end"].tolist(), shape, line)


def spider_view(
    G: DrawnGraph, frame: Frame, children: list[Child], mate: list[int], shape: int, line: Style
) -> Panel:
    """The head is on top, the body below it, and each foot under its own body vertex. Children
    whose roles make no spider stand in a ring."""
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
        (x, y), full, style = at[child.node], G.walk(child.vertices, ","), MARKS[child.role]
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
