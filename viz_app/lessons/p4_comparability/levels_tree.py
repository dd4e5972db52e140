"""The pictures of COMPUTE_P3s: the BFS tree of the complement from one root, with the classes of
level 2 and the P3s, and the same levels on G."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import MOST_LABELLED, DrawnGraph, cached_until_changed
from ...pictures.graph_view import EDGE, FAINT, VERTEX, Drawing, EdgeStyle
from ...scene.layout import flowed
from ...scene.model import CANVAS, Choice, Edge, Entry, Node, Panel, Style, Thing
from ...scene.shapes import Bar, backdrop, bar_chart, caption
from ...words import counted, shortened
from .lemma_drawings import MOST_SEARCHED

LEVELS = (
    Style("ink", 1, 2, meaning="root, level 0"),
    Style("blue", 0.2, 2.2, meaning="level 1 (L1)"),
    Style("green", 0.2, 2.2, meaning="level 2 (L2)"),
    Style("purple", 0.2, 2.2, meaning="level 3 (L3)"),
)
UNPLACED = VERTEX._replace(color="faint")
COMPLEMENT = Style("muted", width=1.4, dashed=True, meaning="edge of the complement: missing in G")
P3 = Style("orange", width=4, meaning="P3 that lies in a P4")
ENDS = Style("orange", width=2.6, dashed=True, meaning="the ends of such a P3")
CLASS = Style("green", 0.07, 1.2, meaning="class of level 2")
SORTED = Style("orange", 0.07, 1.6, dashed=True, meaning="sorted by their strings")
LINK = Style("green", width=2, meaning="same string")
GUTTER = 62
MOST_P3S = 10


def sorted_neighbours(G: DrawnGraph, root: int, order: Values) -> list[int]:
    """List the root's neighbours in the order of their strings."""
    return [x for a in order for v, x in [G.arcs[a]] if v == root]


def classes(names: Values, vertices: Iterable[int]) -> list[list[int]]:
    """Group the vertices by the names of their classes, and keep their order."""
    groups = defaultdict(list)
    for x in vertices:
        if names[x] != NONE:
            groups[int(names[x])].append(x)
    return list(groups.values())


def _found_p3s(G: DrawnGraph, root: int, M: Values) -> list[tuple[int, int]]:
    """List the ends (x, y) of each P3 around the root once. An end on level 3 comes second."""
    around = np.flatnonzero(G.graph.adjacent[root])
    level_1 = ~G.graph.adjacent[root] & (np.arange(G.n) != root)
    rank = {int(x): (bool(G.graph.adjacent[x, level_1].all()), x) for x in around}
    ends = ((x, int(y)) for x in rank for y in np.flatnonzero(M[G.arc[root, x]]))
    return [(x, y) for x, y in ends if rank[x] < rank[y]]


def new_p3s(
    G: DrawnGraph, root: int, level: Values, M: Values, across: bool
) -> list[tuple[int, int]]:
    """List the P3s from level 2 to level 3 if `across`, and otherwise those within level 2."""
    return [(x, y) for x, y in _found_p3s(G, root, M) if (level[root, y] == 3) == across]


