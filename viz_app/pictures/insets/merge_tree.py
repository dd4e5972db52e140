"""The tree of Cole's merge sort, in which each node's list is a strip that doubles."""

from ...scene.model import CANVAS, Edge, Hint, Node, Panel, Style, Thing
from ...scene.shapes import caption
from ...scene.text import text_width
from ..drawn_graph import DrawnGraph
from ..machine import cells
from .merge_state import OFFERS, Merging, Spot
from .picture import RESTING, WAITING, WRITTEN

MOST_LEAVES = 64  # up to this many leaves, each item gets a box
MOST_STRIPS = 32  # the most lists in a row of bars
GUTTER, FONT = 22, 12
FILL = 0.8  # the share of the width above its leaves that a full list takes
NEW = WRITTEN._replace(meaning="new list")
FROM_LEFT = Style("blue", 0.25, 1.5, meaning="from the left child")
FROM_RIGHT = Style("green", 0.25, 1.5, meaning="from the right child")
SAMPLE = FROM_LEFT._replace(meaning="sample")
SPENT = Style("faint", width=1)
FOLLOWED = Style("purple", 0.3, 3, meaning="the place that we follow")
SORTED = Style("green", 0.2, 2, meaning="in its final place")
FINISHED = Style("muted", 0.3, 1, meaning="finished list")
ROOM = WAITING._replace(meaning="room to grow")
IN_USE, IDLE = Style("orange", width=2), Style("faint", width=1)


def key_text(G: DrawnGraph, merging: Merging, item: int) -> str:
    """Write the key of an item, for keys of one word."""
    if item >= merging.n:
        return "∞"
    return cells.label(G, merging.keys.holds, merging.snapshot.after[merging.keys].item(item))


def item_refs(G: DrawnGraph, merging: Merging, item: int) -> tuple[str, ...]:
    return cells.refs(G, merging.order.holds, item) if item < merging.n else ()


def merge_tree(G: DrawnGraph, merging: Merging, title: str, follows: bool = False) -> Panel:
    """Draw the tree of lists.

    With `follows`, the example's place is marked, a click chooses another, and the samples show
    their side.
    """
    top, progress = merging.top, f"{merging.progress}. " if merging.heights else ""
    rise = min((CANVAS[1] - 32) / max(top, 1), 70)
    ys = [round(CANVAS[1] / 2 + rise * (top / 2 - h), 1) for h in range(top + 1)]
    things: list[Thing] = [
        caption(f"height{h}", GUTTER / 2 - 2, y, str(h), font=11) for h, y in enumerate(ys)
    ]
    if 2**top > MOST_LEAVES:
        things += _bars(merging, ys, min(rise - 4, 18))
        note = f"Heights at the left. A row shows up to {MOST_STRIPS} of its lists."
        return Panel(title, progress + note, tuple(things))
    pitch = min((CANVAS[0] - GUTTER - 2) / 2**top, 64)
    texts = [key_text(G, merging, item) for item in range(2**top)]
    is_labelled = len(merging.keys.axes) == 1 and all(
        text_width(text, FONT) + 1 <= FILL * pitch for text in texts
    )
    for h, y in enumerate(ys):
        labels = texts if is_labelled else None
        things += _strips(G, merging, h, y, pitch, labels, follows)
        is_resampled = h in merging.heights and h + 1 in merging.heights
        if is_resampled:
            things += _old_strips(merging, h, y, pitch, labels, follows, min(rise - 38, 18))
        if h < top:
            above = y - 13 - is_resampled * (min(rise - 38, 18) + 4)
            things += _branches(merging, h, above, ys[h + 1] + 13, pitch)
        if h in merging.heights and top <= 4:  # between the root's branches, or between two nodes
            at = (_middle(merging, top, 0, pitch), y + (0.62 if h == top else 0.38) * rise)
            things.append(caption(f"offer{h}", *at, OFFERS[merging.offered_to(h)], "orange", 12))
    note = "Heights at the left."
    if not is_labelled:
        note = "Stronger colour sorts later." + " Padding is blank." * (merging.n < 2**top)
    return Panel(title, progress + note, tuple(things))


def _middle(merging: Merging, h: int, node: int, pitch: float) -> float:
    leaves = (node + 0.5) * (1 << h) - (1 << merging.top) / 2
    return round((CANVAS[0] + GUTTER) / 2 + pitch * leaves, 1)


