"""The last frames that show why G is or is not a comparability graph, or prime."""

from typing import Any

import numpy as np

from ...pictures.bands import outline
from ...pictures.certificates import order_view
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...scene.model import Style, Verdict
from ...teaching.lesson import Ending, Evidence, Frame, GraphClass, Lesson, Story, View
from ...words import agree, counted
from .tree import decomposition_view, forest_of

ARC = Style("blue", width=2.4, meaning="arc of a transitive orientation")
IN_A_ROW = Style("orange", width=4, meaning="two arcs in a row")
SHORT_CUT = Style("green", width=4, meaning="the arc that they require")
IN_MODULE = Style("orange", 0.25, 2.6)
SEES_ALL = Style("blue", 0.2, 2.4, meaning="adjacent to all of the module")
SEES_NONE = Style("muted", 0.1, 1.6, meaning="adjacent to none of it")


def _comparability_ending(lesson: Lesson, frame: Frame, is_member: bool) -> Ending:
    usual, G = lesson.ending(frame, frame.result or {}), lesson.G
    if not is_member or G.m == 0:
        return usual
    arcs = {G.arcs[a]: a for a in np.flatnonzero(frame["marked"]).tolist()}
    before: list[list[int]] = [[] for _ in range(G.n)]
    for x, y in arcs:
        before[y].append(x)
    looks = dict.fromkeys(arcs.values(), EdgeStyle(ARC))
    text = "In this orientation no two arcs come in a row, x→y→z, so it is transitive."
    if triple := next(((before[y][0], y, z) for y, z in arcs if before[y]), None):
        x, y, z = triple
        looks |= dict.fromkeys((arcs[x, y], arcs[y, z]), EdgeStyle(IN_A_ROW))
        looks[arcs[x, z]] = EdgeStyle(SHORT_CUT)
        text = (
            f"This orientation is transitive: every x→y→z comes with x→z, as {G.walk(triple)} "
            f"comes with {G.walk((x, z))}."
        )
    # In a transitive orientation, each arc leads to a vertex with more predecessors.
    order = sorted(range(G.n), key=lambda v: len(before[v]))
    view = View(Drawing(G, arcs=looks).panel(), order_view(G, order, looks))
    return Ending(view, Story(f"{text} So G is a comparability graph."), usual.verdict)


def _is_prime(result: dict[str, Any]) -> bool:
    root = result["tree"]
    return root.get("type") == "prime" and all("vertex" in child for child in root["children"])


def _prime_ending(lesson: Lesson, frame: Frame, is_prime: bool) -> Ending:
    G = lesson.G
    verdict = Verdict(is_prime, "Yes: a prime graph" if is_prime else "No: not prime")
    if is_prime or G.n < 3:
        text = (
            f"The tree has one inner node, which is prime, and its {G.n} children are single "
            "vertices. So G has only trivial modules, and is prime."
            if is_prime
            else f"G has only {counted(G.n, 'vertex')}, and a prime graph has four or more. "
            "So G is not prime."
        )
        return Ending(lesson.ending(frame, frame.result or {}).view, Story(text), verdict)

    # If the root is the only inner node, it is series or parallel, and any two vertices will do.
    forest = forest_of(G, frame["spans"], frame["kind"])
    nodes = (sorted(below) for below in forest.below.values() if 1 < len(below) < G.n)
    module = min(nodes, key=len, default=[0, 1])
    others = [v for v in range(G.n) if v not in module]
    seeing = [v for v in others if (v, module[0]) in G.arc]
    blind = [v for v in others if v not in seeing]
    styles = dict.fromkeys(module, IN_MODULE)
    styles |= dict.fromkeys(seeing, SEES_ALL) | dict.fromkeys(blind, SEES_NONE)
    drawing = Drawing(G, EDGE, styles, extra=outline(G, module, "orange", "the module"))
    tree = decomposition_view(G, frame["spans"], frame["kind"], frame["father"])
    told = (_adjacent(G, *part) for part in ((seeing, "all"), (blind, "none")) if part[0])
    text = (
        f"{G.set_name(module)} is a module: {', and '.join(told)}. It is neither one vertex "
        "nor all of G, so G is not prime."
    )
    return Ending(View(drawing.panel(), tree), Story(text), verdict)


def _adjacent(G: DrawnGraph, vertices: list[int], share: str) -> str:
    verb = agree(len(vertices), "is", "are")
    return f"{G.vertices(vertices, 3)} {verb} adjacent to {share} of it"


COMPARABILITY = GraphClass(
    "Comparability",
    "The edges have a transitive orientation",
    evidence=Evidence(
        "comparability",
        _comparability_ending,
        "A comparability graph is one whose edges can be directed transitively, so one such "
        "orientation proves the yes. Anyone can check it against G.",
        "Two edges that meet, and whose far ends are not adjacent, may not be two arcs in a row. "
        "So either direction of the chain's first edge forces the other, and neither is possible.",
    ),
)
PRIME_GRAPHS = GraphClass(
    "Prime",
    "Four or more vertices, and only trivial modules",
    _is_prime,
    Evidence(
        "prime",
        _prime_ending,
        "Every module is a node of the tree, or a union of children of a series or parallel node. "
        "Here that leaves only the trivial ones: single vertices, and all of G.",
        "A prime graph has four or more vertices, and no modules but the trivial ones: single "
        "vertices, and all of G.",
    ),
)
