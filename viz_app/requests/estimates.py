"""Estimate each job's seconds from its request alone, since opening the input may be the slow part.
Only the order of the estimates matters, and whether they exceed `jobs.job.SMALL`.

A program's cost is unknown until it runs. So it is charged the most that its class of job may take,
and is held to limits that make this true.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from math import sqrt

from algorithms.language import LIMITS, Limits
from algorithms.language.words import is_program
from algorithms.primitives.standalone.inputs import KINDS, kind_of
from algorithms.running import input_kind

from ..graphs import samples
from ..graphs.cotrees import COTREES
from ..graphs.links import extent, is_link
from ..growth.plan import Plan
from ..jobs.job import SMALL

BYTES_A_SECOND = 40_000  # so that a file is small up to 100 kB
OF_CHECK, OF_SLOW_CHECK = SMALL, 40  # for checking an exercise; students' checks take turns
LARGE_PROGRAM = replace(LIMITS, rounds=2_000, seconds=5)  # each round is a frame
SMALL_PROGRAM = Limits(
    statements=50_000,
    rounds=1_000,
    processors=1_000_000,
    work=10_000_000,
    cells=1_000_000,
    allocation=10_000_000,
    seconds=1.5,
)


def limits_on(word: str) -> Limits:
    """Return the limits under which the page runs a program on this input."""
    return SMALL_PROGRAM if of_run(word) <= SMALL else LARGE_PROGRAM


def with_program(cost: float, query: Mapping[str, str]) -> float:
    """Adjust the cost of a job on a link's run, if the link names a user's program."""
    if not is_program(query.get("algorithm", "")):
        return cost
    is_small = limits_on(query.get("graph", "")) is SMALL_PROGRAM
    return max(cost, SMALL if is_small else 3 * LARGE_PROGRAM.seconds)


def of_run(word: str) -> float:
    """Estimate a run on this input. It counts as small up to 48 vertices or 240 items."""
    if sample := samples().get(word):
        return _of_items(sample.items.length) if sample.items else _of_graph(len(sample.graph))
    if kind := kind_of(word):
        return _of_items(len(word) if kind == "brackets" else _count(word))
    if random := re.match("random:([^:]*):([0-9]{1,18})", word):
        return (_of_items if random[1] in KINDS else _of_graph)(int(random[2]))
    if is_link(word):
        vertices, size = extent(word)
        return max(_of_graph(vertices), of_reading(size))
    if not word.startswith("g6:"):  # an array without its kind
        return _of_items(len(word) if word.startswith(("((", "()")) else _count(word))
    return _of_graph(sqrt(12 * len(word)))  # graph6 has six pairs to a letter


def of_replay(word: str) -> float:
    """Estimate a replay, which is cheaper than a run because it makes no scenes."""
    return of_run(word) / 4


def of_export(word: str, is_one_frame: bool) -> float:
    """Estimate an export. Many frames take much memory on any graph, so they count as large."""
    return 0.5 + of_run(word) if is_one_frame else 10 * of_run(word) + 5


def of_growth(plan: Plan) -> float:
    is_long = plan.family in COTREES or set(map(input_kind, plan.algorithms)) <= KINDS.keys()
    each = sum(map(_of_items if is_long else _of_graph, plan.sizes)) / 10
    return len(plan.subjects) * each + LIMITS.seconds * sum(map(is_program, plan.algorithms))


def of_reading(size: int) -> float:
    return size / BYTES_A_SECOND


def _count(word: str) -> int:
    return max(*map(word.count, ",;+ \t\n"), len(word) // 10)


def _of_graph(vertices: float) -> float:
    return 0.3 + vertices**2 / 1000


def _of_items(count: int) -> float:
    return 0.3 + count / 100
