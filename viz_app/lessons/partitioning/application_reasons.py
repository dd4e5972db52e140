"""Why the applications' own steps are right, and what their work is charged to."""

import numpy as np

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Reason
from ...words import counted
from .reasons import NO_ORIENTATION

_BY_DEGREE = "Each vertex reads its own edges once: O(n + m)."
_NO_COMPLEMENT = "Only real edges are read, though there may be far more non-edges: O(n + m)."


def _checking(pairs: str) -> str:
    return (
        f"Each edge is tested, and {pairs}, up to the first that is no edge: at most m + 1 pairs, "
        "so O(n + m)."
    )


def ranks(G: DrawnGraph, frame: Frame, is_tested: bool = True) -> Reason:
    """Unless G's order `is_tested`, a tie in H may be the fault of that order."""
    step, name = frame.path[-1], G.name
    if step == "count":
        return Reason(
            "A vertex's place on a line is the number of vertices to its left. So counting arcs "
            "will do, and nothing has to be sorted.",
            _BY_DEGREE,
        )
    if step == "co_count":
        return Reason(
            "Each earlier vertex is a neighbour or it is not. So the place in the order, less the "
            "earlier neighbours, counts the non-edges that come in.",
            _NO_COMPLEMENT,
        )
    if step == "verify":
        return Reason(
            "Anyone can check the diagram against G. It proves the answer, so the two "
            "orientations never needed a test of their own.",
            _checking("sorting one line into the other lists the crossings"),
        )
    fast = "One addition for each vertex, and one look at whether its place is taken: O(n)."
    if frame.about["fault"] and not is_tested:
        return Reason(
            "If G had a ring, its order would be transitive, and H would have a diagram. Then both "
            "orientations of H would be transitive, and give no tie.",
            fast,
        )
    if frame.about["fault"]:
        return Reason(
            "In a diagram of segments, left to right is transitive on edges and on non-edges, and "
            f"two such orientations give no tie. So {name} has no diagram"
            + ("." if name == "G" else ", and G no ring."),
            fast,
        )
    if step == "top":
        return Reason(
            "Each pair is an edge or a non-edge, so it has exactly one arc. If both orientations "
            "are transitive, these arcs form no cycle, and line up all vertices.",
            fast,
        )
    return Reason(
        "A transitive orientation stays so when reversed. Just the ends of an edge change sides "
        "between the lines, so just their segments cross.",
        fast,
        f"{name} is a permutation graph: its edges are the crossings of these segments.",
    )


def intervals(G: DrawnGraph, frame: Frame, edges_meet: bool) -> Reason:
    step = frame.path[-1]
    if step.endswith("count"):
        return Reason(
            f"The ends of {'a non-edge' if edges_meet else 'an edge'} must be apart, and its arc "
            "says which is first. So the counts say how many intervals lie wholly left of each, "
            "and wholly right.",
            _NO_COMPLEMENT if edges_meet else _BY_DEGREE,
        )
    if step == "sort ends":
        return Reason(
            "An interval that ends sooner has all the successors of one that ends later. One that "
            "starts later has all the predecessors of one that starts sooner.",
            "The counts are below n, so each vertex drops into the bin of its count: O(n).",
        )
    if step == "verify":
        return Reason(
            "If any intervals fit G, these steps find some, whichever transitive orientation they "
            "get. So one failure means that none do."
            if frame.about["fault"]
            else "Anyone can check the intervals against G. They prove the answer, so the "
            "orientation never needed a test of its own.",
            _checking(f"a sweep lists the pairs that {'meet' if edges_meet else 'are apart'}"),
        )
    ended = [v for v in frame["ends"].tolist() if frame.before("high")[v] != NONE]
    new = G.vertices(np.flatnonzero(frame["low"] != frame.before("low")).tolist(), 2)
    if (frame["low"] == frame.before("low")).all():
        why = (
            f"An interval that started now would have {G.set_name(ended)} wholly to its left. "
            "That fits only a vertex with just so many predecessors."
        )
    elif ended:
        why = (
            "Among intervals, a vertex's predecessors are those that end first. So for "
            f"{new} they must be {G.set_name(ended)}, and the count alone tells when to start."
        )
    else:
        why = f"Nothing may lie wholly left of {new}, so the start must come before the first end."
    return Reason(why, "Both lists are read once from left to right: O(n) for the whole merge.")


