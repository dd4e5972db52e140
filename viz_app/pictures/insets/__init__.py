"""The primitives' own pictures, shown while a run is inside one."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from algorithms import Snapshot

from ..drawn_graph import DrawnGraph
from .broadcast_tree import broadcast_picture
from .minima import minima_picture
from .picture import Picture
from .pointers import pointer_picture
from .profile import profile_picture
from .queues import ranking_picture
from .sorting import sorting_picture
from .tree import tree_picture

_PICTURES = {
    "reduction": tree_picture,
    "prefix-sums": tree_picture,
    "broadcast": broadcast_picture,
    "bracket-matching": profile_picture,
    "sort": sorting_picture,
    "minimum-table": minima_picture,
    "pointer-jumping": pointer_picture,
    "list-ranking": ranking_picture,
}


class ArrayPurpose(NamedTuple):
    """What an array that a primitive works on means in the calling algorithm."""

    meaning: str  # what a cell means, in up to four words, such as "closes a triangle"
    sentence: str  # why the primitive runs


# These are the purposes of the shared primitives' arrays. A lesson adds its own.
PURPOSES = {
    "degree": ArrayPurpose("neighbours of each vertex", "Finding the largest degree"),
    "co_adjacent": ArrayPurpose(
        "non-edges", "Numbering the arcs of the complement, by counting them"
    ),
    "tree_tails": ArrayPurpose(
        "where the arc starts", "Sorting the forest's arcs into a list for each vertex"
    ),
    "successor": ArrayPurpose(
        "next in the tour", "Each arc of the tour counts the arcs that follow it"
    ),
    "descends": ArrayPurpose(
        "arcs that lead down", "Counting the arcs that lead down, along the tour"
    ),
    "alive": ArrayPurpose("items still listed", "Counting the items that are not yet spliced out"),
    "lows": ArrayPurpose(
        "number one edge away",
        "Each vertex finds the least number across an edge outside the forest",
    ),
    "highs": ArrayPurpose(
        "number one edge away",
        "Each vertex finds the greatest number across an edge outside the forest",
    ),
    "seen": ArrayPurpose(
        "a neighbour's label", "Each vertex finds the least label next to it, other than its own"
    ),
    "offer": ArrayPurpose(
        "label a vertex saw", "Finding out whether any vertex has a neighbour with another label"
    ),
    "least_in_block": ArrayPurpose(
        "least offer in block", "Each leader finds the least label on offer"
    ),
    "opens_list": ArrayPurpose("first of its list", "Numbering the vertices that have an edge"),
    "pairs": ArrayPurpose(
        "label, then value",
        "Sorting by label and value, so that each label's least value comes first",
    ),
}


def narration_of(picture: Picture, purposes: Mapping[str, ArrayPurpose]) -> str:
    """Say why the primitive runs, and what this round of it does."""
    subject = re.sub(r"any\(|total\(|\)", "", picture.subject)  # a later stage of the same search
    purpose = purposes.get(subject) or PURPOSES.get(subject)  # a user's algorithm has none
    return f"{purpose.sentence}. {picture.how}" if purpose else picture.how


def picture_of(G: DrawnGraph, snapshot: Snapshot, focus: Mapping[str, range]) -> Picture | None:
    """Draw the outermost running primitive that has a picture."""
    for step in snapshot.stack:
        if step.name in _PICTURES:
            return _PICTURES[step.name](G, snapshot, step, focus)
    return None
