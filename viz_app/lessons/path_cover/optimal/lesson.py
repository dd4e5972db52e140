"""Hands the spiders and the matching to chapters of their own."""

from typing import ClassVar

from ....scene.question import Question
from ....teaching.glossary import shared
from ....teaching.lesson import Chapter, Frame, Idea, Lesson, QuestionSpec, Reason
from ...comparability import OptimalDecompositionLesson
from ..bracket_questions import matching_bracket
from ..lesson import PathCoverLesson
from ..outline import MATCHING, PRIMES
from ..questions import feet
from .degrees import ONE_COUNT, DegreeChapter
from .matching import SegmentChapter, is_matching
from .outline import OPTIMAL_OUTLINE, PURPOSES
from .reasons import optimal_reason

_MEANINGS = {
    "block": "The right side of a join, or a spider's legs, as a list. In the matching: a segment.",
    "segment": "A stretch of the row. The first ones have a processor each; later ones are merged.",
    "spare": "A bracket with no mate in its own segment.",
}


def _bracket(lesson: Lesson, frame: Frame) -> Question | None:
    """It comes before the merges, whose pictures give the answer away."""
    question = matching_bracket(lesson, frame)
    return question and question._replace(after=lesson.outline.find((*MATCHING, "scan")))


_MOVED = {
    "feet": QuestionSpec("feet", (PRIMES, "roles"), feet),
    "bracket": QuestionSpec("bracket", MATCHING, _bracket),
}


class OptimalPathCoverLesson(PathCoverLesson):
    setting: ClassVar = {"primitives": "paper"}
    outline = OPTIMAL_OUTLINE
    decomposer: ClassVar = OptimalDecompositionLesson
    purposes: ClassVar = {**PathCoverLesson.purposes, **PURPOSES}
    questions = tuple(_MOVED.get(kind.name, kind) for kind in PathCoverLesson.questions)
    terms = (
        *(
            term._replace(meaning=_MEANINGS.get(term.name, term.meaning))
            for term in PathCoverLesson.terms
            if term.name != "pointer jumping"
        ),
        *shared("slot"),
    )

    def chapter(self, frame: Frame) -> Chapter:
        if frame.path[0] == PRIMES:
            return DegreeChapter(self.G, self.picked)
        return SegmentChapter(self.G) if is_matching(frame) else super().chapter(frame)

    def own_reason(self, frame: Frame) -> Reason:
        return optimal_reason(frame)

    def idea(self, frame: Frame) -> Idea | None:
        return ONE_COUNT if frame.path == (PRIMES, "type") else super().idea(frame)
