"""The table of formats. A writer is a generator that yields once for each finished frame."""

from collections.abc import Callable, Generator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from algorithms import InputError

from ..choices import Choices
from ..fonts import missing_extra
from ..frame_plan import FramePlan
from ..rendering import require_typst
from . import documents, films, offline, stills, trace


class Format(NamedTuple):
    write: Callable[[FramePlan, Path], Generator[None, None, None]]
    draws_text: bool = True  # if so, it needs typst, and a font for every letter
    is_one_frame: bool = False
    is_folder: bool = False
    has_every_round: bool = False
    extra: tuple[str, str] | None = None  # the module that it needs, and that module's package


FORMATS = {
    "svg": Format(stills.write_one, draws_text=False, is_one_frame=True),
    "png": Format(stills.write_one, is_one_frame=True),
    "zip": Format(stills.write_zip),
    "pdf": Format(documents.write_pdf),
    "pptx": Format(documents.write_pptx, extra=("pptx", "python-pptx")),
    "gif": Format(films.write_gif),
    "mp4": Format(films.write_mp4, extra=("av", "av")),
    "html": Format(offline.write_html, draws_text=False, has_every_round=True),
    "json": Format(trace.write_json, draws_text=False, has_every_round=True),
}


def format_for(path: Path, choices: Choices) -> Format:
    suffix = path.suffix.lower().removeprefix(".")
    if choices.frames:
        if suffix in FORMATS and suffix != "zip":
            raise InputError(
                f"Numbered frames go into a folder or a .zip, not into a .{suffix} file."
            )
        format = FORMATS["zip"] if suffix == "zip" else Format(stills.write_folder, is_folder=True)
        if choices.frames == "png":
            require_typst("A PNG frame", "SVG frames")
        return format._replace(draws_text=choices.frames == "png")
    if suffix not in FORMATS:
        raise InputError(
            f"Cannot tell a format from {path.name!r}. End it in one of .{', .'.join(FORMATS)}, "
            "or ask for a folder with --frames png."
        )
    format = FORMATS[suffix]
    if format.draws_text:
        require_typst(f"A .{suffix} file", "SVG, HTML and JSON")
    if format.extra and not find_spec(format.extra[0]):
        raise missing_extra(f"A .{suffix} file", suffix, format.extra[1])
    if suffix == "mp4" and (choices.size[0] % 2 or choices.size[1] % 2):
        raise InputError("An MP4 needs an even width and an even height.")
    return format
