"""The rounds and work of each procedure of the papers, for the table in docs/algorithms.md."""

from collections import Counter
from collections.abc import Iterator

import algorithms
from viz_app.graphs.generators import generate
from viz_app.growth.inputs import default_family
from viz_app.lessons import LESSONS

from .figure import Figure

SIZES = (16, 128)


def measure() -> Iterator[Figure]:
    for name in (name for name, lesson in LESSONS.items() if lesson.group != "Primitives"):
        (few, light), (many, heavy) = (_counts(name, n) for n in SIZES)
        for procedure in many:
            detail = (
                f"rounds {few[procedure]} → {many[procedure]}; work {light[procedure]:,} → "
                f"{heavy[procedure]:,}"
            )
            yield Figure(f"{name}: {procedure}", many[procedure], "", None, detail)


def _counts(name: str, n: int) -> tuple[Counter[str], Counter[str]]:
    outline, rounds, work = LESSONS[name].outline, Counter[str](), Counter[str]()
    owners = [procedure.name for procedure in outline.procedures for _ in procedure.lines]
    for snapshot in algorithms.steps(name, generate(default_family([name]), n).graph):
        rounds[procedure := owners[outline.find(snapshot.path)]] += 1
        work[procedure] += snapshot.work
    return rounds, work
