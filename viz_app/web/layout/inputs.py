"""What the page must know to offer each algorithm the right kind and size of input."""

from typing import Any, NamedTuple

from algorithms.indexed_graph import MAX_VERTICES
from algorithms.primitives.standalone import PRIMITIVES
from algorithms.primitives.standalone.inputs import KINDS
from algorithms.primitives.standalone.limits import MAX_ITEMS
from algorithms.running import input_kind

from ...graphs import samples
from ...graphs.generators import FAMILIES, MOST_VERTICES
from ...graphs.links import MAX_LENGTH
from ...lessons import LESSONS

_SMALLEST = 2  # the size of the smallest random tree or array
_OWN_LIMITS = {name: p.most_items for name, p in PRIMITIVES.items() if p.most_items}


class _Offer(NamedTuple):
    """A family in the Random dialog, with the numbers of vertices that can be run."""

    name: str
    title: str
    fewest: int
    most: int
    seeded: bool


def input_settings(max_vertices: int = MAX_VERTICES) -> dict[str, Any]:
    return {
        "takes": {name: input_kind(name) for name in LESSONS},
        "samples": {name: document.kind for name, document in samples().items()},
        "arrays": {
            name: f"Type {kind.what}. For example: {kind.example}" for name, kind in KINDS.items()
        },
        "longest": MAX_LENGTH,
        "families": _families(max_vertices),
        "randomItems": {"fewest": _SMALLEST, "most": MAX_ITEMS, "ownLimits": _OWN_LIMITS},
    }


def _families(max_vertices: int) -> dict[str, list[dict[str, Any]]]:
    """List the families that Random offers to algorithms on any graph, and to those on trees."""
    most = min(max_vertices, MOST_VERTICES)
    general = {
        name: _Offer(name, family.title, family.fewest, most, family.is_random)
        for name, family in FAMILIES.items()
    }
    tree = _Offer("tree", "Tree", _SMALLEST, min(max_vertices, MAX_ITEMS), True)
    offers = {
        "graph": [*general.values(), tree],
        "tree": [tree, general["path"]._replace(fewest=_SMALLEST)],
    }
    return {
        kind: [offer._asdict() for offer in listed if offer.fewest <= offer.most]
        for kind, listed in offers.items()
    }
