"""A checked round of 2^20 processors, against the same gather and scatter in bare NumPy."""

from collections.abc import Iterator
from statistics import median
from timeit import timeit

import numpy as np

from algorithms.pram import Pram, Processors

from .figure import Figure

N = 2**20


def measure() -> Iterator[Figure]:
    yield _round("crew", scattered=False, target=1.5)
    yield _round("crew", scattered=True, target=1.5)
    yield _round("erew", scattered=False, target=2)


def _round(model: str, scattered: bool, target: float) -> Figure:
    """out[i] := a[source[i]], or, if `scattered`, out[place[i]] := a[source[i]]."""
    rng = np.random.default_rng(0)
    ids = np.arange(N)
    values, sources, places = (rng.permutation(N).astype(np.int32) for _ in range(3))
    result = np.zeros(N, np.int32)
    pram = Pram(model)
    a, source, place = pram.load("a", values), pram.load("s", sources), pram.load("p", places)
    out = pram.allocate("out", N)

    def bare() -> None:
        result[places[ids] if scattered else ids] = values[sources[ids]]

    def program(p: Processors) -> None:
        p.write(out, p.read(place, p.id) if scattered else p.id, p.read(a, p.read(source, p.id)))

    pairs = [
        (timeit(lambda: pram.round(N, program), number=1), timeit(bare, number=1))
        for _ in range(31)
    ]
    assert np.array_equal(pram.decode(out), result)
    checked, floor = map(median, zip(*pairs, strict=True))
    name = f"{model.upper()} round, writes {'scattered' if scattered else 'in order'} / bare NumPy"
    return Figure(name, checked / floor, "x", target, f"{1e3 * checked:.1f} / {1e3 * floor:.1f} ms")
