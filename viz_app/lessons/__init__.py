"""Lessons turn snapshots into scenes: one lesson for each algorithm."""

from algorithms import InputError

from .cograph import CographLesson
from .comparability import ComparabilityLesson, DecompositionLesson
from .director import scenes
from .lesson import Lesson
from .p4_comparability import P4ComparabilityLesson
from .partitioning import SEQUENTIAL_LESSONS
from .path_cover import PathCoverLesson
from .standalone import PRIMITIVE_LESSONS

LESSONS: dict[str, type[Lesson]] = {
    "p4-comparability": P4ComparabilityLesson,
    **{lesson.algorithm: lesson for lesson in PRIMITIVE_LESSONS},
    "comparability": ComparabilityLesson,
    "modular-decomposition": DecompositionLesson,
    "cograph": CographLesson,
    "path-cover": PathCoverLesson,
    **{lesson.algorithm: lesson for lesson in SEQUENTIAL_LESSONS},
}


def lesson_for(algorithm: str) -> type[Lesson]:
    if algorithm not in LESSONS:
        raise InputError(f"There is no algorithm {algorithm!r}. Choose from: {', '.join(LESSONS)}.")
    return LESSONS[algorithm]


__all__ = ["LESSONS", "Lesson", "lesson_for", "scenes"]
