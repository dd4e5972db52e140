"""Words for cells, values and processors, such as "arc 0→3" where the machine has a 2.

Arrays and rounds have named axes, such as `vertex` and `arc`, so a cell can be called M[0→1, 4].
"""

import re
from collections.abc import Sequence

import numpy as np

from algorithms.pram import INFINITY, NONE, Array, Axis
from algorithms.pram.errors import cell_name
from algorithms.primitives.splicing import STATE, State

from ...words import counted, listing, shortened
from ..drawn_graph import DrawnGraph, cached_per_graph

# Look-ups that nearly every round makes. They are shown last, and only if there is room.
PLUMBING = frozenset({"tail", "head", "first", "arc", "reverse"})
_LEVEL, _MADE = re.compile(r"(.+)/(\d+)"), re.compile(r"(any|before|total|count|start)\((.+)\)")
_KINDS = {"position": "slot", "live": "live vertex", "unsorted": "unsorted component"}


def label(G: DrawnGraph, kind: str, value: int) -> str:
    """Name a value of this kind."""
    if value == INFINITY:
        return "∞"
    # No count of ours comes near -10**8, so less stands for no bound at all.
    if value == -INFINITY or (value < -(10**8) and not G.is_literal):
        return "−∞"
    if kind in ("number", "bit"):
        return str(int(value))
    if value == NONE:
        return "·"
    if kind in G.namers:
        return G.namers[kind](value)[0]
    if kind == STATE:
        return State(value).name.lower().replace("_", " ")
    if kind == "vertex":
        return G.labels[value]
    # A program's array for arcs starts with 0s, even where there is no arc.
    return G.arc_name(value) if kind == "arc" and G.arcs else str(value)


def full_label(G: DrawnGraph, kind: str, value: int) -> str:
    """Name a value, with its kind if the label alone would be a bare number: "slot 34"."""
    name = label(G, kind, value)
    return f"{kind_name(kind)} {name}" if name.isdigit() else name


def refs(G: DrawnGraph, kind: str, value: int) -> tuple[str, ...]:
    """Return the refs that are highlighted for a value of this kind."""
    if value in (NONE, INFINITY):
        return ()
    if kind in G.namers:
        return G.namers[kind](value)[1]
    return (f"{kind[0]}{value}",) if kind in ("vertex", "arc") else ()


def named(G: DrawnGraph, kind: str, index: int) -> tuple[str, tuple[str, ...]]:
    """Return the label and the refs of a place on an axis."""
    namer = G.namers.get(kind)
    return namer(index) if namer else _named_for_good(G, kind, index)


@cached_per_graph
def _named_for_good(G: DrawnGraph, kind: str, index: int) -> tuple[str, tuple[str, ...]]:
    return label(G, kind, index), refs(G, kind, index)


def index_labels(G: DrawnGraph, axes: Sequence[Axis], index: Sequence[int]) -> tuple[str, ...]:
    return tuple(label(G, axis.kind, i) for axis, i in zip(axes, index, strict=True))


def array_name(G: DrawnGraph, name: str, in_words: bool = False) -> str:
    """Return the name to show for an array.

    A primitive names its own arrays after the one that it works on, and they are shown by what that
    one means. With `in_words`, any other array is shown by its meaning too.
    """
    if level := _LEVEL.fullmatch(name):
        return f"{_part_name(G, level[1])}, by {level[2]}s"
    if made := _MADE.fullmatch(name):
        whole = _part_name(G, made[2])
        if whole.startswith("any: "):
            return f"any at all: {whole[5:]}"
        return f"{'sum before' if made[1] == 'before' else made[1]}: {whole}"
    return G.meanings.get(name, name) if in_words else name


def _part_name(G: DrawnGraph, name: str) -> str:
    """Name an array within a longer name. Totals that are worked on further are row totals."""
    return "row totals" if re.fullmatch(r"total\(.+\)", name) else array_name(G, name, True)


def cell_label(G: DrawnGraph, array: Array, cell: int) -> str:
    name = array_name(G, array.name)
    return cell_name(
        name if name == array.name else f"“{name}”",
        index_labels(G, array.axes, array.index_of(cell)),
    )


def kind_name(kind: str) -> str:
    kind = kind.rstrip(" 0123456789")
    return _KINDS.get(kind, kind)


def each_processor(axes: Sequence[Axis]) -> str:
    """Say what a round has a processor for, such as "arc and vertex", or "" if it has only one."""
    kinds = [kind_name(axis.kind) for axis in axes if axis.size > 1]
    if len(kinds) > 1 and len(set(kinds)) == 1 and len(kinds) < 4:
        plural = counted(2, kinds[0]).removeprefix("2 ")
        return f"{'pair' if len(kinds) == 2 else 'triple'} of {plural}"
    return listing(kinds) if kinds else ""


def _coordinates(axes: Sequence[Axis], processor: int) -> list[tuple[str, int]]:
    index = np.unravel_index(processor, [axis.size for axis in axes])
    return [(axis.kind, int(i)) for axis, i in zip(axes, index, strict=True)]


def processor_name(G: DrawnGraph, axes: Sequence[Axis], processor: int) -> str:
    """Name a processor, such as "arc a→b, vertex c", or in a program "i = 2, j = 0"."""
    place = _coordinates(axes, processor)
    names = [f"{shortened(name, 16)} =" for name in G.indices] or [kind_name(k) for k, _ in place]
    parts = (f"{name} {label(G, *at)}" for name, at in zip(names, place, strict=True))
    return ", ".join(parts) or "the only processor"


def processor_refs(G: DrawnGraph, axes: Sequence[Axis], processor: int) -> tuple[str, ...]:
    return tuple(ref for kind, i in _coordinates(axes, processor) for ref in refs(G, kind, i))
