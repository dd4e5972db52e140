"""The lemmas of the local tree, drawn."""

from collections.abc import Sequence
from dataclasses import replace

from algorithms.partitioning.p4_pivots.local_tree import P4_NODE, S_NODE
from algorithms.partitioning.p4_pivots.marks import PROCESSED

from ....pictures.vignettes import vignette
from ....scene import shapes
from ....scene.model import Node, Panel, Style
from ....teaching.lesson import Idea
from ..cast import Cast
from ..rows import CLASS
from .pictures import FITS, MISFIT, UNMARKED
from .reading import LocalTree, Progress


def _boxed(panel: Panel, title: str, *boxes: tuple[Sequence[str], Style]) -> Panel:
    nodes = {t.id: t for t in panel.things if isinstance(t, Node)}
    around = (
        shapes.backdrop(f"box{k}", map(nodes.__getitem__, ids), style._replace(meaning=""), 4)
        for k, (ids, style) in enumerate(boxes)
    )
    return Panel(title, things=(*panel.things, *around))


def sorting() -> Idea:
    def drawn(title: str, edges: str) -> Panel:
        places = "w:15,80 x:65,80 y:115,80 z:165,80 v:90,15*"
        return replace(vignette(places, f"w-x x-y y-z {edges}"), title=title)

    return Idea(
        "A P4 is a path of four vertices, such as w–x–y–z, with no other edge among them. We sort "
        "the other vertices by which of the four they see, then sort each group by a P4 of its "
        "own. A tree records the groups.",
        (
            drawn("v sees a part: it goes with the P4", "v=y"),
            drawn("v sees none, or all: it stays apart", ""),
        ),
    )


def _one_node(title: str, kind: str, ids: str, style: Style) -> Panel:
    tree = vignette(".t:57,15 w:9,70 x:41,70 y:73,70 z:105,70", ".t-w .t-x .t-y .t-z")
    top, *rest = tree.things
    assert isinstance(top, Node)
    top = top._replace(label=kind, style=UNMARKED, w=46, shape="box")
    rest = [t._replace(label="", w=12, h=12) if isinstance(t, Node) else t for t in rest]
    return _boxed(replace(tree, things=(top, *rest)), title, (ids, style))


def _fitting() -> Idea:
    return Idea(
        "A box in the row is a class: vertices that no pivot has parted. It fits the tree if it is "
        "a whole node, or some whole children of a union or join node. A dashed leaf counts as its "
        "P4 node. Pivots at split nodes make all classes fit.",
        (
            _one_node("a whole node fits", "P4", "wxyz", FITS),
            _one_node("part of a union fits", "union", "yz", FITS),
            _one_node("part of a P4 does not", "P4", "yz", MISFIT),
        ),
    )


def _cycles(tree: LocalTree, p: int) -> Idea:
    cast = Cast(tree.G, "abcd", tree.p4[p])

    def drawn(title: str, places: str, edges: str, *classes: str) -> Panel:
        panel = cast.draw(title, places, edges, "orange")
        return _boxed(panel, panel.title, *((ids, CLASS) for ids in classes))

    return Idea(
        "In a cycle, each child's representative pivots once. One that leaves the class can split "
        "it further, so a split starts a chain. With so few representatives the chain is short, "
        "and the node needs no second turn.",
        (
            drawn(
                "{a} frees {b}", "a:10,20* b:70,20 c:130,20 d:175,20", "a=b b-c c-d", "a", "b", "cd"
            ),
            drawn(
                "then {b} frees {c}", "a:10,20 b:65,20* c:120,20 d:175,20", "a-b b=c c-d", *"abcd"
            ),
        ),
    )


def _splitters() -> Idea:
    def drawn(title: str, places: str, *classes: str) -> Panel:
        return _boxed(vignette(places, "w=y/-34"), title, *((ids, CLASS) for ids in classes))

    return Idea(
        "When all classes fit, a splitter breaks up the next node, if it lies outside the class. "
        "McConnell and Spinrad ensure that by a step that they do not print. We finish such a "
        "class by slower pivots, and the answer is still right.",
        (
            drawn("w is outside: y and z part", "w:10,50* z:70,50 y:130,50", "w", "z", "y"),
            drawn("w is inside: nothing happens", "w:10,50* z:70,50 y:130,50", "wzy"),
        ),
    )


def in_pass_1(now: Progress) -> Idea | None:
    """At the first cycle, at the first P4 node, and at the first splitter."""
    if now.step == "splitter":
        return _splitters() if now.iteration == 1 else None
    tree, state = now.tree, now.frame["mark"]
    done = [t for t in tree.inner if state[t] == PROCESSED and tree.kind[t] != S_NODE]
    is_first = done == [now.node]
    if is_first and now.iteration == 1:
        return _fitting()
    is_first_p4 = [t for t in done if tree.kind[t] == P4_NODE] == [now.node]
    return _cycles(tree, now.node) if is_first_p4 and now.iteration == 1 + is_first else None
