"""The lemma of each phase, drawn on a few vertices of G, or on an example where G has none."""

from itertools import permutations

import numpy as np

from algorithms.certificates.p4 import p4_through
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...scene.shapes import caption
from ...teaching.lesson import Frame, Idea
from .levels_tree import LEVELS, new_p3s
from .outline import ALL, ATRO, DDC, P3S, TRO
from .short_cuts import arc_matrix, path_behind
from .sketches import MOST_SEARCHED, named, sketch
from .triangles import earliest_idea, triangle_idea

_ROW = "0:0,40 1:70,40 2:140,40 3:210,40"
_RING = "0:0,45 1:50,0 2:130,0 3:180,45 4:130,90 5:50,90"


def idea(G: DrawnGraph, root: int, p4: list[int] | None, frame: Frame) -> Idea | None:
    """`p4` is some P4 of G."""
    phase, step = frame.path[0], frame.path[-1]
    if phase == P3S and step in ("2.3.1", "2.3.2"):
        found = new_p3s(G, root, frame["level"], frame["M"], step == "2.3.1")
        path = p4_through(G.graph.adjacent, found[0][0], root, found[0][1]) if found else None
        return _extension(G, path, step == "2.3.1")
    if (phase, step, frame.iteration) == (DDC, "2.4", 1):
        return _three_arcs(G, frame)
    if (phase, step) == (P3S, "(vi)"):
        return _sorting()
    if (phase, step) == (ALL, "2.4"):
        return earliest_idea(G, frame)
    if not frame.opens_phase or phase == "prepare":
        return None
    if phase in (P3S, TRO):
        path = _p4_at(G, root) or p4
        return _complement(G, path) if phase == P3S else _forcing(G, path)
    return {ALL: triangle_idea, DDC: _shortening, ATRO: _ancestors}[phase](G, frame)


def _p4_at(G: DrawnGraph, root: int) -> list[int] | None:
    """One whose second vertex is the root."""
    adjacent = G.graph.adjacent
    around = np.flatnonzero(adjacent[root]).tolist() if G.n <= MOST_SEARCHED else []
    found = (p4_through(adjacent, x, root, y) for x, y in permutations(around, 2))
    return next(filter(None, found), None)


def _complement(G: DrawnGraph, path: list[int] | None) -> Idea:
    names, where = named(G, path, "xvyw")
    a, b, c, d = names
    steps = (
        caption(f"k{k}", 70 * k, 68 if k % 2 else 12, f"{k} away", LEVELS[k].color)
        for k in (1, 2, 3)
    )
    return Idea(
        f"The complement turns the P4 {'–'.join(names)} into the path {b}–{d}–{a}–{c}. So there, "
        f"the whole P4 is within three steps of {b}: {d} is one away, {a} two, and {c} two or "
        "three. A search three levels deep from every vertex meets every P4.",
        (
            sketch(
                f"{where}: a P4, and its missing edges",
                _ROW,
                "0=1 1=2 2=3 0~2/-26 1~3/-26 0~3/34",
                names,
            ),
            sketch(
                "Just the missing edges, laid straight", _ROW, "0~1 1~2 2~3", [b, d, a, c], *steps
            ),
        ),
    )


def _extension(G: DrawnGraph, path: list[int] | None, across: bool) -> Idea:
    names, where = named(G, path, "xvyw")
    a, b, c, d = names
    places = "1:0,40 3:70,40 0:140,40 2:210,40" if across else "1:0,45 3:90,45 0:180,12 2:180,78"
    levels = (
        caption(
            f"k{k}",
            (70 if across else 90) * k,
            (68 if k % 2 else 12) if across else 104,
            f"level {k}",
            LEVELS[k].color,
        )
        for k in range(1, 3 + across)
    )
    fact = (
        f"{a} is on level 2, so it misses some {d} of level 1, while {c}, on level 3, misses "
        f"nothing there: it is adjacent to {d} in G."
        if across
        else f"the ends are in different classes, so some {d} of level 1 is adjacent in G to just "
        f"one of them, here to {c}."
    )
    return Idea(
        f"{'In the' if path else 'Suppose that in a'} P3 {a}–{b}–{c}, {fact} On level 1, {d} is "
        f"not adjacent to the root {b}. So {'–'.join(names)} is a P4.",
        (
            sketch(f"{where}: the missing edges", places, "1~3 3~0 0~2", names, *levels),
            sketch("The edges that are there: a P4", _ROW, "0=1 1=2 2=3", names),
        ),
    )


def _sorting() -> Idea:
    places = " ".join(f"{k}:{36 * k},40" for k in range(8))
    mirrored = " ".join(f"{k}={7 - k}/{-52 + 13 * k}" for k in range(4))
    return Idea(
        "To merge two sorted runs, compare them mirror-wise and swap where needed: the small half "
        "is now on the left. Swaps at half the distance, again and again, finish in log n rounds. "
        "With long strings, each comparison takes log n rounds too: hence log³ n.",
        (
            sketch("An example: two sorted runs of four meet", places, mirrored, "14672358"),
            sketch(
                "Next, distance 2 in each half; then distance 1",
                places,
                "0=2/-26 1=3/26 4=6/-26 5=7/26",
                "14327658",
            ),
        ),
    )


