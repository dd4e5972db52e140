"""The command line."""

import json
import runpy
import signal
import sys
import warnings
from typing import TYPE_CHECKING, Any, NoReturn

import click

import algorithms
from algorithms.indexed_graph import MAX_VERTICES
from algorithms.language.conflicts import ConflictError, as_error
from algorithms.language.words import is_program
from algorithms.pram.models import PARALLEL_MODELS
from algorithms.primitives.standalone import PRIMITIVES
from algorithms.registering import failure
from algorithms.running import SETTINGS, finish, input_kind

from . import graphs, report, terminal
from .exercises.command import COMMANDS
from .growth.command import growth
from .jobs import starting
from .options import announced, checked_options, set_option
from .words import counted

if TYPE_CHECKING:
    from .lessons import Lesson

BAD_INPUT, CONFLICT, INTERRUPTED = 2, 3, 130
HOST, PORT = "127.0.0.1", 8050

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
format_option = click.option(
    "--format",
    type=click.Choice(list(graphs.FORMATS), case_sensitive=False),
    help="The format of a file, if it is not recognised by itself.",
)
limit_option = click.option(
    "--max-vertices",
    type=click.IntRange(min=1),
    default=MAX_VERTICES,
    show_default=True,
    help="The largest graph to run.",
)


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="pramviz")
@click.option(
    "--plugin",
    "plugins",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False),
    help="Run this Python file first, for the algorithms that it registers.",
)
@click.pass_context
def pramviz(context: click.Context, plugins: tuple[str, ...]) -> None:
    """Step through parallel graph algorithms on a checked PRAM. With no command, open the app.

    GRAPH is a sample's name, a file, - for standard input, g6:CODE, or random:FAMILY:N[:SEED].
    A primitive on arrays takes numbers such as 3,1,4, or a file of them, in its place.
    ALGORITHM is a name from `pramviz list`, or a program of your own, NAME.pram.
    """
    for file in plugins:
        try:
            runpy.run_path(file)
        except Exception as error:
            raise failure(error, file) from None
    if plugins:
        from .lessons import adopt_registered

        adopt_registered()
    if context.invoked_subcommand is None:
        context.invoke(serve)


@pramviz.command()
@click.option("--host", default=HOST, show_default=True, help="0.0.0.0 serves a whole class.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=PORT,
    show_default=True,
    help="0: any free one.",
)
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
@click.option(
    "--workers",
    type=click.IntRange(1, 64),
    metavar="N",
    help="Processes for small jobs; large ones get as many.  [default: one a core]",
)
@click.option("--prefix", default="/", metavar="PATH", help="The path at which a proxy shows it.")
@limit_option
def serve(
    host: str, port: int, no_browser: bool, workers: int | None, prefix: str, max_vertices: int
) -> None:
    """Serve the app."""
    starting.prepare()
    from .web import server  # Dash is slow to import, and only this command needs it

    server.serve(
        host, port, max_vertices, open_browser=not no_browser, workers=workers, prefix=prefix
    )


@pramviz.command(name="list")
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


@pramviz.command()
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


@pramviz.command()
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
    algorithm = announced(algorithm)
    options = checked_options([algorithm], options)[algorithm]
    document = _opened(algorithm, graph, format, max_vertices)

    def lesson() -> "Lesson":
        from .lessons import lesson_for  # slow to import, and most runs need none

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
        from .teaching.composing import conflict_in_words

        found = as_error(conflict) if is_program(algorithm) else conflict
        _fail(f"{found} {conflict_in_words(lesson(), conflict)}", CONFLICT)
    click.echo(json.dumps(finished.to_dict()) if as_json else report.run(document, finished))


@pramviz.command()
@click.argument("algorithm")
@click.argument("graph")
@click.option(
    "-o",
    "--output",
    "path",
    required=True,
    metavar="PATH",
    help="A .svg, .png, .zip, .pdf, .pptx, .gif, .mp4, .html or .json file; with --frames, a "
    "folder.",
)
@click.option(
    "--every",
    type=click.Choice(["step", "round"]),
    default="step",
    show_default=True,
    help="What gets a frame.",
)
@click.option("--rounds", metavar="A:B", help="Both ends count, and round 0 is the input.")
@click.option("--phase", metavar="NAME", help="One procedure of the outline, such as DDC_P4C.")
@click.option("--frames", type=click.Choice(["png", "svg"]), help="Write numbered files.")
@click.option(
    "--panel", type=click.Choice(["main", "side", "memory"]), help="One panel, as a figure."
)
@click.option(
    "--layout",
    type=click.Choice(["full", "present"]),
    default="full",
    show_default=True,
    help="The whole screen, or large pictures and words for a lecture hall.",
)
@click.option("--size", default="1920x1080", show_default=True, metavar="WxH", help="In pixels.")
@click.option(
    "--theme", type=click.Choice(["light", "dark", "print"]), default="light", show_default=True
)
@click.option("--speed", type=float, default=1.0, show_default=True, help="Of a film.")
@click.option(
    "--motion/--no-motion",
    default=None,
    help="Show how each frame of a film turns into the next.  [default: in MP4, not in GIF]",
)
@set_option
@format_option
@limit_option
def export(
    algorithm: str,
    graph: str,
    path: str,
    options: dict[str, str],
    format: str | None,
    **choices: Any,
) -> None:
    """Export the run of ALGORITHM on GRAPH as pictures, slides, a film or a player."""
    from .export import export  # as slow to import as Dash

    algorithm = announced(algorithm)
    checked_options([algorithm], {name: options[name] for name in options if name in SETTINGS})
    document = _opened(algorithm, graph, format, choices["max_vertices"])
    with terminal.spinning() as status, warnings.catch_warnings(record=True) as caught:

        def progress(done: int, total: int | None) -> None:
            status.update(f"Frame {done} of {total}" if total else f"Round {done}")

        count = export(algorithm, document, path, options=options, progress=progress, **choices)
    for warning in caught:
        click.echo(f"Warning: {report.printable(str(warning.message))}", err=True)
    click.echo(f"Wrote {counted(count, 'frame')} to {report.printable(path)}")


for command in (growth, *COMMANDS):
    pramviz.add_command(command)


def _opened(algorithm: str, graph: str, format: str | None, max_vertices: int) -> graphs.Document:
    kind = input_kind(algorithm)
    document = graphs.open_anywhere(graph, format, max_vertices=max_vertices, kind=kind)
    for note in document.notes:
        click.echo(f"Note: {report.printable(note)}", err=True)
    return document


def main() -> None:
    """Turn every refusal into a line or two and an exit status."""
    terminal.adapt_streams()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that drafts are cleared away
    try:
        pramviz.main(prog_name="pramviz", standalone_mode=False)
    except click.ClickException as error:
        _fail(f"{error.format_message()} See pramviz --help.", BAD_INPUT)
    except algorithms.InputError as error:
        message = f"{error} {error.command_advice}".rstrip()
        _fail(message, CONFLICT if isinstance(error, ConflictError) else BAD_INPUT)
    except MemoryError:
        _fail("There is not enough memory for this graph.", BAD_INPUT)
    except click.Abort:
        sys.exit(INTERRUPTED)


def _fail(message: str, status: int) -> NoReturn:
    click.echo(f"pramviz: {report.printable(message)}", err=True)
    sys.exit(status)
