"""The chapter on the pass over the blocks: its pictures. The words are in `stories`."""

from ....pictures.bands import outline
from ....pictures.drawn_graph import DrawnGraph
from ....pictures.graph_view import EDGE, FAINT, Drawing, plain_graph
from ....scene.model import Panel, Style
from ....teaching.lesson import Frame, Reason, Story, View
from ..arcs import Pair, along, join, whole_order, with_arcs
from ..orienting import NEIGHBOUR, PIVOT
from ..rows import CLASS, Box, Shelf
from . import reasons, stories
from .marks import FIRST, FOREST, LEAVES, OWN, PAYS, READ, block_bars
from .reading import PEELING, Turn, forest, nest_of, row_with, tau, window
from .strip import Strip

TITLE = "The blocks, and the row"
SOURCE = Style("ink", 1, 2, meaning="last in τ")
PASSED = Style("ink", 0.12, 2.6, dashed=True, meaning="passed over")
OUTSIDE = Style("faint", width=1.4, meaning="outside the block")
UNREAD = EDGE._replace(meaning="belongs to this block")
HALF_READ = EDGE._replace(dashed=True, meaning="swept from one end")
DIRECTED = Style("orange", width=3.2, meaning="just directed")


class PassChapter:
    def __init__(self, G: DrawnGraph, frame: Frame) -> None:
        self.G, self.step = G, frame.snapshot.path[-1]
        self.complement = "complement" in frame.snapshot.path
        self.turn = Turn(G, frame) if "block" in frame.snapshot.path else None

    def view(self, frame: Frame) -> View:
        G = self.G
        if self.turn:
            return View(_graph(self.turn), strip(self.turn).panel(TITLE))
        if self.step == "read":
            name = "co_order" if self.complement else "order"
            return View(*whole_order(G, frame[name], self.complement))
        nest, order = nest_of(G, frame), tau(frame)
        styles, shelf = {order[-1]: SOURCE}, Shelf("the order τ", [Box(order, None)])
        side = Strip(G, [Box(nest.order, None)], block_bars(nest), styles, shelves=[shelf])
        return View(Drawing(G, EDGE, styles).panel(), side.panel("The blocks, and τ"))

    def story(self, frame: Frame) -> Story:
        if self.turn:
            return stories.in_block(self.turn)
        tell = stories.read if self.step == "read" else stories.sources
        return tell(self.G, frame, self.complement)

    def reason(self, frame: Frame) -> Reason:
        if self.turn:
            return reasons.in_block(self.turn)
        if self.step == "read":
            return reasons.read(self.G, frame, self.complement)
        return reasons.sources(self.complement)


def _marks(turn: Turn) -> dict[int, Style]:
    styles = dict.fromkeys({*range(turn.G.n)} - {*turn.block}, OUTSIDE)
    if turn.step in ("near", "climb", "descend", "sweep"):
        styles |= {z: NEIGHBOUR for _, z in turn.paying}
    styles[turn.x] = FIRST
    if turn.y in turn.block:
        styles[turn.y] = SOURCE if turn.step == "restart" else PIVOT
    if turn.step == "near" and not turn.frame.about["is_due"]:
        styles[turn.y] = PASSED
    return styles


def _green(turn: Turn) -> Style:
    """A climb and the first near pivot are charged to the size of a block."""
    return READ if turn.step == "climb" or turn.frame.about.get("is_first") else PAYS


def _graph(turn: Turn) -> Panel:
    G, frame = turn.G, turn.frame
    if not G.is_drawn:
        return plain_graph(G)
    before = row_with(frame, turn.about["classes"]) if turn.is_whole else turn.before
    earlier, arcs = (_arcs(turn, row) for row in (before, turn.after))
    for pair in arcs.keys() - earlier.keys():
        arcs[pair] = DIRECTED._replace(dashed=turn.complement)
    drawing = with_arcs(G, arcs, turn.complement)
    drawing.vertices = _marks(turn)
    for u, v in () if turn.is_whole else turn.paying:
        pair = (v, u) if (v, u) in arcs else (u, v)
        join(drawing, pair, _green(turn), arrow=pair in arcs)
    if turn.step == "near" and not frame.about["is_first"]:
        for pair in (pair for pair in forest(frame, turn.x) if turn.y in pair):
            pair = pair[::-1] if pair[::-1] in arcs else pair
            join(drawing, pair, FOREST, arrow=pair in arcs)
    if turn.step == "restart":
        drawing.extra += outline(G, turn.own_before, "sky", "a module")
    elif turn.step in PEELING and len(turn.own) < G.n:
        drawing.extra += outline(G, turn.own, "blue", OWN.meaning)
    return drawing.panel()


def _arcs(turn: Turn, row: list[list[int]]) -> dict[Pair, Style]:
    rank = turn.frame["place"].copy()
    for k, members in enumerate(row):
        rank[members] = k
    return along(turn.G, rank, turn.complement)


def strip(turn: Turn) -> Strip:
    nest, frame = turn.nest, turn.frame
    child = turn.child[0] if turn.step in ("climb", "descend") else None
    bars, order = block_bars(nest, turn.x, child), [Box(nest.order, None)]
    picture = Strip(turn.G, order, bars, _marks(turn))
    if turn.is_whole:
        rows = [row_with(frame, turn.about[name]) for name in ("classes", "peeled")] + [turn.after]
        headings = ("the row before", "after the peel", "after the sweep")
        picture.shelves = [
            Shelf(heading, _boxes(turn, row, old))
            for heading, row, old in zip(headings, rows, [rows[0], *rows[:2]], strict=True)
        ]
        return picture
    boxes = _boxes(turn, turn.after, turn.before)
    if turn.step == "restart":
        shelf = Shelf("the order τ", [Box(tau(frame), None)])
        picture.shelves = [shelf, Shelf("the row of classes", boxes)]
        return picture
    if turn.step in PEELING:
        name = f"class of {turn.G.labels[turn.x]}"
        boxes = [Box(b.vertices, OWN, name) if turn.x in b.vertices else b for b in boxes]
    picture.shelves = [Shelf("the row of classes", boxes)]
    picture.edges = _edges(turn) if picture.h else {}
    return picture


def _boxes(turn: Turn, row: list[list[int]], before: list[list[int]]) -> list[Box]:
    """Within a class the order means nothing, so it is that of the search."""
    old, number = set(map(frozenset, before)), turn.nest.number.__getitem__
    return [Box(sorted(c, key=number), CLASS if frozenset(c) in old else LEAVES) for c in row]


def _edges(turn: Turn) -> dict[Pair, Style]:
    """Those that are still in a window, and those that pay."""
    windows, edges = [window(turn.frame, v) for v in range(turn.G.n)], {}
    for (u, v), owner in turn.nest.owner.items():
        ends = (u in windows[v]) + (v in windows[u])
        if (u, v) in turn.paying or (v, u) in turn.paying:
            edges[u, v] = _green(turn)._replace(width=3)
        elif ends:
            edges[u, v] = (
                HALF_READ if ends == 1 else UNREAD if owner == turn.x else FAINT._replace(width=1.8)
            )
    return edges
