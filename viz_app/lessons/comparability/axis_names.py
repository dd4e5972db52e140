"""The names that both lessons give to the indices of their arrays."""

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame
from ...words import subscript


def named_for(G: DrawnGraph, frame: Frame) -> DrawnGraph:
    """Tell G how to name the indices along this paper's kinds of axis, and return it."""
    G.namers["multiplex"] = lambda k: (f"M{subscript(k + 1)}", ())
    G.namers["vertex or root"] = lambda v: (G.labels[v], (f"v{v}",)) if v < G.n else ("top", ())
    if (tails := frame.get("tree_tails")) is not None:
        end = G.namers["vertex or root"]
        G.namers["forest arc"] = lambda a: (f"{end(tails[a])[0]}→{end(tails[a ^ 1])[0]}", ())
    if (chosen := frame.get("chosen")) is not None:
        G.namers["edge"] = lambda e: (G.edge_name(chosen[e]), (f"a{chosen[e]}",))
    return G
