"""The procedure DDC_P4C, which short-cuts directed paths until any directed cycle is short."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar

import numpy as np

from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import Drawing, EdgeStyle
from ...pictures.matrices import matrix_view
from ...scene.model import Panel, Style
from ...scene.question import Question
from ...teaching.asking import edges, edges_of
from ...teaching.lesson import Idea, Reason, Story, View
from ...teaching.outline import Procedure
from ...teaching.step import asks
from ...words import agree, counted, listing
from . import bounds
from .components import P4Step, free_edges
from .lemma_drawings import IN_A_ROW, MOST_SEARCHED, draw_lemma, names_or_example
from .short_cuts import (
    IN_E,
    IN_R,
    NEW,
    WORDS,
    arc_matrix,
    graph_with_queue,
    idle_paths_view,
    marked_pairs_view,
    path_behind,
    paths_view,
    queue_view,
)

DDC = "DDC_P4C"
ARRAYS = ("R", "Q", "E′")

_UNDIRECTED = Style("orange", width=2.6, dashed=True)


class QueueStep(P4Step):
    """A step of DDC_P4C. Unless it has a picture of its own, the queue stands beside G."""

    is_in_pass = True

    @property
    def queue(self) -> list[int]:
        return list(np.flatnonzero(self.frame["Q"]).tolist())

    @property
    def fixed(self) -> Values:
        """The fixed arcs E′ as an adjacency matrix."""
        return arc_matrix(self.G, self.frame["E′"])

    def main_picture(self, new: Sequence[int] = (), span: int = 0) -> Panel:
        """Draw G, and stress the `new` arcs, each of which short-cuts a path of `span` arcs."""
        G, frame = self.G, self.frame
        title = G.title + f", pass {frame.iteration}" * self.is_in_pass
        E, Q = frame["E′"], frame["Q"]
        return graph_with_queue(G, title, frame["Ĉ"], frame["oriented"], E, Q, list(new), span)

    def queue_picture(self, is_tested: bool = False) -> Panel:
        return queue_view(self.G, self.frame["E′"], self.frame["Q"], is_tested)

    def view(self) -> View:
        return View(self.main_picture(), self.queue_picture())

    def narration(self) -> Story:
        return Story(self.outcome(), ARRAYS)

    @abstractmethod
    def outcome(self) -> str:
        """Give the words of the narration. All steps show the same arrays with them."""


class CycleTest(QueueStep):
    """A step that ends the run with a no if it sees a cycle."""

    def why(self, without_cycle: str) -> str:
        """Explain the no if the run ends here, and otherwise give the step's usual reason."""
        if not self.frame.result:
            return without_cycle
        return (
            "Every short cut stands for a path, so the components' own arcs have a cycle too. "
            "After the inversions, that means that a single component has one, whichever way it is "
            "directed."
        )

    @abstractmethod
    def caught(self) -> tuple[list[int], str]:
        """Find the closed walk of fixed arcs that has ended the run, and say how it showed."""


