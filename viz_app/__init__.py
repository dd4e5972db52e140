"""The app around the algorithms: graph -> snapshots -> lesson -> scenes -> page or export."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import networkx as nx

    from .export.notebook import Player

__all__ = ["show"]


def show(algorithm: str, graph: "nx.Graph[Any] | str", **choices: Any) -> "Player":
    """The offline player, which a notebook displays. It takes the choices of `export`."""
    from .export.notebook import player  # so that importing the package stays quick

    return player(algorithm, graph, **choices)
