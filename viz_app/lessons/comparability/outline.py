"""The outlines of the two lessons, and the purposes of the arrays on which primitives run."""

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import Outline
from . import bounds
from .decomposition import NESTING
from .multiplexes import COUNTING
from .multiplexes_for_modules import NODES_FROM_EDGES, NODES_FROM_NON_EDGES
from .orientation import ORIENTATION
from .programs import COMPLEMENT, PrepareArcs, PrepareDecomposition
from .recognition import RECOGNITION
from .recognition_for_modules import MODULES_FROM_EDGES, MODULES_FROM_NON_EDGES

PAPER = "Morvan and Viennot, Parallel comparability graph recognition and modular decomposition"

COMPARABILITY = Outline(
    (PrepareArcs.procedure(), RECOGNITION, ORIENTATION, COUNTING), bounds.COMPARABILITY
)

DECOMPOSITION = Outline(
    (
        PrepareDecomposition.procedure().under("G", "Input"),
        MODULES_FROM_EDGES,
        NODES_FROM_EDGES,
        COMPLEMENT,
        MODULES_FROM_NON_EDGES,
        NODES_FROM_NON_EDGES,
        NESTING,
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
