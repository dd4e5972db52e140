"""Each procedure's rounds and work, for the table in docs/students/algorithms.md."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import algorithms
from viz_app.graphs.generators import generate
from viz_app.growth.inputs import default_family
from viz_app.lessons import FORMS, LESSONS, Lesson

from .figure import Figure

SIZES = (16, 128)


def measure() -> Iterator[Figure]:
    papers = [lesson for lesson in LESSONS.values() if lesson.group != "Primitives"]
    for lesson in (*papers, *(form for form in FORMS if form.group != "Primitives")):
        name = " ".join([lesson.algorithm, *map("=".join, lesson.setting.items())])
        (few, light), (many, heavy) = (_counts(lesson, n) for n in SIZES)
        for procedure in many:
            detail = (
                f"rounds {few[procedure]} → {many[procedure]}; work {light[procedure]:,} → "
                f"{heavy[procedure]:,}"
            )
            yield Figure(f"{name}: {procedure}", many[procedure], "", None, detail)


def _counts(lesson: type[Lesson], n: int) -> tuple[Counter[str], Counter[str]]:
    outline, rounds, work = lesson.outline, Counter[str](), Counter[str]()
    owners = [procedure.name for procedure in outline.procedures for _ in procedure.lines]
    graph = generate(default_family([lesson.algorithm]), n).graph
    options: dict[str, Any] = dict(lesson.setting)
    for snapshot in algorithms.steps(lesson.algorithm, graph, **options):
        rounds[procedure := owners[outline.find(snapshot.path)]] += 1
        work[procedure] += snapshot.work
    return rounds, work
