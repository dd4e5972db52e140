"""Anderson and Miller's list ranking: the queues as columns, with the list as arrows across."""

from cmath import phase
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from algorithms import Snapshot
from algorithms.pram import NONE
from algorithms.pram.snapshot import Step
from algorithms.primitives.splicing import FEW, State

from ...scene.layout import Point
from ...scene.model import CANVAS, Edge, Hint, Node, Panel, Style, Thing
from ...scene.routing import Routes
from ...scene.shapes import backdrop, caption
from ...scene.text import text_width
from ...words import counted
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .picture import RESTING, Picture
from .pointers import pointer, pointer_picture
from .shrinking import SHRINKING, Shrinking
from .tree import tree_picture

HEAD = Style("blue", 0.18, 2.2, meaning="head of a queue")
ALONE = Style("orange", 0.3, 2.4, meaning="head that is alone")
RULER = Style("purple", 0.45, 3, meaning="ruler")
SUBJECT = Style("purple", 0.14, 1.8, dashed=True, meaning="subject")
GONE = Style("faint", width=1, dashed=True, meaning="spliced out")
SURVIVOR = Style("blue", 0.18, 2.2, meaning="survivor")
RANKED = Style("green", 0.2, 2, meaning="knows its rank")
END = Style("ink", 0.12, 2.6, meaning="end of a list")
QUEUE = Style("blue", 0.06, 0)

LINK = Style("faint", width=1.3, meaning="link")
NEW_LINK = Style("orange", width=2.4, meaning="new link")
TIE = Style("purple", width=3, meaning="tie")
CUT = Style("alert", width=2, dashed=True, meaning="tie cut by codes")
WAY_BACK = Style("green", width=2.4, meaning="link to a final rank")

_ROLES: dict[int, Style] = {
    State.ACTIVE: HEAD,
    State.ALONE: ALONE,
    State.RULER: RULER,
    State.OF_LEFT: SUBJECT,
    State.OF_RIGHT: SUBJECT,
}
CROWN = "♛"
MOST_WITH_ALL_LINKS = 25  # items; with more, only the links that matter in a round are drawn


def style_of(run: Shrinking, v: int) -> Style:
    if run.is_end[v]:
        return END
    if run.is_out[v]:
        return GONE
    if run.is_final[v]:
        return RANKED
    return _ROLES.get(run.state[v], RESTING) if run.doing in SHRINKING else SURVIVOR


def links_of(run: Shrinking) -> dict[int, Style]:
    """Return the style of each link, by the item that holds it."""
    if run.doing == "restore":
        return {x: WAY_BACK for _, x, _ in run.moved}
    styles = dict.fromkeys(np.flatnonzero(run.alive).tolist(), LINK)
    if run.doing in SHRINKING:
        styles |= dict.fromkeys(run.ties, TIE) | {int(run.prev[v]): CUT for v in run.cuts}
    styles |= dict.fromkeys([*run.jumped, *(a for a, _, _ in run.moved if a != NONE)], NEW_LINK)
    return {v: style for v, style in styles.items() if run.link[v] != NONE}


