"""Last frames that several lessons share."""

from collections.abc import Sequence
from itertools import pairwise

from algorithms.certificates.p4 import p4_through

from ..pictures.certificates import (
    CONTRADICTION,
    EARLIER,
    MOST_LINKS,
    chain_on_graph,
    chain_view,
    link_on_graph,
    link_view,
)
from ..pictures.drawn_graph import DrawnGraph
from ..pictures.graph_view import EdgeStyle
from ..scene.model import Style, Verdict
from ..scene.scene import Link
from ..words import counted
from .lesson import Ending, Story, View

# A graph with more edges gets fewer links, since each link draws all of it.
LARGE, MOST_IF_LARGE = 120, 8


def forcing_ending(
    G: DrawnGraph,
    arcs: list[list[str]],
    cause: str,
    verdict: Verdict,
    arrays: tuple[str, ...],
    in_p4s: bool = False,
) -> Ending:
    """Make the last frame of a "no" whose witness is a forcing chain, through P3s or P4s."""
    chain = [G.arc[G.graph.vertex(x), G.graph.vertex(y)] for x, y in arcs]
    first, second, last = (G.arc_name(chain[k]) for k in (0, 1, -1))
    text = (
        f"{cause}: {first} forces {second}, and after {counted(len(chain) - 1, 'such step')} "
        f"its own reverse {last}. Neither direction of that edge works, so the answer is no."
    )
    view, links = forcing_pictures(G, chain, in_p4s)
    return Ending(view, Story(text, arrays), verdict, links)


def forcing_pictures(
    G: DrawnGraph, chain: Sequence[int], in_p4s: bool = False
) -> tuple[View, tuple[Link, ...]]:
    """Draw a chain from an arc to its reverse, both as a whole and link by link."""
    end = f"But we began with {G.arc_name(chain[0])}: a contradiction."
    goals = [chain[0], chain[-1]]
    links, bound = forcing_links(G, [*pairwise(chain)], goals, CONTRADICTION, end, in_p4s)
    return View(chain_on_graph(G, chain, bound), chain_view(G, chain)), links


def forcing_links(
    G: DrawnGraph,
    forcings: Sequence[tuple[int, int]],
    goals: Sequence[int],
    goal_style: Style,
    end: str,
    in_p4s: bool,
) -> tuple[tuple[Link, ...], str]:
    """Make a link for each pair of an arc and one that it forces, and a note if some are skipped.

    `goals` are the arcs that cannot all hold, and `end` says so in the last link.
    """
    total, most = len(forcings), MOST_LINKS if G.m <= LARGE else MOST_IF_LARGE
    shown = range(total) if total <= most else [*range(most - 3), *range(total - 3, total)]
    links = []
    for k in shown:
        (cause, effect), is_last = forcings[k], k == total - 1
        path = _forcing_path(G, cause, effect, in_p4s)
        so_far = [forcings[0][0], *(b for _, b in forcings[:k])]
        earlier = {a: goal_style if a in goals else EARLIER for a in so_far}
        drawing = link_on_graph(G, earlier, path, cause, effect)
        drawing.arcs |= dict.fromkeys(goals if is_last else (), EdgeStyle(goal_style))
        skipped = f"We skip {counted(total - most, 'forcing')}. "
        start = f"Suppose {G.arc_name(cause)}. " if not k else ""
        rule = "must alternate" if in_p4s else "may not have two arcs in a row"
        text = (
            f"{start or skipped * (total > most and k == total - 3)}The P{len(path)} "
            f"{G.walk(path, '–')} {rule}, so {G.arc_name(cause)} forces "
            f"{G.arc_name(effect)}. {end * is_last}"
        )
        main = drawing.panel(note=f"Forcing {k + 1} of {total}, found off the clock.")
        links.append(Link(text.strip(), main, link_view(G, path, cause, effect)))
    bound = f"Found off the clock. You can step through {most} of its {total} forcings."
    return tuple(links), bound * (total > most)


def _forcing_path(G: DrawnGraph, a: int, b: int, in_p4s: bool) -> list[int]:
    """Find the P3 of two arcs that force each other, or a P4 that contains it."""
    mine, other = {*G.arcs[a]}, {*G.arcs[b]}
    p3 = [*mine - other, *mine & other, *other - mine]
    return (p4_through(G.graph.adjacent, *p3) if in_p4s else None) or p3
