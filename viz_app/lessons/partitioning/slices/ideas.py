"""The lemmas of the schedule, each where it is first needed."""

from ....pictures.drawn_graph import DrawnGraph
from ....teaching.lesson import Frame, Idea
from ..cast import Cast, joined, open_path
from .reading import Turn


def idea(G: DrawnGraph, frame: Frame) -> Idea | None:
    path = frame.snapshot.path
    if frame.opens_phase:
        return _slices(G) if "slices" in path else _sides(G, "complement" in path)
    if path[-1] == "restart":
        return _source(G, "complement" in path)
    if path[-1] == "climb":
        return _far_block(G)
    if path[-1] not in ("near", "queue") or (turn := Turn(G, frame)).x != turn.nest.firsts[0]:
        return None
    if frame.about.get("is_first"):
        return _peel(G)
    return _sweep(G) if turn.step == "queue" and not turn.is_whole else None


def _slices(G: DrawnGraph) -> Idea:
    example = Cast(G, "xyz", None)
    return Idea(
        "We cut a row of the vertices into boxes, or classes. A pivot is a vertex that splits them "
        "into its neighbours and the rest. First, a search finds sets that all earlier vertices "
        "treat alike: the edges within those can wait.",
        (
            example.draw("{x} treats {y}, {z} alike", "x:20,48 y:150,12* z:150,84*", "x-y x-z y=z"),
            example.draw("{x} tells them apart", "x:20,48 y:150,12 z:150,84", "x=y y-z", "orange"),
        ),
    )


def _sides(G: DrawnGraph, complement: bool) -> Idea:
    edge, kin = ("non-edge", "non-neighbours") if complement else ("edge", "neighbours")
    everyone = range(G.n)
    cast = Cast(G, "xyz", open_path(joined(G, complement), everyone, everyone))
    wrong = ("x:20,60* y:110,60 z:200,60", "x»y y»z")
    right = ("x:20,60* z:110,60 y:200,60", "z»y x»y/-42")
    return Idea(
        cast.say(
            f"Arcs will point from left to right. {{x}}–{{y}} and {{y}}–{{z}} are {edge}s, but "
            f"{{x}}–{{z}} is not, so both arcs must enter {{y}} or both leave it. So a pivot sends "
            f"its {kin} away from itself. The blocks only say who pivots when."
        ),
        (
            cast.draw("{y} next to {x}: no shortcut", *wrong, "alert", complement),
            cast.draw("{y} away from {x}: no path", *right, dashed=complement),
        ),
    )


def _source(G: DrawnGraph, complement: bool) -> Idea:
    example, places = Cast(G, "vwxyz", None), "v:15,80 w:75,80 x:110,15{} y:145,80 z:205,80"
    other = "the graph itself" if complement else "the complement"
    return Idea(
        "No arc enters the vertex in front, and not every vertex can be such a source. If any "
        f"orientation is transitive, the vertex that a search of {other} visits last can. Within "
        "a module, τ is such a search too.",
        (
            example.draw(
                "{x} first: {w}–{y} is stuck",
                places.format("*"),
                "x>w x>y v>w z>y w=y",
                "alert",
                complement,
            ),
            example.draw(
                "{v} first: all fits",
                places.format("").replace("15,80", "15,80*"),
                "v»w x»w y»w y»x y»z",
                dashed=complement,
            ),
        ),
    )


def _peel(G: DrawnGraph) -> Idea:
    example, places = Cast(G, "xyzw", None), "y:20,50 x:150,10 w:150,50 z:150,90*"
    return Idea(
        "Whoever has left the class of x can split it. A near vertex drives out those that it "
        "misses, and a far one those that it sees. Each that leaves is tried in turn. If none is "
        "left to try, the class is a module.",
        (
            example.draw("{y} is near: {z} must go", places, "y-x y-w", "orange"),
            example.draw("{y} is far: {z} must go", places, "y-z", "orange"),
        ),
    )


def _far_block(G: DrawnGraph) -> Idea:
    example, places = Cast(G, "wxyz", None), "w:15,70{} x:75,70 y:135,70 z:195,70{}"
    return Idea(
        "Once z has left the class, all its far block must follow. Pivots are cheap in the order "
        "of the search, which starts at w. So we walk back to w, pivoting on the way, and then go "
        "through the block in order: z may pivot twice.",
        (
            example.draw("walk back to {w}", places.format("", "*"), "z»y y»x x»w", "orange"),
            example.draw("then go in order", places.format("*", ""), "w»x x»y y»z"),
        ),
    )


def _sweep(G: DrawnGraph) -> Idea:
    example, places = Cast(G, "xyzw", None), "x:20,60 y:85,60 z:150,60 w:215,60"
    return Idea(
        "In a sweep, each vertex of the block pivots, but leaves out the edges within smaller "
        "blocks. The edges that it reads are then dropped. So all sweeps together read each edge "
        "twice.",
        (
            example.draw("for the block of {x}", places, "x=y x=z/-34 y-z z=w"),
            example.draw("left for the block of {y}", places, "y=z"),
        ),
    )