def _forcing(G: DrawnGraph, path: list[int] | None) -> Idea:
    names, where = named(G, path, "xvyw")
    a, b, c, d = names
    arcs = [f"{x}→{y}" for x, y in ((a, b), (c, b), (c, d), (b, a), (b, c), (d, c))]
    places = "0:0,10* 1:95,10* 2:190,10* 3:0,65 4:95,65 5:190,65"
    return Idea(
        f"In the P4 {'–'.join(names)}, choosing {arcs[0]} forces {arcs[1]}, which forces "
        f"{arcs[2]}. Make each arc a vertex of a second graph, and join arcs that force each "
        "other. A connected component there is all that follows from one choice.",
        (
            sketch(f"{where}: one way to alternate", _ROW, "0»1 2»1 2»3", names),
            sketch("As vertices: that way, and its reverse", places, "0=1 1=2 3-4 4-5", arcs),
        ),
    )


def _spanned_path(G: DrawnGraph, E: Values) -> list[int] | None:
    """Of three arcs, or else two, with an edge between its ends; at best one without direction."""
    if G.n > MOST_SEARCHED:
        return None
    for edges in (G.graph.adjacent & ~E & ~E.T, E):
        for arcs in (3, 2):
            for x, z in np.argwhere(np.linalg.matrix_power(E, arcs) & edges)[:1].tolist():
                return path_behind(E, x, z, arcs)
    return None


def _shortening(G: DrawnGraph, frame: Frame) -> Idea:
    names, where = named(G, _spanned_path(G, arc_matrix(G, frame["Q"])), "wxyz")
    k = len(names) - 1
    places = " ".join(_ROW.split()[: k + 1])
    edges = " ".join(f"{i}>{i + 1}" for i in range(k)) + f" 0»{k}/-34"
    ring = "0>1 1>2 2>3 3>4 4>5 5>0 0»2 3»5"
    return Idea(
        "Three arcs in a row cannot be a P4, since P4s alternate. So an edge short-cuts two or "
        "all three, and must point along them or close a cycle. Direct all short cuts at once: "
        "every three arcs of a cycle become at most two.",
        (
            sketch(f"{where}: a short cut, {names[0]}→{names[k]}", places, edges, names),
            sketch("An example: a cycle of 6 arcs becomes one of 4", _RING, ring, [""] * 6),
        ),
    )


def _three_arcs(G: DrawnGraph, frame: Frame) -> Idea:
    E, spans = arc_matrix(G, frame["E′"]), ((0, 2), (1, 3), (0, 3))
    ends = np.argwhere(np.linalg.matrix_power(E, 3)).tolist() if G.n <= MOST_SEARCHED else []
    path = path_behind(E, ends[0][0], ends[0][1], 3) if ends else None
    names, where = named(G, path, "wxyz")
    chords = [(i, j) for i, j in spans if path is None or (path[i], path[j]) in G.arc]
    edges = " ".join(f"{i}»{j}/{(-26, 26, -48)[spans.index((i, j))]}" for i, j in chords)
    p, q, r = (f"{names[i]}–{names[j]}" for i, j in spans)
    return Idea(
        f"With no further edge, {'→'.join(names)} would be a P4 that does not alternate. So {p}, "
        f"{q} or {r} is an edge, which points forward after this pass, or closes a cycle. A cycle "
        "of 9 arcs thus shrinks to at most 6, then to at most 4, which is seen.",
        (sketch(f"{where}: three arcs, short-cut", _ROW, f"0>1 1>2 2>3 {edges}", names),),
    )


def _ancestors(G: DrawnGraph, frame: Frame) -> Idea:
    E, ancestor = arc_matrix(G, frame["E′"]), frame["ancestor"]
    path = [int(ancestor.sum(axis=1).argmax())]
    while len(path) < 3 and E[:, path[0]].any():
        path.insert(0, int((E[:, path[0]] * (1 + ancestor.sum(axis=1))).argmax()))
    names, where = named(G, path if len(path) > 1 else None, "xyz")
    sets = [np.flatnonzero(ancestor[v]).tolist() for v in path]
    counts = [*map(len, sets)] if len(path) > 1 else [0, 1, 2]
    listed = [G.set_name(s) for s in sets] if len(path) > 1 else ["{}", "{x}", "{x, y}"]
    below = [
        caption(f"n{k}", 110 * k, 70, f"count {c}", "accent", 14) for k, c in enumerate(counts)
    ]
    if max(map(len, listed)) <= 14:
        below += [caption(f"s{k}", 110 * k, 10, text, "ink", 14) for k, text in enumerate(listed)]
    places = " ".join(f"{k}:{110 * k},40" for k in range(len(names)))
    edges = " ".join(f"{k}>{k + 1}" for k in range(len(names) - 1))
    return Idea(
        f"Whatever reaches {names[-2]} also reaches {names[-1]}, and so does {names[-2]} itself. "
        "So the number of ancestors grows along every fixed arc. If all other edges also point "
        "from fewer ancestors to more, no path can return to its start.",
        (sketch(f"{where}: the ancestors along a path", places, edges, names, *below),),
    )
