"""Linked lists in several orders, and runs that rank them."""

import random
from itertools import pairwise

from algorithms.pram import NONE, Pram
from algorithms.primitives.splicing import queues_for, rank_by_splicing
from tests.helpers import drive


def by_depth(n, within=list, deepest_first=False):
    """Through all items of one depth, then of the next: the heads are neighbours."""
    B, _ = queues_for(n)
    depths = range(B)[:: -1 if deepest_first else 1]
    return [v for depth in depths for v in within(range(depth, n, B))]


def shuffled(items):
    return random.Random(len(items) + sum(items)).sample(items, len(items))


ORDERS = {
    "consecutive": lambda n: list(range(n)),
    "backwards": lambda n: list(range(n))[::-1],
    "random": lambda n: shuffled(range(n)),
    "by depth": by_depth,
    "by depth, deepest first": lambda n: by_depth(n, deepest_first=True),
    "by depth, each shuffled": lambda n: by_depth(n, shuffled),
    "by depth, each shuffled, deepest first": lambda n: by_depth(n, shuffled, True),
    "by reversed bits": lambda n: sorted(range(n), key=lambda v: f"{v:020b}"[::-1]),
}


def linked(order, cuts=()):
    successor = [NONE] * len(order)
    for k, (v, w) in enumerate(pairwise(order)):
        successor[v] = NONE if k in cuts else w
    return successor


def started(successor, method=rank_by_splicing):
    pram = Pram("erew")
    rank, end = (pram.allocate(name, len(successor)) for name in ("rank", "end"))
    return pram, method(pram, pram.load("next", successor), rank, end), (rank, end)


def ranked(successor, method=rank_by_splicing):
    pram, rounds, arrays = started(successor, method)
    drive(rounds)
    return [pram.decode(array).tolist() for array in arrays], pram.cost


def walked(successor):
    ranks, ends = [], []
    for v in range(len(successor)):
        steps = 0
        while successor[v] != NONE:
            v, steps = successor[v], steps + 1
        ranks.append(steps)
        ends.append(v)
    return [ranks, ends]
