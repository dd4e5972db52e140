"""The picture of an array in which each round reaches twice as far to the left."""

from collections.abc import Callable, Sequence

from ...pictures.insets.picture import WRITTEN
from ...scene.model import Edge, Panel, Style, Thing
from ...words import superscript
from .rows import Columns, heights

MOST_ROWS = 6
NOW = Style("orange", width=2, meaning="read in this round")
TO_COME = Style("rule", 0.2, 0.5)
EARLIER = Style("faint", width=1.2)


def doubling_rows(
    title: str,
    n: int,
    rows: Sequence[Sequence[str]],
    done: int,
    takes: Callable[[int, int], bool],
    is_copied: bool = False,
) -> Panel:
    """Draw the array after k doublings as row k, in which cell j read to its left if `takes(k, j)`.
    `is_copied` tells that this round has written row 0."""
    columns = Columns(n, (text for row in rows for text in row), gutter=44)
    first = max(min(done + 1, len(rows)) - MOST_ROWS, 0)
    ys = heights(min(len(rows), MOST_ROWS))
    things: list[Thing] = [*columns.indices(ys[0] - 24)]
    for k, y in zip(range(first, done + 1), ys, strict=False):
        takers = [j for j in range(columns.count) if k and takes(k, j)]
        styles = dict.fromkeys(
            range(columns.count) if is_copied else takers if k == done else (), WRITTEN
        )
        things += columns.row(f"r{k}", y, rows[k], styles, _distance(k))
        for j in takers if k > first else ():
            source, look = f"r{k - 1}.{j - 2 ** (k - 1)}", NOW if k == done else EARLIER
            things.append(Edge(source, f"r{k}.{j}", look, arrow=True))
    for k, y in zip(range(done + 1, len(rows)), ys[done + 1 - first :], strict=False):
        things += columns.row(
            f"r{k}",
            y,
            [""] * columns.count,
            dict.fromkeys(range(columns.count), TO_COME),
            _distance(k),
        )
    return Panel(title, columns.note, tuple(things))


def _distance(k: int) -> str:
    return "start" if k == 0 else f"d={2 ** (k - 1)}" if k <= 7 else f"d=2{superscript(k - 1)}"
