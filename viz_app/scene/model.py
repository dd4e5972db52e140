"""The parts that a picture is made of. One unit is about one pixel of a 1366x768 screen.

Nodes, edges and grids are together called things. They carry `refs`, short names for what they
stand for, such as "v3" for a vertex or "a7" for an arc. Hovering over a thing highlights all others
that share a ref with it.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

CANVAS = (430.0, 310.0)  # the room for each of the two pictures
STRIP = (870.0, 170.0)  # the room for memory, processors or an idea
TERM_PICTURE = (190.0, 64.0)  # the room for the picture of a term
LEGIBLE = 11  # the least font in a CANVAS that Present shows at 16 pixels on 1280x720
SHAFT = 18  # the least length of an arrow that shows more than its head

Pick: TypeAlias = tuple[str, str]  # a click sets this option of the lesson to this value


class Style(NamedTuple):
    """How a thing is drawn, and what that means. The styles with a meaning make up the legend.

    A meaning is a term, optionally followed by a colon or a comma and its definition. Present may
    leave it out of the legend if a label in the picture shows the term.
    """

    color: str = "ink"  # a name in the theme
    fill: float = 0.0  # how much of the colour is mixed into the background
    width: float = 1.5  # the outline's or line's width; a node with 0 is just coloured text
    dashed: bool = False
    meaning: str = ""


class Hint(NamedTuple):
    """What `motion.py` cannot infer by comparing two panels. Each field names nodes by id."""

    origin: str = ""  # a new node, or a node's new value, flies in from this node
    inside: str = ""  # the node has folded into this one, and leaves only a ghost
    source: str = ""  # the thing's new colour spreads from this node
    along: tuple[str, ...] = ()  # the edge grows along this path, which includes both ends
    holder: str = ""  # the edge is this node's pointer, so its other end slides


class Node(NamedTuple):
    """A shape with a label, centred at (x, y).

    Its id must be unique in its panel. A node that keeps its id and its refs from one frame to the
    next glides to its new place.
    """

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
    follows: str = ""  # the id of a node that drags this one along
    outlines: tuple[tuple[str, str], ...] = ()  # hovering draws a band along these pairs of G
    lights: tuple[str, ...] = ()  # more refs that hovering highlights, in this direction only
    hint: Hint | None = None
    opacity: float = 1  # this is below 1 only in the motion between two frames


class Edge(NamedTuple):
    """A line or an arrow between two nodes of the same panel, which are named by id."""

    source: str
    target: str
    style: Style = Style()
    arrow: bool = False
    label: str = ""
    bend: float = 0  # how far its middle lies to the right of the straight line
    refs: tuple[str, ...] = ()
    tip: str = ""
    pick: Pick | None = None
    depth: int = 0  # below 0, it is a band behind all else, from centre to centre, in its fill
    lights: tuple[str, ...] = ()
    hint: Hint | None = None
    opacity: float = 1


class Heading(NamedTuple):
    """The heading of a grid's row or column. A column's label may have two lines."""

    label: str = ""
    refs: tuple[str, ...] = ()
    name: str = ""  # in a grid of processors, what those of this row or column stand for
    first: int = 0  # in such a grid, what this row or column adds to a processor's number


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
    shades: str  # a letter for each cell, row by row: "a" is styles[0]
    texts: tuple[str, ...] = ()  # the text of each cell; a heat map has none
    numeric: tuple[bool, ...] = ()  # for each row: is "0" a zero, to be drawn pale, or a name?
    sources: tuple[tuple[str, int, int], ...] = ()  # for each row: its array, first cell and stride
    round: int = 0  # in a grid of processors, the round that they belong to


Thing: TypeAlias = Node | Edge | Grid


def fields_of(thing: Thing) -> dict[str, Any]:
    """Return the fields that the page needs. The route `run` calls a style a "mark"."""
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
    """One picture, with a title and a one-line note.

    The things are placed in a box of the given `size`, which is scaled to fit its room on the
    screen. The legend is collected from their styles.
    """

    title: str
    note: str = ""
    things: tuple[Thing, ...] = ()
    size: tuple[float, float] = CANVAS
    layout: str = ""  # panels that name the same layout share what the user dragged
    upright: "Panel | None" = None  # a STRIP's content in the shape of a CANVAS, for Present
    # A summary, such as a heat map, has a function that makes its close-up of some vertices.
    close_up: "Callable[[Panel, Sequence[int]], Panel] | None" = field(default=None, compare=False)

    @cached_property
    def nodes(self) -> Mapping[str, Node]:
        """The panel's nodes, by id."""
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
    """One switch of a `Choice`."""

    label: str
    pick: Pick
    chosen: bool


class Choice(NamedTuple):
    """A row of switches above the graph. It lets the keyboard do what clicking on a thing does."""

    label: str
    entries: tuple[Entry, ...]


class Verdict(NamedTuple):
    """The answer that the last frame shows."""

    yes: bool
    text: str
    is_conflict: bool = False
