"""The picture of the decomposition tree, with the quotient of one prime node."""

from math import cos, pi, sin

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, TYPES
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.tree_view import KINDS, TITLE, Forest
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.shapes import backdrop, caption
from ...words import subscript

MOST_IN_QUOTIENT = 12
INSET = 150  # the width of the quotient beside the tree
GAP = 12  # between the nodes of a level


@cached_until_changed
def forest_of(G: DrawnGraph, spans: Values, kind: Values) -> Forest:
    """Build the finished tree ahead of the run, so that its nodes never move in the picture."""
    parent: dict[int, int] = {}
    top = np.arange(G.n)  # the root of the subtree that each vertex is in so far
    for m in np.argsort(spans.sum(axis=1)).tolist():
        if kind[m] != MERGED:
            parent.update(dict.fromkeys(top[spans[m]].tolist(), G.n + m))
            top[spans[m]] = G.n + m
    return Forest(G, parent, range(G.n))


@cached_until_changed
def decomposition_view(
    G: DrawnGraph, spans: Values, kind: Values, father: Values, prime: int | None = None
) -> Panel:
    """Draw the tree with the branches found so far, and the quotient of the node `prime`."""
    forest, inner = forest_of(G, spans, kind), {}
    for m, k in enumerate(kind.tolist()):
        if k != MERGED:
            pick = ("quotient", str(m + 1)) if k == PRIME and prime not in (None, m) else None
            name = f" M{subscript(m + 1)}" * (k == PRIME and int((kind == PRIME).sum()) > 1)
            inner[G.n + m] = KINDS[k]._replace(
                label=KINDS[k].label + name, tip=f"{TYPES[k]} node M{subscript(m + 1)}", pick=pick
            )
    hidden = {node: None for node in forest.parent if father[node] != forest.parent[node]}
    children = [] if prime is None else forest.children[G.n + prime]
    if not 0 < len(children) <= MOST_IN_QUOTIENT:
        things, size = forest.draw(inner, branches=hidden, gap=GAP)
        note = f"The quotient has {len(children)} vertices: too many to draw." if children else ""
        return Panel(TITLE, note, tuple(things), size)
    things, (width, height) = forest.draw(inner, room=(CANVAS[0] - INSET, CANVAS[1]), gap=GAP)
    inset = max(INSET, 2.6 * G.widest(22) + 4 * len(children) + 60)
    things += _quotient(G, [forest.below[child] for child in children], width, inset, height / 2)
    owner = f"M{subscript((prime or 0) + 1)}" if (kind == PRIME).sum() > 1 else "The prime node"
    note = f"{owner}'s quotient: each child is named by its first vertex."
    return Panel(TITLE, note, tuple(things), (round(width + inset), height))


def _quotient(
    G: DrawnGraph, modules: list[list[int]], left: float, width: float, y: float
) -> list[Thing]:
    across = (width - G.widest(22)) / 2 - 14
    down, nodes = max(across, 7.5 * len(modules)), list[Node]()
    for k, module in enumerate(modules):
        angle = 2 * pi * k / len(modules)
        at = (round(left + width / 2 + across * sin(angle)), round(y + 10 - down * cos(angle)))
        style = VERTEX if len(module) == 1 else Style("orange", 0.14, 2, meaning="a child's module")
        node = G.vertex(module[0], at, style, 22, f"q{module[0]}")
        nodes.append(node._replace(refs=tuple(f"v{v}" for v in module), tip=G.set_name(module)))
    firsts = [module[0] for module in modules]
    edges = [
        Edge(f"q{x}", f"q{z}", EDGE) for x in firsts for z in firsts if x < z and (x, z) in G.arc
    ]
    name = caption("quotient", left + width / 2, round(y - down - 18), "quotient", "purple", 14)
    return [*nodes, *edges, name, backdrop("inset", [*nodes, name], Style("purple", 0.05, 1), 7)]
