"""`pramviz export`."""

import warnings
from typing import Any

import click

from algorithms.running import SETTINGS

from ..options import checked_options
from ..words import counted, printable
from . import terminal
from .common import format_option, limit_option, open_input, read_and_warn, set_option


@click.command()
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
    from ..export import export  # as slow to import as Dash

    algorithm = read_and_warn(algorithm)
    checked_options([algorithm], {name: options[name] for name in options if name in SETTINGS})
    document = open_input(algorithm, graph, format, choices["max_vertices"])
    with terminal.spinning() as status, warnings.catch_warnings(record=True) as caught:

        def progress(done: int, total: int | None) -> None:
            status.update(f"Frame {done} of {total}" if total else f"Round {done}")

        count = export(algorithm, document, path, options=options, progress=progress, **choices)
    for warning in caught:
        click.echo(f"Warning: {printable(str(warning.message))}", err=True)
    click.echo(f"Wrote {counted(count, 'frame')} to {printable(path)}")
