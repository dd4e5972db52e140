"""`pramviz growth`."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from algorithms import InputError
from algorithms.indexed_graph import MAX_VERTICES

from ..growth.sizes import SIZES
from ..words import printable
from .common import read_and_warn, set_option
from .terminal import spinning

if TYPE_CHECKING:  # they import the lessons, which are slow to import, and most commands need none
    from ..growth.plan import Plan
    from ..growth.study import Study


@click.command()
@click.argument("algorithms", metavar="ALGORITHM...", nargs=-1, required=True)
@set_option
@click.option(
    "--compare",
    is_flag=True,
    help="Simple against optimal: every setting of ALGORITHM, and its cost over the bound.",
)
@click.option("--family", metavar="F", help="By default, one on which every run goes to its end.")
@click.option("--sizes", metavar="N,N,...", help=f"By default {','.join(map(str, SIZES))}.")
@click.option("--seed", default="1", show_default=True, metavar="N", help="Of the family.")
@click.option(
    "-o", "--output", "path", metavar="PATH", help="An .html, .png, .svg, .pdf, .csv or .json file."
)
@click.option(
    "--theme", type=click.Choice(["light", "dark"]), default="light", help="The theme of a plot."
)
@click.option(
    "--max-vertices",
    type=click.IntRange(min=1),
    default=MAX_VERTICES,
    help=f"The largest size, by default {MAX_VERTICES}.",
)
@click.option("--json", "as_json", is_flag=True, help="Print JSON in place of the table.")
def growth(
    algorithms: tuple[str, ...],
    options: dict[str, str],
    compare: bool,
    family: str | None,
    sizes: str | None,
    seed: str,
    path: str | None,
    theme: str,
    max_vertices: int,
    as_json: bool,
) -> None:
    """Measure the rounds and work of each ALGORITHM as n grows, beside the published bound."""
    from ..growth.notes import notes
    from ..growth.plan import read_plan
    from ..growth.records import to_dict

    algorithms = tuple(map(read_and_warn, algorithms))
    plan = read_plan(algorithms, family, sizes, seed, max_vertices, options, compare)
    with _saving(path, theme) as save:
        study = _measured(plan, show=lambda study: None if as_json else _print_last_run(study))
        save(study)
    click.echo(json.dumps(to_dict(study)) if as_json else "\n".join(["", *notes(study)]))
    if path:
        click.echo(f"Wrote {printable(path)}", err=as_json)


@contextmanager
def _saving(path: str | None, theme: str) -> Iterator[Callable[["Study"], object]]:
    """Yield a function that saves a study. The path is checked first, and written on success."""
    if path is None:
        yield lambda _: None
        return
    from ..export.destination import replacing  # slow to import, and a table needs neither
    from ..growth.files import writer_for

    write = writer_for(Path(path).suffix[1:].lower())
    try:
        with replacing(Path(path), is_folder=False) as draft:
            yield lambda study: draft.write_bytes(write(study, theme))
    except OSError as error:
        raise InputError(f"Cannot write {path!r}: {error.strerror or error}.") from None


def _measured(plan: "Plan", show: Callable[["Study"], None]) -> "Study":
    from ..growth.measuring import measuring
    from ..growth.study import Study

    study = Study(plan)
    with spinning() as status:
        for news in measuring(plan):
            if isinstance(news, str):
                status.update(news)
            else:
                status.stop()  # or the spinner would draw over the row, and take it to stderr
                show(study := news)
                status.start()
    return study


def _print_last_run(study: "Study") -> None:
    from ..growth.table import tables, text_lines

    *earlier, table = tables(study)
    lines = text_lines(table)
    if len(lines) == 2:
        click.echo("\n" * bool(earlier) + f"{printable(table.caption)}\n{lines[0]}")
    click.echo(lines[-1])
