"""The modular decomposition before the paper's algorithm: one folded step, or its own lesson."""

from dataclasses import replace
from itertools import combinations, product
from typing import TYPE_CHECKING, Any

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, SERIES

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import EDGE, VERTEX, plain_graph
from ...scene.model import Choice, Edge, Entry, Panel, Style, Thing
from ...scene.question import Question
from ...scene.scene import Term
from ...scene.shapes import message
from ...teaching.asking import vertex_choices
from ...teaching.lesson import Frame, Idea, Reason, Story, View
from ...teaching.outline import Outline, Procedure
from ...teaching.step import Step, asks
from ...words import counted, listing
from . import bounds
from .small_covers import ADDED, MOST_SKETCHED
from .trees import decomposition_view

if TYPE_CHECKING:
    from .lesson import PathCoverLesson

MODES = ("folded", "open")


def switch(mode: str) -> Choice:
    """Make the control that folds and opens the decomposition."""
    entries = (Entry(m.capitalize(), ("decomposition", m), m == mode) for m in MODES)
    return Choice("Decomposition", tuple(entries))


class Decompose(Step["PathCoverLesson"]):
    """The whole decomposition as one step. Its rounds have the pictures of its own lesson."""

    path = ("Algorithm 4",)
    title = "Build the tree of G"
    remark = (
        "The paper takes this tree, the modular decomposition, as given, so it is "
        "counted apart. Its P-, S- and N-nodes are our unions, joins and prime nodes."
    )

    def view(self) -> View:
        G, frame, inner = self.lesson.G, self.frame, self.lesson.decomposition
        if frame.ends_step:
            return View(plain_graph(G), decomposition_view(G, frame), switch("folded"))
        line = inner.outline.lines[inner.outline.find(frame.snapshot.path)]
        view = inner.step_at(replace(frame, path=line.path)).view()
        return view._replace(choice=switch("folded"))

    def narration(self) -> Story:
        frame = self.frame
        if self.lesson.G.n == 1:
            return Story("A single vertex cannot be taken apart, and is its own tree.")
        kinds = frame["kind"][frame["kind"] != MERGED]
        joins, primes = int(np.sum(kinds == SERIES)), int(np.sum(kinds == PRIME))
        counts = {"union": len(kinds) - joins - primes, "join": joins, "prime node": primes}
        found = listing(counted(count, noun) for noun, count in counts.items() if count)
        return Story(
            f"G is taken apart into a tree, its modular decomposition. The leaves are the "
            f"vertices, and above them it has {found}.",
            ("father", "kind"),
        )

    def reason(self) -> Reason:
        return Reason(
            "The paths that a union or a join needs follow from its parts alone. So the tree "
            "turns one hard search into a small sum at every node.",
            "All edges grow their parts of the tree at once, merging in O(log n) turns, "
            "so no level waits for another.",
            "The tree of G is known. The paper's own algorithm starts from such a tree.",
        )

    def idea(self) -> Idea | None:
        G, frame = self.lesson.G, self.frame
        if G.n == 1:
            return None
        drawings = {}
        for m in np.argsort(frame["size"]).tolist():
            kind, inside = frame["kind"][m], np.flatnonzero(frame["spans"][m]).tolist()
            most = MOST_SKETCHED if kind == SERIES else 6
            if kind not in (PRIME, MERGED) and len(inside) <= most:
                below = np.flatnonzero(frame["father"] == G.n + m).tolist()
                parts = ([x] if x < G.n else np.flatnonzero(frame["spans"][x - G.n]) for x in below)
                upper = [int(v) for v in min(parts, key=len)]
                title = "Join: all edges" if kind == SERIES else "Union: no edge"
                lower = [v for v in inside if v not in upper]
                drawings[title] = _two_sides(G, f"{title} between the rows", lower, upper)
        return Idea(
            "A union has no edge between its sides, and a join has every edge. Each side is again "
            "such a node or a vertex; a part that splits neither way is a prime node.",
            tuple(drawings.values()),
        )

    @asks("under primes")
    def under_primes(self) -> Question | None:
        G, frame = self.lesson.G, self.frame
        if G.n == 1:
            return None
        inside = np.flatnonzero(frame["spans"][frame["kind"] == PRIME].any(axis=0)).tolist()
        if not 0 < len(inside) < G.n:
            return None
        candidates = vertex_choices(G, range(G.n))
        answer = candidates.answer(
            inside,
            lambda v: f"{G.labels[v]} is left in a part that splits neither way.",
            lambda v: f"Splitting goes on until {G.labels[v]} is alone.",
        )
        return Question(
            "Which vertices lie under a prime node?",
            "Split G where two sides have no edge between them, or every edge, and split the sides "
            "again. A part of several vertices that splits neither way is a prime node.",
            candidates.labels,
            (answer,),
            None,
            plain_graph(G),
            message("The tree of G", "Work it out from G."),
        )


