"""Questions on the schedule: a block, who restarts, who leaves, and which edges a sweep reads."""

from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import Panel
from ....scene.question import Question
from ....teaching.asking import edges, vertices
from ....teaching.lesson import Frame, Lesson, QuestionSpec
from ..orienting import PIVOT, SPLIT
from ..rows import CLASS, Box, Shelf
from .marks import FIRST, OWN, block_bars
from .passing import TITLE
from .preparing import slice_of
from .reading import Turn, nest_of, tau
from .strip import Strip


def block(lesson: Lesson, frame: Frame) -> Question | None:
    G = lesson.graph_at(frame)
    nest, names = nest_of(G, frame), G.labels
    cut = (x for x in nest.firsts if len(nest.block(x)) < len(slice_of(frame, x)))
    if (x := next(cut, None)) is None:
        return None
    members = slice_of(frame, x)
    candidates = vertices(G, sorted(members[1:]))
    drawing = Drawing(G, EDGE, {**dict.fromkeys(members, SPLIT._replace(meaning="")), x: FIRST})
    answer = candidates.answer(
        nest.block(x),
        lambda v: f"A path within the slice leads from {names[x]} to {names[v]}.",
        lambda v: f"No path within the slice leads from {names[x]} to {names[v]}.",
    )
    return Question(
        f"The slice of {names[x]} is {G.set_name(members)}. Which other vertices are in its block?",
        "The block of a vertex is what it can reach without leaving its slice.",
        candidates.labels,
        (answer,),
        None,
        drawing.panel(note="Choose among the vertices of the slice."),
    )


def source(lesson: Lesson, frame: Frame) -> Question | None:
    turn = Turn(G := lesson.graph_at(frame), frame)
    among, names = [turn.x, *turn.inside], G.labels
    if len(among) < 3:
        return None
    candidates = vertices(G, sorted(among))
    answer = candidates.answer(
        [turn.y],
        lambda v: f"Of these, {names[v]} is last in τ.",
        lambda v: f"{names[v]} comes before {names[turn.y]} in τ.",
    )
    return Question(
        f"Nothing is forced in {G.set_name(among)}, so the peel restarts. Which vertex goes in "
        "front?",
        "Of the block's vertices in that class, the one that is last in τ may go in front.",
        candidates.labels,
        (answer,),
        None,
        Drawing(G, EDGE, dict.fromkeys(among, OWN._replace(meaning=""))).panel(),
        _strip(turn, Shelf("the order τ", [Box(tau(frame), None)]), is_pivot=False),
        is_single=True,
    )


def leaving(lesson: Lesson, frame: Frame) -> Question | None:
    turn = Turn(G := lesson.graph_at(frame), frame)
    if not turn.left:
        return None
    names, sees = G.labels, G.graph.adjacent[turn.y]
    x, y = names[turn.x], names[turn.y]

    def reason(v: int) -> str:
        how = "sees" if sees[v] else "misses"
        if v in turn.left:
            return f"{y} {how} {names[v]} but {'misses' if sees[v] else 'sees'} {x}, so they part."
        return f"{y} {how} both {names[v]} and {x}, so they stay together."

    candidates = vertices(G, sorted({*turn.own_before} - {turn.x}))
    styles = {**dict.fromkeys(turn.own_before, OWN), turn.x: FIRST, turn.y: PIVOT}
    return Question(
        f"The peel pivots on {y}. Which vertices leave the class of {x}?",
        f"Those stay with {x} that the pivot treats as it treats {x}.",
        candidates.labels,
        (candidates.answer(turn.left, reason, reason),),
        None,
        Drawing(G, EDGE, styles).panel(note=f"Choose among the vertices of the class of {x}."),
        _strip(turn, _row_before(turn)),
    )


def swept(lesson: Lesson, frame: Frame) -> Question | None:
    turn = Turn(G := lesson.graph_at(frame), frame)
    y, names = turn.y, G.labels
    candidates = edges(G, (a for a, (u, _) in enumerate(G.arcs) if u == y))
    read = {min(G.arc[u, v], G.arc[v, u]) for u, v in turn.paying}
    if len(read) == len(candidates.names):
        return None

    def reason(a: int) -> str:
        u, v = sorted(G.arcs[a], key=turn.nest.number.__getitem__)
        owner = turn.nest.owner[u, v]
        when = "this one" if a in read else "a smaller one" if owner in turn.block else "done"
        return f"{G.edge_name(a)} belongs to the block of {names[owner]}, which is {when}."

    return Question(
        f"The sweep of the block of {names[turn.x]} comes to {names[y]}. Which edges does it read?",
        "A sweep reads the edges that belong to its block: no smaller block holds both their ends.",
        candidates.labels,
        (candidates.answer(read, reason, reason),),
        None,
        Drawing(G, EDGE, {y: PIVOT}).panel(note=f"Choose among the edges of {names[y]}."),
        _strip(turn, _row_before(turn)),
    )


def _row_before(turn: Turn) -> Shelf:
    is_peel = turn.step != "sweep"
    boxes = [Box(c, OWN if is_peel and turn.x in c else CLASS) for c in turn.before]
    return Shelf("the row before the pivot", boxes)


def _strip(turn: Turn, shelf: Shelf, is_pivot: bool = True) -> Panel:
    styles = {turn.x: FIRST} | ({turn.y: PIVOT} if is_pivot else {})
    order, bars = [Box(turn.nest.order, None)], block_bars(turn.nest, turn.x)
    return Strip(turn.G, order, bars, styles, shelves=[shelf]).panel(TITLE)


KINDS = (
    QuestionSpec("block", ("slices", "blocks"), block),
    QuestionSpec("source", ("block", "restart"), source),
    *(QuestionSpec("leaving", ("block", step), leaving) for step in ("near", "climb", "descend")),
    QuestionSpec("swept edges", ("block", "sweep"), swept),
)
