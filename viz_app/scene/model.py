"""What a picture is made of. Sizes are in units of about one pixel of a 1366x768 screen.

Things carry `refs`, words for what they stand for, such as "v3" or "a7". Hovering over a thing
lights up all others that share a ref with it.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

CANVAS = (430.0, 310.0)  # the room for each of the two pictures
STRIP = (870.0, 170.0)  # the room for memory, processors or an idea
VIGNETTE = (190.0, 64.0)  # the room for the picture of a term
LEGIBLE = 11  # the least font in a CANVAS that Present shows at 16 pixels on 1280x720
SHAFT = 18  # the least length of an arrow that shows more than its head

Pick: TypeAlias = tuple[str, str]  # a click sets this option of the lesson to this value


class Style(NamedTuple):
    """A look, and what it means. Marks with a meaning make up the legend."""

    color: str = "ink"  # a name in the theme
    fill: float = 0.0  # how much of the colour is mixed into the background
    width: float = 1.5  # of the outline or line; a node without one is just coloured text
    dashed: bool = False
    meaning: str = ""


class Hint(NamedTuple):
    """What `motion.py` cannot see in the difference of two panels. Each names nodes by id."""

    origin: str = ""  # of a node: it flies in from there when it appears, or gets another value
    inside: str = ""  # of a node: it has folded into that one, and is only a ghost
    source: str = ""  # its colour spreads from there
    along: tuple[str, ...] = ()  # of an edge: the path that it grows along, with both ends
    holder: str = ""  # of an edge: the end whose pointer it is. The other end slides


class Node(NamedTuple):
    id: str
    x: float
    y: float
    label: str = ""
    style: Style = Style()
    w: float = 30
    h: float = 30
    # A backdrop lies behind the edges. A text has no outline, and starts at x.
    shape: Literal["round", "box", "backdrop", "text"] = "round"
    font: float = 15
    refs: tuple[str, ...] = ()
    tip: str = ""
    pick: Pick | None = None
    follows: str = ""  # the node that it is dragged along with
    outlines: tuple[tuple[str, str], ...] = ()  # hovering draws a band along these pairs of G
    lights: tuple[str, ...] = ()  # further refs that hovering over it lights, but not the reverse
    hint: Hint | None = None
    opacity: float = 1  # less only between two frames


class Edge(NamedTuple):
    source: str
    target: str
    style: Style = Style()
    arrow: bool = False
    label: str = ""
    bend: float = 0  # how far its middle lies to the right of the straight way
    refs: tuple[str, ...] = ()
    tip: str = ""
    pick: Pick | None = None
    depth: int = 0  # below 0, a band: it runs behind all else, from centre to centre, in its fill
    lights: tuple[str, ...] = ()
    hint: Hint | None = None
    opacity: float = 1


class Heading(NamedTuple):
    """Of a row or a column. A column's label may have two lines."""

    label: str = ""
    refs: tuple[str, ...] = ()
    name: str = ""  # in a grid of processors: what they stand for
    first: int = 0  # and this row's or column's share of a processor's number


class Grid(NamedTuple):
    """A table or a heat map. (x, y) is the corner of its first cell; the title starts at `left`."""

    title: str
    left: float
    top: float
    x: float
    y: float
    cell_w: float
    cell_h: float
    rows: tuple[Heading, ...]
    columns: tuple[Heading, ...]
    styles: tuple[Style, ...]
    shades: str  # a letter for each cell, row by row: "a" is marks[0]
    texts: tuple[str, ...] = ()  # none in a heat map
    numeric: tuple[bool, ...] = ()  # for each row: is "0" a zero, to be drawn pale, or a name?
    sources: tuple[tuple[str, int, int], ...] = ()  # for each row: its array, first cell and stride
    round: int = 0  # whose processors its cells are, if they are any


Thing: TypeAlias = Node | Edge | Grid


def fields_of(thing: Thing) -> dict[str, Any]:
    """The fields that the page needs. In the reply of the route `run`, a style is a "mark"."""
    keys = {"style": "mark", "styles": "marks"}
    fields = {keys.get(name, name): value for name, value in thing._asdict().items()}
    if not isinstance(thing, Grid):
        del fields["hint"], fields["opacity"]
    return fields


class Key(NamedTuple):
    """An entry of the legend."""

    shape: Literal["round", "box", "line", "arrow", "halo"]
    style: Style


@dataclass(frozen=True)
class Panel:
    title: str
    note: str = ""
    things: tuple[Thing, ...] = ()
    size: tuple[float, float] = CANVAS
    layout: str = ""  # panels that name the same layout share what the user dragged
    upright: "Panel | None" = None  # of a STRIP: the same in the shape of a CANVAS, for Present
    # Of a summary: from itself and some vertices, the panel that shows those.
    close_up: "Callable[[Panel, Sequence[int]], Panel] | None" = field(default=None, compare=False)

    @cached_property
    def nodes(self) -> Mapping[str, Node]:
        """By id."""
        return {thing.id: thing for thing in self.things if isinstance(thing, Node)}

    @cached_property
    def edges(self) -> Sequence[Edge]:
        return [thing for thing in self.things if isinstance(thing, Edge)]

    @cached_property
    def legend(self) -> tuple[Key, ...]:
        keys: dict[str, Key] = {}
        for thing in self.things:
            if isinstance(thing, Grid):
                lettered = enumerate(thing.styles, ord("a"))
                found = [Key("box", m) for k, m in lettered if m.meaning and chr(k) in thing.shades]
            elif not thing.style.meaning or thing.style.meaning in keys:
                continue
            elif isinstance(thing, Edge) and thing.depth:
                found = [Key("box", thing.style._replace(width=1.5))]
            elif isinstance(thing, Edge):
                found = [Key("arrow" if thing.arrow else "line", thing.style)]
            else:
                found = [Key("round" if thing.shape == "round" else "box", thing.style)]
            for key in found:
                keys.setdefault(key.style.meaning, key)
        return tuple(keys[meaning] for meaning in sorted(keys) if meaning)


class Entry(NamedTuple):
    label: str
    pick: Pick
    chosen: bool


class Choice(NamedTuple):
    """A row of switches above the graph. It offers the keyboard what clicking a thing does."""

    label: str
    entries: tuple[Entry, ...]


class Verdict(NamedTuple):
    yes: bool
    text: str
    is_conflict: bool = False
