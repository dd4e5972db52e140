"""The reasons of the decomposition: what each step does for the modules, first in G, then in its
complement, and last in the tree."""

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.edge_classes import ends_of
from ...teaching.bounds import Cost
from ...teaching.lesson import Approach, Frame, Reason
from ...words import counted
from .forcing import colour_classes, is_settled, largest_group, pair_names
from .multiplexes import entered, multiplexes
from .outline import FOUR
from .reasons import FAST, iterating, pairs_apart, preparing
from .spans import span_list, span_name, splitter
from .tree import census

_IN_G = {
    "1": "If {z} sees {x} but not {y}, a module with the edge {x}–{y} must take in {z}. Forcing "
    "records just that: it ties {x}–{y} to {x}–{z}.",
    "start": "Each edge starts a module of its own, and must take in all that is tied to it. "
    "Components do this for all edges at once.",
    "3": "A vertex that saw only part of a colour's span would see just one end of one of its "
    "edges. Forcing would have pulled it in, so the span is a module.",
    "first": "Each colour of such a triangle joins two supervertices completely, so its least arc "
    "joins their first vertices. The least arcs of colours that must be merged thus form a "
    "triangle too.",
    "simplices": "The colours to be merged make up a multiplex. Their least edges meet in the "
    "first vertices of its supervertices and form a simplex there, so all other edges can be left "
    "aside.",
    "biconnected": "Within a simplex, any two edges lie on a cycle. Chosen edges enter a multiplex "
    "at one vertex only, so no cycle runs through two of them: each block is exactly one simplex.",
    "multiplexes": "An outsider that sees one of two overlapping modules sees a shared "
    "vertex, and so "
    "both: their union is a module. Merging has gone on until nothing partly overlaps "
    "it: it is a node.",
    "enter": "Forcing never leaves a module, and merging never leaves a node, as nothing partly "
    "overlaps one. So an edge's multiplex spans the smallest node with both its ends.",
}
_IN_COMPLEMENT = {
    "1": "Read it in G: if {z} sees {y} but not {x}, a module with the non-edge {x}–{y} must take "
    "in {z}, just as one with an edge would.",
    "start": "Every arc here is a non-edge of G, so no class from before can be reused. This time "
    "each non-edge starts a module.",
    "3": "A colour here spans the smallest module around a non-edge of G. If G's own edges do not "
    "connect that module, the first search could not find it.",
    "first": "A colour between the children of a parallel node spans just two of them. So colours "
    "may need merging too, and the least arcs again show which.",
    "simplices": "As in G, the least edges of colours that must be merged form a triangle. So it "
    "is enough to search this short list for cycles; without one, nothing is merged.",
    "biconnected": "A block with a cycle has one vertex from each child of a parallel node, and "
    "its colours are merged. A lone edge is a colour that spans its node without help.",
    "multiplexes": "These span the nodes that have a non-edge between two children. Those that G's "
    "edges did not give are the parallel nodes; here: {new}.",
    "enter": "Two vertices are adjacent in G or in the complement, never in both. So the two "
    "searches fill the table without a clash, and no node is missed.",
}
_IN_TREE = {
    "spans": "Between the children of a node runs an edge or a non-edge, so some multiplex spans "
    "it. These sets are thus all the inner nodes, and only their nesting is left to find.",
    "kinds": "Only edges between the children means a series node; only non-edges, a parallel "
    "node. A set found twice has both, and is one prime node.",
    "nodes": "Nodes are nested or apart, so those around a node form a chain up to the root. The "
    "smallest of them is the next one up.",
    "leaves": "The nodes around a vertex form a chain too. No module partly overlaps a node, so "
    "every module is a node or a union of children of one: the tree holds them all.",
}

_FAST = {
    **FAST,
    "biconnected": "All chosen edges at once hook into a forest, by jumps that halve its paths; "
    "one sort, O(log² n), numbers it to test for cycles.",
    "enter": "Every arc has a processor, and writes a cell of its own.",
    "build": "One processor for each pair of vertices flips one bit; sums over stretches that "
    "double pack the new arcs in O(log n) rounds.",
    "spans": "Every cell of the table ticks its row's vertex for its multiplex at once; ticks are "
    "then added in pairs, which halves them each round.",
    "kinds": "One processor for each pair of multiplexes: as spans nest, equal size and "
    "one shared vertex prove two equal.",
    "nodes": "All pairs of nodes are tested at once, and each round halves a node's candidates: "
    "O(log n) rounds, however deep the tree is.",
    "leaves": "Every vertex tests every node at once, and each round halves its candidates: "
    "O(log n) rounds.",
}
_FAST_IN_COMPLEMENT = {
    **_FAST,
    "1": "Up to n³ pairs of arcs are tested at once, even for a sparse G; sums over stretches that "
    "double pack the hits in O(log n) rounds.",
    "start": "Every non-edge of G has two processors, one for each direction, and all start at "
    "once.",
    "first": "The sort makes log n merges of doubling runs, each of log n rounds of fixed "
    "comparisons; n² arcs only double each log: O(log² n).",
    "biconnected": "All edges hook into a forest, pointer jumping numbers its tour, and "
    "each edge tests "
    "for a cycle by its ends' numbers: O(log² n).",
}


