"""McConnell and Spinrad's bounds, and ours. All are sequential."""

from ...teaching.bounds import Bound, Cost, Published, StandIn

_LINEAR, _HALVING, _DECOMPOSING, _CUBIC = (
    Cost(None, work) for work in ("n + m", "n + m log n", "n² + m log n", "n³")
)
_TESTING, _WITH_THE_TEST = Cost(None, "n + m√m"), Cost(None, "n² + m√m")


def _paper(source: str, proviso: str = "") -> Published:
    return Published(source, "RAM", _LINEAR._replace(proviso=proviso))


_APPLICATION, _CITED_APPLICATION = _paper("Section 1"), _paper("Section 1", "cited")

DECOMPOSE = Bound(_paper("Section 2", "cited"), _DECOMPOSING)
ORIENT = Bound(_paper("Section 4"), _HALVING)
TRANSITIVITY = Bound(None, _TESTING)
CREATETREE = Bound(_paper("Section 4.2", "cited"), _CUBIC)
FOUR_CYCLES = Bound(_paper("Section 4.2"), _LINEAR)
RANKS = Bound(_paper("Proposition 1.1"), _LINEAR)
VERIFIED = Bound(_APPLICATION, _LINEAR)  # a certificate is built, and checked
CHORDALITY = Bound(_CITED_APPLICATION, _LINEAR)
RING = Bound(_CITED_APPLICATION, _LINEAR)  # of cutting the ring open, or of closing it

# The published bound of a whole run is compared with neither the decomposition nor the test of
# transitivity.
_PASSES = "vertex-partitioning"
P4_TREE = CREATETREE._replace(parts=("p4-tree",), ours_in_parts=_CUBIC)
PARTITIONING = Bound(
    _paper("Section 4", "with no test"),
    _WITH_THE_TEST._replace(proviso="with the test"),
    (_PASSES,),
    _HALVING,
)


def chordal(is_tested: bool) -> Bound:
    whole = _WITH_THE_TEST if is_tested else _DECOMPOSING
    return application("chordal-comparability")._replace(ours=whole)


def circular(is_tested: bool) -> Bound:
    parts = (_PASSES, "switching", "circular-permutation")
    return Bound(_CITED_APPLICATION, chordal(is_tested).ours, parts, _HALVING)


def application(part: str) -> Bound:
    return Bound(_APPLICATION, _DECOMPOSING, (_PASSES, part), _HALVING)


DECOMPOSING = StandIn(
    "a decomposition after Ehrenfeucht, Gabow, McConnell and Sullivan",
    _DECOMPOSING,
    "the cited one",
    _LINEAR,
)
HALVING = StandIn("pivoting when a class has halved", _HALVING, "the omitted M2resolve", _LINEAR)
TESTING = StandIn("the test of transitivity", _TESTING, "a linear verification", _LINEAR)
SEARCHING = StandIn(
    "searching for components", _CUBIC, "the cotrees of Corneil, Perl and Stewart", _LINEAR
)
LEXICOGRAPHIC = StandIn("the test of Rose, Tarjan and Lueker", _LINEAR, "the cited one", _LINEAR)
FINDING_P4S = StandIn("searching for P4s and splitters", _CUBIC, "the cited algorithms", _LINEAR)
RESOLVING = StandIn(
    "M1resolve on the P4 tree, and then the smaller half",
    _DECOMPOSING,
    "the omitted M2resolve on the M2 tree",
    _LINEAR,
)
SCHEDULE = StandIn("our schedule by slices", _LINEAR, HALVING.cited, _LINEAR)