@cached_until_changed
def levels_tree(
    G: DrawnGraph,
    root: int,
    level: Values,
    S: Values | None,
    p3s: list[tuple[int, int]],
    strings: Values | None,
    order: Values | None,
    links: Values | None,
    is_sorted: bool,
    searched: int,
) -> Panel:
    """Draw the search from a root. `searched` is the deepest level that is complete."""
    title = f"The search in the complement, from {G.labels[root]}"
    note = f"One of {G.n} searches that run at the same time."
    if G.lacks_isolated:
        note = f"One of {G.n} searches, all without isolated vertices."
    rows = [np.flatnonzero(level[root] == k).tolist() for k in (0, 1, 2, 3, NONE)]
    if order is not None:
        rows[2] = [x for x in sorted_neighbours(G, root, order) if level[root, x] == 2]
    groups = classes(S[root], rows[2]) if S is not None else []
    if G.n > MOST_LABELLED:
        bars = [Bar(f"level {k}", len(rows[k]), LEVELS[k].color) for k in range(4)]
        bars += [Bar("unplaced", len(rows[4]), "faint"), Bar("classes", len(groups), "green")]
        return bar_chart(
            title, f"Too large to draw. This step has given {counted(len(p3s), 'P3')}.", bars
        )

    if groups:
        rows[2] = [x for group in groups for x in group]
    spelled = strings is not None and len(rows[2]) * (len(rows[1]) + 2) <= 44
    nodes, captions, size = _place(G, rows, groups, 8 * len(rows[1]) + 10 if spelled else 0)
    things: list[Thing] = [*captions, *nodes.values()]
    things += (
        caption(f"empty{k}", (size[0] + GUTTER) / 2, captions[k].y, "empty")
        for k in (1, 2, 3)
        if k <= searched and not rows[k]
    )
    things += _tree_edges(G, rows, nodes, {frozenset(p3) for p3 in p3s})
    for x, y in p3s[:MOST_P3S]:
        left, right = sorted((x, y), key=lambda u: nodes[u].x)
        tip = f"P3 {G.walk((x, root, y), '–')}"
        bend = 16 + (nodes[right].x - nodes[left].x) / 12 if nodes[x].y == nodes[y].y else 0
        refs = tuple(f"a{G.arc[root, end]}" for end in (x, y))
        things.append(Edge(f"v{left}", f"v{right}", ENDS, bend=round(bend), refs=refs, tip=tip))
    if len(p3s) > MOST_P3S:
        note = f"One of {G.n} searches, with {MOST_P3S} of its {len(p3s)} P3s."
    for k, group in enumerate([rows[2]] if is_sorted else groups):
        for line in sorted({nodes[x].y for x in group}):
            members = (nodes[x] for x in group if nodes[x].y == line)
            things.append(backdrop(f"class{k}.{line}", members, SORTED if is_sorted else CLASS, 4))
    if spelled and rows[2] and not p3s:
        note = f"The bits stand for {G.vertices(rows[1], 8)}, in this order."
    for x in rows[2] if spelled else []:
        bits = "".join(str(int(G.graph.adjacent[x, y])) for y in rows[1])
        below = caption(f"bits{x}", nodes[x].x, nodes[x].y + nodes[x].h / 2 + 13, bits, "green", 12)
        things.append(below._replace(follows=nodes[x].id))
    if links is not None and order is not None:
        for slot, target in enumerate(links.tolist()):
            (v, x), (_, y) = G.arcs[order[slot]], G.arcs[order[target]]
            if v == root and slot != target and x in rows[2]:
                things.append(Edge(f"v{x}", f"v{y}", LINK, arrow=True, bend=16))
    return Panel(title, note, tuple(things), size)


def _place(
    G: DrawnGraph, rows: list[list[int]], groups: list[list[int]], least_pitch: float
) -> tuple[dict[int, Node], list[Node], tuple[float, float]]:
    """Give each level a band, which is wrapped into as many lines as it needs."""
    h = min(G.diameter, 30 if G.n <= 8 else 26)
    w = G.widest(h)
    width = max(CANVAS[0], GUTTER + (w + 12) * G.n**0.5 * 1.1)
    per_line = int((width - GUTTER - 8) / (w + (12 if groups or G.n <= 20 else 4)))
    bands = [
        _wrapped(groups if k == 2 and groups else [[v] for v in row], per_line)
        for k, row in enumerate(rows)
        if row or k < 4
    ]
    count = sum(map(len, bands))
    height = max(CANVAS[1], count * (h + 10) + 5 * 14)
    gap = (height - count * (h + 10)) / len(bands)
    nodes, captions, top = {}, [], gap / 2
    for k, lines in enumerate(bands):
        name, middle = f"level {k}" if k < 4 else "not yet", top + len(lines) * (h + 10) / 2
        captions.append(caption(f"row{k}", GUTTER / 2 + 2, round(middle, 1), name, font=12))
        pitch = min((width - GUTTER - 8) / max(*map(len, lines), 1), max(w + 70, least_pitch))
        for line in lines:
            centre = ((width + GUTTER) / 2, top + (h + 10) / 2)
            for v, at in zip(line, flowed(len(line), per_line, centre, (pitch, 0)), strict=True):
                node = G.vertex(v, at, LEVELS[k] if k < 4 else UNPLACED, h)
                tip = f"{shortened(node.tip, 60)}: click to make it the root"
                nodes[v] = node._replace(pick=("root", G.graph.names[v]), tip=tip)
            top += h + 10
        top += gap
    return nodes, captions, (round(width), round(height))


