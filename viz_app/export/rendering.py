"""Convert SVG to PNG and PDF with typst, in batches that keep the memory bounded."""

import subprocess
import sys
from collections.abc import Generator, Iterable
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from algorithms import InputError

from . import fonts

T = TypeVar("T")

PIXELS_A_BATCH = 16 * 1920 * 1080
PAGES_A_BATCH = 60
PAGE_WIDTH = 960  # points: the 13⅓ inches of a wide slide


def require_typst(what: str, others: str) -> None:
    if not find_spec("typst"):
        raise InputError(
            f"{what} needs the package typst, which is not installed; {others} do not. In "
            "pramviz's environment, run: pip install typst (where it has no wheel, that takes Rust)"
        )


def pngs(
    pictures: Iterable[tuple[str, T]], size: tuple[int, int]
) -> Generator[tuple[bytes, T], None, None]:
    """Convert (SVG, tag) pairs to (PNG, tag) pairs. The tag is any data of the caller's."""
    count = min(max(PIXELS_A_BATCH // (size[0] * size[1]), 1), 24)
    for folder, tags in _batches(pictures, count, "png", size):
        for file, tag in zip(sorted(folder.glob("*.png")), tags, strict=True):
            yield file.read_bytes(), tag


def pdfs(
    pictures: Iterable[tuple[str, T]], size: tuple[int, int]
) -> Generator[tuple[bytes, list[T]], None, None]:
    page = (PAGE_WIDTH, PAGE_WIDTH * size[1] / size[0])
    for folder, tags in _batches(pictures, PAGES_A_BATCH, "pdf", page):
        yield (folder / "pages.pdf").read_bytes(), tags


def _batches(
    pictures: Iterable[tuple[str, T]], count: int, format: str, size: tuple[float, float]
) -> Generator[tuple[Path, list[T]], None, None]:
    source, worker = iter(pictures), Path(__file__).with_name("typst_worker.py")
    while batch := list(islice(source, count)):
        with TemporaryDirectory(prefix="pramviz-") as folder:
            for k, (svg, _) in enumerate(batch):
                Path(folder, f"{k:04}.svg").write_text(svg, encoding="utf-8")
            command = [
                sys.executable,
                "-P",
                str(worker),
                folder,
                format,
                *map(str, size),
                *fonts.folders(),
            ]
            done = subprocess.run(command, capture_output=True, text=True, errors="replace")
            if done.returncode:
                reason = done.stderr.strip().splitlines()[-1:] or [f"status {done.returncode}"]
                raise InputError(f"typst could not draw the frames: {reason[0]}")
            yield Path(folder), [tag for _, tag in batch]
