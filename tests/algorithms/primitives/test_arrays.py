"""The primitives on arrays, each on the weakest model that it claims."""

from itertools import accumulate, pairwise, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.pram import NONE, Pram, ceil_log2
from algorithms.primitives import reduce
from algorithms.primitives.group import group_by
from algorithms.primitives.list_ranking import rank_lists
from algorithms.primitives.minimum_per_label import minimum_per_label
from algorithms.primitives.pack import pack
from algorithms.primitives.pointer_jumping import jump_to_roots
from algorithms.primitives.prefix_sums import prefix_sums, segment_sums
from algorithms.primitives.sort import Segments, bitonic_sort
from tests.algorithms.primitives.inputs import boundaries, tables
from tests.helpers import drive


@pytest.mark.parametrize(
    ("operation", "definition"),
    [
        (reduce.SUM, sum),
        (reduce.MINIMUM, min),
        (reduce.MAXIMUM, max),
        (reduce.FIRST_NONZERO, lambda row: next((x for x in row if x), 0)),
    ],
)
@given(tables())
def test_reduction(operation, definition, rows):
    pram, n = Pram("erew"), len(rows[0])
    out = pram.allocate("out", len(rows))
    drive(reduce.reduce_rows(pram, pram.load("t", rows), operation, out))
    assert pram.decode(out).tolist() == [definition(row) for row in rows]
    assert pram.cost.rounds == max(ceil_log2(n), 1)
    assert pram.cost.work <= len(rows) * (n + ceil_log2(n))


@pytest.mark.parametrize("cell", [None, *product(range(3), range(5))])
def test_any_set_sees_every_cell(cell):
    pram = Pram("erew")
    bits = pram.load("t", [[(i, j) == cell for j in range(5)] for i in range(3)], holds="bit")
    with pram.step("test"):
        assert drive(reduce.any_set(pram, bits)) is (cell is not None)


@given(tables())
def test_prefix_sums(rows):
    pram, n = Pram("erew"), len(rows[0])
    table = pram.load("t", rows)
    out, total = pram.allocate("out", table.axes), pram.allocate("total", len(rows))
    drive(prefix_sums(pram, table, out, total))
    assert pram.decode(out).tolist() == [[0, *accumulate(row)][:-1] for row in rows]
    assert pram.decode(total).tolist() == [sum(row) for row in rows]
    assert pram.cost.rounds == 2 * max(ceil_log2(n), 1)
    assert pram.cost.work <= 2 * len(rows) * (n + ceil_log2(n))


@given(tables(), st.data())
def test_segment_sums(rows, data):
    pram, first = Pram("crew"), boundaries(data, len(rows[0]))
    out = pram.allocate("out", (len(rows), len(first) - 1))
    drive(segment_sums(pram, pram.load("t", rows), pram.load("first", first), out))
    assert pram.decode(out).tolist() == [[sum(r[a:b]) for a, b in pairwise(first)] for r in rows]


@given(st.lists(st.booleans(), min_size=1, max_size=40))
def test_packing(marks):
    pram = Pram("erew")
    marked, place = pram.load("marked", marks, holds="bit"), pram.allocate("place", len(marks))
    packed = drive(pack(pram, marked, place, "packed", "item"))
    assert pram.decode(packed).tolist() == [i for i, mark in enumerate(marks) if mark]


@given(st.integers(1, 40), st.randoms(use_true_random=False), st.booleans())
def test_pointer_jumping(n, rng, one_path):
    order = rng.sample(range(n), n)
    parent, root = [0] * n, [0] * n
    for k, v in enumerate(order):
        parent[v] = order[max(k - 1, 0) if one_path else rng.randint(0, k)]
        root[v] = v if parent[v] == v else root[parent[v]]
    pram = Pram("crew")
    array = pram.load("parent", parent)
    drive(jump_to_roots(pram, array))
    assert pram.decode(array).tolist() == root
    assert pram.cost.rounds <= ceil_log2(n)


def sort(keys, model, first=None):
    pram, segments = Pram(model), None
    if first:
        owner = [s for s, (a, b) in enumerate(pairwise(first)) for _ in range(a, b)]
        longest = max(b - a for a, b in pairwise(first))
        segments = Segments(pram.load("owner", owner), pram.load("first", first), longest)
    order = pram.allocate("order", len(keys))
    drive(bitonic_sort(pram, pram.load("keys", keys), order, segments))
    return pram.decode(order).tolist(), pram.cost.rounds


@pytest.mark.parametrize("n", range(1, 8))
def test_sorting_all_inputs_of_zeros_and_ones(n):
    k = ceil_log2(n)
    for keys in product((0, 1), repeat=n):
        assert sort(keys, "erew") == (sorted(range(n), key=keys.__getitem__), 1 + k * (k + 1) // 2)


@given(tables(widths=(1, 4), heights=(1, 40), values=(0, 2)))
def test_sorting_short_keys(keys):
    assert sort(keys, "erew")[0] == sorted(range(len(keys)), key=keys.__getitem__)


@given(tables(widths=(3, 9), heights=(1, 30), values=(0, 1)), st.data())
def test_sorting_long_keys_within_segments(keys, data):
    first = boundaries(data, len(keys))
    expected = [i for a, b in pairwise(first) for i in sorted(range(a, b), key=keys.__getitem__)]
    assert sort(keys, "crew", first)[0] == expected


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 99)), min_size=1, max_size=30))
def test_minimum_per_label(pairs):
    pram = Pram("erew")
    labels, values = zip(*pairs, strict=True)
    out = pram.allocate("out", 6, fill=-7)
    drive(minimum_per_label(pram, pram.load("label", labels), pram.load("value", values), out))
    expected = [min((v for c, v in pairs if c == label), default=-7) for label in range(6)]
    assert pram.decode(out).tolist() == expected


@given(st.integers(1, 40), st.randoms(use_true_random=False), st.data())
def test_list_ranking(n, rng, data):
    order, successor, expected = rng.sample(range(n), n), [NONE] * n, [None] * n
    for a, b in pairwise(boundaries(data, n)):
        for k in range(a, b):
            successor[order[k]] = order[k + 1] if k + 1 < b else NONE
            expected[order[k]] = (b - 1 - k, order[b - 1])
    pram = Pram("erew")
    rank, end = pram.allocate("rank", n), pram.allocate("end", n)
    drive(rank_lists(pram, pram.load("successor", successor), rank, end))
    assert list(zip(pram.decode(rank), pram.decode(end), strict=True)) == expected
    assert pram.cost.rounds <= 1 + ceil_log2(n)


@given(st.lists(st.integers(0, 5), min_size=1, max_size=30))
def test_grouping(keys):
    pram = Pram("erew")
    order, start = pram.allocate("order", len(keys)), pram.allocate("start", 7)
    drive(group_by(pram, pram.load("key", keys), order, start))
    for k in {*keys, max(keys) + 1}:
        assert pram.peek(start, k) == sum(key < k for key in keys)
