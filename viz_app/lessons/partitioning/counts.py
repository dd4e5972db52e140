"""The steps that count predecessors and successors."""

from dataclasses import replace

from ...pictures.drawn_graph import DrawnGraph
from ...teaching.lesson import Frame, Story, View
from ...words import counted
from .arcs import along, whole_order, with_arcs


def count_view(G: DrawnGraph, frame: Frame, order: str) -> View:
    """`order` names the order of G, or of H."""
    complement = frame.path[-1] == "co_count"
    co = "co_" * complement
    row = frame["co_order" if complement else order]
    drawing = with_arcs(G, along(G, row.argsort(), complement), complement)
    drawing.badges = {v: f"{frame[co + 'pred'][v]}|{frame[co + 'succ'][v]}" for v in range(G.n)}
    side = whole_order(G, row, complement)[1]
    return View(
        drawing.panel(note="Beside each vertex: predecessors | successors."), replace(side, note="")
    )


def count_story(G: DrawnGraph, frame: Frame) -> Story:
    complement = frame.path[-1] == "co_count"
    arrays = tuple("co_" * complement + name for name in ("pred", "succ"))
    pred, succ = (frame[name] for name in arrays)
    v = int(((pred + 1) * (succ + 1)).argmax())
    how = f"Each vertex counts its arcs in and out, along the {'non-' * complement}edges"
    counts = f"{counted(pred[v], 'predecessor')} and {counted(succ[v], 'successor')}"
    return Story(f"{how}. Vertex {G.labels[v]} has {counts}.", arrays)
