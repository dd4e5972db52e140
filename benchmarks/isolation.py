"""Run something in a process of its own, to measure its memory."""

import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from typing import TypeVar

T = TypeVar("T")


def isolated(function: Callable[..., T], *arguments: object) -> tuple[T, float, int]:
    """Its result, its seconds, and the peak memory of the whole process in bytes."""
    # A spawned process would inherit this one's peak. One that a fork server makes does not.
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(_measured, function, *arguments).result()


def _measured(function: Callable[..., T], *arguments: object) -> tuple[T, float, int]:
    start = time.perf_counter()
    result = function(*arguments)
    seconds, peak = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return result, seconds, peak * (1 if sys.platform == "darwin" else 1024)
