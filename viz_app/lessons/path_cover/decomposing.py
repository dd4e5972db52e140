"""The modular decomposition before the paper's algorithm: one step, or its own lesson."""

from dataclasses import replace

import numpy as np

from algorithms.comparability.decomposition import MERGED, PRIME, SERIES

from ...pictures.graph_view import plain_graph
from ...scene.model import Choice, Entry
from ...scene.scene import Term
from ...teaching.lesson import Frame, Idea, QuestionSpec, Reason, Story, View
from ...teaching.outline import Outline
from ...words import counted, listing
from ..comparability import DecompositionLesson
from .ideas import parts_idea
from .trees import first_view

MODES = ("folded", "open")


def switch(mode: str) -> Choice:
    entries = (Entry(m.capitalize(), ("decomposition", m), m == mode) for m in MODES)
    return Choice("Decomposition", tuple(entries))


def is_decomposing(frame: Frame) -> bool:
    return frame.snapshot.part == DecompositionLesson.algorithm


class Folded:
    """Its single rounds still have the pictures of that lesson."""

    def __init__(self, lesson: DecompositionLesson) -> None:
        self.lesson = lesson

    def view(self, frame: Frame) -> View:
        G, outline = self.lesson.G, self.lesson.outline
        if frame.ends_step:
            return View(plain_graph(G), first_view(G, frame), switch("folded"))
        inner = replace(frame, path=outline.lines[outline.find(frame.snapshot.path)].path)
        return self.lesson.chapter(inner).view(inner)._replace(choice=switch("folded"))

    def story(self, frame: Frame) -> Story:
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

    def reason(self, frame: Frame) -> Reason:
        return Reason(
            "The paths that a union or a join needs follow from its parts alone. So the tree "
            "turns one hard search into a small sum at every node.",
            "All edges grow their parts of the tree at once, merging in O(log n) turns, "
            "so no level waits for another.",
            "The tree of G is known. The paper's own algorithm starts from such a tree.",
        )

    def idea(self, frame: Frame) -> Idea | None:
        return parts_idea(self.lesson.G, frame) if self.lesson.G.n > 1 else None


class Opened:
    """All that the lesson on modular decomposition says, up to its last frame."""

    def __init__(self, lesson: DecompositionLesson) -> None:
        self.lesson, self.reason, self.idea = lesson, lesson.reason, lesson.idea

    def view(self, frame: Frame) -> View:
        source = self.lesson
        view = (
            source.ending(frame, {}).view if _is_last(frame) else source.chapter(frame).view(frame)
        )
        return view._replace(choice=switch("open"))

    def story(self, frame: Frame) -> Story:
        source = self.lesson
        return (
            source.ending(frame, {}).story
            if _is_last(frame)
            else source.chapter(frame).story(frame)
        )

    def outline(self, folded: Outline) -> Outline:
        whole, *rest = folded.procedures
        parts = (p._replace(part_of=whole.name) for p in self.lesson.outline.procedures)
        return Outline((*parts, *rest), folded.bound)

    def questions(self) -> tuple[QuestionSpec, ...]:
        """Its lines come first in the outline, so their numbers hold."""

        def passed_on(kind: QuestionSpec) -> QuestionSpec:
            return kind._replace(ask=lambda _, frame: kind.ask(self.lesson, frame))

        return tuple(map(passed_on, self.lesson.questions))

    def terms(self, own: tuple[Term, ...]) -> tuple[Term, ...]:
        """Both papers speak of blocks, so that card has both senses. And a join is a noun here."""
        theirs = {term.name: term for term in self.lesson.terms}
        for term in own:
            if term.name == "block" and (other := theirs.get("block")):
                meaning = f"{other.meaning} After the decomposition: {term.meaning.lower()}"
                theirs["block"] = Term("block", meaning)
            elif term.name == "join":
                theirs["join"] = term._replace(pattern="(?:a|or|each) joins?")
            theirs.setdefault(term.name, term)
        return tuple(theirs.values())


def _is_last(frame: Frame) -> bool:
    return frame.ends_step and frame.path == DecompositionLesson.outline.lines[-1].path
