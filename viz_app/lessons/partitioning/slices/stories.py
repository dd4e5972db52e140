"""What each step of the pass over the blocks has done."""

from ....pictures.drawn_graph import DrawnGraph
from ....teaching.lesson import Frame, Story
from ....words import agree, counted, listing
from .reading import Turn, row_with, tau


def sources(G: DrawnGraph, frame: Frame, complement: bool) -> Story:
    found = (
        "To direct the non-edges, the search that we have serves as the order τ"
        if complement
        else "The search runs again, now pulling non-neighbours forward. That gives the order τ"
    )
    return Story(
        f"{found}: {G.walk(tau(frame), ', ')}. It will choose who goes first where nothing is "
        "forced. The row starts as one class.",
        ("tau", "by_tau"),
    )


def read(G: DrawnGraph, frame: Frame, complement: bool) -> Story:
    name = "co_order" if complement else "order"
    return Story(
        f"The row, from left to right, is the order {G.walk(frame[name], ', ')}. Each "
        f"{'non-' * complement}edge points from its earlier end to its later one.",
        (name,),
    )


def in_block(turn: Turn) -> Story:
    tell = _whole if turn.is_whole else _STEPS[turn.step]
    arrays = ("window_from", "window_to") if turn.step == "sweep" else ("row", "class")
    return Story(tell(turn, turn.G.labels[turn.x], turn.G.labels[turn.y]), arrays)


def _take(turn: Turn, x: str, _: str) -> str:
    text = f"The block of {x} is {turn.G.set_name(turn.block)}. "
    if not turn.inside:
        return f"{text}None of the others shares the class of {x}, so there is nothing to peel."
    return (
        f"{text}The peel must get {turn.G.vertices(turn.inside, 3)} out of the class of {x}. "
        "Whoever is out may pivot, to drive out more."
    )


def _restart(turn: Turn, x: str, y: str) -> str:
    stuck = (
        "The whole block is in one class, so we must choose a start."
        if len(turn.inside) == len(turn.block) - 1
        else "All that are out have been tried, so we must choose again."
    )
    return (
        f"{stuck} Of the block's vertices in the class of {x}, {y} is last in τ, and goes in front."
    ) + (" That ends the peel." if turn.x == turn.y else "")


def _leaving(turn: Turn, x: str) -> str:
    leave = agree(len(turn.left), "leaves", "leave")
    return f"{turn.G.vertices(turn.left)} {leave} the class of {x}"


def _near(turn: Turn, x: str, y: str) -> str:
    if not turn.frame.about["is_due"]:
        return (
            f"The near vertex {y} is passed over. No non-edge of F leads from it into the class "
            f"of {x}, and it misses no far vertex of the block there."
        )
    if turn.frame.about["is_first"]:
        text = f"The near vertex {y} is the first to be tried, so it pivots."
    else:
        z, is_linked = turn.missed()
        how = "a non-edge of F leads from it to" if is_linked else "it misses the far vertex"
        text = f"The near vertex {y} pivots, since {how} {turn.G.labels[z]}, in the class of {x}."
    if not turn.left:
        return f"{text} It sees the whole class of {x}, so nothing splits."
    return f"{text} It sees {x}, so those that it misses must go: {_leaving(turn, x)}."


def _far(turn: Turn, x: str) -> str:
    if not turn.left:
        return f"It has no neighbour left in the class of {x}."
    return f"It misses {x}, so those that it sees must go: {_leaving(turn, x)}."


def _climb(turn: Turn, x: str, y: str) -> str:
    first, onward = turn.child[0], turn.nest.order[turn.frame.about["onward"]]
    names = turn.G.labels
    way = "the first of" if onward == first else "towards the first of"
    return (
        f"The far vertex {y} pivots. {_far(turn, x)} We walk back to {names[onward]}, {way} the "
        f"far block {turn.G.set_name(turn.child)}."
    )


def _descend(turn: Turn, x: str, y: str) -> str:
    if len(turn.child) == 1:
        return f"The far vertex {y} is out, and pivots. {_far(turn, x)}"
    return (
        f"The far block {turn.G.set_name(turn.child)} pivots in the order of the search, now "
        f"{y}. {_far(turn, x)}"
    )


def _splitting(turn: Turn) -> str:
    kept = set(map(frozenset, turn.after))
    if not (split := [c for c in turn.before if frozenset(c) not in kept]):
        return "That splits no class."
    parts = listing((turn.G.set_name(c) for c in turn.after if c[0] in split[0]), 3)
    which = "a class" if len(split) == 1 else f"{len(split)} classes, one of them"
    return f"That splits {which} into {parts}."


def _sweep(turn: Turn, x: str, y: str) -> str:
    ends = [z for _, z in turn.paying]
    edges = agree(len(ends), "edge that belongs", "edges that belong")
    return (
        f"In the sweep, {y} pivots with its {edges} to this block: to "
        f"{turn.G.vertices(ends)}. {_splitting(turn)}"
    )


def _queue(turn: Turn, x: str, _: str) -> str:
    G, nest, class_of = turn.G, turn.nest, turn.frame["class"]
    text = f"Each vertex of the block of {x} pivots with that block's edges. {_splitting(turn)}"
    blocks = [block for c in nest.children(turn.x) if len(block := nest.block(c)) > 1]
    if not blocks:
        return text
    blocks.sort(key=lambda block: len({*class_of[block].tolist()}) == 1)
    names = listing((G.labels[block[0]] for block in blocks), 3)
    join = agree(len(blocks), f"block of {names} joins", f"blocks of {names} join")
    return f"{text} The {join} the queue."


def _whole(turn: Turn, x: str, _: str) -> str:
    G, before, peeled = turn.G, turn.about["classes"], turn.about["peeled"]
    own = {*next(c for c in row_with(turn.frame, before) if turn.x in c)}
    if own >= {*turn.block}:
        y = G.labels[next(v for v in reversed(tau(turn.frame)) if v in turn.block)]
        peel = f"The peel puts {y} in front, as it is last in τ, and parts {x} from the rest."
    elif own & {*turn.block[1:]}:
        peel = f"The peel parts {x} from the rest."
    else:
        peel = f"{x} is apart from the rest already, so there is nothing to peel."
    more = len(turn.after) - peeled
    sweep = f"splits off {counted(more, 'class')}" if more else "splits nothing"
    return f"The block of {x} is {G.set_name(turn.block)}. {peel} The sweep {sweep}."


_STEPS = {
    "take": _take,
    "restart": _restart,
    "near": _near,
    "climb": _climb,
    "descend": _descend,
    "sweep": _sweep,
    "queue": _queue,
}
