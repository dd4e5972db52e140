"""The cotree's nodes, and the fragments of it that wait to be put back."""

from typing import NamedTuple

from ..pram import NONE, Array, Axis, Pram


class Fragments(NamedTuple):
    """Node v is the leaf v. Node n + v is spare, for the fragment in which v is removed.

    A bunch hangs its removed vertices from the spare node of the first of them. A line u1, ..., uk
    hangs each of u2, ..., uk from its own spare node, and each of those from the next.
    """

    parent: Array  # [node]
    label: Array  # [node]: 0 or 1, or NONE for a leaf
    stage: Array  # [v]: in which it was removed, or 0
    representative: Array  # [v]: the vertex that stayed in its place
    position: Array  # [v]: in its line, counted from u1 = 0; NONE in a bunch

    @property
    def n(self) -> int:
        return len(self.stage)

    @classmethod
    def allocate(cls, pram: Pram, vertices: Axis) -> "Fragments":
        nodes = Axis("node", 2 * vertices.size)
        return cls(
            pram.allocate("parent", nodes, NONE, holds="node"),
            pram.allocate("label", nodes, NONE, holds="label"),
            pram.allocate("removed_in", vertices),
            pram.allocate("stands_in", vertices, NONE, holds="vertex"),
            pram.allocate("position", vertices, NONE, holds="position"),
        )
