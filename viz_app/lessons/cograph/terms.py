"""The lesson's glossary, and what the primitives compute when they run on its arrays."""

from ...pictures.examples import draw_example
from ...pictures.insets import ArrayPurpose
from ...scene.scene import Term
from ...teaching.glossary import shared

TERMS = (
    Term("cograph", "A graph that unions and joins can build from single vertices."),
    Term(
        "cotree",
        "Its leaves are the vertices. Its nodes are unions (label 0) and joins (label 1), in turn.",
    ),
    Term("live", "Not yet removed. Each stage looks only at the live vertices.", "live"),
    Term("stage", "One turn of the loop that shrinks the graph."),
    Term(
        "tell apart",
        "z tells x from y if it is adjacent to just one of the two.",
        "tells?",
        draw_example("x:45,48 y:145,48 z:95,14*", "z=x"),
    ),
    Term("siblings", "Two vertices that no third one tells apart.", "siblings?"),
    Term(
        "bunch",
        "A vertex with all its siblings: a 1-bunch if they are adjacent, a 0-bunch if not.",
        "(?:[01]-)?bunch(?:es)?",
    ),
    Term("contractible", "It has no sibling, and it alone tells some two vertices apart."),
    Term(
        "line",
        "3, 5, 7, … contractible leaves, each just above the last. A 1-line starts at a 1-node.",
        "(?:[01]-)?lines?",
    ),
    Term("chain", "A path down the cotree, from the root or a cut to the next bunch or fork."),
    Term("fork", "A node with two or more inner nodes as children.", "forks?"),
    Term(
        "claim",
        "A line's request to go in above a node. Only in a non-cograph can two collide.",
        "claims?",
    ),
    *shared("P4", "pointer jumping", "prefix sums"),
)


PURPOSES = {
    "differs": ArrayPurpose(
        "tells them apart", "Each pair counts the vertices that tell the two apart"
    ),
    "siblings": ArrayPurpose("are siblings", "Finding out whether there are any siblings"),
    "sibling": ArrayPurpose("a sibling", "Each vertex finds its first sibling"),
    "Z": ArrayPurpose(
        "leaf two levels up", "Each vertex seeks a leaf two levels up, with just one between them"
    ),
    "offers": ArrayPurpose(
        "leaf just above", "Each vertex finds out whether any pair makes it contractible"
    ),
    "claims": ArrayPurpose("leaf just below", "Each contractible vertex finds the one below it"),
    "below": ArrayPurpose(
        "next leaf down", "Each contractible vertex counts those in a row below it"
    ),
    "ALIVE": ArrayPurpose("stays live", "Numbering the vertices that stay, by prefix sums"),
    "lines_at": ArrayPurpose(
        "line to put back", "Each node finds the line, if any, that goes in above it"
    ),
    "source": ArrayPurpose(
        "nearest marked node", "Each node finds the nearest marked node above it"
    ),
    "wrong": ArrayPurpose(
        "the matrices differ", "Finding out whether the two matrices differ anywhere"
    ),
}
