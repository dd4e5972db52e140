"""The primitives' own pictures, shown while a run is inside one."""

from collections.abc import Mapping

from algorithms import Snapshot

from ..stage import Stage
from .picture import Picture
from .pointers import pointer_picture
from .sorting import sorting_picture
from .tree import tree_picture

_PICTURES = {
    "reduce": tree_picture,
    "prefix-sums": tree_picture,
    "sort": sorting_picture,
    "pointer-jumping": pointer_picture,
}


def picture_of(stage: Stage, snapshot: Snapshot, focus: Mapping[str, range]) -> Picture | None:
    """The picture of the outermost primitive that has one."""
    for step in snapshot.stack:
        if step.name in _PICTURES:
            return _PICTURES[step.name](stage, snapshot, step, focus)
    return None
