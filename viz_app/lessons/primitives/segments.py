"""The tree of segments in bracket matching, with what each leaves unmatched."""

from collections.abc import Sequence

from algorithms.pram.memory import Values

from ...pictures.insets.picture import RESTING
from ...scene.model import CANVAS, Edge, Node, Panel, Style, Thing
from ...scene.text import text_width
from .rows import heights

SEGMENT_BOX = Style("blue", 0.08, 1, meaning="segment")


def _leftover(closers: int, openers: int, room: float) -> str:
    spelled = ")" * min(closers, 60) + "(" * min(openers, 60)
    fits = max(closers, openers) < 60 and text_width(spelled, 14) + 4 <= room
    return spelled if fits else f"{closers}) {openers}("


def leaves_in_view(counts: Sequence[object], level: int, most_levels: int) -> int:
    """Tell how many leaves `segment_tree` has room for."""
    return 1 << max(level, min(len(counts), most_levels) - 1)


def segment_tree(
    counts: Sequence[tuple[Values, Values]],
    n: int,
    level: int,
    most_levels: int,
    around: int = 0,
    noun: str = "",
) -> Panel:
    """Draw the tree of segments over n leaves, as far as they have merged. `counts` has the leaves'
    closers and openers after each merge. The leaf `around` is in the picture. The node over the
    leaves from j on has the id `sLEVEL.j`. The note names the leaves by `noun`."""
    levels = min(len(counts), most_levels)
    lowest = max(level + 1 - levels, 0)
    covered = leaves_in_view(counts, level, most_levels)
    leaves = range(around // covered * covered, min((around // covered + 1) * covered, n))
    unit, ys, things = (CANVAS[0] - 10) / covered, heights(levels, 25)[::-1], list[Thing]()
    for k in range(lowest, level + 1):
        (closers, openers), w = counts[k], round(unit * 2**k - 4, 1)
        for j in leaves[:: 2**k]:
            text = _leftover(int(closers[j]), int(openers[j]), w)
            x = round(5 + unit * (j % covered + 2**k / 2), 1)
            style = SEGMENT_BOX if k == level else RESTING
            things.append(Node(f"s{k}.{j}", x, ys[k - lowest], text, style, w, 26, "box", 14))
            if k < level:
                things.append(Edge(f"s{k}.{j}", f"s{k + 1}.{j & ~(2**k)}", Style("faint")))
    note = "Always closers, and then openers."
    if covered < n:
        total = f"{n:,} {noun}".strip()
        note = f"Over {'' if leaves.start else 'the first '}{len(leaves):,} of {total}."
    return Panel("What each segment leaves unmatched", note, tuple(things))
