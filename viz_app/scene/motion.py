"""The rules of motion, which compare two panels and give a list of tweens.

Nodes are matched by id, so one that keeps its id and its refs glides. A reversed arc turns, and a
new edge grows. What the comparison cannot tell, a lesson says in a thing's `Hint`.

All tweens of a move start and end together, as the writes of a round do. The move back is the same
list with time reversed. The page first draws the new frame and then moves the tweens over it, so
ending a move only takes them away.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, islice
from math import dist
from typing import TypeAlias

from .model import Edge, Grid, Hint, Node, Panel, Style
from .tweens import Tween, Way

MOST_THINGS, MOST_TWEENS = 400, 200  # larger pictures and changes are not animated
TURN, PASS = 34, 16  # the swing of a turning arc's ends, and of nodes that pass each other

Opacity: TypeAlias = tuple[float, ...]
SOLID: Opacity = (1,)
IN_EARLY, IN_LATE = (0, 1, 1, 1, 1), (0, 0, 0, 0, 1)
OUT_EARLY, OUT_LATE = (1, 0, 0, 0, 0), (1, 1, 1, 1, 0)
OVER, UNDER = (0, 1, 1), (1, 1, 0)  # one style fades in over another
DROP = (0, 1, 1, 1, 1, 1, 1, 0)
TRACK = Style("faint", width=1)
_NO_HINT = Hint()


def tweens(earlier: Panel, later: Panel) -> tuple[Tween, ...]:
    """Return the tweens of a move, or none if nothing travels.

    A mere change of styles is seen best when it happens at once.
    """
    is_large = max(len(earlier.things), len(later.things)) > MOST_THINGS
    if is_large or any(isinstance(thing, Grid) for thing in later.things):
        return ()
    if _has_prose(earlier) or _has_prose(later):
        return ()
    move = _Move(earlier, later)
    if not move.kept and not any(_hint(edge).along for edge in move.new_edges):
        return ()
    found = tuple(islice(chain(move.nodes(), move.edges()), MOST_TWEENS + 1))
    travels = any(len(way.stops) > 1 for tween in found for way in tween.ways)
    return found if travels and len(found) <= MOST_TWEENS else ()


def has_hints(panel: Panel) -> bool:
    return any(not isinstance(thing, Grid) and thing.hint for thing in panel.things)


def _has_prose(panel: Panel) -> bool:
    """Tell whether the panel has running text, as an idea does. Such a panel is not animated."""
    return any(node.shape == "text" for node in panel.nodes.values())


def _hint(thing: Node | Edge | None) -> Hint:
    return (thing and thing.hint) or _NO_HINT


def _box(node: Node) -> tuple[float, ...]:
    return node.x, node.y, node.w, node.h


def _is_same(a: Node, b: Node) -> bool:
    """Tell whether two nodes with one id are the same object.

    An id may name a mere place in a picture, which another object has taken.
    """
    stands_for_same = a.refs == b.refs and bool(a.refs or a.label == b.label)
    return a.shape == b.shape and (stands_for_same or _box(a) == _box(b))


def _takes_colour(a: Node | Edge, b: Node | Edge) -> bool:
    return _hint(b).source not in ("", _hint(a).source) and a.style.color != b.style.color


def _targets(edges: Sequence[Edge]) -> dict[str, str]:
    """Map the holder of each pointer to the node that it points at."""
    held = ((edge, edge.hint.holder) for edge in edges if edge.hint and edge.hint.holder)
    return {id: edge.target if id == edge.source else edge.source for edge, id in held}


class _Move:
    """The move between two panels. Call `nodes` before `edges`, since edges follow their nodes."""

    def __init__(self, earlier: Panel, later: Panel) -> None:
        self.old, self.new = earlier.nodes, later.nodes
        self.old_edges, self.new_edges = earlier.edges, later.edges
        self.old_targets, self.new_targets = _targets(self.old_edges), _targets(self.new_edges)
        self.changed = {id: b for id, b in self.new.items() if self.old.get(id) != b}
        same = [
            (a, b) for id, b in self.changed.items() if (a := self.old.get(id)) and _is_same(a, b)
        ]
        self.kept = (self.new.keys() - self.changed.keys()) | {b.id for _, b in same}
        self.gliding = {b.id for a, b in same if _box(a) != _box(b)}
        # What is new waits until its surroundings have arrived.
        self.appearing = IN_LATE if self.gliding else IN_EARLY
        self.old_ways: dict[str, Way] = {}  # the ways of the nodes that travel
        self.new_ways: dict[str, Way] = {}

    def nodes(self) -> Iterator[Tween]:
        """Yield the tweens of the nodes. Those that travel come last, and so lie on top."""
        found = [
            Tween(a, OUT_EARLY, (Way((a,)),)) for id, a in self.old.items() if id not in self.new
        ]
        for id, b in self.changed.items():
            found += self._node(self.old.get(id), b)
        yield from sorted(found, key=lambda tween: len(tween.ways[0].stops) > 1)

    def _node(self, a: Node | None, b: Node) -> Iterator[Tween]:
        was, hint, here = _hint(a), _hint(b), Way((b,))
        if a and hint.inside in self.new and not was.inside:  # it folds into another
            way = self.old_ways[a.id] = Way((a, self.new[hint.inside]))
            yield from (Tween(b, IN_EARLY, (here,)), Tween(a, OUT_LATE, (way,)))
        elif origin := self._origin(a, b):
            way = Way((origin, b))
            if was.inside or not a:  # a new value leaves the edges of its cell alone
                self.new_ways[b.id] = way
            yield from [Tween(a, OUT_LATE, (Way((a,)),))] if a else ()
            yield Tween(b, IN_EARLY, (way,))
        elif a is None or b.id not in self.kept:
            yield from [Tween(a, OUT_EARLY, (Way((a,)),))] if a else ()
            is_reworded = a and not b.style.width
            yield Tween(b, IN_EARLY if is_reworded else self.appearing, (here,))
        else:
            if b.id in self.gliding:
                here = self.old_ways[b.id] = self.new_ways[b.id] = Way((a, b), self._swing(a, b))
            if _takes_colour(a, b) and hint.source != b.id and hint.source in self.new:
                drop = Node("", 0, 0, "", Style(b.style.color, 1, 0), min(b.h, 14), min(b.h, 14))
                yield from (Tween(a, OUT_LATE, (here,)), Tween(b, IN_LATE, (here,)))
                yield Tween(drop, DROP, (Way((self.old.get(hint.source, a), b)),))
            elif (a.label, a.style, a.font) != (b.label, b.style, b.font):
                yield from (Tween(a, UNDER, (here,)), Tween(b, OVER, (here,)))
            elif b.id in self.gliding:
                yield Tween(b, SOLID, (here,))

    def _origin(self, a: Node | None, b: Node) -> Node | None:
        """Find the node that b unfolds from, or that its value comes from."""
        if _hint(a).inside and not _hint(b).inside:
            return self.old.get(_hint(a).inside)
        if not a and not _hint(b).origin:
            return self._branch_point(b.id)
        if a and a.label == b.label and _hint(a).origin in ("", _hint(b).origin):
            return None
        return self.old.get(_hint(b).origin)

    def _branch_point(self, id: str) -> Node | None:
        """Find where a new node starts: at the old target of a pointer that now leads to it."""
        layer, seen = {id}, {id}
        while layer := {h for h, target in self.new_targets.items() if target in layer} - seen:
            if holder := min(layer & self.kept, default=None):
                return self.old[self.old_targets.get(holder, holder)]
            seen |= layer
        return None

    def _swing(self, a: Node, b: Node) -> float:
        """Return the swing that lets named nodes in one row pass around each other."""
        others = self._in_rows[a.y] if a.label and a.refs and a.y == b.y else ()
        return PASS * any((a.x - start) * (b.x - end) < 0 for start, end in others)

    @cached_property
    def _in_rows(self) -> dict[float, list[tuple[float, float]]]:
        """For the y of each row, the start and the end of each node that glides within it."""
        rows = defaultdict(list)
        for a, b in ((self.old[id], self.new[id]) for id in self.gliding):
            if a.y == b.y:
                rows[a.y].append((a.x, b.x))
        return rows

    def edges(self) -> Iterator[Tween]:
        """Yield the tweens of the edges.

        A new edge is matched with the same old edge, or else with its holder's old pointer, or else
        with another edge between its ends.
        """
        old, new = self.old_edges, self.new_edges
        for key in (self._itself, self._holder, self._ends):
            pairs, old, new = _paired(old, new, key)
            for a, b in pairs:
                if a != b or b.source in self.new_ways or b.target in self.new_ways:
                    yield from self._changed(a, b)
        for a in old:
            ways = self._ways(a, self.old, self.old_ways)
            folds = any(_hint(self.new.get(id)).inside for id in a[:2] if id in self.old_ways)
            yield Tween(a, OUT_LATE if folds else OUT_EARLY, ways, (a.bend,))
        for b in new:
            ways = self._ways(b, self.new, self.new_ways)
            is_carried = any(len(way.stops) > 1 for way in ways) and all(
                id in self.kept or id in self.new_ways for id in b[:2]
            )
            if _hint(b).along or (self._is_held(b) and not b.depth and not is_carried):
                yield from self._grown(b, b.source)
            else:
                yield Tween(b, IN_EARLY if is_carried else self.appearing, ways, (b.bend,))

    def _itself(self, edge: Edge) -> Hashable:
        return self._is_held(edge) and (edge.source, edge.target, edge.depth, edge.bend)

    def _ends(self, edge: Edge) -> Hashable:
        return self._is_held(edge) and (frozenset(edge[:2]), edge.depth)

    def _is_held(self, edge: Edge) -> bool:
        return edge.source in self.kept and edge.target in self.kept

    def _holder(self, edge: Edge) -> Hashable:
        holder = _hint(edge).holder
        return holder in self.kept and (holder, holder == edge.source)

    def _ways(self, edge: Edge, nodes: Mapping[str, Node], ways: dict[str, Way]) -> tuple[Way, ...]:
        u, v = edge.source, edge.target
        return ways.get(u) or Way((nodes[u],)), ways.get(v) or Way((nodes[v],))

    def _changed(self, a: Edge, b: Edge) -> Iterator[Tween]:
        ways, bend = self._ways(b, self.new, self.new_ways), (a.bend, b.bend)
        is_reversed, turns = a[:2] == (b.target, b.source), a.arrow and b.arrow
        if start := self._painted_from(a, b):
            under = self._ways(a, self.old, self.old_ways)
            is_bolder = a.style.width >= b.style.width
            yield from [self._track(a)] * is_bolder
            yield Tween(a, OUT_EARLY if is_bolder else OUT_LATE, under, (a.bend,))
            yield from self._grown(b, start)
        elif is_reversed and not turns:
            yield Tween(a, UNDER, ways[::-1], (a.bend, -b.bend))
            yield Tween(b, OVER, ways, (-a.bend, b.bend))
        elif a[:2] != b[:2]:  # an arc turns round, or a pointer slides
            yield from [self._track(a)] * is_reversed
            ways = tuple(
                way if start == end else Way((self.old[start], self.new[end]), TURN * is_reversed)
                for way, start, end in zip(ways, a[:2], b[:2], strict=True)
            )
            yield from (Tween(a, OUT_EARLY, ways, bend), Tween(b, IN_EARLY, ways, bend))
        elif (a.style, a.arrow, a.label, a.bend) != (b.style, b.arrow, b.label, b.bend):
            yield from (Tween(a, UNDER, ways, bend), Tween(b, OVER, ways, bend))
        elif any(len(way.stops) > 1 for way in ways):
            yield Tween(b, SOLID, ways, (b.bend,))

    def _track(self, edge: Edge) -> Tween:
        """Make a faint line that keeps the graph in view while an edge is drawn anew."""
        line = edge._replace(style=TRACK, arrow=False, label="")
        return Tween(line, OUT_LATE, self._ways(edge, self.old, self.old_ways), (edge.bend,))

    def _painted_from(self, a: Edge, b: Edge) -> str:
        """Return the end from which b is drawn over a, or "" if it is not."""
        if b.depth or {*a[:2]} != {*b[:2]}:
            return ""
        if (b.arrow and not a.arrow) or _hint(b).along not in ((), _hint(a).along):
            return b.source
        source = self.new.get(_hint(b).source)
        if not source or not _takes_colour(a, b) or (b.arrow and a[:2] != b[:2]):
            return ""
        ends = b[:1] if b.arrow else b[:2]
        return min(ends, key=lambda id: dist(_box(self.new[id])[:2], (source.x, source.y)))

    def _grown(self, edge: Edge, start: str) -> Iterator[Tween]:
        """Grow an edge: one end stays, and the other runs along its path or its own curve."""
        fixed = self.new_ways.get(start) or Way((self.new[start],))
        sense = 1 if start == edge.source else -1
        inner = tuple(self.new[id] for id in _hint(edge).along[1:-1])
        stops = (fixed.stops[0], *inner, self.new[edge[:2][::sense][1]])
        running = Way(stops, 0 if inner else sense * edge.bend)
        bend = (0, edge.bend) if inner else (0, edge.bend / 4, edge.bend)
        yield Tween(edge._replace(label=""), IN_EARLY, (fixed, running)[::sense], bend)
        if edge.label:  # it waits until there is room for it
            yield Tween(edge, IN_LATE, self._ways(edge, self.new, self.new_ways), (edge.bend,))


def _paired(
    old: Sequence[Edge], new: Sequence[Edge], key: Callable[[Edge], Hashable]
) -> tuple[list[tuple[Edge, Edge]], list[Edge], list[Edge]]:
    """Pair the edges that have the same key, unless that is False, and return the rest too."""
    waiting, pairs, rest = defaultdict(list), [], []
    for a in old:
        waiting[key(a)].append(a)
    for b in new:
        if (shared := key(b)) and waiting.get(shared):
            pairs.append((waiting[shared].pop(0), b))
        else:
            rest.append(b)
    return pairs, [a for group in waiting.values() for a in group], rest