def approach(cost: Cost) -> Approach:
    return Approach(
        "Split G into its largest modules, then split each of those, and so on. Each level waits "
        "for the one above it, and the tree can be nearly n levels deep.",
        "Find all nodes at once, by grouping first the edges and then the non-edges; each group "
        f"gives one node. That takes {cost}.",
    )


def reason(g: DrawnGraph, frame: Frame) -> Reason:
    step, part = frame.path[-1], frame.path[0]
    if step == "prepare":
        return preparing(g, frame)
    if step == "build":
        return _building(g)
    if part == FOUR:
        known = f"The tree has {census(frame['kind'])}." if step == "leaves" else ""
        return Reason(_IN_TREE[step], _FAST[step], known)
    if step == "iteration":
        return Reason(_growing(g, frame), iterating(frame).fast)
    why, fast = (_IN_G, _FAST) if part == "G" else (_IN_COMPLEMENT, _FAST_IN_COMPLEMENT)
    return Reason(why[step].format_map(_examples(g, frame)), fast[step], _known(g, frame))


def _examples(g: DrawnGraph, frame: Frame) -> dict[str, str]:
    """For the gaps in this step's reason."""
    G = g if frame.path[0] == "G" else g.complement
    if frame.path[-1] == "1":
        return dict(zip("xyz", pair_names(G, frame["forcing"]), strict=True))
    if frame.path[-1] != "multiplexes" or G is g:
        return {}
    old = {m.vertices for m in entered(g, frame["M"]).values()}
    spans = (m.vertices for m in multiplexes(G, frame["multiplex"]).values())
    new = [span for span in spans if span not in old]
    listed = span_list(g, new, 50)
    return {"new": listed if len(listed) <= 60 else f"{len(new):,} of them"}


def _building(g: DrawnGraph) -> Reason:
    if g.n == 1:
        return Reason("A module of one vertex has nothing inside it to split.", _FAST["build"])
    return Reason(
        "A node with no edge between its children has no multiplex in G, so it would be missed. "
        "In the complement its children are joined, and the modules are the same.",
        _FAST["build"],
        f"The complement has {counted(g.complement.m, 'edge')}, and the same modules as G.",
    )


def _growing(g: DrawnGraph, frame: Frame) -> str:
    in_g = frame.path[0] == "G"
    if is_settled(frame):
        return (
            "No forcing pair links two groups any more. So no vertex outside a group's span "
            "sees just one end of one of its arcs: the growing is over."
            if in_g
            else "Each group now spans a module of the complement. Who sees all of it there sees "
            "none of it in G, and the reverse, so it is a module of G too."
        )
    span = ends_of(g if in_g else g.complement, largest_group(frame["class"]))
    start = f"The largest group{'' if in_g else ' of non-edges'} spans {span_name(g, span)}"
    if found := splitter(g, span):
        x, seen, unseen = (g.labels[v] for v in found)
        return f"{start}. That is no module yet: in G, {x} sees {seen} but not {unseen}."
    if frame.iteration == 1:
        return f"{start}: forcing has pulled in whoever saw only a part. {pairs_apart(frame)}"
    if in_g:
        return f"Groups must merge until every edge knows its whole module. {pairs_apart(frame)}"
    return (
        "Later steps compare classes by their labels alone, so all arcs of a class must come to "
        f"point at one root. {pairs_apart(frame)}"
    )


def _known(g: DrawnGraph, frame: Frame) -> str:
    in_g = frame.path[0] == "G"
    G = g if in_g else g.complement
    if frame.path[-1] == "3":
        spans = (c.vertices for c in colour_classes(G, frame["colour"]))
        return f"Modules from {'edges' if in_g else 'non-edges'}: {span_list(g, spans, 85)}."
    if frame.path[-1] == "enter":
        stages = [g] if in_g else [g, G]
        nodes = dict.fromkeys(m.vertices for s in stages for m in entered(s, frame["M"]).values())
        return f"{'Nodes so far' if in_g else 'All inner nodes'}: {span_list(g, nodes, 90)}."
    return ""
