"""The strip of brackets: square pairs are joined above it, and round ones below."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from algorithms.path_cover.blocks import BASE
from algorithms.path_cover.brackets import GLYPHS
from algorithms.path_cover.tree import VERTEX as VERTEX_KIND
from algorithms.pram import NONE

from ...pictures.drawn_graph import DrawnGraph
from ...scene.model import CANVAS, STRIP, Edge, Hint, Node, Panel, Style, Thing
from ...scene.shapes import backdrop, caption
from ...scene.text import text_width
from ...teaching.lesson import Frame
from ...words import shortened
from .names import LINKS, bracket_name, item_id, item_name, node_word
from .trees import blocks_of

SQUARE = Style("blue", width=1.8, meaning="[ ]: a path's root gets a parent")
ROUND = Style("green", width=1.8, dashed=True, meaning="( ): a free place gets filled")
FRESH = Style("orange", width=3, meaning="just matched")
GROUP = Style("rule", 0.25, 1)
WRITTEN = Style("orange", 0.1, 2, meaning="brackets just written")
SEGMENT = Style("blue", 0.06, 1, meaning="segment")
BLANK = Style("faint", width=1, dashed=True, meaning="blank cell")
MOST_BRACKETS = 150


class Bracket(NamedTuple):
    cell: int
    group: str  # the name of the node whose block it is in
    owner: str  # that node's ref
    is_new: bool = False


class _Sizes(NamedTuple):
    """The measurements of one row of the strip. Offsets are measured from its middle."""

    height: float
    half: int  # half the height of its boxes
    glyph: int  # the font size of a bracket
    lanes: tuple[int, int]  # the offsets of square and of round brackets
    name: int
    link: int


# The keys say whether the strip has several rows, and whether the kinds are split.
_SIZES = {
    (False, False): _Sizes(STRIP[1], 56, 36, (-30, -30), 5, 25),
    (False, True): _Sizes(STRIP[1], 49, 25, (-34, 33), -9, 11),
    (True, False): _Sizes(104, 39, 20, (-26, -26), -5, 14),
    (True, True): _Sizes(104, 39, 18, (-28, 27), -9, 10),
}


def brackets_of(G: DrawnGraph, frame: Frame, writer: int | None = None) -> list[Bracket]:
    """List the brackets written so far. Those of the nodes of kind `writer` count as new."""
    kind, is_packed = frame["type"], "strip" in frame.snapshot.memory
    places = frame["origin"] if is_packed else np.flatnonzero(frame["cells"] != NONE)
    cells = frame["strip"] if is_packed else frame["cells"][places]
    owners = {int(frame["rank"][block]): t for t, block in blocks_of(frame).items()}
    brackets = []
    for cell, base in zip(cells.tolist(), frame["block"][BASE, places // 9].tolist(), strict=True):
        if (t := owners.get(base)) is None:
            lone = f"v{frame['vertex_at'][base]}"
            brackets.append(Bracket(cell, "vertex", lone, writer == VERTEX_KIND))
        else:
            brackets.append(Bracket(cell, node_word(G, kind, t), f"t{t}", writer == int(kind[t])))
    return brackets


def strip_view(
    G: DrawnGraph,
    brackets: Sequence[Bracket],
    pairs: Mapping[tuple[int, int], bool],
    styles: Mapping[int, Style],
    segment: int = 0,
    is_split: bool = False,
) -> Panel | None:
    """Draw the brackets, with the `pairs` joined and the items' names in their `styles`' colours.

    The boxes are around the blocks, or else around the segments of `segment` cells. Once the
    kinds are split, square brackets stand above the names and round ones below.

    Returns None if the strip would be empty or too long to read.
    """
    if not 0 < len(brackets) <= MOST_BRACKETS:
        return None
    names = {b.cell // 12: shortened(item_name(G, b.cell // 12), 4) for b in brackets}
    least = max(max(text_width(name, 12) for name in names.values()) + 3, 16)
    needed = len(brackets) * least + 6 * len({b.owner for b in brackets})
    rows = 1 if needed <= 1.15 * STRIP[0] else 2 if needed <= 2.7 * STRIP[0] else 3
    sizes = _SIZES[rows > 1, is_split]
    per_row = -(-len(brackets) // rows)
    width = max(STRIP[0], needed / rows + 6 * (rows > 1) * len({b.owner for b in brackets}) + 20)

    colors = {x: style.color for x, style in styles.items()}
    strip = (G, brackets, pairs, colors, segment, is_split, names)
    # Upright rows hold a power of two, so that they break between the segments of most merges.
    folded = next(k for k in (16, 32, 64) if len(brackets) <= 3 * k)
    cuts = [*range(0, len(brackets), folded), len(brackets)]
    if not segment and len(whole := _between_blocks(brackets, folded * 9 // 8)) <= len(cuts):
        cuts = whole
    lines, folded = len(cuts) - 1, max(b - a for a, b in pairwise(cuts))
    across = max(CANVAS[0], folded * (least - 1) + 6 * len({b.owner for b in brackets}) / lines)
    height = min(int(CANVAS[1] * across / CANVAS[0] / lines), STRIP[1])
    tall = _SIZES[lines > 2, is_split]._replace(height=height)
    wide = _in_rows(*strip, [*range(0, len(brackets), per_row), len(brackets)], width, sizes)
    return replace(wide, upright=_in_rows(*strip, cuts, across, tall))


def _between_blocks(brackets: Sequence[Bracket], most: int) -> list[int]:
    """Cut the strip into rows of at most `most` brackets, inside a block only if it is longer."""
    cuts, count = [0], len(brackets)
    ends = [k for k in range(1, count) if brackets[k].owner != brackets[k - 1].owner] + [count]
    while (start := cuts[-1]) < count:
        cuts.append(max((k for k in ends if start < k <= start + most), default=start + most))
    return cuts


def _in_rows(
    G: DrawnGraph,
    brackets: Sequence[Bracket],
    pairs: Mapping[tuple[int, int], bool],
    colors: Mapping[int, str],
    segment: int,
    is_split: bool,
    names: Mapping[int, str],
    cuts: Sequence[int],
    width: float,
    sizes: _Sizes,
) -> Panel:
    height, rows, per_row = sizes.height, len(cuts) - 1, max(b - a for a, b in pairwise(cuts))
    things: list[Thing] = []
    spot: dict[int, tuple[float, int]] = {}
    for row in range(rows):
        places = range(cuts[row], cuts[row + 1])
        groups = [list(group) for _, group in groupby(places, key=lambda k: brackets[k].owner)]
        pitch = min((width - 10 - 6 * len(groups)) / per_row, 34)
        x, y = (width - pitch * (per_row - 1) - 6 * (len(groups) - 1)) / 2, height * (row + 0.5)
        for group in groups:
            nodes = []
            for k in group:
                spot[k] = (x, row)
                nodes += _bracket(G, k, brackets[k], names, colors, (round(x, 1), y), pitch, sizes)
                x += pitch
            x += 6
            style = WRITTEN if brackets[group[0]].is_new else GROUP
            box = backdrop(f"g{group[0]}", nodes, style, 0)._replace(
                y=y, h=2 * sizes.half, refs=(brackets[group[0]].owner,)
            )
            things += [*nodes, *[box] * (not segment)]
            name, font = brackets[group[0]].group, 13 if rows == 1 else 11
            if not is_split and text_width(name, font) <= box.w:
                at = (box.x, y + sizes.half - font + 2)
                things.append(caption(f"n{group[0]}", *at, name, "accent", font))
        for _, members in groupby(places if segment else (), lambda k: k // segment):
            first, *_, last = [*members] * 2
            left, right = spot[first][0], spot[last][0]
            size = (round(right - left + pitch - 3, 1), 2 * sizes.half)
            things.append(
                Node(f"s{first}", round((left + right) / 2, 1), y, "", SEGMENT, *size, "backdrop")
            )

    for (i, j), is_new in pairs.items():
        is_round = brackets[i].cell % 4 >= 2
        style = FRESH._replace(dashed=is_round) if is_new else ROUND if is_round else SQUARE
        arc = Edge(
            "",
            "",
            style,
            tip=" matches ".join(bracket_name(G, brackets[k].cell) for k in (i, j)),
            lights=tuple(item_id(G, brackets[k].cell // 12) for k in (i, j)),
        )
        things += _joined(arc, f"{i}", spot[i], spot[j], 1 if is_round else -1, width, sizes)
    note = "With each: its vertex, and its link: ↑ to a parent, ↙ ↘ to a left or right child."
    return Panel("The brackets", note, tuple(things), (round(width), height * rows))


def _joined(
    arc: Edge,
    id: str,
    start: tuple[float, int],
    end: tuple[float, int],
    side: int,
    width: float,
    sizes: _Sizes,
) -> list[Thing]:
    """Draw an arc above (side -1) or below (side 1) the strip.

    An arc between two rows leaves at the right edge and comes back at the left.
    """
    height, room = sizes.height, sizes.height / 2 - sizes.half - 3

    def port(name: str, x: float, row: int, lift: float = 0) -> Node:
        y = height * (row + 0.5) + side * (sizes.half + lift)
        return Node(f"{name}{id}", round(x, 1), round(y, 1), "", Style(arc.style.color, 1, 0), 3, 3)

    def rise(span: float) -> float:
        return float(min(5 + room * (span / width) ** 0.6 * 1.3, room))

    first, last = port("from", *start), port("to", *end)
    pieces = [(first, last, rise(last.x - first.x) if start[1] == end[1] else 0.0)]
    if start[1] != end[1]:
        out, back = rise(width - first.x), rise(last.x)
        pieces = [
            (first, port("out", width - 3, start[1], out), out / 3),
            (port("in", 3, end[1], back), last, back / 3),
        ]
    edges = (
        arc._replace(
            source=a.id, target=b.id, bend=side * round(bow), hint=Hint(along=(a.id, b.id))
        )
        for a, b, bow in pieces
    )
    return [*(node for piece in pieces for node in piece[:2]), *edges]


def _bracket(
    G: DrawnGraph,
    k: int,
    bracket: Bracket,
    names: Mapping[int, str],
    colors: Mapping[int, str],
    at: tuple[float, float],
    pitch: float,
    sizes: _Sizes,
) -> list[Node]:
    cell, (x, y) = bracket.cell, at
    item, kind = cell // 12, ROUND if cell % 4 >= 2 else SQUARE
    parts = (
        (GLYPHS[cell % 4], sizes.lanes[cell % 4 // 2], sizes.glyph, kind.color),
        (
            names[item],
            sizes.name,
            min(17, int((pitch - 3) / text_width(names[item], 1))),
            colors.get(item, "ink"),
        ),
        (LINKS[cell // 4 % 3], sizes.link, 14, "ink"),
    )
    w, refs, tip = round(pitch, 1), (item_id(G, item),), bracket_name(G, cell)
    nodes = []
    for line, (text, dy, font, color) in enumerate(parts):
        node = Node(f"b{k}.{line}", x, y + dy, text, Style(color, width=0), w, font, "box", font)
        nodes.append(node._replace(refs=refs, tip=tip, lights=(bracket.owner,)))
    return nodes
