"""Each bound of ours against the machine's counters, at two sizes."""

import pytest

from algorithms.running import input_kind
from tests.lessons.costs import CASES, families, growth, lesson_of, measured
from viz_app.lessons import LESSONS
from viz_app.lessons.cograph.bounds import ON_COGRAPHS
from viz_app.lessons.primitives.bounds import BITONIC, COPYING, MERGING, WYLLIE
from viz_app.teaching.bounds import Cost

# A count over its bound may grow by this much. Between the sizes below, log n grows by 1.5 or more.
SLACK = 1.25

# The cost of such a stand-in is in its own number of items, and is measured in its own lesson.
IN_ITEMS = (BITONIC, WYLLIE, COPYING, MERGING)


def claims(outline):
    """Each cost of ours, with its subject and the lines or parts that it is about."""
    lines, bound, start = outline.lines, outline.bound, 0
    yield "the whole run", bound.ours, range(len(lines))
    if bound.parts:
        yield "the compared parts", bound.ours_in_parts, bound.parts
    for procedure in outline.procedures:
        yield (
            procedure.name,
            procedure.bound.ours,
            range(start, start := start + len(procedure.lines)),
        )
    for stand_in in outline.stand_ins:
        own = [k for k, line in enumerate(lines) if line.stand_in == stand_in]
        yield stand_in.ours, None if stand_in in IN_ITEMS else stand_in.our_cost, own


def sizes_for(name, option, thorough):
    if name == "circular-permutation" and option:
        return 32, 128  # of a smaller dense graph, switching takes away a third of the edges
    if option == "pivots=p4-tree" and name != "vertex-partitioning":
        return 16, 64  # its trees take cubic time
    if input_kind(name) not in ("graph", "tree"):
        return 32, 1024
    return 16, (256 if LESSONS[name].step else 128) if thorough else 64


def by_default(name, option):
    """Of the eight lessons with another rule for the pivots, one is enough."""
    is_slow = option.startswith("pivots") and name != "vertex-partitioning"
    return pytest.param(name, option, marks=[pytest.mark.slow] * is_slow)


@pytest.mark.every(6)
@pytest.mark.parametrize(("name", "option"), [by_default(*case) for case in CASES])
def test_our_bounds_hold(name, option, thorough):
    runs = {
        family: [measured(name, option, family, n) for n in sizes_for(name, option, thorough)]
        for family in families(name)
    }
    exceeded = {}
    for subject, cost, keys in claims(lesson_of(name, option).outline):
        if not cost:
            continue
        factors = {
            (subject, family, quantity): round(factor, 2)
            for family, pair in runs.items()
            for quantity, factor in growth(cost, keys, *pair).items()
        }
        assert len({family for _, family, _ in factors}) >= min(len(runs), 3), (
            f"{subject} never ran"
        )
        exceeded |= {key: factor for key, factor in factors.items() if factor > SLACK}
    assert not exceeded


def factors_of(name, option, subject, cost, family, sizes):
    keys = next(keys for own, _, keys in claims(lesson_of(name, option).outline) if own == subject)
    return growth(cost, keys, *(measured(name, option, family, n) for n in sizes))


@pytest.mark.parametrize("family", ["matching", "threshold", "random"])
def test_a_cograph_takes_less_work(family):
    assert (
        factors_of("cograph", "", "the whole run", ON_COGRAPHS, family, (16, 64))["work"] <= SLACK
    )


WHOLE, PARTS = "the whole run", "the compared parts"


@pytest.mark.every(3)
@pytest.mark.parametrize(
    ("name", "option", "subject", "quantity", "formula", "family", "sizes"),
    [
        ("comparability", "", WHOLE, "work", "δm log n", "path", (32, 256)),
        ("comparability", "", WHOLE, "work", "δm log³ n", "lone P4", (16, 64)),
        ("comparability", "", "Algorithm 2", "rounds", "log n", "clique", (16, 64)),
        ("p4-comparability", "", WHOLE, "work", "nm log n", "lone P4", (16, 256)),
        ("path-cover", "", PARTS, "work", "n", "threshold", (16, 128)),
        ("path-cover", "", "Prime nodes", "work", "n", "lone P4", (16, 64)),
        ("cograph", "", "reduce", "work", "n³", "path and cograph", (16, 128)),
        ("cograph", "bunches_only", WHOLE, "rounds", "log² n", "threshold", (16, 64)),
        ("vertex-partitioning", "complement", "Transitivity", "work", "n + m", "clique", (16, 64)),
        ("broadcast", "", WHOLE, "work", "n", "random", (32, 1024)),
        ("euler-tour", "", "bitonic sort", "rounds", "log n", "path", (8, 256)),
        ("components", "", "bitonic sort", "rounds", "log² n", "path", (8, 256)),
        ("biconnected-components", "", WHOLE, "work", "(n + m) log n", "path", (32, 256)),
    ],
)
def test_a_bound_that_we_do_not_meet_fails(name, option, subject, quantity, formula, family, sizes):
    factors = factors_of(name, option, subject, Cost(formula, formula), family, sizes)
    assert factors[quantity] > SLACK
