"""The last frame: a yes with its order, or one of the two kinds of no with its witness."""

from itertools import pairwise
from math import cos, pi, sin

import numpy as np

from algorithms.certificates.forcing import forcing_chain
from algorithms.pram.memory import Values

from ...pictures.certificates import order_view
from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX, EdgeStyle, plain_graph
from ...scene.model import CANVAS, Edge, Panel, Style, Thing, Verdict
from ...teaching.endings import forcing_ending, forcing_links
from ...teaching.lesson import Ending, Frame, Story, View
from .components import CYCLE, oriented_drawing, p4_components
from .cycles import ARRAYS, FORCED, forced_drawing
from .short_cuts import arc_matrix, path_behind

YES = Verdict(True, "Yes: P4-comparability")
NO = Verdict(False, "No: not P4-comparability")
SETTLED = Style("faint", meaning="directed earlier")
FREE = Style("ink", width=5, dashed=True, meaning="free edge, directed last")


def member(G: DrawnGraph, frame: Frame) -> Ending:
    if G.m == 0:
        view = View(plain_graph(G), order_view(G, range(G.n), {}))
        text = (
            "The largest degree is 0. With no edge to direct, G is a P4-comparability graph, and "
            "any order will do."
        )
        return Ending(view, Story(text, ("degree",)), YES)
    degrees = frame["indegree"].tolist()
    order = sorted(range(G.n), key=degrees.__getitem__)
    free = np.flatnonzero(frame["orientation"] & ~frame["E′"]).tolist()
    drawing = forced_drawing(G, frame["Ĉ"], frame["oriented"], frame["E′"])
    drawing.arcs.update(dict.fromkeys(free, EdgeStyle(FREE)))
    drawing.badges = {v: str(degree) for v, degree in enumerate(degrees)}
    looks = dict.fromkeys(drawing.arcs, EdgeStyle(SETTLED)) if free else dict(drawing.arcs)
    looks.update(dict.fromkeys(free, EdgeStyle(FREE._replace(dashed=False))))
    view = View(
        drawing.panel(note="Beside each vertex: its number of ancestors."),
        order_view(G, order, looks),
    )
    last = (
        f"Free edges point from fewer ancestors to more, or in a tie at the later vertex: "
        f"{G.arc_list(free, 2)}."
        if free
        else "No edge was left free."
    )
    text = (
        f"{last} Now every arc points forward in one order, and every P4 alternates: G is a "
        "P4-comparability graph."
    )
    return Ending(view, Story(text, ("orientation", "indegree")), YES)


def conflict(G: DrawnGraph, arcs: list[list[str]]) -> Ending:
    return forcing_ending(G, arcs, "A component of Ĝ is its own twin", NO, ("A", "Ĉ"), in_p4s=True)


def cycle(G: DrawnGraph, frame: Frame, vertices: list[str]) -> Ending:
    witness = [G.graph.vertex(name) for name in [*vertices, vertices[0]]]
    first = min(G.arc[witness[0], witness[1]], G.arc[witness[1], witness[0]])
    owner = next(c for c in p4_components(G, frame["Ĉ"]) if first in c.edges)
    drawing = oriented_drawing(G, frame["Ĉ"], frame["oriented"])
    drawing.arcs = {
        a: EdgeStyle(look.style._replace(width=1.6)) for a, look in drawing.arcs.items()
    }
    drawing.mark_path(witness, EdgeStyle(CYCLE))
    caught, how = _caught(G, frame)
    text = (
        f"Pass {frame.iteration}: {how}. The component {owner.name} has the cycle "
        f"{G.walk(witness)}, and reversing it only reverses the cycle. G is not a "
        "P4-comparability graph."
    )
    arcs = [G.arc[ends] for ends in pairwise(witness)]
    last = f"That closes the cycle {G.walk(witness)}."
    links, bound = forcing_links(G, _forcings(frame["Ĝ"], arcs), arcs, CYCLE, last, True)
    main = drawing.panel(
        note=bound or f"A shortest cycle within {owner.name}, found off the clock."
    )
    return Ending(View(main, _ring(G, frame, caught)), Story(text, ARRAYS), NO, links)


def _forcings(hat: Values, goals: list[int]) -> list[tuple[int, int]]:
    """Pairs of an arc and one that it forces, which lead from the first goal to all others."""
    reached, pairs = [goals[0]], list[tuple[int, int]]()
    for goal in goals[1:]:
        chain = forcing_chain(hat, goals[0], goal)
        new = [(a, b) for a, b in pairwise(chain) if b not in reached]
        reached += [b for _, b in new]
        pairs += new
    return pairs


def _caught(G: DrawnGraph, frame: Frame) -> tuple[list[int], str]:
    """The closed walk in E′ behind the exit that the machine took."""
    E, R = arc_matrix(G, frame["E′"]), frame["R"]
    if frame.path[1] == "2.2":
        x, z = np.argwhere(R & E.T)[0].tolist()
        path = path_behind(E, x, z, 2)
        return [*path, x], f"the arc {G.walk((z, x))} leads back over {G.walk(path)}"
    if frame.path[1] == "2.3.1":
        x, z = np.argwhere(R & R.T)[0].tolist()
        walk = path_behind(E, x, z, 2) + path_behind(E, z, x, 2)[1:]
        return walk, f"two-arc paths lead from {G.labels[x]} to {G.labels[z]} and back"
    x, z = G.arcs[int(frame["twice"].argmax())]
    there, back = (path_behind(E, u, v, 2 if R[u, v] else 3) for u, v in ((x, z), (z, x)))
    return there + back[1:], f"the queue holds both {G.walk((x, z))} and {G.walk((z, x))}"


def _ring(G: DrawnGraph, frame: Frame, walk: list[int]) -> Panel:
    size, things = len(walk) - 1, list[Thing]()
    for k, (x, y) in enumerate(pairwise(walk)):
        angle, a = 2 * pi * k / size, G.arc[x, y]
        at = (round(CANVAS[0] / 2 + 140 * sin(angle)), round(CANVAS[1] / 2 + 8 - 120 * cos(angle)))
        things.append(G.vertex(x, at, VERTEX, 34, f"ring{k}"))
        style = CYCLE._replace(width=3.6) if frame["oriented"][a] else FORCED
        things.append(Edge(f"ring{k}", f"ring{(k + 1) % size}", style, arrow=True, refs=(f"a{a}",)))
    return Panel(
        f"The cycle caught by step {frame.path[1]}", "All its arcs are fixed.", tuple(things)
    )
