"""Why each step is right, and why it is fast."""

from algorithms.pram import INFINITY

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Approach, Frame, Reason
from ...teaching.outline import Outline
from ...words import counted
from .fragments import fragments_of, joins_parent, live_in, sibling_pairs, sizes_of
from .speed import fast


def approach(outline: Outline, bunches_only: bool) -> Approach:
    ours = outline.bound.ours
    assert ours
    pace = (
        "With this option a repeat may remove one vertex"
        if bunches_only
        else "Each repeat removes at least a tenth"
    )
    return Approach(
        "Merge two vertices with the same neighbours apart from each other, and repeat. But each "
        "merge may wait for the one before: n − 1 in a row, however many processors help.",
        "Spot many pieces of the unknown cotree in G, shrink all at once, and repeat; then put "
        f"them back. {pace} of a cograph: O({ours.rounds}) rounds in all.",
    )


def reason(G: DrawnGraph, frame: Frame, bunches_only: bool) -> Reason:
    why = _verdict(frame, bunches_only) if frame.result else _why(G, frame, bunches_only)
    return Reason(why, fast(frame), _known(G, frame))


def _why(G: DrawnGraph, frame: Frame, bunches_only: bool) -> str:
    match frame.path:
        case ("start",):
            return (
                "Removing vertices from a cograph leaves a cograph. So we can shrink G stage by "
                "stage, and need only keep a list of the vertices that are left."
            )
        case ("reduce", "1"):
            return _siblings(G, frame)
        case ("reduce", "2"):
            return _bunches(G, frame)
        case ("reduce", "3"):
            return _contractible(frame)
        case ("reduce", "4"):
            return _lines(G, frame)
        case ("reduce", "5"):
            return _shrinking(frame, bunches_only)
        case ("rebuild",):
            return _rebuilding(G, frame)
        case ("check", "mark"):
            return (
                "The stages took it on trust that G has a cotree, so the tree is only a candidate. "
                "To test it, we compute the graph that it builds, and compare that with G."
            )
        case ("check", "top-down"):
            return (
                "Going up from a leaf, the first marked node is where it meets the marked leaf. "
                "That node is the union or join that decides whether the two are adjacent."
            )
    return (
        "A cotree and a graph cannot be compared directly, but two matrices can. This one comes "
        "from the tree alone, so a wrong tree would show in it."
    )


def _siblings(G: DrawnGraph, frame: Frame) -> str:
    if frame.iteration == 1:
        return (
            "In a cotree, siblings are exactly the leaves that share a parent. So G alone shows "
            "us the tips of the unknown tree; and if it has no siblings, it has no cotree."
        )
    if frame.iteration == 2:
        return (
            f"The vertices {G.vertices(sibling_pairs(frame)[0])} are siblings now because all "
            "that told them apart have gone. Cutting off a cotree's tips lays bare new ones."
        )
    return (
        "The deepest node of a cotree has only leaves below it, so a cograph with two or more "
        "vertices has siblings. Without any, the answer would be no."
    )


def _bunches(G: DrawnGraph, frame: Frame) -> str:
    if len(fragments_of(G, frame, frame.iteration)[0].vertices) == len(live_in(frame)):
        return (
            "All live vertices are in one bunch, so their cotree has one inner node. That is a 1 "
            "if they are adjacent, and a 0 if not."
        )
    if frame.iteration == 1:
        return (
            "Every other vertex treats the members of a bunch alike, so one can speak for all. "
            "Noting the members and the 0 or 1 is enough to put the rest back later."
        )
    return (
        "A sibling's sibling is a sibling too, so bunches never overlap. All of them can shrink "
        "in the same stage, and none waits for another."
    )


def _contractible(frame: Frame) -> str:
    if (frame["leaf_above"] != INFINITY).any():
        return (
            "A deep, thin cotree has few siblings, so we need pieces from its middle too. A "
            "contractible vertex is a leaf on such a thin stretch, and G alone gives it away."
        )
    if len(live_in(frame)) < 4:
        return (
            "In a cotree, a contractible leaf has a leaf above it and at least two below. That "
            f"takes four vertices, and only {len(live_in(frame))} are live."
        )
    if (frame["least_sibling"] != INFINITY).all():
        return (
            "A contractible vertex has no sibling, and here every live vertex has one. That is no "
            "loss: the bunches alone will remove at least half."
        )
    return (
        "A contractible leaf lies on a thin stretch of a cotree. A cotree without long thin "
        "stretches has many bunches, and those will shrink it."
    )


