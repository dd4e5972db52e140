"""Make the runs of a plan, a round at a time, so that the caller can show progress or stop."""

from collections.abc import Generator, Iterator
from itertools import product
from threading import Lock
from typing import Any

import networkx as nx
from cachetools import LRUCache

import algorithms
from algorithms.language import ProgramError
from algorithms.language.conflicts import as_error
from algorithms.language.words import is_program
from algorithms.running import SETTINGS

from ..teaching.outline import Outline
from .inputs import Input, make_input
from .plan import Plan
from .study import Counts, Point, Study
from .subjects import Subject

Key = tuple[Subject, str, int, int]  # the subject, family, size and seed


class PointCache:
    """A cache of recent points, so that saving a plot or adding to it repeats no run."""

    def __init__(self) -> None:
        self._points: LRUCache[Key, Point] = LRUCache(1024)
        self._lock = Lock()

    def find(self, key: Key) -> Point | None:
        with self._lock:
            return self._points.get(key)

    def keep(self, key: Key, point: Point) -> None:
        with self._lock:
            self._points[key] = point


def measuring(plan: Plan, cache: PointCache | None = None) -> Iterator[str | Study]:
    """Yield a line of progress after each round, and the study so far after each run. Variants are
    measured size by size, and their study is yielded once all have run at a size."""
    cache, study, variants = cache or PointCache(), Study(plan), plan.variants
    runs = list(product(plan.subjects, plan.sizes))
    if variants:
        runs.sort(key=lambda run: run[1])
    for k, (subject, n) in enumerate(runs, 1):
        key = (subject, plan.family, n, plan.seed)
        point = cache.find(key)
        if point is None:
            point = yield from _run(plan, subject, n, f"Run {k} of {len(runs)}")
            cache.keep(key, point)
        study = Study(plan, (*study.points, point))
        if not variants or subject == plan.subjects[-1]:
            yield study


def _run(plan: Plan, subject: Subject, n: int, place: str) -> Generator[str, None, Point]:
    given = make_input(subject.algorithm, plan.family, n, plan.seed)
    options: dict[str, Any] = dict(subject.options)
    outline = subject.lesson.outline
    if given.document and options.keys() - SETTINGS.keys():  # the lesson reads a link's spelling
        lesson = subject.lesson(given.document, options, plan.max_vertices)
        options, outline = options | lesson.algorithm_options, lesson.outline
    rounds = algorithms.steps(
        subject.algorithm, given.data, max_vertices=plan.max_vertices, **options
    )
    try:
        while True:
            yield f"{place}: {subject.name}, n = {n:,}, round {next(rounds).round:,}"
    except StopIteration as end:
        return _point(subject, outline, end.value, given, n)
    except (algorithms.Conflict, ProgramError) as fault:
        if not is_program(subject.algorithm):
            raise
        error = as_error(fault) if isinstance(fault, algorithms.Conflict) else fault
        error.message += f" The input had n = {n:,}."
        raise error from None


def _point(subject: Subject, outline: Outline, run: algorithms.Run, given: Input, n: int) -> Point:
    parts, names = run.cost.parts, outline.bound.parts
    compared = [part for part in parts if part.name in names or not names]
    degrees = [d for _, d in given.data.degree] if isinstance(given.data, nx.Graph) else None
    return Point(
        subject=subject,
        outline=outline,
        input=given.title,
        word=given.word,
        n=n,
        m=sum(degrees) // 2 if degrees else None,
        degree=max(degrees) if degrees else None,
        model=(compared[-1] if compared else run.cost).model.value,
        answer=run.result.get("member", run.result.get("solved")),
        parts=tuple((part.name, Counts(len(part.processors), part.work)) for part in parts),
    )
