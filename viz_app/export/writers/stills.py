"""SVG and PNG: one frame, a folder of numbered frames, or a zip of them."""

from collections.abc import Generator, Iterable, Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from ...scene.scene import Scene
from ..frame_plan import FramePlan
from ..rendering import pngs
from ..svg import Slides


def _files(plan: FramePlan, scenes: Iterable[Scene], format: str) -> Iterator[tuple[str, bytes]]:
    slides, digits = Slides(plan), max(len(str(len(plan.rounds))), 4)
    is_svg = format == "svg"
    named = (
        (slides.svg(scene, is_svg), f"frame-{k:0{digits}}.{format}")
        for k, scene in enumerate(scenes, 1)
    )
    contents = (
        ((svg.encode(), name) for svg, name in named) if is_svg else pngs(named, plan.choices.size)
    )
    return ((name, data) for data, name in contents)


def write_one(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    for _, data in _files(plan, plan.scenes(), path.suffix[1:].lower()):
        path.write_bytes(data)
        yield


def write_folder(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    for name, data in _files(plan, plan.frames(), plan.choices.frames or "png"):
        (path / name).write_bytes(data)
        yield


def write_zip(plan: FramePlan, path: Path) -> Generator[None, None, None]:
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, data in _files(plan, plan.frames(), plan.choices.frames or "png"):
            archive.writestr(name, data)
            yield
