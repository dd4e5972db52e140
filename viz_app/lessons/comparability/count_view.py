"""The number of transitive orientations, as a product of factorials."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ...pictures.edge_classes import EdgeClass
from ...scene.model import CANVAS, Panel, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ...words import superscript

MOST_ROWS = 6


def product(sizes: Sequence[int]) -> str:
    """Write a product such as "3! × 2!", with powers once there are many factors."""
    if len(sizes) <= 5:
        return " × ".join(f"{size}!" for size in sizes) or "1"
    times = sorted(Counter(sizes).items(), reverse=True)
    factors = [f"({size}!){superscript(k)}" if k > 1 else f"{size}!" for size, k in times]
    return " × ".join(factors if len(factors) <= 5 else [*factors[:4], "…"])


def equals(count: int) -> str:
    digits = str(count)
    if len(digits) <= 24:
        return f"= {count:,}"
    return f"≈ {digits[0]}.{digits[1:4]} × 10{superscript(len(digits) - 1)}"


def count_view(
    found: Mapping[int, EdgeClass], colours: Sequence[int], sizes: Sequence[int], count: int
) -> Panel:
    shown = sorted(found, key=lambda k: -sizes[k])[:MOST_ROWS]
    columns, top = (50, 150, 265, 370), 20 + 13 * (MOST_ROWS - len(shown))
    heads = ("multiplex", "colours N", "corners V", "orders")
    things: list[Thing] = [caption(f"h{c}", x, top, heads[c]) for c, x in enumerate(columns)]
    for r, k in enumerate(sorted(shown), 1):
        m = found[k]
        refs = tuple(f"a{a}" for a in m.edges[:700])
        for c, text in enumerate((m.name, f"{colours[k]:,}", str(sizes[k]), f"{sizes[k]}!")):
            cell = caption(f"r{r}.{c}", columns[c], top + 28 * r, text, m.color, 18)
            things.append(cell._replace(refs=refs))
    for r, text in enumerate((product(sizes), equals(count))):
        font = min(26, int((CANVAS[0] - 20) / text_width(text, 1)))
        y = top + 28 * len(shown) + 52 + 38 * r
        things.append(caption(f"product{r}", CANVAS[0] / 2, y, text, "ink", font))
    note = (
        f"The {len(shown)} largest of {len(found)} multiplexes." if len(shown) < len(found) else ""
    )
    return Panel("The number of transitive orientations", note, tuple(things))
