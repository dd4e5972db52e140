"""The idea of a phase: its lemma in words, beside small drawings of it."""

from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import combinations
from math import dist

from ..scene.model import CANVAS, LEGIBLE, STRIP, Edge, Node, Panel, Style, Thing
from ..scene.shapes import caption
from ..scene.text import balanced, lines_of, text_width

MOST_THINGS = 160  # a drawing with more things is left out
FONTS, CAPTION = (15, 14, 13, 12, 11), 12.5
UPRIGHT_FONTS = (13.5, 13, 12.5, 12, 11.5)
_RULE = Style("rule", 1, 0)
_GAP = 8  # between rows of drawings
_TEXT_WIDTHS = (STRIP[0] - 16, 460, 350, 290)  # by the number of drawings


def idea_view(heading: str, lemma: str, drawings: Sequence[Panel], note: str, aside: str) -> Panel:
    """Draw a lemma beside its drawings, each of which has its title below it.

    If one drawing is a table, or too large, all are left out. `aside` ends the note where there is
    room.
    """
    fit = (
        len(d.things) <= MOST_THINGS and all(isinstance(t, Node | Edge) for t in d.things)
        for d in drawings
    )
    drawings = drawings if all(fit) else ()
    left = _TEXT_WIDTHS[len(drawings)]
    things = _words(heading, lemma, FONTS, (2, left), STRIP[1], is_centred=True)[0]
    things += _drawn(drawings, (left, 0), (STRIP[0] - left, STRIP[1]), len(drawings))
    upright = Panel("The idea", note, _upright(heading, lemma, drawings))
    return Panel("The idea", note + aside, tuple(things), STRIP, upright=upright)


def _upright(heading: str, lemma: str, drawings: Sequence[Panel]) -> tuple[Thing, ...]:
    """Put the words above the drawings, and those in the rows that shrink them least."""
    (width, height), count = CANVAS, len(drawings)
    fonts, room = (UPRIGHT_FONTS, 0.34 * height) if drawings else ((17, *FONTS), height)
    words, top = _words(heading, lemma, fonts, (6, width - 8), room, is_centred=not drawings)
    ways = [
        _drawn(drawings, (0, top + 9), (width, height - top - 9), columns, LEGIBLE)
        for columns in range(count, 0, -1)
    ]

    def merit(things: list[Thing]) -> tuple[float, float]:
        """Rate an arrangement. One row is calmer, so more rows must gain a good deal."""
        nodes = {t.id: t for t in things if isinstance(t, Node) and t.id[0] == "d"}
        edges = [(nodes[t.source], nodes[t.target]) for t in things if isinstance(t, Edge)]
        legibility = sum(min(node.font, LEGIBLE) for node in nodes.values() if node.label)
        length = sum(dist((a.x, a.y), (b.x, b.y)) for a, b in edges)
        return legibility, length * (1.35 if things is ways[0] else 1)

    return (*words, *max(ways, key=merit, default=[]))


def _words(
    heading: str,
    lemma: str,
    fonts: Sequence[float],
    span: tuple[float, float],
    height: float,
    is_centred: bool,
) -> tuple[list[Thing], float]:
    """Set the words in the first font that fits, and return them with the height that they take.

    `span` has their x and their width.
    """
    for font in fonts:
        lines = [
            (Style(color, width=0), line)
            for color, text in (("accent", heading), ("ink", lemma))
            for line in _wrapped(text, font, span[1])
        ]
        if (taken := 1.28 * font * len(lines)) <= height - 4:
            break
    top = ((height - taken) / 2 if is_centred else 2) + 0.64 * font
    return [
        Node(f"line{k}", span[0], round(top + 1.28 * font * k), line, style, 1, font, "text", font)
        for k, (style, line) in enumerate(lines)
    ], taken


@lru_cache(maxsize=1024)
def _wrapped(text: str, font: float, room: float) -> Sequence[str]:
    """Break a text into lines. This is cached, since most lemmas read the same in every run."""
    return balanced(partial(lines_of, text, font), room)