class Board:
    """The places of the items of the first queues, as many as fit."""

    def __init__(self, G: DrawnGraph, kind: str, n: int, B: int) -> None:
        self.G, self.kind, self.B, self.Q = G, kind, B, -(-n // B)
        self.rise = min((CANVAS[1] - 52) / B, 64)
        size, self.font = (30, 14) if self.Q <= 6 else (22, 11)
        self.h = round(min(self.rise - 3, size), 1)
        labels = [cells.label(G, kind, v) for v in range(min(n, 12 * B))]
        self.w = max(max(text_width(label, self.font) for label in labels) + 8, self.h)
        self.count = min(self.Q, 12, int((CANVAS[0] - 10) / (self.w + 16)))
        self.pitch = min((CANVAS[0] - 10) / self.count, max(self.w + 16, 108))
        self.items = range(min(n, self.count * B))

    @property
    def note(self) -> str:
        return f"The first {self.count} of {self.Q:,} queues." if self.count < self.Q else ""

    def at(self, v: int) -> Point:
        q, depth = divmod(v, self.B)
        x = CANVAS[0] / 2 + (q - (self.count - 1) / 2) * self.pitch
        return round(x, 1), round(46 + self.rise * (depth + 0.4), 1)

    def item(self, v: int, style: Style) -> Node:
        label, refs = cells.label(self.G, self.kind, v), cells.refs(self.G, self.kind, v)
        return Node(f"item{v}", *self.at(v), label, style, self.w, self.h, "round", self.font, refs)

    def queue(self, q: int, head: int) -> list[Thing]:
        """Draw a queue's processor, and a backdrop behind the items that it has yet to handle."""
        name = caption(f"processor{q}", self.at(q * self.B)[0], 12, f"P{q}", font=self.font)
        if head == NONE:
            return [name]
        rest = (self.item(v, RESTING) for v in self.items[head : (q + 1) * self.B])
        return [name, backdrop(f"queue{q}", rest, QUEUE, min(self.rise - self.h, 7))]

    def tag(self, item: Node, text: str, color: str, is_low: bool) -> list[Node]:
        """Draw a tag to the right of an item, if there is room."""
        font = round(self.font * (1.6 if text == CROWN else 1))
        width, lift = text_width(text, font), min(self.rise / 5, 12) * (-1 if is_low else 1)
        room = min(self.pitch - self.w - 4, CANVAS[0] - item.x - self.w / 2)
        if not text or room < width:
            return []
        at = (round(item.x + self.w / 2 + width / 2 + 1, 1), round(item.y - lift, 1))
        return [caption(f"{item.id}.tag", *at, text, color, font)._replace(follows=item.id)]

    def arrows(self, links: Mapping[int, tuple[int, Style]]) -> list[Edge]:
        shown = {
            (v, w): style
            for v in self.items
            for w, style in [links.get(v, (NONE, LINK))]
            if w in self.items and (style != LINK or len(self.items) <= MOST_WITH_ALL_LINKS)
        }
        places, cell = tuple(map(self.at, self.items)), (self.w + 14, self.h + 14)
        return [
            pointer(f"item{v}", f"item{w}", style, _bend(places, cell, v, w))
            for (v, w), style in shown.items()
        ]


@lru_cache(4096)
def _bend(places: tuple[Point, ...], cell: Point, v: int, w: int) -> float:
    return Routes(dict(enumerate(places)), [(v, w)], cell, CANVAS).bend[v, w]


def queues_panel(G: DrawnGraph, run: Shrinking, title: str) -> Panel:
    board, things = Board(G, run.kind, run.n, run.B), list[Thing]()
    if run.doing not in ("gather", "jump"):
        for q in range(board.count):
            things += board.queue(q, int(run.head[q]) if run.doing in SHRINKING else NONE)
    arrows = board.arrows({v: (int(run.link[v]), style) for v, style in links_of(run).items()})
    items = {v: board.item(v, style_of(run, v))._replace(hint=_hint(run, v)) for v in board.items}
    crossed = _crossed({item.id: item for item in items.values()}, arrows)
    for v, item in items.items():
        things += [item, *board.tag(item, *_tag(run, v, item.style), is_low=item.id in crossed)]
    return Panel(title, board.note, (*things, *arrows))


def _crossed(items: Mapping[str, Node], arrows: Sequence[Edge]) -> set[str]:
    """Find the items that an arrow touches at their upper right, where a tag would stand."""
    found = set()
    for arrow in arrows:
        a, b = (complex(items[end].x, items[end].y) for end in (arrow.source, arrow.target))
        aim = (a + b) / 2 + 2j * arrow.bend * (b - a) / abs(b - a)  # where its two tangents meet
        ends = ((arrow.source, a), (arrow.target, b))
        found |= {end for end, at in ends if -1.2 < phase(aim - at) < -0.1}
    return found


def _hint(run: Shrinking, v: int) -> Hint | None:
    """Give an item's motion. A subject folds into its ruler; a final rank comes by a link."""
    if run.left_at[v] == NONE:
        return None
    if not run.is_out[v]:
        return Hint(source=f"item{run.link[v]}")
    iteration, has_left_alone = divmod(run.left_at[v], 2)
    ruler = run.link[v] if iteration % 2 else run.prev[v]
    return Hint(inside=f"item{ruler}") if run.doing in SHRINKING and not has_left_alone else None


def _tag(run: Shrinking, v: int, style: Style) -> tuple[str, str]:
    """Return the text of an item's tag, if it has one, and the tag's colour."""
    if style == SURVIVOR and run.doing == "gather":
        return f"P{run.snapshot.memory['before(alive)'][v]}", style.color
    return {RULER: CROWN, RANKED: f"={run.rank[v]}"}.get(style, ""), style.color


def _outcome(run: Shrinking) -> str:
    """Say in one sentence what a round has achieved."""
    left, moved = int(run.alive.sum()), counted(len(run.moved), "item")
    match run.doing:
        case "start":
            return f"That makes {counted(run.Q, 'queue')} of up to {counted(run.B, 'item')}."
        case "decide":
            alone, rulers = len(run.having(State.ALONE)), len(run.having(State.RULER))
            return f"Here: {alone:,} alone, {counted(rulers, 'ruler')}."
        case "absorb" | "leave":
            return f"That takes out {moved}, and leaves {left:,}."
        case "gather":
            return f"Here: {counted(left, 'survivor')}, where {FEW * run.Q:,} would be few enough."
        case "jump":
            return f"Finished so far: {int((run.alive & run.is_final).sum()):,} of {left:,}."
    return f"That brings back {moved}."


def ranking_picture(
    G: DrawnGraph, snapshot: Snapshot, step: Step, focus: Mapping[str, range]
) -> Picture:
    """Draw a round of list ranking. Wyllie's has no queues, and is drawn as pointer jumping."""
    if "parent" in step.about:
        return pointer_picture(G, snapshot, step, focus)
    if snapshot.stack[snapshot.stack.index(step) + 1].name == "count":
        sums = next(inner for inner in snapshot.stack if inner.name == "prefix-sums")
        return tree_picture(G, snapshot, sums, focus)
    run, subject = Shrinking(snapshot, step), step.about["subject"].name
    panel = queues_panel(G, run, f"Splicing a list: {cells.array_name(G, subject, True)}")
    busy = run.log[run.row] != NONE if run.row is not None else np.zeros(1, bool)
    example = int(busy.argmax())
    how = f"{snapshot.purpose} {_outcome(run)}"
    return Picture(panel, subject, how, range(example, example + 1))
