"""Lessons turn snapshots into scenes: one lesson for each algorithm."""

from collections.abc import Mapping

from algorithms import InputError, names
from algorithms.indexed_graph import one_of
from algorithms.language.words import is_program
from algorithms.registering import is_registered
from algorithms.running import SETTINGS

from ..teaching.default import default_lesson
from ..teaching.director import scenes
from ..teaching.lesson import GraphClass, Lesson
from .cograph import CographLesson
from .comparability import (
    ComparabilityLesson,
    DecompositionLesson,
    OptimalComparabilityLesson,
    OptimalDecompositionLesson,
)
from .counterparts import same_job
from .p4_comparability import OptimalP4Lesson, P4ComparabilityLesson
from .partitioning import SEQUENTIAL_FORMS, SEQUENTIAL_LESSONS
from .path_cover import OptimalPathCoverLesson, PathCoverLesson
from .primitives import PRIMITIVE_FORMS, PRIMITIVE_LESSONS
from .program import program_lesson
from .settings import PAIRS

LESSONS: dict[str, type[Lesson]] = {
    "p4-comparability": P4ComparabilityLesson,
    **{lesson.algorithm: lesson for lesson in PRIMITIVE_LESSONS},
    "comparability": ComparabilityLesson,
    "modular-decomposition": DecompositionLesson,
    "cograph": CographLesson,
    "path-cover": PathCoverLesson,
    **{lesson.algorithm: lesson for lesson in SEQUENTIAL_LESSONS},
}

# For an option that changes an algorithm's steps or bounds. Each has its `setting`.
FORMS: tuple[type[Lesson], ...] = (
    OptimalP4Lesson,
    *PRIMITIVE_FORMS,
    OptimalComparabilityLesson,
    OptimalDecompositionLesson,
    *SEQUENTIAL_FORMS,
    OptimalPathCoverLesson,
)


def adopt_registered() -> None:
    """Give each algorithm of the user's the default lesson."""
    LESSONS.update({name: default_lesson(name) for name in names() if is_registered(name)})


def lesson_for(algorithm: str, options: Mapping[str, str] | None = None) -> type[Lesson]:
    """The lesson, in the form that a link's options choose."""
    if is_program(algorithm):
        return program_lesson(algorithm)
    if is_registered(algorithm):
        return default_lesson(algorithm)
    if algorithm not in LESSONS:
        raise InputError(f"There is no algorithm {algorithm!r}. Choose from: {', '.join(LESSONS)}.")
    for name, forms in forms_of(algorithm).items():
        return forms[one_of(name, (options or {}).get(name) or None, tuple(forms))]
    return LESSONS[algorithm]


def forms_of(algorithm: str) -> dict[str, dict[str, type[Lesson]]]:
    """Its setting, if it has further forms, with the lesson of each value; the default first."""
    own = {pair: f for f in FORMS if f.algorithm == algorithm for pair in f.setting.items()}
    return {
        name: {value: own.get((name, value), LESSONS[algorithm]) for value in SETTINGS[name]}
        for name, _ in own
    }


def counterparts(algorithm: str, path: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The paths of the steps that may do this step's job in any of the algorithm's forms, the best
    first. An algorithm with one form has none."""
    return [other for setting in forms_of(algorithm) for other in same_job(setting, path)]


def lessons_on_steps(lesson: Lesson) -> dict[str, type[Lesson]]:
    """By the name of a step: the lesson on the primitive that this lesson's run has there."""
    optimal = dict(PAIRS) if lesson.setting.get("primitives") == "paper" else {}
    found = {
        each.step: lesson_for(optimal.get(name, name), lesson.setting)
        for name, each in LESSONS.items()
        if each.step
    }
    return {step: each for step, each in found.items() if each.algorithm != lesson.algorithm}


def graph_classes() -> list[tuple[str, GraphClass]]:
    """Every class that some algorithm decides, with that algorithm, in the suggested order."""
    lessons = sorted(LESSONS.values(), key=lambda lesson: lesson.rank)
    return [(lesson.algorithm, each) for lesson in lessons for each in lesson.classes]


__all__ = [
    "FORMS",
    "LESSONS",
    "Lesson",
    "adopt_registered",
    "counterparts",
    "forms_of",
    "graph_classes",
    "lesson_for",
    "lessons_on_steps",
    "scenes",
]
