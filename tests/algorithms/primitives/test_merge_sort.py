"""Cole's merge sort: its result, its lemma at every stage, its model and its cost."""

from collections import Counter
from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.pram import INFINITY, Conflict, ceil_log2
from tests.algorithms.primitives.inputs import boundaries, sorting, tables


def order_of(*args, **options):
    for snapshot in sorting(*args, **options)[1]:
        order = snapshot.memory["order"]
    return order.tolist()


def with_ties(shape, seed):
    rng = np.random.default_rng(seed)
    keys = rng.integers(-300, 300, shape) if np.ndim(shape) == 0 else rng.random(shape) < 0.1
    return np.where(rng.random(shape) < 0.05, INFINITY, keys)


def check_stages(keys):
    """Follow the definition of the lists, and return how often each split of a window came up."""
    top, seen = ceil_log2(len(keys)), Counter()
    N = 2**top
    by_key = sorted(range(len(keys)), key=keys.tolist().__getitem__)
    rank = np.argsort([*by_key, *range(len(keys), N)])
    ends = {s.stack[1].about["stage"].t: s for s in sorting(keys)[1] if "stage" in s.path}

    def at_most(rows, bounds):
        """For each bound, how many of its row are no greater."""
        apart = N * np.arange(len(rows))[:, None]
        found = np.searchsorted((rows + apart).ravel(), bounds + apart, side="right")
        return found - rows.shape[1] * np.arange(len(rows))[:, None]

    lists, offered, splits = {0: rank[:, None]}, {}, {}  # by height; the items are their ranks
    for t in range(1, 3 * top + 1):
        for h in range(top, 0, -1):
            step = min(4, 2 ** max(3 * h - t, 0))
            if t > 3 * h or h - 1 not in lists or lists[h - 1].shape[1] < step:
                continue
            samples = lists[h - 1][:, step - 1 :: step]
            new = np.sort(samples.reshape(N >> h, -1))
            A, band = at_most(samples[::2], new), slice(new.size, 2 * new.size)
            assert (rank[ends[t].memory["lists"][band]] == new.ravel()).all()
            assert (ends[t].memory["split"][band] == A.ravel()).all()
            a = np.zeros_like(A)
            if h in lists:
                j, r = (np.arange(1, old[h].shape[1] + 1) for old in (offered, lists))
                assert (at_most(samples, offered[h]) == 2 * j).all()  # (i)
                assert {*(at_most(new, lists[h]) - 2 * r).flat} <= {0, 1, 2}  # (ii)
                a[:, 2:] = splits[h][:, :-1].repeat(2, axis=1)
            seen.update((A - 2 * a).ravel().tolist())
            assert seen.keys() <= {-1, 0, 1, 2}  # the window
            lists[h], offered[h], splits[h] = new, samples, A
    assert (lists[top] == np.arange(N)).all()
    return seen


@pytest.mark.parametrize("keys", [with_ties(3000, 1), with_ties((1500, 9), 2)], ids=["1", "9"])
def test_the_lemma_holds_at_every_stage_and_the_whole_window_is_needed(keys):
    assert check_stages(keys).keys() == {-1, 0, 1, 2}


@pytest.mark.parametrize("n", [2, 3, 37, 256, 1025])
def test_the_lemma_holds_on_orderly_input(n):
    i = np.arange(n)
    mirrored = np.array([int(f"{k:011b}"[::-1], 2) for k in i])
    for keys in (i, -i, 0 * i, i % 2, i % 7, abs(i - n // 2), mirrored, 0 * i + INFINITY):
        check_stages(keys)


@pytest.mark.parametrize(
    ("shape", "cuts"), [(5000, 0), (4096, 0), (2100, 40), ((2049, 3), 0), ((2000, 13), 9)]
)
def test_it_agrees_with_bitonic_sort_on_thousands_of_items(shape, cuts):
    keys = with_ties(shape, cuts)
    inner = np.sort(np.random.default_rng(3).integers(0, len(keys), cuts))
    first = [0, *inner, len(keys)] if cuts else None
    assert order_of(keys, first) == order_of(keys, first, "simple")


@pytest.mark.parametrize("n", range(1, 7))
def test_all_inputs_of_zeros_and_infinities(n):
    for keys in product((0, INFINITY), repeat=n):
        assert order_of(keys) == sorted(range(n), key=keys.__getitem__)


@given(tables(widths=(1, 9), heights=(1, 30), values=(0, 1)), st.data())
def test_long_keys_within_segments(keys, data):
    first = boundaries(data, len(keys))
    expected = [i for a, b in pairwise(first) for i in sorted(range(a, b), key=keys.__getitem__)]
    assert order_of(keys, first) == expected


def test_no_items():
    assert order_of(np.zeros(0, int)) == []


@pytest.mark.parametrize("shape", [8, (8, 5)])
def test_erew_refuses_it(shape):
    with pytest.raises(Conflict) as refused:
        order_of(with_ties(shape, 0), model="erew")
    assert refused.value.kind == "read"


@pytest.mark.parametrize("top", [2, 5, 8, 11])
def test_its_cost(top):
    n = 2**top
    for shape, rounds, work in ((n, 1, 1), ((n, 4), 2, 4), ((n, 9), 4, 19)):
        pram, run = sorting(with_ties(shape, top))
        assert sum(1 for _ in run) == 2 + rounds * (3 * top - 3)
        assert pram.cost.work <= work * (2 * n * top + 2)
