"""Inputs for the primitives, and plain ways to get the expected results."""

import numpy as np
from hypothesis import strategies as st

from algorithms.pram import NONE, Pram
from algorithms.primitives import library
from algorithms.primitives.sort import Segments


def by_stack(row):
    mates, stack = [NONE] * len(row), []
    for j, sign in enumerate(row):
        if sign == 1:
            stack.append(j)
        elif sign == -1 and stack:
            mates[stack[-1]] = j
            mates[j] = stack.pop()
    return mates


def sorting(keys, first=None, primitives="paper", model="crew"):
    """The machine, and the rounds that it is about to run."""
    pram, segments = Pram(model), None
    pram.primitives = primitives
    if first is not None:
        owner = np.repeat(range(len(first) - 1), np.diff(first))
        longest = int(np.diff(first).max())
        segments = Segments(pram.load("owner", owner), pram.load("first", first), longest)
    order = pram.allocate("order", len(keys))
    return pram, library.sort(pram, pram.load("keys", keys), order, segments)


def tables(widths=(1, 40), heights=(1, 3), values=(-9, 9)):
    def of_width(w):
        row = st.lists(st.integers(*values), min_size=w, max_size=w)
        return st.lists(row, min_size=heights[0], max_size=heights[1])

    return st.integers(*widths).flatmap(of_width)


def boundaries(data, n):
    return [0, *sorted(data.draw(st.lists(st.integers(0, n), max_size=5))), n]
