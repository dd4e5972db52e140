"""The last frame of a run in which DDC_P4C has found a directed cycle."""

from itertools import pairwise
from math import cos, pi, sin

from algorithms.certificates.forcing import forcing_chain
from algorithms.pram.memory import Values

from ...pictures.drawn_graph import DrawnGraph
from ...pictures.graph_view import VERTEX, EdgeStyle
from ...scene.model import CANVAS, Edge, Panel, Thing, Verdict
from ...teaching.endings import forcing_links
from ...teaching.lesson import Ending, Frame, Story, View
from .components import CYCLE, oriented_drawing, p4_components
from .ddc_p4c import ARRAYS, CycleTest
from .short_cuts import FORCED

NO = Verdict(False, "No: not P4-comparability")


def cycle_ending(G: DrawnGraph, frame: Frame, vertices: list[str], step: CycleTest) -> Ending:
    witness = [G.graph.vertex(name) for name in [*vertices, vertices[0]]]
    first = min(G.arc[witness[0], witness[1]], G.arc[witness[1], witness[0]])
    owner = next(c for c in p4_components(G, frame["Ĉ"]) if first in c.edges)
    drawing = oriented_drawing(G, frame["Ĉ"], frame["oriented"])
    drawing.arcs = {a: EdgeStyle(old.style._replace(width=1.6)) for a, old in drawing.arcs.items()}
    drawing.mark_path(witness, EdgeStyle(CYCLE))
    caught, how = step.caught()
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
    return Ending(View(main, _ring(step, caught)), Story(text, ARRAYS), NO, links)


def _forcings(hat: Values, goals: list[int]) -> list[tuple[int, int]]:
    """List pairs of an arc and one that it forces, which lead from the first goal to the others."""
    reached, pairs = [goals[0]], list[tuple[int, int]]()
    for goal in goals[1:]:
        chain = forcing_chain(hat, goals[0], goal)
        new = [(a, b) for a, b in pairwise(chain) if b not in reached]
        reached += [b for _, b in new]
        pairs += new
    return pairs


def _ring(step: CycleTest, walk: list[int]) -> Panel:
    G, frame = step.G, step.frame
    size, things = len(walk) - 1, list[Thing]()
    for k, (x, y) in enumerate(pairwise(walk)):
        angle, a = 2 * pi * k / size, G.arc[x, y]
        at = (round(CANVAS[0] / 2 + 140 * sin(angle)), round(CANVAS[1] / 2 + 8 - 120 * cos(angle)))
        things.append(G.vertex(x, at, VERTEX, 34, f"ring{k}"))
        style = CYCLE._replace(width=3.6) if frame["oriented"][a] else FORCED
        things.append(Edge(f"ring{k}", f"ring{(k + 1) % size}", style, arrow=True, refs=(f"a{a}",)))
    return Panel(
        f"The cycle caught by step {step.number}", "All its arcs are fixed.", tuple(things)
    )
