"""Pictures of the local tree, alone or above the row of classes."""

from collections.abc import Collection, Mapping, Sequence

from algorithms.partitioning.p4_pivots.local_tree import LEAF
from algorithms.partitioning.p4_pivots.marks import PROCESSED, SPLIT, UNSPLIT
from algorithms.pram import NONE
from algorithms.pram.memory import Values

from ....pictures.drawn_graph import MOST_LABELLED, DrawnGraph
from ....pictures.graph_view import VERTEX
from ....pictures.tree_view import Forest, Inner
from ....scene import shapes
from ....scene.model import CANVAS, Node, Panel, Style, Thing
from ..rows import CLASS, Shelf
from ..tree import OPEN
from .reading import KIND_NAMES, LocalTree

TITLE = "The local tree"
MOST_BESIDE = 20  # a row of more vertices is drawn without the tree

UNMARKED = Style("muted", width=1.6)
STATES = {
    UNSPLIT: UNMARKED,
    SPLIT: Style("orange", 0.12, 2.6, meaning="split: waits"),
    PROCESSED: Style("green", 0.2, 2, meaning="processed"),
}
CURRENT = Style("orange", 1, 2.6, meaning="its turn")
FITS = Style("green", 0.06, 2, meaning="fits the tree")
MISFIT = Style("alert", 0.04, 2, dashed=True, meaning="does not fit")
_HUES = ("blue", "purple", "olive", "brown")
_PIVOT = Style("ink", 1, 2, meaning="filled: pivot")
_H, _AIR, _PAD, _LINE, _MARGIN = 22, 4, 3.5, 38, 46


def in_classes(
    classes: Sequence[Sequence[int]], class_of: Values, filled: Collection[int] = ()
) -> dict[int, Style]:
    """Give each class of several vertices a colour, which it keeps as long as it can."""
    styles, taken = dict.fromkeys(filled, _PIVOT), set[str]()
    for members in sorted((c for c in classes if len(c) > 1), key=lambda c: class_of[c[0]]):
        k = class_of[members[0]] % len(_HUES)
        hue = next((hue for hue in _HUES[k:] + _HUES[:k] if hue not in taken), _HUES[k])
        taken.add(hue)
        for v in members:
            styles[v] = _PIVOT._replace(color=hue) if v in filled else Style(hue, 0.25, 2)
    return styles


def tree_panel(
    tree: LocalTree,
    nodes: Mapping[int, Style] = {},
    vertices: Mapping[int, Style] = {},
    suffixes: Mapping[int, str] = {},
    room: tuple[float, float] = CANVAS,
) -> Panel:
    G, looks = tree.G, {}
    if len(tree.below[tree.root]) > MOST_LABELLED:
        kinds = [tree.kind[t] for t in tree.inner]
        named = [*enumerate(KIND_NAMES[:-1]), (NONE, "open")]
        bars = [shapes.Bar(name, kinds.count(kind)) for kind, name in named]
        return shapes.bar_chart(TITLE, "Its nodes, by kind.", bars)

    def number(t: int) -> int:
        """Number a node past those of the decomposition, so that their ids do not clash."""
        is_vertex = tree.kind[t] == LEAF and tree.stands_for[t] == NONE
        return tree.vertex[t] if is_vertex else 3 * G.n + t

    for t in tree.nodes:
        if tree.kind[t] == NONE:
            looks[number(t)] = OPEN
        elif tree.kind[t] != LEAF:
            name, inside = KIND_NAMES[tree.kind[t]], sorted(tree.below[t])
            label = name + suffixes.get(t, "")
            looks[number(t)] = Inner(label, nodes.get(t, UNMARKED), f"{name} node", None, inside)
        elif (p := tree.stands_for[t]) != NONE:
            style = vertices.get(tree.vertex[t], VERTEX)
            if style.fill < 1:
                style = style._replace(dashed=True, meaning="stands for its P4 node")
            label = G.labels[tree.vertex[t]]
            looks[number(t)] = Inner(label, style, "stands for", None, sorted(tree.below[p]))
    parent = {number(t): number(tree.parent[t]) for t in tree.nodes[1:]}
    forest = Forest(G, parent, [number(t) for t in tree.nodes if tree.kind[t] == LEAF])
    things, size = forest.draw(looks, vertices, room=room, gap=8)
    return Panel(TITLE, "", tuple(things), size)


def above_rows(
    tree: LocalTree,
    nodes: Mapping[int, Style],
    vertices: Mapping[int, Style],
    rows: Sequence[Shelf],
) -> Panel:
    """Draw the tree above rows, with room for the finest row, so it never moves in a pass."""
    G, everyone = tree.G, tree.below[tree.root]
    finest = sum(G.vertex_width(v, _H) + 2 * _PAD + 2.5 for v in everyone) + _MARGIN + 2
    zoom = max(finest / CANVAS[0], 1)
    room = (round(CANVAS[0] * zoom), round(CANVAS[1] * zoom) - 2 * _LINE - 12)
    panel = tree_panel(tree, nodes, vertices, room=room)
    (width, top), things = panel.size, list(panel.things)
    for k, row in enumerate(reversed(rows)):
        y = top + 12 + (1.5 - k) * _LINE
        things += _row(G, row, {} if k else vertices, f"r{k}.", width, y)
    return Panel(
        f"{TITLE}, and the row",
        "A colour for each class." * any(box.vertices[1:] for box in rows[-1].boxes),
        tuple(things),
        (width, top + 2 * _LINE + 12),
    )


def _row(
    G: DrawnGraph, row: Shelf, styles: Mapping[int, Style], prefix: str, width: float, y: float
) -> list[Thing]:
    count = sum(len(box.vertices) for box in row.boxes)
    used = sum(G.vertex_width(v, _H) for box in row.boxes for v in box.vertices)
    used += count * _AIR
    gap = min((width - _MARGIN - 2 - used) / len(row.boxes), 14)
    x = _MARGIN + (width - _MARGIN - used - gap * (len(row.boxes) - 1)) / 2
    things: list[Thing] = [shapes.caption(f"{prefix}heading", _MARGIN / 2, y, row.heading, font=12)]
    for k, box in enumerate(row.boxes):
        nodes = []
        for v in box.vertices:
            node = G.vertex(v, (0, y), styles.get(v, VERTEX), _H, f"{prefix}{v}")
            nodes.append(node._replace(x=round(x + node.w / 2, 1)))
            x += node.w + _AIR
        things += nodes
        if len(nodes) > 1:
            things.append(shapes.backdrop(f"{prefix}box{k}", nodes, box.style or CLASS, _PAD))
        x += gap
    return things


def with_boxes(panel: Panel, title: str, *boxes: tuple[Sequence[str], Style]) -> Panel:
    """Put a box around each of some groups of nodes in a lemma's drawing."""
    nodes = {t.id: t for t in panel.things if isinstance(t, Node)}
    around = (
        shapes.backdrop(f"box{k}", map(nodes.__getitem__, ids), style._replace(meaning=""), 4)
        for k, (ids, style) in enumerate(boxes)
    )
    return Panel(title, things=(*panel.things, *around))
