"""Choose the cases of the default run. The thorough run has them all."""

import hashlib
from collections import defaultdict

import pytest


def slow_except(cases, *default):
    """Make parameters of which only the named ones are in the default run."""
    assert default and {*default} <= {*cases}
    return [pytest.param(case, marks=[pytest.mark.slow] * (case not in default)) for case in cases]


def _lot(name):
    """Turn a name into a number between 0 and 1 that is the same in every process."""
    return int.from_bytes(hashlib.sha256(name.encode()).digest()[:6]) / 2**48


def one_in(k, names):
    """Choose about one name in k, each whatever the others are, but always at least one."""
    return {name for name in names if _lot(name) < 1 / k} or {min(names, key=_lot)}


def default_cases(items):
    """Leave out the items that are marked `slow`, and thin out those marked `every(k)`."""
    kept, thinned = set(), defaultdict(dict)
    for item in items:
        if item.get_closest_marker("slow"):
            continue
        if mark := item.get_closest_marker("every"):
            thinned[item.nodeid.partition("[")[0], mark.args[0]][item.name] = item
        else:
            kept.add(item)
    for (_, k), cases in thinned.items():
        kept.update(cases[name] for name in one_in(k, cases))
    return kept
