"""The styles that the steps on slices share, and the bars of the blocks."""

from ....scene.model import Style
from .reading import Nest
from .strip import Stretch

FIRST = Style("blue", 0.25, 3, meaning="first of the block")
OWN = Style("blue", 0.08, 2.2, meaning="class of the first")
LEAVES = Style("orange", 0.08, 2.2, meaning="just split off")
PAYS = Style("green", width=3.6, meaning="pays for this step")
READ = PAYS._replace(meaning="read by the pivot")
FOREST = Style("brown", width=2.4, dashed=True, meaning="non-edge of F")
OTHER = Style("muted", 0.06, 1)
AT_HAND = Style("blue", 0.16, 1.6)


def block_bars(nest: Nest, x: int | None = None, child: int | None = None) -> list[Stretch]:
    """Make a bar for each block. That of x is cut into x, near and far; `child`'s is stressed."""
    labels, bars = nest.G.labels, []
    for v in nest.firsts:
        places, pieces = range(nest.number[v], nest.end[v]), tuple[Stretch, ...]()
        if v == x:
            k = 1 + len(nest.near(v))
            cut = (
                Stretch(places[:1], AT_HAND._replace(fill=0.35), ("first",)),
                Stretch(places[1:k], AT_HAND, ("near",)),
                Stretch(places[k:], AT_HAND._replace(fill=0.04), ("far",)),
            )
            pieces = tuple(piece for piece in cut if piece.places)
        style = Style("orange", 0.2, 1.8) if v == child else OTHER
        bars.append(Stretch(places, style, (f"block of {labels[v]}", "block"), pieces))
    return bars
