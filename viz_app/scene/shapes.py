"""Small pieces that many pictures share, and the summaries of pictures too large to read."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .model import CANVAS, Grid, Heading, Node, Panel, Style
from .text import text_width

MOST_BLOCKS = 64  # the most blocks along one side of a heat map


def caption(id: str, x: float, y: float, text: str, color: str = "muted", font: float = 13) -> Node:
    return Node(id, x, y, text, Style(color, width=0), text_width(text, font), font, "box", font)


def backdrop(id: str, around: Iterable[Node], style: Style, pad: float = 6) -> Node:
    nodes = list(around)
    left, right = min(n.x - n.w / 2 for n in nodes), max(n.x + n.w / 2 for n in nodes)
    top, bottom = min(n.y - n.h / 2 for n in nodes), max(n.y + n.h / 2 for n in nodes)
    x, y = round((left + right) / 2, 1), round((top + bottom) / 2, 1)
    w, h = round(right - left + 2 * pad, 1), round(bottom - top + 2 * pad, 1)
    return Node(id, x, y, style=style, w=w, h=h, shape="backdrop")


def message(title: str, *lines: str) -> Panel:
    """Make a panel that shows only some lines of text."""
    top = CANVAS[1] / 2 - 12 * (len(lines) - 1)
    things = (
        caption(f"t{k}", CANVAS[0] / 2, top + 24 * k, t, font=15) for k, t in enumerate(lines)
    )
    return Panel(title, things=tuple(things))


class Bar(NamedTuple):
    label: str
    value: int
    color: str = "blue"


def bar_chart(title: str, note: str, bars: Sequence[Bar], most: int = 10) -> Panel:
    shown = bars[:most]
    if len(bars) > most:
        note = f"{note} The first {most} of {len(bars):,}."
    left = max((text_width(bar.label, 13) for bar in shown), default=0) + 24
    unit = (CANVAS[0] - left - 70) / max([1, *(bar.value for bar in shown)])
    things = []
    for k, bar in enumerate(shown):
        y, length = CANVAS[1] / 2 + 29 * (k - (len(shown) - 1) / 2), max(bar.value * unit, 2)
        value = f"{bar.value:,}"
        things += [
            caption(f"label{k}", left / 2, y, bar.label, "ink"),
            Node(f"bar{k}", left + length / 2, y, "", Style(bar.color, 0.6), length, 18, "box"),
            caption(f"value{k}", left + length + 8 + text_width(value, 13) / 2, y, value),
        ]
    return Panel(title, note, tuple(things))


def block_size(n: int) -> int:
    return -(-n // MOST_BLOCKS)


def in_blocks(matrix: NDArray[Any]) -> NDArray[Any]:
    """Cut a square matrix into blocks: cell [i, j] of the result lists the cells of one block."""
    size = block_size(len(matrix))
    count = -(-len(matrix) // size)
    padded = np.pad(matrix, (0, count * size - len(matrix)))
    return padded.reshape(count, size, count, size).swapaxes(1, 2).reshape(count, count, -1)


def letters(shades: NDArray[Any]) -> str:
    """Encode the numbers of styles as the letters that `Grid.shades` takes."""
    return (shades.astype(np.uint8) + ord("a")).tobytes().decode()


def heat_map(
    title: str, bits: NDArray[Any], style: Style, corner: tuple[float, float], side: float
) -> Grid:
    """Draw a square matrix of bits, with each block as dark as its share of ones."""
    shades = np.ceil(4 * in_blocks(bits).mean(axis=2))
    styles = (Style(width=0), *(style._replace(fill=k / 4, width=0) for k in range(1, 5)))
    blocks, cell = (Heading(),) * len(shades), round(side / len(shades), 2)
    x, y = corner
    return Grid(title, x, y - 18, x, y, cell, cell, blocks, blocks, styles, letters(shades))
