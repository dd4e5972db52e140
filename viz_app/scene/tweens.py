"""Interpolate between two panels, for films. `assets/player/pictures/motion.js` does the same.

Nothing is decided here: `motion.py` has the rules. A tuple of values lists keyframes that are
evenly spaced in time.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import hypot
from typing import NamedTuple

from .model import Edge, Node, Panel, Style, Thing


class Way(NamedTuple):
    """The route of a node, or of one end of an edge.

    Its stops are nodes rather than points, so it follows vertices that the user has dragged, and
    takes their sizes.
    """

    stops: tuple[Node, ...]
    swing: float = 0  # how far to the right of the straight way it is at half time


class Tween(NamedTuple):
    """A moving copy that is drawn in place of its thing during a move.

    A node without an id is in neither panel, and keeps its own size.
    """

    thing: Node | Edge
    opacity: tuple[float, ...]
    ways: tuple[Way, ...]  # one way for a node; for an edge, those of its source and target
    bend: tuple[float, ...] = ()


def between(earlier: Panel, later: Panel, tweens: Sequence[Tween], time: float) -> Panel:
    """Return the picture at a time from 0 to 1."""
    t, replaced = time * time * (3 - 2 * time), {tween.thing for tween in tweens}
    things: list[Thing] = [
        thing._replace(opacity=0) if isinstance(thing, Node | Edge) and thing in replaced else thing
        for thing in later.things
    ]
    for k, (thing, opacities, ways, bend) in enumerate(tweens):
        ends = [_on(way, t, f"tween {k}.{end}") for end, way in enumerate(ways)]
        a, b, opacity = ends[0], ends[-1], _at(opacities, t)
        if isinstance(thing, Node):
            sized = thing._replace(w=a.w, h=a.h) if thing.id else thing
            things.append(sized._replace(id=a.id, x=a.x, y=a.y, opacity=opacity))
        elif thing.depth or hypot((b.x - a.x) / (a.w + b.w), (b.y - a.y) / (a.h + b.h)) > 0.5:
            edge = thing._replace(source=a.id, target=b.id, bend=_at(bend, t), opacity=opacity)
            things += [*ends, edge]
    w, h = (_at(sides, t) for sides in zip(earlier.size, later.size, strict=True))
    return replace(later, things=tuple(things), size=(w, h))


def _at(keyframes: Sequence[float], t: float) -> float:
    k, share = divmod(t * (len(keyframes) - 1), 1)
    first, second = keyframes[int(k)], keyframes[min(int(k) + 1, len(keyframes) - 1)]
    return first + share * (second - first)


def _on(way: Way, t: float, id: str) -> Node:
    """Make an invisible node at the place that a way has reached at time t."""
    x, y, w, h = (_at([getattr(stop, side) for stop in way.stops], t) for side in "xywh")
    first, last = way.stops[0], way.stops[-1]
    dx, dy = last.x - first.x, last.y - first.y
    aside = 4 * t * (1 - t) * way.swing / (hypot(dx, dy) or 1)
    size = (w, h) if last.w != last.h else (h, h)  # a circle stays one
    return Node(
        id, x - aside * dy, y + aside * dx, "", Style(width=0), *size, last.shape, opacity=0
    )
