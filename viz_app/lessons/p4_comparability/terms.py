"""The lesson's glossary, and what the primitives compute when they run on its arrays."""

from ...pictures.examples import draw_example
from ...pictures.insets import ArrayPurpose
from ...scene.scene import Term
from ...teaching.glossary import shared

TERMS = (
    *shared("P4", "P3", "arc", "complement", "CREW", "slot", "pointer jumping"),
    Term("BFS", "Breadth-first search: level k holds the vertices k steps away from the root."),
    Term("class", "Vertices of level 2 with the same neighbours on level 1.", "class(?:es)?"),
    Term(
        "Ĝ",
        "A second graph. Its vertices are the arcs of G, joined where one forces the other.",
        "Ĝ",
    ),
    Term(
        "label",
        "The arc that a vertex of Ĝ points at. Labels compare in the order of G's vertices.",
    ),
    Term(
        "hooking",
        "A group's leader points at a neighbouring group, which merges the two.",
        "hook(?:s|ed|ing)?",
        draw_example(".1:25,32 .2:70,32* .3:120,32* .4:165,32", ".1>.2 .3».2 .4>.3"),
    ),
    Term("twin", "The component of Ĝ that holds the same arcs, all reversed."),
    Term(
        "P4-component",
        "Edges of G whose directions force each other. Later phases just say “component”.",
    ),
    Term(
        "flip", "Your switch above G: it makes a component start as its other twin.", "flip(?:ped)?"
    ),
    Term(
        "inversion",
        "The algorithm reverses all arcs of one component. Its P4s still alternate.",
        "inversions?|invert(?:s|ed|ing)?",
    ),
    Term(
        "hangs on",
        "Each of its edges has exactly one end among the other component's vertices (orange).",
        "hangs? on",
        draw_example(
            ".1:20,14 .2:70,50* .3:120,14 .4:170,50* .5:20,50* .6:120,50*",
            ".1-.2 .2-.3 .3-.4 .5=.2 .2=.6 .6=.4",
        ),
    ),
    Term("queue Q", "The arcs that have just got their direction, waiting for the next pass."),
    Term(
        "short cut",
        "An edge between the two ends of a directed path.",
        "short[ -]cuts?",
        draw_example("x:35,50 y:95,14 z:155,50", "x>y y>z x»z"),
    ),
    Term("fixed arcs E′", "The arcs whose direction is settled.", "fixed arcs?|E′"),
    Term("table R", "It marks the pair (x, z) if two fixed arcs make a path x→y→z."),
    Term("ancestor", "A vertex from which a directed path leads to this one."),
    Term(
        "transitive closure",
        "An arc to each vertex from each of its ancestors. The in-degree there counts them.",
        "(?:transitive )?closure",
    ),
    Term("free edge", "An edge that no P4 and no directed path has given a direction."),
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
