"""Drawn invariants of the components and the blocks."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from math import cos, sin, tau

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX
from ...pictures.tree_view import Forest
from ...pictures.vignettes import STRESSED, vignette
from ...scene.model import Edge, Panel, Thing
from ...teaching.lesson import Frame, Idea
from .base import changed
from .forests import roots_of

MOST_DRAWN = 7  # vertices of a tree or a cycle
MOST_SEARCHED = 16  # vertices of G
_SQUARE = "w:95,0 x:15,55 y:175,55 z:95,110"
_RULES = {
    1: replace(vignette(_SQUARE, "w-x x=z w=y y~z"), title="Rule 1, in an example"),
    2: replace(vignette(_SQUARE, "w-x x=z z=y y~w"), title="Rule 2, in an example"),
}


def _tree(
    G: DrawnGraph, title: str, pointers: Values, root: int, stressed: Collection[int] = ()
) -> tuple[Panel, int]:
    """One tree of pointers with its root at the left, and its height."""
    members = [v for v, r in enumerate(roots_of(pointers)) if r == root]
    parent = {v: int(pointers[v]) for v in members if v != root}
    tree = Forest(G, parent, [v for v in members if v not in parent.values()])
    things: list[Thing] = [
        G.vertex(v, (70 * depth, 30 * tree.column[v]), VERTEX, 23)
        for v, depth in tree.depth.items()
    ]
    things += (
        Edge(f"v{v}", f"v{p}", STRESSED if v in stressed else EDGE, True) for v, p in parent.items()
    )
    return Panel(title, "", tuple(things)), max(tree.depth.values())


def _largest_small(pointers: Values, among: Collection[int]) -> int | None:
    """The root of the largest tree that can be drawn, and has one of these vertices."""
    roots = roots_of(pointers)
    sizes = Counter(roots)
    fit = (roots[v] for v in among if sizes[roots[v]] <= MOST_DRAWN)
    return max(fit, key=sizes.__getitem__, default=None)


def choices(G: DrawnGraph, frame: Frame) -> Idea:
    """Of the first hooking, when every tree is one vertex."""
    lemma = (
        "If u chooses v and v chooses w, then w ≤ u, since v could have chosen u. Labels cannot "
        "fall for ever, so the choices end in a pair that choose each other. No tree with a "
        "neighbour stays alone."
    )
    pointers = frame["label"]
    if (root := _largest_small(pointers, changed(frame, "label"))) is None:
        return Idea(lemma)
    mate = int(frame["offer"][root])
    after, _ = _tree(G, f"{G.labels[root]} is the lesser, and stays a root", pointers, root)
    pair = [
        Edge(f"v{u}", f"v{v}", STRESSED, True, bend=12) for u, v in ((root, mate), (mate, root))
    ]
    rest = (t for t in after.things if not (isinstance(t, Edge) and t.source == f"v{mate}"))
    title = f"{G.vertices((root, mate))} choose each other"
    return Idea(lemma, (Panel(title, "", (*rest, *pair)), after))


def flattening(G: DrawnGraph, frame: Frame) -> Idea:
    """A tree before a jump and after it."""
    lemma = (
        "A jump takes at least a third off the height of any tree but a star. A star cannot "
        "shrink, so it is made to merge, which at most adds the heights up. So a component's "
        "total height keeps falling by a constant factor."
    )
    moved = changed(frame, "D")
    if (root := _largest_small(frame["D"], moved)) is None:
        return Idea(lemma)
    drawings = []
    for when, pointers in (("Before", frame.before("D")), ("After", frame["D"])):
        panel, height = _tree(G, "", pointers, root, moved)
        drawings.append(Panel(f"{when} the jump: height {height}", "", panel.things))
    return Idea(lemma, tuple(drawings))


def _cycle(
    G: DrawnGraph, title: str, left: list[int], right: list[int], joined: list[int]
) -> Panel:
    """Two paths up to the same vertex, and the outside edge between their lower ends."""
    ring = [*left[::-1], *right[:-1]]
    things: list[Thing] = []
    for k, v in enumerate(ring):
        angle = tau * k / len(ring)
        things.append(G.vertex(v, (-80 * sin(angle), -55 * cos(angle)), VERTEX, 23))
    for path in (left, right):
        things += (
            Edge(f"v{v}", f"v{p}", STRESSED._replace(width=5) if v in joined else EDGE)
            for v, p in pairwise(path)
        )
    things.append(Edge(f"v{left[0]}", f"v{right[0]}", EDGE._replace(dashed=True)))
    return Panel(title, "", tuple(things))


def joining(G: DrawnGraph, frame: Frame) -> Idea:
    """A cycle for each of the two rules, from G if it has a short one."""
    lemma = (
        "Rule 1: a dashed edge between two branches joins the tree edges above its two ends. "
        "Rule 2: a tree edge joins the next one up if a dashed edge leads from below both to a "
        "vertex that is not below the upper one."
    )
    parent, found = frame["parent"].tolist(), dict[int, Panel]()

    def upwards(v: int) -> list[int]:
        return [v, *upwards(parent[v])] if v < G.n else []

    def above(v: int) -> str:
        return G.walk((parent[v], v), "–")

    for u, v in G.arcs if G.n <= MOST_SEARCHED else ():
        left, right = upwards(u), upwards(v)
        shared = len({*left} & {*right}) - 1
        left, right = left[: len(left) - shared], right[: len(right) - shared]
        if not 3 <= len(left) + len(right) - 1 <= MOST_DRAWN:
            continue
        for rule, other, holds in (
            (1, v, min(len(left), len(right)) > 1),
            (2, parent[u], len(left) > 2),
        ):
            if holds and rule not in found:
                title = f"Rule {rule} joins {above(u)} and {above(other)}"
                found[rule] = _cycle(G, title, left, right, [u, other])
    return Idea(lemma, tuple(found.get(rule, example) for rule, example in _RULES.items()))
