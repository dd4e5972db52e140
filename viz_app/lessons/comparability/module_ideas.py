"""The lemmas that lead from forcing to the decomposition tree, drawn on the graph at hand."""

from collections.abc import Collection, Sequence
from itertools import combinations

import numpy as np

from algorithms.comparability.decomposition import MERGED, TYPES

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import EdgeClass, class_drawing
from ...pictures.graph_view import EDGE, Drawing, EdgeStyle
from ...pictures.tree_view import KINDS
from ...scene.model import Panel, Style, Thing
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Idea
from ...words import subscript
from .ahead import colours_ahead, colours_of, simplices_ahead
from .forcing import colour_classes, first_pair
from .simplex_ideas import block_idea, least_idea, node_idea, swap_idea
from .sketches import BOLD, among, cropped, unkeyed
from .spans import SMALL, multiplex_color, span_name, telling
from .tree import forest_of

NON_EDGE = EdgeStyle(BOLD._replace(dashed=True, width=2.6), arrow=False)


def idea(g: DrawnGraph, frame: Frame) -> Idea | None:
    in_g = frame.path[0] == "G"
    draw = {
        "1": _pulling_in if in_g else _non_edges,
        "3": _overlap if in_g else None,
        "first": swap_idea if in_g else _overlap_again,
        "multiplexes": node_idea if in_g else None,
        "simplices": least_idea if in_g else None,
        "biconnected": block_idea if in_g else None,
        "build": _swapping,
        "spans": _nesting,
        "kinds": _kinds,
    }.get(frame.path[-1])
    return draw(g, frame) if draw and g.n > 1 else None


def _spanned(G: DrawnGraph, classes: Sequence[EdgeClass], title: str) -> Panel:
    drawing = class_drawing(G, classes)
    style = Style(classes[0].color if len(classes) == 1 else "ink", 0.3, 2.4)
    drawing.vertices = {v: style for c in classes for v in c.vertices}
    return unkeyed(drawing, title)


def _filled(G: DrawnGraph, vertices: Collection[int], title: str) -> Panel:
    return unkeyed(Drawing(G, EDGE, dict.fromkeys(vertices, Style("green", 0.35, 2.4))), title)


def _pulling_in(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "A vertex that sees just one end of an edge is pulled in by forcing. When no such vertex "
        "is left, the edges collected span a module: the smallest one around the first edge."
    )
    drawings = []
    if len(frame["forcing"]):
        x, y, z = first_pair(g, frame["forcing"])
        title = f"{g.labels[z]} sees {g.labels[x]} but not {g.labels[y]}: pulled in"
        drawings.append(
            among(g, title, (x, z, y), (x, y, EdgeStyle(BOLD)), (x, z, EdgeStyle(BOLD)))
        )
    if g.n <= SMALL:
        c = telling(g, colours_ahead(g))
        title = f"{g.edge_name(c.edges[0])} will grow to {span_name(g, c.vertices)}"
        drawings.append(_spanned(g, [c], title))
    return Idea(lemma, tuple(drawings))


def _overlap(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Spans that partly overlap cannot be nodes. Who sees a part of one sees all of it, so the "
        "shared part and the two rests are all joined: a triangle of three colours. Such colours "
        "must be merged."
    )
    return Idea(lemma, _overlapping(g, frame))


def _overlap_again(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "In G, merging collected children that are all joined. Here it collects children with no "
        "edges between them: those of a parallel node. With just two children, one colour spans "
        "the node already."
    )
    return Idea(lemma, _overlapping(g.complement, frame))


