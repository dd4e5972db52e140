"""Anderson and Miller's list ranking."""

from itertools import pairwise, permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import algorithms
from algorithms.pram import NONE, Pram, ceil_log2
from algorithms.primitives.coin_tossing import colours
from algorithms.primitives.list_ranking import rank_lists
from algorithms.primitives.splicing import FEW, State, queues_for
from tests.algorithms.primitives.lists import (
    ORDERS,
    linked,
    ranked,
    shuffled,
    started,
    walked,
)


@st.composite
def lists(draw):
    n = draw(st.integers(1, 70))
    order = draw(st.permutations(range(n)) | st.sampled_from([f(n) for f in ORDERS.values()]))
    return linked(order, draw(st.sets(st.integers(0, n))))


@given(lists())
def test_ranks_and_ends_are_those_of_a_walk(successor):
    assert ranked(successor)[0] == walked(successor)


def test_every_short_list(thorough):
    for n in range(1, 7 if thorough else 5):
        for successor in map(linked, permutations(range(n))):
            assert ranked(successor)[0] == walked(successor)


def test_the_option_chooses_it_and_keeps_the_result():
    simple, paper = (
        algorithms.run("list-ranking", "5,_,_,0,2,1", primitives=p) for p in ("simple", "paper")
    )
    assert paper.result == simple.result
    assert paper.result["ranks"] == [2, 0, 0, 3, 1, 1]
    steps = algorithms.steps("list-ranking", "1,2,_", primitives="paper")
    assert {(s.model.value, s.path[1]) for s in steps} >= {("EREW", "absorb"), ("EREW", "restore")}


def test_a_cycle_is_refused():
    with pytest.raises(algorithms.InputError, match="Item 1 lies on a cycle"):
        algorithms.run("list-ranking", "_,2,1", primitives="paper")


@pytest.mark.parametrize("order", ORDERS)
def test_it_agrees_with_wyllie_in_log_n_rounds_and_linear_work(order, thorough):
    for n in (256, 1000, 4096, *(2**14, 2**16) * thorough):
        successor = linked(ORDERS[order](n))
        found, cost = ranked(successor)
        assert found == ranked(successor, rank_lists)[0]
        assert cost.rounds <= 15 * ceil_log2(n)  # two batches; a third would pass it
        assert cost.work <= 17 * n


def test_work_per_item_is_level_and_falls_below_wyllies():
    costs = {n: ranked(linked(ORDERS["random"](n)))[1] for n in (2**6, 2**10, 2**14)}
    assert all(10 * n <= cost.work <= 12 * n for n, cost in costs.items())
    assert all(cost.rounds <= 9 * ceil_log2(n) for n, cost in costs.items())
    assert costs[2**14].work < 0.8 * ranked([NONE] * 2**14, rank_lists)[1].work


def test_ends_do_not_count_as_survivors():
    """Or a forest of short lists would never get down to few of them."""
    for cuts in (range(2000), range(0, 2000, 2)):
        successor = linked(shuffled(range(2000)), cuts)
        found, cost = ranked(successor)
        assert found == walked(successor)
        assert cost.work <= 12 * 2000


def check_round(snapshot, order, B):
    """Returns the states of the live items."""
    memory, was_alive = snapshot.memory, {a.name: v for a, v in snapshot.before.items()}["alive"]
    link, prev, state, alive = (memory[name] for name in ("link", "prev", "state", "alive"))
    place = np.argsort(order)
    left = np.array([v for v in order if alive[v]] + order[-1:])
    assert (link[left[:-1]] == left[1:]).all()
    assert (prev[left[1:]] == left[:-1]).all()
    assert (memory["rank"][left[:-1]] == np.diff(place[left])).all()
    spliced = np.flatnonzero(was_alive & ~alive)
    assert alive[link[spliced]].sum() + (link[spliced] == order[-1]).sum() == len(spliced)
    assert len(set(link[spliced])) == len(spliced)  # so no two were neighbours
    for v in left:
        if state[v] in (State.OF_LEFT, State.OF_RIGHT):
            towards, ruler, steps = prev if state[v] == State.OF_LEFT else link, v, 0
            while state[ruler] == state[v]:
                ruler, steps = towards[ruler], steps + 1
            assert state[ruler] == State.RULER
            assert ruler in memory["queue_head"]
            assert v % B <= ruler % B
            assert steps <= 24  # the colours rise and fall at most once
    return set(state[left].tolist())


@pytest.mark.parametrize("order", ORDERS)
def test_what_holds_after_every_round_that_shrinks_the_list(order, thorough):
    n = 4000 if thorough else 600
    items, (B, Q), seen = ORDERS[order](n), queues_for(n), set()
    for snapshot in started(linked(items))[1]:
        if snapshot.path[1] in ("decide", "absorb", "leave"):
            seen |= check_round(snapshot, items, B)
            assert snapshot.processors == Q
        if snapshot.path[1] == "jump":
            assert snapshot.processors <= FEW * Q
    if order == "by depth, each shuffled":
        assert seen == set(State)


def test_too_many_survivors_get_another_batch():
    n = 2**14
    successor = linked(ORDERS["by depth, each shuffled"](n))
    batches = {s.stack[1].about["iteration"] for s in started(successor)[1] if s.path[1] == "count"}
    assert batches == {1, 2}
    assert ranked(successor)[0] == ranked(successor, rank_lists)[0]


@given(st.lists(st.integers(0, 40) | st.integers(0, 2**31 - 1), min_size=2, unique=True))
def test_neighbours_differ_in_colour_and_there_are_twelve_at_most(items):
    pram = Pram("erew")
    chain, found = pram.load("chain", [*items, NONE, NONE]), pram.allocate("colour", len(items))

    def colour(p):
        p.write(found, p.id, *colours([p.read(chain, p.id + k) for k in range(3)]))

    pram.round(len(items), colour)
    assert all(a != b for a, b in pairwise(pram.decode(found)))
    assert set(pram.decode(found)) <= set(range(12))


@pytest.mark.parametrize("algorithm", ["euler-tour", "path-cover"])
def test_the_tours_are_ranked_by_it_with_the_same_result(algorithm):
    tree = nx.random_labeled_tree(30, seed=1) if algorithm == "euler-tour" else nx.star_graph(9)
    paths = {s.path for s in algorithms.steps(algorithm, tree, primitives="paper")}
    assert any(path[-2:] == ("list-ranking", "restore") for path in paths)
    simple, paper = (algorithms.run(algorithm, tree, primitives=p) for p in ("simple", "paper"))
    assert paper.result == simple.result