def _wrapped(groups: list[list[int]], most: int) -> list[list[int]]:
    """Make lines of at most `most` vertices. A group is split only if no line can hold it."""
    lines: list[list[int]] = [[]]
    for part in (group[k : k + most] for group in groups for k in range(0, len(group), most)):
        if len(lines[-1]) + len(part) > most:
            lines.append([])
        lines[-1] += part
    return lines


def _tree_edges(
    G: DrawnGraph, rows: list[list[int]], nodes: dict[int, Node], taken: set[frozenset[int]]
) -> list[Edge]:
    """Draw the complement's edges between levels: all if they are few, or else the shortest
    ones."""
    parents = {
        x: sorted(
            (y for y in rows[k - 1] if not G.graph.adjacent[x, y]),
            key=lambda y: abs(nodes[y].x - nodes[x].x),
        )
        for k in (1, 2, 3)
        for x in rows[k]
    }
    most = None if sum(map(len, parents.values())) <= 16 else 1
    style = COMPLEMENT if G.n <= 20 else COMPLEMENT._replace(color="faint", width=1)
    style = style._replace(meaning="one missing edge of G that leads here") if most else style
    pairs = ((y, x) for x, ys in parents.items() for y in ys[:most])
    return [Edge(f"v{y}", f"v{x}", style) for y, x in pairs if frozenset((x, y)) not in taken]


def instructive_roots(G: DrawnGraph) -> tuple[int, int]:
    """Choose a root to show the levels, and one to show the classes. They differ only if no P3
    around the first joins two classes."""
    adjacent = G.graph.adjacent
    degrees = adjacent.sum(axis=1)
    root = int(np.where((degrees > 1) & (degrees < G.n - 1), degrees, 0).argmax())

    def merit(v: int) -> tuple[bool, bool]:
        """Tell whether a P3 joins two classes, and whether a class also has two vertices."""
        far = ~adjacent[v] & (np.arange(G.n) != v)
        level_2 = np.flatnonzero(adjacent[v] & ~adjacent[:, far].all(axis=1))
        string = {x: adjacent[x, far].tobytes() for x in level_2}
        joins = any(string[x] != string[y] and not adjacent[x, y] for x in string for y in string)
        return joins, joins and len({*string.values()}) < len(string)

    if G.n > MOST_SEARCHED or merit(root)[0]:
        return root, root
    return root, max([root, *range(G.n)], key=merit)


@cached_until_changed
def root_choice(G: DrawnGraph, root: int) -> Choice:
    named = enumerate(zip(G.labels, G.graph.names, strict=True))
    return Choice(
        "Root", tuple(Entry(text, ("root", name), v == root) for v, (text, name) in named)
    )


@cached_until_changed
def levels_on_graph(G: DrawnGraph, root: int, level: Values, p3s: list[tuple[int, int]]) -> Panel:
    drawing = Drawing(G, FAINT if p3s else EDGE)
    drawing.picks = {v: ("root", name) for v, name in enumerate(G.graph.names)}
    for v, k in enumerate(level[root].tolist()):
        if k >= 0:
            drawing.vertices[v] = LEVELS[k]
            drawing.badges[v] = f"L{k}" if k else "root"
    for x in {x for p3 in p3s for x in p3}:
        drawing.mark_arc(G.arc[min(root, x), max(root, x)], EdgeStyle(P3, arrow=False))
    return drawing.panel(note="Click a vertex to follow its search.")
