"""A folder of submissions as a table. Each is checked in a worker, so none can stop the rest."""

import csv
import io
import json
import re
from collections.abc import Collection, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from pathlib import Path
from tempfile import gettempdir
from typing import NamedTuple

from algorithms import InputError

from ..jobs.job import Job, Messages
from ..jobs.pool import Pool
from ..options import open_program
from ..words import printable
from .checking import NAMES, checks
from .examining import MOST_SECONDS
from .exercise import Exercise, ExerciseError, read_exercise

HEADINGS = ("file", "result", *NAMES, "detail", "largest_n")
VERDICTS = {"passed": "pass", "failed": "fail", "unjudged": "unjudged"}


class Row(NamedTuple):
    file: str
    result: str  # "pass", "fail", "unreadable", or "error" if its check broke off
    verdicts: tuple[str, ...] = ("",) * len(NAMES)
    detail: str = ""
    largest_n: int | None = None  # the size of the largest input on which a run ended
    blames_exercise: bool = False


def submissions(folder: Path, but: Collection[Path]) -> list[Path]:
    """List every file at any depth, whatever its suffix, unless it is hidden."""
    if not folder.is_dir():
        raise InputError(f"There is no folder {str(folder)!r}.")
    left_out = {path.resolve() for path in but}
    files = [
        path
        for path in sorted(folder.rglob("*"))
        if not (path.is_dir() or path.parent.resolve() / path.name in left_out)
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    ]
    if not files:
        raise InputError(f"The folder {str(folder)!r} has no files.")
    return files


def marked(exercise: Exercise, folder: Path, files: list[Path], pool: Pool) -> Iterator[Row]:
    """Check each file, and yield their rows in the order of the files."""

    def row(file: Path) -> Row:
        job = Job(_marking, (exercise.text, str(file.absolute())), MOST_SECONDS, is_cached=False)
        reply = json.loads(b"".join(line for line in pool.reply(job) if isinstance(line, bytes)))
        name = file.relative_to(folder).as_posix()
        if "error" in reply:
            return Row(name, "error", detail=reply["error"])
        return Row(**reply | {"file": name, "verdicts": tuple(reply["verdicts"])})

    threads = ThreadPoolExecutor(sum(slot.is_large for slot in pool.queue.slots))
    try:
        yield from threads.map(row, files)
    finally:
        threads.shutdown(wait=False, cancel_futures=True)


def _marking(text: str, path: str) -> Messages:
    try:
        if not Path(path).is_file():  # opening a pipe would wait for ever
            raise InputError("This is no plain file.")
        program = open_program(path)
    except InputError as error:
        yield Row("", "unreadable", detail=str(error))._asdict()
        return
    done = []
    try:
        for news in checks(read_exercise(text), program, theme=None):
            if isinstance(news, str):
                yield {"progress": news}
            else:
                done.append(news)
    except ExerciseError as error:
        yield Row("", "error", detail=str(error), blames_exercise=True)._asdict()
        return
    verdicts = tuple(VERDICTS[check.status] for check in done)
    failed = [check for check in done if check.status == "failed"]
    told = failed or [check for check in done if not check.passed]
    detail = " ".join(f"{check.name}: {check.detail}" for check in told)
    yield Row("", "fail" if told else "pass", verdicts, detail, done[0].largest_n)._asdict()


def to_csv(rows: Iterable[Row]) -> bytes:
    """Encode the table as UTF-8 with a byte order mark, which Excel needs."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerow(HEADINGS)
    for row in rows:
        name = as_text(row.file, is_name=True)
        writer.writerow([name, row.result, *row.verdicts, as_text(row.detail), row.largest_n])
    return text.getvalue().encode("utf-8-sig")


def saved_elsewhere(table: bytes, path: Path) -> Path | None:
    """Write a table that could not go to `path` into a new file: beside it, or else in the
    temporary folder. Return that file, or None if neither place takes it."""
    for folder in (path.parent, Path(gettempdir())):
        with suppress(OSError):
            names = (folder / f"{path.stem}-{k}{path.suffix}" for k in count(2))
            other = next(name for name in names if not name.exists())
            with other.open("xb") as file:
                file.write(table)
            return other
    return None


def as_text(text: str, is_name: bool = False) -> str:
    """Prefix an apostrophe if a spreadsheet might read a formula, a number or a date.

    >>> [as_text(name, is_name=True) for name in ("007.pram", "007", "=1+1.pram")]
    ['007.pram', "'007", "'=1+1.pram"]
    """
    text = printable(text)
    is_formula = re.match(r"[-=+@'\s－＝＋＠]", text)
    has_no_suffix = is_name and not re.search(r"\.[A-Za-z]+$", text)
    return "'" * bool(is_formula or has_no_suffix) + text
