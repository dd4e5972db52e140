"""`pramviz serve`."""

import click

from ..jobs import starting
from .common import limit_option

HOST, PORT = "127.0.0.1", 8050


@click.command()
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
    from ..web import server  # Dash is slow to import, and only this command needs it

    server.serve(
        host, port, max_vertices, open_browser=not no_browser, workers=workers, prefix=prefix
    )
