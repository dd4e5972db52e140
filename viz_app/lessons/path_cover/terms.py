"""The glossary of the lesson on path covers."""

from ...pictures.examples import draw_example
from ...scene.scene import Term
from ...teaching.glossary import shared

TERMS = (
    Term("union", "Graphs side by side, with no edge between them."),
    Term(
        "join",
        "Graphs side by side, with every edge between them.",
        picture=draw_example("p:50,14 q:50,50 r:140,14 s:140,50", "p-q p=r p=s q=r q=s"),
    ),
    Term("prime node", "A part of G that is neither a union nor a join of smaller parts."),
    Term(
        "spider",
        "A body, all adjacent; a foot for each body vertex; perhaps a head, adjacent to the body "
        "alone.",
        picture=draw_example("d:25,50 e:70,44 f:120,44 g:165,50 h:95,12*", "d-e e-f f-g e=h f=h"),
    ),
    Term("leg", "A foot together with its own body vertex."),
    Term(
        "thin, thick",
        "Thin: a foot is adjacent to its own body vertex alone. Thick: to all the others.",
        "thin|thick",
    ),
    Term(
        "P4-tidy",
        "Each prime node is a spider, with at most one leg vertex doubled, or a 5-path, 5-cycle "
        "or house.",
    ),
    Term("P4-sparse", "Any five vertices hold at most one P4, a path of four with no other edge."),
    Term("cograph", "A graph built from single vertices by unions and joins alone."),
    Term("comb", "A chain of two-child nodes that takes in one old child after another."),
    Term(
        "Euler tour",
        "A walk around a tree, which turns it into a list of visits. Here: p, q, p, r, p.",
        picture=draw_example("p:95,13 q:35,50 r:155,50", "p»q/9 q»p/9 p»r/9 r»p/9"),
    ),
    Term("leftist", "No union or join has more vertices on its right than on its left."),
    Term("block", "The right side of a join, or a spider's legs, as a plain list of vertices."),
    Term("λ", "The fewest paths that cover the vertices under a node.", "λ"),
    Term(
        "bridge",
        "A vertex that links the ends of two paths.",
        picture=draw_example("u:20,48 v:65,48 x:95,14* w:125,48 y:170,48", "u-v v=x x=w w-y"),
    ),
    Term(
        "insert",
        "A vertex that slips in between two neighbours of a path, or onto an end.",
        picture=draw_example("u:20,48 v:65,48 x:95,14* w:125,48 y:170,48", "u-v v=x x=w w-y v~w"),
    ),
    Term(
        "rake",
        "To remove a leaf and its parent, and hang the other child in their place.",
        "rake[sd]?",
    ),
    Term(
        "path tree",
        "A path kept as a binary tree, to be read from left to right. This one is u–v–w–x.",
        picture=draw_example("u:35,34 v:75,12 w:115,52 x:155,32", "u-v v-x w-x"),
    ),
    Term(
        "dummy",
        "A placeholder, named z, that reserves a place for an insert. It is dropped in the end.",
        "dumm(?:y|ies)",
    ),
    Term("segment", "A stretch of the row whose own pairs are already matched."),
    Term("spare", "A bracket that has no mate yet."),
    Term("seam", "The border between two segments that merge.", "seams?"),
    Term(
        "prefix sums",
        "For each cell, the sum of all before it. Adding in twos, fours, eights takes O(log n) "
        "rounds.",
        "prefix sums?",
    ),
    *shared("pointer jumping"),
)

# With `primitives=paper` the matching works differently, and no pointer jumps.
_OPTIMAL_MEANINGS = {
    "block": "The right side of a join, or a spider's legs, as a list. In the matching: a segment.",
    "segment": "A stretch of the row. The first ones have a processor each; later ones are merged.",
    "spare": "A bracket with no mate in its own segment.",
}
OPTIMAL_TERMS = (
    *(
        term._replace(meaning=_OPTIMAL_MEANINGS.get(term.name, term.meaning))
        for term in TERMS
        if term.name != "pointer jumping"
    ),
    *shared("slot"),
)
