"""Broadcast by a tree and bracket matching by blocks, on EREW, against their simple twins."""

from itertools import accumulate, product

import numpy as np
import pytest

import algorithms
from algorithms.pram import NONE, Pram, ceil_log2
from algorithms.primitives import library
from algorithms.primitives.block_matching import cut
from tests.algorithms.primitives.inputs import by_stack
from tests.helpers import drive


def machine(primitives):
    pram = Pram("erew")
    pram.primitives = primitives
    return pram


def filled(rows, primitives="paper"):
    pram = machine(primitives)
    table = pram.load("t", rows)
    drive(library.broadcast(pram, table))
    return pram.decode(table), pram.cost


def matching(rows, primitives="paper"):
    """The machine, the array of mates, and the rounds that are still to run."""
    pram, n = machine(primitives), np.shape(rows)[-1]
    blanks = [(0, 0)] * (np.ndim(rows) - 1) + [(0, library.row_for_matching(pram, n) - n)]
    signs = pram.load("signs", np.pad(rows, blanks))
    mate = pram.allocate("mate", signs.axes, NONE)
    return pram, mate, library.match(pram, signs, mate)


def matched(rows, primitives="paper"):
    pram, mate, rounds = matching(rows, primitives)
    drive(rounds)
    return pram.decode(mate)[..., : np.shape(rows)[-1]], pram.cost


def strings(n):
    """One nest, one valley, flat pairs, hills that outgrow a block, and random ones."""
    rng, j = np.random.default_rng(n), np.arange(n)
    shapes = [j < n / 2, j >= n / 2, j % 2 == 0, j % 2 == 1, j // 23 % 2 == 0]
    odds = [(0.5, 0, 0.5), (0.3, 0.4, 0.3), (0.6, 0.05, 0.35), (0.35, 0.05, 0.6)]
    return np.array([2 * s - 1 for s in shapes] + [rng.choice([1, 0, -1], n, p=p) for p in odds])


@pytest.mark.parametrize("n", range(1, 14))
def test_broadcast_on_every_pattern_of_gaps(n):
    """The values differ, so an operand on the wrong side shows; most levels here are odd."""
    rows = np.where(list(product([0, 1], repeat=n)), np.arange(n), NONE)
    got, cost = filled(rows)
    assert np.array_equal(got, np.maximum.accumulate(rows, axis=1))
    assert np.array_equal(got, filled(rows, "simple")[0])
    assert cost.rounds == max(2 * ceil_log2(n) - 1, 0)


@pytest.mark.parametrize("n", [100, 1024, 1025, 5000, 2**14])
def test_broadcast_on_long_rows_takes_linear_work(n):
    rng = np.random.default_rng(n)
    shares = np.array([[0, 0.001], [0.05, 0.9]])[..., None]
    table = np.where(rng.random((2, 2, n)) < shares, rng.integers(-9, 99, (2, 2, n)), NONE)
    got, cost = filled(table)
    assert np.array_equal(got, filled(table, "simple")[0])
    row = table[1, 0].tolist()
    assert got[1, 0].tolist() == list(accumulate(row, lambda a, b: a if b == NONE else b))
    assert cost.rounds == 2 * ceil_log2(n) - 1
    assert n < cost.work / 4 < 2 * n + 2 * ceil_log2(n)


@pytest.mark.parametrize(
    ("signs", "n"),
    [
        *(((1, 0, -1), n) for n in range(1, 10)),
        *(((1, -1), n) for n in range(10, 14)),
        *(pytest.param((1, -1), n, marks=pytest.mark.slow) for n in range(14, 18)),
    ],
)
def test_every_short_string_matches(signs, n):
    rows = np.array(list(product(signs, repeat=n)))
    got, _ = matched(rows)
    assert np.array_equal(got, matched(rows, "simple")[0])
    assert got[::7].tolist() == [by_stack(row) for row in rows[::7].tolist()]


@pytest.mark.parametrize(
    "n", [21, 33, 128, 129, 1000, 4096, 5121, pytest.param(2**16, marks=pytest.mark.slow)]
)
def test_long_strings_match_in_logarithmic_rounds_and_linear_work(n):
    rows = strings(n)
    got, cost = matched(rows)
    assert got.tolist() == [by_stack(row) for row in rows.tolist()]
    assert np.array_equal(got, matched(rows, "simple")[0])
    assert cost.rounds <= 3 * ceil_log2(n)
    assert cost.work <= 5.2 * rows.size


def test_the_blocks_cover_the_row_and_are_of_about_log_n_cells():
    for n in range(1, 3000):
        (P, B), log = cut(n), max(ceil_log2(n), 1)
        assert P.bit_count() == 1
        assert P * (B - 1) < n <= P * B
        assert log / 2 <= B <= log


def test_mates_get_neighbouring_slots_that_are_written_once():
    rows, posted = strings(300), []
    for snapshot in matching(rows)[2]:
        accesses = snapshot.replay(range(snapshot.processors))
        writes = (a for a in accesses if a.kind == "write" and a.array.name == "mailbox")
        posted += [cell for access in writes for cell in access.cells.tolist()]
    mate, mailbox, letter_at = (snapshot.memory[name] for name in ("mate", "mailbox", "letter_at"))
    B = cut(300)[1]
    row, opener = np.nonzero(mate // B > np.arange(300) // B)
    closer = mate[row, opener]
    assert len(posted) == len(set(posted)) == 2 * len(opener)
    assert np.array_equal(mate[row, closer], opener)
    assert np.array_equal(mailbox[row, letter_at[row, closer]], opener)
    assert np.array_equal(letter_at[row, opener], letter_at[row, closer] + 1)
    assert set(letter_at[row, closer] % 2) == {0, 1}  # so the mate's slot is not one's own xor 1


@pytest.mark.parametrize(
    ("name", "given"),
    [("broadcast", [None, 4, None, 2, None] * 50), ("bracket-matching", "())((" * 50)],
)
def test_the_option_changes_the_work_and_not_the_result(name, given):
    simple, paper = (algorithms.run(name, given, primitives=p) for p in ("simple", "paper"))
    assert paper.result == simple.result
    assert paper.cost.to_dict()["model"] == "EREW"
    assert paper.cost.work < simple.cost.work / 3
