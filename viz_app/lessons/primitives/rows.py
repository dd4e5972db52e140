"""Arrays as rows of boxes, as many as fit."""

from collections.abc import Iterable, Mapping, Sequence

from algorithms.pram import NONE

from ...pictures.graph_view import VERTEX
from ...pictures.insets.picture import RESTING
from ...scene.model import CANVAS, Node, Style
from ...scene.shapes import caption
from ...scene.text import text_width

MOST_COLUMNS = 16
EMPTY = Style("faint", width=1, dashed=True, meaning="empty cell")
FINAL = Style("green", 0.2, 2, meaning="final value")


def texts_of(cells: Iterable[int]) -> list[str]:
    """Give the text of each cell, which is blank for an empty cell."""
    return ["" if cell == NONE else str(cell) for cell in cells]


def heights(count: int, top: float = 40, bottom: float = CANVAS[1] - 20) -> list[float]:
    """Give the y coordinates of `count` rows, evenly spaced and not too far apart."""
    rise = min((bottom - top) / max(count - 1, 1), 76)
    return [round((top + bottom) / 2 + rise * (k - (count - 1) / 2), 1) for k in range(count)]


class Columns:
    """The places of the first cells of an array of n, wide enough for each of `texts`."""

    def __init__(self, n: int, texts: Iterable[object], gutter: float = 0) -> None:
        self.n, self.gutter, room = n, gutter, CANVAS[0] - gutter - 4
        longest = max(map(str, texts), key=len)
        self.font = 15 if (text_width(longest, 15) + 12) * n <= room else 12
        least = max(text_width(longest, self.font) + 6, 20)
        self.count = min(n, MOST_COLUMNS, int(room / least))
        self.pitch = min(room / self.count, max(least + 8, 48))
        self.w = round(min(self.pitch - 2, max(least, 32)), 1)

    @property
    def note(self) -> str:
        return f"The first {self.count} of {self.n:,}." if self.count < self.n else ""

    def x(self, j: float) -> float:
        return round((CANVAS[0] + self.gutter) / 2 + (j - (self.count - 1) / 2) * self.pitch, 1)

    def indices(self, y: float) -> list[Node]:
        return [caption(f"index{j}", self.x(j), y, str(j), font=11) for j in range(self.count)]

    def row(
        self,
        id: str,
        y: float,
        texts: Sequence[object],
        styles: Mapping[int, Style] = {},
        name: str = "",
    ) -> list[Node]:
        """Draw one row of cells. Cell j has the id `id.j`."""
        nodes = [caption(id, self.gutter / 2, y, name, font=12)] if name else []
        for j, text in enumerate(map(str, texts[: self.count])):
            style = styles.get(j, RESTING if text else EMPTY)
            size = (self.w, self.font + 10)
            nodes.append(
                Node(f"{id}.{j}", self.x(j), y, text, style, *size, "box", self.font, (f"i{j}",))
            )
        return nodes


def text_box(id: str, x: float, y: float, label: str, style: Style = VERTEX) -> Node:
    return Node(id, x, y, label, style, max(text_width(label, 14) + 8, 23), 23, "box", 14)
