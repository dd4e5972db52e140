"""Atomic output: a file or a folder is written completely or not at all."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from secrets import token_hex

from algorithms import InputError

FRAME_NAME = re.compile(r"frame-\d+\.(png|svg)")


@contextmanager
def replacing(path: Path, is_folder: bool) -> Iterator[Path]:
    """Yield a temporary path beside `path`, and move it into place if no error occurs."""
    path = path.resolve()
    _check(path, is_folder)
    with _folder_beside(path) as folder:
        draft, old = Path(folder, f"draft{path.suffix}"), Path(folder, "old")
        if is_folder:
            draft.mkdir()
        yield draft
        _check(path, is_folder)
        if is_folder and path.exists():
            path.rename(old)
        try:
            draft.replace(path)
        except BaseException:
            if old.exists():
                old.rename(path)
            raise


@contextmanager
def _folder_beside(path: Path) -> Iterator[Path]:
    """Make a temporary folder with ordinary permissions. One from `tempfile` is for its owner
    alone, and on Windows a file inherits that and keeps it when it is moved out."""
    (folder := path.with_name(f".pramviz-{token_hex(4)}")).mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _check(path: Path, is_folder: bool) -> None:
    if not path.parent.is_dir():
        raise InputError(f"There is no folder {str(path.parent)!r} to write into.")
    if path.exists() and not (path.is_dir() if is_folder else path.is_file()):
        raise InputError(f"{str(path)!r} exists and is not a {'folder' if is_folder else 'file'}.")
    if is_folder and path.exists():
        for other in (
            p for p in path.iterdir() if not (FRAME_NAME.fullmatch(p.name) and p.is_file())
        ):
            raise InputError(
                f"The folder {str(path)!r} holds {other.name!r}, so it is not replaced. Name a "
                "new one."
            )
    if is_folder and path == Path.cwd():
        raise InputError("The frames need a folder of their own, not the current one.")
