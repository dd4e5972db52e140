"""The outline with the paper's primitives: other steps for the spiders and for the matching."""

from ....pictures.insets import ArrayPurpose
from ....teaching.outline import Line, Outline, Procedure
from ...comparability.bounds import OPTIMAL_DECOMPOSITION
from ...primitives.bounds import COPYING, WYLLIE
from .. import bounds
from ..outline import FOLDED, MATCHING, OUTLINE, PRIMES

_GIVEN = Procedure(
    "Representative graphs",
    "Make what the next phase takes as given",
    bounds.REPRESENTATIVES,
    (
        Line(
            "",
            "Each child counts its neighbours",
            (PRIMES, "quotients"),
            remark="Lemma 2.5 reads the graph on each node's children as if it were given. We "
            "make it from the matrix of G, in O(n²) work that is counted apart.",
        ),
        Line("", "List each node's children", (PRIMES, "lists")),
    ),
    "Prepare the lists",
)
_SPIDERS = Procedure(
    "Prime nodes",
    "Find the shape of each prime node",
    bounds.PRIME_NODES,
    (
        Line(
            "",
            "Thin or thick, by one count",
            (PRIMES, "type"),
            remark="Given here: each node's list of children, and for each child its count, one "
            "child that it sees and one that it misses.",
        ),
        Line(
            "",
            "Guess the feet, body and head",
            (PRIMES, "roles"),
            remark="The paper calls these S, K and R.",
        ),
        Line(
            "",
            "Add up the roles, or else stop",
            (PRIMES, "verify"),
            remark="Lemmas 2.2 and 2.5 assume a spider and find only its type. We also verify it "
            "and find its legs, within the same bounds.",
        ),
        Line("", "Pair the legs", (PRIMES, "legs")),
        Line("", "List children in order", (PRIMES, "order")),
    ),
    "Find the spiders",
)
_MATCHING = (
    Line(
        "",
        "Match short segments on stacks",
        (*MATCHING, "scan"),
        remark="These segments are the blocks of Bar-On and Vishkin, of about log n cells. They "
        "have nothing to do with the blocks of the tree.",
    ),
    Line("", "Merge their counts in twos", (*MATCHING, "merge")),
    Line("", "Mates meet in a mailbox", MATCHING),  # the rest of the matching, as one step
)


def _with_blocks(procedure: Procedure) -> Procedure:
    own = [k for k, line in enumerate(procedure.lines) if line.path[: len(MATCHING)] == MATCHING]
    if not own:
        return procedure
    lines = (*procedure.lines[: own[0]], *_MATCHING, *procedure.lines[own[-1] + 1 :])
    return procedure._replace(lines=lines)


_STEPS = (_SPIDERS, *map(_with_blocks, OUTLINE.procedures[2:]))
OPTIMAL_OUTLINE = Outline(
    (
        FOLDED._replace(bound=FOLDED.bound._replace(ours=OPTIMAL_DECOMPOSITION)),
        _GIVEN,
        *(p._replace(bound=p.bound._replace(ours=bounds.OPTIMAL)) for p in _STEPS),
    ),
    bounds.OPTIMAL_WHOLE,
).standing_in(dict.fromkeys((WYLLIE, COPYING)))

PURPOSES = {
    "child_count": ArrayPurpose(
        "its children", "Finding where each node's list starts, by prefix sums"
    ),
    "parent_shape_by_slot": ArrayPurpose(
        "shape and size", "Each node tells its children its shape and size"
    ),
    "parent_list_by_slot": ArrayPurpose(
        "where the list starts", "Each node tells its children where its list starts"
    ),
    "parent_new_list_by_slot": ArrayPurpose(
        "start of new list", "Each node tells its children where its new list starts"
    ),
    "tally": ArrayPurpose("has this role", "Adding up the roles along the lists, by prefix sums"),
    "offends": ArrayPurpose("fails the test", "Finding out whether any prime node fails"),
    "owner": ArrayPurpose("about the parent", "Each node tells its children about its list"),
    "block": ArrayPurpose(
        "about its block", "The first vertex of each block tells the others its numbers"
    ),
    "nearest": ArrayPurpose(
        "last vertex passed", "Each visit learns the nearest vertex on either side"
    ),
    "shift": ArrayPurpose(
        "offset to dummies", "Each block tells its inserts where its safe dummies start"
    ),
}
