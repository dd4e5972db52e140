"""The time of a PNG frame beside typst's own, and the memory of long exports."""

import resource
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from tests.helpers import threshold_graph
from viz_app.export import export, fonts

from .figure import Figure
from .isolation import isolated

SIZE = (1920, 1080)
LONG_RUN = ("path-cover", threshold_graph(65))  # has over 1,000 rounds


def measure() -> Iterator[Figure]:
    ours, count = _seconds_of_frames()
    bare, _, _ = isolated(_seconds_of_typst)
    detail = f"{1000 * ours / count:.0f} ms against {1000 * bare / count:.0f} ms, {count} frames"
    yield Figure("export: a PNG frame, over typst alone", ours / bare, "x", 2, detail)
    for suffix in ("zip", "pdf", "pptx", "gif", "mp4", "html"):
        short, long = (_peak(suffix, frames) for frames in (100, 1000))
        yield Figure(f"export: memory of 1,000 frames over 100, .{suffix}", long / short, "x", 1.5)
        yield Figure("    the peak for 1,000, with typst's process", long / 1e6, "MB", 800)


def _seconds_of_frames() -> tuple[float, int]:
    """All that an export does: the run, the scenes, the SVG, typst's processes and the files."""
    with TemporaryDirectory() as folder:
        start = time.perf_counter()
        count = export("p4-comparability", "pyramid", Path(folder, "png"), frames="png", size=SIZE)
        return time.perf_counter() - start, count


def _seconds_of_typst() -> float:
    """One warm compiler turns the same SVG files into PNG, in memory."""
    with TemporaryDirectory() as folder:
        root = Path(folder, "svg")
        export("p4-comparability", "pyramid", root, frames="svg", size=SIZE)
        compiler = typst.Compiler(root=root, font_paths=fonts.folders(), ignore_system_fonts=True)
        page = "#set page(width: {}pt, height: {}pt, margin: 0pt)\n".format(*SIZE)
        sources = [f'{page}#image("/{f.name}", width: 100%)' for f in sorted(root.iterdir())]
        start = time.perf_counter()
        for source in sources:
            compiler.compile(source.encode(), format="png", ppi=72)
        return time.perf_counter() - start


def _peak(suffix: str, frames: int) -> int:
    workers, _, own = isolated(_export, suffix, frames)
    return own + workers


def _export(suffix: str, frames: int) -> int:
    """Returns the peak memory of the largest typst process, in bytes: on Linux, at least ours."""
    with TemporaryDirectory() as folder:
        path = Path(folder, f"long.{suffix}")
        export(*LONG_RUN, path, every="round", rounds=(0, frames - 1), size=SIZE, speed=8)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return peak * (1 if sys.platform == "darwin" else 1024)