def _lines(G: DrawnGraph, frame: Frame) -> str:
    fragments = fragments_of(G, frame, frame.iteration)
    if any(f.is_line for f in fragments):
        return (
            "Taking out two nodes in a row keeps 0 and 1 alternating, so we still have a cotree. "
            "So all above the lowest leaf can go at once, in pairs; an odd one out at the top "
            "stays."
        )
    if (frame["leaf_above"] != INFINITY).any():
        return (
            "The lowest leaf of a line stays, and the others go in pairs, so that 0 and 1 still "
            "alternate. With fewer than three, nothing could go."
        )
    if len(fragments[0].vertices) == len(live_in(frame)):
        return (
            "Every stage runs the same five steps, whatever it finds. A search in vain costs no "
            "more rounds than one that succeeds, so it does no harm to the bound."
        )
    return (
        "Lines are needed only where a cotree is deep and thin. In a cograph without a line, the "
        "bunches alone remove at least a tenth of the vertices."
    )


def _shrinking(frame: Frame, bunches_only: bool) -> str:
    *_, before, after = sizes_of(frame)
    share = f"{before - after} of {before}"
    if after == 1:
        return (
            "A single vertex is its own cotree, so the shrinking can stop. Each vertex that left "
            "was noted with its stage and its place, so every stage can be undone."
        )
    if bunches_only:
        return (
            f"Each bunch keeps one vertex, so this stage removed {share}. A thin cotree may have "
            "just one bunch of two, so bunches alone can need n − 1 stages."
        )
    if 10 * (before - after) < before:
        return (
            f"Only {share} went, and a cograph always loses at least a tenth. So G is not one, "
            "though the machine goes on until it runs out of siblings or of stages."
        )
    if frame.iteration == 1:
        return (
            "A cotree's tips are bunches, and each fork adds a tip: B bunches, under 2B chains. "
            "So under 4 · 2B leaves stay and at least B go: over a ninth, which we round to a "
            "tenth."
        )
    if frame.iteration == 2:
        return (
            "At most nine tenths of a cograph stay, so seven stages at least halve it: O(log n) "
            "stages in all. Past the most that a cograph can need, the answer is no."
        )
    return (
        f"With the list packed, the next stage needs {after**3:,} processors in place of "
        f"{before**3:,}. On a cograph the work falls so fast that all stages take O(n³)."
    )


def _rebuilding(G: DrawnGraph, frame: Frame) -> str:
    fragments = fragments_of(G, frame, frame.iteration)
    if frame.opens_phase:
        return (
            "The last vertex is its own cotree. Undoing a stage turns the cotree of the graph "
            "after it into that of the graph before it, so we go backwards until we reach G."
        )
    if any(f.is_line for f in fragments):
        return (
            "A line's order was noted, and its labels alternate, so each new node is determined. "
            "The leaves already in the tree still meet at the same labels."
        )
    if any(joins_parent(frame, f) for f in fragments):
        return (
            "A union inside a union is just one union, and so for joins. So a bunch needs a new "
            "node only if its label differs from that of the parent."
        )
    return (
        "A vertex that returns has the neighbours of its sibling that stayed. Beside that leaf, "
        "it meets every other leaf at the right label."
    )


def _verdict(frame: Frame, bunches_only: bool) -> str:
    if frame.result and frame.result["member"]:
        if bunches_only:
            return (
                "The tree builds exactly G, which proves the yes. The published bound needs lines: "
                "bunches alone take up to n − 1 stages of O(log n) rounds, and as many back."
            )
        return (
            "The tree builds exactly G, which proves the yes whatever the stages assumed. The run "
            "is O(log n) stages down, as many back, and one check, each of O(log n) rounds."
        )
    if frame.path == ("reduce", "1"):
        return (
            "If G were a cograph, the live vertices would have a cotree, and the leaves of its "
            "deepest node would be siblings. Unions and joins can never build a P4."
        )
    if frame.path[0] == "reduce":
        return (
            "A cograph loses at least a tenth in every stage, so it would be a single vertex by "
            "now. Unions and joins can never build a P4."
        )
    return "On a cograph the stages give the right tree. Unions and joins can never build a P4."


def _known(G: DrawnGraph, frame: Frame) -> str:
    if frame.result or not frame.closes_phase:
        return ""
    if frame.path[0] == "reduce":
        stages = counted(frame.iteration, "stage")
        return f"G shrinks to one vertex in {stages}, and we have noted how to undo that."
    if frame.path[0] == "rebuild":
        return f"We have a tree on all {G.n} vertices. If G is a cograph, this is its cotree."
    return ""
