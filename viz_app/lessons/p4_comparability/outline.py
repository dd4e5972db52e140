"""Nikolopoulos and Palios's procedures in our own words, under the paper's step numbers."""

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import PREPARE, Line, Outline, Procedure
from ..primitives.bounds import BITONIC
from . import bounds

P3S, TRO, ALL, DDC, ATRO = "COMPUTE_P3s", "COMPUTE_TRO_P4C", "TRO_ALL_P4C", "DDC_P4C", "ATRO_P4G"

_UNSPLIT = (
    "Section 3.5 first splits G into its components. We do not, so tables of n × n cells exceed "
    "the paper's work if most vertices are isolated."
)
_HAT = (TRO, "3", "components")
_NO_SHARED_WRITE = (
    "The paper lets all edges mark their ends at once, which is a concurrent write; here one arc "
    "per vertex does it."
)

OUTLINE = Outline(
    (
        PREPARE,
        Procedure(
            P3S,
            "Find the P3s that lie in P4s",
            bounds.P3S,
            (
                Line("1", "Clear a table of P3s", (P3S, "1")),
                Line("2", "From all roots, in the complement:"),
                Line("2.1", "Search level 1", (P3S, "2.1", "(i)"), 1, _UNSPLIT),
                Line("", "Search level 2", (P3S, "2.1", "(ii)"), 1),
                Line("", "Search level 3", (P3S, "2.1", "(iii)"), 1),
                Line("2.2", "Give level 2 strings of bits", (P3S, "2.2", "(v)"), 1),
                Line("", "Sort these strings", (P3S, "2.2", "(vi)"), 1, stand_in=BITONIC),
                Line("", "Link equal strings", (P3S, "2.2", "(viii)"), 1),
                Line("", "Name the classes of level 2", (P3S, "2.2", "(ix)"), 1),
                Line("2.3.1", "P3s from level 2 to level 3", (P3S, "2.3.1"), 1),
                Line("2.3.2", "P3s between classes", (P3S, "2.3.2"), 1),
            ),
            "Find the forcing paths",
        ),
        Procedure(
            TRO,
            "Make every P4 alternate",
            bounds.TRO,
            (
                Line("1", "Make a graph Ĝ of the arcs", (TRO, "1")),
                Line("2", "Join arcs that force each other", (TRO, "2")),
                Line(
                    "3", "Start with lone arcs; repeat:", (*_HAT, "start"), stand_in=bounds.HOOKING
                ),
                Line("", "Look for other groups", (*_HAT, "look"), 1, stand_in=bounds.HOOKING),
                Line("", "Merge with one of them", (*_HAT, "hook"), 1, stand_in=bounds.HOOKING),
                Line("", "Point at the new leader", (*_HAT, "jump"), 1, stand_in=bounds.HOOKING),
                Line("4", "Pair each group with its reverse", (TRO, "4")),
                Line("5", "Answer no if they are the same", (TRO, "5")),
                Line("6", "Select one of each pair", (TRO, "6")),
                Line("7", "Direct G by the selected arcs", (TRO, "7")),
                Line(
                    "",
                    "Release the edges in no P4",
                    (TRO, "trivial"),
                    remark="The paper says this only in Section 4. Without it, even a triangle "
                    "could be rejected.",
                ),
            ),
            "Group the forced arcs",
        ),
        Procedure(
            ALL,
            "Remove cycles that components make together",
            bounds.ALL,
            (
                Line(
                    "1",
                    "Sort them by number of vertices",
                    (ALL, "1"),
                    remark=_NO_SHARED_WRITE,
                    stand_in=BITONIC,
                ),
                Line("2", "For all components at once:"),
                Line(
                    "2.1",
                    "Pick one of its edges",
                    (ALL, "2.1"),
                    1,
                    stand_in=BITONIC,
                ),
                Line(
                    "2.2",
                    "At one end, find earlier components it hangs on",
                    (ALL, "2.2"),
                    1,
                    "The paper calls a component that hangs on another type (B), and one that "
                    "reaches into it in any other way type (A); only type (B) is ever inverted. "
                    "Earlier means earlier in the sorted list, even where the sizes are equal.",
                ),
                Line("2.3", "The same at the other end", (ALL, "2.3"), 1),
                Line("2.4", "Point its edges into the earliest of these", (ALL, "2.4"), 1),
            ),
            "Make the groups agree",
        ),
        Procedure(
            DDC,
            "Shrink any cycle until it shows",
            bounds.DDC,
            (
                Line("1", "Queue the components' arcs", (DDC, "1")),
                Line("2", "While arcs are queued, a pass:", (DDC, "2")),
                Line("2.1", "Fix the queued arcs", (DDC, "2.1"), 1),
                Line("2.2", "Mark the two-arc paths; answer no at a cycle of 3", (DDC, "2.2"), 1),
                Line("2.3.1", "Answer no at a cycle of 4", (DDC, "2.3.1"), 1),
                Line(
                    "2.3.2",
                    "Queue edges that short-cut two arcs",
                    (DDC, "2.3.2"),
                    1,
                    "Each edge is here as both its arcs, so this round does 2.3.3 as well.",
                ),
                Line("2.4", "Queue edges that short-cut three arcs", (DDC, "2.4"), 1),
                Line("2.5", "Answer no if queued both ways", (DDC, "2.5"), 1),
            ),
            "Look for a cycle",
        ),
        Procedure(
            ATRO,
            "Direct any edges left, without a cycle",
            bounds.ATRO,
            (
                Line("1", "Run the earlier phases"),
                Line(
                    "2",
                    "Find each vertex's ancestors",
                    (ATRO, "2"),
                    remark="For a path u→v→w the printed text adds u→v; it has to be u→w.",
                ),
                Line("3", "Count them", (ATRO, "3")),
                Line(
                    "4",
                    "Point other edges from fewer ancestors to more",
                    (ATRO, "4"),
                ),
            ),
            "Order the vertices",
        ),
    ),
    bounds.WHOLE,
)

