"""The app around the algorithms: graph -> snapshots -> lesson -> scenes -> page or export."""

# This file imports nothing, not even `typing`: under `python -m viz_app` it runs while the current
# folder is still first on the path. See __main__.py.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    import networkx as nx

    from .export.notebook import Player

__all__ = ["show"]


def show(algorithm: str, graph: "nx.Graph[Any] | str", **choices: "Any") -> "Player":
    """Return the offline player for a notebook to display. It takes the options of `export`."""
    from .export.notebook import player  # so that importing the package stays quick

    return player(algorithm, graph, **choices)
