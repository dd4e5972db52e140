"""Reads a stage's bunches and lines from memory, and draws them on G or as pieces of a cotree."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from algorithms.pram import INFINITY, NONE
from algorithms.pram.memory import Values

from ...pictures.bands import outline
from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, Drawing
from ...pictures.tree_view import Forest, Inner
from ...scene.model import Hint, Panel, Style
from ...scene.shapes import Bar, bar_chart
from ...teaching.lesson import Frame
from ...words import listing

NODES = (
    Inner("0", Style("green", 0.2, 2, meaning="0-node: a union"), "0-node"),
    Inner("1", Style("blue", 0.2, 2, meaning="1-node: a join"), "1-node"),
)
STAYS = Style("ink", 1, 2, meaning="stays for its group")
COLORS = {"0-bunch": "green", "1-bunch": "blue", "0-line": "orange", "1-line": "purple"}
MOST_LEAVES = 18


class Fragment(NamedTuple):
    is_line: bool
    label: int  # the label of a bunch's node, or of a line's lowest node
    vertices: tuple[int, ...]  # the representative comes first; a line goes from the bottom up

    @property
    def kind(self) -> str:
        return f"{self.label}-{'line' if self.is_line else 'bunch'}"

    def name(self, G: DrawnGraph) -> str:
        members = G.walk(self.vertices, ", ") if self.is_line else G.set_name(self.vertices)
        return f"the {self.kind} {f'({members})' if self.is_line else members}"


def fragments_of(G: DrawnGraph, frame: Frame, number: int) -> tuple[Fragment, ...]:
    """Read the bunches and lines of a stage, as far as the machine has found them."""
    position, groups = frame["position"], defaultdict(list)
    for v in np.flatnonzero(frame["removed_in"] == number).tolist():
        groups[int(frame["stands_in"][v])].append(v)
    found = []
    for u, others in sorted(groups.items()):
        others.sort(key=position.__getitem__)
        is_line = position[others[0]] != NONE
        found.append(
            Fragment(bool(is_line), int(G.graph.adjacent[u, others[0]] ^ is_line), (u, *others))
        )
    return tuple(found)


def joins_parent(frame: Frame, bunch: Fragment) -> bool:
    """Tell whether a bunch needed no new node. The frame is the round that has put it back."""
    u = bunch.vertices[0]
    return not bunch.is_line and bool(frame["parent"][u] == frame.before("parent")[u])


def live_in(frame: Frame) -> tuple[int, ...]:
    """List the vertices that this round's stage starts with."""
    return tuple(frame[f"ACT{frame.iteration}"].tolist())


def sizes_of(frame: Frame) -> tuple[int, ...]:
    """Count the live vertices at the start, and after each stage up to this one."""
    return tuple(len(frame[f"ACT{k + 1}"]) for k in range(frame.iteration + 1))


def sibling_pairs(frame: Frame) -> list[list[int]]:
    return list(np.array(live_in(frame))[np.argwhere(np.triu(frame["siblings"]))].tolist())


def triples_of(frame: Frame) -> dict[int, tuple[int, int, int]]:
    """Map each contractible vertex u to one triple with Z(v, u, w), listed from the bottom up."""
    live, offers, found = live_in(frame), frame["offers"], {}
    for u, w in enumerate(frame["leaf_above"].tolist()):
        if w != INFINITY:
            found[live[u]] = (live[offers[u].argmin()], live[u], live[w])
    return found


def short_listing(phrases: Sequence[str], room: int) -> str:
    """List as many phrases as fit into `room` characters, and at least one."""
    lists = [listing(phrases, most) for most in (4, 3, 2, 1)]
    return next(
        (text for text in lists if len(text) <= room),
        f"{phrases[0]}, among others" if len(phrases) > 1 else phrases[0],
    )


def absent_after(frame: Frame, number: int) -> frozenset[int]:
    """Find the vertices that the stages up to the given one remove."""
    removed_in = frame["removed_in"]
    return frozenset(np.flatnonzero((removed_in > 0) & (removed_in <= number)).tolist())


@cached_until_changed
def live_graph(
    G: DrawnGraph,
    title: str,
    absent: frozenset[int],
    fragments: Sequence[Fragment],
    styles: dict[int, Style],
    stands_in: Values | None = None,
) -> Panel:
    drawing = Drawing(G, EDGE, vertices=dict(styles), absent=absent)
    if stands_in is not None:
        drawing.hints = {v: Hint(inside=f"v{stands_in[v]}") for v in absent}
    for fragment in fragments:
        drawing.extra += outline(G, fragment.vertices, COLORS[fragment.kind], fragment.kind)
        drawing.vertices[fragment.vertices[0]] = STAYS
        drawing.badges[fragment.vertices[-1]] = fragment.kind
    note = f"Live vertices: {G.n - len(absent)} of {G.n}."
    return drawing.panel(
        title, note + " A line need not be a path in G." * any(f.is_line for f in fragments)
    )


@cached_until_changed
def fragments_view(G: DrawnGraph, fragments: Sequence[Fragment]) -> Panel:
    title = "The pieces of cotree found"
    if sum(len(f.vertices) for f in fragments) > MOST_LEAVES:
        bars = [
            Bar(
                f"{f.kind} with vertex {G.labels[f.vertices[0]]}",
                len(f.vertices),
                COLORS[f.kind],
            )
            for f in fragments
        ]
        return bar_chart(title, "A bar counts vertices.", sorted(bars, key=lambda bar: -bar.value))
    parent, inner = {}, {}
    for f in fragments:
        for k, v in enumerate(f.vertices):
            node = parent[v] = G.n + (v if f.is_line else f.vertices[0])
            inner[node] = NODES[(f.label + k * f.is_line) % 2]
            if f.is_line and k:
                parent[G.n + f.vertices[k - 1]] = node
    forest = Forest(G, parent, [v for f in fragments for v in f.vertices])
    things, size = forest.draw(inner, {f.vertices[0]: STAYS for f in fragments})
    return Panel(title, "They are set aside, to be put back later.", tuple(things), size)
