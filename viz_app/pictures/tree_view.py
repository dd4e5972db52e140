"""Trees whose leaves are the vertices of G."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..scene.layout import Point
from ..scene.model import CANVAS, Edge, Hint, Node, Pick, Style, Thing
from ..scene.text import text_width
from .bands import spine
from .drawn_graph import MOST_LABELLED, DrawnGraph
from .graph_view import VERTEX

BRANCH = Style("muted", width=1.6)


class Inner(NamedTuple):
    """How an inner node is drawn."""

    label: str
    style: Style
    tip: str = ""
    pick: Pick | None = None
    vertices: Sequence[int] | None = None  # the vertices that it stands for, if not its leaves


class Forest:
    """A tidy layout of a forest, in which the nodes below n are the vertices of G.

    The children of a node are ordered by where their first leaf comes in `leaves`.
    """

    def __init__(self, G: DrawnGraph, parent: Mapping[int, int], leaves: Sequence[int]) -> None:
        """Lay out the `leaves` and their ancestors. A root has no entry in `parent`."""
        self.G, self.parent = G, parent
        self.below: dict[int, list[int]] = defaultdict(list)
        children: dict[int | None, list[int]] = defaultdict(list)
        for leaf in leaves:
            node: int | None = leaf
            while node is not None:
                if not self.below[node]:
                    children[parent.get(node)].append(node)
                self.below[node].append(leaf)
                node = parent.get(node)

        self.depth: dict[int, int] = {}  # in preorder
        pending = [(root, 0) for root in reversed(children[None])]
        while pending:
            node, depth = pending.pop()
            self.depth[node] = depth
            pending += [(child, depth + 1) for child in reversed(children.get(node, []))]
        self.leaves = [node for node in self.depth if node not in children]
        self.column: dict[int, float] = {leaf: k for k, leaf in enumerate(self.leaves)}
        for node in reversed(self.depth):
            if node in children:
                self.column[node] = (
                    self.column[children[node][0]] + self.column[children[node][-1]]
                ) / 2
        self.children = children

    def draw(
        self,
        inner: Mapping[int, Inner],
        leaf_styles: Mapping[int, Style] = {},
        branches: Mapping[int, Style | None] = {},
        room: Point = CANVAS,
        gap: float = 0,
    ) -> tuple[list[Thing], Point]:
        """Return the nodes and branches, and the room that they need.

        `branches` has styles by the child's number, and None hides a branch. Neighbours move up to
        `gap` apart, as far as the margins allow.
        """
        count, levels = len(self.leaves), max(self.depth.values())
        h = 7 if count > MOST_LABELLED or levels > 24 else 28 if count <= 9 and levels <= 6 else 22
        h = 26 if h == 22 and 24 < count <= 40 and levels <= 3 else h  # there is room for tiers
        nodes = {
            t: self._inner(t, inner[t], h)
            if t in inner
            else self.G.vertex(t, (0, 0), leaf_styles.get(t, VERTEX), h)
            for t in self.depth
        }
        widest, row = (
            max(node.w for node in nodes.values()),
            {t: (d, 0) for t, d in self.depth.items()},
        )
        need, span = sum(nodes[v].w + 3 for v in self.leaves), room[0] - widest - 12
        is_crowded = h > 14 and need > room[0] and levels <= 6
        if is_crowded:  # the leaves take turns in tiers at the bottom
            tiers = 2 if need <= 2 * span else 3
            row.update({v: (levels, k % tiers) for k, v in enumerate(self.leaves)})
            for level in range(levels) if levels <= 3 else ():  # and so may the nodes of a level
                peers = {t: nodes[t] for t in nodes if row[t] == (level, 0)}
                if self._least_pitch(peers, row) * (count - 1) > span:
                    row.update({t: (level, k % 2) for k, t in enumerate(peers)})
        lines = sorted(set(row.values()))
        tiered = {
            line: (h + 2) * sum(tier > 0 for _, tier in lines[: k + 1])
            for k, line in enumerate(lines)
        }
        extra = tiered[lines[-1]]
        width = max(room[0], (count - 1) * self._least_pitch(nodes, row) + widest + 12)
        height = max(room[1], levels * (h + 4 + 12 * is_crowded) + extra + h + 12)
        pitch = min((width - widest - 12) / max(count - 1, 1), widest + 56)
        if gap and count > 1:
            offsets = {t: abs(self.column[t] - (count - 1) / 2) for t in nodes}
            most = min((width - nodes[t].w - 12) / (2 * k) for t, k in offsets.items() if k)
            pitch = max(pitch, min(self._least_pitch(nodes, row, gap), most))
        rise = min((height - extra - h - 12) / max(levels, 1), 100)

        things: list[Thing] = []
        for t, node in nodes.items():
            x = width / 2 + (self.column[t] - (count - 1) / 2) * pitch
            y = height / 2 + (row[t][0] - levels / 2) * rise + tiered[row[t]] - extra / 2
            things.append(node._replace(x=round(x, 1), y=round(y, 1)))
            if t in self.parent and (style := branches.get(t, BRANCH)):
                if style is BRANCH and is_crowded:  # branches pass behind other nodes
                    style = style._replace(color=nodes[self.parent[t]].style.color, width=1.2)
                things.append(
                    Edge(self.id(self.parent[t]), node.id, style, hint=Hint(holder=node.id))
                )
        return things, (round(width), round(height))

    def _least_pitch(
        self, nodes: Mapping[int, Node], row: Mapping[int, tuple[int, int]], gap: float = 2
    ) -> float:
        """Return the distance between columns that keeps the neighbours in each row apart."""
        in_order = sorted(nodes, key=lambda t: (row[t], self.column[t]))
        needs = (
            ((nodes[s].w + nodes[t].w) / 2 + gap) / (self.column[t] - self.column[s])
            for s, t in pairwise(in_order)
            if row[s] == row[t]
        )
        return max(needs, default=0)

    def id(self, node: int) -> str:
        return f"v{node}" if node < self.G.n else f"t{node}"

    def _inner(self, node: int, look: Inner, h: float) -> Node:
        label, font = look.label if h > 14 else "", 0.5 * h + 1
        w = max(h, text_width(label, font) + 8)
        vertices = look.vertices or [v for v in self.below[node] if v < self.G.n]
        members = self.G.walk(vertices, ", ")
        tip = f"{look.tip or look.label}: {{{members}}}"
        around = spine(self.G, vertices)
        refs = (self.id(node),)
        return Node(
            refs[0],
            0,
            0,
            label,
            look.style,
            w,
            h,
            "box",
            font,
            refs,
            tip,
            look.pick,
            outlines=around,
            lights=tuple(f"v{v}" for v in vertices),
        )


# These are the kinds of node in a modular decomposition.
KINDS = (
    Inner("series", Style("blue", 0.2, 2, meaning="series: all joined")),
    Inner("parallel", Style("green", 0.2, 2, meaning="parallel: no two joined")),
    Inner("prime", Style("purple", 0.2, 2, meaning="prime: children form no smaller module")),
)
TITLE = "The decomposition tree"