def _branches(merging: Merging, h: int, y: float, parent_y: float, pitch: float) -> list[Thing]:
    """Draw the branches from the nodes of height h to their parents."""
    line, things = IN_USE if h + 1 in merging.heights else IDLE, list[Thing]()
    for node in range(2 ** (merging.top - h)):
        top = Node(f"top{h}.{node}", _middle(merging, h, node, pitch), y, "", Style(width=0), 1, 1)
        x = _middle(merging, h + 1, node // 2, pitch)
        foot = top._replace(id=f"foot{h + 1}.{node // 2}", x=x, y=parent_y)
        things += [top, *[foot] * (node % 2), Edge(top.id, foot.id, line)]
    return things


def _sample(node: int, follows: bool) -> Style:
    return SAMPLE if not follows else FROM_RIGHT if node % 2 else FROM_LEFT


def _old_strips(
    merging: Merging,
    h: int,
    y: float,
    pitch: float,
    labels: list[str] | None,
    follows: bool,
    thickness: float,
) -> list[Thing]:
    """Draw, above the new lists of a height, the old ones that the parents sample in this stage."""
    w, things = round(FILL * pitch, 1), list[Thing]()
    y, step = round(y - 16 - thickness / 2, 1), merging.offered_to(h + 1)
    for node, items in enumerate(merging.lists(h, old=True).tolist()):
        left = _middle(merging, h, node, pitch) - w * len(items) / 2
        if labels:
            things.append(caption(f"old{h}.{node}", left - 14, y, "old", font=FONT))
        for k, item in enumerate(items, 1):
            style = RESTING if k % step else _sample(node, follows)
            style = style if labels else style._replace(width=0.6)
            at, text = (round(left + w * (k - 0.5), 1), y), labels[item] if labels else ""
            things.append(Node(f"o{h}.{item}", *at, text, style, w, thickness, "box", FONT))
    return things


def _strips(
    G: DrawnGraph,
    merging: Merging,
    h: int,
    y: float,
    pitch: float,
    labels: list[str] | None,
    follows: bool,
) -> list[Thing]:
    """Draw the lists of one height, each in the room that it will fill."""
    w, things = round(FILL * pitch, 1), list[Thing]()
    is_working = h in merging.heights
    # A working height is sampled from its old list.
    is_sampled = h + 1 in merging.heights and not is_working
    is_start = merging.stage.t == 0 and merging.snapshot.round and not merging.is_over
    example = merging.example[:3] if follows and merging.heights else None
    for node, items in enumerate(merging.lists(h).tolist()):
        x, room = _middle(merging, h, node, pitch), f"room{h}.{node}"
        outline = ROOM if len(items) < 2**h else Style(width=0)
        things.append(Node(room, x, y, "", outline, round(w * 2**h, 1), 24, "backdrop"))
        for k, item in enumerate(items, 1):
            style = SPENT if h < (merging.stage.t + merging.is_over - 1) // 3 else RESTING
            if is_working or (is_start and not h):
                style = FOLLOWED if example == (h, node, k) else NEW
            elif is_sampled and k % merging.offered_to(h + 1) == 0:
                style = _sample(node, follows)
            elif merging.is_over and h == merging.top and item < merging.n:
                style = SORTED
            if not labels and style is not FOLLOWED:
                fill = round(0.08 + 0.87 * merging.ranks[item] / merging.n, 2) * (item < merging.n)
                style = style._replace(fill=fill, width=0.6, dashed=False)
            at = (round(x + w * (k - (len(items) + 1) / 2), 1), y)
            box = Node(
                f"n{h}.{item}", *at, labels[item] if labels else "", style, w, 24, "box", FONT
            )
            hint = Hint(origin=f"n{h - 1}.{item}") if h else None
            if follows and is_working:
                box = box._replace(pick=("place", Spot(h, node, k).word), tip="Click to follow it")
            things.append(box._replace(refs=item_refs(G, merging, item), hint=hint))
    return things


def _bars(merging: Merging, ys: list[float], thickness: float) -> list[Thing]:
    """Draw each list as a bar whose length shows how full the list is."""
    things: list[Thing] = []
    left, width = GUTTER, CANVAS[0] - GUTTER - 104
    for h, y in enumerate(ys):
        count, length = min(2 ** (merging.top - h), MOST_STRIPS), merging.stage.length(h)
        is_working, room = h in merging.heights, width / count - 3
        for node in range(count):
            x = round(left + (node + 0.5) * width / count, 1)
            if length < 2**h:
                things.append(Node(f"room{h}.{node}", x, y, "", ROOM, room, thickness, "backdrop"))
            if length:
                size = (round(max(room * length / 2**h, 1.5), 1), thickness)
                style = NEW._replace(fill=0.6, width=1) if is_working else FINISHED
                things.append(Node(f"bar{h}.{node}", x, y, "", style, *size, "box"))
        text, color = f"{length:,} of {2**h:,}", "orange" if is_working else "muted"
        things.append(caption(f"length{h}", CANVAS[0] - 52, y, text, color, 11))
    return things
