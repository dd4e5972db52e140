"""The command line. Each command imports what is slow to import only when it runs."""

import runpy
import signal
import sys

import click

import algorithms
from algorithms.language.conflicts import ConflictError
from algorithms.registering import failure

from . import exercises, export, growth, run, serve, terminal
from .common import BAD_INPUT, CONFLICT, INTERRUPTED, fail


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
        from ..lessons import adopt_registered

        adopt_registered()
    if context.invoked_subcommand is None:
        context.invoke(serve.serve)


for command in (
    serve.serve,
    run.list_all,
    run.info,
    run.run,
    export.export,
    growth.growth,
    *exercises.COMMANDS,
):
    pramviz.add_command(command)


def main() -> None:
    """Run the command, and turn an expected error into a short message and an exit status."""
    terminal.adapt_streams()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so temporary files get removed
    try:
        pramviz.main(prog_name="pramviz", standalone_mode=False)
    except click.ClickException as error:
        fail(f"{error.format_message()} See pramviz --help.", BAD_INPUT)
    except algorithms.InputError as error:
        message = f"{error} {error.command_advice}".rstrip()
        fail(message, CONFLICT if isinstance(error, ConflictError) else BAD_INPUT)
    except MemoryError:
        fail("There is not enough memory for this graph.", BAD_INPUT)
    except click.Abort:
        sys.exit(INTERRUPTED)
