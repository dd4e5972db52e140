"""`pramviz growth`."""

import click


@click.command()
def growth() -> None:
    """Measure rounds and work at growing sizes."""