def _drawn(
    drawings: Sequence[Panel],
    corner: tuple[float, float],
    room: tuple[float, float],
    columns: int,
    font: float = CAPTION,
) -> list[Thing]:
    """Arrange the drawings in rows of `columns`, each with its title below it."""
    things: list[Thing] = []
    rows, pitch = -(-len(drawings) // max(columns, 1)), 1.2 * font
    for row in range(rows):
        own = dict(list(enumerate(drawings))[row * columns : (row + 1) * columns])
        width, height = room[0] / len(own), (room[1] - _GAP * (rows - 1)) / rows
        xs = {k: corner[0] + k % columns * width for k in own}
        y = corner[1] + row * (height + _GAP)
        titles = {k: _title(own[k].title, font, width - 8) for k in own}
        floor = y + height - pitch * max(map(len, titles.values())) - 2
        small = {
            k: shrunk(own[k], f"d{k}", (xs[k] + 10, y + 2), (width - 20, floor - y - 4))
            for k in own
        }
        # Where the room is high, a row's titles move up to its drawings, and stay level.
        level = max(map(_bottom, small.values())) + 12 if room[1] > STRIP[1] else y + height
        for k in own:
            x, top = xs[k] + width / 2, min(floor, level)
            things += small[k]
            if k % columns:  # or two drawings would read as one
                high = min(t.y - t.h / 2 for j in own for t in small[j] if isinstance(t, Node))
                at = (xs[k], round((high + top) / 2))
                things.append(Node(f"rule{k}", *at, "", _RULE, 1, round(top - high), "backdrop"))
            things += (
                caption(f"title{k}.{j}", x, top + pitch * (j + 0.6), line, "ink", font)
                for j, line in enumerate(titles[k])
            )
    return things


def _title(words: str, font: float, room: float) -> list[str]:
    """Break a title into lines, at its colon if that gives two lines."""
    even, (head, colon, tail) = (
        balanced(partial(lines_of, words, font), room),
        words.rpartition(": "),
    )
    parted = lines_of(head + colon.strip(), font, room) + lines_of(tail, font, room)
    return parted if len(parted) == len(even) == 2 else even


def _bottom(things: Sequence[Thing]) -> float:
    nodes = {t.id: t for t in things if isinstance(t, Node)}
    arcs = ((t, nodes[t.source], nodes[t.target]) for t in things if isinstance(t, Edge))
    sags = [(a.y + b.y) / 2 + _drop(edge, a, b) for edge, a, b in arcs]
    return max(sags + [node.y + node.h / 2 for node in nodes.values()])


def _drop(edge: Edge, a: Node, b: Node) -> float:
    """Return how far the middle of an edge hangs below the straight line."""
    return edge.bend * (b.x - a.x) / (dist((a.x, a.y), (b.x, b.y)) or 1)


def shrunk(
    panel: Panel, prefix: str, corner: tuple[float, float], room: tuple[float, float]
) -> list[Thing]:
    """Fit a picture into less room. Distances shrink more than nodes do, so labels stay legible."""
    nodes = {t.id: t for t in panel.things if isinstance(t, Node)}
    leaders = [node for node in nodes.values() if not node.follows]
    solid = [n for n in leaders if n.style.width and n.shape != "backdrop"] or leaders
    size = min(1, 23 / max(node.h for node in solid))
    inner = [node for node in leaders if node.shape != "backdrop"] or leaders
    backdrops = [node for node in leaders if node not in inner]
    xs = [n.x for n in inner] + [n.x + s * n.w / 2 for n in backdrops for s in (-1, 1)]
    ys = [n.y for n in inner] + [n.y + s * n.h / 2 for n in backdrops for s in (-1, 1)]
    is_padded = len(leaders) < len(nodes) or any(getattr(t, "depth", 0) for t in panel.things)
    followers = (n for n in nodes.values() if n.follows)
    reach = max((2 * size * abs(n.x - nodes[n.follows].x) + n.w for n in followers), default=0)
    across = max(size * max(n.w for n in inner) + 24 * is_padded, reach - 20)
    margins = (across, 26 + 14 * is_padded)
    sx, sy = (
        min(max(space - margin, 1) / max(max(at) - min(at), 1), 1)
        for space, margin, at in zip(room, margins, (xs, ys), strict=True)
    )
    sx, sy = min(sx, 1.8 * sy), min(sy, 1.8 * sx)
    for a, b in combinations(solid, 2):
        apart = max(abs(a.x - b.x) * sx / (a.w + b.w), abs(a.y - b.y) * sy / (a.h + b.h))
        size = max(min(size, 1.9 * apart), 0.05)

    def moved(node: Node) -> Node:
        leader = nodes.get(node.follows, node)
        x = corner[0] + room[0] / 2 + (leader.x - (min(xs) + max(xs)) / 2) * sx
        y = corner[1] + room[1] / 2 + (leader.y - (min(ys) + max(ys)) / 2) * sy
        across, down = (sx, sy) if node in backdrops else (size, size)
        pad, font = 10 * (node in backdrops), round(min(node.font, 1.22 * size * node.font), 1)
        if node.shape == "box" and node.w > node.h and node.label:  # its word must not outgrow it
            across = max(across, min((text_width(node.label, font) + 4) / node.w, font / node.font))
        return node._replace(
            id=f"{prefix}.{node.id}",
            x=round(x + (node.x - leader.x) * size, 1),
            y=round(y + (node.y - leader.y) * size, 1),
            w=round(node.w * (across if node.style.width else font / node.font) + pad, 1),
            h=round(node.h * down + pad, 1),
            font=font,
            label=node.label * (font >= 8),
            follows=node.follows and f"{prefix}.{node.follows}",
            pick=None,
        )

    placed = {id: moved(node) for id, node in nodes.items()}
    lines = [thing for thing in panel.things if isinstance(thing, Edge)]
    bow = (sx * sy) ** 0.5
    for edge in lines:  # all bend alike, as far as the room lets the highest
        a, b = placed[edge.source], placed[edge.target]
        if drop := _drop(edge, a, b):
            bow = min(bow, (corner[1] + room[1] * (drop > 0) - (a.y + b.y) / 2) / drop)
    edges = (
        edge._replace(
            source=f"{prefix}.{edge.source}",
            target=f"{prefix}.{edge.target}",
            style=edge.style._replace(
                width=round(edge.style.width * (size if edge.depth else 0.8), 1)
            ),
            bend=round(edge.bend * bow, 1),
            pick=None,
        )
        for edge in lines
    )
    return [*placed.values(), *edges]