def _two_sides(G: DrawnGraph, title: str, lower: list[int], upper: list[int]) -> Panel:
    """Draw two sets of vertices as rows, with the edges between them."""
    things: list[Thing] = [
        G.vertex(v, (50 * (k - len(row) / 2), y), style, 28)
        for row, y, style in ((lower, 100, VERTEX), (upper, 20, ADDED._replace(width=2)))
        for k, v in enumerate(row)
    ]
    pairs = (pair for pair in product(lower, upper) if pair in G.arc)
    things += (
        Edge(f"v{u}", f"v{v}", Style("faint"), bend=side * 9 * (j - i) * (j > i + 1))
        for row, side in ((lower, 1), (upper, -1))
        for (i, u), (j, v) in combinations(enumerate(row), 2)
        if (u, v) in G.arc
    )
    return Panel(title, "", (*things, *(Edge(f"v{u}", f"v{v}", EDGE) for u, v in pairs)))


FOLDED = Procedure(
    "Decomposition",
    "Find how G is built from its parts",
    bounds.DECOMPOSITION,
    (Decompose.line(also=(("G",), ("complement",))),),
)


class OpenDecomposition(Step["PathCoverLesson"]):
    """Hands each round of the open decomposition to that lesson's own step.

    This class keeps only the last round, which shows that lesson's ending though the run goes on.
    """

    @classmethod
    def at(cls, lesson: "PathCoverLesson", frame: Frame) -> Step[Any]:
        inner = lesson.decomposition
        if frame.ends_step and frame.path == inner.outline.lines[-1].path:
            return cls(lesson, frame)
        return inner.step_at(frame)

    def view(self) -> View:
        return self.lesson.decomposition.ending(self.frame, {}).view

    def narration(self) -> Story:
        return self.lesson.decomposition.ending(self.frame, {}).story

    def reason(self) -> Reason:
        return self.lesson.decomposition.step_at(self.frame).reason()

    def idea(self) -> Idea | None:
        return self.lesson.decomposition.step_at(self.frame).idea()


def opened_outline(folded: Outline, inner: Outline) -> Outline:
    """Replace the folded step by the procedures of the decomposition's own lesson.

    Their lines come first, so the line numbers in that lesson's questions still hold.
    """
    whole, *rest = folded.procedures
    parts = []
    for procedure in inner.procedures:
        lines = tuple(
            line._replace(step=OpenDecomposition) if line.path else line for line in procedure.lines
        )
        parts.append(procedure._replace(lines=lines, part_of=whole.name))
    return Outline((*parts, *rest), folded.bound)


def opened_terms(own: tuple[Term, ...], inner: tuple[Term, ...]) -> tuple[Term, ...]:
    """Merge the two glossaries.

    Both papers speak of blocks, so that card gets both senses. Our card for a join must not appear
    where the decomposition uses the verb.
    """
    theirs = {term.name: term for term in inner}
    for term in own:
        if term.name == "block" and (other := theirs.get("block")):
            meaning = f"{other.meaning} After the decomposition: {term.meaning.lower()}"
            theirs["block"] = Term("block", meaning)
        elif term.name == "join":
            theirs["join"] = term._replace(pattern="(?:a|or|each) joins?")
        theirs.setdefault(term.name, term)
    return tuple(theirs.values())
