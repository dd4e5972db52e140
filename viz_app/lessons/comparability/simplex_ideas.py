"""Why the least arcs form simplices, why these are the blocks, and why a block gives a node."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import EdgeClass, class_drawing
from ...pictures.graph_view import VERTEX, Drawing, EdgeStyle
from ...pictures.vignettes import vignette
from ...scene.model import Edge, Panel, Style, Thing
from ...teaching.lesson import Frame, Idea
from .ahead import colours_of, simplices_ahead
from .forcing import colour_classes
from .sketches import among, cropped, ring, unkeyed
from .spans import SMALL
from .terms import tinted

FILLED = Style("ink", 0.25, 2.4)


class Swap(NamedTuple):
    """A triangle x, y, z of least arcs, and a vertex w that can stand in for x."""

    x: int
    y: int
    z: int
    w: int
    part: frozenset[int]  # the supervertex of x
    colours: list[EdgeClass]


def find_swap(G: DrawnGraph, classes: Sequence[EdgeClass]) -> Swap | None:
    for corners in simplices_ahead(G, classes) if G.n <= SMALL else ():
        for x in corners if len(corners) > 2 else ():
            y, z = [v for v in corners if v != x][:2]
            colours = colours_of(G, classes, [x, y, z])
            part = frozenset.intersection(*(c.vertices for c in colours if x in c.vertices))
            if apart := [w for w in part - {x} if (x, w) not in G.arc]:
                return Swap(x, y, z, min(apart), part, colours)
    return None


def _look(
    G: DrawnGraph, classes: Sequence[EdgeClass], x: int, y: int, arrow: bool = False
) -> EdgeStyle:
    a = G.arc[min(x, y), max(x, y)]
    return EdgeStyle(Style(next(c.color for c in classes if a in c.edges), width=3.6), arrow)


def _picked(G: DrawnGraph, swap: Swap, arcs: Collection[int], title: str) -> Panel:
    """The triangle's colours in thin lines, with these arcs in bold, and nothing else of G."""
    drawing = Drawing(G, None, dict.fromkeys(swap.part, FILLED))
    for c in swap.colours:
        for a in c.edges:
            drawing.arcs[a] = EdgeStyle(
                Style(c.color, 0, 5.5 if a in arcs else 1, a not in arcs), False
            )
    return cropped(unkeyed(drawing, title), {v for c in swap.colours for v in c.vertices})


def swap_idea(G: DrawnGraph, frame: Frame) -> Idea:
    swap = find_swap(G, colour_classes(G, frame["colour"]))
    x, y, z, w = (G.labels[v] for v in swap[:4]) if swap else "xyzw"
    lemma = (
        f"Take a triangle {x}, {y}, {z} of three colours. If {x}–{y} forces {w}–{y}, then {w} sees "
        f"{z} too, or {y}–{z} would get that colour as well. So {w} can stand in for {x}. Forcing "
        "only ever swaps corners like this, and so grows each into a supervertex."
    )
    title = f"{w} can stand in for {x}"
    if not swap:
        example = vignette("x:10,50* y:90,10 z:90,90 w:170,50*", "x-y w-y x-z w-z y-z")
        return Idea(lemma, (replace(tinted(example, "00112"), title=f"An example: {title}"),))
    places = ((swap.x, 0, 50), (swap.y, 90, 0), (swap.z, 90, 100), (swap.w, 180, 50))
    things: list[Thing] = [
        G.vertex(v, (left, top), FILLED if v in swap.part else VERTEX, 28)
        for v, left, top in places
    ]
    pairs = [(swap.y, swap.z), *((u, v) for u in (swap.x, swap.w) for v in (swap.y, swap.z))]
    things += (Edge(f"v{u}", f"v{v}", _look(G, swap.colours, u, v).style) for u, v in pairs)
    least = [c.edges[0] for c in swap.colours]
    grown = _picked(G, swap, least, f"Least arcs meet {G.set_name(swap.part)} at {x}")
    return Idea(lemma, (Panel(title, "", tuple(things)), grown))


def copy_idea(G: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Could a triangle be a cycle? With three colours it copies their least arcs, as a swap of "
        "corners keeps directions. With fewer it has x→y→z of one class, and then x→z too: else "
        "forcing would keep x adjacent to both ends of every arc of the class, even x→y."
    )
    if not (swap := find_swap(G, colour_classes(G, frame["colour"]))):
        return Idea(lemma)
    p, q, r = corners = sorted(swap[:3])

    def triangle(title: str, vertices: list[int]) -> Panel:
        at = dict(zip(corners, vertices, strict=True))
        arcs = ((at[u], at[v]) for u, v in ((p, q), (q, r), (p, r)))
        looks = ((u, v, _look(G, swap.colours, u, v, True)) for u, v in arcs)
        return among(G, title.format(G.walk(vertices, ", ")), vertices, *looks)

    copy = [swap.w if v == swap.x else v for v in corners]
    return Idea(
        lemma, (triangle("Least arcs: the order {}", corners), triangle("{} copies it", copy))
    )


