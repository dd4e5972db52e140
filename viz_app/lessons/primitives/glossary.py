"""The terms that the lessons of the primitives explain, from the machine itself onwards."""

from ...pictures.examples import draw_example
from ...scene.scene import Term
from ...teaching.glossary import shared

PROCESSOR = Term("processor", "One of many small computers that share one memory of cells.")
ROUND = Term("round", "One tick of the machine: all processors read a few cells, then all write.")
WORK, EREW, CREW, CRCW = shared("work", "EREW", "CREW", "CRCW")
ARC, SLOT, JUMPING = shared("arc", "slot", "pointer jumping")

PREFIX_SUM = Term("prefix sum", "The sum of an array from its start up to some place.")
RANK = Term("rank", "An item's distance from the end of its list, as far as it has counted.")
RUN = Term("run", "A stretch of neighbouring slots that is sorted by itself.")
BITONIC = Term(
    "bitonic",
    "Rising and then falling, or such a sequence rotated.",
    "bitonic",
    draw_example("1:25,52 4:60,30 9:95,12 5:130,26 2:165,46", "1-4 4-9 9-5 5-2"),
)
PREORDER = Term(
    "preorder",
    "The order in which a walk around a tree first meets the vertices.",
    "preorder",
    draw_example("0:95,11 1:60,32 2:25,53 3:95,53 4:150,32", "0-1 1-2 1-3 0-4"),
)
RAKE = Term("rake", "To remove a leaf together with its parent. The sibling moves up.", "rake[sd]?")
FLOOR = Term(
    "floor", "The least value that a sum may take: the node “+ ≥9” is max(9, left + right)."
)
SEGMENT = Term("segment", "A stretch of neighbouring brackets that is matched by itself.")
LABEL = Term("label", "The vertex that a vertex points at. A root points at itself.")
STAR = Term(
    "star",
    "A tree in which every vertex points straight at the root.",
    picture=draw_example("r:95,12* a:45,50 b:95,52 c:145,50", "a>r b>r c>r"),
)
HOOK = Term(
    "hook",
    "A root points into another tree, which makes the two trees one.",
    "hook(?:s|ed|ing)?",
    draw_example("r:55,12 a:25,50 s:135,12 b:165,50", "a>r b>s s»r"),
)
BLOCK = Term("block", "A largest set of edges of which any two lie on a common cycle.")
FOREST = Term("spanning forest", "Edges that connect all that the graph connects, with no cycle.")
BRIDGE = Term("bridge", "An edge on no cycle. It is a block by itself.")
CUT_VERTEX = Term(
    "cut vertex", "One whose removal splits its component.", "cut (?:vertex|vertices)"
)