class QueueArcs(QueueStep):
    path = (DDC, "1")
    number = "1"
    title = "Queue the components' arcs"
    is_in_pass = False

    def outcome(self) -> str:
        if not (queue := self.queue):
            return "With no P4 there are no arcs yet, so the queue Q stays empty."
        return (
            f"The {counted(len(queue), 'arc')} of the components enter the queue Q, on "
            "their way to the fixed arcs E′. Edges in no P4 stay out, without a direction."
            if free_edges(self.G, self.frame["Q"])
            else f"All {counted(len(queue), 'arc')} of the components enter the queue Q."
        )

    def reason(self) -> Reason:
        why = (
            "A single component may still have a directed cycle, and then the answer is no. "
            "Walking round it could take n steps, so we shrink it until it is easy to see."
        )
        if not self.components:
            why = "Only arcs that a P4 forces could make a cycle that cannot be avoided."
        return Reason(why, f"{self.processors}, one for each arc, fill the queue together.")

    def idea(self) -> Idea:
        G = self.G
        names, where = names_or_example(G, _spanned_path(G, arc_matrix(G, self.frame["Q"])), "wxyz")
        k = len(names) - 1
        places = " ".join(IN_A_ROW.split()[: k + 1])
        edges = " ".join(f"{i}>{i + 1}" for i in range(k)) + f" 0»{k}/-34"
        circle = "0:0,45 1:50,0 2:130,0 3:180,45 4:130,90 5:50,90"
        ring = "0>1 1>2 2>3 3>4 4>5 5>0 0»2 3»5"
        return Idea(
            "Three arcs in a row cannot be a P4, since P4s alternate. So an edge short-cuts two or "
            "all three, and must point along them or close a cycle. Direct all short cuts at once: "
            "every three arcs of a cycle become at most two.",
            (
                draw_lemma(f"{where}: a short cut, {names[0]}→{names[k]}", places, edges, names),
                draw_lemma(
                    "An example: a cycle of 6 arcs becomes one of 4", circle, ring, [""] * 6
                ),
            ),
        )


class CheckQueue(QueueStep):
    path = (DDC, "2")
    number = "2"
    title = "While arcs are queued, a pass:"
    is_in_pass = False

    def view(self) -> View:
        return View(self.main_picture(), self.queue_picture(is_tested=self.frame.ends_step))

    def outcome(self) -> str:
        G, k = self.G, self.frame.iteration
        if queue := self.queue:
            return f"The queue holds {G.arc_list(queue)}, so pass {k} begins."
        free = free_edges(G, self.frame["E′"])
        names = listing(map(G.edge_name, free), 3, len(free))
        return (
            f"The queue is empty after {counted(k - 1, 'pass')}, and no cycle has shown: "
            "the answer is yes. "
        ) + (
            f"It remains to direct the free {agree(len(free), 'edge', 'edges')} {names}."
            if free
            else "Every edge has its direction already."
        )

    def reason(self) -> Reason:
        free = len(free_edges(self.G, self.frame["E′"]))
        left = f"{counted(free, 'edge')} still to direct" if free else "every edge directed"
        return Reason(
            self._why(),
            f"The queue's bits merge in pairs, on up to {self.processors}; each round halves them: "
            "log n rounds.",
            f"The answer is yes: no cycle, and every P4 alternates, with {left}.",
        )

    def _why(self) -> str:
        if not self.components:
            return "Without arcs there is no cycle, so any order of the vertices will do."
        if not self.queue:
            return (
                "A cycle of three or four arcs would have been seen, and a shortest longer "
                "one would have given a new short cut. So there is no cycle at all."
            )
        if self.frame.iteration > 1:
            return (
                "The last pass's short cuts may form new paths. Any long cycle has lost about a "
                "third of its arcs, and can do so only O(log n) times before it is seen."
            )
        return (
            "New arcs can make new paths, so they need a pass. Each pass cuts about a third off "
            "every long path or cycle, so O(log n) passes are enough."
        )


class FixQueuedArcs(QueueStep):
    path = (DDC, "2.1")
    number = "2.1"
    title = "Fix the queued arcs"
    indent = 1

    def outcome(self) -> str:
        frame = self.frame
        k, known = frame.iteration, int(frame["E′"].sum())
        moved = np.flatnonzero(frame.before("Q")).tolist()
        return (
            f"Pass {k}: {self.G.arc_list(moved)} {agree(len(moved), 'moves', 'move')} from "
            f"the queue to the fixed arcs E′, which now number {known:,}."
            + " The table R is cleared."
            * (k > 1)
        )

    def reason(self) -> Reason:
        why = (
            "A pass reads only fixed arcs and writes its finds to the queue. So all processors see "
            "the same paths, and none waits for another."
        )
        if self.frame.iteration > 1:
            why = (
                "A short cut follows a path that was there already. So fixing it makes no cycle "
                "where there was none, and only gives shorter ways round."
            )
        return Reason(
            why, f"{self.processors}, one for each pair of vertices, move at most one arc each."
        )


