"""`pramviz exercises`, `pramviz check` and `pramviz mark`."""

import json
import shlex
import sys
from collections import Counter
from contextlib import closing
from pathlib import Path
from textwrap import fill

import click

from algorithms import InputError

from ..exercises.checking import Check, checks
from ..exercises.exercise import Exercise, ExerciseError, exercises
from ..exercises.opening import open_exercise
from ..options import open_program
from ..words import counted, printable
from .common import json_option, print_warnings
from .terminal import spinning

FAILED = 1
WIDTH = 88
SIGNS = {"passed": "pass", "failed": "FAIL", "unjudged": "----"}


@click.command(name="exercises")
@click.argument("exercise", required=False)
@click.option("--start", is_flag=True, help="Print only the program to start from.")
@click.option("--hints", type=click.IntRange(0), default=0, metavar="N", help="Add N hints.")
@json_option
def show(exercise: str | None, start: bool, hints: int, as_json: bool) -> None:
    """List the exercises, or print EXERCISE, which is a name or a file."""
    if exercise is None:
        if start or hints:
            raise InputError("--start and --hints need an exercise, such as prefix-sums.")
        ours = exercises().values()
        rows = (f"{one.name:21}{one.demands}" for one in ours)
        click.echo(
            json.dumps({"exercises": list(map(_data, ours))}) if as_json else "\n".join(rows)
        )
        return
    one = open_exercise(exercise)
    if as_json:
        click.echo(json.dumps(_data(one)))
    elif start:
        click.echo(_lines(one.start))
    else:
        click.echo(_page(one, hints))


@click.command()
@click.argument("exercise")
@click.argument("program", metavar="NAME.pram")
@json_option
def check(exercise: str, program: str, as_json: bool) -> None:
    """Judge the answers, the model, the rounds and the work of a solution to EXERCISE.

    EXERCISE is a name or a file. A failed check exits with status 1.
    """
    wanted, solution = open_exercise(exercise), open_program(program)
    print_warnings(solution)
    done: list[Check] = []
    with spinning() as status:
        for news in checks(wanted, solution, theme=None):
            if isinstance(news, str):
                status.update(news)
            else:
                done.append(news)
    passed = all(one.passed for one in done)
    if as_json:
        data = [{key: getattr(one, key) for key in one._fields if key != "plot"} for one in done]
        click.echo(json.dumps({"passed": passed, "checks": data}))
    else:
        click.echo("\n".join(_verdict(one, program) for one in done))
    if not passed:
        sys.exit(FAILED)


@click.command()
@click.argument("exercise")
@click.argument("folder", type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    "path",
    required=True,
    type=click.Path(path_type=Path),
    help="A .csv file.",
)
@click.option("--workers", type=click.IntRange(1, 64), metavar="N", help="[default: one a core]")
def mark(exercise: str, folder: Path, path: Path, workers: int | None) -> None:
    """Check every file in FOLDER against EXERCISE, and write a row for each."""
    from ..exercises.marking import marked, saved_elsewhere, submissions, to_csv
    from ..export.destination import replacing  # slow to import, and other commands need none
    from ..jobs.pool import Pool

    if path.suffix.lower() != ".csv":
        raise InputError(f"The marks are saved as .csv, and not as {path.name!r}.")
    wanted, files = open_exercise(exercise), submissions(folder, but=(path, Path(exercise)))
    rows = []
    try:
        with replacing(path, is_folder=False) as draft, closing(Pool(workers)) as pool:
            for row in marked(wanted, folder, files, pool):
                rows.append(row)
                cause = f": {row.detail}" * (row.result == "error")
                click.echo(f"{row.result:11}{printable(row.file + cause)}")
            draft.write_bytes(to_csv(rows))
        refusal, written = "", path
    except (OSError, InputError) as error:
        refusal = str(error)
        if isinstance(error, OSError):
            refusal = f"Cannot write {str(path)!r}: {error.strerror or error}."
        if len(rows) < len(files):
            raise InputError(refusal) from None
        refusal += " Is it open in another program, such as Excel?" * isinstance(
            error, PermissionError
        )
        if not (other := saved_elsewhere(to_csv(rows), path)):
            click.echo(to_csv(rows).decode("utf-8-sig"))
            raise InputError(f"{refusal} The whole table is printed above instead.") from None
        refusal, written = f"{refusal} The whole table is in {str(other)!r} instead.", other
    passed = Counter(row.result for row in rows)["pass"]
    click.echo(
        f"{passed:,} of {counted(len(rows), 'file')} passed. Wrote {printable(str(written))}"
    )
    if blamed := sum(row.blames_exercise for row in rows):
        fault = f"The exercise is at fault, so {counted(blamed, 'file')} could not be marked."
        raise ExerciseError(f"{fault} Mend its reference, and mark again. {refusal}".rstrip())
    if refusal:
        raise InputError(refusal)


COMMANDS = (show, check, mark)


def _data(exercise: Exercise) -> dict[str, object]:
    keys = ("name", "title", "statement", "takes", "model", "example", "start", "hints", "lesson")
    return {key: getattr(exercise, key) for key in keys}


def _lines(text: str) -> str:
    return "\n".join(map(printable, text.expandtabs().splitlines()))


def _page(exercise: Exercise, hints: int) -> str:
    told = [f"Hint {k + 1}: {hint}" for k, hint in enumerate(exercise.hints[:hints])]
    if left := len(exercise.hints) - len(told):
        told.append(f"{counted(left, 'more hint' if told else 'hint')}: --hints {len(told) + 1}")
    texts = "\n\n".join([exercise.title, exercise.statement, *told]).split("\n\n")
    parts = [fill(printable(text), WIDTH, break_on_hyphens=False) for text in texts]
    parts.append("To start from, which --start prints alone:")
    parts.append("    " + _lines(exercise.start).replace("\n", "\n    "))
    if exercise.lesson:
        parts.append(f"Its lesson, in the app: /?{printable(exercise.lesson)}")
    return "\n\n".join(parts)


def _verdict(check: Check, program: str) -> str:
    head = f"{SIGNS[check.status]}  {check.name:9}"
    margin = " " * len(head)
    text = fill(head + printable(check.detail), WIDTH, subsequent_indent=margin)
    if check.input and len(check.input) < 200:
        words = ["pramviz", "run", printable(program), check.input, "--model", check.model]
        words += ["--winner-seed", str(check.winner_seed)] * (check.winner_seed is not None)
        text += f"\n{margin}{shlex.join(words)}"
    return text
