"""The small drawings beside a lemma."""

from collections.abc import Sequence

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.vignettes import vignette
from ...scene.model import Edge, Node, Panel, Thing
from ...scene.text import text_width

MOST_SEARCHED = 16  # vertices; a larger graph gets examples


def sketch(title: str, places: str, edges: str, names: Sequence[str], *extra: Thing) -> Panel:
    """A vignette whose nodes 0, 1, ... get these names."""

    def bold(thing: Thing) -> Thing:
        if isinstance(thing, Node):
            label = names[int(thing.id)]
            return thing._replace(label=label, w=_width(label), h=24, font=14)
        assert isinstance(thing, Edge)
        return thing._replace(style=thing.style._replace(width=1.4 * thing.style.width))

    return Panel(title, "", (*map(bold, vignette(places, edges).things), *extra))


def _width(label: str) -> float:
    return max(24, text_width(label, 14) + 8)


def named(G: DrawnGraph, path: Sequence[int] | None, example: str) -> tuple[list[str], str]:
    """With the start of a caption."""
    return ([G.labels[v] for v in path], "In G") if path else ([*example], "An example")
