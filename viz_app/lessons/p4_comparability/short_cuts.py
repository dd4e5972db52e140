"""The pictures of DDC_P4C: G with its fixed and queued arcs, the queue, and the short cuts."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import VERTEX, Drawing, EdgeStyle
from ...scene.layout import flowed
from ...scene.model import CANVAS, Edge, Hint, Node, Panel, Style, Thing
from ...scene.shapes import Bar, bar_chart, caption, message
from ...words import counted
from .components import free_edges, oriented_drawing

FORCED = Style("ink", width=4, meaning="forced by a path")

IN_E = Style("ink", width=2, meaning="fixed arc")
QUEUED = Style("ink", width=2.2, dashed=True, meaning="queued arc")
NEW = Style("ink", width=5, dashed=True, meaning="just queued")
IDLE = Style("muted", width=1.6, dashed=True, meaning="ends of a path")
TESTED = Style("orange", 0.08, 2, meaning="tested: does it hold an arc?")
_SETS = {"Q": "The queue Q", "E′": "The fixed arcs E′"}
MOST_ROWS = 3  # the most rows of paths in one picture
WORDS = {2: "two", 3: "three"}
IN_R = Style("blue", width=2, dashed=True, meaning="ends of a two-arc path")


@cached_until_changed
def arc_matrix(G: DrawnGraph, bits: Values) -> Values:
    matrix = np.zeros((G.n, G.n), dtype=bool)
    matrix[G.graph.tails, G.graph.heads] = bits
    return matrix


def path_behind(E: Values, x: int, z: int, arcs: int) -> list[int]:
    """Find a path of two or three arcs from x to z in the matrix E."""
    if arcs == 2:
        return [x, int((E[x] & E[:, z]).argmax()), z]
    y, w = np.argwhere(E & E[x][:, None] & E[:, z])[0].tolist()
    return [x, y, w, z]


def paths_view(
    G: DrawnGraph,
    title: str,
    E: Values,
    pairs: Sequence[tuple[int, int]],
    arcs: int,
    style: Style,
    label: Callable[[int, int], str] = lambda x, z: "",
) -> Panel:
    """Draw, for each pair (x, z), a path from x to z with the short cut over it."""
    h = 34 if len(pairs) <= 2 else 28
    w = G.widest(h)
    columns = 2 if len(pairs) > MOST_ROWS and 2 * (arcs + 1) * (w + 22) <= CANVAS[0] else 1
    shown = pairs[: MOST_ROWS * columns]
    size = (max(CANVAS[0], (arcs + 1) * (w + 28)), CANVAS[1])
    pitch = min(size[0] / columns / (arcs + 1), w + 90)
    rise = min(size[1] / -(-len(shown) // columns), 120)
    line = style._replace(width=min(style.width, h / 10))
    bow = round(min(0.4 * rise, 48))
    things: list[Thing] = []
    centres = flowed(
        len(shown), columns, (size[0] / 2, size[1] / 2 + rise / 7), (size[0] / columns, rise)
    )
    for k, ((x, z), centre) in enumerate(zip(shown, centres, strict=True)):
        path = path_behind(E, x, z, arcs)
        places = flowed(len(path), len(path), centre, (pitch, 0))
        nodes = [G.vertex(v, places[i], VERTEX, h, f"p{k}.{i}") for i, v in enumerate(path)]
        things += nodes
        for (u, a), (v, b) in pairwise(zip(path, nodes, strict=True)):
            things.append(Edge(a.id, b.id, IN_E, arrow=True, refs=(f"a{G.arc[u, v]}",)))
        refs = (f"a{G.arc[x, z]}",) if (x, z) in G.arc else ()
        ids = tuple(node.id for node in nodes)
        things.append(
            Edge(ids[0], ids[-1], line, True, label(x, z), -bow, refs, hint=Hint(along=ids))
        )
    note = f"The first {len(shown)} of {len(pairs):,}." if len(shown) < len(pairs) else ""
    return Panel(title, note, tuple(things), size)


@cached_until_changed
def marked_pairs_view(G: DrawnGraph, E: Values, R: Values) -> Panel:
    title, pairs = "A two-arc path for each pair in R", [(x, z) for x, z in np.argwhere(R).tolist()]
    return paths_view(G, title, arc_matrix(G, E), pairs, 2, IN_R)


def idle_paths_view(G: DrawnGraph, E: Values, arcs: int) -> Panel:
    """Draw the paths that a substep has looked at without queuing anything."""
    title, known = f"Some paths of {WORDS[arcs]} arcs", arc_matrix(G, E)
    paths = np.linalg.matrix_power(known.astype(np.float32), arcs)
    pairs = [(x, z) for x, z in np.argwhere(paths).tolist()]
    if not pairs:
        return message(
            title,
            f"No {WORDS[arcs]} fixed arcs make a directed path,",
            "so there is nothing to short-cut.",
        )

    def why(x: int, z: int) -> str:
        return "fixed" if known[x, z] else "queued" if (x, z) in G.arc else "no edge"

    return paths_view(G, title, known, pairs, arcs, IDLE, why)


@cached_until_changed
def queue_view(G: DrawnGraph, E: Values, Q: Values, is_tested: bool = False) -> Panel:
    title = "Queued and fixed arcs"
    sets = [("Q", np.flatnonzero(Q).tolist(), QUEUED), ("E′", np.flatnonzero(E).tolist(), IN_E)]
    step = (G.chip_width + 6, 27)
    per_row = max(int((CANVAS[0] - 30) / step[0]), 1)
    rows = [max(-(-len(arcs) // per_row), 1) for _, arcs, _ in sets]
    if sum(rows) > 8:
        bars = [Bar(_SETS[name], len(arcs), style.color) for name, arcs, style in sets]
        return bar_chart(title, "Too many arcs to list: their numbers.", bars)
    things: list[Thing] = []
    top, spare = 4.0, (CANVAS[1] - 12 - 27 * sum(rows)) / 2
    for (name, arcs, style), count in zip(sets, rows, strict=True):
        height = spare + 27 * count
        middle = top + height / 2
        box = TESTED if is_tested and name == "Q" else Style("rule", 0.2, 1)
        things.append(
            Node(f"box{name}", CANVAS[0] / 2, middle, "", box, CANVAS[0] - 12, height, "backdrop")
        )
        things.append(
            caption(name, CANVAS[0] / 2, top + 16, _SETS[name] + ": none" * (not arcs), "ink", 15)
        )
        places = flowed(len(arcs), per_row, (CANVAS[0] / 2, middle + 11), step)
        chip = style._replace(fill=0.08, width=1.4)
        things += [G.chip(a, at, chip) for a, at in zip(arcs, places, strict=True)]
        top += height + 4
    return Panel(title, things=tuple(things))


def forced_drawing(G: DrawnGraph, label: Values, oriented: Values, E: Values) -> Drawing:
    drawing = oriented_drawing(G, label, oriented)
    drawing.arcs.update(dict.fromkeys(np.flatnonzero(E & ~oriented).tolist(), EdgeStyle(FORCED)))
    return drawing


@cached_until_changed
def graph_with_queue(
    G: DrawnGraph,
    title: str,
    label: Values,
    oriented: Values,
    E: Values,
    Q: Values,
    new: list[int],
    span: int,
) -> Panel:
    drawing = forced_drawing(G, label, oriented, E)
    drawing.arcs.update(dict.fromkeys(np.flatnonzero(Q & ~oriented).tolist(), EdgeStyle(QUEUED)))
    known = arc_matrix(G, E)
    for a in new:
        path = path_behind(known, *G.arcs[a], span) if G.is_drawn else []
        hint = Hint(along=tuple(f"v{v}" for v in path))
        drawing.arcs[a] = EdgeStyle(NEW, tip=f"which short-cuts {G.walk(path)}", hint=hint)
    free = len(free_edges(G, oriented | E | Q))
    note = (
        f"{counted(free, 'edge')} without a direction." if free else "Every edge has a direction."
    )
    return drawing.panel(title, note)
