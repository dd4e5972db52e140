"""The offline player in a notebook."""

from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from .exporter import Source, export


@dataclass(frozen=True)
class Player:
    page: str = field(repr=False)

    def _repr_html_(self) -> str:
        """Return an iframe, which keeps the player's keys and styles out of the notebook."""
        style = "width: 100%; aspect-ratio: 16 / 10; border: 0"
        attributes = f'title="pramviz" sandbox="allow-scripts" style="{style}"'
        return f'<iframe {attributes} srcdoc="{escape(self.page)}"></iframe>'


def player(algorithm: str, graph: Source, **choices: Any) -> Player:
    with TemporaryDirectory() as folder:
        path = Path(folder, "player.html")
        export(algorithm, graph, path, **choices)
        return Player(path.read_text(encoding="utf-8"))