class MarkTwoArcPaths(CycleTest):
    path = (DDC, "2.2")
    number = "2.2"
    title = "Mark the two-arc paths; answer no at a cycle of 3"
    indent = 1

    def view(self) -> View:
        E, R = self.frame["E′"], self.frame["R"]
        side = marked_pairs_view(self.G, E, R) if R.any() else self.queue_picture()
        return View(self.main_picture(), side)

    def outcome(self) -> str:
        k, R = self.frame.iteration, self.frame["R"]
        if not R.any():
            return f"Pass {k}: no fixed arc starts where another ends, so the table R is empty."
        x, z = np.argwhere(R)[0].tolist()
        path, marked = path_behind(self.fixed, x, z, 2), counted(int(R.sum()), "pair")
        return (
            f"Pass {k}: the table R marks the ends of all two-arc paths, such as "
            f"{self.G.walk(path)}: {marked} in all. No arc leads back over one, so there is "
            "no directed triangle."
        )

    def reason(self) -> Reason:
        why = (
            "A directed triangle is a path x→y→z and the arc z→x. Once such paths are in a table, "
            "each arc finds out with one look whether it closes one."
        )
        if self.frame.iteration > 1:
            why = (
                "Paths may now run over short cuts, so two arcs can stand for many of the first "
                "ones. A cycle that was long may have shrunk to a triangle."
            )
        return Reason(
            self.why(why),
            "Each arc and vertex has a processor that tries one path; the finds are added in "
            "pairs, in log n rounds.",
        )

    def caught(self) -> tuple[list[int], str]:
        G, E, R = self.G, self.fixed, self.frame["R"]
        x, z = np.argwhere(R & E.T)[0].tolist()
        path = path_behind(E, x, z, 2)
        return [*path, x], f"the arc {G.walk((z, x))} leads back over {G.walk(path)}"


class RejectFourCycle(CycleTest):
    path = (DDC, "2.3.1")
    number = "2.3.1"
    title = "Answer no at a cycle of 4"
    indent = 1

    def view(self) -> View:
        note, style = "Row x, column z: is there a path x→y→z?", IN_R._replace(dashed=False)
        table = matrix_view(self.G, "The table R of two-arc paths", note, self.frame["R"], style)
        return View(self.main_picture(), table)

    def outcome(self) -> str:
        k, marked = self.frame.iteration, counted(int(self.frame["R"].sum()), "pair")
        return (
            f"Pass {k}: the table R marks {marked}, and none in both directions. So there "
            "is no directed cycle of four arcs."
        )

    def reason(self) -> Reason:
        why = (
            "A cycle of four arcs is a two-arc path from x to z and another one back. So the same "
            "table shows it, as a pair marked in both directions."
        )
        if self.frame.iteration > 1:
            why = (
                "A shrinking cycle may arrive at four arcs instead of three. It would show as "
                "two-arc paths from x to z and back, so this test is repeated too."
            )
        return Reason(
            self.why(why),
            f"{self.processors}, one for each pair, read two cells; their answers merge in pairs, "
            "in log n rounds.",
        )

    def caught(self) -> tuple[list[int], str]:
        G, E, R = self.G, self.fixed, self.frame["R"]
        x, z = np.argwhere(R & R.T)[0].tolist()
        walk = path_behind(E, x, z, 2) + path_behind(E, z, x, 2)[1:]
        return walk, f"two-arc paths lead from {G.labels[x]} to {G.labels[z]} and back"


