"""The options, the arguments and the exit statuses that the commands share."""

import sys
from typing import NoReturn

import click

from algorithms.indexed_graph import MAX_VERTICES
from algorithms.language import Program
from algorithms.language.words import SUFFIX, from_word, is_program
from algorithms.running import SETTINGS, input_kind

from .. import graphs
from ..options import read_algorithm, read_pairs
from ..words import printable

BAD_INPUT, CONFLICT, INTERRUPTED = 2, 3, 130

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
set_option = click.option(
    "--set",
    "options",
    multiple=True,
    metavar="NAME=VALUE",
    callback=lambda _context, _option, words: read_pairs(words),
    help="An option, as in a link: "
    + ", ".join(f"{name}={'|'.join(values)}" for name, values in SETTINGS.items())
    + ", root=3.",
)


def read_and_warn(name: str) -> str:
    """Read the argument ALGORITHM. If it is a program, print its warnings on standard error."""
    word = read_algorithm(name)
    if is_program(word):
        print_warnings(from_word(word))
    return word


def print_warnings(program: Program) -> None:
    for warning in program.warnings:
        text = f"{program.name}{SUFFIX}, line {warning.line}: {warning.message}"
        click.echo(f"Warning: {printable(text)}", err=True)


def open_input(
    algorithm: str, graph: str, format: str | None, max_vertices: int
) -> graphs.Document:
    kind = input_kind(algorithm)
    document = graphs.open_anywhere(graph, format, max_vertices=max_vertices, kind=kind)
    for note in document.notes:
        click.echo(f"Note: {printable(note)}", err=True)
    return document


def fail(message: str, status: int) -> NoReturn:
    click.echo(f"pramviz: {printable(message)}", err=True)
    sys.exit(status)
