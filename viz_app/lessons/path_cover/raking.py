"""One iteration of the tree contraction, as the tree before it and the tree after it."""

from collections.abc import Collection, Mapping

from algorithms.path_cover.tree import P
from algorithms.pram import NONE
from algorithms.pram.memory import Values
from algorithms.primitives.tree_contraction import NO_FLOOR

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.tree_view import Inner
from ...scene.model import Edge, Node, Panel, Style
from ...teaching.lesson import Frame, Idea, View
from ...words import agree, listing
from .names import block_name, function_name, node_word
from .trees import as_main, blocks_of, forest_of, reduced_tree, vertices_under

RAKED = Style("orange", 0.25, 2.6, meaning="raked now: a leaf and its parent")
COMPOSED = Style("ink", width=2.4, meaning="edge with the rule of the nodes that are gone")
ANSWER = Inner("λ of G", Style("ink", 0.06, 1.2))


def raked_leaves(frame: Frame) -> list[int]:
    leaves: list[int] = frame["leaves"][2 ** (frame.iteration - 1) :: 2**frame.iteration].tolist()
    return leaves


def rake_view(G: DrawnGraph, frame: Frame) -> View:
    """All rounds of an iteration are equally wide, so the widest is its first."""
    first = frame.widest or frame.snapshot
    before = {array.name: values for array, values in first.before.items()}
    now, leaves = frame.snapshot.memory, raked_leaves(frame)
    raked = {*leaves, *frame["parent"][leaves].tolist()} if frame.ends_step else {*leaves}
    old = _tree(G, frame, before, raked, "Before this rake")
    new = _tree(G, frame, now, (), "After it")
    return View(as_main(old), new)


def rake_idea(frame: Frame) -> Idea | None:
    """Three rules that became one, away from any other rake and from a block's own number."""
    before = {
        array.name: values for array, values in (frame.widest or frame.snapshot).before.items()
    }
    leaves, blocks, parent = raked_leaves(frame), blocks_of(frame).values(), before["parent"]
    for leaf in leaves:
        t = parent[leaf]
        other = int(before["operand"][t].sum()) - leaf
        if other in blocks or {other, parent[t]} & {*parent[leaves]}:
            continue
        value = int(max(before["a"][leaf], frame["λ"][leaf] + before["b"][leaf]))
        below, above, whole = (
            function_name(int(memory["a"][at]), int(memory["b"][at]))
            for memory, at in ((before, other), (before, t), (frame.snapshot.memory, other))
        )
        own = function_name(NO_FLOOR if frame["type"][t] == P else int(frame["α"][t]), value)
        if len(rules := [rule for rule in (below, own, above) if rule != "x"]) > 1:
            return Idea(
                f"With the raked leaf's value put in, its parent's rule is {own}. The rules on "
                "the edges at that parent are folded in, each taking the result below it as its x.",
                (
                    _stacked(f"Before: {len(rules)} rules in turn", rules),
                    _stacked("After: one rule", [whole]),
                ),
            )
    return None


def _stacked(title: str, rules: list[str]) -> Panel:
    boxes = (
        Node(f"r{k}", 0, -50 * k, rule, ANSWER.style, 140, 23, "box", 15)
        for k, rule in enumerate(rules)
    )
    arrows = (Edge(f"r{k - 1}", f"r{k}", Style(width=2), True) for k in range(1, len(rules)))
    return Panel(title, "", (*boxes, *arrows))


def _tree(
    G: DrawnGraph, frame: Frame, memory: Mapping[str, Values], raked: Collection[int], title: str
) -> Panel:
    """What is left of the tree, under one more node for the answer."""
    root, top = int(frame["leaves"][0]), len(frame["type"])
    while memory["parent"][root] != NONE:
        root = int(memory["parent"][root])
    lists, pending = {top: [root]}, [root]
    for t in pending:
        if memory["operand"][t, 0] != NONE:
            lists[t] = memory["operand"][t].tolist()
            pending += lists[t]
    inner = {**reduced_tree(G, frame, as_rules=True)[1], top: ANSWER}
    inner.update({t: inner[t]._replace(style=RAKED) for t in raked if t in inner})
    forest, blocks = forest_of(G, lists), {*blocks_of(frame).values()}
    rules = {}
    for t in pending:
        a, b = int(memory["a"][t]), int(memory["b"][t])
        if (rule := function_name(a, b)) != "x":
            rules[forest.id(t)] = f"gives {max(a, frame['λ'][t] + b)}" if t in blocks else rule
    things, size = forest.draw(inner, dict.fromkeys(raked, RAKED))
    labelled = (
        thing._replace(style=COMPOSED, label=rules[thing.target] * (len(pending) <= 15))
        if isinstance(thing, Edge) and thing.target in rules
        else thing
        for thing in things
    )
    return Panel(
        title, "x is the λ from below; at a node, from its left child.", (*labelled,), size
    )


def rake_story(G: DrawnGraph, frame: Frame) -> str:
    leaves, blocks = raked_leaves(frame), blocks_of(frame).values()
    names = (
        block_name(G, vertices_under(G, frame, t))
        if t in blocks
        else G.labels[t]
        if t < G.n
        else "an empty head"
        for t in leaves
    )
    word = node_word(G, frame["type"], int(frame["parent"][leaves[0]]))
    parents = agree(len(leaves), f"its parent, a {word} node", "their parents")
    return (
        f"Every other leaf is raked: {listing(names, 2, len(leaves))}, with {parents}. What "
        f"{agree(len(leaves), 'that', 'each')} does to λ is folded into one rule, for the edge "
        "that takes its place."
    )