def _overlapping(G: DrawnGraph, frame: Frame) -> tuple[Panel, ...]:
    if G.n > SMALL:
        return ()
    classes = colour_classes(G, frame["colour"])
    colours = colours_of(G, classes, simplices_ahead(G, classes)[0])
    if len(colours) == 1:
        c = min(classes, key=lambda c: len(c.vertices))
        return (_spanned(G, [c], f"Nothing to merge: {c.name} spans {span_name(G, c.vertices)}"),)
    one, other = colours[1:3]
    union = {v for c in colours for v in c.vertices}
    panels = (
        _spanned(G, [one], f"{one.name}: {G.set_name(one.vertices)}"),
        _spanned(G, [other], f"{other.name}: {G.set_name(other.vertices)}"),
        _spanned(G, colours, f"Merged: {span_name(G, union)}"),
    )
    return tuple(cropped(panel, union) for panel in panels)


def _swapping(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "The complement turns “sees all” into “sees none”, and the reverse, so every module stays "
        "a module. But where a node's children had no edges between them, they now have all."
    )
    if g.n > SMALL or g.complement.m == 0:
        return Idea(lemma)
    span = min((c.vertices for c in colours_ahead(g.complement)), key=len)
    name = g.set_name(span)
    return Idea(
        lemma,
        (
            _filled(g, span, f"The module {name} in G"),
            _filled(g.complement, span, "In the complement"),
        ),
    )


def _non_edges(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Forcing in the complement grows a module from each non-edge of G, by the same rule: "
        "whoever sees just one of the two ends is pulled in."
    )
    drawings = []
    if len(frame["forcing"]):
        x, y, z = first_pair(g.complement, frame["forcing"])
        title = f"In G, {g.labels[z]} sees {g.labels[y]} but not {g.labels[x]}"
        edges = ((x, y, NON_EDGE), (x, z, NON_EDGE), (y, z, EdgeStyle(EDGE, arrow=False)))
        drawings.append(among(g, title, (x, z, y), *edges))
    if g.n <= SMALL:
        c = telling(g, colours_ahead(g.complement))
        verb = "will grow to" if len(c.vertices) > 2 else "pulls in nobody:"
        title = f"{g.complement.edge_name(c.edges[0])} {verb} {span_name(g, c.vertices)}"
        drawings.append(_spanned(g.complement, [c], title))
    return Idea(lemma, tuple(drawings))


def _nesting(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "The spans of two multiplexes are equal, nested or apart. So they already are a tree, "
        "and each node can find its place in it alone, by comparing sizes."
    )
    spans = frame["spans"]
    if g.n > SMALL or len(spans) > 5:
        return Idea(lemma)
    rows, things = np.argsort(-frame["size"], kind="stable").tolist(), list[Thing]()
    columns, pitch = np.lexsort(spans[rows[::-1]]).tolist(), g.widest(23) + 8
    for r, m in enumerate(rows):
        color = multiplex_color(m)
        things.append(caption(f"m{m}", -pitch - 6, 28 * r, f"M{subscript(m + 1)}", color, 15))
        things += (
            g.vertex(v, (pitch * k, 28 * r), Style(color, 0.25, 1.8), 23, f"m{m}.{v}")
            for k, v in enumerate(columns)
            if spans[m, v]
        )
    return Idea(lemma, (Panel("The spans, largest first", "", tuple(things)),))


def _kinds(g: DrawnGraph, frame: Frame) -> Idea:
    lemma = (
        "Take one vertex from each child of a node: its quotient. It has all edges, or none, or "
        "else some of each. The search in G finds the node if there is an edge, the search in the "
        "complement if one is missing."
    )
    forest, drawings = forest_of(g, frame["spans"], frame["kind"]), []
    for k in range(MERGED):
        for m in np.flatnonzero(frame["kind"] == k)[:1].tolist():
            firsts = [forest.below[child][0] for child in forest.children[g.n + m]]
            look = EdgeStyle(Style(KINDS[k].style.color, width=3), arrow=False)
            edges = ((x, y, look) for x, y in combinations(firsts, 2) if (x, y) in g.arc)
            if len(firsts) <= 8:
                title = f"{TYPES[k]}: {span_name(g, forest.below[g.n + m])}"
                drawings.append(among(g, title, firsts, *edges))
    return Idea(lemma, tuple(drawings))