class ShortCutStep(QueueStep):
    """A step that queues the edges that short-cut a path of fixed arcs."""

    span: ClassVar[int]  # the number of arcs in such a path

    @property
    def new_arcs(self) -> list[int]:
        return list(np.flatnonzero(self.frame["Q"] & ~self.frame.before("Q")).tolist())

    def view(self) -> View:
        G, new, span = self.G, self.new_arcs, self.span
        if new:
            title = f"New arcs, each over a path of {WORDS[span]}"
            side = paths_view(G, title, self.fixed, [G.arcs[a] for a in new], span, NEW)
        elif self.frame.ends_step:
            side = idle_paths_view(G, self.frame["E′"], span)
        else:
            side = self.queue_picture()
        return View(self.main_picture(new, span), side)

    def outcome(self) -> str:
        G, k, new, span = self.G, self.frame.iteration, self.new_arcs, self.span
        if not new:
            return (
                f"Pass {k}: no edge without a direction short-cuts a path of {WORDS[span]} arcs, "
                "so this step queues nothing."
            )
        path = path_behind(self.fixed, *G.arcs[new[0]], span)
        return (
            f"Pass {k}: the edge {G.edge_name(new[0])} short-cuts the path "
            f"{G.walk(path)}, so {G.arc_name(new[0])} joins the queue."
            + (f" So {agree(len(new) - 1, 'does', 'do')} {G.arc_list(new[1:])}." if new[1:] else "")
        )


class ShortCutTwoArcs(ShortCutStep):
    path = (DDC, "2.3.2")
    number = "2.3.2"
    title = "Queue edges that short-cut two arcs"
    indent = 1
    remark = "Each edge is here as both its arcs, so this round does 2.3.3 as well."
    span = 2

    def reason(self) -> Reason:
        return Reason(
            "An edge across x→y→z must become x→z, or it would close a triangle. Any cycle along "
            "that path can then skip y, and gets shorter.",
            f"{self.processors}, one for each arc, read one cell of the table.",
        )


class ShortCutThreeArcs(ShortCutStep):
    path = (DDC, "2.4")
    number = "2.4"
    title = "Queue edges that short-cut three arcs"
    indent = 1
    span = 3

    def reason(self) -> Reason:
        return Reason(
            "Every P4 got its alternating arcs from a component, so three arcs in a row are no P4. "
            "An edge spans two or all three of them, and shrinks them to two or one.",
            "A processor for each edge x–z and vertex y checks the arc x→y and the cell (y, z) of "
            "R; finds merge in pairs, in log n rounds.",
        )

    def idea(self) -> Idea | None:
        if self.frame.iteration != 1:
            return None
        G, E, spans = self.G, self.fixed, ((0, 2), (1, 3), (0, 3))
        ends = np.argwhere(np.linalg.matrix_power(E, 3)).tolist() if G.n <= MOST_SEARCHED else []
        path = path_behind(E, ends[0][0], ends[0][1], 3) if ends else None
        names, where = names_or_example(G, path, "wxyz")
        chords = [(i, j) for i, j in spans if path is None or (path[i], path[j]) in G.arc]
        edges = " ".join(f"{i}»{j}/{(-26, 26, -48)[spans.index((i, j))]}" for i, j in chords)
        p, q, r = (f"{names[i]}–{names[j]}" for i, j in spans)
        return Idea(
            f"With no further edge, {'→'.join(names)} would be a P4 that does not alternate. So "
            f"{p}, {q} or {r} is an edge, which points forward after this pass, or closes a cycle. "
            "A cycle of 9 arcs thus shrinks to at most 6, then to at most 4, which is seen.",
            (
                draw_lemma(
                    f"{where}: three arcs, short-cut", IN_A_ROW, f"0>1 1>2 2>3 {edges}", names
                ),
            ),
        )

    @asks("short cuts")
    def which_edges_are_oriented(self) -> Question | None:
        """Ask about all arcs in Q. A pass starts with Q empty, so these are the pass's arcs."""
        frame = self.frame
        G, known, queued = self.G, frame["E′"], frame["Q"]
        E, R = self.fixed, frame["R"]
        if not R.any():
            return None

        def why(a: int) -> str:
            x, z = G.arcs[a if queued[a] else G.reverse[a]]
            path = path_behind(E, x, z, 2 if R[x, z] else 3)
            return (
                f"{G.edge_name(a)} short-cuts the path {G.walk(path)}, "
                f"so it becomes {G.walk((x, z))}."
            )

        def why_not(a: int) -> str:
            x, z = G.arcs[a]
            fact = f"No path of two or three arcs runs between {G.vertices((x, z))}"
            for y in np.flatnonzero(E[x] & E[z])[:1].tolist():
                return f"{fact}: {G.walk((x, y))} and {G.walk((z, y))} meet head to head."
            for y in np.flatnonzero(E[:, x] & E[:, z])[:1].tolist():
                return f"{fact}: {G.walk((y, x))} and {G.walk((y, z))} point apart."
            return f"{fact}, in either direction."

        free = edges(G, free_edges(G, known))
        arcs = dict.fromkeys(np.flatnonzero(known).tolist(), EdgeStyle(IN_E))
        drawing = Drawing(G, _UNDIRECTED, arcs=arcs)
        return Question(
            f"Which edges does pass {frame.iteration} orient?",
            "An edge gets a direction if it short-cuts a directed path of two or three fixed arcs.",
            free.labels,
            (free.answer(edges_of(G, np.flatnonzero(queued).tolist()), why, why_not),),
            self.lesson.outline.find(FixQueuedArcs.path),
            drawing.panel(
                f"{G.title}, pass {frame.iteration}",
                "The arrows are fixed. Choose among the dashed edges.",
            ),
        )