def ring(frame: Frame, is_tested: bool) -> Reason:
    """The steps before and after the diagram of H."""
    return {
        "switch": Reason(
            "A chord that is led the other way round crosses just those unmoved chords that it "
            "missed. Now none crosses the chosen one, so the ring can be cut there and laid flat.",
            "The least degree is at most 2m/n, so at most 2m pairs can swap: O(n + m).",
        ),
        "sort turns": Reason(
            "A moved chord leaves at one end of the order and comes back at the other. If G's "
            "order is transitive, so is this one for H, and it takes no pivots.",
            "Each vertex drops into one of three bins: first, middle or last, in O(n).",
            f"G has a ring of chords {'just' if is_tested else 'only'} if H has segments between "
            "two lines. H's edges are directed already.",
        ),
        "wind": Reason(
            "Leading a chord the other way round a second time undoes the change. So the crossings "
            "of H turn back into those of G"
            + ("." if is_tested else ", if its order was transitive, as the check will tell."),
            "One addition for each vertex: O(n).",
        ),
        "verify": Reason(
            "If any ring fits G, its order is transitive, and these steps find one. So one wrong "
            "pair means that none does."
            if frame.about.get("fault")
            else "Anyone can count the crossings and compare them with G. So the picture proves "
            "the answer, however it was found.",
            "Sorting lists the crossings of the unmoved chords, up to the first that is no edge, "
            "and at most 2m pairs have a moved one: O(n + m).",
        ),
    }[frame.path[-1]]


def chordality(G: DrawnGraph, frame: Frame) -> Reason:
    v, place = frame.about["vertex"], frame["place"]
    name = G.labels[v]
    earlier = [u for u in frame["row"][: place[v]].tolist() if G.graph.adjacent[v, u]]
    if frame.path == ("search",):
        return Reason(
            f"{name} got to the front by seeing {G.vertices(earlier, 3)}; the earliest visits "
            "count most. On a chordal graph, this rule makes each vertex's visited neighbours a "
            "clique."
            if earlier
            else "No waiting vertex has a visited neighbour, so any may come next. The visits, "
            "read backwards, will be the order in which vertices are removed.",
            "Each vertex is the pivot just once, and pays for its own edges: O(n + m) in all.",
        )
    if frame.about["fault"]:
        why = (
            "On a chordal graph, the search leaves each vertex a clique of remaining neighbours. "
            "So G has a cycle of four or more vertices with no chord."
        )
    elif place[v] == 0:
        why = (
            "On any cycle of four or more, some vertex goes first. Its two neighbours on the cycle "
            "remain, so they are adjacent: a chord."
        )
    elif len(earlier) > 1:
        why = (
            f"A remaining cycle through {name} uses two of {G.set_name(earlier)}. If these are "
            f"a clique, a longer cycle than a triangle has a chord, and {name} can go."
        )
    else:
        why = f"A cycle through {name} needs two neighbours, so no remaining cycle is lost with it."
    return Reason(
        why,
        "One neighbour is compared with the rest, not all pairs of them: O(n + m) in all.",
        "G is chordal: each vertex leaves a clique of neighbours." * (not frame.result),
    )


def triangles(frame: Frame) -> Reason:
    """Transitivity, on a graph that is known to be chordal."""
    if frame.path == ("count",):
        return Reason(
            "Any arc into a vertex and any arc out of it make a path. So its two counts, "
            "multiplied, give the paths that have it in the middle.",
            _BY_DEGREE,
        )
    return Reason(
        NO_ORIENTATION
        if frame.about["fault"]
        else "Any two neighbours that a vertex leaves are adjacent, so k of them give k(k − 1)/2 "
        "triangles. Each triangle is counted once, at its first vertex to go.",
        "Nothing is listed, since both numbers follow from counting neighbours: O(n + m).",
    )


def longest_paths(G: DrawnGraph, frame: Frame, complement: bool) -> Reason:
    noun = "group" if complement else "colour"
    if frame.path == ("path",):
        return Reason(
            "If the orientation is transitive, shortcuts join any two vertices of a path. So the "
            + ("path has no edge of G among its vertices." if complement else "path is a clique."),
            f"Each vertex has noted the successor that gave it its {noun}, so one read a {noun} "
            "will do.",
        )
    if frame.path == ("verify",):
        return Reason(
            "With a transitive orientation this test cannot fail, and the order gives one if there "
            "is any. So this method does not solve G."
            if frame.about["fault"]
            else "A clique holds at most one vertex of an independent set. So no such set is "
            "larger, and no fewer cliques cover G."
            if complement
            else "A clique needs a colour for each of its vertices. So no clique is larger, and no "
            "fewer colours will do.",
            _checking(f"the pairs {'within a group' if complement else 'on the path'} are listed"),
        )
    v = frame.about["vertex"]
    name, level = G.labels[v], int(frame["level"][v])
    gain = "its group stays a clique" if complement else "no edge gets one colour at both ends"
    return Reason(
        f"The longest path from {name} has {counted(level, 'vertex')}. Going above all its "
        f"successors, {name} shares a {noun} with none of them, so {gain}."
        if level > 1
        else f"No arc leaves {name} or any other vertex of {noun} 1. So no arc joins two of them, "
        f"and {gain}.",
        "The search from the top group down skips only neighbours, so it is charged to real "
        "edges: O(n + m) in all."
        if complement
        else "Going backwards, all successors are done, so each vertex reads its edges once: "
        "O(n + m) in all.",
    )