def least_idea(G: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Just any edge of each colour will not do: they may miss each other. But all least edges "
        "at a supervertex use its first vertex. So they shrink each multiplex to one simplex: "
        "for a single colour, to one edge."
    )
    classes = colour_classes(G, frame["colour"])
    if G.n > SMALL:
        return Idea(lemma)
    if not (swap := find_swap(G, classes)):
        chosen = class_drawing(G, [c._replace(edges=c.edges[:1]) for c in classes])
        return Idea(lemma, (unkeyed(chosen, "The least edges"),))
    x, y, z, w = swap[:4]
    least, other = ([G.arc[min(e), max(e)] for e in ((x, y), (y, z), (v, z))] for v in (x, w))
    return Idea(
        lemma,
        (
            _picked(G, swap, other, "Any edges: no triangle"),
            _picked(G, swap, least, f"Least edges: the simplex {G.set_name(swap[:3])}"),
        ),
    )


def _outsider(G: DrawnGraph, classes: Sequence[EdgeClass]) -> tuple[int, list[int]] | None:
    """A vertex that sees the span of a multiplex from outside, and that span."""
    for corners in simplices_ahead(G, classes) if G.n <= SMALL else ():
        span = sorted({v for c in colours_of(G, classes, corners) for v in c.vertices})
        for x in range(G.n):
            if x not in span and (x, span[0]) in G.arc:
                return x, span
    return None


def _fan(G: DrawnGraph, classes: Sequence[EdgeClass], x: int, span: Sequence[int]) -> list[Thing]:
    """The edges from x, on top, to a row of vertices."""
    pitch = G.widest(28) + 30
    return [
        G.vertex(x, (pitch * (len(span) - 1) / 2, 0), VERTEX, 28),
        *(G.vertex(v, (pitch * k, 90), FILLED, 28) for k, v in enumerate(span)),
        *(Edge(f"v{x}", f"v{v}", _look(G, classes, x, v).style) for v in span),
    ]


def block_idea(G: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "An outsider that sees into a multiplex sees all its vertices, or forcing would pull it "
        "in; and in one colour, or it would be a further corner. So only its edge to the first "
        "vertex can be least. No cycle goes in and out by one vertex."
    )
    classes = colour_classes(G, frame["colour"])
    if not (found := _outsider(G, classes)):
        return Idea(lemma)
    x, span = found
    fan = (
        t._replace(style=t.style._replace(width=1.4, dashed=True))
        if isinstance(t, Edge) and t.target != f"v{span[0]}"
        else t
        for t in _fan(G, classes, x, span)
    )
    way = G.walk((x, span[0]), "–")
    title = f"From {G.labels[x]} into {G.set_name(span)}: at most {way}"
    apart: list[Thing] = []
    for k, corners in enumerate(simplices_ahead(G, classes)[:3]):
        apart += ring(G, corners, 190 * k, f"b{k}.")
        for c in colours_of(G, classes, corners):
            u, v = G.arcs[c.edges[0]]
            apart.append(Edge(f"b{k}.{u}", f"b{k}.{v}", Style(c.color, width=3.6)))
    pieces = Panel("So each simplex is a block", "", tuple(apart))
    return Idea(lemma, (Panel(title, "", tuple(fan)), pieces))


def node_idea(G: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "If a module partly overlapped a span, one of its vertices would see the span from outside "
        "in two colours: one within that module, and one that leaves it. Its edges would close "
        "a triangle of three colours and join the block. So a finished block spans a node."
    )
    if G.n > SMALL:
        return Idea(lemma)
    classes, fans = colour_classes(G, frame["colour"]), []
    if len(corners := simplices_ahead(G, classes)[0]) > 2:
        (c,) = colours_of(G, classes, corners[:2])
        fans.append((corners[2], sorted(c.vertices), "Two colours: {} is no node"))
    if found := _outsider(G, classes):
        fans.append((*found, "One colour: {} is a node"))
    drawings = (
        Panel(title.format(G.set_name(span)), "", tuple(_fan(G, classes, x, span)))
        for x, span, title in fans
    )
    return Idea(lemma, tuple(drawings))
