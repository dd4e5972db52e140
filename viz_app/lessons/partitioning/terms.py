"""The glossary of the sequential lessons."""

from ...pictures.examples import draw_example
from ...scene.scene import Term
from ...teaching.glossary import shared

PIVOTING = (
    Term("class", "Vertices that nothing has told apart yet: one box of the row.", "class(?:es)?"),
    Term(
        "pivot",
        "A vertex x that splits each class but its own into x's neighbours and the rest.",
        picture=draw_example("x:20,46 a:80,46 b:140,46* c:172,46*", "x-b/-22 x-c/-36"),
    ),
)
ORIENTING = (
    *PIVOTING,
    shared("transitive")[0]._replace(meaning="Every path x→y→z has its shortcut x→z."),
    *shared("module", "arc", "complement", "comparability graph", "clique"),
    Term("prime", "A node whose children cannot be grouped into a smaller module."),
    Term("series", "A node whose children are all joined to each other.", "series"),
    Term("parallel", "A node with no edge between its children.", "parallel(?= node)"),
    Term(
        "predecessor, successor",
        "An arc u→v makes u a predecessor of v, and v a successor of u.",
        "(?:prede|suc)cessors?",
    ),
)
RANK = Term("rank", "A vertex's place on a line: the number of vertices to its left.")
RING_CHORD = Term("chord", "A curve from the inner circle to the outer one.")
CHORDS = (
    Term(
        "chord",
        "An edge between two vertices of a cycle that do not follow each other on it.",
        picture=draw_example("a:35,32 b:95,11 c:155,32 d:95,53", "a-b b-c c-d d-a a=c"),
    ),
    Term("chordal", "Every cycle of four or more vertices has a chord.", "chordal"),
)
HOLE = Term(
    "hole",
    "A cycle of four or more vertices that has no chord.",
    picture=draw_example("a:35,32 b:95,11 c:155,32 d:95,53", "a=b b=c c=d d=a"),
)
TRIPLE = Term(
    "asteroidal triple",
    "Three vertices, any two joined by a path that avoids the third and its neighbours.",
    picture=draw_example(
        "a:20,32* x:60,32 y:110,12 z:110,52 b:165,12* c:165,52*", "a-x x-y x-z y-z y-b z-c"
    ),
)
FORCING_CHAIN = Term(
    "forcing chain",
    "Each arc forces the next: x→y forces x→z if y and z are not adjacent, and so for arcs into x.",
    picture=draw_example("y:35,50 x:95,14 z:155,50", "x»y x»z"),
)
P4_TREE = (
    *PIVOTING,
    *shared("P4", "module", "complement"),
    Term("component", "A largest set of vertices that are linked by paths."),
    Term("prime node", "Here: a node whose children are the sets A to E of a P4."),
    Term("union node", "Its children are the components of a set."),
    Term("join node", "Its children are the components of a set's complement."),
)
