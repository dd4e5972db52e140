"""Section 5: turn the cotree back into an adjacency matrix, and compare it with the input.

For row i, mark the path from leaf i to the root. Below a marked node every edge carries the
constant function of that node's label, and every other edge the identity; composed from the top
down, they give each leaf j the label of its lowest common ancestor with i. We compose by pointer
jumping, which needs no binary tree, and does O(n² log n) work where the paper's tree contraction
does O(n²).
"""

from ..pram import NONE, Array, Pram, Processors, Rounds, Snapshot, ceil_log2, select
from ..primitives.pointer_jumping import jump_to_roots
from ..primitives.reduce import any_set
from .fragments import Fragments


def cotree_gives(pram: Pram, F: Fragments, adjacent: Array) -> Rounds[bool]:
    """Whether the cotree stands for exactly this graph. O(log n) rounds, CREW."""
    with pram.step("check"):
        grid = (*F.stage.axes, *F.parent.axes)
        marked = pram.scratch("on_path", grid, holds="bit")
        source = pram.scratch("source", grid, holds="node")
        rebuilt = pram.scratch("rebuilt", adjacent.axes, holds="bit")
        with pram.step("mark"):
            yield from mark_paths(pram, F, marked)
        with pram.step("top-down"):
            yield from pass_labels_down(pram, F, marked, source)
        with pram.step("matrix"):
            yield read_matrix(pram, F, source, rebuilt)
        with pram.step("compare"):
            return not (yield from differ(pram, rebuilt, adjacent))


def mark_paths(pram: Pram, F: Fragments, marked: Array) -> Rounds[None]:
    """The marked nodes of a row lie on one path, so no two of them jump to the same node."""
    up = pram.scratch("up", F.parent.axes, holds="node")

    def start(p: Processors) -> None:
        """Each row i starts with just its own leaf marked."""
        i, x = p.index
        p.write(marked, (i, x), x == i)
        p.write(up, x, p.read(F.parent, x, where=i == 0), where=i == 0)

    def double(p: Processors) -> None:
        """Each marked node marks the node that it points up to. Then the pointers jump, so the
        marked part of each path doubles."""
        i, x = p.index
        target = p.read(up, x)
        p.write(marked, (i, target), 1, where=p.read(marked, (i, x)) & (target != NONE))
        jumps = (i == 0) & (target != NONE)
        p.write(up, x, p.read(up, target, where=jumps), where=jumps)

    yield pram.round(marked.axes, start)
    for _ in range(ceil_log2(F.n)):
        yield pram.round(marked.axes, double)


def pass_labels_down(pram: Pram, F: Fragments, marked: Array, source: Array) -> Rounds[None]:
    """Point each node at the marked node whose label it receives."""

    def start(p: Processors) -> None:
        """A marked node keeps its own label. Any other will take whatever its parent gets."""
        _, x = p.index
        father = p.read(F.parent, x)
        p.write(source, p.index, select(p.read(marked, p.index) | (father == NONE), x, father))

    yield pram.round(source.axes, start)
    yield from jump_to_roots(pram, source, depth=F.n - 1)


def read_matrix(pram: Pram, F: Fragments, source: Array, rebuilt: Array) -> Snapshot:
    def read_label(p: Processors) -> None:
        """By the cotree, i and j are adjacent if the label that reached leaf j in row i is 1."""
        p.write(rebuilt, p.index, p.read(F.label, p.read(source, p.index)) == 1)

    return pram.round(rebuilt.axes, read_label)


def differ(pram: Pram, rebuilt: Array, adjacent: Array) -> Rounds[bool]:
    wrong = pram.scratch("wrong", adjacent.axes, holds="bit")

    def compare(p: Processors) -> None:
        """Each pair compares what the cotree says with what the input says."""
        p.write(wrong, p.index, p.read(rebuilt, p.index) ^ p.read(adjacent, p.index))

    yield pram.round(wrong.axes, compare)
    return (yield from any_set(pram, wrong))
