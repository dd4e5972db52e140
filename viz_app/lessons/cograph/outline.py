"""Kirkpatrick and Przytycka's algorithm in our own words."""

from ...pictures.insets import ArrayPurpose
from ...teaching.outline import Line, Outline, Procedure
from . import bounds

OUTLINE = Outline(
    (
        Procedure(
            "Input",
            "List the vertices",
            bounds.INPUT,
            (Line("", "None is removed yet", ("start",)),),
        ),
        Procedure(
            "reduce",
            "Get down to one vertex, in few stages",
            bounds.REDUCE,
            (
                Line(
                    "1",
                    "Find siblings; without any, G is not a cograph",
                    ("reduce", "1"),
                    remark="A cograph needs at most log n / log(10/9) stages. The paper prints "
                    "9/10, which would reject every graph.",
                ),
                Line("2", "Group them: bunches", ("reduce", "2")),
                Line(
                    "3",
                    "Find vertices that alone tell two others apart",
                    ("reduce", "3"),
                    remark="Unlike the printed Z₀ and Z₁, we count neither v nor w as telling the "
                    "two apart, and ask that u has no sibling.",
                ),
                Line(
                    "4",
                    "Link those up: lines",
                    ("reduce", "4"),
                    remark="The paper leaves unsaid that a line needs odd length, and that its "
                    "deepest leaf must be the one to stay.",
                ),
                Line(
                    "5",
                    "Keep one vertex of each group, and repeat",
                    ("reduce", "5"),
                    remark="Packing follows Section 6. A cograph shrinks so fast that all "
                    f"stages take O({bounds.ON_COGRAPHS.work}) work. Another graph can stay large "
                    "for log n stages.",
                ),
            ),
            "Shrink the graph",
        ),
        Procedure(
            "Rebuild",
            "Undo the stages to get the cotree",
            bounds.REBUILD,
            (
                Line(
                    "",
                    "For each stage, last first: put back what it removed",
                    ("rebuild",),
                    remark="The paper splits a disconnected graph first. That is not needed: it "
                    "gets a 0-node on top, over which the paper would draw a 1-node with one "
                    "child.",
                ),
            ),
            "Grow the tree",
        ),
        Procedure(
            "Check",
            "Make sure that the tree builds G",
            bounds.CHECK,
            (
                Line("", "For all leaves at once:"),
                Line("", "Mark the path to the root", ("check", "mark"), 1),
                Line(
                    "", "Pass its labels down", ("check", "top-down"), 1, stand_in=bounds.COMPOSING
                ),
                Line("", "Read off a row of a matrix", ("check", "matrix"), 1),
                Line(
                    "",
                    "Compare the tree's edges with G's",
                    ("check", "compare"),
                    remark="The paper proves its lemmas for cographs only, so its yes rests on "
                    "this check (Section 5). We know of no graph that gets this far and fails it.",
                ),
            ),
        ),
    ),
    bounds.WHOLE,
)

_INPUT, _REDUCE, _REBUILD, _CHECK = OUTLINE.procedures
WITHOUT_LINES = Outline(
    (
        _INPUT,
        _REDUCE._replace(
            purpose="Get down to one vertex, by bunches alone",
            bound=bounds.WITHOUT_LINES,
            lines=tuple(
                line._replace(remark="") for line in _REDUCE.lines if line.number not in ("3", "4")
            ),
        ),
        _REBUILD._replace(bound=bounds.WITHOUT_LINES),
        _CHECK,
    ),
    bounds.WITHOUT_LINES,
).costing(bounds.BUNCHES_ONLY, bounds.BUNCHES_ONLY_PROCEDURES)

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
