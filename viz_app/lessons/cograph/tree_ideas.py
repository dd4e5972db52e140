"""The lemmas on rebuilding the cotree and on checking it."""

from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Idea
from ...words import counted
from .cotree import LEAF, PATH, RETURNED, cotree
from .foresight import cotree_of
from .fragments import STAYS, fragments_of
from .sketches import MORE, small_matrix, spine_of

MOST_IN_A_ROW = 5  # leaves of a small drawing


def undoing(G: DrawnGraph, frame: Frame) -> Idea | None:
    k, removed_in, drawings = frame.iteration, frame["removed_in"], []
    line = next((f for f in fragments_of(G, frame, k) if f.is_line), None)
    if line and not frame.opens_phase:
        low, *rest = (G.labels[v] for v in line.vertices[:3])
        styles = {1: STAYS, 2: RETURNED, 3: RETURNED}
        return Idea(
            f"This line claims the parent of leaf {low}. Each vertex that returns brings a node "
            "of its own, and noted its neighbour in the line when it left. So none waits for "
            "another, however long the line is.",
            (
                spine_of("Before", [MORE, low, MORE], line.label, {1: STAYS}),
                spine_of("After", [MORE, low, *rest, MORE], line.label, styles),
            ),
        )
    for j, title in ((k + 1, "Before"), (k, "After")):
        live = tuple(frame[f"ACT{j}"].tolist())
        if len(live) <= MOST_IN_A_ROW and (tree := cotree_of(G, live)):
            drawings.append(tree.panel(title, {v: RETURNED for v in live if removed_in[v] == k}))
    if frame.opens_phase:
        return Idea(
            "Each vertex that left noted which one stayed for it, and returns next to that one. "
            "A bunch gets a new node, unless the node above already has its label.",
            tuple(drawings),
        )
    lemma = (
        "Each bunch returns beside its own leaf, so all can return at once. The search for claims "
        "is only a guard for lines, but no node knows beforehand that none will come."
    )
    return Idea(lemma, tuple(drawings)) if len(drawings) == 2 else None


def checking(G: DrawnGraph, frame: Frame, i: int) -> Idea:
    name, parent = G.labels[i], frame["parent"]
    lemma = (
        f"Every other leaf branches off the path from leaf {name} to the root. It is a neighbour "
        f"of {name} exactly if it does so at a 1. So one path gives one row of the matrix."
    )
    below, groups, node = cotree(G, frame)[1].below, [name], i
    while parent[node] != NONE and len(groups) < MOST_IN_A_ROW:
        off = sorted({*below[parent[node]]} - {*below[node]})
        groups.append(G.walk(off, " ") if len(off) <= 3 else counted(len(off), "leaf"))
        node = parent[node]
    if node == i:
        return Idea(lemma)
    title = f"The path of leaf {name}" + ", lower part" * bool(parent[node] != NONE)
    return Idea(lemma, (spine_of(title, groups, int(frame["label"][parent[i]]), {0: LEAF}, PATH),))


def comparing(G: DrawnGraph, frame: Frame) -> Idea | None:
    if G.n > 9 or max(map(len, G.labels)) > 2:
        return None
    wrong = int((frame["rebuilt"] != frame["adjacent"]).sum())
    return Idea(
        "Two graphs on the same vertices are equal exactly if their matrices are. Here they "
        f"differ in {counted(wrong, 'cell') if wrong else 'no cell'}.",
        (
            small_matrix("From the tree", G.labels, frame["rebuilt"]),
            small_matrix("From G", G.labels, frame["adjacent"]),
        ),
    )
