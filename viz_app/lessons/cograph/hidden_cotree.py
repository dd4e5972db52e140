"""Draws the cotree that the machine has not found yet. Computing it costs the run no rounds."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

import networkx as nx

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import GHOST
from ...pictures.tree_view import BRANCH, Forest
from ...scene.badges import badges
from ...scene.model import Edge, Node, Panel, Style, Thing
from ...words import counted
from .fragments import COLORS, MOST_LEAVES, NODES, STAYS, Fragment

CHAIN = Style("ink", width=4, meaning="a chain and its leaves")
CUT = BRANCH._replace(dashed=True, meaning="a cut between chains")
LINK = Style("alert", width=2.4, meaning="link to the leaf below")
GONE = GHOST._replace(color="muted")


class Cotree(NamedTuple):
    forest: Forest
    label: dict[int, int]  # 0 or 1, for each inner node

    def leaves_of(self, node: int) -> list[int]:
        return [child for child in self.forest.children[node] if child not in self.label]

    def chains(self) -> list[list[int]]:
        """Cut the inner nodes into chains, which run down to a node that forks or holds a bunch."""
        chain_of: dict[int, list[int]] = {}
        chains = []
        for node in (node for node in self.forest.depth if node in self.label):
            above = self.forest.parent.get(node)
            if above is None or len(self.forest.children[above]) > 2 or not self.leaves_of(above):
                chains.append(chain := list[int]())
            else:
                chain = chain_of[above]
            chain_of[node] = chain
            chain.append(node)
        return chains

    def panel(
        self,
        title: str,
        styles: Mapping[int, Style],
        bands: Sequence[tuple[str, str, Sequence[int]]] = (),
        branches: Mapping[int, Style] = {},
    ) -> Panel:
        """Draw the tree. A band is a colour, a meaning, and nodes whose branches up it covers."""
        forest = self.forest
        things, (w, h) = forest.draw({t: NODES[x] for t, x in self.label.items()}, styles, branches)
        things = [t._replace(x=t.x + 6, y=t.y + 6) if isinstance(t, Node) else t for t in things]
        width = max(t.h for t in things if isinstance(t, Node)) + 9
        covers: list[Thing] = [
            Edge(forest.id(forest.parent[t]), forest.id(t), style, depth=depth)
            for color, meaning, nodes in bands
            for t in nodes
            for depth, style in [
                (-2, Style(color, 1, width + 3)),
                (-1, Style(color, 0.14, width, meaning=meaning)),
            ]
        ]
        note = "Shown only for us. The machine sees only G."
        return Panel(title, note, (*things, *covers), (w + 12, h + 12))


@cached_until_changed
def cotree_of(G: DrawnGraph, vertices: tuple[int, ...]) -> Cotree | None:
    """Build the cotree of some vertices, or return None if they have none or are too many."""
    if len(vertices) > MOST_LEAVES:
        return None
    parent: dict[int, int] = {}
    label: dict[int, int] = {}
    adjacent = G.graph.adjacent

    def split(part: Sequence[int]) -> int | None:
        if len(part) == 1:
            return part[0]
        for x in (0, 1):
            graph: nx.Graph[int] = nx.empty_graph(part)
            graph.add_edges_from(pair for pair in combinations(part, 2) if adjacent[pair] != x)
            if len(parts := sorted(map(sorted, nx.connected_components(graph)))) > 1:
                label[node := G.n + parts[1][0]] = x
                for smaller in parts:
                    if (child := split(smaller)) is None:
                        return None
                    parent[child] = node
                return node
        return None

    return None if split(vertices) is None else Cotree(Forest(G, parent, vertices), label)


@cached_until_changed
def hidden_view(
    G: DrawnGraph, tree: Cotree, fragments: Sequence[Fragment], styles: dict[int, Style]
) -> Panel:
    """Draw the hidden cotree with a stage's bunches and lines."""
    bands = []
    for f in fragments:
        spine = [tree.forest.parent[v] for v in f.vertices[:-1]] if f.is_line else []
        bands.append((COLORS[f.kind], f.kind, [*f.vertices, *spine]))
    title = "The hidden cotree" + " of the live vertices" * (len(tree.forest.leaves) < G.n)
    panel = tree.panel(title, {**styles, **{f.vertices[0]: STAYS for f in fragments}}, bands)
    links = (
        Edge(f"v{upper}", f"v{lower}", LINK, arrow=True)
        for f in fragments
        if f.is_line
        for lower, upper in pairwise(f.vertices)
    )
    return replace(panel, things=(*panel.things, *links))


def chains_view(tree: Cotree, gone: Iterable[int]) -> Panel:
    chains, forest = tree.chains(), tree.forest
    branches = {**dict.fromkeys(forest.depth, CHAIN), **{chain[0]: CUT for chain in chains}}
    panel = tree.panel(
        "The hidden cotree, cut into chains", dict.fromkeys(gone, GONE), (), branches
    )
    ends = {forest.id(c[-1]): "bunch" if len(tree.leaves_of(c[-1])) > 1 else "fork" for c in chains}
    nodes, edges = (
        [t for t in panel.things if isinstance(t, Node)],
        [t for t in panel.things if isinstance(t, Edge)],
    )
    names = badges(ends, nodes, edges, panel.size) if len(forest.leaves) <= 9 else ()
    note = f"{counted(len(chains), 'chain')}. Each ends in a bunch or a fork."
    return replace(panel, note=note, things=(*panel.things, *names))