class RejectQueuedBothWays(CycleTest):
    path = (DDC, "2.5")
    number = "2.5"
    title = "Answer no if queued both ways"
    indent = 1

    def outcome(self) -> str:
        k = self.frame.iteration
        if queue := self.queue:
            return (
                f"Pass {k}: the queue holds {self.G.arc_list(queue)}, and no edge both ways. So "
                "no cycle has shown yet."
            )
        return f"Pass {k} has queued nothing, so no edge is queued both ways."

    def reason(self) -> Reason:
        return Reason(
            self.why(
                "An edge queued both ways would have a path from each end to the other. The two "
                "paths would make a cycle, and the answer would be no."
            ),
            f"{self.processors}, one for each arc, look at their reverse; the answers merge in "
            "pairs, in log n rounds.",
        )

    def caught(self) -> tuple[list[int], str]:
        G, E, R = self.G, self.fixed, self.frame["R"]
        x, z = G.arcs[int(self.frame["twice"].argmax())]
        there, back = (path_behind(E, u, v, 2 if R[u, v] else 3) for u, v in ((x, z), (z, x)))
        return there + back[1:], f"the queue holds both {G.walk((x, z))} and {G.walk((z, x))}"


DDC_P4C = Procedure(
    DDC,
    "Shrink any cycle until it shows",
    bounds.DDC,
    (
        QueueArcs.line(),
        CheckQueue.line(),
        FixQueuedArcs.line(),
        MarkTwoArcPaths.line(),
        RejectFourCycle.line(),
        ShortCutTwoArcs.line(),
        ShortCutThreeArcs.line(),
        RejectQueuedBothWays.line(),
    ),
    "Look for a cycle",
)


def _spanned_path(G: DrawnGraph, E: Values) -> list[int] | None:
    """Find a path of three or else two arcs whose ends are adjacent, if possible by a free edge."""
    if G.n > MOST_SEARCHED:
        return None
    for spanning in (G.graph.adjacent & ~E & ~E.T, E):
        for arcs in (3, 2):
            for x, z in np.argwhere(np.linalg.matrix_power(E, arcs) & spanning)[:1].tolist():
                return path_behind(E, x, z, arcs)
    return None
