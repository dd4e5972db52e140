"""What a run is given, and the families on which an algorithm runs to its end."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from algorithms.running import input_kind

from ..graphs.generators import FAMILIES, generate
from ..graphs.values import sample_input

_COGRAPHS = ("cograph", "threshold")
_PERMUTATION = ("permutation", *_COGRAPHS, "path")
_COMPARABILITY = ("comparability", *_PERMUTATION)

# The most telling family comes first. An algorithm that is not listed takes any graph.
SUITABLE = {
    "p4-comparability": ("p4-comparability", *_COMPARABILITY),
    "comparability": _COMPARABILITY,
    "cograph": _COGRAPHS,
    "path-cover": ("p4-sparse", "p4-tidy", *_COGRAPHS),
    "vertex-partitioning": _COMPARABILITY,
    "permutation": _PERMUTATION,
    "interval": ("interval", "threshold", "path"),
    "cointerval": ("threshold",),
    "circular-permutation": _PERMUTATION,
    "chordal-comparability": ("threshold", "path"),
    "clique-coloring": _COMPARABILITY,
    "independent-set": (*_PERMUTATION, "interval"),
}


class Input(NamedTuple):
    data: Any  # for `algorithms.steps`
    title: str


def make_input(algorithm: str, family: str, n: int, seed: int) -> Input:
    """The input of one run. The family matters only to an algorithm on general graphs."""
    kind = input_kind(algorithm)
    document = generate(family, n, seed) if kind == "graph" else sample_input(kind, n, seed)
    return Input(document.input, document.title)


def default_family(algorithms: Sequence[str]) -> str:
    """The first family that suits them all. Threshold graphs always do."""
    choices = [SUITABLE[name] for name in algorithms if name in SUITABLE] or [tuple(FAMILIES)]
    return next(family for family in choices[0] if all(family in others for others in choices))
