"""Morvan and Viennot's Algorithms 1 to 4 in our own words."""

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import PREPARE, Line, Outline, Procedure
from ..primitives.bounds import BITONIC, REACH
from . import bounds

PAPER = "Morvan and Viennot, Parallel comparability graph recognition and modular decomposition"
ONE, TWO, THREE, FOUR = (f"Algorithm {k}" for k in (1, 2, 3, 4))
_SV, _TV = (ONE, "2", "shiloach-vishkin"), (THREE, "biconnected")

_ARCS = (
    "The paper's m edges have to be arcs, in both directions. We look adjacency up in a table; "
    "the paper has none, and searches a list."
)
_LEAST = "It must be the least arc: any other could direct a triangle as a cycle."
_BRIDGES = "A bridge counts as a block. After Tarjan and Vishkin."
_TABLES = (
    "The paper sorts n² triples here, and Theorem 15 says EREW. We fill a table of the same size, "
    "with no sort, on CRCW."
)

_CLASSES = Procedure(
    ONE,
    "Group the arcs that force each other",
    bounds.ONE,
    (
        Line("1", "List the arcs that force each other", (ONE, "1"), remark=_ARCS),
        Line(
            "2",
            "Find the groups: each arc starts alone",
            (*_SV, "start"),
            remark="The components are found after Shiloach and Vishkin.",
        ),
        Line("", "Merge groups until none changes", (*_SV, "iteration"), 1),
        Line("3", "A group and its reverse get one colour", (ONE, "3")),
    ),
    "Forced directions",
)
_SIMPLICES = Line("1", "List each colour's least edge", (THREE, "simplices"))
_MULTIPLEXES = Line("", "Each block gives a multiplex", (THREE, "multiplexes"))

COMPARABILITY = Outline(
    (
        PREPARE,
        _CLASSES._replace(
            lines=(*_CLASSES.lines, Line("", "If a group is its own reverse: no", (ONE, "verdict")))
        ),
        Procedure(
            TWO,
            "Direct every edge transitively",
            bounds.TWO,
            (
                Line(
                    "1",
                    "Find each colour's least arc",
                    (TWO, "first"),
                    remark=_LEAST,
                    stand_in=BITONIC,
                ),
                Line(
                    "2",
                    "Keep all that this arc forces",
                    (TWO, "2"),
                    remark="Theorem 9 promises this for any graph, but it needs the yes of "
                    "Algorithm 1. It also says EREW, where we stay on CRCW.",
                ),
            ),
            "One orientation",
        ),
        Procedure(
            THREE,
            "Find the independent choices",
            bounds.THREE,
            (
                _SIMPLICES,
                Line("", "Split them into blocks:"),
                Line("", "A spanning forest", (*_TV, "forest"), 1, _BRIDGES),
                Line("", "Number it by an Euler tour", (*_TV, "number"), 1, stand_in=BITONIC),
                Line("", "How far each subtree reaches", (*_TV, "reach"), 1, stand_in=REACH),
                Line("", "Join forest edges on a cycle", (*_TV, "join"), 1),
                Line("", "The joined edges are a block", (*_TV, "blocks"), 1, _BRIDGES),
                _MULTIPLEXES,
                Line("2", "Count each one's colours N", (THREE, "classes"), stand_in=BITONIC),
                Line(
                    "",
                    "N = V(V − 1)/2 gives V corners, in V! orders",
                    (THREE, "count"),
                    remark="The product outgrows any cell, so it is formed off the clock.",
                    stand_in=bounds.TRYING,
                ),
            ),
            "Counting them all",
        ),
    ),
    bounds.COMPARABILITY,
)

_ON_EITHER = Procedure(
    THREE,
    "Merge spans that partly overlap",
    bounds.THREE,
    (
        Line("1", "Find each colour's least arc", (THREE, "first"), stand_in=BITONIC),
        _SIMPLICES._replace(number="", text="List these chosen edges"),
        Line("", "Split them into blocks", _TV, remark=_BRIDGES, stand_in=bounds.BLOCKS),
        _MULTIPLEXES,
        Line(
            "",
            "Enter them in a table",
            (THREE, "enter"),
            remark="Those of the complement are numbered after those of G, to keep them apart.",
        ),
    ),
)

DECOMPOSITION = Outline(
    (
        PREPARE.under("G", "Input"),
        _CLASSES._replace(purpose="Grow a module from each edge").under(
            "G", f"{ONE} on G", "Modules from edges"
        ),
        _ON_EITHER.under("G", f"{THREE} on G", "Nodes from edges"),
        Procedure(
            "Complement",
            "Swap edges and non-edges",
            bounds.COMPLEMENT,
            (
                Line(
                    "",
                    "Build its matrix and its lists",
                    ("complement", "build"),
                    remark="The paper takes the complement as given.",
                ),
            ),
        ),
        _CLASSES._replace(purpose="Find the missing modules", bound=bounds.CO_ONE).under(
            "complement", f"{ONE}, complement", "Modules from non-edges"
        ),
        _ON_EITHER._replace(purpose="Find the missing nodes", bound=bounds.CO_THREE).under(
            "complement", f"{THREE}, complement", "Nodes from non-edges"
        ),
        Procedure(
            FOUR,
            "Nest the nodes",
            bounds.FOUR,
            (
                Line("1", "What each multiplex spans", (FOUR, "1", "spans"), remark=_TABLES),
                Line(
                    "",
                    "Series, parallel or prime",
                    (FOUR, "1", "kinds"),
                    remark="A prime node's two multiplexes must be merged, or it would be its own "
                    "father.",
                ),
                Line(
                    "2",
                    "Hang each node from the smallest one around it",
                    (FOUR, "2", "nodes"),
                ),
                Line("", "Hang each vertex likewise", (FOUR, "2", "leaves")),
            ),
            "The tree",
        ),
    ),
    bounds.DECOMPOSITION,
)

PURPOSES = {
    "forces": ArrayPurpose(
        "forcing pairs", "Numbering the pairs that force each other, by prefix sums"
    ),
    "own_inverse": ArrayPurpose(
        "forces its own reverse", "Finding out whether any arc is in the class of its own reverse"
    ),
    "colour": ArrayPurpose("the arc's colour", "Sorting the arcs by colour class"),
    "is_first": ArrayPurpose(
        "least arcs", "Numbering the colour classes, by prefix sums over their least arcs"
    ),
    "used": ArrayPurpose("names of blocks", "Numbering the blocks, by prefix sums"),
    "of_class": ArrayPurpose("the colour's multiplex", "Sorting the colour classes by multiplex"),
    "spans": ArrayPurpose("spanned vertices", "Each multiplex counts the vertices that it spans"),
    "above": ArrayPurpose("node around it", "Each node finds its smallest ancestor"),
}
