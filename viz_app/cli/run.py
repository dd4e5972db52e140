"""`pramviz list`, `pramviz info` and `pramviz run`."""

import json
from typing import TYPE_CHECKING

import click

import algorithms
from algorithms.language.conflicts import as_error
from algorithms.language.words import is_program
from algorithms.pram.models import PARALLEL_MODELS
from algorithms.primitives.standalone import PRIMITIVES
from algorithms.running import SETTINGS, finish

from .. import graphs
from ..options import checked_options
from . import report, terminal
from .common import (
    CONFLICT,
    fail,
    format_option,
    json_option,
    limit_option,
    open_input,
    read_and_warn,
    set_option,
)

if TYPE_CHECKING:
    from ..lessons import Lesson


@click.command(name="list")
@json_option
def list_all(as_json: bool) -> None:
    """List the algorithms and the sample graphs."""
    names, samples = algorithms.names(), graphs.samples()
    data = {  # every one of the algorithms runs on every one of the samples
        "algorithms": [name for name in names if name not in PRIMITIVES],
        "samples": [name for name, sample in samples.items() if not sample.items],
        "primitives": {name: primitive.kind for name, primitive in PRIMITIVES.items()},
        "arrays": {name: sample.kind for name, sample in samples.items() if sample.items},
    }
    click.echo(json.dumps(data) if as_json else report.catalogue())


@click.command()
@click.argument("graph")
@format_option
@json_option
def info(graph: str, format: str | None, as_json: bool) -> None:
    """Show how GRAPH is read."""
    document = graphs.open_anywhere(graph, format)
    vertices, edges = list(document.graph), list(document.graph.edges)
    data = {"vertices": vertices, "edges": edges, "notes": document.notes}
    if document.items:
        data = {**document.items._asdict(), "notes": document.notes}
    click.echo(json.dumps(data) if as_json else report.graph(document))


@click.command()
@click.argument("algorithm")
@click.argument("graph")
@click.option(
    "--model",
    type=click.Choice([model.value.lower() for model in PARALLEL_MODELS], case_sensitive=False),
    help="Run on this model in place of the paper's. A conflict exits with status 3.",
)
@click.option(
    "--winner-seed",
    type=int,
    metavar="N",
    help="On CRCW-arbitrary, let a random writer of a cell win, and not the last.",
)
@set_option
@format_option
@limit_option
@json_option
def run(
    algorithm: str,
    graph: str,
    model: str | None,
    winner_seed: int | None,
    options: dict[str, str],
    format: str | None,
    max_vertices: int,
    as_json: bool,
) -> None:
    """Run ALGORITHM on GRAPH, and print its result and its measured cost."""
    algorithm = read_and_warn(algorithm)
    options = checked_options([algorithm], options)[algorithm]
    document = open_input(algorithm, graph, format, max_vertices)

    def lesson() -> "Lesson":
        from ..lessons import lesson_for  # slow to import, and most runs need none

        return lesson_for(algorithm, options)(document, options, max_vertices)

    read = {} if options.keys() <= SETTINGS.keys() else lesson().algorithm_options
    rounds = algorithms.steps(
        algorithm,
        document.input,
        model,
        max_vertices=max_vertices,
        winner_seed=winner_seed,
        **options | read,
    )
    try:
        with terminal.spinning() as status:
            finished = finish(
                rounds, lambda s: status.update(f"Round {s.round}: {' › '.join(s.path)}")
            )
    except algorithms.Conflict as conflict:
        from ..teaching.composing import conflict_in_words

        found = as_error(conflict) if is_program(algorithm) else conflict
        fail(f"{found} {conflict_in_words(lesson(), conflict)}", CONFLICT)
    click.echo(json.dumps(finished.to_dict()) if as_json else report.run(document, finished))
