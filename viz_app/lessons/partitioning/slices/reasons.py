"""Why each step of the pass over the blocks is right, and which edges pay for it."""

from ....pictures.drawn_graph import DrawnGraph
from ....teaching.lesson import Frame, Reason
from ....words import counted
from ..reasons import forcing
from .reading import Turn


def sources(complement: bool) -> Reason:
    return Reason(
        "Some first direction must be chosen, and not every vertex may go in front. If the "
        f"{'non-' * complement}edges can be directed transitively, the last vertex of this search "
        "may.",
        "Each block is listed in the order τ, and each of its vertices but the first has an edge "
        "of that block to pay with: O(n + m)."
        if complement
        else "Pushing the neighbours back does the same, so it reads only the edges of G and never "
        "builds the complement: O(n + m).",
    )


def read(G: DrawnGraph, frame: Frame, complement: bool) -> Reason:
    edges = "non-edges" if complement else "edges"
    order = G.walk(frame["co_order" if complement else "order"], ", ")
    return Reason(
        f"Each arc was forced, or was chosen within a module. So if the {edges} have any "
        "transitive orientation, this is one.",
        "No edge was charged more than a few times: O(n + m), by a schedule of our own that is "
        "tested and not refereed.",
        f"If the {edges} of {G.name} can be directed transitively, {order} does it.",
    )


def in_block(turn: Turn) -> Reason:
    explain = _whole if turn.is_whole else _STEPS[turn.step]
    reason = explain(turn, turn.G.labels[turn.x], turn.G.labels[turn.y])
    is_pivot = turn.step in ("near", "climb", "descend", "sweep")
    if is_pivot and (triple := turn.pivoting.forced(turn.complement)):
        return reason._replace(why=forcing(turn.pivoting, triple, turn.complement))
    return reason


def _green(turn: Turn) -> str:
    """A graph that is too large to draw has no colours."""
    return counted(len(turn.paying), "green edge" if turn.G.is_drawn else "edge")


def _take(turn: Turn, x: str, _: str) -> Reason:
    return Reason(
        f"A pivot cannot split its own class. So {x} must be apart from the rest of its block "
        "before it can tell the near vertices from the far ones.",
        f"One look at each vertex but {x}, and each has its own edge of this block "
        f"({_green(turn)}): O(m) for all blocks.",
    )


def _restart(turn: Turn, x: str, y: str) -> Reason:
    return Reason(
        "The class is a module: it looks like one vertex from outside, and has no arc within yet. "
        f"If any choice leads to a transitive orientation, {y} in front does.",
        f"All restarts of this block go through its {len(turn.block)} vertices just once, "
        "backwards along τ: O(m) for all blocks.",
    )


def _near(turn: Turn, x: str, y: str) -> Reason:
    if not turn.frame.about["is_due"]:
        return Reason(
            f"If {y} does miss a near vertex of that class, F leads there from another vertex, "
            "which has yet to be tried. So no split is lost.",
            "It looks only at F and at edges that belong to this block; a pivot would read the "
            "edges of smaller blocks again and again.",
        )
    if turn.frame.about["is_first"]:
        return Reason(
            f"The class of {x} may hold vertices from outside the block, and no near vertex sees "
            "those. One near pivot is enough to drive them all out.",
            "At most one test for each vertex of the block, and a block has only one first near "
            "vertex: O(m) for all blocks.",
        )
    return Reason(
        f"{y} tells {x} from some of its class, so that class is no module. We may choose freely "
        "only when no such vertex is left.",
        f"Each test drives a vertex out, or uses up an edge of {y} for good ({_green(turn)}): "
        "O(m) for all blocks.",
    )


def _climb(turn: Turn, x: str, y: str) -> Reason:
    return Reason(
        f"A far block is connected, and none of it sees {x}. So once one of its vertices has left "
        f"the class of {x}, all of them must follow.",
        f"{y} reads {_green(turn)}; a vertex of the far block that saw four stops of our shortest "
        "walk would shorten it, so few read it: O(m) for all blocks.",
    )


def _descend(turn: Turn, x: str, y: str) -> Reason:
    return Reason(
        f"A far vertex misses {x}, so its neighbours cannot stay with {x}. In the order of the "
        "search, each has left before its own turn comes.",
        f"{y} reads {_green(turn)}; an edge is read so only for its own block and the next larger "
        "one: O(m) for all blocks.",
    )


def _sweep(turn: Turn, x: str, y: str) -> Reason:
    return Reason(
        f"Since the peel, {x} can pivot on all of its block. After that, no class holds both near "
        "and far vertices."
        if turn.y == turn.x
        else f"By now no class mixes {y} with the vertices that it reads. Any edges within a "
        "smaller block can wait for that block's turn.",
        f"{y} reads {_green(turn)}; the sweeps read an edge once from each end, and then drop it: "
        "O(m) in all.",
    )


def _queue(turn: Turn, x: str, _: str) -> Reason:
    return Reason(
        f"Since the peel, {x} can part near from far, and the others carry that on. Any edges "
        "within a smaller block can wait for that block's turn.",
        f"The sweep reads {_green(turn)} once from each end, and no other sweep does: O(m) in all.",
    )


def _whole(turn: Turn, x: str, _: str) -> Reason:
    return Reason(
        "A pivot directs only what earlier directions force. Where nothing is forced, the peel "
        "restarts: τ says who may go in front.",
        f"The sweep needs just the {counted(len(turn.paying), 'edge')} of this block, and all the "
        "peels together cost O(n + m).",
    )


_STEPS = {
    "take": _take,
    "restart": _restart,
    "near": _near,
    "climb": _climb,
    "descend": _descend,
    "sweep": _sweep,
    "queue": _queue,
}
