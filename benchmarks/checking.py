"""Sixty students press Check at once, while the lessons of six others are under way."""

import json
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from threading import Barrier
from urllib.parse import urlencode
from urllib.request import urlopen

from algorithms.language import parse
from algorithms.language.words import to_word
from tests.chromium import served
from tests.programs import SUMS

from .figure import Figure

CHECKS, LESSONS = 60, 6


def measure() -> Iterator[Figure]:
    with served() as (address, _), ThreadPoolExecutor(CHECKS + LESSONS) as pool:
        _check(address, -1)
        alone, under_way = _check(address, -2), Barrier(LESSONS + 1)
        lessons = [pool.submit(_longest_pause, address, k, under_way) for k in range(LESSONS)]
        under_way.wait()
        waits = list(pool.map(_check, [address] * CHECKS, range(CHECKS)))
    pause = max(lesson.result() for lesson in lessons)
    yield Figure(f"{CHECKS} Checks at once: the longest pause of a lesson", pause, "s", 1)
    yield Figure("    the last Check ends after", max(waits), "s", None, f"alone {alone:.2f} s")


def _check(address: str, student: int) -> float:
    """Return the seconds that it takes. The comment keeps two students from sharing a job."""
    word = to_word(parse(f"{SUMS}# {student}\n"))
    start, asked = time.perf_counter(), json.dumps({"exercise": "prefix-sums", "word": word})
    with urlopen(f"{address}_player/program/check", asked.encode()) as reply:
        assert json.loads(reply.readlines()[-1]) == {"done": True}
    return time.perf_counter() - start


def _longest_pause(address: str, seed: int, under_way: Barrier) -> float:
    """Return the longest time between two pieces of a run."""
    run = {"algorithm": "p4-comparability", "graph": f"random:permutation:12:{seed}", "pieces": 1}
    with urlopen(f"{address}_player/run", urlencode(run).encode()) as reply:
        pieces = (line for line in reply if b'"piece"' in line)
        for _ in range(3):
            next(pieces)
        under_way.wait()
        times = [time.perf_counter(), *(time.perf_counter() for _ in pieces)]
    return max(later - earlier for earlier, later in pairwise(times))
