"""The words of Morvan and Viennot's paper, and of the primitives that it calls."""

from dataclasses import replace

from ...pictures.examples import draw_example
from ...scene.model import Edge, Panel, Style
from ...scene.scene import Term
from ...scene.theme import series
from ...teaching.glossary import shared


def tinted(picture: Panel, colours: str) -> Panel:
    """Colour the edges of a picture. `colours` has one digit for each edge."""
    tints = (Style(series(int(digit)), width=2.6) for digit in colours)
    things = (t._replace(style=next(tints)) if isinstance(t, Edge) else t for t in picture.things)
    return replace(picture, things=tuple(things))


_SHARED = (
    Term(
        "force each other",
        "Two arcs out of one vertex, or into it, do so if their other ends are not adjacent.",
        "forc(?:es?|ed|ing)",
        draw_example("y:35,50 x:95,14 z:155,50", "x»y x»z"),
    ),
    Term(
        "implication class",
        "All arcs that one arc forces, directly or through others.",
        "implication class(?:es)?",
    ),
    Term("label", "An arc's pointer to an arc. Those whose pointers lead to one root are a group."),
    Term(
        "hooking",
        "The root of one group points into another group, which merges the two.",
        "hook(?:s|ed|ing)?",
        draw_example("w:25,50 x:65,16 y:125,16 z:165,50", "w>x x»y z>y"),
    ),
    Term(
        "colour class",
        "The edges of an implication class, without their directions. For short, a colour.",
        "colour class(?:es)?",
    ),
    Term(
        "least arc", "The first as in a dictionary, with the vertices, in their order, as letters."
    ),
    Term(
        "simplex",
        "Vertices, all adjacent, whose edges all differ in colour. A single edge is one.",
        "simplex|simplices",
        tinted(draw_example("x:55,52 y:95,12 z:135,52", "x-y y-z x-z"), "012"),
    ),
    Term(
        "multiplex",
        "Take a simplex that cannot grow by a corner, and every edge in its colours.",
        "multiplex(?:es)?",
    ),
    Term(
        "supervertex",
        "All vertices that can stand in for one corner, with no change of colours.",
        "supervertex|supervertices",
        tinted(draw_example("w:30,32* x:160,32* y:95,11 z:95,53", "w-y x-y w-z x-z y-z"), "00112"),
    ),
    Term(
        "block",
        "A maximal set of edges of which any two lie on a cycle. An edge on no cycle is one.",
        picture=tinted(draw_example("w:35,12 x:35,52 y:95,32 z:160,32", "w-x w-y x-y y-z"), "0001"),
    ),
    *shared("arc", "slot", "pointer jumping", "CRCW"),
)

COMPARABILITY = (
    *_SHARED,
    *shared("transitive", "module"),
    Term("orientation", "A direction for every edge."),
    Term("spanning forest", "Edges without a cycle that connect whatever all the edges connect."),
    Term("Euler tour", "A walk around a tree, down and up each edge once."),
)

DECOMPOSITION = (
    *_SHARED,
    *shared("complement"),
    *(term._replace(picture=None) for term in shared("module")),  # the opening draws one
    Term(
        "node",
        "A module that no other partly overlaps. Its children are the largest nodes or vertices "
        "inside.",
        "its nodes",
        draw_example(".r:75,11* x:30,34 .s:120,30* y:90,54 z:160,52", ".r-x .r-.s .s-y .s-z"),
    ),
    Term("span", "The span of some edges is the set of their ends.", "span(?:s|ned)?"),
    Term("series node", "Every two of its children are joined by all possible edges."),
    Term("parallel node", "No edge runs between any two of its children."),
    Term(
        "prime node",
        "Some of its children are joined, and some are not.",
    ),
    Term("quotient", "The graph on one vertex from each child of a node."),
)
