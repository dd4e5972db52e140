"""Show a hole, first as a whole and then vertex by vertex."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import cos, pi, sin, tau

from ....pictures.certificates import MISSING
from ....pictures.drawn_graph import DrawnGraph
from ....pictures.graph_view import EDGE, Drawing
from ....scene.model import CANVAS, Edge, Panel, Style, Thing
from ....scene.scene import Link
from ....scene.shapes import caption
from ....teaching.lesson import View
from ....words import counted
from ..arcs import join
from .contradictions import ending_first
from .proof import OFF_THE_CLOCK, Proof

ON_HOLE = Style("orange", 0.25, 2.4)
IN_TURN = Style("ink", 1, 2)
NO_CHORD = MISSING._replace(color="muted", meaning="no chord")
MOST_CHORDS, MOST_TURNS = 6, 8  # a longer hole shows no chords; only so many vertices get a link


def hole_proof(G: DrawnGraph, hole: Sequence[int], in_complement: bool, has_bars: bool) -> Proof:
    """Show a hole. G stays in view, so a hole of its complement is drawn along the non-edges."""
    cycle = G.walk([*hole, hole[0]], "–")
    claim = f"a hole{' in the complement' * in_complement}: the cycle {cycle} has no chord"
    drawing = _on_graph(G, hole, in_complement)
    chords = [*combinations(hole, 2)] if len(hole) <= MOST_CHORDS else []
    view = View(drawing.panel(note=OFF_THE_CLOCK), _ring(G, hole, in_complement, chords))
    turns = range(min(len(hole), MOST_TURNS))
    return Proof(view, claim, tuple(_turn(G, hole, k, in_complement, has_bars) for k in turns))


def _turn(G: DrawnGraph, hole: Sequence[int], k: int, in_complement: bool, has_bars: bool) -> Link:
    u, v, w = hole[k - 1], hole[k], hole[(k + 1) % len(hole)]
    drawing, name, both = (
        _on_graph(G, hole, in_complement),
        G.labels[v],
        G.vertices((u, w)),
    )
    drawing.vertices[v] = IN_TURN
    if has_bars:
        meaning = "the edge: they must be apart" if in_complement else "no edge: they must be apart"
        join(drawing, (u, w), Style("alert", width=3.4, meaning=meaning))
        side = ending_first(G, u, v, w)
        text = (
            f"Could {name} end first, of the hole's intervals? Then {both} would both cover its "
            f"end, and meet. But they are {'adjacent in G' if in_complement else 'not adjacent'}."
        )
    else:
        side = _ring(G, hole, False, [(v, x) for x in hole], v)
        text = f"Of the hole, {name} sees only {both}, so no chord ends at {name}."
    if k == len(hole) - 1:
        text += " So none can end first." if has_bars else " So the cycle has no chord at all."
    elif k == MOST_TURNS - 1:
        text += f" The same goes for {counted(len(hole) - MOST_TURNS, 'more vertex')}."
    return Link(text, drawing.panel(note=f"Vertex {k + 1} of {len(hole)} on the hole."), side)


def _along(in_complement: bool) -> Style:
    meaning = "non-edge of G, on the hole" if in_complement else "edge of the hole"
    return Style("orange", width=4, dashed=in_complement, meaning=meaning)


def _on_graph(G: DrawnGraph, hole: Sequence[int], in_complement: bool) -> Drawing:
    drawing = Drawing(G, vertices=dict.fromkeys(hole, ON_HOLE))
    if in_complement:
        for pair in combinations(hole, 2):
            if pair in G.arc:
                join(drawing, pair, EDGE._replace(color="ink", width=3, meaning="edge of G"))
    for pair in pairwise([*hole, hole[0]]):
        join(drawing, pair, _along(in_complement))
    return drawing


def _ring(
    G: DrawnGraph,
    hole: Sequence[int],
    in_complement: bool,
    pairs: Sequence[tuple[int, int]],
    in_turn: int | None = None,
) -> Panel:
    """Draw the hole alone, with those `pairs` that would be chords. A long hole has a gap."""
    w = G.widest(32)
    most = 12 if w <= 44 else 6
    shown: list[int | None] = [*hole]
    if len(hole) > most:
        start = 0 if in_turn is None else hole.index(in_turn)
        shown = [*shown[start:], *shown[:start]]
        shown[most // 2 : 1 - most // 2] = [None]
    width = max(CANVAS[0], 3.3 * w + 30)
    across, down = min(width / 2 - w / 2 - 8, 90 + w), CANVAS[1] / 2 - 24
    things: list[Thing] = []
    for k, v in enumerate(shown):
        turn = tau * k / len(shown) - pi / 4 * (len(shown) == 4)
        at = round(width / 2 + across * sin(turn), 1), round(CANVAS[1] / 2 - down * cos(turn), 1)
        things.append(
            caption("rNone", *at, f"{len(hole) - most + 1} more", font=14)
            if v is None
            else G.vertex(v, at, IN_TURN if v == in_turn else ON_HOLE, 32, f"r{v}")
        )
    sides = [*pairwise([*shown, shown[0]])]
    things += (Edge(f"r{u}", f"r{v}", _along(in_complement)) for u, v in sides)
    for u, v in pairs:
        if u != v and {u, v} <= {*shown} and (u, v) not in sides and (v, u) not in sides:
            style = Style("ink", width=3, meaning="edge of G") if in_complement else NO_CHORD
            things.append(Edge(f"r{u}", f"r{v}", style))
    title = f"A hole of {len(hole)}" + " in the complement" * in_complement
    note = "What would be its chords are edges of G." * in_complement
    return Panel(title, note, tuple(things), (round(width), CANVAS[1]))
