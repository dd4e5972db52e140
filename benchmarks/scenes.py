"""A run's scenes, made and encoded as a worker does it, against the engine alone."""

import gc
from collections.abc import Iterator
from functools import partial
from time import process_time
from timeit import repeat

import algorithms
from viz_app.graphs import Document
from viz_app.graphs.generators import generate
from viz_app.jobs.job import as_line
from viz_app.lessons import LESSONS
from viz_app.requests.pieces import in_pieces

from .figure import Figure

FAMILIES = {
    "p4-comparability": "p4-comparability",
    "comparability": "permutation",
    "modular-decomposition": "permutation",
    "cograph": "cograph",
    "path-cover": "p4-sparse",
    "interval": "interval",
}


def measure() -> Iterator[Figure]:
    for algorithm, family in FAMILIES.items():
        _streamed(algorithm, generate(family, 12, seed=2))  # for the imports and the listings
        for n in (32, 128):
            document = generate(family, n)
            run = partial(algorithms.run, algorithm, document.input)
            alone = min(repeat(run, timer=process_time, number=1, repeat=3))
            first, steps, whole = _streamed(algorithm, document)
            name = f"{algorithm}, {n} vertices"
            detail = f"{steps:.2f} s against {alone:.3f} s; round 0 after {first:.3f} s"
            yield Figure(f"{name}: every step's scene", steps / alone, "x", 3, detail)
            yield Figure(f"{name}: all rounds", whole / alone, "x", 6, f"{whole:.2f} s")


def _streamed(algorithm: str, document: Document) -> tuple[float, float, float]:
    """Seconds of CPU until round 0, the last step and the last round are ready to send. Neither
    side of the ratio looks for cycles, which a worker seldom does."""
    gc.collect()
    gc.disable()
    start, first, steps = process_time(), 0.0, 0.0
    for message in in_pieces(LESSONS[algorithm](document, {}), {}):
        as_line(message)
        first = first or process_time() - start
        if "edges" in message.get("piece", ()):
            steps = process_time() - start
    whole = process_time() - start
    gc.enable()
    return first, steps, whole
