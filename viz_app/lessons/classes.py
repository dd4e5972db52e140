"""Every class of graphs that some lesson's algorithm decides."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any, NamedTuple


class GraphClass(NamedTuple):
    name: str
    definition: str
    algorithm: str
    holds: Callable[[dict[str, Any]], bool] = itemgetter("member")  # given that algorithm's result


def _is_prime(result: dict[str, Any]) -> bool:
    root = result["tree"]
    return root.get("type") == "prime" and all("vertex" in child for child in root["children"])


CLASSES = (
    GraphClass("Cograph", "No four vertices make a P4", "cograph"),
    GraphClass(
        "P4-sparse",
        "Any five vertices hold at most one P4",
        "path-cover",
        lambda result: result.get("class") in ("cograph", "p4-sparse"),
    ),
    GraphClass("P4-tidy", "For each P4, at most one vertex adds a second", "path-cover"),
    GraphClass("Comparability", "The edges have a transitive orientation", "comparability"),
    GraphClass(
        "P4-comparability", "An acyclic orientation is transitive on each P4", "p4-comparability"
    ),
    GraphClass("Permutation", "The crossings of segments between two lines", "permutation"),
    GraphClass(
        "Circular permutation",
        "The crossings of chords between two circles",
        "circular-permutation",
    ),
    GraphClass("Interval", "The overlaps of intervals on a line", "interval"),
    GraphClass("Cointerval", "The complement is an interval graph", "cointerval"),
    GraphClass(
        "Chordal comparability",
        "Comparability, with a chord in every long cycle",
        "chordal-comparability",
    ),
    GraphClass(
        "Prime",
        "Four or more vertices, and only trivial modules",
        "modular-decomposition",
        _is_prime,
    ),
)
