"""The questions of predict mode."""

from ...scene.question import Question
from ..lesson import Frame, Lesson


def question_at(lesson: Lesson, frame: Frame) -> Question | None:
    """The question that this round answers."""
    return None
