"""The last frames that show why G is or is not P4-sparse, or P4-tidy.

A partner of a P4 is a fifth vertex with which its vertices hold a second P4. In a P4-sparse graph
no P4 has a partner, and in a P4-tidy graph none has two.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, pairwise, permutations

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import Drawing, EdgeStyle, plain_graph
from ...scene.model import CANVAS, Edge, Panel, Style, Thing, Verdict
from ...scene.shapes import caption
from ...teaching.lesson import (
    Ending,
    Evidence,
    Frame,
    GraphClass,
    Lesson,
    Story,
    View,
    number_option,
)
from .spider_view import roles_view, shown_prime
from .trees import reduced_view

P4 = tuple[int, ...]

IN_P4 = Style("blue", 0.2, 2.6, meaning="vertex of the first P4")
PARTNER = Style("alert", 0.2, 2.6, meaning="fifth vertex that adds a second P4")
AMONG = Style("ink", width=3.2, meaning="edge among these vertices")


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


def p4_with_partners(G: DrawnGraph, count: int) -> list[P4]:
    """Search off the clock for a P4 with so many partners. Return it, followed by a second P4
    through each partner, or nothing if there is none.

    A fifth vertex is a partner of a–b–c–d unless it sees none of it, all of it, or just b and c.
    """
    sees = [0] * G.n
    for x, y in G.arcs:
        sees[x] |= 1 << y
    for b, c in (arc for arc in G.arcs if arc[0] < arc[1]):
        ends = sees[c] & ~sees[b] & ~(1 << b)
        for a in _members(sees[b] & ~sees[c] & ~(1 << c) if ends else 0):
            for d in _members(ends & ~sees[a]):
                odd = (sees[a] ^ sees[d]) | (sees[b] ^ sees[c]) | (sees[a] & ~sees[b])
                partners = odd & ~(1 << a | 1 << b | 1 << c | 1 << d)
                if partners.bit_count() >= count:
                    first, chosen = (a, b, c, d), islice(_members(partners), count)
                    return [first, *(_second_p4(G, first, v) for v in chosen)]
    return []


def _second_p4(G: DrawnGraph, first: P4, partner: int) -> P4:
    paths = (path for path in permutations((*first, partner), 4) if partner in path)
    return next(path for path in paths if _is_p4(G, path))


def _is_p4(G: DrawnGraph, path: Sequence[int]) -> bool:
    return {pair for pair in combinations(path, 2) if pair in G.arc} == {*pairwise(path)}


def _partners(paths: Sequence[P4]) -> list[int]:
    return [v for path in paths[1:] for v in path if v not in paths[0]]


def _sparse_ending(lesson: Lesson, frame: Frame, is_sparse: bool) -> Ending:
    if is_sparse:
        shapes = (
            "Every prime node is a spider whose legs are single vertices, so each P4 runs through "
            "two legs of one spider."
        )
        return _member(lesson, frame, "P4-sparse", shapes)
    G = lesson.G
    paths = p4_with_partners(G, 1)
    first, second = (G.walk(path, "–") for path in paths)
    text = (
        f"The five vertices {G.set_name({*paths[0], *paths[1]})} hold two P4s, {first} and "
        f"{second}. So G is not P4-sparse."
    )
    view = _witness_view(G, paths, "Two P4s on five vertices")
    return Ending(view, Story(text), Verdict(False, "No: not P4-sparse"))


def _tidy_ending(lesson: Lesson, frame: Frame, is_tidy: bool) -> Ending:
    if is_tidy:
        shapes = (
            "Every prime node is a spider with at most one doubled vertex in its legs, or else a "
            "path, cycle or house of five vertices."
        )
        return _member(lesson, frame, "P4-tidy", shapes)
    G = lesson.G
    paths = p4_with_partners(G, 2)
    first, second, third = (G.walk(path, "–") for path in paths)
    u, v = (G.labels[partner] for partner in _partners(paths))
    text = (
        f"Two vertices each add a second P4 to the P4 {first}: {u} adds {second}, and {v} adds "
        f"{third}. So G is not P4-tidy."
    )
    view = _witness_view(G, paths, "One P4, and two vertices that add another")
    return Ending(view, Story(text), Verdict(False, "No: not P4-tidy"))


def _member(lesson: Lesson, frame: Frame, name: str, shapes: str) -> Ending:
    """Make the ending for a yes. `shapes` says what the prime nodes are, if there are any."""
    G = lesson.G
    if frame["graph_class"] == 0:
        shapes = "The tree has no prime node, so G has no P4 at all."
        view = View(plain_graph(G), reduced_view(G, frame))
    else:
        view = roles_view(G, frame, shown_prime(frame, number_option(lesson.options, "prime")))
    return Ending(view, Story(f"{shapes} So G is {name}."), Verdict(True, f"Yes: {name}"))


def _witness_view(G: DrawnGraph, paths: Sequence[P4], title: str) -> View:
    partners = _partners(paths)
    styles = dict.fromkeys(paths[0], IN_P4) | dict.fromkeys(partners, PARTNER)
    drawing = Drawing(G, vertices=styles)
    for pair in combinations(sorted(styles), 2):
        if pair in G.arc:
            drawing.mark_path(pair, EdgeStyle(AMONG, arrow=False))
    things: list[Thing] = []
    names = ["the first P4", *(f"a second P4, with {G.labels[v]}" for v in partners)]
    for r, (path, name) in enumerate(zip(paths, names, strict=True)):
        y, color = CANVAS[1] * (r + 0.65) / len(paths), "orange" if r else "blue"
        things.append(caption(f"p{r}", CANVAS[0] / 2, y - 34, name, color, 15))
        for k, v in enumerate(path):
            node = G.vertex(v, (CANVAS[0] / 2 + 105 * (k - 1.5), y), styles[v], 32, f"p{r}.{k}")
            things.append(node._replace(w=min(node.w, 90), font=15 if node.w <= 90 else 11))
        things += (Edge(f"p{r}.{k}", f"p{r}.{k + 1}", Style(color, width=4)) for k in range(3))
    side = Panel(title, "None of these paths has any further edge.", tuple(things))
    return View(drawing.panel(note="Found off the clock: no round counts it."), side)


CLASSES = (
    GraphClass(
        "P4-sparse",
        "Any five vertices hold at most one P4",
        lambda result: result.get("class") in ("cograph", "p4-sparse"),
        Evidence(
            "p4-sparse",
            _sparse_ending,
            "Whatever P4 we take, a fifth vertex sees none of it, all of it, or just its two "
            "middle vertices. None of these makes a second P4.",
            "P4-sparse means that no five vertices hold two P4s, so one such set settles it. It "
            "was found off the clock.",
        ),
    ),
    GraphClass(
        "P4-tidy",
        "For each P4, at most one vertex adds a second",
        evidence=Evidence(
            "p4-tidy",
            _tidy_ending,
            "Only the twin of a doubled vertex, or the fifth vertex of a prime node of five, can "
            "add a second P4 to a given one. So no P4 has two such vertices.",
            "In a P4-tidy graph, at most one vertex adds a second P4 to any P4. So one P4 with two "
            "such vertices settles it.",
        ),
    ),
)
