"""The chapter on DDC_P4C."""

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph, cached_until_changed
from ...pictures.graph_view import Drawing, EdgeStyle
from ...pictures.matrices import matrix_view
from ...scene.model import Hint, Panel, Style
from ...teaching.lesson import Frame, Story, View
from ...words import agree, counted, listing
from .components import free_edges, oriented_drawing
from .short_cuts import (
    IN_R,
    NEW,
    QUEUED,
    WORDS,
    arc_matrix,
    idle_paths_view,
    marked_pairs_view,
    path_behind,
    paths_view,
    queue_view,
)

FORCED = Style("ink", width=4, meaning="forced by a path")
ARRAYS = ("R", "Q", "E′")
_SPANS = {"2.3.2": 2, "2.4": 3}  # the arcs of the paths that a substep short-cuts


class CycleChapter:
    def __init__(self, G: DrawnGraph) -> None:
        self.G = G

    def view(self, frame: Frame) -> View:
        G, step, E, Q, R = self.G, frame.path[1], frame["E′"], frame["Q"], frame["R"]
        title = G.title + f", pass {frame.iteration}" * (step not in ("1", "2"))
        new = self._new_arcs(frame) if step in _SPANS else []
        main = _graph(G, title, frame["Ĉ"], frame["oriented"], E, Q, new, _SPANS.get(step, 0))
        if step == "2.2" and R.any():
            return View(main, marked_pairs_view(G, E, R))
        if step == "2.3.1":
            note = "Row x, column z: is there a path x→y→z?"
            return View(
                main,
                matrix_view(
                    G, "The table R of two-arc paths", note, R, IN_R._replace(dashed=False)
                ),
            )
        if new:
            title = f"New arcs, each over a path of {WORDS[_SPANS[step]]}"
            pairs = [G.arcs[a] for a in new]
            return View(main, paths_view(G, title, arc_matrix(G, E), pairs, _SPANS[step], NEW))
        if step in _SPANS and frame.ends_step:
            return View(main, idle_paths_view(G, E, _SPANS[step]))
        return View(main, queue_view(G, E, Q, is_tested=step == "2" and frame.ends_step))

    def story(self, frame: Frame) -> Story:
        return Story(self._narration(frame), ARRAYS)

    def _narration(self, frame: Frame) -> str:
        G, step, k = self.G, frame.path[1], frame.iteration
        queue, known = np.flatnonzero(frame["Q"]).tolist(), int(frame["E′"].sum())
        marked = counted(int(frame["R"].sum()), "pair")
        match step:
            case "1" if not queue:
                return "With no P4 there are no arcs yet, so the queue Q stays empty."
            case "1":
                return (
                    f"The {counted(len(queue), 'arc')} of the components enter the queue Q, on "
                    "their way to the fixed arcs E′. Edges in no P4 stay out, without a direction."
                    if free_edges(G, frame["Q"])
                    else f"All {counted(len(queue), 'arc')} of the components enter the queue Q."
                )
            case "2" if queue:
                return f"The queue holds {G.arc_list(queue)}, so pass {k} begins."
            case "2":
                free = free_edges(G, frame["E′"])
                names = listing(map(G.edge_name, free), 3, len(free))
                return (
                    f"The queue is empty after {counted(k - 1, 'pass')}, and no cycle has shown: "
                    "the answer is yes. "
                ) + (
                    f"It remains to direct the free {agree(len(free), 'edge', 'edges')} {names}."
                    if free
                    else "Every edge has its direction already."
                )
            case "2.1":
                moved = np.flatnonzero(frame.before("Q")).tolist()
                return (
                    f"Pass {k}: {G.arc_list(moved)} {agree(len(moved), 'moves', 'move')} from "
                    f"the queue to the fixed arcs E′, which now number {known:,}."
                    + " The table R is cleared."
                    * (k > 1)
                )
            case "2.2" if frame["R"].any():
                x, z = np.argwhere(frame["R"])[0].tolist()
                path = path_behind(arc_matrix(G, frame["E′"]), x, z, 2)
                return (
                    f"Pass {k}: the table R marks the ends of all two-arc paths, such as "
                    f"{G.walk(path)}: {marked} in all. No arc leads back over one, so there is "
                    "no directed triangle."
                )
            case "2.2":
                return f"Pass {k}: no fixed arc starts where another ends, so the table R is empty."
            case "2.3.1":
                return (
                    f"Pass {k}: the table R marks {marked}, and none in both directions. So there "
                    "is no directed cycle of four arcs."
                )
            case "2.5" if queue:
                return (
                    f"Pass {k}: the queue holds {G.arc_list(queue)}, and no edge both ways. So "
                    "no cycle has shown yet."
                )
            case "2.5":
                return f"Pass {k} has queued nothing, so no edge is queued both ways."
        span, new = _SPANS[step], self._new_arcs(frame)
        if not new:
            return (
                f"Pass {k}: no edge without a direction short-cuts a path of {WORDS[span]} arcs, "
                "so this step queues nothing."
            )
        path = path_behind(arc_matrix(G, frame["E′"]), *G.arcs[new[0]], span)
        return (
            f"Pass {k}: the edge {G.edge_name(new[0])} short-cuts the path "
            f"{G.walk(path)}, so {G.arc_name(new[0])} joins the queue."
            + (f" So {agree(len(new) - 1, 'does', 'do')} {G.arc_list(new[1:])}." if new[1:] else "")
        )

    def _new_arcs(self, frame: Frame) -> list[int]:
        arcs: list[int] = np.flatnonzero(frame["Q"] & ~frame.before("Q")).tolist()
        return arcs


def forced_drawing(G: DrawnGraph, label: Values, oriented: Values, E: Values) -> Drawing:
    drawing = oriented_drawing(G, label, oriented)
    drawing.arcs.update(dict.fromkeys(np.flatnonzero(E & ~oriented).tolist(), EdgeStyle(FORCED)))
    return drawing


@cached_until_changed
def _graph(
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
