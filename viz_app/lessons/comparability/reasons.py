"""Why each step of Algorithms 1 to 3 is right, and why it is fast."""

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.bounds import Cost
from ...teaching.lesson import Approach, Frame, Reason
from ...words import agree, counted
from .forcing import colour_classes, is_settled, roots

SORTING = (
    "A sort merges runs of 1, 2, 4, … {}: log n merges, each of log n rounds that compare fixed "
    "pairs all at once, so O(log² n)."
)

WHY = {
    "1": "Directed one after the other, two such edges would need a third that is missing. So a "
    "transitive orientation has both arcs of a pair, or neither.",
    "start": "Forcing passes from arc to arc, so a transitive orientation takes a "
    "component of the forcing "
    "graph whole or not at all. That leaves few choices, though not all of them fit together.",
    "3": "Reversing two arcs that force each other gives two that do so again. So each class has a "
    "mirror image, and directing one edge of a colour settles all its others.",
    "verdict": "A class with both directions of an edge could be neither taken nor left. Without "
    "one, each colour has two ways to go, and the next two steps choose ways that always fit "
    "together.",
    "first": "Careless choices could make a cycle of three colours. But each joins two "
    "supervertices completely, so its least arc joins their first vertices, earlier to later: that "
    "is never a cycle.",
    "2": "Whole classes are kept, so x→y→z always has an edge x–z: without it, x→y would force "
    "z→y. That edge runs x→z, since no triangle is a cycle.",
    "simplices": "The colours of one multiplex must avoid cycles together, so to count we must "
    "find them. Their least edges meet in the first vertices of its supervertices, and form a "
    "simplex there.",
    "forest": "Blocks are held together by cycles. Each edge outside the forest closes exactly "
    "one cycle with it, and these few cycles are all that we need to look at.",
    "number": "In this order every subtree is a run of consecutive numbers. Whether an edge leaves "
    "a subtree is then a matter of comparing numbers.",
    "reach": "A forest edge lies on a cycle exactly if another edge leaves the subtree below it. "
    "Such an edge shows as a number outside the subtree's own run.",
    "join": "If a subtree reaches out of its parent's run, a cycle passes through both their "
    "forest edges; so too if an edge links two separate subtrees. Edges on one cycle are in one "
    "block.",
    "blocks": "Within a simplex, any two edges lie on a cycle. Chosen edges enter a multiplex at "
    "one vertex only, so no cycle runs through two of them: each block is exactly one simplex.",
    "multiplexes": "A vertex that saw only some of a multiplex's vertices would be forced into it, "
    "so they are a module. That looks like one vertex from outside, so it can be directed freely.",
    "classes": "A multiplex is directed by directing its simplex, so only the simplex's size "
    "matters. The colours tell that size: there is one for each pair of corners.",
    "count": "Directing a simplex transitively means putting its V corners in an order, in one of "
    "V! ways. The multiplexes choose independently, so their counts multiply.",
}

FAST = {
    "prepare": "Every arc finds its reverse at once, and the degrees meet in pairs, so each round "
    "halves the candidates for the largest.",
    "1": "One processor for each arc and neighbour tests one pair; sums over stretches that double "
    "each round then pack the hits into a list.",
    "start": "Every arc has a processor of its own, and none waits for another.",
    "3": "Every arc has a processor, which compares just two labels: its own and its reverse's.",
    "verdict": "All arcs have tested themselves at once; their answers are combined in pairs, so "
    "each round halves them.",
    "first": SORTING.format("arcs"),
    "2": "Every arc has a processor, which only asks whether it has the label of its colour's "
    "least arc.",
    "simplices": "All least arcs mark themselves at once; sums over stretches that double each "
    "round give them their places in O(log n) rounds.",
    "forest": "All chosen edges hook at once and each jump halves the paths, as before: O(log n) "
    "rounds, and those that hooked are the forest.",
    "number": "A sort by tails, O(log² n) rounds, puts each arc's successor beside its reverse; "
    "pointer jumping, doubling its reach, counts places.",
    "reach": "All vertices at once take the least and greatest over windows of numbers, and each "
    "round doubles the windows: O(log n) rounds.",
    "join": "Every chosen edge has a processor, which only compares the numbers at its two ends.",
    "blocks": "All joins hook at once and each jump halves the paths, so their components take "
    "O(log n) rounds.",
    "multiplexes": "Sums over stretches that double number the blocks in O(log n) rounds; then all "
    "arcs at once look up the block of their colour.",
    "classes": "Sorted by multiplex, the colours form stretches of length N; log n merges of "
    "doubling runs, log n rounds each, are O(log² n).",
    "count": "A processor for each multiplex and each V tests if V corners make N pairs; the "
    "product is formed afterwards, off the clock.",
}


def approach(cost: Cost) -> Approach:
    return Approach(
        "Direct one edge, follow all that it forces, remove those edges, and repeat. Each turn "
        "works on what the last one left, so the turns cannot run at once.",
        "Find all groups of edges that force each other at once, and let one simple rule direct "
        f"every group. That takes {cost}, for largest degree δ.",
    )


def reason(G: DrawnGraph, frame: Frame) -> Reason:
    step = frame.path[-1]
    if step == "prepare":
        return preparing(G, frame)
    if step == "iteration":
        return iterating(frame)
    if frame.result and not frame.result["member"]:
        why = (
            "A transitive orientation with one arc of a class has them all. Here either direction "
            "of one edge brings the other along, and no edge can have both."
        )
        return Reason(why, FAST[step])
    known = ""
    if step == "verdict":
        colours = counted(len(colour_classes(G, frame["colour"])), "colour")
        known = f"G is a comparability graph. It remains to choose a direction for {colours}."
    elif step == "2":
        known = "G has this transitive orientation. It remains to count them all."
    return Reason(WHY[step], FAST[step], known)


def preparing(G: DrawnGraph, frame: Frame) -> Reason:
    if G.m == 0:
        why = "Only arcs can force each other. With none, there is nothing to look for in G."
        return Reason(why, "The degrees meet in pairs, so each round halves the candidates.")
    degree = int(frame["max_degree"])
    return Reason(
        "Next, each arc is tried against every neighbour of the vertex that it leaves, all at "
        f"once. The largest degree says how many processors an arc needs for that: δ = {degree}.",
        FAST["prepare"],
        f"G has {2 * G.m:,} arcs, and at most {degree} out of any vertex.",
    )


def pairs_apart(frame: Frame) -> str:
    ends = roots(frame["class"])[frame["forcing"]]
    if not (count := int((ends[:, 0] != ends[:, 1]).sum())):
        return "Now no pair links two groups."
    return f"{counted(count, 'pair')} still {agree(count, 'links', 'link')} two groups."


def iterating(frame: Frame) -> Reason:
    if is_settled(frame):
        return Reason(
            "If a forcing pair still linked two groups, one of them would have hooked. So each "
            "group is a whole implication class, named by its root.",
            "Whoever changes a label also sets one shared flag, so a single look ends the loop, "
            f"here after {counted(frame.iteration, 'iteration')}.",
        )
    if frame.iteration == 1:
        return Reason(
            "Groups hook only along a forcing pair, so a group never mixes two classes. "
            + pairs_apart(frame),
            "In every group at once, a jump halves the paths to the root, and a flat group hooks "
            "on without waiting: O(log n) iterations in all.",
        )
    return Reason(
        "One iteration can leave a class in pieces, or far from its root, so the same moves "
        f"are repeated on whole groups. {pairs_apart(frame)}",
        "Many pairs may offer one root a hook in the same round; on CRCW any one wins, so nobody "
        "queues and all iterations are equally short.",
    )
