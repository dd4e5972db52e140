"""Pictures of the contradiction that intervals or segments for a witness would run into."""

from ....pictures.drawn_graph import DrawnGraph
from ....scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ....scene.shapes import caption

OF_TRIPLE = Style("blue", 1, 2, meaning="one of the triple")
AVOIDED = Style("alert", 1, 2, meaning="the one to avoid")
_STEP = Style("orange", 0.25, 2.4)
_CLASH = Style("alert", 0.2, 3)
_MIDDLE = CANVAS[0] / 2


def ending_first(G: DrawnGraph, u: int, v: int, w: int) -> Panel:
    """Draw the interval of v so that it ends before those of its neighbours u and w."""
    things = (
        _bar(G, u, 70, 330, 70, _STEP),
        _bar(G, v, 25, 265, 135, Style("ink", 1, 2)),
        _bar(G, w, 125, 405, 200, _STEP),
        *_line("end", (268, 30), (268, 245), Style("alert", width=2.6, dashed=True)),
        caption("clash", _MIDDLE, 275, f"{G.vertices((u, w))} would meet", "alert", 16),
    )
    return Panel(f"If {G.labels[v]} ended first", "", things)


def bar_between(G: DrawnGraph, left: int, middle: int, right: int) -> Panel:
    steps = ((70, 150, 150, _STEP), (130, 300, 195, _CLASH), (280, 360, 150, _STEP))
    things = (
        _bar(G, left, 8, 122, 90, OF_TRIPLE),
        _bar(G, middle, 158, 272, 90, AVOIDED),
        _bar(G, right, 308, 422, 90, OF_TRIPLE),
        *(
            Node(f"step{a}", (a + b) / 2, y, "", style, b - a, 26, "box")
            for a, b, y, style in steps
        ),
        *_line("meet", (_MIDDLE, 108), (_MIDDLE, 180), Style("alert", width=2.6, dashed=True)),
        caption("clash", _MIDDLE, 250, f"any path would meet {G.labels[middle]}", "alert", 16),
    )
    return _between(G, middle, things)


def segment_between(G: DrawnGraph, left: int, middle: int, right: int) -> Panel:
    top, bottom = 62, 236
    things: list[Thing] = []
    for y in (top, bottom):
        things += _line(f"line{y}", (15, y), (415, y), Style("muted", width=1.5))
    for v, x, style in ((left, 75, OF_TRIPLE), (middle, _MIDDLE, AVOIDED), (right, 355, OF_TRIPLE)):
        things.append(G.vertex(v, (x, top - 22), style, 30, f"s{v}"))
        things += _line(f"own{x}", (x, top), (x, bottom), Style(style.color, width=4))
    for start, end, color in ((40, 175, "orange"), (295, 135, "alert"), (255, 390, "orange")):
        things += _line(f"step{start}", (start, top), (end, bottom), Style(color, width=2.4))
    text = f"any path would cross {G.labels[middle]}"
    return _between(G, middle, (*things, caption("clash", _MIDDLE, 272, text, "alert", 16)))


def _between(G: DrawnGraph, middle: int, things: tuple[Thing, ...]) -> Panel:
    return Panel(f"If {G.labels[middle]} lay in the middle", "A sketch of any path.", things)


def _bar(G: DrawnGraph, v: int, start: float, end: float, y: float, style: Style) -> Node:
    node = G.vertex(v, ((start + end) / 2, y), style, 30, f"s{v}")
    return node._replace(w=end - start, shape="box")


def _line(
    id: str, start: tuple[float, float], end: tuple[float, float], style: Style
) -> list[Thing]:
    ends = [Node(f"{id}.{k}", *at, "", Style(width=0), 1, 1) for k, at in enumerate((start, end))]
    return [*ends, Edge(ends[0].id, ends[1].id, style)]
