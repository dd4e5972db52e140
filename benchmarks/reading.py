"""How the time and memory of reading grow from a file of 0.5 MB to one of 5 MB."""

import gc
import time
import tracemalloc
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from timeit import repeat

import networkx as nx

from viz_app.graphs.reading import FORMATS, MAX_BYTES, read_bytes

from .figure import Figure
from .isolation import isolated

WRITERS = import_module("tests.graphs.graph_files").WRITERS


def measure() -> Iterator[Figure]:
    """Linear growth is a ratio of 10 when the sizes are exact, so each is scaled to that."""
    files = {format: name for name, (format, _) in reversed(WRITERS.items())}
    with TemporaryDirectory() as folder:
        for format, known in FORMATS.items():
            path = Path(folder, files[format])
            small, large = (_costs(path, size) for size in (MAX_BYTES // 10, MAX_BYTES))
            for k, (cost, unit) in enumerate([("time", "s"), ("memory", "MB")]):
                label = f"reading {known.title}: {cost} at 5 MB over 0.5 MB"
                yield Figure(label, large[k] / small[k], "x", 15, f"{large[k]:.1f} {unit} at 5 MB")


def _costs(path: Path, size: int) -> tuple[float, float]:
    _write(path, size)
    scale = size / path.stat().st_size
    seconds, peak = isolated(_read, path)[0]
    return seconds * scale, peak / 1e6 * scale


def _write(path: Path, size: int) -> None:
    """A file just under this size: of one sparse graph, or for graph6 of many small ones."""
    format, write = WRITERS[path.name]
    n = 200
    text = write(nx.gnm_random_graph(n, 4 * n, seed=0))
    if format == "graph6":
        text = text.removeprefix(">>graph6<<") * (size // len(text))
    while not 0.85 * size < len(text) <= size:
        n = int(n * (0.93 * size / len(text)) ** (0.5 if format == "matrix" else 0.9))
        text = write(nx.gnm_random_graph(n, 4 * n, seed=0))
    path.write_text(text, encoding="utf-8")


def _read(path: Path) -> tuple[float, int]:
    """The processor's seconds at best, and the most bytes held in a further, traced reading."""
    data = path.read_bytes()
    seconds = min(
        repeat(lambda: read_bytes(data, name=path.name), gc.enable, time.process_time, 3, 1)
    )
    tracemalloc.start()
    read_bytes(data, name=path.name)
    return seconds, tracemalloc.get_traced_memory()[1]
