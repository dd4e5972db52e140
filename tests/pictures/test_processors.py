"""The picture of a round's processors, and its code, against the round itself."""

import networkx as nx
import pytest

from algorithms.pram import Axis, Pram
from tests.helpers import document
from viz_app.pictures.drawn_graph import DrawnGraph
from viz_app.pictures.machine.activity import MOST_REPLAYED, Activity
from viz_app.pictures.machine.code import listing_of
from viz_app.pictures.machine.processors import processor_grid

STAGE = DrawnGraph(document(nx.path_graph(4)), 4)


def round_on(shape):
    """A processor's number modulo 7 says what it does: nothing, read, write, or change a cell."""
    pram = Pram()
    axes = tuple(Axis("position", size) for size in shape)
    table, one = pram.allocate("table", axes), pram.allocate("one")

    def act(p):
        job = p.id % 7
        p.read(one, (), where=job >= 1)
        p.write(table, p.index, job == 3, where=(job == 2) | (job == 3))

    return pram.round(axes, act)


def state(processor):
    return "abcdbbb"[processor % 7]


@pytest.mark.parametrize("shape", [(), (9,), (18, 6), (1, 5), (5, 4, 6), (3, 1, 40)])
def test_each_processor_has_a_box_that_shows_what_it_did(shape):
    snapshot = round_on(shape)
    grid, note = processor_grid(STAGE, Activity(snapshot, range(1)))
    ids = [row.first + column.first for row in grid.rows for column in grid.columns]
    assert (sorted(ids), note) == (list(range(snapshot.processors)), "")
    assert grid.shades == "".join(map(state, ids))


def test_thousands_are_binned_with_a_note():
    grid, note = processor_grid(STAGE, Activity(round_on((3000,)), range(1)))
    assert set(grid.shades) == {"d"} and "the busiest of up to 20" in note
    snapshot = round_on((50, 31, 40))
    assert snapshot.processors > MOST_REPLAYED
    grid, note = processor_grid(STAGE, Activity(snapshot, range(1)))
    ids = [row.first + column.first for row in grid.rows for column in grid.columns]
    assert grid.shades == "".join(map(state, ids)) and "the first of up to" in note


def test_the_listing_is_the_procedure_with_the_rounds_function_lit():
    title, lines, (first, end) = listing_of(round_on((2,)))
    texts = ["".join(text for _, text in line) for line in lines]
    assert title == "test_processors.py: round_on › act"
    assert (texts[0], texts[first], end - first) == ("def round_on(shape):", "    def act(p):", 4)
    assert ("keyword", "def") in lines[first]
    assert listing_of(Pram().round(1, eval("lambda p: None"))) is None
