"""Questions on McConnell and Spinrad's pivots: how a class splits, and which edges that directs."""

from itertools import combinations

from ...pictures.graph_view import EDGE, FAINT, Drawing, EdgeStyle
from ...scene.model import Panel
from ...scene.question import Question
from ...teaching.asking import SUBJECT, edges, vertices
from ...teaching.lesson import Frame, Lesson, QuestionSpec
from .orienting import PIVOT, SPLIT, Pivoting
from .rows import CLASS, Box, Shelf, shelves_view


def split(lesson: Lesson, frame: Frame) -> Question | None:
    G = lesson.graph_at(frame)
    pivoting, names = Pivoting(G, frame), G.labels
    x, members = pivoting.x, max(pivoting.split, key=len, default=[])
    if len(members) < 3:
        return None
    _, right = (part for part in pivoting.after if part[0] in members)
    is_near = "complement" in frame.snapshot.path
    stands = "left" if frame["place"][x] < frame["place"][members[0]] else "right"

    def reason(v: int) -> str:
        sees = bool(G.graph.adjacent[x, v])
        return (
            f"{names[v]} is {'not ' * (not sees)}adjacent to {names[x]}, so it goes to the "
            f"{'near' if sees == is_near else 'far'} side. With the pivot on the {stands}, that is "
            f"the {'right' if v in right else 'left'} part."
        )

    candidates = vertices(G, sorted(members))
    drawing = Drawing(G, EDGE, {**dict.fromkeys(members, SPLIT), x: PIVOT}, badges={x: "pivot"})
    return Question(
        f"The pivot {names[x]} splits the class {G.set_name(members)}. Which vertices form the "
        "right-hand part?",
        f"The pivot's neighbours go to the side {'nearer to' if is_near else 'farther from'} the "
        f"pivot{', since the complement is being oriented' * is_near}.",
        candidates.labels,
        (candidates.answer(right, reason, reason),),
        None,
        drawing.panel(note="Choose among the vertices of the class."),
        _row_before(pivoting, members),
    )


def directed_edges(lesson: Lesson, frame: Frame) -> Question | None:
    G = lesson.graph_at(frame)
    pivoting, names, class_of = Pivoting(G, frame), G.labels, frame["class"]
    if not pivoting.split or "complement" in frame.snapshot.path:
        return None
    x, sees = pivoting.x, G.graph.adjacent[pivoting.x]
    pairs = (pair for members in pivoting.before for pair in combinations(members, 2))
    inside = edges(G, (G.arc[pair] for pair in pairs if pair in G.arc))
    parted = [a for a in inside.names if len({class_of[v] for v in G.arcs[a]}) == 2]

    def why(a: int) -> str:
        unseen, seen = sorted(G.arcs[a], key=sees.__getitem__)
        arc = G.walk(sorted(G.arcs[a], key=frame["place"].__getitem__))
        return (
            f"{names[x]} is adjacent to {names[seen]} but not to {names[unseen]}, so the two part, "
            f"and their edge becomes {arc}."
        )

    def why_not(a: int) -> str:
        u, v = G.arcs[a]
        if class_of[u] == class_of[x]:
            return f"{G.edge_name(a)} lies in the pivot's own class, which it does not split."
        both = "both {} and {}" if sees[u] else "neither {} nor {}"
        return (
            f"{names[x]} is adjacent to {both.format(names[u], names[v])}, so the two stay in one "
            "class."
        )

    drawing = Drawing(G, FAINT, {x: PIVOT}, badges={x: "pivot"})
    drawing.arcs = dict.fromkeys(inside.names, EdgeStyle(SUBJECT._replace(width=3), arrow=False))
    return Question(
        f"The next pivot is {names[x]}. Which of the edges inside the classes does it direct?",
        "In pass 2, an edge gets its direction at the moment that its ends part into different "
        "classes.",
        inside.labels,
        (inside.answer(parted, why, why_not),),
        None,
        drawing.panel(note="Choose among the bold edges: each lies inside a class."),
        _row_before(pivoting, []),
    )


def _row_before(pivoting: Pivoting, marked: list[int]) -> Panel:
    boxes = [Box(members, SPLIT if members == marked else CLASS) for members in pivoting.before]
    title, note = "The row of classes", "The filled vertex is the pivot."
    shelf = Shelf("before the pivot", boxes)
    return shelves_view(pivoting.G, title, note, [shelf], {pivoting.x: PIVOT})


KINDS = (
    QuestionSpec("split", ("pass 1", "pivot"), split),
    QuestionSpec("directed edges", ("pass 2", "pivot"), directed_edges),
)