PURPOSES = {
    "above": ArrayPurpose(
        "vertices a level above", "Each root counts the vertices on the level above"
    ),
    "met": ArrayPurpose(
        "neighbours a level above",
        "Each arc v→x counts the neighbours of x on the level above of v",
    ),
    "words": ArrayPurpose(
        "bits, packed in bytes", "Each root sorts its neighbours by their strings"
    ),
    "differs": ArrayPurpose(
        "differs from previous",
        "Finding out whether each string differs anywhere from the one before it",
    ),
    "H": ArrayPurpose("link to equal string", "Each string finds the first of its class"),
    "Ĉ": ArrayPurpose("label", "Each vertex of Ĝ finds its leader"),
    "A": ArrayPurpose("its own twin", "Finding out whether any component is its own twin"),
    "M": ArrayPurpose(
        "P3 in a P4", "Each arc finds out whether it starts any P3 that lies in a P4"
    ),
    "is_first": ArrayPurpose(
        "first edges",
        "Numbering the P4-components, by prefix sums over their first edges",
    ),
    "earlier": ArrayPurpose(
        "has an earlier arc",
        "Each arc finds out whether it is the first of its component at its tail",
    ),
    "touches": ArrayPurpose("vertices", "Each component counts its vertices"),
    "size": ArrayPurpose(
        "number of vertices", "Sorting the components by their numbers of vertices"
    ),
    "key": ArrayPurpose("the arc's component", "Sorting the oriented arcs by component"),
    "fails": ArrayPurpose(
        "edges that fail",
        "Counting the edges of each component that failed the test, by prefix sums",
    ),
    "least": ArrayPurpose(
        "component it hangs on", "Each component finds the first one that it hangs on"
    ),
    "Q": ArrayPurpose("queued", "Finding out whether the queue holds any arc"),
    "goes_on": ArrayPurpose(
        "two-arc paths",
        "Counting the paths x→y→z for each pair x, z, by prefix sums along the arcs",
    ),
    "closes": ArrayPurpose(
        "closes a triangle", "Finding out whether any arc closes a directed triangle"
    ),
    "both": ArrayPurpose(
        "marked both ways", "Finding out whether the table R marks any pair in both directions"
    ),
    "via": ArrayPurpose(
        "three-arc path alongside",
        "Each arc finds out whether any path of three arcs runs alongside it",
    ),
    "twice": ArrayPurpose("queued both ways", "Finding out whether any edge is queued both ways"),
    "ancestor": ArrayPurpose("ancestors", "Each vertex counts its ancestors"),
}
