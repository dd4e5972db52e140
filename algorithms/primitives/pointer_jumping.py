"""Pointer jumping."""

from ..pram import Array, Pram, Processors, Rounds, ceil_log2


def jump_to_roots(pram: Pram, parent: Array, depth: int | None = None) -> Rounds[None]:
    """Point every node of a forest at its root. A root points at itself.

    Each row of `parent` is a forest of its own. `depth` bounds the distance to a root, if better
    than n. O(log n) rounds, O(n log n) work a row, CREW.
    """

    def jump(p: Processors) -> None:
        """Every pointer jumps to its target's target, which halves each path to a root."""
        *row, _ = p.index
        p.write(parent, p.index, p.read(parent, (*row, p.read(parent, p.index))))

    with pram.step("pointer-jumping", parent=parent):
        for _ in range(ceil_log2(parent.shape[-1] - 1 if depth is None else depth)):
            yield pram.round(parent.axes, jump)
