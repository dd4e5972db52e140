"""What the two lessons share: which chapter a step belongs to, and the names of the axes."""

from collections.abc import Mapping

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Chapter, Frame, number_option
from ...words import subscript
from .blocks import BlocksChapter
from .forcing import ForcingChapter
from .multiplexes import MultiplexChapter
from .outline import ONE
from .simplices import SimplicesChapter


def chapter_on(G: DrawnGraph, path: tuple[str, ...], options: Mapping[str, str]) -> Chapter:
    """For a path into Algorithms 1 to 3."""
    if ONE in path:
        return ForcingChapter(G)
    if "biconnected" in path:
        return BlocksChapter(G)
    if path[-1] in ("first", "2", "simplices"):
        return SimplicesChapter(G)
    return MultiplexChapter(G, number_option(options, "multiplex"))


def named_for(G: DrawnGraph, frame: Frame) -> DrawnGraph:
    """Teach the stage this paper's kinds of axis."""
    G.namers["multiplex"] = lambda k: (f"M{subscript(k + 1)}", ())
    G.namers["vertex or root"] = lambda v: (G.labels[v], (f"v{v}",)) if v < G.n else ("top", ())
    if (tails := frame.get("tree_tails")) is not None:
        end = G.namers["vertex or root"]
        G.namers["forest arc"] = lambda a: (f"{end(tails[a])[0]}→{end(tails[a ^ 1])[0]}", ())
    if (chosen := frame.get("chosen")) is not None:
        G.namers["edge"] = lambda e: (G.edge_name(chosen[e]), (f"a{chosen[e]}",))
    return G
